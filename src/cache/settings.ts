// What the cache reads from a run's plan and environment, before anything starts.
import { realPath } from '../base/files.js';
import { pathWithin, type Environment, type Host } from '../base/host.js';
import type { Log } from '../base/log.js';
import { argumentAsVariable, secretValues } from '../base/secrets.js';
import { definitionsIn, flagValue } from '../plan/flags.js';
import type { Plan, Step } from '../plan/model.js';
import { isConfigured } from '../run/build-folder.js';
import { stepEnvironment } from '../run/environment.js';
import { tracerIn } from './fingerprint/system.js';
import type { OffReason } from './model.js';

/** What the cache is told of a run. */
export interface Run {
  plan: Plan;
  host: Host;
  /** Our own environment, with the runner's variables. */
  env: Environment;
  root: string;
  tempDir: string;
  log: Log;
  signal: AbortSignal;
  clock: () => number;
}

export interface Settings {
  configureArgs: string[];
  /** As the configure step's children see it. */
  configureEnv: Environment;
  /** The cache variables that the preset and the arguments give. */
  given: ReadonlyMap<string, string>;
  secrets: string[];
}

export const isBuilding = ({ type }: Step): boolean => type === 'configure' || type === 'build';

export function settingsOf({ plan, host, env }: Run): Settings {
  const configure = plan.steps.find(({ type }) => type === 'configure');
  const configureArgs = configure?.args ?? [];
  const ofPreset = [...plan.configure.cacheVariables].map(([name, { value }]) => [name, value] as const);
  const given = new Map([...ofPreset, ...definitionsIn(configureArgs)]);
  const toolchain = flagValue(configureArgs, ['--toolchain']);
  if (toolchain !== undefined) given.set('CMAKE_TOOLCHAIN_FILE', toolchain);
  const environments = plan.steps.flatMap((step) => [
    stepEnvironment(step, host),
    ...[...step.args, ...step.nativeArgs].map(argumentAsVariable),
  ]);
  return {
    configureArgs,
    configureEnv: configure ? stepEnvironment(configure, host) : host.env,
    given,
    secrets: secretValues(env, ...environments, Object.fromEntries(given)),
  };
}

/** Why this run cannot be cached, if it cannot. */
export function whyOff({ plan, host }: Run): OffReason | undefined {
  const { sourceDir, binaryDir, steps } = plan;
  if (pathWithin(realPath(binaryDir) ?? binaryDir, realPath(sourceDir) ?? sourceDir) !== undefined)
    return { kind: 'in-source' };
  if (isConfigured(binaryDir)) return { kind: 'configured' };
  if (steps[0]?.type !== 'configure' || !steps.some(({ type }) => type === 'build')) return { kind: 'no-build' };
  const [tracer] = steps.filter(isBuilding).flatMap((step) => tracerIn(stepEnvironment(step, host)) ?? []);
  return tracer === undefined ? undefined : { kind: 'tracer', subject: tracer };
}
