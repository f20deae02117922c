import { CMakeCode } from '../cmake-code.js';
import type { ScannedDiagnostic } from '../findings.js';
import type { Folders, ToolDiagnostic } from '../model.js';
import { explainLines } from '../program-output.js';
import { openCheckout } from '../scanner.js';
import { describeCommands, explainCommand, nestedFolders } from './commands.js';
import { foldFollowOnErrors } from './follow-on.js';
import { addAdvice, DISK_ADVICE, isDiskFull } from './machine.js';
import type { FailedStep, FailureContext } from './model.js';
import { locateBySubject } from './locations.js';
import { unwrapErrors } from './wrappers.js';

/** Errors past this many are shown as their tool printed them. */
const MAX_INVESTIGATED = 200;

/** A linker gives no line without debug information, and a system header's where it inlined the call. */
function locateSymbol(error: ScannedDiagnostic, { paths, sources }: FailureContext): void {
  if (!error.use || (error.location && paths.owner(error.location) !== 'system')) return;
  error.location = sources.locate(error.use) ?? error.location;
}

/** For a failure in which no format and no failed command is known. */
function unexplained(failure: FailureContext): ScannedDiagnostic {
  const { stdout, stderr } = failure.scanned.unknownLines;
  const [cause] = explainLines([...stdout, ...stderr], failure).findings;
  const message = cause ? `${cause.message}\n${failure.ending}` : failure.ending;
  return {
    severity: 'error',
    tool: 'build',
    message,
    location: cause?.location,
    detail: failure.scanned.tail.trim() || undefined,
  };
}

/** A full disk fails every command that runs, each in words of its own. */
function onlyFirstOfFullDisk(errors: ScannedDiagnostic[], { scanned }: FailureContext): ScannedDiagnostic[] {
  const first = errors.find(({ message }) => message.includes(DISK_ADVICE));
  if (first) return [first, ...errors.filter(({ message }) => !message.includes(DISK_ADVICE))];
  if (errors[0] && isDiskFull(scanned.tail)) errors[0].message += `\n${DISK_ADVICE}`;
  return errors;
}

function withoutHints(diagnostic: ScannedDiagnostic): ToolDiagnostic {
  const { severity, tool, message, code, location, detail, printed, related, consequence } = diagnostic;
  return {
    severity,
    tool,
    message,
    ...(code && { code }),
    ...(location && { location }),
    ...(detail && { detail }),
    ...(printed && { printed }),
    ...(related?.length && { related }),
    ...(consequence && { consequence }),
  };
}

/**
 * The diagnostics of a step that failed: each error with its cause, its line in the project and, if known, the fix.
 * `hasFailedTests` says that the caller has errors for the tests that this step ran.
 */
export async function explainFailure(
  step: FailedStep,
  folders: Folders,
  hasFailedTests = false,
): Promise<ToolDiagnostic[]> {
  const checkout = openCheckout(folders);
  const failure: FailureContext = { ...step, ...checkout, code: new CMakeCode(checkout) };
  const printed = step.scanned.diagnostics.filter(({ severity }) => severity === 'error');
  for (const error of printed) locateSymbol(error, failure);

  const ranCTest = (text: string): boolean => hasFailedTests && /\bctest(?:\.exe)?\b/.test(text);
  const commands = describeCommands(failure).filter(
    ({ text, outputs }) => !ranCTest(text) && !(hasFailedTests && outputs[0] === 'test'),
  );
  const known = await unwrapErrors(printed.slice(0, MAX_INVESTIGATED), failure, nestedFolders(commands, failure));
  for (const error of known) await locateBySubject(error, failure);
  const investigated = new Set(known);
  const added: ScannedDiagnostic[] = [];
  for (const command of commands) added.push(...(await explainCommand(command, investigated, failure)));

  const errors = foldFollowOnErrors([...known, ...printed.slice(MAX_INVESTIGATED), ...added]);
  if (errors.length === 0 && !hasFailedTests) errors.push(unexplained(failure));
  for (const error of errors.slice(0, MAX_INVESTIGATED)) addAdvice(error, failure);
  const warnings = step.scanned.diagnostics.filter(({ severity }) => severity !== 'error');
  return [...onlyFirstOfFullDisk(errors, failure).map(withoutHints), ...warnings];
}
