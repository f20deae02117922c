import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';
import { currentHost, readVariable, type Environment } from '../../base/host.js';
import { statOf } from '../files/listing.js';
import { absolute } from '../files/paths.js';

const LONGEST_WAIT_MS = 60_000;

export interface Answer {
  ok: boolean;
  stdout: string;
  stderr: string;
}

/** Runs a program for its answer. Unlike @actions/exec this has a time limit, which the cache must have. */
export function ask(program: string, args: readonly string[], cwd: string, env: Environment): Promise<Answer> {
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

/** The entries of a variable that lists folders. */
export function foldersIn(env: Environment, name: string): string[] {
  return (readVariable(currentHost(env), name) ?? '').split(delimiter).filter(Boolean);
}

/** The file that a program's name stands for. */
export function findProgram(name: string, cwd: string, env: Environment): string | undefined {
  const folders = /[\\/]/.test(name) ? ['.'] : foldersIn(env, 'PATH');
  const names = process.platform === 'win32' ? [`${name}.exe`, name] : [name];
  const candidates = folders.flatMap((folder) => names.map((file) => absolute(cwd, folder, file)));
  return candidates.find((file) => statOf(file)?.isFile());
}
