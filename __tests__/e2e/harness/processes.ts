import { spawn } from 'node:child_process';
import path from 'node:path';
import { scratch } from './files.js';
import { ACTION_DIR } from './tools.js';

const KEPT =
  /^(PATH|PATHEXT|SYSTEMROOT|SYSTEMDRIVE|WINDIR|COMSPEC|OS|TMPDIR|(COMMON)?PROGRAM\w+(\(X86\))?|\w*APPDATA|(USER|ALLUSERS)PROFILE|\w*PROCESSOR\w+|DEVELOPER_DIR)$/i;
/** The projects lie in the system's temporary folder, and MSBuild warns about a build under TEMP (MSB8029). */
const TEMP = process.platform === 'win32' && scratch();

/** What programs need of this machine's environment. The variables of a CI job that runs the tests are not in it. */
export function machineEnv() {
  const kept = Object.entries(process.env).filter(([name]) => KEPT.test(name));
  return {
    ...Object.fromEntries(kept.map(([name, value]) => [name.toUpperCase(), value])),
    ...(TEMP && { TEMP, TMP: TEMP }),
    LANG: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8',
  };
}

/** Starts a script of the bundle. `log` is both streams. `printed(text)` waits until the log holds that text. */
export function startNode(script, args, { cwd, env }) {
  const node = process.env.ACTION_NODE ?? process.execPath;
  const child = spawn(node, [path.join(ACTION_DIR, script), ...args], { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const seen = { stdout: '', stderr: '', log: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      seen[name] += text;
      seen.log += text;
      child.emit('output');
    });
  }
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ code, ok: code === 0, ...seen }));
  });
  const printed = (text) =>
    new Promise((resolve, reject) => {
      const look = () => seen.log.includes(text) && resolve();
      child.on('output', look);
      look();
      done.then(() => reject(new Error(`It ended without printing "${text}":\n${seen.log}`)), reject);
    });
  return { child, done, printed };
}

export function startCli(args, { cwd = undefined, env = {} } = {}) {
  return startNode('dist/cli.js', args, { cwd, env: { ...machineEnv(), ...env } });
}

/** Runs the command line to its end: `{code, ok, stdout, stderr, log}`. */
export function cli(args, where = {}) {
  return startCli(args, where).done;
}
