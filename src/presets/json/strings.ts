import { JsonSyntaxError, type Scanner } from './scanner.js';

const ESCAPE = /\\(?:u[dD][89abAB][\da-fA-F]{2}\\u[\da-fA-F]{4}|u(?![dD][89abAB])[\da-fA-F]{4}|["\\/bfnrt]|([^]))/g;
const ESCAPED: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };
const BATCH = 4096;
const OTHER_QUOTES = /'[^'\r\n]*'|[“”„‘’][^“”‘’"\r\n]*[“”‘’"]/y;
const MAY_FOLLOW = /[ \t]*(?:[,:\]}/#\r\n]|$)|[ \t]+["{[]|[^ -~]/y;

/** Reads the string that starts here. As in CMake, it may hold raw tabs and line breaks. */
export function readString(scanner: Scanner): string {
  const { text, at: start } = scanner;
  let end = start + 1;
  let escapes = false;
  for (let code = text.charCodeAt(end); code !== 34 && end < text.length; code = text.charCodeAt(++end)) {
    if (code === 92) [escapes, end] = [true, end + 1];
  }
  const raw = text.slice(start + 1, end);
  scanner.at = MAY_FOLLOW.lastIndex = end + 1;
  if (end >= text.length || !MAY_FOLLOW.test(text)) throw badEnd(scanner, start, raw);
  return escapes ? unescape(scanner, start + 1, raw) : raw;
}

function badEnd(scanner: Scanner, start: number, raw: string): JsonSyntaxError {
  const lineEnd = raw.search(/[\r\n]/);
  if (lineEnd < 0 && scanner.at <= scanner.text.length) {
    return new JsonSyntaxError(
      scanner.span(start, scanner.at),
      'This string ends at its second double quote, but more text follows. ' +
        'Add the missing quote, comma or colon. A quote inside a string is written \\".',
    );
  }
  const line = lineEnd < 0 ? raw : raw.slice(0, lineEnd);
  const advice = /\\"[\s,]*$/.test(line.slice(-20))
    ? 'The backslash before its last quote escapes that quote: write \\\\ or use forward slashes.'
    : 'Add the closing double quote.';
  return new JsonSyntaxError(scanner.span(start, start + 1 + line.length), `This string is not closed. ${advice}`);
}

function unescape(scanner: Scanner, start: number, raw: string): string {
  // Joined in batches: `replace` would hold every match of a long string at once.
  let text = '';
  let batch: string[] = [];
  let end = (ESCAPE.lastIndex = 0);
  let unknownAt: number | undefined;
  for (let match; (match = ESCAPE.exec(raw)); end = ESCAPE.lastIndex) {
    const [escape, unknown] = match;
    if (unknown !== undefined) unknownAt ??= start + match.index;
    batch.push(raw.slice(end, match.index), unknown === undefined ? meaningOf(escape) : escape);
    if (batch.length >= BATCH) [text, batch] = [text + batch.join(''), []];
  }
  if (unknownAt !== undefined) {
    scanner.error(
      scanner.span(unknownAt, unknownAt + 2),
      'This backslash starts no valid JSON escape. Write each backslash of the string as \\\\, or use forward slashes in a path.',
    );
  }
  return text + batch.join('') + raw.slice(end);
}

function meaningOf(escape: string): string {
  const letter = escape.charAt(1);
  if (letter !== 'u') return ESCAPED[letter] ?? letter;
  const first = parseInt(escape.slice(2, 6), 16);
  if (escape.length === 6) return String.fromCharCode(first);
  return String.fromCharCode(first, 0xdc00 | (parseInt(escape.slice(8), 16) & 0x3ff));
}

/** Reports and reads a string in single or typographic quotes, if one starts here. */
export function readMisquoted(scanner: Scanner): string | undefined {
  const start = scanner.at;
  const quoted = scanner.take(OTHER_QUOTES);
  if (quoted === undefined) return undefined;
  const kind = quoted.startsWith("'") ? 'single' : 'typographic';
  scanner.error(scanner.span(start, scanner.at), `JSON does not allow ${kind} quotes. Use plain double quotes (").`);
  return quoted.slice(1, -1);
}
