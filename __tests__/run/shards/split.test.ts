import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { splitTests } from '../../../src/run/shards/split.js';

const listed = (tests) =>
  Object.entries(tests).map(([name, fields], at) => ({
    ...{ number: at + 1, name, disabled: false, depends: [], requires: [], setsUp: [], cleansUp: [] },
    ...fields,
  }));
const names = (shards) =>
  shards.map((shard) =>
    shard
      .map(({ name }) => name)
      .sort()
      .join(' '),
  );

test('deals tests out evenly, whatever order they were discovered in', () => {
  const tests = listed({ a: {}, b: {}, c: {}, d: {}, e: {} });
  expect(names(splitTests(tests, 2))).toEqual(['a c e', 'b d']);
  expect(names(splitTests(tests.toReversed(), 2))).toEqual(['a c e', 'b d']);
});

test('a disabled test counts for nothing in the balance', () => {
  expect(names(splitTests(listed({ a: {}, b: { disabled: true }, c: {} }), 2))).toEqual(['a b', 'c']);
});

test('a fixture goes to the shards that need it, and does not tie its users together', () => {
  const user = { requires: ['db'], depends: ['up'] };
  const down = { cleansUp: ['db'], depends: ['a', 'b', 'up'] };
  const tests = listed({ up: { setsUp: ['db'] }, a: user, b: user, c: {}, down });
  expect(names(splitTests(tests, 3))).toEqual(['a down up', 'b down up', 'c']);
});

test('a setup that waits for an ordinary test keeps all its users with that test', () => {
  const user = { requires: ['db'], depends: ['up'] };
  const tests = listed({ prepare: {}, up: { setsUp: ['db'], depends: ['prepare'] }, a: user, b: user, c: {} });
  expect(names(splitTests(tests, 2))).toEqual(['a b prepare up', 'c']);
});

test('splits a chain of 30,000 tests without running out of stack', () => {
  const chain = Array.from({ length: 30_000 }, (_, at) => [`t${at}`, { depends: [`t${at + 1}`] }]);
  const shards = splitTests(listed({ ...Object.fromEntries(chain), alone: {} }), 2);
  expect(shards.map(({ length }) => length)).toEqual([30_000, 1]);
});

test('in any graph, ordinary tests run once and every test runs with what it waits for', () => {
  const NAMES = [...'abcdefghij'];
  const some = (choices) => fc.subarray(choices, { maxLength: 1 });
  const fields = fc.record({ depends: some(NAMES), requires: some(['x', 'y']), setsUp: some(['x', 'y', 'z']) });
  const graph = fc.dictionary(fc.constantFrom(...NAMES), fields);
  const property = fc.property(graph, fc.integer({ min: 1, max: 5 }), (fieldsByName, count) => {
    const tests = listed(fieldsByName);
    const shards = splitTests(tests, count);
    for (const one of tests) {
      const homes = shards.filter((shard) => shard.includes(one));
      const isFixture = tests.some(({ requires }) => requires.some((fixture) => one.setsUp.includes(fixture)));
      expect(isFixture ? Math.min(homes.length, 1) : homes.length).toBe(1);
      const awaited = tests.filter(
        ({ name, setsUp }) => one.depends.includes(name) || setsUp.some((fixture) => one.requires.includes(fixture)),
      );
      for (const home of homes) expect(home).toEqual(expect.arrayContaining(awaited));
    }
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});
