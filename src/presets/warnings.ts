import { describePreset, type Declaration } from './declarations.js';
import type { Faults } from './faults.js';
import type { Inherited } from './inherit/inherit.js';
import type { Unusable } from './model.js';
import type { Step } from './workflows.js';

export function warnOfPreset({ preset, fields }: Inherited, configure: Declaration | undefined, faults: Faults): void {
  const name = fields.get('configurePreset');
  if (name && configure?.hidden)
    faults.warning(name, `The ${describePreset(preset)} cannot run: the ${describePreset(configure)} is hidden.`);
}

export function warnOfStep(
  workflow: Declaration,
  { name, target }: Step,
  unusable: Unusable | undefined,
  faults: Faults,
): void {
  if (!target || !unusable || unusable.reason === 'condition') return;
  faults.warning(
    name,
    `The ${describePreset(workflow)} cannot run: its ${describePreset(target)} ${unusable.explanation}.`,
  );
}
