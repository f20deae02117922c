import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  CMakeCode,
  DISK_ADVICE,
  addAdvice,
  isDiskFull,
  locateInNestedProject
} from "./chunk-62FLYCYJ.js";
import {
  LineSplitter,
  LogFiles,
  OutputScanner,
  ProgramOutput,
  clip,
  explainLines,
  failureLines,
  isCrash,
  isLogOfThisRun,
  lastLines,
  lineAt,
  openCheckout,
  readChunks,
  readLines
} from "./chunk-L65SQY2G.js";
import "./chunk-TP75DCM6.js";
import {
  withoutCacheLauncher
} from "./chunk-YRQBXXKQ.js";
import "./chunk-N4REWDZA.js";
import {
  baseName
} from "./chunk-MJ2W33AZ.js";
import "./chunk-7GKTDVNB.js";
import "./chunk-NV5WPINZ.js";

// src/diagnostics/causes/commands.ts
import { existsSync } from "node:fs";
import path from "node:path";

// src/diagnostics/causes/model.ts
var GENERATED_SCRIPT = /(?:-stamp[\\/].*|[\\/]cmake_install)\.cmake$/;
function moveTo(error, location, note = "reported here") {
  const old = error.location;
  if (!location || old?.file === location.file && old.line === location.line) return;
  const others = (error.related ?? []).filter(
    (other) => other.location.file !== location.file || other.location.line !== location.line
  );
  error.related = [
    ...old?.line && !GENERATED_SCRIPT.test(old.file) ? [{ location: old, message: note }] : [],
    ...others
  ];
  error.location = location;
}
function leadWith(error, { message, location, detail, code }, context, { paths }) {
  const isLocated = paths.isInRepository(location);
  const where = location && !isLocated ? ` (in ${paths.describe(location)})` : "";
  Object.assign(error, { message: `${message}${where}
${context}`, detail, code, related: [] });
  if (isLocated) moveTo(error, location, "called from here");
  error.related = error.related?.filter((note) => paths.isInRepository(note.location));
}
function childStdout({ type, scanned }) {
  if (type !== "configure") return [];
  const lines = scanned.unknownLines.stdout.filter((line) => !/^(?:-- Configuring incomplete|See also ")/.test(line));
  return lines.slice(lines.findLastIndex((line) => line.startsWith("-- ")) + 1);
}

// src/diagnostics/causes/commands.ts
var EXTERNAL_STEP = /-stamp[\\/](?:[^\\/]+[\\/])?([^\\/]+)-(download|update|patch|configure|build|install|test)$/;
var OBJECT = /\.(?:o|obj|gch|pch)$/;
var LINK = /\.dir[\\/]\S+\.o(?:bj)?\b.* -o | -o .*\.dir[\\/]\S+\.o(?:bj)?\b/;
var TARGET_FOLDER = /^(.*?)[\\/]?CMakeFiles[\\/]([^\\/]+)\.dir[\\/]/;
var MISSING_LIBRARY = /(?:cannot find|unable to find library|library not found for) -l:?([^\s:]+)|library '(.+)' not found|(?:cannot open (?:input )?file|could not open) '(.+)\.lib'/;
var UNKNOWN_FLAG = /(?:unrecognized|unknown|unsupported|invalid).*?[ '‘"]([-/]{1,2}[A-Za-z][^\s'’";]*)/;
var MISSING_PROGRAM = /([^\s:]+): (?:command )?not found$/m;
var MISSING_LINKER = /cannot find [‘']ld[’']/;
var KILLED = /^(?:137|Error 137|Killed(?:: 9)?)$/;
var LTO_OBJECT = /\.ltrans|\blto[.-]|ld-temp\.o/;
var MAX_LTO_OBJECTS = 200;
var MAX_COMMAND_LENGTH = 1e3;
var linking = /link_(?:libraries|options)$/;
var setting = /^(?:set|list|string|set_property|set_\w+_properties)$/;
function describe(failed, { paths, sources }) {
  const { binaryDir, sourceDir } = paths.folders;
  const { outputs, recipe, command } = failed;
  const [output = ""] = outputs;
  const recipeLine = recipe && sources.read(path.resolve(binaryDir, recipe.file)).split("\n")[recipe.line - 1];
  const script = recipeLine?.includes("cmake_link_script") && path.resolve(binaryDir, recipe?.file ?? "", "../link.txt");
  const text = withoutCacheLauncher((script ? sources.read(script) : command ?? recipeLine ?? "").trim());
  const words = text.split(/[\s"=]+/);
  const owner = [recipe?.file ?? "", output, ...words].map((word) => TARGET_FOLDER.exec(word)).find(Boolean);
  const folder = path.resolve(sourceDir, owner?.[1] ?? path.dirname(output).replace(/[\\/]?CMakeFiles$/, "."));
  const [, name, step = ""] = EXTERNAL_STEP.exec(output) ?? [];
  const external = name === void 0 ? void 0 : { name, step };
  return { ...failed, text, target: owner?.[2], hints: { folder, words: [...words, owner?.[2] ?? ""] }, external };
}
function joinNested(commands) {
  const joined = /* @__PURE__ */ new Set();
  for (const [index, outer] of commands.entries()) {
    if (!/^(?:build|install|test)$/.test(outer.external?.step ?? "") || outer.reported.length > 0) continue;
    const inner = commands[index + (outer.command === void 0 ? -1 : 1)];
    if (!inner || inner.external) continue;
    inner.external = outer.external;
    joined.add(outer);
  }
  return commands.filter((command) => !joined.has(command));
}
function describeCommands(failure) {
  const commands = joinNested(failure.scanned.failedCommands.map((failed) => describe(failed, failure)));
  const hasErrors = commands.some(
    ({ reported }) => reported.some(({ tool }) => tool === "compiler" || tool === "linker")
  );
  const isExplained = ({ command, outputs: [made = ""], reported, output, ending = "", text }) => command === void 0 && (OBJECT.test(made) || LINK.test(text)) && reported.length === 0 && output.findings.length === 0 && !KILLED.test(ending);
  return hasErrors ? commands.filter((command) => !isExplained(command)) : commands;
}
function nestedFolders(commands, { paths, sources }) {
  const folders = /* @__PURE__ */ new Map();
  for (const { external, text, outputs, reported } of commands) {
    if (!external) continue;
    const [, quoted, bare] = /\bcd (?:\/D )?(?:"([^"]+)"|(\S+)) &&/.exec(text) ?? [];
    const ranIn = quoted ?? bare ?? (outputs[0] ?? "").replace(/-stamp[\\/].*/, "-build");
    const cache = sources.read(path.resolve(paths.folders.binaryDir, ranIn, "CMakeCache.txt"));
    const folder = /^CMAKE_HOME_DIRECTORY:\w+=(.*)$/m.exec(cache)?.[1];
    if (folder !== void 0) for (const error of reported) folders.set(error, folder);
  }
  return folders;
}
function sourceOf({ outputs: [object = ""], text }, { paths, sources }) {
  if (!OBJECT.test(object)) return void 0;
  const [, quoted, bare] = /\s[-/]c (?:-- )?(?:"([^"]+)"|(\S+))/.exec(text) ?? [];
  const file = paths.resolve(quoted ?? bare ?? object);
  return existsSync(file) && !OBJECT.test(file) ? { file } : sources.locate({ kind: "definition", symbol: "", object });
}
function settingWith(word, { settings }) {
  return [...settings.values()].find(({ value }) => value.split(/[\s;]/).includes(word))?.location;
}
function namedInError({ message }, command, failure) {
  const library = MISSING_LIBRARY.exec(message)?.slice(1).join("");
  const flag = MISSING_LINKER.test(message) ? /-fuse-ld=\S+/.exec(command.text)?.[0] : UNKNOWN_FLAG.exec(message)?.[1];
  const value = flag?.endsWith("=") ? /[‘']([^’']*)[’']$/m.exec(message)?.[1] : void 0;
  const names = library === void 0 ? [flag && flag + (value ?? "")] : [library, `-l${library}`, `${library}.lib`];
  const commands = library === void 0 ? /_(?:options|definitions)$/ : linking;
  const found = (pattern) => names.flatMap((name) => name ? failure.code.find({ commands: pattern, name }, command.hints) : []);
  return found(commands)[0] ?? names.map((name) => name ? settingWith(name, failure) : void 0).find(Boolean) ?? found(setting)[0];
}
function missingProgramSetting({ message }, failure) {
  const name = MISSING_PROGRAM.exec(message)?.[1];
  if (name === void 0) return void 0;
  return settingWith(name, failure) ?? failure.code.find({ commands: setting, name })[0];
}
function useBehindLto({ use }, { hints }, { sources }) {
  if (!use || !LTO_OBJECT.test(use.object)) return void 0;
  for (const object of (hints.words ?? []).filter((word) => OBJECT.test(word)).slice(0, MAX_LTO_OBJECTS)) {
    const location = sources.locate({ ...use, object });
    if (location?.line !== void 0) return location;
  }
  return void 0;
}
function customCommandsOf({ outputs, target }) {
  const made = outputs.slice(0, 4).flatMap((output) => [
    { commands: /^add_custom_(?:command|target)$/, name: baseName(output), position: /^(?:OUTPUT|BYPRODUCTS)$/ },
    .../CMakeFiles[\\/][^\\/]+$/.test(output) ? [
      {
        commands: /^add_custom_target$/,
        name: baseName(output).replace(/\.util$/, ""),
        position: "first"
      }
    ] : []
  ]);
  const attached = {
    commands: /^add_custom_command$/,
    name: target ?? baseName(outputs[0] ?? ""),
    position: /^TARGET$/
  };
  return [...made, attached];
}
async function declarationOf(command, error, failure) {
  const { code, paths } = failure;
  const { target, hints, outputs } = command;
  const isLinker = error.tool === "linker";
  const subjects = isLinker || OBJECT.test(outputs[0] ?? "") ? [] : customCommandsOf(command);
  if (isLinker && target !== void 0) subjects.push({ commands: linking, name: target, position: "first" });
  const [written] = subjects.flatMap((subject) => code.find(subject, hints));
  if (written) return written;
  const name = target ?? /CMakeFiles[\\/]([^\\/]+?)(?:\.util)?$/.exec(outputs[0] ?? "")?.[1];
  if (name === void 0) {
    const inputs = (hints.words ?? []).filter((word) => path.isAbsolute(word) && paths.isInRepository({ file: word }));
    return inputs.filter((file) => path.extname(file)).flatMap((file) => code.find({ commands: /./, name: baseName(file) }, hints))[0];
  }
  const [only, other] = code.find(
    { commands: /^add_(?:executable|library|custom_target)$/, name, position: "first" },
    hints
  );
  if (only && !other && code.callAt(only)?.args[0] === name) return only;
  return paths.nearestToProject(await failure.askCMake({ target: name })) ?? only;
}
function errorsInOutput(command, source, { paths }) {
  const { outputs, external, text, ending, output } = command;
  const [made = ""] = outputs;
  const custom = /CMakeFiles[\\/]([^\\/]+?)(?:\.util)?$/.exec(made)?.[1];
  const what = (source && `Compiling ${paths.describe(source)}`) ?? (external && `The ${external.step} step of "${external.name}"`) ?? (custom && `The target "${custom}"`) ?? `The command that makes ${clip(made, MAX_COMMAND_LENGTH)}`;
  const verdict = `${what} ${KILLED.test(ending ?? "") ? "was killed" : "failed"}`;
  const detail = `${clip(text, MAX_COMMAND_LENGTH)}
${withoutCacheLauncher(output.excerpt)}`.trim();
  if (output.findings.length === 0) return [{ severity: "error", tool: "build", message: `${verdict}.`, detail }];
  return output.findings.map(({ tool, message, location, related, detail: own, testCase }) => ({
    severity: "error",
    tool: tool === "output" ? "build" : tool,
    message: `${withoutCacheLauncher(message)}
${verdict}${testCase === void 0 ? "" : ` in ${testCase}`}.`,
    location,
    related,
    detail: own ?? (paths.isInRepository(location) ? void 0 : clip(text, MAX_COMMAND_LENGTH))
  }));
}
async function explainCommand(command, errors, failure) {
  const { paths, code } = failure;
  const source = sourceOf(command, failure);
  const known = command.reported.filter((error) => errors.has(error));
  const linted = command.reported.filter(({ severity }) => severity !== "error");
  const hasReported = command.reported.length > linted.length;
  const added = hasReported ? [] : source && linted.length > 0 ? linted : errorsInOutput(command, source, failure);
  for (const error of [...known, ...added]) {
    error.severity = "error";
    if (error === known[0]) error.location ??= useBehindLto(error, command, failure);
    if (paths.isInRepository(error.location) || error.consequence) continue;
    const { external } = command;
    const project = external && code.find({ commands: /^externalproject_add$/, name: external.name, position: "first" })[0];
    if (project) moveTo(error, project);
    else if (error.location && error.tool === "compiler") continue;
    else {
      const named = namedInError(error, command, failure) ?? (source && missingProgramSetting(error, failure));
      if (source && !named && error.tool === "compiler")
        error.message += `
Compiling ${paths.describe(source)} failed.`;
      moveTo(error, named ?? (paths.isInRepository(source) ? source : await declarationOf(command, error, failure)));
      if (MISSING_LIBRARY.test(error.message)) {
        error.message += "\nInstall the library, or correct its name. A name that is no target goes to the linker as it is.";
      }
    }
  }
  return added;
}

// src/diagnostics/causes/follow-on.ts
var QUOTED = /[‘'"»]([^’'"«]+)[’'"«]/;
var MISSING = /not (?:been )?declared|undeclared|unknown type name|does not name a type|no (?:member|type|template) named|has no member|is not a member of|implicit declaration|incomplete type|No such file|file not found|Cannot open include/;
var UNKNOWN_TYPE = /unknown type name|does not name a type|not (?:been )?declared|undeclared|no (?:type|template) named|is not a member of/;
var LOST = /^expected (?:[‘'][{}()][’']|declaration|unqualified-id|identifier|.* at end of input)|function.definition is not allowed|^extraneous closing brace|^missing terminating/;
var MISSING_SEMICOLON = /^expected .*[‘'];[’']|missing ';'/;
var LINES_AFTER_SEMICOLON = 3;
var AFTER_CMAKE_ERROR = /^Unknown CMake command|which is not built by this|non-existent target|target "[^"]*" (?:which )?does not exist|but the target was not found/;
var CMAKE_STOPS_SHORT = /^Could not find toolchain|^include could not find|^add_subdirectory given|^The source directory|^Cannot find source/;
var AFTER_TOOLCHAIN_ERROR = /^Failed to (?:configure|generate) test project|^CMake was unable to find a build program/;
var MISSING_TARGET = /links to:?\s+(?:target )?"?([^\s"]+)"?\s+but the target was not found/;
var MANY_SYMBOLS = 4;
var MAX_NOTES = 20;
var headline = ({ message }) => message.split("\n", 1)[0] ?? "";
var lineOf = ({ location }) => `${location?.file}:${location?.line}`;
function causeKey(error, symbols) {
  const { tool, message, location, use, origin } = error;
  if (use?.kind === "reference") return (symbols.get(use.object) ?? 0) >= MANY_SYMBOLS ? use.object : void 0;
  if (origin) return `${origin.file}:${origin.line}:${origin.column}`;
  if (tool === "compiler" && MISSING.test(message)) {
    return headline(error).replace(/ \(first use in .*|; did you mean .*/, "");
  }
  return MISSING_TARGET.exec(message)?.[1] ?? (location?.line ? `${lineOf(error)} ${headline(error)}` : void 0);
}
function followsInFile(error, first, isFolded) {
  const distance = (error.location?.line ?? 0) - (first.location?.line ?? 0);
  if (distance === 0) return true;
  if (LOST.test(first.message) && !isFolded) return true;
  if (MISSING_SEMICOLON.test(first.message) && !MISSING_SEMICOLON.test(error.message)) {
    if (distance > 0 && distance <= LINES_AFTER_SEMICOLON) return true;
  }
  const name = MISSING.test(error.message) ? QUOTED.exec(error.message.replace(/^.*member named/, ""))?.[1] : void 0;
  if (name === void 0 || !UNKNOWN_TYPE.test(first.message)) return false;
  const declared = (first.detail?.split("\n")[1] ?? "").matchAll(/[\w>][\s*&]+(\w+)\s*[;=({[,]/g);
  return [...declared].some(([, variable]) => variable === name);
}
function addNote(first, error) {
  if (!error.location || (first.related ??= []).length >= MAX_NOTES) return;
  const text = error.use ? `'${error.use.symbol}' is undefined too` : headline(error);
  first.related.push({ location: error.location, message: text === headline(first) ? "the same error" : text });
}
function foldFollowOnErrors(errors) {
  const symbols = /* @__PURE__ */ new Map();
  for (const { use } of errors)
    if (use?.kind === "reference") symbols.set(use.object, (symbols.get(use.object) ?? 0) + 1);
  const byCause = /* @__PURE__ */ new Map();
  const byFile = /* @__PURE__ */ new Map();
  const foldedInto = /* @__PURE__ */ new Map();
  const causes = errors.filter(({ consequence }) => !consequence);
  const lines = new Set(causes.map(lineOf));
  let cmakeStoppedShort = false;
  return errors.filter((error) => {
    if (error.consequence) return error.location?.line ? !lines.has(lineOf(error)) : causes.length === 0;
    if (error !== causes[0] && AFTER_TOOLCHAIN_ERROR.test(error.message)) return false;
    if (error.tool === "cmake" && cmakeStoppedShort && AFTER_CMAKE_ERROR.test(error.message)) return false;
    cmakeStoppedShort ||= error.tool === "cmake" && CMAKE_STOPS_SHORT.test(error.message);
    const key = causeKey(error, symbols);
    const file = error.tool === "compiler" && error.location?.line !== void 0 ? error.location.file : void 0;
    const inFile = file === void 0 ? [] : byFile.get(file) ?? [];
    const before = byCause.get(key ?? "") ?? inFile.slice(-MAX_NOTES).find((other) => followsInFile(error, other, foldedInto.has(other)));
    if (file !== void 0) byFile.set(file, inFile);
    inFile.push(error);
    if (!before) {
      if (key) byCause.set(key, error);
      return true;
    }
    const first = foldedInto.get(before) ?? before;
    foldedInto.set(error, first);
    if (lineOf(before) !== lineOf(error) || error.use) addNote(first, error);
    return false;
  });
}

// src/diagnostics/causes/locations.ts
import path3 from "node:path";

// src/diagnostics/causes/downloads.ts
import path2 from "node:path";
var DIRECT_SCRIPT = /\/fc-(?:tmp|stamp)\/([^/]+)\//;
var STEP_SCRIPT = /-subbuild\/|-stamp\/|-git(?:clone|update)\.cmake$/;
var HASH_MISMATCH = /(\w+) hash of\s[^]*?expected: '(\w+)'\s+actual: '(\w+)'/;
var scriptOf = ({ frames }) => frames?.[0]?.file ?? "";
function isOfDownloadScript(error) {
  return DIRECT_SCRIPT.test(scriptOf(error)) || STEP_SCRIPT.test(scriptOf(error));
}
function fetchedDirectly(error) {
  return DIRECT_SCRIPT.exec(scriptOf(error))?.[1];
}
async function hashCheckOutput(error, failure) {
  const printed = [...error.above ?? [], ...failure.scanned.unknownLines.stdout].join("\n");
  if (HASH_MISMATCH.test(printed) || fetchedDirectly(error) === void 0) return printed;
  return failure.runScript(path2.resolve(failure.paths.folders.sourceDir, scriptOf(error)));
}
async function explainDownloadScript(error, failure) {
  if (!isOfDownloadScript(error)) return;
  const above = (error.above ?? []).filter((line) => !line.startsWith("-- "));
  const isBare = error.message === "Each download failed!";
  const printed = isBare ? await hashCheckOutput(error, failure) : error.message;
  const [, algorithm, expected, actual] = HASH_MISMATCH.exec(printed) ?? [];
  const advice = "If the new file is the right one, update URL_HASH.";
  if (actual !== void 0) {
    error.message = `The download has the ${algorithm} hash ${actual}, not ${expected}. ${advice}`;
  } else if (isBare) error.message = `The download does not have the expected hash. ${advice}`;
  else if (error.frames?.[0]?.command === "execute_process") {
    const said = [...childStdout(failure), ...above];
    error.message = failureLines(said).join("\n") || lastLines(said.join("\n")) || error.message;
  } else error.message = [error.message, ...failureLines(above)].join("\n");
  Object.assign(error, { related: [] }, !failure.paths.isInRepository(error.location) && { location: void 0 });
}
function dependencyDeclaration(name, { code }) {
  const commands = /^(?:fetchcontent_(?:declare|populate)|cpm(?:add|find|declare)package)$/;
  return code.find({ commands, name, ignoresCase: true })[0];
}
function blameDependency(error, name, cause, failure) {
  Object.assign(error, { message: `FetchContent failed for "${name}". ${cause}`, related: [] });
  moveTo(error, dependencyDeclaration(name, failure), "fetched here");
}

// src/diagnostics/causes/locations.ts
function variableIn(message) {
  if (message.startsWith("Could not find toolchain file")) return "CMAKE_TOOLCHAIN_FILE";
  if (/^CMake was unable to find a build program|^Could not create named generator/.test(message))
    return "CMAKE_GENERATOR";
  return /^The (CMAKE_\w+_COMPILER):|^Could not find .*in (?:the )?environment variable (\w+)/.exec(message)?.slice(1).join("");
}
var BAD_RULE = /^(?:No rule to make target )?[`'](.+?)', needed by |^dependency cycle: (.+?) -> |multiple rules generate (\S+)/;
var UNKNOWN_TARGET = /^(?:unknown target|No rule to make target) [`'](.+?)'/;
var FETCHED_SOURCE = /[\\/]([^\\/]+)-src[\\/]/;
function settingBehind(error, failure) {
  const name = variableIn(error.message);
  if (name !== void 0) {
    const toolchain = failure.settings.get("CMAKE_TOOLCHAIN_FILE")?.value;
    const used = [toolchain, "CMakeLists.txt"].map(
      (file) => file && path3.resolve(failure.paths.folders.sourceDir, file)
    );
    const written = failure.code.find({ commands: /^set$/, name, position: "first" }).filter(({ file }) => used.includes(file));
    return written.find(({ file }) => file === used[0]) ?? failure.settings.get(name)?.location ?? written[0];
  }
  return /^The \w+ compiler .* cannot build/.test(error.message) ? namedInError(error, { hints: {}, text: "" }, failure) : void 0;
}
function callBehindGenerateError({ message }, { code }) {
  const variable = /^(\S+) was not found, but it is /.exec(message)?.[1];
  const exported = /^install\(EXPORT "(.+?)"/.exec(message)?.[1];
  const imported = /^Imported target "(.+?)"/.exec(message)?.[1];
  const target = /\b[Tt]arget:? "(.+?)"|"(.+?)" of type [A-Z]/.exec(message)?.slice(1).join("");
  const queries = [
    variable !== void 0 && { commands: /^find_(?:library|path|file)$/, name: variable, position: "first" },
    variable !== void 0 && {
      commands: /^find_package$/,
      name: variable.replace(/_.*/, "").toLowerCase(),
      ignoresCase: true,
      position: "first"
    },
    variable !== void 0 && { commands: /_(?:libraries|directories)$/, contains: `\${${variable}}` },
    exported !== void 0 && { commands: /^install$/, name: exported, position: /^EXPORT$/ },
    imported !== void 0 && { commands: /^target_link_libraries$/, name: imported },
    message.includes("INTERFACE_INCLUDE_DIRECTORIES property") && {
      commands: /^target_include_directories$/,
      name: target,
      position: "first"
    },
    target !== void 0 && { commands: /^add_(?:executable|library|custom_target)$/, name: target, position: "first" }
  ];
  return queries.flatMap((query) => query ? code.find(query) : [])[0];
}
async function installBehind({ file, line = 0 }, message, failure) {
  const script = failure.sources.read(file).split("\n");
  const statement = /^[^]*?\)\s*$/m.exec(script.slice(line - 1, line + 1e3).join("\n"))?.[0] ?? "";
  const failedLine = /^\s*(\w+\s*\(\w+)/.exec(script[line - 1] ?? "")?.[1];
  const [ownCode] = failure.code.find({ commands: /^install$/, position: /^CODE$/, contains: failedLine });
  if (failedLine && ownCode) return ownCode;
  const quoted = [...statement.matchAll(/"([^"]+)"/g)].map(([, text = ""]) => text.replace(/\/$/, ""));
  const files = quoted.filter((text) => !text.includes("${CMAKE_INSTALL_PREFIX}"));
  const installed = files.findLast((text) => message.includes(text)) ?? files.at(-1);
  if (installed === void 0) return void 0;
  const folder = /^# Install script for directory: (.*)/.exec(script[0] ?? "")?.[1];
  const hints = { folder: folder && path3.resolve(folder), words: quoted };
  const name = baseName(installed);
  const target = name.replace(/\.(?:so|a|dylib|dll|lib|exe)\b.*/, "");
  const names = /* @__PURE__ */ new Set([name, target, target.replace(/^lib/, "")]);
  const [only, other] = [...names].map((one) => failure.code.find({ commands: /^install$/, name: one }, hints)).find((found) => found.length > 0) ?? [];
  if (only && !other) return only;
  return failure.paths.nearestToProject(await failure.askCMake({ installed })) ?? only;
}
function packagingBehind({ message }, { code }) {
  const names = message.match(/\bCPACK_\w+/g) ?? [];
  const [set] = names.flatMap((name) => code.find({ commands: /^set$/, name, position: "first" }));
  return set ?? code.find({ commands: /^include$/, name: "CPack", position: "first" })[0];
}
async function locateBySubject(error, failure) {
  const { paths, code } = failure;
  if (failure.type === "configure") moveTo(error, settingBehind(error, failure), "needed here");
  if (error.tool === "cmake" && error.location?.line === void 0 && !error.consequence) {
    moveTo(error, callBehindGenerateError(error, failure));
  }
  if (paths.isInRepository(error.location) || error.consequence) return;
  const stack = [error.location ?? [], (error.related ?? []).map(({ location }) => location)].flat();
  const script = stack.find(({ file }) => baseName(file) === "cmake_install.cmake");
  const input = BAD_RULE.exec(error.message)?.slice(1).join("");
  const target = UNKNOWN_TARGET.exec(error.message)?.[1];
  const dependency = FETCHED_SOURCE.exec(error.location?.file ?? "")?.[1];
  if (script) moveTo(error, await installBehind(script, error.message, failure));
  else if (input !== void 0) moveTo(error, code.find({ commands: /./, name: baseName(input) })[0]);
  else if (target !== void 0) moveTo(error, failure.targets.find(({ value }) => value === target)?.location);
  else if (error.tool === "cmake" && dependency !== void 0)
    moveTo(error, dependencyDeclaration(dependency, failure));
  else if (failure.type === "package" || error.tool === "cpack") moveTo(error, packagingBehind(error, failure));
}

// src/diagnostics/causes/checks.ts
import path4 from "node:path";
var FAILED_CHECK = /^-- (?:Performing Test|Looking for(?: C\+\+ include| include files?)?) (\S+).* - (?:Failed|not found)$/;
var ENTRY = /^ {4}kind: "|^(?:Performing|Determining) .* failed with the following/;
var LOGS = ["CMakeConfigureLog.yaml", "CMakeError.log"];
var LINES_BEFORE_ERROR = 6;
var MAX_ENTRY_LINES = 300;
var asVariable = (text) => text.replace(/\W/g, "_").toUpperCase();
function checkBehind({ message, location }, { scanned, sources }) {
  const status = scanned.unknownLines.stdout.filter((line2) => /^-- (?!Configuring incomplete)/.test(line2));
  const names = status.map((line2) => FAILED_CHECK.exec(line2)?.[1]);
  const { file = "", line = 0 } = location ?? {};
  const code = sources.read(file).split("\n").slice(Math.max(0, line - LINES_BEFORE_ERROR), line);
  const conditions = code.filter((text) => /^\s*(?:else)?if\s*\(/i.test(text));
  const context = asVariable([message, ...conditions].join(" "));
  return names.findLast((name) => name !== void 0 && context.includes(asVariable(name))) ?? names.at(-1);
}
async function explainCheck(error, failure) {
  const name = checkBehind(error, failure);
  if (name === void 0) return void 0;
  let found = [];
  let entry = [];
  for (const log of LOGS) {
    await readLines(path4.join(failure.paths.folders.binaryDir, "CMakeFiles", log), (line) => {
      if (ENTRY.test(line)) entry = [];
      if (entry.length < MAX_ENTRY_LINES) entry.push(line);
      const isHeading = entry.length === 1 || /^ {6}- "(?:Performing Test|Looking for) /.test(line);
      if (isHeading && line.split(/[\s",]/).includes(name)) found = entry;
    });
  }
  const output = found.slice(found.findIndex((line) => line.includes("Run Build Command")) + 1 || Infinity);
  const ofSource = output.findIndex((line) => /^(?:Source file was:|File \S+:$)/.test(line));
  const causes = failureLines(ofSource < 0 ? output : output.slice(0, ofSource));
  const short = causes.map((line) => line.replace(/^.*[\\/](?:TryCompile-\w+|CMakeTmp)[\\/]/, ""));
  return causes.length === 0 ? void 0 : [`The check for ${name} failed:`, ...short].join("\n");
}

// src/diagnostics/causes/logs.ts
import path5 from "node:path";
var MAX_VCPKG_LINES = 1e3;
async function readLogs(files, failure, folder) {
  const scanner = new OutputScanner(failure.paths.folders, "build");
  const output = new ProgramOutput(failure);
  const splitter = new LineSplitter((lines) => {
    for (const line of lines) output.read(line);
  });
  const isErrors = (file) => Number(file.endsWith("-err.log"));
  for (const file of files.toSorted((a, b) => isErrors(a) - isErrors(b))) {
    await readChunks(file, (chunk) => {
      scanner.write(chunk, isErrors(file) ? "stderr" : "stdout");
      splitter.write(chunk);
    });
    splitter.end();
  }
  const { findings, excerpt } = output.end();
  const scanned = scanner.end();
  const known = scanned.diagnostics.find(({ severity, consequence }) => severity === "error" && !consequence);
  const cause = known ?? findings[0];
  if (cause) locateInNestedProject(cause, failure, { folder });
  if (cause?.use) cause.location ??= failure.sources.locate(cause.use);
  if (known) await explainDownloadScript(known, { ...failure, scanned });
  return { cause, end: lastLines(excerpt) };
}
function logsNamedIn(lines, { paths }) {
  const logs = new LogFiles(paths);
  for (const line of lines) logs.read(line);
  return logs.all().filter((file) => isLogOfThisRun(file, paths.folders));
}
function portInManifest(port, { paths, sources, settings }) {
  const folder = settings.get("VCPKG_MANIFEST_DIR")?.value ?? ".";
  const file = path5.resolve(paths.folders.sourceDir, folder, "vcpkg.json");
  const text = sources.read(file);
  const offset = text.indexOf(`"${port}"`, text.indexOf('"dependencies"'));
  return offset < 0 ? void 0 : { file, line: lineAt(text, offset) };
}
async function explainVcpkg(error, log, failure) {
  const lines = [];
  await readLines(log, (line) => {
    if (lines.push(line) > 2 * MAX_VCPKG_LINES) lines.splice(0, MAX_VCPKG_LINES);
  });
  const [, port, triplet] = /^error: building ([\w-]+)(?:\[.*\])?:(\S+) failed with/im.exec(lines.join("\n")) ?? [];
  const portLogs = logsNamedIn(lines, failure).filter((file) => file !== log);
  const { cause, end } = await readLogs(portLogs.length > 0 ? portLogs : [log], failure, path5.dirname(log));
  if (end === "") return;
  const what = port === void 0 ? "install the dependencies" : `build ${port}:${triplet}`;
  const message = `vcpkg could not ${what}${cause ? `: ${cause.message}` : "."}`;
  Object.assign(error, { message, detail: end, related: [] });
  const named = port ?? /\b([a-z\d-]+) does not exist|conflict on ([a-z\d-]+):/.exec(end)?.slice(1).join("");
  if (named !== void 0) error.location = portInManifest(named, failure) ?? error.location;
}
async function explainFromLogs(error, failure, folder) {
  const lines = error.message.split("\n");
  const [headline2 = ""] = lines;
  const isVcpkg = headline2.startsWith("vcpkg install failed");
  if (!isVcpkg && error.tool !== "cpack" && !headline2.startsWith("Command failed")) return false;
  const logs = logsNamedIn(lines, failure);
  if (logs[0] === void 0) return false;
  if (isVcpkg) {
    await explainVcpkg(error, logs[0], failure);
    return true;
  }
  const { cause, end } = await readLogs(logs, failure, folder);
  const names = logs.map((file) => failure.paths.describe({ file })).join(" and ");
  const context = `${headline2.replace(/: \d+$/, "")}. Its output is in ${names}.`;
  const isClear = failure.paths.isInRepository(cause?.location) || cause?.tool === "cmake";
  if (cause) leadWith(error, { detail: isClear ? void 0 : end, ...cause }, context, failure);
  else if (end !== "") leadWith(error, { message: end }, context, failure);
  return true;
}

// src/diagnostics/causes/wrappers.ts
var SUB_BUILD_FAILED = /^(?:Build|CMake) step for (\S+) failed/;
var DISCOVERY_SCRIPT = /(?:AddTests|DiscoverTests|LaunchTest)\.cmake|_discovery\.cmake$/;
var PKG_CONFIG_FAILED = /^(?:A required package was not|The following required packages were not|None of the required)/;
var NO_PROGRAM = /child return code: no such file or directory/i;
var ARCHIVE_ERROR = /^Problem (?:with archive_|extracting tar)/;
function childOutput({ above = [] }, failure) {
  const { findings, excerpt } = explainLines([...childStdout(failure), ...above], failure);
  return { cause: findings.at(findings[0]?.tool === "output" ? 0 : -1), end: lastLines(excerpt) };
}
function explainPkgConfig(error, { scanned }) {
  const { stdout } = scanned.unknownLines;
  const said = stdout.slice(stdout.findLastIndex((line) => line.startsWith("-- Checking for ")));
  const causes = said.filter((line) => line.startsWith("--   ")).map((line) => line.slice(2).trim());
  const cause = causes.join("\n") || error.message;
  error.message = `pkg-config: ${cause}
Install its development package, or set PKG_CONFIG_PATH.`;
}
function explainChildProcess(error, followsError, failure) {
  const context = error.message.replace(/\s+/g, " ");
  const args = (error.location && failure.code.callAt(error.location)?.args) ?? [];
  if (NO_PROGRAM.test(context) && args.filter((arg) => arg === "COMMAND").length === 1) {
    const folder = args.includes("WORKING_DIRECTORY") ? ", or its WORKING_DIRECTORY" : "";
    error.message = `execute_process cannot start ${args[args.indexOf("COMMAND") + 1]}${folder}: not found`;
    return;
  }
  const { cause, end } = childOutput(error, failure);
  if (cause) leadWith(error, cause, context, failure);
  else if (followsError) Object.assign(error, { consequence: true, location: void 0 });
  else if (end !== "") error.message = `${end}
${context}`;
}
function explainDiscovery(error, crash, failure) {
  const { message, above = [] } = error;
  const program = /(?:Path: |executable )'(.*)'|"TEST_EXECUTABLE=([^"]*)"/.exec(message)?.slice(1).join("") ?? "";
  const result = /(?:Result|Abnormal exit): (.*)/.exec(message)?.[1];
  const printed = message.split(/\n *Output:|^discover_tests failed.*/)[1]?.split(/\nCMake Error at/)[0] ?? "";
  const cause = crash ?? explainLines([...above, ...printed.split("\n")], failure).findings[0];
  const name = baseName(program).replace(/\.exe$/, "");
  const advice = /timeout/i.test(result ?? "") ? " Raise DISCOVERY_TIMEOUT if it only starts slowly." : "";
  const how = result === void 0 ? "" : ` (${result})`;
  if (name !== "") error.message = `The test program ${name} failed while CMake listed its tests${how}.${advice}`;
  const named = failure.code.find({ commands: /_discover_tests$/, name, position: "first" });
  const [location, other] = named.length > 0 ? named.slice(0, 1) : failure.code.find({ commands: /_discover_tests$/ });
  Object.assign(error, { location: other ? void 0 : location, related: [] });
  if (cause) leadWith(error, cause, error.message, failure);
  else if (name !== "") error.detail = lastLines(printed.trim());
}
async function unwrap(error, earlier, failure, folder) {
  const { message, frames = [] } = error;
  const { file: script = "", command } = frames[0] ?? {};
  const takeLast = (fits) => earlier.slice(-1).some(fits) ? earlier.pop() : void 0;
  const built = SUB_BUILD_FAILED.exec(message)?.[1];
  if (await explainFromLogs(error, failure, folder)) return;
  if (isOfDownloadScript(error)) {
    await explainDownloadScript(error, failure);
    const takeArchiveError = () => takeLast((one) => ARCHIVE_ERROR.test(one.message));
    const [last, first = last] = [takeArchiveError(), takeArchiveError()];
    if (first) error.message += `
${first.message}`;
    const name = fetchedDirectly(error);
    if (name !== void 0) blameDependency(error, name, error.message, failure);
  } else if (built !== void 0) {
    const { cause, end } = childOutput(error, failure);
    blameDependency(error, built, (takeLast(isOfDownloadScript) ?? cause)?.message ?? (end || message), failure);
  } else if (DISCOVERY_SCRIPT.test(script) || command === "discover_tests") {
    explainDiscovery(error, takeLast(isCrash), failure);
  } else if (message.endsWith("Problem configuring file")) {
    const cause = takeLast(({ location }) => location === void 0);
    if (cause) error.message = `${command}: ${cause.message}`;
  } else if (PKG_CONFIG_FAILED.test(message)) explainPkgConfig(error, failure);
  else if (command === "execute_process") explainChildProcess(error, earlier.length > 0, failure);
  else if (command === "message" && failure.type === "configure") {
    error.detail = await explainCheck(error, failure) ?? childOutput(error, failure).cause?.message;
  }
}
async function unwrapErrors(errors, failure, folders) {
  const unwrapped = [];
  for (const error of errors) {
    const folder = folders.get(error);
    locateInNestedProject(error, failure, { folder, isConfigure: failure.type === "configure" });
    if (error.tool === "cmake" || error.tool === "cpack") await unwrap(error, unwrapped, failure, folder);
    unwrapped.push(error);
  }
  return unwrapped;
}

// src/diagnostics/causes/index.ts
var MAX_INVESTIGATED = 200;
function locateSymbol(error, { paths, sources }) {
  if (!error.use || error.location && paths.owner(error.location) !== "system") return;
  error.location = sources.locate(error.use) ?? error.location;
}
function unexplained(failure) {
  const { stdout, stderr } = failure.scanned.unknownLines;
  const [cause] = explainLines([...stdout, ...stderr], failure).findings;
  const message = cause ? `${cause.message}
${failure.ending}` : failure.ending;
  return {
    severity: "error",
    tool: "build",
    message,
    location: cause?.location,
    detail: failure.scanned.tail.trim() || void 0
  };
}
function onlyFirstOfFullDisk(errors, { scanned }) {
  const first = errors.find(({ message }) => message.includes(DISK_ADVICE));
  if (first) return [first, ...errors.filter(({ message }) => !message.includes(DISK_ADVICE))];
  if (errors[0] && isDiskFull(scanned.tail)) errors[0].message += `
${DISK_ADVICE}`;
  return errors;
}
function withoutHints(diagnostic) {
  const { severity, tool, message, code, location, detail, printed, related, consequence } = diagnostic;
  return {
    severity,
    tool,
    message,
    ...code && { code },
    ...location && { location },
    ...detail && { detail },
    ...printed && { printed },
    ...related?.length && { related },
    ...consequence && { consequence }
  };
}
async function explainFailure(step, folders, hasFailedTests = false) {
  const checkout = openCheckout(folders);
  const failure = { ...step, ...checkout, code: new CMakeCode(checkout) };
  const printed = step.scanned.diagnostics.filter(({ severity }) => severity === "error");
  for (const error of printed) locateSymbol(error, failure);
  const ranCTest = (text) => hasFailedTests && /\bctest(?:\.exe)?\b/.test(text);
  const commands = describeCommands(failure).filter(
    ({ text, outputs }) => !ranCTest(text) && !(hasFailedTests && outputs[0] === "test")
  );
  const known = await unwrapErrors(printed.slice(0, MAX_INVESTIGATED), failure, nestedFolders(commands, failure));
  for (const error of known) await locateBySubject(error, failure);
  const investigated = new Set(known);
  const added = [];
  for (const command of commands) added.push(...await explainCommand(command, investigated, failure));
  const errors = foldFollowOnErrors([...known, ...printed.slice(MAX_INVESTIGATED), ...added]);
  if (errors.length === 0 && !hasFailedTests) errors.push(unexplained(failure));
  for (const error of errors.slice(0, MAX_INVESTIGATED)) addAdvice(error, failure);
  const warnings = step.scanned.diagnostics.filter(({ severity }) => severity !== "error");
  return [...onlyFirstOfFullDisk(errors, failure).map(withoutHints), ...warnings];
}
export {
  explainFailure
};
