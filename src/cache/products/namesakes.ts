import type { Pairs } from '../files/hashes.js';
import { entriesOf, realPathOf, statOf } from '../files/listing.js';
import { append } from '../files/maps.js';
import { folderOf, nameOf } from '../files/paths.js';
import type { Source } from './model.js';

const MOST_LINKS_FOLLOWED = 2;

/** As a disk that ignores case sees it. GCC takes `x.h.gch` in place of `x.h`. */
function plain(path: string): string {
  return path.toLowerCase().replace(/\.gch$/, '');
}

/** The files that an `#include` or `__has_include` of any of `sources` could find from their folders or `includeFolders`, and the links that it could pass. */
export function findNamesakes(
  sources: Iterable<Source>,
  includeFolders: Iterable<string>,
): { files: string[]; links: string[] } {
  const roots = new Set(includeFolders);
  const folderNames = new Set<string>();
  const fileNames = new Set<string>();
  for (const { path, probes = [] } of sources) {
    roots.add(folderOf(path));
    for (const name of [path, ...probes]) {
      const parts = plain(name).split('/');
      fileNames.add(parts.pop() ?? '');
      for (const part of parts) folderNames.add(part);
    }
  }

  const files: string[] = [];
  const met = [...roots];
  const visited = new Set<string>();
  const visit = (folder: string, links: number): void => {
    if (visited.has(folder) || (links > 0 && roots.has(folder))) return;
    visited.add(folder);
    for (const entry of entriesOf(folder)) {
      const name = plain(entry.name);
      const path = `${folder}/${entry.name}`;
      const linked = entry.isSymbolicLink();
      if (linked) met.push(path);
      if (!fileNames.has(name) && !folderNames.has(name)) continue;
      const kind = linked ? statOf(path) : entry;
      if (kind?.isFile() && fileNames.has(name)) files.push(path);
      const passed = links + Number(linked);
      if (kind?.isDirectory() && folderNames.has(name) && passed <= MOST_LINKS_FOLLOWED) visit(path, passed);
    }
  };
  for (const root of roots) visit(root, 0);
  return { files, links: met };
}

/** Those of `links` that lead to any of `sources`, with where they lead. GCC reports a system header by its real path. */
export function linksTo(sources: readonly Source[], links: readonly string[]): Pairs {
  const targets = new Set<string>();
  for (let { path } of sources) for (; !targets.has(path); path = folderOf(path)) targets.add(path);
  return links
    .map((link): Pairs[number] => [link, realPathOf(link)])
    .filter(([link, real]) => link !== real && targets.has(real));
}

/**
 * Whether a search that found `header` from one of `searched` could find `rival` instead, from one of `starts`.
 * With `..` a search also reaches what lies above a folder.
 */
function couldReplace(rival: string, header: string, searched: readonly string[], starts: readonly string[]): boolean {
  const reaches = (folders: readonly string[], base: string): boolean =>
    folders.some((folder) => `${folder}/`.startsWith(`${base}/`));
  let [base, other] = [plain(rival), plain(header)];
  while (base.includes('/') && base !== '/' && nameOf(base) === nameOf(other)) {
    [base, other] = [folderOf(base), folderOf(other)];
    if (reaches(starts, base) && reaches(searched, other)) return true;
  }
  return false;
}

/** Tells whether files that have appeared or gone could change what a compile reads. */
export function shadowTest(
  appeared: readonly string[],
  gone: readonly string[],
): (sources: Source[], includeFolders: string[]) => boolean {
  if (appeared.length + gone.length === 0) return () => false;
  const rivals = new Map<string, string[]>();
  for (const file of appeared) append(rivals, plain(nameOf(file)), file);
  const goneNames = new Set(gone.map((file) => plain(nameOf(file))));

  return (sources, includeFolders) => {
    let folders: string[] | undefined;
    return sources.some(({ path, probes }) => {
      if (probes?.map((probe) => plain(nameOf(probe))).some((name) => rivals.has(name) || goneNames.has(name)))
        return true;
      return rivals.get(plain(nameOf(path)))?.some((rival) => {
        if (sources.some((source) => source.path === rival)) return false;
        folders ??= [...new Set([...includeFolders, ...sources.map((source) => folderOf(source.path))])].map(plain);
        // What is found beside its includer is found first. Only MSVC goes on to the folders of the includer's includers.
        return couldReplace(rival, path, process.platform === 'win32' ? folders : includeFolders.map(plain), folders);
      });
    });
  };
}

/** A source, and the same by each of the paths that lead to it through `links`. */
export function spellingsOf(source: Source, links: Pairs): Source[] {
  const passed = links.filter(([, real]) => `${source.path}/`.startsWith(`${real}/`));
  return [source, ...passed.map(([link, real]) => ({ ...source, path: link + source.path.slice(real.length) }))];
}
