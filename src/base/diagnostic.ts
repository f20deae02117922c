export type Severity = 'error' | 'warning' | 'notice';

/** A stretch of a file. `file` is absolute. Lines and columns count from 1, and the end is inclusive. */
export interface Location {
  file: string;
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
}

/** One error, warning or remark, from any source. All text is plain: the reporters escape it. */
export interface Diagnostic {
  severity: Severity;
  /** Who says it, such as `presets`, `compiler`, `linker`, `cmake`, `ctest` or `cache`. */
  tool: string;
  /** The cause and, where known, what to do. */
  message: string;
  /** The same with values from the environment. It goes to the log and the terminal, never to the summary or report. */
  messageWithValues?: string;
  /** The tool's own name for the kind of problem, such as `-Wunused` or `C4996`. */
  code?: string;
  location?: Location;
  /** The tool's own lines, to be shown as code. */
  detail?: string;
  /** The tool's own lines, if `message` and `related` say all that they do. Only the JSON report has them. */
  printed?: string;
  /** Other locations that explain it: a first definition, a call stack. */
  related?: { location: Location; message: string }[];
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** Puts text around the message, in both of its forms. */
export function reworded(diagnostic: Diagnostic, before: string, after: string): Diagnostic {
  const { message, messageWithValues } = diagnostic;
  return {
    ...diagnostic,
    message: before + message + after,
    ...(messageWithValues !== undefined && { messageWithValues: before + messageWithValues + after }),
  };
}

/** Ends a mode with errors that the user can fix. Anything else that is thrown is a bug of ours. */
export class Failure extends Error {
  readonly diagnostics: Diagnostic[];

  constructor(...diagnostics: Diagnostic[]) {
    super(diagnostics.map(({ message }) => message).join('\n'));
    this.diagnostics = diagnostics;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What to report for anything that was thrown. All but a `Failure` is a bug of ours, or comes from the machine. */
export function diagnosticsOf(error: unknown): Diagnostic[] {
  if (error instanceof Failure) return error.diagnostics;
  const detail = error instanceof Error ? error.stack : undefined;
  return [
    { severity: 'error', tool: 'cmake-presets-action', message: `Unexpected failure: ${messageOf(error)}`, detail },
  ];
}
