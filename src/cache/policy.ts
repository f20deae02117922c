import type { Plan } from '../plan/model.js';
import { CACHE_FILE } from '../run/cache-file.js';
import { realPathOf, statOf } from './files/listing.js';
import { below } from './files/paths.js';
import { reusesTrees } from './generators/index.js';
import type { OffReason } from './model.js';

/** Why this run's tree cannot be cached, if it cannot. */
export function whyLeftAlone({ sourceDir, binaryDir, steps }: Plan, generator: string): OffReason | undefined {
  const [sources, tree] = [realPathOf(sourceDir), realPathOf(binaryDir)];
  if (sources === tree || below(tree, sources) !== undefined) return { kind: 'in-source' };
  if (statOf(`${binaryDir}/${CACHE_FILE}`)) return { kind: 'configured' };
  if (steps[0]?.type !== 'configure' || steps[1]?.type !== 'build') return { kind: 'no-build' };
  return reusesTrees(generator) ? undefined : { kind: 'generator', subject: generator };
}
