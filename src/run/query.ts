import { execFile } from 'node:child_process';
import path from 'node:path';
import { messageOf } from '../base/diagnostic.js';
import { currentHost, readVariable, type Environment } from '../base/host.js';

interface QueryResult {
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
export function query(program: string, args: readonly string[], options: QueryOptions): Promise<QueryResult> {
  const { env, cwd, signal, seconds = 60, verbatim } = options;
  if (process.platform === 'win32' && /\.(cmd|bat)$/i.test(program)) return queryBatchFile(program, args, options);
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
      // Such as an argument with a null character.
      resolve({ ok: false, stdout: '', stderr: messageOf(error) });
    }
  });
}

/** Package managers put such files on `PATH`, and only cmd.exe runs them. */
function queryBatchFile(file: string, args: readonly string[], options: QueryOptions): Promise<QueryResult> {
  const words = [file, ...args];
  if (words.some((word) => /["\r\n]/.test(word))) {
    return Promise.resolve({ ok: false, stdout: '', stderr: 'A batch file cannot be given quotes or line breaks.' });
  }
  // cmd.exe expands a variable once, and within quotes does not read its value as syntax.
  const variables = Object.fromEntries(words.map((word, index) => [`CMAKE_PRESETS_ACTION_WORD_${index}`, word]));
  const line = Object.entries(variables).map(([name, word]) => (/^[\w*.-]+$/.test(word) ? word : `"%${name}%"`));
  return queryCmd(line.join(' '), { ...options, env: { ...options.env, ...variables } });
}

/** Runs a line of cmd.exe's syntax. */
export function queryCmd(line: string, options: QueryOptions): Promise<QueryResult> {
  const shell = path.join(readVariable(currentHost(options.env), 'SystemRoot') ?? 'C:\\Windows', 'System32', 'cmd.exe');
  return query(shell, ['/d', '/v:off', '/s', '/c', `"${line}"`], { ...options, verbatim: true });
}
