// Each way to get the product, from a copy of this project that has the bundle under test. None needs a network.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { startService } from './cache/service.js';
import { pairsOf } from './harness/commands.js';
import { ACTION_DIR, git, PROJECT_ROOT, Repo, sample, scratch, testWith, writeFiles } from './harness/index.js';
import { codeBlocks, read } from '../project/pages.js';
import { run, succeeds } from './harness/programs.js';

const { name: NAME, version: VERSION } = JSON.parse(read('package.json'));
const home = scratch();
const origin = path.join(home, 'origin');
const clone = path.join(home, 'clone');

beforeAll(() => {
  const copy = (from, name) => cpSync(path.join(from, name), path.join(origin, name), { recursive: true });
  const bundle = ['action.yml', 'dist'];
  const others = readdirSync(PROJECT_ROOT).filter((name) => ![...bundle, '.git', 'node_modules'].includes(name));
  for (const name of others) copy(PROJECT_ROOT, name);
  for (const name of bundle) copy(ACTION_DIR, name);
  git(origin, 'init', '-q', '-b', 'main');
  git(origin, 'add', '-A');
  git(origin, 'commit', '-q', '-m', 'release');
  git(origin, 'tag', `v${VERSION}`);
  git(home, 'clone', '-q', origin, clone);
});

/** Offline and with an empty cache, so an install that needs any other package fails. */
function npm(cwd, ...args) {
  const env = { HOME: home, npm_config_cache: path.join(home, 'npm'), npm_config_offline: 'true' };
  // On Windows npm is a batch file.
  const shell = process.platform === 'win32';
  return succeeds(run('npm', shell ? args.map((arg) => `"${arg}"`) : args, { cwd, env, shell }));
}

async function tarball() {
  const folder = scratch();
  await npm(clone, 'pack', '--pack-destination', folder);
  return path.join(folder, `${NAME}-${VERSION}.tgz`);
}

testWith('cmake').each([
  ['npm pack', tarball],
  ['a git URL', () => `git+${pathToFileURL(origin)}#v${VERSION}`],
])('installed from %s, the command builds a project', async (_way, source) => {
  const project = scratch({ 'package.json': { private: true } });
  cpSync(path.join(clone, 'examples/hello'), project, { recursive: true });
  await npm(project, 'install', await source());
  const installed = path.join(project, 'node_modules', NAME);
  expect(readdirSync(path.join(installed, 'dist'))).toEqual(readdirSync(path.join(ACTION_DIR, 'dist')));
  expect(readdirSync(installed)).toContain('LICENSE');
  expect(readdirSync(installed)).not.toContain('src');

  const command = (...args) => npm(project, 'exec', '--no', '--', NAME, ...args);
  expect((await command('--version')).stdout).toContain(VERSION);
  await command('run', '--report', 'report.json');
  const { steps, packages } = JSON.parse(readFileSync(path.join(project, 'report.json'), 'utf8'));
  expect(steps).toMatchObject(['configure', 'build', 'test', 'package'].map((type) => ({ type, status: 'passed' })));
  expect(existsSync(path.join(project, packages[0].file))).toBe(true);
});

test('a clone has no node_modules, and none is above it', () => {
  const folders = clone.split(path.sep).map((_, index, parts) => parts.slice(0, index + 1).join(path.sep) + path.sep);
  expect(folders.filter((folder) => existsSync(`${folder}node_modules`))).toEqual([]);
});

async function jobFromClone(repo, env) {
  writeFiles(repo.checkout().temp, { output: '', summary: '' });
  const files = { GITHUB_OUTPUT: path.join(repo.temp, 'output'), GITHUB_STEP_SUMMARY: path.join(repo.temp, 'summary') };
  const { main } = parse(readFileSync(path.join(clone, 'action.yml'), 'utf8')).runs;
  const where = { cwd: repo.workspace, env: repo.env({ ...files, ...env }) };
  await succeeds(run(process.env.ACTION_NODE ?? process.execPath, [path.join(clone, main)], where));
  return pairsOf(readFileSync(files.GITHUB_OUTPUT, 'utf8'));
}

testWith('cmake')('the action builds a project from that clone', async () => {
  const repo = new Repo();
  cpSync(path.join(clone, 'examples/hello'), repo.origin, { recursive: true });
  const { packages } = await jobFromClone(repo.commit({}), {});
  expect(existsSync(packages)).toBe(true);
});

testWith(
  'posix',
  'cmake',
  'ninja',
  'cc',
  'tar',
)("from that clone it reaches GitHub's cache service too", async () => {
  const service = await startService();
  try {
    const repo = new Repo().commit(sample());
    expect(await jobFromClone(repo, service.env)).toMatchObject({ 'cache-hit': 'false' });
    expect(await jobFromClone(repo, service.env)).toMatchObject({ 'cache-hit': 'true' });
  } finally {
    service.close();
  }
});

testWith('pre-commit')("the recipe's pre-commit hook passes good presets and explains bad ones", async () => {
  const [hook] = parse(codeBlocks(read('docs/recipes.md')).find(({ code }) => /^repos:/m.test(code)).code).repos;
  const config = { repos: [{ ...hook, repo: origin, rev: `v${VERSION}` }] };
  const repo = new Repo().commit(sample({ '.pre-commit-config.yaml': config }));
  const check = () => run('pre-commit', ['run'], { cwd: repo.origin, env: { HOME: home } });
  await succeeds(check());

  writeFiles(repo.origin, { 'CMakePresets.json': '{\n  "version": 6,\n  "configurePreset": []\n}\n' });
  git(repo.origin, 'add', '-A');
  expect(await check()).toMatchObject({ ok: false, log: expect.stringContaining('CMakePresets.json:3:3: error') });
});
