import { diagnosticsOf, hasErrors } from '../base/diagnostic.js';
import { entriesOf } from '../base/files.js';
import { usableProcessors } from '../base/processors.js';
import { closeAccess, openAccess } from '../cache/access.js';
import { openCache } from '../cache/index.js';
import type { Options } from '../options.js';
import type { RunOutcome } from '../outcome.js';
import { adviceOnJobs } from '../run/advice.js';
import { toolsIn } from '../run/build-folder.js';
import { slowestUnits } from '../run/slowest-units.js';
import { skippedResult } from '../run/step.js';
import { runSteps } from '../run/steps.js';
import { stopwatch, type Context } from './context.js';
import { prepareRun } from './prepare.js';

function noteInstalled(outcome: RunOutcome, folder: string): void {
  if (!outcome.steps.some(({ type, status }) => type === 'install' && status === 'passed')) return;
  if (entriesOf(folder).length > 0) {
    outcome.installDir = folder;
    return;
  }
  const message =
    'Nothing was installed into "install-dir". Check that the project calls install(), with a relative DESTINATION.';
  outcome.diagnostics.push({ severity: 'warning', tool: 'cmake', message });
}

export async function runMode(options: Options, context: Context): Promise<RunOutcome> {
  const { sourceDir, shard } = options;
  const { root, log, tempDir, signal, interactive } = context;
  const clock = stopwatch();
  const outcome: RunOutcome = {
    mode: 'run',
    ok: false,
    root,
    sourceDir,
    seconds: 0,
    diagnostics: [],
    steps: [],
    shard,
    tools: {},
    slowestUnits: [],
  };

  const access = context.cacheAccess ?? openAccess(options, context.env);
  const startedAt = Date.now();
  try {
    const { plan, tools, host } = await prepareRun(options, { ...context, clock }, outcome);
    for (const note of plan.notes) log.info(note);
    const folders = { root, sourceDir, binaryDir: plan.binaryDir };
    const cache = await openCache(options, { ...context, plan, host, clock }, access);
    const session = { plan, tools, host, folders, shard, log, tempDir, signal, clock, interactive };
    outcome.steps = await runSteps(session, cache.around);
    const cached = await cache.finish();
    outcome.cache = cached.cache;
    outcome.diagnostics.push(...cached.diagnostics);
    (outcome.overhead ??= []).push(...cached.overhead);
    outcome.slowestUnits = slowestUnits(plan.binaryDir, startedAt, cached.isReused);
    Object.assign(outcome.tools, toolsIn(plan.binaryDir));
    outcome.advice = adviceOnJobs(
      { plan, host, generator: outcome.tools.Generator },
      outcome.steps,
      usableProcessors(),
    );
    if (options.installDir !== undefined) noteInstalled(outcome, options.installDir);
    outcome.ok = outcome.steps.every(({ status }) => status !== 'failed');
  } catch (error) {
    outcome.diagnostics.push(...diagnosticsOf(error));
    outcome.steps = outcome.plan?.steps.map((step) => skippedResult(step, clock())) ?? [];
  } finally {
    closeAccess(access);
  }
  if (signal.aborted) outcome.diagnostics.push({ severity: 'error', tool: 'run', message: 'The run was cancelled.' });
  return { ...outcome, ok: outcome.ok && !hasErrors(outcome.diagnostics), seconds: clock() };
}
