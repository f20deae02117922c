import type { Environment } from '../../base/host.js';
import { looksSecret } from '../../base/secrets.js';
import { digest, type Pairs } from '../files/hashes.js';

/** What compilers, linkers and their wrappers read by themselves, so that no command line shows it. */
const READ_BY_COMPILERS = new RegExp(
  `^(${[
    'CPATH|(C|CPLUS|OBJC|OBJCPLUS)_INCLUDE_PATH|GCC_EXEC_PREFIX|COMPILER_PATH',
    '(LD_)?LIBRARY_PATH|LD_RUN_PATH|LDEMULATION|GNUTARGET',
    'CCC_OVERRIDE_OPTIONS|CLANG_\\w+|SDKROOT|DEVELOPER_DIR|TOOLCHAINS|\\w+_DEPLOYMENT_TARGET',
    'INCLUDE|EXTERNAL_INCLUDE|LIB|LIBPATH|_?CL_?|_?LINK_?',
    'NVCC_\\w+|HIPCC_\\w+|NIX_(CFLAGS|LDFLAGS|HARDENING)\\w*|EMCC_\\w+|AFL_\\w+|(OMPI|MPICH)_(CC|CXX|\\w*FLAGS)',
  ].join('|')})$`,
  'i',
);

/** The variables that pick a compiler. */
export const NAMES_COMPILER = /^(CC|CXX|OBJC|OBJCXX|FC|RC|CUDACXX|CUDAHOSTCXX|HIPCXX|ASM\w*|CMAKE_TOOLCHAIN_FILE)$/i;

/** What CMake reads as it sets up a build. The parallel level only sets the pace. */
const READ_BY_CMAKE = /^((C|CXX|OBJC|OBJCXX|F|RC|CUDA|HIP|LD)FLAGS|CUDAARCHS|CMAKE_(?!BUILD_PARALLEL_LEVEL$)\w+)$/i;

/** Hashes, never values. A secret counts only as set, since a hash of it could be guessed at. */
export function hashVariables(env: Environment, wanted: (name: string) => boolean): Pairs {
  return Object.keys(env)
    .filter((name) => env[name] !== undefined && wanted(name))
    .sort()
    .map((name) => [name, looksSecret(name) ? 'set' : digest(env[name])]);
}

export function compileVariables(env: Environment): Pairs {
  return hashVariables(env, (name) => READ_BY_COMPILERS.test(name));
}

/** Those that the tools read, and the `named` ones that the project's own code reads. */
export function configureVariables(env: Environment, named: readonly string[] = []): Pairs {
  const upper = new Set(named.map((name) => name.toUpperCase()));
  const patterns = [READ_BY_COMPILERS, NAMES_COMPILER, READ_BY_CMAKE];
  return hashVariables(env, (name) => upper.has(name.toUpperCase()) || patterns.some((pattern) => pattern.test(name)));
}
