import { expect, test } from '@jest/globals';
import { hostFor } from '../../../src/plan/matrix/systems.js';
import { list, on, plan } from './project.js';

const cache = (cacheVariables) => ({ cacheVariables });
const compiler = (name) => cache({ CMAKE_CXX_COMPILER: name });
const hostOS = (value) => ({ vendor: { 'microsoft.com/VisualStudioSettings/CMake/1.0': { hostOS: value } } });
const not = (condition) => ({ condition: { type: 'not', condition } });
const whereOf = (name, fields, options = {}) =>
  plan({ configurePresets: list({ [name]: fields }) }, options).where[name] ?? '';

test.each([
  ['LWD', {}],
  ['W', { condition: on('Windows') }],
  ['LD', not(on('Windows'))],
  ['W', { condition: { type: 'equals', lhs: '$penv{os}', rhs: 'Windows_NT' } }],
  ['D', { condition: { type: 'equals', lhs: '$env{RUNNER_OS}', rhs: 'macOS' } }],
  ['W', { generator: 'Visual Studio 17 2022' }],
  ['W', { generator: 'CodeBlocks - NMake Makefiles' }],
  ['D', { generator: 'Xcode' }],
  ['LD', { generator: 'Unix Makefiles' }],
  ['W', { generator: 'Unix Makefiles', ...compiler('cl') }],
  ['W', { architecture: 'x64' }],
  ['LWD', { architecture: { value: 'x64', strategy: 'external' } }],
  ['W', compiler('cl.exe')],
  ['W', { environment: { CXX: 'ccache clang-cl' } }],
  ['W', compiler('C:/Program Files/LLVM/bin/clang++')],
  ['D', compiler('/opt/homebrew/bin/g++-14')],
  ['L', compiler('clang++-18')],
  ['L', compiler('g++')],
  ['LWD', compiler('clang++')],
  ['LWD', compiler('${sourceDir}/tools/clang++')],
  ['W', compiler('${sourceDir}-tools/clang++.exe')],
  ['W', { toolchainFile: 'cmake/msvc-toolchain.cmake' }],
  ['D', cache({ CMAKE_SYSTEM_NAME: 'iOS' })],
  ['WD', hostOS(['Windows', 'macOS'])],
  ['W', cache({ VCPKG_TARGET_TRIPLET: 'x64-windows-static' })],
  ['W', cache({ CMAKE_CXX_FLAGS: '/W4 /WX' })],
  ['LD', cache({ CMAKE_CXX_FLAGS: '-Wall -Wextra' })],
  ['LWD', cache({ CMAKE_CXX_FLAGS: '-Wextra', CMAKE_CXX_COMPILER: 'clang++' })],
])('%s: %j', (expected, fields) => {
  expect(whereOf('ci', fields)).toBe(expected);
});

test.each([
  ['W', ['win', 'x64-Windows', 'Win32_debug', 'DebugWin', 'msvc2022', 'vs2022', 'Debug-MinGW', 'clang-cl']],
  ['L', ['linux', 'ubuntu24.04', 'linux-mingw', 'linux-to-windows', 'linux-cuda']],
  ['D', ['darwin', 'MacOS', 'osx-arm64', 'metal']],
  ['LD', ['unix']],
  [
    'LWD',
    ['twin', 'winter', 'machine', 'emacs', 'unwind', 'gcc-vs-clang', 'bare-metal', 'no-windows', 'cross-windows'],
  ],
])('%s by name: %j', (expected, names) => {
  const { where } = plan({ configurePresets: names.map((name) => ({ name })) });
  expect(where).toEqual(Object.fromEntries(names.map((name) => [name, expected])));
});

test.each([
  ['L', { condition: on('Linux'), ...compiler('cl') }],
  ['D', { generator: 'Xcode', ...compiler('cl') }],
  ['D', { ...compiler('/opt/homebrew/bin/clang++'), ...hostOS('Linux') }],
  ['L', hostOS('Linux')],
  ['', { condition: on('Linux'), generator: 'Xcode' }],
])('a stronger hint beats a weaker one, and all beat the name: %s %j', (expected, fields) => {
  expect(whereOf('windows', fields)).toBe(expected);
});

test('a weaker hint chooses among the systems that a stronger one leaves', () => {
  expect(whereOf('mac', not(on('Windows')))).toBe('D');
  expect(whereOf('mac', compiler('g++-14'))).toBe('D');
});

test.each([
  ['windows', 'LWD', cache({ CMAKE_SYSTEM_NAME: 'Windows' })],
  ['win64', 'LWD', { toolchainFile: 'mingw-w64.cmake' }],
  ['windows', 'L', compiler('x86_64-w64-mingw32-g++')],
  ['mac-to-windows', 'D', cache({ CMAKE_SYSTEM_NAME: 'Windows', CMAKE_CXX_COMPILER: 'clang-cl' })],
  ['aarch64-linux-android', 'LWD', cache({ CMAKE_SYSTEM_NAME: 'Android' })],
  ['windows-android', 'W', cache({ CMAKE_SYSTEM_NAME: 'Android' })],
])('a cross-compiling preset names its target: %s goes to %s', (name, expected, fields) => {
  expect(whereOf(name, fields)).toBe(expected);
});

test('a preference for Linux gives way where Linux has no runner', () => {
  expect(whereOf('ci', compiler('g++'), { systems: ['Windows'] })).toBe('W');
  expect(whereOf('linux', {}, { systems: ['Windows'] })).toBe('');
});

test("the planning job's own compiler and generator tie nothing down", () => {
  expect(whereOf('ci', {}, { env: { CXX: 'g++', CMAKE_GENERATOR: 'Unix Makefiles' } })).toBe('LWD');
});

test('says why, without the values of variables', () => {
  const needs = (name) => ({ condition: { type: 'equals', lhs: `$env{${name}}`, rhs: 'yes' } });
  const configurePresets = list({
    'base-linux': { hidden: true },
    child: { inherits: 'base-linux' },
    free: {},
    ide: { generator: 'Xcode' },
    lacking: needs('GPU'),
    other: needs('TIER'),
    tool: compiler('$env{TOOL}'),
    win: {},
  });
  expect(
    plan({ configurePresets }, { env: { TIER: 'private', TOOL: '/x/clang++-18' }, systems: ['Linux', 'Darwin'] }).why,
  ).toEqual({
    child: 'It is for Linux, going by its inheriting from "base-linux".',
    free: 'Nothing ties it to a system. "runners" has no label for Windows.',
    ide: 'It is for macOS, going by its generator "Xcode".',
    lacking: expect.stringMatching(/reads GPU, which the planning job lacks/),
    other: 'On every system, it is disabled by its condition.',
    tool: 'It is for Linux, going by its compiler.',
    win: 'It is for Windows, going by "win" in its name. "runners" has no label for Windows.',
  });
});

test.each([
  ['windows-11-arm', 'ARM64'],
  ['windows-latest', 'AMD64'],
  ['build-farm', 'AMD64'],
])('the label %s stands for the processor %s', (label, processor) => {
  expect(hostFor('Windows', { systemName: 'Linux', env: {} }, label).env.PROCESSOR_ARCHITECTURE).toBe(processor);
});
