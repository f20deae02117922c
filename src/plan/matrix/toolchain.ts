import { readVariable, type Host } from '../../base/host.js';
import type { ConfigurePreset } from '../../presets/model.js';

/** What a configure step is told about its tools. */
export interface Toolchain {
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
const SETTING_OF_FLAG = new Map([
  ['-G', 'CMAKE_GENERATOR'],
  ['--toolchain', 'CMAKE_TOOLCHAIN_FILE'],
]);

/** Arguments beat the preset, and the preset beats the environment, as in CMake. */
export function toolchainOf(preset: ConfigurePreset, host: Host, configureArgs: readonly string[]): Toolchain {
  const given = settingsIn(configureArgs);
  const ownEnv = Object.fromEntries([...preset.environment].map(([name, { value }]) => [name, value]));
  const setting = (name: string): string | undefined =>
    filled(given.get(name) ?? preset.cacheVariables.get(name)?.value);
  const variable = (name: string): string | undefined =>
    filled(readVariable({ ...host, env: ownEnv }, name) ?? readVariable(host, name));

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
  return fileName(file)
    .trim()
    .toLowerCase()
    .replace(/\.exe$/, '');
}

export function fileName(file: string): string {
  return file.split(/[\\/]/).at(-1) ?? '';
}

/** Whether a program takes the command line of Microsoft's compiler, and so its headers and libraries. */
export function speaksMsvc(program: string): boolean {
  return /^(cl|icl|clang-cl(-\d+)?|icx-cl|dpcpp-cl)$/.test(program);
}

function settingsIn(args: readonly string[]): Map<string, string> {
  const settings = new Map<string, string>();
  args.forEach((arg, position) => {
    const [, flag = '', attached] = /^(-[DG]|--toolchain)=?(.*)$/s.exec(arg) ?? [];
    const value = filled(attached) ?? args[position + 1] ?? '';
    const [, defined, content = ''] = flag === '-D' ? (/^([^:=]+)[^=]*=(.*)$/s.exec(value) ?? []) : [];
    const name = SETTING_OF_FLAG.get(flag);
    if (name !== undefined) settings.set(name, value);
    else if (defined !== undefined) settings.set(defined, content);
  });
  return settings;
}

function filled(value: string | undefined): string | undefined {
  return value === '' ? undefined : value;
}
