import type { Account } from '../account/index.js';
import type { Link } from '../github/links.js';

/** What each part of the summary is written from. */
export interface Page {
  account: Account;
  link: Link;
  /** The room for the whole summary. Each list that can grow takes a share of it. */
  bytes: number;
}

/** The shares add up to less than the whole, even for a run that has every list. */
export const SHARES = {
  faultsInFull: 0.1,
  errors: 0.2,
  warnings: 0.1,
  testsInFull: 0.25,
  tests: 0.1,
  matrix: 0.25,
  small: 0.02,
} as const;

/** A longer list is folded in a green run, so that the summary fits on one screen. */
export const MOST_UNFOLDED = 5;
