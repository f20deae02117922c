import { readVariable, withVariables, type Environment, type Host } from '../../base/host.js';
import { findIn, foldersOf } from './search-path.js';

/** The host's environment with what vcvarsall set. */
export function mergeEnvironment(host: Host, developer: Environment): Environment {
  // Visual Studio points this at its own copy of vcpkg, which has other ports than the user's.
  const keepsVcpkg = Boolean(readVariable(host, 'VCPKG_ROOT'));
  const changes = Object.entries(developer).flatMap(([name, value = '']): [string, string][] => {
    const upper = name.toUpperCase();
    if (upper === 'VCPKG_ROOT' && keepsVcpkg) return [];
    const final = upper === 'PATH' ? withMicrosoftsLinkFirst(value) : value;
    return final === readVariable(host, name) ? [] : [[name, final]];
  });
  return withVariables(host, Object.fromEntries(changes));
}

/** Git and MSYS2 have a `link.exe` too, which makes hard links. Microsoft's is the one beside `cl.exe`. */
function withMicrosoftsLinkFirst(searchPath: string): string {
  const folders = foldersOf(searchPath);
  const withLink = folders.filter((folder) => findIn(folder, 'link.exe'));
  const [first] = withLink;
  const microsofts = withLink.find((folder) => findIn(folder, 'cl.exe'));
  if (first === undefined || microsofts === undefined || microsofts === first) return searchPath;
  const others = folders.filter((folder) => folder !== microsofts);
  return others.toSpliced(others.indexOf(first), 0, microsofts).join(';');
}
