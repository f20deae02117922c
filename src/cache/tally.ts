// What the cache did in a run, as data.
import type { Ran } from './archive/lookup.js';
import type { Level } from './archive/layers.js';
import { describeMiss } from './explain.js';
import type { Interception } from './intercept.js';
import { countMisses, notKept, shownSubject, startReasons, type Viewpoint } from './misses.js';
import type { CacheUse, CountedMiss, StartReason } from './model.js';
import { settingsOf, type Run } from './settings.js';
import type { Restored, Saving } from './transfers.js';

const TAKES_LAUNCHER = /Ninja|Makefiles|WMake/;
/** After so many runs in a row, a change is a habit. */
const MIN_STREAK = 3;

function viewpointOf(run: Run): Viewpoint {
  return { root: run.root, env: { ...run.host.env, ...settingsOf(run).configureEnv } };
}

export function missesOf(interception: Interception, run: Run): CountedMiss[] {
  const viewpoint = viewpointOf(run);
  const targets = interception.project()?.uncachedTargets ?? [];
  return [
    ...countMisses(interception.compiles.tally.ran, 'object', viewpoint),
    ...countMisses(interception.checks.tally.ran, 'check', viewpoint),
    ...targets.map((subject): CountedMiss => ({ kind: 'launch-rule', subject, of: 'target', count: 1 })),
  ].sort((a, b) => b.count - a.count || Number(a.subject > b.subject) - Number(a.subject < b.subject));
}

export function logMisses({ compiles, checks }: Interception, run: Run): void {
  const viewpoint = viewpointOf(run);
  const list = (verb: string, ran: readonly Ran[]): void => {
    for (const { name, miss } of ran) {
      const reason = describeMiss({ kind: miss.kind, subject: shownSubject(miss, viewpoint) });
      run.log.info(`${verb} ${shownSubject({ kind: 'new', subject: name }, viewpoint)}: ${reason}`);
    }
  };
  list('Ran the check', checks.tally.ran);
  list('Compiled', compiles.tally.ran);
}

interface Facts extends Saving {
  misses: CountedMiss[];
  restored: Restored<Level>;
  streaks: Record<string, number>;
  configurePassed: boolean;
  /** Of our own process. */
  cpuSeconds: number;
}

export function tallyUp(interception: Interception, run: Run, facts: Facts): Omit<CacheUse, 'store'> {
  const { compiles, checks, downloads, ccache } = interception;
  const { misses, restored, save, saved } = facts;
  const project = interception.project();
  const reused = compiles.tally.reused + checks.tally.reused + downloads.counts.reused;

  let reasons = startReasons(misses);
  if (facts.configurePassed && !project) reasons = [{ kind: 'no-hook' }];
  else if (restored.transfers.length === 0) reasons = [restored.failure ?? { kind: 'no-entry' }];
  else if (restored.failure) reasons.unshift(restored.failure);
  const isUseless = ({ kind }: StartReason): boolean => /^(no-|unavailable|damaged|format|compiler)/.test(kind);
  const hit = reused > 0 || !reasons.some(isUseless);

  const waited = Math.max(0, ...restored.transfers.map(({ seconds }) => seconds)) + (saved[0]?.seconds ?? 0);
  const recorded = compiles.tally.secondsReused + checks.tally.secondsReused + downloads.secondsReused;
  return {
    state: 'on',
    hit,
    start: !hit ? 'clean' : checks.tally.reused === 0 && checks.tally.ran.length > 0 ? 'objects-only' : 'whole-tree',
    reasons,
    objects: { reused: compiles.tally.reused, compiled: compiles.tally.ran.length },
    checks: { reused: checks.tally.reused, run: checks.tally.ran.length },
    downloads: downloads.counts,
    ccache: ccache?.counts,
    checksOnly: project && !TAKES_LAUNCHER.test(project.generator) ? project.generator : undefined,
    misses,
    notKept: notKept(compiles.tally.ran, viewpointOf(run)),
    everChanging: Object.keys(facts.streaks).filter((name) => (facts.streaks[name] ?? 0) >= MIN_STREAK),
    lostBase: restored.entries.layer !== undefined && !restored.entries.base && !restored.failure,
    secondsSaved: recorded - waited - facts.cpuSeconds,
    restored: restored.transfers,
    save,
    saved,
  };
}
