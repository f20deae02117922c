import { counted, duration, number } from '../../base/quantities.js';
import { isFailure, type TestResult } from '../../diagnostics/model.js';
import type { Fault } from '../account/faults.js';
import { abridged } from '../text.js';
import { TEST_WORDS, testResult } from '../wording.js';
import { faultBlocks, placeLink } from './faults.js';
import { code, fence, fitting, folded, paragraph, prose, table } from './markup.js';
import { SHARES, type Page } from './page.js';

const MOST_IN_FULL = 50;
const MOST_OPEN = 3;
const MOST_FAULTS_OF_A_TEST = 5;
const LONGEST_OUTPUT = 8000;
/** A longer output starts folded, since it would push all else off the screen. */
const MOST_OPEN_LINES = 30;

type FaultsOf = (test: TestResult) => Fault[];

/** The failed tests with their output, and which faults they show, since those need no other place. */
export function failedTests(page: Page): { blocks: string[]; shows: (fault: Fault) => boolean } {
  const { faults, run } = page.account;
  const failed = (run?.steps ?? []).flatMap(({ tests = [] }) => tests.filter(({ status }) => isFailure(status)));
  if (failed.length === 0) return { blocks: [], shows: () => false };
  const byTest = new Map<string, Fault[]>();
  for (const fault of faults.filter(({ severity }) => severity === 'error')) {
    for (const name of fault.tests) {
      const known = byTest.get(name) ?? [];
      if (known.length < MOST_FAULTS_OF_A_TEST) byTest.set(name, known.concat(fault));
    }
  }
  const faultsOf: FaultsOf = ({ name }) => byTest.get(name) ?? [];

  const render = (test: TestResult, index: number): string => testInFull(test, faultsOf(test), index < MOST_OPEN, page);
  const inFull = fitting(failed.slice(0, MOST_IN_FULL), render, page.bytes * SHARES.testsInFull);
  const shownInFull = new Set(failed.slice(0, inFull.length).flatMap(faultsOf));
  const rest = failed.slice(inFull.length);
  return {
    blocks: [
      `### ${counted(failed.length, 'failed test')}`,
      ...inFull,
      folded(`The other ${number(rest.length)}, with their output left out`, [testTable(rest, faultsOf, page)]),
    ],
    shows: (fault) => shownInFull.has(fault) || fault.tests.some((name) => byTest.get(name)?.[0] === fault),
  };
}

function testInFull(test: TestResult, faults: readonly Fault[], first: boolean, page: Page): string {
  const output = test.output?.trim() ? abridged(test.output, LONGEST_OUTPUT) : [];
  const cause = page.account.faults[0];
  const explained = (fault: Fault): string =>
    faultBlocks(fault.spot ? `${placeLink(fault.spot, page)} ` : '', fault, [], page);
  return folded(
    `❌ ${code(test.name)} ${prose(testResult(test))}`,
    [
      ...faults.filter((fault) => fault !== cause).map(explained),
      output.length > 0 ? fence(output) : paragraph('<i>No output.</i>'),
    ],
    first && output.length <= MOST_OPEN_LINES,
  );
}

function testTable(tests: readonly TestResult[], faultsOf: FaultsOf, page: Page): string {
  const why = (test: TestResult): string => {
    const [fault] = faultsOf(test);
    return fault ? `${fault.spot ? `${placeLink(fault.spot, page)} ` : ''}${prose(fault.message)}` : '';
  };
  return table(
    tests,
    [
      { title: 'Test', cell: ({ name }) => code(name) },
      { title: 'Result', cell: ({ status }) => TEST_WORDS[status] },
      { title: 'Why', cell: why },
      { title: 'Time', cell: ({ seconds }) => duration(seconds), numeric: true },
    ],
    page.bytes * SHARES.tests,
  );
}
