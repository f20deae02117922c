// Runs the steps of our own workflows, as far as that can be done without GitHub.
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { startService } from './cache/service.js';
import { describeWith, git, pathWith, PROJECT_ROOT, Repo, scratch, writeFiles } from './harness/index.js';
import { read } from '../project/pages.js';
import { runScript } from './harness/programs.js';

const ci = parse(read('.github/workflows/ci.yml')).jobs;
const release = parse(read('.github/workflows/release.yml')).jobs;

/** `context` has the value of each expression, and gains the steps' outputs. Ends at the first step that fails. */
async function runJob(repo, { steps }, context, env = {}) {
  const fill = (value) => String(value).replace(/\$\{\{ (.+?) \}\}/g, (_, expression) => context[expression]);
  const filled = (values = {}) => Object.fromEntries(Object.entries(values).map(([name, one]) => [name, fill(one)]));
  let ended;
  for (const step of steps) {
    if (step.uses === './') {
      ended = await repo.uses(filled(step.with), env);
      for (const [name, value] of Object.entries(ended.outputs)) context[`steps.${step.id}.outputs.${name}`] = value;
    } else if (step.run) {
      ended = await runScript(step.run, { cwd: repo.workspace, env: repo.env({ ...env, ...filled(step.env) }) });
    } else {
      expect(step.uses).toMatch(/^actions\/checkout@/);
      repo.checkout();
    }
    if (ended?.ok === false) break;
  }
  return ended;
}

describeWith(
  'posix',
  'cmake',
  'ninja',
  'c++',
  'tar',
)('CI', () => {
  function withExample() {
    const repo = new Repo();
    const filter = (file) => path.basename(file) !== 'build';
    cpSync(path.join(PROJECT_ROOT, 'examples'), path.join(repo.origin, 'examples'), { recursive: true, filter });
    return repo.commit({});
  }

  test('plans the example for three systems, and builds it', async () => {
    const repo = withExample();
    const { include: rows } = JSON.parse((await runJob(repo, ci.plan, {})).outputs.matrix);
    expect(rows.map(({ os }) => os).sort()).toEqual(['macos-latest', 'ubuntu-latest', 'windows-latest']);
    expect(await runJob(repo, ci.example, { 'matrix.preset': rows[0].preset })).toMatchObject({ ok: true });
  });

  test('the second cache job passes after the first, and fails without it', async () => {
    const service = await startService();
    const repo = withExample();
    const env = { ...service.env, GITHUB_EVENT_NAME: 'pull_request' };
    const run = (name, id) => runJob(repo, ci[name], { 'github.run_id': id }, env);
    try {
      expect(ci['cache-reuse'].needs).toBe('cache-save');
      expect(await run('cache-save', '1')).toMatchObject({ ok: true });
      expect(await run('cache-reuse', '1')).toMatchObject({ ok: true });
      expect(await run('cache-reuse', '2')).toMatchObject({
        ok: false,
        log: expect.stringContaining('Nothing was reused'),
      });
    } finally {
      service.close();
    }
  });
});

describeWith('linux')('a release', () => {
  const CONTEXT = { 'github.event.repository.default_branch': 'main', 'github.token': 'token' };
  const withVersion = (version, repo = new Repo()) => repo.commit({ 'package.json': { version } });
  const commitOf = (repo, name) => git(repo.origin, 'rev-parse', name);

  test.each([
    ['1.2.4', 'main', 'package.json has the version 1.2.3, not 1.2.4.'],
    ['v1.2.3', 'main', 'must be three numbers'],
    ['1.2.3', 'topic', 'Releases are made from main.'],
  ])('of %s from %s is refused', async (VERSION, branch, reason) => {
    const env = { VERSION, GITHUB_REF: `refs/heads/${branch}` };
    const ended = await runJob(withVersion('1.2.3'), release.version, CONTEXT, env);
    expect(ended).toMatchObject({ ok: false, log: expect.stringContaining(reason) });
  });

  test('waits for the dist check, which finds a changed, a new and a missing file', async () => {
    expect(release.tag.needs).toContain('ci');
    expect(release.ci.uses).toBe('./.github/workflows/ci.yml');
    const repo = new Repo().commit({ 'dist/index.js': 'old' });
    const passesAfter = async (files) => {
      writeFiles(repo.checkout().workspace, files);
      return (await runJob(repo, { steps: ci.dist.steps.slice(-1) }, {})).ok;
    };
    expect(await passesAfter({ 'dist/index.js': 'old' })).toBe(true);
    for (const files of [{ 'dist/index.js': 'new' }, { 'dist/1.index.js': '' }, { 'dist/index.js': null }]) {
      expect(await passesAfter(files)).toBe(false);
    }
  });

  test('tags the version and moves v1, but never back, and never moves a version', async () => {
    const tools = scratch({ gh: '#!/bin/sh\necho "$@" >> "$SYSTEM/gh"\n' });
    const repo = new Repo();
    const job = { steps: [...release.version.steps, ...release.tag.steps] };
    const make = (VERSION) => runJob(withVersion(VERSION, repo), job, CONTEXT, { VERSION, ...pathWith(tools) });

    for (const version of ['1.9.0', '1.10.0']) {
      expect(await make(version)).toMatchObject({ ok: true });
      expect([commitOf(repo, 'v1'), commitOf(repo, `v${version}`)]).toEqual(Array(2).fill(commitOf(repo, 'HEAD')));
    }
    const newest = commitOf(repo, 'HEAD');
    expect(await make('1.10.0')).toMatchObject({ ok: false, log: expect.stringContaining('already exists') });
    expect(await make('1.9.1')).toMatchObject({ ok: false, log: expect.stringContaining('must not move back') });
    expect([commitOf(repo, 'v1'), commitOf(repo, 'v1.10.0')]).toEqual([newest, newest]);
    expect(readFileSync(path.join(repo.system, 'gh'), 'utf8').match(/(?<=^release create )\S+/gm)).toEqual([
      'v1.9.0',
      'v1.10.0',
    ]);
  });
});
