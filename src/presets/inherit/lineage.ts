import type { Declaration } from '../declarations.js';
import { describeCycle, type Faults } from '../faults.js';
import { itemsOf, member, quoteNode, type JsonString } from '../json/node.js';
import type { References } from '../references.js';

/** A preset with its parents found. Following `parents` never leads in a circle. */
export interface Lineage {
  preset: Declaration;
  parents: Lineage[];
  /** An ancestor is missing through a fault that has been reported, so what it lacks is no further fault. */
  orphaned: boolean;
}

interface Visit {
  lineage: Lineage;
  next: number;
}

/** The presets of one kind, each after its parents. */
export function traceLineages(presets: readonly Declaration[], references: References, faults: Faults): Lineage[] {
  const done = new Map<Declaration, Lineage>();
  const depths = new Map<Declaration, number>();
  const stack: Visit[] = [];
  const enter = (preset: Declaration): void => {
    depths.set(preset, stack.length);
    stack.push({
      lineage: { preset, parents: [], orphaned: member(preset.node, 'inherits')?.type === 'broken' },
      next: 0,
    });
  };
  for (const start of presets) {
    if (!done.has(start)) enter(start);
    for (let visit; (visit = stack.at(-1));) {
      const { lineage } = visit;
      const { preset } = lineage;
      const name = itemsOf(member(preset.node, 'inherits'))[visit.next];
      if (!name) {
        stack.pop();
        done.set(preset, lineage);
        continue;
      }
      const parent = name.type === 'string' ? references.follow(preset.kind, name, preset) : undefined;
      if (parent && !depths.has(parent)) {
        enter(parent);
        continue;
      }
      const finished = parent && done.get(parent);
      if (finished) lineage.parents.push(finished);
      else if (parent && name.type === 'string' && !faults.full)
        reportCycle(stack.slice(depths.get(parent)), name, faults);
      lineage.orphaned ||= finished?.orphaned ?? true;
      visit.next++;
    }
  }
  return [...done.values()];
}

/** `closing` is the name in the last preset that leads back to the first. */
function reportCycle(visits: readonly Visit[], closing: JsonString, faults: Faults): void {
  // Cycles through one preset mostly share their cause.
  const key = `inheritance ${closing.value} ${visits[0]?.lineage.preset.kind ?? ''}`;
  if (faults.has(key)) return;
  const others = visits.flatMap(({ lineage }) => lineage.preset.name ?? []);
  const cycle = describeCycle([others.pop() ?? closing, ...others], quoteNode);
  faults.error(closing, `The presets inherit in a cycle: ${cycle}. Remove one of these from "inherits".`, {
    key,
    related: others.map((span) => ({ span, message: 'Part of the cycle.' })),
  });
}
