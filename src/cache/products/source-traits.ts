import { readFileSync } from 'node:fs';
import { ifPresent } from '../files/listing.js';
import type { UnfitKind } from '../model.js';

/** What a source or header does that a compiler's list of dependencies does not show. */
export interface Traits {
  /** Headers whose mere presence it asks about. `*` stands for one that a macro names. */
  probes: string[];
  unfit?: UnfitKind;
}

export const ANY_HEADER = '*';
export const TIME_MACRO = /\b__(DATE|TIME|TIMESTAMP)__\b/;

const CONDITION_OR_MACRO = /^[ \t]*#[ \t]*(?:if|elif|define)\b(?:.*\\\r?\n)*.*/gm;
/** `__has_include(<x>)`, under that name or any macro's. */
const HEADER_ARGUMENT = /\(\s*(?:<([^<>\s]+)>|"([^"\s]+)")\s*\)/g;
const COMPUTED_PROBE = /has_include\w*\s*\(\s*(\w+)/gi;
const STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g;
const UNFIT: [UnfitKind, RegExp][] = [
  ['time', TIME_MACRO],
  ['unlisted-input', /\.incbin\b|\.include\s+\\?"|#\s*(import|using)\s*[<"](\w+id:|[^>"]*\.(tlb|dll|olb|ocx|exe))/i],
];

function probesIn(directive: string): string[] {
  const named = [...directive.matchAll(HEADER_ARGUMENT)].map(([, angled, quoted]) => angled ?? quoted ?? '');
  const parameters = /define\s+\w+\(([^)]*)\)/.exec(directive)?.[1]?.split(/\W+/) ?? [];
  const computed = [...directive.matchAll(COMPUTED_PROBE)].some(
    ([, name = '']) => name !== '__VA_ARGS__' && !parameters.includes(name),
  );
  return computed ? [...named, ANY_HEADER] : named;
}

export function readTraits(file: string, holdsSecret: (bytes: Buffer) => boolean): Traits {
  const bytes = ifPresent(() => readFileSync(file)) ?? Buffer.alloc(0);
  const text = bytes.toString('latin1');
  const suspects = UNFIT.filter(([, pattern]) => pattern.test(text));
  const code = suspects.length > 0 ? text.replace(STRING_OR_COMMENT, '$1') : '';
  const directives = (text.match(CONDITION_OR_MACRO) ?? []).filter((line) => /[<"]|has_include/i.test(line));
  return {
    probes: [...new Set(directives.flatMap(probesIn))].map((name) => Buffer.from(name, 'latin1').toString()),
    unfit: holdsSecret(bytes) ? 'secret' : suspects.find(([, pattern]) => pattern.test(code))?.[0],
  };
}
