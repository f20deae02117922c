import { statOf } from '../files/listing.js';
import { memoised } from '../files/maps.js';
import { below } from '../files/paths.js';
import { makerOf, type Edge, type Receipt } from '../generators/model.js';
import type { UnfitKind } from '../model.js';
import type { Setup } from '../setup.js';
import type { Command } from './command.js';
import { whyUnfit } from './fitness.js';
import type { Product, Source } from './model.js';
import type { Built } from './phase.js';
import { substitutes } from './shell-words.js';
import { readTraits } from './source-traits.js';

/** What a product follows from. */
export type Origin = Pick<Product, 'signature' | 'reported' | 'dates' | 'seconds' | 'token'> & { sources: Source[] };

/** Works out what the products that this run has made follow from, or why that cannot be known. */
export class Voucher {
  private readonly statOf = memoised(statOf);
  private readonly hashOf = memoised((file: string) => this.setup.hashes.of(file));
  private readonly traitsOf = memoised((file: string) => readTraits(file, this.setup.secrets.finds));
  private readonly asFile = memoised((path: string): Source | undefined => {
    const hash = this.hashOf(path);
    return hash === undefined ? undefined : { path, hash };
  });
  private readonly asText = memoised((path: string): Source | undefined => {
    const file = this.asFile(path);
    return this.known(path) ?? (file && { ...file, probes: this.traitsOf(path).probes });
  });
  private readonly earlier: Map<string, Source>;

  /** The `earlier` sources have been read and found fit, which holds while their hashes do. */
  constructor(
    private readonly setup: Setup,
    private readonly buildStart: number,
    earlier: readonly Source[],
  ) {
    this.earlier = new Map(earlier.filter(({ probes }) => probes).map((source) => [source.path, source]));
  }

  isUnchanged({ path, hash }: Source): boolean {
    return hash === '' || this.hashOf(path) === hash;
  }

  vouch(edge: Edge, receipt: Receipt, command: Command, { graph, surroundings, reusable }: Built): Origin | UnfitKind {
    if (!reusable) return 'build-option';
    const [output = ''] = edge.outputs;
    const source = edge.kind === 'compile' ? edge.inputs.slice(0, 1) : [];
    // MSVC does not list the source itself.
    const reported = receipt.dependencies && [...new Set([...source, ...receipt.dependencies])];
    const texts = new Set(source.length > 0 ? (reported ?? source).filter((path) => !makerOf(path, graph)) : []);

    const flaws = [
      edge.kind === 'compile' ? whyUnfit(command, receipt, surroundings.compilers) : undefined,
      ...[...texts].map((file) => (this.known(file) ? undefined : this.traitsOf(file).unfit)),
      command.unresolved ? ('unlisted-input' as const) : undefined,
      substitutes(edge.command) ? ('shell' as const) : undefined,
    ];
    if (flaws.includes('secret') || this.setup.secrets.finds(command.text)) return 'secret';
    const flaw = flaws.find(Boolean);
    if (flaw) return flaw;

    const paths = [...new Set([...(reported ?? []), ...edge.inputs, ...command.files])];
    const sources = paths.map((path) => {
      if (makerOf(path, graph)) return { path, hash: '' };
      return texts.has(path) ? this.asText(path) : this.asFile(path);
    });
    if (!sources.every((item) => item !== undefined)) return 'no-dependencies';

    const finished = this.statOf(output)?.mtimeMs ?? 0;
    const started = receipt.seconds === undefined ? this.buildStart : finished - receipt.seconds * 1000;
    const changedSince = (path: string): boolean => {
      const { ctimeMs = Infinity, mtimeMs = Infinity } = this.statOf(path) ?? {};
      // A generated file is written just ahead of its compile, closer than `started` can tell. Any other was edited.
      const generated = graph.producers.has(path) || below(this.setup.binaryDir, path) !== undefined;
      return ctimeMs > finished || (!generated && Math.min(ctimeMs, mtimeMs) > Math.max(started, this.buildStart));
    };
    if (sources.some(({ path, hash }) => hash !== '' && changedSince(path))) return 'altered';

    const dates = output.endsWith('.pch')
      ? reported?.map((path) => Math.floor(this.statOf(path)?.mtimeMs ?? 0))
      : undefined;
    return {
      signature: command.signature,
      sources,
      reported: reported?.length,
      dates,
      seconds: receipt.seconds,
      token: receipt.token,
    };
  }

  private known(path: string): Source | undefined {
    const source = this.earlier.get(path);
    return source && this.isUnchanged(source) ? source : undefined;
  }
}
