import { readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs';
import path from 'node:path';

const MAX_TEXT_BYTES = 16 << 20;

/** The last part of a path in either system's style. */
export function baseName(file: string): string {
  return file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
}

/** Free of links, and in the disk's own letter case. Undefined if the path leads nowhere. */
export function realPath(file: string): string | undefined {
  try {
    return realpathSync.native(file);
  } catch {
    return undefined;
  }
}

/** A folder that cannot be read has none. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

export function namesIn(folder: string): string[] {
  return entriesOf(folder)
    .map(({ name }) => name)
    .sort();
}

/** Empty for what cannot be read, is no plain file, or is too large to be a script. */
export function textOf(file: string): string {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() && stats.size <= MAX_TEXT_BYTES ? readFileSync(file, 'utf8') : '';
  } catch {
    return '';
  }
}

/** The paths in a work tree's `.gitmodules`. It needs no Git, which a container may lack. */
export function submodulesOf(workTree: string): string[] {
  const paths = textOf(path.join(workTree, '.gitmodules')).matchAll(/^\s*path\s*=\s*"?([^"\r\n]+)/gm);
  return [...paths].map(([, listed = '']) => listed.trim());
}
