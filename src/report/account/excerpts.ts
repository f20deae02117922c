import { readFileSync, statSync } from 'node:fs';
import { blanked, oneLine } from '../text.js';
import type { Mask } from './mask.js';
import type { Spot } from './places.js';

/** A cut could split a secret that only the runner knows, so it is for the terminal alone. */
export type LongLine = 'cut' | 'omit';

/** A line of a file under its number, and a mark below the place. Empty where nothing may be shown. */
type Excerpt = (spot: Spot, longLine: LongLine) => string[];

const LARGEST_FILE = 16 * 1024 * 1024;
const LONGEST_LINE = 100_000;
const WIDEST = 200;
const AROUND = 50;

export function excerpter(mask: Mask): Excerpt {
  let last: { file: string; lines: string[] } | undefined;
  return (spot, longLine) => {
    const { realFile: file, line } = spot;
    if (file === undefined || !line) return [];
    if (last?.file !== file) last = { file, lines: readLines(file) };
    const text = last.lines[line - 1];
    if (!text?.trim() || text.length > (longLine === 'omit' ? WIDEST : LONGEST_LINE)) return [];

    // Columns count the file's characters, and masking and spelling out controls both move them.
    const characters = Array.from(text);
    const shown = (count?: number): string => oneLine(mask(characters.slice(0, count).join('')));
    const whole = shown();
    const offset = (count: number): number => Math.min(shown(count).length, whole.length);
    const start = offset((spot.column ?? 1) - 1);
    const end = (spot.endLine ?? line) > line ? whole.length : offset(spot.endColumn ?? 0);
    const [from, to] = whole.length > WIDEST ? [Math.max(0, start - AROUND), start + AROUND] : [0, whole.length];
    const lead = from > 0 ? '…' : '';
    const source = `${line} | ${lead}${whole.slice(from, to)}${to < whole.length ? '…' : ''}`;
    if (!spot.column) return [source];
    const width = blanked(whole.slice(start, Math.min(end, to))).length;
    return [source, `${blanked(String(line))} | ${blanked(lead + whole.slice(from, start))}${'^'.padEnd(width, '~')}`];
  };
}

function readLines(file: string): string[] {
  try {
    const stats = statSync(file);
    if (!stats.isFile() || stats.size > LARGEST_FILE) return [];
    const text = readFileSync(file, 'utf8');
    // A NUL means a binary file or UTF-16, and either would be shown as noise.
    return text.includes('\0') ? [] : text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  } catch {
    return [];
  }
}
