import { findProgram } from '../base/programs.js';
import { checkInputs } from './configure/check-inputs.js';
import { hashEach, scanCheckout, scanFolder } from './files/checkout.js';
import { differences, digest, type Differences, type Pairs } from './files/hashes.js';
import { realPathOf, statOf } from './files/listing.js';
import { fingerprintCompilers } from './machine/compilers.js';
import { systemFingerprint } from './machine/system.js';
import { configureVariables } from './machine/variables.js';
import type { Conditions, ConfigureRecord, Toolchain } from './manifest.js';
import type { Setup } from './setup.js';

export type Files = Pick<Conditions, 'checkout' | 'provided'>;
export type ToolchainHashes = Pick<Conditions, 'compilers' | 'buildTool'>;

/** The checkout and `binaryDir` as they are now. The cache's own folders may lie in either. */
export async function observeFiles({ root, binaryDir, ownFolders, host }: Setup): Promise<Files> {
  const provided = scanFolder(binaryDir, ownFolders);
  return { checkout: await scanCheckout(root, [binaryDir, ...ownFolders], host.env), provided };
}

/** What has become of the user's files since `before`, by absolute paths. */
export async function observeChanges(
  { root, binaryDir, ownFolders, host }: Setup,
  before: Files,
): Promise<Differences> {
  const checkout = await scanCheckout(root, [binaryDir, ...ownFolders], host.env);
  const provided = hashEach(
    binaryDir,
    before.provided.map(([name]) => name),
  );
  const rooted = (folder: string, files: Pairs): Pairs => files.map(([name, hash]) => [`${folder}/${name}`, hash]);
  const all = (files: Files): Pairs => rooted(root, files.checkout).concat(rooted(binaryDir, files.provided));
  return differences(all(before), all({ checkout, provided }));
}

export async function observeToolchain(setup: Setup, { compilers, buildTool }: Toolchain): Promise<ToolchainHashes> {
  const { sourceDir, configureEnv, hashes, generator } = setup;
  const programs = [buildTool, buildTool.replace(/.*\//, '')].map(
    (name) => findProgram(name, configureEnv, sourceDir) ?? '',
  );
  return {
    compilers: await fingerprintCompilers(compilers, setup),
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
