import path from 'node:path';
import { expect, test } from '@jest/globals';
import { findRoot } from '../../src/modes/root.js';
import { scratch } from '../e2e/harness/files.js';

const SUBMODULE = {
  'w/.git/HEAD': '',
  'w/.gitmodules': '[submodule "x"]\n\tpath = libs/x\n',
  'w/libs/x/.git': 'gitdir: x',
};

test.each([
  ['the workspace', { 'w/.git/HEAD': '' }, 'w/lib', 'w'],
  ['a checkout in a subfolder', { 'w/sub/.git/HEAD': '' }, 'w/sub/lib', 'w/sub'],
  ['the superproject of a submodule', SUBMODULE, 'w/libs/x/src', 'w'],
  ['a second checkout inside the first', { ...SUBMODULE, 'w/other/.git/HEAD': '' }, 'w/other', 'w/other'],
  ['the workspace where there is no Git', {}, 'w/lib', 'w'],
  ['never a repository around the workspace', { '.git/HEAD': '' }, 'w/lib', 'w'],
])('the root is %s', (_name, files, sourceDir, root) => {
  const inside = path.join.bind(path, scratch(files));
  expect(findRoot(inside(sourceDir), inside('w'))).toBe(inside(root));
});

test('on the command line, the root may lie anywhere', () => {
  const folder = scratch({ 'a/.git/HEAD': '' });
  expect(findRoot(path.join(folder, 'a', 'lib'))).toBe(path.join(folder, 'a'));
  expect(findRoot(path.join(folder, 'b'))).toBe(path.join(folder, 'b'));
});
