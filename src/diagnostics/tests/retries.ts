import { detached } from '../clip.js';

const RESULT = /^[ \d/]*(?:Test|MemCheck) +#(\d+): (.+?) \.+ *(Passed|\*\*\*(?:Failed|Timeout|Exception))/;
const MOST_TESTS = 200_000;

/** Finds the tests that CTest's progress lines show failing and then passing. JUnit has only the last attempt. */
export class Retries {
  readonly names: string[] = [];
  private readonly failed = new Set<string>();

  read(line: string): void {
    if (!line.includes(this.failed.size === 0 ? '***' : ' #')) return;
    const [, number, name, result] = RESULT.exec(line) ?? [];
    if (name === undefined) return;
    const test = `${number} ${name}`;
    if (result !== 'Passed') {
      if (this.failed.size < MOST_TESTS) this.failed.add(detached(test));
    } else if (this.failed.delete(test) && this.names.length < MOST_TESTS) this.names.push(detached(name));
  }
}
