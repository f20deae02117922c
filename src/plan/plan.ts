import path from 'node:path';
import { Failure, type Diagnostic } from '../base/diagnostic.js';
import { STEP_TYPES, type ConfigurePreset, type Presets, type StepType } from '../presets/model.js';
import { choose } from './choose.js';
import { flagValue, splitAtDashes } from './flags.js';
import { describeChoices, planError, whyUnusable } from './lookup.js';
import type { ChosenStep, Plan, Selection, Step, StepPreset } from './model.js';
import { installStep, makeStep, type BuildTree } from './steps.js';

/** Arguments that would have CMake run something other than what was planned. */
function misleadingArguments({ args }: Selection): Diagnostic[] {
  return STEP_TYPES.flatMap((type) => {
    const advice = {
      '--preset': `Name it in "preset" or "${type}-preset".`,
      '--presets-file': 'Include that file from CMakePresets.json or CMakeUserPresets.json.',
      ...(type === 'configure' && { '-S': 'Set "source-dir".' }),
    };
    return Object.entries(advice)
      .filter(([flag]) => flagValue(splitAtDashes(args[type]).args, [flag], flag === '-S') !== undefined)
      .map(([flag, instead]) =>
        planError(`"${type}-args" cannot hold ${flag}: the other steps would not follow it. ${instead}`),
      );
  });
}

/** lukka/run-cmake takes `['-a', '-b']`. Its brackets and commas would reach the tool. */
function listSyntaxMessages(type: StepType, { args }: Selection): string[] {
  if (!args[type][0]?.startsWith('[') || !args[type].at(-1)?.endsWith(']')) return [];
  return [
    `"${type}-args" is written as a list in brackets. Remove the brackets and commas: write -a -b for ['-a', '-b'].`,
  ];
}

function unusablePresets(configure: ConfigurePreset, steps: ChosenStep[]): StepPreset[] {
  // CMake runs the later steps of a disabled configure preset, but not those of a hidden one.
  const isNeeded = configure.unusable?.reason !== 'condition' || steps.some(({ type }) => type === 'configure');
  if (configure.unusable && isNeeded) return [configure];
  return [...new Set(steps.flatMap(({ preset }) => (preset?.unusable ? preset : [])))];
}

/** Where the configure step builds: in the folder after `-B`, in its `binaryDir`, or else in one of our choosing. */
export function buildFolderOf(sourceDir: string, configure: ConfigurePreset, args: readonly string[]): string {
  const fallback = path.join('out', 'build', configure.name.replace(/[^\p{L}\p{N}.+-]|\.$/gu, '_'));
  return path.resolve(sourceDir, flagValue(args, ['-B'], true) || (configure.binaryDir?.value ?? fallback));
}

function checkBuildFolder(folder: string, configure: ConfigurePreset, steps: ChosenStep[], args: string[]): void {
  const own = configure.binaryDir?.value;
  const given = flagValue(args, ['-B'], true);
  if (given === '') throw new Failure(planError('"configure-args" has -B without a folder.'));
  const bound = steps.find(({ type, preset }) => type !== 'configure' && preset)?.preset;
  if (given === undefined || own === undefined || path.relative(own, folder) === '' || !bound) return;
  const message =
    `"configure-args" has -B ${given}, but CMake would run the ${bound.kind} preset "${bound.name}" in the binaryDir ` +
    `of "${configure.name}" all the same. Remove -B, and set "binaryDir" in a preset; it may use $env{NAME}.`;
  throw new Failure(planError(message, configure.binaryDir?.location));
}

/** After the last build, installs each configuration that was built. `all` also has the steps that `skip` left out. */
function addInstallSteps(steps: Step[], all: ChosenStep[], tree: BuildTree, { installDir, args }: Selection): void {
  if (installDir === undefined) return;
  const builds = all.filter(({ type }) => type === 'build').map(({ preset }) => preset);
  const installs = (builds.length > 0 ? builds : [undefined]).map((build) =>
    installStep(build, tree, installDir, args.build),
  );
  const distinct = new Map(installs.map((step) => [step.follows?.configuration, step]));
  const lastBuild = steps.findLastIndex(({ type }) => type === 'build' || type === 'configure');
  steps.splice(lastBuild + 1, 0, ...distinct.values());
}

/** Turns the inputs into steps, and checks all of them before any runs. Throws `Failure`. */
export function makePlan(presets: Presets, selection: Selection): Plan {
  const { sourceDir } = presets;
  const { args, skip, shard } = selection;
  const { name, kind, configure, steps: all, notes } = choose(presets, selection);

  const wanted = all.filter(({ type }) => !skip.includes(type));
  const runs = (type: StepType): boolean => wanted.some((step) => step.type === type);
  const choices = (preset: StepPreset): string => describeChoices(presets, [kind === 'steps' ? preset.kind : kind]);
  const errors = [
    ...unusablePresets(configure, wanted).flatMap((preset) => whyUnusable(preset, choices(preset))),
    ...misleadingArguments(selection),
    // CMake would fail on a list. CTest and CPack ignore it and pass, so they only get a note.
    ...(['configure', 'build'] as const)
      .filter(runs)
      .flatMap((type) => listSyntaxMessages(type, selection))
      .map((message) => planError(message)),
  ];
  if (wanted.length === 0 && selection.installDir === undefined)
    errors.push(planError(`"skip" leaves no step of "${name}" to run.`));
  if (errors.length > 0) throw new Failure(...errors);

  const chosen = wanted.filter(({ type }) => type !== 'package' || (shard?.index ?? 1) === 1);
  if (chosen.length < wanted.length) notes.push('Only the first shard makes the packages.');
  for (const type of STEP_TYPES) {
    if (args[type].length > 0 && !all.some((step) => step.type === type)) {
      notes.push(`"${type}-args" was not used, since there is no ${type} step.`);
    }
    if (runs(type)) notes.push(...listSyntaxMessages(type, selection));
  }

  const binaryDir = buildFolderOf(sourceDir, configure, args.configure);
  checkBuildFolder(binaryDir, configure, chosen, args.configure);
  if (!configure.binaryDir && flagValue(args.configure, ['-B'], true) === undefined) {
    notes.push(`"${configure.name}" has no binaryDir, so it is built in ${path.relative(sourceDir, binaryDir)}.`);
  }
  const tree = { configure, binaryDir };
  const steps = chosen.map((step) => makeStep(step, tree, selection));
  addInstallSteps(steps, all, tree, selection);
  return { name, kind, sourceDir, binaryDir, configure, steps, notes };
}
