import { Failure, type Diagnostic, type Location } from '../base/diagnostic.js';
import { didYouMean, inWords, quoteAll } from '../base/suggest.js';
import {
  PRESET_KINDS,
  type BuildPreset,
  type ConfigurePreset,
  type PresetKind,
  type Presets,
  type StepType,
  type WorkflowPreset,
} from '../presets/model.js';
import type { StepPreset } from './model.js';

export type PresetOf<Type extends StepType> = Extract<StepPreset, { kind: Type }>;

export function planError(message: string, location?: Location): Diagnostic {
  return { severity: 'error', tool: 'presets', message, ...(location && { location }) };
}

function presetsOf<Type extends StepType>(presets: Presets, type: Type): ReadonlyMap<string, PresetOf<Type>> {
  return presets[type] as ReadonlyMap<string, PresetOf<Type>>;
}

export function usablePresets<Type extends StepType>(presets: Presets, type: Type): PresetOf<Type>[] {
  return [...presetsOf(presets, type).values()].filter(({ unusable }) => !unusable);
}

/** A hidden preset is only a base for others. */
export function isVisible({ unusable }: StepPreset): boolean {
  return unusable?.reason !== 'hidden';
}

/** Whether `cmake --workflow` would start it. The steps of the types in `skip` do not count. */
export function canRun(presets: Presets, workflow: WorkflowPreset, skip: readonly StepType[] = []): boolean {
  return workflow.steps.every(({ type, name }) => {
    const preset = presets[type].get(name);
    return preset !== undefined && (skip.includes(type) || !preset.unusable);
  });
}

/** What the input `preset` means by a name. */
export function namedPreset(
  presets: Presets,
  name: string,
): WorkflowPreset | ConfigurePreset | BuildPreset | undefined {
  const [configure, build] = [presets.configure.get(name), presets.build.get(name)];
  // A hidden preset does not stand in the way of a build preset of its name.
  const prefersBuild = configure && !isVisible(configure) && build && !build.unusable;
  return presets.workflow.get(name) ?? (prefersBuild ? build : (configure ?? build));
}

/** The presets of a workflow's steps. */
export function stepsOf(presets: Presets, { steps }: WorkflowPreset): StepPreset[] {
  return steps.flatMap(({ type, name }) => presets[type].get(name) ?? []);
}

function usableNames(presets: Presets, kind: PresetKind): string[] {
  const usable =
    kind === 'workflow'
      ? [...presets.workflow.values()].filter((workflow) => canRun(presets, workflow))
      : usablePresets(presets, kind);
  return usable.map(({ name }) => name);
}

/** A sentence that lists what can be named here. A name means the first of `kinds` that has it. */
export function describeChoices(presets: Presets, kinds: readonly PresetKind[]): string {
  const isTaken = (name: string, index: number): boolean =>
    kinds.slice(0, index).some((kind) => presets[kind].has(name));
  const lists = kinds
    .map((kind, index) => ({ kind, names: usableNames(presets, kind).filter((name) => !isTaken(name, index)) }))
    .filter(({ names }) => names.length > 0)
    .map(({ kind, names }) => `${kind} presets: ${quoteAll(names)}`);
  return lists.length > 0 ? `Usable ${lists.join('; ')}.` : `No ${kinds.join(' or ')} preset is usable here.`;
}

export function unknownPreset(presets: Presets, name: string, kinds: readonly PresetKind[]): Failure {
  const other = PRESET_KINDS.find((kind) => !kinds.includes(kind) && presets[kind].has(name));
  const usable = kinds.flatMap((kind) => usableNames(presets, kind));
  const hint = other
    ? ` That is a ${other} preset, which the input "${other === 'workflow' ? 'preset' : `${other}-preset`}" takes.`
    : didYouMean(name, usable);
  const sought = inWords(kinds, 'or');
  return new Failure(planError(`There is no ${sought} preset "${name}".${hint} ${describeChoices(presets, kinds)}`));
}

export function findPreset<Type extends StepType>(presets: Presets, type: Type, name: string): PresetOf<Type> {
  const preset = presetsOf(presets, type).get(name);
  if (!preset) throw unknownPreset(presets, name, [type]);
  return preset;
}

/** Why CMake would refuse the preset, at the location that decides it, and then `advice`. Empty for a usable one. */
export function whyUnusable({ kind, name, unusable }: StepPreset, advice = ''): Diagnostic[] {
  if (!unusable) return [];
  const { explanation, explanationWithValues, location } = unusable;
  const sentence = (why: string): string => `The ${kind} preset "${name}" ${why.replace(/\.$/, '')}. ${advice}`.trim();
  const withValues = explanationWithValues && { messageWithValues: sentence(explanationWithValues) };
  return [{ ...planError(sentence(explanation), location), ...withValues }];
}
