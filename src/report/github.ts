import { appendFileSync, mkdtempSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { messageOf } from '../base/diagnostic.js';
import type { Environment } from '../base/host.js';
import type { Log } from '../base/log.js';
import type { Options } from '../options.js';
import type { Outcome } from '../outcome.js';
import { reportOf, type Report } from './content/index.js';
import { maskOf } from './content/mask.js';
import { chooseAnnotations } from './github/annotations.js';
import { linker } from './github/links.js';
import { RunnerLog } from './github/log.js';
import { matrixJson, writeJsonReport } from './json.js';
import { plainDiagnostics } from './plain.js';
import { summaryOf } from './summary/index.js';
import { cacheLines, figures, verdict } from './wording.js';

/** The runner drops a summary of more than 1 MiB whole. The margin is for its masking, which can lengthen it. */
const MAX_SUMMARY_BYTES = 1000 * 1024;

let runnerLog: RunnerLog | undefined;
let toolkit: Promise<typeof import('@actions/core')> | undefined;

function sharedLog(): RunnerLog {
  return (runnerLog ??= new RunnerLog(process.stdout, maskOf([process.env])));
}

function loadToolkit(): NonNullable<typeof toolkit> {
  return (toolkit ??= import('@actions/core'));
}

export function githubLog(): Log {
  const log = sharedLog();
  return {
    info: log.info.bind(log),
    group: log.group.bind(log),
    output(chunk, stream) {
      // The toolkit is slow to load and needed only at the end, so it loads while the first child works.
      if (!toolkit) loadToolkit().catch(() => undefined);
      return log.output(chunk, stream);
    },
  };
}

/** Annotations, outputs, the JSON report and the summary. The exit code is the caller's. */
export async function reportToGitHub(
  outcome: Outcome,
  options: Pick<Options, 'annotations' | 'summary'>,
  env: Environment,
): Promise<void> {
  const core = await loadToolkit();
  const log = sharedLog();
  const report = reportOf(outcome, env);
  const { annotations, others } = chooseAnnotations(report, options.annotations);
  log.settle();
  for (const { level, message, properties } of annotations) core[level](message, properties);
  if (others.length > 0) log.info(plainDiagnostics({ ...report, diagnostics: others }, 'log').join('\n'));
  for (const [name, value] of Object.entries(outputsOf(outcome))) core.setOutput(name, value);

  // A full disk here must neither hide the verdict nor change it.
  const attempt = (what: string, write: () => void): void => {
    try {
      write();
    } catch (error) {
      log.info(`warning: Could not write ${what}: ${messageOf(error)}`);
    }
  };
  attempt('the report', () => {
    const file = path.join(mkdtempSync(path.join(env.RUNNER_TEMP || tmpdir(), 'cmake-presets-report-')), 'report.json');
    writeJsonReport(report, file);
    core.setOutput('report', file);
  });
  if (options.summary === 'true' || (options.summary === 'on-failure' && !outcome.ok)) {
    attempt('the summary', () => {
      appendSummary(report, outcome.root, env);
    });
  }
  const { cache, advice = [] } = report.run ?? {};
  for (const line of [...(cache ? cacheLines(cache) : []), ...advice]) log.info(line);
  log.info([verdict(report), ...figures(report)].join(' · '));
}

function appendSummary(report: Report, root: string, env: Environment): void {
  const file = env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  // The project's own commands may have written to it, and the limit is for the whole file.
  const used = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  const gap = used > 0 ? '\n\n' : '';
  const summary = summaryOf(report, linker(root, env), MAX_SUMMARY_BYTES - used - gap.length);
  if (summary) appendFileSync(file, gap + summary);
}

/** The step's outputs but `report`. Later steps use them as they are, so nothing is masked. */
export function outputsOf(outcome: Outcome): Record<string, string> {
  if (outcome.mode === 'validate') return {};
  if (outcome.mode === 'matrix') return outcome.ok && outcome.matrix ? { matrix: matrixJson(outcome.matrix) } : {};
  const { plan, steps, cache, installDir } = outcome;
  const binaryDir = plan?.binaryDir ?? outcome.intendedBinaryDir;
  return {
    ...(binaryDir !== undefined && { 'binary-dir': path.normalize(binaryDir) }),
    ...(installDir !== undefined && { 'install-dir': path.normalize(installDir) }),
    'cache-hit': String(cache?.state === 'on' && cache.hit),
    packages: oneALine(steps.flatMap(({ packages }) => packages.map((made) => made.path))),
    'junit-files': oneALine(steps.flatMap(({ tests }) => (tests ? [tests.junitFile] : []))),
  };
}

function oneALine(files: readonly string[]): string {
  return [...new Set(files.map((file) => path.normalize(file)))].join('\n');
}
