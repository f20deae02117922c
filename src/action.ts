import path from 'node:path';
import { messageOf, type Diagnostic } from './base/diagnostic.js';
import { createContext } from './modes/context.js';
import { failedOutcome, outcomeOf } from './modes/index.js';
import { diagnosticsOf } from './modes/unforeseen.js';
import { readOptions } from './options.js';
import type { Outcome } from './outcome.js';
import { githubLog, reportToGitHub } from './report/github.js';
import { cancellation, exit } from './run/lifetime.js';

const { env } = process;
const workspace = (env.GITHUB_WORKSPACE ?? '') || process.cwd();
const { options, faults } = readOptions((name) => env[`INPUT_${name.toUpperCase()}`], workspace);
const signal = cancellation();

function failure(diagnostics: Diagnostic[]): Outcome {
  return failedOutcome(options, workspace, diagnostics);
}

async function work(): Promise<Outcome> {
  if (faults.length > 0) return failure(faults);
  // Not from import.meta, which the bundler would fix at build time.
  const cacheService = path.join(path.dirname(process.argv[1] ?? ''), 'cache-service.js');
  return outcomeOf(
    options,
    createContext(options.sourceDir, { env, log: githubLog(), signal, cacheService, workspace }),
  );
}

/** Rejects at an exception that no promise carries, such as one from a stream's listener. */
const stray = new Promise<never>((_resolve, reject) => process.on('uncaughtException', reject));

const outcome = await Promise.race([work(), stray]).catch((error: unknown) => failure(diagnosticsOf(error)));
try {
  await reportToGitHub(outcome, options, env);
} catch (error) {
  const { setFailed } = await import('@actions/core');
  setFailed(`Could not report the outcome: ${messageOf(error)}`);
  await exit(1, signal);
}
await exit(outcome.ok ? 0 : 1, signal);
