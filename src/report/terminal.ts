import type { Diagnostic } from '../base/diagnostic.js';
import type { Environment } from '../base/host.js';
import type { Log } from '../base/log.js';
import type { Outcome } from '../outcome.js';
import { accountOf, type Account } from './account/index.js';
import { maskOf } from './account/mask.js';
import { paintFor } from './colour.js';
import { matrixJson } from './matrix-json.js';
import { Outlet } from './outlet.js';
import { plainFaults } from './plain.js';
import { closingLines } from './terminal/closing.js';
import { linesOf, oneLine } from './text.js';

let sharedOutlet: Outlet | undefined;

function outlet(): Outlet {
  return (sharedOutlet ??= new Outlet({ stdout: process.stdout, stderr: process.stderr }));
}

export function terminalLog(): Log {
  const mask = maskOf([process.env]);
  const paint = paintFor(process.stdout, process.env);
  return {
    info(text) {
      outlet().say(linesOf(mask(text)));
    },
    async group(title, work) {
      outlet().say([paint('bold', `==> ${oneLine(mask(title))}`)]);
      try {
        return await work();
      } finally {
        outlet().say(['']);
      }
    },
    output: (chunk, stream) => outlet().pass(chunk, stream),
  };
}

/** Faults go to stderr and the account to stdout, but `matrix` keeps stdout for its JSON. */
export function reportToTerminal(outcome: Outcome, env: Environment): void {
  const account = accountOf(outcome, env);
  const source = outcome.mode === 'matrix' ? 'stderr' : 'stdout';
  printFaults(account, env);
  if (account.faults.length > 0) outlet().say([''], 'stderr');
  outlet().say(closingLines(account, paintFor(process[source], env)), source);
  if (outcome.mode === 'matrix' && outcome.ok && outcome.matrix) outlet().say([matrixJson(outcome.matrix)]);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], root: string, env: Environment): void {
  const found = { ok: true, root, sourceDir: root, seconds: 0, diagnostics: [...diagnostics] };
  printFaults(accountOf({ mode: 'validate', ...found }, env), env);
}

function printFaults(account: Account, env: Environment): void {
  outlet().say(plainFaults(account, 'cut', paintFor(process.stderr, env)), 'stderr');
}
