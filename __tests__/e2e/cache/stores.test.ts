import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { EntryReader } from '../../../src/cache/entry/reader.js';
import { SecretSearch } from '../../../src/cache/entry/secret-search.js';
import { EntryWriter } from '../../../src/cache/entry/writer.js';
import { cli, describeWith, testWith, which, writeFiles } from '../harness/index.js';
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
    for (const text of [step.log, step.summary]) expect(text).toMatch(/whole tree[^]*Reused 3 objects/);
  });

  test('follows the event, the mode, the shard and the key', async () => {
    await repo.job();
    repo.commit(OTHER_EDITED);
    const use = async (inputs, env) => {
      const { hit, save, reasons } = (await repo.job(inputs, env)).report.cache;
      return [hit, save?.kind ?? reasons[0].kind];
    };
    expect(await use({}, { GITHUB_EVENT_NAME: 'pull_request' })).toEqual([true, 'read-only']);
    expect(await use({}, { ACTIONS_CACHE_MODE: 'read' })).toEqual([true, 'read-only']);
    expect(await use({ shard: '2/2' })).toEqual([true, 'shard']);
    expect(await use({}, { GITHUB_REF_TYPE: 'tag' })).toEqual([false, 'release']);
    expect(await use({}, { ACTIONS_RESULTS_URL: '' })).toEqual([false, 'no-service']);
    expect(service.entries).toHaveLength(1);
    expect(await use({ 'cache-key': 'a, b' })).toEqual([false, 'saved']);
    expect(await use({ cache: 'true' }, { GITHUB_REF_TYPE: 'tag' })).toEqual([true, 'saved']);
  });

  test.each(['busy', 'denied', 'cut-off', 'garbled', 'failed-upload', 'silent-api'])(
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
    expect(archive.includes('"ccache":[]')).toBe(true);

    const step = await repo.job({ ccache: String(Boolean(which('ccache'))) }, { API_TOKEN: `${secret}!` });
    expect(step.report.cache).toMatchObject({ start: 'objects-only', objects: { reused: 2, compiled: 1 } });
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

  function rewriteManifest(file, change) {
    const entry = EntryReader.open(file);
    const writer = new EntryWriter(`${file}.new`, new SecretSearch([]));
    writer.add([entry.carry({ path: 'all', mode: 0, date: 0, bytes: [0, entry.size - 48] })]);
    change(entry.manifest);
    writer.finish(entry.manifest);
    for (const open of [entry, writer]) open.close();
    execFileSync('mv', [`${file}.new`, file]);
  }
  const stray = (name, more = { bytes: [0, 9] }) => ({ path: name, mode: 0o644, date: 0, ...more });

  test.each([
    ['has a flipped bit', (file) => writeFileSync(file, readFileSync(file).fill(1, 5000, 5001))],
    ['is cut off', (file) => writeFileSync(file, readFileSync(file).subarray(0, -1))],
    ['is empty', (file) => writeFileSync(file, '')],
    [
      'has a later format',
      (file) => writeFileSync(file, readFileSync(file).fill(9, statSync(file).size - 20, statSync(file).size - 19)),
    ],
    ['has a manifest of another shape', (file) => rewriteManifest(file, (manifest) => (manifest.conditions = null))],
    [
      'climbs out of binaryDir',
      (file) => rewriteManifest(file, ({ files }) => files.configure.push(stray('../../escaped'))),
    ],
    [
      'leaves binaryDir through a link',
      (file) =>
        rewriteManifest(file, ({ files }) =>
          files.configure.push(stray('way', { link: '../..' }), stray('way/escaped')),
        ),
    ],
  ])('builds clean, warns once and saves anew where the entry %s', async (_, damage) => {
    await repo.job(inputs);
    damage(newest());
    const step = await repo.job(inputs);
    expect(step.report.cache).toMatchObject({ hit: false, start: 'clean', save: { kind: 'saved' } });
    expect([step.ok, warningsOf(step).length, printed(repo)]).toEqual([true, 1, '0']);
    expect(readdirSync(path.dirname(repo.workspace))).toEqual(['project']);
    expect((await repo.job(inputs)).outputs['cache-hit']).toBe('true');
  });

  test('warns once where it cannot be written', async () => {
    writeFiles(repo.system, { cache: 'a file' });
    const step = await repo.job(inputs);
    expect([step.ok, warningsOf(step).length]).toEqual([true, 1]);
  });

  test('saves though a file is named like a password', async () => {
    repo.commit({ 'postgres.txt': '' });
    await repo.job(inputs, { DB_PASSWORD: 'postgres' });
    expect(readFileSync(newest()).includes('postgres')).toBe(false);
    expect((await repo.job(inputs, { DB_PASSWORD: 'postgres' })).report.cache.objects).toEqual({
      reused: 3,
      compiled: 0,
    });
  });

  testWith('ccache')("keeps out ccache's store where a custom command compiled a secret into it", async () => {
    const compile = 'add_custom_target(side ALL COMMAND sh ${CMAKE_SOURCE_DIR}/side.sh)';
    const script = 'echo "char token[] = \\"$API_TOKEN\\";" > side.c && ccache cc -c side.c';
    await repo
      .commit({ 'CMakeLists.txt': lists(compile), 'side.sh': script })
      .job({ ...inputs, ccache: 'true' }, { API_TOKEN: 'hunter2-0123456789' });
    expect(readFileSync(newest(), 'latin1')).toContain('"ccache":[]');
  });

  test('serves the command line', async () => {
    const run = () => cli(['run', '--cache-dir', 'kept'], { cwd: repo.workspace, env: { SYSTEM: repo.system } });
    repo.checkout();
    expect((await run()).log).toContain('Cache start: clean');
    writeFiles(repo.workspace, { build: null });
    expect((await run()).log).toMatch(/Cache start: whole tree[^]*Reused 3 objects/);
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
    for (let commit = 0; commit < 9; commit++) {
      const step = await repo
        .commit({ ...STAMPED, 'other.c': `int other${commit};` })
        .job({ ...inputs, ccache: 'true' });
      expect(step.annotations).toEqual([]);
      expect(step.report.cache.ccache).toEqual(commit === 0 ? { hits: 0, misses: 3 } : { hits: 1, misses: 1 });
      expect(repo.compiles()).toBe(commit === 0 ? 3 : 2);
      const entry = EntryReader.open(newest());
      sizes.push(entry.manifest.files.ccache.length);
      entry.close();
    }
    expect(sizes).toEqual([3, 4, 5, 6, 6, 6, 6, 6, 6]);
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
