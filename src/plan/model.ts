import type { Environment } from '../base/host.js';
import type { BuildPreset, ConfigurePreset, PackagePreset, StepType, TestPreset } from '../presets/model.js';

export interface Step {
  type: StepType;
  /** Absent where the project has no preset of this type and the step is implied. */
  preset?: ConfigurePreset | BuildPreset | TestPreset | PackagePreset;
  tool: 'cmake' | 'ctest' | 'cpack';
  /** Ours and the user's, up to any `--`. More of ours may be added to the end. */
  args: string[];
  /** What the user put after `--`. */
  nativeArgs: string[];
  /** Variables that we set because no `--preset` will. */
  env: Environment;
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
