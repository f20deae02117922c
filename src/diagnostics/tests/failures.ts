import { isFailure, type TestResult } from '../model.js';
import { type ParsedOutput, ProgramOutput } from '../program-output.js';
import type { Checkout } from '../reader.js';

const MAX_LENGTH_PER_TEST = 8000;
/** Once this much is kept, further tests keep their first error and a few lines. At twice as much, only their verdict. */
const MAX_TOTAL_LENGTH = 8_000_000;
const SHORT_LENGTH = 300;

/** A test that failed, for good or on an earlier attempt. */
export interface FailedTest extends ParsedOutput {
  result: TestResult;
  /** CTest's own reason, where it is not the exit code. */
  reason?: string;
  /** JUnit has all of the output that failed. */
  isComplete: boolean;
}

/** The failed and flaky tests of a run, with what their output says, in bounded memory. */
export class FailedTests {
  private readonly byResult = new Map<TestResult, FailedTest>();
  private kept = 0;

  constructor(private readonly checkout: Checkout) {}

  all(): FailedTest[] {
    return [...this.byResult.values()];
  }

  of(result: TestResult): FailedTest {
    const test = this.byResult.get(result) ?? { result, findings: [], isGuess: true, excerpt: '', isComplete: false };
    this.byResult.set(result, test);
    return test;
  }

  isComplete(result: TestResult): boolean {
    return this.byResult.get(result)?.isComplete ?? false;
  }

  newOutput(): ProgramOutput | undefined {
    if (this.kept >= 2 * MAX_TOTAL_LENGTH) return undefined;
    return new ProgramOutput(this.checkout, this.kept < MAX_TOTAL_LENGTH ? MAX_LENGTH_PER_TEST : SHORT_LENGTH);
  }

  explain(test: FailedTest, output: ProgramOutput | undefined): void {
    if (!output) return;
    Object.assign(test, output.end());
    if (this.kept >= MAX_TOTAL_LENGTH) test.findings = test.findings.slice(0, 1);
    if (isFailure(test.result.status)) test.result.output = test.excerpt;
    this.kept += test.excerpt.length + JSON.stringify(test.findings).length;
  }
}
