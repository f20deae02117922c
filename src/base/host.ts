import { type } from 'node:os';
import path from 'node:path';

export type Environment = Readonly<Record<string, string | undefined>>;

/** The machine that presets are resolved for, which need not be this one. */
export interface Host {
  /** As `${hostSystemName}` gives it: `Linux`, `Windows`, `Darwin` and so on. */
  systemName: string;
  env: Environment;
}

export function currentHost(env: Environment): Host {
  return { systemName: process.platform === 'win32' ? 'Windows' : type(), env };
}

/** Windows ignores the letter case of a variable's name. */
export function readVariable({ systemName, env }: Host, name: string): string | undefined {
  if (Object.hasOwn(env, name)) return env[name];
  if (systemName !== 'Windows') return undefined;
  const upper = name.toUpperCase();
  return Object.entries(env).find(([key]) => key.toUpperCase() === upper)?.[1];
}

/** The host's environment with `changes` over it. On Windows, `PATH` replaces `Path`. */
export function withVariables({ systemName, env }: Host, changes: Environment): Environment {
  if (systemName !== 'Windows') return { ...env, ...changes };
  const changed = new Set(Object.keys(changes).map((name) => name.toUpperCase()));
  const kept = Object.entries(env).filter(([name]) => !changed.has(name.toUpperCase()));
  return { ...Object.fromEntries(kept), ...changes };
}

/** The rules that go with an absolute path, which may be of another system. */
export function pathStyleOf(file: string): path.PlatformPath {
  if (/^(?:[A-Za-z]:[\\/]|\\\\)/.test(file)) return path.win32;
  return /^\/(?!\/)/.test(file) ? path.posix : path;
}

/** The path from `folder` to `file` with forward slashes: empty for the folder itself, undefined outside it. */
export function pathWithin(folder: string, file: string): string | undefined {
  const style = pathStyleOf(folder);
  const relative = style.relative(folder, file);
  if (relative === '..' || relative.startsWith(`..${style.sep}`) || style.isAbsolute(relative)) return undefined;
  return relative.replaceAll(style.sep, '/');
}

export function isWithin(folder: string, file: string): boolean {
  return pathWithin(folder, file) !== undefined;
}
