import { execFile } from 'node:child_process';
import type { Environment } from '../../base/host.js';
import type { QueryResult } from '../../run/query.js';

const LONGEST_WAIT_MS = 60_000;

/** Runs a program for its answer. Unlike @actions/exec this has a time limit, which the cache must have. */
export function ask(program: string, args: readonly string[], cwd: string, env: Environment): Promise<QueryResult> {
  return new Promise((resolve) => {
    const options = { cwd, env, maxBuffer: 1 << 28, timeout: LONGEST_WAIT_MS, killSignal: 'SIGKILL' } as const;
    try {
      const child = execFile(program, args, options, (error, stdout, stderr) => {
        resolve({ ok: !error, stdout, stderr });
      });
      child.stdin?.end();
    } catch {
      // Node refuses to start a batch file without a shell.
      resolve({ ok: false, stdout: '', stderr: '' });
    }
  });
}
