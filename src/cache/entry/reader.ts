import { createHash } from 'node:crypto';
import {
  closeSync,
  fstatSync,
  futimesSync,
  lstatSync,
  mkdirSync,
  openSync,
  readSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { ifPresent, realPathOf } from '../files/listing.js';
import { below, folderOf, staysInside } from '../files/paths.js';
import { BadEntry, CHECKSUM, FORMAT, MAGIC, TRAILER, type StoredFile } from './format.js';
import type { Incoming } from './writer.js';

const CHUNK = 1 << 20;

function exists(path: string): boolean {
  return ifPresent(() => lstatSync(path, { throwIfNoEntry: false })) !== undefined;
}

/** Makes the folders that lead to a file, unless a link on the way leads out of `base`. */
function folderMaker(base: string): (folder: string) => void {
  mkdirSync(base, { recursive: true });
  const realBase = realPathOf(base);
  const ready = new Set([base]);
  const make = (folder: string): void => {
    if (ready.has(folder)) return;
    make(folderOf(folder));
    if (!exists(folder)) mkdirSync(folder);
    else if (below(realBase, realPathOf(folder)) === undefined)
      throw new BadEntry('damaged', 'a link leads out of the build folder');
    ready.add(folder);
  };
  return make;
}

/** An entry whose checksum holds. What its manifest says is still input, and is checked where it is used. */
export class EntryReader {
  readonly size: number;
  readonly manifest: unknown;

  private readonly buffer = Buffer.allocUnsafe(CHUNK);

  private constructor(private readonly descriptor: number) {
    this.size = fstatSync(descriptor).size;
    const end = this.size - TRAILER.size;
    if (end < 0) throw new BadEntry('damaged', 'it is cut off');
    const trailer = this.read([end, TRAILER.size]);
    if (!trailer.subarray(TRAILER.magic).equals(MAGIC)) throw new BadEntry('damaged', 'it is cut off, or is no entry');
    const format = trailer.readUInt32LE(TRAILER.format);
    if (format !== FORMAT) throw new BadEntry('format', String(format));

    const checksum = createHash(CHECKSUM);
    for (const chunk of this.chunks([0, end])) checksum.update(chunk);
    if (!checksum.digest().equals(trailer.subarray(TRAILER.checksum, TRAILER.format))) {
      throw new BadEntry('damaged', 'its checksum is wrong');
    }
    const length = Number(trailer.readBigUInt64LE(TRAILER.length));
    this.manifest = JSON.parse(this.read([end - length, length]).toString());
  }

  static open(file: string): EntryReader {
    const descriptor = openSync(file, 'r');
    try {
      return new EntryReader(descriptor);
    } catch (error) {
      closeSync(descriptor);
      throw error;
    }
  }

  read(bytes: StoredFile['bytes']): Buffer {
    return Buffer.concat(Array.from(this.chunks(bytes), (chunk) => Buffer.from(chunk)));
  }

  /** The file, to go into another entry as it is. */
  carry({ bytes, ...file }: StoredFile): Incoming {
    return bytes ? { ...file, chunks: () => this.chunks(bytes) } : file;
  }

  /** Writes files below `base`, with `date` or else their own. It never replaces what is there. */
  extract(files: readonly StoredFile[], base: string, date?: Date): void {
    if (files.length === 0) return;
    const makeFolder = folderMaker(base);
    for (const file of files) {
      if (!staysInside(file.path)) throw new BadEntry('damaged', 'a path leads out of the build folder');
      const path = `${base}/${file.path}`;
      makeFolder(folderOf(path));
      if (exists(path)) continue;
      if (file.link !== undefined) symlinkSync(file.link, path);
      else if (file.bytes) this.writeFile(file, path, date ?? new Date(file.date));
      else makeFolder(path);
    }
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private writeFile({ bytes, mode }: StoredFile, path: string, date: Date): void {
    const descriptor = openSync(path, 'wx', mode & 0o777);
    try {
      for (const chunk of this.chunks(bytes)) writeFileSync(descriptor, chunk);
      futimesSync(descriptor, date, date);
    } catch (error) {
      // Half an object, newer than its source, would pass for a whole one.
      rmSync(path, { force: true });
      throw error;
    } finally {
      closeSync(descriptor);
    }
  }

  private *chunks([offset, size]: StoredFile['bytes'] = [0, 0]): Generator<Buffer> {
    for (let done = 0; done < size;) {
      const count =
        offset < 0 ? 0 : readSync(this.descriptor, this.buffer, 0, Math.min(CHUNK, size - done), offset + done);
      if (count === 0) throw new BadEntry('damaged', 'a file lies outside it');
      yield this.buffer.subarray(0, count);
      done += count;
    }
  }
}
