import { STEP_TYPES, type PresetKind } from '../model.js';
import {
  any,
  boolean,
  count,
  either,
  integer,
  listOf,
  mapOf,
  nothing,
  oneOf,
  oneOrMoreStrings,
  openRecord,
  record,
  required,
  since,
  string,
  strings,
  type RecordShape,
  type Shape,
} from './shape.js';

const conditionObject: Shape = { kind: 'tagged', noun: 'condition', variants: () => CONDITIONS };
const subCondition = either(boolean, conditionObject);

function conditions(types: string[], fields: Record<string, Shape>): [string, RecordShape][] {
  const all = Object.fromEntries(Object.entries(fields).map(([key, shape]) => [key, required(shape)]));
  return types.map((type) => [type, record({ type: string, ...all }, `a condition of type "${type}"`)]);
}

const CONDITIONS: ReadonlyMap<string, RecordShape> = new Map([
  ...conditions(['const'], { value: boolean }),
  ...conditions(['equals', 'notEquals'], { lhs: string, rhs: string }),
  ...conditions(['inList', 'notInList'], { string, list: strings }),
  ...conditions(['matches', 'notMatches'], { string, regex: string }),
  ...conditions(['anyOf', 'allOf'], { conditions: listOf(subCondition) }),
  ...conditions(['not'], { condition: subCondition }),
]);

const vendor: Shape = { kind: 'object' };
const named = { name: required({ kind: 'name' }), displayName: string, description: string, vendor };
const inheriting = {
  ...named,
  hidden: boolean,
  inherits: oneOrMoreStrings,
  condition: since(3, either(boolean, conditionObject, nothing)),
  environment: mapOf(either(string, nothing)),
};
const dependent = { ...inheriting, configurePreset: string, inheritConfigureEnvironment: boolean };

const withStrategy = either(string, record({ value: string, strategy: oneOf('set', 'external') }));
const categories: Record<string, Shape> = {
  dev: { ...boolean, until: 11 },
  deprecated: boolean,
  author: since(12, boolean),
  experimental: since(12, boolean),
  installAbsoluteDestination: since(12, boolean),
  policy: since(12, boolean),
};

const configure = {
  ...inheriting,
  generator: string,
  architecture: withStrategy,
  toolset: withStrategy,
  toolchainFile: since(3, string),
  graphviz: since(10, string),
  binaryDir: string,
  installDir: since(3, string),
  cmakeExecutable: string,
  cacheVariables: mapOf(
    either(string, boolean, record({ type: string, value: required(either(string, boolean)) }), nothing),
  ),
  warnings: record({ ...categories, uninitialized: boolean, unusedCli: boolean, systemVars: boolean }),
  errors: record({ ...categories, uninitialized: since(12, boolean), unusedCli: since(12, boolean) }),
  debug: record({ output: boolean, tryCompile: boolean, find: boolean }),
  trace: since(
    7,
    record({
      mode: oneOf('on', 'off', 'expand'),
      format: oneOf('human', 'json-v1'),
      source: oneOrMoreStrings,
      redirect: string,
    }),
  ),
};

const build = {
  ...dependent,
  jobs: count,
  targets: oneOrMoreStrings,
  configuration: string,
  cleanFirst: boolean,
  // The manual says version 4, but CMake takes it in any.
  resolvePackageReferences: oneOf('on', 'off', 'only'),
  verbose: boolean,
  nativeToolOptions: strings,
};

const test = {
  ...dependent,
  configuration: string,
  overwriteConfigurationFile: strings,
  output: record({
    shortProgress: boolean,
    verbosity: oneOf('default', 'verbose', 'extra'),
    debug: boolean,
    outputOnFailure: boolean,
    quiet: boolean,
    outputLogFile: string,
    outputJUnitFile: since(6, string),
    labelSummary: boolean,
    subprojectSummary: boolean,
    maxPassedTestOutputSize: integer,
    maxFailedTestOutputSize: integer,
    testOutputTruncation: since(5, oneOf('tail', 'middle', 'head')),
    maxTestNameWidth: integer,
  }),
  filter: openRecord({
    include: openRecord({
      name: string,
      label: string,
      useUnion: boolean,
      index: either(
        string,
        openRecord({ start: integer, end: integer, stride: integer, specificTests: listOf(integer) }),
      ),
    }),
    exclude: openRecord({
      name: string,
      label: string,
      fixtures: openRecord({ any: string, setup: string, cleanup: string }),
    }),
  }),
  execution: openRecord({
    stopOnFailure: boolean,
    enableFailover: boolean,
    jobs: either(count, since(11, oneOf(''))),
    resourceSpecFile: string,
    testLoad: integer,
    showOnly: oneOf('human', 'json-v1'),
    repeat: openRecord({
      mode: required(oneOf('until-fail', 'until-pass', 'after-timeout')),
      count: required(integer),
    }),
    interactiveDebugging: boolean,
    scheduleRandom: boolean,
    timeout: integer,
    noTestsAction: oneOf('default', 'error', 'ignore'),
    testPassthroughArguments: since(12, strings),
  }),
};

const pack = {
  ...dependent,
  generators: strings,
  configurations: strings,
  variables: mapOf(string),
  configFile: string,
  output: record({ debug: boolean, verbose: boolean }),
  packageName: string,
  packageVersion: string,
  packageDirectory: string,
  vendorName: string,
};

const step = record({ type: required(oneOf(...STEP_TYPES)), name: required(string) }, 'a workflow step');

export const PRESET_SHAPES: Readonly<Record<PresetKind, RecordShape>> = {
  configure: record(configure, 'a configure preset'),
  build: record(build, 'a build preset'),
  test: record(test, 'a test preset'),
  package: record(pack, 'a package preset'),
  workflow: record({ ...named, steps: required(listOf(step)) }, 'a workflow preset'),
};

export const ROOT_SHAPE = record(
  {
    $schema: since(8, any),
    // Checked before the rest, which depends on it.
    version: any,
    cmakeMinimumRequired: record({ major: count, minor: count, patch: count }),
    include: since(4, strings),
    vendor,
    configurePresets: listOf(PRESET_SHAPES.configure),
    buildPresets: since(2, listOf(PRESET_SHAPES.build)),
    testPresets: since(2, listOf(PRESET_SHAPES.test)),
    packagePresets: since(6, listOf(PRESET_SHAPES.package)),
    workflowPresets: since(6, listOf(PRESET_SHAPES.workflow)),
  },
  'the top level',
);

export const COMMENT_SINCE = 10;
export const MICROSOFT_SETTINGS = 'microsoft.com/VisualStudioSettings/CMake/1.0';

/** Of `vendor`, at the top level or in a preset, only Microsoft's settings are of use. */
export function isKeyNeeded(depth: number, parentKey: string, key: string): boolean {
  return parentKey !== 'vendor' || (depth !== 2 && depth !== 4) || key === MICROSOFT_SETTINGS;
}
