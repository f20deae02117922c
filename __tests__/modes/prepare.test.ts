import path from 'node:path';
import { expect, test } from '@jest/globals';
import { runMode } from '../../src/modes/run.js';
import { readOptions } from '../../src/options.js';
import { outputsOf } from '../../src/report/github.js';
import { scratch } from '../e2e/harness/files.js';

async function run(file) {
  const root = scratch({ 'CMakePresets.json': { version: 6, ...file } });
  const { options } = readOptions((name) => ({ cache: 'false' })[name], root);
  const { signal } = new AbortController();
  return runMode(options, {
    host: { systemName: 'Linux', env: {} },
    env: {},
    root,
    tempDir: root,
    signal,
    log: undefined,
  });
}

test('binary-dir is set where the configure preset is known but no plan can be made', async () => {
  const buildPresets = ['x', 'y'].map((name) => ({ name, configurePreset: 'ci' }));
  const outcome = await run({ configurePresets: [{ name: 'ci', binaryDir: 'out' }], buildPresets });
  expect(outcome.diagnostics[0].message).toContain('several build presets');
  expect(outputsOf(outcome)['binary-dir']).toBe(path.join(outcome.root, 'out'));
});
