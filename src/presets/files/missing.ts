import path from 'node:path';
import { namesIn } from '../../base/files.js';
import { isWithin, readVariable } from '../../base/host.js';
import { didYouMean } from '../../base/suggest.js';
import { displayName, ignoresCase, type ResolveContext } from '../context.js';
import { quoteNode, type JsonString } from '../json/node.js';
import { macrosIn } from '../macros/syntax.js';
import { describeSchema } from '../versions.js';
import { findIgnoringCase } from './disk.js';
import { INCLUDE_MACROS_SINCE, INCLUDE_PENV_SINCE } from './include-path.js';

/** Reports an include that names no file. Gives the file that was meant, if only letter case differs. */
export function reportMissingInclude(node: JsonString, wanted: string, context: ResolveContext): string | undefined {
  const { diagnostics, root, sourceDir } = context;
  if (diagnostics.full) return undefined;
  const macros = macrosIn(node.value);
  const file = path.resolve(wanted);
  const showable = !node.file.outside && !macros.some(({ namespace }) => namespace === 'penv');
  const inside = showable && (isWithin(root, file) || isWithin(sourceDir, file));
  const found = findIgnoringCase(file);
  if (found !== undefined && found !== file) {
    const actual = inside ? `"${displayName(found, context)}"` : 'the file';
    const message = `The include ${quoteNode(node)} differs from ${actual} in letter case, so on Linux it is not found. Make the two the same.`;
    if (ignoresCase(context)) diagnostics.warning(node, message);
    else diagnostics.error(node, message);
    return found;
  }
  const unset = macros.find(({ namespace, name }) => namespace === 'penv' && !readVariable(context.host, name));
  let advice =
    'A relative path starts at the folder of this file. If it is generated or in a submodule, make it before this step.';
  if (macros.length > 0 && node.file.schema < INCLUDE_PENV_SINCE) {
    const needed = macros.every(({ namespace }) => namespace === 'penv') ? INCLUDE_PENV_SINCE : INCLUDE_MACROS_SINCE;
    advice = `Its macros are expanded only from ${describeSchema(needed)} on. Set "version" to ${needed} or higher.`;
  } else if (unset) advice = `Set the environment variable ${node.file.quote(unset.name)}, which is empty.`;
  else if (wanted.includes('\\')) advice = 'Use forward slashes: a backslash separates folders only on Windows.';
  else if (macros.some(({ text }) => text === '${hostSystemName}')) {
    // The nearest name would be another system's file.
    advice = `Each system needs a file of its own: add the one for ${context.host.systemName}. It may hold just a "version".`;
  } else if (inside) advice = didYouMean(path.basename(file), namesIn(path.dirname(file))).trim() || advice;
  const name = inside ? displayName(file, context) : node.value;
  const resolved = name === node.value ? '' : ` (${name})`;
  diagnostics.error(node, `The included file ${quoteNode(node)}${resolved} does not exist. ${advice}`);
  return undefined;
}
