import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync, type Stats } from 'node:fs';
import { ifPresent, statOf } from './listing.js';

/** 96 bits of SHA-256: ample against accidents, and short enough for a manifest of many files. */
function shorten(hash: ReturnType<typeof createHash>): string {
  return hash.digest('hex').slice(0, 24);
}

export function digest(...values: unknown[]): string {
  return shorten(createHash('sha256').update(JSON.stringify(values)));
}

let chunk: Buffer | undefined;

/** Each chunk is valid only until the next is asked for. */
export function* chunksOf(file: string): Generator<Buffer> {
  chunk ??= Buffer.allocUnsafe(1 << 20);
  const descriptor = openSync(file, 'r');
  try {
    for (let size; (size = readSync(descriptor, chunk, 0, chunk.length, null)) > 0;) yield chunk.subarray(0, size);
  } finally {
    closeSync(descriptor);
  }
}

export function hashFile(file: string): string | undefined {
  return ifPresent(() => {
    const hash = createHash('sha256');
    for (const part of chunksOf(file)) hash.update(part);
    return shorten(hash);
  });
}

/** A file's hash, with what `stat` said when it was taken. */
export type KnownHash = [file: string, stamp: string, hash: string];

/** Unlike the date, the change time cannot be set, so an equal stamp means equal bytes. */
function stampOf({ size, mtimeMs, ctimeMs, ino }: Stats): string {
  return `${size}:${mtimeMs}:${ctimeMs}:${ino}`;
}

/** A write within one tick of the file system's clock leaves the stamp as it was. */
const COARSEST_TICK_MS = 2000;

/** The present hashes of files, reading each only while its stamp is new. */
export class Hashes {
  private readonly known = new Map<string, { stamp: string; hash: string; lasting: boolean }>();

  learn(hashes: readonly KnownHash[]): void {
    for (const [file, stamp, hash] of hashes) {
      if (!this.known.has(file)) this.known.set(file, { stamp, hash, lasting: false });
    }
  }

  /** Undefined for anything but a readable file. */
  of(file: string): string | undefined {
    const stats = statOf(file);
    if (!stats?.isFile()) return undefined;
    const stamp = stampOf(stats);
    const known = this.known.get(file);
    const hash = known?.stamp === stamp ? known.hash : hashFile(file);
    if (hash) this.known.set(file, { stamp, hash, lasting: Date.now() - stats.ctimeMs > COARSEST_TICK_MS });
    return hash;
  }

  /** What this run used and a later one may trust. */
  lasting(wanted: (file: string) => boolean): KnownHash[] {
    const kept = [...this.known].filter(([file, { lasting }]) => lasting && wanted(file));
    return kept.map(([file, { stamp, hash }]) => [file, stamp, hash]);
  }
}

/** Names and hashes, as JSON can hold them whatever the names are. */
export type Pairs = [name: string, hash: string][];

export interface Differences {
  added: string[];
  removed: string[];
  edited: string[];
}

export function differences(before: Pairs, now: Pairs): Differences {
  const left = new Map(before);
  const found: Differences = { added: [], removed: [], edited: [] };
  for (const [name, hash] of now) {
    const old = left.get(name);
    if (old === undefined) found.added.push(name);
    else if (old !== hash) found.edited.push(name);
    left.delete(name);
  }
  return { ...found, removed: [...left.keys()] };
}

export function changedNames(before: Pairs, now: Pairs): string[] {
  const { added, removed, edited } = differences(before, now);
  return [...edited, ...added, ...removed];
}
