import type { Declaration } from '../declarations.js';
import type { Span } from '../files/source.js';
import { as, member, type JsonNode } from '../json/node.js';
import { MEMORY_COST, type Budget } from '../limits.js';

/** The entries of one of a preset's maps, with `{"type", "value"}` reduced to its value. */
export function ownVariables({ node }: Declaration, key: string | undefined): [string, JsonNode][] {
  const map = key === undefined ? undefined : as('object', member(node, key));
  return map ? Array.from(map.value, ([name, value]) => [name, member(value, 'value') ?? value]) : [];
}

interface Variable {
  name: string;
  node: JsonNode;
  /** The number that stands for its name. */
  prefix: number;
  bit: 0;
  /** The schema version from which it is sure to expand. */
  safeFrom: number;
}

interface Branch {
  /** The bits above `bit` that all its variables share. */
  prefix: number;
  bit: number;
  low: VariableTree;
  high: VariableTree;
  /** The highest of its variables'. */
  safeFrom: number;
  /** The last merge and its result, as the next link of a chain repeats most of it. */
  mergedWith?: VariableTree;
  merged?: VariableTree;
}

type VariableTree = Variable | Branch;

/** An immutable map, as a Patricia tree. A child shares all that it does not change with its parents. */
export type VariableMap = VariableTree | undefined;

export class VariableMaps {
  private readonly numbers = new Map<string, number>();

  constructor(private readonly budget: Budget<Span>) {}

  of(entries: readonly [string, JsonNode][], safeFrom: (node: JsonNode) => number): VariableMap {
    const variables = entries.map(([name, node]): Variable => {
      const prefix = this.numbers.get(name) ?? this.numbers.size;
      this.numbers.set(name, prefix);
      return { name, node, prefix, bit: 0, safeFrom: safeFrom(node) };
    });
    variables.sort((a, b) => a.prefix - b.prefix);
    return build(variables, 0, variables.length);
  }

  get(map: VariableMap, name: string): JsonNode | undefined {
    const number = this.numbers.get(name);
    let tree = number === undefined ? undefined : map;
    while (tree && 'low' in tree) tree = (number ?? 0) & tree.bit ? tree.high : tree.low;
    return tree?.name === name ? tree.node : undefined;
  }

  /** If both have a name, `overriding` wins. The error is reported at `where` if the work passes the limit. */
  merge(overriding: VariableMap, base: VariableMap, where: Span): VariableMap {
    return overriding && base ? this.union(overriding, base, where) : (overriding ?? base);
  }

  private union(a: VariableTree, b: VariableTree, where: Span): VariableTree {
    if (a === b || this.budget.exhausted) return a;
    if (a.bit === b.bit && a.prefix === b.prefix) {
      if (!('low' in a && 'low' in b)) return a;
      if (a.mergedWith !== b || !a.merged) {
        a.merged = this.rebuild(a, this.union(a.low, b.low, where), this.union(a.high, b.high, where), where, b);
        a.mergedWith = b;
      }
      return a.merged;
    }
    const [outer, inner] = a.bit > b.bit ? [a, b] : [b, a];
    if (!('low' in outer) || above(inner.prefix, outer.bit) !== outer.prefix) {
      this.budget.spend(MEMORY_COST.branch, where);
      return a.prefix < b.prefix ? branch(a, b) : branch(b, a);
    }
    const into = (side: VariableTree): VariableTree =>
      outer === a ? this.union(side, b, where) : this.union(a, side, where);
    return inner.prefix & outer.bit
      ? this.rebuild(outer, outer.low, into(outer.high), where)
      : this.rebuild(outer, into(outer.low), outer.high, where);
  }

  /** Keeps a branch that would not change, so that later merges can skip it. */
  private rebuild(old: Branch, low: VariableTree, high: VariableTree, where: Span, other = old): VariableTree {
    const same =
      low === old.low && high === old.high ? old : low === other.low && high === other.high ? other : undefined;
    // A walk that changes nothing takes no memory, but a token amount bounds its time.
    this.budget.spend(same ? 4 : MEMORY_COST.branch, where);
    return same ?? branch(low, high);
  }
}

function above(number: number, bit: number): number {
  return number & -(bit << 1);
}

function firstDifference(a: VariableTree, b: VariableTree): number {
  return 1 << (31 - Math.clz32(a.prefix ^ b.prefix));
}

function branch(low: VariableTree, high: VariableTree): Branch {
  const bit = firstDifference(low, high);
  const safeFrom = Math.max(low.safeFrom, high.safeFrom);
  return { prefix: above(low.prefix, bit), bit, low, high, safeFrom, mergedWith: undefined, merged: undefined };
}

function build(sorted: readonly Variable[], start: number, end: number): VariableMap {
  const [first, last] = [sorted[start], sorted[end - 1]];
  if (!first || !last || first === last) return first;
  const bit = firstDifference(first, last);
  let middle = start;
  while (!((sorted[middle]?.prefix ?? bit) & bit)) middle++;
  return branch(build(sorted, start, middle) ?? first, build(sorted, middle, end) ?? last);
}

/** In CMake's order. With `version`, only those that are not sure to expand under it. */
export function variablesIn(map: VariableMap, version = -1): Variable[] {
  const found: Variable[] = [];
  for (const pending = [map]; pending.length > 0;) {
    const tree = pending.pop();
    if (!tree || tree.safeFrom <= version) continue;
    if ('low' in tree) pending.push(tree.high, tree.low);
    else found.push(tree);
  }
  return found.sort((a, b) => compareNames(a.name, b.name));
}

/** The order of their UTF-8 bytes, in which surrogate pairs come last. */
export function compareNames(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
