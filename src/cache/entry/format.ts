/**
 * An entry is one file: the stored files' bytes, the manifest as JSON, and a trailer of 48 bytes.
 * The trailer holds the manifest's length (8 bytes), the SHA-1 of all before the trailer (20), the format (4) and MAGIC.
 */
export const FORMAT = 1;
export const MAGIC = Buffer.from('cmake-presets\0\0\0');
export const TRAILER = { size: 48, length: 0, checksum: 8, format: 28, magic: 32 } as const;
export const CHECKSUM = 'sha1';

/** A file, a folder or a link. */
export interface StoredFile {
  /** From the folder that it is restored to. */
  path: string;
  /** Of a file: where its bytes start in the entry, and how many there are. */
  bytes?: [offset: number, size: number];
  link?: string;
  mode: number;
  /** In milliseconds. */
  date: number;
}

/** An entry that cannot be used. */
export class BadEntry extends Error {
  constructor(
    readonly kind: 'damaged' | 'format',
    message: string,
  ) {
    super(message);
  }
}
