import type { Location } from '../base/diagnostic.js';

const MAX_FILES = 10_000;
const MAX_DEPTH = 200;

/**
 * Who included each header. Compilers print a chain once, and afterwards leave out all or part of it, so the links are
 * remembered.
 */
export class Includes {
  private readonly includers = new Map<string, Location>();
  /** Printed, and still waiting for the file that it leads to. Innermost first. */
  private chain: Location[] = [];

  /** GCC goes on outwards with `from`, and Clang inwards with a new `In file included from`. */
  add(location: Location, direction: 'outwards' | 'inwards'): void {
    if (this.chain.length >= MAX_DEPTH) return;
    if (direction === 'outwards') this.chain.push(location);
    else this.chain.unshift(location);
  }

  /** The printed chain, if there is one, ends at `file`. */
  arrive(file: string): void {
    if (this.chain.length === 0) return;
    if (this.includers.size >= MAX_FILES) this.includers.clear();
    let included = file;
    for (const location of this.chain) {
      if (location.file !== included) this.includers.set(included, location);
      included = location.file;
    }
    this.chain = [];
  }

  /** The `#include` lines that lead to `file`, innermost first. */
  leadingTo(file: string): Location[] {
    const chain: Location[] = [];
    for (let at = this.includers.get(file); at && !chain.includes(at); at = this.includers.get(at.file)) chain.push(at);
    return chain;
  }

  forget(): void {
    if (this.includers.size > 0) this.includers.clear();
  }
}
