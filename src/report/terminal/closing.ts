import { duration, number, size } from '../../base/quantities.js';
import type { CacheOutcome } from '../../cache/model.js';
import { isFailure } from '../../diagnostics/model.js';
import type { Matrix } from '../../plan/matrix/model.js';
import type { Account, RunAccount, StepAccount } from '../account/index.js';
import type { Colour, Paint } from '../colour.js';
import { repeatCommands } from '../commands.js';
import { oneLine } from '../text.js';
import { cacheLines, figures, stepRemark, systemsOf, testResult, verdict } from '../wording.js';
import { aligned } from './columns.js';

const COLOURS: Record<StepAccount['status'], Colour> = {
  passed: 'green',
  failed: 'red',
  cancelled: 'yellow',
  skipped: 'dim',
};
const MOST_TESTS = 30;

/** What the summary says, for a terminal. The verdict comes last, where the eye is. */
export function closingLines(account: Account, paint: Paint): string[] {
  const { ok, run, matrix } = account;
  const sections = [...(run ? runSections(run, account, paint) : []), ...(matrix ? matrixSections(matrix) : [])];
  const name = run?.plan ? [oneLine(run.plan.name)] : [];
  return [
    ...sections
      .filter(([, lines]) => lines.length > 0)
      .flatMap(([title, lines]) => [paint('bold', title), ...lines.map((line) => `  ${line}`), '']),
    [paint(ok ? 'green' : 'red', verdict(account)), ...name, ...figures(account)].join(' · '),
  ];
}

type Section = [title: string, lines: string[]];

function runSections(
  { steps, plan, cache, installDir, advice }: RunAccount,
  account: Account,
  paint: Paint,
): Section[] {
  const rows = steps.map((step) => [
    step.status,
    step.type,
    oneLine(step.preset ?? ''),
    ...(step.status === 'skipped' ? [] : [duration(step.seconds), stepRemark(step)]),
  ]);
  const paintStatus = (cell: string, column: number, row: number): string =>
    column === 0 ? paint(COLOURS[steps[row]?.status ?? 'skipped'], cell) : cell;
  const failed = steps.flatMap(({ tests = [] }) => tests.filter(({ status }) => isFailure(status)));
  const tests = aligned(failed.slice(0, MOST_TESTS).map((test) => [oneLine(test.name), oneLine(testResult(test))]));
  if (failed.length > MOST_TESTS) tests.push(`and ${number(failed.length - MOST_TESTS)} more`);
  const packages = steps.flatMap((step) => step.packages).map(({ path, bytes }) => [oneLine(path), size(bytes)]);
  return [
    ['Steps', [...aligned(rows, paintStatus), ...(plan?.notes.map(oneLine) ?? [])]],
    ['Failed tests', tests],
    ['Packages', aligned(packages)],
    ['Installed', installDir === undefined ? [] : [oneLine(installDir)]],
    ['Cache', cache && isWanted(cache.outcome) ? [...cacheLines(cache), ...cache.details].map(oneLine) : []],
    ['Advice', advice.map(oneLine)],
    ['Repeat this run', account.ok ? [] : repeatCommands(account)],
  ];
}

function isWanted(cache: CacheOutcome): boolean {
  return cache.state === 'on' || !['no-store', 'input'].includes(cache.reason.kind);
}

function matrixSections({ placements }: Matrix): Section[] {
  const rows = placements.map((placement) =>
    [placement.preset, systemsOf(placement) || 'left out', placement.reason].map(oneLine),
  );
  return [['Presets', aligned(rows)]];
}
