import path from 'node:path';
import { pathWithin, type Host } from '../base/host.js';
import type { PresetDiagnostics } from './preset-diagnostics.js';
import type { Span } from './files/source.js';
import type { Budget } from './limits.js';

/** What every stage of one resolution shares. */
export interface ResolveContext {
  /** Absolute, with forward slashes. */
  sourceDir: string;
  /** The checkout, from which messages name files. */
  root: string;
  host: Host;
  /** The values of the macros that are the same everywhere. */
  macros: ReadonlyMap<string, string>;
  diagnostics: PresetDiagnostics;
  /** In estimated bytes. */
  memory: Budget<Span>;
}

/** What messages call a file. The folders of one outside the checkout may come from the environment. */
export function displayName(file: string, { root, sourceDir }: ResolveContext): string {
  return pathWithin(root, file) ?? pathWithin(sourceDir, file) ?? `${path.basename(file)} (outside the checkout)`;
}

/** By default, the file systems of Windows and macOS ignore letter case. */
export function ignoresCase({ host }: ResolveContext): boolean {
  return host.systemName === 'Windows' || host.systemName === 'Darwin';
}
