import { createReadStream, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { statOf } from '../files/listing.js';
import { memoised } from '../files/maps.js';
import { absolute, below } from '../files/paths.js';
import type { Version } from '../../presets/model.js';
import { CACHE_FILE, rewriteCache } from '../../run/cache-file.js';

/** One command that configure ran, with its arguments expanded. */
export interface Call {
  /** In lower case. */
  command: string;
  args: string[];
  file: string;
  line: number;
  lastLine: number;
  depth: number;
  /** False for the code that comes with CMake. Toolchain files and packages count as the project's. */
  ofProject: boolean;
}

interface TraceLine {
  cmd?: string;
  args: string[];
  file: string;
  line: number;
  line_end?: number;
  frame: number;
  global_frame?: number;
}

/** Tracing switches on these policies' warnings, which a plain run does not print and `errors.dev` would make fatal. */
const QUIET_POLICIES = [
  25, 47, 56, 60, 65, 66, 67, 82, 89, 102, 112, 116, 126, 128, 129, 133, 156, 159, 172, 179, 181, 199, 200, 206,
];
/** A release after 4.4 may have more of them among its new policies. */
const LATER_POLICIES = Array.from({ length: 100 }, (_, index) => 220 + index);
const QUIET_HELP = 'Set while tracing';

/** A record of the commands that one configure runs. */
export class Trace {
  private readonly file: string;

  constructor(
    private readonly tempDir: string,
    private readonly binaryDir: string,
  ) {
    this.file = `${tempDir}/trace.json`;
  }

  arguments({ major, minor }: Version): string[] {
    const policies = major * 100 + minor > 404 ? [...QUIET_POLICIES, ...LATER_POLICIES] : QUIET_POLICIES;
    const names = policies.map((number) => `CMAKE_POLICY_WARNING_CMP${String(number).padStart(4, '0')}`);
    const script = `${this.tempDir}/quiet-policies.cmake`;
    const lines = names.map(
      (name) => `if(NOT DEFINED ${name})\nset(${name} OFF CACHE INTERNAL "${QUIET_HELP}")\nendif()\n`,
    );
    writeFileSync(script, lines.join(''));
    return ['-C', script, '--trace-expand', '--trace-format=json-v1', `--trace-redirect=${this.file}`];
  }

  /** The calls, less those of the small projects that `try_compile` makes. */
  async read(cmakeRoot: string, see: (call: Call) => void): Promise<void> {
    const foreign = [absolute(cmakeRoot), this.tempDir];
    const origin = memoised((path: string) => {
      const file = absolute(this.binaryDir, path);
      const detected = /^CMakeFiles\/\d+\.\d+/.test(below(this.binaryDir, file) ?? '');
      return { file, ofProject: !detected && foreign.every((folder) => below(folder, file) === undefined) };
    });
    let skipBelow: number | undefined;
    for await (const text of createInterface({ input: createReadStream(this.file), crlfDelay: Infinity })) {
      const {
        cmd,
        args,
        file,
        line,
        line_end: lastLine = line,
        frame,
        global_frame: depth = frame,
      } = JSON.parse(text) as TraceLine;
      if (cmd === undefined || depth > (skipBelow ?? Infinity)) continue;
      const command = cmd.toLowerCase();
      skipBelow = command === 'try_compile' || command === 'try_run' ? depth : Infinity;
      see({ command, args, line, lastLine, depth, ...origin(file) });
    }
    // CMake does not notice a full disk.
    if (skipBelow === undefined) throw new Error("configure's trace is empty");
  }

  /** Takes out of the cache file what only the tracing put there. */
  tidyCache(): void {
    editCacheFile(this.binaryDir, (_, entry) => (entry.startsWith(`//${QUIET_HELP}`) ? '' : entry));
  }

  /** The trace may hold secrets. */
  erase(): void {
    rmSync(this.file, { force: true });
  }
}

/** Keeps the file's date, since a newer one would make the build configure again. */
export function editCacheFile(binaryDir: string, replace: (name: string, entry: string) => string): void {
  const file = `${binaryDir}/${CACHE_FILE}`;
  const stats = statOf(file);
  if (!stats) return;
  // By a rename, so that a full disk cannot leave half a file; and as Latin-1, which keeps any bytes as they are.
  const edited = `${file}.new`;
  const date = new Date(Math.floor(stats.mtimeMs));
  try {
    writeFileSync(edited, rewriteCache(readFileSync(file, 'latin1'), replace), 'latin1');
    utimesSync(edited, date, date);
    renameSync(edited, file);
  } finally {
    rmSync(edited, { force: true });
  }
}
