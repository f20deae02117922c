import path from 'node:path';

const WINDOWS = process.platform === 'win32';

/** The cache's spelling of a path: absolute, with forward slashes. On POSIX `..` stays, since it may follow a link. */
export function absolute(folder: string, file = ''): string {
  if (WINDOWS)
    return path
      .resolve(folder, file)
      .replaceAll('\\', '/')
      .replace(/^[a-z](?=:)/, (drive) => drive.toUpperCase());
  const joined = file.startsWith('/') ? file : `${folder}/${file}`;
  return /\/\.?(\/|$)/.test(joined) ? joined.replace(/\/\.?(?=\/|$)/g, '') || '/' : joined;
}

/** For paths from `absolute`. */
export function folderOf(file: string): string {
  return file.slice(0, Math.max(file.lastIndexOf('/'), 1));
}

/** Whether the path is in a folder that `try_compile` empties after each check. */
export function isScratch(file: string): boolean {
  return /[\\/]CMakeFiles[\\/](CMakeScratch|CMakeTmp)([\\/]|$)/.test(file);
}
