import { execFile } from 'node:child_process';
import { messageOf } from '../base/diagnostic.js';
import type { Environment } from '../base/host.js';

export interface Answer {
  /** Whether the program exited with 0. */
  ok: boolean;
  stdout: string;
  /** Ends with the cause if the program could not be started, or ran out of time. */
  stderr: string;
}

export interface QueryOptions {
  env: Environment;
  cwd?: string;
  signal?: AbortSignal;
  /** The time limit. 0 means none. */
  seconds?: number;
  /** On Windows, pass the arguments without quoting them. cmd.exe needs that. */
  verbatim?: boolean;
}

const MAX_BYTES = 256 << 20;

/** Runs a program for its output, which does not go to the log. It never throws. */
export function query(program: string, args: readonly string[], options: QueryOptions): Promise<Answer> {
  const { env, cwd, signal, seconds = 60, verbatim } = options;
  const limits = { timeout: seconds * 1000, killSignal: 'SIGKILL', maxBuffer: MAX_BYTES } as const;
  const settings = { env, cwd, signal, ...limits, windowsHide: true, windowsVerbatimArguments: verbatim };
  return new Promise((resolve) => {
    try {
      const child = execFile(program, args, settings, (error, stdout, stderr) => {
        // An exit code is a number. Node's own errors have a name there.
        const cause =
          typeof error?.code === 'string' ? error.message : error?.killed && `It did not end in ${seconds} s.`;
        resolve({ ok: !error, stdout, stderr: cause ? `${stderr}\n${cause}`.trimStart() : stderr });
      });
      child.stdin?.end();
    } catch (error) {
      // Node refuses to start a batch file without a shell.
      resolve({ ok: false, stdout: '', stderr: messageOf(error) });
    }
  });
}
