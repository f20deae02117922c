import { STEP_TYPES, type ConfigurePreset, type Presets } from '../presets/model.js';
import { isVisible, namedPreset, stepsOf } from './lookup.js';
import type { Selection, StepPreset } from './model.js';

/** With no name given: the one choice that can run, or else the one that more variables might enable. */
function soleChoice(presets: Presets, { skip }: Selection): StepPreset | undefined {
  const choices: StepPreset[][] =
    presets.workflow.size > 0
      ? [...presets.workflow.values()].map((workflow) => stepsOf(presets, workflow))
      : [...presets.configure.values()].filter(isVisible).map((preset) => [preset]);
  const needing = (isEnough: (preset: StepPreset) => boolean): StepPreset[][] =>
    choices.filter((steps) => steps.every((step) => !step.unusable || skip.includes(step.kind) || isEnough(step)));
  const best = [
    needing(() => false),
    needing(({ unusable }) => Boolean(unusable?.unsetVariables.length)),
    needing(({ unusable }) => unusable?.reason === 'condition'),
  ].find((some) => some.length > 0);
  return best?.length === 1 ? best[0]?.[0] : undefined;
}

function firstStep(presets: Presets, selection: Selection): StepPreset | undefined {
  if (selection.preset !== undefined) {
    const preset = namedPreset(presets, selection.preset);
    return preset?.kind === 'workflow' ? stepsOf(presets, preset)[0] : preset;
  }
  for (const type of STEP_TYPES) {
    const name = selection.stepPresets[type];
    if (name !== undefined) return presets[type].get(name);
  }
  return soleChoice(presets, selection);
}

/** The configure preset that the inputs mean, whether or not it can run yet, or a plan can be made with it. */
export function intendedConfigure(presets: Presets, selection: Selection): ConfigurePreset | undefined {
  const first = firstStep(presets, selection);
  return first?.kind === 'configure' ? first : presets.configure.get(first?.configurePreset?.value ?? '');
}
