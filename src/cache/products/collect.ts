import type { ToolDiagnostic } from '../../diagnostics/model.js';
import { withoutSecrets } from '../configure/record.js';
import { fromDisk, type Incoming } from '../entry/writer.js';
import { statOf } from '../files/listing.js';
import { append, memoised } from '../files/maps.js';
import { below } from '../files/paths.js';
import type { Edge } from '../generators/model.js';
import type { UnfitKind } from '../model.js';
import type { Restored } from '../restore.js';
import type { Setup } from '../setup.js';
import { commandReader } from './command.js';
import { linksWorthKeeping } from './links.js';
import { NO_PRODUCTS, sourcesOf, type Product } from './model.js';
import type { BuildPhase } from './phase.js';
import { sideFileFinder } from './side-files.js';
import { Voucher, type Origin } from './vouch.js';
import { warningsByObject } from './warnings.js';

interface Contents extends Origin {
  warnings: ToolDiagnostic[];
  files: () => Incoming[];
}

/** A product on its way into an entry. */
export interface Draft extends Contents {
  edge: Edge;
  /** From `binaryDir`. */
  output: string;
  /** Whether this run made it. */
  fresh: boolean;
  includeFolders: string[];
}

export interface Collection {
  drafts: Draft[];
  /** The objects that are left out, by the reason. */
  unfit: Map<UnfitKind, string[]>;
  /** Every file that the build declares or a compiler said it read. */
  inputs: Set<string>;
}

/** The tree's products that an entry can vouch for. One that no target has any more is not among them. */
export function collectProducts(setup: Setup, builds: BuildPhase, restored?: Restored): Collection {
  const { binaryDir } = setup;
  const earlier = restored?.manifest.products ?? NO_PRODUCTS;
  const voucher = new Voucher(setup, builds.startedAt, earlier.sources);
  const warnings = warningsByObject(withoutSecrets(builds.diagnostics, setup), builds.objects().compiled, binaryDir);
  const { drafts, unfit, inputs }: Collection = { drafts: [], unfit: new Map(), inputs: new Set() };
  const verdicts = new Map<string, boolean>();

  // From the old entry, not from the tree, where a later command may have changed it.
  const carry = (product: Product): Contents | UnfitKind => {
    const sources = sourcesOf(product, earlier.sources);
    if (!restored || !sources.every((source) => voucher.isUnchanged(source))) return 'altered';
    const files = (): Incoming[] => product.files.map((file) => restored.entry.carry(file));
    return { ...product, sources, files, warnings: product.warnings.flatMap((index) => earlier.warnings[index] ?? []) };
  };

  for (const built of builds.steps) {
    const { graph } = built;
    const receiptOf = memoised(graph.receipts());
    const readCommand = commandReader(built.surroundings, graph);
    const compiles = graph.edges.filter(({ kind }) => kind === 'compile');
    const sideFiles = sideFileFinder(compiles);
    const links = linksWorthKeeping(graph, (edge) => receiptOf(edge)?.seconds ?? 0, builds.diagnostics);
    for (const file of graph.declaredInputs) inputs.add(file);

    for (const edge of [...compiles, ...links]) {
      const [file = ''] = edge.outputs;
      const output = below(binaryDir, file);
      const receipt = output === undefined || verdicts.has(file) || !statOf(file) ? undefined : receiptOf(edge);
      if (output === undefined || !receipt) continue;
      for (const dependency of receipt.dependencies ?? []) inputs.add(dependency);

      const command = readCommand(edge);
      const fromTree = (): Contents | UnfitKind => {
        const origin = voucher.vouch(edge, receipt, command, built);
        const paths = edge.kind === 'compile' ? [file, ...sideFiles(file)] : edge.outputs;
        const files = (): Incoming[] => paths.map((path) => fromDisk(binaryDir, below(binaryDir, path) ?? ''));
        return typeof origin === 'string' ? origin : { ...origin, files, warnings: warnings.get(file) ?? [] };
      };
      const kept = builds.placed.kept(edge);
      const contents = kept ? carry(kept) : fromTree();
      const fit =
        typeof contents !== 'string' && contents.sources.every(({ path, hash }) => hash !== '' || verdicts.get(path));
      verdicts.set(file, fit);
      if (fit) drafts.push({ ...contents, edge, output, fresh: !kept, includeFolders: command.includeFolders });
      else if (typeof contents === 'string' && edge.kind === 'compile') append(unfit, contents, output);
    }
  }
  return { drafts, unfit, inputs };
}
