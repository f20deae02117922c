import { expect, test } from '@jest/globals';
import { lists, presets, testWith } from '../harness/index.js';
import { DEBUG, expectErrors, forEachSetup, SOURCE_DIR } from './red-job.js';

const runs = (program, file) => `add_test(NAME t COMMAND ${program} "${SOURCE_DIR}/${file}")`;
const shell = (name, script) => `add_test(NAME ${name} COMMAND sh -c [[${script}]])`;
const OVERRUN = {
  'main.c': '#include <stdlib.h>\nint main(void) {\n  char *p = malloc(1);\n  p[1] = 0;\n  free(p);\n}\n',
};

forEachSetup(({ job, explains }) => {
  explains('unittest', {
    needs: ['python3'],
    code: runs('python3', 'check.py'),
    files: {
      'check.py':
        'import unittest\nclass T(unittest.TestCase):\n  def test_sum(self):\n    self.assertEqual(4, 5)\nunittest.main()\n',
    },
    errors: [['check.py:4', 'in test_sum: AssertionError: 4 != 5']],
  });
  explains('pytest', {
    needs: ['pytest-3'],
    code: runs('pytest-3', 'tests'),
    files: { 'tests/test_a.py': 'def test_a():\n  assert 2 == 3\ndef test_b():\n  {}["k"]\n' },
    errors: [
      ['tests/test_a.py:2', 'in test_a: assert 2 == 3'],
      ['tests/test_a.py:4', "in test_b: KeyError: 'k'"],
    ],
  });
  explains('Perl', {
    needs: ['perl'],
    code: runs('perl', 't.pl'),
    files: { 't.pl': '\ndie "bad table";\n' },
    errors: [['t.pl:2', 'failed: bad table']],
  });
  explains('Fortran', {
    needs: ['gfortran'],
    lists: lists('target_compile_options(app PRIVATE -fcheck=all)', 'main.f90').replace(' C)', ' Fortran)'),
    files: { 'main.f90': 'program p\n  integer :: a(2), i\n  i = 3\n  a(i) = 1\nend program\n' },
    errors: [['main.f90:4', "failed: Fortran runtime error: Index '3'"]],
  });
  explains('a script with CRLF', {
    code: runs('', 't.sh'),
    files: { 't.sh': '#!/bin/sh\r\ntrue\r\n' },
    errors: [['CMakeLists.txt:4', 'could not run', 'LF line ends']],
  });
  explains('a test that should fail', {
    code: `${shell('t', 'echo "error: as planned"')}\nset_tests_properties(t PROPERTIES WILL_FAIL ON)`,
    errors: [['CMakeLists.txt:4', 'WILL_FAIL, and it succeeded']],
  });
  explains('no tests, where that is an error', {
    inputs: { 'test-args': '--no-tests=error' },
    errors: [['CMakePresets.json:18', 'ran no tests']],
  });
  explains('tests that the build runs', {
    code: shell('t', 'echo wrong value; exit 1'),
    inputs: { 'build-args': '--target test' },
    errors: [['CMakeLists.txt:4', 'Test "t" failed', 'wrong value']],
  });

  const memcheck = { files: OVERRUN, preset: DEBUG, inputs: { 'test-args': '-T memcheck' } };
  explains('-T memcheck', {
    ...memcheck,
    needs: ['gcc', 'valgrind'],
    env: { CC: 'gcc' },
    lists: lists('set(MEMORYCHECK_COMMAND_OPTIONS --error-exitcode=1)\ninclude(CTest)'),
    errors: [['main.c:4', 'Valgrind: Invalid write of size 1']],
  });
  testWith('gcc', 'valgrind')('-T memcheck warns of a defect that does not fail the test', async () => {
    const step = await job({ ...memcheck, env: { CC: 'gcc' }, lists: lists('include(CTest)') });
    expect(step).toMatchObject({ ok: true, annotations: [{ level: 'warning', file: 'main.c', line: 4 }] });
    expect(step.report.tests).toMatchObject([{ name: 'runs', status: 'passed' }]);
  });
  explains('-T memcheck in a project that is not set up for it', {
    code: shell('t', 'true'),
    inputs: memcheck.inputs,
    errors: [['', 'Call include(CTest)']],
  });

  test.each([{}, { quiet: true }, { maxFailedTestOutputSize: 100 }, { outputOnFailure: true }])(
    "a failed test's whole output is in the log once, with the preset's %j",
    async (output) => {
      const testPresets = [{ name: 'ci', configurePreset: 'ci', output }];
      const step = await job({
        code: `${shell('t', 'seq -f line%g. 60000; exit 1')}\n${shell('fine', 'echo chatter')}`,
        files: { 'CMakePresets.json': presets({ generator: undefined }, { testPresets }) },
      });
      expectErrors(step, [['CMakeLists.txt:4', 'Test "t" failed']]);
      expect(step.log.match(/^line\d+\.$/gm)).toHaveLength(60_000);
      expect(step.log).not.toContain('chatter');
    },
  );

  test('a skipped test gives its reason', async () => {
    const step = await job({
      code: `${shell('says', 'echo no GPU; exit 77')}
${shell('silent', 'exit 77')}
set_tests_properties(says silent PROPERTIES SKIP_RETURN_CODE 77)`,
    });
    expect(step.report.tests).toMatchObject([{ reason: 'SKIP_RETURN_CODE=77', skipMessage: 'no GPU' }, {}]);
    expect(step.summary).toMatch(/says<.*no GPU.*\n.*silent<.*It exited with 77/);
  });
});
