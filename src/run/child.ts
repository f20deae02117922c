import { spawn } from 'node:child_process';
import { closeSync } from 'node:fs';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../base/diagnostic.js';
import type { Environment } from '../base/host.js';
import type { Log } from '../base/log.js';
import type { Session } from './model.js';
import { pseudoTerminal, realPipes, type Pipe } from './pipes.js';
import { endProcessTree, MARK } from './process-tree.js';

export interface Command {
  program: string;
  args: string[];
  cwd: string;
  env: Environment;
}

export interface ExitStatus {
  /** Absent where it was killed or never started. */
  exitCode?: number;
  /** Completes "The command ...". */
  description: string;
}

/** After the child's exit, its output is no more than what the pipes hold. The rest is some daemon's. */
const LINGER = { ticks: 10, tickMs: 25, bytes: 4 << 20 };

/** Passes a stream on, and stops reading while the receiver is behind, so that memory stays flat. */
class Relay {
  readonly #reader: Socket;
  readonly #closed: Promise<unknown>;
  #bytes = 0;

  constructor(reader: Socket, receive: (chunk: Buffer) => Promise<void> | undefined) {
    this.#reader = reader;
    this.#closed = new Promise((resolve) => reader.on('close', resolve).on('error', resolve));
    // Not 'data': when a child exits, Node resumes its paused streams.
    let waiting = false;
    const pump = (): void => {
      for (let chunk: unknown; !waiting && (chunk = reader.read()) instanceof Buffer;) {
        this.#bytes += chunk.length;
        const pending = receive(chunk);
        if (!pending) continue;
        waiting = true;
        const goOn = (): void => {
          waiting = false;
          pump();
        };
        pending.then(goOn, goOn);
      }
    };
    reader.on('readable', pump);
  }

  /** Waits for the end of the output, but not for a process that the child left behind and that holds the pipe. */
  async finish(signal: AbortSignal): Promise<void> {
    const limit = this.#bytes + LINGER.bytes;
    for (let ticks = 0; ticks < LINGER.ticks && this.#bytes < limit;) {
      if (await Promise.race([this.#closed.then(() => true), sleep(LINGER.tickMs, false)])) return;
      if (this.#reader.readableLength === 0 || signal.aborted) ticks++;
    }
    // Closing the pipe would kill that process at its next write, and a later step may need it.
    this.#reader
      .removeAllListeners('readable')
      .on('data', () => undefined)
      .resume()
      .unref();
  }
}

const STREAMS = ['stdout', 'stderr'] as const;

/** One for each of `STREAMS`. Undefined leaves it to Node. */
async function pipesFor(tempDir: string, interactive = false): Promise<(Pipe | undefined)[]> {
  const terminals = await Promise.all(
    STREAMS.map(async (name) => (interactive && process[name].isTTY ? pseudoTerminal(process[name]) : undefined)),
  );
  const plain = await realPipes(tempDir, terminals.filter((terminal) => !terminal).length);
  return terminals.map((terminal) => terminal ?? plain.pop());
}

/** Runs a command to its end with live output. When `signal` aborts, it ends the command and all that it started. */
export async function runChild(
  { program, args, cwd, env }: Command,
  receive: Log['output'],
  { signal, tempDir, interactive }: Pick<Session, 'signal' | 'tempDir' | 'interactive'>,
): Promise<ExitStatus> {
  const pipes = await pipesFor(tempDir, interactive);
  let child;
  try {
    child = spawn(program, args, {
      cwd,
      env: { ...env, [MARK.name]: MARK.value },
      stdio: ['ignore', ...pipes.map((pipe) => pipe?.writer ?? 'pipe')],
    });
  } catch (error) {
    for (const pipe of pipes) {
      pipe?.end?.();
      pipe?.reader.destroy();
    }
    return notStarted(error);
  } finally {
    for (const pipe of pipes) if (pipe) closeSync(pipe.writer);
  }
  const relays = STREAMS.map(
    (name, index) => new Relay(pipes[index]?.reader ?? (child[name] as Socket), (chunk) => receive(chunk, name)),
  );

  let stopping: Promise<void> | undefined;
  const cancel = (): void => void (stopping = endProcessTree(child.pid));
  if (signal.aborted) cancel();
  else signal.addEventListener('abort', cancel);
  const result = await new Promise<ExitStatus>((resolve) => {
    child.on('error', (error) => {
      resolve(notStarted(error));
    });
    child.on('exit', (exitCode, killedBy) => {
      resolve(exitCode === null ? killed(killedBy) : { exitCode, description: `exited with code ${exitCode}` });
    });
  });
  signal.removeEventListener('abort', cancel);
  await stopping;
  for (const pipe of pipes) pipe?.end?.();
  await Promise.all(relays.map((relay) => relay.finish(signal)));
  return result;
}

function notStarted(error: unknown): ExitStatus {
  const cause = messageOf(error);
  // Windows allows 32,767 characters.
  const hint = /\b(E2BIG|ENAMETOOLONG)\b/.test(cause) ? ', because its command line is too long for this system' : '';
  return { description: `could not be started (${cause})${hint}` };
}

function killed(signal: NodeJS.Signals | null): ExitStatus {
  const hint = signal === 'SIGKILL' ? ', as happens when the machine runs out of memory' : '';
  return { description: `was ended by ${signal ?? 'a signal'}${hint}` };
}
