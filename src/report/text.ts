/* eslint-disable no-control-regex -- control characters are the subject here */
import { counted } from '../base/quantities.js';

const COLOUR_CODE = /\x1b\[[\d;]*[mK]/g;
const LINE_END = /\r\n?|\n/;
/** Controls other than the tab, Unicode's own line ends, and the marks that turn text round. */
const CONTROL = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/gu;

export function withoutColour(text: string): string {
  return text.replace(COLOUR_CODE, '');
}

/** Spells out whatever could move a cursor or end the line. */
export function oneLine(text: string): string {
  return text.replace(CONTROL, (character) => JSON.stringify(character).match(/\\\w+/)?.[0] ?? codeOf(character));
}

function codeOf(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** The lines of a text, each safe to print. A lone CR ends a line, as it does for the runner. */
export function linesOf(text: string): string[] {
  return text.split(LINE_END).map(oneLine);
}

/** A space for each cell that `text` fills in a terminal. Tabs stay, so that they line up. */
export function blanked(text: string): string {
  return text.replace(/\p{M}/gu, '').replace(WIDE, '  ').replace(/[^\t]/gu, ' ');
}

/**
 * The start of a message in at most `maxLength` characters. Part of a secret would escape the runner's masking, so this
 * cuts at a line's end, or between words if the first line alone is too long.
 */
export function shortened(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  const start = text.slice(0, maxLength - 1);
  const lineEnd = start.lastIndexOf('\n');
  return lineEnd > 0 ? `${start.slice(0, lineEnd)}\n…` : `${start.slice(0, start.lastIndexOf(' ') + 1)}…`;
}

/** The start of a message, with its lines joined. */
export function inOneLine(message: string, maxLength: number): string {
  const lines = message
    .split(LINE_END)
    .map((line) => oneLine(line.trim()))
    .filter(Boolean);
  return shortened(lines.join('\n'), maxLength).replaceAll('\n', ' ');
}

/** A regular expression for just this text, in JavaScript's dialect and in CMake's. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

const MIN_CLIPPED_LINES = 4;

/** About `maxLines` lines: most from the start, where a tool says the cause, and some from the end, where it stopped. */
export function clipped(lines: readonly string[], maxLines: number): string[] {
  const kept = Math.max(MIN_CLIPPED_LINES, maxLines);
  if (lines.length <= kept + 1) return [...lines];
  const tail = Math.floor(kept / 3);
  return [...lines.slice(0, kept - tail), '[…]', ...lines.slice(-tail)];
}

const MAX_LINE_LENGTH = 4000;

/** Whole lines from the start and the end of an output, in about `maxLength` characters, with a note of the gap. */
export function abridged(output: string, maxLength: number): string[] {
  const longest = Math.min(MAX_LINE_LENGTH, maxLength / 2);
  const lines = linesOf(output.trimEnd()).map((line) =>
    line.length > longest ? `[a line of ${line.length} characters left out]` : line,
  );
  const head = countFitting(lines, maxLength / 2);
  const tail = countFitting(lines.slice(head).reverse(), maxLength / 2);
  const gap = lines.length - head - tail;
  if (gap === 0) return lines;
  return [...lines.slice(0, head), `[${counted(gap, 'line')} left out]`, ...lines.slice(head + gap)];
}

function countFitting(lines: readonly string[], room: number): number {
  let used = 0;
  const first = lines.findIndex((line) => (used += line.length + 1) > room + 1);
  return first < 0 ? lines.length : first;
}

/** A very long cell would push every other row off the screen, so it alone sticks out. */
const MAX_COLUMN_WIDTH = 60;

/** Pads the cells of each column to one width. `paint` colours a cell once it has been measured. */
export function aligned(
  rows: readonly (readonly string[])[],
  paint: (cell: string, column: number, row: number) => string = (cell) => cell,
): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach(
      (cell, column) => (widths[column] = Math.max(widths[column] ?? 0, Math.min(MAX_COLUMN_WIDTH, widthOf(cell)))),
    );
  }
  const pad = (cell: string, column: number): string => ' '.repeat(Math.max(0, (widths[column] ?? 0) - widthOf(cell)));
  return rows.map((cells, row) =>
    cells
      .flatMap((cell, column) => (widths[column] ? [paint(cell, column, row) + pad(cell, column)] : []))
      .join('  ')
      .trimEnd(),
  );
}

function widthOf(cell: string): number {
  return blanked(cell).length;
}
