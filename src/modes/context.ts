import { mkdirSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { currentHost, type Environment, type Host } from '../base/host.js';
import type { Log } from '../base/log.js';
import type { Access } from '../cache/access.js';
import type { OffReason } from '../cache/model.js';
import { withoutRunnerVariables } from '../run/environment.js';
import { findRoot } from './root.js';

/** The surroundings of a mode. */
export interface Context {
  /** With the environment that children get, so that presets resolve as CMake will see them. */
  host: Host;
  /** Our own environment, with the runner's tokens. Never for a step. */
  env: Environment;
  /** Absolute: the root of the checkout. */
  root: string;
  log: Log;
  /** An existing folder of this run's own. */
  tempDir: string;
  /** Aborted when the job is cancelled or the user presses Ctrl-C. */
  signal: AbortSignal;
  /** The cache's store, if the entry has opened it already. */
  cacheAccess?: Access | OffReason;
  /** Puts a folder on `PATH` for the job's later steps. Absent on the command line. */
  addPath?: (folder: string) => void;
  /** Whether a person may be watching, so that the steps should see a terminal if we do. */
  interactive?: boolean;
}

/** `workspace` is the runner's, and absent on the command line. */
export function createContext(
  sourceDir: string,
  { workspace, ...given }: Omit<Context, 'host' | 'root' | 'tempDir'> & { workspace?: string },
): Context {
  const temp = path.resolve((given.env.RUNNER_TEMP ?? '') || tmpdir());
  mkdirSync(temp, { recursive: true });
  return {
    ...given,
    host: currentHost(withoutRunnerVariables(given.env)),
    root: findRoot(sourceDir, workspace),
    tempDir: mkdtempSync(path.join(temp, 'cmake-presets-')),
  };
}

/** Starts a clock that tells the seconds since. */
export function stopwatch(): () => number {
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}
