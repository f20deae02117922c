import type { Environment } from '../base/host.js';
import type { Options } from '../options.js';
import type { OffReason } from './model.js';

export type Access = 'write' | 'read' | OffReason;

/** What the input `cache` means for this event. */
export function accessFor(cache: Options['cache'], env: Environment): Access {
  if (cache === 'false') return { kind: 'input' };
  if (cache !== 'auto') return cache === 'true' ? 'write' : 'read';
  const event = env.GITHUB_EVENT_NAME ?? '';
  if (event === 'release' || env.GITHUB_REF_TYPE === 'tag' || env.GITHUB_REF?.startsWith('refs/tags/'))
    return { kind: 'release' };
  return event.startsWith('pull_request') || event === 'merge_group' ? 'read' : 'write';
}
