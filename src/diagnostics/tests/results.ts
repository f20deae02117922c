import path from 'node:path';
import { messageOf } from '../../base/diagnostic.js';
import { counted } from '../../base/quantities.js';
import { readLines } from '../lines.js';
import { type Folders, isFailure, type TestResult, type TestRun, type ToolDiagnostic } from '../model.js';
import { ProgramOutput } from '../program-output.js';
import type { Checkout } from '../reader.js';
import { openCheckout, type ScannedOutput } from '../scanner.js';
import type { CTestConsole } from './console.js';
import { findDeclarations } from './declarations.js';
import { explainTests } from './explain.js';
import { FailedTests } from './failures.js';
import { readCases, writeCases } from './junit.js';
import { readAttempts } from './last-log.js';
import { SkipReason, statusOfVerdict } from './status.js';

const MAX_MEMORY_LOGS = 200;

export interface TestFiles {
  junitFile: string;
  /** CTest did not write it. Its results are taken from the log, and written there. */
  isMissing?: boolean;
  /** CTest's own log of this run. */
  log?: string;
}

interface RunState {
  results: TestResult[];
  failed: FailedTests;
  ctest: CTestConsole;
}

function outputFor({ status }: TestResult, failed: FailedTests): ProgramOutput | SkipReason | undefined {
  if (status === 'skipped') return new SkipReason();
  return isFailure(status) ? failed.newOutput() : undefined;
}

function addResult(state: RunState, result: TestResult, output: ProgramOutput | SkipReason | undefined): void {
  state.results.push(result);
  if (output instanceof SkipReason) result.skipMessage = output.end();
  else if (isFailure(result.status) || result.status === 'flaky') state.failed.explain(state.failed.of(result), output);
}

async function readJUnit(file: string, state: RunState): Promise<void> {
  const { failed, ctest } = state;
  const retried = new Set(ctest.retried);
  await readCases(file, {
    abnormal: ctest.abnormal,
    newOutput: (result) => outputFor(result, failed),
    take(result, output, wasCut) {
      if (result.status === 'passed' && retried.has(result.name)) result.status = 'flaky';
      addResult(state, result, output);
      if (isFailure(result.status)) failed.of(result).isComplete = !wasCut;
    },
  });
}

/** The `test` target writes no JUnit file, and neither does `-T memcheck` in older releases. */
async function readResultsInLog(log: string, state: RunState): Promise<void> {
  const verdicts = state.ctest.verdicts();
  const retried = new Set(state.ctest.retried);
  const attempts = new Map<string, Parameters<typeof addResult>>();
  const resultOf = (name: string, seconds = 0, passed = true): TestResult => {
    const reason = verdicts.get(name) ?? (passed || retried.has(name) ? undefined : 'Failed');
    const status = reason === undefined ? (retried.has(name) ? 'flaky' : 'passed') : statusOfVerdict(reason);
    return { name, status, seconds, ...(isFailure(status) && { reason }) };
  };
  await readAttempts(
    log,
    (name) => (resultOf(name).status === 'skipped' ? new SkipReason() : undefined),
    ({ name, seconds, passed, output }) => attempts.set(name, [state, resultOf(name, seconds, passed), output]),
  );
  for (const attempt of attempts.values()) addResult(...attempt);
}

async function completeFromLog(log: string, { results, failed, ctest }: RunState): Promise<void> {
  // A quiet CTest prints no progress, so only its log can tell of a retry.
  const wasQuiet = ctest.folder === undefined;
  if (failed.all().length === 0 && !wasQuiet) return;
  // The log does not tell tests of the same name from retries, so those are left as they are.
  const named = new Map<string, TestResult | undefined>();
  for (const result of results) {
    const mayHaveFailed =
      isFailure(result.status) || result.status === 'flaky' || (wasQuiet && result.status === 'passed');
    named.set(result.name, mayHaveFailed && !named.has(result.name) ? result : undefined);
  }
  await readAttempts(
    log,
    (name) => {
      const result = named.get(name);
      return result && !failed.isComplete(result) ? failed.newOutput() : undefined;
    },
    ({ name, program, passed, output, reason }) => {
      const result = named.get(name);
      if (passed || !result) return;
      if (result.status === 'passed') result.status = 'flaky';
      const test = failed.of(result);
      // CTest gives the expression that it found as the reason, even where the test failed for another.
      if (!reason?.startsWith('Required regular expression found')) test.reason = reason;
      failed.explain(test, output);
      const refusal = ctest.notStarted.get(program);
      if (refusal === undefined) return;
      Object.assign(result, { status: 'not-run', reason: 'BAD_COMMAND' });
      test.reason = `${path.basename(program)}: ${refusal}`;
    },
  );
}

/** The memory checker writes a file for each test. Its defects fail a test only if it is told to exit with an error. */
async function readMemoryChecks({ results, failed, ctest }: RunState, checkout: Checkout): Promise<ToolDiagnostic[]> {
  const checked = results.filter(({ name }) => ctest.memoryChecks.has(name)).slice(0, MAX_MEMORY_LOGS);
  const declarations = await findDeclarations(new Set(checked.map(({ name }) => name)), checkout);
  const warnings: ToolDiagnostic[] = [];
  for (const result of checked) {
    const { name } = result;
    const { number, defects = 1 } = ctest.memoryChecks.get(name) ?? {};
    const output = new ProgramOutput(checkout);
    await readLines(path.join(ctest.folder ?? '', 'Testing', 'Temporary', `MemoryChecker.${number}.log`), (line) => {
      output.read(line);
    });
    const { findings, isGuess, excerpt } = output.end();
    if (isFailure(result.status)) {
      const test = failed.of(result);
      if (isGuess || test.findings.some(({ message }) => message === findings[0]?.message)) continue;
      Object.assign(test, { findings: [...(test.isGuess ? [] : test.findings), ...findings], isGuess });
      result.output = test.excerpt = `${test.excerpt}\n${excerpt}`.trim();
      continue;
    }
    const total = {
      message: `the memory checker found ${counted(defects, 'defect')}.`,
      location: undefined,
      detail: excerpt,
    };
    for (const { message, location, detail } of isGuess ? [total] : findings) {
      const text = `Test "${name}" passed, but ${isGuess ? '' : 'has a defect. '}${message}`;
      warnings.push({
        severity: 'warning',
        tool: 'ctest',
        message: text,
        location: location ?? declarations.get(name)?.location,
        detail,
      });
    }
  }
  return warnings;
}

/**
 * Reads the results of one run of CTest, and explains each failed or flaky test. A file that is missing or damaged
 * gives the results that it has, and a warning.
 */
export async function readTestRun(
  { junitFile, isMissing, log }: TestFiles,
  folders: Folders,
  { ctest }: ScannedOutput,
): Promise<{ run: TestRun; diagnostics: ToolDiagnostic[] }> {
  const checkout = openCheckout(folders);
  const state: RunState = { results: [], failed: new FailedTests(checkout), ctest };
  const warnings: ToolDiagnostic[] = [];
  try {
    await (isMissing && log !== undefined ? readResultsInLog(log, state) : readJUnit(junitFile, state));
  } catch (error) {
    const message = `Could not read all the test results in ${junitFile}: ${messageOf(error)}`;
    warnings.push({ severity: 'warning', tool: 'ctest', message });
  }
  if (log !== undefined) await completeFromLog(log, state);
  if (ctest.memoryChecks.size > 0) warnings.push(...(await readMemoryChecks(state, checkout)));
  const errors = await explainTests(state.failed.all(), checkout);
  if (isMissing) await writeCases(junitFile, state.results);
  return { run: { junitFile, results: state.results }, diagnostics: [...errors, ...warnings] };
}
