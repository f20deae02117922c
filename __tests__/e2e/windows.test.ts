import path from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { messagesIn } from './cache/compare.js';
import { bareLists, describeWith, Link, lists, presets, sample, writeFiles } from './harness/index.js';
import { WINDOWS_TOOLS, WindowsMachine, WORKSPACE } from './wine/machine.js';
import { GIT_BIN, INSTALLATION, TOOLS, VisualStudio } from './wine/visual-studio.js';

const NEEDS = ['wine', 'x86_64-w64-mingw32-gcc', 'clang', 'lld-link', path.join(WINDOWS_TOOLS, 'mingw/bin/gcc.exe')];
const MSVC = { cacheVariables: { CMAKE_C_COMPILER: 'cl', CMAKE_BUILD_TYPE: 'Release' } };
/** In commands, CMake writes this path with its 8.3 names. */
const SHORTENED_GCC = 'C:/Program Files/MinGW/bin/x86_64-w64-mingw32-gcc.exe';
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

/** The program returns `ANSWER`, and 100 more if a check finds optional.h. other.c has a warning, and TEXT is hard to quote. */
const CACHED = program({
  'CMakeLists.txt': `cmake_minimum_required(VERSION 3.25)
project(app C)
include(CheckIncludeFile)
set(CMAKE_REQUIRED_INCLUDES "\${CMAKE_SOURCE_DIR}/first")
check_include_file(optional.h HAVE_OPTIONAL)
file(CONFIGURE OUTPUT config.h CONTENT "#cmakedefine01 HAVE_OPTIONAL\\n")
add_executable(app main.c answer.c other.c)
target_include_directories(app PRIVATE first "my include" "\${CMAKE_BINARY_DIR}")
target_compile_definitions(app PRIVATE [[TEXT="a b\\\\"]])
`,
  'main.c': `#include <stdlib.h>
#include "config.h"
int answer(void);
int main(void) { return TEXT[3] == '\\\\' ? answer() + 100 * HAVE_OPTIONAL : EXIT_SUCCESS; }
`,
  'other.c': 'int other(void) { int unused; return 0; }\n',
  // CMake shortens only a path that exists, so a new folder would change every command.
  'first/README.md': '',
  'own launcher.cmd': '@%*\r\n',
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
    writeFiles(machine.local('C:/Program Files'), { MinGW: new Link(path.join(WINDOWS_TOOLS, 'mingw')) });
  });
  beforeEach(() => {
    studio.installations = [INSTALLATION];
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

  test.each([
    ['gcc', 'Ninja', { CMAKE_C_FLAGS: '-Wall', CMAKE_C_COMPILER_LAUNCHER: '${sourceDir}/own launcher.cmd' }],
    ['gcc', 'MinGW Makefiles', { CMAKE_C_FLAGS: '-Wall', CMAKE_C_COMPILER: SHORTENED_GCC }],
    ['clang-cl', 'Ninja', { CMAKE_C_FLAGS: '/W4 /Zi' }],
    ['cl', 'Ninja', { CMAKE_C_FLAGS: '/W4 /Z7' }],
  ])(
    'the cache follows a history with %s and %s',
    async (compiler, generator, variables) => {
      const env = compiler === 'gcc' ? { searchPath: [machine.toolFolder('mingw')], LDFLAGS: '' } : {};
      const cacheVariables = { ...MSVC.cacheVariables, CMAKE_C_COMPILER: compiler, ...variables };
      let files = { ...CACHED, 'CMakePresets.json': presets({ generator, cacheVariables }) };
      const returned = async () => (await machine.run('out\\ci\\app.exe', [], env)).code;
      const commit = async (changes) => {
        files = { ...files, ...changes };
        const inputs = { 'cache-dir': `D:\\my cache\\${compiler} ${generator}`, skip: 'test package' };
        const { ok, log, annotations, report } = await machine.job(files, inputs, env);
        expect(ok ? '' : log).toBe('');
        expect(annotations).toMatchObject([{ level: 'warning', file: 'other.c', line: 1 }]);
        return { ...report.cache, messages: messagesIn(log), returned: await returned() };
      };

      const cold = await commit({});
      expect(cold).toMatchObject({ start: 'clean', objects: { reused: 0, compiled: 3 }, notKept: [], returned: 42 });

      expect(await commit({ 'README.md': 'text' })).toMatchObject({
        objects: { reused: 3, compiled: 0 },
        checks: { reused: cold.checks.run, run: 0 },
        messages: cold.messages,
        returned: 42,
      });

      // The action has ended, and the build tool knows the headers only from what the hits gave it.
      const build = () => machine.run('cmake', ['--build', 'out/ci'], { ...env, INCLUDE: `${TOOLS}\\include` });
      expect(await build()).toEqual({ code: 0, log: expect.not.stringMatching(/Building|Linking|Configuring/) });
      writeFiles(machine.local(WORKSPACE), { 'my include/answer.h': '#define ANSWER 40\n' });
      expect((await build()).log.match(/(?<=Building C object \S*)\w+\.c/g)).toEqual(['answer.c']);
      expect(await returned()).toBe(40);

      // For Make, CMake shortens the include folders too.
      const subject = generator === 'Ninja' ? 'my include/answer.h' : expect.stringMatching(/\/answer\.h$/);
      expect(await commit({ 'my include/answer.h': '#define ANSWER 41\n' })).toMatchObject({
        misses: [{ kind: 'changed', subject, count: 1 }],
        returned: 41,
      });

      // Windows ignores letter case. The stand-ins run on this system, and do not.
      const spelt = (name) => `first/${compiler === 'gcc' ? name.toUpperCase() : name}`;
      expect(await commit({ [spelt('answer.h')]: '#define ANSWER 7\n', [spelt('optional.h')]: '' })).toMatchObject({
        objects: { reused: 1, compiled: 2 },
        checks: { run: 1 },
        returned: 107,
      });
    },
    600_000,
  );

  test('objects that share a program database are compiled again, and the summary says why', async () => {
    const debug = { cacheVariables: { ...MSVC.cacheVariables, CMAKE_BUILD_TYPE: 'RelWithDebInfo' } };
    const files = program({ 'CMakePresets.json': presets(debug) });
    const step = await machine.job(files, { 'cache-dir': 'D:\\pdb', skip: 'test package' });
    expectGreen(step);
    expect(step.report.cache.misses).toContainEqual(expect.objectContaining({ kind: 'shared-pdb', count: 3 }));
    expect(step.summary).toContain('Use /Z7');
  });

  test('runs a shard', async () => {
    const tests = ['a', 'b', 'c'].map((name) => `add_test(NAME ${name} COMMAND \${CMAKE_COMMAND} -E true)`);
    const files = sample({ 'CMakeLists.txt': bareLists(tests.join('\n')) });
    const step = await machine.job(files, { shard: '2/2', msvc: 'false', cache: 'false' });
    expectGreen(step);
    expect(machine.read(step.outputs['junit-files']).match(/(?<=<testcase name=")\w+/g)).toEqual(['b']);
  });
});
