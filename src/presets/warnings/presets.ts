import { describePreset, type Declaration } from '../declarations.js';
import { keyOf, type PresetDiagnostics } from '../preset-diagnostics.js';
import type { Inherited } from '../inherit/inherit.js';
import { as, member } from '../json/node.js';
import type { Unusable } from '../model.js';
import type { WorkflowStep } from '../workflows.js';
import { warnAboutCondition } from './conditions.js';
import { warnAboutGenerator } from './generators.js';

// Warnings are for what CMake loads but cannot work. One that can be wrong about a working file does not belong here.

/** Call it once all errors are known, so that no error is told twice. */
export function warnAboutOwnFields({ node, fields }: Declaration, diagnostics: PresetDiagnostics): void {
  const generator = as('string', fields.get('generator'));
  if (generator) warnAboutGenerator(generator, diagnostics);
  warnAboutCondition(member(node, 'condition'), diagnostics);
}

/** `configure` is the configure preset of a build, test or package preset. */
export function warnAboutVisiblePreset(
  { preset, fields }: Inherited,
  configure: Declaration | undefined,
  diagnostics: PresetDiagnostics,
): void {
  const name = fields.get('configurePreset');
  if (name && configure?.hidden) {
    diagnostics.warning(
      name,
      `The ${describePreset(preset)} cannot run, as its ${describePreset(configure)} is hidden. Name a visible one, or hide this preset too.`,
      { key: `hidden configure ${keyOf(name)}` },
    );
  }
  const generator = as('string', fields.get('generator'));
  if (!generator || !/^Ninja|Makefiles/.test(generator.value)) return;
  for (const key of ['architecture', 'toolset']) {
    const value = fields.get(`${key}.value`);
    const strategy = fields.get(`${key}.strategy`);
    if (value?.type !== 'string' || (strategy && strategy.value !== 'set')) continue;
    diagnostics.warning(
      value,
      `The ${describePreset(preset)} cannot be configured: Ninja and Makefile generators take no "${key}". ` +
        `Write {"value": ${value.file.quote(value.value)}, "strategy": "external"} to leave it to the environment.`,
      { key: `strategy ${keyOf(value)}` },
    );
  }
}

export function warnAboutStep(
  workflow: Declaration,
  { name, target }: WorkflowStep,
  unusable: Unusable | undefined,
  diagnostics: PresetDiagnostics,
): void {
  // A condition may well hold on another machine.
  if (!target || !unusable || unusable.reason === 'condition') return;
  const advice =
    unusable.reason === 'hidden' ? 'Name a preset that inherits it, or remove its "hidden".' : 'Name another preset.';
  diagnostics.warning(
    name,
    `The ${describePreset(workflow)} cannot run: its ${describePreset(target)} ${unusable.explanation}. ${advice}`,
  );
}
