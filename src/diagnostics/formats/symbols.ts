// The two errors that every linker has, in the same words whichever it is.
import type { Location } from '../../base/diagnostic.js';
import type { Finding } from '../reader.js';
import type { SymbolUse } from '../symbol-search.js';

export interface SymbolMention {
  symbol: string;
  object?: string;
  caller?: string;
  location?: Location;
  code?: string;
  detail: string;
}

function finding(kind: SymbolUse['kind'], message: string, mention: SymbolMention): Finding {
  const { symbol, object, caller, location, code, detail } = mention;
  const use = object === undefined ? undefined : { kind, symbol, object, caller };
  return { severity: 'error', tool: 'linker', message, code, location, detail, use, key: `${kind} ${symbol}` };
}

export function undefinedSymbol(mention: SymbolMention): Finding {
  const advice = mention.symbol.startsWith('vtable for ')
    ? 'Define every virtual function of the class that is not pure, and link the file that does.'
    : 'Add the source file that defines it to the target, or link the library that has it.';
  return finding('reference', `undefined reference to '${mention.symbol}'. ${advice}`, mention);
}

export function duplicateSymbol(mention: SymbolMention, first: string | undefined): Finding {
  const other = first === undefined ? '' : `, first defined in ${first}`;
  const message = `multiple definition of '${mention.symbol}'${other}. Keep one, or make it inline or static.`;
  return finding('definition', message, mention);
}
