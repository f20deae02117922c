import type { Account } from '../account/index.js';
import type { Link } from '../github/links.js';
import { figures, verdict } from '../wording.js';
import { inheritance } from './diagrams.js';
import { errorBlocks, faultInFull, warningBlocks } from './faults.js';
import { codeSpan, joinBlocks, paragraph } from './markup.js';
import { matrixBlocks } from './matrix.js';
import type { Page } from './page.js';
import { closingBlocks, stepBlocks } from './run.js';
import { failedTests } from './tests.js';

const CUT_NOTE = paragraph('<i>Parts of this summary were left out for size. The JSON report has them.</i>');

/** The step summary, in at most `bytes`. */
export function summaryOf(account: Account, link: Link, bytes: number): string {
  const page: Page = { account, link, bytes };
  const { ok, faults, run, matrix, presets } = account;
  const cause = ok ? undefined : faults[0];
  const tests = failedTests(page);
  const errors = faults.filter((fault) => fault.severity === 'error' && fault !== cause && !tests.shows(fault));
  const facts = figures(account).join(' · ');
  return within(bytes, [
    `## ${ok ? '✅' : '❌'} ${verdict(account)}${run?.plan ? ` · ${codeSpan(run.plan.name)}` : ''}`,
    facts && paragraph(facts),
    cause ? faultInFull(cause, page) : '',
    ...(run ? stepBlocks(run, page) : []),
    ...tests.blocks,
    ...errorBlocks(errors, page),
    ...(matrix ? matrixBlocks(matrix, page) : []),
    ...warningBlocks(page),
    ...(run ? closingBlocks(run, page) : []),
    presets && !run ? inheritance(presets, account.mask) : '',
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
