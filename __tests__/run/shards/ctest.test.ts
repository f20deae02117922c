import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { shardArguments } from '../../../src/run/shards/index.js';
import { describeWith, has, machineEnv, pathWith, scratch } from '../../e2e/harness/index.js';

/** CMake itself takes much longer to start. */
const PASS = has('posix') ? 'true' : 'cmake -E true';
const add = (name, properties = '') =>
  `add_test(${name} ${PASS})\n${properties && `set_tests_properties(${name} PROPERTIES ${properties})\n`}`;
/** t1 to t12. Every third has the label `slow`. */
const TWELVE = Array.from({ length: 12 }, (_, at) => add(`t${at + 1}`, at % 3 === 2 ? 'LABELS slow' : '')).join('');

for (const release of ['cmake', 'new-cmake']) {
  describeWith(release)(`with the CTest of ${release}`, () => {
    const env = { ...machineEnv(), ...(release === 'new-cmake' && pathWith(release)) };

    /** CTest reads the test file as it stands, so there is nothing to configure. */
    function project(tests, preset = {}, own = []) {
      const cwd = scratch({
        'CTestTestfile.cmake': tests,
        'index.txt': '2,9,3,12\n',
        'CMakePresets.json': {
          version: 6,
          configurePresets: [{ name: 'ci', binaryDir: '${sourceDir}', environment: { RUNS: '${sourceDir}/runs' } }],
          testPresets: [{ name: 'ci', configurePreset: 'ci', ...preset }],
        },
      });
      const args = ['--preset', 'ci', ...own];
      const select = (index, count) => shardArguments({ ctest: 'ctest', args, cwd, env }, { index, count }, cwd);
      const run = (more = []) => {
        const junit = path.join(cwd, 'junit.xml');
        const { status } = spawnSync('ctest', [...args, ...more, '--output-junit', junit], { cwd, env });
        return { status, names: readFileSync(junit, 'utf8').match(/(?<=<testcase name=")[^"]+/g) ?? [] };
      };
      const shards = async (count) => {
        const ran = [];
        for (let index = 1; index <= count; index++) ran.push(run((await select(index, count)).args));
        expect(ran.map(({ status }) => status)).toEqual(ran.map(() => 0));
        return ran.map(({ names }) => names);
      };
      return { select, run, shards };
    }

    const union = { name: 't1', index: { start: 3, end: 5 }, useUnion: true };
    test.each([
      ['no filter', 12, {}, []],
      ['a name', 4, { filter: { include: { name: 't1' } } }, []],
      ['an excluded name', 8, { filter: { exclude: { name: 't1' } } }, []],
      ['labels', 4, { filter: { include: { label: 'slow' } } }, []],
      [
        'an index',
        3,
        { filter: { include: { index: { start: 2, end: 6, stride: 2 } }, exclude: { label: 'slow' } } },
        [],
      ],
      ['an index file', 4, { filter: { include: { index: '${sourceDir}/index.txt' } } }, []],
      ['useUnion', 7, { filter: { include: union } }, []],
      ["the user's filter", 3, { filter: { include: { name: 't1' } } }, ['-R', 't[3-9]', '-L', 'slow']],
      ["the user's index and union", 6, {}, ['-I', '2,3', '-R', 't1', '--union', 'ON']],
      ['quiet output', 12, { output: { quiet: true } }, []],
      ['debug output', 12, { output: { debug: true, verbosity: 'extra' } }, []],
    ])('the shards run what the step would under %s', async (_, selected, preset, own) => {
      const { run, shards } = project(TWELVE, preset, own);
      const [whole, parts] = [run().names, await shards(2)];
      expect(whole).toHaveLength(selected);
      expect(parts.flat().sort()).toEqual(whole.sort());
      expect(parts.map(({ length }) => length)).toEqual([Math.ceil(selected / 2), Math.floor(selected / 2)]);
    });

    test('keeps DEPENDS together, and gives each shard the fixtures that it needs', async () => {
      const tests = [
        add('up', 'FIXTURES_SETUP db') + add('down', 'FIXTURES_CLEANUP db'),
        add('read', 'FIXTURES_REQUIRED db') + add('write', 'FIXTURES_REQUIRED db'),
        add('second', 'DEPENDS first') + add('first'),
      ].join('');
      const expected = [
        ['second', 'first'],
        ['up', 'down', 'read'],
        ['up', 'down', 'write'],
      ];
      expect(await project(tests).shards(3)).toEqual(expected);
      // The same where CTest adds the fixture's tests itself, and where it is told not to but the filter selects them.
      expect(await project(tests, {}, ['-R', '^[^ud]']).shards(3)).toEqual(expected);
      expect(await project(tests, { filter: { exclude: { fixtures: { any: 'db' } } } }).shards(3)).toEqual(expected);
    });

    test('tells tests of one name apart, and reads past what a discovery script prints', async () => {
      const tests = `message(STATUS "{ found }")\n${add('same').repeat(4)}`;
      expect(await project(tests, {}, ['-I', '2,4']).shards(2)).toEqual([['same', 'same'], ['same']]);
    });

    test('a shard without a test to run passes, but a step that selects none fails', async () => {
      const strict = { execution: { noTestsAction: 'error' } };
      const sparse = project(add('only') + add('off', 'DISABLED ON'), strict);
      expect(await sparse.shards(3)).toEqual([['only'], ['off'], []]);
      expect(await sparse.select(2, 3)).toMatchObject({ empty: true });

      const none = project(TWELVE, strict, ['-R', 'nothing']);
      const { args, empty } = await none.select(2, 3);
      expect([empty, none.run(args).status]).toEqual([false, 8]);
    });

    test('the command line does not grow with the tests', async () => {
      const many = project('foreach(n RANGE 1 5000)\nadd_test(t${n} none)\nendforeach()');
      const { args, note } = await many.select(1, 2);
      expect(note).toBe('Shard 1/2 has 2500 of the 5000 selected tests.');
      expect(args.join(' ').length).toBeLessThan(500);
    });

    const shifting = `file(APPEND "$ENV{RUNS}" x)\nfile(READ "$ENV{RUNS}" runs)
if(runs STREQUAL x)\n${add('a') + add('b')}else()\n${add('b') + add('a')}endif()`;
    test.each([
      ['--rerun-failed', TWELVE, ['--rerun-failed']],
      ['not available in this configuration', `add_test(a NOT_AVAILABLE)\n${add('b')}`, []],
      ['differently each time', shifting, []],
      ['CTest failed to list them', 'message(FATAL_ERROR "no discovery")', []],
    ])('refuses with the reason: %s', async (reason, tests, own) => {
      await expect(project(tests, {}, own).select(1, 2)).rejects.toThrow(reason);
    });
  });
}
