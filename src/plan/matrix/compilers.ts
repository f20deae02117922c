import path from 'node:path';
import { baseName } from '../../base/files.js';
import { isWithin } from '../../base/host.js';
import type { System } from '../../options/values.js';
import { hasMsvcSyntax, programName, type ToolchainSettings } from '../toolchain.js';
import { firstMatch, type SystemHint } from './model.js';
import { wordsOf } from './names.js';

const SYSTEMS_BY_PATH: [RegExp, System[]][] = [
  [/^"?[a-z]:[\\/]|\.exe"?$/i, ['Windows']],
  [/^\/(opt\/homebrew|usr\/local\/(opt|Cellar)|Applications|Library)\//, ['Darwin']],
  [/^\/(usr\/lib(64)?|opt\/(rh|rocm[^/]*)|usr\/local\/cuda[^/]*)\//, ['Linux']],
  [/^\/(usr|opt)\//, ['Linux', 'Darwin']],
];
/** Linux distributions package cross compilers under these names, and Clang with its version. */
const LINUX_ONLY = /-linux-(gnu|musl)|-w64-mingw32-|-apple-darwin[\d.]*-clang|^oa?64-clang|^clang\+\+-\d+$/;
/** Homebrew names them so too. */
const VERSIONED = /^(gcc|g\+\+|gfortran|clang)-\d+(\.\d+)*$/;
const GCC = /^(gcc|g\+\+)(-[\d.]+)?$/;
/** Targets whose SDK exists for one system only. */
const SDK_HOSTS: [RegExp, System[]][] = [
  [/^(Darwin|iOS|tvOS|watchOS|visionOS)$/, ['Darwin']],
  [/^Windows(Store|Phone|CE)$/, ['Windows']],
];
/** For toolchain files, which we know by name only. */
const TARGETS_IN_NAMES: [RegExp, string][] = [
  [/mingw|pc-windows|windows-(gnu|msvc)/i, 'Windows'],
  [/android/i, 'Android'],
  [/linux-(gnu|musl)/i, 'Linux'],
  [/emscripten|wasi|none-eabi/i, 'Generic'],
];

/** The `CMAKE_SYSTEM_NAME` of a preset that seems to cross-compile. */
export function targetOf({ targetSystem, toolchainFiles, compilers }: ToolchainSettings): string | undefined {
  const names = [...toolchainFiles.map(baseName), ...compilers.map(programName)];
  return targetSystem ?? firstMatch(TARGETS_IN_NAMES, names.join(' '));
}

/** What the compilers and the toolchain files say about the host. */
export function compilerHints(toolchain: ToolchainSettings, sourceDir: string): SystemHint[] {
  const { compilers, toolchainFiles, targetSystem } = toolchain;
  const target = targetOf(toolchain);
  // A path in the checkout is the planning job's own.
  const byPath = (file: string): System[] | undefined =>
    path.isAbsolute(file) && isWithin(sourceDir, file) ? undefined : firstMatch(SYSTEMS_BY_PATH, file);

  const found: [System[] | undefined, string][] = [
    ...compilers.flatMap((compiler): typeof found => {
      const what = `its compiler "${programName(compiler)}"`;
      return [
        [byProgram(programName(compiler), target), what],
        [byPath(compiler), `the path of ${what}`],
      ];
    }),
    ...toolchainFiles.flatMap((file): typeof found => {
      const what = `its toolchain file "${baseName(file)}"`;
      return [
        [byToolchainName(baseName(file), target), what],
        // Any other start may have come from a variable of the planning job.
        [/^[a-z]:[\\/]/i.test(file) ? byPath(file) : undefined, `the path of ${what}`],
      ];
    }),
    [firstMatch(SDK_HOSTS, targetSystem ?? ''), `the SDK that its target "${targetSystem ?? ''}" needs`],
  ];
  return found.flatMap(([systems, what]) => (systems ? { systems, what } : []));
}

/** On macOS `gcc` is Apple's Clang, and on Windows whichever MinGW happens to be on PATH. */
export function gccHint(toolchain: ToolchainSettings): SystemHint[] {
  const compiler = toolchain.compilers.map(programName).find((program) => GCC.test(program));
  const file = toolchain.toolchainFiles.map(baseName).find((name) => /^(gcc|gnu)([-_.]toolchain)?\.cmake$/i.test(name));
  if (compiler === undefined && file === undefined) return [];
  const what = compiler === undefined ? `its toolchain file "${file ?? ''}"` : `its compiler "${compiler}"`;
  return [{ systems: ['Linux'], what, strength: 'preference' }];
}

function byProgram(program: string, target: string | undefined): System[] | undefined {
  // clang-cl is also how people build for Windows elsewhere.
  if (hasMsvcSyntax(program)) return target === 'Windows' && program.startsWith('clang') ? undefined : ['Windows'];
  if (LINUX_ONLY.test(program)) return ['Linux'];
  if (VERSIONED.test(program)) return ['Linux', 'Darwin'];
  // Intel's compilers. The C++ driver for Windows is icx.
  if (/^(icpc|icpx)$/.test(program)) return ['Linux'];
  return /^(icx|ifx)$/.test(program) ? ['Linux', 'Windows'] : undefined;
}

function byToolchainName(name: string, target: string | undefined): System[] | undefined {
  if (LINUX_ONLY.test(name.replace(/mingw32/, ''))) return ['Linux'];
  if (target !== undefined) return undefined;
  const words = wordsOf(name);
  if (words.includes('msvc')) return ['Windows'];
  if (/^intel([-_.]toolchain)?\.cmake$/i.test(name)) return ['Linux', 'Windows'];
  return words.includes('appleclang') || words.includes('ios') ? ['Darwin'] : undefined;
}
