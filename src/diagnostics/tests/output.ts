import { clip, detached } from '../clip.js';
import { assertions } from '../formats/assert.js';
import { boostTest } from '../formats/boost-test.js';
import { catch2 } from '../formats/catch2.js';
import { cmakeMessages } from '../formats/cmake.js';
import { CompilerFormat } from '../formats/compiler.js';
import { doctest } from '../formats/doctest.js';
import { googleTest } from '../formats/googletest.js';
import { sanitizers } from '../formats/sanitizer.js';
import type { Paths } from '../paths.js';
import { Progress } from '../progress.js';
import { type Context, type Finding, Reader } from '../reader.js';
import { Excerpt, type Stretch } from './excerpt.js';

const MOST_FINDINGS = 20;
/** Output of no known format still has a line that is more telling than the others. */
const SOUNDS_BAD = /\b(?:FAIL(?:ED|URE)?|[Ff]ail(?:ed|ure)|ERROR|[Ee]rror|FATAL|[Ff]atal|panic|[Mm]ismatch|not ok)\b/;
const LONGEST_MESSAGE = 1500;

export interface Explained {
  findings: Finding[];
  /** The start, the failing line with what follows it, and the end. */
  excerpt: string;
}

/** Reads the output of one failed test, of any length, and keeps about `room` characters of it. */
export class TestOutput {
  private readonly findings: Finding[] = [];
  private readonly reader: Reader;
  private readonly excerpt: Excerpt;
  /** From the first line of the message that is being read, until one proves to be a failure. */
  private opened?: Stretch;
  private suspect?: Stretch;

  constructor(paths: Paths, room: number) {
    const report: Context['report'] = (finding) => {
      if (finding.severity !== 'error' || this.findings.length >= MOST_FINDINGS) return;
      this.findings.push(detached({ ...finding, message: clip(finding.message, LONGEST_MESSAGE) }));
    };
    const context = { paths, report };
    const known = [boostTest, googleTest, catch2, doctest, sanitizers, assertions, cmakeMessages];
    const formats = [...known.map((format) => format(context)), new CompilerFormat(context, new Progress())];
    this.excerpt = new Excerpt(room);
    this.reader = new Reader(formats, () => {
      if (this.findings.length === 0) this.opened = this.excerpt.stretch();
    });
  }

  read(line: string): void {
    this.reader.read(line);
    if (!this.suspect && SOUNDS_BAD.test(line)) this.suspect = this.excerpt.stretch();
    this.opened?.add(line);
    this.suspect?.add(line);
    this.excerpt.add(line);
  }

  end(): Explained {
    this.reader.end();
    return {
      findings: this.findings,
      excerpt: this.excerpt.text(this.findings.length > 0 ? this.opened : this.suspect),
    };
  }
}
