import { execFile } from 'node:child_process';
import { reworded, type Diagnostic } from '../base/diagnostic.js';
import type { Environment } from '../base/host.js';
import { formatVersion } from '../presets/versions.js';
import type { Tools } from './model.js';

/** Files that we refuse may keep CMake busy without end. @actions/exec could not stop it. */
const PATIENCE_MS = 5000;

/** Whether the installed CMake reads the preset files of `cwd`. */
export function acceptsPresets(
  { cmake }: Tools,
  where: { cwd: string; env: Environment; signal: AbortSignal },
): Promise<boolean> {
  return new Promise((resolve) => {
    const limits = { timeout: PATIENCE_MS, killSignal: 'SIGKILL', maxBuffer: 64 << 20 } as const;
    execFile(cmake, ['--list-presets'], { ...where, ...limits }, (error, _listing, complaint) => {
      resolve(error === null && !complaint.includes('CMake Error'));
    });
  });
}

/** An error of ours, where the installed CMake does not mind it. */
export function overruled(diagnostic: Diagnostic, { version }: Tools): Diagnostic {
  if (diagnostic.severity !== 'error') return diagnostic;
  const remark = ` CMake ${formatVersion(version)} accepts the files, so the run goes on; another release may not.`;
  return { ...reworded(diagnostic, '', remark), severity: 'warning' };
}
