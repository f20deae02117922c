import { createHash, type Hash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';

const CHUNK_BYTES = 1 << 20;

export function newHash(): Hash {
  return createHash('sha256');
}

/** 128 bits are ample, and keep manifests small. */
export function hexOf(hash: Hash): string {
  return hash.digest('hex').slice(0, 32);
}

export function hashOf(chunks: Iterable<Buffer>): string {
  const hash = newHash();
  for (const chunk of chunks) hash.update(chunk);
  return hexOf(hash);
}

export function digest(...values: unknown[]): string {
  return hexOf(newHash().update(JSON.stringify(values)));
}

let shared: Buffer | undefined;

/** Reads up to `size` bytes from `offset`. Each chunk is valid only until the next one, of any file, is read. */
export function* chunksAt(descriptor: number, offset = 0, size = Infinity): Generator<Buffer> {
  shared ??= Buffer.allocUnsafe(CHUNK_BYTES);
  for (let done = 0; done < size;) {
    const count = readSync(descriptor, shared, 0, Math.min(CHUNK_BYTES, size - done), offset + done);
    if (count === 0) return;
    yield shared.subarray(0, count);
    done += count;
  }
}

export function* chunksOf(file: string): Generator<Buffer> {
  const descriptor = openSync(file, 'r');
  try {
    yield* chunksAt(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
