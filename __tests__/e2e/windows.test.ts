import path from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { bareLists, describeWith, lists, presets, sample } from './harness/index.js';
import { WINDOWS_TOOLS, WindowsMachine, WORKSPACE } from './wine/machine.js';
import { GIT_BIN, INSTALLATION, TOOLS, VisualStudio } from './wine/visual-studio.js';

const NEEDS = ['wine', 'x86_64-w64-mingw32-gcc', 'clang', 'lld-link', path.join(WINDOWS_TOOLS, 'node/bin/node.exe')];
const MSVC = { cacheVariables: { CMAKE_C_COMPILER: 'cl', CMAKE_BUILD_TYPE: 'Release' } };
const external = (value) => ({ value, strategy: 'external' });

/** The test passes while `answer()` gives what main.c expects. */
const program = (files = {}) =>
  sample({
    'CMakePresets.json': presets(MSVC),
    'CMakeLists.txt': lists('target_include_directories(app PRIVATE "my include")', 'main.c answer.c other.c'),
    'main.c': '#include <stdlib.h>\nint answer(void);\nint main(void) { return answer() == 42 ? EXIT_SUCCESS : 1; }\n',
    'answer.c': '#include "answer.h"\nint answer(void) { return ANSWER; }\n',
    'other.c': 'int other(void) { return 0; }\n',
    'my include/answer.h': '#define ANSWER 42\n',
    ...files,
  });

/** Configure writes down what it sees, and needs no compiler. */
const witness = (configure) =>
  sample({
    'CMakePresets.json': presets({ environment: { CC: 'cl' }, ...configure }),
    'CMakeLists.txt': bareLists(`
find_program(LINK link.exe)
file(WRITE "\${CMAKE_SOURCE_DIR}/seen" "$ENV{VCVARS_ARGS}|$ENV{VCPKG_ROOT}|\${LINK}")`),
  });
const CONFIGURE = { 'configure-preset': 'ci', cache: 'false' };

function expectGreen({ ok, annotations, log }) {
  expect({ annotations, failure: ok ? '' : log }).toEqual({ annotations: [], failure: '' });
}

describeWith(...NEEDS)('the bundle on Windows, under Wine', () => {
  const studio = new VisualStudio();
  let machine;

  beforeAll(async () => {
    machine = new WindowsMachine();
    machine.start();
    await studio.install(machine);
  });
  beforeEach(() => {
    Object.assign(studio, { installations: [INSTALLATION], compiled: [] });
  });
  afterAll(async () => {
    studio.close();
    await machine.stop();
  });

  test('configures, builds, tests and packages with cl and Ninja', async () => {
    const step = await machine.job(program(), { cache: 'false' }, { searchPath: [GIT_BIN] });
    expectGreen(step);
    expect(step.log).toContain('The C compiler identification is MSVC 19.44');
    expect(step.report.steps.map(({ status }) => status)).toEqual(['passed', 'passed', 'passed', 'passed']);
    expect(path.win32.normalize(step.outputs['binary-dir'])).toBe(`${WORKSPACE}\\out\\ci`);
    expect(path.win32.normalize(step.outputs.packages)).toBe(`${WORKSPACE}\\out\\ci\\app-1.0-win64.tar.gz`);
  });

  test('annotates a compile error at its path in the repository', async () => {
    const files = program({ 'my include/answer.h': '\nint broken = missing;\n#define ANSWER 42\n' });
    const step = await machine.job(files, { cache: 'false' });
    expect(step.ok).toBe(false);
    expect(step.annotations).toMatchObject([
      { level: 'error', file: 'my include/answer.h', line: 2, message: expect.stringContaining('missing') },
    ]);
  });

  test("follows the preset's toolset, keeps VCPKG_ROOT, and puts Microsoft's link before Git's", async () => {
    const files = witness({ architecture: external('x64,version=10.0.22621'), toolset: external('v143,host=x86') });
    const step = await machine.job(files, CONFIGURE, { searchPath: [GIT_BIN], Vcpkg_Root: 'D:\\vcpkg é' });
    expectGreen(step);
    expect(machine.read('seen').split('|')).toEqual([
      'x86_amd64 10.0.22621.0 -vcvars_ver=14.44.35207',
      'D:\\vcpkg é',
      `${TOOLS}\\bin\\Hostx64\\x64\\link.exe`.replaceAll('\\', '/'),
    ]);
  });

  test('conditions and paths see the developer environment, in any letter case', async () => {
    const condition = { type: 'equals', lhs: '$env{PLATFORM}', rhs: 'x64' };
    const step = await machine.job(witness({ condition, binaryDir: 'out\\$penv{platform}' }), CONFIGURE);
    expectGreen(step);
    expect(path.win32.normalize(step.outputs['binary-dir'])).toBe(`${WORKSPACE}\\out\\x64`);
    expect(machine.read('seen')).toMatch(/^x64\|C:\\bundled vcpkg\|/);
  });

  test('with no input, a sole preset is enabled by the developer environment', async () => {
    const condition = { type: 'equals', lhs: '$env{PLATFORM}', rhs: 'x64' };
    expectGreen(
      await machine.job(witness({ condition }), { ...CONFIGURE, 'configure-preset': '', skip: 'build test package' }),
    );
    expect(machine.read('seen')).toMatch(/^x64\|/);
  });

  test('an error that vcvarsall only prints fails the step, at the preset', async () => {
    const step = await machine.job(witness({ architecture: external('x64,version=10.0.1.0') }), CONFIGURE);
    expect(step.ok).toBe(false);
    expect(step.annotations).toMatchObject([
      { file: 'CMakePresets.json', message: expect.stringMatching(/vcvarsall/) },
    ]);
    expect(step.summary).toContain('Windows SDK 10.0.1.0 was not found');
  });

  test("names PATH if vcvarsall passes cmd.exe's limit on a line", async () => {
    const step = await machine.job(witness(), CONFIGURE, { LONG_PATH: '1' });
    expect(step.annotations).toMatchObject([{ message: expect.stringContaining('Shorten PATH') }]);
  });

  test.each([
    [undefined, /CMake chose NMake because it found no Visual Studio that it knows/],
    ['Visual Studio 17 2022', /windows-2022 for Visual Studio 2022/],
    ['Visual Studio 18 2026', /CMake 4\.2 or newer/],
  ])('explains why CMake cannot use the generator %s', async (generator, fix) => {
    const step = await machine.job(sample({ 'CMakePresets.json': presets({ generator }) }), CONFIGURE);
    expect(step.annotations).toMatchObject([{ message: expect.stringMatching(fix) }]);
  });

  test('says so if there is no Visual Studio', async () => {
    studio.installations = [];
    const step = await machine.job(witness(), CONFIGURE);
    expect(step.ok).toBe(false);
    expect(step.annotations).toMatchObject([
      { file: 'CMakePresets.json', message: expect.stringMatching(/Ninja with cl, but no Visual Studio/) },
    ]);
  });

  test('a cached run compiles only what changed, and its program is right', async () => {
    const job = async (files) => {
      studio.compiled = [];
      const step = await machine.job(program(files), {
        'cache-dir': 'D:\\my cache',
        skip: 'package',
      });
      return { ...step, compiled: studio.compiled.sort() };
    };
    const cold = await job();
    expectGreen(cold);
    expect(cold).toMatchObject({ outputs: { 'cache-hit': 'false' }, compiled: ['answer.c', 'main.c', 'other.c'] });

    const warm = await job();
    expectGreen(warm);
    expect(warm.report.cache).toMatchObject({ reasons: [{ kind: 'unchanged' }], start: 'whole-tree', notKept: [] });
    expect(warm.compiled).toEqual([]);

    // Only Ninja's log of /showIncludes ties this header to answer.c. With a stale object the test would pass.
    const edited = await job({ 'my include/answer.h': '#define ANSWER 41\n' });
    expect(edited).toMatchObject({ ok: false, outputs: { 'cache-hit': 'true' }, compiled: ['answer.c'] });
    expect(edited.report.steps.map(({ status }) => status)).toEqual(['passed', 'passed', 'failed']);

    const added = await job({ 'README.md': 'A new file means a new configure.\n' });
    expectGreen(added);
    expect(added).toMatchObject({ report: { cache: { start: 'objects-only' } }, compiled: ['answer.c'] });
  }, 600_000);

  test('objects that share a program database are compiled again, and the summary says why', async () => {
    const debug = { cacheVariables: { ...MSVC.cacheVariables, CMAKE_BUILD_TYPE: 'RelWithDebInfo' } };
    const job = () =>
      machine.job(program({ 'CMakePresets.json': presets(debug) }), { 'cache-dir': 'D:\\pdb', skip: 'test package' });
    expectGreen(await job());
    studio.compiled = [];
    const again = await job();
    expectGreen(again);
    expect(studio.compiled).toHaveLength(3);
    expect(again.summary).toContain('program database');
  }, 600_000);

  test('runs a shard', async () => {
    const tests = ['a', 'b', 'c'].map((name) => `add_test(NAME ${name} COMMAND \${CMAKE_COMMAND} -E true)`);
    const files = sample({ 'CMakeLists.txt': bareLists(tests.join('\n')) });
    const step = await machine.job(files, { shard: '2/2', msvc: 'false', cache: 'false' });
    expectGreen(step);
    expect(machine.read(step.outputs['junit-files']).match(/(?<=<testcase name=")\w+/g)).toEqual(['b']);
  });
});
