import type { PresetDiagnostics } from '../preset-diagnostics.js';
import { describeLocation, type SourceFile, type Span } from '../files/source.js';
import { LIMITS, MEMORY_COST, type Budget } from '../limits.js';
import { findBracketMismatch } from './brackets.js';
import { keySpan, type JsonNode, type NodeOf } from './node.js';
import { Scanner, JsonSyntaxError } from './scanner.js';
import { readMisquoted, readString } from './strings.js';

// CMake's numbers are looser than JSON's: +6, 06, 6. and even a lone minus sign.
const NUMBER = /[-+\d]\d*(?:\.\d*)?(?:[eE][-+]?\d*)?(?![\w.+-])/y;
const BARE_KEY = /[\w$.-]+"?(?=\s*:)/y;
const BARE_VALUE = /(?:\$\w{0,6}\{[\w]*\}|[^\s,:"{}[\]/]|\/(?![/*])| (?=\w)){1,200}/y;

/** Says whether the value of a key at this depth is worth keeping. What is not is still checked. */
type KeyFilter = (depth: number, parentKey: string, key: string) => boolean;

/** Reads what CMake's JSON library reads, and reads past the common mistakes. Undefined if that fails. */
export function parseJson(
  file: SourceFile,
  diagnostics: PresetDiagnostics,
  memory: Budget<Span>,
  keeps: KeyFilter,
): JsonNode | undefined {
  const scanner = new Scanner(file);
  let root: JsonNode | undefined;
  let certainBefore = Infinity;
  try {
    root = new JsonParser(scanner, memory, keeps).document();
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    const mismatch = error.kind === 'structure' ? findBracketMismatch(file, error.span.start) : undefined;
    if (error.kind === 'limit') {
      if (!memory.exhausted) diagnostics.limit(error.span, error.message);
    } else if (mismatch && !scanner.sawConflict) {
      certainBefore = file.text.slice(0, mismatch.span.start).trimEnd().length;
      const failure = `The JSON breaks on ${describeLocation(error.span, file)}: ${error.message}`;
      diagnostics.error(
        mismatch.span,
        `The brackets do not pair up. Going by the indentation, ${mismatch.message}. ${failure}`,
        {
          related: [{ span: error.span, message: error.message }],
        },
      );
    } else if (!scanner.sawConflict) diagnostics.error(error.span, error.message);
  }
  for (const { span, message, related } of scanner.errors)
    if (span.end < certainBefore) diagnostics.error(span, message, { related });
  file.incomplete ||= scanner.sawConflict || !root;
  return root;
}

class JsonParser {
  private keeping = true;

  constructor(
    private readonly scanner: Scanner,
    private readonly memory: Budget<Span>,
    private readonly keeps: KeyFilter,
  ) {}

  document(): JsonNode {
    const { scanner } = this;
    const first = scanner.peek();
    if (first !== '{' && first !== '[') {
      const [at, problem] = first === '' ? [0, 'is empty'] : [scanner.at, 'does not start with {'];
      throw new JsonSyntaxError(
        scanner.span(at),
        `This file ${problem}. It must hold a JSON object such as {"version": 6}.`,
      );
    }
    const root = this.value(1, '');
    // CMake takes a zero byte for the end of the file.
    if (scanner.peekRaw() !== '\0' && scanner.peek() !== '') {
      const closed = describeLocation(scanner.span(root.end - 1), scanner.file);
      throw this.unexpected(`the end of the file, as the outermost bracket is closed on ${closed}`);
    }
    return root;
  }

  private value(depth: number, key: string): JsonNode {
    const { scanner } = this;
    const next = scanner.peek();
    const start = scanner.at;
    if (next === '"') return this.node('string', readString(scanner), start);
    if (next === '{' || next === '[') {
      if (depth > LIMITS.nesting) {
        throw new JsonSyntaxError(
          scanner.span(start),
          `The nesting here passes the limit of ${LIMITS.nesting} levels.`,
          'limit',
        );
      }
      return next === '{'
        ? this.node('object', this.members(depth, key), start)
        : this.node('array', this.items(depth), start);
    }
    const digits = scanner.take(NUMBER);
    const number = digits === '-' ? 0 : Number(digits);
    if (!Number.isNaN(number)) return this.node('number', number, start);
    scanner.at = start;
    const misquoted = readMisquoted(scanner);
    if (misquoted !== undefined) return this.node('string', misquoted, start);
    const word = scanner.take(BARE_VALUE);
    if (word === undefined) throw this.unexpected('a value');
    if (word === 'true' || word === 'false') return this.node('boolean', word === 'true', start);
    if (word === 'null') return this.node('null', null, start);
    const advice = /^(true|false|null)$/i.test(word) ? `Write ${word.toLowerCase()}.` : 'Put text in double quotes.';
    const message = `${scanner.file.quote(word)} without quotes is not a JSON value. ${advice}`;
    if (scanner.text[scanner.at] === '"') {
      throw new JsonSyntaxError(
        scanner.span(start, scanner.at + 1),
        'This string lacks its opening double quote. Add it.',
      );
    }
    scanner.error(scanner.span(start, scanner.at), message);
    return this.node('broken', null, start);
  }

  private node<Type extends JsonNode['type']>(type: Type, value: NodeOf<Type>['value'], start: number): JsonNode {
    const { file, at: end } = this.scanner;
    const node = { type, value, file, start, end, keyStart: start, keyEnd: end } as JsonNode;
    if (this.keeping) this.reserve(type === 'object' ? MEMORY_COST.object : MEMORY_COST.value, node);
    return node;
  }

  private reserve(bytes: number, node: JsonNode): void {
    if (!this.memory.spend(bytes, node)) throw new JsonSyntaxError(node, '', 'limit');
  }

  private items(depth: number): JsonNode[] {
    const items = [];
    for (let more = this.open(']'); more; more = this.separator(']', false)) {
      const item = this.value(depth + 1, '');
      if (this.keeping) items.push(item);
    }
    return items.slice(); // A grown array holds spare room.
  }

  private members(depth: number, parentKey: string): Map<string, JsonNode> {
    const { scanner, keeping } = this;
    const members = new Map<string, JsonNode>();
    let dropped: Map<string, number> | undefined;

    for (let more = this.open('}'); more;) {
      const keyStart = scanner.at;
      const key = this.key();
      const keyEnd = scanner.at;
      if (scanner.peek() !== ':') throw this.unexpected('a colon after the key');
      scanner.at++;
      this.keeping = keeping && this.keeps(depth, parentKey, key);
      const value = this.value(depth + 1, key);
      value.keyStart = keyStart;
      value.keyEnd = keyEnd;
      if (this.keeping) this.reserve(MEMORY_COST.member, value);
      const first = members.get(key)?.keyStart ?? dropped?.get(key);
      if (first !== undefined) {
        const where = describeLocation(scanner.span(first), scanner.file);
        scanner.error(
          keySpan(value),
          `The key ${scanner.file.quote(key)} is a duplicate: this object has it on ${where} too. Keep one.`,
          [{ span: scanner.span(first, first + keyEnd - keyStart), message: 'The first one.' }],
        );
        // The presets of a second list are lost.
        scanner.file.incomplete ||= depth === 1;
      } else if (this.keeping) members.set(key, value);
      else (dropped ??= new Map()).set(key, keyStart);
      // By an accident in CMake, a trailing comma may follow a member whose key is empty.
      more = this.separator('}', key === '');
    }
    this.keeping = keeping;
    return members;
  }

  private key(): string {
    const { scanner } = this;
    const start = scanner.at;
    if (scanner.text[start] === '"') return readString(scanner);
    const misquoted = readMisquoted(scanner);
    if (misquoted !== undefined) return misquoted;
    const word = scanner.take(BARE_KEY)?.replace('"', '');
    if (word === undefined) throw this.unexpected('a key in double quotes');
    scanner.error(scanner.span(start, scanner.at), `A key needs double quotes. Write ${scanner.file.quote(word)}.`);
    return word;
  }

  /** Passes an opening bracket, and says whether an entry follows. */
  private open(closer: string): boolean {
    this.scanner.at++;
    return !this.close(closer);
  }

  private close(closer: string): boolean {
    const closes = this.scanner.peek() === closer;
    if (closes) this.scanner.at++;
    return closes;
  }

  /** Passes what follows an entry, and says whether another one does. */
  private separator(closer: string, mayTrail: boolean): boolean {
    const { scanner } = this;
    const last = scanner.at - 1;
    if (this.close(closer)) return false;
    const next = scanner.peek();
    if (next !== ',') {
      if (next !== '"' && (closer === '}' || next !== '{')) throw this.unexpected(`a comma or ${closer}`);
      scanner.error(scanner.span(last), 'A comma is missing after this value. Add one before the next entry.');
      return true;
    }
    const comma = scanner.at++;
    while (scanner.peek() === ',') scanner.error(scanner.span(scanner.at++), 'This comma follows another. Remove it.');
    if (!this.close(closer)) return true;
    if (!mayTrail) {
      scanner.error(
        scanner.span(comma),
        `JSON does not allow a trailing comma. Remove this comma, the last before ${closer}.`,
      );
    }
    return false;
  }

  private unexpected(expected: string): JsonSyntaxError {
    const { scanner } = this;
    const code = scanner.text.codePointAt(scanner.at);
    const found = code === undefined ? 'the file ends' : `found ${scanner.file.quote(String.fromCodePoint(code))}`;
    const at = code === undefined ? scanner.text.trimEnd().length - 1 : scanner.at;
    return new JsonSyntaxError(scanner.span(at), `Expected ${expected}, but ${found}.`, 'structure');
  }
}
