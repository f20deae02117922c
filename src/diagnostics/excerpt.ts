import { clip, clipStart, detached } from './clip.js';

const GAP = '[…]';

/** Lines that follow one another, from line number `first`, up to a size. */
export class LineRange {
  readonly lines: string[] = [];
  private size = 0;

  constructor(
    readonly first: number,
    private readonly maxLength: number,
  ) {}

  add(line: string): void {
    if (this.size > this.maxLength) return;
    this.size += line.length + 1;
    if (this.size <= this.maxLength) this.lines.push(line);
    else if (this.lines.length === 0) this.lines.push(clip(line, this.maxLength));
  }
}

/** Keeps about `maxLength` characters of an output of any length: its start, a chosen range, and its end. */
export class Excerpt {
  private readonly start: LineRange;
  private end: string[] = [];
  private endSize = 0;
  private count = 0;

  constructor(private readonly maxLength: number) {
    this.start = new LineRange(0, maxLength / 8);
  }

  add(line: string): void {
    this.count++;
    this.start.add(line);
    this.end.push(line);
    this.endSize += line.length + 1;
    if (this.endSize > 4 * this.maxLength) this.keepLast(this.maxLength);
  }

  /** An empty range that starts at the line to be added next. */
  range(): LineRange {
    return new LineRange(this.count, this.maxLength / 2);
  }

  text(chosen: LineRange | undefined): string {
    const isWhole = this.end.length === this.count && this.endSize <= this.maxLength;
    if (!isWhole) this.keepLast(chosen ? this.maxLength / 3 : (this.maxLength * 3) / 4);
    const end = { first: this.count - this.end.length, lines: this.end };
    const parts = [this.start, chosen ?? end, end].sort((a, b) => a.first - b.first);
    const kept: string[] = [];
    let next = 0;
    for (const { first, lines } of isWhole ? [end] : parts) {
      if (first > next) kept.push(GAP);
      for (const line of lines.slice(Math.max(0, next - first))) kept.push(line);
      next = Math.max(next, first + lines.length);
    }
    return detached(kept.join('\n').trimEnd());
  }

  private keepLast(size: number): void {
    let first = 0;
    while (this.endSize > size && first < this.end.length - 1) this.endSize -= (this.end[first++] ?? '').length + 1;
    this.end = this.end.slice(first);
    if (this.endSize <= size) return;
    this.end = this.end.map((line) => `… ${clipStart(line, size)}`);
    this.endSize = (this.end[0] ?? '').length + 1;
  }
}
