import path from 'node:path';
import { pathWithin, type Host } from '../base/host.js';
import type { Faults } from './faults.js';
import type { Span } from './files/source.js';
import type { Budget } from './limits.js';

/** What every stage of one resolution shares. */
export interface Context {
  /** Absolute, with forward slashes. */
  sourceDir: string;
  /** The checkout, from which messages name files. */
  root: string;
  host: Host;
  /** The values of the macros that are the same everywhere. */
  macros: ReadonlyMap<string, string>;
  faults: Faults;
  /** In estimated bytes. */
  memory: Budget<Span>;
}

/** What messages call a file. The folders of one outside the checkout may come from the environment. */
export function displayName(file: string, { root, sourceDir }: Context): string {
  return pathWithin(root, file) ?? pathWithin(sourceDir, file) ?? `${path.basename(file)} (outside the checkout)`;
}

/** Only Linux and its kin tell letter case apart by default. */
export function ignoresCase({ host }: Context): boolean {
  return host.systemName === 'Windows' || host.systemName === 'Darwin';
}
