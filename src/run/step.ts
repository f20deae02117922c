import { statSync } from 'node:fs';
import path from 'node:path';
import { Failure, hasErrors } from '../base/diagnostic.js';
import { withVariables } from '../base/host.js';
import type { ToolDiagnostic } from '../diagnostics/model.js';
import { withoutDuplicates } from '../diagnostics/rank.js';
import { OutputScanner, type ScannedOutput } from '../diagnostics/scanner.js';
import type { Step } from '../plan/model.js';
import { argumentsOf, valuesOf } from '../plan/steps.js';
import { runChild, type Command, type ExitStatus } from './child.js';
import type { Session, StepExtras, StepResult } from './model.js';
import { query } from './query.js';
import { definesTests, prepareTests, readTestsOfBuild, withMemoryCheckFolder } from './test-step.js';

/** A step that has not run. */
export function skippedResult(step: Step, start: number): StepResult {
  return {
    type: step.type,
    ...(step.preset && { preset: step.preset.name }),
    command: [step.tool, ...argumentsOf(step)],
    status: 'skipped',
    start,
    seconds: 0,
    diagnostics: [],
    omittedDiagnostics: 0,
    packages: [],
  };
}

/** For people to read. It is never given to a shell. */
export function commandLine(words: readonly string[]): string {
  const quoted = (word: string): string => (word.includes('"') ? `'${word}'` : `"${word}"`);
  return words.map((word) => (/^[^\s"']+$/.test(word) ? word : quoted(word))).join(' ');
}

function packagesOf({ packages }: ScannedOutput): StepResult['packages'] {
  return [...new Set(packages.map((file) => path.resolve(file)))].flatMap((file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats ? { path: file, bytes: stats.size } : [];
  });
}

async function explain(
  step: Step,
  { description }: ExitStatus,
  scanned: ScannedOutput,
  hasFailedTests: boolean,
  session: Session,
): Promise<ToolDiagnostic[]> {
  const [{ explainFailure }, { fileApi }] = await Promise.all([
    import('../diagnostics/causes/index.js'),
    import('./file-api.js'),
  ]);
  const { environment, cacheVariables, generator } = session.plan.configure;
  const settings = new Map([...environment, ...cacheVariables]);
  if (generator) settings.set('CMAKE_GENERATOR', generator);
  const env = withVariables(session.host, valuesOf(environment));
  const ending = `The ${step.type} step failed: ${commandLine([step.tool, ...argumentsOf(step)])} ${description}.`;
  const targets = step.preset?.kind === 'build' ? step.preset.targets : [];
  async function runScript(file: string): Promise<string> {
    const { tools, log, signal } = session;
    log.info(`Running ${path.basename(file)} again, to see why it failed.`);
    return (await query(tools.cmake, ['--log-level=VERBOSE', '-P', file], { env, signal })).stdout;
  }
  const failed = {
    type: step.type,
    scanned,
    ending,
    env,
    settings,
    targets,
    askCMake: fileApi(session, env),
    runScript,
  };
  return explainFailure(failed, session.folders, hasFailedTests);
}

async function execute(step: Step, extras: StepExtras, session: Session): Promise<Partial<StepResult>> {
  const { plan, tools, host, folders, log, signal } = session;
  const env = withVariables(host, { ...step.env, ...extras.env });
  const command: Command = { program: tools[step.tool], args: [], cwd: plan.sourceDir, env };
  if (step.type === 'test' && !step.preset && !(await definesTests(command, step, session))) {
    log.info('The project defines no tests.');
    return {};
  }
  const testing = step.type === 'test' ? await prepareTests(step, command, session) : undefined;
  if (signal.aborted) return { status: 'cancelled' };

  const startedAt = Date.now();
  const scanner = new OutputScanner(folders, step.type);
  const args = argumentsOf(step, [...(extras.args ?? []), ...(testing?.args ?? [])]);
  const ending = await runChild(
    { ...command, args },
    (chunk, stream) => {
      scanner.write(chunk, stream);
      return log.output(chunk, stream);
    },
    session,
  );
  const scanned = scanner.end();
  const { exitCode } = ending;
  const common = { exitCode, omittedDiagnostics: scanned.omitted };
  if (session.signal.aborted) return { ...common, status: 'cancelled', diagnostics: scanned.diagnostics };

  const passed = exitCode === 0;
  const tested = await (testing ? testing.read(scanned, exitCode) : readTestsOfBuild(scanned, startedAt, session));
  const ofTests = tested?.diagnostics ?? [];
  const own = passed ? scanned.diagnostics : await explain(step, ending, scanned, hasErrors(ofTests), session);
  // A step that passed got over its errors, such as those of a command whose failure the build ignores.
  const diagnostics = withoutDuplicates([...own, ...ofTests]).filter(({ severity }) => !passed || severity !== 'error');
  return {
    ...common,
    status: passed ? 'passed' : 'failed',
    diagnostics,
    tests: tested?.tests,
    packages: packagesOf(scanned),
    logFiles: scanned.logFiles,
  };
}

/** Whatever the user can fix ends up in the result. */
export async function runStep(planned: Step, extras: StepExtras, session: Session): Promise<StepResult> {
  const start = session.clock();
  const step = withMemoryCheckFolder(planned, session.plan);
  const outcome = await execute(step, extras, session).catch((error: unknown): Partial<StepResult> => {
    if (session.signal.aborted) return { status: 'cancelled' };
    if (error instanceof Failure) return { status: 'failed', diagnostics: error.diagnostics };
    throw error;
  });
  return { ...skippedResult(step, start), ...outcome, seconds: session.clock() - start };
}
