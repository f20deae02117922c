import { Failure } from '../base/diagnostic.js';
import { quoteAll } from '../base/suggest.js';
import type { BuildPreset, ConfigurePreset, Presets } from '../presets/model.js';
import { matchingConfiguration } from './configuration.js';
import { isVisible, planError, usablePresets, type PresetOf } from './lookup.js';
import type { ChosenPresets, ChosenStep, Selection, StepPreset } from './model.js';
import { builtConfiguration } from './steps.js';

function dependents<Type extends 'build' | 'test' | 'package'>(
  presets: Presets,
  type: Type,
  configure: ConfigurePreset,
): PresetOf<Type>[] {
  const belongs = (preset: StepPreset): boolean =>
    preset.kind !== 'configure' && preset.configurePreset?.value === configure.name;
  return usablePresets(presets, type).filter(belongs);
}

function impliedBuild(presets: Presets, configure: ConfigurePreset, { skip }: Selection): BuildPreset | undefined {
  const builds = dependents(presets, 'build', configure);
  const sameName = builds.find(({ name }) => name === configure.name);
  if (sameName || builds.length <= 1) return sameName ?? builds[0];
  if (skip.includes('build') || configure.unusable) return undefined;
  const names = quoteAll(builds.map(({ name }) => name));
  const message = `The configure preset "${configure.name}" has several build presets and none of its own name. Set "preset" to one of them: ${names}.`;
  throw new Failure(planError(message, configure.location));
}

/** The steps that go with a configure preset, or with `named`, one of its build presets. */
export function impliedChoice(
  presets: Presets,
  selection: Selection,
  configure: ConfigurePreset,
  named?: BuildPreset,
): ChosenPresets {
  const { name, kind } = named ?? configure;
  const build = named ?? impliedBuild(presets, configure, selection);
  const built = builtConfiguration(build, selection.args.build);
  const steps: ChosenStep[] = [
    { type: 'configure', preset: configure },
    { type: 'build', preset: build },
  ];
  const notes: string[] = [];

  for (const type of ['test', 'package'] as const) {
    const candidates = dependents(presets, type, configure);
    const fit = matchingConfiguration(candidates, configure, built);
    const sameName =
      candidates.find((preset) => preset.name === name) ??
      fit.find((preset) => preset.name === (named ? configure : build)?.name);
    const chosen = sameName ? [sameName] : fit;
    const follows = { configuration: built };
    steps.push(...chosen.map((preset) => ({ type, preset, follows })));
    if (chosen.length > 0 || selection.skip.includes(type)) continue;

    // A project that has test presets, but none for this build, may well have a build that cannot be tested.
    if ([...presets[type].values()].some(isVisible)) {
      const what = built === undefined ? `"${configure.name}"` : `the ${built} configuration of "${configure.name}"`;
      notes.push(`No ${type} preset fits ${what}, so there is no ${type} step.`);
    } else if (type === 'test') {
      steps.push({ type, follows });
    }
  }
  return { name, kind, configure, steps, notes };
}
