import { setImmediate } from 'node:timers/promises';
import type { Environment } from '../../base/host.js';
import type { Archive } from '../archive/archive.js';
import type { RestoreFormat1 } from '../archive/format1/index.js';
import { filesLastRead, keep, lookUp, Tally, type Query, type Ran } from '../archive/lookup.js';
import type { Files } from '../fingerprint/files.js';
import { digest } from '../fingerprint/hash.js';
import { Refusal, type Part } from '../fingerprint/miss.js';
import { isScratch } from '../fingerprint/paths.js';
import { COMPILER_VARIABLE, tracerIn, variableParts } from '../fingerprint/system.js';
import type { Compiler, Toolchain } from '../fingerprint/toolchain.js';
import type { Ccache } from './ccache.js';
import { readCommand, type CompileCommand, type Invocation } from './command.js';
import { inputsOf, listedFiles } from './headers.js';
import { outputsOf, writeOutputs, type Printed } from './outputs.js';

export type CompileAnswer =
  | { action: 'run' }
  | ({ action: 'hit' } & Printed)
  | {
      action: 'record';
      /** To run in place of the build tool's, if they differ. */
      args?: string[];
      env?: Environment;
      /** Call it after a compile that passed. False means that the original command must be run after all. */
      finish: (printed: Printed) => Promise<boolean>;
    };

/** Clang's precompiled header otherwise records the dates of its headers, and every checkout has new ones. */
const NO_TIMESTAMPS = ['-Xclang', '-fno-pch-timestamp'];
const OBJECTS_HASHED_AHEAD = 4;
const NOTHING_PRINTED: Printed = { stdout: Buffer.alloc(0), stderr: Buffer.alloc(0) };

export interface CompileServices {
  archive: Archive;
  files: Files;
  toolchain: Toolchain;
  ccache?: Ccache;
  /** Resolves once the entries are in the archive, to a way into an entry of format 1 if only that was found. */
  restored: Promise<RestoreFormat1 | undefined>;
}

interface Compile {
  invocation: Invocation;
  command: CompileCommand;
  compiler: Compiler;
  query: Query;
}

/** Judges each compile alone, at the moment when the build tool asks for it. */
export class Compiles {
  readonly tally = new Tally();
  /** The paths of the compilers that CMake has named. */
  readonly compilers = new Set<string>();

  private readonly scannedAhead = new Set<string>();
  private readonly environments = new WeakMap<Environment, { parts: Part[]; tracer?: string }>();

  constructor(private readonly services: CompileServices) {}

  get usesCcache(): boolean {
    return this.services.ccache !== undefined;
  }

  /** While CMake configures, hashes the headers of a few objects. Most of the others have the same. */
  async hashAhead(): Promise<void> {
    const { archive, files, restored } = this.services;
    await restored;
    const objects = archive.all().filter(({ result }) => result.kind === 'object');
    const step = Math.ceil(objects.length / OBJECTS_HASHED_AHEAD);
    for (const { result } of objects.filter((_, index) => index % step === 0)) {
      for (const file of filesLastRead(result, archive)) {
        await setImmediate();
        files.hash(file);
      }
    }
  }

  async answer(invocation: Invocation): Promise<CompileAnswer> {
    // The checks of an external project come here too, under new names each time.
    const command = isScratch(invocation.cwd)
      ? undefined
      : readCommand(invocation, this.compilers, this.services.files);
    if (!command) return { action: 'run' };
    try {
      return await this.judge(invocation, command);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.tally.miss(command.source, error);
      return { action: 'run' };
    }
  }

  private async judge(invocation: Invocation, command: CompileCommand): Promise<CompileAnswer> {
    const { cwd, env } = invocation;
    const environment = this.environments.get(env) ?? {
      parts: variableParts(env, COMPILER_VARIABLE),
      tracer: tracerIn(env),
    };
    this.environments.set(env, environment);
    if (environment.tracer !== undefined) throw new Refusal('tracer', environment.tracer);
    if (command.refusal) throw command.refusal;

    const { files, toolchain, restored } = this.services;
    const { driver, toolchainFlags: flags, style } = command;
    const language = command.language.replace(/-header$/, '');
    const compiler = await toolchain.describe({ driver, flags, language, takesMsvcFlags: style === 'msvc', cwd, env });
    // clang-cl takes /Zi for /Z7, which keeps the debug information in the object.
    if (command.hasDebugDatabase && compiler.family === 'msvc') throw new Refusal('shared-pdb', '/Zi');
    const restoreFormat1 = await restored;

    const launcher = command.launcher.map((word): Part => [
      'launcher',
      word,
      files.hash(toolchain.fileOf(word, cwd, env) ?? '') ?? '',
    ]);
    const parts: Part[] = [
      ...compiler.parts(),
      ...launcher,
      ...environment.parts,
      ...command.flags.map((flag): Part => ['flag-added', flag.join(' '), '']),
      ['command', '', digest(cwd, command.text)],
    ];
    const compile: Compile = { invocation, command, compiler, query: { kind: 'object', id: command.object, parts } };
    const found = lookUp(compile.query, this.services, (stored) => writeOutputs(command, stored));
    const hit = 'hit' in found ? found : restoreFormat1 && (await this.migrate(compile, restoreFormat1));
    if (hit) {
      this.tally.hit(hit.seconds);
      return { action: 'hit', ...hit.hit };
    }
    return this.record(
      compile,
      this.tally.miss(command.source, 'miss' in found ? found.miss : { kind: 'new', subject: '' }),
    );
  }

  private record(compile: Compile, ran: Ran): CompileAnswer {
    const { invocation, command, compiler, query } = compile;
    const { archive, files } = this.services;
    const named = [...command.namedFiles, ...command.optionalFiles].map((file) => files.hash(file));
    const ccache = this.services.ccache?.start(command, invocation.env, digest(compiler.parts(), named));
    const extra = compiler.family === 'clang' && command.language.endsWith('-header') ? NO_TIMESTAMPS : [];
    const inserted = ccache?.program === undefined ? [] : [ccache.program];
    const args = [...invocation.args.toSpliced(command.launcher.length, 0, ...inserted), ...extra];
    const since = Date.now();
    if (archive.isWritable) void this.scanAhead(query).catch(() => undefined);

    const finish = async (printed: Printed): Promise<boolean> => {
      const seconds = (ran.seconds = (Date.now() - since) / 1000);
      const viaCcache = ccache?.finish();
      await this.tally.keeping(ran, async () => {
        const listed = await listedFiles(command, invocation, printed.stdout, files);
        const inputs = inputsOf({ command, compiler, cwd: invocation.cwd, listed, since }, files);
        keep(archive, query, {
          inputs,
          seconds,
          contents: { ...outputsOf(command, printed, since), ...viaCcache?.contents },
        });
      });
      viaCcache?.discard();
      // What we refuse for safety, ccache may have got wrong.
      return !(viaCcache?.hit && ran.refused && ran.miss.kind !== 'secret');
    };
    return {
      action: 'record',
      args: args.length > invocation.args.length ? args : undefined,
      env: ccache?.env,
      finish,
    };
  }

  /** While the compiler runs, reads the headers that it will most likely list. Otherwise the build waits for that. */
  private async scanAhead(query: Query): Promise<void> {
    for (const file of filesLastRead(query, this.services.archive)) {
      if (this.scannedAhead.has(file)) continue;
      this.scannedAhead.add(file);
      await setImmediate();
      this.services.files.scan(file);
    }
  }

  /** An object of format 1 is reused if today's rules allow it too. It is then kept like a new one. */
  private async migrate(
    { invocation, command, compiler, query }: Compile,
    restore: RestoreFormat1,
  ): Promise<{ hit: Printed; seconds: number } | undefined> {
    const { archive, files } = this.services;
    if (command.style !== 'gnu' || !command.listsHeaders || command.depfile === undefined) return undefined;
    const old = await restore({ ...invocation, object: command.object, depfile: command.depfile });
    if (!old) return undefined;
    try {
      const since = Date.now();
      const listed = [...new Set([command.source, ...old.listed])];
      const inputs = inputsOf({ command, compiler, cwd: invocation.cwd, listed, since }, files);
      if (!old.isValid(inputs)) return undefined;
      old.write();
      keep(archive, query, { inputs, seconds: old.seconds, contents: outputsOf(command, NOTHING_PRINTED, since) });
      return { hit: NOTHING_PRINTED, seconds: old.seconds };
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }
}
