import { capitalised, counted, duration } from '../../base/quantities.js';
import { STEP_TYPES, type Presets, type StepType } from '../../presets/model.js';
import type { Mask } from '../content/mask.js';
import type { TimelineSpan } from '../timeline.js';
import { code, fence, folded, joinBlocks, paragraph } from './markup.js';

const MAX_NODES = 30;
const MAX_EDGES = 60;
const MAX_BARS = 100;
const PLAIN_NAME = /^[\p{L}\p{N}][\p{L}\p{N}_ .+-]{0,79}$/u;
/** Emphasis, a list and a link in a label's Markdown, and a keyword that counts even within quotes. */
const MERMAID_ACTS_ON = /[ .+-]_|^\d+\.( |$)|www\.|direction /i;

/** Mermaid's escapes would hide a secret from the runner, so a name goes into a diagram only if it needs none. */
function isInert(name: string): boolean {
  return PLAIN_NAME.test(name) && !MERMAID_ACTS_ON.test(name);
}

export function gantt(spans: readonly TimelineSpan[]): string {
  if (spans.length === 0) return '';
  if (spans.length > MAX_BARS)
    return paragraph(`<i>Left out: ${counted(spans.length, 'bar')} are too many to draw.</i>`);
  const bars = spans.map(({ label, start, seconds, step }, index) => {
    const preset = step?.preset !== undefined && isInert(step.preset) ? ` ${step.preset}` : '';
    // A colon would end the label, and the others would start a comment or markup.
    const text = `${label.replace(/[^\p{L}\p{N}.,'+-]+/gu, ' ').trim()}${preset} (${duration(seconds)})`;
    // `crit` alone fills the bar with a red on which the label is hard to read.
    const style = !step ? 'done' : step.status === 'passed' ? 'active' : 'crit, active';
    return `  ${text} :${style}, s${index}, ${clock(start)}, ${clock(start + seconds)}`;
  });
  const end = Math.max(...spans.map(({ start, seconds }) => start + seconds));
  const axis = end < 15 ? '%-S.%L s' : end < 3600 ? '%-M:%S' : '%-H:%M:%S';
  const head = ['gantt', '  dateFormat YYYY-MM-DD HH:mm:ss.SSS', `  axisFormat ${axis}`, '  todayMarker off'];
  return fence([...head, ...bars], 'mermaid');
}

/** Mermaid knows only dates. One without a zone starts the axis at zero wherever the reader is. */
function clock(seconds: number): string {
  return new Date(Date.UTC(2000, 0, 1) + seconds * 1000).toISOString().replace('T', ' ').replace('Z', '');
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
  if (names.length > MAX_NODES || edges.length > MAX_EDGES) {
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
