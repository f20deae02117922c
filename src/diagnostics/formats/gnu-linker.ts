import { looksLikeFile } from '../paths.js';
import { type Block, type FormatContext, type Format, ONE_LINE } from '../reader.js';
import { duplicateSymbol, type SymbolMention, undefinedSymbol } from './symbols.js';

/** Apple's linker is `ld` too, and says all but its lists of symbols in this way. */
const PROGRAM = /^(?:(?:[A-Za-z]:)?[^:]*[\\/])?(?:[\w.]+-)*ld(?:\.bfd|\.gold)?(?:\.exe)?: /;
const IN_FUNCTION = /^(.+?): [Ii]n function [`'‘](.*)['’]:$/;
const SYMBOL =
  /^(.*?): (?:error: )?(undefined reference to(?: symbol)?|multiple definition of) [`'‘](.*?)['’](?:; (.*))?$/;
const OBJECT = /^.+?\.(?:o|obj)\)?(?=:|$)/;
/** Lines that go with another, or count what went before. */
const REMARK =
  /previous definition here$|more undefined references to |the vtable symbol may|^NOTE: |^final link failed(?!: No space)|^failed to set dynamic section|^use the --help option|DSO missing|^symbol\(s\) not found|^\d+ duplicate symbol/;
const NOT_AN_ERROR = /^(?:skipping incompatible|attempt to open|mode |link errors found)/;

/** ld.bfd and gold. */
export function gnuLinker({ paths, report }: FormatContext): Format {
  let scope: { object: string; caller: string } | undefined;

  function mention(where: string, symbol: string, detail: string): SymbolMention {
    const named = OBJECT.exec(where)?.[0];
    const location = paths.parse(where.slice(named === undefined ? 0 : named.length + 1).replace(/:\([^()]*\)$/, ''));
    const caller = /:function (.+)$/.exec(where)?.[1] ?? (named === undefined ? scope?.caller : undefined);
    // The source's name says more than that of a temporary object.
    const source = /^([^:]+):\(/.exec(where)?.[1] ?? '';
    const object = named ?? (looksLikeFile(source) && !scope?.object.includes(source) ? source : scope?.object);
    return { symbol, location, object, caller, detail };
  }

  function open(line: string): Block | undefined {
    const program = PROGRAM.exec(line)?.[0] ?? '';
    const text = line.slice(program.length).replace(/^error: /, '');
    const [, object, caller = ''] = IN_FUNCTION.exec(text) ?? [];
    if (object !== undefined && OBJECT.test(object)) {
      scope = { object, caller };
      return ONE_LINE;
    }
    const [, where, problem = '', symbol = '', first] = SYMBOL.exec(text) ?? [];
    if (where !== undefined && !/^\s|^-- /.test(where)) {
      const found = mention(where, symbol, line);
      report(
        problem.startsWith('undefined')
          ? undefinedSymbol(found)
          : duplicateSymbol(found, OBJECT.exec(first ?? '')?.[0]),
      );
      return ONE_LINE;
    }
    if (program === '') return undefined;
    if (REMARK.test(text) || NOT_AN_ERROR.test(text)) return ONE_LINE;
    const warning = /(?:^|: )warning: /.test(text);
    const message = text.replace(/^(?:warning|fatal error): /, '');
    const location = paths.parse(text.slice(0, Math.max(0, text.indexOf(': '))));
    report({ severity: warning ? 'warning' : 'error', tool: 'linker', message, location });
    return ONE_LINE;
  }

  return {
    hint: /ld(?:\.bfd|\.gold)?(?:\.exe)?: |undefined reference to|multiple definition of|n function `/,
    needsColon: true,
    open,
  };
}
