import { withVariables, type Environment, type Host } from '../base/host.js';
import type { Step } from '../plan/model.js';
import { valuesOf } from '../plan/steps.js';

/** What a runner hands to an action alone: its inputs and state, and the tokens and addresses of its services. */
const RUNNER_VARIABLE = /^(INPUT_|STATE_|ACTIONS_(\w+_TOKEN|(RUNTIME|RESULTS|CACHE|ID_TOKEN_REQUEST)_URL)$)/;

export function withoutRunnerVariables(env: Environment): Environment {
  const isRunners = (name: string): boolean =>
    RUNNER_VARIABLE.test(process.platform === 'win32' ? name.toUpperCase() : name);
  return Object.fromEntries(Object.entries(env).filter(([name]) => !isRunners(name)));
}

/** What the compilers and tests of a step see. Not for starting the step: CMake applies the preset's part itself. */
export function stepEnvironment(step: Step, host: Host): Environment {
  return withVariables(host, { ...(step.preset && valuesOf(step.preset.environment)), ...step.env });
}
