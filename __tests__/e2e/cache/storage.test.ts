import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { cli, describeWith, Link, testWith, which, writeFiles } from '../harness/index.js';
import { cachedRepo } from './history.js';
import { COUNTS_COMMITS, lists, OTHER_EDITED, presets, USES_HEADER, value } from './project.js';
import { startService } from './service.js';

const NEEDS = ['linux', 'cmake', 'ninja', 'cc', 'tar', 'zstd'];
const printed = (repo) => execFileSync(repo.path('build/app'), { encoding: 'utf8' }).trim();
const warningsOf = (step) => step.annotations.filter(({ level }) => level === 'warning');

describeWith(...NEEDS)("GitHub's service", () => {
  let service, repo;
  beforeEach(async () => {
    service = await startService();
    repo = cachedRepo().commit({});
    Object.assign(repo.variables, service.env);
  });
  afterEach(() => service.close());

  test('saves once, restores, and says so', async () => {
    expect(await repo.job()).toMatchObject({ ok: true, annotations: [], outputs: { 'cache-hit': 'false' } });
    const step = await repo.job();
    expect(step).toMatchObject({ ok: true, annotations: [], outputs: { 'cache-hit': 'true' } });
    expect(service.entries).toHaveLength(1);
    for (const text of [step.log, step.summary]) expect(text).toMatch(/Reused all 3 objects/);
    expect(step.summary).toMatch(/gantt[^]*Restore the cache/);
  });

  test("works if the runner's temporary folder is behind a link", async () => {
    writeFiles(repo.root, { 'mnt/data/disk/file': '', link: new Link('mnt/data/disk') });
    const env = { RUNNER_TEMP: path.join(repo.root, 'link/temp') };
    await repo.job({}, env);
    expect(await repo.job({}, env)).toMatchObject({ annotations: [], outputs: { 'cache-hit': 'true' } });
  });

  test('follows the event, the mode, the shard and the key', async () => {
    await repo.job();
    repo.commit(OTHER_EDITED);
    const use = async (inputs, env) => {
      const { hit, save, reasons } = (await repo.job(inputs, env)).report.cache;
      return [hit, save?.kind ?? reasons[0].kind];
    };
    expect(await use({}, { GITHUB_EVENT_NAME: 'pull_request_target' })).toEqual([true, 'read-only']);
    expect(await use({}, { ACTIONS_CACHE_MODE: 'read' })).toEqual([true, 'read-only']);
    expect(await use({ shard: '2/2' })).toEqual([true, 'shard']);
    expect(await use({}, { GITHUB_REF_TYPE: 'tag' })).toEqual([false, 'release']);
    expect(await use({}, { ACTIONS_RESULTS_URL: '' })).toEqual([false, 'no-service']);
    expect(service.entries).toHaveLength(1);
    expect(await use({ 'cache-key': 'a, b' })).toEqual([false, 'saved']);
    expect(await use({ cache: 'true' }, { GITHUB_REF_TYPE: 'tag' })).toEqual([true, 'saved']);
  });

  test.each(['busy', 'cut-off', 'garbled', 'failed-upload', 'silent-api'])(
    'warns once when it is %s',
    async (fault) => {
      await repo.job();
      service.fault = fault;
      const step = await repo.commit({ 'value.c': value(1) }).job();
      expect(step.ok).toBe(true);
      expect(printed(repo)).toBe('1');
      expect(warningsOf(step)).toMatchObject([{ message: expect.stringContaining('The cache could not be') }]);
      expect(step.log).not.toContain('signature');
    },
  );

  const LARGE = Object.fromEntries(
    [0, 1, 2, 3, 4, 5, 6, 7].map((index) => [
      `u${index}.c`,
      `char u${index}[] = "${randomBytes(30_000).toString('hex')}";\n`,
    ]),
  );
  const edited = (index) => ({ [`u${index}.c`]: `${LARGE[`u${index}.c`]}int edited${index};\n` });
  const large = () =>
    repo.commit({ ...LARGE, 'CMakeLists.txt': lists('', '', `main.c value.c ${Object.keys(LARGE).join(' ')}`) }).job();
  const push = async (files, env) => {
    const { objects, saved } = (await repo.commit(files).job({}, env)).report.cache;
    return [objects.compiled, saved?.key.split('-')[3]];
  };

  test('gets a layer from each commit, and a new base once that has grown', async () => {
    await large();
    const pushes = [];
    for (const index of [0, 1, 2, 3, 4]) pushes.push(await push(edited(index)));
    expect(pushes).toEqual(['layer', 'layer', 'base', 'layer', 'layer'].map((kind) => [1, kind]));
    expect(service.entries[1].bytes.length).toBeLessThan(service.entries[0].bytes.length / 5);
  });

  test("keeps a pull request's layer apart, and gives it the newer work of the default branch", async () => {
    await large();
    const pull = { GITHUB_EVENT_NAME: 'pull_request' };
    expect(await push(edited(0), pull)).toEqual([1, 'pull']);
    expect(await push({ ...LARGE, ...edited(1) })).toEqual([1, 'layer']);
    expect(await push({ ...edited(0), ...edited(2) }, pull)).toEqual([1, 'pull']);
    expect((await push({}))[0]).toBe(2);
  });

  test('outlives an evicted base, and says what happened', async () => {
    await large();
    await push(edited(0));
    service.entries.shift();
    const step = await repo.job();
    expect([step.report.cache.objects.reused, step.annotations]).toEqual([1, []]);
    expect(step.summary).toContain('evicted');
    expect(await push({})).toEqual([0, undefined]);
  });

  test("gives no warning for a fork's token that may only read", async () => {
    service.fault = 'denied';
    const step = await repo.job({}, { GITHUB_EVENT_NAME: 'pull_request' });
    expect([step.annotations, step.report.cache.save.kind]).toEqual([[], 'read-only']);
  });

  testWith('busybox').each([
    ["names the missing tool if tar is BusyBox's", 'busybox', /needs GNU tar/],
    ['works without zstd', 'tar', /^$/],
  ])('%s', async (_, tar, warnings) => {
    const programs = ['cmake', 'ctest', 'ninja', 'cc', 'as', 'ld', 'gzip'].map((name) => [
      `bin/${name}`,
      new Link(which(name)),
    ]);
    writeFiles(repo.system, { ...Object.fromEntries(programs), 'bin/tar': new Link(which(tar)) });
    const job = () => repo.job({}, { PATH: `${repo.system}/bin` });
    expect(await job()).toMatchObject({ ok: true, warnings: expect.stringMatching(warnings) });
    expect((await job()).outputs['cache-hit']).toBe(String(tar === 'tar'));
  });

  test('gets a base of its own from a build that uses little of the one that it found', async () => {
    const large = `char large[1000000] = {1};\n`;
    await repo.commit({ 'other.c': large }).job();
    const { report } = await repo.commit({ 'other.c': 'int small;\n' }).job();
    expect(report.cache.saved.key).toContain('-base-');
  });

  test('is not handed secrets', async () => {
    const secret = 'hunter2-0123456789';
    const files = {
      ...USES_HEADER,
      'CMakeLists.txt': lists(
        'file(WRITE ${CMAKE_BINARY_DIR}/n.h "#define N sizeof \\"$ENV{API_TOKEN}\\"\\n#warning $ENV{API_TOKEN}")',
      ),
      'CMakePresets.json': presets({ UPLOAD: '$env{API_TOKEN}' }),
    };
    await repo.commit(files).job({ ccache: String(Boolean(which('ccache'))) }, { API_TOKEN: secret });
    const archive = execFileSync('zstd', ['-dc'], { input: service.entries[0].bytes, maxBuffer: 1e9 });
    expect(archive.includes(secret)).toBe(false);

    const step = await repo.job({ ccache: String(Boolean(which('ccache'))) }, { API_TOKEN: `${secret}!` });
    expect(step.report.cache).toMatchObject({ objects: { reused: 2, compiled: 1 }, misses: [{ kind: 'secret' }] });
    expect(printed(repo)).toBe(String(secret.length + 2));
  });
});

describeWith(...NEEDS)('a folder', () => {
  let repo, inputs;
  const entries = () => readdirSync(repo.cacheDir).map((name) => path.join(repo.cacheDir, name));
  const newest = () => entries().sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)[0];
  beforeEach(() => {
    repo = cachedRepo().commit({});
    inputs = { 'cache-dir': repo.cacheDir };
  });

  test.each([
    [
      'has a flipped bit in its manifest',
      (file) => writeFileSync(file, readFileSync(file).fill(1, statSync(file).size - 60, statSync(file).size - 59)),
    ],
    ['is cut off', (file) => writeFileSync(file, readFileSync(file).subarray(0, -1))],
    ['is empty', (file) => writeFileSync(file, '')],
    [
      'has a later format',
      (file) => writeFileSync(file, readFileSync(file).fill(9, statSync(file).size - 20, statSync(file).size - 19)),
    ],
  ])('builds clean, warns once and saves anew if the entry %s', async (_, damage) => {
    await repo.job(inputs);
    damage(newest());
    const step = await repo.job(inputs);
    expect(step.report.cache).toMatchObject({ hit: false, start: 'clean', save: { kind: 'saved' } });
    expect([step.ok, warningsOf(step).length, printed(repo)]).toEqual([true, 1, '0']);
    expect((await repo.job(inputs)).outputs['cache-hit']).toBe('true');
  });

  test('warns once where it cannot be written', async () => {
    writeFiles(repo.system, { cache: 'a file' });
    const step = await repo.job(inputs);
    expect([step.ok, warningsOf(step).length]).toEqual([true, 1]);
  });

  test('serves the command line', async () => {
    const run = () => cli(['run', '--cache-dir', 'kept'], { cwd: repo.workspace, env: repo.variables });
    repo.checkout();
    expect((await run()).log).toContain('Nothing was reused');
    writeFiles(repo.workspace, { build: null });
    expect((await run()).log).toMatch(/Reused all 3 objects/);
  });

  test('leaves alone a configured tree, and one that holds the sources', async () => {
    await repo.job(inputs);
    writeFiles(repo.workspace, { 'build/mine.txt': 'keep' });
    expect((await repo.uses(inputs)).report.cache.reasons).toMatchObject([{ kind: 'configured' }]);
    expect(repo.read('build/mine.txt')).toBe('keep');
    const step = await repo.commit({ 'CMakePresets.json': presets({}, { binaryDir: '${sourceDir}' }) }).job(inputs);
    expect(step).toMatchObject({ ok: true, report: { cache: { reasons: [{ kind: 'in-source' }] } } });
  });

  const STAMPED = {
    ...USES_HEADER,
    'CMakeLists.txt': lists(`${COUNTS_COMMITS}file(WRITE \${CMAKE_BINARY_DIR}/n.h "#define STAMP \${n}")`),
  };

  testWith('ccache')('has ccache behind the launcher, and entries that do not grow', async () => {
    const sizes = [];
    for (let commit = 0; commit < 4; commit++) {
      const step = await repo
        .commit({ ...STAMPED, 'other.c': `int other${commit};` })
        .job({ ...inputs, ccache: 'true' });
      expect(step.annotations).toEqual([]);
      expect(step.report.cache.ccache).toEqual(commit === 0 ? { hits: 0, misses: 3 } : { hits: 1, misses: 1 });
      sizes.push(step.report.cache.saved.bytes);
    }
    expect(sizes[3]).toBeLessThan(sizes[1] * 1.05);
  });

  testWith('ccache')("uses ccache's own store if the cache is off", async () => {
    const env = { CCACHE_DIR: path.join(repo.system, 'own') };
    for (let run = 0; run < 2; run++) expect((await repo.job({ cache: 'false', ccache: 'true' }, env)).ok).toBe(true);
    const statistics = execFileSync('ccache', ['--print-stats'], { env: repo.env(env), encoding: 'utf8' });
    expect(statistics).toMatch(/^preprocessed_cache_hit\s+3$/m);
  });

  test('a pull request reads the folder, and never writes there', async () => {
    await repo.job(inputs);
    const step = await repo.commit(OTHER_EDITED).job(inputs, { GITHUB_EVENT_NAME: 'pull_request' });
    expect([step.report.cache.objects.reused, step.report.cache.save.kind, entries().length]).toEqual([
      2,
      'read-only',
      1,
    ]);
  });

  test('builds without ccache where there is none, and says how to get it', async () => {
    const tools = ['cmake', 'ninja', 'cc', 'as', 'ld', 'sh'].map((name) => [
      `bin/${name}`,
      `#!/bin/sh\nexec ${which(name)} "$@"\n`,
    ]);
    writeFiles(repo.system, Object.fromEntries(tools));
    const step = await repo.job({ ...inputs, ccache: 'true' }, { PATH: path.join(repo.system, 'bin') });
    expect(step).toMatchObject({ ok: true, warnings: expect.stringContaining('apt-get install ccache') });
  });
});
