// The download, update and patch steps of FetchContent and ExternalProject.
import path from 'node:path';
import type { Location } from '../../base/diagnostic.js';
import { lastLines } from '../clip.js';
import type { ScannedDiagnostic } from '../findings.js';
import { failureLines } from '../formats/unknown-tool.js';
import { childStdout, type FailureContext, moveTo } from './model.js';

/** The scripts that FetchContent runs itself from CMake 3.30 on. */
const DIRECT_SCRIPT = /\/fc-(?:tmp|stamp)\/([^/]+)\//;
/** Those of its sub-build, and of ExternalProject. */
const STEP_SCRIPT = /-subbuild\/|-stamp\/|-git(?:clone|update)\.cmake$/;
const HASH_MISMATCH = /(\w+) hash of\s[^]*?expected: '(\w+)'\s+actual: '(\w+)'/;

const scriptOf = ({ frames }: ScannedDiagnostic): string => frames?.[0]?.file ?? '';

export function isOfDownloadScript(error: ScannedDiagnostic): boolean {
  return DIRECT_SCRIPT.test(scriptOf(error)) || STEP_SCRIPT.test(scriptOf(error));
}

/** The dependency that the error is about, if FetchContent ran the script without a sub-build. */
export function fetchedDirectly(error: ScannedDiagnostic): string | undefined {
  return DIRECT_SCRIPT.exec(scriptOf(error))?.[1];
}

async function hashCheckOutput(error: ScannedDiagnostic, failure: FailureContext): Promise<string> {
  const printed = [...(error.above ?? []), ...failure.scanned.unknownLines.stdout].join('\n');
  if (HASH_MISMATCH.test(printed) || fetchedDirectly(error) === undefined) return printed;
  // Without a sub-build, the hash is a verbose message, and the file is deleted.
  return failure.runScript(path.resolve(failure.paths.folders.sourceDir, scriptOf(error)));
}

/** Adds to an error of such a script what Git, the patch tool or the hash check printed. */
export async function explainDownloadScript(error: ScannedDiagnostic, failure: FailureContext): Promise<void> {
  if (!isOfDownloadScript(error)) return;
  const above = (error.above ?? []).filter((line) => !line.startsWith('-- '));
  // Any failure but a wrong hash leaves more text in this message.
  const isBare = error.message === 'Each download failed!';
  const printed = isBare ? await hashCheckOutput(error, failure) : error.message;
  const [, algorithm, expected, actual] = HASH_MISMATCH.exec(printed) ?? [];
  const advice = 'If the new file is the right one, update URL_HASH.';
  if (actual !== undefined) {
    error.message = `The download has the ${algorithm} hash ${actual}, not ${expected}. ${advice}`;
  } else if (isBare) error.message = `The download does not have the expected hash. ${advice}`;
  else if (error.frames?.[0]?.command === 'execute_process') {
    const said = [...childStdout(failure), ...above];
    error.message = failureLines(said).join('\n') || lastLines(said.join('\n')) || error.message;
  } else error.message = [error.message, ...failureLines(above)].join('\n');
  Object.assign(error, { related: [] }, !failure.paths.isInRepository(error.location) && { location: undefined });
}

export function dependencyDeclaration(name: string, { code }: FailureContext): Location | undefined {
  const commands = /^(?:fetchcontent_(?:declare|populate)|cpm(?:add|find|declare)package)$/;
  return code.find({ commands, name, ignoresCase: true })[0];
}

export function blameDependency(error: ScannedDiagnostic, name: string, cause: string, failure: FailureContext): void {
  Object.assign(error, { message: `FetchContent failed for "${name}". ${cause}`, related: [] });
  moveTo(error, dependencyDeclaration(name, failure), 'fetched here');
}
