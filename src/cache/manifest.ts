import type { ToolDiagnostic } from '../diagnostics/model.js';
import { BadEntry, type StoredFile } from './entry/format.js';
import type { KnownHash, Pairs } from './files/hashes.js';
import { staysInside } from './files/paths.js';
import type { Compiler } from './machine/compilers.js';
import type { Products } from './products/model.js';

/** The programs that a configure chose. */
export interface Toolchain {
  compilers: Compiler[];
  buildTool: string;
}

/** What a configure from nothing read and found. */
export interface ConfigureRecord {
  /** Why a later configure may not be given its findings, if it may not. */
  obstacle?: string;
  /** Absolute: list files, templates and what `file(READ)` and its kin read. */
  inputs: string[];
  /** The environment variables that the project's code names. */
  environment: string[];
  /** The cache variables that a later configure is given. */
  remembered: string[];
  /** The headers and libraries that the remembered checks name. */
  checked: string[];
  checkConditions: string;
  volatile: boolean;
  outputs: Pairs;
  diagnostics: ToolDiagnostic[];
}

/** All that is compared to choose a start. Everything in it is a hash. */
export interface Conditions {
  configuration: string;
  cmake: string;
  buildTool: string;
  system: string;
  compilers: Pairs;
  environment: Pairs;
  /** What the remembered checks could reach. */
  checks: Pairs;
  /** The files outside the checkout that configure or the build used. */
  outside: Pairs;
  /** Every file of the checkout, from its root. */
  checkout: Pairs;
  /** What earlier steps put in `binaryDir`. */
  provided: Pairs;
}

export interface Manifest {
  conditions: Conditions;
  toolchain: Toolchain;
  /** Only where a command says `native`. */
  processor?: string;
  configure: ConfigureRecord;
  /** The files of the checkout, from its root, that configure read and that the build declares. */
  uses: { configure: string[]; build: string[] };
  /** How many files were left out for holding a secret. */
  withheld: number;
  products: Products;
  files: {
    /** CMakeCache.txt first, then what CMake learnt of the compilers, and the pinned dependencies. */
    configure: StoredFile[];
    vcpkg: StoredFile[];
    ccache: StoredFile[];
  };
  knownHashes: KnownHash[];
}

/** Refuses a manifest with a path that leads elsewhere. Any other wrong shape throws where it is used, at the same cost. */
export function checkManifest(value: unknown): Manifest {
  const manifest = value as Manifest;
  const { configure, vcpkg, ccache } = manifest.files;
  const stored = [configure, vcpkg, ccache, ...manifest.products.items.map(({ files }) => files)].flat();
  if (!stored.every(({ path }) => staysInside(path)))
    throw new BadEntry('damaged', 'a path leads out of the build folder');
  return manifest;
}
