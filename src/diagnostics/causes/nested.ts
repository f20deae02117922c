import path from 'node:path';
import type { CMakeCode } from '../cmake-code.js';
import { locateInStack } from '../formats/cmake.js';
import type { Paths } from '../paths.js';
import type { Finding } from '../reader.js';

/**
 * CMake prints paths from its own source folder, so a nested project's `CMakeLists.txt` looks like the top one. This
 * moves the error into `folder`, or else into the project that has that call on that line.
 */
export function locateInNestedProject(
  error: Finding,
  { paths, code }: { paths: Paths; code: CMakeCode },
  { folder, isConfigure = false }: { folder?: string; isConfigure?: boolean } = {},
): void {
  const { frames = [] } = error;
  const outermost = frames.at(-1);
  if (!outermost?.file.endsWith('CMakeLists.txt') || path.isAbsolute(outermost.file)) return;
  if (folder === undefined) {
    if (outermost.command === undefined) return;
    const top = paths.location(outermost.file, outermost.line, undefined, paths.folders.sourceDir);
    const fitsTop = code.callAt(top)?.command === outermost.command.toLowerCase();
    if (fitsTop && isConfigure) return;
    const nested = code.foldersOf(outermost).filter((one) => one !== paths.folders.sourceDir);
    if (nested.length !== 1) {
      if (!fitsTop && !isConfigure) Object.assign(error, { location: undefined, related: undefined });
      return;
    }
    folder = nested[0] ?? '';
  }
  Object.assign(error, locateInStack(frames, folder, paths));
}
