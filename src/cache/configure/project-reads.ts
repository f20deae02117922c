import { textOf } from '../files/listing.js';
import { memoised } from '../files/maps.js';
import { absolute, folderOf } from '../files/paths.js';
import type { Call } from './trace.js';

const READS_FILE = /^(READ|STRINGS|MD5|SHA\w+|SIZE|COPY_FILE)$/;
const ASKS_OUTSIDE = /^(execute_process|exec_program|try_run|site_name|cmake_host_system_information)$/;
const CHANGES_BY_ITSELF = /^(TIMESTAMP|RANDOM|DOWNLOAD)$/;
const REFERENCE = /\$(?:CACHE)?\{([\w.+-]+)\}|@([\w.+-]+)@|#\s*cmakedefine(?:01)?\s+(\w+)/g;
const ENVIRONMENT_REFERENCE = /ENV\{([^}]*)\}|\bENV\s+(\w+)/g;

/** What the project's own CMake code reads, gathered from a trace. */
export class ProjectReads {
  readonly files = new Set<string>();
  readonly environment = new Set<string>();
  /** The CMake variables that it has read so far. */
  readonly variables = new Set<string>();
  /** The files that it appends to. */
  readonly appended = new Set<string>();
  /** The files that it writes whole, which does no harm when it is done twice. */
  readonly written = new Set<string>();
  /** Whether it may give another result from the same files: it runs a process, downloads, or asks the time. */
  volatile = false;

  private readonly seen = new Set<string>();
  private readonly linesOf = memoised((file: string) => (textOf(file) ?? '').split('\n'));

  see(call: Call): void {
    if (!call.ofProject) return;
    const { command, args, file } = call;
    const [first = '', second = ''] = args;
    const nearby = (path: string): string => absolute(folderOf(file), path);
    this.files.add(file);
    this.scanOnce(`${file}:${call.line}`, () =>
      this.linesOf(file)
        .slice(call.line - 1, call.lastLine)
        .join('\n'),
    );

    if (command === 'if' || command === 'elseif' || command === 'while') {
      for (const arg of args) this.variables.add(arg);
    } else if (command === 'configure_file') {
      this.files.add(nearby(first));
      this.written.add(nearby(second));
      if (!args.includes('COPYONLY')) this.scanOnce(nearby(first), () => textOf(nearby(first)) ?? '');
    } else if (command === 'file' || command === 'string') {
      if (first === 'CONFIGURE') this.scan(args.join('\n'));
      if (command === 'file' && READS_FILE.test(first)) this.files.add(nearby(second));
      if (command === 'file' && first === 'APPEND') this.appended.add(nearby(second));
      if (command === 'file' && first === 'WRITE') this.written.add(nearby(second));
      if (CHANGES_BY_ITSELF.test(first)) this.volatile = true;
    } else if (ASKS_OUTSIDE.test(command)) {
      this.volatile = true;
    }
  }

  private scanOnce(key: string, read: () => string): void {
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.scan(read());
  }

  private scan(text: string): void {
    for (const [, braced, marked, defined] of text.matchAll(REFERENCE))
      this.variables.add(braced ?? marked ?? defined ?? '');
    for (const [, braced, bare] of text.matchAll(ENVIRONMENT_REFERENCE)) this.environment.add(braced ?? bare ?? '');
  }
}
