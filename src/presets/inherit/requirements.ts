import { describePreset, nameSpan } from '../declarations.js';
import { keyOf, type Faults } from '../faults.js';
import { describePlace } from '../files/source.js';
import { keySpan } from '../json/node.js';
import { describeSchema } from '../versions.js';
import type { Inherited } from './inherit.js';
import type { Lineage } from './lineage.js';
import type { VariableMaps } from './variables.js';

const OPTIONAL_SINCE = 3;

/** What CMake asks of the visible presets of one kind once they have inherited. Parents come first in `lineages`. */
export function checkRequirements(
  lineages: readonly Lineage[],
  inheritedOf: (lineage: Lineage) => Inherited | undefined,
  maps: VariableMaps,
  faults: Faults,
): void {
  // Mending a parent mends its children.
  const excused = new Set<Lineage>();
  for (const lineage of lineages) {
    const inherited = inheritedOf(lineage);
    if (lineage.orphaned || lineage.parents.some((parent) => excused.has(parent))) excused.add(lineage);
    if (!inherited || lineage.preset.hidden !== false) continue;
    if (!excused.has(lineage) && reportMissing(inherited, faults)) excused.add(lineage);
    if (lineage.preset.kind !== 'configure') continue;
    checkCategories(inherited, faults);
    const unnamed = maps.get(inherited.variables, '');
    if (unnamed) faults.error(keySpan(unnamed), 'A cache variable needs a name. Give it one, or remove it.');
  }
}

function reportMissing({ preset, fields }: Inherited, faults: Faults): boolean {
  const isConfigure = preset.kind === 'configure';
  const needed = !isConfigure
    ? ['configurePreset']
    : preset.file.schema < OPTIONAL_SINCE
      ? ['generator', 'binaryDir']
      : [];
  const missing = needed.filter((key) => !fields.has(key));
  if (missing.length === 0) return false;
  const optional = isConfigure ? ` From ${describeSchema(OPTIONAL_SINCE)} on, both are optional.` : '';
  faults.error(
    nameSpan(preset),
    `The ${describePreset(preset)} has no ${missing.map((key) => `"${key}"`).join(' and no ')}, of its own or inherited. ` +
      `Add ${missing.length > 1 ? 'them' : 'it'}, or set "hidden" to true if the preset is only there to be inherited.${optional}`,
  );
  return true;
}

function checkCategories({ preset, fields }: Inherited, faults: Faults): void {
  for (const [path, error] of fields) {
    if (error.value !== true || !path.startsWith('errors.')) continue;
    const warning = fields.get(path.replace('errors.', 'warnings.'));
    if (warning?.value !== false) continue;
    const category = error.file.text.slice(error.keyStart, error.keyEnd);
    faults.error(
      keySpan(error),
      `In the ${describePreset(preset)}, ${category} is true in "errors" but false in "warnings", on ` +
        `${describePlace(warning, error.file)}. A warning that is off cannot be an error: change one of the two.`,
      {
        key: `category ${keyOf(error)} ${keyOf(warning)}`,
        related: [{ span: keySpan(warning), message: 'Turned off here.' }],
      },
    );
  }
}
