import { existsSync } from 'node:fs';
import path from 'node:path';
import { baseName, realPath, submodulesOf, textOf } from '../base/files.js';
import { readVariable, withVariables, type Host } from '../base/host.js';
import { findProgram } from '../base/programs.js';
import type { Options } from '../options.js';
import { intendedConfigure } from '../plan/intended.js';
import type { Plan } from '../plan/model.js';
import { valuesOf } from '../plan/steps.js';
import { toolchainOf } from '../plan/toolchain.js';
import type { ConfigurePreset, Presets } from '../presets/model.js';

const TOOLCHAIN_FILE = path.join('scripts', 'buildsystems', 'vcpkg.cmake');

function toolchainFilesOf(preset: ConfigurePreset, sourceDir: string, host: Host, args: readonly string[]): string[] {
  return toolchainOf(preset, host, args).toolchainFiles.map((file) => path.resolve(sourceDir, file));
}

/** Whether the configure step runs vcpkg, as far as can be told before it starts. */
export function usesVcpkg(plan: Plan, host: Host, { vcpkg, args }: Pick<Options, 'vcpkg' | 'args'>): boolean {
  if (vcpkg !== 'auto') return vcpkg === 'true';
  const { configure, sourceDir } = plan;
  const files = toolchainFilesOf(configure, sourceDir, host, args.configure);
  if (files.some((file) => /vcpkg/i.test(baseName(file)))) return true;
  // A project with a manifest may include vcpkg's toolchain file by itself.
  const scripts = [...files, path.join(sourceDir, 'CMakeLists.txt')];
  return existsSync(path.join(sourceDir, 'vcpkg.json')) && scripts.some((file) => /vcpkg/i.test(textOf(file)));
}

/** A submodule comes first, since the project chose its version. Hosted runners set `VCPKG_INSTALLATION_ROOT`. */
function findVcpkg(host: Host, checkout: string): string | undefined {
  const onPath = findProgram('vcpkg', host.env);
  const program = onPath && realPath(onPath);
  return [
    ...submodulesOf(checkout).map((folder) => path.join(checkout, folder)),
    readVariable(host, 'VCPKG_INSTALLATION_ROOT'),
    program && path.dirname(program),
  ].find((folder) => folder && existsSync(path.join(folder, TOOLCHAIN_FILE)));
}

function settingsOf({ cacheVariables, environment }: ConfigurePreset): string {
  return JSON.stringify([valuesOf(cacheVariables), valuesOf(environment)]);
}

/**
 * The host with `VCPKG_ROOT`, if that is unset and the preset needs it. Other presets do not get it, since many a
 * `CMakeLists.txt` turns to vcpkg as soon as it is set. `resolve` reads the presets for another host.
 */
export function withVcpkgRoot(
  host: Host,
  options: Options,
  { presets, checkout, resolve }: { presets: Presets; checkout: string; resolve: (host: Host) => Presets },
): Host | undefined {
  if (options.vcpkg === 'false' || readVariable(host, 'VCPKG_ROOT')) return undefined;
  const before = intendedConfigure(presets, options);
  if (before?.environment.get('VCPKG_ROOT')?.value) return undefined;
  const mentions = (file: string): boolean => /env\{VCPKG_ROOT\}/i.test(textOf(file));
  const isCertain =
    options.vcpkg === 'true' ||
    (before && toolchainFilesOf(before, presets.sourceDir, host, options.args.configure).some(mentions));
  if (!isCertain && !presets.files.some((file) => mentions(file.path))) return undefined;

  const VCPKG_ROOT = findVcpkg(host, checkout);
  if (VCPKG_ROOT === undefined) return undefined;
  const supplied = { ...host, env: withVariables(host, { VCPKG_ROOT }) };
  if (isCertain) return supplied;
  const after = before && resolve(supplied).configure.get(before.name);
  if (!after || after.unusable) return undefined;
  return before.unusable || settingsOf(before) !== settingsOf(after) ? supplied : undefined;
}
