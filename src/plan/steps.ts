import path from 'node:path';
import type { Environment } from '../base/host.js';
import type { BuildPreset, ConfigurePreset, PackagePreset, PresetVariables } from '../presets/model.js';
import { configurationsOf } from './configuration.js';
import { flagValue, setsJobs, splitAtDashes } from './flags.js';
import type { ChosenStep, Selection, Step } from './model.js';

const TOOLS = { configure: 'cmake', build: 'cmake', test: 'ctest', package: 'cpack' } as const;

/** Where the steps work. */
export interface BuildTree {
  configure: ConfigurePreset;
  binaryDir: string;
}

export function valuesOf(variables: PresetVariables): Environment {
  return Object.fromEntries([...variables].map(([name, { value }]) => [name, value]));
}

/** CMake takes a name that starts with a dash for another flag, unless it is attached. */
function presetFlag(name: string): string[] {
  return name.startsWith('-') ? [`--preset=${name}`] : ['--preset', name];
}

/** `cmake --build --preset` cannot be told of a folder in every release, so without `binaryDir` we spell it out. */
function buildFlags(preset: BuildPreset, user: string[]): string[] {
  const { configuration, targets, jobs, cleanFirst, resolvePackageReferences: references, verbose } = preset;
  const ownTargets = flagValue(user, ['--target', '-t']) === undefined ? targets : [];
  return [
    ...(configuration ? ['--config', configuration.value] : []),
    ...ownTargets.flatMap(({ value }) => ['--target', value]),
    ...(jobs && jobs.value >= 0 ? ['--parallel', ...(jobs.value > 0 ? [String(jobs.value)] : [])] : []),
    ...(cleanFirst?.value ? ['--clean-first'] : []),
    ...(references ? [`--resolve-package-references=${references.value}`] : []),
    ...(verbose?.value ? ['--verbose'] : []),
  ];
}

function packageFlags({ configFile, packageDirectory }: PackagePreset, binaryDir: string): string[] {
  const config = path.resolve(binaryDir, configFile?.value ?? 'CPackConfig.cmake');
  return ['--config', config, '-B', path.resolve(binaryDir, packageDirectory?.value ?? '.')];
}

export function makeStep(
  { type, preset, follows }: ChosenStep,
  { configure, binaryDir }: BuildTree,
  selection: Selection,
): Step {
  const user = splitAtDashes(selection.args[type]);
  const jobs = setsJobs(user.args) ? undefined : selection.jobs?.[type];
  const step = (ours: string[], rest?: Partial<Step>): Step => ({
    type,
    ...(preset && { preset }),
    tool: TOOLS[type],
    args: [...ours, ...(jobs === undefined ? [] : ['--parallel', String(jobs)]), ...user.args],
    nativeArgs: user.nativeArgs,
    env: {},
    ...(follows && namesNoConfiguration(preset, user.args) && { follows }),
    ...rest,
  });

  if (!preset) {
    const ours = type === 'build' ? ['--build', binaryDir] : ['--test-dir', binaryDir, '--output-on-failure'];
    return step(ours, { env: valuesOf(configure.environment) });
  }
  const named = presetFlag(preset.name);
  if (configure.binaryDir) return step(type === 'build' ? ['--build', ...named] : named);
  switch (preset.kind) {
    case 'configure':
      return step(flagValue(user.args, ['-B'], true) === undefined ? [...named, '-B', binaryDir] : named);
    case 'build':
      return step(['--build', binaryDir, ...buildFlags(preset, user.args)], {
        env: valuesOf(preset.environment),
        ...(user.nativeArgs.length === 0 && { nativeArgs: preset.nativeToolOptions.map(({ value }) => value) }),
      });
    case 'test':
      return step([...named, '--test-dir', binaryDir]);
    case 'package':
      return step([...named, ...packageFlags(preset, binaryDir)]);
  }
}

/** The configuration that a build step names, if any. */
export function builtConfiguration(preset: ChosenStep['preset'], buildArgs: readonly string[]): string | undefined {
  const own = preset?.kind === 'build' ? preset.configuration?.value : undefined;
  return flagValue(splitAtDashes(buildArgs).args, ['--config']) ?? own;
}

/** Installs what a build step made, in that step's environment. */
export function installStep(build: ChosenStep['preset'], tree: BuildTree, folder: string, buildArgs: string[]): Step {
  return {
    type: 'install',
    tool: 'cmake',
    args: ['--install', tree.binaryDir, '--prefix', folder],
    nativeArgs: [],
    // DESTDIR would send the files somewhere else.
    env: { ...valuesOf((build ?? tree.configure).environment), DESTDIR: undefined },
    follows: { configuration: builtConfiguration(build, buildArgs) },
  };
}

/** Names the build's configuration in a step that follows it. `fallback` is the default of a multi-config tree. */
export function inConfiguration({ follows, ...step }: Step, fallback: string | undefined): Step {
  if (!follows || fallback === undefined) return step;
  return {
    ...step,
    args: [...step.args, step.type === 'install' ? '--config' : '-C', follows.configuration ?? fallback],
  };
}

function namesNoConfiguration(preset: ChosenStep['preset'], user: string[]): boolean {
  if (flagValue(user, ['-C', '--build-config'], true) !== undefined) return false;
  return (preset?.kind !== 'test' && preset?.kind !== 'package') || configurationsOf(preset).length === 0;
}

/** The step's arguments, with `more` of ours ahead of any `--`. */
export function argumentsOf({ args, nativeArgs }: Step, more: readonly string[] = []): string[] {
  return [...args, ...more, ...(nativeArgs.length > 0 ? ['--', ...nativeArgs] : [])];
}
