import { Failure, hasErrors, type Diagnostic } from '../base/diagnostic.js';
import { readVariable, type Host } from '../base/host.js';
import { usableProcessors } from '../base/processors.js';
import type { Options } from '../options.js';
import type { Jobs } from '../options/values.js';
import type { RunOutcome } from '../outcome.js';
import { intendedConfigure } from '../plan/intended.js';
import type { Plan } from '../plan/model.js';
import { buildFolderOf, makePlan } from '../plan/plan.js';
import { toolchainOf } from '../plan/toolchain.js';
import { resolvePresets } from '../presets/index.js';
import type { ConfigurePreset, Presets, Resolution } from '../presets/model.js';
import { formatVersion } from '../presets/versions.js';
import type { Tools } from '../run/model.js';
import { checkSteps } from '../run/steps.js';
import { acceptsPresets, findCMake, asWarning, requireCMake } from '../tools/cmake.js';
import { Installer } from '../tools/install.js';
import { withVcpkgRoot } from '../tools/vcpkg.js';
import type { Context } from './context.js';

interface PreparedRun {
  plan: Plan;
  tools: Tools;
  /** With the environment for the steps. */
  host: Host;
}

/** What is known so far. It is reported even if the preparation fails. */
export type PartialOutcome = Pick<
  RunOutcome,
  'diagnostics' | 'presets' | 'plan' | 'intendedBinaryDir' | 'tools' | 'overhead'
>;

/** Past one of our limits there is no best effort to go on with, and CMake might fill the memory trying. */
const isLimitError = ({ code }: Diagnostic): boolean => code === 'limit';

/** As after `cd`. CMake takes `PWD` for the source folder's name if a link leads to it. */
function inFolder(host: Host, folder: string): Host {
  return host.systemName === 'Windows' ? host : { ...host, env: { ...host.env, PWD: folder } };
}

const countOf = (jobs: Jobs | undefined): number | undefined => (jobs === 'auto' ? usableProcessors() : jobs);

/**
 * Reads the presets, sets up the tools and makes the plan. Presets see the environment through `$env{}`, so they are
 * read again whenever a tool changes it. Throws `Failure`.
 */
export async function planRun(
  options: Options,
  context: Context & { clock: () => number },
  found: PartialOutcome,
): Promise<Omit<PreparedRun, 'tools'> & { tools?: Tools; presets: Presets }> {
  const { sourceDir, args } = options;
  const { root, tempDir, signal, log } = context;
  const installer = new Installer(options, context);
  found.overhead = installer.overhead;
  let host = inFolder(context.host, sourceDir);
  let tools: Tools | undefined;

  let last: { host: Host; resolution: Resolution } | undefined;
  function resolve(on: Host): Resolution {
    if (last?.host !== on) last = { host: on, resolution: resolvePresets(sourceDir, on, { root }) };
    return last.resolution;
  }

  /** If we find an error, the installed CMake's verdict decides. */
  async function readPresets(): Promise<Presets> {
    if (tools) found.tools.CMake = formatVersion(tools.version);
    const { presets, diagnostics } = resolve(host);
    Object.assign(found, { presets, diagnostics });
    if (!hasErrors(diagnostics)) return presets;
    if (!tools || diagnostics.some(isLimitError)) throw new Failure();
    const cmake = requireCMake(tools, presets, options.cmakeVersion);
    if (!(await acceptsPresets(cmake, { cwd: sourceDir, env: host.env, signal }))) throw new Failure();
    found.diagnostics = diagnostics.map((diagnostic) => asWarning(diagnostic, cmake));
    return presets;
  }

  function noteIntended(presets: Presets): ConfigurePreset | undefined {
    const configure = intendedConfigure(presets, options);
    // A `$vendor{}` macro may have left the folder unexpanded.
    const isKnown = configure && configure.unusable?.reason !== 'vendor';
    found.intendedBinaryDir = isKnown ? buildFolderOf(sourceDir, configure, args.configure) : undefined;
    return configure;
  }

  const presetsOn = (on: Host): Presets => resolve(on).presets;
  ({ host, tools } = await installer.cmake(host, () => {
    const { presets, diagnostics } = resolve(host);
    if (!hasErrors(diagnostics)) noteIntended(presets);
    return presets;
  }));
  const withVcpkg = withVcpkgRoot(host, options, { presets: presetsOn(host), checkout: root, resolve: presetsOn });
  if (withVcpkg) {
    host = withVcpkg;
    log.info(`VCPKG_ROOT is set to ${readVariable(host, 'VCPKG_ROOT') ?? ''}.`);
  }

  // Before the plan is made, since a condition may ask for a variable of the developer environment.
  const configure = noteIntended(await readPresets());
  const before = host;
  if (configure && host.systemName === 'Windows') {
    const { developerEnvironment } = await import('../tools/msvc/index.js');
    const env = await developerEnvironment(configure, options.msvc, host, args.configure);
    if (env) host = { ...host, env };
    tools ??= await findCMake(host, tempDir);
  }
  // After that too, since Visual Studio brings a Ninja.
  const current = configure && presetsOn(host).configure.get(configure.name);
  if (current) host = await installer.ninja(host, toolchainOf(current, host, args.configure));
  if (host !== before) noteIntended(await readPresets());

  const presets = presetsOn(host);
  const jobs = { build: countOf(options.parallel), test: countOf(options.testParallel) };
  found.plan = makePlan(presets, { ...options, jobs });
  return { plan: found.plan, tools, host, presets };
}

/** Plans the run, and checks that all of its steps can start. Throws `Failure`. */
export async function prepareRun(...[options, ...rest]: Parameters<typeof planRun>): Promise<PreparedRun> {
  const { plan, tools, host, presets } = await planRun(options, ...rest);
  const prepared = { plan, tools: requireCMake(tools, presets, options.cmakeVersion), host };
  checkSteps(prepared);
  return prepared;
}
