import { utimesSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { git, pathWith, writeFiles } from '../harness/index.js';
import { expectationsOf, GENERATORS, history, NINJA_AND_MAKE } from './history.js';
import { define, lists, OTHER_EDITED, presets, USES_HEADER, value } from './project.js';

const EDITS = [
  { start: 'clean', miss: 'no-entry', compiles: 3, saves: true },
  { start: 'whole-tree', miss: null, compiles: 0, checks: 0, saves: false },
  { files: { 'value.c': value(1) }, miss: 'changed', subject: 'value.c', compiles: 1, saves: true, prints: '1' },
  { files: { 'README.md': 'text' }, start: 'whole-tree', compiles: 0, saves: false },
  {
    files: { 'new.c': 'int added;', 'CMakeLists.txt': lists('', '', 'main.c value.c other.c new.c') },
    miss: 'new',
    compiles: 1,
  },
];

history('compiles only what each commit changed', EDITS, { generators: GENERATORS, system: 'any' });

history('does so with the newest CMake and Ninja, in a path with odd characters', EDITS.slice(0, 3), {
  generators: GENERATORS,
  needs: ['new-cmake', 'new-ninja'],
  env: pathWith('new-cmake', 'new-ninja'),
  name: 'my pröject (1)',
});

const aged = (repo) => utimesSync(repo.path('value.c'), 1e9, 1e9);
history('sees an edit with the same size and an old date', [
  { files: { 'value.c': value(1) }, before: aged },
  { files: { 'value.c': value(2) }, before: aged, prints: '2', compiles: 1 },
]);

history('sees an edit that Git has been told to overlook', [
  { files: { 'value.c': value(1) } },
  {
    before(repo) {
      git(repo.workspace, 'update-index', '--assume-unchanged', 'value.c');
      writeFiles(repo.workspace, { 'value.c': value(2) });
    },
    prints: '2',
  },
]);

const wrapper = (number) => `#!/bin/sh\nexec cc -DN=${number} "$@"\n`;
history('starts clean when the compiler is replaced in place', [
  { files: { 'CMakePresets.json': presets({ CMAKE_C_COMPILER: '$env{SYSTEM}/mycc' }) }, system: { mycc: wrapper(1) } },
  { system: { mycc: wrapper(2) }, start: 'clean', miss: 'compiler', prints: '2' },
]);

history('starts clean when the compiler behind a wrapper changes', [
  {
    files: { 'CMakePresets.json': presets({ CMAKE_C_COMPILER: '$env{SYSTEM}/mycc' }) },
    system: { mycc: '#!/bin/sh\nexec "$SYSTEM/real" "$@"\n', real: wrapper(1) },
  },
  { system: { real: wrapper(2) }, start: 'clean', miss: 'compiler', prints: '2' },
]);

history(
  'gives each of two compilers its own entry',
  [
    { env: { CC: 'gcc' } },
    { env: { CC: 'clang' }, start: 'clean' },
    { env: { CC: 'gcc' }, start: 'whole-tree', compiles: 0 },
    { env: { CC: 'clang' }, start: 'whole-tree', compiles: 0 },
  ],
  { needs: ['gcc', 'clang'] },
);

history(
  'reuses objects after CMake and Ninja are upgraded',
  [{}, { env: pathWith('new-cmake', 'new-ninja'), start: 'objects-only', compiles: 0 }],
  { needs: ['new-cmake', 'new-ninja'], only: true },
);

history('starts clean after the workspace has moved', [
  {},
  { prepare: (repo) => (repo.workspace = path.join(repo.root, 'work', 'elsewhere')), start: 'clean' },
]);

history('follows the environment and the runner image', [
  { env: { CFLAGS: '-DN=1' }, prints: '1' },
  { env: { CFLAGS: '-DN=2' }, miss: 'flag-added', prints: '2' },
  { env: { CFLAGS: '-DN=2', ImageVersion: '2' }, miss: 'system', compiles: 0 },
]);

const installs = (number) => (repo) => writeFiles(repo.workspace, { 'build/n.h': define(number) });
history(
  'takes what an earlier step put in binaryDir as an input',
  [
    { files: USES_HEADER, before: installs(1) },
    { before: installs(1), start: 'whole-tree', compiles: 0 },
    { before: installs(2), compiles: 1, prints: '2' },
  ],
  { generators: NINJA_AND_MAKE, system: 'any' },
);

const reinstalls = (repo) => writeFiles(repo.system, { 'include/n.h': define(1) });
history(
  'judges a dependency outside the checkout by its bytes',
  [
    { files: USES_HEADER, before: reinstalls },
    { before: reinstalls, start: 'whole-tree', compiles: 0 },
    { system: { 'include/n.h': define(2) }, compiles: 1, prints: '2' },
    { system: { 'include/n.h': define(3) }, compiles: 1, prints: '3' },
    { system: { 'include/n.h': null }, prints: null },
  ],
  { generators: NINJA_AND_MAKE, system: 'any' },
);

function bumpSubmodule(number) {
  return (repo) => {
    const library = path.join(repo.system, 'library');
    writeFiles(library, { 'n.h': define(number) });
    for (const args of [
      ['init', '-q', '-b', 'main'],
      ['add', '-A'],
      ['commit', '-qm', 'change'],
    ])
      git(library, ...args);
    if (number === 1) git(repo.origin, 'submodule', 'add', '-q', library, 'include');
    else git(path.join(repo.origin, 'include'), 'pull', '-q');
  };
}
history('follows a submodule', [
  { files: USES_HEADER, prepare: bumpSubmodule(1) },
  { prepare: bumpSubmodule(2), start: 'whole-tree', compiles: 1, prints: '2' },
]);

history('saves a failed build and a failed test, and not a failed configure', [
  { files: { 'value.c': 'int misspelt;' }, prints: null, saves: true },
  {
    files: { 'value.c': value(1), 'CMakeLists.txt': lists('', 'add_test(NAME fails COMMAND false)') },
    compiles: 1,
    saves: true,
  },
  { files: { ...OTHER_EDITED, 'CMakeLists.txt': lists('message(FATAL_ERROR no)') }, saves: false },
  { files: { 'CMakeLists.txt': lists() }, compiles: 1, prints: '1' },
]);

history('keeps nothing that a test wrote', [
  { files: { 'CMakeLists.txt': lists('', 'add_test(NAME once COMMAND sh -c "test ! -e left && touch left")') } },
  { prints: '0', check: (step) => expect(step.outputs['cache-hit']).toBe('true') },
]);

test('a misspelt expectation is refused', () => {
  expect(() => expectationsOf({ files: {}, compile: 1 })).toThrow('"compile" is none of');
});

const defines = (text) => ({ 'CMakeLists.txt': lists(`add_compile_definitions(${text})`) });
history('names a flag, and hides a value from the environment', [
  {},
  { files: defines('LEVEL=2'), miss: 'flag-added', subject: '-DLEVEL=2' },
  { files: defines('BUILD=$ENV{NUMBER}'), env: { NUMBER: '41' }, subject: '-DBUILD=***' },
  { env: { NUMBER: '42' }, subject: '-DBUILD=***' },
]);

const advises = (text) => (step) => expect(step.summary.includes(text)).toBe(true);
const stamped = (number) => ({ 'include/n.h': define(number) });
history('advises on a header that changes in every commit', [
  { files: { ...USES_HEADER, 'other.c': '#include <n.h>\nint other;\n', ...stamped(0) } },
  { files: stamped(1) },
  { files: stamped(2), check: (step) => expect(step.summary).not.toContain('each of the last runs') },
  { files: stamped(3), check: advises('has changed in each of the last runs') },
]);

history('lists the parts of the key and each miss in the debug log', [
  {},
  {
    files: OTHER_EDITED,
    env: { RUNNER_DEBUG: '1' },
    check: ({ log }) =>
      expect(log).toMatch(/Cache key: cmake-presets-2[^]*cache variables: \w+[^]*Compiled other.c: other.c changed/),
  },
]);

history('compiles everything under a tracer, and says why', [
  {},
  { env: { CODEQL_TRACER_LOG: 'log' }, compiles: 3, check: advises('CodeQL watches this build') },
]);
