import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, test } from '@jest/globals';
import type { Diagnostic } from '../../src/base/diagnostic.js';
import { currentHost } from '../../src/base/host.js';
import type { CacheSummary } from '../../src/cache/explain.js';
import { isFailure, type TestResult } from '../../src/diagnostics/model.js';
import type { RunOutcome, ValidateOutcome } from '../../src/outcome.js';
import { makePlan } from '../../src/plan/plan.js';
import { resolvePresets } from '../../src/presets/index.js';
import type { StepResult } from '../../src/run/model.js';

const scratch = realpathSync.native(mkdtempSync(path.join(tmpdir(), 'report-')));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Not every file system can link to a folder, and Wine cannot. */
export const testWithLinks = canLink() ? test : test.skip;

function canLink() {
  try {
    symlinkSync(mkdtempSync(path.join(scratch, 'target-')), path.join(scratch, 'link'), 'junction');
    return true;
  } catch {
    return false;
  }
}

export const CI = { name: 'ci', generator: 'Ninja', binaryDir: '${sourceDir}/out' };

export const CACHE_SUMMARY: CacheSummary = {
  headline: 'Reused 412 of 418 objects.',
  misses: [
    { before: '', subject: 'src/shapes.h', after: ' changed', amount: '5 objects' },
    { before: 'new flag ', subject: '-DLEVEL=2', after: '', amount: '1 object' },
    { before: 'the compiler changed', subject: '', after: '', amount: '3 checks' },
  ],
  advice: ['Leave __DATE__ out.'],
  details: ['the key'],
};

/** A new folder with these files. An object is written as JSON. */
export function folderWith(files: Record<string, string | Buffer | object> = {}) {
  const root = mkdtempSync(path.join(scratch, 'checkout-'));
  for (const [name, content] of Object.entries(files)) {
    const data = typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2);
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), data);
  }
  return root;
}

export function checkout(files = {}, configure = {}) {
  return folderWith({ 'CMakePresets.json': { version: 6, configurePresets: [{ ...CI, ...configure }] }, ...files });
}

export function validation(root: string, env = {}): ValidateOutcome {
  const { presets, diagnostics } = resolvePresets(root, currentHost(env), { root });
  const ok = diagnostics.every(({ severity }) => severity !== 'error');
  return { mode: 'validate', ok, root, sourceDir: root, seconds: 0.1, diagnostics, presets };
}

export function run(root: string, steps: StepResult[], more: Partial<RunOutcome> = {}, configureArgs: string[] = []) {
  const base = validation(root);
  const args = { configure: configureArgs, build: [], test: [], package: [] };
  const plan = makePlan(base.presets!, { stepPresets: {}, args, skip: [] });
  const ok = steps.every(({ status }) => status === 'passed');
  return { ...base, mode: 'run', ok, seconds: 12, plan, steps, tools: {}, slowestUnits: [], ...more } as RunOutcome;
}

export function step(type: StepResult['type'], more: Partial<StepResult> = {}): StepResult {
  const command = ['cmake', '--preset', 'ci'];
  const quiet = { diagnostics: [], omittedDiagnostics: 0, packages: [] };
  return { type, preset: 'ci', command, status: 'passed', exitCode: 0, start: 0, seconds: 1.5, ...quiet, ...more };
}

export function failedBuild(root: string, diagnostics: Diagnostic[]) {
  return run(root, [step('configure'), step('build', { status: 'failed', exitCode: 1, diagnostics })]);
}

export function testStep(root: string, results: TestResult[], diagnostics: StepResult['diagnostics'] = []) {
  const status = results.some((result) => isFailure(result.status)) ? 'failed' : 'passed';
  const command = ['ctest', '--preset', 'ci'];
  return step('test', {
    command,
    status,
    diagnostics,
    tests: { junitFile: path.join(root, 'out/junit.xml'), results },
  });
}

export function failedTest(name: string): TestResult {
  return { name, status: 'failed', seconds: 0.1 };
}

export function error(message: string, more: Partial<Diagnostic> = {}): Diagnostic {
  return { severity: 'error', tool: 'compiler', message, ...more };
}

export function at(root: string, file: string, line?: number, column?: number, end = {}) {
  return { location: { file: path.join(root, file), line, column, ...end } };
}
