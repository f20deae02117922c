import { nearest } from '../../base/suggest.js';
import type { Faults } from '../faults.js';
import { as, headSpan, type JsonObject } from '../json/node.js';
import { describeSchema, NEWEST_SCHEMA } from '../versions.js';
import { integer } from './shape.js';
import { wrongValue } from './wording.js';

const CHOICE = `It is the version of the file's format, from 1 to ${NEWEST_SCHEMA}, not a CMake release: workflows need ${describeSchema(6)}.`;

/** Judges `version`, and records it on the file where it is usable. */
export function readVersion(root: JsonObject, faults: Faults): void {
  const node = root.value.get('version');
  const value = as('number', node)?.value;
  if (!node) {
    // A misspelt key is reported as that.
    const misspelt = [...root.value.keys()].some((key) => nearest(key, ['version']));
    if (!misspelt) faults.error(headSpan(root), `The key "version" is missing from the top level. Add it. ${CHOICE}`);
  } else if (value === undefined || value !== (value | 0) || value < 1) {
    const wrong = wrongValue('"version"', integer, node).replace('a whole number', 'a whole number of 1 or more');
    if (node.type !== 'broken') faults.error(headSpan(node), `${wrong} ${CHOICE}`);
  } else {
    root.file.version = { value, span: node };
    if (value > NEWEST_SCHEMA) {
      faults.warning(
        node,
        `Schema version ${value} is newer than the newest known here, ${describeSchema(NEWEST_SCHEMA)}. ` +
          `The file is read by the rules of version ${NEWEST_SCHEMA}, so what is new in it goes unchecked.`,
      );
    }
  }
}
