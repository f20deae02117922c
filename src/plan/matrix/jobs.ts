import { Failure } from '../../base/diagnostic.js';
import type { Options } from '../../options.js';
import type { System } from '../../options/values.js';
import type { Presets } from '../../presets/model.js';
import { makePlan } from '../plan.js';
import { toolchainOf } from '../toolchain.js';
import { meansConfigurePreset, type Candidate } from './candidates.js';
import { systemHintsOf } from './hints.js';
import { globFor, isIncludedByName, type Glob } from './filter.js';
import { chooseSystems } from './choose-systems.js';
import { listSystems, systemTitle } from './systems.js';

/** What can cost a preset its jobs, in the order in which they apply. */
export const SKIP_CAUSES = ['optional', 'include', 'exclude', 'preset', 'runners'] as const;
type SkipCause = (typeof SKIP_CAUSES)[number];

export interface JobDecision {
  candidate: Candidate;
  jobs: { system: System; label: string; hasTests: boolean }[];
  reason: string;
  /** Of a preset without jobs. */
  cause?: SkipCause;
}

export interface MatrixRules {
  /** Of the systems whose files are valid. */
  presets: ReadonlyMap<System, Presets>;
  runners: Options['runners'];
  include: Glob[];
  exclude: Glob[];
  /** Texts of the environment, in lower case, which no reason may quote. */
  hiddenTexts: ReadonlySet<string>;
}

/** Checks the candidates of one name and kind. `all` has the one of each system that defines it. */
export function decideJobs(all: ReadonlyMap<System, Candidate>, first: Candidate, rules: MatrixRules): JobDecision {
  const { presets, runners, include, exclude } = rules;
  const leftOut = (cause: SkipCause, reason: string): JobDecision => ({ candidate: first, jobs: [], reason, cause });

  const wanted = new Map(
    [...all].filter(([, candidate]) => !candidate.optional || isIncludedByName(include, candidate)),
  );
  if (wanted.size === 0) {
    const { configure, optional } = first;
    const builds = `The job of "${configure.name}" builds with the preset "${optional?.implied ?? ''}".`;
    return leftOut('optional', `${builds} Name this one in "include" to give it a job.`);
  }
  if (include.length > 0 && !globFor(include, first)) return leftOut('include', 'It matches nothing in "include".');
  const excluding = globFor(exclude, first);
  if (excluding) return leftOut('exclude', `It matches "${excluding.text}" in "exclude".`);

  const views = [...presets].flatMap(([system, own]) => {
    const candidate = wanted.get(system);
    return candidate ? [[system, { candidate, hints: systemHintsOf(candidate, own, rules.hiddenTexts) }] as const] : [];
  });
  const { systems, reasons } = chooseSystems(new Map(views), [...presets.keys()], (system) => runners.has(system));
  const withoutRunner = systems.filter((system) => !runners.has(system));

  const jobs: JobDecision['jobs'] = [];
  const errors = new Map<string, System[]>();
  for (const [system, label] of runners) {
    const own = presets.get(system);
    if (own === undefined || !systems.includes(system)) continue;
    const trial = tryRow(own, first);
    if ('error' in trial) {
      errors.set(trial.error, [...(errors.get(trial.error) ?? []), system]);
    } else if (label === 'windows-latest' && needsVisualStudio2022(wanted.get(system))) {
      jobs.push({ system, label: 'windows-2022', ...trial });
      reasons.push('It runs on windows-2022, since windows-latest has no Visual Studio 2022.');
    } else {
      jobs.push({ system, label, ...trial });
    }
  }
  for (const [error, where] of errors) reasons.push(`It cannot run on ${listSystems(where)}. ${error}`);
  if (withoutRunner.length > 0) {
    const names = withoutRunner.map((system) => (system === 'Darwin' ? `Darwin (${systemTitle(system)})` : system));
    reasons.push(`"runners" has no label for ${names.join(' or ')}.`);
  }
  if (jobs.length > 0) return { candidate: first, jobs, reason: reasons.join(' ') };
  return leftOut(withoutRunner.length > 0 && errors.size === 0 ? 'runners' : 'preset', reasons.join(' '));
}

function needsVisualStudio2022(candidate: Candidate | undefined): boolean {
  const toolchain = candidate && toolchainOf(candidate.configure, { systemName: '', env: {} }, []);
  return toolchain?.generator?.startsWith('Visual Studio 17') ?? false;
}

/** Plans the row as its job will. */
function tryRow(presets: Presets, { name, kind }: Candidate): { hasTests: boolean } | { error: string } {
  if (name !== name.trim()) return { error: 'An input loses the white space around its name. Rename it.' };
  if (kind === 'build' && meansConfigurePreset(presets, name)) {
    return { error: `As "preset", its name means the configure preset "${name}". Rename this build preset.` };
  }
  try {
    const args = { configure: [], build: [], test: [], package: [] };
    const { steps } = makePlan(presets, { preset: name, stepPresets: {}, args, skip: [] });
    return { hasTests: steps.some(({ type }) => type === 'test') };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { error: error.diagnostics[0]?.message ?? error.message };
  }
}
