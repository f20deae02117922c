import { readFileSync } from 'node:fs';
import { cpus, release } from 'node:os';
import { namesIn, textOf } from '../../base/files.js';
import type { Environment } from '../../base/host.js';
import type { Files } from './files.js';
import { digest } from './hash.js';
import type { Part } from './miss.js';

const PACKAGE_DATABASES = [
  '/var/lib/dpkg/status',
  '/var/lib/rpm/rpmdb.sqlite',
  '/var/lib/rpm/Packages',
  '/lib/apk/db/installed',
];
const PACKAGE_FOLDERS = ['/var/lib/pacman/local', '/opt/homebrew/Cellar', '/usr/local/Cellar'];

/** What compilers and their wrappers read by themselves, so that no command line shows it. */
export const COMPILER_VARIABLE = new RegExp(
  `^(${[
    'CPATH|(C|CPLUS|OBJC|OBJCPLUS)_INCLUDE_PATH|GCC_(EXEC_PREFIX|COLORS|URLS|COMPARE_DEBUG|EXTRA_\\w+)|COMPILER_PATH',
    'LD_LIBRARY_PATH|LANG|LANGUAGE|LC_(ALL|CTYPE|MESSAGES)|VSLANG',
    'CLA(NG|ZY)_\\w+|SDKROOT|DEVELOPER_DIR|TOOLCHAINS|\\w+_DEPLOYMENT_TARGET|RC_DEBUG_\\w+',
    'INCLUDE|EXTERNAL_INCLUDE|_?CL_?|QNX_(HOST|TARGET)|QCC_CONF_PATH',
    'HIPCC_\\w+|NIX_(CFLAGS|HARDENING)\\w*|EMCC_\\w+|AFL_\\w+|(OMPI|MPICH|I_MPI)_(CC|CXX|\\w*FLAGS)',
  ].join('|')})$`,
  'i',
);

/** Each tool with a variable that is set while it watches the build. */
const TRACERS: [tool: string, variable: RegExp][] = [
  ['CodeQL', /^(CODEQL_(RUNNER|TRACER_\w+|EXTRACTOR_CPP_TRAP_DIR)|SEMMLE_PRELOAD\w*|ODASA_TRACER_CONFIGURATION)$/],
  ['Coverity', /^COVERITY_(OUTPUT|EMIT|IDIR|TEMP|COMMON_TEMP|BIN|LD_PRELOAD)$/],
  ['Bear', /^(INTERCEPT_(REPORT|BUILD|COLLECTOR)_\w+|BEAR_OUTPUT)$/],
  ['scan-build', /^CCC_ANALYZER_\w+$/],
  ['LD_PRELOAD', /^LD_PRELOAD$/],
  ['DYLD_INSERT_LIBRARIES', /^DYLD_INSERT_LIBRARIES$/],
];

/** The tool that watches the compilers, if there is one. It knows only what a compiler really reads. */
export function tracerIn(env: Environment): string | undefined {
  const names = Object.keys(env).filter((name) => env[name]);
  return TRACERS.find(([, variable]) => names.some((name) => variable.test(name)))?.[0];
}

/** Hashes, never values. */
export function variableParts(env: Environment, wanted: RegExp): Part[] {
  return Object.keys(env)
    .filter((name) => env[name] !== undefined && wanted.test(name))
    .sort()
    .map((name) => ['environment', name, digest(env[name])]);
}

/** The system and its release, such as `ubuntu 24.04`: not its updates. */
export function systemRelease(): string {
  if (process.platform !== 'linux') return release().split('.', 1).join();
  const fields = textOf('/etc/os-release').matchAll(/^(?:ID|VERSION_ID)="?([^"\n]*)/gm);
  return [...fields].map(([, value]) => value).join(' ');
}

/** Changes with the runner's image and the installed packages. */
export function systemPart(env: Environment, files: Files): Part {
  const databases = PACKAGE_DATABASES.map((file) => files.hash(file));
  const folders = PACKAGE_FOLDERS.map((folder) => namesIn(folder).map((name) => [name, namesIn(`${folder}/${name}`)]));
  return ['system', '', digest(env.ImageVersion, databases, folders)];
}

export const USES_NATIVE = /=native\b|[-/]Q?xHost\b/;

export function processorPart(): Part {
  const description = process.platform === 'linux' ? readFileSync('/proc/cpuinfo', 'utf8') : '';
  return ['processor', '', digest(cpus()[0]?.model, /^(?:flags|Features)\s*:.*/m.exec(description)?.[0])];
}
