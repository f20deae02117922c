// The entries come from the bundle of the commit that defined format 1, since an entry holds hashes of its machine.
import { execFileSync, spawnSync } from 'node:child_process';
import { expect } from '@jest/globals';
import { PROJECT_ROOT, scratch, testWith, which } from '../harness/index.js';
import { cachedRepo, GENERATORS, play } from './history.js';
import { define, lists, presets, USES_HEADER, value } from './project.js';

const RELEASE = '09bd5c3';
const hasRelease = spawnSync('git', ['cat-file', '-e', `${RELEASE}:dist/cli.js`], { cwd: PROJECT_ROOT }).status === 0;
const released = testWith(
  'posix',
  'cmake',
  'ninja',
  'make',
  'cc',
  hasRelease ? 'tar' : 'the history of this repository',
);

function savedByRelease(files, generator, ...flags) {
  const folder = scratch();
  const archive = execFileSync('git', ['archive', RELEASE, 'dist'], { cwd: PROJECT_ROOT, maxBuffer: 1e9 });
  execFileSync('tar', ['-xf', '-'], { cwd: folder, input: archive });
  const repo = cachedRepo('my project').commit(files).checkout();
  const args = [`${folder}/dist/cli.js`, 'run', '--cache-dir', repo.cacheDir, ...flags];
  execFileSync(process.execPath, args, {
    cwd: repo.workspace,
    env: repo.env({ CMAKE_GENERATOR: generator }),
    stdio: 'pipe',
  });
  return repo;
}

const PROJECT = { ...USES_HEADER, 'include/n.h': define(1) };

released.each(GENERATORS)('its objects are reused, and saved in format 2 (%s)', async (generator) => {
  const repo = savedByRelease(PROJECT, generator);
  const commits = [
    { files: { 'other.c': 'int other;' }, compiles: 1, prints: '1', saves: true },
    { compiles: 0, saves: false },
    { files: { 'include/n.h': define(2) }, compiles: 1, prints: '2' },
  ];
  const [first, second] = await play(commits, generator, { repo });
  expect([first.restored.key, second.restored.key]).toEqual(
    [1, 2].map((format) => expect.stringContaining(`cmake-presets-${format}-`)),
  );
});

released.each([
  ['an edited header', {}, { files: { 'include/n.h': define(2) }, compiles: 1, prints: '2' }],
  ['a header that shadows another', {}, { files: { 'first/n.h': define(2) }, compiles: 1, prints: '2' }],
  [
    'a header that is gone',
    { 'value.c': value('N', '#if __has_include(<n.h>)\n#define N 1\n#endif') },
    { files: { 'include/n.h': null }, prints: '0' },
  ],
  ['a new flag', {}, { files: { 'CMakeLists.txt': lists('add_compile_options(-O1)') }, compiles: 3 }],
  ['a variable that compilers read', {}, { env: { CPATH: '/nowhere' }, compiles: 3 }],
  ['a warning', { 'other.c': '#warning look\nint other;\n' }, { compiles: 1 }],
])('it compiles again for %s', async (_, files, commit) => {
  const [report] = await play([commit], 'Ninja', { repo: savedByRelease({ ...PROJECT, ...files }, 'Ninja') });
  expect(report.restored.key).toContain('cmake-presets-1-');
});

released('it compiles again with another compiler at the same path', async () => {
  const wrapper = (number) => `#!/bin/sh\nexec cc -DN=${number} "$@"\n`;
  const files = { mycc: wrapper(1), 'CMakePresets.json': presets({ CMAKE_C_COMPILER: '${sourceDir}/mycc' }) };
  const [report] = await play([{ files: { mycc: wrapper(2) }, prints: '2' }], 'Ninja', {
    repo: savedByRelease(files, 'Ninja'),
  });
  expect(report.restored.key).toContain('cmake-presets-1-');
});

(which('ccache') ? released : testWith('ccache'))('objects that were made through ccache are reused', async () => {
  const repo = savedByRelease(PROJECT, 'Ninja', '--ccache');
  const [report] = await play([{ inputs: { ccache: 'true' }, compiles: 0 }], 'Ninja', { repo });
  expect(report.objects.reused).toBe(3);
});
