import type { Environment } from '../../base/host.js';
import { flagValue } from '../../plan/flags.js';
import type { Step } from '../../plan/model.js';
import { MakeGraph, optionsInEnvironment } from './make.js';
import type { BuildGraph, Goals } from './model.js';
import { NinjaGraph } from './ninja.js';

const TARGET_FLAG = /^(--target|-t)(?:=(.*))?$/;
/** With these the build tool builds something else, everything, or nothing. */
const UNFORESEEABLE_OPTION =
  /^(-[ikrRsSw]*[CfntBeEqoW].*|--(always-make|directory|file|makefile|dry-run|just-print|touch|environment-overrides|eval)\b.*)$/;

const isNinja = (generator: string): boolean => generator.includes('Ninja');

export function reusesTrees(generator: string): boolean {
  return /(^| - )(Ninja|Ninja Multi-Config|Unix Makefiles)$/.test(generator);
}

/** The targets that `cmake --build` is given, and its other arguments. */
export function partTargets(args: readonly string[]): { targets: string[]; others: string[] } {
  const parts = { targets: [] as string[], others: [] as string[] };
  let list = parts.others;
  for (const arg of args) {
    const [flag, , attached] = TARGET_FLAG.exec(arg) ?? [];
    if (arg.startsWith('-')) list = flag ? parts.targets : parts.others;
    const word = flag ? attached : arg;
    if (word !== undefined) list.push(...(list === parts.targets ? word.split(';') : [word]));
  }
  return parts;
}

export function goalsOf(generator: string, { preset, args, nativeArgs }: Step, env: Environment): Goals {
  const build = preset?.kind === 'build' ? preset : undefined;
  const given = partTargets(args).targets;
  const options = nativeArgs.length > 0 ? nativeArgs : (build?.nativeToolOptions.map(({ value }) => value) ?? []);
  return {
    configuration: flagValue(args, ['--config']) ?? build?.configuration?.value,
    targets: given.length > 0 ? given : (build?.targets.map(({ value }) => value) ?? []),
    options: isNinja(generator) ? options : [...optionsInEnvironment(env), ...options],
  };
}

/** Whether the step begins by removing what is there, or does something that its graph does not show. */
export function defeatsReuse(step: Step, { targets, options }: Goals): boolean {
  const cleans =
    (step.preset?.kind === 'build' && step.preset.cleanFirst?.value) || step.args.includes('--clean-first');
  return cleans || targets.includes('clean') || options.some((option) => UNFORESEEABLE_OPTION.test(option));
}

export function readGraph(generator: string, binaryDir: string, goals: Goals): BuildGraph {
  return isNinja(generator) ? new NinjaGraph(binaryDir, goals) : new MakeGraph(binaryDir, goals);
}
