import { realPathOf, statOf } from '../files/listing.js';
import { memoised } from '../files/maps.js';
import { makerOf, type BuildGraph, type Edge } from '../generators/model.js';
import type { Restored } from '../restore.js';
import type { Setup } from '../setup.js';
import { commandReader, type Surroundings } from './command.js';
import { sourcesOf, type Product, type Source } from './model.js';
import { findNamesakes, shadowTest, spellingsOf } from './namesakes.js';
import { ANY_HEADER } from './source-traits.js';

export type Candidates = ReadonlyMap<Edge, Product>;

export interface Judge {
  setup: Setup;
  restored: Restored;
  graph: BuildGraph;
  surroundings: Surroundings;
  wholeTree: boolean;
}

/** Those of `candidates` that the build would make just as they are, to judge by the files as they are now. */
export function stillValid(candidates: Candidates, judge: Judge, moment: 'before' | 'after'): Set<Edge> {
  const { setup, restored, graph, surroundings, wholeTree } = judge;
  const { items, sources: all, namesakes, links } = restored.manifest.products;
  const abandoned = links.filter(([link, real]) => realPathOf(link) !== real).map(([, real]) => `${real}/`);
  const readCommand = commandReader(surroundings, graph);
  const unchanged = memoised(
    ({ path, hash, probes }: Source) =>
      !abandoned.some((real) => `${path}/`.startsWith(real)) &&
      (hash === '' ? makerOf(path, graph) !== undefined : setup.hashes.of(path) === hash) &&
      (wholeTree || !probes?.includes(ANY_HEADER)),
  );

  const saved = new Map(items.map((product) => [`${setup.binaryDir}/${product.output}`, product]));
  // GCC reports neither the links that led to a system header, nor the headers that a precompiled one holds.
  const spellings = memoised((source: Source) => spellingsOf(source, links));
  const headersOf = (product: Product): Source[] =>
    sourcesOf(product, all).flatMap((source) => {
      const precompiled = source.path.endsWith('.gch') ? saved.get(source.path) : undefined;
      if (precompiled && precompiled !== product) return headersOf(precompiled);
      return source.probes ? spellings(source) : [];
    });

  const alike = [...candidates].flatMap(([edge, product]) => {
    const sources = sourcesOf(product, all);
    if (!sources.every(unchanged)) return [];
    const { signature, includeFolders } = readCommand(edge);
    const headers = edge.kind === 'compile' ? headersOf(product) : [];
    return signature === product.signature ? { edge, headers, includeFolders } : [];
  });

  const headers = new Set<Source>();
  for (const item of alike) for (const header of item.headers) headers.add(header);
  const known = new Set([...namesakes.early, ...namesakes.late]);
  const { files: found } = findNamesakes(headers, new Set(alike.flatMap(({ includeFolders }) => includeFolders)));
  // A changed project may now make a file before a compile that it used to make after it.
  const reordered = wholeTree ? [] : namesakes.late;
  const appeared = [
    ...found.filter((file) => !known.has(file) && !makerOf(file, graph)),
    ...restored.added,
    ...reordered,
  ];
  const expected = moment === 'before' ? namesakes.early : [...known];
  const shadowed = shadowTest(appeared, [...expected.filter((file) => !statOf(file)), ...restored.removed]);
  return new Set(alike.filter((item) => !shadowed(item.headers, item.includeFolders)).map(({ edge }) => edge));
}
