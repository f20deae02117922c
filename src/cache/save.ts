import { because } from './choose-start.js';
import { withoutSecrets } from './configure/record.js';
import { EntryWriter } from './entry/writer.js';
import type { CacheUse, SaveReason } from './model.js';
import { packEntry, type Finished } from './pack.js';
import { collectProducts } from './products/collect.js';
import type { Store } from './stores/store.js';

/** An entry that is ready to send, or why there is none. */
export type Staged = Partial<Pick<CacheUse, 'unfit' | 'withheld'>> & ({ file: string } | { refusal: SaveReason });

/** `alike`: the run started from an entry of the same configuration, so a new one must have something new. */
export async function stageEntry(run: Omit<Finished, 'collection'>, alike: boolean, store: Store): Promise<Staged> {
  const { setup, builds, restored, ccache } = run;
  const mustHaveNewObject = alike && !ccache?.counts().misses;
  const nothingNew = { kind: 'nothing-compiled' } as const;
  if (mustHaveNewObject && builds.objects().compiled.length === 0) return { refusal: nothingNew };

  const collection = collectProducts(setup, builds, restored);
  const unfit = [...collection.unfit].flatMap(([kind, objects]) => because(kind, objects));
  const hasNewObject = collection.drafts.some(({ fresh, edge }) => fresh && edge.kind === 'compile');
  if (mustHaveNewObject && !hasNewObject) return { unfit, refusal: nothingNew };

  const writer = new EntryWriter(store.stage(), setup.secrets);
  try {
    const manifest = await packEntry({ ...run, collection }, writer);
    // A masked name matches nothing, which costs a later run some reuse and no more.
    const written = writer.finish(manifest) || writer.finish(withoutSecrets(manifest, setup));
    const { withheld } = manifest;
    return written ? { unfit, withheld, file: writer.file } : { unfit, withheld, refusal: { kind: 'secret' } };
  } finally {
    writer.close();
  }
}
