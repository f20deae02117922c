// From each compile and check that ran to the few reasons that a person reads.
import path from 'node:path';
import { pathWithin, type Environment } from '../base/host.js';
import type { Ran } from './archive/lookup.js';
import type { Miss, RefusalKind } from './fingerprint/miss.js';
import type { CountedMiss, Reason, StartReason } from './model.js';

/** A shorter value turns up inside a flag by chance. */
const MIN_DISTINCT_LENGTH = 6;
const OF_THE_RUNNER = /^(GITHUB_|RUNNER_|CI$|SHLVL$)/;
const NAMES_FLAG = /^(flag-(added|removed)|unknown-flag|time|unlisted-input)$/;

export interface Viewpoint {
  root: string;
  env: Environment;
}

/** A summary is public, and a value from the environment may not be. That of an earlier run cannot be compared. */
function shownFlag({ kind, subject }: Miss, { root, env }: Viewpoint): string {
  const flag = subject.replaceAll(`${root.replaceAll('\\', '/')}/`, '');
  const value = /=["']?(.*?)["']?$/s.exec(flag)?.[1];
  const hidden = flag.replace(/=.*/s, '=***');
  if (kind === 'flag-removed') return hidden;
  let shown = flag;
  for (const [name, text = ''] of Object.entries(env)) {
    if (value !== undefined && ((text === value && !OF_THE_RUNNER.test(name)) || text.includes(subject))) return hidden;
    if (text.length >= MIN_DISTINCT_LENGTH) shown = shown.replaceAll(text, '***');
  }
  return shown;
}

export function shownSubject(miss: Miss, viewpoint: Viewpoint): string {
  const { kind, subject } = miss;
  if (NAMES_FLAG.test(kind) && (kind.includes('flag') || !path.isAbsolute(subject))) return shownFlag(miss, viewpoint);
  return (path.isAbsolute(subject) ? pathWithin(viewpoint.root, subject) : undefined) ?? subject;
}

export function countMisses(ran: readonly Ran[], of: CountedMiss['of'], viewpoint: Viewpoint): CountedMiss[] {
  const subjects = new Map<string, string>();
  const counted = new Map<string, CountedMiss>();
  for (const { miss } of ran) {
    const raw = `${miss.kind} ${miss.subject}`;
    const subject = subjects.get(raw) ?? shownSubject(miss, viewpoint);
    subjects.set(raw, subject);
    const key = `${miss.kind} ${subject}`;
    counted.set(key, { kind: miss.kind, subject, of, count: (counted.get(key)?.count ?? 0) + 1 });
  }
  return [...counted.values()];
}

/** One reason for each kind, with the first subject. */
function byKind<Kind extends string>(items: readonly { kind: Kind; subject: string }[]): Reason<Kind>[] {
  const reasons = new Map<Kind, Reason<Kind>>();
  for (const { kind, subject } of items) {
    const first = reasons.get(kind);
    reasons.set(kind, first ? { ...first, more: (first.more ?? 0) + 1 } : { kind, subject });
  }
  return [...reasons.values()];
}

export function notKept(ran: readonly Ran[], { root }: Viewpoint): Reason<RefusalKind>[] {
  const refused = ran.filter(({ refused }) => refused);
  return byKind(
    refused.map(({ miss, name }) => ({ kind: miss.kind as RefusalKind, subject: pathWithin(root, name) ?? name })),
  );
}

const START_KINDS: Partial<Record<Miss['kind'], StartReason['kind']>> = {
  changed: 'sources-edited',
  new: 'file-added',
  added: 'file-added',
  removed: 'file-removed',
  'flag-added': 'configuration',
  'flag-removed': 'configuration',
  command: 'configuration',
  setting: 'configuration',
  launcher: 'configuration',
  compiler: 'compiler',
  environment: 'environment',
  processor: 'system',
  system: 'system',
  damaged: 'damaged',
};

/** The coarse reasons of the JSON report. */
export function startReasons(misses: readonly CountedMiss[]): StartReason[] {
  const reasons = byKind(
    misses.flatMap(({ kind, subject }) => (START_KINDS[kind] ? { kind: START_KINDS[kind], subject } : [])),
  );
  return reasons.length > 0 ? reasons : [{ kind: 'unchanged' }];
}

/** For how many saved runs in a row each header or definition has changed. One that a single object uses costs little. */
export function changeStreaks(
  misses: readonly CountedMiss[],
  before: Readonly<Record<string, number>>,
): Record<string, number> {
  const changing = misses.filter(
    ({ kind, of, count }) => of === 'object' && count > 1 && (kind === 'changed' || kind === 'flag-added'),
  );
  const names = changing.map(({ kind, subject }) => (kind === 'changed' ? subject : subject.replace(/=.*/s, '')));
  return Object.fromEntries(names.map((name) => [name, (Number(before[name]) || 0) + 1]));
}
