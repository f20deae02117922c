import { rm } from 'node:fs/promises';
import type { Diagnostic } from '../base/diagnostic.js';
import type { Options } from '../options.js';
import type { AroundStep, RunStep, TimeSpan } from '../run/model.js';
import { accessFor } from './access.js';
import { Ccache, MISSING_CCACHE } from './ccache/index.js';
import { slowestUnits, type TimedUnit } from './generators/timings.js';
import type { CacheOutcome, SaveReason } from './model.js';
import { whyLeftAlone } from './policy.js';
import { CacheSession } from './session.js';
import { setUp, type Run } from './setup.js';
import type { StoreChoice } from './stores/index.js';
import type { Store } from './stores/store.js';
import { Trouble } from './trouble.js';

export interface Cache {
  around: AroundStep;
  /** Saves, if that has not happened yet, and waits for it. */
  finish(): Promise<{
    cache: CacheOutcome;
    diagnostics: Diagnostic[];
    slowestUnits: TimedUnit[];
    overhead: TimeSpan[];
  }>;
}

function whyNoSave({ cache, shard }: Options, { env }: Run, store: Store): SaveReason | undefined {
  if (accessFor(cache, env) !== 'write' || !store.writable) return { kind: 'read-only' };
  return shard && shard.index > 1 ? { kind: 'shard' } : undefined;
}

export function openCache(options: Options, run: Run, store: StoreChoice): Cache {
  const startedAt = Date.now();
  const setup = setUp(run, options.cacheDir);
  const trouble = new Trouble();
  const ccache = options.ccache ? Ccache.find(setup) : undefined;
  const state =
    'restore' in store
      ? (whyLeftAlone(run.plan, setup.generator) ??
        new CacheSession(setup, store, { ...options, noSave: whyNoSave(options, run, store) }, trouble, ccache))
      : store;
  const session = state instanceof CacheSession ? state : undefined;

  return {
    around(step, attempt) {
      const own = ccache?.extras(step, session !== undefined);
      const withCcache: RunStep = (extras = {}) =>
        attempt({
          ...extras,
          args: [...(own?.args ?? []), ...(extras.args ?? [])],
          env: { ...own?.env, ...extras.env },
        });
      return session ? session.around(step, withCcache) : withCcache();
    },
    async finish() {
      const cache: CacheOutcome =
        state instanceof CacheSession ? await state.finish() : { state: 'off', reason: state };
      if (ccache) await rm(ccache.folder, { recursive: true, force: true }).catch(() => undefined);
      return {
        cache,
        overhead: [],
        diagnostics: [options.ccache && !ccache && MISSING_CCACHE, !run.signal.aborted && trouble.warning].flatMap(
          (item) => item || [],
        ),
        slowestUnits: slowestUnits(setup.binaryDir, startedAt, (file) => session?.restoredFile(file) ?? false),
      };
    },
  };
}
