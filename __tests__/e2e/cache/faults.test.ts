// Whatever happens to the action, the build goes on or stops cleanly.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { describeWith, testWith, which, writeFiles } from '../harness/index.js';
import { cachedRepo } from './history.js';
import { lists, presets } from './project.js';

const sources = (count) => Array.from({ length: count }, (_, index) => `u${index}.c`);
function manyUnits(count, jobs) {
  const calls = sources(count).map((_, index) => `f${index}()`);
  return {
    ...Object.fromEntries(sources(count).map((name, index) => [name, `int f${index}(void) { return ${index}; }\n`])),
    'value.c': `int ${calls.join(', ')};\nint value(void) { return ${calls.join(' + ')}; }\n`,
    'CMakeLists.txt': lists('', '', ['main.c', 'value.c', ...sources(count)].join(' ')),
    'CMakePresets.json': presets({}, {}, { jobs }),
  };
}
const printed = (repo) => execFileSync(repo.path('build/app'), { encoding: 'utf8' }).trim();
/** It stops in the compile of u3.c until the file `go` is there, and notes our server's folder. */
const PAUSES =
  '#!/bin/sh\ncase "$*" in *u3.c*) : > "$SYSTEM/paused"; until test -e "$SYSTEM/go"; do sleep 0.05; done;; esac\nexec "$@"\n';

async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    if (tries > 2400) throw new Error(`It never happened: ${condition}`);
    await setTimeout(50);
  }
}

async function pausedJob() {
  const repo = cachedRepo().commit(manyUnits(8, 2));
  writeFiles(repo.system, { count: PAUSES });
  const started = repo.checkout().start({ 'cache-dir': repo.cacheDir });
  await until(() => existsSync(path.join(repo.system, 'paused')));
  const own = readdirSync(repo.temp, { recursive: true }).find((name) => /server-\w+$/.test(name));
  return { repo, started, server: path.join(repo.temp, own) };
}
const processesOf = (repo) => spawnSync('pgrep', ['-f', repo.workspace], { encoding: 'utf8' }).stdout;

describeWith(
  'linux',
  'cmake',
  'ninja',
  'cc',
  'pgrep',
)('faults', () => {
  test('no compile hangs if the action is killed, and the tree can be built on', async () => {
    const { repo, started, server } = await pausedJob();
    started.child.kill('SIGKILL');
    await until(() => started.child.signalCode);
    writeFiles(repo.system, { go: '' });
    await until(() => processesOf(repo) === '');
    // The server's folder is still there, with nobody behind it.
    writeFiles(repo.workspace, { 'u0.c': 'int f0(void) { return 100; }\n' });
    const env = repo.env({ CMAKE_PRESETS_ACTION_SERVER: server });
    execFileSync('cmake', ['--build', 'build'], { cwd: repo.workspace, env, timeout: 120_000 });
    expect(printed(repo)).toBe('128');
  });

  test('a cancelled job saves nothing, and leaves no process', async () => {
    const { repo, started, server } = await pausedJob();
    started.child.kill('SIGINT');
    expect((await started.done).report.cache.save.kind).toBe('cancelled');
    expect([processesOf(repo), readdirSync(repo.cacheDir), existsSync(server)]).toEqual(['', [], false]);
  });

  test("only the job's own user can reach the server", async () => {
    const { repo, started, server } = await pausedJob();
    const { mode } = statSync(server);
    writeFiles(repo.system, { go: '' });
    expect([mode & 0o777, (await started.done).ok]).toEqual([0o700, true]);
  });

  test.each([64, 200])('%i jobs at once are all answered', async (jobs) => {
    const repo = cachedRepo().commit(manyUnits(jobs, jobs));
    const job = async () => (await repo.job({ 'cache-dir': repo.cacheDir })).report.cache.objects;
    expect([await job(), await job()]).toEqual([
      { reused: 0, compiled: jobs + 2 },
      { reused: jobs + 2, compiled: 0 },
    ]);
    expect(printed(repo)).toBe(String((jobs * (jobs - 1)) / 2));
  });

  test('one damaged result costs one compile, and is replaced', async () => {
    const repo = cachedRepo().commit({ 'other.c': 'const char other[] = "a text to find";\n' });
    const job = () => repo.job({ 'cache-dir': repo.cacheDir });
    await job();
    const [name] = readdirSync(repo.cacheDir);
    const bytes = readFileSync(path.join(repo.cacheDir, name));
    bytes.write('b', bytes.indexOf('a text to find'));
    writeFiles(repo.cacheDir, { [name]: bytes });
    const step = await job();
    expect(step.report.cache).toMatchObject({ objects: { reused: 2, compiled: 1 }, misses: [{ kind: 'damaged' }] });
    expect([step.annotations.length, repo.read('build/app').includes('a text to find')]).toEqual([1, true]);
    expect(await job()).toMatchObject({ annotations: [], report: { cache: { objects: { reused: 3 } } } });
  });

  for (const shell of [['dash'], ['busybox', 'sh'], ['bash', '--posix']]) {
    testWith(shell[0])(`the launcher works under ${shell.join(' ')}`, async () => {
      // The hook has written /bin/sh into each target. This call comes after it.
      const replace = `function(replace)\nget_target_property(words app C_COMPILER_LAUNCHER)\nlist(POP_FRONT words)
set_property(TARGET app PROPERTY C_COMPILER_LAUNCHER ${[which(shell[0]), ...shell.slice(1)].join(' ')} \${words})\nendfunction()
function(wait round)\nmath(EXPR round "\${round} + 1")\nif(round LESS 150)\ncmake_language(EVAL CODE "cmake_language(DEFER CALL wait \${round})")\nelse()\nreplace()\nendif()\nendfunction()\nwait(0)`;
      const repo = cachedRepo('my pröject').commit({
        'CMakeLists.txt': lists(replace),
        'other.c': '#warning look\nint other;\n',
      });
      const job = (path) =>
        repo.job({ 'cache-dir': repo.cacheDir }, { CPATH: path, ODD: 'it\'s "$x"\nexport CPATH=\\' });
      await job('/a é\'"\t$b');
      expect(repo.read('build/CMakeFiles/rules.ninja') + repo.read('build/build.ninja')).toContain(shell.join(' '));
      expect(await job('/a é\'"\t$b')).toMatchObject({
        warnings: expect.stringContaining('look'),
        report: { cache: { objects: { reused: 3 } } },
      });
      expect((await job('/a é\'"\t$c')).report.cache.objects.reused).toBe(0);
    });
  }
});

const canMount =
  process.getuid?.() === 0 && spawnSync('unshare', ['--mount', 'mount', '-t', 'tmpfs', 'none', '/mnt']).status === 0;
describeWith(
  'linux',
  'cmake',
  'ninja',
  'cc',
  canMount ? 'mount' : 'the right to mount',
)('a full disk', () => {
  /** Runs `work` while `folder` is a disk of its own, of that size. */
  async function onSmallDisk(folder, size, work) {
    mkdirSync(folder, { recursive: true });
    execFileSync('mount', ['-t', 'tmpfs', '-o', `size=${size}`, 'none', folder]);
    try {
      await work();
    } finally {
      execFileSync('umount', ['--lazy', folder]);
    }
  }

  test.each(['the cache folder', 'the temporary folder'])('under %s costs a warning at most', async (place) => {
    const repo = cachedRepo().commit(manyUnits(4, 2));
    const small = path.join(repo.system, 'small');
    // The launcher of the project fills the disk before each compile.
    writeFiles(repo.system, {
      count: `#!/bin/sh\ncase "$*" in *u1.c*) cat /dev/zero > ${small}/full 2>/dev/null;; esac\nexec "$@"\n`,
    });
    await onSmallDisk(small, '400k', async () => {
      const inTemp = place === 'the temporary folder';
      const step = await repo.job(
        { 'cache-dir': inTemp ? repo.cacheDir : small, skip: 'test' },
        inTemp ? { RUNNER_TEMP: small } : {},
      );
      expect(step.log).toContain('Linking C executable');
      expect(step.annotations.filter(({ message }) => message.includes('The cache')).length).toBeLessThanOrEqual(1);
      expect(printed(repo)).toBe('6');
    });
  });

  test('under binaryDir fails the build, and leaves no part of an object', async () => {
    const repo = cachedRepo().commit({ 'other.c': 'char other[3000000] = { 1 };\n' });
    await repo.job({ 'cache-dir': repo.cacheDir });
    await onSmallDisk(repo.checkout().path('build'), '1m', async () => {
      const step = await repo.uses({ 'cache-dir': repo.cacheDir });
      expect([step.ok, repo.has('build/CMakeFiles/app.dir/other.c.o')]).toEqual([false, false]);
      expect(step.errors).toMatch(/space/i);
    });
  });
});
