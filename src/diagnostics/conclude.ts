import type { Kept } from './findings.js';
import type { Folders, ToolDiagnostic } from './model.js';
import { ownerOf } from './ownership.js';
import { Sources } from './sources.js';

export interface Conclusion {
  diagnostics: ToolDiagnostic[];
  /** Where no error explains the failure: the command that failed, and the end of its output. */
  failedCommand?: string;
}

const isError = ({ severity }: ToolDiagnostic): boolean => severity === 'error';
const isFailedCommand = ({ tool, consequence = false }: ToolDiagnostic): boolean => tool === 'ninja' && consequence;
const lineOf = ({ place }: ToolDiagnostic): string => `${place?.file}:${place?.line}`;

/** A linker gives no line without debug information, and a system header's where it inlined the call. */
function placeSymbols(kept: readonly Kept[], folders: Folders): ToolDiagnostic[] {
  const sources = new Sources(folders);
  return kept.map(({ diagnostic, use }) => {
    if (!use || (diagnostic.place && ownerOf(diagnostic.place.file, folders) !== 'system')) return diagnostic;
    const place = sources.locate(use);
    return place ? { ...diagnostic, place } : diagnostic;
  });
}

/** Decides what can be decided only once a step's whole output is known. */
export function conclude(kept: readonly Kept[], folders: Folders): Conclusion {
  const all = placeSymbols(kept, folders);
  const errors = all.filter(isError);
  // A failure that no format knows is the caller's to report, since it has the step's command.
  if (errors.every(isFailedCommand)) {
    return { diagnostics: all.filter((one) => !isError(one)), failedCommand: errors[0]?.detail };
  }
  const causes = new Set(errors.filter(({ consequence }) => !consequence).map(lineOf));
  const addsNothing = (one: ToolDiagnostic): boolean =>
    one.consequence === true && !isFailedCommand(one) && (one.place ? causes.has(lineOf(one)) : causes.size > 0);
  return { diagnostics: all.filter((one) => !addsNothing(one)) };
}
