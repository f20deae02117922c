import type { Place } from '../base/diagnostic.js';

const MAX_FILES = 10_000;
const MAX_DEPTH = 200;

/**
 * Who included each header. Compilers print a chain once, and afterwards leave out all or part of it, so the links are
 * remembered.
 */
export class Includes {
  private readonly includers = new Map<string, Place>();
  /** Printed, and still waiting for the file that it leads to. Innermost first. */
  private chain: Place[] = [];

  /** GCC goes on outwards with `from`, and Clang inwards with a new `In file included from`. */
  add(place: Place, direction: 'outwards' | 'inwards'): void {
    if (this.chain.length >= MAX_DEPTH) return;
    if (direction === 'outwards') this.chain.push(place);
    else this.chain.unshift(place);
  }

  /** The printed chain, if there is one, ends at `file`. */
  arrive(file: string): void {
    if (this.chain.length === 0) return;
    if (this.includers.size >= MAX_FILES) this.includers.clear();
    let included = file;
    for (const place of this.chain) {
      if (place.file !== included) this.includers.set(included, place);
      included = place.file;
    }
    this.chain = [];
  }

  /** The `#include` lines that lead to `file`, innermost first. */
  leadingTo(file: string): Place[] {
    const chain: Place[] = [];
    for (let at = this.includers.get(file); at && !chain.includes(at); at = this.includers.get(at.file)) chain.push(at);
    return chain;
  }

  forget(): void {
    if (this.includers.size > 0) this.includers.clear();
  }
}
