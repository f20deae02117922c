import { detached } from '../clip.js';

const START = /^(?:Test|Memory check) project (.+)$/;
/** The name of an unusual signal stands before the stars, and that of a common one after them. */
const RESULT =
  /^[ \d/]*(Test|MemCheck) +#(\d+): (.+?) \.+(?: +Passed|([A-Z][^*]{0,60})?\*\*\*(Failed|Timeout|Exception: \w*))/;
/** JUnit's words for what the progress line calls otherwise. */
const COMMON_SIGNAL = /^Exception: (SegFault|Illegal|Interrupt|Numerical)$/;
const DEFECTS = /^[ \d/]*MemCheck: +#(\d+): (.+?) \.* +Defects: (\d+)$/;
/** An item of the closing lists. Labels may follow. */
const VERDICT = /^\t *\d+ - (.*) \(([^()]+)\)(?: +[^()]*)?$/;
const MAX_TESTS = 200_000;

/** Reads from what CTest prints the things that its JUnit file lacks. */
export class CTestConsole {
  /** Where it ran. Undefined if it was quiet, or did not run. */
  folder?: string;
  /** It said that the output of the failed tests is only in its log. */
  hidOutput = false;
  /** Tests that failed and then passed. JUnit has only the last attempt. */
  readonly retried: string[] = [];
  /** `Timeout` or the kind of crash, by name. Older releases write to JUnit only that the test failed. */
  readonly abnormal = new Map<string, string>();
  /** The system's reason, by the path of a program that could not be started. */
  readonly notStarted = new Map<string, string>();
  /** The tests that a memory checker failed or found defects in, by name. */
  readonly memoryChecks = new Map<string, { number: string; defects?: number }>();
  private readonly failed = new Set<string>();
  private readonly closingLines: string[] = [];
  private lastErrors = ['', ''];

  read(line: string, stream: 'stdout' | 'stderr'): void {
    if (stream === 'stderr') this.readError(line);
    else if (this.folder === undefined) {
      if (line.startsWith('Test p') || line.startsWith('Memory c')) this.folder = detached(START.exec(line)?.[1]);
    } else if (line.startsWith('\t')) {
      if (this.closingLines.length < MAX_TESTS && VERDICT.test(line)) this.closingLines.push(detached(line));
    } else if (line.includes(this.failed.size === 0 ? '***' : ' #') || line.includes('Defects: '))
      this.readResult(line);
  }

  /** CTest's word for each test that did not pass, such as `Failed`, `Not Run` or `Skipped`. */
  verdicts(): Map<string, string> {
    return new Map(this.closingLines.map((line) => VERDICT.exec(line)?.slice(1, 3) as [string, string]));
  }

  private readError(line: string): void {
    this.hidOutput ||= line.startsWith('Output from these tests are in: ');
    const [heading, program = ''] = this.lastErrors;
    if (heading === 'Process not started' && this.notStarted.size < MAX_TESTS) {
      this.notStarted.set(detached(program.trim()), detached(line.replace(/^\[(.*)\]$/, '$1')));
    }
    this.lastErrors = [program, line];
  }

  private readResult(line: string): void {
    const [, kind, number = '', name, signal, failure] = RESULT.exec(line) ?? [];
    if (name === undefined) {
      const [, checked = '', test, defects] = DEFECTS.exec(line) ?? [];
      if (test !== undefined) this.memoryChecks.set(detached(test), { number: checked, defects: Number(defects) });
      return;
    }
    const test = `${number} ${name}`;
    this.abnormal.delete(name);
    if (failure === undefined) {
      if (this.failed.delete(test) && this.retried.length < MAX_TESTS) this.retried.push(detached(name));
    } else if (this.failed.size < MAX_TESTS) {
      this.failed.add(detached(test));
      if (kind === 'MemCheck') this.memoryChecks.set(detached(name), { number });
      const reason = signal ?? COMMON_SIGNAL.exec(failure)?.[1]?.toUpperCase() ?? failure;
      if (failure !== 'Failed') this.abnormal.set(detached(name), detached(reason));
    }
  }
}
