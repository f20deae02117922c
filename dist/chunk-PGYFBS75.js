import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  baseName,
  entriesOf,
  realPath
} from "./chunk-KKOSJSAW.js";

// src/diagnostics/paths.ts
import { existsSync } from "node:fs";
import path from "node:path";

// src/diagnostics/clip.ts
var isBlank = (text, index) => text.charCodeAt(index) <= 32;
function firstWords(text, most) {
  let end = Math.min(most, text.length);
  while (end > 0 && end < text.length && !isBlank(text, end)) end--;
  return text.slice(0, end);
}
function lastWords(text, most) {
  let start = Math.max(0, text.length - most);
  while (start > 0 && start < text.length && !isBlank(text, start - 1)) start++;
  return text.slice(start);
}
function clip(text, most) {
  if (text.length <= most) return text;
  const end = text.lastIndexOf("\n", most);
  return end > most / 2 ? `${text.slice(0, end)}
\u2026` : `${firstWords(text, most)} \u2026`;
}
function clipStart(text, most) {
  if (text.length <= most) return text;
  const start = text.indexOf("\n", text.length - most - 1) + 1;
  return start > 0 && start < text.length ? text.slice(start) : lastWords(text, most);
}
function detached(value) {
  return structuredClone(value);
}
var LONGEST_PASSAGE = 4e3;
var Passage = class {
  text = "";
  constructor(first) {
    if (first !== void 0) this.add(first);
  }
  add(line) {
    if (this.text.length <= LONGEST_PASSAGE) this.text += this.text === "" ? line : `
${line}`;
  }
  toString() {
    return clip(this.text.trimEnd(), LONGEST_PASSAGE);
  }
};

// src/diagnostics/ownership.ts
var FETCHED = /(?:^|\/)(?:_deps|CMakeFiles|vcpkg_installed|\.conan2?|\.cpm[^/]*|cpm[-_]?cache|\.pixi|\.?venv)\//i;
var VENDORED = /(?:^|\/)(?:(?:third|3rd)[-_]?party|extern(?:als?)?|vendor(?:ed)?|deps|submodules|vcpkg)\//i;
function isWindowsPath(file) {
  return /^(?:[A-Za-z]:[\\/]|\\\\)/.test(file);
}
function below(folder, file) {
  const windows = isWindowsPath(folder);
  const plain = (name) => windows ? name.replaceAll("\\", "/") : name;
  const prefix = plain(folder).endsWith("/") ? plain(folder) : `${plain(folder)}/`;
  const start = plain(file.slice(0, prefix.length));
  const inside = windows ? start.toLowerCase() === prefix.toLowerCase() : start === prefix;
  return inside ? plain(file.slice(prefix.length)) : void 0;
}
function ownerOf(file, { root, sourceDir, binaryDir }) {
  const holdsSources = binaryDir === sourceDir || below(binaryDir, sourceDir) !== void 0;
  if (!holdsSources && below(binaryDir, file) !== void 0) return "built";
  const relative = below(sourceDir, file) ?? below(root, file);
  if (relative === void 0) return "system";
  if (FETCHED.test(relative)) return "built";
  return VENDORED.test(relative) ? "vendored" : "project";
}

// src/diagnostics/paths.ts
var MOST_REMEMBERED = 5e3;
var MOST_LOOKUPS = 5e4;
function looksLikeFile(text) {
  return !/^(?:\s|-- |\/\/ |[#*[])|["<>|`]|: /.test(text) && /[\\/][^\\/ ]+$|\.[A-Za-z][\w+]*$/.test(text);
}
var Paths = class {
  constructor(folders) {
    this.folders = folders;
    this.windows = isWindowsPath(folders.root);
    this.style = this.windows ? path.win32 : path.posix;
  }
  folders;
  windows;
  style;
  resolved = /* @__PURE__ */ new Map();
  realRoot;
  lookups = 0;
  /** `from` is where the tool ran: absolute, or relative to the build folder. */
  resolve(printed, from = "") {
    const key = from === "" ? printed : `${from}
${printed}`;
    let file = this.resolved.get(key);
    if (file === void 0) {
      if (this.resolved.size >= MOST_REMEMBERED) this.resolved.clear();
      file = detached(this.inCheckout(this.absolute(printed, from)));
      this.resolved.set(detached(key), file);
    }
    return file;
  }
  place(printed, line, column, from) {
    const place = { file: this.resolve(printed, from) };
    if (Number(line) > 0) place.line = Number(line);
    if (place.line !== void 0 && Number(column) > 0) place.column = Number(column);
    return place;
  }
  /** Reads `file:line`, `file:line:column`, `file(line)` or `file(line,column)`. */
  parse(text, from) {
    const match = /^(.+?)(?::(\d+)(?::(\d+))?|\((\d+)(?:,(\d+))?(?:[,-]\d+){0,2}\))$/.exec(text);
    if (match?.[1] === void 0 || !looksLikeFile(match[1])) return void 0;
    return this.place(match[1], match[2] ?? match[4], match[3] ?? match[5], from);
  }
  owner({ file }) {
    return ownerOf(file, this.folders);
  }
  /** The first of `places` that is the project's own, or else the first that the repository holds. */
  nearestToProject(places) {
    const ownedBy = (owner) => places.find((place) => this.owner(place) === owner);
    return ownedBy("project") ?? ownedBy("vendored");
  }
  /** `file:line`, for a message. */
  describe({ file, line }) {
    return (below(this.folders.root, file) ?? file) + (line === void 0 ? "" : `:${line}`);
  }
  absolute(printed, from) {
    const file = this.windows ? printed : printed.replaceAll("\\", "/").replace(/^z:\//i, "/").replace(/^[a-z]:\//i, "/$&");
    if (this.style.isAbsolute(file)) return this.style.resolve(this.folders.root, file);
    const { binaryDir, sourceDir, root } = this.folders;
    const usual = this.style.resolve(binaryDir, from, file);
    if (this.lookups++ >= MOST_LOOKUPS) return usual;
    const others = [binaryDir, sourceDir, root].map((folder) => this.style.resolve(folder, file));
    return [usual, ...others].find((candidate) => existsSync(candidate)) ?? usual;
  }
  /** Tools may follow a link to the checkout, and MSVC may print a path in lower case. */
  inCheckout(file) {
    const { root } = this.folders;
    this.realRoot ??= realPath(root) ?? root;
    const spelt = this.windows && this.lookups++ < MOST_LOOKUPS ? realPath(file) ?? file : file;
    const relative = below(root, spelt) ?? below(this.realRoot, spelt) ?? below(root, file);
    return relative === void 0 ? file : this.style.join(root, relative);
  }
};

// src/diagnostics/model.ts
function isFailure(status) {
  return status === "failed" || status === "timeout" || status === "crashed" || status === "not-run";
}

// src/diagnostics/sources.ts
import { existsSync as existsSync2, readFileSync, statSync } from "node:fs";
import path2 from "node:path";

// src/diagnostics/symbol-line.ts
function identifierOf(symbol) {
  let name = symbol.replace(/\[abi:\w+\]|\(anonymous namespace\)|@.*|^__imp_+|^__declspec\(\w+\)/g, "");
  for (let depth = 0; depth < 10 && name.includes("<"); depth++) name = name.replace(/<[^<>]*>/g, "");
  return name.split("(", 1)[0]?.match(/[A-Za-z_]\w*/g)?.at(-1);
}
function codeOf(source) {
  const skipped = /\/\/.*|\/\*[^]*?(?:\*\/|(?![^]))|"(?:[^"\\\n]|\\.){0,2000}"|^[ \t]*#[ \t]*include.*/gm;
  return source.replace(skipped, (text) => text.replace(/[^\n]/g, " "));
}
function mentions(code, symbol) {
  const name = symbol === void 0 ? void 0 : identifierOf(symbol.slice(0, 1e3));
  if (name === void 0) return [];
  const pattern = new RegExp(`\\b${name.replace(/^_(?=[A-Za-z])/, "_?")}\\b`, "g");
  return [...code.matchAll(pattern)].map(({ index }) => index);
}
var isDefinition = (code, at) => /^\w+\s*(?:\([^;{]*\{|=[^=])/.test(code.slice(at, at + 500));
function symbolLine(source, { kind, symbol, caller }) {
  const code = codeOf(source);
  const found = mentions(code, symbol);
  let at;
  if (kind === "definition") at = found.find((index) => isDefinition(code, index)) ?? found[0];
  else {
    const body = mentions(code, caller).find((index) => isDefinition(code, index));
    at = (body === void 0 ? void 0 : found.find((index) => index > body)) ?? found.at(-1);
  }
  return at === void 0 ? void 0 : code.slice(0, at).split("\n").length;
}

// src/diagnostics/sources.ts
var MOST_ENTRIES = 2e5;
var MOST_CANDIDATES = 20;
var LARGEST_SOURCE = 2e6;
var MOST_BYTES_READ = 5e7;
var SOURCE = /\.(?:c|cc|cpp|cxx|c\+\+|cppm|ixx|cu|hip|m|mm|s|asm|h|hh|hpp|hxx|cuh)$/i;
var Sources = class {
  constructor(folders) {
    this.folders = folders;
  }
  folders;
  byStem;
  bytesRead = 0;
  /** A path that a program printed may start anywhere. Gives the one file that ends in the same way, if need be. */
  complete(place) {
    const printed = below(this.folders.binaryDir, place.file);
    if (printed === void 0 || existsSync2(place.file)) return place;
    const [file, other] = this.endingIn(printed);
    return file === void 0 || other !== void 0 ? place : { ...place, file };
  }
  /** The source behind an object such as `sub/CMakeFiles/app.dir/a.c.o` or `libx.a(a.c.o)`, and the symbol's line. */
  locate(use) {
    const object = (/\.(?:a|lib)(?:\[[^\]]*\])*\((.+)\)$/.exec(use.object)?.[1] ?? use.object).replaceAll("\\", "/");
    const [, target, rest = baseName(object)] = /([^/]+\.dir)\/(.+)$/.exec(object) ?? [];
    const name = rest.replace(/\.(?:o|obj)$/, "").replace(/^(?:__\/)+/, "");
    const named = SOURCE.test(name) ? this.endingIn(name) : this.withStem(baseName(name)).filter(isCompiled);
    const places = named.slice(0, MOST_CANDIDATES).map((file) => ({ file, line: symbolLine(this.read(file), use) }));
    const mentioning = places.length > 1 ? places.filter(({ line }) => line !== void 0) : places;
    const [place, other] = mentioning.length > 1 ? mentioning.filter(({ file }) => this.belongsTo(target, file, name)) : mentioning;
    if (!place || other) return void 0;
    return place.line === void 0 ? { file: place.file } : place;
  }
  /** Whether the build folder that goes with the source's own folder has the target. */
  belongsTo(target, file, name) {
    const folder = path2.relative(this.folders.sourceDir, file.slice(0, -name.length));
    return target !== void 0 && existsSync2(path2.join(this.folders.binaryDir, folder, "CMakeFiles", target));
  }
  endingIn(name) {
    return this.withStem(path2.parse(name).name).filter((file) => file.replaceAll("\\", "/").endsWith(`/${name}`));
  }
  withStem(stem) {
    this.byStem ??= this.list();
    return this.byStem.get(stem) ?? [];
  }
  list() {
    const byStem = /* @__PURE__ */ new Map();
    const folders = [this.folders.root];
    let seen = 0;
    for (const folder of folders) {
      for (const entry of seen < MOST_ENTRIES ? entriesOf(folder) : []) {
        seen++;
        const file = path2.join(folder, entry.name);
        const isPassedOver = file === this.folders.binaryDir || /^(?:\.git|node_modules|CMakeFiles)$/.test(entry.name);
        if (entry.isDirectory() && !isPassedOver) folders.push(file);
        if (!entry.isFile() || !SOURCE.test(entry.name)) continue;
        const stem = path2.parse(entry.name).name;
        byStem.set(stem, byStem.get(stem) ?? []);
        byStem.get(stem)?.push(file);
      }
    }
    return byStem;
  }
  read(file) {
    try {
      const { size } = statSync(file);
      if (size > LARGEST_SOURCE || this.bytesRead > MOST_BYTES_READ) return "";
      this.bytesRead += size;
      return readFileSync(file, "latin1");
    } catch {
      return "";
    }
  }
};
function isCompiled(file) {
  return !/\.(?:h\w*|cuh)$/i.test(file);
}

// src/diagnostics/lines.ts
import { createReadStream } from "node:fs";
import { StringDecoder } from "node:string_decoder";
var LINE_START = 6e3;
var LINE_END = 2e3;
var LONGEST_LINE = LINE_START + LINE_END;
var UNFINISHED_PART = 4 * LONGEST_LINE;
var ESCAPE_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\([A-Z0-9])/g;
function shorten(line) {
  return line.length > LONGEST_LINE ? `${firstWords(line, LINE_START)} \u2026 ${lastWords(line, LINE_END)}` : line;
}
var LineSplitter = class {
  /** `escape` is how the stream spells the escape character, where it cannot hold the character itself. */
  constructor(take, escape) {
    this.take = take;
    this.escape = escape;
  }
  take;
  escape;
  decoder = new StringDecoder("utf8");
  unfinished = "";
  write(chunk) {
    const text = typeof chunk === "string" ? chunk : this.decoder.write(chunk);
    const end = text.lastIndexOf("\n") + 1;
    if (end > 0) {
      this.split(this.unfinished + text.slice(0, end));
      this.unfinished = "";
    }
    this.unfinished += text.slice(end);
    if (this.unfinished.length > 3 * UNFINISHED_PART) {
      this.unfinished = this.unfinished.slice(0, UNFINISHED_PART) + this.unfinished.slice(-UNFINISHED_PART);
    }
  }
  end() {
    const rest = this.unfinished + this.decoder.end();
    this.unfinished = "";
    if (rest !== "") this.split(`${rest}
`);
  }
  split(wholeLines) {
    let text = this.escape === void 0 ? wholeLines : wholeLines.replaceAll(this.escape, "\x1B");
    if (text.includes("\x1B")) text = text.replace(ESCAPE_CODE, "");
    if (text.includes("\r")) text = text.replace(/\r+\n?/g, "\n");
    const lines = text.split("\n");
    lines.pop();
    this.take(lines.map(shorten));
  }
};
async function readLines(file, take) {
  const splitter = new LineSplitter((lines) => {
    for (const line of lines) take(line);
  });
  try {
    for await (const chunk of createReadStream(file)) splitter.write(chunk);
  } catch (error) {
    if (error.syscall === void 0) throw error;
  }
  splitter.end();
}

// src/diagnostics/reader.ts
var ONE_LINE = { follow: () => false, close: () => void 0 };
var NOTHING = "^(?!)";
var Reader = class {
  /** `beforeOpening` is called at each line that may start a message. */
  constructor(formats, beforeOpening) {
    this.formats = formats;
    this.beforeOpening = beforeOpening;
    this.hint = new RegExp(formats.map(({ hint }) => hint.source).join("|") || NOTHING);
  }
  formats;
  beforeOpening;
  hint;
  block;
  read(line) {
    if (this.block?.follow(line)) return;
    this.end();
    if (!this.hint.test(line)) return;
    this.beforeOpening?.();
    for (const format of this.formats) {
      if (format.hint.test(line)) this.block = format.open(line);
      if (this.block) return;
    }
  }
  end() {
    this.block?.close();
    this.block = void 0;
  }
};

// src/diagnostics/formats/assert.ts
var PLACE_LAST = [
  /^Assertion failed: \((?<test>.*)\), function [^,]*, file (?<file>[^,]+), line (?<line>\d+)\.$/,
  /^Assertion failed: (?<test>.*), file (?<file>[^,]+), line (?<line>\d+)$/,
  /^Assertion failed: (?<test>.*) \((?<file>[^:()]+): [^:]*: (?<line>\d+)\)$/
];
var PLACE_FIRST = /(?:^|: )(?<file>(?:[A-Za-z]:)?[^:]+):(?<line>\d+): /;
var UNCAUGHT = /terminate called after throwing an instance of '(.*)'|terminating (?:due to|with) uncaught exception of type (.*)$/;
function assertionIn(line) {
  const start = line.search(/Assertion (?:[`']|failed: )/);
  if (start < 0) return {};
  const rest = line.slice(start);
  const test = /^Assertion [`'](.*)' failed\.$/.exec(rest)?.[1];
  if (test !== void 0) return { ...PLACE_FIRST.exec(line.slice(0, start))?.groups, test };
  return PLACE_LAST.map((form) => form.exec(rest)).find(Boolean)?.groups ?? {};
}
function assertions({ paths, report }) {
  function uncaught(type) {
    let message = `uncaught exception ${type}`;
    return {
      follow(next) {
        if (next.startsWith("  what():")) message += `: ${next.slice("  what():".length).trim()}`;
        return false;
      },
      close() {
        report({ severity: "error", tool: "exception", message });
      }
    };
  }
  function open(line) {
    if (line.startsWith("[  DEATH   ]")) return void 0;
    const [, gnu, llvm] = UNCAUGHT.exec(line) ?? [];
    const type = gnu ?? llvm;
    if (type !== void 0) return uncaught(type);
    const { file, line: number, test } = assertionIn(line);
    if (file === void 0) return void 0;
    report({
      severity: "error",
      tool: "assert",
      message: `assertion failed: ${test}`,
      place: paths.place(file, number)
    });
    return ONE_LINE;
  }
  return { hint: /Assertion |terminat(?:e called|ing )/, open };
}

// src/diagnostics/progress.ts
var MOST_RECENT = 256;
var STATUS = /^\[ *\d+(?:%|\/\d+)[^\]]*\] /;
var BUILDING = /\bBuilding [\w-]+ object (.+)$/;
var OUTPUT_FLAG = / (?:-o |[-/]Fo)(?:"([^"]+\.(?:o|obj|gch|pch))"|(\S+\.(?:o|obj|gch|pch))(?= |$))/;
function isStatusLine(line) {
  return line.startsWith("[") && STATUS.test(line);
}
var Progress = class {
  /** Counts the commands whose output is known to be set apart from that of the one before. */
  command = 0;
  line = "";
  failed;
  recent = [];
  /** Every line of standard output comes here, so the object is worked out only when it is asked for. */
  read(line) {
    if (!isStatusLine(line) && !(line.includes("Building ") && BUILDING.test(line))) return;
    this.line = line;
    this.failed = void 0;
    if (!this.isMake()) this.command++;
    else if (this.recent.push(line) > 2 * MOST_RECENT) this.recent = this.recent.slice(-MOST_RECENT);
  }
  /** Ninja names the outputs of a command that failed, even when it prints no progress. */
  fail(outputs) {
    this.command++;
    this.failed = /^.+?\.(?:o|obj|gch|pch)(?= |$)/.exec(outputs)?.[0];
  }
  /** Where the compiler runs, from the build folder: Make changes to the target's folder, and Ninja does not. */
  folder() {
    const object = this.isMake() ? objectOf(this.line) ?? "" : "";
    return object.slice(0, Math.max(0, object.indexOf("CMakeFiles")));
  }
  unit(source) {
    let line = this.line;
    if (source !== void 0 && this.isMake()) {
      const name = `/${baseName(source)}.`;
      line = this.recent.findLast((candidate) => candidate.includes(name)) ?? "";
    }
    const object = this.failed ?? objectOf(line);
    if (object === void 0) return source === void 0 ? void 0 : { source };
    return source === void 0 ? { object } : { object, source };
  }
  isMake() {
    return this.line.startsWith("%]", 4) || this.line.startsWith("Building ");
  }
};
function objectOf(line) {
  const built = BUILDING.exec(line)?.[1];
  if (built !== void 0) return built;
  const flag = OUTPUT_FLAG.exec(line);
  return flag?.[1] ?? flag?.[2];
}

// src/diagnostics/formats/compiler-line.ts
function severityOf(word) {
  return /warning/i.test(word) ? "warning" : "error";
}
var LEADS_THERE = /^(?:see (?:the first )?reference to|in (?:expansion of macro|instantiation of|call to|implicit|defaulted|evaluation of)|while |.*(?:requested|required) here$)/;
function leadsThere(note) {
  return LEADS_THERE.test(note);
}

// src/diagnostics/formats/cmake.ts
var HEADING = /^CMake (Deprecation |Internal )?(Error|Warning)(?: \(([\w -]+)\))?(?: (?:at|in) (.+?)(?::(\d+|DEFERRED))?(?: \([\w]+\))?:$|:(?: (.*))?$)/;
var FRAME = /^ {2}(.+?)(?::(\d+|DEFERRED)(?: \(\w+\))?)?$/;
var BARE_PLACE = /^(.+):(\d+):(?:\d+:)?$/;
var DEEPEST_STACK = 100;
var MOST_RELATED = 8;
var AFTERMATH = /^CMAKE_\w+_COMPILER not set, after EnableLanguage|^Cannot determine link language|^No SOURCES given/;
var IN_SUB_BUILD = /^[^/]+-subbuild\//;
var ONLY_A_TOTAL = /^CMake Generate step failed/;
var WIDTH = 75;
function unfill(lines) {
  let text = "";
  let previous = "";
  for (const line of lines) {
    const isProse = /^\S/.test(line) && /^\S/.test(previous);
    const filled = isProse && previous.length + 2 + (line.split(" ", 1)[0] ?? "").length >= WIDTH;
    if (line !== "") text += (filled ? " " : "\n") + line;
    previous = line;
  }
  return text.trim();
}
function cmakeMessages({ paths, report }) {
  const placeOf = (file, line) => paths.place(file, line, void 0, paths.folders.sourceDir);
  function finish(finding, stack) {
    if (ONLY_A_TOTAL.test(finding.message)) return;
    const place = paths.nearestToProject(stack) ?? stack[0];
    const related = stack.map((frame, depth) => ({ place: frame, message: depth === 0 ? "reported here" : "called from here" })).filter((frame) => frame.place !== place && frame.place.line !== void 0).slice(0, MOST_RELATED);
    const foreign = finding.severity === "warning" && stack[0] !== void 0 && paths.owner(stack[0]) === "built";
    if (foreign) report({ ...finding, place: stack[0] });
    else report({ ...finding, place, related, consequence: AFTERMATH.test(finding.message) });
  }
  function open(heading) {
    const [, kind, word, category, file, line, inline] = HEADING.exec(heading) ?? [];
    if (word === void 0) return void 0;
    const stack = file === void 0 || IN_SUB_BUILD.test(file) ? [] : [placeOf(file, line)];
    const [detail, body] = [new Passage(heading), new Passage()];
    let first = inline ?? "";
    let part = first === "Error in cmake code at" ? "place" : "text";
    function follow(next) {
      const [, frame, number] = (part === "place" ? BARE_PLACE : FRAME).exec(next) ?? [];
      if (part === "stack" || part === "place") {
        if (frame === void 0) return false;
        if (stack.length < DEEPEST_STACK) stack.push(placeOf(frame, number));
        if (part === "place") [part, first] = ["syntax", ""];
      } else if (part === "syntax") [part, first] = ["text", next];
      else if (next.startsWith("Call Stack (most recent call first)")) part = "stack";
      else if (next === "" || next.startsWith("  ")) body.add(next.slice(2));
      else return false;
      detail.add(next);
      return true;
    }
    function close() {
      const message = `${first}
${unfill(body.toString().split("\n"))}`.trim() || heading;
      const code = kind === "Deprecation " ? "deprecated" : category;
      finish({ severity: severityOf(word ?? ""), tool: "cmake", message, code, detail: detail.toString() }, stack);
    }
    return { follow, close };
  }
  return { hint: /^CMake /, open };
}

// src/diagnostics/blame.ts
var sameLine = (a, b) => a.file === b.file && a.line === b.line;
function blame({ severity, message, code, origin, trail, includes, notes }, paths) {
  const owner = paths.owner(origin);
  const moveTo = (place, fault) => {
    if (!place || sameLine(place, origin)) return { place: origin, message, related: notes };
    const related = [{ place: origin, message: "reported here" }, ...notes.filter((note) => note.place !== place)];
    return { place, message: `${message} (in ${paths.describe(origin)})`, related, fault };
  };
  const atOrigin = `${origin.file}:${origin.line}:${origin.column}:${message}`;
  if (owner === "project") {
    const isWarning = severity !== "error" || /^(?:-W|C[45]\d{3}$)/.test(code ?? "");
    return moveTo(isWarning ? void 0 : trail.findLast((place) => paths.owner(place) === "project"), atOrigin);
  }
  const caller = paths.nearestToProject(trail);
  if (caller) return moveTo(caller, `${caller.file}:${caller.line}:${severity === "error" ? "" : code ?? message}`);
  if (severity !== "error" || owner === "vendored") return moveTo(void 0, atOrigin);
  const clash = notes.find((note) => /^(?:previous|expanded from|this is the loc)/.test(note.message))?.place;
  return moveTo(paths.nearestToProject(clash ? [clash, ...includes] : includes), atOrigin);
}

// src/diagnostics/includes.ts
var MOST_FILES = 1e4;
var DEEPEST = 200;
var Includes = class {
  includers = /* @__PURE__ */ new Map();
  /** Printed, and still waiting for the file that it leads to. Innermost first. */
  chain = [];
  /** GCC goes on outwards with `from`, and Clang inwards with a new `In file included from`. */
  add(place, direction) {
    if (this.chain.length >= DEEPEST) return;
    if (direction === "outwards") this.chain.push(place);
    else this.chain.unshift(place);
  }
  /** The printed chain, if there is one, ends at `file`. */
  arrive(file) {
    if (this.chain.length === 0) return;
    if (this.includers.size >= MOST_FILES) this.includers.clear();
    let included = file;
    for (const place of this.chain) {
      if (place.file !== included) this.includers.set(included, place);
      included = place.file;
    }
    this.chain = [];
  }
  /** The `#include` lines that lead to `file`, innermost first. */
  leadingTo(file) {
    const chain = [];
    for (let at = this.includers.get(file); at && !chain.includes(at); at = this.includers.get(at.file)) chain.push(at);
    return chain;
  }
  forget() {
    if (this.includers.size > 0) this.includers.clear();
  }
};

// src/diagnostics/formats/gcc.ts
var MESSAGE = /^(\S.*?): (fatal error|internal compiler error|sorry, unimplemented|[Ee]rror|[Ww]arning|note): (.*)$/;
var REQUIRED = /^(\S.*?): {3}(?:recursively )?(?:required (?:from|by|for)|in .constexpr. expansion of) /;
var INLINED = /^ +inlined from .*?['’] at (.+).$/;
var FLAG = / \[(-W[^\] ]+|-fpermissive|[a-z][a-z\d]*-[\w.,+-]+)\]$/;
function gccLine(line) {
  const step = (REQUIRED.exec(line) ?? INLINED.exec(line))?.[1];
  if (step !== void 0) return { kind: "trail", tool: "compiler", where: step, message: "" };
  const [, where, word = "", text = ""] = MESSAGE.exec(line) ?? [];
  if (where === void 0) return void 0;
  if (word === "note") {
    return { kind: leadsThere(text) ? "trail" : "note", tool: "compiler", where, message: text.trim() };
  }
  const flag = text.endsWith("]") ? FLAG.exec(text) : null;
  const message = (/^(?:internal|sorry)/.test(word) ? `${word}: ` : "") + text.slice(0, flag?.index);
  const code = flag?.[1]?.replace(/^-Werror[=,](?:-W)?/, "-W").replace(/,-warnings-as-errors$/, "").replace(/^clang-diagnostic-(?!error$)/, "-W");
  const tool = code === void 0 || code.startsWith("-") ? "compiler" : "clang-tidy";
  return { kind: severityOf(word), tool, where, message, code };
}
function includeLine(line) {
  const [, first, where] = /^(?: {0,2}(In file included)| {10,}) from (.+)[,:]$/.exec(line) ?? [];
  return where === void 0 ? void 0 : { where, direction: first ? "inwards" : "outwards" };
}
function scopeLine(line) {
  return /^(\S.*?): (?:In [a-z]|At (?:global scope|top level))/.exec(line)?.[1];
}

// src/diagnostics/formats/msvc.ts
var MESSAGE2 = /^(\S.*?) ?: (?:Command line )?(fatal error|error|warning) ([A-Z]{1,5}\d{3,5}) ?: (.*)$/;
var NOTE = /^(\S.*?\(\d+(?:,\d+)?\)) ?: (?:note: |message : )(.*)$|^(\S.*?\(\d+(?:,\d+)?\)):$/;
var WITHOUT_CODE = /^(\S.*?\(\d+(?:,\d+)?\)) ?: (fatal error|error|warning) : (.*)$/;
var UNIT_SUFFIX = " (compiling source file ";
var REPEATED_HEADING = /^.*?: (?:error|warning) C\d{4}:(?= {3}| +\(compiling source file )/;
function msvcLine(indented) {
  const line = indented.trimStart();
  const [, where, word = "", code, message = ""] = MESSAGE2.exec(line) ?? [];
  if (where !== void 0) {
    const [text2 = ""] = message.split(UNIT_SUFFIX, 1);
    return { kind: severityOf(word), tool: "compiler", where, message: text2, code };
  }
  const [, place, level = "", text = ""] = WITHOUT_CODE.exec(line) ?? [];
  if (place !== void 0) return { kind: severityOf(level), tool: "compiler", where: place, message: text };
  const [, noted, note = "", bare] = NOTE.exec(line) ?? [];
  if (bare !== void 0) return { kind: "note", tool: "compiler", where: bare, message: "" };
  if (noted === void 0) return void 0;
  return { kind: leadsThere(note) ? "trail" : "note", tool: "compiler", where: noted, message: note };
}
function withoutMsbuild(line) {
  const end = line.endsWith("proj]") ? line.lastIndexOf(" [") : -1;
  const text = end < 0 ? line : line.slice(0, end).replace(REPEATED_HEADING, "");
  const mark = text.charCodeAt(0) <= 57 ? /^ {0,8}\d{1,5}(?::\d{1,5})?>/.exec(text) : null;
  return mark ? text.slice(mark[0].length) : text;
}

// src/diagnostics/formats/nvcc.ts
var NUMBERED = /^(\S.*?\(\d+\)): (catastrophic error|error|warning)(?: (#\d+(?:-D)?))?: (.*)$/;
var PROGRAM = /^(nvcc|ptxas|nvlink|fatbinary) (?:[^;]+; )?(fatal|error|warning) *: (.*)$/;
var INSTANTIATION = /^ +(?:detected during )?(?:instantiation|implicit generation) of .* at line (\d+)(?: of (.+))?$/;
function nvccLine(line, current) {
  const [, where, word = "", code, message = ""] = NUMBERED.exec(line) ?? [];
  if (where !== void 0 && (code !== void 0 || word.startsWith("catastrophic"))) {
    return { kind: severityOf(word), tool: "compiler", where, message, code };
  }
  const [, program, level = "", text = ""] = PROGRAM.exec(line) ?? [];
  if (program !== void 0) return { kind: severityOf(level), tool: "compiler", where: program, message: text };
  const [, number, file = current] = INSTANTIATION.exec(line.trimEnd()) ?? [];
  if (number === void 0 || file === void 0) return void 0;
  return { kind: "trail", tool: "compiler", where: `${file}(${number})`, message: "" };
}

// src/diagnostics/formats/compiler.ts
var MOST_NOTES = 5;
var LONGEST_NOTE = 300;
var LONGEST_TRAIL = 200;
var SOURCE2 = /\.(?:c|cc|cpp|cxx|c\+\+|cppm|ixx|cu|hip|m|mm|s|f|f90|f03)$/i;
var PROGRAM2 = /^(?:(?:[\w.]+-)*(?:cc|c\+\+|gcc|g\+\+|gfortran|clang|clang\+\+|cl|as|ccache)(?:-[\d.]+)?(?:\.exe)?|cc1\w*|f951|lto1|nvcc|ptxas|nvlink|fatbinary|c1(?:xx)?|<[\w -]+>[\d:]*)$/i;
var AFTERMATH2 = /^(?:linker command failed|too many errors emitted|Ptx assembly aborted|error count exceeds)/;
var COMMAND_FAILED = /^MSB(?:3073|3721|6006|8066)$/;
var WARNING_IS_ERROR = "C2220";
var OLDEST_FIRST = "the template instantiation context (the oldest one first)";
var OTHER_TOOL = /^(?:FAILED: |ninja: |CMake |Undefined symbols)|make(?:\[\d+\])?: | LNK\d|\bl?ld(?:\.\w+|-link)?: |undefined reference to |: Assertion `|Sanitizer: /;
var GUTTER = /^ *(?:\d+|\+\+\+)? \|(?: |$)/;
var CARET = /^[ ~]*\^[ ~^]*$/;
var CompilerFormat = class {
  constructor(context, progress) {
    this.context = context;
    this.progress = progress;
  }
  context;
  progress;
  hint = /rror|arning|fatal|note:|sorry,|included from| required | expansion of |inlined from|: In |: At /;
  includes = new Includes();
  current;
  /** GCC prints the trail before the message. */
  trail = [];
  previous;
  lastError;
  command = 0;
  /** The line after a message: Clang's excerpt has no margin, and is known only by the caret under it. */
  excerpt;
  linesSinceMessage = 0;
  open(line) {
    return this.take(line) ? this : void 0;
  }
  follow(line) {
    const detail = this.current?.detail;
    if (detail && (GUTTER.test(line) || CARET.test(line))) {
      if (this.excerpt !== void 0) detail.add(this.excerpt);
      this.excerpt = void 0;
      detail.add(line);
      return true;
    }
    if (OTHER_TOOL.test(line)) return false;
    if (this.take(line)) return true;
    if (!detail || isStatusLine(line)) return false;
    this.linesSinceMessage++;
    if (this.finishNote(line.trim())) return true;
    this.excerpt = this.linesSinceMessage === 1 ? line : void 0;
    return this.linesSinceMessage === 1 || line.startsWith(" ");
  }
  close() {
    if (!this.current) return;
    const { origin, severity, tool, code, message, unit, detail, includes, notes } = this.current;
    let trail = this.current.oldestFirst ? this.current.trail.toReversed() : this.current.trail;
    this.current = void 0;
    const common = { severity, tool, code, unit };
    if (!origin) {
      this.context.report({ ...common, message });
      return;
    }
    const { paths } = this.context;
    if (trail.length === 0 && this.previous?.file === origin.file && paths.owner(origin) !== "project") {
      trail = this.previous.trail;
    }
    this.previous = { file: origin.file, trail };
    const blamed = blame({ severity, message, code, origin, trail, includes, notes }, paths);
    const { place } = blamed;
    if (severity === "error" && place !== origin && place && this.lastError && sameLine(place, this.lastError)) return;
    if (severity === "error") this.lastError = place === origin ? origin : void 0;
    this.context.report({ severity, tool, code, unit, detail: detail.toString(), ...blamed });
  }
  take(line) {
    if (this.command !== this.progress.command) {
      this.close();
      this.command = this.progress.command;
      this.includes.forget();
      this.trail = [];
      this.previous = void 0;
    }
    const include = includeLine(line);
    if (include) {
      const place = this.parse(include.where);
      if (place) this.includes.add(place, include.direction);
      return true;
    }
    const said = nvccLine(line, this.current?.origin?.file) ?? gccLine(line) ?? msvcLine(line);
    if (said) return this.hear(said, line);
    const scope = scopeLine(line);
    if (scope === void 0 || !looksLikeFile(scope)) return false;
    this.close();
    this.includes.arrive(this.context.paths.resolve(scope, this.progress.folder()));
    this.trail = [];
    this.previous = void 0;
    return true;
  }
  hear({ kind, tool, where, message, code }, line) {
    const place = this.parse(where);
    const speaker = baseName(where);
    const isKnown = PROGRAM2.test(speaker) || /^[A-Z]+\d+$/.test(code ?? "") && /^[\w.+-]+$/.test(speaker);
    if (!place && !isKnown) return false;
    if (place) this.includes.arrive(place.file);
    this.linesSinceMessage = 0;
    this.excerpt = void 0;
    if (kind === "trail" || kind === "note") {
      if (kind === "trail" && message === "" && !where.endsWith(")")) {
        this.close();
        if (place && this.trail.length < LONGEST_TRAIL) this.trail.push(place);
      } else {
        if (place) this.addNote(kind, place, message);
        this.current?.detail.add(line);
      }
      return true;
    }
    const announced = this.current?.code === WARNING_IS_ERROR ? this.current.origin : void 0;
    const isPromoted = kind === "warning" && place && announced && sameLine(place, announced);
    if (isPromoted) this.current = void 0;
    this.close();
    const trail = this.trail;
    this.trail = [];
    if (AFTERMATH2.test(message) || COMMAND_FAILED.test(code ?? "")) return true;
    const includes = place ? this.includes.leadingTo(place.file) : [];
    const outermost = (includes.at(-1) ?? place)?.file;
    const unit = this.progress.unit(outermost !== void 0 && SOURCE2.test(outermost) ? outermost : void 0);
    const text = place ? message : `${speaker}: ${message}`;
    const detail = new Passage(line);
    this.current = {
      severity: isPromoted ? "error" : kind,
      tool,
      code,
      message: text,
      origin: place,
      trail,
      includes,
      notes: [],
      unit,
      detail
    };
    return true;
  }
  addNote(kind, place, text) {
    const { current } = this;
    if (!current) return;
    if (text.startsWith(OLDEST_FIRST)) current.oldestFirst = true;
    else if (kind === "trail") {
      if (current.trail.length < LONGEST_TRAIL) current.trail.push(place);
    } else if (current.notes.length < MOST_NOTES + Number(text === "")) {
      current.notes.push({ place, message: clip(text, LONGEST_NOTE) });
    }
  }
  /** Visual Studio 17.8 and later print a note's text on the line after its place. */
  finishNote(text) {
    const note = this.current?.notes.at(-1);
    if (!this.current || note?.message !== "") return false;
    this.current.notes.pop();
    this.addNote(leadsThere(text) ? "trail" : "note", note.place, text);
    this.current.detail.add(text);
    return true;
  }
  parse(where) {
    return this.context.paths.parse(where, this.progress.folder());
  }
};

// src/diagnostics/formats/sanitizer.ts
var HEADING2 = /(?:ERROR|WARNING): (\w{1,30}Sanitizer): (.*)$/;
var UNDEFINED = /^(\S.*?): runtime error: (.*)$/;
var FRAME2 = /^ +#\d+ /;
var INCIDENTAL = / (?:on (?:unknown )?(?:address )?0x|at pc |\(pid=|\(pc ).*$/;
var MOST_FRAMES = 200;
var MOST_LINES = 2e3;
function framePlace(frame, paths) {
  const text = frame.replace(/ \(BuildId: \w+\)$/, "").replace(/ \([^()]*\+0x\w+\)$/, "");
  const start = text.search(/ (?:\/|\.\.?[\\/]|[A-Za-z]:[\\/])/);
  return paths.parse(text.slice((start < 0 ? text.lastIndexOf(" ") : start) + 1));
}
function sanitizers({ paths, report }) {
  function gather(tool, heading, message, origin) {
    const frames = origin ? [origin] : [];
    const detail = new Passage(heading);
    let [lines, ended] = [0, false];
    return {
      follow(next) {
        const isFrame = FRAME2.test(next);
        if (ended || lines++ > MOST_LINES || HEADING2.test(next) || origin && !isFrame) return false;
        ended = next.startsWith("SUMMARY: ");
        detail.add(next);
        const place = isFrame && frames.length < MOST_FRAMES ? framePlace(next, paths) : void 0;
        if (place) frames.push(place);
        return true;
      },
      close() {
        report({
          severity: "error",
          tool,
          message,
          detail: detail.toString(),
          place: paths.nearestToProject(frames) ?? origin
        });
      }
    };
  }
  function open(line) {
    const [, tool, kind = ""] = HEADING2.exec(line) ?? [];
    if (tool !== void 0) return gather(tool, line, `${tool}: ${kind.replace(INCIDENTAL, "")}`);
    const [, where = "", message = ""] = UNDEFINED.exec(line) ?? [];
    const origin = paths.parse(where);
    return origin && gather("UndefinedBehaviorSanitizer", line, `undefined behaviour: ${message}`, origin);
  }
  return { hint: /Sanitizer: |: runtime error: /, open };
}

export {
  ownerOf,
  Sources,
  clip,
  clipStart,
  detached,
  Passage,
  ONE_LINE,
  Reader,
  assertions,
  isStatusLine,
  Progress,
  severityOf,
  cmakeMessages,
  looksLikeFile,
  Paths,
  withoutMsbuild,
  CompilerFormat,
  sanitizers,
  LineSplitter,
  readLines,
  isFailure
};
