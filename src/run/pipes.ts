import { spawnSync } from 'node:child_process';
import { constants, mkdtempSync, openSync, rmSync } from 'node:fs';
import { Socket } from 'node:net';
import path from 'node:path';

export interface Pipe {
  reader: Socket;
  /** A descriptor for the child. Close it once the child has started. */
  writer: number;
}

function open(fifo: string): Pipe {
  const fd = openSync(fifo, constants.O_RDONLY | constants.O_NONBLOCK);
  const writer = openSync(fifo, constants.O_WRONLY);
  return { reader: new Socket({ fd, readable: true, writable: false }), writer };
}

/**
 * Real pipes for a child's output. Node's own are sockets, and Linux cannot open those by name: a recipe's
 * `echo x >/dev/stderr` would fail here and nowhere else. Undefined where they are not needed or cannot be had.
 */
export function realPipes(tempDir: string): { stdout: Pipe; stderr: Pipe } | undefined {
  if (process.platform !== 'linux') return undefined;
  const folder = mkdtempSync(path.join(tempDir, 'pipes-'));
  try {
    const [stdout, stderr] = [path.join(folder, 'stdout'), path.join(folder, 'stderr')];
    if (spawnSync('mkfifo', [stdout, stderr], { env: { PATH: '/usr/bin:/bin' }, stdio: 'ignore' }).status !== 0)
      return undefined;
    return { stdout: open(stdout), stderr: open(stderr) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
