import type { Block, FormatContext, Format } from '../reader.js';
import { duplicateSymbol, undefinedSymbol } from './symbols.js';

/** Mach-O puts an underscore before the names of C. */
const plain = (symbol: string): string => symbol.replace(/^_(?=\w+$)/, '');

/** The lists of symbols from Apple's linkers, old and new. */
export function appleLinker({ report }: FormatContext): Format {
  function undefinedSymbols(): Block {
    let pending: { symbol: string; detail: string } | undefined;
    const close = (): void => {
      if (pending) report(undefinedSymbol(pending));
      pending = undefined;
    };
    function follow(line: string): boolean {
      if (!line.startsWith('  ')) return false;
      const symbol = /^ {2,4}"?(\S.*?)"?, referenced from:$/.exec(line)?.[1];
      const at = line.lastIndexOf(' in ');
      if (symbol !== undefined) {
        close();
        pending = { symbol: plain(symbol), detail: line };
      } else if (pending && at > 0) {
        const [caller, object] = [plain(line.slice(0, at).trim()), line.slice(at + ' in '.length)];
        report(undefinedSymbol({ symbol: pending.symbol, caller, object, detail: `${pending.detail}\n${line}` }));
        pending = undefined;
      }
      return true;
    }
    return { follow, close };
  }

  function duplicate(heading: string, symbol: string): Block {
    const objects: string[] = [];
    return {
      follow(line) {
        if (line.startsWith('    ') && objects.length < 2) objects.push(line.trim());
        return line.startsWith('    ');
      },
      close() {
        const detail = [heading, ...objects].join('\n    ');
        report(duplicateSymbol({ symbol: plain(symbol), object: objects[1], detail }, objects[0]));
      },
    };
  }

  function open(line: string): Block | undefined {
    if (/^(?:ld: )?Undefined symbols(?: for architecture \w+)?:$/.test(line)) return undefinedSymbols();
    const symbol = /^duplicate symbol '?(.*?)'? in:$/.exec(line)?.[1];
    return symbol === undefined ? undefined : duplicate(line, symbol);
  }
  return { hint: /Undefined symbols|duplicate symbol /, open };
}
