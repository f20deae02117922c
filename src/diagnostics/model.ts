import type { Diagnostic } from '../base/diagnostic.js';

/** Absolute folders, to resolve the paths that tools print and to tell the project's files from others. */
export interface Folders {
  /** The root of the checkout. */
  root: string;
  sourceDir: string;
  binaryDir: string;
}

export interface ToolDiagnostic extends Diagnostic {
  /** It most likely follows from another error, and is ranked after the others. */
  consequence?: boolean;
  /** The failed or flaky tests that it explains. */
  tests?: string[];
}

export type TestStatus = 'passed' | 'flaky' | 'failed' | 'timeout' | 'crashed' | 'not-run' | 'skipped' | 'disabled';

export interface TestResult {
  name: string;
  /** `not-run` is a failure: the program or a fixture was missing. */
  status: TestStatus;
  seconds: number;
  /** CTest's own words, such as `SEGFAULT`. */
  reason?: string;
  /** Why a test skipped itself, in its own words. */
  skipMessage?: string;
  /** Of failures only, and bounded. */
  output?: string;
}

/** The tests of one step. */
export interface TestRun {
  junitFile: string;
  results: TestResult[];
}

export function isFailure(status: TestStatus): boolean {
  return status === 'failed' || status === 'timeout' || status === 'crashed' || status === 'not-run';
}
