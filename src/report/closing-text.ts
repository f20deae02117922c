import { duration, number, size } from '../base/quantities.js';
import type { CacheOutcome } from '../cache/model.js';
import type { TestResult } from '../diagnostics/model.js';
import type { Matrix } from '../plan/matrix/model.js';
import type { Colour, Paint } from './colour.js';
import { repeatFailure } from './commands.js';
import { failedTests, skippedTests, type Report, type ReportedRun, type ReportedStep } from './content/index.js';
import { aligned, oneLine } from './text.js';
import { timelineOf } from './timeline.js';
import { cacheLines, figures, skipReason, stepRemark, systemsOf, testResult, verdict } from './wording.js';

const COLOURS: Record<ReportedStep['status'], Colour> = {
  passed: 'green',
  failed: 'red',
  cancelled: 'yellow',
  skipped: 'dim',
};
const MAX_TESTS = 10;

type Section = [title: string, lines: string[]];

/** What the summary says, for a terminal. The failures and the verdict come last, where the eye is. */
export function closingLines(report: Report, paint: Paint): string[] {
  const { ok, run, matrix } = report;
  const sections = [...(run ? runSections(run, report, paint) : []), ...(matrix ? [matrixSection(matrix)] : [])];
  const name = run?.plan ? [oneLine(run.plan.name)] : [];
  return [
    ...sections
      .filter(([, lines]) => lines.length > 0)
      .flatMap(([title, lines]) => [paint('bold', title), ...lines.map((line) => `  ${line}`), '']),
    [paint(ok ? 'green' : 'red', verdict(report)), ...name, ...figures(report)].join(' · '),
  ];
}

function runSections(run: ReportedRun, report: Report, paint: Paint): Section[] {
  const { steps, plan, cache, installDir, advice } = run;
  const packages = steps.flatMap((step) => step.packages).map(({ path, bytes }) => [oneLine(path), size(bytes)]);
  const repeat = repeatFailure(report, 'terminal');
  return [
    ['Steps', [...stepLines(steps, paint), ...ownTime(run, report.seconds), ...(plan?.notes.map(oneLine) ?? [])]],
    ['Packages', aligned(packages)],
    ['Installed', installDir === undefined ? [] : [oneLine(installDir)]],
    ['Cache', cache && isWanted(cache.outcome) ? cacheLines(cache, (detail) => paint('dim', detail)) : []],
    ['Advice', advice.map(oneLine)],
    ['Skipped tests', testLines(skippedTests(run), skipReason)],
    ['Failed tests', testLines(failedTests(run), testResult)],
    [repeat?.title ?? '', repeat?.commands ?? []],
  ];
}

function stepLines(steps: readonly ReportedStep[], paint: Paint): string[] {
  const rows = steps.map((step) => [
    step.status,
    step.type,
    oneLine(step.preset ?? ''),
    ...(step.status === 'skipped' ? [] : [duration(step.seconds), stepRemark(step)]),
  ]);
  return aligned(rows, (cell, column, row) =>
    column === 0 ? paint(COLOURS[steps[row]?.status ?? 'skipped'], cell) : cell,
  );
}

/** The rest of the timeline, added up by label. */
function ownTime(run: ReportedRun, total: number): string[] {
  const sums = new Map<string, number>();
  for (const { label, seconds, step } of timelineOf(run, total)) {
    if (!step) sums.set(label, (sums.get(label) ?? 0) + seconds);
  }
  const parts = [...sums].map(([label, seconds]) => `${oneLine(label)} ${duration(seconds)}`);
  return parts.length > 0 ? [`Other time: ${parts.join(' · ')}`] : [];
}

function testLines(tests: readonly TestResult[], remark: (test: TestResult) => string): string[] {
  const lines = aligned(tests.slice(0, MAX_TESTS).map((test) => [oneLine(test.name), oneLine(remark(test))]));
  return tests.length > MAX_TESTS ? [...lines, `and ${number(tests.length - MAX_TESTS)} more`] : lines;
}

/** A user who asked for no cache, or turned it off, need not be told. */
function isWanted(cache: CacheOutcome): boolean {
  return cache.state === 'on' || !['no-store', 'input'].includes(cache.reason.kind);
}

function matrixSection({ placements }: Matrix): Section {
  const rows = placements.map((placement) =>
    [placement.preset, systemsOf(placement) || 'left out', placement.reason].map(oneLine),
  );
  return ['Presets', aligned(rows)];
}
