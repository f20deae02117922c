import { checkInputs } from './configure/check-inputs.js';
import { hashEach, scanCheckout, scanFolder } from './files/checkout.js';
import { digest, type Pairs } from './files/hashes.js';
import { realPathOf, statOf } from './files/listing.js';
import { absolute } from './files/paths.js';
import { fingerprintCompilers } from './machine/compilers.js';
import { findProgram } from './machine/programs.js';
import { systemFingerprint } from './machine/system.js';
import { configureVariables } from './machine/variables.js';
import type { Conditions, ConfigureRecord, Toolchain } from './manifest.js';
import type { Setup } from './setup.js';

export type Files = Pick<Conditions, 'checkout' | 'provided'>;
export type ToolchainHashes = Pick<Conditions, 'compilers' | 'buildTool'>;

/** The checkout and `binaryDir` as they are now. `cacheDir` may lie in either. */
export async function observeFiles(
  { root, binaryDir, tempDir, host }: Setup,
  cacheDir?: string,
  onlyProvided?: string[],
): Promise<Files> {
  const ours = [tempDir, ...(cacheDir === undefined ? [] : [absolute(cacheDir)])];
  const provided = onlyProvided ? hashEach(binaryDir, onlyProvided) : scanFolder(binaryDir, ours);
  return { checkout: await scanCheckout(root, [binaryDir, ...ours], host.env), provided };
}

export async function observeToolchain(setup: Setup, { compilers, buildTool }: Toolchain): Promise<ToolchainHashes> {
  const { sourceDir, configureEnv, hashes, generator } = setup;
  const programs = [buildTool, buildTool.replace(/.*\//, '')].map(
    (name) => findProgram(name, sourceDir, configureEnv) ?? '',
  );
  return {
    compilers: await fingerprintCompilers(compilers, sourceDir, configureEnv, hashes),
    buildTool: digest(
      generator,
      programs.map((file) => hashes.of(file)),
    ),
  };
}

/** What configure depends on, apart from the checkout and the toolchain. */
export function observeSurroundings(
  { tools, env, configureEnv, hashes }: Setup,
  { compilers }: Toolchain,
  { environment, checked }: Pick<ConfigureRecord, 'environment' | 'checked'>,
): Pick<Conditions, 'cmake' | 'system' | 'environment' | 'checks'> {
  return {
    cmake: digest(realPathOf(tools.cmake), tools.version, statOf(tools.cmake)?.size),
    system: systemFingerprint(env, hashes),
    environment: configureVariables(configureEnv, environment),
    checks: checkInputs(checked, compilers, hashes),
  };
}

export function hashAll({ hashes }: Setup, files: Iterable<string>): Pairs {
  return Array.from(files, (file) => [file, hashes.of(file) ?? '']);
}
