import type { Environment } from '../base/host.js';
import type { Reason } from '../cache/model.js';
import type { Outcome } from '../outcome.js';
import type { Fault } from './account/faults.js';
import { accountOf, type Account, type RunAccount, type StepAccount } from './account/index.js';
import type { Mask } from './account/mask.js';
import type { Spot } from './account/places.js';
import { writeJsonFile } from './json-file.js';

// A stored format, described in docs/report-format.md. Every field is named here, so that no change to an inner type
// reaches it. A field may be added. To remove one or change its meaning, raise the version.
const VERSION = 1;

export function writeReport(outcome: Outcome, file: string, env: Environment): void {
  writeAccount(accountOf(outcome, env), file);
}

export function writeAccount(account: Account, file: string): void {
  writeJsonFile(file, reportOf(account));
}

function reportOf(account: Account): Record<string, unknown> {
  const { run, matrix, presets, mask, pathOf } = account;
  const steps = run?.steps ?? [];
  return {
    version: VERSION,
    mode: account.mode,
    ok: account.ok,
    seconds: rounded(account.seconds),
    sourceDir: account.sourceDir,
    presetFiles: presets?.files.map((file) => pathOf(file.path)) ?? [],
    preset: run?.plan && { name: run.plan.name, kind: run.plan.kind },
    binaryDir: run?.plan?.binaryDir,
    shard: run?.shard && { index: run.shard.index, count: run.shard.count },
    notes: run?.plan?.notes ?? [],
    steps: steps.map(stepOf),
    diagnostics: diagnosticsOf(account.faults),
    omittedDiagnostics: account.omittedFaults,
    tests: testsOf(steps),
    packages: steps.flatMap(({ packages }, step) => packages.map(({ path, bytes }) => ({ step, file: path, bytes }))),
    cache: run?.cache && cacheOf(run.cache, mask),
    tools: run?.tools ?? {},
    slowestUnits: run?.slowestUnits.map(({ name, seconds }) => ({ name, seconds: rounded(seconds) })) ?? [],
    matrix: matrix && {
      jobs: matrix.rows.map(({ preset, os, name, shard }) => ({ preset, os, name, shard })),
      placements: matrix.placements.map(({ preset, systems, reason }) => ({ preset, systems, reason })),
    },
  };
}

function stepOf({ type, preset, command, status, exitCode, start, seconds, junitFile }: StepAccount): object {
  return { type, preset, command, status, exitCode, start: rounded(start), seconds: rounded(seconds), junitFile };
}

function* testsOf(steps: readonly StepAccount[]): Generator<object> {
  for (const [step, { tests = [] }] of steps.entries()) {
    for (const { name, status, seconds, reason, output } of tests)
      yield { step, name, status, seconds, reason, output };
  }
}

function* diagnosticsOf(faults: readonly Fault[]): Generator<object> {
  for (const { severity, tool, message, code, spot, detail, related, step, tests } of faults) {
    const others = related.map((other) => ({ message: other.message, ...placeOf(other.spot) }));
    yield { severity, tool, message, code, ...placeOf(spot), detail, related: others, step, tests };
  }
}

function placeOf(spot: Partial<Spot> = {}): object {
  return { file: spot.path, line: spot.line, column: spot.column, endLine: spot.endLine, endColumn: spot.endColumn };
}

function cacheOf({ outcome, sentences }: NonNullable<RunAccount['cache']>, mask: Mask): object {
  const reasonOf = ({ kind, subject, more = 0 }: Reason<string>): object => ({
    kind,
    subject: subject && mask(subject),
    more,
  });
  const transferOf = (transfer?: { key: string; bytes: number; seconds: number }): object | undefined =>
    transfer && { key: mask(transfer.key), bytes: transfer.bytes, seconds: rounded(transfer.seconds) };
  const use = outcome.state === 'on' ? outcome : undefined;
  return {
    state: outcome.state,
    explanation: sentences,
    hit: use?.hit ?? false,
    reasons: (outcome.state === 'on' ? outcome.reasons : [outcome.reason]).map(reasonOf),
    store: use?.store,
    start: use?.start,
    objects: use && { reused: use.objects.reused, compiled: use.objects.compiled },
    restored: transferOf(use?.restored),
    save: use && reasonOf(use.save),
    saved: transferOf(use?.saved),
    notKept: use?.unfit?.map(reasonOf) ?? [],
    withheldFiles: use?.withheld ?? 0,
    ccache: use?.ccache && { hits: use.ccache.hits, misses: use.ccache.misses },
  };
}

function rounded(seconds: number): number {
  return Math.round(seconds * 1000) / 1000;
}
