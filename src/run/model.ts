import type { Environment, Host } from '../base/host.js';
import type { Log } from '../base/log.js';
import type { Folders, TestRun, ToolDiagnostic } from '../diagnostics/model.js';
import type { Options } from '../options.js';
import type { Plan, Step } from '../plan/model.js';
import type { Version } from '../presets/model.js';

/** Absolute paths, all from one installation. */
export interface Tools {
  cmake: string;
  ctest: string;
  cpack: string;
  version: Version;
}

/** What a step runs in. */
export interface Session {
  plan: Plan;
  /** The steps that follow this one. */
  later: Step[];
  tools: Tools;
  /** With the environment for children. */
  host: Host;
  folders: Folders;
  shard?: Options['shard'];
  log: Log;
  tempDir: string;
  signal: AbortSignal;
  /** Seconds since the start of the run. */
  clock: () => number;
  /** Whether the steps should see a terminal if our own output goes to one. */
  interactive?: boolean;
}

/** A labelled part of the run's time. `start` is in seconds from the start of the run. */
export interface TimeSpan {
  label: string;
  start: number;
  seconds: number;
}

export interface StepResult {
  type: Step['type'];
  preset?: string;
  /** What a person would type in the source folder to repeat it: without the arguments that serve only us. */
  command: string[];
  /** `skipped`: an earlier step failed, or there was nothing to do. */
  status: 'passed' | 'failed' | 'cancelled' | 'skipped';
  exitCode?: number;
  /** Seconds from the start of the run. */
  start: number;
  seconds: number;
  /** A failed step has at least one error. */
  diagnostics: ToolDiagnostic[];
  omittedDiagnostics: number;
  tests?: TestRun;
  packages: { path: string; bytes: number }[];
  /** Absolute paths of the log files that the output points to. */
  logFiles?: string[];
}

/** Arguments and variables of ours, for a step. */
export interface StepExtras {
  args?: string[];
  env?: Environment;
}

type RunStep = (extras?: StepExtras) => Promise<StepResult>;

/** Stands around every step, inside its log group. It may work before and after. */
export type AroundStep = (step: Step, run: RunStep) => Promise<StepResult>;
