import type { Report } from '../content/index.js';
import type { Link } from '../github/links.js';
import { figures, verdict } from '../wording.js';
import { inheritance } from './diagrams.js';
import { errorBlocks, warningBlocks } from './diagnostics.js';
import { codeSpan, joinBlocks, paragraph } from './markup.js';
import { matrixBlocks } from './matrix.js';
import type { Page } from './page.js';
import { detailBlocks, repeatFailureBlock, resultBlocks, stepsBlock } from './run.js';
import { failedTestsBlock, skippedTestsBlock } from './tests.js';

const CUT_NOTE = paragraph('<i>Parts of this summary were left out for size. The JSON report has them.</i>');

/** The step summary, in at most `bytes`. After a failure, only the errors and the command that repeats it are unfolded. */
export function summaryOf(report: Report, link: Link, bytes: number): string {
  const page: Page = { report, link, bytes };
  const { ok, run, matrix, presets } = report;
  const errors = errorBlocks(page);
  const facts = figures(report).join(' · ');
  return within(bytes, [
    `## ${ok ? '✅' : '❌'} ${verdict(report)}${run?.plan ? ` · ${codeSpan(run.plan.name)}` : ''}`,
    facts && paragraph(facts),
    ...errors.unfolded,
    repeatFailureBlock(page),
    ...errors.folded,
    ...(run ? [failedTestsBlock(run, page), stepsBlock(run, page), ...resultBlocks(run, page)] : []),
    ...(matrix ? matrixBlocks(matrix, page) : []),
    ...warningBlocks(page),
    ...(run ? [skippedTestsBlock(run, page), ...detailBlocks(run, page)] : []),
    presets && !run ? inheritance(presets, report.mask) : '',
  ]);
}

/** The lists keep to their shares. This holds the limit whatever else grows, by dropping whole blocks. */
function within(bytes: number, blocks: readonly string[]): string {
  const whole = `${joinBlocks(blocks)}\n`;
  if (Buffer.byteLength(whole) <= bytes) return whole;
  let left = bytes - CUT_NOTE.length - 1;
  if (left < 0) return '';
  const kept = blocks.filter((block) => {
    const size = Buffer.byteLength(block) + 2;
    if (size > left) return false;
    left -= size;
    return true;
  });
  return `${joinBlocks([...kept, CUT_NOTE])}\n`;
}
