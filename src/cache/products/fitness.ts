import type { Receipt } from '../generators/model.js';
import { textOf } from '../files/listing.js';
import type { Compiler } from '../machine/compilers.js';
import type { UnfitKind } from '../model.js';
import type { Command } from './command.js';
import { TIME_MACRO } from './source-traits.js';

/** Flags that make the compiler read or write more than it lists. */
const UNLISTED_FLAG =
  /(^| )(-MMD|-fmodules|-fcxx-modules|-fmodule-file=\S+|-fprebuilt-module-path=\S+|-fprofile(-instr)?-use\S*|-fbranch-probabilities|-fauto-profile|-save-temps\S*|-Wa,-I\S*|--cppcheck=\S+)( |$)/;
/** Each pass of a universal build overwrites the other's list of dependencies. */
const SEVERAL_PASSES = / -arch (\S+) .*-arch (?!\1 )/;
const SHARED_DATABASE = / [-/](Z[iI]|Y[cu]\S*)( |$)/;
/** Ninja drops such headers from MSVC's dependencies. Visual Studio's and the SDK's own have their versions in their paths. */
const DROPPED_BY_NINJA = /program files|microsoft visual studio/i;
const VERSIONED = /\/(microsoft visual studio|windows kits)\//i;

function usesModules({ files }: Command): boolean {
  return files.some(
    (file) =>
      file.endsWith('.modmap') &&
      textOf(file)
        ?.replace(/^\$root .*/, '')
        .trim(),
  );
}

function unfitForMsvc({ text, includeFolders }: Command, compiler: Compiler): UnfitKind | undefined {
  // clang-cl takes /Zi for /Z7, which keeps the debug information in the object.
  const flags = compiler.id === 'MSVC' ? text : text.replace(/ [-/]Zi\b/g, '');
  if (SHARED_DATABASE.test(flags)) return 'shared-pdb';
  return includeFolders.some((folder) => DROPPED_BY_NINJA.test(folder) && !VERSIONED.test(folder))
    ? 'unlisted-input'
    : undefined;
}

/** Why an object cannot be shown to follow from its command and its listed dependencies alone, if it cannot. */
export function whyUnfit(command: Command, receipt: Receipt, compilers: readonly Compiler[]): UnfitKind | undefined {
  if (!receipt.dependencies) return 'no-dependencies';
  if (receipt.altered) return 'altered';
  if (usesModules(command)) return 'modules';
  if (TIME_MACRO.test(command.text)) return 'time';
  if (UNLISTED_FLAG.test(command.text) || SEVERAL_PASSES.test(command.text)) return 'unlisted-input';
  const msvc = compilers.find(({ takesMsvcFlags }) => takesMsvcFlags);
  return msvc && unfitForMsvc(command, msvc);
}
