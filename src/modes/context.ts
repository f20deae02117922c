import { mkdirSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { currentHost, type Environment, type Host } from '../base/host.js';
import type { Log } from '../base/log.js';
import type { StoreChoice } from '../cache/stores/index.js';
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
  /** The cache's store, where the entry has opened it already. */
  store?: StoreChoice;
}

/** `workspace` is the runner's, and absent on the command line. */
export function createContext(
  sourceDir: string,
  { env, log, signal, store, workspace }: Pick<Context, 'env' | 'log' | 'signal' | 'store'> & { workspace?: string },
): Context {
  const temp = path.resolve((env.RUNNER_TEMP ?? '') || tmpdir());
  mkdirSync(temp, { recursive: true });
  return {
    host: currentHost(withoutRunnerVariables(env)),
    env,
    root: findRoot(sourceDir, workspace),
    log,
    tempDir: mkdtempSync(path.join(temp, 'cmake-presets-')),
    signal,
    store,
  };
}
