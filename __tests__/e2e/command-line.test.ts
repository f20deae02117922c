import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import {
  ACTION_DIR,
  bareLists,
  cli,
  machineEnv,
  sample,
  writeFiles,
  Link,
  presets,
  PROJECT_ROOT,
  scratch,
  startCli,
  testWith,
} from './harness/index.js';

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
  const ofRun = (await cli(['run', '--help'])).stdout.replace(/\s+/g, ' ');
  expect(ofRun).toMatch(/--parallel JOBS [^-]*Without a value, it means "auto"/);
  expect(ofRun).not.toMatch(/pull.request|cache service/);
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

test.each(['list', 'validate', 'matrix', 'run'])('%s exits with 1 at an error, and names its line', async (command) => {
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

test('--dry-run prints the commands from a subfolder, without CMake, and writes nothing', async () => {
  const folder = project('', presets({ generator: 'Ninja Multi-Config' }));
  writeFiles(folder, { 'src/deep/file': '' });
  const words = [
    'run',
    'ci',
    '-j3',
    '-DAPI_TOKEN=very-secret',
    '--install-dir',
    'staged',
    '--msvc',
    'false',
    '--dry-run',
  ];
  const { stdout } = await cli(words, { cwd: path.join(folder, 'src/deep'), env: { PATH: scratch() } });
  expect(stdout.trim().split('\n')).toEqual([
    `# In ${folder}`,
    'cmake --preset ci -DAPI_TOKEN=***',
    'cmake --build --preset ci --parallel 3',
    expect.stringMatching(/^cmake --install .*out.ci"? --prefix .*deep.staged"? --config Debug$/),
    'ctest --preset ci',
    'cpack --preset ci',
  ]);
  expect(readdirSync(folder).sort()).toEqual(['CMakeLists.txt', 'CMakePresets.json', 'src']);
});

test('validate takes the files of several projects, and refuses one that CMake does not read', async () => {
  const cwd = scratch({
    'a/CMakePresets.json': { version: 6, include: ['cmake/part.json'] },
    'a/cmake/part.json': { version: 6 },
    'a/cmake/stray.json': { version: 6 },
    'b/CMakePresets.json': { version: 6, oops: 1 },
  });
  expect(await cli(['validate', 'a/cmake/part.json', 'a'], { cwd })).toMatchObject({ code: 0 });
  const { code, stderr } = await cli(['validate', 'b/CMakePresets.json', 'a/cmake/stray.json'], { cwd });
  expect(code).toBe(1);
  expect(stderr).toMatch(/Unknown key "oops"[^]*stray\.json: error: CMake does not read this file/);
});

testWith('cmake', 'ninja')('--rerun-failed runs only the tests that failed', async () => {
  const tests = ['true', 'false'].map((name) => `add_test(NAME is-${name} COMMAND \${CMAKE_COMMAND} -E ${name})`);
  const cwd = project(tests.join('\n'), { version: 6, configurePresets: presets().configurePresets });
  await cli(['run'], { cwd });
  expect(await cli(['run', '--rerun-failed', '--report', 'report.json'], { cwd })).toMatchObject({ code: 1 });
  expect(readJson(cwd, 'report.json').tests.map(({ name }) => name)).toEqual(['is-false']);
});

testWith(
  'linux',
  'script',
  'cmake',
  'ninja',
  'cc',
)('on a terminal, Ninja keeps its progress line, and warnings are still read', () => {
  const cwd = scratch(sample({ 'main.c': '#warning look\nint main(void) { return 0; }\n' }));
  const line = 'stty cols 100 rows 30; "$NODE" "$CLI" run -DCMAKE_COLOR_DIAGNOSTICS=ON --report report.json';
  const env = { ...machineEnv(), TERM: 'xterm', NODE: process.execPath, CLI: path.join(ACTION_DIR, 'dist/cli.js') };
  const shown = execFileSync('script', ['-qec', line, '/dev/null'], { cwd, env, encoding: 'utf8' });
  expect(shown).toContain('\r[2/2] Linking C executable app\x1b[K');
  expect(shown).toContain('m\x1b[Kwarning: ');
  const { diagnostics, packages } = readJson(cwd, 'report.json');
  expect(diagnostics).toMatchObject([{ severity: 'warning', file: 'main.c', line: 1 }]);
  expect(packages).toHaveLength(1);
});
