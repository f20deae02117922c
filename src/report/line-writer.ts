import type { Writable } from 'node:stream';

export type StreamName = 'stdout' | 'stderr';

const LINE_FEED = 0x0a;

/** A stream that children and we both write to. What we say always starts on a fresh line. */
export class LineWriter {
  /** Whose line is unfinished. */
  private open: StreamName | undefined;

  constructor(private readonly streams: Record<StreamName, Writable>) {}

  /** A child's bytes. The promise, if there is one, resolves once the reader has caught up. */
  pass(chunk: Buffer, source: StreamName): Promise<void> | undefined {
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

  say(lines: readonly string[], source: StreamName = 'stdout'): void {
    this.endLine();
    if (lines.length > 0) this.streams[source].write(`${lines.join('\n')}\n`);
  }

  endLine(): void {
    if (this.open) this.streams[this.open].write('\n');
    this.open = undefined;
  }
}
