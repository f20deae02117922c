import type { Place } from '../../base/diagnostic.js';
import type { Environment } from '../../base/host.js';
import type { CMakeCode } from '../cmake-code.js';
import type { Kept } from '../findings.js';
import type { Checkout } from '../reader.js';
import type { ScannedOutput } from '../scanner.js';

/** What the caller knows of a step that failed. */
export interface FailedStep {
  type: string;
  scanned: ScannedOutput;
  /** Says which command failed and how, for a failure that nothing in the output explains. */
  ending: string;
  /** What the tools were given. */
  env: Environment;
  /** The configure preset's variables of both kinds, and its generator as `CMAKE_GENERATOR`. */
  settings: ReadonlyMap<string, { value: string; place: Place }>;
  /** Asks CMake for the calls that declare a target or install a file, innermost first. It is slow. */
  askCMake: (question: { target: string } | { installed: string }) => Promise<Place[]>;
}

export interface Investigation extends FailedStep, Checkout {
  code: CMakeCode;
}

/** Shows an error at another line, and keeps the line that it had as a note. */
export function moveTo(error: Kept, place: Place | undefined, note = 'reported here'): void {
  const old = error.place;
  if (!place || (old?.file === place.file && old.line === place.line)) return;
  const others = (error.related ?? []).filter(
    (other) => other.place.file !== place.file || other.place.line !== place.line,
  );
  error.related = [...(old?.line ? [{ place: old, message: note }] : []), ...others];
  error.place = place;
}
