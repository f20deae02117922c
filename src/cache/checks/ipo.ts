// check_ipo_supported() builds a whole project. That one is CMake's own, so it can be judged like any other check.
import { chmodSync, mkdirSync } from 'node:fs';
import { entriesOf } from '../../base/files.js';
import { pathWithin } from '../../base/host.js';
import type { StoredResult } from '../archive/archive.js';
import type { Contents } from '../archive/entry.js';
import { statOf } from '../fingerprint/files.js';
import { chunksOf } from '../fingerprint/hash.js';
import { absolute, folderOf } from '../fingerprint/paths.js';

const CALL = /^PROJECT\nlto-test\nSOURCE_DIR\n(.*\/CMakeFiles\/_CMakeLTOTest-(?:C|CXX))\/src\nBINARY_DIR\n\1\/bin$/;
const STORED_FILE = /^(file|program|folder)\/(.*)/;

export interface IpoProject {
  sourceDir: string;
  buildDir: string;
}

/** Undefined for any other project. The module has emptied both folders. */
export function ipoProjectOf(positional: readonly string[]): IpoProject | undefined {
  const folder = CALL.exec(positional.join('\n'))?.[1];
  if (folder === undefined) return undefined;
  return { sourceDir: absolute(folder, 'src'), buildDir: absolute(folder, 'bin') };
}

/** CMake does not empty the build folder of a project. */
export function filesLeftIn(buildDir: string, start = ''): Contents {
  const contents: Contents = {};
  for (const entry of entriesOf(`${buildDir}/${start}`)) {
    const [name, file] = [start + entry.name, `${buildDir}/${start}${entry.name}`];
    if (entry.isDirectory()) Object.assign(contents, { [`folder/${name}`]: [] }, filesLeftIn(buildDir, `${name}/`));
    else contents[`${(statOf(file)?.mode ?? 0) & 0o100 ? 'program' : 'file'}/${name}`] = chunksOf(file);
  }
  return contents;
}

export function restoreFilesLeft(buildDir: string, stored: StoredResult): void {
  for (const name of stored.names) {
    const [, kind, relative = ''] = STORED_FILE.exec(name) ?? [];
    const file = absolute(buildDir, relative);
    if (kind === undefined || !pathWithin(buildDir, file)) continue;
    mkdirSync(kind === 'folder' ? file : folderOf(file), { recursive: true });
    if (kind !== 'folder') stored.extract(name, file);
    if (kind === 'program') chmodSync(file, 0o755);
  }
}
