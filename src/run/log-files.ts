import { closeSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { pathWithin } from '../base/host.js';
import type { Log } from '../base/log.js';
import type { Folders } from '../diagnostics/model.js';

const MOST = { files: 5, bytes: 16 * 1024, lines: 80 };

/** A file outside the project counts only if this run wrote it, as vcpkg does in its own folder. */
function endOf(file: string, { root, binaryDir }: Folders): string | undefined {
  const real = realpathSync(file);
  const stats = statSync(real);
  const isOurs =
    stats.mtimeMs >= performance.timeOrigin ||
    [root, binaryDir].some((folder) => pathWithin(realpathSync(folder), real) !== undefined);
  if (!stats.isFile() || !isOurs) return undefined;

  const end = Buffer.alloc(Math.min(stats.size, MOST.bytes));
  const descriptor = openSync(real, 'r');
  try {
    readSync(descriptor, end, 0, end.length, stats.size - end.length);
  } finally {
    closeSync(descriptor);
  }
  // A line that is cut could hold half of a secret, which the runner would not mask.
  const lines = end
    .toString()
    .trimEnd()
    .split(/\r?\n/)
    .slice(end.length < stats.size ? 1 : 0);
  return lines.slice(-MOST.lines).join('\n');
}

/** Prints the end of each log file that a failed step pointed to, since the files go with the runner. */
export async function printLogFiles(files: readonly string[], folders: Folders, log: Log): Promise<void> {
  for (const file of files.slice(-MOST.files)) {
    let end: string | undefined;
    try {
      end = endOf(file, folders);
    } catch {
      // Tools also name logs that they never wrote.
    }
    if (!end) continue;
    await log.group(`The end of ${pathWithin(folders.root, file) ?? file}`, () => {
      for (const line of end.split('\n')) log.info(line);
      return Promise.resolve();
    });
  }
}
