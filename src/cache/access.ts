// Whether a run uses the cache, where it keeps entries, and what it may save. The action asks this before the rest has loaded.
import { mkdirSync, mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { messageOf } from '../base/diagnostic.js';
import type { Environment } from '../base/host.js';
import type { Options } from '../options.js';
import type { OffReason, SaveReason } from './model.js';
import { FolderStore } from './storage/folder.js';
import { GitHubStore, hasCacheService } from './storage/github.js';
import type { Store } from './storage/store.js';

export interface Access {
  store: Store;
  /** Whether the run has a layer of its own, which only the same pull request reads. */
  isPullRequest: boolean;
  /** Why the run saves nothing, if that is known from the start. */
  noSave?: SaveReason;
}

function accessTo(store: Store, { cache, shard }: Options, env: Environment): Access {
  const event = env.GITHUB_EVENT_NAME ?? '';
  // A folder has no scopes, so there a pull request's results would reach every branch.
  const isPullRequest = event === 'pull_request' && store.kind === 'github';
  const isUntrusted = !isPullRequest && (event.startsWith('pull_request') || event === 'merge_group');
  const mayOnlyRead = store.kind === 'github' && env.ACTIONS_CACHE_MODE?.trim().toLowerCase() === 'read';
  if (cache === 'read-only' || (cache === 'auto' && isUntrusted) || mayOnlyRead)
    return { store, isPullRequest, noSave: { kind: 'read-only' } };
  return { store, isPullRequest, noSave: shard && shard.index > 1 ? { kind: 'shard' } : undefined };
}

/** `service` is the script of the process that talks to GitHub's cache service. The command line has none. */
export function openAccess(options: Options, env: Environment, service?: string): Access | OffReason {
  const { cache, cacheDir } = options;
  const isRelease =
    env.GITHUB_EVENT_NAME === 'release' || env.GITHUB_REF_TYPE === 'tag' || env.GITHUB_REF?.startsWith('refs/tags/');
  if (cache === 'false') return { kind: 'input' };
  if (cache === 'auto' && isRelease) return { kind: 'release' };
  if (cacheDir !== undefined) return accessTo(new FolderStore(cacheDir), options, env);
  if (service === undefined) return { kind: 'no-store' };
  if (!hasCacheService(env)) return { kind: 'no-service' };
  try {
    const temp = path.resolve((env.RUNNER_TEMP ?? '') || tmpdir());
    mkdirSync(temp, { recursive: true });
    // The cache client names files to tar by relative paths, which a link would lead astray.
    return accessTo(
      new GitHubStore(service, realpathSync(mkdtempSync(path.join(temp, 'cmake-presets-transfer-'))), env),
      options,
      env,
    );
  } catch (error) {
    return { kind: 'trouble', subject: messageOf(error) };
  }
}

export function closeAccess(access: Access | OffReason): void {
  if ('store' in access) access.store.close();
}
