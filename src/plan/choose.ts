import { Failure } from '../base/diagnostic.js';
import { STEP_TYPES, type ConfigurePreset, type Presets, type WorkflowPreset } from '../presets/model.js';
import { impliedChoice } from './implied.js';
import {
  canRun,
  describeChoices,
  findPreset,
  isVisible,
  namedPreset,
  planError,
  whyUnusable,
  stepsOf,
  unknownPreset,
  usablePresets,
} from './lookup.js';
import type { ChosenPresets, Selection, StepPreset } from './model.js';

const NAMEABLE = ['workflow', 'configure', 'build'] as const;
const MAX_REASONS = 9;

function configureOf(presets: Presets, preset: StepPreset): ConfigurePreset {
  if (preset.kind === 'configure') return preset;
  // A hidden preset need not name a configure preset that exists.
  if (preset.unusable && !presets.configure.has(preset.configurePreset?.value ?? '')) {
    throw new Failure(...whyUnusable(preset));
  }
  return findPreset(presets, 'configure', preset.configurePreset?.value ?? '');
}

function explicitChoice(
  presets: Presets,
  kind: ChosenPresets['kind'],
  name: string,
  chosen: StepPreset[],
): ChosenPresets {
  const [first, ...rest] = chosen;
  if (!first) throw new Failure(planError(`The workflow preset "${name}" has no steps.`));
  const configure = configureOf(presets, first);
  for (const preset of rest) {
    const own = configureOf(presets, preset);
    if (own === configure || (own.binaryDir && own.binaryDir.value === configure.binaryDir?.value)) continue;
    const message =
      `The ${preset.kind} preset "${preset.name}" belongs to the configure preset "${own.name}", ` +
      `so it would not work in the build folder of "${configure.name}". Name presets of one configure preset.`;
    throw new Failure(planError(message, preset.location));
  }
  return { name, kind, configure, steps: chosen.map((preset) => ({ type: preset.kind, preset })), notes: [] };
}

function workflowChoice(presets: Presets, workflow: WorkflowPreset): ChosenPresets {
  const chosen = workflow.steps.map(({ type, name }) => findPreset(presets, type, name));
  return explicitChoice(presets, 'workflow', workflow.name, chosen);
}

function namedChoice(presets: Presets, selection: Selection, name: string): ChosenPresets {
  const preset = namedPreset(presets, name);
  if (!preset) throw unknownPreset(presets, name, NAMEABLE);
  if (preset.kind === 'workflow') return workflowChoice(presets, preset);
  return impliedChoice(presets, selection, configureOf(presets, preset), preset.kind === 'build' ? preset : undefined);
}

function onlyChoice(presets: Presets, selection: Selection): ChosenPresets {
  const workflows = [...presets.workflow.values()];
  const kind = workflows.length > 0 ? 'workflow' : 'configure';
  const [only, ...others] =
    kind === 'workflow'
      ? workflows.filter((workflow) => canRun(presets, workflow, selection.skip))
      : usablePresets(presets, 'configure');
  if (only && others.length === 0) return namedChoice(presets, selection, only.name);

  const choices = describeChoices(presets, NAMEABLE);
  if (only) throw new Failure(planError(`Several ${kind} presets can run here. Set "preset" to say which. ${choices}`));
  const blocking =
    kind === 'workflow'
      ? workflows.flatMap((workflow) => stepsOf(presets, workflow))
      : [...presets.configure.values()].filter(isVisible);
  throw new Failure(
    planError(`No "preset" is given, and no ${kind} preset can run here. ${choices}`),
    ...[...new Set(blocking)].flatMap((preset) => whyUnusable(preset)).slice(0, MAX_REASONS),
  );
}

/** The presets that the inputs ask for, in order. They may be unusable: `skip` has yet to be applied. */
export function choose(presets: Presets, selection: Selection): ChosenPresets {
  if (selection.preset !== undefined) return namedChoice(presets, selection, selection.preset);
  const named = STEP_TYPES.flatMap((type) => {
    const name = selection.stepPresets[type];
    return name === undefined ? [] : [findPreset(presets, type, name)];
  });
  return named[0] ? explicitChoice(presets, 'steps', named[0].name, named) : onlyChoice(presets, selection);
}
