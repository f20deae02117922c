import { statOf } from '../files/listing.js';
import { memoised } from '../files/maps.js';
import { below, folderOf } from '../files/paths.js';
import { makerOf, type Edge } from '../generators/model.js';
import { InputDates } from './dates.js';
import { sourcesOf, type Product, type Source } from './model.js';
import { stillValid, type Candidates, type Judge } from './validity.js';

/** The products that were put in the tree, by path, each with the date that it got. */
export class Placed {
  private readonly products = new Map<string, { product: Product; date?: number }>();

  add(file: string, product: Product): void {
    this.products.set(file, { product, date: statOf(file)?.mtimeMs });
  }

  has(file: string): boolean {
    return this.products.has(file);
  }

  forget({ outputs: [file = ''] }: Edge): void {
    this.products.delete(file);
  }

  /** The edge's product, unless the build has made it again since. */
  kept({ outputs: [file = ''] }: Pick<Edge, 'outputs'>): Product | undefined {
    const placed = this.products.get(file);
    return placed && statOf(file)?.mtimeMs === placed.date ? placed.product : undefined;
  }
}

/**
 * Brings an entry's products into the tree for one build step. Each gets the present as its date, which makes it
 * newer than all that it was made from: no source's date needs repair.
 */
export class Reuse {
  readonly candidates: Candidates;

  private readonly dates: InputDates;

  constructor(
    private readonly judge: Judge,
    private readonly placed: Placed,
  ) {
    const { setup, restored, graph, wholeTree } = judge;
    const { items, sources } = restored.manifest.products;
    const saved = new Map(items.map((product) => [`${setup.binaryDir}/${product.output}`, product]));
    // A cheap first look, to spare early runs. A file that is missing may yet be generated.
    const edited = memoised(
      ({ path, hash }: Source) =>
        below(setup.binaryDir, path) === undefined && (setup.hashes.of(path) ?? hash) !== hash,
    );
    this.candidates = new Map(
      graph.edges.flatMap((edge): [Edge, Product][] => {
        const [output = ''] = edge.outputs;
        const product = edge.kind === 'compile' || (edge.kind === 'link' && wholeTree) ? saved.get(output) : undefined;
        return product && !statOf(output) && !sourcesOf(product, sources).some(edited) ? [[edge, product]] : [];
      }),
    );
    this.dates = new InputDates(setup.root, setup.binaryDir);
  }

  of(kind: Edge['kind']): Edge[] {
    return [...this.candidates.keys()].filter((edge) => edge.kind === kind);
  }

  /** Places those of `edges` that are valid. They must come after what they are made from. */
  async location(edges: readonly Edge[]): Promise<void> {
    const { setup, restored, graph } = this.judge;
    const chosen = this.among(edges, () => true);
    const valid = stillValid(chosen, this.judge, 'before');
    const date = new Date(Date.now() + 1);
    const adopted = [...chosen].flatMap(([edge, product]) => {
      const paths = sourcesOf(product, restored.manifest.products.sources).map(({ path }) => path);
      const [output = ''] = edge.outputs;
      const complete = valid.has(edge) && paths.every((path) => !makerOf(path, graph) || this.placed.has(path));
      const beside = product.files.every(
        ({ path, link }) => link === undefined && folderOf(`${setup.binaryDir}/${path}`) === folderOf(output),
      );
      if (!complete || !beside || !this.dates.restore(paths, product.dates ?? [])) return [];
      restored.entry.extract(product.files, setup.binaryDir, date);
      this.placed.add(output, product);
      const dependencies = product.reported === undefined ? undefined : paths.slice(0, product.reported);
      return { edge, receipt: { dependencies, seconds: product.seconds, token: product.token, altered: false } };
    });
    graph.adopt(adopted);
    await this.dates.refreshGit(setup.host.env);
  }

  /** A product that the build has kept, though it changed what the product was made from. */
  spoiled(): Product | undefined {
    const kept = this.among(this.candidates.keys(), (edge) => this.placed.kept(edge) !== undefined);
    const valid = stillValid(kept, this.judge, 'after');
    return [...kept].find(([edge]) => !valid.has(edge))?.[1];
  }

  private among(edges: Iterable<Edge>, wanted: (edge: Edge) => boolean): Candidates {
    const chosen = new Set(edges);
    return new Map([...this.candidates].filter(([edge]) => chosen.has(edge) && wanted(edge)));
  }
}
