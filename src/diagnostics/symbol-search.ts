/** What a linker said of a symbol, to find its line where the linker gave none. */
export interface SymbolUse {
  kind: 'reference' | 'definition';
  symbol: string;
  /** As printed: a path, or `archive(member)`. */
  object: string;
  /** The function that refers to the symbol. */
  caller?: string;
}

/** What precedes the arguments, without the scope and template arguments: `f` of `int __cdecl ns::f<int>(int)`. */
function identifierOf(symbol: string): string | undefined {
  let name = symbol.replace(/\[abi:\w+\]|\(anonymous namespace\)|@.*|^__imp_+|^__declspec\(\w+\)/g, '');
  for (let depth = 0; depth < 10 && name.includes('<'); depth++) name = name.replace(/<[^<>]*>/g, '');
  return name
    .split('(', 1)[0]
    ?.match(/[A-Za-z_]\w*/g)
    ?.at(-1);
}

/** Blanks comments and strings, and keeps the lines. */
function codeOf(source: string): string {
  const skipped = /\/\/.*|\/\*[^]*?(?:\*\/|(?![^]))|"(?:[^"\\\n]|\\.){0,2000}"|^[ \t]*#[ \t]*include.*/gm;
  return source.replace(skipped, (text) => text.replace(/[^\n]/g, ' '));
}

function mentions(code: string, symbol: string | undefined): number[] {
  const name = symbol === undefined ? undefined : identifierOf(symbol.slice(0, 1000));
  if (name === undefined) return [];
  // 32-bit Windows puts an underscore before the names of C.
  const pattern = new RegExp(`\\b${name.replace(/^_(?=[A-Za-z])/, '_?')}\\b`, 'g');
  return [...code.matchAll(pattern)].map(({ index }) => index);
}

const isDefinition = (code: string, at: number): boolean =>
  /^\w+\s*(?:\([^;{]*\{|=[^=])/.test(code.slice(at, at + 500));

/** The offset in `source` that most likely uses or defines the symbol. This reads text, and does not parse C++. */
export function findSymbol(source: string, { kind, symbol, caller }: SymbolUse): number | undefined {
  const code = codeOf(source);
  const found = mentions(code, symbol);
  let at: number | undefined;
  if (kind === 'definition') at = found.find((index) => isDefinition(code, index)) ?? found[0];
  else {
    const body = mentions(code, caller).find((index) => isDefinition(code, index));
    // Declarations come first, so without the caller the last mention is the likeliest use.
    at = (body === undefined ? undefined : found.find((index) => index > body)) ?? found.at(-1);
  }
  return at;
}
