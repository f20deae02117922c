import { counted } from '../../base/quantities.js';
import type { Matrix, MatrixRow, Placement } from '../../plan/matrix/model.js';
import { systemsOf } from '../wording.js';
import { code, folded, prose, table, type Column } from './markup.js';
import { SHARES, type Page } from './page.js';

const MAX_OPEN = 12;

/** Where each preset went and why, and why any was left out. */
export function matrixBlocks({ rows, placements }: Matrix, page: Page): string[] {
  const bytes = page.bytes * SHARES.matrix;
  const placed = placements.filter(({ systems }) => systems.length > 0);
  const left = placements.filter(({ systems }) => systems.length === 0);
  const preset: Column<Placement> = { title: 'Preset', cell: (placement) => code(placement.preset) };
  const systems: Column<Placement> = { title: 'Runs on', cell: systemsOf };
  const why: Column<Placement> = { title: 'Why', cell: ({ reason }) => prose(reason) };
  const jobs: Column<MatrixRow>[] = [
    { title: 'Job', cell: ({ name }) => code(name) },
    { title: 'Runner', cell: ({ os }) => code(os) },
  ];
  return [
    folded(
      `<b>${counted(placed.length, 'preset')} with jobs</b>`,
      [table(placed, [preset, systems, why], bytes)],
      placed.length <= MAX_OPEN,
    ),
    folded(
      `<b>${counted(left.length, 'preset')} left out</b>`,
      [table(left, [preset, why], bytes)],
      !page.report.ok || left.length + (placed.length <= MAX_OPEN ? placed.length : 0) <= MAX_OPEN,
    ),
    folded('Jobs and their runners', [table(rows, jobs, bytes / 2)]),
  ];
}
