import { describe, expect, test } from '@jest/globals';
import { configuring, plain, resolve, textAt, usable } from './project.js';

const saying = (text) => ({ message: expect.stringContaining(text) });
const values = (list) => list.map(({ value }) => value);

test('the child wins, then the first parent, and each value keeps its location', () => {
  const { configure } = resolve(
    configuring(
      {
        name: 'child',
        inherits: ['one', 'two'],
        generator: '',
        cacheVariables: { A: '', B: null },
        toolset: { strategy: 'external' },
      },
      {
        name: 'one',
        hidden: true,
        displayName: 'One',
        generator: 'Ninja',
        cacheVariables: { A: 'one', B: 'one', C: true },
      },
      {
        name: 'two',
        generator: 'Xcode',
        toolset: 'v143',
        cacheVariables: { C: 'two', D: { type: 'BOOL', value: false } },
      },
    ),
  );
  const child = configure.get('child');
  expect(child).toMatchObject({
    unusable: undefined,
    displayName: undefined,
    toolset: { value: { value: 'v143' }, strategy: { value: 'external' } },
  });
  expect(plain(child.cacheVariables)).toEqual({ A: '', C: 'TRUE', D: 'FALSE' });
  expect([child.generator, child.cacheVariables.get('C')].map(({ location }) => textAt(location))).toEqual([
    '"Ninja"',
    'true',
  ]);
  expect([child.cacheVariables.size, child.cacheVariables.has('B'), child.cacheVariables.has('D')]).toEqual([
    3,
    false,
    true,
  ]);
});

test("Microsoft's hostOS and debug.tryCompile are inherited", () => {
  const vendor = { other: {}, 'microsoft.com/VisualStudioSettings/CMake/1.0': { hostOS: 'macOS' } };
  const { configure } = resolve(
    configuring({ name: 'a', vendor, debug: { tryCompile: true } }, { name: 'b', inherits: 'a' }, { name: 'c' }),
  );
  expect(configure.get('b')).toMatchObject({ hostOS: { value: ['macOS'] }, debugsTryCompile: true });
  expect(configure.get('c')).toMatchObject({ hostOS: undefined, debugsTryCompile: false });
});

describe('presets of the later steps', () => {
  const family = (kind, parent, child) => {
    const presets = [
      { name: 'parent', configurePreset: 'c', ...parent },
      { name: 'child', inherits: 'parent', ...child },
    ];
    return resolve({ ...configuring({ name: 'c' }), [`${kind}Presets`]: presets })[kind].get('child');
  };

  test('an empty list blanks nothing', () => {
    const child = family(
      'build',
      { targets: '${presetName}', nativeToolOptions: ['-k'], jobs: 3 },
      { nativeToolOptions: [] },
    );
    expect([values(child.targets), values(child.nativeToolOptions), child.jobs.value]).toEqual([['child'], ['-k'], 3]);
  });

  test('output merges by key', () => {
    const child = family('test', { output: { outputJUnitFile: '${presetName}.xml' } }, { output: { quiet: true } });
    expect(child.outputJUnitFile.value).toBe('child.xml');
  });

  test('configFile is never inherited', () => {
    const child = family('package', { configFile: 'f', packageDirectory: 'd', generators: ['ZIP'] }, {});
    expect([child.configFile, child.packageDirectory.value, values(child.generators)]).toEqual([
      undefined,
      'd',
      ['ZIP'],
    ]);
  });
});

test.each([
  ['nothing inherits from it', [], ['m']],
  ['its child sorts before it', [{ name: 'a', inherits: 'm' }], ['a']],
  ['its child sorts after it', [{ name: 'z', inherits: 'm' }], []],
])('a null condition shields for one visit, where %s', (_, children, expected) => {
  const { configure } = resolve(
    configuring({ name: 'off', condition: false }, { name: 'm', inherits: 'off', condition: null }, ...children),
  );
  expect(usable(configure)).toEqual(expected);
});

test('a cycle is reported once, with its whole path', () => {
  const links = [
    ['a', 'b'],
    ['b', 'c'],
    ['c', 'a'],
    ['d', 'a'],
  ];
  const { errors } = resolve(configuring(...links.map(([name, inherits]) => ({ name, inherits }))));
  expect(errors).toMatchObject([{ text: '"a"', ...saying('"c" -> "a" -> "b" -> "c"') }]);
});

test('a missing parent gets the nearest name, or the choices', () => {
  const { errors } = resolve(
    configuring({ name: 'one', inherits: 'bsae' }, { name: 'two', inherits: 'linux' }, { name: 'base', hidden: true }),
  );
  expect(errors).toMatchObject([saying('Did you mean "base"?'), saying('one of "base", "one"')]);
});

test('a misspelt definition is one mistake, with the other locations noted', () => {
  const children = ['one', 'two'].map((name) => ({ name, inherits: 'base' }));
  expect(resolve(configuring({ name: 'bsae' }, ...children)).errors).toMatchObject([
    { location: { line: 9 }, related: [{ location: { line: 13 } }] },
  ]);
});

test('before version 3 a visible preset needs a generator and a binaryDir', () => {
  const presets = [
    { name: 'a', hidden: true },
    { name: 'b', inherits: 'a' },
  ];
  expect(resolve({ version: 2, configurePresets: presets }).errors).toMatchObject([
    { text: '"b"', ...saying('no "generator" and no "binaryDir"') },
  ]);
});

test("a hidden preset's configurePreset is not checked", () => {
  expect(resolve({ version: 6, buildPresets: [{ name: 'b', hidden: true, configurePreset: 'none' }] }).errors).toEqual(
    [],
  );
});

describe('workflows', () => {
  const workflow = (...steps) => {
    const presets = ['one', 'two'].map((name) => ({ name, configurePreset: name }));
    const parsed = steps.map((step) => step.split(' ')).map(([type, name]) => ({ type, name }));
    return resolve({
      ...configuring({ name: 'one' }, { name: 'two' }),
      buildPresets: presets,
      testPresets: presets,
      workflowPresets: [{ name: 'w', steps: parsed }],
    });
  };

  test('may repeat steps, in any order', () => {
    const { errors, workflow: found } = workflow('configure one', 'test one', 'build one', 'test one');
    expect(errors).toEqual([]);
    expect(found.get('w').steps.map(({ type }) => type)).toEqual(['configure', 'test', 'build', 'test']);
  });

  test.each([
    [[], 'no steps'],
    [['build one', 'test one'], 'Add one before'],
    [['build one', 'configure one'], 'to the front'],
    [['configure one', 'configure two', 'build two'], 'only one configure step'],
    [['configure oen', 'build one'], 'Did you mean "one"?'],
    [['configur one', 'build one'], 'Did you mean "configure"?'],
    [['configure one', 'package one'], 'no such package preset'],
    [['configure one', 'build one', 'test two'], 'test preset "two" belongs to the configure preset "two"'],
    [['configure one', 'build two', 'test two'], 'later steps all belong to the configure preset "two"'],
  ])('%j is one error', (steps, message) => {
    expect(workflow(...steps).errors).toMatchObject([saying(message)]);
  });
});
