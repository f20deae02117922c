import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { locator } from '../../src/report/content/locations.js';
import { linker } from '../../src/report/github/links.js';
import { testWith } from '../e2e/harness/tools.js';
import { at, folderWith } from './samples.js';

const env = { PATH: process.env.PATH, GITHUB_REPOSITORY: 'org/app', GITHUB_SHA: 'abc123' };

function linkTo(root: string, { location }: ReturnType<typeof at>, more = {}) {
  const locate = locator({ root, sourceDir: root, binaryDir: path.join(root, 'out') }, String);
  return linker(root, { ...env, ...more })(locate(location));
}

test('a place links to its lines at the commit, on the job’s server', () => {
  const root = folderWith({ 'a b/c#.c': '' });
  expect(linkTo(root, at(root, 'a b/c#.c', 2))).toBe('https://github.com/org/app/blob/abc123/a%20b/c%23.c#L2');
  expect(linkTo(root, at(root, 'a b/c#.c', 2, 1, { endLine: 4 }), { GITHUB_SERVER_URL: 'https://git.example' })).toBe(
    'https://git.example/org/app/blob/abc123/a%20b/c%23.c#L2-L4',
  );
});

testWith('git')('the commit and the repository are the ones that were checked out', () => {
  const root = folderWith({ 'a.c': '' });
  const git = (...args: string[]) => execFileSync('git', args, { cwd: root, encoding: 'utf8', stdio: 'pipe' }).trim();
  git('init');
  git('remote', 'add', 'origin', 'https://github.com/fork/other.git');
  git('-c', 'user.name=ci', '-c', 'user.email=ci@example.com', 'commit', '--allow-empty', '-m', 'first');
  expect(linkTo(root, at(root, 'a.c'))).toBe(`https://github.com/fork/other/blob/${git('rev-parse', 'HEAD')}/a.c`);
});

test('a file that GitHub does not have gets no link', () => {
  const root = folderWith({ 'out/made.c': '', 'sub/.git': 'gitdir: ../.git/modules/sub', 'sub/src/a.c': '' });
  for (const file of ['out/made.c', 'sub/src/a.c', 'missing.c', '..']) {
    expect(linkTo(root, at(root, file, 1))).toBeUndefined();
  }
});

testWith('git')('a repository around a checkout without .git is not asked', () => {
  const outer = folderWith({ 'work/a.c': '' });
  execFileSync('git', ['init', '-q'], { cwd: outer, stdio: 'pipe' });
  execFileSync('git', ['remote', 'add', 'origin', 'https://github.com/me/dotfiles'], { cwd: outer });
  const root = path.join(outer, 'work');
  expect(linkTo(root, at(root, 'a.c'))).toBe('https://github.com/org/app/blob/abc123/a.c');
});
