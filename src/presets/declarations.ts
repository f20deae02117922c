import type { Context } from './context.js';
import type { LoadedFile } from './files/load.js';
import { describePlace, type SourceFile, type Span } from './files/source.js';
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
import { MEMORY_COST } from './limits.js';
import { bindEarly } from './macros/early.js';
import { PRESET_KINDS, type PresetKind } from './model.js';
import { isBlank } from './schema/check.js';
import { MICROSOFT_SETTINGS } from './schema/fields.js';

/** A preset as it is written. */
export interface Declaration {
  kind: PresetKind;
  file: SourceFile;
  node: JsonObject;
  /** Absent after a fault. The rest of the preset is checked all the same. */
  name?: JsonString;
  /** Undefined where its value is broken. */
  hidden: boolean | undefined;
  /** What children can inherit one by one, under paths such as `output.quiet`. Blank values are left out. */
  fields: Map<string, JsonNode>;
}

export interface Declarations {
  files: SourceFile[];
  all: Record<PresetKind, Declaration[]>;
  /** The first of each name. */
  named: Record<PresetKind, Map<string, Declaration>>;
}

/** Objects whose keys are inherited one by one. Others are taken whole. */
const MERGED = new Set([
  'architecture',
  'toolset',
  'warnings',
  'errors',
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

export function declarePresets(files: readonly LoadedFile[], { faults, memory }: Context): Declarations {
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
        bindEarly(preset, faults);
        const unnamedVariable = member(member(node, 'environment'), '');
        if (unnamedVariable)
          faults.error(keySpan(unnamedVariable), 'An environment variable needs a name. Give it one, or remove it.');
        declarations.all[kind].push(preset);
        if (!preset.name) continue;
        const first = declarations.named[kind].get(preset.name.value)?.name;
        if (!first) declarations.named[kind].set(preset.name.value, preset);
        else {
          faults.error(
            preset.name,
            `Duplicate ${kind} preset ${quoteNode(preset.name)}: it is defined here, on ${describePlace(preset.name, file)}, and on ${describePlace(first, file)}. Rename or remove one.`,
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

/** `build preset "ci"` */
export function describePreset({ kind, name }: Declaration): string {
  return name ? `${kind} preset ${quoteNode(name)}` : `${kind} preset without a name`;
}

export function nameSpan({ name, node }: Declaration): Span {
  return name ?? headSpan(node);
}
