import type { Location, Severity } from '../base/diagnostic.js';
import type { Paths } from './paths.js';
import type { Finding } from './reader.js';

/** A compiler's message, with all that it said of how it got there. */
export interface CompilerMessage {
  severity: Severity;
  message: string;
  code?: string;
  origin: Location;
  /** The instantiations, macro uses and inlined calls that led there, innermost first. */
  backtrace: Location[];
  includes: Location[];
  notes: { location: Location; message: string }[];
}

type Attribution = Pick<Finding, 'location' | 'message' | 'related' | 'key' | 'origin'>;

export const sameLine = (a: Location, b: Location): boolean => a.file === b.file && a.line === b.line;

/** Chooses the line to show a compiler's message at: the project's line that led to it. */
export function attribute(
  { severity, message, code, origin, backtrace, includes, notes }: CompilerMessage,
  paths: Paths,
): Attribution {
  const owner = paths.owner(origin);
  const moveTo = (location: Location | undefined, key: string): Attribution => {
    if (!location || sameLine(location, origin)) return { location: origin, message, related: notes };
    const related = [
      { location: origin, message: 'reported here' },
      ...notes.filter((note) => note.location !== location),
    ];
    return { location, message: `${message} (in ${paths.describe(origin)})`, related, key };
  };
  const atOrigin = `${origin.file}:${origin.line}:${origin.column}:${message}`;

  if (owner === 'project') {
    // A warning is about the template or macro itself, also where -Werror or /WX makes it an error.
    const isWarning = severity !== 'error' || /^(?:-W|C[45]\d{3}$)/.test(code ?? '');
    const use = isWarning ? undefined : backtrace.findLast((location) => paths.owner(location) === 'project');
    return { ...moveTo(use, atOrigin), ...(use && { origin }) };
  }
  const caller = paths.nearestToProject(backtrace);
  // One bad call into a library sets off many errors inside it.
  if (caller) return moveTo(caller, `${caller.file}:${caller.line}:${severity === 'error' ? '' : (code ?? message)}`);
  if (severity !== 'error' || owner === 'vendored') return moveTo(undefined, atOrigin);
  const clash = notes.find((note) => /^(?:previous|expanded from|this is the loc)/.test(note.message))?.location;
  return moveTo(paths.nearestToProject(clash ? [clash, ...includes] : includes), atOrigin);
}
