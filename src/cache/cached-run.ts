// A run with the cache on: restore while CMake starts, answer the hook, and save while the tests run.
import type { Options } from '../options.js';
import type { Step } from '../plan/model.js';
import type { StepExtras, StepResult } from '../run/model.js';
import type { Archive } from './archive/archive.js';
import { findFormat1 } from './archive/format1/index.js';
import { sizeOf } from './archive/entry.js';
import { chooseSave, LEVELS, type Level } from './archive/layers.js';
import { SecretSearch } from './archive/secrets.js';
import { Files } from './fingerprint/files.js';
import { intercept, type Interception } from './intercept.js';
import { changeStreaks } from './misses.js';
import type { CacheUse, EntryTransfer, SaveReason } from './model.js';
import type { Run, Settings } from './settings.js';
import { missesOf, logMisses, tallyUp } from './tally.js';
import { newArchive, restore, save, type Remote, type Restored, type Saving } from './transfers.js';

/** What workflows give their service containers. */
const DUMMY_PASSWORD = /^(password|postgres|secret)$/;

export interface CachedRun {
  /** It never rejects. */
  restored: Promise<unknown>;
  extrasFor(step: Step): StepExtras;
  /** Call it once, with the results of the configure and build steps. The tests need not wait for it. */
  end(results: readonly StepResult[]): Promise<CacheUse>;
  /** Whether the object came from the cache. */
  isReused(object: string): boolean;
}

function whyNoSave({ noSave }: Remote, { signal }: Run, results: readonly StepResult[]): SaveReason | undefined {
  if (noSave) return noSave;
  if (signal.aborted) return { kind: 'cancelled' };
  return results[0]?.status === 'passed' ? undefined : { kind: 'configure-failed' };
}

interface Finished {
  archive: Archive;
  restored: Restored<Level>;
  notes: Parameters<typeof save>[2];
  buildPassed: boolean;
}

async function saveNew({ archive, restored, notes, buildPassed }: Finished, remote: Remote): Promise<Saving> {
  if (archive.newResults.length === 0) {
    const error = archive.lastError;
    return {
      save: error === undefined ? { kind: 'nothing-compiled' } : { kind: 'trouble', subject: error },
      saved: [],
    };
  }
  const { level, carried, ...chain } = chooseSave(restored.entries, {
    wanted: archive.wanted(buildPassed),
    newBytes: archive.newResults.reduce((sum, result) => sum + sizeOf(result), 0),
    isPullRequest: remote.isPullRequest,
    damaged: archive.damaged,
  });
  await archive.carry(carried);
  return save(level, archive, { ...notes, ...chain }, remote);
}

/** CMake's configure log has no entry for a check that was reused. */
function logFailedChecks({ checks }: Interception, { log }: Run): void {
  for (const { name, output } of checks.failures) {
    log.info(`The check ${name} was answered from the cache. It had failed with this output:`);
    for (const line of output.trim().split(/\r?\n/)) log.info(`  ${line}`);
  }
}

/** Throws if the hook cannot be put in place. */
export function startCachedRun(
  run: Run,
  settings: Settings,
  remote: Remote,
  options: Pick<Options, 'cacheKey' | 'verbose'> & { ccache?: string },
): CachedRun {
  const { store, errors, isPullRequest } = remote;
  const cpuAtStart = process.cpuUsage();
  // A value that is a part of our own paths cannot be secret, and would keep every result out.
  const secrets = settings.secrets.filter(
    (value) => !run.plan.binaryDir.includes(value) && !DUMMY_PASSWORD.test(value),
  );
  // Any source may have a plain word in a comment.
  const inSources = new SecretSearch(secrets.filter((value) => !/^[a-z]+$/i.test(value)));
  const files = new Files((source) => inSources.finds(source));
  const archive = newArchive(remote, secrets);
  const restoring = restore(
    LEVELS.filter((level) => level !== 'pull' || isPullRequest),
    archive,
    remote,
  ).then((restored) => {
    for (const { manifest } of archive.entries) files.learn(manifest.knownHashes);
    return restored;
  });
  const old = restoring.then(({ entries, failure }) => {
    if (entries.base ?? failure) return undefined;
    const fetch = (prefix: string): ReturnType<typeof store.restore> => store.restore('cmake-presets', [prefix]);
    return findFormat1({ ...run, ...settings, cacheKey: options.cacheKey }, fetch).catch(
      (error: unknown) => void errors.note('restored', error),
    );
  });
  const format1 = old.then((found) => found?.restore);
  const interception = intercept(run, settings, {
    archive,
    files,
    errors,
    restored: restoring,
    format1,
    ccache: options.ccache,
  });
  void interception.compiles.hashAhead().catch(() => undefined);
  run.signal.addEventListener('abort', () => {
    interception.stop();
  });
  let reused = new Set<string>();

  async function end(results: readonly StepResult[]): Promise<CacheUse> {
    interception.stop();
    if (results[0]?.status === 'failed') logFailedChecks(interception, run);
    if (options.verbose) logMisses(interception, run);
    const [restored, found] = await Promise.all([restoring, old]);
    const misses = missesOf(interception, run);
    const newest = archive.entries.map(({ manifest }) => manifest).sort((a, b) => b.savedAt - a.savedAt)[0];
    const notes = { changeStreaks: changeStreaks(misses, newest?.changeStreaks ?? {}), knownHashes: files.knownHashes };
    reused = new Set([...archive.used].map(({ result }) => result.id));

    let saving: Saving;
    try {
      const noSave = whyNoSave(remote, run, results);
      if (!run.signal.aborted) await interception.downloads.keep();
      const buildPassed = results.every(({ status }) => status === 'passed');
      saving = noSave ? { save: noSave, saved: [] } : await saveNew({ archive, restored, notes, buildPassed }, remote);
    } catch (error) {
      saving = { save: { kind: 'trouble', subject: errors.note('saved', error) }, saved: [] };
    } finally {
      archive.close();
      found?.close();
    }
    const transfers: EntryTransfer[] = [...restored.transfers, ...(found ? [found.transfer] : [])];
    const { user, system } = process.cpuUsage(cpuAtStart);
    const facts = {
      misses,
      restored: { ...restored, transfers },
      streaks: notes.changeStreaks,
      cpuSeconds: (user + system) / 1e6,
    };
    return {
      store: store.kind,
      ...tallyUp(interception, run, { ...facts, ...saving, configurePassed: results[0]?.status === 'passed' }),
    };
  }

  return {
    restored: old,
    extrasFor: (step) => interception.extrasFor(step),
    end,
    isReused: (object) => reused.has(object),
  };
}
