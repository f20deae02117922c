import { readVariable } from '../../base/host.js';
import type { ResolveContext } from '../context.js';
import type { JsonString } from '../json/node.js';
import { explainMalformed, isMalformed } from '../macros/builtin.js';
import { spanOf, splitMacros, type Macro } from '../macros/syntax.js';
import { isFullPath } from '../paths.js';
import { needsSchema } from '../versions.js';

export const INCLUDE_PENV_SINCE = 7;
export const INCLUDE_MACROS_SINCE = 9;
const MAX_PATH_LENGTH = 32_767;

/** The path that an item of `include` names, spelt as CMake spells it. Undefined after an error. */
export function includePath(node: JsonString, context: ResolveContext): string | undefined {
  const { file } = node;
  let included = '';
  for (const part of file.schema < INCLUDE_PENV_SINCE ? [node.value] : splitMacros(node.value)) {
    const text = typeof part === 'string' ? part : expand(part, node, context);
    if (text === undefined) return undefined;
    included += text;
    if (included.length > MAX_PATH_LENGTH) {
      context.diagnostics.limit(node, 'This path passes the limit of any file system on the length of a path.');
      return undefined;
    }
  }
  if (context.host.systemName === 'Windows') included = included.replaceAll('\\', '/');
  return isFullPath(included, context.host) ? included : `${file.folder}/${included}`;
}

function expand(macro: Macro, node: JsonString, { host, macros, diagnostics }: ResolveContext): string | undefined {
  const { file } = node;
  const { namespace, name } = macro;
  const written = file.quote(macro.text);
  const value = namespace !== '' ? undefined : name === 'fileDir' ? file.folder : macros.get(name);
  file.includesByHost ||= macro.text === '${hostSystemName}';
  let message;
  if (isMalformed(macro)) message = explainMalformed(macro, file);
  else if (namespace === 'penv') return readVariable(host, name) ?? '';
  else if (namespace === 'env') message = `"include" cannot use ${written}. Write ${file.quote(`$penv{${name}}`)}.`;
  else if (value === undefined) message = `"include" cannot use ${written}, which has a value only in a preset.`;
  else if (file.schema >= INCLUDE_MACROS_SINCE) return value;
  else message = needsSchema(`${written} in "include"`, INCLUDE_MACROS_SINCE, file.schema);
  diagnostics.error(spanOf(node, macro), message);
  return undefined;
}
