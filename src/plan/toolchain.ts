import { baseName } from '../base/files.js';
import { readVariable, type Host } from '../base/host.js';
import type { ConfigurePreset } from '../presets/model.js';
import { definitionsIn, flagValue } from './flags.js';
import { valuesOf } from './steps.js';

/** What a configure step is told about its tools. */
export interface ToolchainSettings {
  /** Without the name of an extra generator, such as `CodeBlocks - `. */
  generator?: string;
  /** As written: a name or a path. */
  compilers: string[];
  toolchainFiles: string[];
  /** `CMAKE_SYSTEM_NAME`. */
  targetSystem?: string;
  /** A cache variable, from the arguments or else the preset. Never empty. */
  setting: (name: string) => string | undefined;
  /** A variable of the environment, from the preset or else the host. Never empty. */
  variable: (name: string) => string | undefined;
}

const COMPILER_VARIABLES = { C: 'CC', CXX: 'CXX', Fortran: 'FC' };

/** Arguments beat the preset, and the preset beats the environment, as in CMake. */
export function toolchainOf(preset: ConfigurePreset, host: Host, configureArgs: readonly string[]): ToolchainSettings {
  const given = settingsIn(configureArgs);
  const ownEnv = valuesOf(preset.environment);
  const setting = (name: string): string | undefined =>
    nonEmpty(given.get(name) ?? preset.cacheVariables.get(name)?.value);
  const variable = (name: string): string | undefined =>
    nonEmpty(readVariable({ ...host, env: ownEnv }, name) ?? readVariable(host, name));

  const generator =
    given.get('CMAKE_GENERATOR') ??
    preset.generator?.value ??
    setting('CMAKE_GENERATOR') ??
    variable('CMAKE_GENERATOR');
  return {
    generator: generator?.replace(/^.* - /, ''),
    compilers: Object.entries(COMPILER_VARIABLES).flatMap(
      ([language, name]) => setting(`CMAKE_${language}_COMPILER`) ?? variable(name) ?? [],
    ),
    toolchainFiles: [
      setting('CMAKE_TOOLCHAIN_FILE') ?? variable('CMAKE_TOOLCHAIN_FILE'),
      setting('VCPKG_CHAINLOAD_TOOLCHAIN_FILE'),
    ].filter((file) => file !== undefined),
    targetSystem: setting('CMAKE_SYSTEM_NAME'),
    setting,
    variable,
  };
}

/** The program that a compiler's setting starts, in lower case: `cl` for `"C:\VS\cl.exe" /nologo` or `ccache cl`. */
export function programName(compiler: string): string {
  const command = compiler.replace(/^(?:\S*[\\/])?(?:s?ccache|distcc)(?:\.exe)?[ ;]+/i, '');
  const [file = ''] = command.replaceAll('"', '').split(/;| +[-/](?! )/);
  return baseName(file)
    .trim()
    .toLowerCase()
    .replace(/\.exe$/, '');
}

/** Whether a program takes the command line of Microsoft's compiler, and so its headers and libraries. */
export function hasMsvcSyntax(program: string): boolean {
  return /^(cl|icl|clang-cl(-\d+)?|icx-cl|dpcpp-cl)$/.test(program);
}

function settingsIn(args: readonly string[]): Map<string, string> {
  const settings = definitionsIn(args);
  const [generator, toolchain] = [flagValue(args, ['-G'], true), flagValue(args, ['--toolchain'])];
  if (generator !== undefined) settings.set('CMAKE_GENERATOR', generator);
  if (toolchain !== undefined) settings.set('CMAKE_TOOLCHAIN_FILE', toolchain);
  return settings;
}

function nonEmpty(value: string | undefined): string | undefined {
  return value === '' ? undefined : value;
}
