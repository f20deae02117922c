import { spawn, type ChildProcess } from 'node:child_process';
import { renameSync, rmSync } from 'node:fs';
import type { Environment } from '../../base/host.js';
import { listTree, removeNewer, statOf } from '../files/listing.js';
import { ENTRY_NAME, type Progress, type Reply, type Request } from './service-protocol.js';
import type { Found, Store } from './store.js';

const PATIENCE_MS = 15_000;
/** A transfer that is slower than this, after the patience has run out, is given up. */
const SLOWEST_BYTES_PER_MS = 2_000;
const PACKED_BYTES_PER_MS = 20_000;
const LONGEST_MS = 600_000;
const POLL_MS = 250;

/** Whether this job has a cache service that it may read. Read from @actions/cache, which is slow to load. */
export function hasCacheService(env: Environment): boolean {
  const closed = /^(none|write-only)$/i.test(env.ACTIONS_CACHE_MODE?.trim() ?? '');
  return (
    !closed && Boolean(env.ACTIONS_RUNTIME_TOKEN) && [env.ACTIONS_RESULTS_URL, env.ACTIONS_CACHE_URL].some(Boolean)
  );
}

/** GitHub's cache service, through @actions/cache in a process of its own. */
export class GitHubStore implements Store {
  readonly kind = 'github';
  readonly writable: boolean;

  private service: ChildProcess | undefined;

  /** `folder` is the service's workspace and its temporary folder, so that it writes nowhere else. */
  constructor(
    private readonly script: string,
    private readonly folder: string,
    private readonly env: Environment,
  ) {
    this.writable = env.ACTIONS_CACHE_MODE?.trim().toLowerCase() !== 'read';
    // Started now, it loads while the presets are read.
    this.start();
  }

  async restore(prefixes: readonly string[]): Promise<Found | undefined> {
    let received = { size: 0, at: 0 };
    const { key, bytes } = await this.call({ call: 'restore', prefixes: [...prefixes] }, (elapsed, reported) => {
      // From Azure the client gathers 128 MiB in memory at a time, and reports its progress. From elsewhere it does neither.
      const size = reported + this.bytesOnDisk();
      if (size !== received.size) received = { size, at: elapsed };
      return elapsed - received.at > PATIENCE_MS || elapsed > PATIENCE_MS + size / SLOWEST_BYTES_PER_MS;
    });
    if (key === undefined) return undefined;
    const file = `${this.folder}/restored`;
    if (statOf(`${this.folder}/${ENTRY_NAME}`)) renameSync(`${this.folder}/${ENTRY_NAME}`, file);
    return { key, file, bytes };
  }

  stage(): string {
    const file = `${this.folder}/${ENTRY_NAME}`;
    rmSync(file, { recursive: true, force: true });
    return file;
  }

  async save(key: string, staged: string): Promise<number | undefined> {
    const size = statOf(staged)?.size ?? 0;
    const others = this.bytesOnDisk();
    let archive = 0;
    // The client reports an upload's progress only block by block, so the archive's size sets the time.
    const reply = await this.call({ call: 'save', key }, (elapsed) => {
      archive = Math.max(archive, this.bytesOnDisk() - others);
      return elapsed > PATIENCE_MS + size / PACKED_BYTES_PER_MS + archive / SLOWEST_BYTES_PER_MS;
    });
    return reply.key === undefined ? undefined : (reply.bytes ?? size);
  }

  close(): void {
    this.stop();
    try {
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // On Windows tar may still hold a file. The runner clears its temporary folder.
    }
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

  private bytesOnDisk(): number {
    const sizes = [...listTree(this.folder).keys()].map((name) => statOf(`${this.folder}/${name}`)?.size ?? 0);
    return sizes.reduce((sum, size) => sum + size, 0);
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
    return (this.service = service.on('error', forget).on('exit', forget));
  }

  private async call(request: Request, stalled: (elapsedMs: number, received: number) => boolean): Promise<Reply> {
    const service = this.service ?? this.start();
    let timer: NodeJS.Timeout | undefined;
    const reply = await new Promise<Reply>((resolve) => {
      const ended = (): void => {
        resolve({ trouble: 'the transfer was cut off' });
      };
      let received = 0;
      service.removeAllListeners('message').on('message', (message: Progress | Reply) => {
        if ('received' in message) ({ received } = message);
        else resolve(message);
      });
      service.once('exit', ended).once('error', ended).send(request);
      // Counted in ticks, so that time in which this process was busy, and could not hear the reply, does not count.
      let elapsed = 0;
      timer = setInterval(() => {
        elapsed += POLL_MS;
        if (elapsed < LONGEST_MS && !stalled(elapsed, received)) return;
        resolve({ trouble: `the service was too slow, and was given up after ${Math.round(elapsed / 1000)} s` });
        this.stop();
      }, POLL_MS);
    });
    clearInterval(timer);
    if (reply.trouble === undefined) return reply;
    // What is left of it may fill the disk.
    removeNewer(this.folder, new Map());
    // Signed addresses are as good as a password.
    throw new Error(reply.trouble.replace(/\?\S*/g, '').replace(/%0[AD]/g, ' '));
  }
}
