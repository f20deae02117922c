import { describe, expect, test } from '@jest/globals';
import type { Outcome } from '../../src/outcome.js';
import { accountOf } from '../../src/report/account/index.js';
import { summaryOf } from '../../src/report/summary/index.js';
import { at, checkout, error, failedBuild, folderWith, run, step, testStep, validation } from './samples.js';

const MIB = 1024 * 1024;

function summary(outcome: Outcome, env = {}, bytes = MIB) {
  return summaryOf(accountOf(outcome, env), ({ path, own }) => (own ? `https://host/${path}` : undefined), bytes);
}

function expectInOrder(text: string, parts: string[]) {
  let from = 0;
  for (const part of parts) {
    expect(text.slice(from)).toContain(part);
    from = text.indexOf(part, from) + part.length;
  }
}

const root = checkout({ 'a.c': 'int main() {\n  return missing;\n}\n' });

test('a red run starts with its verdict and cause', () => {
  const warning = error('untidy', { severity: 'warning' });
  const cause = error('undeclared', at(root, 'a.c', 2, 10));
  expectInOrder(summary(failedBuild(root, [warning, cause, error('another', at(root, 'a.c', 3))])), [
    '## ❌ Build step failed · `ci`',
    '2 errors · 1 warning · 12.0 s',
    '<a href="https://host/a.c"><code>a.c:2:10</code></a>',
    'undeclared',
    '2 |   return missing;',
    'failed with exit code 1',
    '1 more error',
    'untidy',
    'cmake --preset ci',
    '```mermaid\ngantt',
  ]);
});

test('failed tests are named by how they failed, with their cause and output', () => {
  const results = [
    { name: 'sum', status: 'failed', seconds: 0.1, output: 'first output' },
    { name: 'slow', status: 'timeout', seconds: 5, reason: 'Timeout' },
    { name: 'wild', status: 'crashed', seconds: 0.2, reason: 'SEGFAULT', output: 'last words' },
    { name: 'lucky', status: 'flaky', seconds: 1 },
    { name: 'later', status: 'disabled', seconds: 0 },
  ] as const;
  const faults = [
    { ...error('2 + 2 is not 5', at(root, 'a.c', 2)), tests: ['sum'] },
    { ...error('a null pointer', at(root, 'a.c', 3)), tests: ['wild'] },
  ];
  const text = summary(run(root, [testStep(root, [...results], faults)]));
  expectInOrder(text, [
    '3 of 5 tests failed',
    '2 + 2 is not 5',
    '1 failed, 1 crashed, 1 timed out, 1 flaky, 1 disabled',
    'first output',
    '<code>slow</code> timed out after 5.0 s',
    '<code>wild</code> crashed (SEGFAULT) after 0.20 s',
    'a null pointer',
    'last words',
  ]);
  expect(text).not.toContain('more error');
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
      step('package', { packages: many((n) => ({ path: `${root}/out/${n}.zip`, bytes: 2048 })) }),
    ]),
  );
  expectInOrder(text, [
    '✅ Passed',
    '200 tests passed',
    'w199',
    'out/199.zip',
    '2.0 KiB',
    'Slowest tests',
    't199',
    't198',
  ]);
  const unfolded = text.replace(/<details>.*?<\/details>/gs, 'fold');
  expect(unfolded.split(/\n+|<br>/).length).toBeLessThan(15);
});

describe('size', () => {
  const noise = 'é漢 <&> "wrong"\n'.repeat(40);
  const results = Array.from({ length: 100_000 }, (_, n) => ({
    name: `test ${n}`,
    status: 'failed' as const,
    seconds: 1,
    output: n < 100 ? noise.repeat(50) : 'short',
  }));
  const faults = Array.from({ length: 3000 }, (_, n) =>
    error(`${n} ${noise}`, { severity: n % 2 ? 'warning' : 'error', detail: noise }),
  );
  const huge = run(root, [{ ...testStep(root, results, faults), omittedDiagnostics: 7 }]);

  test('a huge run stays under the limit, has every section and counts what it left out', () => {
    const text = summary(huge);
    expect(Buffer.byteLength(text)).toBeLessThan(MIB);
    expectInOrder(text, ['100,000 of 100,000 tests failed', 'more errors', '1,500 warnings', '7 more', 'Timeline']);
    const tests = text.slice(text.indexOf('failed tests'), text.indexOf('more errors'));
    const leftOut = Number(/([\d,]+) more left out/.exec(tests)![1].replace(',', ''));
    expect(tests.match(/<code>test \d+/g)!.length + leftOut).toBe(100_000);
  });

  test.each([0, 50, 300, 3000])('it keeps to %d bytes where no more are left', (bytes) => {
    const text = summary(failedBuild(root, faults.slice(0, 30)), {}, bytes);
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
