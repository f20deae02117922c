import { detached } from '../clip.js';

/** The name of an unusual signal stands before the stars, and that of a common one after them. */
const RESULT =
  /^[ \d/]*(?:Test|MemCheck) +#(\d+): (.+?) \.+(?: +Passed|([A-Z][^*]{0,60})?\*\*\*(Failed|Timeout|Exception: \w*))/;
/** JUnit's words for what the progress line calls otherwise. */
const COMMON_SIGNAL = /^Exception: (SegFault|Illegal|Interrupt|Numerical)$/;
const MOST_TESTS = 200_000;

/** Reads from CTest's progress lines what its JUnit file lacks. */
export class Endings {
  /** Tests that failed and then passed. JUnit has only the last attempt. */
  readonly retried: string[] = [];
  /** `Timeout` or the kind of crash, by name. Older releases write to JUnit only that the test failed. */
  readonly abnormal = new Map<string, string>();
  private readonly failed = new Set<string>();

  read(line: string): void {
    if (!line.includes(this.failed.size === 0 ? '***' : ' #')) return;
    const [, number, name, signal, failure] = RESULT.exec(line) ?? [];
    if (name === undefined) return;
    const test = `${number} ${name}`;
    this.abnormal.delete(name);
    if (failure === undefined) {
      if (this.failed.delete(test) && this.retried.length < MOST_TESTS) this.retried.push(detached(name));
    } else if (this.failed.size < MOST_TESTS) {
      this.failed.add(detached(test));
      const reason = signal ?? COMMON_SIGNAL.exec(failure)?.[1]?.toUpperCase() ?? failure;
      if (failure !== 'Failed') this.abnormal.set(detached(name), detached(reason));
    }
  }
}
