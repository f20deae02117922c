import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { codeBlocks, read } from '../project/pages.js';
import { bareLists, cli, lists, MAIN, pathWith, presets, Repo, sample, scratch, testWith } from './harness/index.js';

const rowsOf = (step) => JSON.parse(step.outputs.matrix).include;
const NO_CMAKE = { PATH: '' };
const MIXED = {
  version: 6,
  configurePresets: [
    { name: 'any' },
    { name: 'ide', generator: 'Xcode' },
    { name: 'gpu', condition: { type: 'equals', lhs: '$env{HAS_GPU}', rhs: '1' } },
  ],
};

test('lists the jobs without CMake, and the summary says why', async () => {
  const repo = new Repo().commit({ 'CMakePresets.json': MIXED });
  const step = await repo.job({ mode: 'matrix', runners: 'Linux=big Darwin=macos-15' }, NO_CMAKE);
  expect(step).toMatchObject({ ok: true, annotations: [] });
  expect(rowsOf(step)).toEqual([
    { preset: 'any', os: 'big', name: 'any (Linux)' },
    { preset: 'any', os: 'macos-15', name: 'any (macOS)' },
    { preset: 'ide', os: 'macos-15', name: 'ide (macOS)' },
  ]);
  expect(step.summary).toMatch(/generator.*Xcode[^]*GPU, which the planning job lacks/);
});

test('an empty matrix fails at the condition that emptied it', async () => {
  const step = await new Repo().commit({ 'CMakePresets.json': MIXED }).job({ mode: 'matrix', include: 'g*' });
  expect(step.ok).toBe(false);
  expect(step.annotations).toMatchObject([{ file: 'CMakePresets.json', message: expect.stringMatching(/HAS_GPU/) }]);
});

test('the command prints the matrix', async () => {
  const { code, stdout } = await cli(['matrix', '--include', 'ide'], { cwd: scratch({ 'CMakePresets.json': MIXED }) });
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toEqual({ include: [{ preset: 'ide', os: 'macos-latest', name: 'ide (macOS)' }] });
});

/** Each test notes its name and configuration. The last two are found only when CTest starts. */
const NOTING = bareLists(`
foreach(name a b c)
  add_test(NAME \${name} COMMAND sh -c "echo \${name}-$<CONFIG> >> $ENV{SYSTEM}/ran")
endforeach()
set_property(DIRECTORY PROPERTY TEST_INCLUDE_FILES "\${CMAKE_SOURCE_DIR}/discover.cmake")`);
const DISCOVER = `foreach(name d e)
  add_test(\${name} sh -c "echo \${name}-\${CTEST_CONFIGURATION_TYPE} >> $ENV{SYSTEM}/ran")
endforeach()`;

for (const release of ['cmake', 'new-cmake']) {
  testWith(
    release,
    'ninja',
    'posix',
  )(`the rows of a multi-config project run each test once: ${release}`, async () => {
    const buildPresets = ['Debug', 'Release'].map((name) => ({ name, configurePreset: 'ci', configuration: name }));
    const file = presets(
      { generator: 'Ninja Multi-Config' },
      { buildPresets, packagePresets: [], workflowPresets: [] },
    );
    const repo = new Repo().commit(
      sample({ 'CMakePresets.json': file, 'CMakeLists.txt': NOTING, 'discover.cmake': DISCOVER }),
    );
    if (release === 'new-cmake') repo.variables = pathWith(release);

    const rows = rowsOf(await repo.job({ mode: 'matrix', runners: 'Linux=here', shards: 2 }));
    expect(rows).toHaveLength(4);
    for (const { preset, shard } of rows) {
      expect(await repo.job({ preset, shard, cache: 'false' })).toMatchObject({ ok: true, annotations: [] });
    }
    const ran = readFileSync(path.join(repo.system, 'ran'), 'utf8').trim().split('\n');
    expect(ran.sort()).toEqual([...'abcde'].flatMap((name) => [`${name}-Debug`, `${name}-Release`]));
  });
}

testWith('cmake', 'ninja')('an empty shard passes quietly, and a preset that selects nothing does not', async () => {
  const testPresets = [{ name: 'ci', configurePreset: 'ci', execution: { noTestsAction: 'error' } }];
  const files = { 'CMakePresets.json': presets({}, { testPresets }), 'CMakeLists.txt': bareLists() };
  const repo = new Repo().commit(sample(files));
  expect(await repo.job({ shard: '2/2', cache: 'false' })).toMatchObject({ ok: true, annotations: [] });
  const none = await repo.job({ shard: '2/2', cache: 'false', 'test-args': '-R nothing' });
  expect(none).toMatchObject({ ok: false, errors: expect.stringMatching(/no tests/i) });
});

test('Visual Studio 2022 goes to a runner that has it, unless a label was chosen', async () => {
  const configurePresets = ['17 2022', '18 2026'].map((name) => ({ name, generator: `Visual Studio ${name}` }));
  const repo = new Repo().commit({ 'CMakePresets.json': { version: 6, configurePresets } });
  const step = await repo.job({ mode: 'matrix' });
  expect(rowsOf(step).map(({ os }) => os)).toEqual(['windows-2022', 'windows-latest']);
  expect(step.summary).toContain('has no Visual Studio 2022');
  expect(rowsOf(await repo.uses({ mode: 'matrix', runners: 'Windows=own' })).map(({ os }) => os)).toEqual([
    'own',
    'own',
  ]);
});

testWith(
  'cmake',
  'ninja',
  'c++',
)("the manual's recipe for axes of one's own gives each its own cache", async () => {
  const snippet = (text) => parse(codeBlocks(read('docs/matrix.md')).find(({ code }) => code.includes(text)).code);
  const [{ plan }, build] = [snippet('plan:').jobs, snippet('matrix.std')];
  const repo = new Repo().commit(
    sample({
      // MSVC's objects for Debug share a program database, and are not reused.
      'CMakePresets.json': presets({ cacheVariables: { CMAKE_BUILD_TYPE: 'Release' } }),
      'CMakeLists.txt': lists('', 'main.cpp').replace('LANGUAGES C', 'LANGUAGES CXX'),
      'main.cpp': MAIN,
    }),
  );
  const row = rowsOf(await repo.job(plan.steps.at(-1).with)).find(({ os }) => os === 'ubuntu-latest');
  const objects = [];
  for (const std of [...build.strategy.matrix.std, ...build.strategy.matrix.std]) {
    const values = { 'matrix.row.preset': row.preset, 'matrix.row.shard': row.shard ?? '', 'matrix.std': std };
    const inputs = JSON.parse(
      JSON.stringify(build.steps.at(-1).with).replace(/\$\{\{ (\S+) \}\}/g, (_, name) => values[name]),
    );
    const step = await repo.job({ ...inputs, skip: 'test package', 'cache-dir': path.join(repo.system, 'cache') });
    expect(repo.read('out/ci/CMakeCache.txt')).toMatch(new RegExp(`^CMAKE_CXX_STANDARD:\\w+=${std}`, 'm'));
    objects.push([step.outputs['cache-hit'], step.report.cache.objects.reused]);
  }
  expect(objects).toEqual([
    ['false', 0],
    ['false', 0],
    ['true', 1],
    ['true', 1],
  ]);
});
