import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { INPUTS, readOptions } from '../../src/options.js';
import { splitArguments } from '../../src/options/values.js';

const WORKSPACE = path.resolve('/work');
const read = (inputs) => readOptions((name) => inputs[name], WORKSPACE);

describe('inputs', () => {
  test('absent and empty ones give the defaults', () => {
    const { options, errors } = read({});
    expect(errors).toEqual([]);
    expect(options).toMatchObject({ mode: 'run', sourceDir: WORKSPACE, preset: undefined, skip: [], shards: 1 });
    expect(options).toMatchObject({ cache: 'auto', ccache: false, annotations: 'all', summary: 'true', msvc: 'auto' });
    expect([...options.runners.keys()]).toEqual(['Linux', 'Windows', 'Darwin']);
    expect(read(Object.fromEntries(Object.keys(INPUTS).map((name) => [name, ' \n']))).options).toEqual(options);
  });

  test('words come in any case, and lists with any separator', () => {
    const { options } = read({
      mode: 'Matrix',
      ccache: 'TRUE',
      skip: 'Test,\r\n package',
      runners: 'linux=Big, DARWIN=m=1',
      include: 'gcc-{debug,release},"a b" c',
      shard: '2/4',
      parallel: 'AUTO',
      'cmake-version': 'v4.4.x',
      'cache-dir': 'store',
    });
    expect(options).toMatchObject({
      mode: 'matrix',
      ccache: true,
      skip: ['test', 'package'],
      include: ['gcc-{debug,release}', 'a b', 'c'],
      shard: { index: 2, count: 4 },
      parallel: 'auto',
      cmakeVersion: '4.4',
      cacheDir: path.join(WORKSPACE, 'store'),
    });
    expect(Object.fromEntries(options.runners)).toEqual({ Linux: 'Big', Darwin: 'm=1' });
  });

  test('a path may start in the home folder', () => {
    expect(read({ 'cache-dir': '~/store', 'source-dir': '~x' }).options).toMatchObject({
      cacheDir: path.join(homedir(), 'store'),
      sourceDir: path.join(WORKSPACE, '~x'),
    });
  });

  test.each([
    ['skip', 'tset', /"tset"\. Did you mean "test"\? It takes "configure", "build", "test", "package"/],
    ['cache', 'readonly', /Did you mean "read-only"/],
    ['ccache', 'yes', /"yes".*"false", "true"/],
    ['shard', '0/4', /"0\/4".*"1\/4"/],
    ['shard', '5/4', /"5\/4"/],
    ['shard', '2', /"2"/],
    ['parallel', '0', /"auto", or a whole number/],
    ['cmake-version', 'lastest', /Did you mean "latest"/],
    ['cmake-version', '4', /YAML reads 4\.0 as 4/],
    ['ninja-version', '../1.13', /a series such as/],
    ['tool-mirror', 'ftp://me:hush@example.com', /"ftp:\/\/\*\*\*@example\.com"/],
    ['shards', '1.5', /whole number/],
    ['shards', '257', /1 to 256/],
    ['runners', 'macOS=macos-15', /"macOS".*"Darwin"/],
    ['runners', 'Linux', /pairs such as/],
    ['runners', ',', /pairs such as/],
    ['runners', 'Linux=a linux=b', /twice/],
    ['build-args', '-DA="x', /" at character 5 that is never closed/],
  ])('%s: %s is refused', (name, value, message) => {
    const [error, ...others] = read({ [name]: value }).errors;
    expect(others).toEqual([]);
    expect(error.message).toContain(`"${name}"`);
    expect(error.message).toMatch(message);
  });

  test('every error is named at once, and the good values still count', () => {
    const { options, errors } = read({ mode: 'x', preset: 'a', 'test-preset': 'b', summary: 'false' });
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringContaining('"mode"'),
      expect.stringContaining('"preset" and "test-preset"'),
    ]);
    expect(options.summary).toBe('false');
  });
});

describe('arguments', () => {
  test.each([
    ['-DA=D:\\a\\nine -DC=/a;/b,c\r\n-DD=$(id)*', ['-DA=D:\\a\\nine', '-DC=/a;/b,c', '-DD=$(id)*']],
    ['"-DB=C:/Program Files/X" -DE="two words"', ['-DB=C:/Program Files/X', '-DE=two words']],
    ['"C:\\dir\\" next', ['C:\\dir\\', 'next']],
    [`'-DA="x"' "it's" ""`, ['-DA="x"', "it's", '']],
    ['" a" #b', [' a', '#b']],
  ])('%s', (text, words) => {
    expect(splitArguments(text)).toEqual(words);
  });

  test('any words survive quoting', () => {
    const quote = (word) => `"${word.replaceAll('"', `"'"'"`)}"`;
    const words = fc.array(fc.string({ unit: fc.constantFrom(...'a "\'\\\n,$é') }));
    const property = fc.property(words, (all) => void expect(splitArguments(all.map(quote).join(' '))).toEqual(all));
    fc.assert(property, { seed: 1 });
  });
});

test('action.yml and docs/inputs.md match the table', () => {
  const script = path.join(import.meta.dirname, '../../scripts/reference.js');
  expect(spawnSync(process.execPath, [script, '--check'], { encoding: 'utf8' })).toMatchObject({ status: 0 });
});
