import type { PresetDiagnostics } from '../preset-diagnostics.js';
import type { JsonNode } from '../json/node.js';

const ONLY_DISPLAYED = new Set(['displayName', 'description', 'vendor']);

/** Warns once, at the first string that matters and holds bytes of an unknown code page. Says whether there was one. */
export function warnAboutLegacyText(node: JsonNode, diagnostics: PresetDiagnostics): boolean {
  if (node.type === 'array') return node.value.some((item) => warnAboutLegacyText(item, diagnostics));
  if (node.type === 'object') {
    return [...node.value].some(([key, value]) => !ONLY_DISPLAYED.has(key) && warnAboutLegacyText(value, diagnostics));
  }
  if (node.type !== 'string' || !/[\x80-\xff]/.test(node.file.text.slice(node.start, node.end))) return false;
  diagnostics.warning(
    node,
    `This file is not valid UTF-8, and seems to be saved as ${node.file.legacyEncoding}. This string has characters beyond ASCII, so as a name or path it may not be found. Save the file as UTF-8.`,
  );
  return true;
}
