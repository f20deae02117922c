import type { ToolDiagnostic } from '../../diagnostics/model.js';
import { append } from '../files/maps.js';
import { absolute } from '../files/paths.js';
import type { Edge } from '../generators/model.js';

/** The warnings that each object's compile printed, by the object's path. */
export function warningsByObject(
  diagnostics: readonly ToolDiagnostic[],
  compiled: readonly Edge[],
  binaryDir: string,
): Map<string, ToolDiagnostic[]> {
  const byObject = new Map(compiled.map((edge) => [edge.outputs[0], edge]));
  const bySource = new Map<string | undefined, Edge[]>();
  for (const edge of compiled) append(bySource, edge.inputs[0], edge);

  const found = new Map<string, ToolDiagnostic[]>();
  for (const { units = [], ...warning } of diagnostics.filter(({ severity }) => severity !== 'error')) {
    const edges = units.flatMap(({ object, source }) => {
      const named = object === undefined ? undefined : byObject.get(absolute(binaryDir, object));
      const ofSource = source === undefined ? undefined : bySource.get(absolute(source));
      // Under parallel Make the last progress line may be another compile's, so the source decides.
      return named && (!ofSource || ofSource.includes(named)) ? named : (ofSource ?? []);
    });
    for (const {
      outputs: [object = ''],
    } of new Set(edges))
      append(found, object, warning);
  }
  return found;
}
