// Entries on their way from the store into an archive, and back.
import type { Access } from './access.js';
import { Archive } from './archive/archive.js';
import { DamagedEntry, EntryReader, EntryWriter, UnknownFormat, type Manifest } from './archive/entry.js';
import { SecretSearch } from './archive/secrets.js';
import type { CacheErrors } from './errors.js';
import type { Keys } from './keys.js';
import type { EntryTransfer, SaveReason, StartReason } from './model.js';

/** What it takes to find and to save a run's entries. */
export interface Remote extends Access {
  keys: Keys;
  errors: CacheErrors;
}

export interface Restored<Kind extends string> {
  entries: Partial<Record<Kind, EntryReader>>;
  transfers: EntryTransfer[];
  /** Why an entry could not be restored, if one could not. */
  failure?: StartReason;
}

export interface Saving {
  save: SaveReason;
  saved: EntryTransfer[];
}

const secondsSince = (start: number): number => (performance.now() - start) / 1000;

/** An empty archive, which writes new results into a new entry if the run may save one. */
export function newArchive({ store, noSave, errors }: Remote, secrets: readonly string[]): Archive {
  const onError = (error: unknown): void =>
    void errors.note(error instanceof DamagedEntry ? 'restored' : 'saved', error);
  try {
    return new Archive(noSave ? undefined : new EntryWriter(store.stage(), new SecretSearch(secrets)), onError);
  } catch (error) {
    onError(error);
    return new Archive(undefined, onError);
  }
}

/** Fetches an entry of each kind at the same time, and adds them to the archive in their order. It never rejects. */
export async function restore<Kind extends string>(
  kinds: readonly Kind[],
  archive: Archive,
  { store, keys, errors }: Remote,
): Promise<Restored<Kind>> {
  const start = performance.now();
  const restored: Restored<Kind> = { entries: {}, transfers: [] };
  const fetchOne = async (kind: Kind): Promise<EntryTransfer[]> => {
    try {
      const found = await store.restore(kind, keys.prefixes(kind));
      if (!found) return [];
      restored.entries[kind] = new EntryReader(found.file);
      return [{ key: found.key, bytes: found.bytes, seconds: secondsSince(start) }];
    } catch (error) {
      const failure =
        error instanceof DamagedEntry ? 'damaged' : error instanceof UnknownFormat ? 'format' : 'unavailable';
      restored.failure ??= { kind: failure, subject: errors.note('restored', error) };
      return [];
    }
  };
  restored.transfers = (await Promise.all(kinds.map(fetchOne))).flat();
  for (const kind of kinds) if (restored.entries[kind]) archive.addEntry(restored.entries[kind]);
  return restored;
}

/** Completes the archive's new entry, and sends it. */
export async function save(
  kind: string,
  archive: Archive,
  notes: Omit<Manifest, 'results' | 'savedAt'>,
  { store, keys }: Remote,
): Promise<Saving> {
  const start = performance.now();
  const key = keys.key(kind);
  const result = await store.save(kind, key, archive.finish({ ...notes, savedAt: Date.now() }));
  if (typeof result === 'string') return { save: { kind: result === 'denied' ? 'read-only' : 'refused' }, saved: [] };
  return { save: { kind: 'saved' }, saved: [{ key, bytes: result.bytes, seconds: secondsSince(start) }] };
}
