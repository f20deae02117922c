import { realpathSync, statSync } from 'node:fs';
import { pathWithin } from '../base/host.js';
import type { Folders } from './model.js';
import type { Paths } from './paths.js';

const MAX_LOGS = 10;
const LOG_END = /(?:\.log|CMakeConfigureLog\.yaml)(?=$|[\s"',)]|\.(?:\s|$))/;
const PATH_START = /(?:^|[\s"'(])(\/|[A-Za-z]:[\\/])/g;
/** Without such a word, or a line to itself, the path is more likely part of a command. */
const POINTS_TO = /\b(?:see|check|logs?|details|consult|written to)\b/i;

/** Whether a log may be shown. One outside the project counts only if this run wrote it, as vcpkg does in its folder. */
export function isLogOfThisRun(file: string, { root, binaryDir }: Folders): boolean {
  try {
    const real = realpathSync(file);
    const stats = statSync(real);
    const isWithin = (folder: string): boolean => pathWithin(realpathSync(folder), real) !== undefined;
    return stats.isFile() && (stats.mtimeMs >= performance.timeOrigin || [root, binaryDir].some(isWithin));
  } catch {
    // Tools also name logs that they never wrote.
    return false;
  }
}

/** The log files that the output sends its reader to, as CMake, CPack, ExternalProject and vcpkg do. */
export class LogFiles {
  private readonly files = new Set<string>();

  constructor(private readonly paths: Paths) {}

  read(line: string): void {
    const end = line.includes('.log') || line.includes('.yaml') ? LOG_END.exec(line) : null;
    if (!end) return;
    const head = line.slice(0, end.index + end[0].length);
    const start = [...head.matchAll(PATH_START)].at(-1);
    if (!start) return;
    const at = start.index + start[0].length - (start[1] ?? '').length;
    const before = head.slice(0, at).trim();
    if (before === '' ? line.trim() !== head.trim() : !POINTS_TO.test(before)) return;
    const file = head.slice(at);
    // vcpkg also names its copies of CMake's own records, which seldom end with the cause.
    if (/(?:CMakeCache\.txt|\.yaml)\.log$/.test(file)) return;
    for (const name of file.endsWith('-*.log') ? ['-err.log', '-out.log'] : [undefined]) {
      this.files.add(this.paths.resolve(name === undefined ? file : file.replace('-*.log', name)));
    }
    // The last ones are nearest to the failure.
    for (const oldest of this.files) if (this.files.size > MAX_LOGS) this.files.delete(oldest);
  }

  all(): string[] {
    return [...this.files];
  }
}
