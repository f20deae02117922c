import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { readTestRun } from '../../src/diagnostics/tests/results.js';
import { scratch } from '../e2e/harness/files.js';
import { brief, FOLDERS, sampleOf, scan, starting } from './scan.js';

const escaped = (text) =>
  text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('\x1b', '[NON-XML-CHAR-0x1B]');

function failedCase(name, output, reason = 'Failed') {
  return `<testcase name="${name}" classname="${name}" time="1.5" status="fail">
<failure message="${reason}"/><properties/><system-out>${escaped(output)}</system-out></testcase>`;
}

async function read(cases, end = '</testsuite>') {
  const folder = scratch({
    'junit.xml': `<?xml version="1.0"?>\n<testsuite name="x"\n\ttests="1"\n\t>${cases.join('\n')}${end}`,
  });
  const { run, diagnostics } = await readTestRun(
    { junitFile: path.join(folder, 'junit.xml') },
    FOLDERS,
    scan('', { step: 'test' }),
  );
  return { results: run.results, diagnostics, briefs: diagnostics.map((diagnostic) => brief(diagnostic)) };
}

const explained = async (output, reason = 'Failed') => (await read([failedCase('t', output, reason)])).briefs;

describe('output of real test programs', () => {
  test.each([
    [
      'googletest',
      'error g.cpp:2 Test "t" failed in M.Adds:\nExpected equality of these values:\n  1+1\n    Which is: 2\n  3\nwhy',
      'error g.cpp:3 Test "t" failed in M.Adds:\nValue of: false',
      'error - Test "t" failed in M.Throws: C++ exception with description "boom"',
    ],
    [
      'catch2',
      'error c.cpp:2 Test "t" failed in adds:\nCHECK( a==3 )\nwith expansion:\n  2 == 3',
      'error c.cpp:3 Test "t" failed in adds:\nREQUIRE( a==5 )',
      'error c.cpp:4 Test "t" failed in throws:\ndue to unexpected exception',
      'error c.cpp:5 Test "t" failed in fails:\nexplicitly',
    ],
    [
      'catch2-compact',
      'error c.cpp:2 Test "t" failed: a==3 for: 2 == 3',
      'error c.cpp:3',
      'error c.cpp:4',
      'error c.cpp:5',
    ],
    [
      'doctest',
      'error d.cpp:4 Test "t" failed in adds:\nCHECK( a==3 ) is NOT correct!\n  values: CHECK( 2 == 3 )',
      'error d.cpp:4 Test "t" failed in adds:\nREQUIRE( a==4 )',
      'error d.cpp:5 Test "t" failed in throws: test case THREW exception: boom',
    ],
    [
      'boost-test',
      'error b.cpp:3 Test "t" failed in adds: check a==3 has failed [2 != 3]',
      'error b.cpp:3 Test "t" failed in adds: critical check',
      'error b.cpp:4 Test "t" failed in throws: std::runtime_error: boom',
    ],
    ['asan', 'error s.c:5 Test "t" failed: AddressSanitizer: heap-buffer-overflow'],
    ['lsan', 'error s.c:4 Test "t" failed: LeakSanitizer: detected memory leaks'],
    ['tsan', 'error r.c:2 Test "t" failed: ThreadSanitizer: data race'],
    ['ubsan', 'error s.c:6 Test "t" failed: undefined behaviour: signed integer overflow'],
  ])('%s', async (name, ...expected) => {
    expect(await explained(sampleOf(name))).toEqual(starting(...expected));
  });
});

test.each([
  "app: /repo/my src/a.c:7: int ns::f(int): Assertion `x > 1' failed.",
  "working...app: ../my src/a.c:7: main: Assertion `x > 1' failed.",
  'Assertion failed: (x > 1), function main, file /repo/my src/a.c, line 7.',
  'Assertion failed: x > 1, file /repo/my src/a.c, line 7',
  'Assertion failed: x > 1 (/repo/my src/a.c: main: 7)',
])('%s', async (line) => {
  expect(await explained(line, 'Subprocess aborted')).toEqual([
    'error my src/a.c:7 Test "t" crashed (aborted): assertion failed: x > 1',
  ]);
});

test.each([
  [
    '[ RUN      ] A.b\n/repo/a.cpp(4): error: Value of: x\n  Actual: false\n[  FAILED  ] A.b',
    'a.cpp:4 Test "t" failed in A.b:\nValue of: x\n  Actual: false',
  ],
  ['/repo/a.cpp(4): FAILED:\n  CHECK( x )\n\nmore', 'a.cpp:4 Test "t" failed: CHECK( x )'],
  ['CMake Error at /repo/check.cmake:2 (message):\n  Wrong.\n', 'check.cmake:2 Test "t" failed: Wrong.'],
  [
    "terminate called after throwing an instance of 'E'\n  what():  boom",
    '- Test "t" failed: uncaught exception E: boom',
  ],
  ['-'.repeat(79) + "\napp: /repo/a.c:7: main: Assertion `x' failed.", 'a.c:7 Test "t" failed: assertion failed: x'],
])('%j', async (output, expected) => {
  expect(await explained(output)).toEqual([`error ${expected}`]);
});

test('a crash after a failed check is named too', async () => {
  expect(await explained('/repo/a.cpp:2: Failure\nno\n', 'SEGFAULT')).toEqual([
    'error - Test "t" crashed (segmentation fault).',
    'error a.cpp:2 Test "t" failed: no',
  ]);
});

test('tests that fail at one line in one way share an error', async () => {
  const output = "app: /repo/a.c:7: main: Assertion `x' failed.";
  const { diagnostics } = await read([failedCase('a &amp; &quot;b&quot;', output), failedCase('c', output)]);
  expect(diagnostics).toMatchObject([
    { tests: ['a & "b"', 'c'], message: 'Tests "a & "b"", "c" failed: assertion failed: x' },
  ]);
});

test.each(['/repo/a.cpp:2: Failure', 'check 17 FAILED'])('long output keeps whole lines, and "%s"', async (failing) => {
  const noise = 'é漢 <&> noise\n'.repeat(30_000);
  const { results } = await read([failedCase('t', `first\n${noise}${failing}\n${noise}last\n`)]);
  expect(results[0].output.length).toBeLessThan(8100);
  expect([...new Set(results[0].output.split('\n'))]).toEqual(['first', 'é漢 <&> noise', '[…]', failing, 'last']);
});

test('each of very many failures is named, though not all keep their output', async () => {
  const output = `${'word '.repeat(200)}\n`.repeat(7);
  const { results, diagnostics } = await read(Array.from({ length: 2000 }, (_, n) => failedCase(`t${n}`, output)));
  expect(diagnostics.at(-1).message).toBe('Test "t1999" failed.');
  expect(results.reduce((sum, result) => sum + result.output.length, 0)).toBeLessThan(9_000_000);
});

test('past 5,000 failures, the rest share an error', async () => {
  const { diagnostics } = await read(Array.from({ length: 5020 }, (_, n) => failedCase(`t${n}`, '')));
  expect(diagnostics).toHaveLength(5001);
  expect(diagnostics.at(-1).message).toMatch(/^Tests "t5000", .* and 10 more failed too\.$/);
  expect(diagnostics.at(-1).tests).toHaveLength(20);
});

test('a file that ends early gives what it has, and a warning', async () => {
  const { briefs } = await read([failedCase('t', '')], '<testcase na');
  expect(briefs).toEqual([
    expect.stringContaining('Test "t" failed.'),
    expect.stringMatching(/^warning - Could not read all the test results/),
  ]);
});
