import { createReadStream } from 'node:fs';
import { decodeText } from '../base/encoding.js';
import { firstWords, lastWords } from './clip.js';

const MAX_LINE_LENGTH = 8000;
const LINE_FEED = 0x0a;

// Colours and cursor moves, links and titles, and the choice of a character set.
// eslint-disable-next-line no-control-regex
const ESCAPE_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\([A-Z0-9])/g;

/** The first place at or after `at` where a character of UTF-8 may start. */
function characterStart(bytes: Buffer, at: number): number {
  const offset = bytes.subarray(at, at + 4).findIndex((byte) => (byte & 0xc0) !== 0x80);
  return at + Math.max(0, offset);
}

/** Turns one stream into plain lines of bounded length, however it is cut into chunks. */
export class LineSplitter {
  private unfinished: Buffer = Buffer.alloc(0);

  /** `unescape` undoes what the stream does to characters that it cannot hold. */
  constructor(
    private readonly take: (lines: string[]) => void,
    private readonly maxLength = MAX_LINE_LENGTH,
    private readonly unescape?: (text: string) => string,
  ) {}

  write(chunk: Buffer): void {
    const end = chunk.lastIndexOf(LINE_FEED) + 1;
    if (end > 0) {
      const whole = chunk.subarray(0, end);
      this.split(this.unfinished.length > 0 ? Buffer.concat([this.unfinished, whole]) : whole);
    }
    const rest = Buffer.concat(end > 0 ? [chunk.subarray(end)] : [this.unfinished, chunk]);
    // Room for escape codes, which are taken out only once the line is whole.
    const part = 4 * this.maxLength;
    if (rest.length <= 3 * part) this.unfinished = rest;
    else {
      const [head, tail] = [characterStart(rest, part), characterStart(rest, rest.length - part)];
      this.unfinished = Buffer.concat([rest.subarray(0, head), rest.subarray(tail)]);
    }
  }

  end(): void {
    if (this.unfinished.length > 0) this.write(Buffer.of(LINE_FEED));
  }

  private split(wholeLines: Buffer): void {
    let text = decodeText(wholeLines);
    if (this.unescape) text = this.unescape(text);
    if (text.includes('\x1b')) text = text.replace(ESCAPE_CODE, '');
    if (text.includes('\r')) text = text.replace(/\r+\n?/g, '\n');
    const lines = text.split('\n');
    lines.pop();
    this.take(text.length > this.maxLength ? lines.map(this.shorten) : lines);
  }

  /** A long line loses its middle. Tools put the location at the start, and the warning's name at the end. */
  private readonly shorten = (line: string): string =>
    line.length > this.maxLength
      ? `${firstWords(line, (this.maxLength * 3) / 4)} … ${lastWords(line, this.maxLength / 4)}`
      : line;
}

/** Streams a file's bytes. A file that cannot be read has none. */
export async function readChunks(file: string, take: (chunk: Buffer) => void): Promise<void> {
  try {
    for await (const chunk of createReadStream(file)) take(chunk as Buffer);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall === undefined) throw error;
  }
}

export async function readLines(file: string, take: (line: string) => void, maxLength?: number): Promise<void> {
  const splitter = new LineSplitter((lines) => {
    for (const line of lines) take(line);
  }, maxLength);
  await readChunks(file, (chunk) => {
    splitter.write(chunk);
  });
  splitter.end();
}
