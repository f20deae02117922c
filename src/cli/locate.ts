import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../base/diagnostic.js';
import { realPath } from '../base/files.js';
import type { Outcome } from '../outcome.js';
import { PROJECT_FILE, USER_FILE } from '../presets/files/top.js';

/** The nearest folder with presets, from `folder` up. It does not leave the Git work tree. */
export function findProject(folder: string): string | undefined {
  const has = (name: string): boolean => existsSync(path.join(folder, name));
  if (has(PROJECT_FILE) || has(USER_FILE)) return folder;
  const parent = path.dirname(folder);
  return parent === folder || has('.git') ? undefined : findProject(parent);
}

/** The source folder for an existing path: the folder itself, or the project that may include the file. */
export function projectOf(given: string): string {
  if (statSync(given).isDirectory()) return given;
  return findProject(path.dirname(given)) ?? path.dirname(given);
}

/** A file that CMake never reads was not checked, and must not pass for valid. */
export function withFilesChecked(outcome: Outcome, files: readonly string[]): Outcome {
  if (!outcome.ok) return outcome;
  const read = new Set([outcome.sourceDir, ...(outcome.presets?.files.map((file) => file.path) ?? [])].map(realPath));
  const message = `CMake does not read this file, so it was not checked. Add it to "include" in ${PROJECT_FILE}.`;
  const errors = files
    .filter((file) => !read.has(realPath(file)))
    .map((file): Diagnostic => ({ severity: 'error', tool: 'presets', message, location: { file } }));
  return { ...outcome, ok: errors.length === 0, diagnostics: [...errors, ...outcome.diagnostics] };
}
