import { randomBytes } from 'node:crypto';
import { realPath } from '../base/files.js';
import { findProgram } from '../base/programs.js';
import { maskSecrets } from '../base/secrets.js';
import type { Options } from '../options.js';
import { setsJobs } from '../plan/flags.js';
import { valuesOf } from '../plan/steps.js';
import { programName, toolchainOf } from '../plan/toolchain.js';
import { FORMAT } from './archive/entry.js';
import { digest } from './fingerprint/hash.js';
import { systemRelease } from './fingerprint/system.js';
import type { Run, Settings } from './settings.js';

const FLAGS_VARIABLE = /^(C|CXX|OBJC|OBJCXX|LD)FLAGS$|^CMAKE_BUILD_TYPE$/;

/** Each result is judged by itself, so a key only has to lead to the entry that is likely to have the most. */
export interface Keys {
  /** The hashes that the keys are made of, by name, for the debug log. */
  parts: [name: string, hash: string][];
  /** To look for, the best first. */
  prefixes(kind: string): string[];
  /** To save under. */
  key(kind: string): string;
}

const word = (text = ''): string => text.replace(/[^\w.]+/g, '_').slice(0, 40);

/** The number of jobs changes no result. */
function withoutJobs(args: readonly string[]): string[] {
  return args.filter((arg, index) => !setsJobs([arg]) && !(/^\d+$/.test(arg) && setsJobs([args[index - 1] ?? ''])));
}

export function keysFor({ plan, host, env }: Run, settings: Settings, { cacheKey, ccache }: Options): Keys {
  const { configureArgs, configureEnv, given, secrets } = settings;
  const { generator, compilers, toolchainFiles } = toolchainOf(plan.configure, host, configureArgs);
  const hashed = (values: Record<string, unknown>): Keys['parts'] =>
    Object.entries(values).map(([name, value = '']) => [
      name,
      digest(maskSecrets(JSON.stringify(value), secrets)).slice(0, 8),
    ]);
  const programs = [...compilers.map(programName), 'cc', 'c++'].map((name) =>
    realPath(findProgram(name, configureEnv) ?? name),
  );

  const machine = hashed({ system: systemRelease(), 'cache-key': digest(cacheKey) });
  // An entry of another generator has none of this one's checks.
  const project = hashed({ preset: plan.configure.name, generator, folders: [plan.sourceDir, plan.binaryDir] });
  const configuration = hashed({
    compilers: [compilers, programs, toolchainFiles],
    'cache variables': [...given].sort(),
    environment: Object.entries(configureEnv)
      .filter(([name]) => FLAGS_VARIABLE.test(name))
      .sort(),
    'build steps': plan.steps
      .filter(({ type }) => type === 'build')
      .map(({ preset, args, nativeArgs }) => [
        withoutJobs([...args, ...nativeArgs]),
        preset && valuesOf(preset.environment),
      ]),
    ccache,
  });

  const joined = (parts: Keys['parts']): string => digest(parts).slice(0, 12);
  // An entry cannot be replaced, and a commit may need saving again.
  const attempt = [word(env.GITHUB_RUN_ID), word(env.GITHUB_RUN_ATTEMPT), randomBytes(4).toString('hex')]
    .filter(Boolean)
    .join('-');
  const prefixes = (kind: string): string[] => {
    const ofMachine = `cmake-presets-${FORMAT}-${kind}-${process.platform}-${process.arch}-${joined(machine)}-`;
    const ofProject = `${ofMachine}${word(plan.configure.name)}-${joined(project)}-`;
    const ofConfiguration = `${ofProject}${joined(configuration)}-`;
    const ofCommit = `${ofConfiguration}${word(env.GITHUB_SHA) || 'local'}-`;
    // Presets can share vcpkg's packages. Objects hold their paths.
    return [ofCommit, ofConfiguration, ofProject, ...(kind === 'vcpkg' ? [ofMachine] : [])];
  };
  return {
    parts: [...machine, ...project, ...configuration],
    prefixes,
    key: (kind) => `${prefixes(kind)[0] ?? ''}${attempt}`,
  };
}
