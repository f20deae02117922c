import path from 'node:path';
import type { Location } from '../../base/diagnostic.js';
import { realPath } from '../../base/files.js';
import { pathWithin } from '../../base/host.js';
import type { Folders } from '../../diagnostics/model.js';
import type { Mask } from './mask.js';

/** A location as a reader sees it. */
export interface ReportedLocation extends Omit<Location, 'file'> {
  /** With forward slashes: from the root of the checkout, or absolute for a file outside it. */
  path: string;
  /** Whether the repository may hold it: in the checkout, but not in the build folder or in Git's own. */
  inRepository: boolean;
  /** Absolute and free of links. Only for a file of the project's own that really lies in the checkout. */
  realFile?: string;
}

export type Locate = (location: Location) => ReportedLocation;

export function locator(folders: Folders, mask: Mask): Locate {
  const { root, sourceDir, binaryDir } = folders;
  const realRoot = realPath(root) ?? root;
  const fromRoot = (file: string): string | undefined => pathWithin(root, file) ?? pathWithin(realRoot, file);
  const inSource = pathWithin(binaryDir, sourceDir) !== undefined;
  const build = inSource ? undefined : fromRoot(binaryDir);
  const isInRepository = (relative: string): boolean =>
    !/(^|\/)\.git(\/|$)/i.test(relative) && (build === undefined || !`${relative}/`.startsWith(`${build}/`));

  function find(file: string): ReportedLocation {
    const realFile = realPath(file);
    const real = realFile === undefined ? undefined : pathWithin(realRoot, realFile);
    // A file's name in the repository is no secret, and GitHub needs it exactly.
    if (real && isInRepository(real)) return { path: real, inRepository: true, realFile };
    const written = fromRoot(file);
    if (written === undefined) return { path: mask(file.replaceAll(path.sep, '/')), inRepository: false };
    return { path: mask(written) || '.', inRepository: written !== '' && isInRepository(written) };
  }

  const known = new Map<string, ReportedLocation>();
  return ({ file, line, column, endLine, endColumn }) => {
    const location = known.get(file) ?? find(file);
    known.set(file, location);
    return {
      path: location.path,
      inRepository: location.inRepository,
      realFile: location.realFile,
      line,
      column,
      endLine,
      endColumn,
    };
  };
}

/** `src/main.c:2:10`. */
export function locationText({ path, line, column }: ReportedLocation): string {
  return line ? `${path}:${line}${column ? `:${column}` : ''}` : path;
}
