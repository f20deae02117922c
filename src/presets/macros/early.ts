import type { Declaration } from '../declarations.js';
import type { Faults } from '../faults.js';
import { ownVariables } from '../inherit/variables.js';
import { stringsOf, type JsonString } from '../json/node.js';
import { LIMITS } from '../limits.js';
import { reportMalformed } from './faults.js';
import { EXPANDED_FIELDS, VARIABLES, VARIABLES_KEY } from './expanded-fields.js';
import { macrosIn } from './syntax.js';

const OWN_FILE_DIR_SINCE = 12;

/**
 * CMake makes a first pass over a preset's fields as it reads them. From version 12 on, that pass binds `${fileDir}`
 * to the file that holds it. It gives up on a string at any other macro, and fails at one that is not closed.
 */
export function bindEarly(preset: Declaration, faults: Faults): void {
  for (const field of EXPANDED_FIELDS[preset.kind]) {
    if (field !== VARIABLES) for (const node of stringsOf(preset.fields.get(field))) bind(node, faults);
    else
      for (const [, node] of ownVariables(preset, VARIABLES_KEY[preset.kind]))
        if (node.type === 'string') bind(node, faults);
  }
}

function bind(node: JsonString, faults: Faults): void {
  if (!node.value.includes('$') || node.value.length > LIMITS.expandedValue) return;
  const macros = macrosIn(node.value);
  const binds = node.file.schema >= OWN_FILE_DIR_SINCE;
  const other = macros.find(({ text }) => !binds || text !== '${fileDir}');
  if (!other) node.boundToFile = macros.length > 0;
  else if (!other.closed) reportMalformed(node, other, faults);
}
