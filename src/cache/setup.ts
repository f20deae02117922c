import { existsSync } from 'node:fs';
import { currentHost, readVariable, type Environment, type Host } from '../base/host.js';
import type { Log } from '../base/log.js';
import { argumentAsVariable, secretValues } from '../base/secrets.js';
import { definitionsIn, flagValue } from '../plan/flags.js';
import type { Plan, Step } from '../plan/model.js';
import { stepEnvironment } from '../run/environment.js';
import type { Tools } from '../run/model.js';
import { SecretSearch } from './entry/secret-search.js';
import { Hashes } from './files/hashes.js';
import { absolute } from './files/paths.js';
import { describer, type Describe } from './machine/compilers.js';

/** What the cache is told of a run. */
export interface Run {
  plan: Plan;
  tools: Tools;
  host: Host;
  /** Our own environment, with the runner's variables. */
  env: Environment;
  root: string;
  tempDir: string;
  log: Log;
  signal: AbortSignal;
  clock: () => number;
}

/** What every part of the cache works with. Paths are in the cache's spelling. */
export interface Setup extends Run {
  sourceDir: string;
  binaryDir: string;
  /** Our temporary folder and `cache-dir`. */
  ownFolders: string[];
  generator: string;
  /** The cache variables that the preset and the arguments give. */
  given: ReadonlyMap<string, string>;
  /** As the configure step's children see it. */
  configureEnv: Environment;
  hashes: Hashes;
  describe: Describe;
  secrets: SecretSearch;
}

function givenVariables({ configure }: Plan, args: readonly string[]): Map<string, string> {
  const ofPreset = [...configure.cacheVariables].map(([name, { value }]) => [name, value] as const);
  const given = new Map([...ofPreset, ...definitionsIn(args)]);
  const toolchain = flagValue(args, ['--toolchain']);
  return toolchain === undefined ? given : given.set('CMAKE_TOOLCHAIN_FILE', toolchain);
}

function generatorOf({ configure }: Plan, args: readonly string[], env: Environment): string {
  const named = [
    flagValue(args, ['-G'], true),
    configure.generator?.value,
    readVariable(currentHost(env), 'CMAKE_GENERATOR'),
  ];
  return named.find(Boolean) ?? (process.platform === 'win32' ? 'Visual Studio' : 'Unix Makefiles');
}

export function setUp(run: Run, cacheDir?: string): Setup {
  const { plan, host } = run;
  const configure: Step | undefined = plan.steps.find(({ type }) => type === 'configure');
  const args = configure?.args ?? [];
  const configureEnv = configure ? stepEnvironment(configure, host) : host.env;
  const given = givenVariables(plan, args);
  const environments = plan.steps.flatMap((step) => [
    stepEnvironment(step, host),
    ...[...step.args, ...step.nativeArgs].map(argumentAsVariable),
  ]);
  return {
    ...run,
    // Without Git the root is only a guess, and may be a home folder. Files beyond it are still known by their hashes.
    root: absolute(existsSync(`${run.root}/.git`) ? run.root : plan.sourceDir),
    tempDir: absolute(run.tempDir),
    sourceDir: absolute(plan.sourceDir),
    binaryDir: absolute(plan.binaryDir),
    ownFolders: [run.tempDir, cacheDir ?? []].flat().map((folder) => absolute(folder)),
    generator: generatorOf(plan, args, configureEnv),
    given,
    configureEnv,
    hashes: new Hashes(),
    describe: describer(plan.sourceDir, configureEnv),
    secrets: new SecretSearch(secretValues(run.env, ...environments, Object.fromEntries(given))),
  };
}
