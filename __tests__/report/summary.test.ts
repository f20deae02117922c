import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import type { Outcome } from '../../src/outcome.js';
import { reportOf } from '../../src/report/content/index.js';
import { summaryOf } from '../../src/report/summary/index.js';
import {
  at,
  CACHE_SUMMARY,
  checkout,
  error,
  failedBuild,
  failedTest,
  folderWith,
  run,
  step,
  testStep,
  validation,
} from './samples.js';

const MIB = 1024 * 1024;

function summary(outcome: Outcome, env = {}, bytes = MIB) {
  return summaryOf(
    reportOf(outcome, env),
    (location) => (location.inRepository ? `https://host/${location.path}` : undefined),
    bytes,
  );
}

function expectInOrder(text: string, parts: string[]) {
  let from = 0;
  for (const part of parts) {
    expect(text.slice(from)).toContain(part);
    from = text.indexOf(part, from) + part.length;
  }
}

/** What a reader sees before opening anything. */
function unfolded(text: string) {
  return text.replace(/<details><summary>(.*?)<\/summary>.*?<\/details>/gs, '$1');
}

const root = checkout({ 'a.c': 'int main() {\n  return missing;\n}\n' });

test('a red run shows its verdict, its errors and the failed command, and folds the rest', () => {
  const warning = error('untidy', { severity: 'warning' });
  const cause = error('undeclared', at(root, 'a.c', 2, 10));
  const outcome = failedBuild(root, [warning, cause, error('another', at(root, 'a.c', 3))]);
  const text = summary({ ...outcome, advice: ['Hurry.'] });
  expectInOrder(unfolded(text), [
    '## ❌ Build step failed · `ci`',
    '2 errors · 1 warning · 12.0 s',
    '<a href="https://host/a.c"><code>a.c:2:10</code></a>',
    'undeclared',
    '2 |   return missing;',
    'another',
    'Repeat the failed step',
    '✅ Configure · ❌ Build',
  ]);
  for (const detail of ['failed with exit code 1', 'untidy', 'Hurry.', 'gantt']) {
    expect([text.includes(detail), unfolded(text).includes(detail)]).toEqual([true, false]);
  }
});

test('failed tests show their causes, and their output is folded', () => {
  const results = [
    { name: 'sum', status: 'failed', seconds: 0.1, output: 'boilerplate\n2 + 2 is not 5' },
    { name: 'slow', status: 'timeout', seconds: 5, reason: 'Timeout' },
    { name: 'wild', status: 'crashed', seconds: 0.2, reason: 'SEGFAULT', output: 'last words' },
    { name: 'lucky', status: 'flaky', seconds: 1 },
    { name: 'later', status: 'disabled', seconds: 0 },
  ] as const;
  const diagnostics = [
    { ...error('2 + 2 is not 5', at(root, 'a.c', 2)), tests: ['sum'] },
    { ...error('a null pointer', at(root, 'a.c', 3)), tests: ['wild'] },
  ];
  const text = summary(run(root, [testStep(root, [...results], diagnostics)]));
  expectInOrder(text, [
    '3 of 5 tests failed',
    '2 + 2 is not 5',
    'a null pointer',
    "ctest --preset ci -R '^(sum|slow|wild)$'",
    'boilerplate',
    '<code>slow</code> timed out after 5.0 s',
    '<code>wild</code> crashed (SEGFAULT) after 0.20 s',
    'last words',
    '1 failed, 1 crashed, 1 timed out, 1 flaky, 1 disabled',
  ]);
  expect(unfolded(text).match(/2 \+ 2 is not 5|boilerplate/g)).toEqual(['2 + 2 is not 5']);
});

test('many failures are a short table, in which the cases of one test do not hide another', () => {
  const names = Array.from({ length: 200 }, (_, n) => `case${n}`);
  const diagnostics = names.map((name, n) => ({
    ...error(`${name} failed:\n  ${n}\n  is wrong`, at(root, 'a.c', n < 199 ? 2 : 3)),
    tests: [name],
  }));
  const text = summary(run(root, [testStep(root, names.map(failedTest), diagnostics)]));
  expect(unfolded(text).match(/<td>case.*?<\/td>/g)).toEqual([
    '<td>case1 failed: 1 is wrong<br><i>and 197 more at this location</i></td>',
    '<td>case199 failed: 199 is wrong</td>',
  ]);
  expect(unfolded(text)).toContain('197 more errors');
  expect(text).toContain('case198 failed: 198 is wrong');
});

test("a row of the table has GoogleTest's comparison as a sentence", () => {
  const message = 'Test "t" failed:\nExpected equality of these values:\n  sum(2, 2)\n    Which is: 4\n  5';
  const text = summary(failedBuild(root, [...['a', 'b', 'c'].map((name) => error(name)), error(message)]));
  expect(unfolded(text)).toContain('<td>Test "t" failed: Expected sum(2, 2) (which is 4) to equal 5</td>');
});

test('a long excerpt shows both ends, and is whole in a fold', () => {
  const detail = Array.from({ length: 60 }, (_, n) => `frame ${n}`).join('\n');
  const text = summary(failedBuild(root, [error('overflow', { detail })]));
  expect(unfolded(text)).toMatch(/frame 0\n[^]*frame 11\n\[…]\nframe 54\n[^]*frame 59\n[^]*The error in full/);
  expect(text).toContain(detail);
});

test('a call stack is listed once', () => {
  const related = [{ ...at(root, 'Find.cmake', 12), message: 'called from here' }];
  const text = summary(failedBuild(root, [error('bad', { related, detail: 'Call Stack:\n  Find.cmake:12 (find)' })]));
  expect(text.match(/Find\.cmake/g)).toHaveLength(1);
});

test("the frames inside CMake's modules are folded", () => {
  const location = { file: path.resolve('/usr/share/cmake-4.4/Modules/FindZLIB.cmake'), line: 12 };
  const text = summary(failedBuild(root, [error('bad', { related: [{ location, message: 'reported here' }] })]));
  expect([text.includes('FindZLIB'), unfolded(text).includes('FindZLIB')]).toEqual([true, false]);
});

test('skipped tests are named with their reasons', () => {
  const reasons = ['SKIP_RETURN_CODE=1', 'SKIP_RETURN_CODE=77', 'SKIP_REGULAR_EXPRESSION_MATCHED'];
  const skipped = reasons.map((reason, n) => ({ name: `t${n}`, status: 'skipped' as const, seconds: 0, reason }));
  Object.assign(skipped[0], { skipMessage: 'no de_DE' });
  expectInOrder(summary(run(root, [testStep(root, [...skipped, { name: 'off', status: 'disabled', seconds: 0 }])])), [
    '4 tests skipped',
    '<code>t0</code></td><td>no de_DE',
    '<code>t1</code></td><td>It exited with 77',
    '<code>t2</code></td><td>Its output matches',
    '<code>off</code></td><td>It is disabled.',
  ]);
});

test('the timeline leaves no time without a label, though our own work may overlap a step', () => {
  const steps = [step('configure', { start: 3, seconds: 1 }), step('install', { start: 5, seconds: 4 })];
  const overhead = [
    { label: 'Save the cache', start: 8, seconds: 3 },
    { label: 'Install CMake: 4.4', start: 0.5, seconds: 2.5 },
  ];
  const text = summary(run(root, steps, { overhead }));
  expect(text).toContain('Timeline: 5.0 s in the steps, 7.0 s outside them');
  const bars = [...text.matchAll(/^ {2}(.*) \(.*:(\d\d\.\d)00, .*:(\d\d\.\d)00$/gm)];
  expect(bars.map(([, label, from, to]) => [label, Number(from), Number(to)])).toEqual([
    ['Prepare the run', 0, 0.5],
    ['Install CMake 4.4', 0.5, 3],
    ['Configure ci', 3, 4],
    ['Between steps', 4, 5],
    ['Install ci', 5, 9],
    ['Save the cache', 8, 11],
    ['Finish the run', 11, 12],
  ]);
});

test('a green run shows what it installed, what the cache did and its advice', () => {
  const more = { installDir: path.join(root, 'stage'), advice: ['Set "parallel".'] };
  const report = reportOf(run(root, [step('install')], more), {});
  report.run!.cache = { ...CACHE_SUMMARY, outcome: { state: 'off', reason: { kind: 'input' } } };
  const text = summaryOf(report, () => undefined, MIB);
  expectInOrder(unfolded(text), [
    '<b>Installed</b> in <code>stage</code>',
    '<b>Cache:</b> Reused 412 of 418 objects.',
    '<td><code>src/shapes.h</code> changed</td><td align="right">5 objects</td>',
    '<td>new flag <code>-DLEVEL=2</code></td>',
    '<td>the compiler changed</td>',
    'Leave __DATE__ out.',
    'Set "parallel".',
  ]);
  expect([text.includes('the key'), unfolded(text).includes('the key')]).toEqual([true, false]);
});

test('a message that is laid out keeps its layout, above the line that it is about', () => {
  const text = summary(failedBuild(root, [error('Expected:\n  a\n    Which is: 1', at(root, 'a.c', 2))]));
  expect(text).toContain('Expected:</p>\n\n```text\n  a\n    Which is: 1\n\n2 |   return missing;\n```');
});

test('a green run shows little unfolded, however much it did', () => {
  const many = <T>(make: (n: number) => T) => Array.from({ length: 200 }, (_, n) => make(n));
  const text = summary(
    run(root, [
      ...many(() => step('build')),
      step('build', { diagnostics: many((n) => error(`w${n}`, { severity: 'warning' })) }),
      testStep(
        root,
        many((n) => ({ name: `t${n}`, status: 'passed', seconds: n })),
      ),
      step('package', { packages: many((n) => ({ path: path.join(root, `out/${n}.zip`), bytes: 2048 })) }),
    ]),
  );
  expectInOrder(text, [
    '✅ Passed',
    '200 tests passed',
    'out/199.zip',
    '2.0 KiB',
    'w199',
    'Slowest tests',
    't199',
    't198',
  ]);
  expect(unfolded(text).split(/\n+|<br>/).length).toBeLessThan(15);
});

describe('size', () => {
  const noise = 'é漢 <&> "wrong"\n'.repeat(40);
  const results = Array.from({ length: 100_000 }, (_, n) => ({
    name: `test ${n}`,
    status: 'failed' as const,
    seconds: 1,
    output: n < 100 ? noise.repeat(50) : 'short',
  }));
  const diagnostics = Array.from({ length: 3000 }, (_, n) =>
    error(`${n} ${noise}`, { severity: n % 2 ? 'warning' : 'error', detail: noise }),
  );
  const huge = run(root, [{ ...testStep(root, results, diagnostics), omittedDiagnostics: 7 }]);

  test('a huge run stays under the limit, has every section and counts what it left out', () => {
    const text = summary(huge);
    expect(Buffer.byteLength(text)).toBeLessThan(MIB);
    expectInOrder(text, ['100,000 of 100,000 tests failed', 'more errors', '1,500 warnings', '7 more', 'Timeline']);
    const tests = text.slice(text.indexOf('Output of'), text.indexOf('Steps:'));
    const leftOut = Number(/([\d,]+) more left out/.exec(tests)![1].replace(',', ''));
    expect(tests.match(/<code>test \d+/g)!.length + leftOut).toBe(100_000);
  });

  test.each([0, 50, 300, 3000])('it keeps to %d bytes where no more are left', (bytes) => {
    const text = summary(failedBuild(root, diagnostics.slice(0, 30)), {}, bytes);
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(bytes);
    if (bytes >= 300) expectInOrder(text, ['Build step failed', 'left out for size']);
  });
});

describe('presets', () => {
  const family = (names: string[]) => {
    const children = names.map((name) => ({ name, inherits: 'base' }));
    const configurePresets = [{ name: 'base', hidden: true }, ...children];
    return validation(folderWith({ 'CMakePresets.json': { version: 6, configurePresets } }));
  };

  test('inheritance is drawn, and a name that Mermaid could misread stays out of the drawing', () => {
    expectInOrder(summary(family(['gcc-12.2 x86_64 c++', 'a"] --> b'])), [
      'The presets are valid',
      '3 presets in 1 file',
      'flowchart LR\n  p0["base"]:::hiddenPreset\n  p1["gcc-12.2 x86_64 c++"]\n  p2["(1)"]\n  p0 --> p1\n  p0 --> p2\n',
      '(1) <code>a"] --> b</code>',
    ]);
  });

  test.each(['a _b_', '1. one', 'www.a.example', 'direction TB'])('Mermaid would not show %s as it is', (name) => {
    expect(summary(family([name]))).toContain('p1["(1)"]');
  });

  test('a family too large to read is not drawn', () => {
    const text = summary(family(Array.from({ length: 40 }, (_, n) => `p${n}`)));
    expect(text).toContain('41 configure presets are too many to draw');
    expect(text).not.toContain('mermaid');
  });

  test('a matrix says where each preset went and why', () => {
    const rows = [{ preset: 'gcc', os: 'big', name: 'gcc (Linux)' }];
    const placements = [
      { preset: 'cuda', systems: [], reason: 'It needs CUDA_HOME.' },
      { preset: 'gcc', systems: ['Linux'], reason: 'Its condition holds there.' },
    ];
    expectInOrder(summary({ ...family([]), mode: 'matrix', matrix: { rows, placements } }), [
      '1 job planned',
      '<td><code>gcc</code></td><td>Linux</td><td>Its condition holds there.</td>',
      '1 preset left out',
      '<td><code>cuda</code></td><td>It needs CUDA_HOME.</td>',
      'big',
    ]);
  });
});
