import { withVariables, type Environment, type Host } from '../base/host.js';
import type { Step } from '../plan/model.js';
import { valuesOf } from '../plan/steps.js';

/** What a runner gives to an action, and not to a `run:` step. The OIDC variables go to both. */
const FOR_ACTIONS_ONLY = /^(INPUT_|ACTIONS_(RUNTIME_(TOKEN|URL)|(RESULTS|CACHE)_URL)$)/;
const CACHE_SERVICE = /^ACTIONS_(RUNTIME_TOKEN|(RESULTS|CACHE)_URL)$/;

/** The environment that a `run:` step would get. A job that has sccache use GitHub's cache also gets that service. */
export function withoutRunnerVariables(env: Environment): Environment {
  const matches = (pattern: RegExp, name: string): boolean =>
    pattern.test(process.platform === 'win32' ? name.toUpperCase() : name);
  const variables = Object.entries(env);
  const usesSccache = variables.some(
    ([name, value = '']) =>
      matches(/^SCCACHE_GHA_/, name) && value !== '' && !(/_ENABLED$/i.test(name) && /^(false|off|0)$/i.test(value)),
  );
  return Object.fromEntries(
    variables.filter(([name]) => !matches(FOR_ACTIONS_ONLY, name) || (usesSccache && matches(CACHE_SERVICE, name))),
  );
}

/** What the compilers and tests of a step see. Not for starting the step: CMake applies the preset's part itself. */
export function stepEnvironment(step: Step, host: Host): Environment {
  return withVariables(host, { ...(step.preset && valuesOf(step.preset.environment)), ...step.env });
}
