import { copyFileSync, existsSync, mkdtempSync, statSync } from 'node:fs';
import path from 'node:path';
import { hasErrors, messageOf, type Severity } from '../base/diagnostic.js';
import { pathWithin } from '../base/host.js';
import type { Log } from '../base/log.js';
import { isFailure, type TestRun, type ToolDiagnostic } from '../diagnostics/model.js';
import type { ScannedOutput } from '../diagnostics/scanner.js';
import { findLastLog, readAttempts } from '../diagnostics/tests/last-log.js';
import { flagValue } from '../plan/flags.js';
import type { Plan, Step } from '../plan/model.js';
import type { TestPreset } from '../presets/model.js';
import { compareVersions } from '../presets/versions.js';
import type { Command } from './child.js';
import type { Session, StepResult, Tools } from './model.js';
import { query } from './query.js';
import { shardArguments } from './shards/index.js';

/** CTest keeps the first 300 kB of a failed test's output by default, and the failing line is often the last. */
const FAILED_OUTPUT_BYTES = 16 << 20;
const MAX_PRINTED_LINE_LENGTH = 1 << 20;
const LINES_PER_WRITE = 500;
/** CTest's exit code if tests failed and nothing else went wrong. */
const TESTS_FAILED = 8;

type Tested = Pick<StepResult, 'tests' | 'diagnostics'>;

interface TestStep {
  /** Ours, to add to the step's. */
  args: string[];
  read(scanned: ScannedOutput, exitCode: number | undefined): Promise<Tested>;
}

function presetOf({ preset }: Step): TestPreset | undefined {
  return preset?.kind === 'test' ? preset : undefined;
}

function testFolder(step: Step, { binaryDir, sourceDir }: Plan): string {
  return path.resolve(sourceDir, flagValue(step.args, ['--test-dir']) ?? binaryDir);
}

/** With a preset, CTest looks for the memory checker's settings in the source folder unless it has `--test-dir`. */
export function withMemoryCheckFolder(step: Step, { binaryDir, sourceDir }: Plan): Step {
  const isMemoryCheck = step.args.some(
    (arg, index) => /^(?:-T|-D|--test-action|--dashboard)$/.test(step.args[index - 1] ?? '') && /memcheck$/i.test(arg),
  );
  if (step.type !== 'test' || !isMemoryCheck || flagValue(step.args, ['--test-dir']) !== undefined) return step;
  return { ...step, args: [...step.args, '--test-dir', pathWithin(sourceDir, binaryDir) || binaryDir] };
}

/** The JUnit file that the user or the preset asks for. */
function askedFile(step: Step, plan: Plan): string | undefined {
  const file = flagValue(step.args, ['--output-junit']) ?? presetOf(step)?.outputJUnitFile?.value;
  return step.type === 'test' && file ? path.resolve(testFolder(step, plan), file) : undefined;
}

/** The user's own limits hold, and so do a preset's where they are for its own JUnit file. */
function outputLimits(step: Step, fileIsOurs: boolean, { tools }: Session): string[] {
  const preset = fileIsOurs ? undefined : presetOf(step);
  const unless = (own: unknown, flag: string, value: string): string[] =>
    own === undefined && flagValue(step.args, [flag]) === undefined ? [flag, value] : [];
  return [
    ...unless(preset?.maxFailedTestOutputSize, '--test-output-size-failed', String(FAILED_OUTPUT_BYTES)),
    ...(isAtLeast(tools, 3, 24) ? unless(preset?.testOutputTruncation, '--test-output-truncation', 'middle') : []),
  ];
}

/** Changes whenever the file is written. */
function stampOf(file: string): string | undefined {
  if (!existsSync(file)) return undefined;
  const { ino, ctimeNs, mtimeNs, size } = statSync(file, { bigint: true });
  return [ino, ctimeNs, mtimeNs, size].join();
}

const warning = (message: string): ToolDiagnostic => ({ severity: 'warning', tool: 'ctest', message });

function noTestRan(step: Step, severity: Severity): ToolDiagnostic {
  const advice =
    'Check that the project calls enable_testing() and add_test(), and that no filter leaves out every test.';
  const message = `The test step ran no tests. ${advice}`;
  return { severity, tool: 'ctest', message, ...(step.preset && { location: step.preset.location }) };
}

function newJUnitFile({ tempDir }: Session): string {
  return path.join(mkdtempSync(path.join(tempDir, 'test-')), 'junit.xml');
}

/** CTest says so itself, unless it is quiet or more than tests went wrong. */
function hidOutput({ args }: Step, { ctest }: ScannedOutput, exitCode: number | undefined): boolean {
  if (ctest.folder === undefined) return true;
  if (args.some((arg) => /^(?:-VV?|--(?:extra-)?verbose|--output-on-failure)$/.test(arg))) return false;
  return ctest.hidOutput || exitCode !== TESTS_FAILED;
}

/** We print it, and not CTest, so that the runner takes nothing in it for a workflow command. */
async function printFailedOutput(lastLog: string, { results }: TestRun, log: Log): Promise<void> {
  const names = new Set(
    results.filter(({ status }) => isFailure(status) && status !== 'not-run').map(({ name }) => name),
  );
  if (names.size === 0) return;
  const lines: string[] = [];
  const flush = (): void => {
    if (lines.length > 0) log.info(lines.splice(0).join('\n'));
  };
  function printerFor(name: string): { read: (line: string) => void } {
    let isFirst = true;
    return {
      read(line) {
        if (isFirst) lines.push('', `Output of the failed test "${name}":`);
        isFirst = false;
        if (lines.push(line) >= LINES_PER_WRITE) flush();
      },
    };
  }
  await readAttempts(
    lastLog,
    (name) => (names.has(name) ? printerFor(name) : undefined),
    flush,
    MAX_PRINTED_LINE_LENGTH,
  );
  flush();
}

export async function definesTests({ program, env }: Command, step: Step, { plan }: Session): Promise<boolean> {
  const folder = testFolder(step, plan);
  if (!existsSync(path.join(folder, 'CTestTestfile.cmake'))) return false;
  const configuration = flagValue(step.args, ['-C', '--build-config'], true);
  const args = ['--show-only', ...(configuration ? ['-C', configuration] : [])];
  const { ok, stdout } = await query(program, args, { env, cwd: folder });
  return !ok || !/^Total Tests: 0\s*$/m.test(stdout);
}

/** Narrows a test step to its shard, and sees to it that there is a JUnit file to read afterwards. */
export async function prepareTests(step: Step, { program, cwd, env }: Command, session: Session): Promise<TestStep> {
  const { plan, tools, folders, shard, tempDir, log, signal } = session;
  const part =
    shard && shard.count > 1
      ? await shardArguments({ ctest: program, args: step.args, cwd, env, signal }, shard, tempDir)
      : undefined;
  if (part) log.info(part.note);

  const asked = askedFile(step, plan);
  const ours = newJUnitFile(session);
  const written = asked ?? ours;
  const before = stampOf(written);
  const writesJUnit = isAtLeast(tools, 3, 21);
  const junitArgs = writesJUnit
    ? [...(asked ? [] : ['--output-junit', ours]), ...outputLimits(step, !asked, session)]
    : [];

  const startedAt = Date.now();

  async function read(scanned: ScannedOutput, exitCode: number | undefined): Promise<Tested> {
    const isRefused = exitCode !== 0 && scanned.tail.includes('No tests were found') && !hasErrors(scanned.diagnostics);
    const whenNone = isRefused
      ? [noTestRan(step, 'error')]
      : exitCode === 0 && !part?.empty
        ? [noTestRan(step, 'warning')]
        : [];
    const after = stampOf(written);
    const isMissing = after === undefined || after === before;
    const lastLog = await findLastLog(scanned.ctest.folder ?? testFolder(step, plan), startedAt);
    if (isMissing && (lastLog === undefined || scanned.ctest.folder === undefined)) {
      return { diagnostics: writesJUnit || scanned.tail.includes('No tests were found') ? whenNone : [] };
    }
    try {
      const isOverwritten = !isMissing && session.later.some((other) => askedFile(other, plan) === written);
      if (isOverwritten) copyFileSync(written, ours);
      const files = { junitFile: isOverwritten || isMissing ? ours : written, isMissing, log: lastLog };
      const { readTestRun } = await import('../diagnostics/tests/results.js');
      const { run, diagnostics } = await readTestRun(files, folders, scanned);
      if (lastLog !== undefined && hidOutput(step, scanned, exitCode)) await printFailedOutput(lastLog, run, log);
      const none = run.results.every(({ status }) => status === 'disabled');
      return { tests: isMissing && none ? undefined : run, diagnostics: [...diagnostics, ...(none ? whenNone : [])] };
    } catch (error) {
      return { diagnostics: [warning(`The test results in ${written} could not be read: ${messageOf(error)}`)] };
    }
  }
  return { args: [...(part?.args ?? []), ...junitArgs], read };
}

/** The tests that a build ran, as it does for the target `test`. */
export async function readTestsOfBuild(
  scanned: ScannedOutput,
  startedAt: number,
  session: Session,
): Promise<Tested | undefined> {
  const { folder, hidOutput } = scanned.ctest;
  const lastLog = folder === undefined ? undefined : await findLastLog(folder, startedAt);
  if (lastLog === undefined) return undefined;
  const junitFile = newJUnitFile(session);
  const { readTestRun } = await import('../diagnostics/tests/results.js');
  const { run, diagnostics } = await readTestRun(
    { junitFile, isMissing: true, log: lastLog },
    session.folders,
    scanned,
  );
  if (hidOutput) await printFailedOutput(lastLog, run, session.log);
  return { tests: run, diagnostics };
}

function isAtLeast({ version }: Tools, major: number, minor: number): boolean {
  return compareVersions(version, { major, minor, patch: 0 }) >= 0;
}
