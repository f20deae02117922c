import path from 'node:path';
import { expect, test } from '@jest/globals';
import { readRequest, UsageError } from '../../src/cli/request.js';

const CWD = path.resolve('/here');
const request = (...words) => readRequest(words, CWD);

test('a value may start with a dash, and lists add up', () => {
  const words = ['--configure-args', '-DA=1 "-DB=x y"', '--configure-args=--fresh', '--skip', 'test', '--skip=package'];
  expect(request('run', ...words, '--build-args', '-- -k 0', '--preset', 'a', '--preset', 'b').options).toMatchObject({
    args: { configure: ['-DA=1', '-DB=x y', '--fresh'], build: ['--', '-k', '0'] },
    skip: ['test', 'package'],
    preset: 'b',
  });
});

test('a switch needs no value', () => {
  expect(request('run', '--ccache', '--cache', 'false').options).toMatchObject({ ccache: true, cache: 'false' });
});

test.each([
  ['ci -j4', { preset: 'ci', parallel: 4 }],
  ['-j 4 ci -v', { preset: 'ci', parallel: 4, verbose: true }],
  ['-j ci --test-parallel', { preset: 'ci', parallel: 'auto', testParallel: 'auto' }],
  ['--parallel ci', { preset: 'ci', parallel: 'auto' }],
  ['--ccache ci --test-parallel 3', { preset: 'ci', ccache: true, testParallel: 3 }],
  ['--ccache false -- -odd', { preset: '-odd', ccache: false }],
  ['--build-args -j --parallel 2', { args: { build: ['-j'] }, parallel: 2 }],
  [
    '--fresh -DA=1 -D B=2 --rerun-failed',
    { args: { configure: ['--fresh', '-DA=1', '-DB=2'], test: ['--rerun-failed'] } },
  ],
])('run %s', (line, options) => {
  expect(request('run', ...line.split(' ')).options).toMatchObject(options);
});

test('paths start from the working folder', () => {
  expect(request('validate', '--source-dir', 'lib', '--report', 'r.json')).toMatchObject({
    options: { mode: 'validate', sourceDir: path.join(CWD, 'lib') },
    report: path.join(CWD, 'r.json'),
  });
});

test.each([
  ['', /A command must come first/],
  ['rnu', /Did you mean "run"/],
  ['constructor', /no command/],
  ['run --prest ci', /no flag --prest\. Did you mean "--preset"/],
  ['run ci --preset other', /takes one preset, but got "other", "ci"/],
  ['run ci --parallel many', /"parallel" does not take "many"/],
  ['run --preset ci --ccache ture', /Did you mean "true"/],
  ['run ci --jobs 2', /Did you mean "--parallel"/],
  ['run ci -R parser', /no flag -R\. Pass it on with --test-args '-R \.\.\.'/],
  ['run ci --target app', /Pass it on with --build-args/],
  ['run ci -- -k 0', /--build-args '-- ARGS'/],
  ['run -j0', /"parallel" does not take "0"/],
  ['run --dry-run --report r.json', /does not go together/],
  ['validate absent.json', /no file "absent\.json"/],
  ['list ci', /takes only flags/],
  ['run --preset', /--preset needs a value/],
  ['run --preset --skip test', /--preset needs a value/],
  ['run --skip tset', /Did you mean "test"/],
  ['list --shard 1/2', /"list" has no flag --shard/],
  ['list --json=no', /takes no value/],
])('"%s" is wrong usage', (line, message) => {
  const attempt = () => request(...line.split(' ').filter(Boolean));
  expect(attempt).toThrow(UsageError);
  expect(attempt).toThrow(message);
});
