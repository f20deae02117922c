// The recipes of docs/large-projects.md, with real servers on loopback.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@jest/globals';
import { parse } from 'yaml';
import { codeBlocks, read } from '../../project/pages.js';
import { pathWith, testWith } from '../harness/index.js';
import { cachedRepo } from './history.js';
import { lists, OTHER_EDITED, presets } from './project.js';
import { startService } from './service.js';

const NEEDS = ['linux', 'cmake', 'ninja', 'cc'];
const recipe = (text) => parse(codeBlocks(read('docs/large-projects.md')).find(({ code }) => code.includes(text)).code);
const withoutOwnLauncher = () =>
  cachedRepo().commit({ 'CMakePresets.json': presets({ CMAKE_C_COMPILER_LAUNCHER: undefined }) });

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

testWith(...NEEDS, 'tar')('after one job has built, its shards compile nothing', async () => {
  const service = await startService();
  const { build, test } = recipe('needs: build').jobs;
  const repo = cachedRepo().commit({ 'CMakeLists.txt': lists('', 'add_test(NAME again COMMAND app)') });
  try {
    await repo.job(build.steps.at(-1).with, service.env);
    expect(repo.compiles()).toBe(3);
    for (const shard of test.strategy.matrix.shard) {
      const { ok, log } = await repo.job({ ...test.steps.at(-1).with, shard }, service.env);
      expect([ok, repo.compiles(), log.includes('0 tests failed out of 1')]).toEqual([true, 0, true]);
    }
  } finally {
    service.close();
  }
});

testWith(...NEEDS, 'distccd')('distcc gets our misses, and not our hits', async () => {
  const [repo, port, [step]] = [withoutOwnLauncher(), await freePort(), recipe('DISTCC_HOSTS')];
  const listens = ['--listen', '127.0.0.1', '--allow', '127.0.0.1', '--port', port, '--enable-tcp-insecure'];
  const server = spawn('distccd', ['--daemon', '--no-detach', '--log-stderr', '--log-level', 'info', ...listens], {
    detached: true,
  });
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  try {
    while (!log.includes('listening')) await once(server.stderr, 'data');
    const env = { ...step.env, DISTCC_HOSTS: `127.0.0.1:${port}`, DISTCC_FALLBACK: '0' };
    const job = () => repo.job({ ...step.with, 'cache-dir': repo.cacheDir }, env);
    await job();
    repo.commit(OTHER_EDITED);
    log = '';
    expect(await job()).toMatchObject({ ok: true, report: { cache: { objects: { reused: 2, compiled: 1 } } } });
    expect(log.match(/(?<=COMPILE_OK.*\/)\w+\.c$/gm)).toEqual(['other.c']);
  } finally {
    process.kill(-server.pid);
  }
});

testWith(...NEEDS, 'own-sccache')('sccache gets our misses, and not our hits', async () => {
  const [repo, [step]] = [withoutOwnLauncher(), recipe('SCCACHE_DIR')];
  const env = {
    ...step.env,
    ...pathWith('own-sccache'),
    SCCACHE_DIR: `${repo.system}/shared`,
    SCCACHE_SERVER_PORT: await freePort(),
  };
  const sccache = (...args) => execFileSync('sccache', args, { env: repo.env(env), encoding: 'utf8', stdio: 'pipe' });
  /** How many of the project's compiles sccache was asked for, and how many it had. */
  async function job(cacheKey) {
    sccache('--start-server');
    try {
      expect((await repo.job({ ...step.with, 'cache-dir': repo.cacheDir, 'cache-key': cacheKey }, env)).ok).toBe(true);
      const { compile_requests: asked, cache_hits: hits } = JSON.parse(
        sccache('--show-stats', '--stats-format=json'),
      ).stats;
      return [asked, hits.counts['C/C++'] ?? 0];
    } finally {
      sccache('--stop-server');
    }
  }
  await job('one');
  repo.commit(OTHER_EDITED);
  expect(await job('one')).toEqual([1, 0]);
  // The fourth is CMake's look at the compiler's ABI.
  expect((await job('another'))[1]).toBe(4);
});
