// One file: the stored files' bytes, the manifest as JSON, and a trailer of 48 bytes. The trailer holds the manifest's
// length (8 bytes), the SHA-1 of all before the trailer (20), the format (4) and a fixed text.
import { createHash } from 'node:crypto';
import { closeSync, fstatSync, openSync } from 'node:fs';
import { chunksAt } from '../../fingerprint/hash.js';
import { DamagedEntry } from '../entry.js';

const TRAILER = { size: 48, checksum: 8, format: 28 } as const;

type OldExtent = [offset: number, size: number];
export type Pairs = [name: string, value: string][];

export interface OldCompiler {
  language: string;
  path: string;
  args: string[];
  companions: string[];
}

/** An object. */
export interface Product {
  /** From `binaryDir`. */
  output: string;
  signature: string;
  /** Indexes of `sources`. The compiler has listed the first `reported` of them. */
  sources: number[];
  reported?: number;
  seconds?: number;
  warnings: number[];
  files: { path: string; bytes?: OldExtent }[];
}

/** The part that is still read. */
interface OldManifest {
  conditions: { compilers: Pairs };
  toolchain: { compilers: OldCompiler[] };
  products: {
    items: Product[];
    /** `probes` are the headers whose presence the file asks about. */
    sources: { path: string; hash: string; probes?: string[] }[];
    namesakes: { early: string[]; late: string[] };
    /** The links that lead to sources, with their real paths. */
    links: Pairs;
  };
}

export class Entry {
  readonly manifest: OldManifest;

  private readonly descriptor: number;

  constructor(file: string) {
    this.descriptor = openSync(file, 'r');
    try {
      const end = Math.max(0, fstatSync(this.descriptor).size - TRAILER.size);
      const trailer = this.read([end, TRAILER.size]);
      const checksum = createHash('sha1');
      for (const chunk of this.chunks([0, end])) checksum.update(chunk);
      if (!checksum.digest().equals(trailer.subarray(TRAILER.checksum, TRAILER.format)))
        throw new DamagedEntry('its checksum is wrong');
      const length = Number(trailer.readBigUInt64LE());
      this.manifest = JSON.parse(this.read([end - length, length]).toString()) as OldManifest;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  chunks([offset, size]: OldExtent): Iterable<Buffer> {
    return chunksAt(this.descriptor, offset, size);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private read(extent: OldExtent): Buffer {
    return Buffer.concat(Array.from(this.chunks(extent), (chunk) => Buffer.from(chunk)));
  }
}
