import type { SourceFile, Span } from './files/source.js';
import { headSpan, quoteNode, type JsonNode, type JsonObject, type JsonString } from './json/node.js';
import type { PresetKind } from './model.js';

/** A preset as it is written. */
export interface Declaration {
  kind: PresetKind;
  file: SourceFile;
  node: JsonObject;
  /** Absent after an error. The rest of the preset is checked all the same. */
  name?: JsonString;
  /** Undefined if its value is broken. */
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

/** `build preset "ci"` */
export function describePreset({ kind, name }: Declaration): string {
  return name ? `${kind} preset ${quoteNode(name)}` : `${kind} preset without a name`;
}

export function nameSpan({ name, node }: Declaration): Span {
  return name ?? headSpan(node);
}
