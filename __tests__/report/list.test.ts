import path from 'node:path';
import { expect, test } from '@jest/globals';
import { listJson, listTable } from '../../src/report/list.js';
import { CI, folderWith, validation } from './samples.js';

const steps = (name: string) => [{ type: 'configure', name }];
const root = folderWith({
  'CMakePresets.json': {
    version: 6,
    configurePresets: [
      { name: 'base', hidden: true, cacheVariables: JSON.parse('{"__proto__": "x", "B": true}') },
      { ...CI, inherits: 'base', displayName: 'For\u001b[2J CI', environment: { CC: 'gcc' } },
      { name: 'bare' },
      { name: 'off', condition: false },
    ],
    buildPresets: [{ name: '漢字', configurePreset: 'ci' }],
    workflowPresets: [
      { name: 'all', steps: steps('ci') },
      { name: 'never', steps: steps('off') },
    ],
  },
});
const presets = validation(root).presets!;

test('the JSON has the usable presets in order', () => {
  expect(JSON.parse(listJson(presets))).toEqual({
    configure: [
      {
        name: 'ci',
        binaryDir: path.join(root, 'out').replaceAll(path.sep, '/'),
        generator: 'Ninja',
        cacheVariables: JSON.parse('{"__proto__": "x", "B": "TRUE"}'),
        environment: { CC: 'gcc' },
      },
      { name: 'bare', binaryDir: null, generator: null, cacheVariables: {}, environment: {} },
    ],
    build: [{ name: '漢字' }],
    test: [],
    package: [],
    workflow: [
      { name: 'all', runnable: true },
      { name: 'never', runnable: false },
    ],
  });
});

test('the table lines up, and has colour only on request', () => {
  expect(listTable(presets, false).split('\n')).toEqual([
    'Workflow preset  Steps',
    'all              configure',
    'never            configure (cannot run here)',
    '',
    'Configure preset  Generator  Description',
    'ci                Ninja      For\\u001b[2J CI',
    'bare              (default)',
    '',
    'Build preset  Configure preset',
    '漢字          ci',
  ]);
  expect(listTable(presets, true)).toContain('\x1b[36mci\x1b[39m                Ninja');
});

test('the table says so where nothing is usable', () => {
  const empty = validation(folderWith({ 'CMakePresets.json': { version: 6 } })).presets!;
  expect(listTable(empty, false)).toBe('No preset can be used here.');
});
