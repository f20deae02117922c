import { getHeapStatistics } from 'node:v8';

export const MIB = 1024 * 1024;

/** Far above real use. docs/validation.md lists them. */
export const LIMITS = {
  fileBytes: 10 * MIB,
  allFilesBytes: 32 * MIB,
  nesting: 200,
  includedFiles: 1000,

  expandedValue: MIB,
  allExpansion: 64 * MIB,

  diagnostics: 1000,
} as const;

/** Generous estimates of the bytes that one of each takes, with all that later stages make of it. */
export const MEMORY_COST = { value: 220, object: 300, member: 250, preset: 2000, branch: 100 } as const;

/** Files within the other limits can still be too dense for a small heap. This turns a crash into an error. */
export function memoryLimit(): number {
  const forOthers = 200 * MIB;
  return Math.min(Math.max((getHeapStatistics().heap_size_limit - forOthers) / 2, 160 * MIB), 1024 * MIB);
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
