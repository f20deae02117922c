import path from 'node:path';

const WINDOWS = process.platform === 'win32';

/** The one spelling that the cache uses for a path: absolute, with forward slashes and a capital drive letter. */
export function absolute(base: string, ...parts: string[]): string {
  const resolved = path.resolve(base, ...parts);
  return WINDOWS ? resolved.charAt(0).toUpperCase() + resolved.slice(1).replaceAll('\\', '/') : resolved;
}

/** For paths from `absolute`: the path from `folder` to `file`, or undefined for one outside it. */
export function below(folder: string, file: string): string | undefined {
  const prefix = folder.endsWith('/') ? folder : `${folder}/`;
  const inside = WINDOWS ? file.toLowerCase().startsWith(prefix.toLowerCase()) : file.startsWith(prefix);
  return inside ? file.slice(prefix.length) : undefined;
}

export function folderOf(file: string): string {
  return file.slice(0, Math.max(file.lastIndexOf('/'), 1));
}

export function nameOf(file: string): string {
  return file.slice(file.lastIndexOf('/') + 1);
}

/** Whether `relative` stays inside any folder that it is joined to, links aside. */
export function staysInside(relative: string): boolean {
  const parts = relative.split(WINDOWS ? /[\\/]/ : '/');
  return parts.every((part) => part !== '' && part !== '.' && part !== '..' && !(WINDOWS && part.includes(':')));
}
