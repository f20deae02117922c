import type { Location } from '../../base/diagnostic.js';
import { BoundedText } from '../clip.js';
import type { Paths } from '../paths.js';
import type { Block, FormatContext, Format } from '../reader.js';
import { severityOf } from './compiler-line.js';
import { duplicateSymbol, undefinedSymbol } from './symbols.js';

const MESSAGE =
  /^(?:(?:[A-Za-z]:)?[^:]*[\\/])?(?:ld\.lld|ld64\.lld|lld-link|lld|wasm-ld|mold)(?:-\d+)?(?:\.exe)? ?: (error|fatal|warning) ?: (.*)$/;
const MAX_SITES = 2;

interface Site {
  location?: Location;
  object?: string;
  caller?: string;
}

/** Reads `a.c:4 (/src/a.c:4)`, `a.o:(main)`, or `a.o:(main) in archive liba.a`. */
function readSite(text: string, site: Site, paths: Paths): void {
  const object = /^(.+?\.(?:o|obj)\)?)(?::\((.*)\)(?: in archive .*)?)?$/.exec(text);
  if (object) [, site.object, site.caller] = object;
  else site.location = paths.parse(text.endsWith(')') ? text.slice(text.indexOf(' (') + 2, -1) : text);
}

/** lld in all its guises. */
export function llvmLinker({ paths, report }: FormatContext): Format {
  function open(line: string): Block | undefined {
    const [, word, message = ''] = MESSAGE.exec(line) ?? [];
    if (word === undefined) return undefined;
    const lines = new BoundedText(line);
    const sites: Site[] = [];
    let site: Site = {};
    return {
      follow(indented) {
        // MSBuild indents the lines that are not errors themselves.
        const next = indented.trimStart();
        if (!next.startsWith('>>> ')) return false;
        lines.add(next);
        const [, start, text = ''] = /^>>> +(referenced by |defined (?:at|in) )?(.*)$/.exec(next) ?? [];
        if (start !== undefined) site = {};
        if (start !== undefined && sites.length < MAX_SITES) sites.push(site);
        if (start !== undefined || next.startsWith('>>>  ')) readSite(text, site, paths);
        return true;
      },
      close() {
        const detail = lines.toString();
        const [, problem, symbol = ''] =
          /^(undefined|duplicate) (?:hidden |protected )?symbol: (.*)$/.exec(message) ?? [];
        const severity = severityOf(word);
        if (problem === undefined || severity === 'warning') {
          if (!message.startsWith('too many errors')) report({ severity, tool: 'linker', message, detail });
        } else if (problem === 'undefined') report(undefinedSymbol({ symbol, detail, ...sites[0] }));
        else report(duplicateSymbol({ symbol, detail, ...sites[1] }, sites[0]?.object));
      },
    };
  }
  return { hint: /lld|wasm-ld|mold: /, needsColon: true, open };
}
