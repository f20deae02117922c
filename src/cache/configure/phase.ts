import type { Step } from '../../plan/model.js';
import type { RunStep, StepResult } from '../../run/model.js';
import { reasonsForClean, type Choice } from '../choose-start.js';
import { explainStart } from '../explain.js';
import { listTree, removeNewer } from '../files/listing.js';
import type { Conditions, Toolchain } from '../manifest.js';
import { observeChanges, observeSurroundings, observeToolchain, type Files, type ToolchainHashes } from '../observe.js';
import type { StartReason } from '../model.js';
import { reasonForBadEntry, type Restored } from '../restore.js';
import type { Setup } from '../setup.js';
import type { Trouble } from '../trouble.js';
import { readToolchain, recordConfigure, type Recording } from './record.js';
import { Repeat } from './repeat.js';
import { Trace } from './trace.js';

/** A tree that configure has passed on. */
export interface Configured {
  toolchain: Toolchain;
  /** A promise, so that a first run hashes its compilers while it builds. Undefined where that failed. */
  toolchainHashes: Promise<ToolchainHashes | undefined>;
  /** Absent where the entry's record still holds, or nothing will be saved. */
  fresh?: Recording & { surroundings: Pick<Conditions, 'cmake' | 'system' | 'environment' | 'checks'> };
}

/** The configure step: from the entry's findings where the choice allows and that holds up, else from nothing. */
export class ConfigurePhase {
  configured: Configured | undefined;
  passed = false;

  private readonly trace: Trace;

  constructor(
    private readonly setup: Setup,
    private readonly trouble: Trouble,
    public choice: Choice,
    private readonly restored?: Restored,
  ) {
    this.trace = new Trace(setup.tempDir, setup.binaryDir);
  }

  /** `before` is the user's files as they were, and is given where an entry will be saved. */
  async run(step: Step, run: RunStep, before?: Files): Promise<StepResult> {
    const { binaryDir, plan } = this.setup;
    const provided = listTree(binaryDir);
    const mayTrace = !plan.configure.traces && !step.args.some((arg) => arg.startsWith('--trace'));
    try {
      if (this.choice.start === 'whole-tree' && !mayTrace) this.fallBack('objects-only', [{ kind: 'configuration' }]);
      if (this.restored && this.choice.start === 'whole-tree') {
        const result = await this.repeat(this.restored, run);
        if (result) return result;
        removeNewer(binaryDir, provided);
      }
      if (!this.location()) removeNewer(binaryDir, provided);
      return await this.fromNothing(run, mayTrace, before);
    } finally {
      this.trace.erase();
    }
  }

  private fallBack(start: Choice['start'], reasons: StartReason[]): void {
    this.choice = { start, reasons };
    this.setup.log.info(explainStart(this.choice));
  }

  /** Puts the entry's files in the tree. vcpkg checks its own packages, so they come back in either start. */
  private location(more?: () => void): boolean {
    if (!this.restored || this.choice.start === 'clean') return true;
    const { entry, manifest, removed } = this.restored;
    try {
      more?.();
      if (!removed.some((file) => file.endsWith('/vcpkg.json')))
        entry.extract(manifest.files.vcpkg, this.setup.binaryDir);
      return true;
    } catch (error) {
      this.trouble.note('restored', error);
      this.fallBack('clean', [reasonForBadEntry(error)]);
      return false;
    }
  }

  private async traced(run: RunStep): Promise<{ result: StepResult; trace?: Trace }> {
    const args = await this.trouble.attempt('used', () => this.trace.arguments(this.setup.tools.version));
    const result = await run({ args });
    await this.trouble.attempt('used', () => {
      this.trace.tidyCache();
    });
    return { result, trace: args && this.trace };
  }

  private async repeat(restored: Restored, run: RunStep): Promise<StepResult | undefined> {
    let repeat: Repeat | undefined;
    const placed = this.location(() => {
      (repeat = new Repeat(restored, this.setup)).prepare();
    });
    if (!placed) return undefined;
    const { result } = await this.traced(run);
    if (result.status === 'cancelled') return result;

    const verdict = await this.trouble.attempt('used', async () => {
      if (!repeat || result.status !== 'passed') return undefined;
      const objections = await repeat.objections(this.trace);
      return { objections, diagnostics: objections.length > 0 ? [] : repeat.conclude(result.diagnostics) };
    });
    if (verdict?.objections.length !== 0) {
      this.fallBack('objects-only', verdict?.objections ?? [{ kind: 'configure-output', subject: 'it failed' }]);
      return undefined;
    }
    this.passed = true;
    this.configured = { toolchain: restored.manifest.toolchain, toolchainHashes: Promise.resolve(restored.toolchain) };
    return { ...result, diagnostics: verdict.diagnostics };
  }

  private async fromNothing(run: RunStep, mayTrace: boolean, before?: Files): Promise<StepResult> {
    const { setup, trouble, restored } = this;
    const { result, trace } = before && mayTrace ? await this.traced(run) : { result: await run(), trace: undefined };
    const reusing = restored && this.choice.start !== 'clean';
    this.passed = result.status === 'passed';
    if (!this.passed) return result;

    this.configured = await trouble.attempt('used', async () => {
      const toolchain = readToolchain(setup);
      const same = restored && JSON.stringify(toolchain) === JSON.stringify(restored.manifest.toolchain);
      const recording =
        before && (await recordConfigure(trace, result.diagnostics, observeChanges(setup, before), setup));
      return {
        toolchain,
        fresh: recording && { ...recording, surroundings: observeSurroundings(setup, toolchain, recording.record) },
        toolchainHashes:
          same || !(before ?? reusing)
            ? Promise.resolve(restored?.toolchain)
            : trouble.attempt('used', () => observeToolchain(setup, toolchain)),
      };
    });
    if (reusing) {
      const now = await this.configured?.toolchainHashes;
      const reasons = now
        ? reasonsForClean(restored.manifest.conditions, now)
        : [{ kind: 'unavailable', subject: 'the compilers could not be read' } as const];
      if (reasons.length > 0) this.fallBack('clean', reasons);
    }
    return result;
  }
}
