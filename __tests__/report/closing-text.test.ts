import path from 'node:path';
import { expect, test } from '@jest/globals';
import { closingLines } from '../../src/report/closing-text.js';
import { NO_COLOUR } from '../../src/report/colour.js';
import { reportOf } from '../../src/report/content/index.js';
import { outputsOf } from '../../src/report/github.js';
import { CACHE_SUMMARY, checkout, error, failedTest, run, step, testStep } from './samples.js';

const root = checkout();

test('a red run ends with the failed tests, their command and the verdict', () => {
  const skipped = { name: 'comma', status: 'skipped', seconds: 0, skipMessage: 'no de_DE' } as const;
  const tests = testStep(root, [failedTest('a.b'), skipped], [{ ...error('wrong'), tests: ['a.b'] }]);
  const more = { advice: ['Set "parallel".'], overhead: [{ label: 'Save the cache', start: 2, seconds: 10 }] };
  const report = reportOf(run(root, [{ ...tests, start: 0.5 }], more), {});
  report.run!.cache = { ...CACHE_SUMMARY, outcome: { state: 'off', reason: { kind: 'release' } } };
  expect(closingLines(report, NO_COLOUR).join('\n')).toBe(`Steps
  failed  test  ci  1.5 s  1 failed, 1 skipped
  Other time: Prepare the run 0.50 s · Save the cache 10.0 s

Cache
  Reused 412 of 418 objects.
    src/shapes.h changed: 5 objects
    new flag -DLEVEL=2: 1 object
    the compiler changed: 3 checks
  Leave __DATE__ out.
  the key

Advice
  Set "parallel".

Skipped tests
  comma  no de_DE

Failed tests
  a.b  failed after 0.10 s

Repeat the failed test
  ctest --preset ci -R '^a\\.b$'

1 of 2 tests failed · ci · 1 test skipped · 12.0 s`);
});

test.each([
  ['no-store', false],
  ['input', false],
  ['release', true],
] as const)('a cache that is off for the reason %s is mentioned: %s', (kind, isMentioned) => {
  const report = reportOf(run(root, [step('build')], { cache: { state: 'off', reason: { kind } } }), {});
  expect(closingLines(report, NO_COLOUR).includes('Cache')).toBe(isMentioned);
});

test('the install folder is shown from the root, and is absolute as an output', () => {
  const installDir = path.join(root, 'stage');
  const outcome = run(root, [step('install')], { installDir });
  expect(closingLines(reportOf(outcome, {}), NO_COLOUR).join('\n')).toContain('Installed\n  stage\n');
  expect(outputsOf(outcome)['install-dir']).toBe(installDir);
  expect(outputsOf(run(root, [step('build')]))).not.toHaveProperty('install-dir');
});
