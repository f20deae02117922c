import { capitalised, counted, duration, number } from '../base/quantities.js';
import type { CacheSummary } from '../cache/explain.js';
import { isFailure, type TestResult, type TestStatus } from '../diagnostics/model.js';
import type { Placement } from '../plan/matrix/model.js';
import { systemTitle } from '../plan/matrix/systems.js';
import { PRESET_KINDS, type Presets } from '../presets/model.js';
import { SEVERITIES, type ReportedDiagnostic } from './content/diagnostics.js';
import { allTests, skippedTests, type Report, type ReportedStep } from './content/index.js';
import { inOneLine, oneLine } from './text.js';

// What the summary, the annotations and the terminal all say. It holds no text of the user's unless it says so.

export const TEST_WORDS: Record<TestStatus, string> = {
  failed: 'failed',
  crashed: 'crashed',
  timeout: 'timed out',
  'not-run': 'could not run',
  flaky: 'flaky',
  passed: 'passed',
  skipped: 'skipped',
  disabled: 'disabled',
};

const MAX_REASON_LENGTH = 300;

const TOOL_NAMES: Record<string, string> = {
  cmake: 'CMake',
  ctest: 'CTest',
  cpack: 'CPack',
  msvc: 'MSVC',
  presets: 'Preset',
  inputs: 'Input',
};

/** `Build failed`, `2 of 40 tests failed`, `The presets are valid`. */
export function verdict({ mode, ok, run, matrix, diagnostics }: Report): string {
  if (ok && mode === 'matrix') return `${counted(matrix?.rows.length ?? 0, 'job')} planned`;
  if (ok) return mode === 'run' ? 'Passed' : 'The presets are valid';
  const step = run?.steps.find(({ status }) => status === 'failed' || status === 'cancelled');
  if (step?.status === 'cancelled') return `Cancelled during the ${step.type} step`;
  const failed = step?.tests?.filter(({ status }) => isFailure(status)).length;
  if (step?.tests && failed) return `${number(failed)} of ${counted(step.tests.length, 'test')} failed`;
  if (step) return `${capitalised(step.type)} step failed`;
  if (mode === 'validate' && diagnostics[0]?.tool === 'presets') return 'The presets are not valid';
  if (mode === 'run') return run?.steps.some(({ status }) => status === 'passed') ? 'Failed' : 'Could not start';
  return mode === 'matrix' ? 'No jobs could be planned' : 'Could not validate';
}

/** The figures that go with the verdict: `2 errors`, `40 tests passed`, `12.0 s`. */
export function figures({ mode, ok, diagnostics, run, presets, seconds }: Report): string[] {
  const passed = run && allTests(run).filter(({ status }) => status === 'passed').length;
  const skipped = run && skippedTests(run).length;
  // The verdict has counted the failed tests.
  const others = diagnostics.filter(({ severity, tests }) => severity !== 'error' || tests.length === 0);
  const counts = SEVERITIES.map(
    (level) => [others.filter(({ severity }) => severity === level).length, level] as const,
  );
  return [
    ...(run?.shard ? [`shard ${run.shard.index} of ${run.shard.count}`] : []),
    ...(ok && presets && mode !== 'run' ? [presetCounts(presets)] : []),
    ...counts.filter(([count]) => count > 0).map(([count, level]) => counted(count, level)),
    ...(passed ? [`${counted(passed, 'test')} passed`] : []),
    ...(skipped ? [`${counted(skipped, 'test')} skipped`] : []),
    ...(run?.steps.length ? [duration(seconds)] : []),
  ];
}

function presetCounts(presets: Presets): string {
  const kinds = PRESET_KINDS.filter((kind) => presets[kind].size > 0);
  const total = kinds.reduce((sum, kind) => sum + presets[kind].size, 0);
  const parts = kinds.map((kind) => `${number(presets[kind].size)} ${kind}`).join(', ');
  return `${counted(total, 'preset')} in ${counted(presets.files.length, 'file')}${parts && ` (${parts})`}`;
}

/** What came of a step, in a few words. Empty if it passed and there is nothing to add. */
export function stepRemark({ status, exitCode, tests, packages }: ReportedStep): string {
  if (status === 'skipped' || status === 'cancelled') return status;
  if (tests?.length) return testCounts(tests);
  if (status === 'failed') return exitCode === undefined ? 'failed' : `failed with exit code ${exitCode}`;
  if (tests) return 'no test ran';
  return packages.length > 0 ? counted(packages.length, 'package') : '';
}

function testCounts(tests: readonly TestResult[]): string {
  const counts = new Map<string, number>();
  for (const { status } of tests) counts.set(status, (counts.get(status) ?? 0) + 1);
  return Object.entries(TEST_WORDS)
    .filter(([status]) => counts.has(status))
    .map(([status, word]) => `${number(counts.get(status) ?? 0)} ${word}`)
    .join(', ');
}

/** `Linux, macOS`. */
export function systemsOf({ systems }: Placement): string {
  return systems.map(systemTitle).join(', ');
}

/** `Compiler error`, `CMake warning`. */
export function diagnosticTitle({ tool, severity }: ReportedDiagnostic): string {
  return `${TOOL_NAMES[tool] ?? (tool.includes('-') ? tool : capitalised(tool))} ${severity}`;
}

/** `crashed (SEGFAULT) after 0.12 s`. The reason is CTest's, and may name a regular expression of the user's. */
export function testResult({ status, reason, seconds }: TestResult): string {
  const detail = reason && !/^(failed|timeout|not run)$/i.test(reason) ? ` (${reason})` : '';
  return `${TEST_WORDS[status]}${detail}${status === 'not-run' ? '' : ` after ${duration(seconds)}`}`;
}

/** Why a test did not run, in its own words if it gave any. */
export function skipReason({ status, reason = '', skipMessage }: TestResult): string {
  if (status === 'disabled') return 'It is disabled.';
  if (skipMessage) return inOneLine(skipMessage, MAX_REASON_LENGTH);
  const exitCode = /^SKIP_RETURN_CODE=(-?\d+)$/.exec(reason)?.[1];
  if (exitCode !== undefined) return `It exited with ${exitCode}, which is its SKIP_RETURN_CODE.`;
  if (reason === 'SKIP_REGULAR_EXPRESSION_MATCHED') return 'Its output matches its SKIP_REGULAR_EXPRESSION.';
  return 'It gave no reason.';
}

/** Puts the subject, as `format` shows it, between the words around it. */
export function missReason(
  { before, subject, after }: CacheSummary['misses'][number],
  format = { words: (text: string) => text, subject: (text: string) => text },
): string {
  const gap = /^[,.:;)]/.test(after) ? '' : ' ';
  const start = [format.words(before.trim()), subject && format.subject(subject)].filter(Boolean).join(' ');
  return `${start}${gap}${format.words(after.trim())}`.trim();
}

/** What the cache did, as plain text. It names the user's files and flags. */
export function cacheLines(
  { headline, misses, advice, details }: CacheSummary,
  dim = (line: string) => line,
): string[] {
  const main = [headline, ...misses.map((miss) => `  ${missReason(miss)}: ${miss.amount}`), ...advice];
  return [...main.map(oneLine), ...details.map(oneLine).map(dim)];
}
