import { randomBytes } from 'node:crypto';
import { maskSecrets } from '../base/secrets.js';
import type { Options } from '../options.js';
import { valuesOf } from '../plan/steps.js';
import { FORMAT } from './entry/format.js';
import { digest } from './files/hashes.js';
import { realPathOf, statOf } from './files/listing.js';
import { likelyCompilers } from './machine/likely-compilers.js';
import { systemRelease } from './machine/system.js';
import { configureVariables, hashVariables, NAMES_COMPILER } from './machine/variables.js';
import type { Setup } from './setup.js';

const NAMES_TOOLCHAIN = /^CMAKE_(\w+_COMPILER(_TARGET)?|TOOLCHAIN_FILE|SYSROOT)$|^VCPKG_CHAINLOAD_TOOLCHAIN_FILE$/;
/** A larger compiler is told from another by its size, since the key is needed at once. */
const LARGEST_HASHED = 2 << 20;

export interface Keys {
  /** A hash of the resolved configuration and the arguments. */
  configuration: string;
  /** To look for, the best first. */
  prefixes: string[];
  /** To save under. */
  key: string;
}

export function keysFor(setup: Setup, { cacheKey, ccache }: Pick<Options, 'cacheKey' | 'ccache'>): Keys {
  const { plan, given, configureEnv, env, hashes } = setup;
  const compilers = likelyCompilers(setup).map(({ path }) => realPathOf(path));
  const hashOf = (...values: unknown[]): string =>
    digest(maskSecrets(JSON.stringify(values), setup.secrets.values)).slice(0, 16);

  const mustMatch = hashOf(
    [systemRelease(), setup.generator, plan.configure.name, setup.sourceDir, setup.binaryDir],
    [...given].filter(([name]) => NAMES_TOOLCHAIN.test(name)).sort(),
    hashVariables(configureEnv, (name) => NAMES_COMPILER.test(name)),
    compilers,
    // Unmasked: the user's own text must separate caches whatever it holds.
    digest(cacheKey),
  );
  const building = plan.steps.filter(({ type }) => type === 'configure' || type === 'build');
  const configuration = hashOf(
    [...given].sort(),
    building.map(({ preset, args, nativeArgs }) => [
      args,
      nativeArgs,
      preset && valuesOf(preset.environment),
      preset?.kind === 'build' &&
        [preset.configuration, ...preset.targets, ...preset.nativeToolOptions].map((field) => field?.value),
    ]),
    configureVariables(configureEnv),
    [setup.tools.version, ccache],
    compilers
      .map((file) => statOf(file)?.size ?? 0)
      .map((size, index) => (size > LARGEST_HASHED ? size : hashes.of(compilers[index] ?? ''))),
  );

  const word = (text = ''): string => text.replace(/[^\w.]+/g, '_').slice(0, 40);
  const prefix = `cmake-presets-${FORMAT}-${process.platform}-${process.arch}-${word(plan.configure.name)}-${mustMatch}-`;
  const ofConfiguration = `${prefix}${configuration}-`;
  const ofCommit = `${ofConfiguration}${word(env.GITHUB_SHA) || 'local'}-`;
  // An entry cannot be replaced, and a commit may need saving again.
  const attempt = [word(env.GITHUB_RUN_ID), word(env.GITHUB_RUN_ATTEMPT), randomBytes(4).toString('hex')].filter(
    Boolean,
  );
  return { configuration, prefixes: [ofCommit, ofConfiguration, prefix], key: ofCommit + attempt.join('-') };
}
