import type { Remark } from '../faults.js';
import { describePlace, type SourceFile } from '../files/source.js';
import { LIMITS } from '../limits.js';

interface Open {
  at: number;
  /** Of the line that it is on. */
  indent: number;
  /** Whether its first line of content is indented further. If not, the layout says nothing about it. */
  tidy?: boolean;
}

/**
 * A missing or surplus bracket makes a parser fail far from the slip, but the layout shows where it is. This finds the
 * first line up to `end` that is indented as if a bracket were closed, or the first bracket that closes one too early.
 */
export function findBracketSlip(file: SourceFile, end: number): Remark | undefined {
  const { text } = file;
  const open: Open[] = [];
  const suspects: { unclosed?: Remark; surplus?: Remark } = {};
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
      if (closes && indent > inner.indent) suspects.surplus ??= tooEarly(file, at, inner);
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
  return balance > 0 ? suspects.unclosed : balance < 0 ? suspects.surplus : undefined;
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

function describe(file: SourceFile, { at }: Open): string {
  return `the ${file.text.charAt(at)} on ${describePlace({ file, start: at, end: at }, file)}`;
}

function tooEarly(file: SourceFile, start: number, open: Open): Remark {
  const message = `this bracket closes ${describe(file, open)} too early: it is surplus, or an opening bracket is missing above it`;
  return { span: { file, start, end: start + 1 }, message };
}

function tooLate(file: SourceFile, start: number, open: Open): Remark {
  const message = `${describe(file, open)} should be closed by here: add ${file.text[open.at] === '{' ? '}' : ']'} before this line`;
  return { span: { file, start, end: start + 1 }, message };
}
