import { capitalised } from '../base/quantities.js';
import { canRun, usablePresets } from '../plan/lookup.js';
import { valuesOf } from '../plan/steps.js';
import type { StepPreset } from '../plan/model.js';
import { STEP_TYPES, type Presets, type StepType, type WorkflowPreset } from '../presets/model.js';
import { IN_COLOUR, NO_COLOUR } from './colour.js';
import { aligned, oneLine } from './text.js';

/** The usable presets in CMake's order, for programs. */
export function listJson(presets: Presets): string {
  const names = (type: StepType): object[] => usablePresets(presets, type).map(({ name }) => ({ name }));
  const list = {
    configure: usablePresets(presets, 'configure').map(
      ({ name, binaryDir, generator, cacheVariables, environment }) => ({
        name,
        binaryDir: binaryDir?.value ?? null,
        generator: generator?.value ?? null,
        cacheVariables: valuesOf(cacheVariables),
        environment: valuesOf(environment),
      }),
    ),
    build: names('build'),
    test: names('test'),
    package: names('package'),
    workflow: [...presets.workflow.values()].map((preset) => ({
      name: preset.name,
      runnable: canRun(presets, preset),
    })),
  };
  return JSON.stringify(list, undefined, 2);
}

/** The same for people, with workflows first, since `run` looks for a name among them first. */
export function listTable(presets: Presets, colour: boolean): string {
  const paint = colour ? IN_COLOUR : NO_COLOUR;
  const section = (kind: string, second: string, rows: string[][]): string => {
    if (rows.length === 0) return '';
    const described = rows.some((row) => row[2]);
    const titles = [`${capitalised(kind)} preset`, second, described ? 'Description' : ''];
    return aligned([titles, ...rows.map((row) => row.map(oneLine))], (cell, column, row) =>
      row === 0 ? paint('bold', cell) : column === 0 ? paint('cyan', cell) : cell,
    ).join('\n');
  };
  const workflows = [...presets.workflow.values()].map((preset) => {
    const steps = preset.steps.map(({ type }) => type).join(', ');
    return rowOf(preset, canRun(presets, preset) ? steps : `${steps} (cannot run here)`);
  });
  const sections = [
    section('workflow', 'Steps', workflows),
    ...STEP_TYPES.map((type) =>
      section(
        type,
        type === 'configure' ? 'Generator' : 'Configure preset',
        usablePresets(presets, type).map((preset) => rowOf(preset, basisOf(preset))),
      ),
    ),
  ];
  return sections.filter(Boolean).join('\n\n') || 'No preset can be used here.';
}

function rowOf({ name, displayName, description }: StepPreset | WorkflowPreset, second: string): string[] {
  return [name, second, displayName || description || ''];
}

function basisOf(preset: StepPreset): string {
  return preset.kind === 'configure' ? preset.generator?.value || '(default)' : (preset.configurePreset?.value ?? '');
}
