import { STEP_TYPES, type Presets, type StepType } from '../../presets/model.js';
import type { StepAccount } from '../account/index.js';
import type { Mask } from '../account/mask.js';
import { capitalised, counted, duration } from '../quantities.js';
import { code, fence, folded, joinBlocks, paragraph } from './markup.js';

const MOST_NODES = 30;
const MOST_EDGES = 60;
const MOST_STEPS = 40;

/** Mermaid's escapes would hide a secret from the runner, so a name goes into a diagram only if it needs none. */
function isInert(name: string): boolean {
  return /^[\p{L}\p{N}][\p{L}\p{N}_.+-]{0,79}$/u.test(name) && !/[.+-]_|^\d+\.$|www\./i.test(name);
}

export function timeline(steps: readonly StepAccount[]): string {
  const ran = steps.filter(({ status }) => status !== 'skipped');
  if (ran.length === 0) return '';
  if (ran.length > MOST_STEPS)
    return paragraph(`<i>Left out: ${counted(ran.length, 'step')} are too many to draw.</i>`);
  const bars = ran.map(({ type, preset = '', status, start, seconds }, index) => {
    const from = Math.round(start * 1000);
    const label = `${capitalised(type)}${isInert(preset) ? ` ${preset}` : ''} (${duration(seconds)})`;
    return `  ${label} :${status === 'passed' ? 'active' : 'crit'}, s${index}, ${from}, ${from + Math.ceil(seconds * 1000)}`;
  });
  const end = Math.max(...ran.map(({ start, seconds }) => start + seconds));
  // The axis is a clock. Hours would show the reader's time zone, so it counts minutes and seconds.
  const axis = `  axisFormat ${end < 15 ? '%-S.%L s' : '%-M:%S'}`;
  return fence(['gantt', '  dateFormat x', axis, '  todayMarker off', ...bars], 'mermaid');
}

/** One drawing for each kind of preset that inherits. */
export function inheritance(presets: Presets, mask: Mask): string {
  return folded(
    'How the presets inherit',
    STEP_TYPES.map((kind) => family(presets, kind, mask)),
  );
}

function family(presets: Presets, kind: StepType, mask: Mask): string {
  const members = presets[kind];
  const edges = [...members.values()].flatMap(({ name, inherits }) =>
    inherits.filter((parent) => members.has(parent)).map((parent) => [parent, name] as const),
  );
  const names = [...new Set(edges.flat())];
  if (names.length === 0) return '';
  if (names.length > MOST_NODES || edges.length > MOST_EDGES) {
    return paragraph(`<i>Left out: ${counted(names.length, `${kind} preset`)} are too many to draw.</i>`);
  }
  const legend: string[] = [];
  const nodes = names.map((name, index) => {
    const shown = mask(name);
    const label = isInert(shown) ? shown : `(${legend.push(shown)})`;
    return `  p${index}["${label}"]${members.get(name)?.unusable?.reason === 'hidden' ? ':::hiddenPreset' : ''}`;
  });
  const arrows = edges.map(([parent, child]) => `  p${names.indexOf(parent)} --> p${names.indexOf(child)}`);
  return joinBlocks([
    paragraph(`<b>${capitalised(kind)} presets</b>, from parent to child. Hidden ones are dashed.`),
    fence(['flowchart LR', ...nodes, ...arrows, '  classDef hiddenPreset fill:none,stroke-dasharray:4'], 'mermaid'),
    legend.length > 0 ? paragraph(legend.map((name, index) => `(${index + 1}) ${code(name)}`).join('<br>')) : '',
  ]);
}
