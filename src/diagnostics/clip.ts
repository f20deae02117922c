// Text is cut only at white space: half a secret would escape the runner's masking.

const isBlank = (text: string, index: number): boolean => text.charCodeAt(index) <= 0x20;

/** The whole words that fit in the first `limit` characters. */
export function firstWords(text: string, limit: number): string {
  let end = Math.min(limit, text.length);
  while (end > 0 && end < text.length && !isBlank(text, end)) end--;
  return text.slice(0, end);
}

/** The whole words that fit in the last `limit` characters. */
export function lastWords(text: string, limit: number): string {
  let start = Math.max(0, text.length - limit);
  while (start > 0 && start < text.length && !isBlank(text, start - 1)) start++;
  return text.slice(start);
}

/** The start of `text`, cut at a line's end where there is one. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const end = text.lastIndexOf('\n', limit);
  return end > limit / 2 ? `${text.slice(0, end)}\n…` : `${firstWords(text, limit)} …`;
}

/** The end of `text`, cut at a line's start where there is one. */
export function clipStart(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const start = text.indexOf('\n', text.length - limit - 1) + 1;
  return start > 0 && start < text.length ? text.slice(start) : lastWords(text, limit);
}

const MAX_LAST_LINES = 15;

/** Enough of the end of an output to show how it stopped. */
export function lastLines(text: string): string {
  return text.trimEnd().split('\n').slice(-MAX_LAST_LINES).join('\n');
}

/** A copy to keep. V8 holds a whole chunk of output in memory for as long as any slice of it lives. */
export function detached<T>(value: T): T {
  // Joining makes V8 copy the characters, at a tenth of the cost of a clone.
  return typeof value === 'string' ? (` ${value}`.slice(1) as T) : structuredClone(value);
}

const MAX_TEXT_LENGTH = 4000;

/** The first lines of something that a tool printed. */
export class BoundedText {
  text = '';

  constructor(
    first?: string,
    private readonly limit = MAX_TEXT_LENGTH,
  ) {
    if (first !== undefined) this.add(first);
  }

  add(line: string): void {
    if (this.text.length <= this.limit) this.text += this.text === '' ? line : `\n${line}`;
  }

  toString(): string {
    return clip(this.text.trimEnd(), this.limit);
  }
}
