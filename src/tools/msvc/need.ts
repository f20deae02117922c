import { existsSync } from 'node:fs';
import path from 'node:path';
import { textOf } from '../../base/files.js';
import { programName, hasMsvcSyntax, type ToolchainSettings } from '../../plan/toolchain.js';
import type { ConfigurePreset } from '../../presets/model.js';
import { findOnPath } from './environment.js';

/** `if-installed`: nothing names a compiler, so Microsoft's is the one to expect, and any other will do without it. */
type MsvcNeed = 'none' | 'if-installed' | { because: string };

/** The others find Microsoft's tools themselves, as Visual Studio's do, or are made for another compiler. */
const USES_ENVIRONMENT = /^(Ninja|NMake|Unix Makefiles|FASTBuild)/;
const GNU_ON_WINDOWS = /mingw|msys|cygwin|ucrt64|clang(arm)?64|w64devkit|windows-gnu/i;
const NAMES_GNU = /(^|[^a-z])(gcc|gnu|mingw|msys|cygwin)([^a-z]|$)/i;
const CLANG = /^clang(\+\+)?(-\d+)?$/;
/** These have their own command line, and still link with Microsoft's libraries. */
const INTEL = /^(icx|icpx|ifx|ifort)$/;

/** Whether `msvc: auto` gives a preset a developer environment, on Windows. */
export function needOf(preset: ConfigurePreset, toolchain: ToolchainSettings): MsvcNeed {
  const { generator = '', setting, variable } = toolchain;
  if (!USES_ENVIRONMENT.test(generator) || isActive(toolchain)) return 'none';

  const script = toolchain.toolchainFiles.map((file) => readToolchainFile(file, preset)).join('\n');
  const target = toolchain.targetSystem ?? valuesSet(script, 'CMAKE_SYSTEM_NAME')[0] ?? 'Windows';
  if (!/^Windows|\$/.test(target)) return 'none';

  const compilers =
    toolchain.compilers.length > 0 ? toolchain.compilers : valuesSet(script, 'CMAKE_(?:C|CXX)_COMPILER');
  const triples = [
    ...['C', 'CXX'].flatMap((language) => setting(`CMAKE_${language}_COMPILER_TARGET`) ?? []),
    ...valuesSet(script, 'CMAKE_(?:C|CXX)_COMPILER_TARGET'),
    ...targetsInFlags([...compilers, setting('CMAKE_C_FLAGS'), setting('CMAKE_CXX_FLAGS')]),
  ];
  const decisive = compilers.find((compiler) => {
    const program = programName(compiler);
    return (
      hasMsvcSyntax(program) || INTEL.test(program) || (CLANG.test(program) && usesSdk(compiler, triples, toolchain))
    );
  });
  if (decisive !== undefined) return { because: `it uses ${generator} with ${programName(decisive)}` };
  // A toolchain file may work out its compiler, which then says nothing.
  if (compilers.some((compiler) => !programName(compiler).includes('$'))) return 'none';
  if (generator.startsWith('NMake')) return { because: `it uses ${generator}` };

  const hints = [setting('VCPKG_TARGET_TRIPLET'), preset.environment.get('PATH')?.value.split(';')[0]];
  const isGnu =
    generator === 'Unix Makefiles' ||
    NAMES_GNU.test(preset.name) ||
    [...hints, ...toolchain.toolchainFiles].some((hint) => GNU_ON_WINDOWS.test(hint ?? '')) ||
    (variable('MSYSTEM') !== undefined && findOnPath(variable('PATH'), 'gcc.exe') !== undefined);
  return isGnu ? 'none' : 'if-installed';
}

function isActive({ variable }: ToolchainSettings): boolean {
  if (variable('VSCMD_VER') !== undefined) return true;
  if (variable('INCLUDE') === undefined) return false;
  return variable('VCINSTALLDIR') !== undefined || findOnPath(variable('PATH'), 'cl.exe') !== undefined;
}

/** LLVM's own Clang for Windows builds against Microsoft's headers. Those of MSYS2 and llvm-mingw do not. */
function usesSdk(clang: string, triples: string[], { setting, variable }: ToolchainSettings): boolean {
  if (triples.length > 0) return triples.some((triple) => /windows(?!-gnu)|win32|\$/.test(triple));
  const file = /[\\/]/.test(clang) ? clang : findOnPath(variable('PATH'), `${programName(clang)}.exe`);
  if (GNU_ON_WINDOWS.test(`${file ?? ''} ${setting('VCPKG_TARGET_TRIPLET') ?? ''}`)) return false;
  return file === undefined || !existsSync(path.join(file, '..', '..', 'x86_64-w64-mingw32'));
}

function targetsInFlags(flags: (string | undefined)[]): string[] {
  return [...flags.join(' ').matchAll(/-target[= ;]([\w.-]+)/g)].map(([, triple = '']) => triple);
}

/** A file that is not there is CMake's to report. A relative path is taken from the folder of the presets. */
function readToolchainFile(file: string, preset: ConfigurePreset): string {
  // vcpkg's own chooses no compiler.
  if (/buildsystems[\\/]vcpkg\.cmake$/i.test(file)) return '';
  for (let folder = path.dirname(preset.location.file); ; folder = path.dirname(folder)) {
    const candidate = path.resolve(folder, file);
    // The preset may be in an included file, below the source folder.
    if (existsSync(candidate) || folder === path.dirname(folder)) return textOf(candidate);
  }
}

function valuesSet(script: string, namePattern: string): string[] {
  const command = new RegExp(`^[ \\t]*set\\s*\\(\\s*${namePattern}\\s+(?:"([^"]*)"|([^\\s)]+))`, 'gim');
  return [...script.matchAll(command)].map(([, quoted, bare]) => quoted ?? bare ?? '');
}
