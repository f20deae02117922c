import path from 'node:path';
import { expect, test } from '@jest/globals';
import { checkBundle } from '../e2e/harness/check-bundle.js';
import { scratch } from '../e2e/harness/files.js';

const check = (files) => () => checkBundle(path.join(scratch(files), 'dist'), new Map([['index.js', 'new']]));

test('a bundle that matches the source passes', () => {
  expect(check({ 'dist/index.js': 'new' })).not.toThrow();
});

test.each([
  ['changed', { 'dist/index.js': 'old' }, 'index.js'],
  ['missing', {}, 'index.js'],
  ['left over', { 'dist/index.js': 'new', 'dist/chunk.js': '' }, 'chunk.js'],
])('a file that is %s is named, with the command to run', (_kind, files, name) => {
  expect(check(files)).toThrow(`Run "npm run bundle". These files differ: ${name}`);
});
