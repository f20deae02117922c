import { createReadStream } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { firstWords, lastWords } from './clip.js';

/** A longer line loses its middle. Tools put the place at the start, and the warning's name at the end. */
const LINE_START = 6000;
const LINE_END = 2000;
const LONGEST_LINE = LINE_START + LINE_END;
/** Room for escape codes, which are taken out only once the line is whole. */
const UNFINISHED_PART = 4 * LONGEST_LINE;

// Colours and cursor moves, links and titles, and the choice of a character set.
// eslint-disable-next-line no-control-regex
const ESCAPE_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\([A-Z0-9])/g;

function shorten(line: string): string {
  return line.length > LONGEST_LINE ? `${firstWords(line, LINE_START)} … ${lastWords(line, LINE_END)}` : line;
}

/** Turns one stream into plain lines of bounded length, however it is cut into chunks. */
export class LineSplitter {
  private readonly decoder = new StringDecoder('utf8');
  private unfinished = '';

  /** `escape` is how the stream spells the escape character, where it cannot hold the character itself. */
  constructor(
    private readonly take: (lines: string[]) => void,
    private readonly escape?: string,
  ) {}

  write(chunk: Buffer | string): void {
    const text = typeof chunk === 'string' ? chunk : this.decoder.write(chunk);
    const end = text.lastIndexOf('\n') + 1;
    if (end > 0) {
      this.split(this.unfinished + text.slice(0, end));
      this.unfinished = '';
    }
    this.unfinished += text.slice(end);
    if (this.unfinished.length > 3 * UNFINISHED_PART) {
      this.unfinished = this.unfinished.slice(0, UNFINISHED_PART) + this.unfinished.slice(-UNFINISHED_PART);
    }
  }

  end(): void {
    const rest = this.unfinished + this.decoder.end();
    this.unfinished = '';
    if (rest !== '') this.split(`${rest}\n`);
  }

  private split(wholeLines: string): void {
    let text = this.escape === undefined ? wholeLines : wholeLines.replaceAll(this.escape, '\x1b');
    if (text.includes('\x1b')) text = text.replace(ESCAPE_CODE, '');
    if (text.includes('\r')) text = text.replace(/\r+\n?/g, '\n');
    const lines = text.split('\n');
    lines.pop();
    this.take(lines.map(shorten));
  }
}

/** Streams a file's lines. A file that cannot be read has none. */
export async function readLines(file: string, take: (line: string) => void): Promise<void> {
  const splitter = new LineSplitter((lines) => {
    for (const line of lines) take(line);
  });
  try {
    for await (const chunk of createReadStream(file)) splitter.write(chunk as Buffer);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall === undefined) throw error;
  }
  splitter.end();
}
