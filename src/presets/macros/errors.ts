import { describePreset, type Declaration } from '../declarations.js';
import { describeCycle, keyOf, type PresetDiagnostics } from '../preset-diagnostics.js';
import { describeLocation } from '../files/source.js';
import type { JsonString } from '../json/node.js';
import { describeSchema, needsSchema } from '../versions.js';
import { explainMalformed } from './builtin.js';
import { spanOf, type Macro } from './syntax.js';

export function malformedKey(node: JsonString, macro: Macro): string {
  return `macro ${macro.offset} ${keyOf(node)}`;
}

export function reportMalformed(node: JsonString, macro: Macro, diagnostics: PresetDiagnostics): void {
  const key = malformedKey(node, macro);
  if (diagnostics.full || diagnostics.has(key)) return;
  diagnostics.unknown(spanOf(node, macro), explainMalformed(macro, node.file), { key });
}

/** CMake checks a macro by the version of the preset that is expanded, which may have inherited it. */
export function reportTooNew(
  node: JsonString,
  macro: Macro,
  needed: number,
  preset: Declaration,
  diagnostics: PresetDiagnostics,
): void {
  const { file } = preset;
  const isOwnFileTooOld = node.file.schema < needed;
  const key = `gate ${macro.text} ${(isOwnFileTooOld ? node.file : file).path}`;
  if (diagnostics.has(key)) return;
  const span = spanOf(node, macro);
  if (isOwnFileTooOld) {
    diagnostics.error(span, needsSchema(`The macro ${macro.text}`, needed, node.file.schema), { key });
    return;
  }
  diagnostics.error(
    file.version?.span ?? span,
    `The ${describePreset(preset)} inherits the macro ${macro.text} from ${describeLocation(span, file)}. That needs ` +
      `${describeSchema(needed)} in this file too, which has version ${file.schema}. Set "version" to ${needed} or higher.`,
    { key, related: [{ span, message: 'The inherited macro.' }] },
  );
}

/** `macro` reads a variable that has not been expanded yet, and holds a `$vendor{}`. */
export function reportVendorBehindVariable(node: JsonString, macro: Macro, diagnostics: PresetDiagnostics): void {
  diagnostics.error(
    spanOf(node, macro),
    `${node.file.quote(macro.text)} reads a variable that holds a $vendor{} macro, and CMake fails on that. Write the $vendor{} macro here instead.`,
  );
}

interface CycleLink {
  name: string;
  node: JsonString;
  /** The macro in `node` that reads the next link. */
  macro: Macro;
}

export function reportVariableCycle(
  links: readonly CycleLink[],
  preset: Declaration,
  diagnostics: PresetDiagnostics,
): void {
  const key = `cycle ${links
    .map(({ node }) => keyOf(node))
    .sort()
    .join()}`;
  const [first] = links;
  if (!first || diagnostics.full || diagnostics.has(key)) return;
  const cycle = describeCycle(links, ({ name, node }) => node.file.quote(name));
  const penv = first.node.file.quote(`$penv{${first.macro.name}}`);
  const problem =
    links.length === 1
      ? `The environment variable ${first.node.file.quote(first.name)} refers to itself, which is a cycle: ${cycle}.`
      : `In the ${describePreset(preset)}, environment variables refer to each other in a cycle: ${cycle}.`;
  diagnostics.error(
    spanOf(first.node, first.macro),
    `${problem} Write ${penv} to read the value from outside the preset.`,
    {
      key,
      related: links.slice(1).map(({ node, macro }) => ({ span: spanOf(node, macro), message: 'Part of the cycle.' })),
    },
  );
}
