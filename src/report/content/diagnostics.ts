import { hasErrors, type Diagnostic, type Severity } from '../../base/diagnostic.js';
import type { Folders, ToolDiagnostic } from '../../diagnostics/model.js';
import { withoutDuplicates, rankDiagnostics } from '../../diagnostics/rank.js';
import type { Outcome } from '../../outcome.js';
import type { Mask } from './mask.js';
import type { Locate, ReportedLocation } from './locations.js';

/** A diagnostic as a reader sees it. */
export interface ReportedDiagnostic {
  severity: Severity;
  tool: string;
  message: string;
  /** May hold values from the environment: for the log and the terminal only. */
  logMessage: string;
  code?: string;
  location?: ReportedLocation;
  detail?: string;
  printed?: string;
  related: { location: ReportedLocation; message: string }[];
  /** The index of the step that printed it first. */
  step?: number;
  /** The names of the failed or flaky tests that it explains. */
  tests: string[];
}

type StepDiagnostic = ToolDiagnostic & { step?: number };

export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'notice'];

/** Without duplicates, and the most useful first. A failure has at least one error. */
export function rankedDiagnostics(outcome: Outcome, folders: Folders): StepDiagnostic[] {
  const steps = outcome.mode === 'run' ? outcome.steps : [];
  const all: StepDiagnostic[] = [
    ...outcome.diagnostics,
    ...steps.flatMap(({ diagnostics }, step) => diagnostics.map((diagnostic) => ({ ...diagnostic, step }))),
  ];
  if (!outcome.ok && !hasErrors(all)) all.push(unexplained(outcome));
  const ranked = rankDiagnostics(withoutDuplicates(all), folders);
  // An error from a step that passed, such as one that a test expects, is not why the run failed.
  const order = ({ severity, step }: StepDiagnostic): number =>
    severity === 'error' && step !== undefined && steps[step]?.status === 'passed' ? 0.5 : SEVERITIES.indexOf(severity);
  return ranked.toSorted((a, b) => order(a) - order(b));
}

function unexplained(outcome: Outcome): Diagnostic {
  const steps = outcome.mode === 'run' ? outcome.steps : [];
  const step = steps.find(({ status }) => status === 'failed' || status === 'cancelled');
  const what = step ? `The ${step.type} step` : 'The run';
  const message = step?.status === 'cancelled' ? `${what} was cancelled.` : `${what} failed. The log has its output.`;
  return { severity: 'error', tool: 'run', message };
}

export function reportedDiagnostic(diagnostic: StepDiagnostic, mask: Mask, locate: Locate): ReportedDiagnostic {
  const { severity, tool, messageWithValues, code, location, detail, related = [], step, tests = [] } = diagnostic;
  const message = mask(diagnostic.message).trim() || '(no message)';
  return {
    severity,
    tool,
    message,
    logMessage: messageWithValues ? mask(messageWithValues) : message,
    code: code && mask(code),
    location: location && locate(location),
    detail: detail && mask(detail),
    printed: diagnostic.printed && mask(diagnostic.printed),
    related: related.map((other) => ({ location: locate(other.location), message: mask(other.message) })),
    step,
    tests: tests.map(mask),
  };
}

/** `unused variable 'x' [-Wunused]`, as compilers put it. */
export function withCode(message: string, code: string | undefined): string {
  return code && !message.includes(code) ? message.replace(/$/m, () => ` [${code}]`) : message;
}
