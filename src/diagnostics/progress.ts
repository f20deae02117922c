import { baseName } from '../base/files.js';
import type { Unit } from './model.js';

/** Parallel Make runs no more compiles at once than this, on any likely runner. */
const MAX_RECENT = 256;
const STATUS = /^\[ *\d+(?:%|\/\d+)[^\]]*\] /;
const BUILDING = /\bBuilding [\w-]+ object (.+)$/;
/** In a command, as `ninja -v` prints it. */
const OUTPUT_FLAG = / (?:-o |[-/]Fo)(?:"([^"]+\.(?:o|obj|gch|pch))"|(\S+\.(?:o|obj|gch|pch))(?= |$))/;

export function isStatusLine(line: string): boolean {
  return line.startsWith('[') && STATUS.test(line);
}

/** Follows the build tool's progress lines, to tell which compile is speaking. */
export class BuildProgress {
  /** Counts the commands whose output is known to be set apart from that of the one before. */
  command = 0;
  private line = '';
  private failed?: string;
  private recent: string[] = [];

  /** Every line of standard output comes here, so the object is worked out only when it is asked for. */
  read(line: string): void {
    if (!isStatusLine(line) && !(line.includes('Building ') && BUILDING.test(line))) return;
    this.line = line;
    this.failed = undefined;
    if (!this.isMake()) this.command++;
    else if (this.recent.push(line) > 2 * MAX_RECENT) this.recent = this.recent.slice(-MAX_RECENT);
  }

  /** Ninja names the outputs of a command that failed, even when it prints no progress. */
  fail(outputs: string): void {
    this.command++;
    this.failed = /^.+?\.(?:o|obj|gch|pch)(?= |$)/.exec(outputs)?.[0];
  }

  /** Where the compiler runs, from the build folder: Make changes to the target's folder, and Ninja does not. */
  folder(): string {
    const object = this.isMake() ? (objectOf(this.line) ?? '') : '';
    return object.slice(0, Math.max(0, object.indexOf('CMakeFiles')));
  }

  unit(source: string | undefined): Unit | undefined {
    let line = this.line;
    // Make prints a line when a compile starts, so the last one may be another's.
    if (source !== undefined && this.isMake()) {
      const name = `/${baseName(source)}.`;
      line = this.recent.findLast((candidate) => candidate.includes(name)) ?? '';
    }
    const object = this.failed ?? objectOf(line);
    if (object === undefined) return source === undefined ? undefined : { source };
    return source === undefined ? { object } : { object, source };
  }

  private isMake(): boolean {
    return this.line.startsWith('%]', 4) || this.line.startsWith('Building ');
  }
}

function objectOf(line: string): string | undefined {
  const built = BUILDING.exec(line)?.[1];
  if (built !== undefined) return built;
  const flag = OUTPUT_FLAG.exec(line);
  return flag?.[1] ?? flag?.[2];
}
