import type { Diagnostic, Severity } from '../../base/diagnostic.js';
import { counted } from '../../base/quantities.js';
import { didYouMean, quoteAll } from '../../base/suggest.js';
import { MAX_JOBS } from '../../options/values.js';
import { isVisible } from '../lookup.js';
import { namesOf, type Glob } from './filter.js';
import type { MatrixRow } from './model.js';
import { SKIP_CAUSES, type MatrixRules, type JobDecision } from './jobs.js';

const MAX_EXAMPLES = 3;

function diagnostic(severity: Severity, message: string, more?: Partial<Diagnostic>): Diagnostic {
  return { severity, tool: 'matrix', message, ...more };
}

/** What is wrong with the matrix as a whole. GitHub fails a workflow whose matrix is empty or too large. */
export function matrixDiagnostics(
  rows: MatrixRow[],
  decisions: JobDecision[],
  rules: MatrixRules,
  shards: number,
): Diagnostic[] {
  if (rows.length === 0) return [emptyMatrixError(decisions, rules)];
  const names = decisions.flatMap(({ candidate }) => namesOf(candidate));
  const unmatched = (['include', 'exclude'] as const).flatMap((input) =>
    rules[input]
      .filter(({ matches }) => !names.some(matches))
      .map((glob) =>
        diagnostic('warning', `"${glob.text}" in "${input}" matches no preset.${hint(glob, decisions, rules)}`),
      ),
  );
  if (rows.length <= MAX_JOBS) return unmatched;

  const presets = new Set(rows.map(({ preset }) => preset)).size;
  const systems = new Set(decisions.flatMap(({ jobs }) => jobs.map(({ system }) => system))).size;
  const origin = `${counted(presets, 'preset')} on ${counted(systems, 'system')}${shards > 1 ? `, in ${shards} shards` : ''}`;
  return [tooManyJobsError(`${rows.length} jobs (${origin})`, shards), ...unmatched];
}

export function tooManyJobsError(size: string, shards: number): Diagnostic {
  const advice = `Narrow it with "include", "exclude" or "runners"${shards > 1 ? ', or lower "shards"' : ''}.`;
  return diagnostic('error', `The matrix has ${size}, and GitHub allows ${MAX_JOBS}. ${advice}`);
}

function emptyMatrixError(decisions: JobDecision[], rules: MatrixRules): Diagnostic {
  const cause = SKIP_CAUSES.findLast((one) => decisions.some((decision) => decision.cause === one));
  const last = decisions.filter((decision) => decision.cause === cause);
  const names = quoteAll([...new Set(last.map(({ candidate }) => candidate.name))], 10);
  const globs = (input: 'include' | 'exclude'): string => quoteAll(rules[input].map(({ text }) => text));
  const examples = last
    .slice(0, MAX_EXAMPLES)
    .map(({ candidate, reason }) => `\n"${candidate.name}": ${reason}`)
    .join('');
  const start = 'The matrix is empty:';

  switch (cause) {
    case 'include': {
      const hints = rules.include.map((glob) => hint(glob, decisions, rules)).join('');
      return diagnostic('error', `${start} "include" (${globs('include')}) matches none of ${names}.${hints}`);
    }
    case 'exclude':
      return diagnostic('error', `${start} "exclude" (${globs('exclude')}) removed the last presets, ${names}.`);
    case 'preset': {
      const [{ candidate } = {}] = last;
      const location =
        candidate?.steps.find(({ unusable }) => unusable)?.unusable?.location ?? candidate?.configure.location;
      return diagnostic('error', `${start} the last presets, ${names}, can run on no system.${examples}`, { location });
    }
    case 'runners': {
      const runners = [...rules.runners].map((pair) => pair.join('=')).join(' ');
      return diagnostic(
        'error',
        `${start} "runners" (${runners}) has no system for the last presets, ${names}.${examples}`,
      );
    }
    default:
      return diagnostic('error', `${start} there is no workflow preset, and no configure preset that is not hidden.`);
  }
}

function hint({ text, matches }: Glob, decisions: JobDecision[], { presets }: MatrixRules): string {
  const ignored = [...presets.values()]
    .filter(({ workflow }) => workflow.size > 0)
    .flatMap(({ configure, build }) => [...configure.values(), ...build.values()])
    .find((preset) => isVisible(preset) && matches(preset.name));
  if (ignored) {
    return ` "${ignored.name}" is a ${ignored.kind} preset, and if there are workflow presets, only those get jobs.`;
  }
  return didYouMean(
    text,
    decisions.map(({ candidate }) => candidate.name),
  );
}
