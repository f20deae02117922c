import type { System } from '../../options/values.js';

export interface MatrixRow {
  preset: string;
  /** A runner's label. */
  os: string;
  name: string;
  shard?: string;
}

/** Where a preset went, and why. */
export interface Placement {
  preset: string;
  /** Empty for a preset that was left out. */
  systems: System[];
  reason: string;
}

export interface Matrix {
  rows: MatrixRow[];
  placements: Placement[];
}

/** Something that a preset says about the system it is for. */
export interface SystemHint {
  systems: System[];
  /** Completes "It is for Linux, going by ...". */
  what: string;
  /**
   * A hint is dropped if it contradicts a stronger one, unless it is `binding`: the preset cannot work elsewhere.
   * A `preference` is also dropped if its system has no runner.
   */
  strength?: 'binding' | 'preference';
}

/** Looks up a hint in a table: the value beside the first pattern that `text` matches. */
export function firstMatch<T>(table: readonly [RegExp, T][], text: string): T | undefined {
  return table.find(([pattern]) => pattern.test(text))?.[1];
}
