import { member, type JsonNode } from '../json/node.js';
import type { PresetNode } from './graph.js';
import { compareNames } from './variables.js';

interface ConditionState {
  condition: JsonNode | undefined;
  /** Another visit would change nothing, here or in any ancestor. */
  settled: boolean;
}

/**
 * The condition that each preset ends up with. CMake visits the presets in the order of their names, and each visit
 * visits all ancestors again. A visit takes a missing condition from the first parent that has one, then erases a
 * `null`. So `null` shields a preset for one visit only. This replays those visits, and skips the idle ones.
 */
export function inheritConditions(graph: readonly PresetNode[]): (presetNode: PresetNode) => JsonNode | undefined {
  const states = new Map<PresetNode, ConditionState>();
  const stateOf = (presetNode: PresetNode): ConditionState => {
    const state = states.get(presetNode) ?? { condition: member(presetNode.preset.node, 'condition'), settled: false };
    states.set(presetNode, state);
    return state;
  };
  const nameOf = ({ preset }: PresetNode): string => preset.name?.value ?? '';
  const orderMatters = graph.some((presetNode) => stateOf(presetNode).condition?.type === 'null');
  for (const start of orderMatters ? graph.toSorted((a, b) => compareNames(nameOf(a), nameOf(b))) : graph) {
    const stack = [{ presetNode: start, next: 0, settles: true }];
    for (let visit; (visit = stack.at(-1));) {
      const state = stateOf(visit.presetNode);
      const parent = state.settled ? undefined : visit.presetNode.parents[visit.next++];
      if (parent) {
        stack.push({ presetNode: parent, next: 0, settles: true });
        continue;
      }
      if (state.condition?.type === 'null') state.condition = undefined;
      else state.settled ||= visit.settles;
      stack.pop();
      const child = stack.at(-1);
      if (child) {
        stateOf(child.presetNode).condition ??= state.condition;
        child.settles &&= state.settled;
      }
    }
  }
  return (presetNode) => stateOf(presetNode).condition;
}
