import type { Environment } from '../base/host.js';
import { rounded } from '../base/quantities.js';
import type { Outcome } from '../outcome.js';
import type { Fault } from './account/faults.js';
import { accountOf, type Account, type StepAccount } from './account/index.js';
import type { Spot } from './account/places.js';
import { cacheJson } from './cache-json.js';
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
    installDir: run?.installDir,
    shard: run?.shard && { index: run.shard.index, count: run.shard.count },
    notes: run?.plan?.notes ?? [],
    advice: run?.advice ?? [],
    steps: steps.map(stepOf),
    diagnostics: diagnosticsOf(account.faults),
    omittedDiagnostics: account.omittedFaults,
    tests: testsOf(steps),
    packages: steps.flatMap(({ packages }, step) => packages.map(({ path, bytes }) => ({ step, file: path, bytes }))),
    cache: run?.cache && cacheJson(run.cache.outcome, mask),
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
