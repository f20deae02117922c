import type { Declaration } from '../declarations.js';
import { describeCycle, type PresetDiagnostics } from '../preset-diagnostics.js';
import { itemsOf, member, quoteNode, type JsonString } from '../json/node.js';
import type { References } from '../references.js';

/** A preset with its parents found. Following `parents` never leads in a circle. */
export interface PresetNode {
  preset: Declaration;
  parents: PresetNode[];
  /** An ancestor is missing through an error that has been reported, so what it lacks is no further error. */
  missesAncestor: boolean;
}

interface Visit {
  presetNode: PresetNode;
  next: number;
}

/** The presets of one kind, each after its parents. */
export function sortByInheritance(
  presets: readonly Declaration[],
  references: References,
  diagnostics: PresetDiagnostics,
): PresetNode[] {
  const done = new Map<Declaration, PresetNode>();
  const depths = new Map<Declaration, number>();
  const stack: Visit[] = [];
  const enter = (preset: Declaration): void => {
    depths.set(preset, stack.length);
    stack.push({
      presetNode: { preset, parents: [], missesAncestor: member(preset.node, 'inherits')?.type === 'broken' },
      next: 0,
    });
  };
  for (const start of presets) {
    if (!done.has(start)) enter(start);
    for (let visit; (visit = stack.at(-1));) {
      const { presetNode } = visit;
      const { preset } = presetNode;
      const name = itemsOf(member(preset.node, 'inherits'))[visit.next];
      if (!name) {
        stack.pop();
        done.set(preset, presetNode);
        continue;
      }
      const parent = name.type === 'string' ? references.follow(preset.kind, name, preset) : undefined;
      if (parent && !depths.has(parent)) {
        enter(parent);
        continue;
      }
      const finished = parent && done.get(parent);
      if (finished) presetNode.parents.push(finished);
      else if (parent && name.type === 'string' && !diagnostics.full)
        reportCycle(stack.slice(depths.get(parent)), name, diagnostics);
      presetNode.missesAncestor ||= finished?.missesAncestor ?? true;
      visit.next++;
    }
  }
  return [...done.values()];
}

/** `closing` is the name in the last preset that leads back to the first. */
function reportCycle(visits: readonly Visit[], closing: JsonString, diagnostics: PresetDiagnostics): void {
  // Cycles through one preset mostly share their cause.
  const key = `inheritance ${closing.value} ${visits[0]?.presetNode.preset.kind ?? ''}`;
  if (diagnostics.has(key)) return;
  const others = visits.flatMap(({ presetNode }) => presetNode.preset.name ?? []);
  const cycle = describeCycle([others.pop() ?? closing, ...others], quoteNode);
  diagnostics.error(closing, `The presets inherit in a cycle: ${cycle}. Remove one of these from "inherits".`, {
    key,
    related: others.map((span) => ({ span, message: 'Part of the cycle.' })),
  });
}
