import type { Diagnostic } from '../base/diagnostic.js';
import type { Environment } from '../base/host.js';
import type { Log } from '../base/log.js';
import type { Outcome } from '../outcome.js';
import { reportOf, type Report } from './content/index.js';
import { maskOf } from './content/mask.js';
import { paintFor } from './colour.js';
import { matrixJson } from './json.js';
import { LineWriter } from './line-writer.js';
import { plainDiagnostics } from './plain.js';
import { closingLines } from './closing-text.js';
import { linesOf, oneLine } from './text.js';

let sharedWriter: LineWriter | undefined;

function writer(): LineWriter {
  return (sharedWriter ??= new LineWriter({ stdout: process.stdout, stderr: process.stderr }));
}

export function terminalLog(): Log {
  const mask = maskOf([process.env]);
  const paint = paintFor(process.stdout, process.env);
  return {
    info(text) {
      writer().say(linesOf(mask(text)));
    },
    async group(title, work) {
      writer().say([paint('bold', `==> ${oneLine(mask(title))}`)]);
      try {
        return await work();
      } finally {
        writer().say(['']);
      }
    },
    output: (chunk, stream) => writer().pass(chunk, stream),
  };
}

/** Diagnostics go to stderr and the closing text to stdout, but `matrix` keeps stdout for its JSON. */
export function reportToTerminal(outcome: Outcome, env: Environment): void {
  const report = reportOf(outcome, env);
  const source = outcome.mode === 'matrix' ? 'stderr' : 'stdout';
  printReportedDiagnostics(report, env);
  if (report.diagnostics.length > 0) writer().say([''], 'stderr');
  writer().say(closingLines(report, paintFor(process[source], env)), source);
  if (outcome.mode === 'matrix' && outcome.ok && outcome.matrix) writer().say([matrixJson(outcome.matrix)]);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], root: string, env: Environment): void {
  const found = { ok: true, root, sourceDir: root, seconds: 0, diagnostics: [...diagnostics] };
  printReportedDiagnostics(reportOf({ mode: 'validate', ...found }, env), env);
}

function printReportedDiagnostics(report: Report, env: Environment): void {
  writer().say(plainDiagnostics(report, 'terminal', paintFor(process.stderr, env)), 'stderr');
}
