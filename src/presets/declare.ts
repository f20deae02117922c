import type { ResolveContext } from './context.js';
import type { Declaration, Declarations } from './declarations.js';
import type { LoadedFile } from './files/load.js';
import { describeLocation } from './files/source.js';
import { ownVariables } from './inherit/variables.js';
import {
  as,
  headSpan,
  itemsOf,
  keySpan,
  member,
  quoteNode,
  stringsOf,
  type JsonNode,
  type JsonObject,
  type JsonString,
} from './json/node.js';
import { LIMITS, MEMORY_COST } from './limits.js';
import { reportMalformed } from './macros/errors.js';
import { EXPANDED_FIELDS, VARIABLES, VARIABLES_KEY } from './macros/expanded-fields.js';
import { macrosIn } from './macros/syntax.js';
import { PRESET_KINDS, type PresetKind } from './model.js';
import type { PresetDiagnostics } from './preset-diagnostics.js';
import { isBlank } from './schema/check.js';
import { MICROSOFT_SETTINGS } from './schema/fields.js';

/** Objects whose keys are inherited one by one. Others are taken whole. */
const MERGED = new Set([
  'architecture',
  'toolset',
  'warnings',
  'errors',
  'debug',
  'trace',
  'output',
  'execution',
  'filter',
  'filter.include',
  'filter.exclude',
]);
const NOT_FIELDS = new Set([
  'name',
  'displayName',
  'description',
  'hidden',
  'inherits',
  'vendor',
  'condition',
  'environment',
  'cacheVariables',
  'variables',
  'steps',
]);

export function declarePresets(files: readonly LoadedFile[], { diagnostics, memory }: ResolveContext): Declarations {
  const perKind = <T>(make: () => T) =>
    Object.fromEntries(PRESET_KINDS.map((kind) => [kind, make()])) as Record<PresetKind, T>;
  const declarations: Declarations = {
    files: files.map(({ file }) => file),
    all: perKind(() => []),
    named: perKind(() => new Map<string, Declaration>()),
  };

  for (const { file, root } of files) {
    for (const kind of PRESET_KINDS) {
      const list = member(root, `${kind}Presets`);
      if (list?.type === 'broken') file.incomplete = true;
      for (const node of itemsOf(list)) {
        const preset =
          node.type === 'object' && memory.spend(MEMORY_COST.preset, headSpan(node)) ? declare(kind, node) : undefined;
        file.incomplete ||= !preset?.name;
        if (!preset) continue;
        bindEarly(preset, diagnostics);
        const unnamedVariable = member(member(node, 'environment'), '');
        if (unnamedVariable)
          diagnostics.error(
            keySpan(unnamedVariable),
            'An environment variable needs a name. Give it one, or remove it.',
          );
        declarations.all[kind].push(preset);
        if (!preset.name) continue;
        const first = declarations.named[kind].get(preset.name.value)?.name;
        if (!first) declarations.named[kind].set(preset.name.value, preset);
        else {
          diagnostics.error(
            preset.name,
            `Duplicate ${kind} preset ${quoteNode(preset.name)}: it is defined here, on ${describeLocation(preset.name, file)}, and on ${describeLocation(first, file)}. Rename or remove one.`,
            { related: [{ span: first, message: 'The other definition.' }] },
          );
        }
      }
    }
  }
  return declarations;
}

function declare(kind: PresetKind, node: JsonObject): Declaration {
  const fields = new Map<string, JsonNode>();
  for (const [key, value] of node.value) if (!NOT_FIELDS.has(key)) addField(fields, key, value);
  const hostOS = member(member(member(node, 'vendor'), MICROSOFT_SETTINGS), 'hostOS');
  if (hostOS && stringsOf(hostOS).length > 0) fields.set('hostOS', hostOS);
  const hidden = member(node, 'hidden');
  return {
    kind,
    file: node.file,
    node,
    name: as('string', member(node, 'name')),
    hidden: hidden ? as('boolean', hidden)?.value : false,
    fields,
  };
}

function addField(fields: Map<string, JsonNode>, path: string, node: JsonNode): void {
  if (MERGED.has(path)) {
    if (node.type === 'string') addField(fields, `${path}.value`, node);
    else if (node.type === 'object') for (const [key, value] of node.value) addField(fields, `${path}.${key}`, value);
  } else if (node.type === 'object' || path === 'filter.include.index' || !isBlank(node)) {
    fields.set(path.replace(/\.dev$/, '.author'), node);
  }
}

const OWN_FILE_DIR_SINCE = 12;

/**
 * CMake makes a first pass over a preset's fields as it reads them. From version 12 on, that pass binds `${fileDir}`
 * to the file that holds it. It gives up on a string at any other macro, and fails at one that is not closed.
 */
function bindEarly(preset: Declaration, diagnostics: PresetDiagnostics): void {
  for (const field of EXPANDED_FIELDS[preset.kind]) {
    if (field !== VARIABLES) for (const node of stringsOf(preset.fields.get(field))) bind(node, diagnostics);
    else
      for (const [, node] of ownVariables(preset, VARIABLES_KEY[preset.kind]))
        if (node.type === 'string') bind(node, diagnostics);
  }
}

function bind(node: JsonString, diagnostics: PresetDiagnostics): void {
  if (!node.value.includes('$') || node.value.length > LIMITS.expandedValue) return;
  const macros = macrosIn(node.value);
  const binds = node.file.schema >= OWN_FILE_DIR_SINCE;
  const other = macros.find(({ text }) => !binds || text !== '${fileDir}');
  if (!other) node.boundToFile = macros.length > 0;
  else if (!other.closed) reportMalformed(node, other, diagnostics);
}
