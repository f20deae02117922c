// The action's end of launcher.sh and launcher.cjs. `folder` is private to the job's user, and holds all that they share.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { closeSync, constants, openSync, readFileSync, rmSync, unlinkSync, writeFileSync, writeSync } from 'node:fs';
import { createServer, Socket } from 'node:net';
import type { Environment } from '../../base/host.js';
import type { Invocation } from '../compiles/command.js';
import { absolute } from '../fingerprint/paths.js';

export interface Reply {
  /** `done`: exit. `print`: print the ticket's files first. `record`: compile into those files, then ask again. */
  action: 'run' | 'done' | 'print' | 'record';
  ticket?: string;
  args?: string[];
  env?: Environment;
}

/** It never rejects. */
export type Responder = (request: Invocation) => Promise<Reply>;
export type StopServer = () => void;

/** As many as launcher.sh counts on. A launcher holds one only while it waits for an answer. */
const SLOTS = 128;
const MAX_ENVIRONMENTS = 64;
const SHELL_PIECE = /\$'((?:[^'\\]|\\.)*)'|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^\s'"\\])/gs;
const EXPORTED = new RegExp(String.raw`^(?:export|declare -\w+) (\w+)=((?:${SHELL_PIECE.source})*)`, 'gms');
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', E: '\x1b' };

/** The output of `export -p`, as dash, BusyBox and bash write it. */
function parseExports(text: string): Environment {
  const unescaped = (escaped: string): string =>
    Buffer.from(
      Buffer.from(escaped)
        .toString('latin1')
        .replace(/\\([0-7]{3}|.)/gs, (_, code: string) =>
          code.length > 1 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
        ),
      'latin1',
    ).toString();
  const unquoted = (word: string): string =>
    word.replace(SHELL_PIECE, (piece, dollar?: string, single?: string, double?: string, escaped?: string) =>
      dollar === undefined ? (single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? escaped ?? piece) : unescaped(dollar),
    );
  return Object.fromEntries([...text.matchAll(EXPORTED)].map(([, name = '', word = '']) => [name, unquoted(word)]));
}

function changesScript({ args, env = {} }: Reply): string {
  const quoted = (word = ''): string => `'${word.replaceAll("'", "'\\''")}'`;
  const exports = Object.entries(env).map(([name, value]) => `export ${name}=${quoted(value)}\n`);
  return exports.join('') + (args ? `set -- ${args.map(quoted).join(' ')}\n` : '');
}

function serveFifos(folder: string, respond: Responder): StopServer {
  const names = ['requests', ...Array.from({ length: SLOTS }, (_, slot) => `${slot}.answer`)];
  const made = spawnSync('mkfifo', names, { cwd: folder, env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ''}` } });
  if (made.status !== 0) throw new Error(`mkfifo failed: ${made.error?.message ?? made.stderr.toString().trim()}`);
  const open = (name: string): number => openSync(`${folder}/${name}`, constants.O_RDWR | constants.O_NONBLOCK);
  const [fd, ...answers] = names.map(open);
  const environments = new Map<string, Environment>();

  function readRequest(slot: string): Invocation {
    const [cwd = '', ...args] = readFileSync(`${folder}/${slot}.request`, 'utf8').split('\0');
    const [exports = ''] = args.splice(-2);
    if (environments.size > MAX_ENVIRONMENTS) environments.clear();
    const env = environments.get(exports) ?? parseExports(exports);
    environments.set(exports, env);
    return { cwd, args, env };
  }

  async function answer(slot: string): Promise<void> {
    let line: string;
    try {
      const reply = await respond(readRequest(slot));
      const changes = changesScript(reply);
      if (changes) writeFileSync(`${folder}/${reply.ticket ?? ''}.sh`, changes);
      line = `${reply.action}${reply.ticket === undefined ? '' : ` ${reply.ticket}`}${changes && ' changed'}\n`;
    } catch {
      // The disk is full, or the folder is gone. The launcher must not wait for ever.
      line = 'run\n';
    }
    const descriptor = answers[Number(slot)];
    if (descriptor !== undefined) writeSync(descriptor, line);
  }

  function release(slot: string): void {
    try {
      unlinkSync(`${folder}/${slot}.request`);
    } catch {
      // The folder is gone.
    }
  }

  let unfinished = '';
  const requests = new Socket({ fd, readable: true, writable: false }).setEncoding('latin1');
  requests.on('data', (text: string) => {
    const lines = (unfinished + text).split('\n');
    unfinished = lines.pop() ?? '';
    // A slot is free only once its launcher has read the answer, or the next would take that for its own.
    for (const line of lines) {
      if (line.startsWith('-')) release(line.slice(1));
      else void answer(line);
    }
  });
  const stop = (): void => {
    requests.destroy();
    for (const descriptor of answers.splice(0)) closeSync(descriptor);
  };
  requests.on('error', stop);
  return stop;
}

function servePipe(folder: string, respond: Responder): StopServer {
  const [name, token] = [randomBytes(12).toString('hex'), randomBytes(16).toString('hex')];
  const pipe = String.raw`\\.\pipe\cmake-presets-action-${name}`;
  const environments = new Map<string, Environment>();
  const sockets = new Set<Socket>();

  async function answer(text: string, socket: Socket): Promise<void> {
    const { token: given, cwd, args, env } = JSON.parse(text) as Invocation & { token: unknown };
    if (given !== token) throw new Error('wrong token');
    const key = JSON.stringify(env);
    if (environments.size > MAX_ENVIRONMENTS) environments.clear();
    if (!environments.has(key)) environments.set(key, env);
    socket.write(`${JSON.stringify(await respond({ cwd: absolute(cwd), args, env: environments.get(key) ?? env }))}\n`);
  }

  const server = createServer((socket) => {
    let text = '';
    sockets.add(socket.setEncoding('utf8'));
    socket.on('error', () => undefined).on('close', () => sockets.delete(socket));
    socket.on('data', (piece: string) => {
      if ((text += piece).endsWith('\n')) answer(text, socket).catch(() => socket.destroy());
    });
  });
  // Launchers that cannot connect just compile.
  server.on('error', () => undefined).listen(pipe);
  writeFileSync(`${folder}/address`, JSON.stringify({ pipe, token }));
  return () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
}

/** Once it is stopped, or this process is dead, launchers run their commands as they are. */
export function startServer(folder: string, respond: Responder): StopServer {
  const stop = process.platform === 'win32' ? servePipe(folder, respond) : serveFifos(folder, respond);
  return () => {
    stop();
    try {
      rmSync(folder, { recursive: true, force: true });
    } catch {
      // On Windows a compiler's helper may still hold a file. The runner clears its temporary folder.
    }
  };
}
