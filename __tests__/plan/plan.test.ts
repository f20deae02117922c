import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { readOptions } from '../../src/options.js';
import { intendedConfigure } from '../../src/plan/intended.js';
import { makePlan } from '../../src/plan/plan.js';
import { argumentsOf } from '../../src/plan/steps.js';
import { resolvePresets } from '../../src/presets/index.js';
import { stepEnvironment } from '../../src/run/environment.js';
import { scratch } from '../e2e/harness/files.js';
import { presets } from '../e2e/harness/sample.js';

const HOST = { systemName: 'Linux', env: { FLAVOUR: 'vanilla' } };
const ON_WINDOWS = { type: 'equals', lhs: '${hostSystemName}', rhs: 'Windows' };

function plan(file, inputs = {}) {
  const folder = scratch({ 'CMakePresets.json': { version: 6, ...file } });
  const resolution = resolvePresets(folder, HOST);
  expect(resolution.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return makePlan(resolution.presets, readOptions((name) => inputs[name], folder).options);
}

const names = (...args) => plan(...args).steps.map(({ type, preset }) => `${type} ${preset?.name ?? '-'}`);

function commands(...args) {
  const { steps, sourceDir } = plan(...args);
  const lines = steps.map((step) => [step.tool, ...argumentsOf(step)].join(' '));
  return lines.map((line) => line.replaceAll(sourceDir, '.').replaceAll(path.sep, '/'));
}

function errors(...args) {
  try {
    return [{ message: `It was planned: ${plan(...args).name}` }];
  } catch (error) {
    if (!error.diagnostics) throw error;
    return error.diagnostics;
  }
}

const firstError = (...args) => errors(...args)[0].message;
const configure = (name, more = {}) => ({ name, binaryDir: `out/${name}`, ...more });
const of = (configurePreset, name, more = {}) => ({ name, configurePreset, ...more });
const workflow = (name, ...steps) => ({ name, steps: steps.map(([type, name]) => ({ type, name })) });

describe('a workflow', () => {
  test("becomes CMake's own commands, with the user's arguments", () => {
    expect(commands(presets(), { 'build-args': '-j 2 -- -k 0', 'test-args': '-L x' })).toEqual([
      'cmake --preset ci',
      'cmake --build --preset ci -j 2 -- -k 0',
      'ctest --preset ci -L x',
      'cpack --preset ci',
    ]);
  });

  test('wins over a configure preset of its name, and may repeat steps', () => {
    const workflowPresets = [workflow('ci', ['configure', 'ci'], ['test', 'ci'], ['build', 'ci'], ['test', 'ci'])];
    expect(names(presets({}, { workflowPresets }), { preset: 'ci' })).toEqual([
      'configure ci',
      'test ci',
      'build ci',
      'test ci',
    ]);
  });

  test('needs no name where only one can run here', () => {
    const file = {
      configurePresets: [configure('a', { condition: ON_WINDOWS }), configure('b')],
      workflowPresets: [workflow('wa', ['configure', 'a']), workflow('wb', ['configure', 'b'])],
    };
    expect(plan(file).name).toBe('wb');
    expect(firstError({ ...file, configurePresets: [configure('a'), configure('b')] })).toMatch(/Several.*"wa", "wb"/);
  });

  test('with a disabled step is refused, unless that step is skipped', () => {
    const file = presets({}, { packagePresets: [of('ci', 'ci', { condition: ON_WINDOWS })] });
    expect(errors(file, { preset: 'ci' })).toMatchObject([
      { message: expect.stringMatching(/package preset "ci".*Linux/), location: { line: expect.any(Number) } },
    ]);
    expect(errors(file).map(({ message }) => message)).toEqual([
      expect.stringContaining('no workflow preset can run here'),
      expect.stringContaining('Windows'),
    ]);
    expect(names(file, { skip: 'package' })).toEqual(['configure ci', 'build ci', 'test ci']);
  });

  test('packages in the first shard only', () => {
    expect(names(presets(), { shard: '1/2' })).toContain('package ci');
    expect(names(presets(), { shard: '2/2' })).not.toContain('package ci');
  });
});

describe('implied steps', () => {
  const multi = {
    configurePresets: [configure('m', { generator: 'Ninja Multi-Config' })],
    buildPresets: [of('m', 'dbg', { configuration: 'Debug' }), of('m', 'rel', { configuration: 'Release' })],
    testPresets: [
      of('m', 't1', { configuration: 'Release' }),
      of('m', 't2', { configuration: 'Debug' }),
      of('m', 't3'),
    ],
    packagePresets: [of('m', 'p', { configurations: ['Release'] })],
  };

  test('are plain commands in the environment of a lone configure preset', () => {
    const file = { configurePresets: [configure('a', { environment: { X: '$penv{FLAVOUR}!' } })] };
    expect(commands(file)).toEqual([
      'cmake --preset a',
      'cmake --build ./out/a',
      'ctest --test-dir ./out/a --output-on-failure',
    ]);
    const { steps } = plan(file);
    expect(steps.map(({ env }) => env.X)).toEqual([undefined, 'vanilla!', 'vanilla!']);
    for (const step of steps) expect(stepEnvironment(step, HOST)).toEqual({ FLAVOUR: 'vanilla', X: 'vanilla!' });
  });

  test('take the preset of the same name, or else the only one', () => {
    const file = { configurePresets: [configure('a')], testPresets: [of('a', 'x'), of('a', 'a')] };
    expect(names({ ...file, buildPresets: [of('a', 'x'), of('a', 'a')] })).toEqual([
      'configure a',
      'build a',
      'test a',
    ]);
    expect(names({ ...file, buildPresets: [of('a', 'x'), of('a', 'y', { hidden: true })] })).toEqual([
      'configure a',
      'build x',
      'test a',
    ]);
  });

  test('are refused where several builds could be meant', () => {
    expect(firstError(multi, { preset: 'm' })).toMatch(/several build presets.*"dbg", "rel"/);
  });

  test("are the tests and packages that fit the build's configuration", () => {
    expect(names(multi, { preset: 'rel' })).toEqual(['configure m', 'build rel', 'test t1', 'test t3', 'package p']);
    expect(names(multi, { preset: 'dbg' })).toEqual(['configure m', 'build dbg', 'test t2', 'test t3']);
    expect(plan(multi, { preset: 'dbg' }).notes).toEqual([expect.stringMatching(/No package preset fits the Debug/)]);
    expect(names(multi, { preset: 'dbg', 'build-args': '--config Release' })).toContain('test t1');
    expect(names({ ...multi, buildPresets: [] })).toEqual(['configure m', 'build -', 'test t2', 'test t3']);
  });

  test('hold no tests where the project keeps its test presets for other builds', () => {
    const file = { configurePresets: [configure('host'), configure('arm')], testPresets: [of('host', 'host')] };
    expect(names(file, { preset: 'arm' })).toEqual(['configure arm', 'build -']);
    expect(plan(file, { preset: 'arm' }).notes).toEqual([expect.stringContaining('No test preset fits "arm"')]);
  });

  test('start from a build preset that has the name of a hidden base', () => {
    const file = { configurePresets: [configure('x', { hidden: true }), configure('a')], buildPresets: [of('a', 'x')] };
    expect(plan(file, { preset: 'x' })).toMatchObject({ kind: 'build', configure: { name: 'a' } });
  });
});

test('arguments in brackets get a note if the tool would ignore them, and brackets in a pattern do not', () => {
  expect(plan(presets(), { 'test-args': "['-L unit']", 'package-args': '[]' }).notes).toEqual([
    expect.stringContaining('"test-args" is written as a list'),
    expect.stringContaining('"package-args" is written as a list'),
  ]);
  expect(plan(presets(), { 'test-args': '-R [ab]', 'build-args': '[]', skip: 'build' }).notes).toEqual([]);
});

describe('named steps', () => {
  test('run exactly as named', () => {
    expect(names(presets(), { 'test-preset': 'ci', 'configure-preset': 'ci' })).toEqual(['configure ci', 'test ci']);
    expect(plan(presets(), { 'build-preset': 'ci', 'test-args': '-V' }).notes).toEqual([
      expect.stringContaining('"test-args" was not used'),
    ]);
  });

  test('must share a build folder', () => {
    const file = { configurePresets: [configure('a'), configure('b')], buildPresets: [of('b', 'b')] };
    expect(firstError(file, { 'configure-preset': 'a', 'build-preset': 'b' })).toMatch(
      /belongs to the configure preset "b"/,
    );
  });
});

describe('a refusal', () => {
  const file = {
    configurePresets: [
      configure('release'),
      configure('base', { hidden: true }),
      configure('mint', { condition: { type: 'equals', lhs: '$env{FLAVOUR}', rhs: 'mint' } }),
    ],
    buildPresets: [{ name: 'abstract', hidden: true }, of('release', 'release'), of('mint', 'mint')],
    testPresets: [of('release', 'unit')],
  };

  test.each([
    [{ preset: 'relaese' }, /Did you mean "release"\? Usable configure presets: "release"\./],
    [{ preset: 'unit' }, /a test preset, which the input "test-preset" takes/],
    [{ 'test-preset': 'unti' }, /no test preset "unti"\. Did you mean "unit"/],
    [{ preset: 'base' }, /"base" is hidden/],
    [{ preset: 'abstract' }, /"abstract" is hidden/],
    [{ skip: 'configure build test' }, /leaves no step/],
    [{ 'configure-args': '--preset=base' }, /cannot hold --preset/],
    [{ 'configure-args': '-Sother' }, /"source-dir"/],
    [{ 'configure-args': '-B' }, /without a folder/],
    [{ 'configure-args': "['-DA=1', '-DB=two words']" }, /"configure-args" is written as a list/],
    [{ 'build-args': '["--config Release"]' }, /"build-args" is written as a list/],
  ])('of %j says why', (inputs, message) => {
    expect(firstError(file, inputs)).toMatch(message);
  });

  test("keeps the environment's values apart", () => {
    const [{ message, messageWithValues }] = errors(file, { preset: 'mint' });
    expect(message).not.toContain('vanilla');
    expect(messageWithValues).toContain('vanilla');
  });
});

describe('the build folder', () => {
  test.each(['-B other', '-Bother', '-B=other'])('%s is followed where it can be, and else refused', (flag) => {
    const inputs = { 'configure-args': flag };
    expect(firstError(presets(), inputs)).toMatch(/-B other, but CMake would run the build preset "ci"/);
    expect(commands({ configurePresets: [configure('a')] }, inputs)[1]).toBe('cmake --build ./other');
    expect(commands(presets({ binaryDir: undefined }), inputs)[2]).toBe('ctest --preset ci --test-dir ./other');
    expect(commands(presets({ binaryDir: 'other' }), inputs)[1]).toBe('cmake --build --preset ci');
  });

  test('is ours to choose without binaryDir', () => {
    const buildPresets = [
      of('ci', 'ci', { configuration: 'Debug', targets: ['a', 'b'], jobs: 3, nativeToolOptions: ['-v'] }),
    ];
    const file = presets({ binaryDir: undefined }, { buildPresets });
    expect(commands(file)).toEqual([
      'cmake --preset ci -B ./out/build/ci',
      'cmake --build ./out/build/ci --config Debug --target a --target b --parallel 3 -- -v',
      'ctest --preset ci --test-dir ./out/build/ci',
      'cpack --preset ci --config ./out/build/ci/CPackConfig.cmake -B ./out/build/ci',
    ]);
    expect(commands(file, { 'build-args': '-t c -- -k0' })[1]).toMatch(/Debug --parallel 3 -t c -- -k0$/);
  });

  test.each(['..', '../../x', 'a/b'])('stays under out/build for the name %s', (name) => {
    const { binaryDir, sourceDir } = plan({ configurePresets: [{ name }] });
    expect(path.dirname(binaryDir)).toBe(path.join(sourceDir, 'out', 'build'));
  });
});

test('a build preset without binaryDir keeps its fields as flags', () => {
  const buildPresets = [of('ci', 'ci', { cleanFirst: true, verbose: true, resolvePackageReferences: 'off' })];
  expect(commands({ configurePresets: [{ name: 'ci' }], buildPresets })[1]).toBe(
    'cmake --build ./out/build/ci --clean-first --resolve-package-references=off --verbose',
  );
});

describe('the configure preset that is meant, before there is a plan', () => {
  const prompted = { condition: { type: 'notEquals', lhs: '$env{VSCMD_VER}', rhs: '' } };
  const elsewhere = configure('other', { condition: ON_WINDOWS });
  const flows = ['other', 'a'].map((name) => workflow(name, ['configure', name]));

  test.each([
    ['a', { configurePresets: [elsewhere, configure('a', prompted)] }, {}],
    ['a', { configurePresets: [elsewhere, configure('a', prompted)], workflowPresets: flows }, {}],
    ['b', { configurePresets: [configure('a', prompted), configure('b')] }, {}],
    ['a', { configurePresets: [configure('a')], buildPresets: [of('a', 'x'), of('a', 'y')] }, { preset: 'a' }],
    ['a', { configurePresets: [configure('a'), configure('b')], testPresets: [of('a', 't')] }, { 'test-preset': 't' }],
    [undefined, { configurePresets: [configure('a'), configure('b')] }, {}],
    [undefined, { configurePresets: [configure('a')] }, { preset: 'typo' }],
  ])('%s in case %#', (expected, file, inputs) => {
    const folder = scratch({ 'CMakePresets.json': { version: 6, ...file } });
    const { options } = readOptions((name) => inputs[name], folder);
    expect(intendedConfigure(resolvePresets(folder, HOST).presets, options)?.name).toBe(expected);
  });
});

test('install-dir installs each configuration after the last build, also if the build is skipped', () => {
  const buildPresets = ['Debug', 'Release'].map((name) => ({ name, configurePreset: 'ci', configuration: name }));
  const steps = ['configure ci', 'build Debug', 'build Release', 'build Debug', 'test ci'].map((step) => {
    const [type, name] = step.split(' ');
    return { type, name };
  });
  const file = presets({}, { buildPresets, workflowPresets: [{ name: 'ci', steps }] });
  const planned = (skip) =>
    plan(file, { 'install-dir': 'staged', skip }).steps.map(({ type, follows }) => follows?.configuration ?? type);
  expect(planned('')).toEqual(['configure', 'build', 'build', 'build', 'Debug', 'Release', 'test']);
  expect(planned('configure build test')).toEqual(['Debug', 'Release']);
});
