import type { Located, Variables } from '../model.js';

type Entry = Located<string>;

/** Variables that are expanded only when they are read. Holding them all for every preset would be quadratic. */
export class VariablesView implements Variables {
  constructor(
    readonly get: (name: string) => Entry | undefined,
    private readonly names: () => Set<string>,
    private readonly all: () => Map<string, Entry>,
  ) {}

  get size(): number {
    return this.names().size;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  forEach(visit: (value: Entry, name: string, map: Variables) => void): void {
    for (const [name, value] of this) visit(value, name, this);
  }

  entries(): MapIterator<[string, Entry]> {
    return this.all().entries();
  }

  keys(): MapIterator<string> {
    return this.names().keys();
  }

  values(): MapIterator<Entry> {
    return this.all().values();
  }

  [Symbol.iterator](): MapIterator<[string, Entry]> {
    return this.entries();
  }
}
