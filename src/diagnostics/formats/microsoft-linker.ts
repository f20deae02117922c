import { type Block, type FormatContext, type Format, ONE_LINE } from '../reader.js';
import { severityOf } from './compiler-line.js';
import { duplicateSymbol, undefinedSymbol } from './symbols.js';

const MESSAGE = /^(\S.*?) ?: (fatal error|error|warning) (LNK\d{4}): (.*)$/;
/** They count the errors that went before. */
const TOTALS = new Set(['LNK1120', 'LNK1169']);

/** Of `"int __cdecl f(int)" (?f@@YAHH@Z)`, the readable part. */
function readable(symbol: string): string {
  return /^"(.*)" \(\S+\)$/.exec(symbol)?.[1] ?? symbol;
}

export function microsoftLinker({ report }: FormatContext): Format {
  function open(indented: string): Block | undefined {
    const detail = indented.trim();
    const [, object, word = '', code = '', message = ''] = MESSAGE.exec(detail) ?? [];
    if (object === undefined) return undefined;
    const [missing, caller] =
      /^unresolved external symbol (.*)/.exec(message)?.[1]?.split(' referenced in function ') ?? [];
    const [twice = '', first] = message.split(' already defined in ');
    if (missing !== undefined) {
      report(undefinedSymbol({ symbol: readable(missing), caller: caller && readable(caller), object, code, detail }));
    } else if (code === 'LNK2005') {
      report(duplicateSymbol({ symbol: readable(twice), object, code, detail }, first));
    } else if (!TOTALS.has(code)) {
      report({ severity: severityOf(word), tool: 'linker', message, code, detail });
    }
    return ONE_LINE;
  }
  return { hint: / LNK\d/, needsColon: true, open };
}
