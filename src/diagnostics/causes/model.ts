import type { Location } from '../../base/diagnostic.js';
import type { Environment } from '../../base/host.js';
import type { CMakeCode } from '../cmake-code.js';
import type { ScannedDiagnostic } from '../findings.js';
import type { Checkout, Finding } from '../reader.js';
import type { ScannedOutput } from '../scanner.js';

interface PresetValue {
  value: string;
  location: Location;
}

/** What the caller knows of a step that failed. */
export interface FailedStep {
  type: string;
  scanned: ScannedOutput;
  /** Says which command failed and how, for a failure that nothing in the output explains. */
  ending: string;
  /** What the tools were given. */
  env: Environment;
  /** The configure preset's variables of both kinds, and its generator as `CMAKE_GENERATOR`. */
  settings: ReadonlyMap<string, PresetValue>;
  /** The targets that the build preset names. */
  targets: readonly PresetValue[];
  /** Asks CMake for the calls that declare a target or install a file, innermost first. It is slow. */
  askCMake: (question: { target: string } | { installed: string }) => Promise<Location[]>;
  /** Runs one of CMake's generated scripts again, for its verbose messages. */
  runScript: (file: string) => Promise<string>;
}

export interface FailureContext extends FailedStep, Checkout {
  code: CMakeCode;
}

/** CMake writes these scripts itself, so their lines tell the reader nothing. */
const GENERATED_SCRIPT = /(?:-stamp[\\/].*|[\\/]cmake_install)\.cmake$/;

/** Shows an error at another line, and keeps the line that it had as a note. */
export function moveTo(error: ScannedDiagnostic, location: Location | undefined, note = 'reported here'): void {
  const old = error.location;
  if (!location || (old?.file === location.file && old.line === location.line)) return;
  const others = (error.related ?? []).filter(
    (other) => other.location.file !== location.file || other.location.line !== location.line,
  );
  error.related = [
    ...(old?.line && !GENERATED_SCRIPT.test(old.file) ? [{ location: old, message: note }] : []),
    ...others,
  ];
  error.location = location;
}

/** Puts the cause before `context`. The error moves to the cause's line if that is in the repository. */
export function leadWith(
  error: ScannedDiagnostic,
  { message, location, detail, code }: Pick<Finding, 'message' | 'location' | 'detail' | 'code'>,
  context: string,
  { paths }: FailureContext,
): void {
  const isLocated = paths.isInRepository(location);
  const where = location && !isLocated ? ` (in ${paths.describe(location)})` : '';
  Object.assign(error, { message: `${message}${where}\n${context}`, detail, code, related: [] });
  if (isLocated) moveTo(error, location, 'called from here');
  error.related = error.related?.filter((note) => paths.isInRepository(note.location));
}

/** What a child process of the configure step printed to standard output: the lines after CMake's last status. */
export function childStdout({ type, scanned }: FailureContext): string[] {
  if (type !== 'configure') return [];
  const lines = scanned.unknownLines.stdout.filter((line) => !/^(?:-- Configuring incomplete|See also ")/.test(line));
  return lines.slice(lines.findLastIndex((line) => line.startsWith('-- ')) + 1);
}
