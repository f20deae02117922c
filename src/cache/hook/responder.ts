import { readFileSync, unlinkSync, writeFileSync } from 'node:fs';
import type { Environment } from '../../base/host.js';
import type { Checks } from '../checks/index.js';
import type { Invocation } from '../compiles/command.js';
import type { CompileAnswer, Compiles } from '../compiles/index.js';
import type { Downloads } from '../downloads/index.js';
import type { Files } from '../fingerprint/files.js';
import { absolute } from '../fingerprint/paths.js';
import type { Reply, Responder } from './server.js';

/** What the hook has reported of the project, once configure has ended. */
export interface ProjectFacts {
  generator: string;
  hasExternalProjects: boolean;
  /** The targets whose `RULE_LAUNCH_COMPILE` cannot take our launcher. */
  uncachedTargets: string[];
}

interface Leaves {
  compiles: Compiles;
  checks: Checks;
  downloads: Downloads;
  files: Files;
}

interface Listeners {
  onProject: (facts: ProjectFacts) => void;
  onError: (error: unknown) => void;
}

/** Names and values, as ask.cmake writes them. */
type Fields = [name: string, value: Buffer][];
type Variables = Record<string, string | Buffer>;

function readQuestion(file: string): Fields {
  const text = readFileSync(file, 'latin1');
  // A new file is faster than one that is overwritten, which ext4 sends to the disk at once.
  unlinkSync(file);
  // CMake writes the file as text.
  const pieces = (process.platform === 'win32' ? text.replaceAll('\r\n', '\n') : text).split('\x1f\x1e');
  const bytes = (index: number): Buffer => Buffer.from(pieces[index] ?? '', 'latin1');
  return Array.from({ length: pieces.length >> 1 }, (_, index) => [bytes(2 * index).toString(), bytes(2 * index + 1)]);
}

/** CMake code that sets the variables, each with the prefix `_cpa_`. */
function answerCode(variables: Variables): Buffer {
  const escapes: Record<string, string> = { '\n': '\\n', '\r': '\\r' };
  const lines = Object.entries(variables).map(([name, value]) => {
    const escaped = Buffer.from(value)
      .toString('latin1')
      .replace(/[\\"$\n\r]/g, (char) => escapes[char] ?? `\\${char}`);
    return `set(_cpa_${name} "${escaped}" PARENT_SCOPE)\n`;
  });
  return Buffer.from(lines.join(''), 'latin1');
}

/** Hands each request of a launcher, or of CMake through it, to the kind of work that it is about. */
export function responder(
  folder: string,
  { compiles, checks, downloads, files }: Leaves,
  { onProject, onError }: Listeners,
): Responder {
  const recording = new Map<string, Extract<CompileAnswer, { action: 'record' }>>();
  let tickets = 0;

  async function compile(invocation: Invocation): Promise<Reply> {
    const answer = await compiles.answer(invocation);
    if (answer.action === 'run') return answer;
    const ticket = `c${++tickets}`;
    if (answer.action === 'record') {
      recording.set(ticket, answer);
      return { action: 'record', ticket, args: answer.args, env: answer.env };
    }
    if (answer.stdout.length + answer.stderr.length === 0) return { action: 'done' };
    writeFileSync(`${folder}/${ticket}.out`, answer.stdout);
    writeFileSync(`${folder}/${ticket}.err`, answer.stderr);
    return { action: 'print', ticket };
  }

  async function finished(ticket: string): Promise<Reply> {
    const answer = recording.get(ticket);
    recording.delete(ticket);
    const captured = (name: string): Buffer => {
      const bytes = readFileSync(`${folder}/${ticket}.${name}`);
      if (bytes.length === 0) unlinkSync(`${folder}/${ticket}.${name}`);
      return bytes;
    };
    const isGood = await answer?.finish({ stdout: captured('out'), stderr: captured('err') });
    return { action: isGood === false ? 'run' : 'done' };
  }

  async function question(topic: string, file: string, env: Environment): Promise<Variables> {
    const fields = readQuestion(`${file}.question`);
    const texts = fields.map(([name, value]): [string, string] => [name, value.toString()]);
    const named = Object.fromEntries(texts);
    const all = (wanted: string): string[] => texts.filter(([name]) => name === wanted).map(([, value]) => value);
    switch (topic) {
      case 'check':
        return checks.answer(texts, env, `${file}.loaded`);
      case 'checked':
        await checks.finish(`${file}.loaded`, named.result === 'TRUE', fields.at(-1)?.[1] ?? Buffer.alloc(0));
        return {};
      case 'archive':
        await downloads.supplyArchive(named);
        return {};
      case 'clone':
        return { reference: (await downloads.supplyClone(named)) ?? '' };
      default:
        for (const compiler of all('compiler')) compiles.compilers.add(absolute(compiler));
        onProject({
          generator: named.generator ?? '',
          hasExternalProjects: 'external' in named,
          uncachedTargets: all('uncached'),
        });
        return {};
    }
  }

  return async (invocation) => {
    const [first, subject = '', file = ''] = invocation.args;
    files.refresh();
    try {
      if (first === '--finished') return await finished(subject);
      if (first !== '--question') return await compile(invocation);
      writeFileSync(`${file}.answer`, answerCode(await question(subject, file, invocation.env)));
      return { action: 'done' };
    } catch (error) {
      onError(error);
      // An object that ccache gave, and that could not be judged, is compiled again.
      return { action: first === '--finished' && !compiles.usesCcache ? 'done' : 'run' };
    }
  };
}
