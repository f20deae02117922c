import type { Environment } from '../../base/host.js';
import type { Options } from '../../options.js';
import type { OffReason } from '../model.js';
import { accessFor } from '../policy.js';
import { FolderStore } from './folder.js';
import { GitHubStore, hasCacheService } from './github.js';
import type { Store } from './store.js';

export interface StoreContext {
  env: Environment;
  tempDir: string;
  /** The script of the process that talks to GitHub's cache service. The command line has none. */
  cacheService?: string;
  signal: AbortSignal;
}

/** The store that this run uses, or why it uses none. */
export function openStore(
  { cache, cacheDir }: Options,
  { env, tempDir, cacheService, signal }: StoreContext,
): Store | OffReason {
  const access = accessFor(cache, env);
  if (typeof access !== 'string') return access;
  if (cacheDir !== undefined) return new FolderStore(cacheDir);
  if (cacheService === undefined) return { kind: 'no-store' };
  if (!hasCacheService(env)) return { kind: 'no-service' };
  const store = new GitHubStore(cacheService, `${tempDir}/transfer`, env);
  signal.addEventListener('abort', () => {
    store.stop();
  });
  return store;
}

export function closeStore(store: Store | OffReason): void {
  if ('close' in store) store.close();
}
