import { capitalised, counted, duration, size } from '../../base/quantities.js';
import type { CacheSummary } from '../../cache/explain.js';
import type { RunAccount, StepAccount } from '../account/index.js';
import { repeatCommands } from '../commands.js';
import { missReason, stepRemark } from '../wording.js';
import { timeline } from './diagrams.js';
import { code, fence, folded, paragraph, prose, table, type Column } from './markup.js';
import { MOST_UNFOLDED, SHARES, type Page } from './page.js';

const ICONS: Record<StepAccount['status'], string> = { passed: '✅', failed: '❌', cancelled: '🛑', skipped: '➖' };
const MOST_UNFOLDED_STEPS = 6;
const MOST_SLOW = 10;

export function stepBlocks({ steps, plan }: RunAccount, { account, bytes }: Page): string[] {
  const columns: Column<StepAccount>[] = [
    { title: 'Step', cell: ({ status, type }) => `${ICONS[status]} ${capitalised(type)}` },
    { title: 'Preset', cell: ({ preset }) => (preset === undefined ? '' : code(preset)) },
    { title: 'Result', cell: (step) => stepRemark(step) || 'passed' },
    { title: 'Time', cell: ({ status, seconds }) => (status === 'skipped' ? '' : duration(seconds)), numeric: true },
  ];
  const html = table(steps, columns, bytes * SHARES.small);
  return [
    account.ok && steps.length > MOST_UNFOLDED_STEPS ? folded(`<b>${counted(steps.length, 'step')}</b>`, [html]) : html,
    plan?.notes.length ? paragraph(plan.notes.map(prose).join('<br>')) : '',
  ];
}

/** What the run made, what the cache did and how to repeat it, then all that is folded away. */
export function closingBlocks(run: RunAccount, page: Page): string[] {
  const { account } = page;
  const bytes = page.bytes * SHARES.small;
  const commands = repeatCommands(account);
  const tools = table(
    Object.entries(run.tools),
    [
      { title: 'Tool', cell: ([name]) => prose(name) },
      { title: 'Version', cell: ([, version]) => prose(version) },
    ],
    bytes,
  );
  const tests = run.steps.flatMap(({ tests = [] }) => tests.filter(({ seconds }) => seconds > 0));
  return [
    packageBlock(run, bytes),
    run.installDir === undefined ? '' : paragraph(`<b>Installed</b> in ${code(run.installDir)}`),
    ...(run.cache ? cacheBlocks(run.cache, bytes) : []),
    ...run.advice.map((sentence) => paragraph(`💡 ${prose(sentence)}`)),
    commands.length > 0
      ? folded('<b>Repeat this run</b>', [fence(commands, 'sh')], !account.ok || commands.length <= MOST_UNFOLDED)
      : '',
    folded('Slowest tests', [slowest('Test', tests, bytes)]),
    folded('Slowest translation units', [slowest('Unit', run.slowestUnits, bytes)]),
    folded('Tool versions', [tools]),
    folded('Timeline', [timeline(run.steps)]),
  ];
}

function cacheBlocks({ headline, misses, advice, details }: CacheSummary, bytes: number): string[] {
  const columns: Column<CacheSummary['misses'][number]>[] = [
    { title: 'Why work was done again', cell: (miss) => missReason(miss, { words: prose, subject: code }) },
    { title: 'Amount', cell: ({ amount }) => prose(amount), numeric: true },
  ];
  return [
    paragraph(`<b>Cache:</b> ${prose(headline)}`),
    table(misses, columns, bytes),
    ...advice.map((sentence) => paragraph(`💡 ${prose(sentence)}`)),
    folded('Cache details', details.length > 0 ? [paragraph(details.map(prose).join('<br>'))] : []),
  ];
}

function packageBlock({ steps }: RunAccount, room: number): string {
  const packages = steps.flatMap((step) => step.packages);
  if (packages.length === 0) return '';
  if (packages.length <= MOST_UNFOLDED) {
    return paragraph(
      ['<b>Packages</b>', ...packages.map(({ path, bytes }) => `${code(path)} ${size(bytes)}`)].join('<br>'),
    );
  }
  const columns: Column<StepAccount['packages'][number]>[] = [
    { title: 'Package', cell: ({ path }) => code(path) },
    { title: 'Size', cell: ({ bytes }) => size(bytes), numeric: true },
  ];
  return folded(`<b>${counted(packages.length, 'package')}</b>`, [table(packages, columns, room)]);
}

function slowest(title: string, timed: readonly { name: string; seconds: number }[], bytes: number): string {
  return table(
    timed.toSorted((a, b) => b.seconds - a.seconds).slice(0, MOST_SLOW),
    [
      { title, cell: ({ name }) => code(name) },
      { title: 'Time', cell: ({ seconds }) => duration(seconds), numeric: true },
    ],
    bytes,
  );
}
