import { baseName, namesIn } from '../../base/files.js';
import type { StoredResult } from '../archive/archive.js';
import type { Contents } from '../archive/entry.js';
import { statOf, tickOf } from '../fingerprint/files.js';
import { chunksOf } from '../fingerprint/hash.js';
import { Refusal } from '../fingerprint/miss.js';
import { folderOf } from '../fingerprint/paths.js';
import type { CompileCommand } from './command.js';

/** What a compiler printed. */
export interface Printed {
  stdout: Buffer;
  stderr: Buffer;
}

/** What follows the object's stem in the name of a file beside it: coverage notes, split DWARF, reports and dumps. */
const SIDE_FILE = /^(\.[\w+]+)??\.(gcno|dwo|su|ci|json|opt\.yaml|opt-record\.json\.gz|\d{3}[a-z]\.[\w.-]+)$/;

const stemOf = (object: string): string => object.replace(/\.\w+$/, '');

function isWritten(file: string, since: number): boolean {
  const changed = statOf(file)?.ctimeMs ?? 0;
  return changed + tickOf(changed) >= since;
}

function sideFiles(object: string, since: number): string[] {
  const stem = stemOf(object);
  const start = baseName(stem);
  const names = namesIn(folderOf(object)).filter((name) => name.startsWith(start));
  // `a.c.in.dwo` belongs to `a.c.in.o` if there is one, not to `a.c.o`.
  const others = new Set(names.filter((name) => /\.(o|obj)$/.test(name)).map(stemOf));
  return names
    .map((name) => name.slice(start.length))
    .filter((suffix) => {
      const match = SIDE_FILE.exec(suffix);
      if (!match || (match[1] !== undefined && others.has(start + match[1]))) return false;
      return isWritten(stem + suffix, since);
    });
}

/** All that a compile has left, by the names that a result has for them. */
export function outputsOf({ object, depfile }: CompileCommand, printed: Printed, since: number): Contents {
  const missing = [object, depfile ?? object].find((file) => !isWritten(file, since));
  if (missing !== undefined) throw new Refusal('altered', missing);
  // Whatever the flags say, since a wrapper may add its own.
  const suffixes = sideFiles(object, since);
  return {
    ...(printed.stdout.length > 0 && { stdout: [printed.stdout] }),
    ...(printed.stderr.length > 0 && { stderr: [printed.stderr] }),
    ...(depfile !== undefined && { depfile: chunksOf(depfile) }),
    ...Object.fromEntries(suffixes.map((suffix) => [suffix, chunksOf(stemOf(object) + suffix)])),
    object: chunksOf(object),
  };
}

/** Every path comes from the command, so a manifest cannot choose where a file goes. */
export function writeOutputs({ object, depfile }: CompileCommand, stored: StoredResult): Printed {
  const printed = { stdout: stored.read('stdout'), stderr: stored.read('stderr') };
  if (depfile !== undefined) stored.extract('depfile', depfile);
  for (const suffix of stored.names) if (SIDE_FILE.test(suffix)) stored.extract(suffix, stemOf(object) + suffix);
  stored.extract('object', object);
  return printed;
}
