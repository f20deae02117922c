import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Environment } from '../base/host.js';
import { rounded } from '../base/quantities.js';
import type { Outcome } from '../outcome.js';
import type { Matrix } from '../plan/matrix/model.js';
import type { ReportedDiagnostic } from './content/diagnostics.js';
import { reportOf, type Report, type ReportedStep } from './content/index.js';
import type { ReportedLocation } from './content/locations.js';
import { cacheJson } from './cache-json.js';

// A stored format, described in docs/report-format.md. Every field is named here, so that no change to an inner type
// reaches it. A field may be added. To remove one or change its meaning, raise the version.
const VERSION = 1;

export function writeReport(outcome: Outcome, file: string, env: Environment): void {
  writeJsonReport(reportOf(outcome, env), file);
}

export function writeJsonReport(report: Report, file: string): void {
  writeJsonFile(file, fieldsOf(report));
}

/** On one line, as `strategy.matrix` takes it through `fromJSON`. */
export function matrixJson({ rows }: Matrix): string {
  return JSON.stringify({ include: rows.map(({ preset, os, name, shard }) => ({ preset, os, name, shard })) });
}

function fieldsOf(report: Report): Record<string, unknown> {
  const { run, matrix, presets, mask, pathOf } = report;
  const steps = run?.steps ?? [];
  return {
    version: VERSION,
    mode: report.mode,
    ok: report.ok,
    seconds: rounded(report.seconds),
    sourceDir: report.sourceDir,
    presetFiles: presets?.files.map((file) => pathOf(file.path)) ?? [],
    preset: run?.plan && { name: run.plan.name, kind: run.plan.kind },
    binaryDir: run?.plan?.binaryDir,
    installDir: run?.installDir,
    shard: run?.shard && { index: run.shard.index, count: run.shard.count },
    notes: run?.plan?.notes ?? [],
    advice: run?.advice ?? [],
    steps: steps.map(stepOf),
    diagnostics: diagnosticsOf(report.diagnostics),
    omittedDiagnostics: report.omittedDiagnostics,
    tests: testsOf(steps),
    packages: steps.flatMap(({ packages }, step) => packages.map(({ path: file, bytes }) => ({ step, file, bytes }))),
    cache: run?.cache && cacheJson(run.cache.outcome, mask),
    tools: run?.tools ?? {},
    slowestUnits: run?.slowestUnits.map(({ name, seconds }) => ({ name, seconds: rounded(seconds) })) ?? [],
    matrix: matrix && {
      jobs: matrix.rows.map(({ preset, os, name, shard }) => ({ preset, os, name, shard })),
      placements: matrix.placements.map(({ preset, systems, reason }) => ({ preset, systems, reason })),
    },
  };
}

function stepOf({ type, preset, command, status, exitCode, start, seconds, junitFile }: ReportedStep): object {
  return { type, preset, command, status, exitCode, start: rounded(start), seconds: rounded(seconds), junitFile };
}

function* testsOf(steps: readonly ReportedStep[]): Generator<object> {
  for (const [step, { tests = [] }] of steps.entries()) {
    for (const { name, status, seconds, reason, skipMessage, output } of tests)
      yield { step, name, status, seconds, reason, skipMessage, output };
  }
}

function* diagnosticsOf(diagnostics: readonly ReportedDiagnostic[]): Generator<object> {
  for (const {
    severity,
    tool,
    message,
    code,
    location,
    printed,
    detail = printed,
    related,
    step,
    tests,
  } of diagnostics) {
    const others = related.map((other) => ({ message: other.message, ...locationFields(other.location) }));
    yield { severity, tool, message, code, ...locationFields(location), detail, related: others, step, tests };
  }
}

function locationFields(location: Partial<ReportedLocation> = {}): object {
  return {
    file: location.path,
    line: location.line,
    column: location.column,
    endLine: location.endLine,
    endColumn: location.endColumn,
  };
}

const BATCH_LENGTH = 64 * 1024;

/** Writes an object with a field or an item of a list on each line, never holding the whole text. Absent is `null`. */
function writeJsonFile(file: string, fields: Record<string, unknown>): void {
  mkdirSync(path.dirname(file), { recursive: true });
  const descriptor = openSync(file, 'w');
  try {
    let batch = '';
    for (const piece of piecesOf(fields)) {
      batch += piece;
      if (batch.length < BATCH_LENGTH) continue;
      writeFileSync(descriptor, batch);
      batch = '';
    }
    writeFileSync(descriptor, batch);
  } finally {
    closeSync(descriptor);
  }
}

function* piecesOf(fields: Record<string, unknown>): Generator<string> {
  for (const [index, [name, value]] of Object.entries(fields).entries()) {
    yield `${index === 0 ? '{' : ','}\n  ${json(name)}: `;
    if (!isList(value)) {
      yield json(value);
      continue;
    }
    let empty = true;
    for (const item of value) {
      yield `${empty ? '[' : ','}\n    ${json(item)}`;
      empty = false;
    }
    yield empty ? '[]' : '\n  ]';
  }
  yield '\n}\n';
}

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

function json(value: unknown): string {
  return JSON.stringify(withNulls(value));
}

/** A replacer function would do the same, but it takes `JSON.stringify` off its fast path. */
function withNulls(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (Array.isArray(value)) return value.map(withNulls);
  const copy: Record<string, unknown> = { ...value };
  for (const key of Object.keys(copy)) copy[key] = withNulls(copy[key]);
  return copy;
}
