import { spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { renameSync, rmSync } from 'node:fs';
import { entriesOf } from '../../base/files.js';
import type { Environment } from '../../base/host.js';
import { query } from '../../run/query.js';
import { statOf } from '../fingerprint/files.js';
import type { ServiceMessage, Transfer, TransferResult } from './service-protocol.js';
import type { Found, Saved, Store } from './store.js';

const PATIENCE_MS = 15_000;
/** A transfer that is slower than this, after the patience has run out, is given up. */
const MIN_BYTES_PER_MS = 2_000;
const PACKED_BYTES_PER_MS = 20_000;
const MAX_MS = 600_000;
const POLL_MS = 250;

/** Whether this job has a cache service that it may read. Read from @actions/cache, which is slow to load. */
export function hasCacheService(env: Environment): boolean {
  const closed = /^(none|write-only)$/i.test(env.ACTIONS_CACHE_MODE?.trim() ?? '');
  return (
    !closed && Boolean(env.ACTIONS_RUNTIME_TOKEN) && [env.ACTIONS_RESULTS_URL, env.ACTIONS_CACHE_URL].some(Boolean)
  );
}

function bytesIn(folder: string): number {
  const sizes = entriesOf(folder).map((entry) =>
    entry.isDirectory() ? bytesIn(`${folder}/${entry.name}`) : (statOf(`${folder}/${entry.name}`)?.size ?? 0),
  );
  return sizes.reduce((sum, size) => sum + size, 0);
}

function remove(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // On Windows tar may still hold a file. The runner clears its temporary folder.
  }
}

/** GitHub's cache service, through @actions/cache in a process of its own. */
export class GitHubStore implements Store {
  readonly kind = 'github';

  private service: ChildProcess | undefined;

  /** `folder` is the service's workspace and its temporary folder, so that it writes nowhere else. */
  constructor(
    private readonly script: string,
    private readonly folder: string,
    private readonly env: Environment,
  ) {
    // Started now, it loads while the presets are read.
    this.start();
  }

  async restore(name: string, prefixes: readonly string[]): Promise<Found | undefined> {
    let received = { size: 0, at: 0 };
    const transfer: Transfer = { call: 'restore', file: `${name}.entry`, prefixes: [...prefixes] };
    const { key, bytes, error } = await this.call(transfer, (elapsed, reported) => {
      // From Azure the client gathers 128 MiB in memory at a time, and reports its progress. From elsewhere it does neither.
      const size = reported + bytesIn(this.folder);
      if (size !== received.size) received = { size, at: elapsed };
      return elapsed - received.at > PATIENCE_MS || elapsed > PATIENCE_MS + size / MIN_BYTES_PER_MS;
    });
    if (error !== undefined) throw await this.explained(error, transfer);
    if (key === undefined) return undefined;
    const file = this.stage();
    renameSync(`${this.folder}/${transfer.file}`, file);
    return { key, file, bytes: bytes ?? statOf(file)?.size ?? 0 };
  }

  stage(): string {
    return `${this.folder}/${randomUUID()}`;
  }

  async save(name: string, key: string, staged: string): Promise<Saved> {
    const transfer: Transfer = { call: 'save', file: `${name}.entry`, key };
    const size = statOf(staged)?.size ?? 0;
    renameSync(staged, `${this.folder}/${transfer.file}`);
    const others = bytesIn(this.folder);
    let archive = 0;
    // The client reports an upload's progress only block by block, so the archive's size sets the time.
    const result = await this.call(transfer, (elapsed) => {
      archive = Math.max(archive, bytesIn(this.folder) - others);
      return elapsed > PATIENCE_MS + size / PACKED_BYTES_PER_MS + archive / MIN_BYTES_PER_MS;
    });
    if (result.error?.includes('cache write denied')) return 'denied';
    if (result.error !== undefined) throw await this.explained(result.error, transfer);
    return result.key === undefined ? 'declined' : { bytes: result.bytes ?? size };
  }

  close(): void {
    this.stop();
    remove(this.folder);
  }

  private async explained(message: string, { file }: Transfer): Promise<Error> {
    // What is left of it may fill the disk.
    remove(`${this.folder}/${file}`);
    if (process.platform === 'linux' && /\btar\b/.test(message)) {
      const { stdout } = await query('tar', ['--version'], { env: this.env });
      if (!stdout.includes('GNU tar'))
        return new Error(
          'GitHub\'s cache needs GNU tar, which is not on PATH. Install it in an earlier step, such as with "apk add tar zstd"',
        );
    }
    // Signed addresses are as good as a password.
    return new Error(message.replace(/\?\S*/g, '').replace(/%0[AD]/g, ' '));
  }

  private stop(): void {
    const pid = this.service?.pid;
    this.service = undefined;
    try {
      if (pid !== undefined) process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
    } catch {
      // It has ended by itself.
    }
  }

  private start(): ChildProcess {
    const service = spawn(process.execPath, [this.script], {
      cwd: this.folder,
      env: { ...this.env, GITHUB_WORKSPACE: this.folder, RUNNER_TEMP: this.folder },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      // Its own process group, so that tar and zstd end with it.
      detached: process.platform !== 'win32',
    });
    const forget = (): void => {
      if (this.service === service) this.service = undefined;
    };
    return (this.service = service.setMaxListeners(0).on('error', forget).on('exit', forget));
  }

  private async call(
    transfer: Transfer,
    isStalled: (elapsedMs: number, received: number) => boolean,
  ): Promise<TransferResult> {
    const service = this.service ?? this.start();
    let timer: NodeJS.Timeout | undefined;
    const result = await new Promise<TransferResult>((resolve) => {
      const ended = (): void => {
        resolve({ error: 'the transfer was cut off' });
      };
      let received = 0;
      service.on('message', (message: ServiceMessage) => {
        if (message.file !== transfer.file) return;
        if ('received' in message) ({ received } = message);
        else resolve(message.result);
      });
      service.once('exit', ended).once('error', ended).send(transfer);
      // Counted in ticks, so that time in which this process was busy, and could not hear the reply, does not count.
      let elapsed = 0;
      timer = setInterval(() => {
        elapsed += POLL_MS;
        if (elapsed < MAX_MS && !isStalled(elapsed, received)) return;
        resolve({ error: `the service was too slow, and was given up after ${Math.round(elapsed / 1000)} s` });
        this.stop();
      }, POLL_MS);
    });
    clearInterval(timer);
    return result;
  }
}
