import { counted, duration, number } from '../../base/quantities.js';
import type { TestResult } from '../../diagnostics/model.js';
import { failedTests, skippedTests, type ReportedRun } from '../content/index.js';
import { abridged } from '../text.js';
import { skipReason, TEST_WORDS, testResult } from '../wording.js';
import { code, fence, fitting, folded, paragraph, prose, table, type Column } from './markup.js';
import { SHARES, type Page } from './page.js';

const MAX_WITH_OUTPUT = 50;
const MAX_OUTPUT_LENGTH = 8000;

const NAME: Column<TestResult> = { title: 'Test', cell: ({ name }) => code(name) };

/** Every failed test by name, and the first ones with their output. */
export function failedTestsBlock(run: ReportedRun, { bytes }: Page): string {
  const failed = failedTests(run);
  const withOutput = fitting(failed.slice(0, MAX_WITH_OUTPUT), testWithOutput, bytes * SHARES.testOutput);
  const rest = failed.slice(withOutput.length);
  const columns: Column<TestResult>[] = [
    NAME,
    { title: 'Result', cell: ({ status }) => TEST_WORDS[status] },
    { title: 'Time', cell: ({ seconds }) => duration(seconds), numeric: true },
  ];
  return folded(`Output of ${counted(failed.length, 'failed test')}`, [
    ...withOutput,
    rest.length > 0 ? paragraph(`The output of the other ${number(rest.length)} is in the log.`) : '',
    table(rest, columns, bytes * SHARES.tests),
  ]);
}

function testWithOutput(test: TestResult): string {
  const output = test.output?.trim() ? abridged(test.output, MAX_OUTPUT_LENGTH) : [];
  const heading = `${code(test.name)} ${prose(testResult(test))}`;
  return output.length > 0 ? `${paragraph(heading)}\n\n${fence(output)}` : paragraph(`${heading}, with no output.`);
}

export function skippedTestsBlock(run: ReportedRun, { bytes }: Page): string {
  const skipped = skippedTests(run);
  const why: Column<TestResult> = { title: 'Why', cell: (test) => prose(skipReason(test)) };
  return folded(counted(skipped.length, 'skipped test'), [table(skipped, [NAME, why], bytes * SHARES.skippedTests)]);
}
