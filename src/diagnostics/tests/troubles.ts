import { isFailure, type TestResult } from '../model.js';
import type { Paths } from '../paths.js';
import type { Finding } from '../reader.js';
import { TestOutput } from './output.js';

const ROOM_FOR_A_TEST = 8000;
/** Once this much is kept, further tests keep their first fault and a few lines. At twice as much, only their verdict. */
const ROOM_FOR_ALL = 8_000_000;
const LITTLE_ROOM = 300;

/** A test that failed, for good or on an earlier attempt. */
export interface Trouble {
  result: TestResult;
  findings: Finding[];
  excerpt: string;
  /** CTest's own reason, where it is not the exit code. */
  reason?: string;
  /** JUnit has all of the output that failed. */
  isComplete: boolean;
}

/** The failed and flaky tests of a run, with what their output says, in bounded memory. */
export class Troubles {
  private readonly byResult = new Map<TestResult, Trouble>();
  private kept = 0;

  constructor(private readonly paths: Paths) {}

  all(): Trouble[] {
    return [...this.byResult.values()];
  }

  of(result: TestResult): Trouble {
    const trouble = this.byResult.get(result) ?? { result, findings: [], excerpt: '', isComplete: false };
    this.byResult.set(result, trouble);
    return trouble;
  }

  isComplete(result: TestResult): boolean {
    return this.byResult.get(result)?.isComplete ?? false;
  }

  newOutput(): TestOutput | undefined {
    if (this.kept >= 2 * ROOM_FOR_ALL) return undefined;
    return new TestOutput(this.paths, this.kept < ROOM_FOR_ALL ? ROOM_FOR_A_TEST : LITTLE_ROOM);
  }

  explain(trouble: Trouble, output: TestOutput | undefined): void {
    if (!output) return;
    const { findings, excerpt } = output.end();
    trouble.findings = this.kept < ROOM_FOR_ALL ? findings : findings.slice(0, 1);
    trouble.excerpt = excerpt;
    if (isFailure(trouble.result.status)) trouble.result.output = excerpt;
    this.kept += excerpt.length + JSON.stringify(trouble.findings).length;
  }
}
