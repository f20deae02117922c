import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { decodeText } from '../../base/encoding.js';
import { abridged, blanked, escapeRegExp, oneLine } from '../text.js';
import type { ReportedDiagnostic } from './diagnostics.js';
import type { Mask } from './mask.js';
import type { ReportedLocation } from './locations.js';

/** A cut could split a secret that only the runner knows, so it is for the terminal alone. */
export type LongLine = 'cut' | 'omit';

/** A line of a file under its number, and a mark below the location. Empty if nothing may be shown. */
type SourceLines = (location: ReportedLocation, longLine: LongLine) => string[];

const MAX_FILE_BYTES = 16 * 1024 * 1024;
const MAX_LINE_LENGTH = 100_000;
const MAX_WIDTH = 200;
const CONTEXT_WIDTH = 50;

export function sourceReader(mask: Mask): SourceLines {
  let last: { file: string; lines: string[] } | undefined;
  return (location, longLine) => {
    const { realFile: file, line } = location;
    if (file === undefined || !line) return [];
    if (last?.file !== file) last = { file, lines: readLines(file) };
    const text = last.lines[line - 1];
    if (!text?.trim() || text.length > (longLine === 'omit' ? MAX_WIDTH : MAX_LINE_LENGTH)) return [];

    // Columns count the file's characters, and masking and spelling out controls both move them.
    const characters = Array.from(text);
    const shown = (count?: number): string => oneLine(mask(characters.slice(0, count).join('')));
    const whole = shown();
    const offset = (count: number): number => Math.min(shown(count).length, whole.length);
    const start = offset((location.column ?? 1) - 1);
    const end = (location.endLine ?? line) > line ? whole.length : offset(location.endColumn ?? 0);
    const [from, to] =
      whole.length > MAX_WIDTH ? [Math.max(0, start - CONTEXT_WIDTH), start + CONTEXT_WIDTH] : [0, whole.length];
    const lead = from > 0 ? '…' : '';
    const source = `${line} | ${lead}${whole.slice(from, to)}${to < whole.length ? '…' : ''}`;
    if (!location.column) return [source];
    const width = blanked(whole.slice(start, Math.min(end, to))).length;
    return [source, `${blanked(String(line))} | ${blanked(lead + whole.slice(from, start))}${'^'.padEnd(width, '~')}`];
  };
}

function readLines(file: string): string[] {
  try {
    const stats = statSync(file);
    if (!stats.isFile() || stats.size > MAX_FILE_BYTES) return [];
    const text = decodeText(readFileSync(file));
    // A NUL means a binary file or UTF-16, and either would be shown as noise.
    return text.includes('\0') ? [] : text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  } catch {
    return [];
  }
}

/** What the tool's own lines add to a diagnostic's location and message, in about `maxLength` characters. */
export function toolLines(
  { detail, message, location }: ReportedDiagnostic,
  root: string,
  maxLength: number,
): string[] {
  const extra = detail && beyondMessage(locationsFromRoot(detail, root), locationsFromRoot(message, root), location);
  return extra ? abridged(extra, maxLength) : [];
}

/** Shortens the `/checkout/src/a.c:12` in a tool's lines to `src/a.c:12`. Other paths may matter as they are. */
function locationsFromRoot(detail: string, root: string): string {
  const starts = new Set([path.join(root, path.sep), path.join(root, path.sep).replaceAll(path.sep, '/')]);
  const anyStart = [...starts].map(escapeRegExp).join('|');
  return detail.replace(new RegExp(`(?<=^|\\s)(?:${anyStart})(?=[^\\s:(]+[:(]\\d)`, 'g'), '');
}

/** A tool's lines without the first ones, if these only say the location and the message again. */
function beyondMessage(detail: string, message: string, location: ReportedLocation | undefined): string {
  const said = collapsed(message);
  const headline = collapsed(message.split('\n', 1).join(''));
  const isHeading = (line: string): boolean =>
    line.includes(headline) ? namesLocation(line, location) : line.startsWith('CMake ') && line.endsWith(':');

  const lines = detail.split('\n');
  if (!isHeading(collapsed(lines[0] ?? ''))) return collapsed(detail) === said ? '' : detail;
  // A compiler's one-line message is followed by the source, which it may well quote.
  const wraps = lines[0]?.startsWith('CMake ');
  const extra = lines.findIndex((line, index) => index > 0 && !(wraps && said.includes(collapsed(line))));
  return extra < 0 ? '' : lines.slice(extra).join('\n').trimEnd();
}

/** The related locations that an excerpt does not name already, as a tool's notes and call stacks do. */
export function relatedBeyond(
  { related }: ReportedDiagnostic,
  excerpt: readonly string[],
): ReportedDiagnostic['related'] {
  return related.filter(({ location }) => !excerpt.some((line) => namesLocation(line, location)));
}

function namesLocation(text: string, location: ReportedLocation | undefined): boolean {
  if (!location?.line) return false;
  const name = path.posix.basename(location.path);
  return [...text.matchAll(/[:(](\d+)/g)].some(({ index, 1: line }) => {
    const start = index - name.length;
    return (
      Number(line) === location.line &&
      start >= 0 &&
      text.startsWith(name, start) &&
      !/[\w.-]/.test(text.charAt(start - 1))
    );
  });
}

function collapsed(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
