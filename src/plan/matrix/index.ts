import { hasErrors, type Diagnostic } from '../../base/diagnostic.js';
import type { Environment } from '../../base/host.js';
import type { Options } from '../../options.js';
import type { System } from '../../options/values.js';
import type { Presets, Resolution } from '../../presets/model.js';
import { candidatesOf, type Candidate } from './candidates.js';
import { textsToHide } from './hints.js';
import { tooManyJobsError, matrixDiagnostics } from './diagnostics.js';
import { globOf } from './filter.js';
import type { Matrix, MatrixRow } from './model.js';
import { systemTitle } from './systems.js';
import { diagnosticsOfFiles } from './file-diagnostics.js';
import { decideJobs, type JobDecision } from './jobs.js';

/** Planning a row takes time in step with the number of presets, so a matrix far too large is not counted out. */
const MAX_COUNTED = 2000;

/**
 * One job for each preset and each system that it is for. `resolutions` has every system, with a runner or not,
 * since a preset's condition is told by comparing them. There is no matrix if the files have errors.
 */
export function makeMatrix(
  resolutions: ReadonlyMap<System, Resolution>,
  { include, exclude, runners, shards }: Pick<Options, 'include' | 'exclude' | 'runners' | 'shards'>,
  env: Environment,
): { matrix?: Matrix; diagnostics: Diagnostic[] } {
  const diagnostics = diagnosticsOfFiles(resolutions, [...runners.keys()]);
  if (hasErrors(diagnostics)) return { diagnostics };

  const valid = [...resolutions].filter(([, resolution]) => !hasErrors(resolution.diagnostics));
  const presets = new Map(valid.map(([system, resolution]) => [system, resolution.presets]));
  const rules = {
    presets,
    runners,
    include: include.map(globOf),
    exclude: exclude.map(globOf),
    hiddenTexts: textsToHide(env),
  };
  const decisions: JobDecision[] = [];
  const rows: MatrixRow[] = [];
  for (const { first, bySystem } of gather(presets)) {
    if (rows.length > MAX_COUNTED)
      return { diagnostics: [tooManyJobsError(`more than ${MAX_COUNTED} jobs`, shards), ...diagnostics] };
    const decision = decideJobs(bySystem, first, rules);
    decisions.push(decision);
    rows.push(...rowsOf(decision, shards));
  }

  const placements = decisions
    // The job of its configure preset runs it, so it was not left out.
    .filter(({ cause, candidate }) => cause !== 'optional' || candidate.optional?.implied !== candidate.name)
    .map(({ candidate, jobs, reason }) => ({
      preset: candidate.name,
      systems: jobs.map(({ system }) => system),
      reason,
    }));
  return {
    matrix: { rows, placements },
    diagnostics: [...matrixDiagnostics(rows, decisions, rules, shards), ...diagnostics],
  };
}

interface CandidatesBySystem {
  first: Candidate;
  bySystem: Map<System, Candidate>;
}

function gather(presets: ReadonlyMap<System, Presets>): CandidatesBySystem[] {
  const all = new Map<string, CandidatesBySystem>();
  for (const [system, own] of presets) {
    for (const candidate of candidatesOf(own)) {
      const key = `${candidate.kind} ${candidate.name}`;
      const entry = all.get(key) ?? { first: candidate, bySystem: new Map<System, Candidate>() };
      entry.bySystem.set(system, candidate);
      all.set(key, entry);
    }
  }
  return [...all.values()];
}

/** The name has the system and not the label, so that a required check outlives a change of runner. */
function rowsOf({ candidate: { name: preset }, jobs }: JobDecision, shards: number): MatrixRow[] {
  return jobs.flatMap(({ system, label: os, hasTests }) => {
    if (shards === 1 || !hasTests) return { preset, os, name: `${preset} (${systemTitle(system)})` };
    return Array.from({ length: shards }, (_, at) => {
      const shard = `${at + 1}/${shards}`;
      return { preset, os, name: `${preset} (${systemTitle(system)}, ${shard})`, shard };
    });
  });
}
