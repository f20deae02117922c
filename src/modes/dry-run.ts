import { diagnosticsOf, type Diagnostic } from '../base/diagnostic.js';
import type { Options } from '../options.js';
import { defaultConfiguration } from '../plan/configuration.js';
import { inConfiguration } from '../plan/steps.js';
import { toolchainOf } from '../plan/toolchain.js';
import { defaultConfigurationIn } from '../run/build-folder.js';
import { maskedCommand } from '../run/steps.js';
import { stopwatch, type Context } from './context.js';
import { planRun, type PartialOutcome } from './prepare.js';

/** The commands that a run would start, with remarks as comments. It installs nothing and writes nothing. */
export async function dryRun(
  options: Options,
  context: Context,
): Promise<{ lines?: string[]; diagnostics: Diagnostic[] }> {
  const found: PartialOutcome = { diagnostics: [], tools: {} };
  try {
    const asInstalled = { ...options, cmakeVersion: undefined, ninjaVersion: undefined };
    const { plan, host } = await planRun(asInstalled, { ...context, clock: stopwatch() }, found);
    const { generator = '', setting } = toolchainOf(plan.configure, host, options.args.configure);
    const fallback = defaultConfiguration(generator, setting) ?? defaultConfigurationIn(plan.binaryDir);
    const installs = Object.entries({ CMake: options.cmakeVersion, Ninja: options.ninjaVersion }).flatMap(
      ([tool, version]) => (version ? `${tool} (${version}) would be installed first, if it is needed.` : []),
    );
    const remarks = [`In ${plan.sourceDir}`, ...installs, ...plan.notes].map((remark) => `# ${remark}`);
    const commands = plan.steps.map((step) => maskedCommand(inConfiguration(step, fallback)));
    return { lines: [...remarks, ...commands], diagnostics: found.diagnostics };
  } catch (error) {
    return { diagnostics: [...found.diagnostics, ...diagnosticsOf(error)] };
  }
}
