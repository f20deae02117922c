import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { decodeText } from '../base/encoding.js';
import { pathWithin } from '../base/host.js';
import type { Log } from '../base/log.js';
import { isLogOfThisRun } from '../diagnostics/log-files.js';
import type { Folders } from '../diagnostics/model.js';

const MAX_FILES = 5;
const MAX_BYTES = 16 * 1024;
const MAX_LINES = 80;

function endOf(file: string): string {
  const stats = statSync(file);
  const end = Buffer.alloc(Math.min(stats.size, MAX_BYTES));
  const descriptor = openSync(file, 'r');
  try {
    readSync(descriptor, end, 0, end.length, stats.size - end.length);
  } finally {
    closeSync(descriptor);
  }
  // A line that is cut could hold half of a secret, which the runner would not mask.
  const lines = decodeText(end)
    .trimEnd()
    .split(/\r?\n/)
    .slice(end.length < stats.size ? 1 : 0);
  return lines.slice(-MAX_LINES).join('\n');
}

/** Prints the end of each log file that a failed step pointed to, since the files go with the runner. */
export async function printLogFiles(files: readonly string[], folders: Folders, log: Log): Promise<void> {
  for (const file of files.filter((one) => isLogOfThisRun(one, folders)).slice(-MAX_FILES)) {
    let end: string | undefined;
    try {
      end = endOf(file);
    } catch {
      // A log that cannot be read is only named.
    }
    if (!end) continue;
    await log.group(`The end of ${pathWithin(folders.root, file) ?? file}`, () => {
      for (const line of end.split('\n')) log.info(line);
      return Promise.resolve();
    });
  }
}
