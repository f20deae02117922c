import { entriesOf } from '../files/listing.js';
import { append, memoised } from '../files/maps.js';
import { folderOf, nameOf } from '../files/paths.js';
import type { Edge } from '../generators/model.js';

/** Coverage counters come from running a program, and a module scan runs again in every build. */
const NOT_FROM_COMPILE = /\.(gcda|profraw|ddi(\.\w+)?|modmap)$/;

const stemOf = (name: string): string => name.replace(/\.(o|obj)$/, '');

/** Finds the files that a compile writes beside its object, such as `.d`, `.gcno` and `.dwo`, by their names. */
export function sideFileFinder(compiles: readonly Edge[]): (object: string) => string[] {
  const objects = new Set(compiles.flatMap(({ outputs }) => outputs));
  const stems = new Set([...objects].map(stemOf));
  const byStem = memoised((folder: string) => {
    const found = new Map<string, string[]>();
    for (const entry of entriesOf(folder)) {
      const file = `${folder}/${entry.name}`;
      if (!entry.isFile() || objects.has(file) || NOT_FROM_COMPILE.test(file)) continue;
      // The longest stem wins: `a.c.in.c.d` belongs to `a.c.in.c.o`, not to `a.c.o`.
      let stem = file;
      do stem = stem.replace(/\.[^./]*$/, '');
      while (!stems.has(stem) && nameOf(stem).includes('.'));
      append(found, stem, file);
    }
    return found;
  });
  return (object) => byStem(folderOf(object)).get(stemOf(object)) ?? [];
}
