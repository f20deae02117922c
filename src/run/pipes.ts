// Where a child's output goes, if Node's own pipes will not do.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, mkdtempSync, openSync, rmSync } from 'node:fs';
import { Socket } from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { send } from './process-tree.js';
import { query } from './query.js';

export interface Pipe {
  reader: Socket;
  /** A descriptor for the child. Close it once the child has started. */
  writer: number;
  /** Call it when the child has ended. */
  end?: () => void;
}

const SYSTEM_ENV = { PATH: '/usr/bin:/bin', SHELL: '/bin/sh' };
const TERMINAL_WAIT_MS = 2000;

function open(fifo: string): Pipe {
  const fd = openSync(fifo, constants.O_RDONLY | constants.O_NONBLOCK);
  const writer = openSync(fifo, constants.O_WRONLY);
  return { reader: new Socket({ fd, readable: true, writable: false }), writer };
}

/**
 * Real pipes for a child's output. Node's own are sockets, and Linux cannot open those by name: a recipe's
 * `echo x >/dev/stderr` would fail here and nowhere else. None if they are not needed or cannot be had.
 */
export async function realPipes(tempDir: string, count: number): Promise<Pipe[]> {
  if (process.platform !== 'linux' || count === 0) return [];
  const folder = mkdtempSync(path.join(tempDir, 'pipes-'));
  try {
    const fifos = Array.from({ length: count }, (_, index) => path.join(folder, String(index)));
    return (await query('mkfifo', fifos, { env: SYSTEM_ENV })).ok ? fifos.map(open) : [];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * A pseudo-terminal of the size of ours, so that a child shows its progress line and colours while we still read its
 * output. Node cannot make one, so `script` holds it open. The child does not run under `script`: it keeps its exit
 * status, Ctrl-C, and the real terminal for passwords. Undefined if there is no such program.
 */
export async function pseudoTerminal({ columns, rows }: NodeJS.WriteStream): Promise<Pipe | undefined> {
  if (process.platform === 'win32') return undefined;
  const hold = `stty -opost -echo cols ${columns} rows ${rows}; echo "$$ $(tty)"; while kill -0 ${process.pid}; do sleep 1; done 2>/dev/null`;
  const args = process.platform === 'linux' ? ['-qfc', hold, '/dev/null'] : ['-q', '/dev/null', 'sh', '-c', hold];
  const script = spawn('script', args, { env: SYSTEM_ENV, stdio: ['ignore', 'pipe', 'ignore'], detached: true });
  const reader = script.stdout;
  try {
    if (!(reader instanceof Socket)) throw new Error('It has not started.');
    const gone = Promise.race([once(script, 'exit'), sleep(TERMINAL_WAIT_MS, undefined, { ref: false })]);
    let output = '';
    while (!output.includes('\n') && (await Promise.race([once(reader, 'readable'), gone.then(() => false)]))) {
      output += String(reader.read() ?? '');
    }
    const [, shell, device = ''] = /(\d+) (\/dev\/\S+)/.exec(output) ?? [];
    const writer = openSync(device, constants.O_WRONLY | constants.O_NOCTTY);
    // When the shell ends, `script` passes on the rest of the output and ends too.
    const end = (): void => {
      send([Number(shell)], 'SIGTERM');
    };
    return { reader, writer, end };
  } catch {
    script.kill();
    return undefined;
  }
}
