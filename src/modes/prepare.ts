import { Failure, hasErrors, type Diagnostic } from '../base/diagnostic.js';
import type { Host } from '../base/host.js';
import type { Options } from '../options.js';
import type { RunOutcome } from '../outcome.js';
import { intendedConfigure } from '../plan/intended.js';
import type { Plan } from '../plan/model.js';
import { buildFolderOf, makePlan } from '../plan/plan.js';
import { resolvePresets } from '../presets/index.js';
import type { ConfigurePreset, Presets } from '../presets/model.js';
import { formatVersion } from '../presets/versions.js';
import { acceptsPresets, overruled } from '../run/last-word.js';
import type { Tools } from '../run/model.js';
import { developerEnvironment } from '../run/msvc/index.js';
import { requireRelease } from '../run/release.js';
import { checkSteps } from '../run/steps.js';
import { findTools } from '../run/tools.js';
import type { Context } from './context.js';

export interface Prepared {
  plan: Plan;
  tools: Tools;
  /** With the environment for the steps. */
  host: Host;
}

/** What is known so far. It is reported even where the preparation fails. */
type Findings = Pick<RunOutcome, 'diagnostics' | 'presets' | 'plan' | 'intendedBinaryDir' | 'tools'>;

/** Past one of our limits there is no best effort to go on with, and CMake might fill the memory trying. */
const isBeyondUs = ({ code }: Diagnostic): boolean => code === 'limit';

/** As after `cd`. CMake takes `PWD` for the source folder's name where a link leads to it. */
function inFolder(host: Host, folder: string): Host {
  return host.systemName === 'Windows' ? host : { ...host, env: { ...host.env, PWD: folder } };
}

/** Reads the presets, finds CMake, and makes and checks the whole plan. Throws `Failure`. */
export async function prepareRun(options: Options, context: Context, found: Findings): Promise<Prepared> {
  const { sourceDir } = options;
  const { root, tempDir, signal } = context;
  let host = inFolder(context.host, sourceDir);
  let tools = await findTools(host, tempDir);

  /** Where we find a fault, the installed CMake has the last word. */
  async function readPresets(): Promise<Presets> {
    if (tools) found.tools.CMake = formatVersion(tools.version);
    const { presets, diagnostics } = resolvePresets(sourceDir, host, { root });
    Object.assign(found, { presets, diagnostics });
    if (!hasErrors(diagnostics)) return presets;
    if (!tools || diagnostics.some(isBeyondUs)) throw new Failure();
    const judge = requireRelease(tools, presets);
    if (!(await acceptsPresets(judge, { cwd: sourceDir, env: host.env, signal }))) throw new Failure();
    found.diagnostics = diagnostics.map((diagnostic) => overruled(diagnostic, judge));
    return presets;
  }

  function noteIntended(presets: Presets): ConfigurePreset | undefined {
    const configure = intendedConfigure(presets, options);
    // A `$vendor{}` macro may have left the folder unexpanded.
    const isKnown = configure && configure.unusable?.reason !== 'vendor';
    found.intendedBinaryDir = isKnown ? buildFolderOf(sourceDir, configure, options.args.configure) : undefined;
    return configure;
  }

  let presets = await readPresets();
  // Before the plan is made, since a condition may ask for a variable of the developer environment.
  const configure = noteIntended(presets);
  const env = configure && (await developerEnvironment(configure, options.msvc, host, options.args.configure));
  if (env) {
    host = { ...host, env };
    tools ??= await findTools(host, tempDir);
    presets = await readPresets();
    noteIntended(presets);
  }
  found.plan = makePlan(presets, options);
  const prepared = { plan: found.plan, tools: requireRelease(tools, presets), host };
  checkSteps(prepared);
  return prepared;
}
