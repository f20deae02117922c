import { accessSync, constants, statSync } from 'node:fs';
import path from 'node:path';
import { currentHost, readVariable, type Environment } from './host.js';

const SUFFIXES = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [];

/** The file name of a compiled program on this system. */
export function executable(name: string): string {
  return process.platform === 'win32' ? `${name}.exe` : name;
}

export function isProgram(file: string): boolean {
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The entries of a variable that lists folders. */
export function foldersIn(env: Environment, name: string): string[] {
  const folders = (readVariable(currentHost(env), name) ?? '').split(path.delimiter);
  return folders.filter(Boolean).map((folder) => folder.replace(/^"(.*)"$/, '$1'));
}

/** The absolute path of the program that a name or a path stands for. */
export function findProgram(name: string, env: Environment, cwd = '.'): string | undefined {
  const folders = /[\\/]/.test(name) ? ['.'] : foldersIn(env, 'PATH');
  // On Windows a file without a suffix is a script for some other shell.
  const names = [
    ...SUFFIXES.map((suffix) => name + suffix),
    ...(SUFFIXES.length === 0 || path.extname(name) ? [name] : []),
  ];
  return folders.flatMap((folder) => names.map((file) => path.resolve(cwd, folder, file))).find(isProgram);
}
