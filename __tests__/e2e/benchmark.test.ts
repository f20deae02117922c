// That the benchmark gets through a history. Its figures are not judged.
import { expect } from '@jest/globals';
import { MAIN, PROJECT_ROOT, Repo, sample, testWith } from './harness/index.js';
import { run } from './harness/programs.js';

const test = testWith('linux', 'cmake', 'ninja', 'ccache', 'zstd', 'time');
const benchmark = ({ origin }) => run(process.execPath, ['bench/cache.js', '--git', origin], { cwd: PROJECT_ROOT });

test('the benchmark goes on after a commit that does not build', async () => {
  const repo = new Repo().commit(sample()).commit({ 'main.c': 'broken\n' }).commit({ 'main.c': MAIN });
  const { ok, log } = await benchmark(repo);
  expect(log.match(/fails in every way/g)).toHaveLength(1);
  expect(log).toContain('action ÷ this');
  expect(ok).toBe(true);
});

test('the benchmark stops if the first commit does not build, and shows why', async () => {
  const { ok, log } = await benchmark(new Repo().commit(sample({ 'main.c': '#error no platform\n' })));
  expect(log).toContain('fails with: action, ccache, kept');
  expect(log).toContain('no platform');
  expect(ok).toBe(false);
});
