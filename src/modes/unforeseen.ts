import { Failure, messageOf, type Diagnostic } from '../base/diagnostic.js';

/** What to report for anything that was thrown. All but a `Failure` is a fault of ours or of the machine. */
export function diagnosticsOf(error: unknown): Diagnostic[] {
  if (error instanceof Failure) return error.diagnostics;
  const detail = error instanceof Error ? error.stack : undefined;
  return [
    { severity: 'error', tool: 'cmake-presets-action', message: `Unexpected failure: ${messageOf(error)}`, detail },
  ];
}
