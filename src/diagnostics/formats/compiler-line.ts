import type { Severity } from '../../base/diagnostic.js';

/** One line of a compiler's, in any dialect. */
export interface CompilerLine {
  /** `backtrace` names a step on the way to an error, such as an instantiation. */
  kind: Severity | 'note' | 'backtrace';
  tool: string;
  /** The location as printed, or the program's name where it gives none. */
  where: string;
  message: string;
  code?: string;
}

export function severityOf(word: string): Severity {
  return /warning/i.test(word) ? 'warning' : 'error';
}

const LEADS_THERE =
  /^(?:see (?:the first )?reference to|in (?:expansion of macro|instantiation of|call to|implicit|defaulted|evaluation of)|while |.*(?:requested|required) here$)/;

/** Whether a note names a step on the way to the error, and not just something to do with it. */
export function leadsThere(note: string): boolean {
  return LEADS_THERE.test(note);
}
