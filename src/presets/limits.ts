export const MIB = 1024 * 1024;

/** Far above real use, and low enough together for a heap of 256 MB. docs/validation.md lists them. */
export const LIMITS = {
  fileBytes: 10 * MIB,
  allFilesBytes: 32 * MIB,
  nesting: 200,
  includedFiles: 1000,
  jsonValues: 1_500_000,
  presets: 100_000,
  expandedValue: MIB,
  allExpansion: 64 * MIB,
  mergedVariables: 1_000_000,
  faults: 1000,
} as const;

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** An allowance that a whole resolution shares. `onExhausted` is told once, and learns where it ran out. */
export class Budget<Where> {
  constructor(
    private left: number,
    private readonly onExhausted: (where: Where) => void,
  ) {}

  get exhausted(): boolean {
    return this.left < 0;
  }

  /** Whether the work may go ahead. */
  spend(amount: number, where: Where): boolean {
    if (this.left < 0) return false;
    this.left -= amount;
    if (this.left < 0) this.onExhausted(where);
    return this.left >= 0;
  }
}
