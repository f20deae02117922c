// Failures whose cause is the machine or the checkout, and not the line that they show up at.
import path from 'node:path';
import type { Location } from '../../base/diagnostic.js';
import { namesIn, submodulesOf } from '../../base/files.js';
import { currentHost, readVariable } from '../../base/host.js';
import { inWords } from '../../base/suggest.js';
import type { ScannedDiagnostic } from '../findings.js';
import type { FailureContext } from './model.js';

const NO_DISK = /No space left on device|not enough space on the disk|Disk quota exceeded|\bLNK1180\b/i;
const FEWER_JOBS = 'Run fewer jobs at once with the input "parallel", or use a runner with more memory.';
const FIND_VCPKG =
  'Or set the input "vcpkg" to "true", to use a vcpkg from a submodule, from VCPKG_INSTALLATION_ROOT or from PATH.';
export const DISK_ADVICE =
  'The disk is full. Delete what the job does not need before this step, build with less debug information, or use a larger runner.';

/** The first that fits an error's text is added to it. */
const ADVICE: [RegExp, string][] = [
  [NO_DISK, DISK_ADVICE],
  [
    /Killed signal|(?:command|compiler error): Killed|signal 9\b|^Killed$|\bwas killed\b|Subprocess killed/m,
    `The system most likely ended it because the machine ran out of memory. ${FEWER_JOBS}`,
  ],
  [
    /memory exhausted|out of memory(?: allocating|$)|Cannot allocate memory|^MemoryError|std::bad_alloc|out of heap space|\b(?:C1060|C1076|C3859|LNK1102)\b/m,
    `The machine ran out of memory. ${FEWER_JOBS}`,
  ],
  [
    /^CMake was unable to find a build program corresponding to "Ninja/,
    'Ninja is not installed, or not on PATH. Set the input "ninja-version" to "auto" to install it.',
  ],
  [
    /detected version of Ninja [^]* is less than|does not support [^]* Ninja version/,
    'Set the input "ninja-version" to "latest" to install a newer Ninja.',
  ],
  [
    /^Running\s+'nmake' '-\?'/,
    'NMake needs a Visual Studio developer environment: set the input "msvc" to true. If the preset names no generator, CMake chose NMake because it found no Visual Studio that it knows. Visual Studio 2026 needs CMake 4.2 or newer.',
  ],
  [
    /could not find any instance of Visual Studio/,
    'That Visual Studio is not installed. Use a runner that has it, such as windows-2022 for Visual Studio 2022, or change "generator".',
  ],
  [
    /^Could not create named generator Visual Studio 18/,
    'That generator needs Windows, and CMake 4.2 or newer. Set the input "cmake-version" to install a newer CMake.',
  ],
  [
    /^CMake was unable to find a build program/,
    'Install that build tool in an earlier step, or choose another generator in the preset.',
  ],
  [
    /^The CMAKE_\w+_COMPILER:|^No CMAKE_\w+_COMPILER could be found|^Could not find (?:the )?compiler /,
    'The compiler is not installed on this machine, or not on PATH. Install it in an earlier step, or name one that the runner has.',
  ],
  [
    /cannot find [‘']ld[’']|invalid linker name/,
    'The linker is not installed. Install the one that -fuse-ld or CMAKE_LINKER_TYPE names.',
  ],
  [
    /^Memory checker \(MemoryCheckCommand\) not set/m,
    'Call include(CTest) in CMakeLists.txt, and install Valgrind before the configure step.',
  ],
  [/^CMake [\d.]+ or higher is required/, 'Set the input "cmake-version" to install a newer CMake.'],
  [/^Compatibility with CMake < 3\.5 has been removed/, `Or set the input "cmake-version" to '3.31', in quotes.`],
  [
    /^file (?:INSTALL )?cannot [^]*(?:Permission denied|administrative privileges|Read-only file system)/,
    'Install into a folder that the job may write to, and give install() a relative DESTINATION.',
  ],
  [
    /(?:toolchain|requested) file:\s+"?[\\/]scripts[\\/]buildsystems[\\/]vcpkg\.cmake/,
    `VCPKG_ROOT is not set. Set it under "env" in the workflow. ${FIND_VCPKG}`,
  ],
  [/^file INSTALL cannot find/, 'Check the path, and that the build step makes the file.'],
  [
    /: (?:command )?not found$|is not recognized as an internal or external command/m,
    'Install that program in an earlier step, or give its full path.',
  ],
];
const MISSING_FILE =
  /No such file|not found|not find|does not (?:exist|contain)|not an existing|Cannot open include|no known rule|No rule to make|not a full path/i;
const ENVIRONMENT_MACRO = /\$(?:p?env|ENV)\{(\w+)\}/g;
const MAX_INDIRECTION = 5;

function submoduleAdvice(text: string, { frames }: ScannedDiagnostic, { paths }: FailureContext): string | undefined {
  const { root } = paths.folders;
  const empty = submodulesOf(root).filter((folder) => namesIn(path.join(root, folder)).length === 0);
  const fix = 'Give actions/checkout "submodules: recursive", or run "git submodule update --init --recursive".';
  const words = text.split(/[\s"'‘’]+/).map((word) => `/${word.replaceAll('\\', '/').replace(/[.:,]$/, '')}/`);
  const named = empty.find(
    (folder) => words.some((word) => word.includes(`/${folder}/`)) || text.includes(`"${path.basename(folder)}"`),
  );
  if (named !== undefined) return `${named} is a Git submodule that was not checked out. ${fix}`;
  const isPackage = frames?.some(({ command = '' }) => /^(?:find_package|pkg_\w+)$/i.test(command));
  if (empty.length === 0 || isPackage || !MISSING_FILE.test(text)) return undefined;
  return `It may be in a Git submodule that was not checked out: ${inWords(empty.slice(0, 5), 'or')}. ${fix}`;
}

function lfsAdvice({ location }: ScannedDiagnostic, { paths, sources }: FailureContext): string | undefined {
  if (location?.line !== 1 || !sources.read(location.file).startsWith('version https://git-lfs')) return undefined;
  return `${paths.describe({ file: location.file })} is only a pointer to a file in Git LFS. Give actions/checkout "lfs: true".`;
}

/** The variables that the call or the preset's value at `location` reads, and that have no value. */
function unsetVariables(location: Location, failure: FailureContext, depth = 0): string[] {
  const { line = 0, column = 1, endColumn } = location;
  const text = location.file.endsWith('.json')
    ? failure.sources
        .read(location.file)
        .split('\n')
        .at(line - 1)
        ?.slice(column - 1, endColumn)
    : failure.code.callAt(location)?.args.join(' ');
  const through = (origin: Location | undefined): string[] =>
    origin && depth < MAX_INDIRECTION ? unsetVariables(origin, failure, depth + 1) : [];
  const direct = [...(text ?? '').matchAll(ENVIRONMENT_MACRO)].flatMap(([, name = '']) => {
    const setting = failure.settings.get(name);
    if (setting && depth < MAX_INDIRECTION) return through(setting.location);
    return readVariable(currentHost(failure.env), name) ? [] : [name];
  });
  // A toolchain file often builds its paths in steps.
  const indirect = [...(text ?? '').matchAll(/\$\{(\w+)\}/g)].flatMap(([, name]) => {
    const calls = failure.code.find({ commands: /^set$/, name, position: 'first' });
    const [only, other] = calls.filter((call) => call.file === location.file && (call.line ?? 0) < line);
    return other ? [] : through(only ?? failure.settings.get(name ?? '')?.location);
  });
  return [...direct, ...indirect];
}

function variableAdvice({ message, location }: ScannedDiagnostic, failure: FailureContext): string | undefined {
  const names = location && MISSING_FILE.test(message) ? [...new Set(unsetVariables(location, failure))] : [];
  if (names.length === 0) return undefined;
  const subject = names.length > 1 ? `variables ${inWords(names, 'and')} are` : `variable ${names.join()} is`;
  const advice = `The environment ${subject} not set, so this path is incomplete. Set it under "env" in the workflow.`;
  return names.includes('VCPKG_ROOT') ? `${advice} ${FIND_VCPKG}` : advice;
}

/** Adds the likely cause and the fix. */
export function addAdvice(error: ScannedDiagnostic, failure: FailureContext): void {
  // A compiler's detail quotes the source, which may have any words.
  const text = [error.message, error.code, error.tool === 'build' && error.detail].filter(Boolean).join('\n');
  const isOfSource =
    error.tool === 'compiler' && error.location?.line !== undefined && error.location.column !== undefined;
  const general = ADVICE.find(([pattern]) => (!isOfSource || pattern === NO_DISK) && pattern.test(text))?.[1];
  const specific = variableAdvice(error, failure) ?? lfsAdvice(error, failure);
  const advice = specific ?? general ?? submoduleAdvice(text, error, failure);
  if (advice !== undefined) error.message += `\n${advice}`;
}

export function isDiskFull(text: string): boolean {
  return NO_DISK.test(text);
}
