import { baseName } from '../../base/files.js';
import type { Environment } from '../../base/host.js';
import { quoteAll } from '../../base/suggest.js';
import type { System } from '../../options/values.js';
import type { ConfigurePreset, Presets } from '../../presets/model.js';
import type { Candidate } from './candidates.js';
import { compilerClues, gccClue, targetOf } from './compilers.js';
import { firstMatch, type Clue } from './model.js';
import { hostWords, wordsOf } from './names.js';
import { settingClues } from './settings.js';
import { programName, toolchainOf, type Toolchain } from '../toolchain.js';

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
export function piecesOf(env: Environment): Set<string> {
  const values = Object.values(env).map((value = '') => value.toLowerCase());
  return new Set(values.flatMap((value) => [programName(value), baseName(value), ...value.split(/\s+/)]));
}

/** All that a preset says about its system besides its condition, the strongest first. */
export function cluesOf(candidate: Candidate, presets: Presets, unshown: ReadonlySet<string>): Clue[] {
  const { configure } = candidate;
  // The planning job's own CC or CMAKE_GENERATOR says nothing about the other jobs.
  const toolchain = toolchainOf(configure, { systemName: '', env: {} }, []);
  const discreet = (clue: Clue): Clue => ({
    ...clue,
    what: clue.what.replace(/ "(.*)"/s, (quoted, value: string) => (unshown.has(value.toLowerCase()) ? '' : quoted)),
  });
  const tools = [...compilerClues(toolchain, presets.sourceDir).map(discreet), ...hostOsClue(configure)];
  return [
    ...generatorClue(configure, toolchain, tools),
    ...tools,
    ...nameClues(candidate, targetOf(toolchain)),
    ...settingClues(toolchain, candidate.steps).map(discreet),
    ...ancestryClue(configure, presets, targetOf(toolchain)),
    ...gccClue(toolchain).map(discreet),
  ];
}

function generatorClue(configure: ConfigurePreset, { generator }: Toolchain, tools: Clue[]): Clue[] {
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
    tools.some((clue) => clue.systems.join() === 'Windows') ||
    wordsOf(configure.name).some((word) => /^(mingw|msys|ucrt|cygwin)\d*$/.test(word));
  return generator === 'Unix Makefiles' && !hasMakeOnWindows ? [{ systems: ['Linux', 'Darwin'], what }] : [];
}

function hostOsClue({ hostOS }: ConfigurePreset): Clue[] {
  const systems = (hostOS?.value ?? []).flatMap((name) => HOST_OS.get(name.toLowerCase()) ?? []);
  return systems.length > 0 ? [{ systems, what: `the "hostOS" of its vendor settings` }] : [];
}

function nameClues({ name, steps }: Candidate, target: string | undefined): Clue[] {
  return [...new Set([name, ...steps.map((step) => step.name)])].flatMap((text) => {
    const found = hostWords(text, target);
    if (found.length === 0) return [];
    const words = found.map(({ word }) => `"${word}"`).join(' and ');
    const what = `${words} in ${text === name ? 'its name' : `the name of "${text}"`}`;
    return { systems: found.flatMap(({ systems }) => systems), what };
  });
}

/** One clue for them all, since a preset that serves several systems may have a parent for each. */
function ancestryClue(configure: ConfigurePreset, presets: Presets, target: string | undefined): Clue[] {
  const telling = ancestorsOf(configure, presets).filter((name) => hostWords(name, target).length > 0);
  const systems = telling.flatMap((name) => hostWords(name, target).flatMap((found) => found.systems));
  return systems.length > 0 ? [{ systems, what: `its inheriting from ${quoteAll(telling)}` }] : [];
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
