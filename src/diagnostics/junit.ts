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
import { explainTests, type Trouble } from './tests/explain.js';
import { findLastLog, readAttempts } from './tests/last-log.js';
import { TestOutput } from './tests/output.js';

const ROOM_FOR_A_TEST = 8000;
/** Once this much is kept, further failures keep their first fault and a few lines, and at last only their verdict. */
const ROOM_FOR_ALL = 8_000_000;
const LITTLE_ROOM = 300;

/** The failed and flaky tests of a run, with what their output says. */
class Troubles {
  readonly all: Trouble[] = [];
  private kept = 0;

  constructor(private readonly paths: Paths) {}

  hasRoom(): boolean {
    return this.kept < 2 * ROOM_FOR_ALL;
  }

  newOutput(): TestOutput | undefined {
    return this.hasRoom()
      ? new TestOutput(this.paths, this.kept < ROOM_FOR_ALL ? ROOM_FOR_A_TEST : LITTLE_ROOM)
      : undefined;
  }

  add(result: TestResult): Trouble {
    const trouble = { result, findings: [], excerpt: '' };
    this.all.push(trouble);
    return trouble;
  }

  explain(trouble: Trouble, output: TestOutput | undefined): void {
    if (!output) return;
    const { findings, excerpt } = output.end();
    trouble.findings = this.kept < ROOM_FOR_ALL ? findings : findings.slice(0, 1);
    trouble.excerpt = excerpt;
    if (isFailure(trouble.result.status)) trouble.result.output = excerpt;
    this.kept += excerpt.length + JSON.stringify(trouble.findings).length;
  }
}

/**
 * Reads the results of one test step, and explains each failed or flaky test. The file is streamed. Where it is missing
 * there are no results, and where it is damaged there is a warning.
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
  /** Those whose output JUnit lacks, in whole or in part. */
  const wanting = new Set<Trouble>();
  const warnings: ToolDiagnostic[] = [];
  try {
    await readCases(junitFile, {
      newOutput: () => troubles.newOutput(),
      take(result, output, wasCut) {
        results.push(result);
        if (result.status === 'passed' && retried.has(result.name)) result.status = 'flaky';
        if (result.status !== 'flaky' && !isFailure(result.status)) return;
        const trouble = troubles.add(result);
        troubles.explain(trouble, output);
        if (wasCut || result.status === 'flaky') wanting.add(trouble);
      },
    });
  } catch (error) {
    const message = `Could not read the test results in ${junitFile}: ${messageOf(error)}.`;
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT')
      warnings.push({ severity: 'warning', tool: 'ctest', message });
  }

  // A quiet CTest prints no progress, so only its log can tell of a retry.
  const wasQuiet = !scanned.tail.includes('tests passed');
  const log = troubles.all.length > 0 || wasQuiet ? await findLastLog(folders.binaryDir, junitFile) : undefined;
  if (log !== undefined) await completeFromLog(log, results, troubles, wanting);
  return { run: { junitFile, results }, diagnostics: [...(await explainTests(troubles.all, paths)), ...warnings] };
}

/** Undefined for a name that several tests have: the log does not tell them apart from retries. */
function byName<T>(items: readonly T[], nameOf: (item: T) => string): Map<string, T | undefined> {
  const named = new Map<string, T | undefined>();
  for (const item of items) named.set(nameOf(item), named.has(nameOf(item)) ? undefined : item);
  return named;
}

async function completeFromLog(
  log: string,
  results: TestResult[],
  troubles: Troubles,
  wanting: Set<Trouble>,
): Promise<void> {
  const resultOf = byName(results, ({ name }) => name);
  const troubleOf = new Map(troubles.all.map((trouble) => [trouble.result, trouble]));
  const find = (name: string): Trouble | undefined => {
    const result = resultOf.get(name);
    return result && troubleOf.get(result);
  };
  await readAttempts(
    log,
    (name) => {
      const trouble = find(name);
      return trouble && wanting.has(trouble) ? troubles.newOutput() : undefined;
    },
    ({ name, passed, output, reason }) => {
      const result = resultOf.get(name);
      if (passed || !result) return;
      if (result.status === 'passed') {
        result.status = 'flaky';
        troubles.add(result);
      }
      const trouble = find(name);
      if (!trouble) return;
      // CTest gives the expression that it found as the reason, even where the test failed for another.
      if (!reason?.startsWith('Required regular expression found')) trouble.reason = reason;
      troubles.explain(trouble, output);
    },
  );
}
