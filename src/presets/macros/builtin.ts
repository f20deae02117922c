import type { Host } from '../../base/host.js';
import { nearest } from '../../base/suggest.js';
import type { SourceFile } from '../files/source.js';
import { parentFolder } from '../paths.js';
import type { Macro } from './syntax.js';

/** Each `${name}` macro, with the schema version that brought it. */
export const MACRO_SINCE: ReadonlyMap<string, number> = new Map([
  ['sourceDir', 1],
  ['sourceParentDir', 1],
  ['sourceDirName', 1],
  ['presetName', 1],
  ['generator', 1],
  ['dollar', 1],
  ['hostSystemName', 3],
  ['fileDir', 4],
  ['pathListSep', 5],
]);

/** What other tools and the CMake language call the source folder. */
const SOURCE_DIR_ELSEWHERE = /^(workspace(Root|Folder)|project(Dir|Root)|(CMAKE|PROJECT)_(CURRENT_)?SOURCE_DIR)$/;

/** The macros that are the same in every preset and file. */
export function projectMacros(sourceDir: string, host: Host): ReadonlyMap<string, string> {
  return new Map([
    ['sourceDir', sourceDir],
    ['sourceParentDir', parentFolder(sourceDir)],
    ['sourceDirName', sourceDir.slice(sourceDir.lastIndexOf('/') + 1)],
    ['dollar', '$'],
    ['hostSystemName', host.systemName],
    ['pathListSep', host.systemName === 'Windows' ? ';' : ':'],
  ]);
}

/** Whether a macro is wrong wherever it is expanded. */
export function isMalformed({ namespace, name, closed }: Macro): boolean {
  return !closed || (namespace === '' ? !MACRO_SINCE.has(name) : namespace !== 'vendor' && name === '');
}

export function explainMalformed({ namespace, name, closed, text }: Macro, file: SourceFile): string {
  if (!closed)
    return `The macro ${file.quote(text)} is not closed. Add }, or write \${dollar} for a plain dollar sign.`;
  if (namespace !== '') return `$${namespace}{} needs the name of an environment variable between its braces.`;
  const unknown = `Unknown macro ${file.quote(text)}.`;
  const meant = SOURCE_DIR_ELSEWHERE.test(name) ? 'sourceDir' : nearest(name, MACRO_SINCE.keys());
  if (meant !== undefined) return `${unknown} Did you mean "\${${meant}}"?`;
  const variable = /^p?env[:.]/i.exec(name);
  if (variable) return `${unknown} Did you mean ${file.quote(`$env{${name.slice(variable[0].length)}}`)}?`;
  if (name.startsWith('CMAKE_')) {
    return `${unknown} Presets are read before CMake runs, so they cannot read or append to its variables. Remove the macro and write the whole value, or set the variable in CMakeLists.txt.`;
  }
  const all = [...MACRO_SINCE.keys()].map((known) => `\${${known}}`).join(', ');
  return (
    `${unknown} Presets cannot read CMake variables or other fields. Write ${file.quote(`$env{${name}}`)} for an ` +
    `environment variable, or ${file.quote(`\${dollar}{${name}}`)} to pass the text on. The macros are ${all}.`
  );
}
