import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { withoutDuplicates, rankDiagnostics } from '../../src/diagnostics/rank.js';
import { OutputScanner } from '../../src/diagnostics/scanner.js';
import { briefs, FOLDERS, sampleOf, scan } from './scan.js';

const ERROR = '/repo/late.c:1:1: error: late\n';

describe('streaming', () => {
  const text = ['gcc-colour', 'lld', 'nvcc'].map(sampleOf).join('').replaceAll('\n', '\r\n');

  test('the cuts between chunks make no difference', () => {
    const [bytes, whole] = [Buffer.from(text), scan(text)];
    const property = fc.property(fc.integer({ min: 1, max: 300 }), (size) => {
      const scanner = new OutputScanner(FOLDERS, 'build');
      for (let at = 0; at < bytes.length; at += size) scanner.write(bytes.subarray(at, at + size), 'stdout');
      expect(scanner.end()).toEqual(whole);
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  test('no jumble of real lines throws, or gives an empty message', () => {
    const line = fc
      .tuple(fc.constantFrom(...text.split('\n')), fc.nat(40))
      .map(([one, cut]) => one.slice(cut > 20 ? 0 : cut));
    const property = fc.property(fc.array(line, { maxLength: 60 }), (lines) => {
      expect(scan(lines.join('\n')).diagnostics.filter(({ message }) => message === '')).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test('the two streams are split apart', () => {
    const scanner = new OutputScanner(FOLDERS, 'build');
    scanner.write(Buffer.from('/repo/a.c:1:1: err'), 'stderr');
    scanner.write(Buffer.from('chatter\n'), 'stdout');
    scanner.write(Buffer.from('or: whole'), 'stderr');
    expect(scanner.end().diagnostics).toMatchObject([{ message: 'whole' }]);
  });

  test('an endless line is cut between words, and what follows is read', () => {
    const scanner = new OutputScanner(FOLDERS, 'build');
    for (let n = 0; n < 100; n++) scanner.write(Buffer.from('secret-word '.repeat(5000)), 'stdout');
    scanner.write(Buffer.from(`\r${ERROR}`), 'stdout');
    const { diagnostics, tail } = scanner.end();
    expect(diagnostics).toMatchObject([{ message: 'late' }]);
    expect(new Set(tail.split('\n')[0].trim().split(' '))).toEqual(new Set(['secret-word', '…']));
  });

  test.each([
    ['warnings', (n) => `/repo/a.c:${n}:1: warning: w\n`],
    ["a dependency's errors", (n) => `/repo/third_party/a.c:${n}:1: error: e\n`],
  ])('a flood of %s does not push out a late error', (_name, line) => {
    const { diagnostics, omitted } = scan(Array.from({ length: 12_000 }, (_, n) => line(n + 1)).join('') + ERROR);
    expect(diagnostics.at(-1).message).toBe('late');
    expect([diagnostics.length, omitted]).toEqual([10_001, 2000]);
  });
});

describe('what only looks like a diagnostic', () => {
  test.each([
    'error: something',
    'Warning: tool is old',
    '12:30:45: error: retrying',
    '-- a.c:1:2: error: expected',
    '  puts("a.c:1:2: error: x");',
    'cc -Werror -c error.c',
    'Hello world: error: no',
    'Finished build: 0 errors',
    'make: Warning: File has modification time in the future',
    'make: [Makefile:3: all] Error 1 (ignored)',
  ])('%s', (line) => {
    expect(briefs(line)).toEqual([]);
  });

  test('but not that of a failed MSBuild, which ran Ninja on the way', () => {
    expect(briefs('[1/1] Linking x\n/repo/a.c(1): error C2065: no [/repo/build/a.vcxproj]')).toEqual([
      'error a.c:1 no',
    ]);
  });

  test.each(['configure', 'test'])('standard output of the %s step', (step) => {
    expect(briefs(`${sampleOf('gcc')}CMake Error: no\n`, { step, stream: 'stdout' })).toEqual([]);
  });
});

test("a warning is one, whichever quotes the compiler's locale has", () => {
  const [first, second, again] = ['‘x’', 'y', "'x'"].map((message) => ({ severity: 'warning', message }));
  expect(withoutDuplicates([first, second, again])).toEqual([first, second]);
});

test("ranking puts the project's files and the causes first", () => {
  const at = (file, rest = {}) => ({
    severity: 'error',
    tool: 'compiler',
    message: '',
    location: file && { file },
    ...rest,
  });
  const ranked = [
    at('/repo/z.c'),
    at(undefined),
    at('/repo/third_party/a.c'),
    at('/repo/build/_deps/x-src/a.c'),
    at('/usr/include/a.h'),
    at('/repo/a.c', { consequence: true }),
    at('/repo/a.c', { severity: 'warning' }),
  ];
  expect(rankDiagnostics(ranked.toReversed(), FOLDERS)).toEqual(ranked);
});
