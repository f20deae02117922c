import { nearest } from '../../base/suggest.js';
import type { PresetDiagnostics } from '../preset-diagnostics.js';
import { quoteNode, type JsonString } from '../json/node.js';

const VISUAL_STUDIO = [
  '9 2008',
  '10 2010',
  '11 2012',
  '12 2013',
  '14 2015',
  '15 2017',
  '16 2019',
  '17 2022',
  '18 2026',
];

/** Those of every system, and of every release that reads presets. */
const GENERATORS = [
  'Ninja',
  'Ninja Multi-Config',
  'Unix Makefiles',
  'Xcode',
  'MinGW Makefiles',
  'MSYS Makefiles',
  'NMake Makefiles',
  'NMake Makefiles JOM',
  'Borland Makefiles',
  'Watcom WMake',
  'Green Hills MULTI',
  'FASTBuild',
  ...VISUAL_STUDIO.map((release) => `Visual Studio ${release}`).reverse(),
];

/** Forms that are right but not listed: an editor's extra generator, no year, a platform, a future release. */
const UNLISTED =
  /^(CodeBlocks|CodeLite|Eclipse CDT4|Kate|Sublime Text 2) - |^Visual Studio (\d\d?$|\d\d? \d{4} (Win64|ARM|IA64)$|(19|[2-9]\d) \d{4}$)/;

export function warnAboutGenerator(node: JsonString, diagnostics: PresetDiagnostics): void {
  if (GENERATORS.includes(node.value) || UNLISTED.test(node.value)) return;
  const meant = nearest(node.value, GENERATORS);
  if (meant !== undefined)
    diagnostics.warning(node, `CMake has no generator ${quoteNode(node)}. Did you mean "${meant}"?`);
  else if (/\$\w*\{/.test(node.value)) {
    diagnostics.warning(
      node,
      'CMake does not expand macros in "generator". Name one, or leave it out and set the environment variable CMAKE_GENERATOR.',
    );
  }
}
