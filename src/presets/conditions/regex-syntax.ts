/** A regular expression of CMake's, which works on bytes. */
export type Pattern =
  | { kind: 'byte'; accepts: (byte: number) => boolean }
  | { kind: 'start' | 'end' }
  | { kind: 'sequence' | 'choice'; parts: Pattern[] }
  | { kind: '*' | '+' | '?'; part: Pattern };

/** Its message completes "The regular expression is invalid: ...". */
export class RegexError extends Error {}

const MAX_GROUPS = 31;
/** CMake refuses a pattern whose compiled form has this many bytes. */
const COMPILED_SIZE_LIMIT = 65_535;
const NODE_SIZE = 3;
const SPECIAL = '^$.[()|?+*\\';

/** UTF-8 with a character for each byte, up to the first zero, where a C string ends. */
export function toBytes(text: string): string {
  return Buffer.from(text).toString('latin1').split('\0', 1).join('');
}

/** Accepts exactly what CMake accepts, and otherwise throws a `RegexError`. */
export function parseRegex(source: string): Pattern {
  return new RegexParser(toBytes(source)).whole();
}

function mayBeEmpty(pattern: Pattern): boolean {
  switch (pattern.kind) {
    case 'sequence':
      return pattern.parts.every(mayBeEmpty);
    case 'choice':
      return pattern.parts.some(mayBeEmpty);
    default:
      return pattern.kind !== 'byte' && pattern.kind !== '+';
  }
}

function isRepeat(character: string | undefined): character is '*' | '+' | '?' {
  return character === '*' || character === '+' || character === '?';
}

class RegexParser {
  private at = 0;
  private groups = 0;
  private size = 1;
  /** Whether the last atom was a plain character, which shares a node with the next in CMake's compiled form. */
  private inRun = false;

  constructor(private readonly source: string) {}

  whole(): Pattern {
    const pattern = this.choice();
    if (this.at < this.source.length) throw new RegexError('a ) has no (. Write \\\\) for the character itself');
    return pattern;
  }

  private grow(bytes: number): void {
    this.size += bytes;
    if (this.size >= COMPILED_SIZE_LIMIT) throw new RegexError("it passes CMake's limit on the size of a pattern");
  }

  private choice(): Pattern {
    const parts = [this.sequence()];
    for (; this.source[this.at] === '|'; parts.push(this.sequence())) this.at++;
    this.grow(NODE_SIZE);
    return { kind: 'choice', parts };
  }

  private sequence(): Pattern {
    const parts = [];
    this.inRun = false;
    while (!'|)'.includes(this.source.charAt(this.at))) parts.push(this.piece());
    this.grow(parts.length > 0 ? NODE_SIZE : 2 * NODE_SIZE);
    return { kind: 'sequence', parts };
  }

  private piece(): Pattern {
    const part = this.atom();
    const kind = this.source[this.at];
    if (!isRepeat(kind)) return part;
    if (kind !== '?' && mayBeEmpty(part)) throw new RegexError(`${kind} repeats something that may be empty`);
    if (isRepeat(this.source[++this.at])) {
      throw new RegexError('two of *, + and ? follow each other, and CMake has no lazy or possessive forms');
    }
    this.grow(NODE_SIZE * (kind === '?' ? 3 : part.kind === 'byte' ? 1 : 4));
    return { kind, part };
  }

  private atom(): Pattern {
    let character = this.source.charAt(this.at++);
    const isPlain = !SPECIAL.includes(character) && !isRepeat(this.source[this.at]);
    this.grow(isPlain && this.inRun ? -1 : NODE_SIZE);
    this.inRun = false;
    if (isRepeat(character)) {
      const isExtension = character === '?' && this.source[this.at - 2] === '(';
      throw new RegexError(
        isExtension
          ? 'CMake has no (?...) forms. Use a plain group'
          : `${character} follows nothing that it could repeat`,
      );
    }
    if (character === '^' || character === '$') return { kind: character === '^' ? 'start' : 'end' };
    if (character === '.') return { kind: 'byte', accepts: () => true };
    if (character === '[') return this.set();
    if (character === '(') return this.group();
    if (character === '\\') character = this.source.charAt(this.at++);
    if (character === '') throw new RegexError('it ends in a backslash');
    this.grow(2);
    this.inRun = isPlain;
    const code = character.charCodeAt(0);
    return { kind: 'byte', accepts: (byte) => byte === code };
  }

  private group(): Pattern {
    if (++this.groups > MAX_GROUPS) throw new RegexError(`it has more groups than CMake's limit of ${MAX_GROUPS}`);
    const pattern = this.choice();
    if (this.source[this.at++] !== ')') throw new RegexError('a ( is not closed. Write \\\\( for the character itself');
    this.inRun = false;
    return pattern;
  }

  private set(): Pattern {
    const { source } = this;
    const members = new Set<number>();
    const negated = source[this.at] === '^';
    if (negated) this.at++;
    for (const first = this.at; source[this.at] !== ']' || this.at === first; this.at++) {
      if (this.at >= source.length) throw new RegexError('a [ is not closed. Write \\\\[ for the character itself');
      const isRange = source[this.at] === '-' && this.at > first && (source[this.at + 1] ?? ']') !== ']';
      const from = isRange ? source.charCodeAt(this.at++ - 1) + 1 : source.charCodeAt(this.at);
      const to = source.charCodeAt(this.at);
      if (from > to + 1) throw new RegexError('a range in [ ] runs backwards');
      for (let code = from; code <= to; code++) members.add(code);
      this.grow(to - from + 1);
    }
    this.at++;
    this.grow(1);
    return { kind: 'byte', accepts: (byte) => members.has(byte) !== negated };
  }
}
