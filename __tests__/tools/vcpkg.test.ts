import { expect, test } from '@jest/globals';
import { readOptions } from '../../src/options.js';
import { makePlan } from '../../src/plan/plan.js';
import { resolvePresets } from '../../src/presets/index.js';
import { usesVcpkg } from '../../src/tools/vcpkg.js';
import { scratch } from '../e2e/harness/files.js';
import { presets } from '../e2e/harness/sample.js';

const TOOLCHAIN = 'v/scripts/buildsystems/vcpkg.cmake';

test.each([
  [true, { toolchainFile: TOOLCHAIN }, {}, {}],
  [true, { toolchainFile: 'cmake/vcpkg.toolchain.cmake' }, {}, {}],
  [true, {}, {}, { 'configure-args': `--toolchain ${TOOLCHAIN}` }],
  [true, { toolchainFile: 'own.cmake' }, { 'vcpkg.json': {}, 'own.cmake': `include(${TOOLCHAIN})` }, {}],
  [true, {}, { 'vcpkg.json': {}, 'CMakeLists.txt': `set(CMAKE_TOOLCHAIN_FILE ${TOOLCHAIN})` }, {}],
  [true, {}, {}, { vcpkg: 'true' }],
  [false, {}, { 'vcpkg.json': {} }, {}],
  [false, { toolchainFile: TOOLCHAIN }, {}, { vcpkg: 'false' }],
])('it is %s that vcpkg is used by %j with the files %j and the inputs %j', (expected, configure, files, inputs) => {
  const folder = scratch({ 'CMakePresets.json': presets(configure), ...files });
  const host = { systemName: 'Linux', env: {} };
  const { options } = readOptions((name) => inputs[name], folder);
  expect(usesVcpkg(makePlan(resolvePresets(folder, host).presets, options), host, options)).toBe(expected);
});
