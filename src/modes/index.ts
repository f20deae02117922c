import { diagnosticsOf, hasErrors, type Diagnostic } from '../base/diagnostic.js';
import type { Options } from '../options.js';
import type { Outcome, ValidateOutcome } from '../outcome.js';
import { resolvePresets } from '../presets/index.js';
import { stopwatch, type Context } from './context.js';
import { runMode } from './run.js';

const MODES = {
  run: runMode,
  validate: validateMode,
  // Loaded late, so that a run does not wait for it.
  matrix: async (options: Options, context: Context) => (await import('./matrix.js')).matrixMode(options, context),
};

/** The outcome of a mode that never started, or never came to an end of its own. */
export function failedOutcome({ mode, sourceDir }: Options, root: string, diagnostics: Diagnostic[]): Outcome {
  const common = { ok: false, root, sourceDir, seconds: 0, diagnostics };
  return mode === 'run' ? { ...common, mode, steps: [], tools: {}, slowestUnits: [] } : { ...common, mode };
}

/** Does what the options ask. Whatever happens, there is an outcome to report. */
export async function outcomeOf(options: Options, context: Context): Promise<Outcome> {
  try {
    return await MODES[options.mode](options, context);
  } catch (error) {
    return failedOutcome(options, context.root, diagnosticsOf(error));
  }
}

export function validateMode({ sourceDir }: Options, { host, root }: Context): ValidateOutcome {
  const clock = stopwatch();
  const { presets, diagnostics } = resolvePresets(sourceDir, host, { root });
  return { mode: 'validate', ok: !hasErrors(diagnostics), root, sourceDir, seconds: clock(), diagnostics, presets };
}
