import path from 'node:path';
import type { Place } from '../../base/diagnostic.js';
import { readLines } from '../lines.js';
import type { Paths } from '../paths.js';

const MOST_FOLDERS = 10_000;
const PROPERTIES = /^\s*set_tests_properties\((?:\[(=*)\[(.*?)\]\1\]|"(.*?)"|(\S+)) PROPERTIES /;
const BACKTRACE = ' _BACKTRACE_TRIPLES "';

/** The line that adds each of the named tests, from the backtraces in `CTestTestfile.cmake`. */
export async function findDeclarations(names: ReadonlySet<string>, paths: Paths): Promise<Map<string, Place>> {
  const found = new Map<string, Place>();
  const folders = new Set([paths.folders.binaryDir]);
  for (const folder of folders) {
    if (found.size === names.size) break;
    await readLines(path.join(folder, 'CTestTestfile.cmake'), (line) => {
      const subfolder = /^subdirs\("?(.*?)"?\)$/.exec(line)?.[1];
      if (subfolder !== undefined && folders.size < MOST_FOLDERS) folders.add(path.resolve(folder, subfolder));
      const [, , bracketed, quoted, bare] = PROPERTIES.exec(line) ?? [];
      const name = bracketed ?? quoted ?? bare;
      const start = line.lastIndexOf(BACKTRACE);
      if (name === undefined || start < 0 || !names.has(name)) return;
      const triples = line.slice(start + BACKTRACE.length).matchAll(/([^;]+);(\d+);[^;]*(?:;|$)/gy);
      const calls = [...triples].map(([, file = '', number]) => paths.place(file, number));
      // The outermost call in the test's own list file: a wrapper of add_test is shared by many tests.
      const lists = calls.find((call) => call.line !== undefined && call.file.endsWith('CMakeLists.txt'));
      const place = paths.nearestToProject([...(lists ? [lists] : []), ...calls]);
      if (place) found.set(name, place);
    });
  }
  return found;
}
