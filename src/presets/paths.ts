import { readVariable, type Host } from '../base/host.js';

// Paths as CMake treats them on the given host, which need not be this machine: node:path would differ.

export function isFullPath(file: string, { systemName }: Host): boolean {
  return systemName === 'Windows' ? /^(.:|[/\\].)/s.test(file) : /^[/~]/.test(file);
}

/** Tidies slashes, and leaves `.` and `..`. */
export function parentFolder(file: string): string {
  const tidy = file.replaceAll('\\', '/').replace(/(?<!^)\/{2,}/g, '/');
  const parent = tidy.slice(0, Math.max(tidy.lastIndexOf('/'), 0));
  return /^(.:)?$/.test(parent) ? `${parent}/` : parent;
}

/** Absolute and normalised, with forward slashes. */
export function collapsePath(file: string, base: string, host: Host): string {
  let full = isFullPath(file, host) ? file : `${base.replace(/\/$/, '')}/${file}`;
  if (/^~(\/|$)/.test(full)) full = (readVariable(host, 'HOME') ?? '') + full.slice(1);
  full = full.replaceAll('\\', '/');
  const root = /^(\/\/?|.:\/?)/s.exec(full)?.[0] ?? '';
  const names: string[] = [];
  for (const name of full.slice(root.length).split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return root + names.join('/');
}
