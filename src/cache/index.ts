import { existsSync } from 'node:fs';
import type { Diagnostic } from '../base/diagnostic.js';
import { readVariable } from '../base/host.js';
import type { Options } from '../options.js';
import { isConfigured } from '../run/build-folder.js';
import type { AroundStep, StepResult, TimeSpan } from '../run/model.js';
import { usesVcpkg } from '../tools/vcpkg.js';
import type { Access } from './access.js';
import { Archive } from './archive/archive.js';
import { startCachedRun } from './cached-run.js';
import { CacheErrors } from './errors.js';
import { Files } from './fingerprint/files.js';
import { absolute } from './fingerprint/paths.js';
import { HOOK_FOLDER } from './hook/install.js';
import { findCcache, intercept, type Interception } from './intercept.js';
import { keysFor } from './keys.js';
import type { CacheOutcome, CacheUse, OffReason } from './model.js';
import { isBuilding, settingsOf, whyOff, type Run, type Settings } from './settings.js';
import type { Remote } from './transfers.js';
import { restorePackages } from './vcpkg.js';

const MISSING_CCACHE: Diagnostic = {
  severity: 'warning',
  tool: 'cache',
  message:
    '"ccache" is true, but there is no ccache on PATH, so this build goes without it. Install it in an earlier step: ' +
    '"sudo apt-get install ccache", "brew install ccache" or "choco install ccache".',
};

interface CacheResult {
  cache: CacheOutcome;
  overhead: TimeSpan[];
  /** Whether an object came from the cache. */
  isReused: (object: string) => boolean;
}

export interface Cache<Result = CacheResult & { diagnostics: Diagnostic[] }> {
  around: AroundStep;
  /** Saves, if that has not happened yet, and waits for it. */
  finish(): Promise<Result>;
}

/** The launcher is still put in place for ccache, which then keeps its own store. */
function withoutCache(
  run: Run,
  settings: Settings,
  reason: OffReason,
  ccache: string | undefined,
  errors: CacheErrors,
): Cache<CacheResult> {
  // In a tree that was configured without the launcher, adding it would compile everything again.
  const { binaryDir } = run.plan;
  const isWelcome = !isConfigured(binaryDir) || existsSync(`${binaryDir}/${HOOK_FOLDER}`);
  let interception: Interception | undefined;
  try {
    const archive = new Archive(undefined, () => undefined);
    if (ccache !== undefined && isWelcome)
      interception = intercept(run, settings, { archive, files: new Files(), errors, ccache });
  } catch (error) {
    errors.note('used', error);
  }
  return {
    around: (step, runStep) => runStep(interception?.extrasFor(step)),
    finish() {
      interception?.stop();
      return Promise.resolve({ cache: { state: 'off', reason }, overhead: [], isReused: () => false });
    },
  };
}

async function withCache(
  run: Run,
  settings: Settings,
  remote: Remote,
  options: Options,
  ccache?: string,
): Promise<Cache<CacheResult>> {
  const { plan, host, log, clock, signal } = run;
  const overhead: TimeSpan[] = [];
  const timed = async <T>(label: string, work: Promise<T>): Promise<T> => {
    const start = clock();
    const result = await work;
    overhead.push({ label, start, seconds: clock() - start });
    return result;
  };
  signal.addEventListener('abort', () => {
    remote.store.close();
  });
  if (options.verbose) {
    log.info(`Cache key: ${remote.keys.key('base')}`);
    for (const [name, hash] of remote.keys.parts) log.info(`  ${name}: ${hash}`);
  }

  const ownsVcpkg =
    usesVcpkg(plan, host, options) && !readVariable({ ...host, env: settings.configureEnv }, 'VCPKG_BINARY_SOURCES');
  const packages = ownsVcpkg
    ? await timed("Restore vcpkg's packages", restorePackages(run, remote, settings.secrets))
    : undefined;
  const cached = startCachedRun(run, settings, remote, { ...options, ccache });
  void timed('Restore the cache', cached.restored);
  const results: StepResult[] = [];
  let ending: Promise<CacheUse> | undefined;

  async function end(): Promise<CacheUse> {
    const [use, ofVcpkg] = await Promise.all([cached.end(results), packages?.save(results[0]?.status === 'passed')]);
    // At once, since the tests may need the disk space.
    remote.store.close();
    const restored = [...use.restored, ...(packages?.restored ?? [])];
    return { ...use, vcpkg: ofVcpkg?.vcpkg, restored, saved: [...use.saved, ...(ofVcpkg?.saved ?? [])] };
  }

  return {
    async around(step, runStep) {
      if (!isBuilding(step)) return runStep();
      const { args, env } = cached.extrasFor(step);
      const result = await runStep({ args, env: { ...env, ...packages?.env } });
      if (results.push(result) === plan.steps.filter(isBuilding).length || result.status !== 'passed')
        ending ??= timed('Save the cache', end());
      return result;
    },
    async finish() {
      const cache = await (ending ??= timed('Save the cache', end()));
      return { cache, overhead, isReused: (object) => cached.isReused(absolute(object)) };
    },
  };
}

/** Starts to restore. Whatever goes wrong with the cache, the steps run. */
export async function openCache(options: Options, run: Run, access: Access | OffReason): Promise<Cache> {
  const settings = settingsOf(run);
  const errors = new CacheErrors();
  const ccache = options.ccache ? findCcache(run, settings) : undefined;
  const off = (reason: OffReason): Cache<CacheResult> => withoutCache(run, settings, reason, ccache, errors);

  async function open(): Promise<Cache<CacheResult>> {
    if (!('store' in access)) return off(access);
    const reason = whyOff(run);
    if (reason) return off(reason);
    return withCache(run, settings, { ...access, errors, keys: keysFor(run, settings, options) }, options, ccache);
  }

  const cache = await open().catch((error: unknown) => off({ kind: 'trouble', subject: errors.note('used', error) }));
  return {
    around: cache.around,
    async finish() {
      const result = await cache.finish();
      const warnings = [
        options.ccache && ccache === undefined && MISSING_CCACHE,
        !run.signal.aborted && errors.warning,
      ];
      return { ...result, diagnostics: warnings.flatMap((warning) => warning || []) };
    },
  };
}
