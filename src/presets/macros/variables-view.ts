import type { Located, PresetVariables } from '../model.js';

type VariableValue = Located<string>;

/** Variables that are expanded only when they are read. Holding them all for every preset would be quadratic. */
export class VariablesView implements PresetVariables {
  constructor(
    readonly get: (name: string) => VariableValue | undefined,
    private readonly names: () => Set<string>,
    private readonly all: () => Map<string, VariableValue>,
  ) {}

  get size(): number {
    return this.names().size;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  forEach(visit: (value: VariableValue, name: string, map: PresetVariables) => void): void {
    for (const [name, value] of this) visit(value, name, this);
  }

  entries(): MapIterator<[string, VariableValue]> {
    return this.all().entries();
  }

  keys(): MapIterator<string> {
    return this.names().keys();
  }

  values(): MapIterator<VariableValue> {
    return this.all().values();
  }

  [Symbol.iterator](): MapIterator<[string, VariableValue]> {
    return this.entries();
  }
}
