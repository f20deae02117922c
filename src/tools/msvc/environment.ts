import { existsSync } from 'node:fs';
import path from 'node:path';
import { readVariable, withVariables, type Environment, type Host } from '../../base/host.js';

/** The host's environment with what vcvarsall set. */
export function mergeEnvironment(host: Host, developer: Environment): Environment {
  // Visual Studio points this at its own copy of vcpkg, which has other ports than the user's.
  const keepsVcpkg = Boolean(readVariable(host, 'VCPKG_ROOT'));
  const changes = Object.entries(developer).flatMap(([name, value = '']): [string, string][] => {
    const upper = name.toUpperCase();
    if (upper === 'VCPKG_ROOT' && keepsVcpkg) return [];
    const final = upper === 'PATH' ? withMsvcLinkFirst(value) : value;
    return final === readVariable(host, name) ? [] : [[name, final]];
  });
  return withVariables(host, Object.fromEntries(changes));
}

/** Git and MSYS2 have a `link.exe` too, which makes hard links. Microsoft's is the one beside `cl.exe`. */
function withMsvcLinkFirst(searchPath: string): string {
  const folders = foldersOf(searchPath);
  const withLink = folders.filter((folder) => findIn(folder, 'link.exe'));
  const [first] = withLink;
  const ofMsvc = withLink.find((folder) => findIn(folder, 'cl.exe'));
  if (first === undefined || ofMsvc === undefined || ofMsvc === first) return searchPath;
  const others = folders.filter((folder) => folder !== ofMsvc);
  return others.toSpliced(others.indexOf(first), 0, ofMsvc).join(';');
}

function foldersOf(searchPath: string | undefined): string[] {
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
