import type { Environment } from '../../base/host.js';
import { summariseCache, type CacheSummary } from '../../cache/explain.js';
import type { CacheOutcome } from '../../cache/model.js';
import { isFailure, type TestResult } from '../../diagnostics/model.js';
import type { Outcome, RunOutcome } from '../../outcome.js';
import type { Matrix } from '../../plan/matrix/model.js';
import type { Plan } from '../../plan/model.js';
import type { Presets } from '../../presets/model.js';
import type { StepResult, TimeSpan } from '../../run/model.js';
import { sourceReader, toolLines, type LongLine } from './excerpts.js';
import { reportedDiagnostic, rankedDiagnostics, type ReportedDiagnostic } from './diagnostics.js';
import { maskFor, type Mask } from './mask.js';
import { locator } from './locations.js';

export interface ReportedStep extends Omit<StepResult, 'diagnostics' | 'tests'> {
  tests?: TestResult[];
  junitFile?: string;
}

export interface ReportedRun extends Pick<RunOutcome, 'shard' | 'tools' | 'slowestUnits'> {
  plan?: Pick<Plan, 'name' | 'kind' | 'binaryDir' | 'notes'>;
  steps: ReportedStep[];
  cache?: CacheSummary & { outcome: CacheOutcome };
  installDir?: string;
  advice: string[];
  overhead: TimeSpan[];
}

/** An outcome, ready to show: diagnostics merged and ranked, paths from the root, and known secrets masked. */
export interface Report {
  mode: Outcome['mode'];
  ok: boolean;
  seconds: number;
  sourceDir: string;
  diagnostics: ReportedDiagnostic[];
  /** How many more diagnostics the steps printed than were kept. */
  omittedDiagnostics: number;
  run?: ReportedRun;
  matrix?: Matrix;
  /** Too large to copy, so these and the cache's outcome are as they came: put their text through `mask`. */
  presets?: Presets;
  mask: Mask;
  pathOf: PathOf;
  /** The lines that show a diagnostic: the tool's own, or else, if `longLine` is given, those of the file. */
  excerpt: (diagnostic: ReportedDiagnostic, maxLength: number, longLine?: LongLine) => string[];
}

type PathOf = (file: string) => string;

export function reportOf(outcome: Outcome, env: Environment): Report {
  const { mode, ok, seconds, root, sourceDir, presets } = outcome;
  const binaryDir = (mode === 'run' ? outcome.plan?.binaryDir : undefined) ?? sourceDir;
  const folders = { root, sourceDir, binaryDir };
  const mask = maskFor(outcome, env);
  const locate = locator(folders, mask);
  const pathOf: PathOf = (file) => locate({ file }).path;
  const sourceLines = sourceReader(mask);
  const run = mode === 'run' ? reportedRun(outcome, mask, pathOf) : undefined;
  return {
    mode,
    ok,
    seconds,
    sourceDir: pathOf(sourceDir),
    diagnostics: rankedDiagnostics(outcome, folders).map((diagnostic) => reportedDiagnostic(diagnostic, mask, locate)),
    omittedDiagnostics: run?.steps.reduce((sum, step) => sum + step.omittedDiagnostics, 0) ?? 0,
    run,
    matrix: mode === 'matrix' && outcome.matrix ? maskedMatrix(outcome.matrix, mask) : undefined,
    presets,
    mask,
    pathOf,
    excerpt(diagnostic, maxLength, longLine) {
      const lines = toolLines(diagnostic, root, maxLength);
      return lines.length === 0 && diagnostic.location && longLine ? sourceLines(diagnostic.location, longLine) : lines;
    },
  };
}

/** `flatMap` copies item by item, which is slow for 100,000 tests. */
export function allTests({ steps }: ReportedRun): TestResult[] {
  return new Array<TestResult>().concat(...steps.map(({ tests = [] }) => tests));
}

export function failedTests(run: ReportedRun): TestResult[] {
  return allTests(run).filter(({ status }) => isFailure(status));
}

/** Those that chose not to run, and those that are disabled. */
export function skippedTests(run: ReportedRun): TestResult[] {
  return allTests(run).filter(({ status }) => status === 'skipped' || status === 'disabled');
}

function reportedRun(outcome: RunOutcome, mask: Mask, pathOf: PathOf): ReportedRun {
  const { plan, steps, cache, shard, tools, slowestUnits, installDir, advice = [], overhead = [] } = outcome;
  return {
    plan: plan && {
      name: mask(plan.name),
      kind: plan.kind,
      binaryDir: pathOf(plan.binaryDir),
      notes: plan.notes.map(mask),
    },
    steps: steps.map((step) => reportedStep(step, mask, pathOf)),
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

function reportedStep(step: StepResult, mask: Mask, pathOf: PathOf): ReportedStep {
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
    tests: tests?.results.map(({ name, status, seconds, reason, skipMessage, output }) => ({
      name: mask(name),
      status,
      seconds,
      reason: reason && mask(reason),
      skipMessage: skipMessage && mask(skipMessage),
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
