import { hasErrors } from '../base/diagnostic.js';
import type { Options } from '../options.js';
import type { ValidateOutcome } from '../outcome.js';
import { resolvePresets } from '../presets/index.js';
import { stopwatch, type Context } from './context.js';

export function validateMode({ sourceDir }: Options, { host, root }: Context): ValidateOutcome {
  const clock = stopwatch();
  const { presets, diagnostics } = resolvePresets(sourceDir, host, { root });
  return { mode: 'validate', ok: !hasErrors(diagnostics), root, sourceDir, seconds: clock(), diagnostics, presets };
}
