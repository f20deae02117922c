import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { bareLists, describeWith, pathWith, presets, Repo, writeFiles } from './harness/index.js';

const passing = (...names) =>
  names.map((name) => `add_test(NAME ${name} COMMAND \${CMAKE_COMMAND} -E true)`).join('\n');
const testPreset = (name, more = {}) => ({ name, configurePreset: 'ci', ...more });

/** With a workflow that configures and then runs each of `testPresets`. */
function project(rest, testPresets = [testPreset('all')], files = {}) {
  const steps = [{ type: 'configure', name: 'ci' }, ...testPresets.map(({ name }) => ({ type: 'test', name }))];
  const workflowPresets = testPresets.length > 0 ? [{ name: 'ci', steps }] : [];
  const file = presets({}, { testPresets, workflowPresets, packagePresets: [] });
  return new Repo().commit({ 'CMakeLists.txt': bareLists(rest), 'CMakePresets.json': file, ...files });
}

const testsIn = (step) =>
  step.outputs['junit-files'].split('\n').map((file) => readFileSync(file, 'utf8').match(/(?<=<testcase name=")\w+/g));

for (const [release, needs, env] of [
  ['the CMake on PATH', [], {}],
  ['the new CMake', ['new-cmake'], pathWith('new-cmake')],
]) {
  describeWith(
    'cmake',
    'ninja',
    ...needs,
  )(`a test step with ${release}`, () => {
    test("keeps the preset's JUnit file, or the user's", async () => {
      const repo = project(passing('a'), [testPreset('all', { output: { outputJUnitFile: 'reports/own.xml' } })]);
      expect((await repo.job({}, env)).outputs['junit-files']).toBe(repo.path('out/ci/reports/own.xml'));
      const step = await repo.uses({ 'test-args': '--output-junit mine.xml' }, env);
      expect(step.outputs['junit-files']).toBe(repo.path('out/ci/mine.xml'));
    });

    test('has a file of its own, though a later step writes the same one', async () => {
      const only = (name, output) => testPreset(name, { output, filter: { include: { name } } });
      const shared = { outputJUnitFile: 'same.xml' };
      const step = await project(passing(...'abcd'), [only('a', shared), only('b', shared), only('c'), only('d')]).job(
        {},
        env,
      );
      expect(testsIn(step)).toEqual([['a'], ['b'], ['c'], ['d']]);
    });

    test('keeps the failing line of a long output', async () => {
      const noise = `${'chatter\n'.repeat(60_000)}the last words\n`;
      const rest = `add_test(NAME long COMMAND \${CMAKE_COMMAND} -E cat \${CMAKE_SOURCE_DIR}/noise)
        set_tests_properties(long PROPERTIES WILL_FAIL ON)`;
      const step = await project(rest, [testPreset('all', { output: { maxFailedTestOutputSize: 100 } })], {
        noise,
      }).job({}, env);
      expect(step.report.tests[0].output).toContain('the last words');
    });

    test('warns where it ran no test, unless it was implied and the project has none', async () => {
      expect((await project('').job({}, env)).warnings).toContain('no tests');
      expect((await project(passing('a'), []).job({ 'test-args': '-R b' }, env)).warnings).toContain('no tests');
      const implied = await project('', []).job({}, { ...env, CTEST_NO_TESTS_ACTION: 'error' });
      expect(implied).toMatchObject({ ok: true, annotations: [] });
      expect(implied.report.steps.at(-1)).toMatchObject({ type: 'test', status: 'skipped' });
    });

    test('passes quietly in a shard that gets no test', async () => {
      const repo = project(passing('a'), [testPreset('all', { execution: { noTestsAction: 'error' } })]);
      const shards = [await repo.job({ shard: '1/2' }, env), await repo.job({ shard: '2/2' }, env)];
      expect(shards).toMatchObject([
        { ok: true, annotations: [] },
        { ok: true, annotations: [] },
      ]);
      expect(shards.flatMap(({ report }) => report.tests)).toHaveLength(1);
    });
  });
}

describeWith('cmake', 'ninja')('a test step', () => {
  test('never reads the JUnit file of an earlier run', async () => {
    const repo = project(passing('a'), [testPreset('all', { output: { outputJUnitFile: 'own.xml' } })]);
    expect((await repo.job()).report.tests).toHaveLength(1);
    writeFiles(repo.path('out/ci'), { 'CTestTestfile.cmake': 'not cmake(' });
    const step = await repo.uses({ 'test-preset': 'all', 'test-args': '--repeat nonsense' });
    expect(step).toMatchObject({ ok: false, outputs: { 'junit-files': '' }, report: { tests: [] } });
  });
});
