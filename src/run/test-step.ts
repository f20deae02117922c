import { copyFileSync, existsSync, mkdtempSync, statSync } from 'node:fs';
import path from 'node:path';
import { messageOf } from '../base/diagnostic.js';
import type { ScannedOutput, ToolDiagnostic } from '../diagnostics/model.js';
import { flagValue } from '../plan/flags.js';
import type { Plan, Step } from '../plan/model.js';
import type { TestPreset } from '../presets/model.js';
import type { Command } from './child.js';
import type { Session, StepResult } from './model.js';
import { query } from './query.js';
import { isAtLeast } from './release.js';
import { shardArguments } from './shards/index.js';

/** CTest keeps the first 300 kB of a failed test's output by default, and the failing line is often the last. */
const FAILED_OUTPUT_BYTES = 16 << 20;

export interface TestStep {
  /** Ours, to add to the step's. */
  args: string[];
  read(scanned: ScannedOutput, passed: boolean): Promise<Pick<StepResult, 'tests' | 'diagnostics'>>;
}

function presetOf({ preset }: Step): TestPreset | undefined {
  return preset?.kind === 'test' ? preset : undefined;
}

function testFolder(step: Step, { binaryDir, sourceDir }: Plan): string {
  return path.resolve(sourceDir, flagValue(step.args, ['--test-dir']) ?? binaryDir);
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

function noTestRan(step: Step): ToolDiagnostic {
  const advice =
    'Check that the project calls enable_testing() and add_test(), and that no filter leaves out every test.';
  return { ...warning(`The test step ran no tests. ${advice}`), ...(step.preset && { place: step.preset.place }) };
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
  const ours = path.join(mkdtempSync(path.join(tempDir, 'test-')), 'junit.xml');
  const written = asked ?? ours;
  const before = stampOf(written);
  const writesJUnit = isAtLeast(tools, 3, 21);
  const junitArgs = writesJUnit
    ? [...(asked ? [] : ['--output-junit', ours]), ...outputLimits(step, !asked, session)]
    : [];

  async function read(scanned: ScannedOutput, passed: boolean): ReturnType<TestStep['read']> {
    const whenNone = passed && !part?.empty ? [noTestRan(step)] : [];
    const after = stampOf(written);
    if (after === undefined || after === before) {
      return { diagnostics: writesJUnit || scanned.tail.includes('No tests were found') ? whenNone : [] };
    }
    try {
      const isOverwritten = session.later.some((other) => askedFile(other, plan) === written);
      if (isOverwritten) copyFileSync(written, ours);
      const { readTestRun } = await import('../diagnostics/junit.js');
      const { run, diagnostics } = await readTestRun(isOverwritten ? ours : written, folders, scanned);
      const none = run.results.every(({ status }) => status === 'disabled');
      return { tests: run, diagnostics: [...diagnostics, ...(none ? whenNone : [])] };
    } catch (error) {
      return { diagnostics: [warning(`The test results in ${written} could not be read: ${messageOf(error)}`)] };
    }
  }
  return { args: [...(part?.args ?? []), ...junitArgs], read };
}
