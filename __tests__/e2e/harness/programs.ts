import { execFile } from 'node:child_process';
import { machineEnv } from './processes.js';

/** Runs a program to its end: `{ok, stdout, log}`. */
export function run(program, args, { cwd, env = {}, shell = false }) {
  return new Promise((resolve) => {
    execFile(program, args, { cwd, env: { ...machineEnv(), ...env }, shell }, (error, stdout, stderr) => {
      resolve({ ok: !error, stdout, log: stdout + stderr });
    });
  });
}

/** Runs the script of a workflow's step, as `shell: bash` does. */
export function runScript(script, where) {
  return run('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', script], where);
}

/** Fails with the program's output. */
export async function succeeds(running) {
  const ended = await running;
  if (!ended.ok) throw new Error(ended.log);
  return ended;
}
