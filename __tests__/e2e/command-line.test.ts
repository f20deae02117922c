import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { bareLists, cli, Link, presets, PROJECT_ROOT, scratch, startCli, testWith } from './harness/index.js';

const project = (rest, file = presets()) => scratch({ 'CMakeLists.txt': bareLists(rest), 'CMakePresets.json': file });
const readJson = (...parts) => JSON.parse(readFileSync(path.join(...parts), 'utf8'));

test('--version and --help', async () => {
  expect(await cli(['--version'])).toMatchObject({
    code: 0,
    stdout: `${readJson(PROJECT_ROOT, 'package.json').version}\n`,
  });
  expect(await cli(['--help'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/run[^]*validate[^]*matrix[^]*list/),
  });
  const { stdout } = await cli(['matrix', '--help']);
  expect(stdout).toContain('--runners');
  expect(stdout).not.toContain('--preset');
});

test('wrong usage exits with 2', async () => {
  expect(await cli(['run', '--cache', 'maybe'])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('"maybe"'),
  });
});

test('list prints a table or JSON, without colour in a pipe', async () => {
  const cwd = project();
  expect((await cli(['list'], { cwd })).stdout).toMatch(
    /^Workflow preset +Steps\nci +configure, build, test, package$/m,
  );
  expect(JSON.parse((await cli(['list', '--json'], { cwd })).stdout).workflow).toEqual([
    { name: 'ci', runnable: true },
  ]);
});

test('a long list reaches a pipe whole', async () => {
  const configurePresets = Array.from({ length: 3000 }, (_, index) => ({ name: `p${index}` }));
  const { stdout } = await cli(['list', '--json'], { cwd: project('', { version: 6, configurePresets }) });
  expect(JSON.parse(stdout).configure).toHaveLength(3000);
});

test.each(['list', 'validate', 'matrix', 'run'])('%s exits with 1 at a fault, and names its place', async (command) => {
  const done = await cli([command], { cwd: project('', presets({ inherits: 'absent' })) });
  expect(done).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^CMakePresets\.json:\d+:\d+: error: .*absent/m),
  });
});

testWith('cmake', 'ninja')('run writes a report on request, and else leaves no temporary file', async () => {
  const [cwd, temp] = [project(), scratch()];
  expect(await cli(['run'], { cwd, env: { RUNNER_TEMP: temp } })).toMatchObject({ code: 0 });
  expect(readdirSync(temp)).toEqual([]);
  await cli(['run', '--report', 'new/report.json'], { cwd, env: { RUNNER_TEMP: temp } });
  const report = readJson(cwd, 'new/report.json');
  expect(report).toMatchObject({ ok: true, tests: [{ name: 'runs', status: 'passed' }] });
  expect(existsSync(report.steps[2].junitFile)).toBe(true);
});

testWith('cmake', 'ninja')('run goes on to its verdict when the reader of its output has left', async () => {
  const cwd = project();
  const { child, done } = startCli(['run'], { cwd });
  child.stdout.destroy();
  expect(await done).toMatchObject({ code: 0, stderr: '' });
});

testWith(
  'cmake',
  'ninja',
  'posix',
)('run agrees with CMake on the folders behind a link', async () => {
  const cwd = scratch({ link: new Link(project('', presets({ binaryDir: '${sourceParentDir}/built' }))) });
  expect(await cli(['run', '--source-dir', 'link', '--skip', 'test,package'], { cwd })).toMatchObject({ code: 0 });
  expect(existsSync(path.join(cwd, 'built/CMakeCache.txt'))).toBe(true);
});
