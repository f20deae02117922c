import type { ListedTest } from './listing.js';

/**
 * Deals the tests out to `count` shards. Each is in exactly one, except that a fixture's tests are in every shard
 * that needs them. Names decide, not numbers, so jobs that discover the tests in different orders still agree.
 */
export function splitTests(tests: readonly ListedTest[], count: number): ListedTest[][] {
  const byName = tests.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  const groups = groupTests(byName)
    .map((group) => ({ ...group, weight: group.tests.filter(({ disabled }) => !disabled).length }))
    .sort((a, b) => b.weight - a.weight);

  const shards = Array.from({ length: Math.min(count, groups.length) }, () => ({
    tests: new Set<ListedTest>(),
    weight: 0,
  }));
  for (const group of groups) {
    const lightest = shards.reduce((best, shard) => (shard.weight < best.weight ? shard : best));
    lightest.weight += group.weight;
    for (const test of [...group.tests, ...group.fixtures]) lightest.tests.add(test);
  }
  return shards.map((shard) => [...shard.tests]);
}

/** Tests that must run in one shard. */
interface TestGroup {
  tests: ListedTest[];
  /** The setup and cleanup tests that they need. Other groups may need the same. */
  fixtures: Set<ListedTest>;
}

/** Groups the tests that `DEPENDS` ties together, in the order of each group's first test. */
function groupTests(tests: readonly ListedTest[]): TestGroup[] {
  const named = indexBy(tests, ({ name }) => [name]);
  const required = new Set(tests.flatMap(({ disabled, requires }) => (disabled ? [] : requires)));
  const served = (test: ListedTest): string[] => [...test.setsUp, ...test.cleansUp].filter((f) => required.has(f));
  const serving = indexBy(tests, served);
  const shared = new Set(tests.filter((test) => served(test).length > 0));

  const sets = new DisjointSets<ListedTest>();
  const needs = new Map<ListedTest, ListedTest[]>();
  /** Fixture tests that wait for an ordinary test. That runs only once, so all who need them must join it. */
  const pinned = new Set<ListedTest>();
  for (const test of tests) {
    const earlier = test.depends.flatMap(named);
    const fixtures = [...(test.disabled ? [] : test.requires), ...served(test)];
    needs.set(test, [...fixtures.flatMap(serving), ...earlier.filter((other) => shared.has(other))]);
    for (const other of earlier) {
      // CTest itself makes a cleanup wait for the users of its fixture, in whichever shard they are.
      if (shared.has(other) || (shared.has(test) && other.requires.some((f) => test.cleansUp.includes(f)))) continue;
      sets.join(test, other);
      if (shared.has(test)) pinned.add(test);
    }
  }

  const fixturesOf = new Map<ListedTest, Set<ListedTest>>();
  const reached = new Set<ListedTest>();
  // Ordinary tests come first, so that a fixture test stands alone only if none of them leads to it.
  for (const test of [...tests.filter((test) => !shared.has(test)), ...shared]) {
    if (reached.has(test)) continue;
    const fixtures = new Set(needs.get(test));
    for (const fixture of fixtures) {
      reached.add(fixture);
      if (pinned.has(fixture)) sets.join(test, fixture);
      for (const next of needs.get(fixture) ?? []) fixtures.add(next);
    }
    fixturesOf.set(test, fixtures);
  }

  const groups = new Map<ListedTest, TestGroup>();
  for (const [test, fixtures] of fixturesOf) {
    const root = sets.root(test);
    const group = groups.get(root) ?? { tests: [], fixtures: new Set() };
    groups.set(root, group);
    group.tests.push(test);
    for (const fixture of fixtures) group.fixtures.add(fixture);
  }
  return [...groups.values()];
}

function indexBy(tests: readonly ListedTest[], keysOf: (test: ListedTest) => string[]): (key: string) => ListedTest[] {
  const index = new Map<string, ListedTest[]>();
  for (const test of tests) {
    for (const key of keysOf(test)) {
      const entries = index.get(key);
      if (entries) entries.push(test);
      else index.set(key, [test]);
    }
  }
  return (key) => index.get(key) ?? [];
}

class DisjointSets<T> {
  readonly #parents = new Map<T, T>();

  root(item: T): T {
    const trail: T[] = [];
    let root = item;
    for (let parent = this.#parents.get(root); parent !== undefined; parent = this.#parents.get(root)) {
      trail.push(root);
      root = parent;
    }
    for (const step of trail) this.#parents.set(step, root);
    return root;
  }

  join(one: T, other: T): void {
    const [a, b] = [this.root(one), this.root(other)];
    if (a !== b) this.#parents.set(a, b);
  }
}
