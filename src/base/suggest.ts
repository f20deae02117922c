import { distance } from 'fastest-levenshtein';

const MAX_NAME_LENGTH = 200;

/** The choice that `word` is most likely a typo for, if any is close. */
export function nearest(word: string, choices: Iterable<string>): string | undefined {
  if (word.length > MAX_NAME_LENGTH) return undefined;
  const wanted = word.toLowerCase();
  let best: string | undefined;
  // Two swapped letters count as two edits, so words of three letters or more are allowed two.
  let bound = Math.max(Math.min(2, word.length - 1), Math.floor(word.length / 3)) + 1;
  for (const choice of choices) {
    if (Math.abs(choice.length - word.length) >= bound) continue;
    const edits = distance(wanted, choice.toLowerCase());
    if (edits < bound) [best, bound] = [choice, edits];
  }
  return best;
}

/** ` Did you mean "x"?`, to append to a sentence, or nothing. */
export function didYouMean(word: string, choices: Iterable<string>): string {
  const choice = nearest(word, choices);
  return choice === undefined ? '' : ` Did you mean "${choice}"?`;
}

/** `"a", "b", "c"`, cut short if there are many. */
export function quoteAll(names: readonly string[], max = 30): string {
  const shown = names.slice(0, max).map((name) => `"${name}"`);
  return shown.join(', ') + (names.length > max ? ` and ${names.length - max} more` : '');
}

/** `a, b or c`. */
export function inWords(items: readonly string[], conjunction: 'and' | 'or'): string {
  return [items.slice(0, -1).join(', '), ...items.slice(-1)].filter(Boolean).join(` ${conjunction} `);
}
