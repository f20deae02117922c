import type { Report } from '../content/index.js';
import type { Link } from '../github/links.js';

/** What each part of the summary is written from. */
export interface Page {
  report: Report;
  link: Link;
  /** The room for the whole summary. Each list that can grow takes a share of it. */
  bytes: number;
}

/** The shares add up to less than the whole, even for a run that has every list. */
export const SHARES = {
  errorsInFull: 0.1,
  errors: 0.15,
  warnings: 0.1,
  testOutput: 0.25,
  tests: 0.1,
  skippedTests: 0.05,
  matrix: 0.25,
  small: 0.02,
} as const;
