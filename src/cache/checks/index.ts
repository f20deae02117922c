import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { namesIn, textOf } from '../../base/files.js';
import { currentHost, readVariable, type Environment } from '../../base/host.js';
import { findProgram } from '../../base/programs.js';
import { looksSecret } from '../../base/secrets.js';
import type { Archive, StoredResult } from '../archive/archive.js';
import { keep, lookUp, Tally, type Conditions, type Query, type Ran } from '../archive/lookup.js';
import type { Files } from '../fingerprint/files.js';
import { chunksOf, digest } from '../fingerprint/hash.js';
import { Refusal, type Miss, type Part } from '../fingerprint/miss.js';
import { absolute, folderOf, isScratch } from '../fingerprint/paths.js';
import {
  COMPILER_VARIABLE,
  processorPart,
  systemPart,
  tracerIn,
  USES_NATIVE,
  variableParts,
} from '../fingerprint/system.js';
import { TOOLCHAIN_FLAG, type Compiler, type Toolchain } from '../fingerprint/toolchain.js';
import { allSettings, readCall, type Call } from './call.js';
import { filesLeftIn, restoreFilesLeft } from './ipo.js';
import { inputsOf, wordsIn } from './reach.js';

/** What CMake, Make and linkers read as they build a check. */
const BUILD_VARIABLE =
  /^((C|CXX|CPP|OBJC|OBJCXX|RC|LD|(GNU)?MAKE)FLAGS|MAKEFILES|CMAKE_(?!BUILD_PARALLEL_LEVEL$|PRESETS_ACTION_)\w+|LIBRARY_PATH|LD_RUN_PATH|LDEMULATION|GNUTARGET|LIB|LIBPATH|_?LINK_?|NIX_LDFLAGS\w*|CCC_OVERRIDE_OPTIONS)$/i;
const GNU_LANGUAGES: Record<string, string> = { C: 'c', CXX: 'c++', OBJC: 'objective-c', OBJCXX: 'objective-c++' };
const COMPILE_FLAGS = /^CMAKE_(OBJ)?C(XX)?_FLAGS|COMPILE_(DEFINITIONS|OPTIONS)\b|options$/;
const TAKES_VALUE = /^(-isysroot|-target|-arch|--sysroot|-B|--?specs|--config|-resource-dir)$/;
/** A compiler or a linker has said no. */
const DIAGNOSTIC =
  /[:(]\d+([:,]\d+)?\)? ?: (fatal )?error\b|<(command.line|built-in)>.*error|undefined (reference|symbol)|unresolved external|multiple definition|cannot find|unable to find library|(library|framework) .*not found|LNK(1104|1181)|unrecogni[sz]ed|(unknown|unsupported|invalid) (argument|option|warning|value|linker)|bad value|is valid for|\[-Werror|^(?!collect2|ninja|g?make)\S+: (fatal )?error: (?!linker command failed)/im;
/** A compiler that was killed proves nothing. */
const BREAKDOWN =
  /\bkilled\b|\bsignal\b.*terminat|terminated with signal|interrupt|segmentation fault|internal compiler error|no space left|(out of|cannot allocate) memory|memory exhausted|temporarily unavailable|too many open files|input\/output error|(cannot|unable to) execute|permission denied|file busy|licen[cs]e/i;
/** The kinds of `message()` that reach the log from inside a check. */
const LOUD_MESSAGE =
  /\bmessage\s*\(\s*(?![\s"]*(STATUS|VERBOSE|DEBUG|TRACE|FATAL_ERROR|SEND_ERROR|CHECK_|CONFIGURE_LOG))/i;

const MAX_FAILURES = 3;

interface CheckServices {
  archive: Archive;
  files: Files;
  toolchain: Toolchain;
  binaryDir: string;
  restored: Promise<unknown>;
}

interface Running {
  call: Call;
  env: Environment;
  query: Query;
  ran: Ran;
  since: number;
}

function environmentPart(env: Environment, name: string): Part {
  return ['environment', name, digest(readVariable(currentHost(env), name))];
}

/** The variables that the loaded CMake files name. */
function variablesIn(loaded: readonly string[], env: Environment): Part[] {
  const names = loaded.flatMap((file) =>
    Array.from(textOf(file).matchAll(/ENV\{([^}]*)\}/g), ([, name = '']) => {
      if (name.includes('$')) throw new Refusal('unlisted-input', file);
      if (looksSecret(name) && env[name]) throw new Refusal('secret');
      return name;
    }),
  );
  return [...new Set(names)].map((name) => environmentPart(env, name));
}

/** For a build that does not print its commands, such as Ninja's under CMake 3.25. */
function likelyFlags(call: Call): string[] {
  return allSettings(call).flatMap(([name, value]) => {
    if (value === '') return [];
    if (/^CMAKE_SYSROOT(_COMPILE)?$/.test(name)) return `--sysroot=${value}`;
    if (name === 'CMAKE_OSX_SYSROOT') return ['-isysroot', value];
    const language = call.languages[0] ?? '';
    if (call.settings.get(`CMAKE_${language}_COMPILER_ID`)?.endsWith('Clang')) {
      if (name === `CMAKE_${language}_COMPILER_TARGET`) return `--target=${value}`;
      if (name === `CMAKE_${language}_COMPILER_EXTERNAL_TOOLCHAIN`) return `--gcc-toolchain=${value}`;
    }
    return COMPILE_FLAGS.test(name) ? wordsIn(value.replaceAll(';', ' ')) : [];
  });
}

/** Judges each `try_compile` alone, at the moment when the project calls it. */
export class Checks {
  readonly tally = new Tally();
  /** The latest reused checks that had failed. They leave no entry in CMake's configure log. */
  readonly failures: { name: string; output: string }[] = [];

  private readonly running = new Map<string, Running>();

  constructor(private readonly services: CheckServices) {}

  /** The variables for checks.cmake. A check that runs notes the files that it loads in `loadedFile`. */
  async answer(
    fields: readonly [string, string][],
    env: Environment,
    loadedFile: string,
  ): Promise<Record<string, string | Buffer>> {
    const { files, binaryDir, restored } = this.services;
    const name = fields.find(([field]) => field === '')?.[1] ?? '';
    try {
      const tracer = tracerIn(env);
      if (tracer !== undefined) throw new Refusal('tracer', tracer);
      const call = readCall(fields, binaryDir, files);
      const compilers = await this.compilersOf(call, env, []);
      const query: Query = {
        kind: 'check',
        id: name,
        parts: [...this.machineParts(call, compilers, env), ...call.parts],
      };
      await restored;

      const changedVariable = ({ variables = [] }: Conditions): Miss | undefined => {
        const changed = variables.find(([, variable, value]) => environmentPart(env, variable)[2] !== value);
        return changed && { kind: 'environment', subject: changed[1] };
      };
      const found = lookUp(query, this.services, (stored) => this.replay(name, call, stored), changedVariable);
      if ('hit' in found) {
        this.tally.hit(found.seconds);
        return found.hit;
      }
      writeFileSync(loadedFile, '');
      this.running.set(loadedFile, { call, env, query, ran: this.tally.miss(name, found.miss), since: Date.now() });
      return { action: 'record', loaded_files: loadedFile };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.tally.miss(name, error);
      return {};
    }
  }

  async finish(loadedFile: string, passed: boolean, printed: Buffer): Promise<void> {
    const running = this.running.get(loadedFile);
    if (!running || !this.running.delete(loadedFile)) return;
    const { call, env, query, ran, since } = running;
    const { archive, files } = this.services;
    const seconds = (Date.now() - since) / 1000;
    const output = printed.toString();
    await this.tally.keeping(ran, async () => {
      // The excerpts of the source may hold any word.
      const messages = output.replace(/^\s*\d* \|.*/gm, '');
      if (!passed && (!DIAGNOSTIC.test(messages) || BREAKDOWN.test(messages))) throw new Refusal('no-diagnostic');
      const notes = [...new Set(textOf(loadedFile).split(/\r?\n/))];
      const noted = (kind: string): string[] =>
        notes
          .filter((line) => line.startsWith(kind))
          .map((line) => absolute(line.slice(kind.length + 1)))
          .filter((file) => !file.startsWith(call.scratch));
      const loud = noted('message').find((file) => LOUD_MESSAGE.test(textOf(file)));
      if (loud !== undefined) throw new Refusal('toolchain-message', loud);
      const loaded = noted('loaded');
      if (loaded.length === 0) throw new Refusal('no-dependencies');

      const folders = await this.searchPath(call, env, output, passed);
      const inputs = inputsOf({ call, env, output, folders, loaded, since }, files);
      const copy = passed ? call.copyTo : undefined;
      if (copy !== undefined && files.state(copy).changed < since - 2000) throw new Refusal('altered', copy);
      const contents = {
        [passed ? 'passed' : 'failed']: [printed],
        ...(copy !== undefined && { copy: chunksOf(copy) }),
        ...(call.leavesFiles && filesLeftIn(call.scratch)),
      };
      keep(archive, query, { inputs, variables: variablesIn(loaded, env), seconds, contents });
    });
  }

  private compilersOf({ languages, settings }: Call, env: Environment, flags: string[]): Promise<Compiler[]> {
    const { toolchain, binaryDir: cwd } = this.services;
    return Promise.all(
      languages.map((language) => {
        const read = (name: string): string => settings.get(`CMAKE_${language}_${name}`) ?? '';
        const driver = [read('COMPILER'), ...wordsIn(read('COMPILER_ARG1'))];
        const takesMsvcFlags = [read('COMPILER_ID'), read('COMPILER_FRONTEND_VARIANT')].includes('MSVC');
        return toolchain.describe({ driver, flags, language: GNU_LANGUAGES[language] ?? '', takesMsvcFlags, cwd, env });
      }),
    );
  }

  private machineParts({ settings }: Call, compilers: readonly Compiler[], env: Environment): Part[] {
    const { files } = this.services;
    const text = [...settings.values(), env.LDFLAGS, env.CFLAGS, env.CXXFLAGS].join(' ');
    const chosen = Array.from(text.matchAll(/(?:-fuse-ld|--ld-path)=([\w.+-]+)/g), ([, name = '']) => [
      name,
      `ld.${name}`,
      `ld64.${name}`,
    ]);
    const linkers = ['ld', 'link', 'lld-link', ...chosen.flat()].flatMap((name): Part[] => {
      const folders = compilers.map(({ program }) => `${folderOf(program)}/${name}`);
      const found = [name, ...folders].flatMap((word) => findProgram(word, env) ?? []).map((file) => absolute(file));
      return found.length > 0 ? [['compiler', name, found.map((file) => files.identity(file)).join()]] : [];
    });
    return [
      ...compilers.flatMap((compiler) => compiler.parts()),
      ...linkers,
      systemPart(env, files),
      ...(USES_NATIVE.test(text) ? [processorPart()] : []),
      ...variableParts(env, COMPILER_VARIABLE),
      ...variableParts(env, BUILD_VARIABLE),
    ];
  }

  /** The compilers' own folders, under the flags that the check really had. */
  private async searchPath(call: Call, env: Environment, output: string, passed: boolean): Promise<string[]> {
    const command = output.split('\n').find((line) => / [-/]c /.test(line) && /cmTC_|foo\.dir/.test(line));
    const words = command === undefined ? likelyFlags(call) : wordsIn(command);
    const flags = words.filter((word, index) => TOOLCHAIN_FLAG.test(word) || TAKES_VALUE.test(words[index - 1] ?? ''));
    const compilers = await this.compilersOf(call, env, flags).catch((error: unknown) => {
      // The flag that the check asks about may be the one that the compiler rejects.
      if (passed) throw error;
      return this.compilersOf(call, env, []);
    });
    return compilers.flatMap(({ folders }) => folders);
  }

  /** Leaves the files as the real command would have. */
  private replay(
    name: string,
    { scratch, isOwnScratch, leavesFiles, sources, settings, copyTo }: Call,
    stored: StoredResult,
  ): Record<string, string | Buffer> {
    const passed = stored.names.includes('passed');
    const output = stored.read(passed ? 'passed' : 'failed');
    mkdirSync(isOwnScratch ? scratch : folderOf(scratch), { recursive: true });
    if (passed && copyTo !== undefined) {
      mkdirSync(folderOf(copyTo), { recursive: true });
      stored.extract('copy', copyTo);
      if (settings.get('CMAKE_TRY_COMPILE_TARGET_TYPE') !== 'STATIC_LIBRARY') chmodSync(copyTo, 0o755);
    }
    for (const file of namesIn(scratch)) rmSync(`${scratch}/${file}`, { force: true });
    if (leavesFiles) restoreFilesLeft(scratch, stored);
    if (!passed && this.failures.push({ name, output: output.toString() }) > MAX_FAILURES) this.failures.shift();
    return {
      action: 'hit',
      result: passed ? 'TRUE' : 'FALSE',
      output,
      depends: sources.filter((file) => !isScratch(file)).join(';'),
    };
  }
}
