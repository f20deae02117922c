import type { Note, PresetError } from '../preset-diagnostics.js';
import type { SourceFile, Span } from '../files/source.js';
import { LIMITS } from '../limits.js';
import { describeSchema } from '../versions.js';

/** An error after which the rest of the file cannot be read with any confidence. */
export class JsonSyntaxError extends Error {
  constructor(
    readonly span: Span,
    message: string,
    readonly kind: 'structure' | 'text' | 'limit' = 'text',
  ) {
    super(message);
  }
}

const COMMENT = /(?:\/\/|#)[^\r\n]*|\/\*[^]*?(?:\*\/|$)/y;
const CONFLICT_MARKER = /(?<![^\r\n])([<|=>])\1{6}[^\r\n]*/y;
const CONFLICT_END = /^>{7}[^\r\n]*|$(?![^])/gm;
// eslint-disable-next-line no-control-regex -- These are the characters to find.
const INVISIBLE = /[\x00-\x08\v\f\x0e-\x1f\x7f\x85\xa0\u2000-\u200f\u2028-\u202f\u2060\u3000\ufeff]+/y;
const COMMENT_ERROR =
  'JSON has no comments, and CMake refuses them (all of them from 4.1 on). ' +
  `Remove this comment, or put its text in a "$comment" key, which needs ${describeSchema(10)}.`;

/** Moves through a file's text, and notes the errors that can be read past. */
export class Scanner {
  at = 0;
  readonly text: string;
  readonly errors: PresetError[] = [];
  sawConflict = false;
  private inConflict = false;

  constructor(readonly file: SourceFile) {
    this.text = file.text;
  }

  span(start: number, end = start + 1): Span {
    return { file: this.file, start, end };
  }

  error(span: Span, message: string, related?: Note[]): void {
    if (this.errors.length <= LIMITS.diagnostics) this.errors.push({ span, message, related });
  }

  /** Consumes what a sticky pattern matches here. */
  take(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.at);
    if (!pattern.test(this.text)) return undefined;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  /** The next character that is not white space, which is left in place. Empty at the end. */
  peekRaw(): string {
    let code = this.text.charCodeAt(this.at);
    while (code === 32 || code === 10 || code === 13 || code === 9) code = this.text.charCodeAt(++this.at);
    return this.text.charAt(this.at);
  }

  /** Like `peekRaw`, but reports and skips comments, conflict markers and invisible characters. */
  peek(): string {
    for (let afterComment = false; ;) {
      const next = this.peekRaw();
      if (next === '' || '"{}[],:'.includes(next)) return next;
      const start = this.at;
      if (this.take(COMMENT)) {
        const last = this.errors.at(-1);
        if (afterComment && last) last.span.end = this.at;
        else this.error(this.span(start, this.at), COMMENT_ERROR);
        afterComment = true;
        continue;
      }
      afterComment = false;
      if (this.take(CONFLICT_MARKER)) this.skipConflict(start, next);
      else if (this.take(INVISIBLE)) {
        const code = next.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
        this.error(this.span(start, this.at), `JSON does not allow the invisible character U+${code} here. Delete it.`);
      } else return next;
    }
  }

  /** Reads on with the first side of the conflict. */
  private skipConflict(start: number, marker: string): void {
    if (marker === '<' || !this.inConflict) {
      this.error(
        this.span(start, this.at),
        'This is a merge-conflict marker. Keep the lines that you want, and delete the <<<<<<<, ======= and >>>>>>> lines.',
      );
    }
    if (this.inConflict && (marker === '=' || marker === '|')) this.take(CONFLICT_END);
    this.inConflict = marker === '<';
    this.sawConflict = true;
  }
}
