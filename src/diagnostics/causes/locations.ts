// Errors that name a setting, a file or a package, and no line of the project.
import path from 'node:path';
import type { Location } from '../../base/diagnostic.js';
import { baseName } from '../../base/files.js';
import type { CallQuery } from '../cmake-code.js';
import type { ScannedDiagnostic } from '../findings.js';
import { namedInError } from './commands.js';
import { dependencyDeclaration } from './downloads.js';
import { type FailureContext, moveTo } from './model.js';

/** The variable that a message is about. */
function variableIn(message: string): string | undefined {
  if (message.startsWith('Could not find toolchain file')) return 'CMAKE_TOOLCHAIN_FILE';
  if (/^CMake was unable to find a build program|^Could not create named generator/.test(message))
    return 'CMAKE_GENERATOR';
  return /^The (CMAKE_\w+_COMPILER):|^Could not find .*in (?:the )?environment variable (\w+)/
    .exec(message)
    ?.slice(1)
    .join('');
}

/** What Ninja and Make say of a file that no rule makes, or that the rules disagree on. */
const BAD_RULE =
  /^(?:No rule to make target )?[`'](.+?)', needed by |^dependency cycle: (.+?) -> |multiple rules generate (\S+)/;
const UNKNOWN_TARGET = /^(?:unknown target|No rule to make target) [`'](.+?)'/;
const FETCHED_SOURCE = /[\\/]([^\\/]+)-src[\\/]/;

function settingBehind(error: ScannedDiagnostic, failure: FailureContext): Location | undefined {
  const name = variableIn(error.message);
  if (name !== undefined) {
    const toolchain = failure.settings.get('CMAKE_TOOLCHAIN_FILE')?.value;
    const used = [toolchain, 'CMakeLists.txt'].map(
      (file) => file && path.resolve(failure.paths.folders.sourceDir, file),
    );
    const written = failure.code
      .find({ commands: /^set$/, name, position: 'first' })
      .filter(({ file }) => used.includes(file));
    // A toolchain file overrides the preset. CMakeLists.txt mostly sets only what the preset leaves open.
    return written.find(({ file }) => file === used[0]) ?? failure.settings.get(name)?.location ?? written[0];
  }
  return /^The \w+ compiler .* cannot build/.test(error.message)
    ? namedInError(error, { hints: {}, text: '' }, failure)
    : undefined;
}

/** CMake checks some things only when it generates the build files, and then names no line. */
function callBehindGenerateError({ message }: ScannedDiagnostic, { code }: FailureContext): Location | undefined {
  const variable = /^(\S+) was not found, but it is /.exec(message)?.[1];
  const exported = /^install\(EXPORT "(.+?)"/.exec(message)?.[1];
  const imported = /^Imported target "(.+?)"/.exec(message)?.[1];
  const target = /\b[Tt]arget:? "(.+?)"|"(.+?)" of type [A-Z]/.exec(message)?.slice(1).join('');
  const queries: (CallQuery | false)[] = [
    variable !== undefined && { commands: /^find_(?:library|path|file)$/, name: variable, position: 'first' },
    variable !== undefined && {
      commands: /^find_package$/,
      name: variable.replace(/_.*/, '').toLowerCase(),
      ignoresCase: true,
      position: 'first',
    },
    variable !== undefined && { commands: /_(?:libraries|directories)$/, contains: `\${${variable}}` },
    exported !== undefined && { commands: /^install$/, name: exported, position: /^EXPORT$/ },
    imported !== undefined && { commands: /^target_link_libraries$/, name: imported },
    message.includes('INTERFACE_INCLUDE_DIRECTORIES property') && {
      commands: /^target_include_directories$/,
      name: target,
      position: 'first',
    },
    target !== undefined && { commands: /^add_(?:executable|library|custom_target)$/, name: target, position: 'first' },
  ];
  return queries.flatMap((query) => (query ? code.find(query) : []))[0];
}

/** The `install()` call behind a line of `cmake_install.cmake`. */
async function installBehind(
  { file, line = 0 }: Location,
  message: string,
  failure: FailureContext,
): Promise<Location | undefined> {
  const script = failure.sources.read(file).split('\n');
  const statement = /^[^]*?\)\s*$/m.exec(script.slice(line - 1, line + 1000).join('\n'))?.[0] ?? '';
  // Variables in the code have been expanded, so only its start is compared.
  const failedLine = /^\s*(\w+\s*\(\w+)/.exec(script[line - 1] ?? '')?.[1];
  const [ownCode] = failure.code.find({ commands: /^install$/, position: /^CODE$/, contains: failedLine });
  if (failedLine && ownCode) return ownCode;
  const quoted = [...statement.matchAll(/"([^"]+)"/g)].map(([, text = '']) => text.replace(/\/$/, ''));
  const files = quoted.filter((text) => !text.includes('${CMAKE_INSTALL_PREFIX}'));
  const installed = files.findLast((text) => message.includes(text)) ?? files.at(-1);
  if (installed === undefined) return undefined;
  const folder = /^# Install script for directory: (.*)/.exec(script[0] ?? '')?.[1];
  const hints = { folder: folder && path.resolve(folder), words: quoted };
  const name = baseName(installed);
  const target = name.replace(/\.(?:so|a|dylib|dll|lib|exe)\b.*/, '');
  const names = new Set([name, target, target.replace(/^lib/, '')]);
  const [only, other] =
    [...names]
      .map((one) => failure.code.find({ commands: /^install$/, name: one }, hints))
      .find((found) => found.length > 0) ?? [];
  if (only && !other) return only;
  return failure.paths.nearestToProject(await failure.askCMake({ installed })) ?? only;
}

/** The variable that CPack complains of, if the project sets it, or else the line that includes CPack. */
function packagingBehind({ message }: ScannedDiagnostic, { code }: FailureContext): Location | undefined {
  const names = message.match(/\bCPACK_\w+/g) ?? [];
  const [set] = names.flatMap((name) => code.find({ commands: /^set$/, name, position: 'first' }));
  return set ?? code.find({ commands: /^include$/, name: 'CPack', position: 'first' })[0];
}

export async function locateBySubject(error: ScannedDiagnostic, failure: FailureContext): Promise<void> {
  const { paths, code } = failure;
  if (failure.type === 'configure') moveTo(error, settingBehind(error, failure), 'needed here');
  if (error.tool === 'cmake' && error.location?.line === undefined && !error.consequence) {
    moveTo(error, callBehindGenerateError(error, failure));
  }
  if (paths.isInRepository(error.location) || error.consequence) return;
  const stack = [error.location ?? [], (error.related ?? []).map(({ location }) => location)].flat();
  const script = stack.find(({ file }) => baseName(file) === 'cmake_install.cmake');
  const input = BAD_RULE.exec(error.message)?.slice(1).join('');
  const target = UNKNOWN_TARGET.exec(error.message)?.[1];
  const dependency = FETCHED_SOURCE.exec(error.location?.file ?? '')?.[1];
  if (script) moveTo(error, await installBehind(script, error.message, failure));
  else if (input !== undefined) moveTo(error, code.find({ commands: /./, name: baseName(input) })[0]);
  else if (target !== undefined) moveTo(error, failure.targets.find(({ value }) => value === target)?.location);
  else if (error.tool === 'cmake' && dependency !== undefined)
    moveTo(error, dependencyDeclaration(dependency, failure));
  else if (failure.type === 'package' || error.tool === 'cpack') moveTo(error, packagingBehind(error, failure));
}
