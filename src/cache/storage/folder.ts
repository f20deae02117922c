import { randomUUID } from 'node:crypto';
import { mkdirSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { entriesOf } from '../../base/files.js';
import { statOf } from '../fingerprint/files.js';
import type { Found, Saved, Store } from './store.js';

const HOUR_MS = 3_600_000;
const ENTRY = /^cmake-presets-.*\.entry$/;
const UNFINISHED = /^cmake-presets-.*\.part$/;

export interface FolderLimits {
  bytes: number;
  unusedMs: number;
}

/** The same as GitHub's service has by default. */
const LIMITS: FolderLimits = { bytes: 10 * 2 ** 30, unusedMs: 7 * 24 * HOUR_MS };
/** By then the job that was writing it is dead. */
const ABANDONED_MS = 6 * HOUR_MS;

function bestEffort(work: () => void): void {
  try {
    work();
  } catch {
    // The folder may be read-only, or another job may be using the file.
  }
}

/** Entries in a folder that jobs may share at the same time: each appears whole, by a rename, and never changes. */
export class FolderStore implements Store {
  readonly kind = 'folder';

  private readonly staged: string[] = [];

  constructor(
    private readonly folder: string,
    private readonly limits = LIMITS,
  ) {}

  restore(_name: string, prefixes: readonly string[]): Promise<Found | undefined> {
    const entries = this.list(ENTRY).sort((a, b) => b.written - a.written);
    const [entry] = prefixes.flatMap((prefix) => entries.filter(({ name }) => name.startsWith(prefix)));
    if (!entry) return Promise.resolve(undefined);
    // The access time marks the last use. Mounts often do not keep it by themselves.
    bestEffort(() => {
      utimesSync(entry.file, new Date(), entry.written / 1000);
    });
    return Promise.resolve({ key: entry.name.slice(0, -'.entry'.length), file: entry.file, bytes: entry.size });
  }

  stage(): string {
    mkdirSync(this.folder, { recursive: true });
    const file = `${this.folder}/cmake-presets-${randomUUID()}.part`;
    this.staged.push(file);
    return file;
  }

  save(_name: string, key: string, staged: string): Promise<Saved> {
    const { size } = statSync(staged);
    const file = `${this.folder}/${key}.entry`;
    renameSync(staged, file);
    this.prune(file);
    return Promise.resolve({ bytes: size });
  }

  close(): void {
    this.remove(this.staged);
  }

  /** The least recently used go first. Files of other names are the user's. */
  private prune(saved: string): void {
    const now = Date.now();
    let total = 0;
    const surplus = this.list(ENTRY)
      .sort((a, b) => b.used - a.used)
      .filter(
        ({ file, size, used }) =>
          ((total += size) > this.limits.bytes || now - used > this.limits.unusedMs) && file !== saved,
      );
    const abandoned = this.list(UNFINISHED).filter(({ written }) => now - written > ABANDONED_MS);
    this.remove([...surplus, ...abandoned].map(({ file }) => file));
  }

  private remove(files: readonly string[]): void {
    for (const file of files) {
      bestEffort(() => {
        rmSync(file, { force: true });
      });
    }
  }

  private list(pattern: RegExp): { name: string; file: string; size: number; written: number; used: number }[] {
    return entriesOf(this.folder).flatMap(({ name }) => {
      const file = `${this.folder}/${name}`;
      const stats = pattern.test(name) ? statOf(file) : undefined;
      if (!stats?.isFile()) return [];
      return { name, file, size: stats.size, written: stats.mtimeMs, used: Math.max(stats.atimeMs, stats.mtimeMs) };
    });
  }
}
