import type { Host } from '../base/host.js';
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
