import path from 'node:path';
import type { Location } from '../../base/diagnostic.js';
import { detached } from '../clip.js';
import { readLines } from '../lines.js';
import type { Checkout } from '../reader.js';
import { lineAt, type Sources } from '../sources.js';

const MAX_FOLDERS = 10_000;
const PROPERTIES = /^\s*set_tests_properties\((?:\[(=*)\[(.*?)\]\1\]|"(.*?)"|(\S+)) PROPERTIES /;
const BACKTRACE = ' _BACKTRACE_TRIPLES "';
const WILL_FAIL = / WILL_FAIL "(?:1|ON|YES|TRUE|Y)"/i;

interface TestDeclaration {
  location?: Location;
  willFail: boolean;
}

/**
 * The line that adds each of the named tests, from the backtraces in `CTestTestfile.cmake`. `ctest --show-only` has the
 * same backtraces, but would run the scripts that discover tests again.
 */
export async function findDeclarations(
  names: ReadonlySet<string>,
  { paths }: Checkout,
): Promise<Map<string, TestDeclaration>> {
  const found = new Map<string, TestDeclaration>();
  const folders = new Set([paths.folders.binaryDir]);
  for (const folder of folders) {
    if (found.size === names.size) break;
    await readLines(path.join(folder, 'CTestTestfile.cmake'), (line) => {
      const subfolder = /^subdirs\("?(.*?)"?\)$/.exec(line)?.[1];
      if (subfolder !== undefined && folders.size < MAX_FOLDERS) folders.add(path.resolve(folder, subfolder));
      const [, , bracketed, quoted, bare] = PROPERTIES.exec(line) ?? [];
      const name = bracketed ?? quoted ?? bare;
      const start = line.lastIndexOf(BACKTRACE);
      if (name === undefined || start < 0 || !names.has(name)) return;
      const triples = line.slice(start + BACKTRACE.length).matchAll(/([^;]+);(\d+);[^;]*(?:;|$)/gy);
      const calls = [...triples].map(([, file = '', number]) => paths.location(file, number));
      // The outermost call in the test's own CMakeLists.txt: a wrapper of add_test is shared by many tests.
      const lists = calls.find((call) => call.line !== undefined && call.file.endsWith('CMakeLists.txt'));
      const location = paths.nearestToProject([...(lists ? [lists] : []), ...calls]);
      found.set(name, { location, willFail: WILL_FAIL.test(line) });
    });
  }
  return found;
}

/** GoogleTest's macros, and those of Catch2 and doctest. */
const CASE =
  /^[ \t]*(?:(?:TYPED_)?TEST(?:_[FP])?\s*\(\s*(\w+)\s*,\s*(\w+)|TEST_CASE(?:_METHOD|_FIXTURE)?\s*\((?:[^,"]*,)?\s*"(.*?)")/gm;

/** Where the sources define the cases of a test framework. They are read on the first question. */
export class CaseDefinitions {
  private byName?: Map<string, Location>;

  constructor(private readonly sources: Sources) {}

  find(name: string): Location | undefined {
    this.byName ??= this.list();
    // GoogleTest names an instance `Prefix/Suite.Case/0` or `Suite/0.Case`.
    const [, suite, testCase] = /(\w+)(?:\/\d+)?\.(\w+)(?:[/<,].*)?$/.exec(name) ?? [];
    return this.byName.get(name) ?? this.byName.get(`${suite}.${testCase}`);
  }

  private list(): Map<string, Location> {
    const found = new Map<string, Location>();
    const isOfTests = (file: string): number =>
      Number(/test/i.test(path.basename(path.dirname(file)) + path.basename(file)));
    for (const file of this.sources.matching(/\.(?:cc|cpp|cxx|cu|mm)$/).sort((a, b) => isOfTests(b) - isOfTests(a))) {
      const text = this.sources.read(file);
      let [offset, line] = [0, 1];
      for (const { 1: suite, 2: testCase, 3: title, index } of text.includes('TEST') ? text.matchAll(CASE) : []) {
        [offset, line] = [index, line + lineAt(text.slice(offset, index), Infinity) - 1];
        const name = title ?? `${suite}.${testCase}`;
        if (!found.has(name)) found.set(detached(name), { file, line });
      }
    }
    return found;
  }
}
