import { rmdirSync } from 'node:fs';
import { mergeDiagnostics } from '../../diagnostics/rank.js';
import type { ToolDiagnostic } from '../../diagnostics/model.js';
import type { Step } from '../../plan/model.js';
import { stepEnvironment } from '../../run/environment.js';
import type { RunStep, StepResult } from '../../run/model.js';
import { listTree, removeNewer, statOf } from '../files/listing.js';
import { defeatsReuse, goalsOf, partTargets, readGraph } from '../generators/index.js';
import type { BuildGraph, Edge } from '../generators/model.js';
import { fingerprintProcessor, type Compiler } from '../machine/compilers.js';
import type { Restored } from '../restore.js';
import type { Setup } from '../setup.js';
import type { Trouble } from '../trouble.js';
import { USES_NATIVE, type Surroundings } from './command.js';
import { Placed, Reuse } from './reuse.js';
import { judgeInWaves } from './waves.js';

/** A build step that has run. */
export interface Built {
  graph: BuildGraph;
  surroundings: Surroundings;
  reusable: boolean;
}

/** The build steps: each is given the entry's products that are still valid, and is checked afterwards. */
export class BuildPhase {
  readonly steps: Built[] = [];
  readonly placed = new Placed();
  /** What the tools printed in this run, without the warnings that were shown again. */
  readonly diagnostics: ToolDiagnostic[] = [];
  readonly startedAt = Date.now();
  processor: string | undefined;

  private readonly replayed = new Set<number>();

  constructor(
    private readonly setup: Setup,
    private readonly trouble: Trouble,
    private readonly compilers: readonly Compiler[],
    private readonly source?: { restored: Restored; wholeTree: boolean },
  ) {}

  /** `ready` is called once the processor is known, ahead of any compile. */
  async run(step: Step, run: RunStep, ready: () => Promise<void>): Promise<StepResult> {
    const built = await this.trouble.attempt('used', () => this.read(step));
    await ready();
    const generated = this.generatedAt();
    const result =
      built?.reusable && this.source ? await this.withReuse(step, run, { ...built, ...this.source }) : await run();
    // The build may have configured again, and then ran other commands than those that were read.
    const ran = this.generatedAt() === generated ? built : await this.trouble.attempt('saved', () => this.read(step));
    if (ran) this.steps.push(ran);
    this.diagnostics.push(...result.diagnostics);
    return { ...result, diagnostics: mergeDiagnostics([...result.diagnostics, ...this.replayWarnings(ran)]) };
  }

  /** The compiles of all steps whose objects are in the tree, by whether they came from the entry. */
  objects(): { reused: Edge[]; compiled: Edge[] } {
    const compiles = this.steps.flatMap(({ graph }) => graph.edges.filter(({ kind }) => kind === 'compile'));
    const present = [...new Map(compiles.map((edge) => [edge.outputs[0] ?? '', edge]))].filter(([file]) =>
      statOf(file),
    );
    const edges = present.map(([, edge]) => edge);
    return {
      reused: edges.filter((edge) => this.placed.kept(edge)),
      compiled: edges.filter((edge) => !this.placed.kept(edge)),
    };
  }

  private generatedAt(): number | undefined {
    return statOf(`${this.setup.binaryDir}/CMakeFiles/cmake.check_cache`)?.mtimeMs;
  }

  private async read(step: Step): Promise<Built> {
    const { generator, binaryDir, describe, host } = this.setup;
    const env = stepEnvironment(step, host);
    const goals = goalsOf(generator, step, env);
    const graph = readGraph(generator, binaryDir, goals);
    if (graph.edges.some(({ command }) => USES_NATIVE.test(command))) {
      this.processor ??= await fingerprintProcessor(this.compilers, describe);
    }
    return {
      graph,
      reusable: !defeatsReuse(step, goals),
      surroundings: { env, compilers: this.compilers, processor: this.processor },
    };
  }

  private async withReuse(
    step: Step,
    run: RunStep,
    parts: Built & NonNullable<BuildPhase['source']>,
  ): Promise<StepResult> {
    const { setup, trouble } = this;
    const { graph } = parts;
    const before = listTree(setup.binaryDir);
    const results: StepResult[] = [];
    const standIns: string[] = [];
    const going = (): boolean => results.every(({ status }) => status === 'passed');
    const startOver = (): Promise<StepResult> => {
      removeNewer(setup.binaryDir, before);
      for (const edge of graph.edges) if (!statOf(edge.outputs[0] ?? '')) this.placed.forget(edge);
      return run();
    };

    const runAhead = async (commands: Edge[]): Promise<boolean> => {
      const early = graph.prepareEarlyRun?.(commands, setup.tempDir);
      if (!early) return false;
      const args = [...partTargets(step.args).others, '--target', early.target];
      results.push(await run({ instead: { ...step, args, nativeArgs: early.options } }));
      if (going()) standIns.push(...early.settle());
      return going();
    };
    const reuse = await trouble.attempt('restored', async () => {
      const reuse = new Reuse({ setup, ...parts }, this.placed);
      await judgeInWaves(graph, reuse.of('compile'), (ready) => reuse.location(ready), runAhead);
      if (going()) await reuse.location(reuse.of('link'));
      return reuse;
    });
    if (!reuse) return startOver();
    if (going()) results.push(await run());
    const [first, last] = [results[0], results.at(-1)];
    if (!first || !last) return startOver();

    const checked = await trouble.attempt('used', () => {
      for (const folder of standIns) if (statOf(folder)?.isDirectory()) rmdirSync(folder);
      return { spoiled: last.status === 'cancelled' ? undefined : reuse.spoiled() };
    });
    if (checked?.spoiled)
      setup.log.info(
        `The build changed what ${checked.spoiled.output} was made from. Building again, without the cache.`,
      );
    if (!checked || checked.spoiled) return startOver();
    return {
      ...last,
      start: first.start,
      seconds: last.start + last.seconds - first.start,
      diagnostics: mergeDiagnostics(results.flatMap(({ diagnostics }) => diagnostics)),
      omittedDiagnostics: results.reduce((sum, { omittedDiagnostics }) => sum + omittedDiagnostics, 0),
    };
  }

  private replayWarnings(built: Built | undefined): ToolDiagnostic[] {
    const indexes = new Set(built?.graph.edges.flatMap((edge) => this.placed.kept(edge)?.warnings ?? []));
    const fresh = [...indexes].filter((index) => !this.replayed.has(index));
    for (const index of fresh) this.replayed.add(index);
    const warnings = fresh.flatMap((index) => this.source?.restored.manifest.products.warnings[index] ?? []);
    if (warnings.length > 0) this.setup.log.info('The reused objects were compiled with these warnings:');
    for (const { detail, message } of warnings) this.setup.log.info(detail ?? message);
    return warnings;
  }
}
