import { appendFileSync } from 'node:fs';
import { EOL } from 'node:os';
import { diagnosticsOf, messageOf, type Diagnostic } from '../base/diagnostic.js';
import { createContext, type Context } from '../modes/context.js';
import { failedOutcome, outcomeOf } from '../modes/index.js';
import type { Options } from '../options.js';
import type { Outcome } from '../outcome.js';
import { githubLog, reportToGitHub } from '../report/github.js';
import { cancellation, exit } from '../run/lifetime.js';

type Job = Pick<Context, 'env' | 'cacheAccess'> & { workspace: string };

/** Does what the inputs ask, or refuses them for their `errors`, then reports to the runner and ends the process. */
export async function act(options: Options, errors: Diagnostic[], job: Job): Promise<never> {
  const signal = cancellation();
  const failure = (diagnostics: Diagnostic[]): Outcome => failedOutcome(options, job.workspace, diagnostics);
  const addPath = (folder: string): void => {
    if (job.env.GITHUB_PATH) appendFileSync(job.env.GITHUB_PATH, folder + EOL);
  };
  const work = async (): Promise<Outcome> =>
    errors.length > 0
      ? failure(errors)
      : outcomeOf(options, createContext(options.sourceDir, { ...job, log: githubLog(), signal, addPath }));
  /** Rejects at an exception that no promise carries, such as one from a stream's listener. */
  const stray = new Promise<never>((_resolve, reject) => process.on('uncaughtException', reject));

  const outcome = await Promise.race([work(), stray]).catch((error: unknown) => failure(diagnosticsOf(error)));
  try {
    await reportToGitHub(outcome, options, job.env);
  } catch (error) {
    const { setFailed } = await import('@actions/core');
    setFailed(`Could not report the outcome: ${messageOf(error)}`);
    return exit(1, signal);
  }
  return exit(outcome.ok ? 0 : 1, signal);
}
