import { messageOf } from '../base/diagnostic.js';
import {
  type Folders,
  isFailure,
  type ScannedOutput,
  type TestResult,
  type TestRun,
  type ToolDiagnostic,
} from './model.js';
import { Paths } from './paths.js';
import { readCases } from './tests/cases.js';
import { explainTests } from './tests/explain.js';
import { findLastLog, readAttempts } from './tests/last-log.js';
import { Troubles } from './tests/troubles.js';

/**
 * Reads the results of one test step, and explains each failed or flaky test. A file that is missing or damaged gives
 * the results that it has, and a warning.
 */
export async function readTestRun(
  junitFile: string,
  folders: Folders,
  scanned: ScannedOutput,
): Promise<{ run: TestRun; diagnostics: ToolDiagnostic[] }> {
  const paths = new Paths(folders);
  const troubles = new Troubles(paths);
  const results: TestResult[] = [];
  const retried = new Set(scanned.retriedTests);
  const warnings: ToolDiagnostic[] = [];
  try {
    await readCases(junitFile, {
      abnormal: scanned.abnormalTests,
      newOutput: () => troubles.newOutput(),
      take(result, output, wasCut) {
        results.push(result);
        if (result.status === 'passed' && retried.has(result.name)) result.status = 'flaky';
        if (result.status !== 'flaky' && !isFailure(result.status)) return;
        troubles.of(result).isComplete = !wasCut && result.status !== 'flaky';
        troubles.explain(troubles.of(result), output);
      },
    });
  } catch (error) {
    const message = `Could not read all the test results in ${junitFile}: ${messageOf(error)}.`;
    warnings.push({ severity: 'warning', tool: 'ctest', message });
  }

  // A quiet CTest prints no progress, so only its log can tell of a retry.
  const wasQuiet = scanned.tail === '';
  const log = troubles.all().length > 0 || wasQuiet ? await findLastLog(folders.binaryDir, junitFile) : undefined;
  if (log !== undefined) await completeFromLog(log, results, troubles, wasQuiet);
  return { run: { junitFile, results }, diagnostics: [...(await explainTests(troubles.all(), paths)), ...warnings] };
}

async function completeFromLog(
  log: string,
  results: TestResult[],
  troubles: Troubles,
  wasQuiet: boolean,
): Promise<void> {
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
      return result && !troubles.isComplete(result) ? troubles.newOutput() : undefined;
    },
    ({ name, passed, output, reason }) => {
      const result = named.get(name);
      if (passed || !result) return;
      if (result.status === 'passed') result.status = 'flaky';
      const trouble = troubles.of(result);
      // CTest gives the expression that it found as the reason, even where the test failed for another.
      if (!reason?.startsWith('Required regular expression found')) trouble.reason = reason;
      troubles.explain(trouble, output);
    },
  );
}
