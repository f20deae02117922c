import { didYouMean, inWords, nearest, quoteAll } from '../../base/suggest.js';
import { quoteNode, type JsonNode, type JsonString } from '../json/node.js';
import { describeSchema } from '../versions.js';
import { COMMENT_SINCE, PRESET_SHAPES, ROOT_SHAPE } from './fields.js';
import type { RecordShape, Shape } from './shape.js';

const NOUNS = {
  any: 'anything',
  string: 'a string',
  name: 'a string that is not empty',
  boolean: 'true or false',
  null: 'null',
  integer: 'a whole number',
  count: 'a whole number of 0 or more',
  object: 'an object',
  map: 'an object',
  record: 'an object',
  tagged: 'an object',
};

/** What other tools call the same thing. */
const SYNONYMS = new Map([
  ['extends', 'inherits'],
  ['env', 'environment'],
  ['buildDir', 'binaryDir'],
  ['buildRoot', 'binaryDir'],
  ['installRoot', 'installDir'],
  ['toolchain', 'toolchainFile'],
]);

function describeShape(shape: Shape): string {
  switch (shape.kind) {
    case 'enum':
      return (shape.values.length > 1 ? 'one of ' : '') + quoteAll(shape.values);
    case 'list':
      return shape.orOne
        ? 'a string or an array of strings'
        : shape.item.kind === 'string'
          ? 'an array of strings'
          : 'an array';
    case 'either':
      return inWords(
        shape.options.flatMap((option) => (option.kind === 'boolean' ? ['true', 'false'] : describeShape(option))),
        'or',
      );
    default:
      return NOUNS[shape.kind];
  }
}

function describeValue(node: JsonNode): string {
  if (node.type === 'object' || node.type === 'array') return `an ${node.type}`;
  if (node.type === 'string') return `the string ${quoteNode(node)}`;
  return node.type === 'number' && node.file.outside ? 'this number' : String(node.value);
}

function fixFor(shape: Shape, node: JsonNode): string {
  const kinds = (shape.kind === 'either' ? shape.options : [shape]).map(({ kind }) => kind);
  const takesNumber = kinds.includes('integer') || kinds.includes('count');
  if (node.type === 'null') return shape.required ? '' : ' Remove it to leave it unset.';
  if (node.type === 'number' && takesNumber && node.value >= 2 ** 31) return ' It is too large.';
  if (node.type === 'string') {
    if (kinds.includes('boolean') && /^(true|false)$/.test(node.value)) return ' Remove the quotes.';
    if (takesNumber && /^\d+$/.test(node.value)) return ' Remove the quotes.';
    if (takesNumber && node.value.includes('$')) return ' Macros are not expanded here.';
    if (shape.kind === 'enum') return didYouMean(node.value, shape.values);
    if (shape.kind === 'list' && shape.item.kind === 'string') return ` Write [${quoteNode(node)}].`;
  }
  if (node.type === 'object' && shape.kind === 'list' && shape.item.kind !== 'string') return ' Put it in [ ].';
  if (!kinds.includes('string')) return '';
  if (node.type === 'array')
    return node.value.length > 1 ? ' Write one string: a CMake list has ; between its items.' : '';
  return node.type === 'object' ? '' : ` Write ${node.file.quote(node.file.text.slice(node.start, node.end))}.`;
}

export function wrongValue(subject: string, shape: Shape, node: JsonNode): string {
  return `${subject} must be ${describeShape(shape)}, not ${describeValue(node)}.${fixFor(shape, node)}`;
}

export function missingKey(owner: string, key: string, shape: Shape): string {
  return `The key "${key}" is missing from ${owner}. Add it, as ${describeShape(shape)}.`;
}

export function unknownType(noun: string, type: JsonString, types: string[]): string {
  return `Unknown ${noun} type ${quoteNode(type)}.${didYouMean(type.value, types)} The types are ${quoteAll(types)}.`;
}

/** The keys that lead to `key` in the records nested in `shape`. */
function pathTo(key: string, shape: RecordShape): string[] | undefined {
  if (shape.fields.has(key)) return [];
  for (const [name, field] of shape.fields) {
    const rest = field.kind === 'record' ? pathTo(key, field) : undefined;
    if (rest) return [name, ...rest];
  }
  return undefined;
}

/** What to do about a key that `shape` lacks, and the key that was probably meant. */
export function adviseOnKey(key: string, shape: RecordShape, preset?: RecordShape): { advice: string; meant?: string } {
  const keys = [...shape.fields.keys()];
  const home = pathTo(key, shape) ?? (preset && pathTo(key, preset));
  if (home) return { advice: `Move it ${home.length > 0 ? `into "${home.join('.')}"` : 'up into the preset itself'}.` };
  const meant = nearest(key, keys) ?? keys.find((known) => known === SYNONYMS.get(key));
  const kinds = Object.entries(PRESET_SHAPES).flatMap(([kind, { fields }]) => (fields.has(key) ? [kind] : []));
  const elsewhere = kinds.length > 0 && (shape === preset || shape === ROOT_SHAPE);
  // "configuration" is a typo for "configurations", but "configurePreset" is none for "configurations".
  if (meant !== undefined && (!elsewhere || meant.startsWith(key) || key.startsWith(meant))) {
    return { advice: `Did you mean "${meant}"?`, meant };
  }
  if (elsewhere)
    return {
      advice: `Only ${inWords(kinds, 'and')} presets have it: move it to one, or remove it.`,
    };
  if (/^[_$/#]*comment|^\/\//i.test(key))
    return { advice: `Write "$comment", which needs ${describeSchema(COMMENT_SINCE)}.` };
  if (shape === preset && ROOT_SHAPE.fields.has(key)) return { advice: 'Move it to the top level of the file.' };
  return { advice: `Remove it, or use one of ${quoteAll(keys)}.` };
}
