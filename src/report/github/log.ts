import type { Writable } from 'node:stream';
import type { Log } from '../../base/log.js';
import type { Mask } from '../content/mask.js';
import { LineWriter, type StreamName } from '../line-writer.js';
import { linesOf, oneLine } from '../text.js';

const MAX_HELD_BYTES = 1024 * 1024;

/**
 * The job's log. The runner queues stdout and stderr apart, so all goes through stdout to keep its order.
 * The runner reads whole lines. A child's unfinished line is held until it ends, or the other stream's output could
 * land in the middle of a command or a secret.
 */
export class RunnerLog implements Log {
  private readonly writer: LineWriter;
  private readonly held: Record<StreamName, { chunks: Buffer[]; bytes: number }> = {
    stdout: { chunks: [], bytes: 0 },
    stderr: { chunks: [], bytes: 0 },
  };

  constructor(
    stream: Writable,
    private readonly mask: Mask,
  ) {
    this.writer = new LineWriter({ stdout: stream, stderr: stream });
  }

  info(text: string): void {
    this.say(linesOf(this.mask(text)).map(disarmed));
  }

  async group<T>(title: string, work: () => Promise<T>): Promise<T> {
    this.say([`::group::${disarmed(oneLine(this.mask(title))).replaceAll('%', '%25')}`]);
    try {
      return await work();
    } finally {
      this.say(['::endgroup::']);
    }
  }

  output(chunk: Buffer, source: StreamName): Promise<void> | undefined {
    const held = this.held[source];
    const lineEnd = Math.max(chunk.lastIndexOf('\n'), chunk.lastIndexOf('\r')) + 1;
    const end = held.bytes + chunk.length - lineEnd > MAX_HELD_BYTES ? chunk.length : lineEnd;
    const waiting = end > 0 ? this.release(source, chunk.subarray(0, end)) : undefined;
    if (end < chunk.length) {
      held.chunks.push(Buffer.from(chunk.subarray(end)));
      held.bytes += chunk.length - end;
    }
    return waiting;
  }

  /** Writes what is held, and leaves the log at the start of a line. */
  settle(): void {
    void this.release('stdout');
    void this.release('stderr');
    this.writer.endLine();
  }

  private say(lines: string[]): void {
    this.settle();
    this.writer.say(lines);
  }

  private release(source: StreamName, more: Buffer = Buffer.alloc(0)): Promise<void> | undefined {
    const held = this.held[source];
    held.bytes = 0;
    return this.writer.pass(held.chunks.length > 0 ? Buffer.concat([...held.chunks.splice(0), more]) : more, source);
  }
}

/** The runner obeys `::name::` after any white space, and `##[name]` anywhere in a line. */
function disarmed(line: string): string {
  return line.replace(/^([\s\p{Cf}]*)::/u, '$1\\::').replaceAll('##[', '##\\[');
}
