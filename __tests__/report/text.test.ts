import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { duration, number, size } from '../../src/base/quantities.js';
import { abridged, linesOf, shortened } from '../../src/report/text.js';

test('control characters are spelt out, and every kind of line end splits', () => {
  expect(linesOf('a\x1b[2J\x07\tb\rc\r\nd\ne\u2028\u202e\x9b')).toEqual([
    'a\\u001b[2J\\u0007\tb',
    'c',
    'd',
    'e\\u2028\\u202e\\u009b',
  ]);
});

test('a message is cut at the end of a line, else between words, and never inside a word', () => {
  expect(shortened('one two\nthree four', 15)).toBe('one two\n…');
  expect(shortened('one two three', 10)).toBe('one two …');
  expect(shortened('abcdefghijklmnop', 10)).toBe('…');
  expect(shortened('just fits', 9)).toBe('just fits');
});

test('a long output keeps whole lines from both ends and counts the rest', () => {
  const lines = Array.from({ length: 100 }, (_, n) => `line ${String(n).padStart(2, '0')}`);
  expect(abridged(lines.join('\n'), 32)).toEqual(['line 00', 'line 01', '[96 lines left out]', 'line 98', 'line 99']);
  expect(abridged(`a\n${'x'.repeat(5000)}\nb\n`, 8000)).toEqual(['a', '[a line of 5000 characters left out]', 'b']);
});

test('no cut is longer than it may be', () => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', '\n', '😀'), maxLength: 300, size: 'max' });
  fc.assert(
    fc.property(text, fc.integer({ min: 2, max: 200 }), (whole, most) => shortened(whole, most).length <= most),
    { seed: 1 },
  );
});

test.each([
  [duration(0.004), '0.00 s'],
  [duration(0.996), '1.0 s'],
  [duration(59.96), '1 min 0 s'],
  [duration(119.7), '2 min 0 s'],
  [duration(7199), '2 h 0 min'],
  [size(1023), '1023 B'],
  [size(1536), '1.5 KiB'],
  [size(5 * 2 ** 40), '5120.0 GiB'],
  [number(1234567), '1,234,567'],
])('%s is written as %s', (written, expected) => {
  expect(written).toBe(expected);
});
