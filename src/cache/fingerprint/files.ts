import { readdirSync, readFileSync, statSync, type Stats } from 'node:fs';
import { realPath } from '../../base/files.js';
import { chunksOf, hashOf } from './hash.js';
import { scanSource, type SourceScan } from './source.js';

const UNREADABLE = new Set([
  'ENOENT',
  'ENOTDIR',
  'EISDIR',
  'ELOOP',
  'ENAMETOOLONG',
  'EINVAL',
  'EACCES',
  'EPERM',
  'UNKNOWN',
]);
/** A smaller file is hashed about as fast as its hash is looked up. */
const MIN_REMEMBERED_BYTES = 1 << 20;
const NO_NAMES: ReadonlySet<string> = new Set();

/** Undefined if the path leads to nothing that can be read. An error of the disk is thrown: it proves nothing. */
function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (UNREADABLE.has((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

export function statOf(file: string): Stats | undefined {
  return ifReadable(() => statSync(file, { throwIfNoEntry: false }));
}

/** As a disk that ignores letter case compares names. */
export function folded(name: string): string {
  return name.toLowerCase().normalize();
}

export interface FileState {
  readonly type: 'file' | 'folder' | 'none';
  readonly size: number;
  readonly modified: number;
  /** The change time. Unlike the date, no program can set it. */
  readonly changed: number;
}

interface Observed extends FileState {
  readonly inode: number;
  /** False if a write in the same tick of the file system's clock could have left the times as they are. */
  readonly settled: boolean;
  round: number;
  hash?: string;
  isPackaged?: boolean;
  scan?: SourceScan;
  names?: ReadonlySet<string>;
}

/** The hashes of large files, such as compilers, by their paths, sizes, times and inodes. */
export type KnownHashes = Record<string, string>;

/** How far the file system's clock may be behind ours. Some count only seconds. */
export function tickOf(changed: number): number {
  return changed % 1000 === 0 ? 2000 : 20;
}

/** The files as they are now. What was read stays in memory for as long as `stat` shows no change. */
export class Files {
  /** Those that this run has used. */
  readonly knownHashes: KnownHashes = {};

  private readonly learnt: KnownHashes = {};
  private readonly observed = new Map<string, Observed>();
  private round = 0;

  /** A compiler may split or widen a string, so the search for secrets must see the sources too. */
  constructor(private readonly holdsSecret: (source: Buffer) => boolean = () => false) {}

  /** Call it whenever files may have changed. Between two calls each path gets one `stat`. */
  refresh(): void {
    this.round++;
  }

  learn(hashes: KnownHashes): void {
    Object.assign(this.learnt, hashes);
  }

  state(path: string): FileState {
    return this.observe(path);
  }

  isFile(path: string): boolean {
    return this.observe(path).type === 'file';
  }

  /** Undefined for anything but a readable file. */
  hash(path: string): string | undefined {
    const file = this.observe(path);
    if (file.type !== 'file' || file.hash !== undefined) return file.hash;
    const read = (): string | undefined => ifReadable(() => hashOf(chunksOf(path)));
    if (file.size < MIN_REMEMBERED_BYTES || !file.settled) return (file.hash = read());
    const stamp = [path, file.size, file.modified, file.changed, file.inode].join('|');
    file.hash = this.learnt[stamp] ?? read();
    if (file.hash !== undefined) this.knownHashes[stamp] = file.hash;
    return file.hash;
  }

  bytes(path: string): Buffer | undefined {
    return this.isFile(path) ? ifReadable(() => readFileSync(path)) : undefined;
  }

  scan(path: string): SourceScan {
    const file = this.observe(path);
    if (file.scan) return file.scan;
    const bytes = this.bytes(path);
    if (bytes) file.hash ??= hashOf([bytes]);
    file.scan = scanSource(bytes ?? Buffer.alloc(0));
    if (bytes && this.holdsSecret(bytes) && !this.isPackaged(path)) file.scan.hazard = 'secret';
    return file.scan;
  }

  /** The `folded` names in a folder. Looking a name up here is much faster than a `stat` that fails. */
  namesIn(folder: string): ReadonlySet<string> {
    const state = this.observe(folder);
    if (state.type !== 'folder') return NO_NAMES;
    return (state.names ??= new Set(['.', '..', ...(ifReadable(() => readdirSync(folder)) ?? []).map(folded)]));
  }

  /** Whether the system's package manager owns the path, so that the system's fingerprint covers it. */
  isPackaged(path: string): boolean {
    return (this.observe(path).isPackaged ??= /^\/(usr\/(?!local\/|src\/)|lib\w*\/|s?bin\/)/.test(
      realPath(path) ?? '',
    ));
  }

  /** The file's hash or, since they may be large, the size and date of one from the system's packages. */
  identity(path: string): string | undefined {
    const { size, modified } = this.observe(path);
    return this.isPackaged(path) ? `@${size}:${modified}` : this.hash(path);
  }

  private observe(path: string): Observed {
    const old = this.observed.get(path);
    if (old?.round === this.round) return old;
    const stats = statOf(path);
    const { size = 0, mtimeMs: modified = 0, ctimeMs: changed = 0, ino: inode = 0 } = stats ?? {};
    if (
      old?.settled &&
      old.changed === changed &&
      old.modified === modified &&
      old.size === size &&
      old.inode === inode
    ) {
      old.round = this.round;
      return old;
    }
    const type = stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : 'none';
    const settled = Date.now() - changed > tickOf(changed);
    const file: Observed = { type, size, modified, changed, inode, settled, round: this.round };
    this.observed.set(path, file);
    return file;
  }
}
