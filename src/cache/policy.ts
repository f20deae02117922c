import type { Environment } from '../base/host.js';
import type { Options } from '../options.js';
import type { Plan } from '../plan/model.js';
import { CACHE_FILE } from './configure/cache-file.js';
import { realPathOf, statOf } from './files/listing.js';
import { below } from './files/paths.js';
import { reusesTrees } from './generators/index.js';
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

/** Why this run's tree cannot be cached, if it cannot. */
export function whyLeftAlone({ sourceDir, binaryDir, steps }: Plan, generator: string): OffReason | undefined {
  const [sources, tree] = [realPathOf(sourceDir), realPathOf(binaryDir)];
  if (sources === tree || below(tree, sources) !== undefined) return { kind: 'in-source' };
  if (statOf(`${binaryDir}/${CACHE_FILE}`)) return { kind: 'configured' };
  if (steps[0]?.type !== 'configure' || steps[1]?.type !== 'build') return { kind: 'no-build' };
  return reusesTrees(generator) ? undefined : { kind: 'generator', subject: generator };
}
