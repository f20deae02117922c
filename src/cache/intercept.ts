// Puts the hook into a run's steps, and answers it for as long as the project may configure or build.
import { mkdtempSync } from 'node:fs';
import { findProgram } from '../base/programs.js';
import type { Step } from '../plan/model.js';
import { stepEnvironment } from '../run/environment.js';
import type { StepExtras } from '../run/model.js';
import type { Archive } from './archive/archive.js';
import type { RestoreFormat1 } from './archive/format1/index.js';
import { Checks } from './checks/index.js';
import { Ccache } from './compiles/ccache.js';
import { Compiles } from './compiles/index.js';
import { Downloads } from './downloads/index.js';
import type { CacheErrors } from './errors.js';
import type { Files } from './fingerprint/files.js';
import { absolute } from './fingerprint/paths.js';
import { Toolchain } from './fingerprint/toolchain.js';
import { externalProjectVariables, installHook, SERVER_VARIABLE } from './hook/install.js';
import { responder, type ProjectFacts } from './hook/responder.js';
import { startServer } from './hook/server.js';
import { isBuilding, type Run, type Settings } from './settings.js';

interface HookServices {
  archive: Archive;
  files: Files;
  errors: CacheErrors;
  /** Resolves once the entries are in the archive. Absent if the cache is off, and only ccache is wanted. */
  restored?: Promise<unknown>;
  format1?: Promise<RestoreFormat1 | undefined>;
  /** ccache's path, if it is wanted. */
  ccache?: string;
}

export interface Interception {
  compiles: Compiles;
  checks: Checks;
  downloads: Downloads;
  ccache?: Ccache;
  /** Undefined until configure has ended, and if the hook did not run. */
  project(): ProjectFacts | undefined;
  extrasFor(step: Step): StepExtras;
  stop(): void;
}

export function findCcache({ plan }: Run, { configureEnv }: Settings): string | undefined {
  return findProgram('ccache', configureEnv, plan.sourceDir);
}

/** Throws if the hook cannot be written or the server cannot start. The steps then run as they are. */
export function intercept(
  { plan, host, tempDir }: Run,
  { configureArgs, configureEnv }: Settings,
  services: HookServices,
): Interception {
  const { archive, files, errors, restored = Promise.resolve() } = services;
  const isCached = services.restored !== undefined;
  // Whoever debugs the checks wants their files.
  const debugsChecks = plan.configure.debugsTryCompile || configureArgs.includes('--debug-trycompile');
  const hook = installHook(
    plan,
    configureArgs,
    isCached ? ['downloads', ...(debugsChecks ? [] : ['checks' as const])] : [],
  );

  const binaryDir = absolute(plan.binaryDir);
  const folder = absolute(mkdtempSync(`${tempDir}/server-`));
  const toolchain = new Toolchain(files, binaryDir);
  const ccache =
    services.ccache === undefined
      ? undefined
      : new Ccache(absolute(services.ccache), folder, isCached ? archive : undefined);
  const leaves = {
    compiles: new Compiles({
      archive,
      files,
      toolchain,
      ccache,
      restored: services.format1 ?? Promise.resolve(undefined),
    }),
    checks: new Checks({ archive, files, toolchain, binaryDir, restored }),
    downloads: new Downloads({ archive, binaryDir, tempDir, env: configureEnv, restored }),
  };
  let project: ProjectFacts | undefined;
  const respond = responder(
    folder,
    { ...leaves, files },
    { onProject: (facts) => (project = facts), onError: (error) => errors.note('used', error) },
  );
  const stop = startServer(folder, respond);

  function extrasFor(step: Step): StepExtras {
    if (!hook || !isBuilding(step)) return {};
    const env = { [SERVER_VARIABLE]: folder };
    if (step.type === 'configure') return { env, args: [hook.argument] };
    return {
      env: { ...env, ...(project?.hasExternalProjects && externalProjectVariables(hook, stepEnvironment(step, host))) },
    };
  }

  return { ...leaves, ccache, project: () => project, extrasFor, stop };
}
