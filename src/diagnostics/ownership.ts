import { isWithin, pathWithin } from '../base/host.js';
import type { Folders } from './model.js';

/** Whose a file is. `vendored` files are in the repository, and `built` ones, fetched sources too, are not. */
export type Owner = 'project' | 'vendored' | 'built' | 'system';

const FETCHED = /(?:^|\/)(?:_deps|CMakeFiles|vcpkg_installed|\.conan2?|\.cpm[^/]*|cpm[-_]?cache|\.pixi|\.?venv)\//i;
const VENDORED = /(?:^|\/)(?:(?:third|3rd)[-_]?party|extern(?:als?)?|vendor(?:ed)?|deps|submodules|vcpkg)\//i;

const CACHE_FOLDER = 'cmake-presets-action';

/** The cache's launcher and CMake code. They only pass on the project's calls, so they are never the cause. */
export function isCacheHook(file: string, { binaryDir }: Folders): boolean {
  return file.includes(CACHE_FOLDER) && pathWithin(binaryDir, file)?.startsWith(`${CACHE_FOLDER}/`) === true;
}

const LAUNCHER = String.raw`${CACHE_FOLDER}[\\/]launcher\.(?:sh|cjs)`;
/** The launcher in a command, and the shell's heading for a command that the launcher could not run. */
const LAUNCHER_TEXT = new RegExp(
  String.raw`(?<!\S)(?:"[^"]*"|\S+) (?:"[^"]*|\S*)${LAUNCHER}"? |^.*${LAUNCHER}: (?:line )?\d+: (?:exec: )?`,
  'gm',
);

export function withoutCacheLauncher(text: string): string {
  return text.includes('launcher.') ? text.replace(LAUNCHER_TEXT, '') : text;
}

export function ownerOf(file: string, folders: Folders): Owner {
  const { root, sourceDir, binaryDir } = folders;
  if (isWithin(binaryDir, file) && (!isWithin(binaryDir, sourceDir) || isCacheHook(file, folders))) return 'built';
  const relative = pathWithin(sourceDir, file) ?? pathWithin(root, file);
  if (relative === undefined) return 'system';
  if (FETCHED.test(relative)) return 'built';
  return VENDORED.test(relative) ? 'vendored' : 'project';
}
