import { describePreset, type Declaration } from './declarations.js';
import type { PresetDiagnostics } from './preset-diagnostics.js';
import { describeLocation } from './files/source.js';
import type { Inherited } from './inherit/inherit.js';
import { as, headSpan, itemsOf, member, quoteNode, type JsonNode, type JsonString } from './json/node.js';
import type { StepType } from './model.js';
import type { References } from './references.js';

export interface WorkflowStep {
  type: StepType;
  name: JsonString;
  target: Declaration | undefined;
}

interface WorkflowContext {
  references: References;
  inherited: ReadonlyMap<Declaration, Inherited>;
  configurePresets: ReadonlyMap<string, Declaration>;
  diagnostics: PresetDiagnostics;
}

/** Checks a workflow, and gives the steps that are well formed. */
export function readSteps(workflow: Declaration, context: WorkflowContext): WorkflowStep[] {
  const list = as('array', member(workflow.node, 'steps'));
  const nodes = itemsOf(list);
  const typeOf = (node: JsonNode | undefined): JsonString | undefined => as('string', member(node, 'type'));
  if (list && nodes.length === 0) {
    context.diagnostics.error(
      headSpan(list),
      `The ${describePreset(workflow)} has no steps. Add at least {"type": "configure", "name": "..."}.`,
    );
  }
  checkOrder(nodes.map(typeOf), context.diagnostics);
  const steps = nodes.flatMap((node): WorkflowStep[] => {
    const type = typeOf(node)?.value as StepType | undefined;
    const name = as('string', member(node, 'name'));
    return type && name ? [{ type, name, target: context.references.follow(type, name, workflow) }] : [];
  });
  checkConfigurePresets(steps, context);
  return steps;
}

function checkOrder(types: readonly (JsonString | undefined)[], diagnostics: PresetDiagnostics): void {
  const [first] = types;
  const configures = types.filter((type) => type?.value === 'configure');
  if (first && first.value !== 'configure') {
    const [late] = configures;
    const advice = late
      ? `Move the one on ${describeLocation(late, first.file)} to the front.`
      : 'Add one before this step.';
    diagnostics.error(
      first,
      `The first step of a workflow must be a configure step, not a ${first.value} step. ${advice}`,
    );
  }
  for (const extra of configures.slice(1)) {
    if (extra)
      diagnostics.error(
        extra,
        'A workflow has only one configure step, its first. Give this one a workflow of its own.',
      );
  }
}

/** Every step must belong to the configure preset of the first. */
function checkConfigurePresets(
  steps: readonly WorkflowStep[],
  { inherited, configurePresets, diagnostics }: WorkflowContext,
): void {
  const [configure, ...others] = steps.filter(({ type }) => type === 'configure');
  if (!configure?.target || others.length > 0) return;
  const wanted = quoteNode(configure.name);
  const later = steps.flatMap(({ type, name, target }) => {
    const resolved = target && type !== 'configure' ? inherited.get(target) : undefined;
    const node = resolved?.fields.get('configurePreset');
    const own = as('string', node);
    // A visible preset whose `configurePreset` is missing or unknown has been reported for that.
    const isChecked = own
      ? configurePresets.has(own.value) || target?.hidden
      : !node && target?.hidden && !resolved?.missesAncestor;
    return resolved && isChecked ? [{ name, own, preset: resolved.preset }] : [];
  });
  const mismatched = later.filter(({ own }) => own?.value !== configure.name.value);
  const shared = mismatched[0]?.own;
  if (shared && mismatched.length > 1 && later.every(({ own }) => own?.value === shared.value)) {
    diagnostics.error(
      configure.name,
      `This step configures ${wanted}, but the presets of the later steps all belong to the configure preset ` +
        `${quoteNode(shared)}. Name that one here, or use steps whose "configurePreset" is ${wanted}.`,
    );
    return;
  }
  for (const { name, own, preset } of mismatched) {
    const belongs = own
      ? `belongs to the configure preset ${quoteNode(own)} (${describeLocation(own, name.file)})`
      : 'has no "configurePreset"';
    diagnostics.error(
      name,
      `The ${describePreset(preset)} ${belongs}, but this workflow configures ${wanted}. Use a ${preset.kind} preset whose "configurePreset" is ${wanted}.`,
      { related: own && [{ span: own, message: 'Its configure preset is set here.' }] },
    );
  }
}
