import path from 'node:path';
import { pathWithin, readVariable } from '../../base/host.js';
import { didYouMean, nearest } from '../../base/suggest.js';
import type { Context } from '../context.js';
import { quoteNode, type JsonString } from '../json/node.js';
import { macrosIn } from '../macros/syntax.js';
import { describeSchema } from '../versions.js';
import { findIgnoringCase, lookUp, namesIn } from './disk.js';
import { INCLUDE_MACROS_SINCE, INCLUDE_PENV_SINCE } from './include-path.js';

export const PROJECT_FILE = 'CMakePresets.json';
export const USER_FILE = 'CMakeUserPresets.json';

/** What messages call a file. The folders of one outside the checkout may come from the environment. */
export function displayName(file: string, { root, sourceDir }: Context): string {
  return pathWithin(root, file) ?? pathWithin(sourceDir, file) ?? `${path.basename(file)} (outside the checkout)`;
}

/** Only Linux and its kin tell letter case apart by default. */
function ignoresCase({ host }: Context): boolean {
  return host.systemName === 'Windows' || host.systemName === 'Darwin';
}

/** Finds one of the two files that CMake reads by itself. `needed` says that there is no other. */
export function findTopFile(name: string, needed: boolean, context: Context): string | undefined {
  const { sourceDir, faults } = context;
  const file = `${sourceDir.replace(/\/$/, '')}/${name}`;
  if (lookUp(file)) return file;
  const names = namesIn(sourceDir);
  const placeOfName = (other: string) => ({
    file: path.resolve(sourceDir, other),
    line: 1,
    column: 1,
    endLine: 1,
    endColumn: 1,
  });
  const miscased = names.find((other) => other !== name && other.toLowerCase() === name.toLowerCase());
  if (miscased !== undefined) {
    const message =
      `CMake looks for "${name}", and the name "${miscased}" differs in letter case, so on Linux it is not found. ` +
      `Rename it: git mv ${miscased} ${name}`;
    faults.about(needed && !ignoresCase(context) ? 'error' : 'warning', placeOfName(miscased), message);
    return needed || ignoresCase(context) ? `${sourceDir}/${miscased}` : undefined;
  }
  if (!needed) return undefined;
  const folder = pathWithin(context.root, sourceDir) || sourceDir;
  const problem =
    lookUp(sourceDir)?.kind === 'folder' ? `There is no ${name} in ${folder}.` : `There is no folder ${folder}.`;
  const similar = nearest(
    name,
    names.filter((other) => other !== name && /preset/i.test(other)),
  );
  const below = names.find((other) => lookUp(path.join(sourceDir, other, name)));
  let advice = 'Add one, or set source-dir to the folder that has it.';
  if (similar !== undefined) advice = `If "${similar}" is meant, rename it.`;
  else if (below !== undefined)
    advice = `The folder "${displayName(path.join(sourceDir, below), context)}" has one: set source-dir to it.`;
  faults.about('error', undefined, `${problem} ${advice}`);
  return undefined;
}

/** Reports an include that names no file. Gives the file that was meant, where only letter case differs. */
export function reportMissingInclude(node: JsonString, wanted: string, context: Context): string | undefined {
  const { faults, root, sourceDir } = context;
  if (faults.full) return undefined;
  const macros = macrosIn(node.value);
  const file = path.resolve(wanted);
  const showable = !node.file.outside && !macros.some(({ namespace }) => namespace === 'penv');
  const inside = showable && (pathWithin(root, file) ?? pathWithin(sourceDir, file)) !== undefined;
  const found = findIgnoringCase(file);
  if (found !== undefined && found !== file) {
    const actual = inside ? `"${displayName(found, context)}"` : 'the file';
    const message = `The include ${quoteNode(node)} differs from ${actual} in letter case, so on Linux it is not found. Make the two the same.`;
    if (ignoresCase(context)) faults.warning(node, message);
    else faults.error(node, message);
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
  else if (inside) advice = didYouMean(path.basename(file), namesIn(path.dirname(file))).trim() || advice;
  const name = inside ? displayName(file, context) : node.value;
  const resolved = name === node.value ? '' : ` (${name})`;
  faults.error(node, `The included file ${quoteNode(node)}${resolved} does not exist. ${advice}`);
  return undefined;
}
