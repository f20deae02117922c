import { member, type JsonNode } from '../json/node.js';
import type { Lineage } from './lineage.js';
import { compareNames } from './variables.js';

interface State {
  condition: JsonNode | undefined;
  /** Another visit would change nothing, here or in any ancestor. */
  settled: boolean;
}

/**
 * The condition that each preset ends up with. CMake visits the presets in the order of their names, and each visit
 * visits all ancestors again. A visit takes a missing condition from the first parent that has one, then erases a
 * `null`. So `null` shields a preset for one visit only. This replays those visits, and skips the idle ones.
 */
export function inheritConditions(lineages: readonly Lineage[]): (lineage: Lineage) => JsonNode | undefined {
  const states = new Map<Lineage, State>();
  const stateOf = (lineage: Lineage): State => {
    const state = states.get(lineage) ?? { condition: member(lineage.preset.node, 'condition'), settled: false };
    states.set(lineage, state);
    return state;
  };
  const nameOf = ({ preset }: Lineage): string => preset.name?.value ?? '';
  const orderMatters = lineages.some((lineage) => stateOf(lineage).condition?.type === 'null');
  for (const start of orderMatters ? lineages.toSorted((a, b) => compareNames(nameOf(a), nameOf(b))) : lineages) {
    const stack = [{ lineage: start, next: 0, settles: true }];
    for (let visit; (visit = stack.at(-1));) {
      const state = stateOf(visit.lineage);
      const parent = state.settled ? undefined : visit.lineage.parents[visit.next++];
      if (parent) {
        stack.push({ lineage: parent, next: 0, settles: true });
        continue;
      }
      if (state.condition?.type === 'null') state.condition = undefined;
      else state.settled ||= visit.settles;
      stack.pop();
      const child = stack.at(-1);
      if (child) {
        stateOf(child.lineage).condition ??= state.condition;
        child.settles &&= state.settled;
      }
    }
  }
  return (lineage) => stateOf(lineage).condition;
}
