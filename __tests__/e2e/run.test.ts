import { cpSync, existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { bareLists, describeWith, pathWith, presets, PROJECT_ROOT, Repo, sample, testWith } from './harness/index.js';

const project = (rest, file = presets()) =>
  new Repo().commit({ 'CMakeLists.txt': bareLists(rest), 'CMakePresets.json': file });
const statuses = (step) => step.report.steps.map(({ type, status }) => `${type} ${status}`);
const CONFIGURE_ONLY = { buildPresets: [], testPresets: [], packagePresets: [], workflowPresets: [] };
const FAILING_TEST = 'add_test(NAME fails COMMAND ${CMAKE_COMMAND} -E false)';

testWith('cmake')('the example is configured, built, tested and packaged with no input', async () => {
  const repo = new Repo();
  const filter = (file) => path.basename(file) !== 'build';
  cpSync(path.join(PROJECT_ROOT, 'examples/hello'), repo.origin, { recursive: true, filter });
  const step = await repo.commit({}).job();
  expect(step).toMatchObject({ ok: true, annotations: [], outputs: { 'binary-dir': repo.path('build/ci') } });
  expect(statuses(step)).toEqual(['configure passed', 'build passed', 'test passed', 'package passed']);
  expect(step.groups).toEqual(expect.arrayContaining(['Configure: cmake --preset ci', 'Test: ctest --preset ci']));
  expect(step.outputs.packages).toMatch(/^.*hello-1\.0\.0-\w+\.tar\.gz$/);
  expect(step.report.packages[0].bytes).toBe(readFileSync(step.outputs.packages).length);
  expect(Object.keys(step.report.tools)).toEqual(expect.arrayContaining(['CMake', 'Generator', 'C++ compiler']));
});

for (const [release, needs, env] of [
  ['the CMake on PATH', [], {}],
  ['the new CMake', ['new-cmake', 'new-ninja'], pathWith('new-cmake', 'new-ninja')],
]) {
  describeWith(
    'cmake',
    'ninja',
    ...needs,
  )(`with ${release}`, () => {
    test('a failing step ends the run, and binary-dir is set', async () => {
      const repo = project(FAILING_TEST);
      const step = await repo.job({}, env);
      expect(step).toMatchObject({ code: 1, outputs: { 'binary-dir': repo.path('out/ci'), packages: '' } });
      expect(statuses(step)).toEqual(['configure passed', 'build passed', 'test failed', 'package skipped']);
      expect(step.errors).toContain('fails');
    });

    test('a preset without binaryDir is built, tested and packaged outside the sources', async () => {
      const buildPresets = [{ name: 'ci', configurePreset: 'ci', targets: 'mark', environment: { WHO: 'builder' } }];
      const rest = `add_custom_target(mark \${CMAKE_COMMAND} -E environment > seen.txt)
        add_test(NAME built COMMAND \${CMAKE_COMMAND} -E cat seen.txt)`;
      const repo = project(rest, presets({ binaryDir: undefined }, { buildPresets }));
      const step = await repo.job({}, env);
      expect(step).toMatchObject({ ok: true, annotations: [], outputs: { 'binary-dir': repo.path('out/build/ci') } });
      expect(repo.read('out/build/ci/seen.txt')).toContain('WHO=builder');
      expect(step.report.tests).toMatchObject([{ name: 'built', status: 'passed' }]);
      expect(path.dirname(step.outputs.packages)).toBe(repo.path('out/build/ci'));
      expect(repo.has('CMakeCache.txt')).toBe(false);
    });

    test('an implied ctest takes the configuration that was built', async () => {
      const rest = 'add_test(NAME t COMMAND ${CMAKE_COMMAND} -E touch ran-$<CONFIG> CONFIGURATIONS Debug Release)';
      const buildPresets = [{ name: 'fast', configurePreset: 'ci', configuration: 'Release' }];
      for (const [top, configuration] of [
        [{}, 'Debug'],
        [{ buildPresets }, 'Release'],
      ]) {
        const repo = project(rest, presets({ generator: 'Ninja Multi-Config' }, { ...CONFIGURE_ONLY, ...top }));
        expect(await repo.job({}, env)).toMatchObject({ ok: true });
        expect(repo.has(`out/ci/ran-${configuration}`)).toBe(true);
      }
    });
  });
}

describeWith('cmake', 'ninja')('a run', () => {
  test('passes arguments on unchanged', async () => {
    const repo = project();
    const args = '-DA=D:\\a\\nine "-DB=C:/Program Files/X"\n-DC=/a;/b,c -DD=$(id)*';
    await repo.job({ 'configure-args': args, skip: 'build test package' });
    const values = [...repo.read('out/ci/CMakeCache.txt').matchAll(/^[A-D]:\w+=(.*)$/gm)].map(([, value]) => value);
    expect(values).toEqual(['D:\\a\\nine', 'C:/Program Files/X', '/a;/b,c', '$(id)*']);
  });

  test("hands what follows -- to the native tool, in place of the preset's options", async () => {
    const rest = ['a', 'b']
      .map((name) => `add_custom_target(${name} \${CMAKE_COMMAND} -E touch ${name}.made)`)
      .join('\n');
    const buildPresets = [{ name: 'ci', configurePreset: 'ci', nativeToolOptions: ['a'] }];
    const repo = project(rest, presets({}, { buildPresets }));
    expect(await repo.job({ 'build-args': '-- b', skip: 'test package' })).toMatchObject({ ok: true });
    expect([repo.has('out/ci/a.made'), repo.has('out/ci/b.made')]).toEqual([false, true]);
  });

  test('installs through build-args', async () => {
    const repo = project(undefined, presets({ installDir: 'staged' }));
    await repo.job({ 'build-args': '--target install', skip: 'test package' });
    expect(repo.has('staged/share/CMakeLists.txt')).toBe(true);
  });

  test('follows -B where no later preset is bound to binaryDir', async () => {
    const repo = project(FAILING_TEST, presets({}, CONFIGURE_ONLY));
    const step = await repo.job({ 'configure-args': '-B other' });
    expect(step.outputs['binary-dir']).toBe(repo.path('other'));
    expect(statuses(step)).toEqual(['configure passed', 'build passed', 'test failed']);
  });

  test('can be spread over several steps of a job', async () => {
    const repo = project().checkout();
    expect((await repo.uses({ 'test-preset': 'ci' })).errors).toMatch(/does not exist.*configure preset "ci"/);
    expect(statuses(await repo.uses({ 'configure-preset': 'ci' }))).toEqual(['configure passed']);
    expect(statuses(await repo.uses({ 'test-preset': 'ci' }))).toEqual(['test passed']);
  });

  test('gives its children what a run: step gets, and the cache service only for sccache', async () => {
    const repo = project(
      'execute_process(COMMAND ${CMAKE_COMMAND} -E environment OUTPUT_FILE ${CMAKE_BINARY_DIR}/env)',
    );
    const kept = ['ACTIONS_ID_TOKEN_REQUEST_TOKEN', 'ACTIONS_ID_TOKEN_REQUEST_URL', 'STATE_DIR'];
    const service = ['ACTIONS_RESULTS_URL', 'ACTIONS_RUNTIME_TOKEN'];
    const seenWith = async (SCCACHE_GHA_ENABLED) => {
      const env = Object.fromEntries([...kept, ...service].map((name) => [name, 'some-value']));
      await repo.job({ 'configure-preset': 'ci', cache: 'false' }, { ...env, SCCACHE_GHA_ENABLED });
      return repo
        .read('out/ci/env')
        .match(/^(ACTIONS|STATE|INPUT)_[^=]+/gm)
        .sort();
    };
    expect(await seenWith('false')).toEqual(kept);
    expect(await seenWith('true')).toEqual([...kept, ...service].sort());
  });

  test('explains a failure that no parser knows, and shows the log that it names', async () => {
    const rest = `file(WRITE \${CMAKE_BINARY_DIR}/deep.log "the real cause\\n::error::forged\\n")
      add_custom_target(odd ALL \${CMAKE_COMMAND} -E echo "See also \\"\${CMAKE_BINARY_DIR}/deep.log\\"."
        COMMAND \${CMAKE_COMMAND} -E false VERBATIM)`;
    const step = await project(rest).job();
    expect(step.errors).toMatch(/The target "odd" failed[^]*See also/);
    expect(step.groups).toContain('The end of out/ci/deep.log');
    expect(step.log).toContain('the real cause');
    expect(step.annotations.map(({ message }) => message)).not.toContain('forged');
  });

  test('stays without error annotations where the build gets over an error', async () => {
    const step = await project(
      'add_custom_target(x ALL ${CMAKE_COMMAND} -E echo "a.c:1:1: error: probe" VERBATIM)',
    ).job();
    expect(step).toMatchObject({ ok: true, errors: '' });
  });

  test('reports paths from the root of a checkout in a subfolder', async () => {
    const repo = new Repo().commit(sample({ 'CMakeLists.txt': bareLists('message(FATAL_ERROR no)') }, 'lib'));
    const step = await repo.checkout('sub').uses({ 'source-dir': 'sub/lib' });
    expect(step.annotations).toMatchObject([{ level: 'error', file: 'lib/CMakeLists.txt', line: 4 }]);
  });

  test('starts nothing where an input or a later step is wrong', async () => {
    const packagePresets = [{ name: 'ci', configurePreset: 'ci', hidden: true }];
    const repo = project(undefined, presets({}, { packagePresets }));
    const step = await repo.job({ preset: 'ci' });
    expect(step.errors).toContain('The package preset "ci" is hidden');
    expect(step.annotations[0]).toMatchObject({ level: 'error', file: 'CMakePresets.json', line: 26 });
    expect((await repo.uses({ skip: 'package', cache: 'ture' })).errors).toContain('Did you mean "true"');
    expect(existsSync(repo.path('out'))).toBe(false);
  });

  test('annotates a failure that nobody foresaw', async () => {
    const repo = project();
    const step = await repo.job({}, { RUNNER_TEMP: repo.path('CMakeLists.txt') });
    expect(step).toMatchObject({ code: 1, errors: expect.stringContaining('Unexpected failure') });
  });
});

testWith('cmake', 'ninja')("a secret in an argument is masked in the step's title", async () => {
  const step = await project('').job({ 'configure-preset': 'ci', 'configure-args': '-DAPI_TOKEN=hunter22' });
  expect(step.groups).toContain('Configure: cmake --preset ci -DAPI_TOKEN=***');
});
