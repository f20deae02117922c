import type { Writable } from 'node:stream';

export type Source = 'stdout' | 'stderr';

const LINE_FEED = 0x0a;

/** A stream that children and we both write to. What we say always starts on a fresh line. */
export class Outlet {
  /** Whose line is unfinished. */
  private open: Source | undefined;

  constructor(private readonly streams: Record<Source, Writable>) {}

  /** A child's bytes. The promise, where there is one, is kept once the reader has caught up. */
  pass(chunk: Buffer, source: Source): Promise<void> | undefined {
    if (chunk.length === 0) return undefined;
    const stream = this.streams[source];
    if (this.open && this.open !== source && this.streams[this.open] === stream) this.endLine();
    this.open = chunk.at(-1) === LINE_FEED ? (this.open === source ? undefined : this.open) : source;
    let caughtUp = (): void => undefined;
    const hasRoom = stream.write(chunk, () => {
      caughtUp();
    });
    return hasRoom ? undefined : new Promise((resolve) => (caughtUp = resolve));
  }

  say(lines: readonly string[], source: Source = 'stdout'): void {
    this.endLine();
    if (lines.length > 0) this.streams[source].write(`${lines.join('\n')}\n`);
  }

  endLine(): void {
    if (this.open) this.streams[this.open].write('\n');
    this.open = undefined;
  }
}
