import { capitalised, counted, duration, size } from '../../base/quantities.js';
import type { CacheSummary } from '../../cache/explain.js';
import { HOST_SHELL, repeatFailure, repeatRun } from '../commands.js';
import { allTests, type ReportedRun, type ReportedStep } from '../content/index.js';
import { secondsOutsideSteps, timelineOf } from '../timeline.js';
import { missReason, stepRemark } from '../wording.js';
import { gantt } from './diagrams.js';
import { code, fence, folded, joinBlocks, paragraph, prose, table, type Column } from './markup.js';
import { SHARES, type Page } from './page.js';

const ICONS: Record<ReportedStep['status'], string> = { passed: '✅', failed: '❌', cancelled: '🛑', skipped: '➖' };
/** A longer list is folded in a green run too, so that the summary fits on one screen. */
const MAX_UNFOLDED_ROWS = 6;
const MAX_SLOW = 10;

export function repeatFailureBlock({ report }: Page): string {
  const repeat = repeatFailure(report, 'summary');
  return repeat ? joinBlocks([paragraph(`<b>${repeat.title}</b>`), fence(repeat.commands, HOST_SHELL)]) : '';
}

export function stepsBlock({ steps, plan }: ReportedRun, { report, bytes }: Page): string {
  const titleOf = ({ status, type }: ReportedStep): string => `${ICONS[status]} ${capitalised(type)}`;
  const columns: Column<ReportedStep>[] = [
    { title: 'Step', cell: titleOf },
    { title: 'Preset', cell: ({ preset }) => (preset === undefined ? '' : code(preset)) },
    { title: 'Result', cell: (step) => stepRemark(step) || 'passed' },
    { title: 'Time', cell: ({ status, seconds }) => (status === 'skipped' ? '' : duration(seconds)), numeric: true },
  ];
  const blocks = [
    table(steps, columns, bytes * SHARES.small),
    plan?.notes.length ? paragraph(plan.notes.map(prose).join('<br>')) : '',
  ];
  if (steps.length > MAX_UNFOLDED_ROWS) return folded(counted(steps.length, 'step'), blocks);
  return report.ok ? joinBlocks(blocks) : folded(`Steps: ${steps.map(titleOf).join(' · ')}`, blocks);
}

/** What the run made, what the cache did, and how to make the job faster. After a failure, all of it is folded. */
export function resultBlocks(run: ReportedRun, page: Page): string[] {
  const { ok } = page.report;
  const installed = run.installDir === undefined ? '' : paragraph(`<b>Installed</b> in ${code(run.installDir)}`);
  const made = [packageBlock(run, page), installed];
  const advice = run.advice.map(adviceBlock);
  return [
    ...(ok ? made : [folded('What the run made', made)]),
    run.cache ? cacheBlock(run.cache, page) : '',
    ...(ok ? advice : [folded('How to make this job faster', advice)]),
  ];
}

/** What few readers need, all of it folded. */
export function detailBlocks(run: ReportedRun, page: Page): string[] {
  const { report } = page;
  const bytes = page.bytes * SHARES.small;
  const commands = repeatRun(report);
  const tools: Column<[string, string]>[] = [
    { title: 'Tool', cell: ([name]) => prose(name) },
    { title: 'Version', cell: ([, version]) => prose(version) },
  ];
  const tests = allTests(run).filter(({ seconds }) => seconds > 0);
  const outside = secondsOutsideSteps(run, report.seconds);
  return [
    folded(`Timeline: ${duration(report.seconds - outside)} in the steps, ${duration(outside)} outside them`, [
      gantt(timelineOf(run, report.seconds)),
    ]),
    folded('Slowest tests and translation units', [
      slowest('Test', tests, bytes),
      slowest('Translation unit', run.slowestUnits, bytes),
    ]),
    folded('Repeat this run: all commands, and the versions of the tools', [
      commands.length > 0 ? fence(commands, HOST_SHELL) : '',
      table(Object.entries(run.tools), tools, bytes),
    ]),
  ];
}

function adviceBlock(sentence: string): string {
  return paragraph(`💡 ${prose(sentence)}`);
}

function cacheBlock({ headline, misses, advice, details }: CacheSummary, { report, bytes }: Page): string {
  const columns: Column<CacheSummary['misses'][number]>[] = [
    { title: 'Not reused because', cell: (miss) => missReason(miss, { words: prose, subject: code }) },
    { title: 'Amount', cell: ({ amount }) => prose(amount), numeric: true },
  ];
  const missTable = (rows: CacheSummary['misses']): string => table(rows, columns, bytes * SHARES.small);
  const shown = [missTable(misses.slice(0, MAX_UNFOLDED_ROWS)), ...advice.map(adviceBlock)];
  const more = [
    missTable(misses.slice(MAX_UNFOLDED_ROWS)),
    details.length > 0 ? paragraph(details.map(prose).join('<br>')) : '',
  ];
  // "The cache is off" needs no label.
  const title = `${/^(the )?cache\b/i.test(headline) ? '' : report.ok ? '<b>Cache:</b> ' : 'Cache: '}${prose(headline)}`;
  if (!report.ok) return folded(title, [...shown, ...more]) || paragraph(title);
  return joinBlocks([paragraph(title), ...shown, folded('Cache details', more)]);
}

function packageBlock({ steps }: ReportedRun, page: Page): string {
  const packages = steps.flatMap((step) => step.packages);
  if (packages.length === 0) return '';
  if (packages.length <= MAX_UNFOLDED_ROWS) {
    const lines = packages.map(({ path, bytes }) => `${code(path)} ${size(bytes)}`);
    return paragraph(
      lines.length > 1 ? ['<b>Packages</b>', ...lines].join('<br>') : `<b>Package</b> ${lines.join('')}`,
    );
  }
  const columns: Column<ReportedStep['packages'][number]>[] = [
    { title: 'Package', cell: ({ path }) => code(path) },
    { title: 'Size', cell: ({ bytes }) => size(bytes), numeric: true },
  ];
  return folded(counted(packages.length, 'package'), [table(packages, columns, page.bytes * SHARES.small)]);
}

function slowest(title: string, timed: readonly { name: string; seconds: number }[], bytes: number): string {
  return table(
    timed.toSorted((a, b) => b.seconds - a.seconds).slice(0, MAX_SLOW),
    [
      { title, cell: ({ name }) => code(name) },
      { title: 'Time', cell: ({ seconds }) => duration(seconds), numeric: true },
    ],
    bytes,
  );
}
