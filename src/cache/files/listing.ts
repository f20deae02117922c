import { chmodSync, readdirSync, readFileSync, rmSync, statSync, type Dirent, type Stats } from 'node:fs';
import { realPath } from '../../base/files.js';
import { absolute } from './paths.js';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG', 'EINVAL', 'EACCES', 'EPERM']);

/** Undefined where the path leads to nothing that can be read. Other faults are thrown. */
export function ifPresent<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (ABSENT.has((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

/** Follows links. */
export function statOf(file: string): Stats | undefined {
  return ifPresent(() => statSync(file, { throwIfNoEntry: false }));
}

export function textOf(file: string): string | undefined {
  return ifPresent(() => readFileSync(file, 'utf8'));
}

export function realPathOf(file: string): string {
  return absolute(realPath(file) ?? file);
}

/** Unlike its namesake in `base`, it throws at a fault of the disk: to the cache, no entries is a fact. */
export function entriesOf(folder: string): Dirent[] {
  return ifPresent(() => readdirSync(folder, { withFileTypes: true })) ?? [];
}

export type Listing = Map<string, Dirent>;

/** Every file, link and folder below `folder`, by relative path, parents first. Links are not followed. */
export function listTree(folder: string, skip: (relative: string, entry: Dirent) => boolean = () => false): Listing {
  const listing: Listing = new Map();
  const visit = (prefix: string): void => {
    for (const entry of entriesOf(`${folder}/${prefix}`)) {
      const relative = prefix + entry.name;
      if (skip(relative, entry)) continue;
      listing.set(relative, entry);
      if (entry.isDirectory()) visit(`${relative}/`);
    }
  };
  visit('');
  return listing;
}

/** Removes whatever has appeared below `folder` since `before` was listed. */
export function removeNewer(folder: string, before: Listing): void {
  listTree(folder, (relative, entry) => {
    if (before.has(relative)) return false;
    const path = `${folder}/${relative}`;
    // Some tools, such as Go, leave folders that are read-only.
    if (entry.isDirectory()) {
      chmodSync(path, 0o700);
      removeNewer(path, new Map());
    }
    rmSync(path, { recursive: true, force: true, maxRetries: 5 });
    return true;
  });
}
