import type { System } from '../../options/values.js';
import type { StepPreset } from '../model.js';
import { targetOf } from './compilers.js';
import { firstMatch, type SystemHint } from './model.js';
import type { ToolchainSettings } from '../toolchain.js';

const TRIPLETS: [RegExp, System[]][] = [
  [/-(windows|uwp|xbox)(-|$)/, ['Windows']],
  [/-linux(-|$)/, ['Linux']],
  [/-(osx|ios)(-|$)/, ['Darwin']],
];
const PACKAGERS: [RegExp, System[]][] = [
  [/^(WIX|NSIS|NSIS64|INNOSETUP)$/, ['Windows']],
  [/^(DEB|RPM|AppImage)$/, ['Linux']],
  [/^(DragNDrop|Bundle|productbuild)$/, ['Darwin']],
];
const FLAGS: [RegExp, System[]][] = [
  [/^\/(W[0-4X]$|EH|Zc:|permissive)/, ['Windows']],
  [/^-fsanitize=.*\bmemory\b/, ['Linux']],
  [/^-fsanitize=.*\bthread\b/, ['Linux', 'Darwin']],
];
/** Microsoft's compiler, the default on Windows, stops at these. Most other flags of GCC's it only warns about. */
const REFUSED_BY_MSVC = /^-W(?!all$|X$|L$)[a-z]/;

/** What the triplet, the flags and the package generators say: where they work, rather than what was meant. */
export function settingHints(toolchain: ToolchainSettings, steps: readonly StepPreset[]): SystemHint[] {
  const hint = (table: [RegExp, System[]][], noun: string, value: string): SystemHint[] => {
    const systems = firstMatch(table, value);
    return systems ? [{ systems, what: `its ${noun} "${value}"` }] : [];
  };
  const packagers = steps
    .flatMap((step) => (step.kind === 'package' ? step.generators : []))
    .flatMap(({ value }) => hint(PACKAGERS, 'package generator', value));
  if (targetOf(toolchain) !== undefined) return packagers;

  const { setting, variable, compilers, toolchainFiles } = toolchain;
  const flags = [setting('CMAKE_C_FLAGS'), setting('CMAKE_CXX_FLAGS'), variable('CFLAGS'), variable('CXXFLAGS')]
    .join(' ')
    .split(/\s+/);
  const isDefault = compilers.length === 0 && toolchainFiles.every((file) => file.endsWith('vcpkg.cmake'));
  const table: typeof FLAGS = isDefault ? [...FLAGS, [REFUSED_BY_MSVC, ['Linux', 'Darwin']]] : FLAGS;
  return [
    ...hint(TRIPLETS, 'vcpkg triplet', setting('VCPKG_TARGET_TRIPLET') ?? ''),
    ...flags.flatMap((flag) => hint(table, 'compiler flag', flag)),
    ...packagers,
  ];
}
