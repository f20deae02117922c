import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { explainLines } from '../../src/diagnostics/program-output.js';
import { openCheckout } from '../../src/diagnostics/scanner.js';
import { brief, foldersAt } from './scan.js';

const root = mkdtempSync(path.join(tmpdir(), 'program-output-'));
for (const name of ['a.c', 'a.y', 'a.rs', 'a.js']) writeFileSync(path.join(root, name), '');
afterAll(() => rmSync(root, { recursive: true }));

const errorsIn = (text) =>
  explainLines(text.split('\n'), openCheckout(foldersAt(root))).findings.map((finding) => brief(finding, root));

test.each([
  ['Bison', 'a.y:2.1-5: error: syntax error', 'a.y:2 error: syntax error'],
  [
    'libuv',
    'not ok 3 - parse\n# exit code 134\n# Assertion failed in a.c on line 7: r == 0',
    'a.c:7 # Assertion failed in a.c on line 7: r == 0',
  ],
  [
    'clar',
    '  1) Failure:\nrefs::read [a.c:49]\n  Function call failed: (open())\n  error -1 - no file\n\nDone',
    'a.c:49 1) Failure:\nrefs::read [a.c:49]\nFunction call failed: (open())\nerror -1 - no file',
  ],
  [
    'rustc',
    'warning: unused\n --> a.rs:1:1\n\nerror[E0425]: no value `y`\n --> a.rs:2:5\n  |\n2 |     y\n\nerror: could not compile',
    'a.rs:2 error[E0425]: no value `y`',
  ],
  ['Node', 'Error: no port\n    at listen (a.js:2:7)\n    at main (a.js:9:1)', 'a.js:2 Error: no port'],
])('finds the line in the style of %s', (_, text, expected) => {
  expect(errorsIn(text)).toEqual([`error ${expected}`]);
});

test('an assertion that fails again in one case is one error, and leaves room for the others', () => {
  const failing = (name, line, count) =>
    [
      `[ RUN      ] ${name}`,
      ...Array.from({ length: count }, (_, n) => `a.c:${line}: Failure\nvalue ${n}`),
      `[  FAILED  ] ${name} (0 ms)`,
    ].join('\n');
  const cases = [
    failing('A.Loop', 3, 30),
    failing('A.Other', 3, 1),
    failing('P.Each/0', 9, 1),
    failing('P.Each/1', 9, 1),
  ];
  expect(errorsIn(cases.join('\n'))).toEqual([
    'error a.c:3 value 0\nThis line failed 29 more times.',
    'error a.c:3 value 0',
    'error a.c:9 value 0\nThis line failed 1 more time.',
  ]);
});
