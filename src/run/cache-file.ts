export const CACHE_FILE = 'CMakeCache.txt';

export interface CacheEntry {
  type: string;
  value: string;
  /** The entry as the file has it, with its help text. */
  text: string;
}

const ENTRY = /^(?:\/\/.*\r?\n)*(?:"([^"\n]*)"|([^#/\n:=][^\n:=]*)):([^=\n]*)=(.*)\r?\n/gm;

export function parseCache(text: string): Map<string, CacheEntry> {
  const entries = [...text.matchAll(ENTRY)];
  return new Map(
    entries.map(([all, quoted, bare, type = '', value = '']) => [quoted ?? bare ?? '', { type, value, text: all }]),
  );
}

/** The file with each entry replaced by what `replace` gives for it. */
export function rewriteCache(text: string, replace: (name: string, entry: string) => string): string {
  return text.replace(ENTRY, (entry: string, quoted?: string, bare?: string) => replace(quoted ?? bare ?? '', entry));
}

/** The variable that an entry belongs to: properties are entries of their own. */
export function variableOf(name: string): string {
  return name.replace(/-(ADVANCED|MODIFIED|STRINGS)$/, '');
}
