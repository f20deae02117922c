import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { configuring, MAIN, plain, resolve, resolveFiles, usable } from './project.js';

const saying = (text) => ({ message: expect.stringContaining(text) });

test.each([
  ['${sourceDir}|${sourceDirName}|${fileDir}', '<src>|src|<src>'],
  ['${sourceParentDir}/src', '<src>'],
  ['${presetName} ${generator} ${hostSystemName}${pathListSep}${dollar}{x}', 'a Ninja Linux:${x}'],
  ['$env{OWN} $penv{OWN} $env{DROPPED} [$env{NONE}]', 'own outer kept []'],
  ['$foo{x} $ENV{OWN} $<CONFIG> $', '$foo{x} $ENV{OWN} $<CONFIG> $'],
  ['$${presetName} $e${presetName} $x${presetName}', '$${presetName} $e${presetName} $xa'],
])('%s', (text, expected) => {
  const preset = {
    name: 'a',
    generator: 'Ninja',
    environment: { OWN: 'own', DROPPED: null },
    cacheVariables: { V: text },
  };
  const { errors, configure, dir } = resolve(configuring(preset), { env: { OWN: 'outer', DROPPED: 'kept' } });
  expect(errors).toEqual([]);
  expect(configure.get('a').cacheVariables.get('V').value).toBe(expected.replaceAll('<src>', dir));
});

test.each([
  ['x/${sourcedir}/y', '${sourcedir}', 'Did you mean "${sourceDir}"?'],
  ['${workspaceRoot}', '${workspaceRoot}', 'Did you mean "${sourceDir}"?'],
  ['${env:HOME}', '${env:HOME}', 'Did you mean "$env{HOME}"?'],
  ['${HOME}', '${HOME}', 'Write "$env{HOME}"'],
  ['${CMAKE_C_FLAGS} -g', '${CMAKE_C_FLAGS}', 'write the whole value'],
  ['$env{}', '$env{}', 'needs the name'],
  ['${sourceDir/b', '${sourceDir/b', 'not closed'],
])('%s is an error, once, even in a hidden and disabled preset', (binaryDir, text, message) => {
  const { errors } = resolve(
    configuring({ name: 'a', hidden: true, condition: false, binaryDir }, { name: 'b', inherits: 'a' }),
  );
  expect(errors).toMatchObject([{ text, ...saying(message) }]);
});

describe('the environment', () => {
  test('a variable that reads itself is told of $penv', () => {
    const { errors } = resolve(configuring({ name: 'a', environment: { PATH: 'x:$env{PATH}' } }));
    expect(errors).toMatchObject([{ text: '$env{PATH}', ...saying('$penv{PATH}') }]);
  });

  test('a cycle is spelt out once, though children enter it elsewhere', () => {
    const environment = { B: '$env{C}', C: '$env{D}', D: '$env{B}' };
    const { errors } = resolve(
      configuring({ name: 'a', environment }, { name: 'b', inherits: 'a', environment: { A: '$env{D}' } }),
    );
    expect(errors).toMatchObject([saying('"B" -> "C" -> "D" -> "B"')]);
  });

  const building = (environment, build) =>
    resolve({
      ...configuring({ name: 'c', environment }),
      buildPresets: [{ name: 'b', configurePreset: 'c', ...build }],
    });

  test("the configure preset's is expanded as the build preset", () => {
    const environment = { A: '${presetName} $env{B}', B: 'configure' };
    expect(plain(building(environment, { environment: { B: 'build' } }).build.get('b').environment)).toEqual({
      A: 'b build',
      B: 'build',
    });
    expect(plain(building(environment, { inheritConfigureEnvironment: false }).build.get('b').environment)).toEqual({});
  });

  test('merging the two can make a cycle', () => {
    expect(building({ A: '$env{B}' }, { environment: { B: '$env{A}' } }).errors).toMatchObject([
      saying('build preset "b"'),
    ]);
  });
});

describe('$vendor{}', () => {
  test('does not hide a macro that is not closed', () => {
    const { errors } = resolve(configuring({ name: 'a', binaryDir: '$vendor{x}', installDir: '${open' }));
    expect(errors).toMatchObject([{ text: '${open' }]);
  });

  test('is an error behind a variable that sorts earlier', () => {
    const { errors } = resolve(configuring({ name: 'a', environment: { A: '$env{B}', B: '$vendor{x}' } }));
    expect(errors).toMatchObject([{ text: '$env{B}', ...saying('$vendor{}') }]);
  });

  test('makes a preset unusable, but not a child that overrides it', () => {
    const { errors, configure } = resolve(
      configuring({ name: 'a', binaryDir: '$vendor{x}' }, { name: 'b', inherits: 'a', binaryDir: 'b' }),
    );
    expect(errors).toEqual([]);
    expect(usable(configure)).toEqual(['b']);
    expect(configure.get('a').unusable).toMatchObject({
      reason: 'vendor',
      explanation: expect.stringContaining('$vendor{x}'),
    });
  });

  test.each([
    [{ A: '$vendor{x}', B: '${bad}' }, 0],
    [{ A: '${bad}', B: '$vendor{x}' }, 1],
    [{ A: '$vendor{x}', B: '$env{A}' }, 0],
  ])('hides the errors after it: %j', (environment, count) => {
    expect(resolve(configuring({ name: 'a', environment })).errors).toHaveLength(count);
  });
});

test('${generator} goes by name, to a build preset first', () => {
  const content = configuring(
    { name: 'a', generator: 'Ninja', cacheVariables: { G: '${generator}' } },
    { name: 'b', generator: 'Xcode' },
  );
  const { configure } = resolve({ ...content, buildPresets: [{ name: 'a', configurePreset: 'b' }] });
  expect(configure.get('a').cacheVariables.get('G').value).toBe('Xcode');
});

describe('a macro inherited from another file', () => {
  const across = (version, parentVersion, parent) =>
    resolveFiles({
      [MAIN]: { version, include: ['./sub/p.json'], configurePresets: [{ name: 'child', inherits: 'parent' }] },
      'sub/p.json': { version: parentVersion, configurePresets: [{ name: 'parent', ...parent }] },
    });

  test.each([
    [11, { A: '', B: '$', C: '' }],
    [12, { A: '/./sub', B: '$', C: '' }],
  ])('${fileDir} of version %i', (version, expected) => {
    const parent = {
      cacheVariables: { A: '${fileDir}', B: '${fileDir}${dollar}', C: '$env{E}' },
      environment: { E: '${fileDir}' },
    };
    const { configure, dir } = across(6, version, parent);
    const full = Object.entries(expected).map(([name, rest]) => [name, dir + rest]);
    expect(plain(configure.get('child').cacheVariables)).toEqual(Object.fromEntries(full));
  });

  test("is judged by the child's version, where the fix belongs", () => {
    expect(across(4, 5, { environment: { A: '${pathListSep}' } }).errors).toMatchObject([{ file: MAIN, text: '4' }]);
  });
});

test.each([
  ['Linux', 'x/../b//c/', '<src>/b/c'],
  ['Linux', 'out\\b', '<src>/out/b'],
  ['Linux', '../b', '<parent>/b'],
  ['Linux', '~/b', '/home/me/b'],
  ['Linux', 'C:/b', '<src>/C:/b'],
  ['Linux', '$env{NONE}', '<src>/$env{NONE}'],
  ['Windows', 'C:\\a\\..\\b\\', 'C:/b'],
  ['Windows', '\\\\server\\share\\b', '//server/share/b'],
  ['Windows', '$env{home}${pathListSep}', '/home/me;'],
])('on %s, the binaryDir %s', (systemName, binaryDir, expected) => {
  const { configure, dir } = resolve(configuring({ name: 'a', binaryDir }), { systemName, env: { HOME: '/home/me' } });
  expect(configure.get('a').binaryDir.value).toBe(
    expected.replace('<src>', dir).replace('<parent>', path.posix.dirname(dir)),
  );
});

test('installDir and toolchainFile beat the cache variables', () => {
  const cacheVariables = { CMAKE_INSTALL_PREFIX: 'loses', CMAKE_TOOLCHAIN_FILE: 'loses' };
  const { configure, dir } = resolve(configuring({ name: 'a', installDir: 'i', toolchainFile: './t', cacheVariables }));
  expect(plain(configure.get('a').cacheVariables)).toEqual({
    CMAKE_INSTALL_PREFIX: `${dir}/i`,
    CMAKE_TOOLCHAIN_FILE: './t',
  });
});
