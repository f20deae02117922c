// Output of no known format still has lines that tell more than its end does.
import { existsSync } from 'node:fs';
import { clip, detached } from '../clip.js';
import type { Checkout, Finding } from '../reader.js';

/** Tried on every line of a failed program. Only a line that passes is looked at closely. */
const HINT =
  /\.\w+(?:: ?|\(|:? line )\d|fail|error|fatal|panic|mismatch|not |no such|denied|cannot|unable|killed|memory|^At line /i;
const FAILURE_WORD =
  /(?:\b|(?<=[a-z])(?=Error))(?:fail(?:s|ed|ure)?|error|fatal|panic(?:ked)?|mismatch|not ok|not found|no such file|denied|cannot|could not|unable to|killed|out of memory|memory exhausted)\b/i;
/** Totals, cases that passed, and what the build tool says of any failure. */
const NO_CAUSE =
  /\b(?:0|no) (?:tests? )?(?:fail|error)|\b(?:fail\w*|errors?)\s*[:=]\s*0\b|(?<!not )\b(?:PASS(?:ED)?|passed|ok|OK)(?:\s*\(.*\))?\s*$|:PASS\b|^\s*(?:FAILED: |ninja: |\[ *\d+[%/]|Run Build Command|collect2: error: ld returned|-- Configuring incomplete|Use "--rerun-failed|Error termination)|make(?:\[\d+\])?: \*\*\*|linker command failed|\s-W(?:no-)?error\b.* -[co] /;
const REMARK = /\b(?:info|debug|trace|note|warn(?:ing)?|ignored?|skip(?:ped)?)\b/i;
/** `a.c:3`, `a.c(3)`, and the forms of the shells and of Perl: `a.sh: 3:`, `a.sh: line 3:`, `a.pl line 3`, `a.c on line 3`. */
const FILE_AND_LINE =
  /((?:\b[A-Za-z]:)?[^\s:"'`()[\]<>=,]+)(?::(?: line | (?=\d+:))?|\(|(?: on|,)? line )(\d+)(?::(\d+))?\)?/g;
/** At the start of a line, a path may have spaces. Bison gives a range, as in `a.y:3.1-5:`. */
const LEADING = /^\s*((?:[A-Za-z]:)?[^:"]+?)(?::(?: line | )?|\()(\d+)(?:[:.](\d+))?(?:-[\d.]+)?\)?:/;
/** How Perl's `die` ends, and what gfortran's runtime prints above an error. */
const SPELT_OUT = /^.* at (.+) line (\d+)(?:, <.*)?\.$|^At line (\d+) of file (.+?)(?: \(unit.*)?$/;
/** A frame of a stack, as Node and Java print it, or rustc's arrow. It says where, and not what. */
const STACK_FRAME = /^\s*(?:at|At line|-->) /;
/** An indented line that goes on with a message, and is not the margin of quoted source. */
const CONTINUATION = /^\s+[^\s|]/;
const MAX_LINES_BELOW = 4;
const MAX_CANDIDATES = 100;
const MAX_FAILURE_LINES = 5;
const MAX_LINE_LENGTH = 500;

const saysFailure = (line: string): boolean => FAILURE_WORD.test(line) && !NO_CAUSE.test(line);

/** The first few different lines that speak of a failure. */
export function failureLines(lines: readonly string[]): string[] {
  const found = new Set(lines.filter(saysFailure).map((line) => clip(line.trim(), MAX_LINE_LENGTH)));
  return [...found].slice(0, MAX_FAILURE_LINES);
}

/** Each `file:line` in a line. `rest` is what follows one that starts the line. */
function* mentionsIn(
  line: string,
  root: string,
): Generator<{ file: string; number?: string; column?: string; rest?: string }> {
  const [, perlFile, perlLine, number = perlLine, file = perlFile] = SPELT_OUT.exec(line) ?? [];
  if (file !== undefined) yield { file, number };
  const leading = LEADING.exec(line);
  // An absolute path may have spaces too, since the checkout's own path tells where it starts.
  const start = line.indexOf(root);
  const absolute = start > 0 ? LEADING.exec(line.slice(start)) : null;
  if (absolute) yield { file: absolute[1] ?? '', number: absolute[2], column: absolute[3] };
  for (const match of [...(leading ? [leading] : []), ...line.matchAll(FILE_AND_LINE)]) {
    const [whole, file = '', number, column] = match;
    yield { file, number, column, rest: match.index === 0 ? line.slice(whole.length).replace(/^[:\s]+/, '') : '' };
  }
}

/** Looks for a `file:line` that names a file of the repository, and for lines that say "fail" or "error". */
export class UnknownTool {
  /** Each line that speaks of a failure, with the next line and the indented ones after that. */
  private readonly failures: { line: string; below: string[] }[] = [];
  private below?: string[];
  /** The last lines that have a line number and do not speak of a failure. */
  private others: string[] = [];

  constructor(private readonly checkout: Checkout) {}

  /** Says whether this is the first line that speaks of a failure. */
  read(line: string): boolean {
    const { below } = this;
    if (below && below.length < MAX_LINES_BELOW && (below.length === 0 || CONTINUATION.test(line))) below.push(line);
    else this.below = undefined;
    if (this.failures.length >= MAX_CANDIDATES || !HINT.test(line) || NO_CAUSE.test(line)) return false;
    if (FAILURE_WORD.test(line)) {
      const failure = { line, below: [] };
      if (!this.below || !CONTINUATION.test(line)) this.below = failure.below;
      return this.failures.push(failure) === 1;
    }
    if (
      (LEADING.test(line) || SPELT_OUT.test(line)) &&
      !REMARK.test(line) &&
      this.others.push(line) > 2 * MAX_CANDIDATES
    ) {
      this.others = this.others.slice(-MAX_CANDIDATES);
    }
    return false;
  }

  /** One for each line that names a file and a failure, or else one for the best that there is. */
  findings(): Finding[] {
    const located = this.failures.flatMap(({ line }) => this.locate(line) ?? []);
    if (located.length > 0) return detached(located);
    const locatedBelow = this.failures.flatMap(({ line, below }) => this.locateBelow(line, below) ?? []);
    if (locatedBelow.length > 0) return detached(locatedBelow);
    const failures = failureLines(this.failures.map(({ line }) => line));
    const others = this.others.flatMap((line) => this.locate(line) ?? []);
    // A few such lines are a tool's messages. Many are more likely a log, whose last line is nearest to the failure.
    const other = others.length > MAX_FAILURE_LINES ? others.at(-1) : others[0];
    const said = other && !(failures.length > 0 && STACK_FRAME.test(other.message)) ? [other.message] : [];
    const message = [...said, ...failures].join('\n');
    return message === '' ? [] : [detached({ severity: 'error', tool: 'output', ...other, message })];
  }

  /** Some tools print a heading, then the location, then the details. */
  private locateBelow(heading: string, below: string[]): Finding | undefined {
    const [next = ''] = below;
    const found = REMARK.test(next) ? undefined : this.locate(next);
    if (!found) return undefined;
    const lines = [heading, ...below].filter((line) => !STACK_FRAME.test(line));
    return { ...found, message: lines.map((line) => clip(line.trim(), MAX_LINE_LENGTH)).join('\n') };
  }

  private locate(line: string): Finding | undefined {
    const { paths, sources } = this.checkout;
    for (const { file, number, column, rest } of mentionsIn(clip(line, MAX_LINE_LENGTH), paths.folders.root)) {
      if (!/[A-Za-z]/.test(file)) continue;
      const location = sources.complete(paths.location(file, number, column));
      if (!paths.isInRepository(location) || !existsSync(location.file) || location.line === undefined) continue;
      return { severity: 'error', tool: 'output', message: clip(rest || line.trim(), MAX_LINE_LENGTH), location };
    }
    return undefined;
  }
}
