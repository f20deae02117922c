// A command of the build that failed: its cause, and the line of the project that declares it.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Location } from '../../base/diagnostic.js';
import { baseName } from '../../base/files.js';
import { clip } from '../clip.js';
import type { CallHints, CallQuery } from '../cmake-code.js';
import type { FailedCommand } from '../failed-commands.js';
import type { ScannedDiagnostic } from '../findings.js';
import { withoutCacheLauncher } from '../ownership.js';
import { type FailureContext, moveTo } from './model.js';

const EXTERNAL_STEP = /-stamp[\\/](?:[^\\/]+[\\/])?([^\\/]+)-(download|update|patch|configure|build|install|test)$/;
const OBJECT = /\.(?:o|obj|gch|pch)$/;
const LINK = /\.dir[\\/]\S+\.o(?:bj)?\b.* -o | -o .*\.dir[\\/]\S+\.o(?:bj)?\b/;
const TARGET_FOLDER = /^(.*?)[\\/]?CMakeFiles[\\/]([^\\/]+)\.dir[\\/]/;
const MISSING_LIBRARY =
  /(?:cannot find|unable to find library|library not found for) -l:?([^\s:]+)|library '(.+)' not found|(?:cannot open (?:input )?file|could not open) '(.+)\.lib'/;
const UNKNOWN_FLAG = /(?:unrecognized|unknown|unsupported|invalid).*?[ '‘"]([-/]{1,2}[A-Za-z][^\s'’";]*)/;
const MISSING_PROGRAM = /([^\s:]+): (?:command )?not found$/m;
const MISSING_LINKER = /cannot find [‘']ld[’']/;
/** Ninja's and Make's words for a command that SIGKILL ended. */
const KILLED = /^(?:137|Error 137|Killed(?:: 9)?)$/;
const LTO_OBJECT = /\.ltrans|\blto[.-]|ld-temp\.o/;
const MAX_LTO_OBJECTS = 200;
const MAX_COMMAND_LENGTH = 1000;

const linking = /link_(?:libraries|options)$/;
const setting = /^(?:set|list|string|set_property|set_\w+_properties)$/;

interface BuildCommand extends FailedCommand {
  text: string;
  target?: string;
  hints: CallHints;
  external?: { name: string; step: string };
}

function describe(failed: FailedCommand, { paths, sources }: FailureContext): BuildCommand {
  const { binaryDir, sourceDir } = paths.folders;
  const { outputs, recipe, command } = failed;
  const [output = ''] = outputs;
  const recipeLine = recipe && sources.read(path.resolve(binaryDir, recipe.file)).split('\n')[recipe.line - 1];
  // Make runs a link through a script beside the target's makefile.
  const script =
    recipeLine?.includes('cmake_link_script') && path.resolve(binaryDir, recipe?.file ?? '', '../link.txt');
  const text = withoutCacheLauncher((script ? sources.read(script) : (command ?? recipeLine ?? '')).trim());
  const words = text.split(/[\s"=]+/);
  const owner = [recipe?.file ?? '', output, ...words].map((word) => TARGET_FOLDER.exec(word)).find(Boolean);
  const folder = path.resolve(sourceDir, owner?.[1] ?? path.dirname(output).replace(/[\\/]?CMakeFiles$/, '.'));
  const [, name, step = ''] = EXTERNAL_STEP.exec(output) ?? [];
  const external = name === undefined ? undefined : { name, step };
  return { ...failed, text, target: owner?.[2], hints: { folder, words: [...words, owner?.[2] ?? ''] }, external };
}

/** An ExternalProject's build fails because a command of its own build did. Ninja tells of that one next, Make before. */
function joinNested(commands: BuildCommand[]): BuildCommand[] {
  const joined = new Set<BuildCommand>();
  for (const [index, outer] of commands.entries()) {
    if (!/^(?:build|install|test)$/.test(outer.external?.step ?? '') || outer.reported.length > 0) continue;
    const inner = commands[index + (outer.command === undefined ? -1 : 1)];
    if (!inner || inner.external) continue;
    inner.external = outer.external;
    joined.add(outer);
  }
  return commands.filter((command) => !joined.has(command));
}

export function describeCommands(failure: FailureContext): BuildCommand[] {
  const commands = joinNested(failure.scanned.failedCommands.map((failed) => describe(failed, failure)));
  // Make's parallel jobs print at once, so the first that fails may have been given the errors of all.
  const hasErrors = commands.some(({ reported }) =>
    reported.some(({ tool }) => tool === 'compiler' || tool === 'linker'),
  );
  const isExplained = ({ command, outputs: [made = ''], reported, output, ending = '', text }: BuildCommand): boolean =>
    command === undefined &&
    (OBJECT.test(made) || LINK.test(text)) &&
    reported.length === 0 &&
    output.findings.length === 0 &&
    !KILLED.test(ending);
  return hasErrors ? commands.filter((command) => !isExplained(command)) : commands;
}

/** The source folder of the nested project that each error is of, from the cache in the folder where its step ran. */
export function nestedFolders(
  commands: BuildCommand[],
  { paths, sources }: FailureContext,
): Map<ScannedDiagnostic, string> {
  const folders = new Map<ScannedDiagnostic, string>();
  for (const { external, text, outputs, reported } of commands) {
    if (!external) continue;
    const [, quoted, bare] = /\bcd (?:\/D )?(?:"([^"]+)"|(\S+)) &&/.exec(text) ?? [];
    const ranIn = quoted ?? bare ?? (outputs[0] ?? '').replace(/-stamp[\\/].*/, '-build');
    const cache = sources.read(path.resolve(paths.folders.binaryDir, ranIn, 'CMakeCache.txt'));
    const folder = /^CMAKE_HOME_DIRECTORY:\w+=(.*)$/m.exec(cache)?.[1];
    if (folder !== undefined) for (const error of reported) folders.set(error, folder);
  }
  return folders;
}

function sourceOf(
  { outputs: [object = ''], text }: BuildCommand,
  { paths, sources }: FailureContext,
): Location | undefined {
  if (!OBJECT.test(object)) return undefined;
  const [, quoted, bare] = /\s[-/]c (?:-- )?(?:"([^"]+)"|(\S+))/.exec(text) ?? [];
  const file = paths.resolve(quoted ?? bare ?? object);
  return existsSync(file) && !OBJECT.test(file) ? { file } : sources.locate({ kind: 'definition', symbol: '', object });
}

/** The preset's variable that holds a flag or a library. */
function settingWith(word: string, { settings }: FailureContext): Location | undefined {
  return [...settings.values()].find(({ value }) => value.split(/[\s;]/).includes(word))?.location;
}

/** Where the flag or the library that an error names was written. */
export function namedInError(
  { message }: ScannedDiagnostic,
  command: Pick<BuildCommand, 'hints' | 'text'>,
  failure: FailureContext,
): Location | undefined {
  const library = MISSING_LIBRARY.exec(message)?.slice(1).join('');
  const flag = MISSING_LINKER.test(message) ? /-fuse-ld=\S+/.exec(command.text)?.[0] : UNKNOWN_FLAG.exec(message)?.[1];
  // GCC quotes the flag and the value that it refuses apart.
  const value = flag?.endsWith('=') ? /[‘']([^’']*)[’']$/m.exec(message)?.[1] : undefined;
  const names = library === undefined ? [flag && flag + (value ?? '')] : [library, `-l${library}`, `${library}.lib`];
  const commands = library === undefined ? /_(?:options|definitions)$/ : linking;
  const found = (pattern: RegExp): Location[] =>
    names.flatMap((name) => (name ? failure.code.find({ commands: pattern, name }, command.hints) : []));
  return (
    found(commands)[0] ??
    names.map((name) => (name ? settingWith(name, failure) : undefined)).find(Boolean) ??
    found(setting)[0]
  );
}

/** Where the launcher or the linter that a compile could not start was named. */
function missingProgramSetting({ message }: ScannedDiagnostic, failure: FailureContext): Location | undefined {
  const name = MISSING_PROGRAM.exec(message)?.[1];
  if (name === undefined) return undefined;
  return settingWith(name, failure) ?? failure.code.find({ commands: setting, name })[0];
}

/** With link-time optimisation, the linker names only a temporary object. The link's own objects lead to the sources. */
function useBehindLto(
  { use }: ScannedDiagnostic,
  { hints }: BuildCommand,
  { sources }: FailureContext,
): Location | undefined {
  if (!use || !LTO_OBJECT.test(use.object)) return undefined;
  for (const object of (hints.words ?? []).filter((word) => OBJECT.test(word)).slice(0, MAX_LTO_OBJECTS)) {
    const location = sources.locate({ ...use, object });
    if (location?.line !== undefined) return location;
  }
  return undefined;
}

function customCommandsOf({ outputs, target }: BuildCommand): CallQuery[] {
  const made = outputs.slice(0, 4).flatMap((output): CallQuery[] => [
    { commands: /^add_custom_(?:command|target)$/, name: baseName(output), position: /^(?:OUTPUT|BYPRODUCTS)$/ },
    ...(/CMakeFiles[\\/][^\\/]+$/.test(output)
      ? [
          {
            commands: /^add_custom_target$/,
            name: baseName(output).replace(/\.util$/, ''),
            position: 'first' as const,
          },
        ]
      : []),
  ]);
  const attached = {
    commands: /^add_custom_command$/,
    name: target ?? baseName(outputs[0] ?? ''),
    position: /^TARGET$/,
  };
  return [...made, attached];
}

async function declarationOf(
  command: BuildCommand,
  error: ScannedDiagnostic,
  failure: FailureContext,
): Promise<Location | undefined> {
  const { code, paths } = failure;
  const { target, hints, outputs } = command;
  const isLinker = error.tool === 'linker';
  const subjects = isLinker || OBJECT.test(outputs[0] ?? '') ? [] : customCommandsOf(command);
  if (isLinker && target !== undefined) subjects.push({ commands: linking, name: target, position: 'first' });
  const [written] = subjects.flatMap((subject) => code.find(subject, hints));
  if (written) return written;

  const name = target ?? /CMakeFiles[\\/]([^\\/]+?)(?:\.util)?$/.exec(outputs[0] ?? '')?.[1];
  if (name === undefined) {
    // A module's function, such as protobuf_generate, made the command from a file that the project names.
    const inputs = (hints.words ?? []).filter((word) => path.isAbsolute(word) && paths.isInRepository({ file: word }));
    return inputs
      .filter((file) => path.extname(file))
      .flatMap((file) => code.find({ commands: /./, name: baseName(file) }, hints))[0];
  }
  const [only, other] = code.find(
    { commands: /^add_(?:executable|library|custom_target)$/, name, position: 'first' },
    hints,
  );
  if (only && !other && code.callAt(only)?.args[0] === name) return only;
  return paths.nearestToProject(await failure.askCMake({ target: name })) ?? only;
}

/** The errors of a command whose output had none of a known format. */
function errorsInOutput(
  command: BuildCommand,
  source: Location | undefined,
  { paths }: FailureContext,
): ScannedDiagnostic[] {
  const { outputs, external, text, ending, output } = command;
  const [made = ''] = outputs;
  const custom = /CMakeFiles[\\/]([^\\/]+?)(?:\.util)?$/.exec(made)?.[1];
  const what =
    (source && `Compiling ${paths.describe(source)}`) ??
    (external && `The ${external.step} step of "${external.name}"`) ??
    (custom && `The target "${custom}"`) ??
    `The command that makes ${clip(made, MAX_COMMAND_LENGTH)}`;
  const verdict = `${what} ${KILLED.test(ending ?? '') ? 'was killed' : 'failed'}`;
  const detail = `${clip(text, MAX_COMMAND_LENGTH)}\n${withoutCacheLauncher(output.excerpt)}`.trim();
  if (output.findings.length === 0) return [{ severity: 'error', tool: 'build', message: `${verdict}.`, detail }];
  return output.findings.map(({ tool, message, location, related, detail: own, testCase }) => ({
    severity: 'error',
    tool: tool === 'output' ? 'build' : tool,
    message: `${withoutCacheLauncher(message)}\n${verdict}${testCase === undefined ? '' : ` in ${testCase}`}.`,
    location,
    related,
    detail: own ?? (paths.isInRepository(location) ? undefined : clip(text, MAX_COMMAND_LENGTH)),
  }));
}

/** Gives a line to each error of a failed command that has none. Returns the errors that were not known before. */
export async function explainCommand(
  command: BuildCommand,
  errors: Set<ScannedDiagnostic>,
  failure: FailureContext,
): Promise<ScannedDiagnostic[]> {
  const { paths, code } = failure;
  const source = sourceOf(command, failure);
  const known = command.reported.filter((error) => errors.has(error));
  const linted = command.reported.filter(({ severity }) => severity !== 'error');
  const hasReported = command.reported.length > linted.length;
  // cppcheck fails the compile for any finding if it is given --error-exitcode.
  const added = hasReported ? [] : source && linted.length > 0 ? linted : errorsInOutput(command, source, failure);

  for (const error of [...known, ...added]) {
    error.severity = 'error';
    // The search may read many sources, so only the first error gets it.
    if (error === known[0]) error.location ??= useBehindLto(error, command, failure);
    if (paths.isInRepository(error.location) || error.consequence) continue;
    const { external } = command;
    const project =
      external && code.find({ commands: /^externalproject_add$/, name: external.name, position: 'first' })[0];
    if (project) moveTo(error, project);
    // A compiler's line in a generated or fetched file is the best that there is.
    else if (error.location && error.tool === 'compiler') continue;
    else {
      const named = namedInError(error, command, failure) ?? (source && missingProgramSetting(error, failure));
      if (source && !named && error.tool === 'compiler')
        error.message += `\nCompiling ${paths.describe(source)} failed.`;
      moveTo(error, named ?? (paths.isInRepository(source) ? source : await declarationOf(command, error, failure)));
      if (MISSING_LIBRARY.test(error.message)) {
        error.message +=
          '\nInstall the library, or correct its name. A name that is no target goes to the linker as it is.';
      }
    }
  }
  return added;
}
