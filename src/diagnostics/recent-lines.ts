import { clipStart } from './clip.js';

const MAX_LINES = 50;
const MAX_TEXT = 8200;

/** The last lines of the output. */
export class Tail {
  private lines: string[] = [];

  add(lines: readonly string[]): void {
    this.lines = [...this.lines, ...lines.slice(-MAX_LINES)].slice(-MAX_LINES);
  }

  toString(): string {
    return clipStart(this.lines.join('\n').trimEnd(), MAX_TEXT);
  }
}

const CAPACITY = 1024;

/** The last lines of one stream since a mark. Every line of a build may come here, so nothing is copied. */
export class RecentLines {
  private readonly ring = new Array<string>(CAPACITY).fill('');
  private count = 0;
  private start = 0;

  add(line: string): void {
    this.ring[this.count++ % CAPACITY] = line;
  }

  mark(): void {
    this.start = this.count;
  }

  lines(limit = CAPACITY): string[] {
    const length = Math.min(this.count - this.start, limit);
    return Array.from({ length }, (_, index) => this.ring[(this.count - length + index) % CAPACITY] ?? '');
  }
}
