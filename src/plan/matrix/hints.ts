import { baseName } from '../../base/files.js';
import type { Environment } from '../../base/host.js';
import { quoteAll } from '../../base/suggest.js';
import type { System } from '../../options/values.js';
import type { ConfigurePreset, Presets } from '../../presets/model.js';
import type { Candidate } from './candidates.js';
import { compilerHints, gccHint, targetOf } from './compilers.js';
import { firstMatch, type SystemHint } from './model.js';
import { hostWords, wordsOf } from './names.js';
import { settingHints } from './settings.js';
import { programName, toolchainOf, type ToolchainSettings } from '../toolchain.js';

const GENERATORS: [RegExp, System[]][] = [
  [/^(Visual Studio|NMake|MinGW|MSYS|Borland)/, ['Windows']],
  [/^Xcode$/, ['Darwin']],
  [/^(Green Hills|Watcom)/, ['Linux', 'Windows']],
];
const HOST_OS = new Map<string, System>([
  ['windows', 'Windows'],
  ['linux', 'Linux'],
  ['macos', 'Darwin'],
]);
const MAX_ANCESTORS = 100;

/** The words and file names that a macro could bring from `env` into a setting, and so into the summary. */
export function textsToHide(env: Environment): Set<string> {
  const values = Object.values(env).map((value = '') => value.toLowerCase());
  return new Set(values.flatMap((value) => [programName(value), baseName(value), ...value.split(/\s+/)]));
}

/** All that a preset says about its system besides its condition, the strongest first. */
export function systemHintsOf(candidate: Candidate, presets: Presets, hiddenTexts: ReadonlySet<string>): SystemHint[] {
  const { configure } = candidate;
  // The planning job's own CC or CMAKE_GENERATOR says nothing about the other jobs.
  const toolchain = toolchainOf(configure, { systemName: '', env: {} }, []);
  const masked = (hint: SystemHint): SystemHint => ({
    ...hint,
    what: hint.what.replace(/ "(.*)"/s, (quoted, value: string) =>
      hiddenTexts.has(value.toLowerCase()) ? '' : quoted,
    ),
  });
  const tools = [...compilerHints(toolchain, presets.sourceDir).map(masked), ...hostOsHint(configure)];
  return [
    ...generatorHint(configure, toolchain, tools),
    ...tools,
    ...nameHints(candidate, targetOf(toolchain)),
    ...settingHints(toolchain, candidate.steps).map(masked),
    ...ancestorHint(configure, presets, targetOf(toolchain)),
    ...gccHint(toolchain).map(masked),
  ];
}

function generatorHint(
  configure: ConfigurePreset,
  { generator }: ToolchainSettings,
  tools: SystemHint[],
): SystemHint[] {
  if (generator === undefined) {
    const field = (['architecture', 'toolset'] as const).find(
      (name) => configure[name].value && configure[name].strategy?.value !== 'external',
    );
    // The other systems' default generator refuses both.
    return field ? [{ systems: ['Windows'], what: `its "${field}", which needs Visual Studio's generator` }] : [];
  }
  const what = `its generator "${generator}"`;
  const systems = firstMatch(GENERATORS, generator);
  if (systems) return [{ systems, what, strength: 'binding' }];

  const hasMakeOnWindows =
    tools.some((hint) => hint.systems.join() === 'Windows') ||
    wordsOf(configure.name).some((word) => /^(mingw|msys|ucrt|cygwin)\d*$/.test(word));
  return generator === 'Unix Makefiles' && !hasMakeOnWindows ? [{ systems: ['Linux', 'Darwin'], what }] : [];
}

function hostOsHint({ hostOS }: ConfigurePreset): SystemHint[] {
  const systems = (hostOS?.value ?? []).flatMap((name) => HOST_OS.get(name.toLowerCase()) ?? []);
  return systems.length > 0 ? [{ systems, what: `the "hostOS" of its vendor settings` }] : [];
}

function nameHints({ name, steps }: Candidate, target: string | undefined): SystemHint[] {
  return [...new Set([name, ...steps.map((step) => step.name)])].flatMap((text) => {
    const found = hostWords(text, target);
    if (found.length === 0) return [];
    const words = found.map(({ word }) => `"${word}"`).join(' and ');
    const what = `${words} in ${text === name ? 'its name' : `the name of "${text}"`}`;
    return { systems: found.flatMap(({ systems }) => systems), what };
  });
}

/** One hint for them all, since a preset that serves several systems may have a parent for each. */
function ancestorHint(configure: ConfigurePreset, presets: Presets, target: string | undefined): SystemHint[] {
  const withSystem = ancestorsOf(configure, presets).filter((name) => hostWords(name, target).length > 0);
  const systems = withSystem.flatMap((name) => hostWords(name, target).flatMap((found) => found.systems));
  return systems.length > 0 ? [{ systems, what: `its inheriting from ${quoteAll(withSystem)}` }] : [];
}

/** Nearest first. */
function ancestorsOf({ inherits }: ConfigurePreset, presets: Presets): string[] {
  const found = new Set(inherits);
  for (const name of found) {
    if (found.size > MAX_ANCESTORS) break;
    for (const parent of presets.configure.get(name)?.inherits ?? []) found.add(parent);
  }
  return [...found];
}
