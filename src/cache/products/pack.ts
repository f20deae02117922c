import type { ToolDiagnostic } from '../../diagnostics/model.js';
import { faultOf } from '../../diagnostics/rank.js';
import type { EntryWriter } from '../entry/writer.js';
import { statOf } from '../files/listing.js';
import { memoised } from '../files/maps.js';
import type { Draft } from './collect.js';
import type { Products, Source } from './model.js';
import { findNamesakes, linksTo, spellingsOf } from './namesakes.js';

/** A list in which each item stands once, and is referred to by its index. */
class Table<T> {
  readonly items: T[] = [];

  private readonly indexes = new Map<string, number>();

  constructor(private readonly keyOf: (item: T) => string) {}

  readonly indexOf = (item: T): number => {
    const key = this.keyOf(item);
    const index = this.indexes.get(key) ?? this.items.length;
    // A file may be one product's header and merely named by another, so the fuller account stays.
    this.items[index] = index < this.items.length ? Object.assign({}, item, this.items[index]) : item;
    this.indexes.set(key, index);
    return index;
  };
}

/** Writes the drafts' files, and gives the manifest's account of them. */
export function packProducts(drafts: readonly Draft[], writer: EntryWriter, buildStart: number): Products {
  const sources = new Table<Source>(({ path }) => path);
  const warnings = new Table<ToolDiagnostic>(faultOf);
  const indexOfSource = memoised(sources.indexOf);
  const items = drafts.flatMap((draft) => {
    const { output, signature, reported, dates, seconds, token } = draft;
    const files = writer.add(draft.files());
    if (!files) return [];
    const indexes = { sources: draft.sources.map(indexOfSource), warnings: draft.warnings.map(warnings.indexOf) };
    return { output, signature, reported, dates, seconds, token, files, ...indexes };
  });

  const compiles = drafts.filter(({ edge }) => edge.kind === 'compile');
  const outputs = new Set(compiles.flatMap(({ edge }) => edge.outputs));
  const headers = sources.items.filter(({ probes }) => probes);
  const folders = new Set(compiles.flatMap(({ includeFolders }) => includeFolders));
  const direct = findNamesakes(headers, folders);
  const links = linksTo(headers, direct.links);
  const { files } =
    links.length > 0
      ? findNamesakes(
          headers.flatMap((header) => spellingsOf(header, links)),
          folders,
        )
      : direct;
  const found = files.filter((file) => !outputs.has(file));
  const late = new Set(found.filter((file) => (statOf(file)?.ctimeMs ?? 0) >= buildStart));
  return {
    items,
    sources: sources.items,
    warnings: warnings.items,
    namesakes: { early: found.filter((file) => !late.has(file)), late: [...late] },
    links,
  };
}
