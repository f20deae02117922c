import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import type { CacheOutcome } from '../../src/cache/model.js';
import type { Outcome } from '../../src/outcome.js';
import { writeReport } from '../../src/report/json.js';
import { at, checkout, error, folderWith, run, step, testStep, validation } from './samples.js';

// These pin version 1 of the format. A change that breaks them needs a new version, unless it only adds a field.

function jsonOf(outcome: Outcome, env = {}) {
  const file = path.join(folderWith(), 'new/report.json');
  writeReport(outcome, file, env);
  return JSON.parse(readFileSync(file, 'utf8'));
}

const root = checkout({ 'a.c': '' });
const EMPTY = {
  version: 1,
  mode: 'validate',
  ok: true,
  seconds: 0.1,
  sourceDir: '.',
  presetFiles: ['CMakePresets.json'],
  preset: null,
  binaryDir: null,
  installDir: null,
  shard: null,
  notes: [],
  advice: [],
  steps: [],
  diagnostics: [],
  omittedDiagnostics: 0,
  tests: [],
  packages: [],
  cache: null,
  tools: {},
  slowestUnits: [],
  matrix: null,
};

const cache: CacheOutcome = {
  state: 'on',
  store: 'folder',
  hit: true,
  start: 'objects-only',
  reasons: [{ kind: 'file-added', subject: 'b.c', more: 2 }],
  objects: { reused: 40, compiled: 3 },
  checks: { reused: 0, run: 1 },
  downloads: { reused: 2, fetched: 0 },
  misses: [{ kind: 'secret', subject: '', of: 'object', count: 1 }],
  secondsSaved: 360,
  restored: [
    { key: 'old', bytes: 2000, seconds: 0.25 },
    { key: 'layer', bytes: 48, seconds: 0.1 },
  ],
  save: { kind: 'saved' },
  saved: [{ key: 'new', bytes: 4096, seconds: 0.5 }],
  notKept: [{ kind: 'time', subject: 'a.o' }],
  everChanging: [],
  lostBase: false,
  ccache: { hits: 2, misses: 1 },
};
const diagnostic = {
  ...error('no', { ...at(root, 'a.c', 3, 4, { endLine: 3, endColumn: 8 }), code: 'C1', detail: 'lines' }),
  messageWithValues: 'no, since X is "from the environment"',
  related: [{ ...at(root, 'b.h', 1), message: 'from here' }],
  tests: ['bad'],
  consequence: true,
};
const fullRun = run(
  root,
  [
    step('package', { packages: [{ path: path.join(root, 'out/a.zip'), bytes: 10 }], omittedDiagnostics: 2 }),
    testStep(
      root,
      [{ name: 'bad', status: 'crashed', seconds: 0.5, reason: 'SEGFAULT', output: 'oh\n' }],
      [diagnostic],
    ),
  ],
  {
    cache,
    installDir: path.join(root, 'stage'),
    advice: ['Set "parallel".'],
    shard: { index: 1, count: 2 },
    tools: { CMake: '3.25.1' },
    slowestUnits: [{ name: 'a.c', seconds: 1.23456 }],
  },
);
fullRun.plan!.notes = ['a note'];
const matrix = {
  rows: [{ preset: 'ci', os: 'big', name: 'ci (Linux)' }],
  placements: [{ preset: 'ci', systems: ['Linux'], reason: 'why' }],
};
const matrixOutcome = { ...validation(root), mode: 'matrix', matrix } as const;

test('every field is there in every mode', () => {
  expect(jsonOf(validation(root))).toEqual(EMPTY);
});

test('a run', () => {
  const common = { preset: 'ci', command: ['cmake', '--preset', 'ci'], exitCode: 0, start: 0, seconds: 1.5 };
  expect(jsonOf(fullRun)).toEqual({
    ...EMPTY,
    mode: 'run',
    ok: false,
    seconds: 12,
    preset: { name: 'ci', kind: 'configure' },
    binaryDir: 'out',
    shard: { index: 1, count: 2 },
    notes: ['a note'],
    installDir: 'stage',
    advice: ['Set "parallel".'],
    steps: [
      { ...common, type: 'package', status: 'passed', junitFile: null },
      { ...common, type: 'test', command: ['ctest', '--preset', 'ci'], status: 'failed', junitFile: 'out/junit.xml' },
    ],
    diagnostics: [
      {
        severity: 'error',
        tool: 'compiler',
        message: 'no',
        code: 'C1',
        file: 'a.c',
        line: 3,
        column: 4,
        endLine: 3,
        endColumn: 8,
        detail: 'lines',
        related: [{ message: 'from here', file: 'b.h', line: 1, column: null, endLine: null, endColumn: null }],
        step: 1,
        tests: ['bad'],
      },
    ],
    omittedDiagnostics: 2,
    tests: [
      { step: 1, name: 'bad', status: 'crashed', seconds: 0.5, reason: 'SEGFAULT', skipMessage: null, output: 'oh\n' },
    ],
    packages: [{ step: 0, file: 'out/a.zip', bytes: 10 }],
    cache: {
      state: 'on',
      explanation: [
        'Reused 40 of 43 objects, 0 of 1 check and all 2 downloads. Saved about 6 min.',
        'ccache answered 2 of 3 compiles.',
        'Restored 2.0 KiB in 0.25 s: old',
        'Restored 48 B in 0.10 s: layer',
        'Stored 4.0 KiB in 0.50 s: new',
      ],
      checks: { reused: 0, run: 1 },
      downloads: { reused: 2, fetched: 0 },
      vcpkg: null,
      misses: [{ kind: 'secret', subject: '', of: 'object', count: 1 }],
      secondsSaved: 360,
      hit: true,
      reasons: [{ kind: 'file-added', subject: 'b.c', more: 2 }],
      store: 'folder',
      start: 'objects-only',
      objects: { reused: 40, compiled: 3 },
      restored: { key: 'old', bytes: 2048, seconds: 0.25 },
      save: { kind: 'saved', subject: null, more: 0 },
      saved: { key: 'new', bytes: 4096, seconds: 0.5 },
      notKept: [{ kind: 'time', subject: 'a.o', more: 0 }],
      withheldFiles: 1,
      ccache: { hits: 2, misses: 1 },
    },
    tools: { CMake: '3.25.1' },
    slowestUnits: [{ name: 'a.c', seconds: 1.235 }],
  });
});

test('a cache that is off', () => {
  const off = { state: 'off', reason: { kind: 'input' } } as const;
  expect(jsonOf(run(root, [], { cache: off })).cache).toEqual({
    ...Object.fromEntries(
      [
        'store',
        'start',
        'objects',
        'checks',
        'downloads',
        'vcpkg',
        'secondsSaved',
        'restored',
        'save',
        'saved',
        'ccache',
      ].map((key) => [key, null]),
    ),
    state: 'off',
    explanation: ['The cache is off: the input "cache" is false.'],
    misses: [],
    hit: false,
    reasons: [{ kind: 'input', subject: null, more: 0 }],
    notKept: [],
    withheldFiles: 0,
  });
});

test('a matrix', () => {
  expect(jsonOf(matrixOutcome)).toEqual({
    ...EMPTY,
    mode: 'matrix',
    matrix: { jobs: [{ ...matrix.rows[0], shard: null }], placements: matrix.placements },
  });
});

test('the manual names every field', () => {
  const manual = readFileSync(new URL('../../docs/report-format.md', import.meta.url), 'utf8');
  const fields = new Set<string>();
  JSON.stringify([{ ...jsonOf(fullRun), tools: {} }, jsonOf(matrixOutcome)], (key, value) => {
    if (/^\D/.test(key)) fields.add(key);
    return value;
  });
  expect([...fields].filter((field) => !manual.includes(`\`${field}\``))).toEqual([]);
});
