import { nearest } from '../../base/suggest.js';
import { as, headSpan, keySpan, type JsonNode, type JsonObject } from '../json/node.js';
import type { PresetDiagnostics } from '../preset-diagnostics.js';
import { describeSchema, needsSchema, NEWEST_SCHEMA } from '../versions.js';
import { COMMENT_SINCE, ROOT_SHAPE } from './fields.js';
import { any, integer, oneOf, since, type RecordShape, type Shape } from './shape.js';
import { adviseOnKey, missingKey, unknownType, wrongValue } from './wording.js';

const JSON_TYPES = {
  any: undefined,
  either: undefined,
  string: 'string',
  name: 'string',
  enum: 'string',
  boolean: 'boolean',
  null: 'null',
  integer: 'number',
  count: 'number',
  list: 'array',
  object: 'object',
  map: 'object',
  record: 'object',
  tagged: 'object',
};

/** Where a value is, for messages. */
interface KeyPath {
  /** The keys from the preset, or from the top level, down to it. */
  path: string;
  /** It is an item of the list at `path`. */
  item?: boolean;
  /** `path` ends in a name of the user's. */
  named?: boolean;
  preset?: RecordShape;
}

/**
 * Reports what does not fit the schema, and fixes the tree so that later stages see no error twice: a misspelt key
 * becomes the one that was meant, and a value that does not fit becomes a `broken` node.
 */
export function checkSchema(root: JsonObject, diagnostics: PresetDiagnostics): void {
  new SchemaChecker(diagnostics).record(root, ROOT_SHAPE, { path: '' });
}

class SchemaChecker {
  constructor(private readonly diagnostics: PresetDiagnostics) {}

  record(node: JsonObject, shape: RecordShape, position: KeyPath): void {
    const members = node.value;
    const inPreset = position.item === true && !position.preset;
    const preset = inPreset ? shape : position.preset;
    const prefix = inPreset || position.path === '' ? '' : `${position.path}.`;
    const owner = (): string => shape.noun ?? subjectOf(position, node);
    for (const [key, value] of members) {
      if (shape.fields.has(key)) continue;
      members.delete(key);
      if (key === '$comment') {
        if (!shape.open) this.checkVersion(value, since(COMMENT_SINCE, any), key);
      } else if (!this.diagnostics.full) {
        const { advice, meant } = adviseOnKey(key, shape, preset);
        const unknown = `Unknown key ${node.file.quote(key)} in ${owner()}`;
        if (shape.open) this.diagnostics.warning(keySpan(value), `${unknown}: CMake ignores it. ${advice}`);
        else this.diagnostics.unknown(keySpan(value), `${unknown}. ${advice}`);
        const field = meant === undefined || members.has(meant) ? undefined : shape.fields.get(meant);
        if (field && meant && !shape.open && !node.file.isNewer)
          members.set(meant, fits(value, field) ? value : broken(value));
      }
    }
    for (const [key, value] of members) {
      const field = shape.fields.get(key) ?? any;
      const checked = this.value(value, field, { path: prefix + key, preset, named: position.named });
      if (checked !== value) members.set(key, checked);
      // CMake checks the keys of the top level by their presence, and a preset's by their value.
      if ((field.since ?? field.until) && !(preset && isBlank(checked))) this.checkVersion(value, field, prefix + key);
    }
    for (const [key, field] of shape.fields) {
      if (field.required && !members.has(key)) this.diagnostics.error(headSpan(node), missingKey(owner(), key, field));
    }
  }

  private value(node: JsonNode, declared: Shape, position: KeyPath): JsonNode {
    if (node.type === 'broken') return node;
    const shape = declared.kind === 'either' ? declared.options.find((option) => hasType(node, option)) : declared;
    if (!shape || !fits(node, shape)) {
      const message = wrongValue(subjectOf(position, node), declared, node);
      if (declared.kind === 'enum') this.diagnostics.unknown(node, message);
      else this.diagnostics.error(headSpan(node), message);
      // Older releases take a negative number of jobs.
      return shape?.kind === 'count' && fits(node, { kind: 'integer' }) ? node : broken(node);
    }
    if (shape !== declared && shape.since) this.checkVersion(node, shape, position.path, ' with an empty value');
    if (shape.kind === 'list') {
      if (node.type !== 'array') return { ...node, type: 'array', value: [node] };
      const inner = { ...position, item: true };
      node.value = node.value.map((item) => this.value(item, shape.item, inner));
    } else if (node.type === 'object') {
      if (shape.kind === 'record') this.record(node, shape, position);
      else if (shape.kind === 'tagged') return this.tagged(node, shape, position);
      else if (shape.kind === 'map') {
        for (const [key, entry] of node.value) {
          node.value.set(
            key,
            this.value(entry, shape.entry, { ...position, path: `${position.path}.${key}`, named: true }),
          );
        }
      }
    }
    return node;
  }

  private tagged(
    node: JsonObject,
    { noun, variants }: Extract<Shape, { kind: 'tagged' }>,
    position: KeyPath,
  ): JsonNode {
    const tag = node.value.get('type');
    const type = as('string', tag);
    const variant = type && variants().get(type.value);
    if (variant) {
      this.record(node, variant, position);
      return node;
    }
    const types = [...variants().keys()];
    if (type) this.diagnostics.unknown(type, unknownType(noun, type, types));
    else if (tag) this.value(tag, oneOf(...types), { ...position, path: `${position.path}.type`, item: false });
    else this.diagnostics.error(headSpan(node), missingKey(`this ${noun}`, 'type', oneOf(...types)));
    return broken(node);
  }

  /** One change of `version` fixes every use of a key, so only a file's first use is reported. */
  private checkVersion(node: JsonNode, { since = 0, until = Infinity }: Shape, path: string, how = ''): void {
    const version = node.file.version?.value;
    if (version === undefined || (version >= since && version <= until)) return;
    const message =
      version < since
        ? needsSchema(`"${path}"${how}`, since, version)
        : `"${path}" was removed in ${describeSchema(until + 1)}. Rename it to "author", or set "version" to ${until}.`;
    this.diagnostics.error(keySpan(node), message, { key: `gate ${path} ${node.file.path}` });
  }
}

function subjectOf({ path, item, named }: KeyPath, { file }: JsonNode): string {
  return (item ? 'Each item of ' : '') + (named ? file.quote(path) : `"${path}"`);
}

function broken(node: JsonNode): JsonNode {
  return { ...node, type: 'broken', value: null };
}

function hasType(node: JsonNode, shape: Shape): boolean {
  if (shape.kind === 'either') return shape.options.some((option) => hasType(node, option));
  if (shape.kind === 'list' && shape.orOne && node.type === 'string') return true;
  return shape.kind === 'any' || JSON_TYPES[shape.kind] === node.type;
}

/** Checks the value itself, not what it holds. */
function fits(node: JsonNode, shape: Shape): boolean {
  if (!hasType(node, shape)) return false;
  if (node.type === 'string')
    return shape.kind === 'enum' ? shape.values.includes(node.value) : shape.kind !== 'name' || node.value !== '';
  if (node.type !== 'number') return true;
  if (shape.kind === 'integer') return node.value === (node.value | 0);
  return shape.kind !== 'count' || node.value === node.value >>> 0;
}

/** CMake takes an empty string, array or object in a preset for no value. */
export function isBlank(node: JsonNode): boolean {
  if (node.type === 'object') return [...node.value.values()].every(isBlank);
  return (node.type === 'string' || node.type === 'array') && node.value.length === 0;
}

const VERSION_HINT = `It is the version of the file's format, from 1 to ${NEWEST_SCHEMA}, not a CMake release: workflows need ${describeSchema(6)}.`;

/** Judges `version`, and records it on the file where it is usable. */
export function readVersion(root: JsonObject, diagnostics: PresetDiagnostics): void {
  const node = root.value.get('version');
  const value = as('number', node)?.value;
  if (!node) {
    // A misspelt key is reported as that.
    const misspelt = [...root.value.keys()].some((key) => nearest(key, ['version']));
    if (!misspelt)
      diagnostics.error(headSpan(root), `The key "version" is missing from the top level. Add it. ${VERSION_HINT}`);
  } else if (value === undefined || value !== (value | 0) || value < 1) {
    const wrong = wrongValue('"version"', integer, node).replace('a whole number', 'a whole number of 1 or more');
    if (node.type !== 'broken') diagnostics.error(headSpan(node), `${wrong} ${VERSION_HINT}`);
  } else {
    root.file.version = { value, span: node };
    if (value > NEWEST_SCHEMA) {
      diagnostics.warning(
        node,
        `Schema version ${value} is newer than the newest known here, ${describeSchema(NEWEST_SCHEMA)}. ` +
          `The file is read by the rules of version ${NEWEST_SCHEMA}, so what is new in it goes unchecked.`,
      );
    }
  }
}
