import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import type { Diagnostic } from '../../src/base/diagnostic.js';
import { reportOf } from '../../src/report/content/index.js';
import { IN_COLOUR, NO_COLOUR, wantsColour } from '../../src/report/colour.js';
import { plainDiagnostics } from '../../src/report/plain.js';
import { at, checkout, error, failedBuild, folderWith, testWithLinks } from './samples.js';

function print(root: string, diagnostic: Diagnostic, env = {}, paint = NO_COLOUR) {
  return plainDiagnostics(reportOf(failedBuild(root, [diagnostic]), env), 'terminal', paint);
}

test('a diagnostic reads like a compiler’s, with its stretch marked and its other places as notes', () => {
  const root = checkout({ 'a.json': '{\r\n\t"漢é": "bsae"\r\n}' });
  const related = [{ ...at(root, 'a.json', 1, 1), message: 'begun here' }];
  expect(print(root, error('no such', { ...at(root, 'a.json', 2, 8, { endColumn: 13 }), related }))).toEqual([
    'a.json:2:8: error: no such',
    '  2 | \t"漢é": "bsae"',
    '    | \t       ^~~~~~',
    'a.json:1:1: note: begun here',
  ]);
});

test("a note among a tool's own lines is not printed again", () => {
  const root = checkout({ 'a.c': 'x' });
  const related = [{ ...at(root, 'a.c', 1, 1), message: 'declared here' }];
  const lines = print(
    root,
    error('no y', { ...at(root, 'a.c', 1, 1), detail: 'a.c:1:1: note: declared here', related }),
  );
  expect(lines.filter((line) => line.includes('declared here'))).toHaveLength(1);
});

test('a byte order mark does not shift the mark', () => {
  const root = checkout({ 'a.json': '\ufeff{x}' });
  expect(print(root, error('bad', at(root, 'a.json', 1, 2))).slice(1)).toEqual(['  1 | {x}', '    |  ^']);
});

test('an emoji is one column and two cells', () => {
  const root = checkout({ 'a.json': '😀😀x' });
  expect(print(root, error('bad', at(root, 'a.json', 1, 3))).slice(1)).toEqual(['  1 | 😀😀x', '    |     ^']);
});

describe("a tool's own lines", () => {
  const root = checkout({ 'a.c': 'x = y;' });
  const shown = (message: string, detail: string) =>
    print(root, error(message, { ...at(root, 'a.c', 1), detail })).slice(1);

  test('do not repeat the message, and have paths from the root', () => {
    const detail = `${root}/a.c:1:5: error: no y\n y\n${root}/b.h:2: note: -I${root}/c:1 in ${root}/data`;
    const slashed = (text: string) => text.replaceAll(`${root}/`, root + path.sep);
    expect(shown('no y', slashed(detail))).toEqual(['   y', slashed(`  b.h:2: note: -I${root}/c:1 in ${root}/data`)]);
  });

  test('give way to an excerpt where they add nothing', () => {
    expect(shown('no y', 'a.c(1): error C2065: no y')).toEqual(['  1 | x = y;']);
    expect(shown('one two', 'CMake Error at a.c:1 (message):\n  one\n  two\n\n')).toEqual(['  1 | x = y;']);
  });

  test('stay whole where the message is only a part of them', () => {
    expect(shown('no y', 'In function f:\na.c:1: no y')).toEqual(['  In function f:', '  a.c:1: no y']);
  });
});

test("a step's diagnostics are bounded, since its output has them, and all others are printed", () => {
  const diagnostics = (tool: string) => Array.from({ length: 300 }, (_, n) => error(`${tool} ${n}`));
  const report = reportOf({ ...failedBuild(checkout(), diagnostics('step')), diagnostics: diagnostics('presets') }, {});
  const lines = plainDiagnostics(report, 'log');
  expect(lines).toHaveLength(351);
  expect(lines.slice(-2)).toEqual(['error: step 49', '... and 250 more, which the JSON report has.']);
});

test("a terminal gets a step's first three errors in a few lines each, and the next in one", () => {
  const detail = Array.from({ length: 100 }, (_, n) => `frame ${n}`).join('\n');
  const errors = Array.from({ length: 200 }, (_, n) => error(`bad ${n}\n  value`, { detail }));
  const lines = plainDiagnostics(reportOf(failedBuild(checkout(), errors), {}), 'terminal');
  expect(lines.slice(9, 16)).toEqual([
    '  frame 7',
    '  […]',
    ...[96, 97, 98, 99].map((n) => `  frame ${n}`),
    'error: bad 1',
  ]);
  expect(lines.slice(-2)).toEqual(['error: bad 9 value', '... and 190 more, which the JSON report has.']);
  expect(lines).toHaveLength(3 * 15 + 7 + 1);
});

test('a very long line is shown around the place', () => {
  const root = checkout({ 'a.json': `${'a'.repeat(5000)}!${'b'.repeat(5000)}` });
  const [, source, mark] = print(root, error('bad', at(root, 'a.json', 1, 5001)));
  expect(source.length).toBeLessThan(120);
  expect(source.indexOf('!')).toBe(mark.indexOf('^'));
});

test('a secret in the line is masked, and the mark still points at the place', () => {
  const root = checkout({ 'a.json': '"hunter22-hunter22" !' });
  const lines = print(root, error('bad', at(root, 'a.json', 1, 21)), { MY_TOKEN: 'hunter22-hunter22' });
  expect(lines.slice(1)).toEqual(['  1 | "***" !', '    |       ^']);
});

test('no line is shown from outside the checkout, from the build folder, from Git’s files or from a binary', () => {
  const outside = folderWith({ 'private.txt': 'private' });
  const root = checkout({ '.git/config': 'private', 'out/made.h': 'private', wide: Buffer.from('private', 'utf16le') });
  const direct = path.relative(root, path.join(outside, 'private.txt'));
  for (const file of [direct, '.git/config', 'out/made.h', 'wide', 'missing', '.']) {
    expect(print(root, error('bad', at(root, file, 1, 1)))).toHaveLength(1);
  }
});

testWithLinks('nor is a line shown through a link that leaves the checkout', () => {
  const root = checkout();
  symlinkSync(folderWith({ 'private.txt': 'private' }), path.join(root, 'link'), 'junction');
  expect(print(root, error('bad', at(root, 'link/private.txt', 1, 1)))).toHaveLength(1);
});

test('control characters in a path, a message and a line are harmless', () => {
  const root = checkout({ 'a.c': 'x\x1b]0;title\x07' });
  const related = [{ ...at(root, 'b\nc', 1), message: '\b' }];
  expect(print(root, error('\x1b[2Jgone\rover', { ...at(root, 'a.c', 1), related }))).toEqual([
    'a.c:1: error: \\u001b[2Jgone',
    '  over',
    '  1 | x\\u001b]0;title\\u0007',
    'b\\nc:1: note: \\b',
  ]);
});

test('colour is for a terminal that has not refused it', () => {
  expect(print(checkout(), error('bad'), {}, IN_COLOUR)).toEqual(['\x1b[31merror:\x1b[39m bad']);
  expect(wantsColour({ isTTY: true }, {})).toBe(true);
  expect(wantsColour({ isTTY: true }, { NO_COLOR: '' })).toBe(true);
  expect(wantsColour({ isTTY: true }, { NO_COLOR: '1' })).toBe(false);
  expect(wantsColour({ isTTY: true }, { TERM: 'dumb' })).toBe(false);
  expect(wantsColour({}, {})).toBe(false);
});
