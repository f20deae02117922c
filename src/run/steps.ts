import { existsSync } from 'node:fs';
import { Failure } from '../base/diagnostic.js';
import { capitalised } from '../base/quantities.js';
import { argumentAsVariable, maskSecrets, secretValues } from '../base/secrets.js';
import type { Step } from '../plan/model.js';
import { argumentsOf } from '../plan/steps.js';
import { printLogFiles } from './log-files.js';
import type { AroundStep, Session, StepResult } from './model.js';
import { commandLine, runStep, skippedResult } from './step.js';
import { requireProgram } from './tools.js';

/** What the plan alone cannot tell. Throws `Failure`. */
export function checkSteps({ plan, tools }: Pick<Session, 'plan' | 'tools'>): void {
  for (const { tool } of plan.steps) requireProgram(tools, tool);
  const [first] = plan.steps;
  if (!first || first.type === 'configure' || existsSync(plan.binaryDir)) return;
  const message =
    `The ${first.type} step needs the build folder ${plan.binaryDir}, which does not exist. ` +
    `Run the configure preset "${plan.configure.name}" first, here or in an earlier step.`;
  throw new Failure({ severity: 'error', tool: 'presets', message });
}

function titleOf(step: Step): string {
  const words = [step.tool, ...argumentsOf(step)];
  const secrets = secretValues(...words.map(argumentAsVariable));
  return `${capitalised(step.type)}: ${maskSecrets(commandLine(words), secrets)}`;
}

/** Runs the plan until a step fails or the run is cancelled. It yields one result for each step, run or not. */
export async function runSteps(run: Omit<Session, 'later'>, around: AroundStep): Promise<StepResult[]> {
  const { plan, log, folders, signal, clock } = run;
  const results: StepResult[] = [];
  for (const [index, step] of plan.steps.entries()) {
    if (signal.aborted || results.some(({ status }) => status === 'failed')) {
      results.push(skippedResult(step, clock()));
      continue;
    }
    const session = { ...run, later: plan.steps.slice(index + 1) };
    const result = await log.group(titleOf(step), () => around(step, (extras = {}) => runStep(step, extras, session)));
    if (result.status === 'failed') await printLogFiles(result.logFiles ?? [], folders, log);
    results.push(result);
  }
  return results;
}
