import { blanked } from '../text.js';

/** A very long cell would push every other row off the screen, so it alone sticks out. */
const WIDEST = 60;

/** Pads the cells of each column to one width. `paint` colours a cell once it has been measured. */
export function aligned(
  rows: readonly (readonly string[])[],
  paint: (cell: string, column: number, row: number) => string = (cell) => cell,
): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, Math.min(WIDEST, widthOf(cell)))));
  }
  const pad = (cell: string, column: number): string => ' '.repeat(Math.max(0, (widths[column] ?? 0) - widthOf(cell)));
  return rows.map((cells, row) =>
    cells
      .flatMap((cell, column) => (widths[column] ? [paint(cell, column, row) + pad(cell, column)] : []))
      .join('  ')
      .trimEnd(),
  );
}

function widthOf(cell: string): number {
  return blanked(cell).length;
}
