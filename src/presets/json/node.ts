import type { Span } from '../files/source.js';

interface TypedNode<Type, Value> extends Span {
  type: Type;
  value: Value;
  /** Where its key is, for a member of an object. Otherwise where the value is. */
  keyStart: number;
  keyEnd: number;
}

export interface JsonString extends TypedNode<'string', string> {
  /** Its `${fileDir}` is the folder of its own file, whichever preset inherits it. */
  boundToFile?: boolean;
}
type JsonArray = TypedNode<'array', JsonNode[]>;
export type JsonObject = TypedNode<'object', Map<string, JsonNode>>;
export type JsonNode =
  | JsonString
  | JsonArray
  | JsonObject
  | TypedNode<'number', number>
  | TypedNode<'boolean', boolean>
  | TypedNode<'null', null>
  /** Stands for a value whose syntax error has been reported. */
  | TypedNode<'broken', null>;

export type NodeOf<Type> = Extract<JsonNode, { type: Type }>;

export function as<Type extends JsonNode['type']>(type: Type, node: JsonNode | undefined): NodeOf<Type> | undefined {
  return node?.type === type ? (node as NodeOf<Type>) : undefined;
}

export function member(node: JsonNode | undefined, key: string): JsonNode | undefined {
  return as('object', node)?.value.get(key);
}

export function itemsOf(node: JsonNode | undefined): JsonNode[] {
  return as('array', node)?.value ?? [];
}

/** The node itself if it is a string, or else the strings directly inside it. */
export function stringsOf(node: JsonNode | undefined): JsonString[] {
  if (node?.type === 'string') return [node];
  const inside = node?.type === 'object' ? [...node.value.values()] : itemsOf(node);
  return inside.filter((item) => item.type === 'string');
}

export function keySpan({ file, keyStart, keyEnd }: JsonNode): Span {
  return { file, start: keyStart, end: keyEnd };
}

/** Just the opening bracket of an object or array, so that an annotation does not cover a whole block. */
export function headSpan(node: JsonNode): Span {
  return node.type === 'object' || node.type === 'array' ? { ...keySpan(node), end: node.start + 1 } : node;
}

export function quoteNode({ file, value }: JsonString): string {
  return file.quote(value);
}
