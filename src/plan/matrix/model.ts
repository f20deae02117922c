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
  systems: string[];
  reason: string;
}

export interface Matrix {
  rows: MatrixRow[];
  placements: Placement[];
}
