import { existsSync } from 'node:fs';
import path from 'node:path';
import { describe, test } from '@jest/globals';

export const PROJECT_ROOT = path.resolve(import.meta.dirname, '../../..');
/** Holds action.yml and dist. */
export const ACTION_DIR = path.resolve(process.env.ACTION_DIR ?? PROJECT_ROOT);

/** Folders with tools that are not on PATH. .ci/run sets these variables. */
const OTHER_RELEASES = {
  'new-cmake': process.env.TEST_NEW_CMAKE_BIN,
  'new-ninja': process.env.TEST_NEW_NINJA_BIN,
  'own-sccache': process.env.TEST_SCCACHE_BIN,
};

export function which(program) {
  const name = process.platform === 'win32' ? `${program}.exe` : program;
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.join(folder, name)).find((file) => existsSync(file));
}

/** A need is a program on PATH, an absolute path, `posix`, `linux`, `no-wine`, or a name in OTHER_RELEASES. */
export function has(need) {
  if (need === 'posix') return process.platform !== 'win32';
  if (need === 'no-wine') return process.platform !== 'win32' || !process.env.WINELOADER;
  if (need === 'linux') return process.platform === 'linux';
  if (need in OTHER_RELEASES) return Boolean(OTHER_RELEASES[need]);
  return path.isAbsolute(need) ? existsSync(need) : which(need) !== undefined;
}

/** `test`, or `test.skip` where something is lacking: `testWith('ninja', 'posix')('name', async () => {})`. */
export const testWith = (...needs) => (needs.every(has) ? test : test.skip);
export const describeWith = (...needs) => (needs.every(has) ? describe : describe.skip);

/** An environment whose PATH starts with these: folders, or names in OTHER_RELEASES. */
export function pathWith(...first) {
  return { PATH: [...first.map((entry) => OTHER_RELEASES[entry] ?? entry), process.env.PATH].join(path.delimiter) };
}
