import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { needsNewBase } from '../../src/cache/archive/layers.js';

/** Each commit compiles one unit again. Sizes are in units. */
function simulate(units, edited) {
  let [layer, earlierLayers] = [new Set(), 0];
  return edited.map((unit) => {
    const download = units + layer.size;
    const isBase = needsNewBase({ base: units, layer: layer.add(unit).size, earlierLayers });
    [layer, earlierLayers] = isBase ? [new Set(), 0] : [layer, earlierLayers + layer.size];
    return { upload: isBase ? units : layer.size, download };
  });
}

test('100 commits to one of 3,000 units each upload under 5% of the base, on average', () => {
  const jobs = simulate(3000, [...Array(100).keys()]);
  expect(jobs.reduce((sum, { upload }) => sum + upload, 0) / 100 / 3000).toBeCloseTo(0.0205, 3);
});

test('no job downloads more than the base and a third', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 50 }),
    fc.array(fc.nat(), { minLength: 1, size: 'large' }),
    (units, edited) => {
      const jobs = simulate(
        units,
        edited.map((unit) => unit % units),
      );
      expect(Math.max(...jobs.map(({ download }) => download))).toBeLessThanOrEqual((units * 4) / 3);
    },
  );
  fc.assert(property, { seed: 1 });
});
