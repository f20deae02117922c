import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { namesIn, textOf } from '../../base/files.js';
import { pathWithin, type Environment } from '../../base/host.js';
import { query } from '../../run/query.js';
import type { Archive, StoredResult } from '../archive/archive.js';
import { sizeOf, type Contents } from '../archive/entry.js';
import { statOf } from '../fingerprint/files.js';
import { chunksOf } from '../fingerprint/hash.js';
import { Refusal } from '../fingerprint/miss.js';
import { absolute, folderOf } from '../fingerprint/paths.js';

/** The variables of CMake's script, as downloads.cmake sends them. */
type Script = Partial<Record<string, string>>;

interface DownloadServices {
  archive: Archive;
  binaryDir: string;
  tempDir: string;
  env: Environment;
  restored: Promise<unknown>;
}

/** No user name, and no query, which could be a signature. */
const OPEN_ADDRESS = /^(https?|ftp|git):\/\/[^@/?]+(\/[^?]*)?$/i;
/** Packs, and the loose objects that a small clone may have instead. */
const OBJECT_FILE = /^(pack\/pack-[0-9a-f]{40}\.(pack|idx)|[0-9a-f]{2}\/[0-9a-f]{38})$/;
/** About what GitHub's cache service gives. */
const RESTORED_BYTES_PER_SECOND = 50e6;
/** A small download is kept even if it was quick: the job then passes while its server is down. */
const SPARE_SECONDS = 0.5;
/** A kept clone need not be the newest, and each new one is uploaded whole. */
const MAX_CLONE_GROWTH = 1.25;
/** These route a request, and prove nobody's identity. */
const NETWORK_VARIABLE = /^(PATH|SYSTEMROOT|\w+_PROXY|GIT_SSL_(CAINFO|CAPATH|NO_VERIFY)|SSL_CERT_(FILE|DIR))$/i;

function isWorthKeeping(bytes: number, seconds: number): boolean {
  return bytes / RESTORED_BYTES_PER_SECOND <= seconds + SPARE_SECONDS;
}

/** From when `first` was created until `last` was written. */
function secondsBetween(first: string, last: string, notBefore: number): number {
  return Math.max(0, (statOf(last)?.mtimeMs ?? 0) - Math.max(statOf(first)?.birthtimeMs ?? 0, notBefore)) / 1000;
}

/** Supplies the bytes of FetchContent's and ExternalProject's downloads. CMake and Git judge them. */
export class Downloads {
  readonly counts = { reused: 0, fetched: 0 };
  secondsReused = 0;

  /** By the path that each goes to. */
  private readonly toKeep = new Map<string, () => void | Promise<void>>();

  constructor(private readonly services: DownloadServices) {}

  async supplyArchive({
    LOCAL = '',
    REMOTE = '',
    ALGO = '',
    EXPECT_VALUE = '',
    userpwd,
    http_headers,
    netrc = '',
    NETRC_CODE = '',
  }: Script): Promise<void> {
    const { archive, restored } = this.services;
    const file = absolute(LOCAL);
    const needsCredentials = userpwd !== ':' || Boolean(http_headers) || /OPTIONAL|REQUIRED/.test(netrc + NETRC_CODE);
    const isOpen =
      !needsCredentials &&
      REMOTE.replace(/^\[=+\[|\]=+\]$/g, '')
        .split(/;|\]=+\] \[=+\[/)
        .every((address) => OPEN_ADDRESS.test(address));
    if (!ALGO || !isOpen || !this.isNew(file)) return;
    await restored;

    // A new address with the old hash must fail, as it does in a clean run.
    const id = `${REMOTE} ${ALGO}=${EXPECT_VALUE.toLowerCase()}`;
    for (const stored of archive.versionsOf('download', id)) {
      if (!this.extract(stored, { archive: file })) continue;
      this.reuse(stored);
      return;
    }
    const asked = Date.now();
    this.toKeep.set(file, () => {
      const size = statOf(file)?.size;
      if (size === undefined) return;
      this.counts.fetched++;
      const seconds = secondsBetween(file, file, asked);
      if (!archive.isWritable || !isWorthKeeping(size, seconds)) return;
      const hash = createHash(ALGO.toLowerCase().replace('_', '-'));
      for (const chunk of chunksOf(file)) hash.update(chunk);
      if (id.endsWith(`=${hash.digest('hex')}`)) this.add(id, seconds, { archive: chunksOf(file) });
    });
  }

  /** A repository that the clone can borrow objects from, if there is one. */
  async supplyClone({
    git_repository: address = '',
    git_EXECUTABLE = '',
    git_clone_options = '',
    source_dir = '',
    stamp = '',
  }: Script): Promise<string | undefined> {
    const { archive, tempDir, restored } = this.services;
    const gitDir = absolute(source_dir, '.git');
    if (!OPEN_ADDRESS.test(address) || git_clone_options.includes('--depth') || !this.isNew(gitDir)) return undefined;
    await restored;

    const reference = absolute(mkdtempSync(`${tempDir}/clone-`));
    mkdirSync(`${reference}/refs`);
    writeFileSync(`${reference}/HEAD`, 'ref: refs/heads/main\n');
    const borrowed = archive
      .versionsOf('download', address)
      .toReversed()
      .find((stored) => {
        const objects = stored.names
          .filter((name) => OBJECT_FILE.test(name))
          .map((name) => [name, `${reference}/objects/${name}`] as const);
        return this.extract(stored, { ...Object.fromEntries(objects), refs: `${reference}/packed-refs` });
      });
    const asked = Date.now();
    this.toKeep.set(gitDir, () => this.keepClone({ address, git: git_EXECUTABLE, gitDir, stamp, asked, borrowed }));
    return borrowed && reference;
  }

  /** Keeps what was fetched. Call it when nothing more will be. */
  async keep(): Promise<void> {
    await Promise.all(Array.from(this.toKeep.values(), async (keep) => keep()));
    this.toKeep.clear();
  }

  /** A file that an earlier step put there is never replaced. */
  private isNew(file: string): boolean {
    return pathWithin(this.services.binaryDir, file) !== undefined && !statOf(file);
  }

  private extract(stored: StoredResult, files: Record<string, string>): boolean {
    const extracted = this.services.archive.tryReading(stored, () => {
      for (const [name, file] of Object.entries(files)) {
        mkdirSync(folderOf(file), { recursive: true });
        stored.extract(name, file);
      }
      return true;
    });
    return extracted ?? false;
  }

  private reuse(stored: StoredResult): void {
    this.services.archive.used.add(stored);
    this.counts.reused++;
    this.secondsReused += stored.result.seconds;
  }

  private add(id: string, seconds: number, contents: Contents): void {
    try {
      this.services.archive.add({ kind: 'download', id, key: '', seconds }, contents);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }

  private async keepClone(clone: {
    address: string;
    git: string;
    gitDir: string;
    /** CMake writes it when the clone is complete. */
    stamp: string;
    asked: number;
    borrowed?: StoredResult;
  }): Promise<void> {
    const { address, gitDir, stamp, asked, borrowed } = clone;
    const folder = `${gitDir}/objects`;
    const names = namesIn(folder).flatMap((part) => namesIn(`${folder}/${part}`).map((name) => `${part}/${name}`));
    const objects = names.filter((name) => OBJECT_FILE.test(name));
    if (objects.length === 0) return;
    const bytes = objects.reduce((sum, name) => sum + (statOf(`${folder}/${name}`)?.size ?? 0), 0);
    if (borrowed) this.reuse(borrowed);
    else this.counts.fetched++;
    if (borrowed && bytes <= sizeOf(borrowed.result) * MAX_CLONE_GROWTH) return;

    const seconds = borrowed?.result.seconds ?? secondsBetween(gitDir, `${gitDir}/packed-refs`, asked);
    const isPartial = names.some((name) => name.endsWith('.promisor'));
    // What a later step has fetched or committed may not be public.
    const cloned = statOf(stamp)?.ctimeMs ?? 0;
    const hasGrown = objects.some((name) => (statOf(`${folder}/${name}`)?.mtimeMs ?? 0) > cloned);
    // Git packs the borrowed objects again, which takes about as long as restoring them.
    if (
      !this.services.archive.isWritable ||
      isPartial ||
      hasGrown ||
      !isWorthKeeping(2 * bytes, seconds) ||
      !(await this.isPublic(clone))
    )
      return;
    if (borrowed) this.services.archive.used.delete(borrowed);
    const contents = Object.fromEntries(objects.map((name) => [name, chunksOf(`${folder}/${name}`)]));
    this.add(address, seconds, { ...contents, refs: chunksOf(`${gitDir}/packed-refs`) });
  }

  /** Whether the server shows every ref of the clone to somebody with no credentials and no settings. */
  private async isPublic({ address, git, gitDir }: { address: string; git: string; gitDir: string }): Promise<boolean> {
    const home = mkdtempSync(`${this.services.tempDir}/anonymous-`);
    const env = {
      ...Object.fromEntries(Object.entries(this.services.env).filter(([name]) => NETWORK_VARIABLE.test(name))),
      ...{ HOME: home, USERPROFILE: home, GIT_CEILING_DIRECTORIES: folderOf(absolute(home)) },
      ...{ GIT_CONFIG_NOSYSTEM: '1', GIT_TERMINAL_PROMPT: '0' },
    };
    const { ok, stdout } = await query(git, ['-c', 'credential.helper=', 'ls-remote', '--', address], {
      cwd: home,
      env,
      seconds: 15,
    });
    const commits = (text: string): string[] => text.match(/^[0-9a-f]{40}(?=\s)/gm) ?? [];
    const [shown, cloned] = [new Set(commits(stdout)), commits(textOf(`${gitDir}/packed-refs`))];
    return ok && cloned.length > 0 && cloned.every((commit) => shown.has(commit));
  }
}
