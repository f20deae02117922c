/** What a value may be. `since` and `until` are schema versions. */
export type Shape = { since?: number; until?: number; required?: boolean } & (
  | { kind: 'any' | 'string' | 'name' | 'boolean' | 'null' | 'integer' | 'count' | 'object' }
  | { kind: 'enum'; values: readonly string[] }
  /** With `orOne`, a lone string stands for a list of one. */
  | { kind: 'list'; item: Shape; orOne?: boolean }
  | { kind: 'map'; entry: Shape }
  | RecordShape
  /** The alternatives differ in their JSON type. */
  | { kind: 'either'; options: readonly Shape[] }
  /** The key `type` says which record it is. */
  | { kind: 'tagged'; noun: string; variants: () => ReadonlyMap<string, RecordShape> }
);

export interface RecordShape {
  kind: 'record';
  fields: ReadonlyMap<string, Shape>;
  /** What messages call it, if its key does not say: `a build preset`. */
  noun?: string;
  /** CMake ignores the keys that it does not know. */
  open?: boolean;
}

export const any: Shape = { kind: 'any' };
export const string: Shape = { kind: 'string' };
export const boolean: Shape = { kind: 'boolean' };
export const nothing: Shape = { kind: 'null' };
export const integer: Shape = { kind: 'integer' };
export const count: Shape = { kind: 'count' };
export const strings: Shape = { kind: 'list', item: string };
export const oneOrMoreStrings: Shape = { kind: 'list', item: string, orOne: true };

export const oneOf = (...values: string[]): Shape => ({ kind: 'enum', values });
export const listOf = (item: Shape): Shape => ({ kind: 'list', item });
export const mapOf = (entry: Shape): Shape => ({ kind: 'map', entry });
export const either = (...options: Shape[]): Shape => ({ kind: 'either', options });
export const since = (version: number, shape: Shape): Shape => ({ ...shape, since: version });
export const required = (shape: Shape): Shape => ({ ...shape, required: true });

export function record(fields: Record<string, Shape>, noun?: string): RecordShape {
  return { kind: 'record', fields: new Map(Object.entries(fields)), noun };
}

export function openRecord(fields: Record<string, Shape>): RecordShape {
  return { ...record(fields), open: true };
}
