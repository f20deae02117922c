import type { Options } from '../options.js';
import type { Step } from '../plan/model.js';
import type { RunStep, StepResult } from '../run/model.js';
import type { Ccache } from './ccache/index.js';
import type { Choice } from './choose-start.js';
import { ConfigurePhase } from './configure/phase.js';
import { explainStart } from './explain.js';
import { statOf } from './files/listing.js';
import { keysFor, type Keys } from './key.js';
import { likelyCompilers } from './machine/likely-compilers.js';
import { observeFiles, type Files } from './observe.js';
import type { CacheUse, SaveReason } from './model.js';
import { BuildPhase } from './products/phase.js';
import { examine, reasonForBadEntry, type Restored } from './restore.js';
import { stageEntry, type Staged } from './save.js';
import type { Setup } from './setup.js';
import type { Store } from './stores/store.js';
import type { Trouble } from './trouble.js';

export interface Terms extends Pick<Options, 'cacheKey' | 'ccache'> {
  /** Why this run saves nothing, where that is known from the outset. */
  noSave?: SaveReason;
}

type Saving = Pick<CacheUse, 'save' | 'saved'>;

const secondsSince = (start: number): number => (performance.now() - start) / 1000;

/** The cache's part in one run: restore ahead of configure, reuse in the builds, and save ahead of the tests. */
export class CacheSession {
  private readonly facts: Omit<CacheUse, 'hit' | 'start' | 'reasons' | 'save'>;
  private choice: Choice = { start: 'clean', reasons: [{ kind: 'no-entry' }] };
  private begun: { keys: Keys; files: Files } | undefined;
  private restored: Restored | undefined;
  private configure: ConfigurePhase | undefined;
  private builds: BuildPhase | undefined;
  private sealed: { saving: Promise<Saving> } | undefined;

  constructor(
    private readonly setup: Setup,
    private readonly store: Store,
    private readonly terms: Terms,
    private readonly trouble: Trouble,
    private readonly ccache?: Ccache,
  ) {
    this.facts = { state: 'on', store: store.kind, objects: { reused: 0, compiled: 0 }, withheld: 0 };
    setup.signal.addEventListener('abort', () => {
      store.close();
    });
  }

  async around(step: Step, run: RunStep): Promise<StepResult> {
    if (step.type === 'configure') return this.runConfigure(step, run);
    if (step.type === 'build' && this.builds && !this.sealed)
      return this.builds.run(step, run, () => this.restoreCcache());
    this.sealed ??= await this.seal();
    return run();
  }

  async finish(): Promise<CacheUse> {
    const saving = await (this.sealed ??= await this.seal()).saving;
    const ccache = this.ccache?.counts();
    return {
      ...this.facts,
      ...this.choice,
      hit: this.choice.start !== 'clean' && this.builds !== undefined,
      ...saving,
      ccache,
    };
  }

  /** Whether the file came from the entry. */
  restoredFile(file: string): boolean {
    return this.builds?.placed.kept({ outputs: [file] }) !== undefined;
  }

  private async restore(): Promise<void> {
    const { setup, store, terms, trouble } = this;
    const start = performance.now();
    const keys = keysFor(setup, terms);
    const finding = store.restore(keys.prefixes).catch((error: unknown) => {
      trouble.note('restored', error);
      this.choice.reasons = [{ kind: 'unavailable', subject: trouble.cause }];
    });
    // They answer while the entry is on its way. Windows' compilers are mostly not asked at all.
    if (process.platform !== 'win32') for (const compiler of likelyCompilers(setup)) void setup.describe(compiler);
    const [found, files] = await Promise.all([finding, observeFiles(setup)]);
    this.begun = { keys, files };
    if (!found) return;
    try {
      this.restored = await examine(found, setup, keys, files);
      this.choice = this.restored.choice;
      this.facts.restored = {
        key: found.key,
        bytes: found.bytes ?? this.restored.entry.size,
        seconds: secondsSince(start),
      };
    } catch (error) {
      trouble.note('restored', error);
      this.choice.reasons = [reasonForBadEntry(error)];
    }
  }

  private async runConfigure(step: Step, run: RunStep): Promise<StepResult> {
    const { setup, trouble } = this;
    await trouble.attempt('restored', () => this.restore());
    setup.log.info(explainStart(this.choice));
    this.configure = new ConfigurePhase(setup, trouble, this.choice, this.restored);
    const result = await this.configure.run(step, run, this.terms.noSave ? undefined : this.begun?.files);
    const { configured, choice } = this.configure;
    this.choice = choice;
    if (configured) {
      const source =
        this.restored && choice.start !== 'clean'
          ? { restored: this.restored, wholeTree: choice.start === 'whole-tree' }
          : undefined;
      this.builds = new BuildPhase(setup, trouble, configured.toolchain.compilers, source);
    }
    return result;
  }

  /** ccache knows a compiler only by its driver, and not what `native` means, so its store shares the objects' fate. */
  private async restoreCcache(): Promise<void> {
    const { restored, ccache, builds } = this;
    if (!restored || !ccache || this.choice.start === 'clean' || statOf(ccache.folder)) return;
    if (restored.manifest.processor !== builds?.processor) return;
    await this.trouble.attempt('restored', () => {
      restored.entry.extract(restored.manifest.files.ccache, ccache.folder);
    });
  }

  /** Takes the entry, once, before tests can change the tree. It is sent while they run. */
  private async seal(): Promise<{ saving: Promise<Saving> }> {
    const { trouble, store } = this;
    const start = performance.now();
    const failed = (): SaveReason => ({ kind: 'trouble', subject: trouble.cause });
    const staged = (await trouble.attempt('saved', () => this.stage(failed))) ?? { refusal: failed() };
    this.restored?.entry.close();
    Object.assign(this.facts, { unfit: staged.unfit, withheld: staged.withheld ?? 0 });

    const send = async (key = ''): Promise<Saving> => {
      if ('refusal' in staged) return { save: staged.refusal };
      const bytes = await store.save(key, staged.file);
      if (bytes === undefined) return { save: { kind: 'refused' } };
      return { save: { kind: 'saved' }, saved: { key, bytes, seconds: secondsSince(start) } };
    };
    const saving = trouble
      .attempt('saved', () => send(this.begun?.keys.key))
      .then((sent) => {
        // At once, since the tests may need the disk space.
        store.close();
        return sent ?? { save: failed() };
      });
    return { saving };
  }

  private async stage(failed: () => SaveReason): Promise<Staged> {
    const { setup, builds, begun, restored, ccache, terms } = this;
    const { reused = [], compiled = [] } = builds?.objects() ?? {};
    this.facts.objects = { reused: reused.length, compiled: compiled.length };
    const configured = this.configure?.configured;
    if (terms.noSave) return { refusal: terms.noSave };
    if (setup.signal.aborted) return { refusal: { kind: 'cancelled' } };
    if (!begun || !builds || !configured)
      return { refusal: this.configure?.passed ? failed() : { kind: 'configure-failed' } };

    const { configuration } = begun.keys;
    const alike = this.choice.start !== 'clean' && restored?.manifest.conditions.configuration === configuration;
    return stageEntry(
      { setup, configuration, files: begun.files, configured, builds, restored, ccache },
      alike,
      this.store,
    );
  }
}
