import { nameSpan, type Declaration } from '../declarations.js';
import type { JsonNode } from '../json/node.js';
import { VARIABLES_KEY } from '../macros/expanded-fields.js';
import type { ExpansionBounds } from '../macros/bounds.js';
import { inheritConditions } from './conditions.js';
import type { PresetNode } from './graph.js';
import { ownVariables, type VariableMap, type VariableMaps } from './variables.js';

/** A preset with all that it inherits, before any macro is expanded. */
export interface Inherited {
  preset: Declaration;
  missesAncestor: boolean;
  fields: ReadonlyMap<string, JsonNode>;
  condition: JsonNode | undefined;
  environment: VariableMap;
  /** `cacheVariables`, or a package preset's `variables`. */
  variables: VariableMap;
}

/** `graph` has each preset after its parents. */
export function inherit(
  graph: readonly PresetNode[],
  maps: VariableMaps,
  bounds: ExpansionBounds,
): Map<Declaration, Inherited> {
  const conditionOf = inheritConditions(graph);
  const safeFrom = (node: JsonNode): number => (node.type === 'string' ? bounds.safeFrom(node) : 0);
  const all = new Map<Declaration, Inherited>();
  for (const presetNode of graph) {
    const { preset, missesAncestor } = presetNode;
    const fields = new Map(preset.fields);
    let environment = maps.of(ownVariables(preset, 'environment'), safeFrom);
    let variables = maps.of(ownVariables(preset, VARIABLES_KEY[preset.kind]), safeFrom);
    for (const parent of presetNode.parents.flatMap((other) => all.get(other.preset) ?? [])) {
      inheritFields(fields, parent.fields);
      environment = maps.merge(environment, parent.environment, nameSpan(preset));
      variables = maps.merge(variables, parent.variables, nameSpan(preset));
    }
    all.set(preset, { preset, missesAncestor, fields, condition: conditionOf(presetNode), environment, variables });
  }
  return all;
}

function inheritFields(fields: Map<string, JsonNode>, parent: ReadonlyMap<string, JsonNode>): void {
  // By an accident, CMake never inherits a package preset's `configFile`.
  for (const [path, node] of parent) if (path !== 'configFile' && !fields.has(path)) fields.set(path, node);
}
