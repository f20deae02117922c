import { homedir } from 'node:os';
import path from 'node:path';
import type { Diagnostic } from './base/diagnostic.js';
import {
  InputError,
  oneOf,
  readJobs,
  readMirror,
  readRelease,
  readRunners,
  readShard,
  readShardCount,
  splitArguments,
  splitList,
  type Jobs,
  type Shard,
  type System,
} from './options/values.js';
import { STEP_TYPES, type StepType } from './presets/model.js';

type Mode = 'run' | 'validate' | 'matrix';

export interface Options {
  mode: Mode;
  /** Absolute. */
  sourceDir: string;
  preset?: string;
  stepPresets: Partial<Record<StepType, string>>;
  args: Record<StepType, string[]>;
  skip: StepType[];
  shard?: Shard;
  /** Absolute. */
  installDir?: string;
  parallel?: Jobs;
  testParallel?: Jobs;
  /** `auto`, `latest`, a series such as `4.4`, or a release. */
  cmakeVersion?: string;
  ninjaVersion?: string;
  /** Without a slash at the end. */
  toolMirror: string;
  vcpkg: 'auto' | 'true' | 'false';
  cache: 'auto' | 'true' | 'read-only' | 'false';
  cacheKey: string;
  /** Absolute. */
  cacheDir?: string;
  ccache: boolean;
  annotations: 'all' | 'errors' | 'none';
  summary: 'true' | 'on-failure' | 'false';
  msvc: 'auto' | 'true' | 'false';
  include: string[];
  exclude: string[];
  runners: Map<System, string>;
  shards: number;
  /** No input: it comes from `--verbose`, or from a job that runs with debug logging. */
  verbose: boolean;
}

export interface Input<T = unknown> {
  /** The one mode that it serves, `action` where the command line has no use for it, or `all`. */
  scope: Mode | 'action' | 'all';
  /** Stands for an empty value too, which is what an unset expression in a workflow gives. */
  default: string;
  /** What `--help` shows for the value. */
  value: string;
  read: (text: string) => T;
  description: string;
}

type ValueKind<T> = Pick<Input<T>, 'default' | 'value' | 'read'>;

function kind<T>(value: string, read: (text: string) => T, fallback = ''): ValueKind<T> {
  return { value, read, default: fallback };
}

/** The first word is the default. */
function words<const T extends string>(...choices: [T, ...T[]]): ValueKind<T> {
  return kind(choices.join('|'), oneOf(choices), choices[0]);
}

function optional(value: string): ValueKind<string | undefined> {
  return kind(value, (text) => text || undefined);
}

function input<T>(scope: Input['scope'], of: ValueKind<T>, description: string): Input<T> {
  return { scope, ...of, description };
}

function stepPreset(type: StepType): Input<string | undefined> {
  const description = `Run this ${type} preset. Only the steps that you name run. You cannot combine it with \`preset\`.`;
  return input('run', optional('NAME'), description);
}

function stepArguments(type: StepType, more: string): Input<string[]> {
  return input('run', kind('ARGS', splitArguments), `More arguments for every ${type} step. ${more}`);
}

function toolVersion(tool: string, examples: string, ifAuto: string): Input<string | undefined> {
  const description = `The release of ${tool} to install, such as ${examples} or \`latest\`. \`auto\` installs it only if ${ifAuto}. By default, nothing is installed.`;
  return input('run', kind('VERSION', readRelease), description);
}

function jobs(what: string): Input<Jobs | undefined> {
  const description = `How many ${what} at the same time. Give a number, or \`auto\` to use all processors. By default, the presets decide.`;
  return input('run', kind('JOBS', readJobs), description);
}

/** The one table of inputs. action.yml, docs/inputs.md and the command line's flags all come from it. */
export const INPUTS = {
  mode: input(
    'action',
    words('run', 'validate', 'matrix'),
    '`run` runs a preset. `validate` checks the preset files. `matrix` checks them and then makes a job matrix.',
  ),
  'source-dir': input('all', kind('DIR', String, '.'), 'The folder that contains `CMakePresets.json`.'),
  preset: input(
    'run',
    optional('NAME'),
    'The name of the workflow, configure or build preset to run. You can leave it out if there is only one choice.',
  ),
  'configure-preset': stepPreset('configure'),
  'build-preset': stepPreset('build'),
  'test-preset': stepPreset('test'),
  'package-preset': stepPreset('package'),
  'configure-args': stepArguments(
    'configure',
    'Spaces separate arguments, and quotes keep words together. There is no shell.',
  ),
  'build-args': stepArguments('build', 'Those after `--` go to the build tool, such as Ninja.'),
  'test-args': stepArguments('test', 'For example `-L unit -j 4`.'),
  'package-args': stepArguments('package', 'For example `-G ZIP`.'),
  skip: input(
    'run',
    kind('TYPES', (text) => splitList(text).map(oneOf(STEP_TYPES))),
    'The steps to leave out: any of `configure`, `build`, `test` and `package`.',
  ),
  shard: input(
    'run',
    kind('K/N', readShard),
    'Run one part of the tests. `2/4` is the second of four parts. Only the first part makes packages and saves the cache.',
  ),
  'install-dir': input(
    'run',
    optional('DIR'),
    'Run `cmake --install` after the build, with this folder as the prefix.',
  ),
  parallel: jobs('commands the build runs'),
  'test-parallel': jobs('tests run'),
  'cmake-version': toolVersion('CMake', '`4.4.3`, `4.4`', 'the installed one is missing or too old for the presets'),
  'ninja-version': toolVersion('Ninja', '`1.13.2`, `1.13`', 'the preset needs Ninja and it is missing or too old'),
  'tool-mirror': input(
    'run',
    kind('URL', readMirror, 'https://github.com'),
    'The server to download CMake and Ninja from. It must have the same paths as GitHub.',
  ),
  vcpkg: input(
    'run',
    words('auto', 'true', 'false'),
    "Set `VCPKG_ROOT` if it is not set, and cache vcpkg's binary packages. `auto` does this if the preset uses vcpkg.",
  ),
  cache: input(
    'run',
    words('auto', 'true', 'read-only', 'false'),
    'Reuse results of earlier builds. `auto` means `false` for tags and releases, `read-only` for `pull_request_target` and merge queues, and otherwise `true`. ' +
      'With `auto`, a pull request saves results only for itself, and never in a `cache-dir`.',
  ),
  'cache-key': input('run', kind('TEXT', String), 'Any text. Jobs with different values do not share a cache.'),
  'cache-dir': input(
    'run',
    optional('DIR'),
    "Keep the cache in this folder, and not in GitHub's cache service. Old entries are removed from it.",
  ),
  ccache: input(
    'run',
    words('false', 'true'),
    'Also use the installed ccache for compiles that are not in the cache, and cache its files too.',
  ),
  annotations: input('action', words('all', 'errors', 'none'), 'Which errors and warnings are shown as annotations.'),
  summary: input('action', words('true', 'on-failure', 'false'), 'When to write the job summary.'),
  msvc: input(
    'run',
    words('auto', 'true', 'false'),
    'On Windows, set up the Visual Studio developer environment. `auto` does this if the preset needs it.',
  ),
  include: input(
    'matrix',
    kind('GLOBS', splitList),
    'Only presets whose names match one of these patterns get jobs. For example `ci-*`.',
  ),
  exclude: input('matrix', kind('GLOBS', splitList), 'Presets whose names match one of these patterns get no jobs.'),
  runners: input(
    'matrix',
    kind('PAIRS', readRunners, 'Linux=ubuntu-latest Windows=windows-latest Darwin=macos-latest'),
    "The runner's label for each system. A system that you leave out gets no jobs.",
  ),
  shards: input('matrix', kind('N', readShardCount, '1'), 'Split each job that has tests into this number of jobs.'),
};

type InputName = keyof typeof INPUTS;

export const OUTPUTS = {
  'binary-dir': 'The absolute path of the build folder. It is also set after a failure.',
  'cache-hit': '`true` if a cache entry was restored and used, and otherwise `false`.',
  packages: 'The absolute paths of the packages that this run made, one on each line.',
  'junit-files': 'The absolute paths of the JUnit files with the test results, one on each line.',
  'install-dir': 'The absolute path of the install folder. It is empty if nothing was installed.',
  matrix:
    'The job matrix, as JSON for `strategy.matrix`. Each row has `preset`, `os` and `name`, and `shard` if the tests are split.',
  report: 'The path of a JSON file with all results: steps, diagnostics, tests, packages and cache.',
};

function byStep<T>(value: (type: StepType) => T): Record<StepType, T> {
  return Object.fromEntries(STEP_TYPES.map((type) => [type, value(type)])) as Record<StepType, T>;
}

/** Reads every input, with paths from `folder`. A refused value adds an error and leaves the default in its place. */
export function readOptions(
  given: (name: InputName) => string | undefined,
  folder: string,
): { options: Options; errors: Diagnostic[] } {
  const errors: Diagnostic[] = [];
  const refuse = (message: string): void => void errors.push({ severity: 'error', tool: 'inputs', message });

  function get<Name extends InputName>(name: Name): ReturnType<(typeof INPUTS)[Name]['read']> {
    const { read, default: fallback } = INPUTS[name] as Input<ReturnType<(typeof INPUTS)[Name]['read']>>;
    try {
      return read((given(name) ?? '').trim() || fallback);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refuse(`The input "${name}" ${error.message}`);
      return read(fallback);
    }
  }

  // No shell has seen the value, and `~/.cache/builds` would become a folder named `~` in the checkout.
  const absolute = (given: string): string => path.resolve(folder, given.replace(/^~(?=$|[/\\])/, homedir));
  const [cacheDir, installDir] = [get('cache-dir'), get('install-dir')];
  const options: Options = {
    mode: get('mode'),
    sourceDir: absolute(get('source-dir')),
    preset: get('preset'),
    stepPresets: byStep((type) => get(`${type}-preset`)),
    args: byStep((type) => get(`${type}-args`)),
    skip: get('skip'),
    shard: get('shard'),
    installDir: installDir && absolute(installDir),
    parallel: get('parallel'),
    testParallel: get('test-parallel'),
    cmakeVersion: get('cmake-version'),
    ninjaVersion: get('ninja-version'),
    toolMirror: get('tool-mirror'),
    vcpkg: get('vcpkg'),
    cache: get('cache'),
    cacheKey: get('cache-key'),
    cacheDir: cacheDir && absolute(cacheDir),
    ccache: get('ccache') === 'true',
    annotations: get('annotations'),
    summary: get('summary'),
    msvc: get('msvc'),
    include: get('include'),
    exclude: get('exclude'),
    runners: get('runners'),
    shards: get('shards'),
    verbose: process.env.RUNNER_DEBUG === '1',
  };
  const conflicting = STEP_TYPES.find((type) => options.stepPresets[type] !== undefined);
  if (options.preset !== undefined && conflicting) {
    refuse(
      `The inputs "preset" and "${conflicting}-preset" do not go together. Name one thing to run, or name each step.`,
    );
  }
  return { options, errors };
}
