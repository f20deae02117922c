import type { RefusalKind } from './miss.js';

/** A header that a file may look for. Conditions are ignored, so there are more of these than the compiler follows. */
export interface Include {
  name: string;
  /** Whether the search starts in the includer's folder. */
  quoted: boolean;
  /** Whether the search may go on past a header in the includer's folder. */
  searchesOn: boolean;
}

export interface SourceScan {
  includes: Include[];
  /** The macros in `#include MACRO`. */
  includedMacros: string[];
  /** The macros in `__has_include(MACRO)`. */
  probedMacros: string[];
  /** Whether a macro has `__has_include("x")`, which looks beside the file that uses the macro. */
  definesProbe?: boolean;
  /** Those in `#pragma comment(lib, ...)`. */
  libraries: string[];
  /** What it uses that no list of dependencies shows. */
  hazard?: RefusalKind;
}

export const TIME_MACRO = /\b__(T?DATE|T?TIME|TIMESTAMP)__\b/;
/** wxWidgets defines these for all its users. They count only where they are used. */
const WIDE_TIME_MACRO = /#\s*(define|ifndef)\s+__T(DATE|TIME)__\b.*/g;
/** `.incbin` and `.include` of the assembler, and MSVC's type libraries. */
export const UNLISTED_INPUT =
  /\.incbin\b|\.include[\s\\]+"|#\s*(import|using)\s*[<"](\w+id:|[^>"]*\.(tlb|dll|olb|ocx|exe))/i;

const GAP = String.raw`(?:[ \t]|/\*(?:[^*]|\*(?!/))*\*/)*`;
const DIRECTIVE = new RegExp(
  String.raw`(?:#|%:|\?\?=)${GAP}(include_next|include|import|embed|if|elif|define)\b${GAP}(?=(.*))`,
  'g',
);
const OPERAND = /^(?:<([^>]+)>|"([^"]+)"|(\w+))/;
/** `__has_include(<x>)`, under that name or a macro's. */
const HEADER_ARGUMENT = /\(\s*(?:<([^<>]+)>|"([^"]+)")\s*[)\w]/g;
const COMPUTED_PROBE = /has_(?:include|embed)\w*\s*\(\s*(?:(\w+)|(#|<[^>]*>))/gi;
/** The body of a macro that stands for a header. */
const HEADER_LITERAL = /^(?:<([\w./+-]+)>|"([\w./+ -]+\.(?:h\w*|i\w*|def|[ct]\w*))")/i;
const LINKS_LIBRARY = /#\s*pragma\s+comment\s*\(\s*lib\s*,\s*"([^"]+)"/g;
const LITERAL_OR_COMMENT = /(R"([^\s()\\]*)\([^]*?\)\2"|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)')|\/\/.*|\/\*[^]*?\*\//g;

function textOfSource(bytes: Buffer): string {
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  return bytes.toString(isUtf16 ? 'utf16le' : 'utf8').replace(/\\[ \t]*\r?\n/g, '');
}

/** A piece of a string keeps all of the string in memory. */
function copied(text: string): string {
  return Buffer.from(text).toString();
}

function includeOf(angled: string | undefined, quoted: string | undefined, searchesOn: boolean): Include {
  return { name: copied(angled ?? quoted ?? '').replaceAll('\\', '/'), quoted: angled === undefined, searchesOn };
}

/** The header that a macro with this body names, if it plainly names one. */
export function headerNamedBy(body: string): Include | undefined {
  const match = HEADER_LITERAL.exec(body);
  return match ? includeOf(match[1], match[2], true) : undefined;
}

/** The bodies of all definitions of a macro. */
export function definitionsOf(macro: string, bytes: Buffer): string[] {
  const definition = new RegExp(String.raw`#[ \t]*define[ \t]+${macro}\b[ \t]*(.*)`, 'g');
  return [...textOfSource(bytes).matchAll(definition)].map(([, body = '']) => body);
}

function scanProbes(line: string, isDefinition: boolean, scan: SourceScan): void {
  const isProbe = /has_(include|embed)/i.test(line);
  for (const [, angled, quoted] of line.matchAll(HEADER_ARGUMENT)) {
    if (isProbe || !isDefinition || headerNamedBy(angled ? `<${angled}>` : `"${quoted ?? ''}"`))
      scan.includes.push(includeOf(angled, quoted, true));
  }
  const literal = isDefinition && headerNamedBy(line.replace(/^\w+\s+/, ''));
  if (literal) scan.includes.push(literal);
  if (!isProbe) return;
  if (isDefinition && line.includes('"')) scan.definesProbe = true;

  const parameters: string[] = (isDefinition && /^\w+\(([^)]*)\)/.exec(line)?.[1]?.match(/\w+/g)) || [];
  for (const [, macro, built = ''] of line.matchAll(COMPUTED_PROBE)) {
    if (macro !== undefined && macro !== '__VA_ARGS__' && !parameters.includes(macro))
      scan.probedMacros.push(copied(macro));
    if (built === '#' || built.match(/\w+/g)?.some((word) => parameters.includes(word))) scan.hazard = 'unlisted-input';
  }
}

function hazardIn(text: string): RefusalKind | undefined {
  if (!TIME_MACRO.test(text) && !UNLISTED_INPUT.test(text)) return undefined;
  if (TIME_MACRO.test(text.replace(LITERAL_OR_COMMENT, ' ').replace(WIDE_TIME_MACRO, ''))) return 'time';
  return UNLISTED_INPUT.test(text.replace(LITERAL_OR_COMMENT, '$1')) ? 'unlisted-input' : undefined;
}

export function scanSource(bytes: Buffer): SourceScan {
  const text = textOfSource(bytes);
  const libraries = Array.from(text.matchAll(LINKS_LIBRARY), ([, name = '']) => copied(name));
  const scan: SourceScan = { includes: [], includedMacros: [], probedMacros: [], libraries, hazard: hazardIn(text) };
  for (const [, directive = '', rest = ''] of text.matchAll(DIRECTIVE)) {
    if (directive === 'define' || directive.endsWith('if')) {
      if (/[<"]|has_/i.test(rest)) scanProbes(rest, directive === 'define', scan);
      continue;
    }
    const [operand, angled, quoted, macro] = OPERAND.exec(rest) ?? [];
    if (macro !== undefined) scan.includedMacros.push(copied(macro));
    else if (operand) scan.includes.push(includeOf(angled, quoted, directive === 'include_next'));
  }
  return scan;
}
