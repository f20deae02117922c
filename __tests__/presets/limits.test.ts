import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { Failure } from '../../src/base/diagnostic.js';
import { configuring, MAIN, resolve, resolveFiles, resolveIn, write } from './project.js';

const MIB = 1024 * 1024;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const overLimit = (text) => [
  { code: 'limit', message: expect.stringMatching(`limit.*${text}`), location: { line: expect.any(Number) } },
];
/** V0 has 64 characters, and each further variable twice as many. */
const doubling = (last) => ({
  V0: 'x'.repeat(64),
  ...Object.fromEntries(times(last, (n) => [`V${n + 1}`, `$env{V${n}}`.repeat(2)])),
});

describe('limits', () => {
  test('10 MiB a file', () => {
    expect(resolve('{"version": 6}'.padEnd(10 * MIB)).errors).toEqual([]);
    expect(resolve('{"version": 6}'.padEnd(10 * MIB + 1)).errors).toMatchObject(overLimit('10 MiB'));
  });

  test('200 levels of nesting', () => {
    const nested = (depth) => `{"version": 6, "vendor": {"a": ${'['.repeat(depth - 2)}${']'.repeat(depth - 2)}}}`;
    expect(resolve(nested(200)).errors).toEqual([]);
    expect(resolve(nested(201)).errors).toMatchObject(overLimit('200'));
  });

  test('1,000 included files', () => {
    const chain = (count) => {
      const files = times(count + 1, (n) => [
        n === 0 ? MAIN : `${n}.json`,
        { version: 6, include: n < count ? [`${n + 1}.json`] : [] },
      ]);
      return resolveFiles(Object.fromEntries(files)).errors;
    };
    expect(chain(1000)).toEqual([]);
    expect(chain(1001)).toMatchObject(overLimit('1,000'));
  });

  (process.platform === 'win32' ? test.skip : test)('an include is a regular file', () => {
    const dir = write({ [MAIN]: { version: 6, include: ['pipe'] } });
    spawnSync('mkfifo', [path.join(dir, 'pipe')]);
    expect(resolveIn(dir).errors).toMatchObject([{ text: '"pipe"', message: expect.stringContaining('regular file') }]);
  });

  test('1 MiB for an expanded value', () => {
    expect(resolve(configuring({ name: 'a', environment: doubling(14) })).errors).toEqual([]);
    expect(resolve(configuring({ name: 'a', environment: doubling(60) })).errors).toMatchObject(overLimit('1 MiB'));
  });

  test('64 MiB for all expansion', () => {
    const children = times(200, (n) => ({ name: `p${n}`, inherits: 'a' }));
    expect(resolve(configuring({ name: 'a', environment: doubling(13) }, ...children)).errors).toMatchObject(
      overLimit('64 MiB'),
    );
  });

  test('a bound on the variables that are read later', () => {
    const children = times(300, (n) => ({ name: `p${n}`, inherits: 'a' }));
    const { errors, configure } = resolve(configuring({ name: 'a', environment: { V: 'x'.repeat(MIB) } }, ...children));
    expect(errors).toEqual([]);
    expect(() => [...configure.values()].map(({ environment }) => [...environment])).toThrow(Failure);
    expect(() => configure.get('a').environment.get('V')).toThrow(Failure);
  });

  test('1,000 errors', () => {
    const { errors } = resolve(configuring(...times(1500, (n) => ({ name: `p${n}`, hidden: 1 }))));
    expect(errors).toHaveLength(1001);
    expect(errors.at(-1).message).toContain('limit of 1,000 errors');
  });
});

describe('large graphs, in which every preset adds variables', () => {
  const COUNT = 3000;
  const adding = (n) => ({
    name: `p${n}`,
    cacheVariables: { [`C${n}`]: '${presetName}' },
    environment: { [`E${n}`]: n === 0 ? 'x' : '$env{E0}' },
  });

  test.each([
    ['a chain', (n) => [n - 1]],
    ['stacked diamonds', (n) => (n % 3 === 0 ? [n - 1, n - 2] : [n - (n % 3)])],
  ])('%s', (_, parents) => {
    const presets = times(COUNT + 1, (n) => ({
      ...adding(n),
      inherits: n === 0 ? [] : parents(n).map((parent) => `p${parent}`),
      condition: n === 0 ? true : null,
    }));
    const { errors, configure } = resolve(configuring(...presets.reverse()));
    const last = configure.get(`p${COUNT}`);
    expect(errors).toEqual([]);
    expect([last.cacheVariables.size, last.cacheVariables.get('C1').value, last.environment.get('E7').value]).toEqual([
      COUNT + 1,
      last.name,
      'x',
    ]);
  });

  test('a chain of variables', () => {
    const environment = Object.fromEntries(times(20_000, (n) => [`E${n}`, `$env{E${n + 1}}`]));
    const { configure } = resolve(configuring({ name: 'a', environment }), { env: { E20000: 'end' } });
    expect(configure.get('a').environment.get('E0').value).toBe('end');
  });
});
