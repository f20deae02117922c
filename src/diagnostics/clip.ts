// Text is cut only at white space: half a secret would escape the runner's masking.

const isBlank = (text: string, index: number): boolean => text.charCodeAt(index) <= 0x20;

/** The whole words that fit in the first `most` characters. */
export function firstWords(text: string, most: number): string {
  let end = Math.min(most, text.length);
  while (end > 0 && end < text.length && !isBlank(text, end)) end--;
  return text.slice(0, end);
}

/** The whole words that fit in the last `most` characters. */
export function lastWords(text: string, most: number): string {
  let start = Math.max(0, text.length - most);
  while (start > 0 && start < text.length && !isBlank(text, start - 1)) start++;
  return text.slice(start);
}

/** The start of `text`, cut at a line's end where there is one. */
export function clip(text: string, most: number): string {
  if (text.length <= most) return text;
  const end = text.lastIndexOf('\n', most);
  return end > most / 2 ? `${text.slice(0, end)}\n…` : `${firstWords(text, most)} …`;
}

/** The end of `text`, cut at a line's start where there is one. */
export function clipStart(text: string, most: number): string {
  if (text.length <= most) return text;
  const start = text.indexOf('\n', text.length - most - 1) + 1;
  return start > 0 && start < text.length ? text.slice(start) : lastWords(text, most);
}

/** A copy to keep. V8 holds a whole chunk of output in memory for as long as any slice of it lives. */
export function detached<T>(value: T): T {
  return structuredClone(value);
}

const LONGEST_PASSAGE = 4000;

/** The first lines of something that a tool printed. */
export class Passage {
  text = '';

  constructor(first?: string) {
    if (first !== undefined) this.add(first);
  }

  add(line: string): void {
    if (this.text.length <= LONGEST_PASSAGE) this.text += this.text === '' ? line : `\n${line}`;
  }

  toString(): string {
    return clip(this.text.trimEnd(), LONGEST_PASSAGE);
  }
}
