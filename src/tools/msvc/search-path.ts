import { existsSync } from 'node:fs';
import path from 'node:path';

export function foldersOf(searchPath: string | undefined): string[] {
  return (searchPath ?? '').split(';').filter((folder) => folder !== '');
}

/** The file's path, if this entry of `PATH` holds it. An entry may be in quotes. */
export function findIn(folder: string, name: string): string | undefined {
  const file = path.join(folder.replaceAll('"', ''), name);
  return existsSync(file) ? file : undefined;
}

export function findOnPath(searchPath: string | undefined, name: string): string | undefined {
  for (const folder of foldersOf(searchPath)) {
    const file = findIn(folder, name);
    if (file !== undefined) return file;
  }
  return undefined;
}
