import { expect, test } from '@jest/globals';
import { foreignTarget } from '../../src/run/cross-build.js';
import { scratch } from '../e2e/harness/files.js';

/** The files as CMake's templates make them. Neither -A nor CMAKE_OSX_ARCHITECTURES changes the system's processor. */
function tree(system, processor, { architecture = '""', cache = '' }) {
  const lines = (...all) => all.map((line) => line + (system === 'Windows' ? '\r\n' : '\n')).join('');
  const version = ['MAJOR', 'MINOR', 'PATCH'].map((part) => `CMAKE_CACHE_${part}_VERSION:INTERNAL=4`);
  const ofSystem = (name) => [`set(CMAKE_${name}_NAME "${system}")`, `set(CMAKE_${name}_PROCESSOR "${processor}")`];
  return scratch({
    'CMakeCache.txt': lines(...version, cache),
    'CMakeFiles/4.4.4/CMakeSystem.cmake': lines(...ofSystem('HOST_SYSTEM'), ...ofSystem('SYSTEM')),
    'CMakeFiles/4.4.4/CMakeCCompiler.cmake': lines(`set(CMAKE_C_COMPILER_ARCHITECTURE_ID ${architecture})`),
  });
}

test.each([
  ['Windows', 'AMD64', { architecture: 'ARM64' }, 'ARM64'],
  ['Windows', 'AMD64', { architecture: '"ARM64"' }, 'ARM64'],
  ['Windows', 'AMD64', { architecture: 'X86' }, undefined],
  ['Windows', 'ARM64', { architecture: 'x64' }, undefined],
  ['Darwin', 'x86_64', { cache: 'CMAKE_OSX_ARCHITECTURES:STRING=arm64' }, 'arm64'],
  ['Darwin', 'x86_64', { cache: 'CMAKE_OSX_ARCHITECTURES:STRING=arm64;x86_64' }, undefined],
  ['Darwin', 'x86_64', { cache: 'CMAKE_OSX_ARCHITECTURES:STRING=$(ARCHS_STANDARD)' }, undefined],
  ['Linux', 'x86_64', { cache: 'CMAKE_OSX_ARCHITECTURES:STRING=arm64' }, undefined],
])('on %s for %s, a build with %j is foreign as %s', (system, processor, build, expected) => {
  expect(foreignTarget(tree(system, processor, build))).toBe(expected);
});
