import { Failure, hasErrors } from '../base/diagnostic.js';
import type { Options } from '../options.js';
import { SYSTEMS } from '../options/values.js';
import type { MatrixOutcome } from '../outcome.js';
import { makeMatrix } from '../plan/matrix/index.js';
import { hostFor } from '../plan/matrix/systems.js';
import { resolvePresets } from '../presets/index.js';
import { stopwatch, type Context } from './context.js';

export function matrixMode(options: Options, { host, root }: Context): MatrixOutcome {
  const { sourceDir, runners } = options;
  const clock = stopwatch();
  const resolutions = new Map(
    SYSTEMS.map((system) => [system, resolvePresets(sourceDir, hostFor(system, host, runners.get(system)), { root })]),
  );
  const presets = [...resolutions].find(([system]) => runners.has(system))?.[1].presets;

  let found: ReturnType<typeof makeMatrix>;
  try {
    found = makeMatrix(resolutions, options, host.env);
  } catch (error) {
    // Reading a preset's variables can pass the limit on expansion.
    if (!(error instanceof Failure)) throw error;
    found = { diagnostics: error.diagnostics };
  }
  return { mode: 'matrix', ok: !hasErrors(found.diagnostics), root, sourceDir, seconds: clock(), presets, ...found };
}
