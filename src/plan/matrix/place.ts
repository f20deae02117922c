import { SYSTEMS, type System } from '../../options/values.js';
import type { Candidate } from './candidates.js';
import type { Clue } from './model.js';
import { listSystems } from './systems.js';

/** One preset as one system sees it. Includes and macros can make it a different one on each. */
export interface View {
  candidate: Candidate;
  clues: Clue[];
}

export interface Decision {
  /** Whether or not they have a runner. */
  systems: System[];
  /** Sentences. */
  reasons: string[];
}

/** The systems that a preset is for. `views` has those that define it, out of `readable`, whose files are valid. */
export function decide(
  views: ReadonlyMap<System, View>,
  readable: readonly System[],
  hasRunner: (system: System) => boolean,
): Decision {
  const defined = SYSTEMS.filter((system) => views.has(system));
  const obstacles = new Map<string, System[]>();
  const usable = [...views].filter(([system, { candidate }]) => {
    const obstacle = obstacleOf(candidate);
    if (obstacle !== undefined) obstacles.set(obstacle, [...(obstacles.get(obstacle) ?? []), system]);
    return obstacle === undefined;
  });

  const reasons = new Set<string>();
  if (defined.length < readable.length) reasons.add(`It is a job only in the files for ${listSystems(defined)}.`);
  for (const [obstacle, where] of obstacles) {
    reasons.add(`On ${where.length === SYSTEMS.length ? 'every system' : listSystems(where)}, ${obstacle}`);
  }
  const possible = usable.map(([system]) => system);
  const opinions = usable.map(([system, { clues }]) => ({ system, ...narrow(possible, clues, hasRunner) }));
  const systems = opinions.filter((own) => own.systems.includes(own.system)).map(({ system }) => system);
  const differ = new Set(opinions.map((own) => own.systems.join())).size > 1;
  if (differ) reasons.add('The files give it different settings on each system.');
  for (const own of opinions.filter(({ system }) => !differ || !systems.includes(system))) {
    for (const reason of own.reasons) reasons.add(reason);
  }
  return { systems, reasons: reasons.size > 0 ? [...reasons] : ['Nothing ties it to a system.'] };
}

function obstacleOf({ name, kind, steps }: Candidate): string | undefined {
  const step = steps.find(({ unusable }) => unusable);
  if (!step?.unusable) return undefined;
  const { reason, unsetVariables } = step.unusable;
  const subject = step.name === name && step.kind === kind ? 'it' : `its ${step.kind} preset "${step.name}"`;
  if (reason === 'hidden') return `${subject} is hidden.`;
  if (reason === 'vendor') return `${subject} uses a $vendor{} macro, which CMake cannot expand.`;
  const disabled = `${subject} is disabled by its condition.`;
  if (unsetVariables.length === 0) return disabled;
  return (
    `${disabled} The condition reads ${unsetVariables.join(' and ')}, which the planning job lacks: ` +
    'set it in the "env" of the workflow, for all jobs.'
  );
}

/** Each clue chooses among the systems that the stronger ones left. */
function narrow(possible: System[], clues: Clue[], hasRunner: (system: System) => boolean): Decision {
  let systems = possible;
  let reasons: string[] = [];
  for (const { systems: named, what, strength } of clues) {
    const common = systems.filter((system) => named.includes(system));
    const wanted = strength === 'preference' ? common.filter(hasRunner) : common;
    if (wanted.length === systems.length || (wanted.length === 0 && strength !== 'binding')) continue;
    systems = wanted;
    const own = SYSTEMS.filter((system) => named.includes(system));
    // A clue that says it all makes the earlier ones needless.
    if (own.length === wanted.length) reasons = [];
    reasons.push(`It is for ${listSystems(own)}, going by ${what}.`);
  }
  return { systems, reasons };
}
