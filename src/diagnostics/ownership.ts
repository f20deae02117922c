import type { Folders } from './model.js';

/** Whose a file is. `vendored` files are in the repository, and `built` ones, fetched sources too, are not. */
export type Owner = 'project' | 'vendored' | 'built' | 'system';

const FETCHED = /(?:^|\/)(?:_deps|CMakeFiles|vcpkg_installed|\.conan2?|\.cpm[^/]*|cpm[-_]?cache|\.pixi|\.?venv)\//i;
const VENDORED = /(?:^|\/)(?:(?:third|3rd)[-_]?party|extern(?:als?)?|vendor(?:ed)?|deps|submodules|vcpkg)\//i;

export function isWindowsPath(file: string): boolean {
  return /^(?:[A-Za-z]:[\\/]|\\\\)/.test(file);
}

/** The rest of `file` after `folder`, with forward slashes. Both are absolute and normal, in either system's style. */
export function below(folder: string, file: string): string | undefined {
  const windows = isWindowsPath(folder);
  const plain = (name: string): string => (windows ? name.replaceAll('\\', '/') : name);
  const prefix = plain(folder).endsWith('/') ? plain(folder) : `${plain(folder)}/`;
  const start = plain(file.slice(0, prefix.length));
  const inside = windows ? start.toLowerCase() === prefix.toLowerCase() : start === prefix;
  return inside ? plain(file.slice(prefix.length)) : undefined;
}

/** The cache's launcher and CMake code. They only pass on the project's calls, so they are never the cause. */
export function isCacheHook(file: string): boolean {
  return /(?:^|[\\/])cmake-presets-action[\\/][^\\/]+\.(?:cmake|sh)(?::\d+:EVAL)?$/.test(file);
}

export function ownerOf(file: string, { root, sourceDir, binaryDir }: Folders): Owner {
  const holdsSources = binaryDir === sourceDir || below(binaryDir, sourceDir) !== undefined;
  if (!holdsSources && below(binaryDir, file) !== undefined) return 'built';
  const relative = below(sourceDir, file) ?? below(root, file);
  if (relative === undefined) return 'system';
  if (FETCHED.test(relative) || (holdsSources && isCacheHook(file))) return 'built';
  return VENDORED.test(relative) ? 'vendored' : 'project';
}
