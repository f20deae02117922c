import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Location } from '../base/diagnostic.js';
import { namesIn } from '../base/files.js';
import type { Environment } from '../base/host.js';
import type { FailedStep } from '../diagnostics/causes/model.js';
import type { Folders } from '../diagnostics/model.js';
import { isCacheHook } from '../diagnostics/ownership.js';
import type { Session } from './model.js';
import { query } from './query.js';

const CLIENT = 'client-cmake-presets-action';

interface ReplyIndex {
  reply: Record<string, Record<string, { jsonFile: string }>>;
}

interface Codemodel {
  configurations: { targets: { name: string; jsonFile: string }[]; directories: { jsonFile?: string }[] }[];
}

interface WithBacktraces {
  backtrace?: number;
  installers?: { backtrace?: number; paths?: (string | { from: string })[] }[];
  backtraceGraph: { files: string[]; nodes: { file: number; line?: number; parent?: number }[] };
}

function callsOf(
  { backtraceGraph: { files, nodes } }: WithBacktraces,
  index: number | undefined,
  folders: Folders,
): Location[] {
  const calls: Location[] = [];
  for (let node = nodes[index ?? -1]; node; node = nodes[node.parent ?? -1]) {
    const file = path.resolve(folders.sourceDir, files[node.file] ?? '');
    if (node.line !== undefined && !isCacheHook(file, folders)) calls.push({ file, line: node.line });
  }
  // A function that declares targets is shared by many, so the call in CMakeLists.txt says more.
  return [...calls.filter(({ file }) => file.endsWith('CMakeLists.txt')).slice(-1), ...calls];
}

/**
 * Asks CMake's file API where things were declared. CMake answers only while it generates, and answering would slow
 * every green job. So the first question runs the configure again, after the step has failed.
 */
export function fileApi({ folders, tools, log, signal }: Session, env: Environment): FailedStep['askCMake'] {
  const { sourceDir, binaryDir } = folders;
  const api = path.join(binaryDir, '.cmake', 'api', 'v1');
  const read = (name: string): unknown => JSON.parse(readFileSync(path.join(api, 'reply', name), 'utf8'));
  let codemodel: Promise<Codemodel | undefined> | undefined;

  async function generate(): Promise<Codemodel | undefined> {
    const folder = path.join(api, 'query', CLIENT);
    log.info('Running CMake again, to find the line that declares what failed.');
    mkdirSync(folder, { recursive: true });
    writeFileSync(path.join(folder, 'codemodel-v2'), '');
    const { ok } = await query(tools.cmake, [binaryDir], { env, cwd: sourceDir, signal });
    rmSync(folder, { recursive: true });
    const index = namesIn(path.join(api, 'reply')).findLast((name) => name.startsWith('index-'));
    const file = ok && index !== undefined && (read(index) as ReplyIndex).reply[CLIENT]?.['codemodel-v2']?.jsonFile;
    return file ? (read(file) as Codemodel) : undefined;
  }

  async function ask(question: Parameters<FailedStep['askCMake']>[0]): Promise<Location[]> {
    const { targets = [], directories = [] } = (await (codemodel ??= generate()))?.configurations[0] ?? {};
    if ('target' in question) {
      const file = targets.find(({ name }) => name === question.target)?.jsonFile;
      const target = file === undefined ? undefined : (read(file) as WithBacktraces);
      return target ? callsOf(target, target.backtrace, folders) : [];
    }
    const isInstalled = (entry: string | { from: string }): boolean =>
      [sourceDir, binaryDir].some(
        (base) =>
          path.resolve(base, typeof entry === 'string' ? entry : entry.from) === path.resolve(question.installed),
      );
    for (const { jsonFile } of directories) {
      const directory = jsonFile === undefined ? undefined : (read(jsonFile) as WithBacktraces);
      const installer = directory?.installers?.find(({ paths }) => paths?.some(isInstalled));
      if (directory && installer) return callsOf(directory, installer.backtrace, folders);
    }
    return [];
  }

  // Without an answer the error only lacks a line. The disk may well be full.
  return (question) => ask(question).catch(() => []);
}
