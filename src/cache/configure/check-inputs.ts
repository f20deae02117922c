import type { Hashes, Pairs } from '../files/hashes.js';
import { entriesOf, textOf } from '../files/listing.js';
import { memoised } from '../files/maps.js';
import { absolute, folderOf } from '../files/paths.js';
import type { Compiler } from '../machine/compilers.js';

const NAMED_HEADER = /(?:#\s*(?:include|include_next|import)\s*|has_include\w*\s*\(\s*)[<"]([^>"\n]+)/g;

export function libraryFiles(name: string): string[] {
  return [`lib${name}.so`, `lib${name}.a`, `lib${name}.dylib`, `lib${name}.tbd`, `${name}.lib`, name];
}

/**
 * The headers and libraries that checks which mention `names` could reach on the compilers' own search path.
 * Every `#include` is followed, whatever its condition, so a file that appears, changes or goes is noticed.
 */
export function checkInputs(names: readonly string[], compilers: readonly Compiler[], hashes: Hashes): Pairs {
  const includeFolders = new Set(compilers.flatMap((compiler) => compiler.includeFolders));
  const linkFolders = new Set(compilers.flatMap((compiler) => compiler.linkFolders));
  const namesIn = memoised((folder: string) => new Set(entriesOf(folder).map(({ name }) => name.toLowerCase())));
  const found = new Map<string, string>();

  const add = (folder: string, name: string): string[] => {
    const [head = ''] = name.toLowerCase().split('/');
    if (!head.startsWith('.') && !namesIn(folder).has(head)) return [];
    const file = absolute(folder, name);
    const hash = found.has(file) ? undefined : hashes.of(file);
    if (hash === undefined) return [];
    found.set(file, hash);
    return [file];
  };
  const search = memoised((name: string) => [...includeFolders].flatMap((folder) => add(folder, name)));

  for (const file of names.flatMap(libraryFiles)) for (const folder of linkFolders) add(folder, file);
  const headers = new Set(names.flatMap(search));
  for (const header of headers) {
    for (const [, name = ''] of (textOf(header) ?? '').matchAll(NAMED_HEADER)) {
      for (const file of [...search(name), ...add(folderOf(header), name)]) headers.add(file);
    }
  }
  return [...found];
}
