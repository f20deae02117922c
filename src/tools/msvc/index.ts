import { Failure } from '../../base/diagnostic.js';
import type { Environment, Host } from '../../base/host.js';
import { toolchainOf } from '../../plan/toolchain.js';
import type { ConfigurePreset } from '../../presets/model.js';
import { mergeEnvironment } from './environment.js';
import { chooseInstallation, findInstallations } from './installations.js';
import { needOf } from './need.js';
import { requestOf, vcvarsArguments } from './request.js';
import { runVcvarsall } from './vcvarsall.js';

/**
 * The whole environment for the steps, with Visual Studio's tools in it, or undefined if none is needed.
 * Resolve the presets again with it, since `$env{}` and `$penv{}` see it. `preset` may be one that its condition
 * still disables. Other systems than Windows never get one, so that one workflow serves a whole matrix.
 */
export async function developerEnvironment(
  preset: ConfigurePreset,
  mode: 'auto' | 'true' | 'false',
  host: Host,
  configureArgs: readonly string[],
): Promise<Environment | undefined> {
  if (host.systemName !== 'Windows' || mode === 'false') return undefined;
  const toolchain = toolchainOf(preset, host, configureArgs);
  const need = mode === 'true' ? { because: '"msvc" is true' } : needOf(preset, toolchain);
  if (need === 'none') return undefined;

  const installations = await findInstallations(host);
  if (installations.length === 0) {
    // Why the preset is unusable is the better error.
    if (need === 'if-installed' || preset.unusable) return undefined;
    const message =
      `The preset "${preset.name}" needs a Visual Studio developer environment, because ${need.because}, ` +
      'but no Visual Studio with the C++ tools was found by vswhere. Install Visual Studio or its Build Tools with ' +
      'the workload "Desktop development with C++", or set "msvc" to false if the compiler works without it.';
    throw new Failure({ severity: 'error', tool: 'msvc', message, location: preset.location });
  }

  const request = requestOf(preset, toolchain, host);
  const { script, toolsVersion } = chooseInstallation(installations, request);
  const developer = await runVcvarsall(script, vcvarsArguments(request, toolsVersion), host, request.location);
  return mergeEnvironment(host, developer);
}
