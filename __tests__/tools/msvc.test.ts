// What needs no Windows. The whole of it runs under Wine in e2e/windows.test.ts.
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { toolchainOf } from '../../src/plan/toolchain.js';
import { resolvePresets } from '../../src/presets/index.js';
import { mergeEnvironment } from '../../src/tools/msvc/environment.js';
import { developerEnvironment } from '../../src/tools/msvc/index.js';
import { chooseInstallation } from '../../src/tools/msvc/installations.js';
import { needOf } from '../../src/tools/msvc/need.js';
import { requestOf, vcvarsArguments } from '../../src/tools/msvc/request.js';
import { scratch } from '../e2e/harness/files.js';

const external = (value) => ({ value, strategy: 'external' });
const compiler = (name, more = {}) => ({ cacheVariables: { CMAKE_CXX_COMPILER: name, ...more } });

function configured(fields, { env = {}, args = [], files = {} } = {}) {
  const configurePresets = [{ name: 'ci', generator: 'Ninja', ...fields }];
  const folder = scratch({ 'CMakePresets.json': { version: 6, configurePresets }, ...files });
  const host = { systemName: 'Windows', env };
  const [preset] = resolvePresets(folder, host).presets.configure.values();
  return { preset, host, toolchain: toolchainOf(preset, host, args) };
}

describe('who needs a developer environment', () => {
  const toolchainFile = (text) => [{ toolchainFile: 'tools.cmake' }, { files: { 'tools.cmake': text } }];

  test.each([
    ['yes', compiler('cl'), {}],
    ['yes', compiler('$env{VCToolsInstallDir}bin\\Hostx64\\x64\\CL.EXE'), {}],
    ['yes', { generator: 'Ninja Multi-Config', environment: { cxx: 'clang-cl -m32' } }, {}],
    ['yes', compiler('C:/Program Files/LLVM/bin/clang++.exe'), {}],
    ['yes', { generator: 'NMake Makefiles JOM' }, {}],
    ['yes', {}, { env: { Cc: 'cl' } }],
    ['yes', { generator: undefined }, { args: ['-G', 'Ninja', '-DCMAKE_C_COMPILER:FILEPATH=cl'] }],
    ['yes', ...toolchainFile('set(CMAKE_CXX_COMPILER "cl")')],
    ['if-installed', {}, {}],
    ['none', ...toolchainFile('# set(CMAKE_C_COMPILER cl)\nSET(CMAKE_C_COMPILER gcc)')],
    ['none', compiler('cl'), { args: ['-D', 'CMAKE_CXX_COMPILER=g++'] }],
    ['none', compiler('cl'), { env: { vscmd_ver: '17.0' } }],
    ['none', { ...compiler('cl'), generator: 'Visual Studio 17 2022' }, {}],
    ['none', { ...compiler('cl'), generator: undefined }, {}],
    ['none', { generator: 'MinGW Makefiles' }, {}],
    ['none', { name: 'mingw-debug' }, {}],
    ['none', compiler('C:/msys64/clang64/bin/clang++.exe'), {}],
    ['none', compiler('clang++', { CMAKE_CXX_COMPILER_TARGET: 'x86_64-w64-windows-gnu' }), {}],
    ['none', compiler('clang++', { CMAKE_CXX_FLAGS: '--target=wasm32-wasi' }), {}],
    ['none', compiler('clang++', { CMAKE_SYSTEM_NAME: 'Android' }), {}],
  ])('%s: %j %j', (expected, fields, surroundings) => {
    const { preset, toolchain } = configured(fields, surroundings);
    const need = needOf(preset, toolchain);
    expect(typeof need === 'string' ? need : 'yes').toBe(expected);
  });

  test('not the Clang of a MinGW that is first on PATH', () => {
    const folder = scratch({ 'bin/clang++.exe': '', 'x86_64-w64-mingw32/lib/libc++.a': '' });
    const { preset, toolchain } = configured(compiler('clang++'), { env: { Path: path.join(folder, 'bin') } });
    expect(needOf(preset, toolchain)).toBe('none');
  });

  test('a missing Visual Studio is an error only where it is needed', async () => {
    const ask = (fields, mode, systemName = 'Windows') =>
      developerEnvironment(configured(fields).preset, mode, { systemName, env: {} }, []);
    await expect(ask(compiler('cl'), 'auto')).rejects.toThrow(/no Visual Studio/);
    await expect(ask(compiler('g++'), 'true')).rejects.toThrow(/"msvc" is true/);
    await expect(ask({}, 'auto')).resolves.toBeUndefined();
    await expect(ask(compiler('cl'), 'false')).resolves.toBeUndefined();
    await expect(ask(compiler('cl'), 'true', 'Linux')).resolves.toBeUndefined();
  });
});

describe('what vcvarsall is asked', () => {
  const tools = (version, target) => ({ [`VC/Tools/MSVC/${version}/bin/Hostx64/${target}/cl.exe`]: '' });
  const installations = [
    scratch({ ...tools('14.50.1', 'x64'), ...tools('14.50.1', 'x86') }),
    scratch({ ...tools('14.38.1', 'x64'), ...tools('14.44.1', 'x64'), ...tools('14.44.1', 'arm64') }),
  ];
  function ask(fields, env = {}) {
    const { preset, toolchain, host } = configured(fields, { env });
    const request = requestOf(preset, toolchain, host);
    const { script, toolsVersion } = chooseInstallation(installations, request);
    const installation = installations.findIndex((folder) => script.startsWith(folder));
    return [installation, ...vcvarsArguments(request, toolsVersion)].join(' ');
  }

  test.each([
    ['0 x64', {}, {}],
    ['0 x64', { architecture: 'Win32', toolset: 'v142' }, {}],
    ['0 x64', { architecture: external('unspecified'), toolset: external('ClangCL,host=ARM64') }, {}],
    ['0 amd64_x86', { architecture: external('Win32') }, {}],
    ['0 x86', { architecture: external('x86'), toolset: external('host=x86') }, {}],
    ['1 amd64_arm64', { architecture: external('ARM64EC') }, {}],
    ['1 arm64', {}, { RUNNER_ARCH: 'ARM64', PROCESSOR_ARCHITECTURE: 'AMD64' }],
    ['0 arm64_amd64', { architecture: external('x64') }, { PROCESSOR_IDENTIFIER: 'ARMv8 (64-bit) Family 8' }],
    ['1 x64 -vcvars_ver=14.44.1', { toolset: external('v143,host=x64') }, {}],
    ['1 x64 -vcvars_ver=14.38.1', { toolset: external('v143,version=14.38') }, {}],
    ['0 x64 -vcvars_ver=14.0', { toolset: external('v140') }, {}],
    ['0 x64 uwp', { cacheVariables: { CMAKE_SYSTEM_NAME: 'WindowsStore' } }, {}],
  ])('%s: %j %j', (expected, fields, env) => {
    expect(ask(fields, env)).toBe(expected);
  });

  test.each([
    [{ architecture: external('x64 & echo hi') }, /has no tools for/],
    [{ architecture: external('x64,version=%PATH%') }, /numbers and dots/],
    [{ toolset: external('version=14.4|more') }, /numbers and dots/],
    [{ toolset: external('host="x64') }, /has no tools for/],
    [{ architecture: external('arm') }, /no compiler for arm/],
  ])('refuses %j', (fields, message) => {
    expect(() => ask(fields)).toThrow(message);
  });
});

test('a variable that vcvarsall spells otherwise replaces ours, except for VCPKG_ROOT', () => {
  const host = { systemName: 'Windows', env: { Path: 'old', vcpkg_root: 'mine' } };
  expect(mergeEnvironment(host, { PATH: 'new;old', VCPKG_ROOT: 'theirs', LIB: 'lib' })).toEqual({
    PATH: 'new;old',
    vcpkg_root: 'mine',
    LIB: 'lib',
  });
});
