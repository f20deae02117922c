import { existsSync } from 'node:fs';
import { Failure } from '../base/diagnostic.js';
import { isProgram } from '../base/programs.js';
import { capitalised } from '../base/quantities.js';
import { argumentAsVariable, maskSecrets, secretValues } from '../base/secrets.js';
import type { Step } from '../plan/model.js';
import { argumentsOf, inConfiguration } from '../plan/steps.js';
import { defaultConfigurationIn } from './build-folder.js';
import { whyNoImpliedTests } from './cross-build.js';
import { printLogFiles } from './log-files.js';
import type { AroundStep, Session, StepResult } from './model.js';
import { commandLine, runStep, skippedResult } from './step.js';

/** What the plan alone cannot tell. Throws `Failure`. */
export function checkSteps({ plan, tools }: Pick<Session, 'plan' | 'tools'>): void {
  const missing = plan.steps.find(({ tool }) => !isProgram(tools[tool]))?.tool;
  if (missing) {
    const message = `This CMake has no ${missing}: ${tools[missing]} is missing or may not be run. Install CMake in full, or leave the step out with "skip".`;
    throw new Failure({ severity: 'error', tool: 'cmake', message });
  }
  const [first] = plan.steps;
  if (!first || first.type === 'configure' || existsSync(plan.binaryDir)) return;
  const message =
    `The ${first.type} step needs the build folder ${plan.binaryDir}, which does not exist. ` +
    `Run the configure preset "${plan.configure.name}" first, here or in an earlier step.`;
  throw new Failure({ severity: 'error', tool: 'presets', message });
}

/** The step's command line for people to read, without the values of secret-looking arguments. */
export function maskedCommand(step: Step): string {
  const words = [step.tool, ...argumentsOf(step)];
  return maskSecrets(commandLine(words), secretValues(...words.map(argumentAsVariable)));
}

/** Runs the plan until a step fails or the run is cancelled. It yields one result for each step, run or not. */
export async function runSteps(run: Omit<Session, 'later'>, around: AroundStep): Promise<StepResult[]> {
  const { plan, log, folders, signal, clock } = run;
  const results: StepResult[] = [];
  for (const [index, planned] of plan.steps.entries()) {
    // Only the configured tree tells whether the default generator is a multi-config one.
    const step = planned.follows ? inConfiguration(planned, defaultConfigurationIn(plan.binaryDir)) : planned;
    if (signal.aborted || results.some(({ status }) => status === 'failed')) {
      results.push(skippedResult(step, clock()));
      continue;
    }
    const session = { ...run, later: plan.steps.slice(index + 1) };
    const reason = await whyNoImpliedTests(step, session);
    if (reason !== undefined) {
      plan.notes.push(reason);
      log.info(reason);
      results.push(skippedResult(step, clock()));
      continue;
    }
    const title = `${capitalised(step.type)}: ${maskedCommand(step)}`;
    const result = await log.group(title, () => around(step, (extras = {}) => runStep(step, extras, session)));
    if (result.status === 'failed') await printLogFiles(result.logFiles ?? [], folders, log);
    results.push(result);
  }
  return results;
}
