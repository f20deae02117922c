import { describe, expect, test } from '@jest/globals';
import { compareVersions, formatVersion, releaseForSchema } from '../../src/presets/versions.js';
import { configuring, plain, resolve, usable } from './project.js';

function having(kind, fields, version = 10) {
  const configure = { name: 'c', generator: 'Ninja', binaryDir: 'b' };
  if (kind === 'root') return { version, ...fields };
  if (kind === 'configure') return { version, configurePresets: [{ ...configure, ...fields }] };
  const own = kind === 'workflow' ? { steps: [{ type: 'configure', name: 'c' }] } : { configurePreset: 'c' };
  return { version, configurePresets: [configure], [`${kind}Presets`]: [{ name: 'p', ...own, ...fields }] };
}

test.each([
  ['configure', { installdir: 'x' }, '"installdir"', 'Did you mean "installDir"?'],
  ['configure', { env: {} }, '"env"', 'Did you mean "environment"?'],
  ['configure', { _comment: '' }, '"_comment"', '"$comment"'],
  ['configure', { hidden: 'true' }, '"true"', 'Remove the quotes'],
  ['configure', { generator: null }, 'null', 'Remove it'],
  ['configure', { name: '' }, '""', 'not empty'],
  ['configure', { cacheVariables: { N: 17 } }, '17', 'Write "17"'],
  ['configure', { cacheVariables: { N: { type: 'BOOL' } } }, '{', '"value" is missing'],
  ['configure', { cacheVariables: { '': 'x' } }, '""', 'needs a name'],
  ['configure', { environment: { '': 'x' } }, '""', 'needs a name'],
  ['configure', { toolset: { strategy: 'extern' } }, '"extern"', 'Did you mean "external"?'],
  ['configure', { condition: { type: 'equal', lhs: '', rhs: '' } }, '"equal"', 'Did you mean "equals"?'],
  ['configure', { condition: { type: 'equals', lhs: '' } }, '{', '"rhs" is missing'],
  ['configure', { condition: { type: 'not', condition: null } }, 'null', 'true, false or an object'],
  ['configure', { warnings: { dev: false }, errors: { dev: true } }, '"dev"', 'cannot be an error'],
  ['build', { cacheVariables: {} }, '"cacheVariables"', 'Only configure presets'],
  ['build', { jobs: 1.5 }, '1.5', 'whole number'],
  ['build', { jobs: 2 ** 32 }, '4294967296', 'too large'],
  ['test', { outputOnFailure: true }, '"outputOnFailure"', 'Move it into "output"'],
  ['package', { generators: 'ZIP' }, '"ZIP"', 'Write ["ZIP"]'],
  ['workflow', { hidden: true }, '"hidden"', 'Only configure, build, test and package presets'],
  ['root', { configurePresets: {} }, '{', 'must be an array'],
  ['root', { version: '6' }, '"6"', 'Remove the quotes'],
  ['root', { version: 3.25 }, '3.25', 'not a CMake release'],
  ['root', { version: 0 }, '0', '1 or more'],
  ['root', { version: undefined }, '{', '"version" is missing'],
  ['root', { version: undefined, Version: 6 }, '"Version"', 'Did you mean "version"?'],
  ['root', { constructor: 1 }, '"constructor"', 'Unknown key'],
])('%s with %j', (kind, fields, text, message) => {
  const { errors } = resolve(having(kind, fields));
  expect(errors).toMatchObject([{ message: expect.stringContaining(message) }]);
  expect(errors[0].text.endsWith(text)).toBe(true);
});

describe('schema versions', () => {
  test.each([
    ['root', { buildPresets: [] }, 2, '3.20'],
    ['configure', { condition: null }, 3, '3.21'],
    ['configure', { installDir: 'i' }, 3, '3.21'],
    ['configure', { environment: { A: '${hostSystemName}' } }, 3, '3.21'],
    ['root', { include: [] }, 4, '3.23'],
    ['configure', { binaryDir: '${fileDir}' }, 4, '3.23'],
    ['test', { output: { testOutputTruncation: 'tail' } }, 5, '3.24'],
    ['build', { targets: '${pathListSep}' }, 5, '3.24'],
    ['root', { workflowPresets: [] }, 6, '3.25'],
    ['test', { output: { outputJUnitFile: 'j' } }, 6, '3.25'],
    ['configure', { trace: { source: '' } }, 7, '3.27'],
    ['root', { $schema: 1 }, 8, '3.28'],
    ['configure', { $comment: ['x'] }, 10, '3.31'],
    ['configure', { graphviz: 'g' }, 10, '3.31'],
    ['test', { execution: { jobs: '' } }, 11, '4.3'],
    ['configure', { errors: { unusedCli: true } }, 12, '4.4'],
    ['test', { execution: { testPassthroughArguments: ['x'] } }, 12, '4.4'],
  ])('%s with %j needs %i', (kind, fields, version, release) => {
    expect(resolve(having(kind, fields, version)).errors).toEqual([]);
    expect(resolve(having(kind, fields, version - 1)).errors).toMatchObject([
      { message: expect.stringContaining(`schema version ${version} (CMake ${release})`) },
    ]);
  });

  test('an empty value passes in an older file', () => {
    expect(resolve(having('configure', { toolchainFile: '', trace: {} }, 2)).errors).toEqual([]);
  });

  test('version 12 has no "dev"', () => {
    expect(resolve(having('configure', { warnings: { dev: true } }, 12)).errors).toMatchObject([
      { message: expect.stringContaining('"author"') },
    ]);
  });

  test('a version that is too low is one mistake, however often it shows', () => {
    const presets = ['a', 'b'].map((name) => ({ name, $comment: '' }));
    expect(resolve({ version: 6, configurePresets: presets }).errors).toHaveLength(1);
  });

  test('a newer version gets warnings and a best effort', () => {
    const { errors, warnings, configure } = resolve(having('configure', { novel: 1, installDir: '${novel}' }, 13));
    expect(errors).toEqual([]);
    expect(warnings.map(({ text }) => text)).toEqual(['13', '"novel"', '${novel}']);
    expect(usable(configure)).toEqual(['c']);
  });

  test('cmakeMinimumRequired is recorded, not judged', () => {
    const { errors, files } = resolve({ version: 6, cmakeMinimumRequired: { major: 97, patch: 2 } });
    expect(errors).toEqual([]);
    expect(formatVersion(files[0].cmakeMinimumRequired.value)).toBe('97.0.2');
    expect(compareVersions(files[0].cmakeMinimumRequired.value, releaseForSchema(12))).toBeGreaterThan(0);
    expect(releaseForSchema(13)).toBeUndefined();
  });
});

describe('no cascade', () => {
  test.each([
    [{ nmae: 'base', hidden: true, configurePreset: 'c' }],
    [{ name: 5, hidden: true, configurePreset: 'c' }],
    [{ name: 'base', hidden: true, configPreset: 'c' }],
    [{ name: 'base', hidden: true, configurePreset: 5 }],
    [{ name: 'base', hidden: true, configurePreset: 'none' }],
    [{ name: 'base', hidden: true, inherits: 'none' }],
    [{ name: 'base', hidden: true, inherits: 5 }],
    [{ name: 'base', hidden: true, inherits: 'base' }],
    [{ name: 'base', hidden: 'true', configurePreset: 'c' }],
    [{ name: 'base', configurePreset: 'c', environment: { A: '${x}', B: '$env{A}' } }],
    [{ name: 'base' }],
  ])('from %j', (base) => {
    const children = ['x', 'y'].map((name) => ({ name, inherits: 'base' }));
    const steps = [
      { type: 'configure', name: 'c' },
      { type: 'build', name: 'x' },
    ];
    const content = {
      ...configuring({ name: 'c' }),
      buildPresets: [base, ...children],
      workflowPresets: [{ name: 'w', steps }],
    };
    expect(resolve(content).errors).toHaveLength(1);
  });
});

test('errors of different kinds are all reported, from the top', () => {
  const { errors } = resolve(
    configuring({ name: 'a', binaryDir: '${sourcedir}' }, { name: 'b', inherits: 'z' }, { name: 'c', hiden: true }),
  );
  expect(errors.map(({ text }) => text)).toEqual(['${sourcedir}', '"z"', '"hiden"']);
});

test('negative jobs are an error, but kept for the releases that take them', () => {
  const { errors, build } = resolve(having('build', { jobs: -1 }));
  expect(errors).toHaveLength(1);
  expect(build.get('p').jobs.value).toBe(-1);
});

test("the names of JavaScript's own properties are ordinary", () => {
  const variables = '{"__proto__": "p", "constructor": "$env{toString}$env{__proto__}"}';
  const { errors, configure } = resolve(
    `{"version": 6, "configurePresets": [{"name": "__proto__", "environment": ${variables}}, {"name": "valueOf", "inherits": "__proto__"}]}`,
  );
  expect(errors).toEqual([]);
  expect(Object.entries(plain(configure.get('valueOf').environment))).toEqual([
    ['__proto__', 'p'],
    ['constructor', 'p'],
  ]);
});
