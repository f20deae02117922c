// The key, the compiler's fingerprint and the command's signature, exactly as format 1 has them.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { baseName, realPath, textOf } from '../../../base/files.js';
import { currentHost, readVariable, type Environment } from '../../../base/host.js';
import { findProgram } from '../../../base/programs.js';
import { looksSecret, maskSecrets } from '../../../base/secrets.js';
import { flagValue } from '../../../plan/flags.js';
import type { Plan } from '../../../plan/model.js';
import { query } from '../../../run/query.js';
import { statOf } from '../../fingerprint/files.js';
import { chunksOf } from '../../fingerprint/hash.js';
import { absolute, folderOf } from '../../fingerprint/paths.js';
import { systemRelease } from '../../fingerprint/system.js';
import { wordsOf, type Edge } from './build-files.js';
import type { OldCompiler, Pairs } from './entry.js';

export interface Format1Run {
  plan: Plan;
  configureArgs: string[];
  configureEnv: Environment;
  given: ReadonlyMap<string, string>;
  secrets: string[];
  cacheKey: string | undefined;
}

const NAMES_TOOLCHAIN = /^CMAKE_(\w+_COMPILER(_TARGET)?|TOOLCHAIN_FILE|SYSROOT)$|^VCPKG_CHAINLOAD_TOOLCHAIN_FILE$/;
const NAMES_COMPILER = /^(CC|CXX|OBJC|OBJCXX|FC|RC|CUDACXX|CUDAHOSTCXX|HIPCXX|ASM\w*|CMAKE_TOOLCHAIN_FILE)$/i;
const READ_BY_COMPILERS =
  /^(CPATH|(C|CPLUS|OBJC|OBJCPLUS)_INCLUDE_PATH|GCC_EXEC_PREFIX|COMPILER_PATH|(LD_)?LIBRARY_PATH|LD_RUN_PATH|LDEMULATION|GNUTARGET|CCC_OVERRIDE_OPTIONS|CLANG_\w+|SDKROOT|DEVELOPER_DIR|TOOLCHAINS|\w+_DEPLOYMENT_TARGET|INCLUDE|EXTERNAL_INCLUDE|LIB|LIBPATH|_?CL_?|_?LINK_?|NVCC_\w+|HIPCC_\w+|NIX_(CFLAGS|LDFLAGS|HARDENING)\w*|EMCC_\w+|AFL_\w+|(OMPI|MPICH)_(CC|CXX|\w*FLAGS))$/i;
const GNU_LANGUAGES: Record<string, string> = { C: 'c', CXX: 'c++', OBJC: 'objective-c', OBJCXX: 'objective-c++' };
const DEFAULT_COMPILERS = { C: ['CC', 'cc', 'gcc', 'cl', 'clang'], CXX: ['CXX', 'c++', 'g++', 'cl', 'clang++'] };

const resolved = (folder: string, file = ''): string => absolute(path.resolve(folder, file));
const realPathOf = (file: string): string => resolved(realPath(file) ?? file);

function digest(...values: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 24);
}

const hashes = new Map<string, string>();

export function hashFile(file: string): string | undefined {
  const stats = statOf(file);
  if (!stats?.isFile()) return undefined;
  const stamp = [file, stats.size, stats.ctimeMs].join();
  if (!hashes.has(stamp)) {
    const hash = createHash('sha256');
    for (const chunk of chunksOf(file)) hash.update(chunk);
    hashes.set(stamp, hash.digest('hex').slice(0, 24));
  }
  return hashes.get(stamp);
}

function hashVariables(env: Environment, wanted: RegExp): Pairs {
  const names = Object.keys(env).filter((name) => env[name] !== undefined && wanted.test(name));
  return names.sort().map((name) => [name, looksSecret(name) ? 'set' : digest(env[name])]);
}

export function keyPrefix({ plan, configureArgs, configureEnv: env, given, secrets, cacheKey }: Format1Run): string {
  const compilers = Object.entries(DEFAULT_COMPILERS).flatMap(([language, [variable = '', ...defaults]]) => {
    const named = given.get(`CMAKE_${language}_COMPILER`) ?? env[variable];
    const names = named ? [named, ...named.split(/[ ;]/)] : defaults;
    return names
      .flatMap((name) => findProgram(name, env, plan.sourceDir) ?? [])
      .slice(0, 1)
      .map(realPathOf);
  });
  const named = [
    flagValue(configureArgs, ['-G'], true),
    plan.configure.generator?.value,
    readVariable(currentHost(env), 'CMAKE_GENERATOR'),
  ];
  const mustMatch = [
    [
      systemRelease(),
      named.find(Boolean) ?? 'Unix Makefiles',
      plan.configure.name,
      resolved(plan.sourceDir),
      resolved(plan.binaryDir),
    ],
    [...given].filter(([name]) => NAMES_TOOLCHAIN.test(name)).sort(),
    hashVariables(env, NAMES_COMPILER),
    compilers,
    digest(cacheKey),
  ];
  const preset = plan.configure.name.replace(/[^\w.]+/g, '_').slice(0, 40);
  return `cmake-presets-1-${process.platform}-${process.arch}-${preset}-${digest(maskSecrets(JSON.stringify(mustMatch), secrets)).slice(0, 16)}-`;
}

export async function compilerMatches(
  compiler: OldCompiler,
  fingerprints: Pairs,
  { plan, configureEnv: env }: Format1Run,
): Promise<boolean> {
  const cwd = plan.sourceDir;
  const question = [
    '-E',
    '-dM',
    '-v',
    '-x',
    GNU_LANGUAGES[compiler.language] ?? '',
    process.platform === 'win32' ? 'NUL' : '/dev/null',
  ];
  const { stdout, stderr } = await query(compiler.path, [...compiler.args, ...question], {
    cwd,
    env: { ...env, LC_ALL: 'C', CCACHE_DISABLE: '1' },
  });
  const description = `${stderr}\n${stdout}`;
  const ofXcode =
    process.platform === 'darwin' ? [['--find', 'clang'], ['--show-sdk-path'], ['--show-sdk-build-version']] : [];
  const xcode = await Promise.all(ofXcode.map(async (args) => (await query('xcrun', args, { cwd, env })).stdout));
  const passes = Array.from(description.matchAll(/^ "?((?:[A-Z]:)?[\\/].*?)"? -(?:E|cc1) /gm), ([, pass = '']) => pass);
  const parts = ['c1.dll', 'c1xx.dll', 'c2.dll'].map((part) => `${folderOf(compiler.path)}/${part}`);
  const programs = [compiler.path, baseName(compiler.path), ...compiler.companions, ...passes, ...parts, 'as', 'ld'];
  const contents = programs
    .flatMap((program) => findProgram(program, env, cwd) ?? [])
    .map((file) => hashFile(realPathOf(file)));
  return (
    new Map(fingerprints).get(`${compiler.path} (${compiler.language})`) ===
    digest(description, compiler.args, contents, xcode)
  );
}

/** With the input `ccache`, the command had ccache in front of the compiler. */
export function signaturesOf({ command, cwd, inputs, output }: Edge, compiler: string, env: Environment): string[] {
  const ccache = findProgram('ccache', env);
  const commands = [command, ...(ccache ? [command.replace(`${compiler} `, (word) => `${ccache} ${word}`)] : [])];
  const filesNamedBy = (word: string): string[] => {
    const pieces = [...new Set([word, ...word.replace(/^(@|-T|-fprofile-\w+-)/, '').split(/[=,;]/)])].filter((piece) =>
      /^[^-]/.test(piece),
    );
    const programs = pieces
      .filter((piece) => /^[\w.+-]+$/.test(piece))
      .flatMap((name) => findProgram(name, env, cwd) ?? []);
    return [
      ...pieces.map((piece) => resolved(cwd, piece)).filter((file) => statOf(file)?.isFile()),
      ...programs.map((file) => resolved(file)),
    ];
  };
  return commands.map((text) => {
    const words = wordsOf(text).flatMap((word) =>
      /^@|\.rsp$/.test(word) ? [word, ...wordsOf(textOf(resolved(cwd, word.replace(/^@/, ''))))] : word,
    );
    const named = words.filter(
      (word, index) => !/^([-/]D|-Wl,-soname|[-/]F[od])/.test(word) && !/^(-o|-M[FT])$/.test(words[index - 1] ?? ''),
    );
    const files = [...new Set(named.flatMap(filesNamedBy))].filter((file) => file !== output);
    return digest(text, cwd, inputs, files, hashVariables(env, READ_BY_COMPILERS), false);
  });
}
