import type { Diagnostic } from '../base/diagnostic.js';
import type { Options } from '../options.js';
import type { Presets } from '../presets/model.js';
import type { Context } from './context.js';
import { validateMode } from './validate.js';

/** Faulty files give no presets, as with CMake. */
export function listMode(options: Options, context: Context): { presets?: Presets; diagnostics: Diagnostic[] } {
  const { ok, presets, diagnostics } = validateMode(options, context);
  return { diagnostics, ...(ok && { presets }) };
}
