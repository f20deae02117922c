import type { Diagnostic, Location } from '../base/diagnostic.js';

export const STEP_TYPES = ['configure', 'build', 'test', 'package'] as const;
export type StepType = (typeof STEP_TYPES)[number];
export const PRESET_KINDS = [...STEP_TYPES, 'workflow'] as const;
export type PresetKind = (typeof PRESET_KINDS)[number];

/** A value after inheritance and macro expansion, with the location where it was written. */
export interface Located<T> {
  value: T;
  location: Location;
}

/** Entries set to `null` are absent. */
export type PresetVariables = ReadonlyMap<string, Located<string>>;

/** Why CMake would refuse to use a preset. */
export interface Unusable {
  reason: 'hidden' | 'condition' | 'vendor';
  location: Location;
  /** Completes "The preset "x" ...": for a condition, what it asks and the values that it saw. */
  explanation: string;
  /** The same with the values of the process's variables, except secrets: for the log and annotations only. */
  explanationWithValues?: string;
  /** The process's variables that the condition read and found unset. */
  unsetVariables: string[];
}

interface NamedPreset {
  name: string;
  /** Of the name. */
  location: Location;
  displayName?: string;
  description?: string;
}

interface InheritingPreset extends NamedPreset {
  inherits: string[];
  /** Absent for a preset that CMake lists. */
  unusable?: Unusable;
  /** The preset's own variables, without the process's. */
  environment: PresetVariables;
}

export interface ValueWithStrategy {
  value?: Located<string>;
  strategy?: Located<'set' | 'external'>;
}

export interface ConfigurePreset extends InheritingPreset {
  kind: 'configure';
  generator?: Located<string>;
  architecture: ValueWithStrategy;
  toolset: ValueWithStrategy;
  /** Absolute and normalised, with forward slashes. */
  binaryDir?: Located<string>;
  /** With `CMAKE_INSTALL_PREFIX` from `installDir` and `CMAKE_TOOLCHAIN_FILE` from `toolchainFile`. */
  cacheVariables: PresetVariables;
  /** The `hostOS` of Microsoft's vendor settings, inherited as Visual Studio does. */
  hostOS?: Located<string[]>;
  /** `debug.tryCompile`. */
  debugsTryCompile: boolean;
}

interface DependentPreset extends InheritingPreset {
  /** Only a hidden preset may lack it. */
  configurePreset?: Located<string>;
}

export interface BuildPreset extends DependentPreset {
  kind: 'build';
  configuration?: Located<string>;
  jobs?: Located<number>;
  targets: Located<string>[];
  cleanFirst?: Located<boolean>;
  resolvePackageReferences?: Located<string>;
  verbose?: Located<boolean>;
  nativeToolOptions: Located<string>[];
}

export interface TestPreset extends DependentPreset {
  kind: 'test';
  configuration?: Located<string>;
  outputJUnitFile?: Located<string>;
  maxFailedTestOutputSize?: Located<number>;
  testOutputTruncation?: Located<string>;
}

export interface PackagePreset extends DependentPreset {
  kind: 'package';
  generators: Located<string>[];
  configurations: Located<string>[];
  configFile?: Located<string>;
  packageDirectory?: Located<string>;
}

export interface WorkflowPreset extends NamedPreset {
  kind: 'workflow';
  /** Each location is that of the step's name. */
  steps: { type: StepType; name: string; location: Location }[];
}

export interface Version {
  major: number;
  minor: number;
  patch: number;
}

export interface PresetsFile {
  path: string;
  version: Located<number>;
  cmakeMinimumRequired?: Located<Version>;
}

/** Every preset, hidden and disabled ones too, in CMake's order. */
export interface Presets {
  sourceDir: string;
  files: PresetsFile[];
  configure: ReadonlyMap<string, ConfigurePreset>;
  build: ReadonlyMap<string, BuildPreset>;
  test: ReadonlyMap<string, TestPreset>;
  package: ReadonlyMap<string, PackagePreset>;
  workflow: ReadonlyMap<string, WorkflowPreset>;
}

export interface Resolution {
  /** With errors, this is a best effort: `run` goes on with it if the installed CMake accepts the files. */
  presets: Presets;
  diagnostics: Diagnostic[];
}
