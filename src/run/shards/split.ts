import type { ListedTest } from './listing.js';
import { tieTests } from './ties.js';

/**
 * Deals the tests out to `count` shards. Each is in exactly one, except that a fixture's tests are in every shard
 * that needs them. Names decide, not numbers, so jobs that discover the tests in different orders still agree.
 */
export function splitTests(tests: readonly ListedTest[], count: number): ListedTest[][] {
  const byName = tests.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  const groups = tieTests(byName)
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
