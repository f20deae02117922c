import { clipStart } from './clip.js';

const MOST_LINES = 50;
const MOST_TEXT = 8200;

/** The last lines of the output. */
export class Tail {
  private lines: string[] = [];

  add(lines: readonly string[]): void {
    this.lines = [...this.lines, ...lines.slice(-MOST_LINES)].slice(-MOST_LINES);
  }

  toString(): string {
    return clipStart(this.lines.join('\n').trimEnd(), MOST_TEXT);
  }
}
