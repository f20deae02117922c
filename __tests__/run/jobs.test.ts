import { expect, test } from '@jest/globals';
import { processorQuota } from '../../src/base/processors.js';
import { makePlan } from '../../src/plan/plan.js';
import { readOptions } from '../../src/options.js';
import { resolvePresets } from '../../src/presets/index.js';
import { adviceOnJobs } from '../../src/run/advice.js';
import { scratch } from '../e2e/harness/files.js';
import { presets } from '../e2e/harness/sample.js';

test.each([
  [1.5, '0::/', { 'cpu.max': '150000 100000\n' }],
  [Infinity, '0::/', { 'cpu.max': 'max 100000\n' }],
  [2, '0::/pod/job', { 'pod/cpu.max': '200000 100000\n', 'pod/job/cpu.max': '400000 100000\n' }],
  [
    3,
    '5:memory:/a\n4:cpu,cpuacct:/docker/1f',
    { 'cpu/cpu.cfs_quota_us': '300000\n', 'cpu/cpu.cfs_period_us': '100000\n' },
  ],
  [Infinity, '1:cpu:/', { 'cpu/cpu.cfs_quota_us': '-1\n', 'cpu/cpu.cfs_period_us': '100000\n' }],
  [Infinity, '', {}],
])('the quota is %s for the groups %j', (quota, groups, files) => {
  const mounted = Object.entries(files).map(([name, text]) => [`sys/fs/cgroup/${name}`, text]);
  expect(processorQuota(scratch({ 'proc/self/cgroup': `${groups}\n`, ...Object.fromEntries(mounted) }))).toBe(quota);
});

/** The inputs that are suggested after a build and a test step of 20 s each. */
function suggested({
  generator = 'Unix Makefiles',
  build = {},
  inputs = {},
  env = {},
  tests = [9, 9],
  processors = 4,
}) {
  const buildPresets = [{ name: 'ci', configurePreset: 'ci', ...build }];
  const folder = scratch({ 'CMakePresets.json': presets({}, { buildPresets }) });
  const host = { systemName: 'Linux', env };
  const plan = makePlan(resolvePresets(folder, host).presets, readOptions((name) => inputs[name], folder).options);
  const results = plan.steps.map(() => ({ seconds: 20, tests: { results: tests.map((seconds) => ({ seconds })) } }));
  return adviceOnJobs({ plan, host, generator }, results, processors).map((text) => /"([\w-]+)"/.exec(text)[1]);
}

test.each([
  [{}, ['parallel', 'test-parallel']],
  [{ processors: 1 }, []],
  [{ generator: 'Visual Studio 18 2026', tests: [] }, ['parallel']],
  [{ generator: 'Visual Studio 18 2026', build: { nativeToolOptions: ['/m:4'] }, tests: [] }, []],
  [{ generator: 'Visual Studio 17 2022', inputs: { 'build-args': '-- -maxcpucount' }, tests: [] }, []],
  [{ generator: 'Ninja', tests: [18, 1] }, []],
  [{ build: { jobs: 1 }, tests: [15, 15] }, []],
  [{ build: { nativeToolOptions: ['-j8'] }, tests: [0.1, 0.1] }, []],
  [{ env: { MAKEFLAGS: '-k -j4', CTEST_PARALLEL_LEVEL: '1' } }, []],
  [{ inputs: { 'build-args': '-- -j 2', 'test-args': '--parallel 1' } }, []],
])('%j is advised to set %j', (situation, inputs) => {
  expect(suggested(situation)).toEqual(inputs);
});
