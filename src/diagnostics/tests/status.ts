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

export function adviceFor({ status, reason }: TestResult): string | undefined {
  if (status === 'timeout') return 'Look for a hang, or raise its TIMEOUT property.';
  if (reason === 'Unable to find executable') return 'Check its COMMAND, and that the build step builds the program.';
  if (reason === 'Missing Configuration') return 'Set "configuration" in the test preset.';
  return undefined;
}
