import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { query } from './query.js';

/** Children carry it, so that one can be found after its parent has ended. */
export const MARK = { name: 'CMAKE_PRESETS_ACTION_PID', value: `${process.pid}@${Math.round(performance.timeOrigin)}` };

/** A runner allows 7.5 s in all, and the report has yet to be written. */
const GRACE_MS = 3000;
const GIVE_UP_MS = 4500;
const POLL_MS = 50;
const QUERY = { env: process.env, seconds: GIVE_UP_MS / 1000 };

interface ProcessInfo {
  pid: number;
  parent: number;
  marked: boolean;
}

const hasMark = (environment: string): boolean => environment.includes(`${MARK.name}=${MARK.value}`);

function readProc(pid: string, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'latin1');
  } catch {
    // It has ended, or is another user's.
    return '';
  }
}

/** Containers often have no `ps`. */
function fromProc(): ProcessInfo[] {
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      const stat = readProc(pid, 'stat');
      const [state, parent] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      if (parent === undefined || state === 'Z') return [];
      return { pid: Number(pid), parent: Number(parent), marked: hasMark(readProc(pid, 'environ')) };
    });
}

async function fromPs(): Promise<ProcessInfo[]> {
  const withEnvironment = process.platform === 'darwin' ? '-E' : '-e';
  const args = ['-Aww', withEnvironment, '-o', 'pid,ppid,stat,command'];
  const { stdout } = await query('/bin/ps', args, QUERY);
  return [...stdout.matchAll(/^ *(\d+) +(\d+) +[^Z ].*/gm)].map(([line, pid, parent]) => ({
    pid: Number(pid),
    parent: Number(parent),
    marked: hasMark(line),
  }));
}

/** Those of `known` that still run, the marked ones and all their descendants. Parents come first. */
async function processTree(known: ReadonlySet<number>): Promise<Set<number>> {
  const running = process.platform === 'linux' ? fromProc() : await fromPs();
  const found = new Set(running.filter(({ pid, marked }) => marked || known.has(pid)).map(({ pid }) => pid));
  for (const member of found) {
    for (const { pid, parent } of running) if (parent === member) found.add(pid);
  }
  return found;
}

export function send(pids: Iterable<number>, signal: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch {
      // It has ended meanwhile.
    }
  }
}

/**
 * Ends `child` and all that our steps started. A process group would not do: Ninja gives each command its own.
 * They are asked first, so that build tools can delete half-written files.
 */
export async function endProcessTree(child?: number): Promise<void> {
  const roots = child === undefined ? [] : [child];
  if (process.platform === 'win32') {
    const taskkill = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
    for (const pid of roots) await query(taskkill, ['/F', '/T', '/PID', String(pid)], QUERY);
    send(roots, 'SIGKILL');
    return;
  }
  const start = performance.now();
  let members = await processTree(new Set(roots));
  send(new Set([...roots, ...members]), 'SIGTERM');
  while (members.size > 0 && performance.now() - start < GIVE_UP_MS) {
    await sleep(POLL_MS);
    members = await processTree(members);
    if (performance.now() - start > GRACE_MS) send(members, 'SIGKILL');
  }
}
