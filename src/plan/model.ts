import type { Environment } from '../base/host.js';
import type { Options } from '../options.js';
import type { BuildPreset, ConfigurePreset, PackagePreset, StepType, TestPreset } from '../presets/model.js';

export type StepPreset = ConfigurePreset | BuildPreset | TestPreset | PackagePreset;

/** The inputs that decide what runs. */
export interface Selection extends Pick<Options, 'preset' | 'stepPresets' | 'args' | 'skip' | 'shard' | 'installDir'> {
  /** How many commands or tests a step of each type runs at once. */
  jobs?: Partial<Record<StepType, number>>;
}

export interface Step {
  /** No preset installs: that step comes from the input `install-dir`. */
  type: StepType | 'install';
  /** Absent if the project has no preset of this type and the step is implied. */
  preset?: StepPreset;
  tool: 'cmake' | 'ctest' | 'cpack';
  /** Ours and the user's, up to any `--`. More of ours may be added to the end. */
  args: string[];
  /** What the user put after `--`. */
  nativeArgs: string[];
  /** Variables that we set because no `--preset` will. */
  env: Environment;
  /** Of a step that we chose and that names no configuration: in a multi-config tree it takes the build's. */
  follows?: { configuration?: string };
}

export interface Plan {
  /** What was chosen to run. */
  name: string;
  kind: 'workflow' | 'configure' | 'build' | 'steps';
  sourceDir: string;
  /** Absolute. */
  binaryDir: string;
  configure: ConfigurePreset;
  steps: Step[];
  /** Choices that the summary should mention, such as that no test preset fits the build. */
  notes: string[];
}

export type ChosenStep = Pick<Step, 'preset' | 'follows'> & { type: StepType };

/** A plan before it has a build folder and command lines. */
export interface ChosenPresets extends Pick<Plan, 'name' | 'kind' | 'configure' | 'notes'> {
  steps: ChosenStep[];
}
