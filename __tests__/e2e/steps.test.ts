// Installing, packages, jobs, and cross builds.
import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { bareLists, describeWith, presets, Repo, sample, testWith } from './harness/index.js';

const project = (files) =>
  new Repo().commit({ 'CMakeLists.txt': bareLists(), 'CMakePresets.json': presets(), ...files });
const statuses = ({ report }) => report.steps.map(({ type, status }) => `${type} ${status}`);
const onlyConfigure = (fields) => ({ version: 6, configurePresets: presets(fields).configurePresets });

describeWith('cmake', 'ninja')('install-dir', () => {
  const BY_CONFIGURATION = bareLists('install(FILES CMakeLists.txt DESTINATION $<CONFIG>)');
  const built = (configuration) => ({ buildPresets: [{ name: 'ci', configurePreset: 'ci', configuration }] });

  test.each([
    ['Debug', presets({ generator: 'Ninja Multi-Config' })],
    ['RelWithDebInfo', presets({ generator: 'Ninja Multi-Config' }, built('RelWithDebInfo'))],
    ['MinSizeRel', presets({ cacheVariables: { CMAKE_BUILD_TYPE: 'MinSizeRel' } }, built('Release'))],
  ])('installs %s, which was built', async (configuration, file) => {
    const repo = project({ 'CMakeLists.txt': BY_CONFIGURATION, 'CMakePresets.json': file });
    const step = await repo.job({ 'install-dir': 'staged here', skip: 'test package' }, { DESTDIR: repo.system });
    expect(statuses(step)).toEqual(['configure passed', 'build passed', 'install passed']);
    expect(step.outputs['install-dir']).toBe(repo.path('staged here'));
    expect(readdirSync(repo.path('staged here')).sort()).toEqual([configuration, 'share']);
  });

  test('warns if there is nothing to install, and has no output then', async () => {
    const lists = 'cmake_minimum_required(VERSION 3.25)\nproject(app NONE)\n';
    const step = await project({ 'CMakeLists.txt': lists }).job({ 'install-dir': 'staged', skip: 'test package' });
    expect(step).toMatchObject({ ok: true, warnings: expect.stringContaining('Nothing was installed') });
    expect(step.outputs['install-dir'] ?? '').toBe('');
  });
});

testWith('cmake', 'ninja')('what the package target makes is in "packages"', async () => {
  const repo = project({ 'CMakePresets.json': onlyConfigure({ cacheVariables: { CPACK_GENERATOR: 'ZIP' } }) });
  const step = await repo.job({ 'build-args': '--target package' });
  const made = readdirSync(repo.path('out/ci')).filter((name) => name.endsWith('.zip'));
  expect(made).toHaveLength(1);
  expect(step.outputs.packages).toBe(repo.path(`out/ci/${made[0]}`));
});

testWith(
  'cmake',
  'make',
  'posix',
)('parallel and test-parallel beat the jobs of the presets', async () => {
  // Each of a pair waits for the other, so neither ends unless both run at once.
  const meet =
    '#!/bin/sh\ntouch "$SYSTEM/$1"\nfor i in $(seq 200); do [ -e "$SYSTEM/$2" ] && exit; sleep 0.1; done\nexit 1\n';
  const rest = `set(meet \${CMAKE_SOURCE_DIR}/meet)
    add_custom_target(a ALL \${meet} a b)\nadd_custom_target(b ALL \${meet} b a)
    add_test(NAME c COMMAND \${meet} c d)\nadd_test(NAME d COMMAND \${meet} d c)`;
  const step = { name: 'ci', configurePreset: 'ci' };
  const serial = { buildPresets: [{ ...step, jobs: 1 }], testPresets: [{ ...step, execution: { jobs: 1 } }] };
  const repo = project({
    meet,
    'CMakeLists.txt': bareLists(rest),
    'CMakePresets.json': presets({ generator: 'Unix Makefiles' }, serial),
  });
  expect(await repo.job({ parallel: 2, 'test-parallel': 2, skip: 'package' })).toMatchObject({ ok: true });
});

describeWith(
  'linux',
  'cmake',
  'ninja',
  'cc',
)('a cross build', () => {
  const cross = (toolchain) =>
    new Repo().commit(
      sample({
        'CMakePresets.json': onlyConfigure({ toolchainFile: 'cross.cmake' }),
        'cross.cmake': toolchain,
        emulator: '#!/bin/sh\necho emulated "$@"\n',
      }),
    );
  const FOREIGN = 'set(CMAKE_SYSTEM_NAME FreeBSD)\n';

  test('gets no implied tests, and the summary says why', async () => {
    const step = await cross(FOREIGN).job({ cache: 'false' });
    expect(statuses(step)).toEqual(['configure passed', 'build passed', 'test skipped']);
    expect(step.summary).toContain('cross build for FreeBSD with no emulator');
  });

  test.each([
    ['an emulator', `${FOREIGN}set(CMAKE_CROSSCOMPILING_EMULATOR \${CMAKE_CURRENT_LIST_DIR}/emulator)`],
    ["this machine's own system", 'set(CMAKE_SYSTEM_NAME Linux)'],
  ])('has its tests run with %s', async (_kind, toolchain) => {
    expect(statuses(await cross(toolchain).job({ cache: 'false' }))).toContain('test passed');
  });
});
