import { DISK_ADVICE, isDiskFull } from '../causes/machine.js';
import { clip, detached } from '../clip.js';
import type { TestResult, TestStatus } from '../model.js';

/** From a test case's `status` and the message of its `failure` or `skipped` element. */
export function statusOf(status: string | undefined, reason: string | undefined): TestStatus {
  if (status === 'disabled') return 'disabled';
  // CTest files under "skipped" whatever it could not start. Only these two are the test's own wish.
  if (status === 'notrun') return /^SKIP_(?:RETURN_CODE|REGULAR_EXPRESSION)/.test(reason ?? '') ? 'skipped' : 'not-run';
  if (status !== 'fail') return 'passed';
  if (reason === 'Timeout') return 'timeout';
  if (reason === 'BAD_COMMAND') return 'not-run';
  // Older releases give no status here, but the reason for a failure if there is one.
  return /^(?:$|Failed$|\w+ regular expression|Invalid resource)/.test(reason ?? '') ? 'failed' : 'crashed';
}

/** From CTest's word in its closing lists. */
export function statusOfVerdict(verdict: string): TestStatus {
  if (verdict === 'Skipped') return 'skipped';
  if (verdict === 'Disabled') return 'disabled';
  return verdict === 'Not Run' ? 'not-run' : statusOf('fail', verdict);
}

const CRASHES = new Map([
  ['SEGFAULT', 'segmentation fault'],
  ['ILLEGAL', 'illegal instruction'],
  ['NUMERICAL', 'arithmetic exception'],
  ['INTERRUPT', 'interrupted'],
  ['Subprocess aborted', 'aborted'],
  ['Subprocess killed', 'killed'],
]);

/** What happened, to follow the test's name. */
export function verdictOf({ status, reason = '', seconds }: TestResult): string {
  if (status === 'timeout') return `timed out after ${Math.round(seconds * 10) / 10} s`;
  if (status === 'crashed') return `crashed (${CRASHES.get(reason) ?? reason})`;
  if (status === 'flaky') return 'passed only on a retry (flaky)';
  return status === 'not-run' ? 'could not run' : 'failed';
}

/** `result` is left out if the test's own message is the cause. */
export function adviceFor(result: TestResult | undefined, cause: string): string | undefined {
  if (isDiskFull(cause)) return DISK_ADVICE;
  const { status, reason } = result ?? {};
  if (status === 'timeout') return 'Look for a hang, or raise its TIMEOUT property.';
  if (reason === 'Subprocess killed') {
    return 'The system most likely ended it because the machine ran out of memory. Run fewer tests at once with the input "test-parallel".';
  }
  if (reason === 'Unable to find executable') return 'Check its COMMAND, and that the build step builds the program.';
  if (reason === 'Missing Configuration') return 'Set "configuration" in the test preset.';
  if (reason !== 'BAD_COMMAND') return undefined;
  return /permission denied/i.test(cause)
    ? 'The file is not executable. Commit it with "git update-index --chmod=+x", or put its interpreter first in COMMAND.'
    : 'Check that it is a program for this machine. A script needs a first line that names an installed interpreter, and LF line ends.';
}

const MAX_REASON_LENGTH = 300;
/** GoogleTest's and Catch2's heading above the text. */
const SKIP_HEADING = /: (?:Skipped|SKIPPED:)$/;
const NO_REASON =
  /^\[[ A-Z=-]{10}\]|^(?:Running main\(\)|Note: Google Test|explicitly with message|[-=.]{20}|test cases:|assertions:)/;

/** Reads from a skipped test's output why it was skipped: the framework's message, or else the last line. */
export class SkipReason {
  private last = '';
  private text?: string[];
  private inText = false;

  read(line: string): void {
    const text = line.trim();
    if (SKIP_HEADING.test(text)) [this.inText, this.text] = [this.text === undefined, this.text ?? []];
    else if (text === '' || text.startsWith('[  SKIPPED ]')) this.inText = false;
    else if (NO_REASON.test(text)) return;
    else if (this.inText) this.inText = (this.text?.push(text) ?? 0) < 5;
    else this.last = text;
  }

  /** Undefined if the test printed nothing. */
  end(): string | undefined {
    const text = this.text?.join(' ') ?? this.last;
    return detached(clip(text, MAX_REASON_LENGTH)) || undefined;
  }
}
