import type { System } from '../../options/values.js';

interface SystemWord {
  word: string;
  systems: System[];
}

/** A version may follow, as in `ubuntu24`. */
const SYSTEM_WORDS: [RegExp, System[]][] = [
  [/^(win|windows|winnt)\d*$/, ['Windows']],
  [/^(linux|lnx|ubuntu|debian|fedora|centos|rhel|alpine|archlinux|opensuse|manylinux|wsl)\d*$/, ['Linux']],
  [/^(mac|macos|macosx|osx|darwin|apple)\d*$/, ['Darwin']],
  [/^(unix|posix)$/, ['Linux', 'Darwin']],
];
/** Tools, and targets that only one system has the tools for. A system's own name beats them, as in `linux-mingw`. */
const TOOL_WORDS: [RegExp, System[]][] = [
  [/^((msvc|clangcl|visualstudio|nmake|mingw|msys|ucrt|cygwin|uwp)\d*|v[sc]\d{2,4})$/, ['Windows']],
  [/^(xcode|appleclang|homebrew|ios|tvos|watchos|visionos|metal)\d*$/, ['Darwin']],
  [/^(valgrind|jetpack)\d*$/, ['Linux']],
  [/^(cuda|rocm)\d*$/, ['Linux', 'Windows']],
];
const NEGATIONS = new Set(['no', 'non', 'not', 'without']);

/** Whole words in lower case. `MinGW-WinDebug` has `mingw`, `win` and `debug`; `darwin` and `WinterMachine` no system. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/clang[-_ ]cl(?![a-z])/gi, 'clangcl')
    .replace(/bare[-_ ]?metal/gi, 'baremetal')
    .replace(/visual[-_ ]studio/gi, 'visualstudio')
    .split(/[^\p{L}\p{N}]+/u)
    .flatMap((word) => (isKnown(word.toLowerCase()) ? word : word.split(/(?<=[a-z\d])(?=[A-Z])/)))
    .map((word) => word.toLowerCase());
}

/**
 * The words of a name that tell the host. `target` is the `CMAKE_SYSTEM_NAME` of a preset that cross-compiles: a word
 * for that system is the target's. If only the name says that it cross-compiles, the last system is the target.
 */
export function hostWords(name: string, target: string | undefined): SystemWord[] {
  const words = wordsOf(name).filter(
    (word, at, all) => !NEGATIONS.has(all[at - 1] ?? '') && !(word === 'linux' && all[at + 1]?.startsWith('android')),
  );
  const [named, tools] = [SYSTEM_WORDS, TOOL_WORDS].map((table) =>
    words.flatMap((word) => table.flatMap(([pattern, systems]) => (pattern.test(word) ? { word, systems } : []))),
  ) as [SystemWord[], SystemWord[]];

  const saysCross =
    words.some((word) => /^(cross(compile|compiling|build)?|xcompile)$/.test(word)) && !words.includes('platform');
  const lastIsTarget = saysCross || (named.length > 1 && words.includes('to'));
  const targeted =
    target ??
    (lastIsTarget ? (tools.find(({ word }) => word.startsWith('mingw')) ?? named.at(-1))?.systems[0] : undefined);
  const ofHost = (found: SystemWord[]): SystemWord[] =>
    found.filter(({ systems }) => !systems.some((system) => system === targeted));
  const precise = (found: SystemWord[]): SystemWord[] => found.filter(({ systems }) => systems.length === 1);
  return [precise(named), precise(tools), named, tools].map(ofHost).find((found) => found.length > 0) ?? [];
}

function isKnown(word: string): boolean {
  return [...SYSTEM_WORDS, ...TOOL_WORDS].some(([pattern]) => pattern.test(word));
}
