// An entry is one file: the results' bytes, the manifest as JSON, and a trailer. docs/cache-format.md describes it.
import { closeSync, fstatSync, ftruncateSync, openSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import type { KnownHashes } from '../fingerprint/files.js';
import { chunksAt, hashOf, hexOf, newHash } from '../fingerprint/hash.js';
import { Refusal } from '../fingerprint/miss.js';
import type { SecretSearch } from './secrets.js';

export const FORMAT = 2;
const MAGIC = Buffer.from('cmake-presets\0\0\0');
const TRAILER = { size: 48, length: 0, checksum: 8, format: 28, magic: 32 } as const;

export type ResultKind = 'object' | 'check' | 'download' | 'package';
type Extent = [offset: number, size: number, hash: string];

/** What one compile, check or download left. Each is judged alone, so any entries can be used together. */
export interface Result {
  kind: ResultKind;
  /** What it is a result of, such as an object's path. Several versions may have the same. */
  id: string;
  key: string;
  /** How long it took to make. */
  seconds: number;
  files: Record<string, Extent>;
}

export interface Manifest {
  /** In milliseconds. It also tells one base from another. */
  savedAt: number;
  /** Of a layer: the `savedAt` of its base, and the bytes of all layers on that base so far. */
  base?: number;
  layerBytes?: number;
  /** For how many saved runs in a row each of these headers has changed. */
  changeStreaks: Record<string, number>;
  knownHashes: KnownHashes;
  results: Result[];
}

export class DamagedEntry extends Error {}
export class UnknownFormat extends Error {}

export function sizeOf({ files }: Result): number {
  return Object.values(files).reduce((sum, [, size]) => sum + size, 0);
}

function bytesAt(descriptor: number, offset: number, size: number): Buffer {
  return Buffer.concat(Array.from(chunksAt(descriptor, offset, size), (chunk) => Buffer.from(chunk)));
}

function isResult(value: Partial<Result> | null): boolean {
  const isCount = (number: unknown): boolean => Number.isSafeInteger(number) && Number(number) >= 0;
  const isExtent = (extent: unknown): boolean => Array.isArray(extent) && extent.slice(0, 2).every(isCount);
  const { id, seconds, files } = value ?? {};
  return (
    typeof id === 'string' &&
    typeof seconds === 'number' &&
    Boolean(files) &&
    Object.values(files ?? {}).every(isExtent)
  );
}

function readManifest(descriptor: number): Manifest {
  const end = fstatSync(descriptor).size - TRAILER.size;
  const trailer = bytesAt(descriptor, Math.max(end, 0), TRAILER.size);
  if (!trailer.subarray(TRAILER.magic).equals(MAGIC)) throw new DamagedEntry('it is cut off, or is no entry');
  const format = trailer.readUInt32LE(TRAILER.format);
  if (format !== FORMAT) throw new UnknownFormat(`it has the unknown format ${format}`);
  const length = Math.min(Number(trailer.readBigUInt64LE(TRAILER.length)), end);
  const json = bytesAt(descriptor, end - length, length);
  if (!trailer.toString('hex', TRAILER.checksum).startsWith(hashOf([json])))
    throw new DamagedEntry("its manifest's checksum is wrong");
  const manifest = JSON.parse(json.toString()) as Partial<Manifest>;
  const { savedAt, results, changeStreaks, knownHashes } = manifest;
  if (typeof savedAt !== 'number' || !Array.isArray(results) || !results.every(isResult))
    throw new DamagedEntry('its manifest has the wrong shape');
  return { ...manifest, savedAt, results, changeStreaks: { ...changeStreaks }, knownHashes: { ...knownHashes } };
}

/** A restored entry. Its results stay on disk, and each file's hash is verified as it is read. */
export class EntryReader {
  readonly manifest: Manifest;

  private readonly descriptor: number;

  constructor(file: string) {
    this.descriptor = openSync(file, 'r');
    try {
      this.manifest = readManifest(this.descriptor);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Throws `DamagedEntry` after the last chunk. */
  *chunks({ id, files }: Result, name: string): Generator<Buffer> {
    const [offset, size, expected] = files[name] ?? [0, 0, ''];
    const hash = newHash();
    for (const chunk of chunksAt(this.descriptor, offset, size)) {
      hash.update(chunk);
      yield chunk;
    }
    if (hexOf(hash) !== expected) throw new DamagedEntry(`the stored result for ${id} is damaged`);
  }

  close(): void {
    closeSync(this.descriptor);
  }
}

/** Writes a whole file or none: half an object, newer than its source, would pass for a whole one. */
export function writeChunks(file: string, chunks: Iterable<Buffer>): void {
  const descriptor = openSync(file, 'w');
  let isWhole = false;
  try {
    for (const chunk of chunks) writeFileSync(descriptor, chunk);
    isWhole = true;
  } finally {
    closeSync(descriptor);
    if (!isWhole) rmSync(file, { force: true });
  }
}

export type Contents = Record<string, Iterable<Buffer>>;

/** The entry that this run may save. New results go straight into it. */
export class EntryWriter {
  readonly results: Result[] = [];
  size = 0;

  private descriptor: number | undefined;

  constructor(
    readonly file: string,
    private readonly secrets: SecretSearch,
  ) {}

  /** Adds all of the files or, if it throws, none. A secret is a `Refusal`. */
  add({ kind, id, key, seconds }: Omit<Result, 'files'>, contents: Contents): void {
    const start = this.size;
    try {
      if (this.secrets.finds([id, ...Object.keys(contents)].join('\0'))) throw new Refusal('secret');
      const files = Object.fromEntries(Object.entries(contents).map(([name, chunks]) => [name, this.append(chunks)]));
      this.results.push({ kind, id, key, seconds: Math.round(seconds * 1000) / 1000, files });
    } catch (error) {
      this.size = start;
      if (this.descriptor !== undefined) ftruncateSync(this.descriptor, start);
      throw error;
    }
  }

  finish(notes: Omit<Manifest, 'results'>): void {
    const isPublic = ([name]: [string, unknown]): boolean => !this.secrets.finds(name);
    const manifest: Manifest = {
      ...notes,
      changeStreaks: Object.fromEntries(Object.entries(notes.changeStreaks).filter(isPublic)),
      knownHashes: Object.fromEntries(Object.entries(notes.knownHashes).filter(isPublic)),
      results: this.results,
    };
    const json = Buffer.from(JSON.stringify(manifest));
    const trailer = Buffer.alloc(TRAILER.size);
    trailer.writeBigUInt64LE(BigInt(json.length), TRAILER.length);
    trailer.write(hashOf([json]), TRAILER.checksum, 'hex');
    trailer.writeUInt32LE(FORMAT, TRAILER.format);
    MAGIC.copy(trailer, TRAILER.magic);
    this.write(Buffer.concat([json, trailer]));
    this.close();
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private append(chunks: Iterable<Buffer>): Extent {
    const [offset, hash, holdsSecret] = [this.size, newHash(), this.secrets.acrossChunks()];
    for (const chunk of chunks) {
      if (holdsSecret(chunk)) throw new Refusal('secret');
      hash.update(chunk);
      this.write(chunk);
    }
    return [offset, this.size - offset, hexOf(hash)];
  }

  private write(bytes: Buffer): void {
    this.descriptor ??= openSync(this.file, 'w');
    for (let done = 0; done < bytes.length;)
      done += writeSync(this.descriptor, bytes, done, bytes.length - done, this.size + done);
    this.size += bytes.length;
  }
}
