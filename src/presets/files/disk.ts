import fs from 'node:fs';
import path from 'node:path';
import { namesIn, realPath } from '../../base/files.js';

export interface DiskEntry {
  /** The same for every spelling of one file, and for links to it. */
  identity: string;
  realPath: string;
  kind: 'file' | 'folder' | 'special';
  size: number;
}

export function lookUp(file: string): DiskEntry | undefined {
  try {
    const stats = fs.statSync(file, { bigint: true });
    const real = realPathOf(file);
    return {
      // Some network and virtual file systems number no files.
      identity: stats.ino === 0n ? real : `${String(stats.dev)}:${String(stats.ino)}`,
      realPath: real,
      kind: stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'special',
      size: Number(stats.size),
    };
  } catch {
    return undefined;
  }
}

export function realPathOf(file: string): string {
  return realPath(file) ?? path.resolve(file);
}

/** Reads no more than `size`, since a file of the kernel's can claim to be empty and never end. */
export function readBytes(file: string, size: number): Buffer {
  const descriptor = fs.openSync(file, 'r');
  try {
    const bytes = Buffer.alloc(size);
    let length = 0;
    for (let read = 1; read > 0 && length < size; length += read) {
      read = fs.readSync(descriptor, bytes, length, size - length, length);
    }
    return bytes.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
}

const MAX_PATH_LENGTH = 4096;

/** The existing path that differs from `file` in letter case only. */
export function findIgnoringCase(file: string): string | undefined {
  if (file.length > MAX_PATH_LENGTH) return undefined;
  if (lookUp(file)) return file;
  const parent = path.dirname(file);
  const folder = parent === file ? undefined : findIgnoringCase(parent);
  if (folder === undefined) return undefined;
  const wanted = path.basename(file).toLowerCase();
  const name = namesIn(folder).find((candidate) => candidate.toLowerCase() === wanted);
  return name === undefined || !lookUp(path.join(folder, name)) ? undefined : path.join(folder, name);
}
