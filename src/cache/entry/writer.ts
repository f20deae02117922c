import { createHash } from 'node:crypto';
import { closeSync, ftruncateSync, lstatSync, openSync, readlinkSync, writeSync } from 'node:fs';
import { chunksOf } from '../files/hashes.js';
import { CHECKSUM, FORMAT, MAGIC, TRAILER, type StoredFile } from './format.js';
import type { SecretSearch } from './secret-search.js';

/** A file on its way into an entry. */
export type Incoming = Omit<StoredFile, 'bytes'> & { chunks?: () => Iterable<Buffer> };

export function fromDisk(folder: string, path: string): Incoming {
  const file = `${folder}/${path}`;
  const stats = lstatSync(file);
  const common = { path, mode: stats.mode & 0o777, date: Math.floor(stats.mtimeMs) };
  if (stats.isSymbolicLink()) return { ...common, link: readlinkSync(file) };
  return stats.isFile() ? { ...common, chunks: () => chunksOf(file) } : common;
}

export class EntryWriter {
  /** How many groups of files were left out for holding a secret. */
  withheld = 0;
  size = 0;

  private readonly descriptor: number;
  private checksum = createHash(CHECKSUM);

  constructor(
    readonly file: string,
    private readonly secrets: SecretSearch,
  ) {
    this.descriptor = openSync(file, 'w');
  }

  /** Stores all of the files or, where one holds a secret, none. */
  add(files: readonly Incoming[]): StoredFile[] | undefined {
    const before = { size: this.size, checksum: this.checksum.copy() };
    const stored: StoredFile[] = [];
    for (const { chunks, ...file } of files) {
      const offset = this.size;
      if (this.secrets.finds(`${file.path}\0${file.link ?? ''}`) || !this.copy(chunks?.() ?? [])) {
        Object.assign(this, before);
        this.withheld++;
        return undefined;
      }
      stored.push(chunks ? { ...file, bytes: [offset, this.size - offset] } : file);
    }
    return stored;
  }

  /** False where the manifest itself holds a secret: then there is no entry. */
  finish(manifest: object): boolean {
    const json = Buffer.from(JSON.stringify(manifest));
    if (!this.copy([json])) return false;
    const trailer = Buffer.alloc(TRAILER.size);
    trailer.writeBigUInt64LE(BigInt(json.length), TRAILER.length);
    this.checksum.digest().copy(trailer, TRAILER.checksum);
    trailer.writeUInt32LE(FORMAT, TRAILER.format);
    MAGIC.copy(trailer, TRAILER.magic);
    this.write(trailer);
    ftruncateSync(this.descriptor, this.size);
    return true;
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private copy(chunks: Iterable<Buffer>): boolean {
    const holdsSecret = this.secrets.acrossChunks();
    for (const chunk of chunks) {
      if (holdsSecret(chunk)) return false;
      this.checksum.update(chunk);
      this.write(chunk);
    }
    return true;
  }

  private write(bytes: Buffer): void {
    for (let done = 0; done < bytes.length;)
      done += writeSync(this.descriptor, bytes, done, bytes.length - done, this.size + done);
    this.size += bytes.length;
  }
}
