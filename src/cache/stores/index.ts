import { mkdirSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { messageOf } from '../../base/diagnostic.js';
import type { Environment } from '../../base/host.js';
import type { Options } from '../../options.js';
import { accessFor } from '../access.js';
import type { OffReason } from '../model.js';
import { FolderStore } from './folder.js';
import { GitHubStore, hasCacheService } from './github.js';
import type { Store } from './store.js';

/** The store that a run uses, or why it uses none. */
export type StoreChoice = Store | OffReason;

/** `service` is the script of the process that talks to GitHub's cache service. The command line has none. */
export function openStore({ cache, cacheDir }: Options, env: Environment, service?: string): StoreChoice {
  const access = accessFor(cache, env);
  if (typeof access !== 'string') return access;
  if (cacheDir !== undefined) return new FolderStore(cacheDir);
  if (service === undefined) return { kind: 'no-store' };
  if (!hasCacheService(env)) return { kind: 'no-service' };
  try {
    const temp = path.resolve((env.RUNNER_TEMP ?? '') || tmpdir());
    mkdirSync(temp, { recursive: true });
    return new GitHubStore(service, mkdtempSync(path.join(temp, 'cmake-presets-transfer-')), env);
  } catch (error) {
    return { kind: 'trouble', subject: messageOf(error) };
  }
}

export function closeStore(store: StoreChoice): void {
  if ('close' in store) store.close();
}
