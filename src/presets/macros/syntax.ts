import type { Span } from '../files/source.js';
import type { JsonString } from '../json/node.js';

export interface Macro {
  namespace: '' | 'env' | 'penv' | 'vendor';
  name: string;
  closed: boolean;
  /** As written, and where in the string. */
  text: string;
  offset: number;
}

// CMake takes the character that rules out a namespace for plain text, even a dollar sign. Hence the second half.
const MACRO = /\$(?:(env|penv|vendor|)\{([^}]*)(\}?)|(?:env|en|e|penv|pen|pe|p|vendor|vendo|vend|ven|ve|v|)\$)/g;

/** The plain text and the macros of a string, in order. */
export function splitMacros(text: string): (string | Macro)[] {
  const parts: (string | Macro)[] = [];
  let end = (MACRO.lastIndex = 0);
  for (let match; (match = MACRO.exec(text));) {
    const [written, namespace, name = '', brace] = match;
    if (namespace === undefined) continue;
    if (match.index > end) parts.push(text.slice(end, match.index));
    parts.push({
      namespace: namespace as Macro['namespace'],
      name,
      closed: brace === '}',
      text: written,
      offset: match.index,
    });
    end = MACRO.lastIndex;
  }
  if (end < text.length) parts.push(text.slice(end));
  return parts;
}

export function macrosIn(text: string): Macro[] {
  return splitMacros(text).filter((part) => typeof part !== 'string');
}

/** Where a macro is in the file, given that an escape takes more room there than in the string. */
export function spanOf(node: JsonString, { offset, text }: Macro): Span {
  const { file } = node;
  if (node.end - node.start === node.value.length + 2) {
    return { file, start: node.start + 1 + offset, end: node.start + 1 + offset + text.length };
  }
  const advance = (from: number, characters: number): number => {
    let at = from;
    for (let left = characters; left > 0 && at < node.end - 1; left--) {
      at += file.text[at] !== '\\' ? 1 : file.text[at + 1] === 'u' ? 6 : 2;
    }
    return Math.min(at, node.end - 1);
  };
  const start = advance(node.start + 1, offset);
  return { file, start, end: advance(start, text.length) };
}
