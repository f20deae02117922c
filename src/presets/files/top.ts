import path from 'node:path';
import { entriesOf, namesIn } from '../../base/files.js';
import { pathWithin } from '../../base/host.js';
import { didYouMean, nearest } from '../../base/suggest.js';
import { displayName, ignoresCase, type ResolveContext } from '../context.js';
import { lookUp } from './disk.js';

export const PROJECT_FILE = 'CMakePresets.json';
export const USER_FILE = 'CMakeUserPresets.json';

/** Finds one of the two files that CMake reads by itself. `needed` says that there is no other. */
export function findTopFile(name: string, needed: boolean, context: ResolveContext): string | undefined {
  const { sourceDir, diagnostics } = context;
  const file = `${sourceDir.replace(/\/$/, '')}/${name}`;
  if (lookUp(file)) return file;
  const names = namesIn(sourceDir);
  const locationOfName = (other: string) => ({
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
    diagnostics.about(needed && !ignoresCase(context) ? 'error' : 'warning', locationOfName(miscased), message);
    return needed || ignoresCase(context) ? `${sourceDir}/${miscased}` : undefined;
  }
  if (!needed) return undefined;
  const folder = pathWithin(context.root, sourceDir) || sourceDir;
  if (lookUp(sourceDir)?.kind !== 'folder') {
    const folders = entriesOf(path.dirname(sourceDir)).flatMap((entry) => (entry.isDirectory() ? entry.name : []));
    const hint = didYouMean(path.basename(sourceDir), folders) || ` Set it to the folder that has ${name}.`;
    diagnostics.about('error', undefined, `source-dir is "${folder}", but there is no folder of that name.${hint}`);
    return undefined;
  }
  const similar = nearest(
    name,
    names.filter((other) => other !== name && /preset/i.test(other)),
  );
  const below = names.find((other) => lookUp(path.join(sourceDir, other, name)));
  let advice = 'Add one, or set source-dir to the folder that has it.';
  if (similar !== undefined) advice = `If "${similar}" is meant, rename it.`;
  else if (below !== undefined)
    advice = `The folder "${displayName(path.join(sourceDir, below), context)}" has one: set source-dir to it.`;
  diagnostics.about('error', undefined, `There is no ${name} in ${folder}. ${advice}`);
  return undefined;
}
