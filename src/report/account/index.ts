import type { Environment } from '../../base/host.js';
import { summariseCache, type CacheSummary } from '../../cache/explain.js';
import type { CacheOutcome } from '../../cache/model.js';
import type { TestResult } from '../../diagnostics/model.js';
import type { Outcome, RunOutcome } from '../../outcome.js';
import type { Matrix } from '../../plan/matrix/model.js';
import type { Plan } from '../../plan/model.js';
import type { Presets } from '../../presets/model.js';
import type { StepResult, TimeSpan } from '../../run/model.js';
import { toolLines } from './evidence.js';
import { excerpter, type LongLine } from './excerpts.js';
import { shownFault, rankedDiagnostics, type Fault } from './faults.js';
import { maskFor, type Mask } from './mask.js';
import { locator } from './places.js';

export interface StepAccount extends Omit<StepResult, 'diagnostics' | 'tests'> {
  tests?: TestResult[];
  junitFile?: string;
}

export interface RunAccount extends Pick<RunOutcome, 'shard' | 'tools' | 'slowestUnits'> {
  plan?: Pick<Plan, 'name' | 'kind' | 'binaryDir' | 'notes'>;
  steps: StepAccount[];
  cache?: CacheSummary & { outcome: CacheOutcome };
  installDir?: string;
  advice: string[];
  overhead: TimeSpan[];
}

/** An outcome made fit to show: faults merged and ranked, paths from the root, and known secrets masked. */
export interface Account {
  mode: Outcome['mode'];
  ok: boolean;
  seconds: number;
  sourceDir: string;
  faults: Fault[];
  /** How many more faults the steps printed than were kept. */
  omittedFaults: number;
  run?: RunAccount;
  matrix?: Matrix;
  /** Too large to copy, so these and the cache's outcome are as they came: put their text through `mask`. */
  presets?: Presets;
  mask: Mask;
  pathOf: PathOf;
  /** The lines that show a fault: the tool's own, or else, where `longLine` is given, an excerpt of the file. */
  evidence: (fault: Fault, most: number, longLine?: LongLine) => string[];
}

type PathOf = (file: string) => string;

export function accountOf(outcome: Outcome, env: Environment): Account {
  const { mode, ok, seconds, root, sourceDir, presets } = outcome;
  const binaryDir = (mode === 'run' ? outcome.plan?.binaryDir : undefined) ?? sourceDir;
  const folders = { root, sourceDir, binaryDir };
  const mask = maskFor(outcome, env);
  const locate = locator(folders, mask);
  const pathOf: PathOf = (file) => locate({ file }).path;
  const excerpt = excerpter(mask);
  const run = mode === 'run' ? runAccount(outcome, mask, pathOf) : undefined;
  return {
    mode,
    ok,
    seconds,
    sourceDir: pathOf(sourceDir),
    faults: rankedDiagnostics(outcome, folders).map((diagnostic) => shownFault(diagnostic, mask, locate)),
    omittedFaults: run?.steps.reduce((sum, step) => sum + step.omittedDiagnostics, 0) ?? 0,
    run,
    matrix: mode === 'matrix' && outcome.matrix ? maskedMatrix(outcome.matrix, mask) : undefined,
    presets,
    mask,
    pathOf,
    evidence(fault, most, longLine) {
      const lines = toolLines(fault, root, most);
      return lines.length === 0 && fault.spot && longLine ? excerpt(fault.spot, longLine) : lines;
    },
  };
}

function runAccount(outcome: RunOutcome, mask: Mask, pathOf: PathOf): RunAccount {
  const { plan, steps, cache, shard, tools, slowestUnits, installDir, advice = [], overhead = [] } = outcome;
  return {
    plan: plan && {
      name: mask(plan.name),
      kind: plan.kind,
      binaryDir: pathOf(plan.binaryDir),
      notes: plan.notes.map(mask),
    },
    steps: steps.map((step) => stepAccount(step, mask, pathOf)),
    cache: cache && { ...maskedCache(summariseCache(cache), mask), outcome: cache },
    installDir: installDir && pathOf(installDir),
    advice: advice.map(mask),
    overhead: overhead.map((span) => ({ ...span, label: mask(span.label) })),
    shard,
    tools: Object.fromEntries(Object.entries(tools).map(([name, version]) => [name, mask(version)])),
    slowestUnits: slowestUnits.map(({ name, seconds }) => ({ name: mask(name), seconds })),
  };
}

function maskedCache({ headline, misses, advice, details }: CacheSummary, mask: Mask): CacheSummary {
  return {
    headline: mask(headline),
    misses: misses.map(({ before, subject, after, amount }) => ({
      before: mask(before),
      subject: mask(subject),
      after: mask(after),
      amount,
    })),
    advice: advice.map(mask),
    details: details.map(mask),
  };
}

function stepAccount(step: StepResult, mask: Mask, pathOf: PathOf): StepAccount {
  const { type, preset, command, status, exitCode, start, seconds, omittedDiagnostics, tests, packages } = step;
  return {
    type,
    preset: preset && mask(preset),
    command: command.map(mask),
    status,
    exitCode,
    start,
    seconds,
    omittedDiagnostics,
    tests: tests?.results.map(({ name, status, seconds, reason, output }) => ({
      name: mask(name),
      status,
      seconds,
      reason: reason && mask(reason),
      output: output && mask(output),
    })),
    junitFile: tests && pathOf(tests.junitFile),
    packages: packages.map(({ path, bytes }) => ({ path: pathOf(path), bytes })),
  };
}

function maskedMatrix({ rows, placements }: Matrix, mask: Mask): Matrix {
  return {
    rows: rows.map(({ preset, os, name, shard }) => ({ preset: mask(preset), os: mask(os), name: mask(name), shard })),
    placements: placements.map(({ preset, systems, reason }) => ({
      preset: mask(preset),
      systems,
      reason: mask(reason),
    })),
  };
}
