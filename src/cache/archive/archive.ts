import { statfsSync } from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { messageOf } from '../../base/diagnostic.js';
import { Refusal } from '../fingerprint/miss.js';
import {
  DamagedEntry,
  writeChunks,
  type Contents,
  type EntryReader,
  type EntryWriter,
  type Manifest,
  type Result,
  type ResultKind,
} from './entry.js';

/** The cache must not take the last of the disk from the build. */
const MIN_FREE_BYTES = 256 << 20;
const MAX_BUSY_MS = 50;

/** A result in a restored entry. Its methods throw `DamagedEntry`. */
export class StoredResult {
  constructor(
    readonly result: Result,
    readonly entry: EntryReader,
  ) {}

  get names(): string[] {
    return Object.keys(this.result.files);
  }

  /** Empty if it has no such file. */
  read(name: string): Buffer {
    if (!(name in this.result.files)) return Buffer.alloc(0);
    return Buffer.concat(Array.from(this.entry.chunks(this.result, name), (chunk) => Buffer.from(chunk)));
  }

  /** A name from a manifest is input: the caller chooses `file`, and makes sure that it is a safe place. */
  extract(name: string, file: string): void {
    writeChunks(file, this.entry.chunks(this.result, name));
  }
}

const nameOf = ({ kind, id }: Pick<Result, 'kind' | 'id'>): string => `${kind} ${id}`;

/** The results that were restored, which of them this run has used, and the results that it has made. */
export class Archive {
  readonly entries: EntryReader[] = [];
  readonly used = new Set<StoredResult>();
  readonly damaged = new Set<EntryReader>();

  /** Why a new result could not be written, if one could not. */
  lastError: string | undefined;

  private readonly stored = new Map<string, StoredResult[]>();

  /** Without a `writer`, nothing is kept. `onError` hears of damage and of a full disk. */
  constructor(
    private readonly writer: EntryWriter | undefined,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Results of an entry that was added earlier are tried first. */
  addEntry(entry: EntryReader): void {
    this.entries.push(entry);
    for (const result of entry.manifest.results) {
      const versions = this.stored.get(nameOf(result)) ?? [];
      versions.push(new StoredResult(result, entry));
      this.stored.set(nameOf(result), versions);
    }
  }

  versionsOf(kind: ResultKind, id: string): readonly StoredResult[] {
    return this.stored.get(nameOf({ kind, id })) ?? [];
  }

  all(): StoredResult[] {
    return [...this.stored.values()].flat();
  }

  /** What `read` gives, or undefined if the result turns out to be damaged. */
  tryReading<T>(stored: StoredResult, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof DamagedEntry)) throw error;
      this.damaged.add(stored.entry);
      this.used.delete(stored);
      this.onError(error);
      return undefined;
    }
  }

  get isWritable(): boolean {
    return this.writer !== undefined;
  }

  get newResults(): readonly Result[] {
    return this.writer?.results ?? [];
  }

  /** Keeps a new result. Throws a `Refusal` if it holds a secret. */
  add(result: Omit<Result, 'files'>, contents: Contents): void {
    if (!this.writer) return;
    try {
      const { bavail, bsize, blocks } = statfsSync(path.dirname(this.writer.file));
      if (blocks > 0 && bavail * bsize < MIN_FREE_BYTES) throw new Error('the disk is nearly full');
      this.writer.add(result, contents);
    } catch (error) {
      if (error instanceof Refusal) throw error;
      this.lastError = messageOf(error);
      this.onError(error);
    }
  }

  /** The results that are still worth keeping. A build that failed may have been short of any of the others. */
  wanted(buildPassed: boolean): StoredResult[] {
    const used = [...this.used];
    if (buildPassed) return used;
    const reached = new Set([...used.map(({ result }) => result), ...this.newResults].map(nameOf));
    const unreached = [...this.stored].filter(([name]) => !reached.has(name));
    return [
      ...used,
      ...unreached.flatMap(([, versions]) => versions.filter(({ entry }) => entry === versions.at(-1)?.entry)),
    ];
  }

  /** Copies restored results into the new entry. The tests' output keeps flowing meanwhile. */
  async carry(results: readonly StoredResult[]): Promise<void> {
    let busySince = performance.now();
    for (const stored of results) {
      const { result, entry } = stored;
      const contents = Object.fromEntries(stored.names.map((name) => [name, entry.chunks(result, name)]));
      try {
        this.tryReading(stored, () => this.writer?.add(result, contents));
      } catch (error) {
        // It holds a value that has become a secret since it was made.
        if (!(error instanceof Refusal)) throw error;
      }
      if (performance.now() - busySince < MAX_BUSY_MS) continue;
      await setImmediate();
      busySince = performance.now();
    }
  }

  /** Completes the new entry, and gives its file. */
  finish(notes: Omit<Manifest, 'results'>): string {
    if (!this.writer) throw new Error('the cache is read-only');
    this.writer.finish(notes);
    return this.writer.file;
  }

  close(): void {
    this.writer?.close();
    for (const entry of this.entries.splice(0)) entry.close();
    this.stored.clear();
  }
}
