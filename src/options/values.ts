import { didYouMean, quoteAll } from '../base/suggest.js';

/** Completes 'The input "x" ...'. */
export class InputError extends Error {}

export interface Shard {
  index: number;
  count: number;
}

/** How many commands or tests run at once. */
export type Jobs = number | 'auto';

export const SYSTEMS = ['Linux', 'Windows', 'Darwin'] as const;
export type System = (typeof SYSTEMS)[number];

/** GitHub's limit on the jobs of one matrix. */
export const MAX_JOBS = 256;

/** Reads one of `choices`, in any letter case. */
export function oneOf<const T extends string>(choices: readonly T[]): (text: string) => T {
  return (text) => {
    const choice = choices.find((word) => word.toLowerCase() === text.toLowerCase());
    if (choice !== undefined) return choice;
    throw new InputError(`does not take "${text}".${didYouMean(text, choices)} It takes ${quoteAll(choices)}.`);
  };
}

/** Splits at white space and commas, but not inside a glob's `{a,b}` or double quotes. */
export function splitList(text: string): string[] {
  const items = text.match(/(?:"[^"]*"|\{[^{}\s]*\}|[^\s,])+/g) ?? [];
  return items.map((item) => item.replace(/^"(.*)"$/, '$1'));
}

/** Splits at white space. Quotes group and are dropped; every other character, a backslash too, stands for itself. */
export function splitArguments(text: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  for (const { 0: piece, index } of text.matchAll(/"[^"]*"|'[^']*'|["']|[ \t\r\n]+|[^"' \t\r\n]+/g)) {
    if (piece === '"' || piece === "'") {
      throw new InputError(
        `has a ${piece} at character ${index + 1} that is never closed. To pass a quote on, put it inside the other kind.`,
      );
    }
    if (/^[ \t\r\n]/.test(piece)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else {
      word = (word ?? '') + (/^["']/.test(piece) ? piece.slice(1, -1) : piece);
    }
  }
  return word === undefined ? words : [...words, word];
}

export function readShard(text: string): Shard | undefined {
  if (text === '') return undefined;
  const [, index = 0, count = 0] = /^(\d{1,6})\s*\/\s*(\d{1,6})$/.exec(text)?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InputError(`does not take "${text}". It takes a part and a total, from "1/4" to "4/4" for four shards.`);
}

export function readShardCount(text: string): number {
  const count = /^\d+$/.test(text) ? Number(text) : 0;
  if (count >= 1 && count <= MAX_JOBS) return count;
  throw new InputError(`does not take "${text}". It takes a whole number from 1 to ${MAX_JOBS}.`);
}

export function readJobs(text: string): Jobs | undefined {
  if (text === '') return undefined;
  if (text.toLowerCase() === 'auto') return 'auto';
  if (/^\d{1,6}$/.test(text) && Number(text) > 0) return Number(text);
  throw new InputError(`does not take "${text}". It takes "auto", or a whole number of 1 or more.`);
}

/** Also takes `v4.4.3` and `4.4.x`, as other actions do, and release candidates such as `4.5.0-rc1`. */
export function readRelease(text: string): string | undefined {
  if (text === '') return undefined;
  const release = text.toLowerCase().replace(/^v(?=\d)|(?<=\d)(\.[x*])+$/g, '');
  if (/^(auto|latest|\d{1,4}\.\d{1,4}(\.\d{1,4}(-rc\d{1,2})?)?)$/.test(release)) return release;
  const hint = /^\d+$/.test(text)
    ? ` YAML reads ${text}.0 as ${text}: put the version in quotes.`
    : didYouMean(text, ['latest', 'auto']);
  throw new InputError(
    `does not take "${text}".${hint} ` +
      'It takes a release such as "1.2.3", a series such as "1.2", "latest" or "auto".',
  );
}

export function readMirror(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !/[?#]/.test(text)) return url.href.replace(/\/+$/, '');
  const shown = text.replace(/[^/]*@/, '***@').replace(/\?.*/s, '?***');
  throw new InputError(`does not take "${shown}". It takes an address such as "https://mirror.example.com/github".`);
}

export function readRunners(text: string): Map<System, string> {
  const runners = new Map<System, string>();
  const form = `It takes pairs such as "Linux=ubuntu-latest", for the systems ${quoteAll(SYSTEMS)}.`;
  const pairs = splitList(text);
  for (const pair of pairs.length > 0 ? pairs : [text]) {
    const [, name, label] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
    if (name === undefined || label === undefined) throw new InputError(`does not take "${pair}". ${form}`);
    const system = oneOf(SYSTEMS)(name);
    if (runners.has(system)) throw new InputError(`names "${system}" twice. It takes one label for each system.`);
    runners.set(system, label);
  }
  return runners;
}
