import type { Remark } from '../faults.js';
import { describePlace, type SourceFile } from '../files/source.js';

/**
 * A missing or surplus bracket makes a parser fail far from the slip. The layout shows where it is: this finds the
 * first line before `end` that is indented as if the innermost open bracket were closed, or that closes one too early.
 */
export function findBracketSlip(file: SourceFile, end: number): Remark | undefined {
  const open: { at: number; indent: number; bracket: string }[] = [];
  let indent = 0;
  const tokens = /(?<=[\r\n]|^)([ \t]*)(?=[^ \t\r\n])|"|[{}[\]]|\/\/[^\r\n]*/g;
  for (let match; (match = tokens.exec(file.text)) && match.index <= end;) {
    const [token, leading] = match;
    const inner = open.at(-1);
    if (leading !== undefined) {
      indent = leading.length;
      const at = match.index + indent;
      const next = file.text.charAt(at);
      const closes = next === '}' || next === ']';
      if (inner && next !== '/' && (closes ? indent !== inner.indent : indent <= inner.indent && open.length > 1)) {
        const opener = `the ${inner.bracket} on ${describePlace({ file, start: inner.at, end: inner.at }, file)}`;
        const message =
          indent > inner.indent
            ? `this ${next} closes ${opener} too early: it is surplus, or an opening bracket is missing above it`
            : `${opener} should be closed by here: add ${inner.bracket === '{' ? '}' : ']'} before this line`;
        return { span: { file, start: at, end: at + 1 }, message };
      }
      // An empty match would be found again, so go on with the character after it.
      if (indent === 0) tokens.lastIndex = step(next, at);
    } else tokens.lastIndex = Math.max(tokens.lastIndex, step(token, match.index));
  }
  return undefined;

  function step(token: string, at: number): number {
    if (token === '{' || token === '[') open.push({ at, indent, bracket: token });
    else if (token === '}' || token === ']') open.pop();
    else if (token === '"') {
      for (at++; at < file.text.length && file.text[at] !== '"'; at++) if (file.text[at] === '\\') at++;
    }
    return at + 1;
  }
}
