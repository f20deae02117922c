// GCC, Clang, clang-tidy and the assemblers share this form. clang-cl has it too, with `file(line,column)`.
import { type CompilerLine, leadsThere, severityOf } from './compiler-line.js';

const MESSAGE = /^(\S.*?): (fatal error|internal compiler error|sorry, unimplemented|[Ee]rror|[Ww]arning|note): (.*)$/;
const REQUIRED = /^(\S.*?): {3}(?:recursively )?(?:required (?:from|by|for)|in .constexpr. expansion of) /;
const INLINED = /^ +inlined from .*?['’] at (.+).$/;
const FLAG = / \[(-W[^\] ]+|-fpermissive|[a-z][a-z\d]*-[\w.,+-]+)\]$/;

export function gccLine(line: string): CompilerLine | undefined {
  const step = (REQUIRED.exec(line) ?? INLINED.exec(line))?.[1];
  if (step !== undefined) return { kind: 'trail', tool: 'compiler', where: step, message: '' };

  const [, where, word = '', text = ''] = MESSAGE.exec(line) ?? [];
  if (where === undefined) return undefined;
  if (word === 'note') {
    return { kind: leadsThere(text) ? 'trail' : 'note', tool: 'compiler', where, message: text.trim() };
  }
  const flag = text.endsWith(']') ? FLAG.exec(text) : null;
  const message = (/^(?:internal|sorry)/.test(word) ? `${word}: ` : '') + text.slice(0, flag?.index);
  const code = flag?.[1]
    ?.replace(/^-Werror[=,](?:-W)?/, '-W')
    .replace(/,-warnings-as-errors$/, '')
    .replace(/^clang-diagnostic-(?!error$)/, '-W');
  const tool = code === undefined || code.startsWith('-') ? 'compiler' : 'clang-tidy';
  return { kind: severityOf(word), tool, where, message, code };
}

/** A link in a chain of includes. `<command-line>` and its like come through as they are. */
export function includeLine(line: string): { where: string; direction: 'outwards' | 'inwards' } | undefined {
  const [, first, where] = /^(?: {0,2}(In file included)| {10,}) from (.+)[,:]$/.exec(line) ?? [];
  return where === undefined ? undefined : { where, direction: first ? 'inwards' : 'outwards' };
}

/** The file of a heading such as `a.cpp: In function 'f':`. */
export function scopeLine(line: string): string | undefined {
  return /^(\S.*?): (?:In [a-z]|At (?:global scope|top level))/.exec(line)?.[1];
}
