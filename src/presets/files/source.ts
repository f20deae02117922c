import type { Location } from '../../base/diagnostic.js';
import type { LegacyEncoding } from '../../base/encoding.js';
import { NEWEST_SCHEMA } from '../versions.js';

const MAX_QUOTE_LENGTH = 120;

/** A stretch of a file's text. `end` is exclusive. */
export interface Span {
  file: SourceFile;
  start: number;
  end: number;
}

export interface FileIdentity {
  /** Absolute and normalised. */
  path: string;
  /** What messages call it. */
  name: string;
  /** `${fileDir}`, which CMake does not normalise. */
  folder: string;
  /** Outside the checkout, so its text may be private. */
  outside: boolean;
}

/** A presets file, and what is known of it so far. */
export class SourceFile implements FileIdentity {
  readonly path: string;
  readonly name: string;
  readonly folder: string;
  readonly outside: boolean;
  /** Absent if the file gives no usable one. Then nothing is held against its version. */
  version?: { value: number; span: Span };
  readonly includes = new Set<SourceFile>();
  /** It is not UTF-8, so what it says beyond ASCII is a guess. */
  legacyEncoding?: LegacyEncoding;
  /** What it includes depends on `${hostSystemName}`. */
  includesByHost = false;
  /** Part of it, or a file that it includes, could not be read: a preset that seems to be missing may be there. */
  incomplete = false;
  private index?: { lineStarts: Uint32Array; pairs: Uint32Array };

  constructor(
    identity: FileIdentity,
    readonly text: string,
  ) {
    ({ path: this.path, name: this.name, folder: this.folder, outside: this.outside } = identity);
  }

  get schema(): number {
    return this.version?.value ?? NEWEST_SCHEMA;
  }

  get isNewer(): boolean {
    return this.schema > NEWEST_SCHEMA;
  }

  /** Every piece of the file's text gets into a message through here. */
  quote(text: string): string {
    return this.outside ? '"..."' : quote(text);
  }

  /** Columns count characters, so a tab or an emoji is one. */
  position(offset: number): { line: number; column: number } {
    const { lineStarts, pairs } = (this.index ??= {
      lineStarts: endsOf(this.text, /\r\n?|\n/g),
      pairs: endsOf(this.text, /[\ud800-\udbff](?=[\udc00-\udfff])/g),
    });
    const above = countUpTo(lineStarts, offset);
    const lineStart = lineStarts[above - 1] ?? 0;
    return { line: above + 1, column: offset - lineStart + 1 - countUpTo(pairs, offset) + countUpTo(pairs, lineStart) };
  }
}

function endsOf(text: string, pattern: RegExp): Uint32Array {
  let count = 0;
  while (pattern.test(text)) count++;
  return new Uint32Array(count).map(() => (pattern.test(text) ? pattern.lastIndex : 0));
}

function countUpTo(sorted: Uint32Array, max: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? 0) <= max) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** As JSON spells it, cut short where it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}...` : text);
}

export function locationOf({ file, start, end }: Span): Location {
  const { line, column } = file.position(start);
  const last = file.position(Math.max(start, end - 1));
  return { file: file.path, line, column, endLine: last.line, endColumn: last.column };
}

/** `line 12`, with the file's name if that is not `from`. */
export function describeLocation({ file, start }: Span, from: SourceFile): string {
  return `line ${file.position(start).line}${file === from ? '' : ` of ${file.name}`}`;
}
