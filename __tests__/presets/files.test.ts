import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { configuring, MAIN, resolve, resolveFiles, resolveIn, usable, write } from './project.js';

const USER = 'CMakeUserPresets.json';
const file = (include, ...presets) => ({ ...configuring(...presets), include });
const saying = (text) => ({ message: expect.stringContaining(text) });
const onPosix = process.platform === 'win32' ? test.skip : test;
const tellingCase = process.platform === 'linux' ? test : test.skip;

test("lists the user's presets first, and each file's before those that it includes", () => {
  const { errors, configure } = resolveFiles({
    [USER]: file(['sub/b.json'], { name: 'user', inherits: 'main' }),
    [MAIN]: file(['sub/a.json', 'sub/../sub/b.json'], { name: 'main' }),
    'sub/a.json': file(['b.json'], { name: 'a', inherits: 'b' }),
    'sub/b.json': file([], { name: 'b' }),
  });
  expect(errors).toEqual([]);
  expect(usable(configure)).toEqual(['user', 'b', 'main', 'a']);
});

test('macros in an include depend on the host', () => {
  const files = {
    [MAIN]: file(['$penv{DIR}/${hostSystemName}.json']),
    'os/Linux.json': file([], { name: 'gcc' }),
    'os/Windows.json': file(['..\\msvc.json']),
    'msvc.json': file([], { name: 'msvc' }),
  };
  expect(usable(resolveFiles(files, { env: { DIR: 'os' } }).configure)).toEqual(['gcc']);
  expect(usable(resolveFiles(files, { systemName: 'Windows', env: { Dir: 'os' } }).configure)).toEqual(['msvc']);
});

test.each([
  [6, '$penv{A}x.json', 'schema version 7'],
  [8, '${fileDir}/more.json', 'schema version 9'],
  [9, '$env{A}more.json', '$penv{A}'],
  [9, '${presetName}', 'only in a preset'],
  [9, '$penv{SDK}/x.json', '"SDK", which is empty'],
  [9, 'mroe.json', 'Did you mean "more.json"?'],
  [9, '.', 'a folder'],
  [9, 'a\0b', 'does not exist'],
])('version %i cannot include %j, and nothing follows from it', (version, include, message) => {
  const main = { ...file([include], { name: 'a', inherits: 'b' }), version };
  expect(resolveFiles({ [MAIN]: main, 'more.json': file([], { name: 'b' }) }).errors).toMatchObject([saying(message)]);
});

test('an unreadable include is the only error, and is placed in that file', () => {
  const { errors } = resolveFiles({ [MAIN]: file(['sub/x.json'], { name: 'a', inherits: 'b' }), 'sub/x.json': '{"a"' });
  expect(errors).toMatchObject([{ file: 'sub/x.json' }]);
});

test('a cycle of includes is spelt out', () => {
  const { errors } = resolveFiles({
    [MAIN]: file(['a.json']),
    'a.json': file(['b.json']),
    'b.json': file(['./a.json']),
  });
  expect(errors).toMatchObject([{ file: 'b.json', text: '"./a.json"', ...saying('a.json -> b.json -> a.json') }]);
});

test('a duplicate names both locations', () => {
  const { errors } = resolveFiles({ [MAIN]: file(['a.json'], { name: 'x' }), 'a.json': file([], { name: 'x' }) });
  expect(errors).toMatchObject([
    { file: 'a.json', related: [{ location: { line: 5 } }], ...saying(`line 5 of ${MAIN}`) },
  ]);
});

describe('a preset out of reach', () => {
  const children = ['x', 'y'].map((name) => ({ name, inherits: 'base' }));
  const base = file([], { name: 'base' });

  test('in a sibling gets one message, with the include to add', () => {
    const { errors } = resolveFiles({
      [MAIN]: file(['base.json', 'sub/a.json']),
      'base.json': base,
      'sub/a.json': file([], ...children),
    });
    expect(errors).toMatchObject([{ file: 'sub/a.json', ...saying('Add "../base.json" to "include"') }]);
  });

  test('in the includer cannot be included', () => {
    expect(resolveFiles({ [USER]: base, [MAIN]: file([], ...children) }).errors).toMatchObject([
      saying('Move the preset'),
    ]);
  });

  test('in a file that nothing includes is found', () => {
    const { errors } = resolveFiles({ [MAIN]: file([], ...children), 'cmake/base.json': base, 'package.json': '[' });
    expect(errors).toMatchObject([saying('Add "cmake/base.json" to "include"')]);
  });

  test("in another system's file is explained", () => {
    const files = {
      [MAIN]: file(['${hostSystemName}.json'], ...children),
      'Linux.json': file([]),
      'Windows.json': base,
    };
    expect(resolveFiles(files).errors).toMatchObject([saying('Windows.json defines it, but is not included on Linux')]);
  });
});

describe('a missing presets file', () => {
  test.each([
    [{}, 'There is no CMakePresets.json'],
    [{ 'CMakePreset.json': '' }, '"CMakePreset.json" is meant'],
    [{ [`lib/${MAIN}`]: '' }, '"lib" has one'],
  ])('among %j', (files, message) => {
    expect(resolveFiles(files).errors).toMatchObject([saying(message)]);
  });

  test('in a missing folder', () => {
    expect(resolveIn(path.join(write({}), 'none')).errors).toMatchObject([saying('no folder')]);
  });
});

describe('letter case', () => {
  tellingCase('of the presets file is an error at that file', () => {
    expect(resolveFiles({ 'CmakePresets.json': file([]) }).errors).toMatchObject([
      { file: 'CmakePresets.json', ...saying('git mv CmakePresets.json CMakePresets.json') },
    ]);
  });

  tellingCase("of the user's file is a warning, as CMake does without it", () => {
    const found = resolveFiles({ [MAIN]: file([]), 'cmakeuserpresets.json': file([], { name: 'a' }) });
    expect(found).toMatchObject({ errors: [], warnings: [saying('letter case')] });
    expect(found.configure.size).toBe(0);
  });

  tellingCase('of an include is an error on Linux and a warning on Windows', () => {
    const files = {
      [MAIN]: file(['CMake/More.json'], { name: 'a', inherits: 'b' }),
      'cmake/more.json': file([], { name: 'b' }),
    };
    expect(resolveFiles(files).errors).toMatchObject([saying('"cmake/more.json" in letter case')]);
    expect(resolveFiles(files, { systemName: 'Windows' })).toMatchObject({
      errors: [],
      warnings: [saying('letter case')],
    });
  });
});

describe('nothing private gets into a message', () => {
  const wordsOf = ({ errors, warnings }) => [...errors, ...warnings].map(({ message }) => message).join('\n');

  test.each([
    'PRIVATE=1',
    '{"PRIVATE": PRIVATE, "PRIVATE": 1, PRIVATE: 2}',
    { version: 'PRIVATE', include: ['PRIVATE', '$penv{PRIVATE}'], PRIVATE: 1 },
    configuring(
      { name: 'PRIVATE', inherits: ['PRIVATE', 'PRIVATE2'], binaryDir: '${PRIVATE}', cacheVariables: { PRIVATE: [] } },
      {
        name: 'PRIVATE',
        environment: { PRIVATE: '$env{PRIVATE}' },
        condition: { type: 'matches', string: '', regex: '(PRIVATE' },
      },
    ),
  ])('from a file outside the checkout: %j', (content) => {
    const found = resolveFiles({ [MAIN]: file(['../outside.json']), '../outside.json': content });
    expect(found.errors.length).toBeGreaterThan(0);
    expect(wordsOf(found)).not.toContain('PRIVATE');
  });

  onPosix('through a link that leads outside', () => {
    const dir = write({ '../outside.json': { version: 6, PRIVATE: 1 } });
    fs.symlinkSync('../outside.json', path.join(dir, MAIN));
    expect(wordsOf(resolveIn(dir))).toMatch(/^Unknown key "\.\.\."/);
  });

  test('from the environment', () => {
    const found = resolve(file(['$penv{DIR}/x.json']), { env: { DIR: 'PRIVATE' } });
    expect(wordsOf(found)).toContain('does not exist');
    expect(wordsOf(found)).not.toContain('PRIVATE');
  });
});

test("a missing file for this system is not taken for a typo for another system's", () => {
  const files = { [MAIN]: file(['CMake${hostSystemName}Presets.json']), 'CMakeWindowsPresets.json': file([]) };
  const [{ message }] = resolveFiles(files).errors;
  expect(message).toContain('add the one for Linux');
  expect(message).not.toContain('Windows');
});

test('a misspelt source-dir gets the nearest folder', () => {
  const { errors } = resolveIn(path.join(write({ [`engine/${MAIN}`]: file([]) }), 'engin'));
  expect(errors).toMatchObject([saying('there is no folder of that name. Did you mean "engine"?')]);
});
