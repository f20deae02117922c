import { SYSTEMS } from '../../../src/options/values.js';
import { makeMatrix } from '../../../src/plan/matrix/index.js';
import { hostFor } from '../../../src/plan/matrix/systems.js';
import { resolvePresets } from '../../../src/presets/index.js';
import { scratch } from '../../e2e/harness/files.js';

export const on = (system) => ({ type: 'equals', lhs: '${hostSystemName}', rhs: system });

/** Presets by name, as the list that a file holds. */
export const list = (presets) => Object.entries(presets).map(([name, fields]) => ({ name, ...fields }));

/** Plans on Linux. A runner's label is the first letter of its system, so `where` reads like `{a: 'LW'}`. */
export function plan(top, { files = {}, env = {}, systems = SYSTEMS, ...options } = {}) {
  const folder = scratch({ 'CMakePresets.json': { version: 9, ...top }, ...files });
  const planner = { systemName: 'Linux', env };
  const resolutions = new Map(SYSTEMS.map((system) => [system, resolvePresets(folder, hostFor(system, planner))]));
  const runners = new Map(systems.map((system) => [system, system[0]]));
  const { matrix, diagnostics } = makeMatrix(
    resolutions,
    { include: [], exclude: [], shards: 1, runners, ...options },
    env,
  );

  const where = {};
  for (const { preset, os } of matrix?.rows ?? []) where[preset] = (where[preset] ?? '') + os;
  const why = Object.fromEntries((matrix?.placements ?? []).map(({ preset, reason }) => [preset, reason]));
  return { rows: matrix?.rows, where, why, diagnostics };
}
