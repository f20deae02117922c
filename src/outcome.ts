import type { Diagnostic } from './base/diagnostic.js';
import type { CacheOutcome } from './cache/model.js';
import type { Shard } from './options/values.js';
import type { Matrix } from './plan/matrix/model.js';
import type { Plan } from './plan/model.js';
import type { Presets } from './presets/model.js';
import type { StepResult, TimeSpan } from './run/model.js';

interface Common {
  ok: boolean;
  /** Absolute: the root of the checkout, which reported paths start from. */
  root: string;
  sourceDir: string;
  seconds: number;
  /** Those that belong to no step: of the inputs, the presets, the plan and the cache. */
  diagnostics: Diagnostic[];
  /** Absent if the inputs were refused. */
  presets?: Presets;
}

export interface RunOutcome extends Common {
  mode: 'run';
  /** Absent if the run ended before a plan was made. */
  plan?: Plan;
  /** Absolute. Known as soon as the configure preset is, so also if no plan could be made. */
  intendedBinaryDir?: string;
  /** One for each step of the plan, in its order. */
  steps: StepResult[];
  cache?: CacheOutcome;
  shard?: Shard;
  /** Versions by name, such as `CMake` and `C++ compiler`. */
  tools: Record<string, string>;
  /** The slowest translation units that this run compiled, if the build tool timed them. */
  slowestUnits: { name: string; seconds: number }[];
  /** Absolute, if something was installed. */
  installDir?: string;
  /** Sentences on how to make the job faster, such as by the input `parallel`. */
  advice?: string[];
  /** Our own work between the steps, such as installing CMake or waiting for the cache. */
  overhead?: TimeSpan[];
}

export interface ValidateOutcome extends Common {
  mode: 'validate';
}

export interface MatrixOutcome extends Common {
  mode: 'matrix';
  /** May be present after a failure too, to say why it is empty. */
  matrix?: Matrix;
}

/** All that a mode found out. The reporters show it, and decide nothing else. */
export type Outcome = RunOutcome | ValidateOutcome | MatrixOutcome;
