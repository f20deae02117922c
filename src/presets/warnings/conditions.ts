import { nearest } from '../../base/suggest.js';
import type { PresetDiagnostics } from '../preset-diagnostics.js';
import { as, itemsOf, member, quoteNode, stringsOf, type JsonNode, type JsonString } from '../json/node.js';
import { LIMITS } from '../limits.js';
import { explainMalformed, isMalformed } from '../macros/builtin.js';
import { malformedKey } from '../macros/errors.js';
import { macrosIn, spanOf } from '../macros/syntax.js';

const SYSTEMS = ['Linux', 'Windows', 'Darwin'];
const ALIASES = new Map([
  ...['mac', 'macos', 'macosx', 'osx', 'apple'].map((name) => [name, 'Darwin'] as const),
  ...['win', 'win32', 'win64'].map((name) => [name, 'Windows'] as const),
]);

/** Looks at all of a condition, also at the parts that this host's evaluation skipped. */
export function warnAboutCondition(node: JsonNode | undefined, diagnostics: PresetDiagnostics): void {
  if (node?.type !== 'object') return;
  for (const inner of [member(node, 'condition'), ...itemsOf(member(node, 'conditions'))])
    warnAboutCondition(inner, diagnostics);
  const operands = ['lhs', 'rhs', 'string', 'list'].flatMap((key) => stringsOf(member(node, key)));
  const regex = as('string', member(node, 'regex'));
  for (const operand of regex ? [...operands, regex] : operands) warnAboutSkippedMacros(operand, diagnostics);
  if (regex) warnAboutRegexDialect(regex, diagnostics);
  else if (operands.some(({ value }) => value === '${hostSystemName}')) warnAboutSystemNames(operands, diagnostics);
}

function warnAboutSkippedMacros(node: JsonString, diagnostics: PresetDiagnostics): void {
  if (node.value.length > LIMITS.expandedValue) return;
  const macro = macrosIn(node.value).find(isMalformed);
  if (!macro || diagnostics.has(malformedKey(node, macro))) return;
  diagnostics.warning(
    spanOf(node, macro),
    `${explainMalformed(macro, node.file)} CMake skips it here, but fails wherever the condition gets this far.`,
  );
}

function warnAboutRegexDialect(node: JsonString, diagnostics: PresetDiagnostics): void {
  if (!/\\[dws]/.test(node.value.replaceAll('\\\\', ''))) return;
  diagnostics.warning(
    node,
    `CMake's regular expressions have no \\d, \\w or \\s: a backslash and a letter match that letter. Use a set such as [0-9].`,
  );
}

function warnAboutSystemNames(operands: readonly JsonString[], diagnostics: PresetDiagnostics): void {
  // A spare spelling beside the right one does no harm.
  const present = SYSTEMS.filter((system) => operands.some(({ value }) => value === system));
  for (const node of operands) {
    const meant = ALIASES.get(node.value.toLowerCase()) ?? nearest(node.value, SYSTEMS);
    if (meant === undefined || present.includes(meant) || node.value === 'Minix') continue;
    diagnostics.warning(node, `\${hostSystemName} is never ${quoteNode(node)}. Did you mean "${meant}"?`);
  }
}
