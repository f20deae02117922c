import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readlinkSync } from 'node:fs';
import type { Environment } from '../../base/host.js';
import { ask } from '../machine/ask.js';
import { chunksOf, type Pairs } from './hashes.js';
import { ifPresent, listTree } from './listing.js';
import { below } from './paths.js';

const HASH_LENGTH = 16;
/** An untracked file above this size is known by its size. Whatever the build uses of it is hashed apart. */
const LARGEST_HASHED = 32 << 20;
const SUBMODULE = '160000';
const LIST_FILES = '-c core.fsmonitor=false ls-files -z -v --stage --modified --others --directory'.split(' ');

/** Git's name for the file's bytes, so that it matches what the index says of the same bytes. */
function blobHash(file: string): string | undefined {
  return ifPresent(() => {
    const stats = lstatSync(file);
    const link = stats.isSymbolicLink();
    if (!link && !stats.isFile()) return undefined;
    if (stats.size > LARGEST_HASHED) return `${stats.size} bytes`;
    const hash = createHash('sha1').update(`blob ${stats.size}\0`);
    for (const chunk of link ? [readlinkSync(file, 'buffer')] : chunksOf(file)) hash.update(chunk);
    return hash.digest('hex').slice(0, HASH_LENGTH);
  });
}

export function hashEach(folder: string, names: Iterable<string>): Pairs {
  return [...names].flatMap((name): Pairs => {
    const hash = blobHash(`${folder}/${name}`);
    return hash === undefined ? [] : [[name, hash]];
  });
}

/** Other build trees, which a developer's checkout is full of, are no inputs of this one. */
function isBuildTree(folder: string): boolean {
  return existsSync(`${folder}/CMakeCache.txt`) && !existsSync(`${folder}/CMakeLists.txt`);
}

/** Hashes every file below a folder. */
export function scanFolder(folder: string, excluded: readonly string[]): Pairs {
  const leftOut = (path: string): boolean => excluded.includes(path) || isBuildTree(path);
  if (leftOut(folder)) return [];
  const listing = listTree(
    folder,
    (name, entry) => entry.name === '.git' || (entry.isDirectory() && leftOut(`${folder}/${name}`)),
  );
  return hashEach(folder, listing.keys());
}

/**
 * The hash of every file in a checkout, ignored files and submodules too, by its path from `folder`.
 * Git's index has the hashes of the unchanged ones.
 */
export async function scanCheckout(folder: string, excluded: readonly string[], env: Environment): Promise<Pairs> {
  if (!existsSync(`${folder}/.git`)) return scanFolder(folder, excluded);
  const { ok, stdout } = await ask('git', LIST_FILES, folder, env);
  if (!ok) return scanFolder(folder, excluded);

  const indexed: Pairs = [];
  const unsure = new Set<string>();
  const folders = new Set<string>();
  for (const line of stdout.split('\0').slice(0, -1)) {
    // "? <name>" for an untracked file or folder, else "H 100644 <hash> 0\t<name>". A line with another letter
    // says that the file has changed, or that Git does not look at it.
    const tracked = !line.startsWith('?');
    const name = line.slice(tracked ? line.indexOf('\t') + 1 : 2);
    if (tracked ? line.startsWith(SUBMODULE, 2) : name.endsWith('/')) folders.add(name.replace(/\/$/, ''));
    else if (line.startsWith('H')) indexed.push([name, line.slice(9, 9 + HASH_LENGTH)]);
    else unsure.add(name);
  }
  const files = indexed.filter(([name]) => !unsure.has(name));
  let all = files.concat(hashEach(folder, unsure));
  for (const name of folders) {
    const inner = await scanCheckout(`${folder}/${name}`, excluded, env);
    all = all.concat(inner.map(([file, hash]) => [`${name}/${file}`, hash]));
  }
  const prefixes = excluded.flatMap((path) => below(folder, path) ?? []).map((path) => `${path}/`);
  return all.filter(([name]) => !prefixes.some((prefix) => name.startsWith(prefix)));
}
