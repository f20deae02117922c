import { SYSTEMS, type System } from '../../options/values.js';
import type { Candidate } from './candidates.js';
import type { SystemHint } from './model.js';
import { listSystems } from './systems.js';

/** One preset as one system sees it. Includes and macros can make it a different one on each. */
interface SystemView {
  candidate: Candidate;
  hints: SystemHint[];
}

interface SystemChoice {
  /** Whether or not they have a runner. */
  systems: System[];
  /** Sentences. */
  reasons: string[];
}

/** The systems that a preset is for. `views` has those that define it, out of `readable`, whose files are valid. */
export function chooseSystems(
  views: ReadonlyMap<System, SystemView>,
  readable: readonly System[],
  hasRunner: (system: System) => boolean,
): SystemChoice {
  const defined = SYSTEMS.filter((system) => views.has(system));
  const blockers = new Map<string, System[]>();
  const usable = [...views].filter(([system, { candidate }]) => {
    const blocker = whyBlocked(candidate);
    if (blocker !== undefined) blockers.set(blocker, [...(blockers.get(blocker) ?? []), system]);
    return blocker === undefined;
  });

  const reasons = new Set<string>();
  if (defined.length < readable.length) reasons.add(`It is a job only in the files for ${listSystems(defined)}.`);
  for (const [blocker, where] of blockers) {
    reasons.add(`On ${where.length === SYSTEMS.length ? 'every system' : listSystems(where)}, ${blocker}`);
  }
  const possible = usable.map(([system]) => system);
  const choices = usable.map(([system, { hints }]) => ({ system, ...narrow(possible, hints, hasRunner) }));
  const systems = choices.filter((own) => own.systems.includes(own.system)).map(({ system }) => system);
  const differ = new Set(choices.map((own) => own.systems.join())).size > 1;
  if (differ) reasons.add('The files give it different settings on each system.');
  for (const own of choices.filter(({ system }) => !differ || !systems.includes(system))) {
    for (const reason of own.reasons) reasons.add(reason);
  }
  return { systems, reasons: reasons.size > 0 ? [...reasons] : ['Nothing ties it to a system.'] };
}

function whyBlocked({ name, kind, steps }: Candidate): string | undefined {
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

/** Each hint chooses among the systems that the stronger ones left. */
function narrow(possible: System[], hints: SystemHint[], hasRunner: (system: System) => boolean): SystemChoice {
  let systems = possible;
  let reasons: string[] = [];
  for (const { systems: named, what, strength } of hints) {
    const common = systems.filter((system) => named.includes(system));
    const wanted = strength === 'preference' ? common.filter(hasRunner) : common;
    if (wanted.length === systems.length || (wanted.length === 0 && strength !== 'binding')) continue;
    systems = wanted;
    const own = SYSTEMS.filter((system) => named.includes(system));
    // A hint that says it all makes the earlier ones needless.
    if (own.length === wanted.length) reasons = [];
    reasons.push(`It is for ${listSystems(own)}, going by ${what}.`);
  }
  return { systems, reasons };
}
