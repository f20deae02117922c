// GCC, Clang, clang-tidy, cppcheck and the assemblers share this form. clang-cl has it too, with `file(line,column)`.
import { type CompilerLine, leadsThere, severityOf } from './compiler-line.js';

const MESSAGE = /^(\S.*?): (fatal error|internal compiler error|sorry, unimplemented|[Ee]rror|[Ww]arning|note): (.*)$/;
const TRANSLATED = /^(\S.*?:\d+): ([^:：]{2,30}?)(?:\s?: |：)(.*)$/;
/** `required from here` and its like, in any language. */
const REQUIRED = /^(\S.*?:\d+): {3}\S/;
const INLINED = /^ +inlined from .*?['’] at (.+).$/;
const FLAG = / \[(-W[^\] ]+|-fpermissive|[a-z][a-z\d]*-[\w.,+-]+|[a-z]{4}[A-Za-z\d]+)\]$/;
const CPPCHECK_ID = /^[a-z][A-Za-z\d]+$/;

/** GCC's words in the languages that it is translated to, and cppcheck's further kinds of warning. */
const OTHER_WORDS = {
  error:
    /fehler$|erreur|^error fatal|^errore|^erro\b|fejl$|fel$|fout$|virhe$|hata$|greška$|грешка$|ошибка$|помилка$|σφάλμα$|^lỗi|エラー$|错误$|錯誤$/i,
  warning:
    /^(?:warnung|attention|avertissement|aviso|advarsel|varning|let op|varoitus|uyari|upozorenje|peringatan|упозорење|предупреждение|попередження|προειδοποίηση|cảnh báo|警告|style|performance|portability)$/i,
  note: /^(?:anmerkung|nota|bemærk|anm|huom|bilgi|napomena|catatan|напомена|замечание|зауваження|σημείωση|ghi chú|備考|附注|附註)$/i,
};
const INCLUDED =
  /^(?: {0,2}(In file included from|In Datei, eingebunden von|Dans le fichier inclus depuis|En el fichero incluido desde|次のファイルから読み込み:)| {9,}(?:from|von|depuis|desde|次から読み込み:)) +(.+)[,:]$/;

function messageIn(line: string): (string | undefined)[] {
  const english = MESSAGE.exec(line);
  if (english) return english.slice(1);
  const [, where, word = '', text] = TRANSLATED.exec(line) ?? [];
  const kind = Object.entries(OTHER_WORDS).find(([, words]) => words.test(word))?.[0];
  return kind === undefined ? [] : [where, kind, text];
}

export function gccLine(line: string): CompilerLine | undefined {
  const step = (REQUIRED.exec(line) ?? INLINED.exec(line))?.[1];
  if (step !== undefined) return { kind: 'backtrace', tool: 'compiler', where: step, message: '' };

  const [where, word = '', text = ''] = messageIn(line);
  if (where === undefined) return undefined;
  if (word === 'note') {
    return { kind: leadsThere(text) ? 'backtrace' : 'note', tool: 'compiler', where, message: text.trim() };
  }
  const flag = text.endsWith(']') ? FLAG.exec(text) : null;
  const message = (/^(?:internal|sorry)/.test(word) ? `${word}: ` : '') + text.slice(0, flag?.index);
  const code = flag?.[1]
    ?.replace(/^-Werror[=,](?:-W)?/, '-W')
    .replace(/,-warnings-as-errors$/, '')
    .replace(/^clang-diagnostic-(?!error$)/, '-W');
  const tool =
    code === undefined || code.startsWith('-') ? 'compiler' : CPPCHECK_ID.test(code) ? 'cppcheck' : 'clang-tidy';
  return { kind: severityOf(word), tool, where, message, code };
}

/** A link in a chain of includes. `<command-line>` and its like come through as they are. */
export function includeLine(line: string): { where: string; direction: 'outwards' | 'inwards' } | undefined {
  const [, first, where] = INCLUDED.exec(line) ?? [];
  return where === undefined ? undefined : { where, direction: first ? 'inwards' : 'outwards' };
}

/** The file of a heading such as `a.cpp: In function 'f':`. */
export function scopeLine(line: string): string | undefined {
  return /^(\S.*?): (?:In [a-z]|At (?:global scope|top level))/.exec(line)?.[1];
}
