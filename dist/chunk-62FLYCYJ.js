import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  lineAt,
  locateInStack
} from "./chunk-L65SQY2G.js";
import {
  inWords
} from "./chunk-N4REWDZA.js";
import {
  baseName,
  namesIn,
  submodulesOf
} from "./chunk-MJ2W33AZ.js";
import {
  currentHost,
  readVariable
} from "./chunk-7GKTDVNB.js";

// src/diagnostics/cmake-code.ts
import path from "node:path";
var TOKEN = /#\[(=*)\[[^]*?\]\1\]|#.*|\[(=*)\[([^]*?)\]\2\]|"((?:[^"\\]|\\[^])*)"|[()]|(?:[^\s()"#\\]|\\.)+/g;
var VARIABLE = /\$\{[^}]*\}/;
var KEYWORD = /^[A-Z_]{4,}$/;
var MAX_FILES = 5e3;
function parseCalls(file, text) {
  const calls = [];
  let [depth, name, offset, line] = [0, "", 0, 1];
  for (const { 0: token, 3: bracketed, 4: quoted, index } of text.matchAll(TOKEN)) {
    if (token.startsWith("#")) continue;
    if (token === ")") depth = Math.max(0, depth - 1);
    else if (token === "(") {
      if (depth++ === 0) calls.push({ command: name.toLowerCase(), args: [], location: { file, line } });
    } else if (depth > 0) calls.at(-1)?.args.push(bracketed ?? quoted ?? token);
    else {
      line += lineAt(text.slice(offset, index), Infinity) - 1;
      [name, offset] = [token.replace("\uFEFF", ""), index];
    }
  }
  return calls;
}
function argumentsAt({ args }, position) {
  if (position === void 0) return args;
  if (position === "first") return args.slice(0, 1);
  let keyword = "";
  return args.filter((arg) => {
    if (KEYWORD.test(arg)) keyword = arg;
    return position.test(keyword);
  });
}
function likeness(argument, name) {
  const parts = [argument, ...argument.split(/[\s;:<>,]/)].map((part) => part.replace(/\/$/, ""));
  if (parts.some((part) => part === name || baseName(part) === name)) return 2;
  const fixed = baseName(argument).split(VARIABLE);
  const [start = "", end = ""] = [fixed[0], fixed.at(-1)];
  const fits = name.startsWith(start) && name.endsWith(end) && fixed.every((piece) => name.includes(piece));
  return fixed.length > 1 && fixed.join("").length > 1 && fits ? 1 : 0;
}
var CMakeCode = class {
  constructor(checkout) {
    this.checkout = checkout;
  }
  checkout;
  byFile = /* @__PURE__ */ new Map();
  all;
  callAt({ file, line }) {
    return this.callsIn(file).find(({ location }) => location.line === line);
  }
  /** The calls that fit best. More than one means that the text cannot tell. */
  find({ commands, name, contains = "", ignoresCase, position }, { folder, words = [] } = {}) {
    this.all ??= this.checkout.sources.matching(/[\\/]CMakeLists\.txt$|\.cmake$/).slice(0, MAX_FILES).flatMap((file) => this.callsIn(file));
    const hinted = new Set(words.map(baseName));
    let [best, bestScore] = [[], 0];
    for (const call of this.all.filter(({ command }) => commands.test(command))) {
      const args = argumentsAt(call, position).map((arg) => ignoresCase ? arg.toLowerCase() : arg);
      const fit = name === void 0 ? 1 : args.reduce((best2, arg) => Math.max(best2, likeness(arg, name)), 0);
      if (fit === 0 || !args.some((arg) => arg.includes(contains))) continue;
      const shared = new Set(call.args.map(baseName).filter((word) => hinted.has(word))).size;
      const score = 1e3 * fit + (path.dirname(call.location.file) === folder ? 100 : 0) + shared;
      if (score > bestScore) [best, bestScore] = [[], score];
      if (score === bestScore) best.push(call.location);
    }
    return best;
  }
  /** The source folders in which the frame's relative path leads to that very call. */
  foldersOf({ file, line, command }) {
    return this.checkout.sources.endingIn(file).filter((found) => this.callAt({ file: found, line: Number(line) })?.command === command?.toLowerCase()).map((found) => found.slice(0, -file.length - 1));
  }
  callsIn(file) {
    let calls = this.byFile.get(file);
    if (!calls) {
      calls = parseCalls(file, this.checkout.sources.read(file));
      const project = calls.find(({ command }) => command === "project")?.args[0];
      for (const call of project === void 0 ? [] : calls) {
        call.args = call.args.map((arg) => arg.replaceAll("${PROJECT_NAME}", () => project ?? ""));
      }
      this.byFile.set(file, calls);
    }
    return calls;
  }
};

// src/diagnostics/causes/machine.ts
import path2 from "node:path";
var NO_DISK = /No space left on device|not enough space on the disk|Disk quota exceeded|\bLNK1180\b/i;
var FEWER_JOBS = 'Run fewer jobs at once with the input "parallel", or use a runner with more memory.';
var FIND_VCPKG = 'Or set the input "vcpkg" to "true", to use a vcpkg from a submodule, from VCPKG_INSTALLATION_ROOT or from PATH.';
var DISK_ADVICE = "The disk is full. Delete what the job does not need before this step, build with less debug information, or use a larger runner.";
var ADVICE = [
  [NO_DISK, DISK_ADVICE],
  [
    /Killed signal|(?:command|compiler error): Killed|signal 9\b|^Killed$|\bwas killed\b|Subprocess killed/m,
    `The system most likely ended it because the machine ran out of memory. ${FEWER_JOBS}`
  ],
  [
    /memory exhausted|out of memory(?: allocating|$)|Cannot allocate memory|^MemoryError|std::bad_alloc|out of heap space|\b(?:C1060|C1076|C3859|LNK1102)\b/m,
    `The machine ran out of memory. ${FEWER_JOBS}`
  ],
  [
    /^CMake was unable to find a build program corresponding to "Ninja/,
    'Ninja is not installed, or not on PATH. Set the input "ninja-version" to "auto" to install it.'
  ],
  [
    /detected version of Ninja [^]* is less than|does not support [^]* Ninja version/,
    'Set the input "ninja-version" to "latest" to install a newer Ninja.'
  ],
  [
    /^Running\s+'nmake' '-\?'/,
    'NMake needs a Visual Studio developer environment: set the input "msvc" to true. If the preset names no generator, CMake chose NMake because it found no Visual Studio that it knows. Visual Studio 2026 needs CMake 4.2 or newer.'
  ],
  [
    /could not find any instance of Visual Studio/,
    'That Visual Studio is not installed. Use a runner that has it, such as windows-2022 for Visual Studio 2022, or change "generator".'
  ],
  [
    /^Could not create named generator Visual Studio 18/,
    'That generator needs Windows, and CMake 4.2 or newer. Set the input "cmake-version" to install a newer CMake.'
  ],
  [
    /^CMake was unable to find a build program/,
    "Install that build tool in an earlier step, or choose another generator in the preset."
  ],
  [
    /^The CMAKE_\w+_COMPILER:|^No CMAKE_\w+_COMPILER could be found|^Could not find (?:the )?compiler /,
    "The compiler is not installed on this machine, or not on PATH. Install it in an earlier step, or name one that the runner has."
  ],
  [
    /cannot find [‘']ld[’']|invalid linker name/,
    "The linker is not installed. Install the one that -fuse-ld or CMAKE_LINKER_TYPE names."
  ],
  [
    /^Memory checker \(MemoryCheckCommand\) not set/m,
    "Call include(CTest) in CMakeLists.txt, and install Valgrind before the configure step."
  ],
  [/^CMake [\d.]+ or higher is required/, 'Set the input "cmake-version" to install a newer CMake.'],
  [/^Compatibility with CMake < 3\.5 has been removed/, `Or set the input "cmake-version" to '3.31', in quotes.`],
  [
    /^file (?:INSTALL )?cannot [^]*(?:Permission denied|administrative privileges|Read-only file system)/,
    "Install into a folder that the job may write to, and give install() a relative DESTINATION."
  ],
  [
    /(?:toolchain|requested) file:\s+"?[\\/]scripts[\\/]buildsystems[\\/]vcpkg\.cmake/,
    `VCPKG_ROOT is not set. Set it under "env" in the workflow. ${FIND_VCPKG}`
  ],
  [/^file INSTALL cannot find/, "Check the path, and that the build step makes the file."],
  [
    /: (?:command )?not found$|is not recognized as an internal or external command/m,
    "Install that program in an earlier step, or give its full path."
  ]
];
var MISSING_FILE = /No such file|not found|not find|does not (?:exist|contain)|not an existing|Cannot open include|no known rule|No rule to make|not a full path/i;
var ENVIRONMENT_MACRO = /\$(?:p?env|ENV)\{(\w+)\}/g;
var MAX_INDIRECTION = 5;
function submoduleAdvice(text, { frames }, { paths }) {
  const { root } = paths.folders;
  const empty = submodulesOf(root).filter((folder) => namesIn(path2.join(root, folder)).length === 0);
  const fix = 'Give actions/checkout "submodules: recursive", or run "git submodule update --init --recursive".';
  const words = text.split(/[\s"'‘’]+/).map((word) => `/${word.replaceAll("\\", "/").replace(/[.:,]$/, "")}/`);
  const named = empty.find(
    (folder) => words.some((word) => word.includes(`/${folder}/`)) || text.includes(`"${path2.basename(folder)}"`)
  );
  if (named !== void 0) return `${named} is a Git submodule that was not checked out. ${fix}`;
  const isPackage = frames?.some(({ command = "" }) => /^(?:find_package|pkg_\w+)$/i.test(command));
  if (empty.length === 0 || isPackage || !MISSING_FILE.test(text)) return void 0;
  return `It may be in a Git submodule that was not checked out: ${inWords(empty.slice(0, 5), "or")}. ${fix}`;
}
function lfsAdvice({ location }, { paths, sources }) {
  if (location?.line !== 1 || !sources.read(location.file).startsWith("version https://git-lfs")) return void 0;
  return `${paths.describe({ file: location.file })} is only a pointer to a file in Git LFS. Give actions/checkout "lfs: true".`;
}
function unsetVariables(location, failure, depth = 0) {
  const { line = 0, column = 1, endColumn } = location;
  const text = location.file.endsWith(".json") ? failure.sources.read(location.file).split("\n").at(line - 1)?.slice(column - 1, endColumn) : failure.code.callAt(location)?.args.join(" ");
  const through = (origin) => origin && depth < MAX_INDIRECTION ? unsetVariables(origin, failure, depth + 1) : [];
  const direct = [...(text ?? "").matchAll(ENVIRONMENT_MACRO)].flatMap(([, name = ""]) => {
    const setting = failure.settings.get(name);
    if (setting && depth < MAX_INDIRECTION) return through(setting.location);
    return readVariable(currentHost(failure.env), name) ? [] : [name];
  });
  const indirect = [...(text ?? "").matchAll(/\$\{(\w+)\}/g)].flatMap(([, name]) => {
    const calls = failure.code.find({ commands: /^set$/, name, position: "first" });
    const [only, other] = calls.filter((call) => call.file === location.file && (call.line ?? 0) < line);
    return other ? [] : through(only ?? failure.settings.get(name ?? "")?.location);
  });
  return [...direct, ...indirect];
}
function variableAdvice({ message, location }, failure) {
  const names = location && MISSING_FILE.test(message) ? [...new Set(unsetVariables(location, failure))] : [];
  if (names.length === 0) return void 0;
  const subject = names.length > 1 ? `variables ${inWords(names, "and")} are` : `variable ${names.join()} is`;
  const advice = `The environment ${subject} not set, so this path is incomplete. Set it under "env" in the workflow.`;
  return names.includes("VCPKG_ROOT") ? `${advice} ${FIND_VCPKG}` : advice;
}
function addAdvice(error, failure) {
  const text = [error.message, error.code, error.tool === "build" && error.detail].filter(Boolean).join("\n");
  const isOfSource = error.tool === "compiler" && error.location?.line !== void 0 && error.location.column !== void 0;
  const general = ADVICE.find(([pattern]) => (!isOfSource || pattern === NO_DISK) && pattern.test(text))?.[1];
  const specific = variableAdvice(error, failure) ?? lfsAdvice(error, failure);
  const advice = specific ?? general ?? submoduleAdvice(text, error, failure);
  if (advice !== void 0) error.message += `
${advice}`;
}
function isDiskFull(text) {
  return NO_DISK.test(text);
}

// src/diagnostics/causes/nested.ts
import path3 from "node:path";
function locateInNestedProject(error, { paths, code }, { folder, isConfigure = false } = {}) {
  const { frames = [] } = error;
  const outermost = frames.at(-1);
  if (!outermost?.file.endsWith("CMakeLists.txt") || path3.isAbsolute(outermost.file)) return;
  if (folder === void 0) {
    if (outermost.command === void 0) return;
    const top = paths.location(outermost.file, outermost.line, void 0, paths.folders.sourceDir);
    const fitsTop = code.callAt(top)?.command === outermost.command.toLowerCase();
    if (fitsTop && isConfigure) return;
    const nested = code.foldersOf(outermost).filter((one) => one !== paths.folders.sourceDir);
    if (nested.length !== 1) {
      if (!fitsTop && !isConfigure) Object.assign(error, { location: void 0, related: void 0 });
      return;
    }
    folder = nested[0] ?? "";
  }
  Object.assign(error, locateInStack(frames, folder, paths));
}

export {
  locateInNestedProject,
  CMakeCode,
  DISK_ADVICE,
  addAdvice,
  isDiskFull
};
