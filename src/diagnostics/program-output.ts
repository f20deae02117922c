import { counted } from '../base/quantities.js';
import { sameLine } from './attribution.js';
import { clip, detached } from './clip.js';
import { Excerpt, type LineRange } from './excerpt.js';
import { assertions } from './formats/assert.js';
import { boostTest } from './formats/boost-test.js';
import { catch2 } from './formats/catch2.js';
import { cmakeMessages } from './formats/cmake.js';
import { CompilerFormat } from './formats/compiler.js';
import { doctest } from './formats/doctest.js';
import { googleTest } from './formats/googletest.js';
import { python } from './formats/python.js';
import { sanitizers } from './formats/sanitizer.js';
import { UnknownTool } from './formats/unknown-tool.js';
import { valgrind } from './formats/valgrind.js';
import { BuildProgress } from './progress.js';
import { type Checkout, type FormatContext, type Finding, Reader } from './reader.js';

const MAX_FINDINGS = 20;
const MAX_MESSAGE_LENGTH = 1500;
const DEFAULT_MAX_LENGTH = 2000;
/** What frameworks and sanitizers print around every failure, and what they say twice. */
const BOILERPLATE = new RegExp(
  `^(?:${[
    /\[(?:[=-]{10}| {7}OK | {2}(?:PASSED |FAILED |SKIPPED) )\]|Running main\(\) from |Note: Google Test filter| ?\d+ FAILED TESTS?$/,
    /[-=~.]{60,}$|\S+ is a Catch2? v|Run with -\? for options|Randomness seeded to|Filters: |(?:test cases|assertions): +\d/,
    /\[doctest\] |Running \d+ test cases?\.\.\.|\*\*\* \d+ failures? (?:is|are) detected/,
    /=+ (?:test session starts|FAILURES|short test summary info) =|FAILED \S+\.py::|(?:rootdir|plugins|cachedir): |platform \w+ -- Python/,
    /Shadow byte|(?: {2}|=>)0x\w+:(?:[ [\]]\w\w){16}| {2}[A-Z][\w ]+: +(?:[\da-f]{2} ?)+$|==\d+==ABORTING/,
  ]
    .map(({ source }) => source)
    .join('|')})`,
);
/** These differ from a program's own lines only by where they stand. */
const LEGEND = /^ {2}[A-Z]/;
const CASE_START = '[ RUN      ] ';

export interface ParsedOutput {
  findings: Finding[];
  /** The findings come from no known format, so they may not be the cause. */
  isGuess: boolean;
  /** The start, the failing line with what follows it, and the end. */
  excerpt: string;
  /** The test framework's case that had started and not ended. */
  runningCase?: string;
}

/** `Suite.Case/3` and `test_case[3]` are one case with several parameters. */
const withoutParameter = (testCase: string): string => testCase.replace(/\/\w+$|\[.*\]$/, '');
/** Tells two assertions on one line apart. */
const wording = ({ message }: Finding): string => message.replace(/\n[^]*|\d+/g, '');

/** An assertion in a loop, or in a case with parameters, fails many times for one mistake. */
function isRepeat(finding: Finding, first: Finding): boolean {
  const { location, testCase } = finding;
  if (!location || !first.location || testCase === undefined || first.testCase === undefined) return false;
  if (isCrash(finding) || !sameLine(location, first.location)) return false;
  return withoutParameter(testCase) === withoutParameter(first.testCase) && wording(finding) === wording(first);
}

/** Reads the output of one failed test or command, of any length, and keeps about `maxLength` characters of it. */
export class ProgramOutput {
  private readonly findings: Finding[] = [];
  private readonly repeats = new Map<Finding, number>();
  private readonly reader: Reader;
  private readonly unknown: UnknownTool;
  private readonly excerpt: Excerpt;
  private readonly runningCase: () => string | undefined;
  /** From the first line of the message that is being read, until one proves to be a failure. */
  private opened?: LineRange;
  private suspect?: LineRange;
  /** A case's first line is kept only if the case prints something, or never ends. */
  private caseStart?: string;
  private inLegend = false;
  private afterBlank = true;

  constructor(checkout: Checkout, maxLength = DEFAULT_MAX_LENGTH) {
    const report: FormatContext['report'] = (finding) => {
      if (finding.severity !== 'error') return;
      const first = this.findings.find((other) => isRepeat(finding, other));
      if (first) this.repeats.set(first, (this.repeats.get(first) ?? 0) + 1);
      else if (this.findings.length < MAX_FINDINGS) {
        this.findings.push(detached({ ...finding, message: clip(finding.message, MAX_MESSAGE_LENGTH) }));
      }
    };
    const context = { paths: checkout.paths, sources: checkout.sources, report };
    const google = googleTest(context);
    const others = [catch2, doctest, sanitizers, valgrind, assertions, python, cmakeMessages];
    const formats = [boostTest(context), google, ...others.map((format) => format(context))];
    this.runningCase = google.running;
    this.unknown = new UnknownTool(checkout);
    this.excerpt = new Excerpt(maxLength);
    this.reader = new Reader([...formats, new CompilerFormat(context, new BuildProgress())], () => {
      if (this.findings.length === 0) this.opened = this.excerpt.range();
    });
  }

  read(line: string): void {
    const isKnown = this.reader.read(line);
    if (!isKnown && this.findings.length === 0 && this.unknown.read(line)) this.suspect = this.excerpt.range();
    if (line.startsWith(CASE_START)) this.caseStart = line;
    else if (this.isBoilerplate(line)) this.caseStart = undefined;
    else if (line !== '' || !this.afterBlank) {
      this.keepCaseStart();
      this.keep(line);
    }
  }

  end(): ParsedOutput {
    this.reader.end();
    this.keepCaseStart();
    for (const [first, count] of this.repeats) first.message += `\nThis line failed ${counted(count, 'more time')}.`;
    const isGuess = this.findings.length === 0;
    return {
      findings: isGuess ? this.unknown.findings().slice(0, MAX_FINDINGS) : this.findings,
      isGuess,
      excerpt: this.excerpt.text(isGuess ? this.suspect : this.opened),
      runningCase: detached(this.runningCase()),
    };
  }

  private isBoilerplate(line: string): boolean {
    if (!BOILERPLATE.test(line)) return false;
    this.inLegend ||= line.startsWith('Shadow byte');
    return this.inLegend || !LEGEND.test(line);
  }

  private keepCaseStart(): void {
    if (this.caseStart !== undefined) this.keep(this.caseStart);
    this.caseStart = undefined;
  }

  private keep(line: string): void {
    this.afterBlank = line === '';
    this.opened?.add(line);
    this.suspect?.add(line);
    this.excerpt.add(line);
  }
}

/** Whether the program ends after such a message. */
export function isCrash({ tool, message }: Finding): boolean {
  return (
    /^(?:assert|exception|loader)$|Sanitizer$/.test(tool) ||
    /\bSIG[A-Z]{3,4}\b|fatal signal|memory access violation/.test(message)
  );
}

export function explainLines(lines: readonly string[], checkout: Checkout): ParsedOutput {
  const output = new ProgramOutput(checkout);
  for (const line of lines) output.read(line);
  return output.end();
}
