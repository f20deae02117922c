import { describePreset, nameSpan } from '../declarations.js';
import { keyOf, type PresetDiagnostics } from '../preset-diagnostics.js';
import { describeLocation } from '../files/source.js';
import { keySpan } from '../json/node.js';
import { describeSchema } from '../versions.js';
import type { Inherited } from './inherit.js';
import type { PresetNode } from './graph.js';
import type { VariableMaps } from './variables.js';

const OPTIONAL_SINCE = 3;

/** What CMake asks of the visible presets of one kind once they have inherited. Parents come first in `graph`. */
export function checkRequirements(
  graph: readonly PresetNode[],
  inheritedOf: (presetNode: PresetNode) => Inherited | undefined,
  maps: VariableMaps,
  diagnostics: PresetDiagnostics,
): void {
  // Fixing a parent fixes its children.
  const reported = new Set<PresetNode>();
  for (const presetNode of graph) {
    const inherited = inheritedOf(presetNode);
    if (presetNode.missesAncestor || presetNode.parents.some((parent) => reported.has(parent)))
      reported.add(presetNode);
    if (!inherited || presetNode.preset.hidden !== false) continue;
    if (!reported.has(presetNode) && reportMissing(inherited, diagnostics)) reported.add(presetNode);
    if (presetNode.preset.kind !== 'configure') continue;
    checkCategories(inherited, diagnostics);
    const unnamed = maps.get(inherited.variables, '');
    if (unnamed) diagnostics.error(keySpan(unnamed), 'A cache variable needs a name. Give it one, or remove it.');
  }
}

function reportMissing({ preset, fields }: Inherited, diagnostics: PresetDiagnostics): boolean {
  const isConfigure = preset.kind === 'configure';
  const needed = !isConfigure
    ? ['configurePreset']
    : preset.file.schema < OPTIONAL_SINCE
      ? ['generator', 'binaryDir']
      : [];
  const missing = needed.filter((key) => !fields.has(key));
  if (missing.length === 0) return false;
  const optional = isConfigure ? ` From ${describeSchema(OPTIONAL_SINCE)} on, both are optional.` : '';
  diagnostics.error(
    nameSpan(preset),
    `The ${describePreset(preset)} has no ${missing.map((key) => `"${key}"`).join(' and no ')}, of its own or inherited. ` +
      `Add ${missing.length > 1 ? 'them' : 'it'}, or set "hidden" to true if the preset is only there to be inherited.${optional}`,
  );
  return true;
}

function checkCategories({ preset, fields }: Inherited, diagnostics: PresetDiagnostics): void {
  for (const [path, error] of fields) {
    if (error.value !== true || !path.startsWith('errors.')) continue;
    const warning = fields.get(path.replace('errors.', 'warnings.'));
    if (warning?.value !== false) continue;
    const category = error.file.text.slice(error.keyStart, error.keyEnd);
    diagnostics.error(
      keySpan(error),
      `In the ${describePreset(preset)}, ${category} is true in "errors" but false in "warnings", on ` +
        `${describeLocation(warning, error.file)}. A warning that is off cannot be an error: change one of the two.`,
      {
        key: `category ${keyOf(error)} ${keyOf(warning)}`,
        related: [{ span: keySpan(warning), message: 'Turned off here.' }],
      },
    );
  }
}
