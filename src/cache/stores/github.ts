import { spawn, type ChildProcess } from 'node:child_process';
import { mkdirSync, renameSync, rmSync } from 'node:fs';
import type { Environment } from '../../base/host.js';
import { listTree, removeNewer, statOf } from '../files/listing.js';
import { ENTRY_NAME, type Reply, type Request } from './service-protocol.js';
import type { Found, Store } from './store.js';

const PATIENCE_MS = 15_000;
/** A transfer that is slower than this, after the patience has run out, is given up. */
const SLOWEST_BYTES_PER_MS = 2_000;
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
    mkdirSync(folder, { recursive: true });
    // Started now, it loads while the presets are read.
    this.start();
  }

  async restore(prefixes: readonly string[]): Promise<Found | undefined> {
    let received = { size: 0, at: 0 };
    const { key, bytes } = await this.call({ call: 'restore', prefixes: [...prefixes] }, (elapsed) => {
      const size = [...listTree(this.folder).keys()].reduce(
        (sum, name) => sum + (statOf(`${this.folder}/${name}`)?.size ?? 0),
        0,
      );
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
    const reply = await this.call(
      { call: 'save', key },
      (elapsed) => elapsed > PATIENCE_MS + size / SLOWEST_BYTES_PER_MS,
    );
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

  /** Ends any transfer. */
  stop(): void {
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
    return (this.service = service.on('error', forget).on('exit', forget));
  }

  private async call(request: Request, stalled: (elapsedMs: number) => boolean): Promise<Reply> {
    const service = this.service ?? this.start();
    let timer: NodeJS.Timeout | undefined;
    const reply = await new Promise<Reply>((resolve) => {
      const ended = (): void => {
        resolve({ trouble: 'the transfer was cut off' });
      };
      service.once('message', resolve).once('exit', ended).once('error', ended).send(request);
      // Counted in ticks, so that time in which this process was busy, and could not hear the reply, does not count.
      let elapsed = 0;
      timer = setInterval(() => {
        elapsed += POLL_MS;
        if (elapsed < LONGEST_MS && !stalled(elapsed)) return;
        resolve({ trouble: `the service was too slow, and was given up after ${Math.round(elapsed / 1000)} s` });
        this.stop();
      }, POLL_MS);
    });
    clearInterval(timer);
    if (reply.trouble === undefined) return reply;
    removeNewer(this.folder, new Map());
    // Signed addresses are as good as a password.
    throw new Error(reply.trouble.replace(/\?\S*/g, '').replace(/%0[AD]/g, ' '));
  }
}
