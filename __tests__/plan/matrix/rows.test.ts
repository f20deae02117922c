import { describe, expect, test } from '@jest/globals';
import { list, on, plan } from './project.js';

const LINUX = { systems: ['Linux'] };
const of = (configurePreset, more = {}) => ({ configurePreset, ...more });
const steps = (...pairs) => ({ steps: pairs.map((pair) => ({ type: pair.split(' ')[0], name: pair.split(' ')[1] })) });
const named = (...names) => ({ configurePresets: names.map((name) => ({ name })) });
const said = ({ diagnostics }) => diagnostics.map(({ severity, message }) => `${severity}: ${message}`);

describe('which presets get jobs', () => {
  test('workflows, where there are any, on the systems that all their steps allow', () => {
    const { where, why } = plan({
      configurePresets: list({ a: {}, unused: {}, base: { hidden: true } }),
      testPresets: list({ t: of('a', { condition: on('Linux') }) }),
      packagePresets: list({ p: of('a', { generators: ['WIX'] }) }),
      workflowPresets: list({
        tested: steps('configure a', 'test t'),
        packed: steps('configure a', 'package p'),
        broken: steps('configure base'),
      }),
    });
    expect(where).toEqual({ tested: 'L', packed: 'W' });
    expect(why.broken).toBe('On every system, its configure preset "base" is hidden.');
  });

  const builds = {
    ...named('one', 'same', 'many'),
    buildPresets: list({
      only: of('one'),
      same: of('same'),
      extra: of('same'),
      debug: of('many'),
      release: of('many'),
    }),
  };

  test('configure presets, or each build preset of one that has several and none of the same name', () => {
    const { where, why } = plan(builds, LINUX);
    expect(Object.keys(where)).toEqual(['one', 'same', 'debug', 'release']);
    expect(why.extra).toMatch(/The job of "same" builds with the preset "same"/);
  });

  test.each([
    [['many'], [], ['debug', 'release']],
    [['extra', 'same'], [], ['same', 'extra']],
    [['only'], [], ['only']],
    [['one', 'only'], [], ['one']],
    [['*'], ['many', 's?me'], ['one']],
    [['{debug,one}'], [], ['one', 'debug']],
  ])('include %j and exclude %j', (include, exclude, expected) => {
    expect(Object.keys(plan(builds, { ...LINUX, include, exclude }).where)).toEqual(expected);
  });

  test('a glob takes a name for text, not for a path', () => {
    const all = named('ci/x', '.hidden', 'c++(20)', '!bang');
    expect(plan(all, { ...LINUX, include: ['*'] }).rows).toHaveLength(4);
    expect(Object.keys(plan(all, { ...LINUX, include: ['c++(20)', '!bang'] }).where)).toEqual(['c++(20)', '!bang']);
  });

  test('no row for a name that would mean something else to the job', () => {
    const { where, why } = plan(
      { ...named('multi', 'debug', ' padded'), buildPresets: list({ debug: of('multi'), release: of('multi') }) },
      LINUX,
    );
    expect(where).toEqual({ release: 'L', debug: 'L' });
    expect(why[' padded']).toMatch(/white space/);
  });

  test('build presets count on each system as their conditions say', () => {
    const buildPresets = list({ debug: of('a'), installer: of('a', { condition: on('Windows') }) });
    expect(plan({ ...named('a'), buildPresets }).where).toEqual({ a: 'LD', debug: 'W', installer: 'W' });
  });

  test('only jobs with tests are split into shards', () => {
    const top = { ...named('tested', 'plain'), testPresets: list({ t: of('tested') }) };
    expect(plan(top, { systems: ['Darwin'], shards: 2 }).rows).toStrictEqual([
      { preset: 'tested', os: 'D', name: 'tested (macOS, 1/2)', shard: '1/2' },
      { preset: 'tested', os: 'D', name: 'tested (macOS, 2/2)', shard: '2/2' },
      { preset: 'plain', os: 'D', name: 'plain (macOS)' },
    ]);
  });
});

describe('files that depend on the host', () => {
  const top = { include: ['${hostSystemName}.json'] };
  const file = (presets) => ({ version: 9, configurePresets: list(presets) });
  const files = {
    'Linux.json': file({ ci: { cacheVariables: { CMAKE_C_COMPILER: 'gcc' } }, tidy: {} }),
    'Windows.json': file({ ci: { generator: 'NMake Makefiles' } }),
  };

  test('each system gets its own presets, and one without a file a warning', () => {
    const result = plan(top, { files });
    expect(result.where).toEqual({ ci: 'LW', tidy: 'L' });
    expect(said(result)).toEqual([expect.stringMatching(/^warning: There are no jobs for macOS\. .*Darwin\.json/)]);
    expect(said(plan(top, { files, systems: ['Linux', 'Windows'] }))).toEqual([]);
    expect(said(plan(top, { files, systems: ['Darwin'] }))).toEqual([expect.stringMatching(/^error: .*Darwin\.json/)]);
  });

  test.each(['{"version": 9,}', '', '[]', '{"version": 9, "configurePresets": [{"name": "a", "inherits": "b"}]}'])(
    "an error in one system's own file is an error: %s",
    (text) => {
      const result = plan(top, { files: { ...files, 'Darwin.json': text } });
      expect(result.rows).toBeUndefined();
      expect(said(result)).toEqual([expect.stringMatching(/^error: On macOS: /)]);
    },
  );

  test('an error that every system sees is reported once', () => {
    expect(said(plan({ configurePresets: list({ a: { inherits: 'b' } }) }))).toEqual([expect.stringMatching(/^error/)]);
  });
});

describe('a matrix that GitHub would refuse', () => {
  const top = { configurePresets: list({ release: {}, win: {}, off: { condition: false } }) };

  test.each([
    [{ include: ['relaese'] }, /"include" \("relaese"\) matches none .* Did you mean "release"\?/],
    [{ include: ['r*'], exclude: ['*se'] }, /"exclude" \("\*se"\) removed the last presets, "release"/],
    [{ include: ['off'] }, /"off": On every system, it is disabled by its condition/],
    [{ exclude: ['release'], ...LINUX }, /"runners" \(Linux=L\) has no system for the last presets, "win"/],
  ])('says what removed the last row: %j', (options, message) => {
    expect(plan(top, options).diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringMatching(message) },
    ]);
  });

  test('says where there is nothing to run, or the wrong kind of preset was named', () => {
    expect(said(plan({}))).toEqual([expect.stringMatching(/^error: .*no workflow preset/)]);
    const withWorkflow = { ...named('a'), workflowPresets: list({ ci: steps('configure a') }) };
    expect(said(plan(withWorkflow, { include: ['a'] }))).toEqual([expect.stringMatching(/"a" is a configure preset/)]);
  });

  test('256 jobs are allowed, and 257 are not', () => {
    const sized = (length) => plan(named(...Array.from({ length }, (_, at) => `p${at}`)), LINUX);
    expect(said(sized(256))).toEqual([]);
    expect(said(sized(257))).toEqual([expect.stringMatching(/^error: The matrix has 257 jobs .* allows 256/)]);
    expect(said(sized(2100))).toEqual([expect.stringMatching(/^error: .*more than 2000 jobs.* allows 256/)]);
  });

  test('a glob that matches nothing is a warning', () => {
    expect(said(plan(top, { exclude: ['wni'] }))).toEqual([
      'warning: "wni" in "exclude" matches no preset. Did you mean "win"?',
    ]);
  });
});
