import { reworded } from '../base/diagnostic.js';
import type { StepResult } from '../run/model.js';

/** CMake's own errors about a tool, and how to get that tool here. The first that matches counts. */
const FIXES: [RegExp, string][] = [
  [
    /unable to find a build program corresponding to "Ninja/,
    'Set "ninja-version" to "auto", and Ninja is installed first.',
  ],
  [
    /detected version of Ninja .* is less than|does not support .* using Ninja version/,
    'Set "ninja-version" to "latest", and a newer Ninja is installed first.',
  ],
  [
    /CMake [\d.]+ or higher is required\. You are running version/,
    'Set "cmake-version" to that release or to "latest", and it is installed first.',
  ],
  [
    /(?:toolchain|requested) file: "?[\\/]scripts[\\/]buildsystems[\\/]vcpkg\.cmake/,
    'VCPKG_ROOT is not set. Set it, or set "vcpkg" to "true": then a vcpkg in a submodule, in VCPKG_INSTALLATION_ROOT or on PATH is used, if there is one.',
  ],
  [
    /(?:toolchain|requested) file: .*[\\/]buildsystems[\\/]vcpkg\.cmake/,
    'There is no vcpkg in that folder. If it is a submodule, give actions/checkout "submodules: true".',
  ],
];

/**
 * Adds the fix to a configure step that failed for a missing or old tool. Only the first error counts: after a broken
 * toolchain file, CMake also says that it finds no Ninja.
 */
export function withToolFixes(result: StepResult): StepResult {
  const first = result.diagnostics.find(({ severity }) => severity === 'error');
  if (result.type !== 'configure' || !first) return result;
  const text = `${first.message} ${first.detail ?? ''}`.replace(/\s+/g, ' ');
  const [, fix] = FIXES.find(([pattern]) => pattern.test(text)) ?? [];
  if (fix === undefined) return result;
  const fixed = { ...first, ...reworded(first, '', `${first.message.endsWith('.') ? ' ' : '\n'}${fix}`) };
  return { ...result, diagnostics: result.diagnostics.map((one) => (one === first ? fixed : one)) };
}
