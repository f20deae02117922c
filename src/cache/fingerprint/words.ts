const POSIX_WORD = /(?:[^\s"'\\]|\\.|"(?:[^"\\]|\\.)*"|'[^']*')+/gs;
const POSIX_QUOTING = /\\(.)|"((?:[^"\\]|\\.)*)"|'([^']*)'/gs;
const WINDOWS_WORD = /(?:\\[\\"]|[^\s"]|"(?:\\[\\"]|[^"])*")+/g;

/** The words of a command line or a response file. */
export function splitWords(text: string, style: 'posix' | 'windows'): string[] {
  if (style === 'windows') {
    return (text.match(WINDOWS_WORD) ?? []).map((word) =>
      word.replace(
        /(\\*)"/g,
        (_, slashes: string) => '\\'.repeat(slashes.length >> 1) + (slashes.length % 2 ? '"' : ''),
      ),
    );
  }
  return (text.match(POSIX_WORD) ?? []).map((word) =>
    word.replace(POSIX_QUOTING, (_, escaped?: string, double?: string, single?: string) => {
      return escaped ?? single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? '';
    }),
  );
}
