import type { Note } from '../preset-diagnostics.js';
import { describeLocation, type SourceFile } from '../files/source.js';
import { LIMITS } from '../limits.js';

interface OpenBracket {
  at: number;
  /** Of the line that it is on. */
  indent: number;
  /** Whether its first line of content is indented further. If not, the layout says nothing about it. */
  tidy?: boolean;
}

/**
 * A missing or extra bracket makes a parser fail far from the mistake, but the layout shows where it is. This finds the
 * first line up to `end` that is indented as if a bracket were closed, or the first bracket that closes one too early.
 */
export function findBracketMismatch(file: SourceFile, end: number): Note | undefined {
  const { text } = file;
  const open: OpenBracket[] = [];
  const suspects: { unclosed?: Note; extra?: Note } = {};
  let balance = 0;
  let lineStart: number | undefined = 0;
  let indent = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '\n' || character === '\r') lineStart = at + 1;
    if (character <= ' ') continue;
    const closes = character === '}' || character === ']';
    const inner = open.at(-1);
    if (lineStart !== undefined) indent = at - lineStart;
    if (lineStart !== undefined && inner && character !== '/' && at <= end) {
      if (closes && indent > inner.indent) suspects.extra ??= tooEarly(file, at, inner);
      else if (closes ? indent < inner.indent : inner.tidy && indent <= inner.indent)
        suspects.unclosed ??= tooLate(file, at, inner);
      inner.tidy ??= indent > inner.indent;
    }
    lineStart = undefined;
    if (closes) {
      balance--;
      open.pop();
    } else if (character === '{' || character === '[') {
      if (++balance > LIMITS.nesting) return undefined;
      open.push({ at, indent });
    } else if (character === '"' || text.startsWith('//', at)) at = endOfText(text, at);
  }
  return balance > 0 ? suspects.unclosed : balance < 0 ? suspects.extra : undefined;
}

/** The last character of the string or comment that starts at `start`, looking no further than its line. */
function endOfText(text: string, start: number): number {
  const isString = text[start] === '"';
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '\n' || text[at] === '\r') return at - 1;
    if (isString && text[at] === '"') return at;
    if (isString && text[at] === '\\') at++;
  }
  return text.length;
}

function describe(file: SourceFile, { at }: OpenBracket): string {
  return `the ${file.text.charAt(at)} on ${describeLocation({ file, start: at, end: at }, file)}`;
}

function tooEarly(file: SourceFile, start: number, open: OpenBracket): Note {
  const message = `this bracket closes ${describe(file, open)} too early: it is one too many, or an opening bracket is missing above it`;
  return { span: { file, start, end: start + 1 }, message };
}

function tooLate(file: SourceFile, start: number, open: OpenBracket): Note {
  const message = `${describe(file, open)} should be closed by here: add ${file.text[open.at] === '{' ? '}' : ']'} before this line`;
  return { span: { file, start, end: start + 1 }, message };
}
