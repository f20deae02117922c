import { availableParallelism } from 'node:os';
import path from 'node:path';
import { textOf } from './files.js';

/** How many processors this process may use. A container's quota counts, which Node 20 does not look at. */
export function usableProcessors(): number {
  const quota = process.platform === 'linux' ? processorQuota('/') : Infinity;
  return Math.max(1, Math.min(availableParallelism(), Math.ceil(quota)));
}

/** The tightest limit of our control groups and their parents, in processors. `root` holds `proc` and `sys`. */
export function processorQuota(root: string): number {
  const groups = textOf(path.join(root, 'proc/self/cgroup')).matchAll(/^\d+:([^:\n]*):(.*)$/gm);
  const quotas = [...groups].flatMap(([, controllers = '', group = '']) => {
    // Version 2 names no controllers.
    if (controllers !== '' && !controllers.split(',').includes('cpu')) return [];
    const files = controllers === '' ? ['cpu.max'] : ['cpu.cfs_quota_us', 'cpu.cfs_period_us'];
    const names = group.split('/');
    // A container may see its own group at the top, under a path that is the host's.
    return names.map((_, depth) => {
      const folder = path.join(root, 'sys/fs/cgroup', controllers && 'cpu', ...names.slice(0, depth + 1));
      const numbers = files.flatMap((file) => textOf(path.join(folder, file)).trim().split(' '));
      const [quota = 0, period = 0] = numbers.map(Number);
      return quota > 0 && period > 0 ? quota / period : Infinity;
    });
  });
  return Math.min(...quotas);
}
