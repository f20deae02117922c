import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  counted,
  decodeText
} from "./chunk-TP75DCM6.js";
import {
  isCacheHook,
  ownerOf
} from "./chunk-YRQBXXKQ.js";
import {
  baseName,
  entriesOf,
  realPath
} from "./chunk-MJ2W33AZ.js";
import {
  pathStyleOf,
  pathWithin
} from "./chunk-7GKTDVNB.js";

// src/diagnostics/attribution.ts
var sameLine = (a, b) => a.file === b.file && a.line === b.line;
function attribute({ severity, message, code, origin, backtrace, includes, notes }, paths) {
  const owner = paths.owner(origin);
  const moveTo = (location, key) => {
    if (!location || sameLine(location, origin)) return { location: origin, message, related: notes };
    const related = [
      { location: origin, message: "reported here" },
      ...notes.filter((note) => note.location !== location)
    ];
    return { location, message: `${message} (in ${paths.describe(origin)})`, related, key };
  };
  const atOrigin = `${origin.file}:${origin.line}:${origin.column}:${message}`;
  if (owner === "project") {
    const isWarning = severity !== "error" || /^(?:-W|C[45]\d{3}$)/.test(code ?? "");
    const use = isWarning ? void 0 : backtrace.findLast((location) => paths.owner(location) === "project");
    return { ...moveTo(use, atOrigin), ...use && { origin } };
  }
  const caller = paths.nearestToProject(backtrace);
  if (caller) return moveTo(caller, `${caller.file}:${caller.line}:${severity === "error" ? "" : code ?? message}`);
  if (severity !== "error" || owner === "vendored") return moveTo(void 0, atOrigin);
  const clash = notes.find((note) => /^(?:previous|expanded from|this is the loc)/.test(note.message))?.location;
  return moveTo(paths.nearestToProject(clash ? [clash, ...includes] : includes), atOrigin);
}

// src/diagnostics/clip.ts
var isBlank = (text, index) => text.charCodeAt(index) <= 32;
function firstWords(text, limit) {
  let end = Math.min(limit, text.length);
  while (end > 0 && end < text.length && !isBlank(text, end)) end--;
  return text.slice(0, end);
}
function lastWords(text, limit) {
  let start = Math.max(0, text.length - limit);
  while (start > 0 && start < text.length && !isBlank(text, start - 1)) start++;
  return text.slice(start);
}
function clip(text, limit) {
  if (text.length <= limit) return text;
  const end = text.lastIndexOf("\n", limit);
  return end > limit / 2 ? `${text.slice(0, end)}
\u2026` : `${firstWords(text, limit)} \u2026`;
}
function clipStart(text, limit) {
  if (text.length <= limit) return text;
  const start = text.indexOf("\n", text.length - limit - 1) + 1;
  return start > 0 && start < text.length ? text.slice(start) : lastWords(text, limit);
}
var MAX_LAST_LINES = 15;
function lastLines(text) {
  return text.trimEnd().split("\n").slice(-MAX_LAST_LINES).join("\n");
}
function detached(value) {
  return typeof value === "string" ? ` ${value}`.slice(1) : structuredClone(value);
}
var MAX_TEXT_LENGTH = 4e3;
var BoundedText = class {
  constructor(first, limit = MAX_TEXT_LENGTH) {
    this.limit = limit;
    if (first !== void 0) this.add(first);
  }
  limit;
  text = "";
  add(line) {
    if (this.text.length <= this.limit) this.text += this.text === "" ? line : `
${line}`;
  }
  toString() {
    return clip(this.text.trimEnd(), this.limit);
  }
};

// src/diagnostics/excerpt.ts
var GAP = "[\u2026]";
var LineRange = class {
  constructor(first, maxLength) {
    this.first = first;
    this.maxLength = maxLength;
  }
  first;
  maxLength;
  lines = [];
  size = 0;
  add(line) {
    if (this.size > this.maxLength) return;
    this.size += line.length + 1;
    if (this.size <= this.maxLength) this.lines.push(line);
    else if (this.lines.length === 0) this.lines.push(clip(line, this.maxLength));
  }
};
var Excerpt = class {
  constructor(maxLength) {
    this.maxLength = maxLength;
    this.start = new LineRange(0, maxLength / 8);
  }
  maxLength;
  start;
  end = [];
  endSize = 0;
  count = 0;
  add(line) {
    this.count++;
    this.start.add(line);
    this.end.push(line);
    this.endSize += line.length + 1;
    if (this.endSize > 4 * this.maxLength) this.keepLast(this.maxLength);
  }
  /** An empty range that starts at the line to be added next. */
  range() {
    return new LineRange(this.count, this.maxLength / 2);
  }
  text(chosen) {
    const isWhole = this.end.length === this.count && this.endSize <= this.maxLength;
    if (!isWhole) this.keepLast(chosen ? this.maxLength / 3 : this.maxLength * 3 / 4);
    const end = { first: this.count - this.end.length, lines: this.end };
    const parts = [this.start, chosen ?? end, end].sort((a, b) => a.first - b.first);
    const kept = [];
    let next = 0;
    for (const { first, lines } of isWhole ? [end] : parts) {
      if (first > next) kept.push(GAP);
      for (const line of lines.slice(Math.max(0, next - first))) kept.push(line);
      next = Math.max(next, first + lines.length);
    }
    return detached(kept.join("\n").trimEnd());
  }
  keepLast(size) {
    let first = 0;
    while (this.endSize > size && first < this.end.length - 1) this.endSize -= (this.end[first++] ?? "").length + 1;
    this.end = this.end.slice(first);
    if (this.endSize <= size) return;
    this.end = this.end.map((line) => `\u2026 ${clipStart(line, size)}`);
    this.endSize = (this.end[0] ?? "").length + 1;
  }
};

// src/diagnostics/reader.ts
var ONE_LINE = { follow: () => false, close: () => void 0 };
var NOTHING = "^(?!)";
var anyHintOf = (formats) => new RegExp(formats.map(({ hint }) => hint.source).join("|") || NOTHING);
var Reader = class {
  /** `beforeOpening` is called at each line that may start a message. */
  constructor(formats, beforeOpening) {
    this.formats = formats;
    this.beforeOpening = beforeOpening;
    this.hint = anyHintOf(formats);
    this.hintWithoutColon = anyHintOf(formats.filter(({ needsColon }) => !needsColon));
  }
  formats;
  beforeOpening;
  hint;
  hintWithoutColon;
  block;
  /** Says whether a format knew the line. */
  read(line) {
    if (this.block?.follow(line)) return true;
    this.end();
    if (!(line.includes(":") ? this.hint : this.hintWithoutColon).test(line)) return false;
    this.beforeOpening?.();
    for (const format of this.formats) {
      if (format.hint.test(line)) this.block = format.open(line);
      if (this.block) return true;
    }
    return false;
  }
  end() {
    this.block?.close();
    this.block = void 0;
  }
};

// src/diagnostics/formats/assert.ts
var LOCATION_LAST = [
  /^Assertion failed: \((?<test>.*)\), function [^,]*, file (?<file>[^,]+), line (?<line>\d+)\.$/,
  /^Assertion failed: (?<test>.*), file (?<file>[^,]+), line (?<line>\d+)$/,
  /^Assertion failed: (?<test>.*) \((?<file>[^:()]+): [^:]*: (?<line>\d+)\)$/
];
var LOCATION_FIRST = /(?:^|: )(?<file>(?:[A-Za-z]:)?[^:]+):(?<line>\d+): /;
var UNCAUGHT = /terminate called after throwing an instance of '(.*)'|terminating (?:due to|with) uncaught exception of type (.*)$/;
var MISSING_LIBRARY = /(?:error while loading shared libraries|Library not loaded): (\S+?)(?:: cannot open|$)/;
function assertionIn(line) {
  const start = line.search(/Assertion (?:[`']|failed: )/);
  if (start < 0) return {};
  const rest = line.slice(start);
  const test = /^Assertion [`'](.*)' failed\.$/.exec(rest)?.[1];
  if (test !== void 0) return { ...LOCATION_FIRST.exec(line.slice(0, start))?.groups, test };
  return LOCATION_LAST.map((form) => form.exec(rest)).find(Boolean)?.groups ?? {};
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
    const library = MISSING_LIBRARY.exec(line)?.[1];
    if (library !== void 0) {
      const advice = "Install the library, or add its folder to the RPATH or to the search path of the loader.";
      report({ severity: "error", tool: "loader", message: `cannot load the shared library ${library}. ${advice}` });
      return ONE_LINE;
    }
    const [, gnu, llvm] = UNCAUGHT.exec(line) ?? [];
    const type = gnu ?? llvm;
    if (type !== void 0) return uncaught(type);
    const { file, line: number, test } = assertionIn(line);
    if (file === void 0) return void 0;
    report({
      severity: "error",
      tool: "assert",
      message: `assertion failed: ${test}`,
      location: paths.location(file, number)
    });
    return ONE_LINE;
  }
  return { hint: /Assertion |terminat(?:e called|ing )|loading shared|Library not loaded/, open };
}

// src/diagnostics/formats/boost-test.ts
function boostTest({ paths, report }) {
  function open(line) {
    const [, where = "", testCase, first] = /^(\S.*?): (?:fatal )?error: in "([^"]*)": (.*)$/.exec(line) ?? [];
    if (first === void 0) return void 0;
    let location = paths.parse(where);
    const message = new BoundedText(first);
    return {
      follow(next) {
        const checkpoint = /^(\S.*?): last checkpoint/.exec(next)?.[1];
        if (checkpoint !== void 0) location ??= paths.parse(checkpoint);
        else if (/^(?: {2}|Failure occurred in|Mismatch at|Collections? size)/.test(next)) message.add(next);
        else return false;
        return true;
      },
      close() {
        report({ severity: "error", tool: "Boost.Test", message: message.toString(), location, testCase });
      }
    };
  }
  return { hint: /error: in "/, open };
}

// src/diagnostics/formats/catch2.ts
var RULE = /^-{71,}$/;
function catch2({ paths, report }) {
  let testCase;
  function heading() {
    let [name, lines, closed] = [void 0, 0, false];
    return {
      follow(next) {
        if (closed || lines++ > 10 || name !== void 0 && !RULE.test(next) && !next.startsWith(" ")) return false;
        closed = RULE.test(next);
        if (closed) testCase = name;
        else if (/^\S/.test(next) && /rror|ssert|FAILED|Failure/.test(next) && next.includes(": ")) return false;
        name ??= next;
        return true;
      },
      close: () => void 0
    };
  }
  function open(line) {
    if (RULE.test(line)) return heading();
    const [, where = "", compact] = /^(\S.*?): (?:FAILED:$|failed: (.*))/.exec(line) ?? [];
    const location = paths.parse(where);
    if (!location) return void 0;
    const message = new BoundedText(compact);
    const close = () => {
      report({ severity: "error", tool: "Catch2", message: message.toString().trim(), location, testCase });
    };
    if (compact !== void 0) {
      close();
      return ONE_LINE;
    }
    return {
      follow(next) {
        if (next !== "") message.add(next);
        return next !== "";
      },
      close
    };
  }
  return { hint: /^-{71}|: FAILED:$|: failed: /, open };
}

// src/diagnostics/formats/compiler-line.ts
function severityOf(word) {
  return /warning/i.test(word) ? "warning" : "error";
}
var LEADS_THERE = /^(?:see (?:the first )?reference to|in (?:expansion of macro|instantiation of|call to|implicit|defaulted|evaluation of)|while |.*(?:requested|required) here$)/;
function leadsThere(note) {
  return LEADS_THERE.test(note);
}

// src/diagnostics/formats/unknown-tool.ts
import { existsSync } from "node:fs";
var HINT = /\.\w+(?:: ?|\(|:? line )\d|fail|error|fatal|panic|mismatch|not |no such|denied|cannot|unable|killed|memory|^At line /i;
var FAILURE_WORD = /(?:\b|(?<=[a-z])(?=Error))(?:fail(?:s|ed|ure)?|error|fatal|panic(?:ked)?|mismatch|not ok|not found|no such file|denied|cannot|could not|unable to|killed|out of memory|memory exhausted)\b/i;
var NO_CAUSE = /\b(?:0|no) (?:tests? )?(?:fail|error)|\b(?:fail\w*|errors?)\s*[:=]\s*0\b|(?<!not )\b(?:PASS(?:ED)?|passed|ok|OK)(?:\s*\(.*\))?\s*$|:PASS\b|^\s*(?:FAILED: |ninja: |\[ *\d+[%/]|Run Build Command|collect2: error: ld returned|-- Configuring incomplete|Use "--rerun-failed|Error termination)|make(?:\[\d+\])?: \*\*\*|linker command failed|\s-W(?:no-)?error\b.* -[co] /;
var REMARK = /\b(?:info|debug|trace|note|warn(?:ing)?|ignored?|skip(?:ped)?)\b/i;
var FILE_AND_LINE = /((?:\b[A-Za-z]:)?[^\s:"'`()[\]<>=,]+)(?::(?: line | (?=\d+:))?|\(|(?: on|,)? line )(\d+)(?::(\d+))?\)?/g;
var LEADING = /^\s*((?:[A-Za-z]:)?[^:"]+?)(?::(?: line | )?|\()(\d+)(?:[:.](\d+))?(?:-[\d.]+)?\)?:/;
var SPELT_OUT = /^.* at (.+) line (\d+)(?:, <.*)?\.$|^At line (\d+) of file (.+?)(?: \(unit.*)?$/;
var STACK_FRAME = /^\s*(?:at|At line|-->) /;
var CONTINUATION = /^\s+[^\s|]/;
var MAX_LINES_BELOW = 4;
var MAX_CANDIDATES = 100;
var MAX_FAILURE_LINES = 5;
var MAX_LINE_LENGTH = 500;
var saysFailure = (line) => FAILURE_WORD.test(line) && !NO_CAUSE.test(line);
function failureLines(lines) {
  const found = new Set(lines.filter(saysFailure).map((line) => clip(line.trim(), MAX_LINE_LENGTH)));
  return [...found].slice(0, MAX_FAILURE_LINES);
}
function* mentionsIn(line, root) {
  const [, perlFile, perlLine, number = perlLine, file = perlFile] = SPELT_OUT.exec(line) ?? [];
  if (file !== void 0) yield { file, number };
  const leading = LEADING.exec(line);
  const start = line.indexOf(root);
  const absolute = start > 0 ? LEADING.exec(line.slice(start)) : null;
  if (absolute) yield { file: absolute[1] ?? "", number: absolute[2], column: absolute[3] };
  for (const match of [...leading ? [leading] : [], ...line.matchAll(FILE_AND_LINE)]) {
    const [whole, file2 = "", number2, column] = match;
    yield { file: file2, number: number2, column, rest: match.index === 0 ? line.slice(whole.length).replace(/^[:\s]+/, "") : "" };
  }
}
var UnknownTool = class {
  constructor(checkout) {
    this.checkout = checkout;
  }
  checkout;
  /** Each line that speaks of a failure, with the next line and the indented ones after that. */
  failures = [];
  below;
  /** The last lines that have a line number and do not speak of a failure. */
  others = [];
  /** Says whether this is the first line that speaks of a failure. */
  read(line) {
    const { below } = this;
    if (below && below.length < MAX_LINES_BELOW && (below.length === 0 || CONTINUATION.test(line))) below.push(line);
    else this.below = void 0;
    if (this.failures.length >= MAX_CANDIDATES || !HINT.test(line) || NO_CAUSE.test(line)) return false;
    if (FAILURE_WORD.test(line)) {
      const failure = { line, below: [] };
      if (!this.below || !CONTINUATION.test(line)) this.below = failure.below;
      return this.failures.push(failure) === 1;
    }
    if ((LEADING.test(line) || SPELT_OUT.test(line)) && !REMARK.test(line) && this.others.push(line) > 2 * MAX_CANDIDATES) {
      this.others = this.others.slice(-MAX_CANDIDATES);
    }
    return false;
  }
  /** One for each line that names a file and a failure, or else one for the best that there is. */
  findings() {
    const located = this.failures.flatMap(({ line }) => this.locate(line) ?? []);
    if (located.length > 0) return detached(located);
    const locatedBelow = this.failures.flatMap(({ line, below }) => this.locateBelow(line, below) ?? []);
    if (locatedBelow.length > 0) return detached(locatedBelow);
    const failures = failureLines(this.failures.map(({ line }) => line));
    const others = this.others.flatMap((line) => this.locate(line) ?? []);
    const other = others.length > MAX_FAILURE_LINES ? others.at(-1) : others[0];
    const said = other && !(failures.length > 0 && STACK_FRAME.test(other.message)) ? [other.message] : [];
    const message = [...said, ...failures].join("\n");
    return message === "" ? [] : [detached({ severity: "error", tool: "output", ...other, message })];
  }
  /** Some tools print a heading, then the location, then the details. */
  locateBelow(heading, below) {
    const [next = ""] = below;
    const found = REMARK.test(next) ? void 0 : this.locate(next);
    if (!found) return void 0;
    const lines = [heading, ...below].filter((line) => !STACK_FRAME.test(line));
    return { ...found, message: lines.map((line) => clip(line.trim(), MAX_LINE_LENGTH)).join("\n") };
  }
  locate(line) {
    const { paths, sources } = this.checkout;
    for (const { file, number, column, rest } of mentionsIn(clip(line, MAX_LINE_LENGTH), paths.folders.root)) {
      if (!/[A-Za-z]/.test(file)) continue;
      const location = sources.complete(paths.location(file, number, column));
      if (!paths.isInRepository(location) || !existsSync(location.file) || location.line === void 0) continue;
      return { severity: "error", tool: "output", message: clip(rest || line.trim(), MAX_LINE_LENGTH), location };
    }
    return void 0;
  }
};

// src/diagnostics/formats/cmake.ts
var HEADING = /^CMake (Deprecation |Internal )?(Error|Warning)(?: \(([\w -]+)\))?(?: (?:at|in) (.+?)(?::(\d+|DEFERRED))?(?: \((\w+)\))?:$|:(?: (.*))?$)/;
var FRAME = /^ {2}(.+?)(?::(\d+|DEFERRED)(?: \((\w+)\))?)?$/;
var BARE_LOCATION = /^(.+):(\d+):(?:\d+:)?$/;
var MAX_FRAMES = 100;
var MAX_RELATED = 8;
var MAX_BODY_LENGTH = 16e3;
var MAX_BODY_LINE_LENGTH = 2e3;
var FOLLOW_ON = /^CMAKE_\w+_COMPILER not set, after EnableLanguage|^Cannot determine link language|^No SOURCES given|^Found relative path [^]*-NOTFOUND"/;
var FROM_UNKNOWN_FOLDER = /^[^/]+-(?:subbuild|stamp|prefix)\//;
var ONLY_A_TOTAL = /^CMake Generate step failed|^Stopping after outputting logs/;
var NOT_FOUND = "The following variables are used in this project, but they are set to NOTFOUND.";
var NOT_FOUND_ITEM = /^(?:Please set them .*|[\w.+-]+(?: \(ADVANCED\))?)$/;
var WIDTH = 75;
function unwrapParagraphs(lines) {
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
function condensed(text) {
  if (text.startsWith(NOT_FOUND)) {
    const items = [...text.matchAll(/^([\w.+-]+)(?: \(ADVANCED\))?\n +(.*?) in directory /gm)];
    const lines = items.map(([, name, use]) => `${name} was not found, but it is ${use}.`);
    const advice = "Install the package that has the file, or set the variable to its path.";
    if (lines.length > 0) return [...lines, advice].join("\n");
  }
  const url = /^Each download failed!\s+error: downloading '(.*)' failed/.exec(text)?.[1];
  if (url !== void 0) {
    const status = /status_string: "(.*)"/.exec(text)?.[1];
    const answer = text.match(/\bHTTP\/[\d.]+ [45]\d\d.*/g)?.at(-1);
    const cause = [status, answer?.trim()].filter(Boolean).join(": ");
    return `Could not download ${url}: ${cause}. Check the URL, and that the runner can reach it.`;
  }
  const [, language, compiler] = /^The (\w+) compiler\s+"(.*)"\s+is not able to compile a simple test/.exec(text) ?? [];
  const causes = compiler === void 0 ? [] : failureLines(text.split("\n").slice(3));
  if (causes.length === 0) return text;
  return [`The ${language} compiler ${compiler} cannot build a simple test program:`, ...causes].join("\n");
}
function locateInStack(frames, base, paths) {
  const stack = frames.filter(({ file }) => !FROM_UNKNOWN_FOLDER.test(file) && !file.endsWith(":EVAL")).map(({ file, line }) => paths.location(file, line, void 0, base));
  const location = paths.nearestToProject(stack) ?? stack[0];
  const related = stack.map((frame, depth) => ({ location: frame, message: depth === 0 ? "reported here" : "called from here" })).filter((frame) => frame.location !== location && frame.location.line !== void 0).slice(0, MAX_RELATED);
  return { location, related };
}
function cmakeMessages({ paths, report }) {
  const { sourceDir } = paths.folders;
  function finish(finding2, frames) {
    if (ONLY_A_TOTAL.test(finding2.message)) return;
    const located = { ...finding2, ...locateInStack(frames, sourceDir, paths) };
    if (finding2.severity === "error") {
      report({ ...located, frames, consequence: FOLLOW_ON.test(finding2.message) });
      return;
    }
    const { location } = locateInStack(frames.slice(0, 1), sourceDir, paths);
    report(location && paths.owner(location) === "built" ? { ...finding2, location } : located);
  }
  function open(heading) {
    const [, kind, word, category, file, line, command, inline] = HEADING.exec(heading) ?? [];
    if (word === void 0) return void 0;
    const frames = file === void 0 ? [] : [{ file, line, command }];
    const body = new BoundedText(void 0, MAX_BODY_LENGTH);
    const printed = new BoundedText(heading);
    let first = inline ?? "";
    let part = first === "Error in cmake code at" ? "location" : "text";
    function follow(next) {
      if (part === "stack" || part === "location") {
        const [, file2, line2, command2] = (part === "location" ? BARE_LOCATION : FRAME).exec(next) ?? [];
        if (file2 === void 0) return false;
        if (frames.length < MAX_FRAMES) frames.push({ file: file2, line: line2, command: command2 });
        if (part === "location") [part, first] = ["syntax", ""];
      } else if (part === "syntax") [part, first] = ["text", next];
      else if (next.startsWith("Call Stack (most recent call first)")) part = "stack";
      else if (next === "" || next.startsWith("  ")) body.add(clip(next.slice(2), MAX_BODY_LINE_LENGTH));
      else if (first === NOT_FOUND && NOT_FOUND_ITEM.test(next)) body.add(`
${next}`);
      else return false;
      printed.add(next);
      return true;
    }
    function close() {
      const text = `${first}
${unwrapParagraphs(body.toString().split("\n"))}`.trim() || heading;
      const code = kind === "Deprecation " ? "deprecated" : category;
      const calls = frames.filter(({ file: file2 }) => !isCacheHook(paths.resolve(file2, sourceDir), paths.folders));
      finish(
        {
          severity: severityOf(word ?? ""),
          tool: "cmake",
          message: condensed(text),
          code,
          printed: printed.toString()
        },
        calls
      );
    }
    return { follow, close };
  }
  return { hint: /^CMake /, open };
}

// src/diagnostics/includes.ts
var MAX_FILES = 1e4;
var MAX_DEPTH = 200;
var Includes = class {
  includers = /* @__PURE__ */ new Map();
  /** Printed, and still waiting for the file that it leads to. Innermost first. */
  chain = [];
  /** GCC goes on outwards with `from`, and Clang inwards with a new `In file included from`. */
  add(location, direction) {
    if (this.chain.length >= MAX_DEPTH) return;
    if (direction === "outwards") this.chain.push(location);
    else this.chain.unshift(location);
  }
  /** The printed chain, if there is one, ends at `file`. */
  arrive(file) {
    if (this.chain.length === 0) return;
    if (this.includers.size >= MAX_FILES) this.includers.clear();
    let included = file;
    for (const location of this.chain) {
      if (location.file !== included) this.includers.set(included, location);
      included = location.file;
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

// src/diagnostics/paths.ts
import { existsSync as existsSync2 } from "node:fs";
import path from "node:path";
var MAX_REMEMBERED = 5e3;
var MAX_LOOKUPS = 5e4;
function looksLikeFile(text) {
  return !/^(?:\s|-- |\/\/ |[#*[])|["<>|`]|: /.test(text) && /[\\/][^\\/ ]+$|\.[A-Za-z][\w+]*$/.test(text);
}
var Paths = class {
  constructor(folders) {
    this.folders = folders;
    this.style = pathStyleOf(folders.root);
    this.windows = this.style === path.win32;
  }
  folders;
  windows;
  style;
  resolved = /* @__PURE__ */ new Map();
  owners = /* @__PURE__ */ new Map();
  realRoot;
  lookups = 0;
  /** `from` is where the tool ran: absolute, or relative to the build folder. */
  resolve(printed, from = "") {
    const key = from === "" ? printed : `${from}
${printed}`;
    let file = this.resolved.get(key);
    if (file === void 0) {
      if (this.resolved.size >= MAX_REMEMBERED) this.resolved.clear();
      file = detached(this.inCheckout(this.absolute(printed, from)));
      this.resolved.set(detached(key), file);
    }
    return file;
  }
  location(printed, line, column, from) {
    const location = { file: this.resolve(printed, from) };
    if (Number(line) > 0) location.line = Number(line);
    if (location.line !== void 0 && Number(column) > 0) location.column = Number(column);
    return location;
  }
  /** Reads `file:line`, `file:line:column`, `file(line)` or `file(line,column)`. */
  parse(text, from) {
    const match = /^(.+?)(?::(\d+)(?::(\d+))?|\((\d+)(?:,(\d+))?(?:[,-]\d+){0,2}\))$/.exec(text);
    if (match?.[1] === void 0 || !looksLikeFile(match[1])) return void 0;
    return this.location(match[1], match[2] ?? match[4], match[3] ?? match[5], from);
  }
  owner({ file }) {
    let owner = this.owners.get(file);
    if (owner === void 0) {
      if (this.owners.size >= MAX_REMEMBERED) this.owners.clear();
      this.owners.set(file, owner = ownerOf(file, this.folders));
    }
    return owner;
  }
  isInRepository(location) {
    return location !== void 0 && this.nearestToProject([location]) !== void 0;
  }
  /** The first of `locations` that is the project's own, or else the first that the repository holds. */
  nearestToProject(locations) {
    const ownedBy = (owner) => locations.find((location) => this.owner(location) === owner);
    return ownedBy("project") ?? ownedBy("vendored");
  }
  /** `file:line`, for a message. */
  describe({ file, line }) {
    return (pathWithin(this.folders.root, file) ?? file) + (line === void 0 ? "" : `:${line}`);
  }
  absolute(printed, from) {
    const file = this.windows ? printed : printed.replaceAll("\\", "/").replace(/^z:\//i, "/").replace(/^[a-z]:\//i, "/$&");
    if (this.style.isAbsolute(file)) return this.style.resolve(this.folders.root, file);
    const { binaryDir, sourceDir, root } = this.folders;
    const usual = this.style.resolve(binaryDir, from, file);
    if (this.lookups++ >= MAX_LOOKUPS) return usual;
    const others = [binaryDir, sourceDir, root].map((folder) => this.style.resolve(folder, file));
    return [usual, ...others].find((candidate) => existsSync2(candidate)) ?? usual;
  }
  /** Tools may follow a link to the checkout, and MSVC may print a path in lower case. */
  inCheckout(file) {
    const { root } = this.folders;
    this.realRoot ??= realPath(root) ?? root;
    const spelt = this.windows && this.lookups++ < MAX_LOOKUPS ? realPath(file) ?? file : file;
    const relative = pathWithin(root, spelt) ?? pathWithin(this.realRoot, spelt) ?? pathWithin(root, file);
    return relative === void 0 ? file : this.style.join(root, relative);
  }
};

// src/diagnostics/progress.ts
var STATUS = /^\[ *\d+(?:%|\/\d+)[^\]]*\] /;
var BUILDING = /\bBuilding [\w-]+ object (.*?)CMakeFiles/;
function isStatusLine(line) {
  return line.startsWith("[") && STATUS.test(line);
}
var BuildProgress = class {
  /** Counts the commands whose output is known to be set apart from that of the one before. */
  command = 0;
  line = "";
  read(line) {
    if (!isStatusLine(line) && !(line.startsWith("Building ") && BUILDING.test(line))) return;
    this.line = line;
    if (!this.isMake()) this.command++;
  }
  /** Where the compiler runs, from the build folder: Make changes to the target's folder, and Ninja does not. */
  folder() {
    return this.isMake() && BUILDING.exec(this.line)?.[1] || "";
  }
  isMake() {
    return this.line.startsWith("%]", 4) || this.line.startsWith("Building ");
  }
};

// src/diagnostics/formats/gcc.ts
var MESSAGE = /^(\S.*?): (fatal error|internal compiler error|sorry, unimplemented|[Ee]rror|[Ww]arning|note): (.*)$/;
var TRANSLATED = /^(\S.*?:\d+): ([^:：]{2,30}?)(?:\s?: |：)(.*)$/;
var REQUIRED = /^(\S.*?:\d+): {3}\S/;
var INLINED = /^ +inlined from .*?['’] at (.+).$/;
var FLAG = / \[(-W[^\] ]+|-fpermissive|[a-z][a-z\d]*-[\w.,+-]+|[a-z]{4}[A-Za-z\d]+)\]$/;
var CPPCHECK_ID = /^[a-z][A-Za-z\d]+$/;
var OTHER_WORDS = {
  error: /fehler$|erreur|^error fatal|^errore|^erro\b|fejl$|fel$|fout$|virhe$|hata$|greška$|грешка$|ошибка$|помилка$|σφάλμα$|^lỗi|エラー$|错误$|錯誤$/i,
  warning: /^(?:warnung|attention|avertissement|aviso|advarsel|varning|let op|varoitus|uyari|upozorenje|peringatan|упозорење|предупреждение|попередження|προειδοποίηση|cảnh báo|警告|style|performance|portability)$/i,
  note: /^(?:anmerkung|nota|bemærk|anm|huom|bilgi|napomena|catatan|напомена|замечание|зауваження|σημείωση|ghi chú|備考|附注|附註)$/i
};
var INCLUDED = /^(?: {0,2}(In file included from|In Datei, eingebunden von|Dans le fichier inclus depuis|En el fichero incluido desde|次のファイルから読み込み:)| {9,}(?:from|von|depuis|desde|次から読み込み:)) +(.+)[,:]$/;
function messageIn(line) {
  const english = MESSAGE.exec(line);
  if (english) return english.slice(1);
  const [, where, word = "", text] = TRANSLATED.exec(line) ?? [];
  const kind = Object.entries(OTHER_WORDS).find(([, words]) => words.test(word))?.[0];
  return kind === void 0 ? [] : [where, kind, text];
}
function gccLine(line) {
  const step = (REQUIRED.exec(line) ?? INLINED.exec(line))?.[1];
  if (step !== void 0) return { kind: "backtrace", tool: "compiler", where: step, message: "" };
  const [where, word = "", text = ""] = messageIn(line);
  if (where === void 0) return void 0;
  if (word === "note") {
    return { kind: leadsThere(text) ? "backtrace" : "note", tool: "compiler", where, message: text.trim() };
  }
  const flag = text.endsWith("]") ? FLAG.exec(text) : null;
  const message = (/^(?:internal|sorry)/.test(word) ? `${word}: ` : "") + text.slice(0, flag?.index);
  const code = flag?.[1]?.replace(/^-Werror[=,](?:-W)?/, "-W").replace(/,-warnings-as-errors$/, "").replace(/^clang-diagnostic-(?!error$)/, "-W");
  const tool = code === void 0 || code.startsWith("-") ? "compiler" : CPPCHECK_ID.test(code) ? "cppcheck" : "clang-tidy";
  return { kind: severityOf(word), tool, where, message, code };
}
function includeLine(line) {
  const [, first, where] = INCLUDED.exec(line) ?? [];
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
  const [, location, level = "", text = ""] = WITHOUT_CODE.exec(line) ?? [];
  if (location !== void 0) return { kind: severityOf(level), tool: "compiler", where: location, message: text };
  const [, noted, note = "", bare] = NOTE.exec(line) ?? [];
  if (bare !== void 0) return { kind: "note", tool: "compiler", where: bare, message: "" };
  if (noted === void 0) return void 0;
  return { kind: leadsThere(note) ? "backtrace" : "note", tool: "compiler", where: noted, message: note };
}
function withoutMsbuild(line) {
  const end = line.endsWith("proj]") ? line.lastIndexOf(" [") : -1;
  const text = end < 0 ? line : line.slice(0, end).replace(REPEATED_HEADING, "");
  const mark = text.charCodeAt(0) <= 57 ? /^ {0,8}\d{1,5}(?::\d{1,5})?>/.exec(text) : null;
  return mark ? text.slice(mark[0].length) : text;
}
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
  return { kind: "backtrace", tool: "compiler", where: `${file}(${number})`, message: "" };
}

// src/diagnostics/formats/compiler.ts
var MAX_NOTES = 5;
var MAX_NOTE_LENGTH = 300;
var MAX_BACKTRACE_STEPS = 200;
var PROGRAM2 = /^(?:(?:[\w.]+-)*(?:cc|c\+\+|gcc|g\+\+|gfortran|clang|clang\+\+|cl|as|ccache)(?:-[\d.]+)?(?:\.exe)?|cc1\w*|f951|lto1|nvcc|ptxas|nvlink|fatbinary|c1(?:xx)?|<[\w -]+>[\d:]*)$/i;
var FOLLOW_ON2 = /^(?:linker command failed|too many errors emitted|Ptx assembly aborted|error count exceeds)/;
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
  hint = /rror|arning|fatal|note:|sorry,|:\d+[:,](?: |$)|: In |: At /;
  needsColon = true;
  includes = new Includes();
  current;
  /** GCC prints the backtrace before the message. */
  backtrace = [];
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
    const { origin, severity, tool, code, message, detail, includes, notes } = this.current;
    let backtrace = this.current.oldestFirst ? this.current.backtrace.toReversed() : this.current.backtrace;
    this.current = void 0;
    if (!origin) {
      this.context.report({ severity, tool, code, message });
      return;
    }
    const { paths } = this.context;
    if (backtrace.length === 0 && this.previous?.file === origin.file && paths.owner(origin) !== "project") {
      backtrace = this.previous.backtrace;
    }
    this.previous = { file: origin.file, backtrace };
    const attributed = attribute({ severity, message, code, origin, backtrace, includes, notes }, paths);
    const { location } = attributed;
    if (severity === "error" && location !== origin && location && this.lastError && sameLine(location, this.lastError))
      return;
    if (severity === "error") this.lastError = location === origin ? origin : void 0;
    this.context.report({ severity, tool, code, detail: detail.toString(), ...attributed });
  }
  take(line) {
    if (this.command !== this.progress.command) {
      this.close();
      this.command = this.progress.command;
      this.includes.forget();
      this.backtrace = [];
      this.previous = void 0;
    }
    const include = includeLine(line);
    if (include) {
      const location = this.parse(include.where);
      if (location) this.includes.add(location, include.direction);
      return true;
    }
    const said = nvccLine(line, this.current?.origin?.file) ?? gccLine(line) ?? msvcLine(line);
    if (said) return this.addLine(said, line);
    const scope = scopeLine(line);
    if (scope === void 0 || !looksLikeFile(scope)) return false;
    this.close();
    this.includes.arrive(this.context.paths.resolve(scope, this.progress.folder()));
    this.backtrace = [];
    this.previous = void 0;
    return true;
  }
  addLine({ kind, tool, where, message, code }, line) {
    const location = this.parse(where);
    const speaker = baseName(where);
    const isKnown = PROGRAM2.test(speaker) || /^[A-Z]+\d+$/.test(code ?? "") && /^[\w.+-]+$/.test(speaker);
    if (!location && !isKnown) return false;
    if (location) this.includes.arrive(location.file);
    this.linesSinceMessage = 0;
    this.excerpt = void 0;
    if (kind === "backtrace" || kind === "note") {
      if (kind === "backtrace" && message === "" && !where.endsWith(")")) {
        this.close();
        if (location && this.backtrace.length < MAX_BACKTRACE_STEPS) this.backtrace.push(location);
      } else {
        if (location) this.addNote(kind, location, message);
        this.current?.detail.add(line);
      }
      return true;
    }
    const announced = this.current?.code === WARNING_IS_ERROR ? this.current.origin : void 0;
    const isPromoted = kind === "warning" && location && announced && sameLine(location, announced);
    if (isPromoted) this.current = void 0;
    this.close();
    const backtrace = this.backtrace;
    this.backtrace = [];
    if (FOLLOW_ON2.test(message) || COMMAND_FAILED.test(code ?? "")) return true;
    const includes = location ? this.includes.leadingTo(location.file) : [];
    const text = location ? message : `${speaker}: ${message}`;
    const detail = new BoundedText(line);
    this.current = {
      severity: isPromoted ? "error" : kind,
      tool,
      code,
      message: text,
      origin: location,
      backtrace,
      includes,
      notes: [],
      detail
    };
    return true;
  }
  addNote(kind, location, text) {
    const { current } = this;
    if (!current) return;
    if (text.startsWith(OLDEST_FIRST)) current.oldestFirst = true;
    else if (kind === "backtrace") {
      if (current.backtrace.length < MAX_BACKTRACE_STEPS) current.backtrace.push(location);
    } else if (current.notes.length < MAX_NOTES + Number(text === "")) {
      current.notes.push({ location, message: clip(text, MAX_NOTE_LENGTH) });
    }
  }
  /** Visual Studio 17.8 and later print a note's text on the line after its location. */
  finishNote(text) {
    const note = this.current?.notes.at(-1);
    if (!this.current || note?.message !== "") return false;
    this.current.notes.pop();
    this.addNote(leadsThere(text) ? "backtrace" : "note", note.location, text);
    this.current.detail.add(text);
    return true;
  }
  parse(where) {
    return this.context.paths.parse(where, this.progress.folder());
  }
};

// src/diagnostics/formats/doctest.ts
function doctest({ paths, report }) {
  let testCase;
  function open(line) {
    if (line.startsWith("TEST CASE:  ")) {
      testCase = line.slice("TEST CASE:  ".length);
      return ONE_LINE;
    }
    const [, where = "", first] = /^(\S.*?): (?:FATAL )?ERROR: (.*)$/.exec(line) ?? [];
    const location = paths.parse(where);
    if (!location) return void 0;
    const message = new BoundedText(first);
    return {
      follow(next) {
        if (next.startsWith("  ")) message.add(next);
        return next.startsWith("  ");
      },
      close() {
        report({ severity: "error", tool: "doctest", message: message.toString(), location, testCase });
      }
    };
  }
  return { hint: /^TEST CASE: | ERROR: /, open };
}

// src/diagnostics/formats/googletest.ts
var EVENT = /\[ +(RUN|OK|FAILED|SKIPPED) +\] (.*)$/;
var FAILURE = /^(.+): Failure$/;
var MSVC_FAILURE = /^(.+\(\d+\)|unknown file): error: (.*)$/;
var NEXT = /^\[[ A-Z=-]{10}\]|: (?:Failure|Skipped)$|(?:\)|^unknown file): error: |^={18}|Sanitizer:|: runtime error: |Assertion (?:`|failed)|^terminate called/;
function googleTest({ paths, report }) {
  let running;
  function open(line) {
    const [, event, name] = EVENT.exec(line) ?? [];
    if (event !== void 0) {
      running = event === "RUN" ? name : void 0;
      return ONE_LINE;
    }
    const [, where, first] = FAILURE.exec(line) ?? (running === void 0 ? null : MSVC_FAILURE.exec(line)) ?? [];
    const location = paths.parse(where ?? "");
    if (!location && where !== "unknown file") return void 0;
    const message = new BoundedText(first);
    return {
      follow(next) {
        if (NEXT.test(next)) return false;
        message.add(next);
        return true;
      },
      close() {
        report({ severity: "error", tool: "GoogleTest", message: message.toString(), location, testCase: running });
      }
    };
  }
  return { hint: /\[ (?:RUN {5}| {6}OK| FAILED | SKIPPED) \] |: Failure$|: error: /, open, running: () => running };
}

// src/diagnostics/formats/python.ts
var FRAME2 = /^ {2}File "(.+)", line (\d+)/;
var UNITTEST_CASE = /^(?:FAIL|ERROR): (\w+) \(/;
var CHAINED = /^(?:During handling of the above|The above exception was)/;
var PYTEST_CASE = /^_+ (?!_ )(?:ERROR (?:collecting|at \w+ of) )?(.+?) _+$/;
var PYTEST_END = /^(?:=+ .* =+|-+ Captured .* -+)$/;
var PYTEST_FRAME = /^(\S.*?\.py):(\d+):(?: |$)/;
var MAX_FRAMES2 = 200;
function python({ paths, sources, report }) {
  let unittestCase;
  let inPytestFailures = false;
  function finish(tool, text, frames, testCase) {
    const message = text.toString();
    if (message === "") return;
    const own = frames.map((frame) => sources.complete(frame)).filter((frame) => paths.isInRepository(frame));
    const location = paths.nearestToProject(own.reverse());
    const callers = own.filter((frame) => frame !== location).slice(0, 5);
    const related = callers.map((frame) => ({ location: frame, message: "called from here" }));
    report({ severity: "error", tool, message, location, related, testCase });
  }
  function traceback(first) {
    let [frames, message] = [[], new BoundedText()];
    let part = "frames";
    function follow(line) {
      if (part === "frames") {
        const [, file, number] = FRAME2.exec(line) ?? [];
        if (file !== void 0 && !file.startsWith("<")) frames.push(paths.location(file, number));
        if (frames.length > MAX_FRAMES2) frames.shift();
        if (line === "" || line.startsWith(" ") || line.startsWith("Traceback ")) return true;
        message.add(line);
        part = "message";
      } else if (line === "") part = "after";
      else if (CHAINED.test(line)) [frames, message, part] = [[], new BoundedText(), "frames"];
      else if (part === "message" && unittestCase !== void 0) message.add(line);
      else return false;
      return true;
    }
    follow(first);
    return {
      follow,
      close() {
        finish("python", message, frames, unittestCase);
        unittestCase = void 0;
      }
    };
  }
  function pytestFailure(testCase) {
    const [frames, message] = [[], new BoundedText()];
    return {
      follow(line) {
        if (PYTEST_CASE.test(line) || PYTEST_END.test(line)) return false;
        const [, file, number] = PYTEST_FRAME.exec(line) ?? [];
        if (file !== void 0 && frames.length < MAX_FRAMES2) frames.push(paths.location(file, number));
        if (line.startsWith("E  ")) message.add(line.replace(/^E {1,7}/, ""));
        return true;
      },
      close() {
        finish("pytest", message, frames, testCase);
      }
    };
  }
  function open(line) {
    if (FRAME2.test(line)) return traceback(line);
    if (line.startsWith("=")) inPytestFailures = /^=+ (?:FAILURES|ERRORS) =+$/.test(line);
    const pytestCase = inPytestFailures ? PYTEST_CASE.exec(line)?.[1] : void 0;
    if (pytestCase !== void 0) return pytestFailure(pytestCase);
    const name = UNITTEST_CASE.exec(line)?.[1];
    if (name === void 0) return void 0;
    unittestCase = name;
    return ONE_LINE;
  }
  return { hint: /^(?: {2}File "|[=_]+ |FAIL: |ERROR: )/, open };
}

// src/diagnostics/formats/sanitizer.ts
var HEADING2 = /(?:ERROR|WARNING): (\w{1,30}Sanitizer): (.*)$/;
var UNDEFINED = /^(\S.*?): runtime error: (.*)$/;
var FRAME3 = /^ +#\d+ /;
var INCIDENTAL = / (?:on (?:unknown )?(?:address )?0x|at pc |\(pid=|\(pc ).*$/;
var MAX_FRAMES3 = 200;
var MAX_LINES = 2e3;
function frameLocation(frame, paths) {
  const text = frame.replace(/ \(BuildId: \w+\)$/, "").replace(/ \([^()]*\+0x\w+\)$/, "");
  const start = text.search(/ (?:\/|\.\.?[\\/]|[A-Za-z]:[\\/])/);
  return paths.parse(text.slice((start < 0 ? text.lastIndexOf(" ") : start) + 1));
}
function sanitizers({ paths, sources, report }) {
  function gather(tool, heading, message, origin) {
    const frames = origin ? [origin] : [];
    const detail = new BoundedText(heading);
    let [lines, ended] = [0, false];
    return {
      follow(next) {
        const isFrame = FRAME3.test(next);
        if (ended || lines++ > MAX_LINES || HEADING2.test(next) || origin && !isFrame) return false;
        ended = next.startsWith("SUMMARY: ");
        detail.add(next);
        const location = isFrame && frames.length < MAX_FRAMES3 ? frameLocation(next, paths) : void 0;
        if (location) frames.push(location);
        return true;
      },
      close() {
        report({
          severity: "error",
          tool,
          message,
          detail: detail.toString(),
          location: paths.nearestToProject(frames.map((frame) => sources.complete(frame))) ?? origin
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
  return { hint: /Sanitizer: |: runtime error: /, needsColon: true, open };
}

// src/diagnostics/formats/valgrind.ts
var LINE = /^==\d+== ?(.*)$/;
var FRAME4 = /^ +(?:at|by) 0x\w+: .*?(?:\(([^()]+:\d+)\))?$/;
var NO_DEFECT = /are (?:still reachable|indirectly lost)/;
var MAX_FRAMES4 = 100;
function valgrind({ paths, sources, report }) {
  function open(first) {
    let heading = LINE.exec(first)?.[1];
    if (!heading || /^\s|^(?:ERROR|WARNING|HINT|Hint):/.test(heading)) return void 0;
    const detail = new BoundedText();
    const frames = [];
    let hasStack = false;
    return {
      follow(line) {
        const text = LINE.exec(line)?.[1];
        if (!text || text.startsWith("ERROR: ")) return false;
        const frame = FRAME4.exec(text);
        hasStack ||= frame !== null;
        if (!hasStack && /^\S/.test(text)) heading = text;
        else detail.add(text);
        const location = frames.length < MAX_FRAMES4 ? paths.parse(frame?.[1] ?? "") : void 0;
        if (location) frames.push(location);
        return true;
      },
      close() {
        if (!hasStack || heading === void 0 || NO_DEFECT.test(heading)) return;
        report({
          severity: "error",
          tool: "Valgrind",
          message: `Valgrind: ${heading.replace(/ in loss record .*/, "")}`,
          detail: detail.toString(),
          location: paths.nearestToProject(frames.map((frame) => sources.complete(frame)))
        });
      }
    };
  }
  return { hint: /^==\d+== /, open };
}

// src/diagnostics/program-output.ts
var MAX_FINDINGS = 20;
var MAX_MESSAGE_LENGTH = 1500;
var DEFAULT_MAX_LENGTH = 2e3;
var BOILERPLATE = new RegExp(
  `^(?:${[
    /\[(?:[=-]{10}| {7}OK | {2}(?:PASSED |FAILED |SKIPPED) )\]|Running main\(\) from |Note: Google Test filter| ?\d+ FAILED TESTS?$/,
    /[-=~.]{60,}$|\S+ is a Catch2? v|Run with -\? for options|Randomness seeded to|Filters: |(?:test cases|assertions): +\d/,
    /\[doctest\] |Running \d+ test cases?\.\.\.|\*\*\* \d+ failures? (?:is|are) detected/,
    /=+ (?:test session starts|FAILURES|short test summary info) =|FAILED \S+\.py::|(?:rootdir|plugins|cachedir): |platform \w+ -- Python/,
    /Shadow byte|(?: {2}|=>)0x\w+:(?:[ [\]]\w\w){16}| {2}[A-Z][\w ]+: +(?:[\da-f]{2} ?)+$|==\d+==ABORTING/
  ].map(({ source }) => source).join("|")})`
);
var LEGEND = /^ {2}[A-Z]/;
var CASE_START = "[ RUN      ] ";
var withoutParameter = (testCase) => testCase.replace(/\/\w+$|\[.*\]$/, "");
var wording = ({ message }) => message.replace(/\n[^]*|\d+/g, "");
function isRepeat(finding2, first) {
  const { location, testCase } = finding2;
  if (!location || !first.location || testCase === void 0 || first.testCase === void 0) return false;
  if (isCrash(finding2) || !sameLine(location, first.location)) return false;
  return withoutParameter(testCase) === withoutParameter(first.testCase) && wording(finding2) === wording(first);
}
var ProgramOutput = class {
  findings = [];
  repeats = /* @__PURE__ */ new Map();
  reader;
  unknown;
  excerpt;
  runningCase;
  /** From the first line of the message that is being read, until one proves to be a failure. */
  opened;
  suspect;
  /** A case's first line is kept only if the case prints something, or never ends. */
  caseStart;
  inLegend = false;
  afterBlank = true;
  constructor(checkout, maxLength = DEFAULT_MAX_LENGTH) {
    const report = (finding2) => {
      if (finding2.severity !== "error") return;
      const first = this.findings.find((other) => isRepeat(finding2, other));
      if (first) this.repeats.set(first, (this.repeats.get(first) ?? 0) + 1);
      else if (this.findings.length < MAX_FINDINGS) {
        this.findings.push(detached({ ...finding2, message: clip(finding2.message, MAX_MESSAGE_LENGTH) }));
      }
    };
    const context = { paths: checkout.paths, sources: checkout.sources, report };
    const google = googleTest(context);
    const others = [catch2, doctest, sanitizers, valgrind, assertions, python, cmakeMessages];
    const formats = [boostTest(context), google, ...others.map((format) => format(context))];
    this.runningCase = google.running;
    this.unknown = new UnknownTool(checkout);
    this.excerpt = new Excerpt(maxLength);
    this.reader = new Reader([...formats, new CompilerFormat(context, new BuildProgress())], () => {
      if (this.findings.length === 0) this.opened = this.excerpt.range();
    });
  }
  read(line) {
    const isKnown = this.reader.read(line);
    if (!isKnown && this.findings.length === 0 && this.unknown.read(line)) this.suspect = this.excerpt.range();
    if (line.startsWith(CASE_START)) this.caseStart = line;
    else if (this.isBoilerplate(line)) this.caseStart = void 0;
    else if (line !== "" || !this.afterBlank) {
      this.keepCaseStart();
      this.keep(line);
    }
  }
  end() {
    this.reader.end();
    this.keepCaseStart();
    for (const [first, count] of this.repeats) first.message += `
This line failed ${counted(count, "more time")}.`;
    const isGuess = this.findings.length === 0;
    return {
      findings: isGuess ? this.unknown.findings().slice(0, MAX_FINDINGS) : this.findings,
      isGuess,
      excerpt: this.excerpt.text(isGuess ? this.suspect : this.opened),
      runningCase: detached(this.runningCase())
    };
  }
  isBoilerplate(line) {
    if (!BOILERPLATE.test(line)) return false;
    this.inLegend ||= line.startsWith("Shadow byte");
    return this.inLegend || !LEGEND.test(line);
  }
  keepCaseStart() {
    if (this.caseStart !== void 0) this.keep(this.caseStart);
    this.caseStart = void 0;
  }
  keep(line) {
    this.afterBlank = line === "";
    this.opened?.add(line);
    this.suspect?.add(line);
    this.excerpt.add(line);
  }
};
function isCrash({ tool, message }) {
  return /^(?:assert|exception|loader)$|Sanitizer$/.test(tool) || /\bSIG[A-Z]{3,4}\b|fatal signal|memory access violation/.test(message);
}
function explainLines(lines, checkout) {
  const output = new ProgramOutput(checkout);
  for (const line of lines) output.read(line);
  return output.end();
}

// src/diagnostics/lines.ts
import { createReadStream } from "node:fs";
var MAX_LINE_LENGTH2 = 8e3;
var LINE_FEED = 10;
var ESCAPE_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\([A-Z0-9])/g;
function characterStart(bytes, at) {
  const offset = bytes.subarray(at, at + 4).findIndex((byte) => (byte & 192) !== 128);
  return at + Math.max(0, offset);
}
var LineSplitter = class {
  /** `unescape` undoes what the stream does to characters that it cannot hold. */
  constructor(take, maxLength = MAX_LINE_LENGTH2, unescape) {
    this.take = take;
    this.maxLength = maxLength;
    this.unescape = unescape;
  }
  take;
  maxLength;
  unescape;
  unfinished = Buffer.alloc(0);
  write(chunk) {
    const end = chunk.lastIndexOf(LINE_FEED) + 1;
    if (end > 0) {
      const whole = chunk.subarray(0, end);
      this.split(this.unfinished.length > 0 ? Buffer.concat([this.unfinished, whole]) : whole);
    }
    const rest = Buffer.concat(end > 0 ? [chunk.subarray(end)] : [this.unfinished, chunk]);
    const part = 4 * this.maxLength;
    if (rest.length <= 3 * part) this.unfinished = rest;
    else {
      const [head, tail] = [characterStart(rest, part), characterStart(rest, rest.length - part)];
      this.unfinished = Buffer.concat([rest.subarray(0, head), rest.subarray(tail)]);
    }
  }
  end() {
    if (this.unfinished.length > 0) this.write(Buffer.of(LINE_FEED));
  }
  split(wholeLines) {
    let text = decodeText(wholeLines);
    if (this.unescape) text = this.unescape(text);
    if (text.includes("\x1B")) text = text.replace(ESCAPE_CODE, "");
    if (text.includes("\r")) text = text.replace(/\r+\n?/g, "\n");
    const lines = text.split("\n");
    lines.pop();
    this.take(text.length > this.maxLength ? lines.map(this.shorten) : lines);
  }
  /** A long line loses its middle. Tools put the location at the start, and the warning's name at the end. */
  shorten = (line) => line.length > this.maxLength ? `${firstWords(line, this.maxLength * 3 / 4)} \u2026 ${lastWords(line, this.maxLength / 4)}` : line;
};
async function readChunks(file, take) {
  try {
    for await (const chunk of createReadStream(file)) take(chunk);
  } catch (error) {
    if (error.syscall === void 0) throw error;
  }
}
async function readLines(file, take, maxLength) {
  const splitter = new LineSplitter((lines) => {
    for (const line of lines) take(line);
  }, maxLength);
  await readChunks(file, (chunk) => {
    splitter.write(chunk);
  });
  splitter.end();
}

// src/diagnostics/formats/build-tool.ts
var MAKE = /^(?:\S*[\\/])?(?:g|n|mingw32-)?make(?:\.exe)?(?:\[\d+\])?: (\*\*\* )?(.*)$/;
var IN_MAKEFILE = /^(\S.*?:\d+): \*\*\* (.*)$/;
var NO_PROGRAM = /: (?:No such file or directory|Permission denied|[Cc]ommand not found)$/;
function buildToolMessages({ paths, report }) {
  function open(line) {
    const ninja = /^ninja: (?:error|fatal): (.*)$/.exec(line)?.[1] ?? /^ninja: build stopped: (.*)$/.exec(line)?.[1];
    if (ninja !== void 0) {
      const isNews = !/subcommand|cannot make progress|interrupted by user/.test(ninja);
      if (isNews) report({ severity: "error", tool: "ninja", message: ninja });
      return ONE_LINE;
    }
    const [, where = "", problem] = IN_MAKEFILE.exec(line) ?? [];
    const location = paths.parse(where);
    if (problem !== void 0) {
      report({ severity: "error", tool: "make", message: location ? problem : line, location });
      return ONE_LINE;
    }
    const [, stars, text] = MAKE.exec(line) ?? [];
    if (text === void 0) return void 0;
    if (stars ? !/^(?:\[|Deleting |wait: )|\.\.\.$|…$/.test(text) : NO_PROGRAM.test(text)) {
      const message = stars ? text.replace(/ +Stop\.$/, "") : `A command of the build cannot start: ${text.replace(/No such.*/, "not found")}`;
      report({ severity: "error", tool: "make", message });
    }
    return ONE_LINE;
  }
  return { hint: /^ninja: |make(?:\.exe)?(?:\[\d+\])?: |: \*\*\* /, needsColon: true, open };
}

// src/diagnostics/failed-commands.ts
var MAKE_FAILURE = /^\[(?:(.+?):(\d+): )?(.+)\] (.*)$/;
var PASSES_ON = /^(?:all|default_target|preinstall)$|\.dir\/(?:all|rule)$/;
var MAX_COMMANDS = 200;
var FailedCommands = class {
  constructor(checkout, progress, unknown) {
    this.checkout = checkout;
    this.progress = progress;
    this.unknown = unknown;
  }
  checkout;
  progress;
  unknown;
  failed = [];
  reported = /* @__PURE__ */ new Set();
  /** Ninja prints a command's output after its failure. */
  open;
  /** The last command that wrote to the two streams itself. The other stream may not have been read yet. */
  unsettled;
  report(kept) {
    if (this.failed.length < MAX_COMMANDS) this.reported.add(kept);
  }
  /** Call it after the formats have seen the line, since only the next line ends a message. */
  readStdout(line) {
    const { open } = this;
    if (line.startsWith("FAILED: ") && (open?.started.command === void 0 || /^FAILED: \S+(?: \S+)* $/.test(line))) {
      this.closeNinja();
      const outputs = line.replace(/^FAILED: (?:\[code=-?\d+\] )?/, "").trim();
      this.progress.command++;
      if (this.failed.length >= MAX_COMMANDS) return;
      const started = { outputs: outputs.split(" "), ending: /^FAILED: \[code=(-?\d+)/.exec(line)?.[1] };
      const before = this.unknown.stdout.lines().slice(0, -1);
      this.open = { started, output: new ProgramOutput(this.checkout), hasOutput: false, before };
    } else if (!open) return;
    else if (isStatusLine(line) || line.startsWith("ninja: ")) this.closeNinja();
    else if (open.started.command === void 0) open.started.command = line;
    else {
      open.hasOutput = true;
      if (this.reported.size === 0) open.output.read(line);
    }
  }
  readStderr(line) {
    const [, stars, text = ""] = line.includes(": *** ") && MAKE.exec(line) || [];
    if (!stars) return;
    const [, file, number, output, ending] = MAKE_FAILURE.exec(text) ?? [];
    if (output === void 0 && this.unsettled) this.unsettled.stdout ??= this.unknown.stdout.lines();
    if (output === void 0 || PASSES_ON.test(output) || file?.endsWith("Makefile2")) return;
    if (file?.endsWith("Makefile") && !/^(?:test|package|install)$/.test(output)) return;
    const recipe = file === void 0 ? void 0 : { file, line: Number(number) };
    this.addDirect({ outputs: [output], recipe, ending }, { stderr: this.unknown.stderr.lines() });
    this.unknown.stderr.mark();
  }
  end() {
    this.closeNinja();
    this.unsettled?.command.reported.push(...this.reported);
    this.settle();
    return this.failed;
  }
  closeNinja() {
    if (!this.open) return;
    const { started, output, hasOutput, before } = this.open;
    this.open = void 0;
    if (hasOutput) this.add(started, output.end());
    else this.addDirect(started, { stdout: before });
  }
  add(started, output) {
    const command = { ...detached(started), reported: [...this.reported], output };
    this.reported = /* @__PURE__ */ new Set();
    if (this.failed.length < MAX_COMMANDS) this.failed.push(command);
    return command;
  }
  addDirect(started, lines) {
    if (this.failed.length >= MAX_COMMANDS) return;
    this.settle();
    this.unsettled = { command: this.add(started, { findings: [], isGuess: true, excerpt: "" }), ...lines };
  }
  settle() {
    if (!this.unsettled) return;
    const { command, stdout = this.unknown.stdout.lines(), stderr = this.unknown.stderr.lines() } = this.unsettled;
    this.unsettled = void 0;
    const fromStderr = explainLines(stderr, this.checkout);
    command.output = fromStderr.isGuess ? explainLines([...stdout, ...stderr], this.checkout) : fromStderr;
  }
};

// src/diagnostics/rank.ts
function diagnosticKey({ severity, location, message }) {
  return [severity, location?.file, location?.line, location?.column, message.replace(/[‘’]/g, "'")].join("\n");
}
function withoutDuplicates(list) {
  const seen = /* @__PURE__ */ new Set();
  return list.filter((diagnostic) => seen.size < seen.add(diagnosticKey(diagnostic)).size);
}
var BY_SEVERITY = { error: 0, warning: 100, notice: 200 };
var CONSEQUENCE = 10;
var BY_OWNER = { project: 0, unknown: 1, vendored: 2, built: 3, system: 4 };
function rankDiagnostics(list, folders) {
  const rankOf = ({ severity, consequence, location }) => BY_SEVERITY[severity] + (consequence ? CONSEQUENCE : 0) + BY_OWNER[location ? ownerOf(location.file, folders) : "unknown"];
  return list.map((diagnostic) => ({ diagnostic, rank: rankOf(diagnostic) })).sort((a, b) => a.rank - b.rank).map(({ diagnostic }) => diagnostic);
}

// src/diagnostics/findings.ts
var MAX_MESSAGE_LENGTH2 = 2e3;
var MAX_PER_KIND = 1e4;
var MAX_TEXT_PER_KIND = 4e6;
var MAX_DETAILED_TEXT = MAX_TEXT_PER_KIND / 2;
var FindingStore = class {
  constructor(paths) {
    this.paths = paths;
  }
  paths;
  omitted = 0;
  byKey = /* @__PURE__ */ new Map();
  spent = /* @__PURE__ */ new Map();
  add(finding2) {
    const key = finding2.key === void 0 ? diagnosticKey(finding2) : `${finding2.severity}
${finding2.key}`;
    const kept = this.byKey.get(key) ?? this.keep(key, finding2);
    if (!kept) this.omitted++;
    return kept;
  }
  all() {
    return [...this.byKey.values()];
  }
  keep(key, finding2) {
    const { severity, tool, message, code, location, detail, printed, related = [] } = finding2;
    const { consequence, use, origin, frames, above } = finding2;
    const kind = `${severity} ${location && this.paths.owner(location) === "project" ? "own" : "other"}`;
    const spent = this.spent.get(kind) ?? { count: 0, text: 0 };
    if (spent.count >= MAX_PER_KIND || spent.text >= MAX_TEXT_PER_KIND) return void 0;
    const diagnostic = { severity, tool, message: clip(message, MAX_MESSAGE_LENGTH2) };
    if (code) diagnostic.code = code;
    if (location) diagnostic.location = location;
    if (consequence) diagnostic.consequence = true;
    if (detail && spent.text < MAX_DETAILED_TEXT) diagnostic.detail = detail;
    if (printed && spent.text < MAX_DETAILED_TEXT) diagnostic.printed = printed;
    if (related.length > 0 && spent.text < MAX_DETAILED_TEXT) diagnostic.related = related;
    if (use) diagnostic.use = use;
    if (origin) diagnostic.origin = origin;
    if (frames) diagnostic.frames = frames;
    if (above && spent.text < MAX_DETAILED_TEXT) diagnostic.above = above;
    const kept = detached(diagnostic);
    this.spent.set(kind, { count: spent.count + 1, text: spent.text + key.length + JSON.stringify(kept).length / 2 });
    this.byKey.set(detached(key), kept);
    return kept;
  }
};

// src/diagnostics/formats/symbols.ts
function finding(kind, message, mention) {
  const { symbol, object, caller, location, code, detail } = mention;
  const use = object === void 0 ? void 0 : { kind, symbol, object, caller };
  return { severity: "error", tool: "linker", message, code, location, detail, use, key: `${kind} ${symbol}` };
}
function undefinedSymbol(mention) {
  const advice = mention.symbol.startsWith("vtable for ") ? "Define every virtual function of the class that is not pure, and link the file that does." : "Add the source file that defines it to the target, or link the library that has it.";
  return finding("reference", `undefined reference to '${mention.symbol}'. ${advice}`, mention);
}
function duplicateSymbol(mention, first) {
  const other = first === void 0 ? "" : `, first defined in ${first}`;
  const message = `multiple definition of '${mention.symbol}'${other}. Keep one, or make it inline or static.`;
  return finding("definition", message, mention);
}

// src/diagnostics/formats/apple-linker.ts
var plain = (symbol) => symbol.replace(/^_(?=\w+$)/, "");
function appleLinker({ report }) {
  function undefinedSymbols() {
    let pending;
    const close = () => {
      if (pending) report(undefinedSymbol(pending));
      pending = void 0;
    };
    function follow(line) {
      if (!line.startsWith("  ")) return false;
      const symbol = /^ {2,4}"?(\S.*?)"?, referenced from:$/.exec(line)?.[1];
      const at = line.lastIndexOf(" in ");
      if (symbol !== void 0) {
        close();
        pending = { symbol: plain(symbol), detail: line };
      } else if (pending && at > 0) {
        const [caller, object] = [plain(line.slice(0, at).trim()), line.slice(at + " in ".length)];
        report(undefinedSymbol({ symbol: pending.symbol, caller, object, detail: `${pending.detail}
${line}` }));
        pending = void 0;
      }
      return true;
    }
    return { follow, close };
  }
  function duplicate(heading, symbol) {
    const objects = [];
    return {
      follow(line) {
        if (line.startsWith("    ") && objects.length < 2) objects.push(line.trim());
        return line.startsWith("    ");
      },
      close() {
        const detail = [heading, ...objects].join("\n    ");
        report(duplicateSymbol({ symbol: plain(symbol), object: objects[1], detail }, objects[0]));
      }
    };
  }
  function open(line) {
    if (/^(?:ld: )?Undefined symbols(?: for architecture \w+)?:$/.test(line)) return undefinedSymbols();
    const symbol = /^duplicate symbol '?(.*?)'? in:$/.exec(line)?.[1];
    return symbol === void 0 ? void 0 : duplicate(line, symbol);
  }
  return { hint: /Undefined symbols|duplicate symbol /, open };
}

// src/diagnostics/formats/cpack.ts
var FOLLOW_ON3 = /^(?:Error when generating package|Error while execution |Problem compressing the directory|Cannot initialize the generator)/;
function cpackMessages({ paths, report }, addPackage) {
  let hasFailed = false;
  function open(line) {
    const made = /^CPack: - package: (.+) generated\.$/.exec(line)?.[1];
    if (made !== void 0) {
      addPackage(paths.resolve(made));
      return ONE_LINE;
    }
    const [, word, text = ""] = /^CPack (Error|Warning): (.*)$/.exec(line) ?? [];
    if (word === void 0) return void 0;
    const message = new BoundedText(text);
    return {
      follow(next) {
        if (next === "" || /^(?:(?:CPack|CMake)\b|FAILED: |ninja: |\S*make\S*: )/.test(next)) return false;
        message.add(next);
        return true;
      },
      close() {
        const consequence = word === "Error" && (hasFailed || FOLLOW_ON3.test(text));
        hasFailed ||= word === "Error";
        report({ severity: severityOf(word), tool: "cpack", message: message.toString(), consequence });
      }
    };
  }
  return { hint: /^CPack/, open };
}

// src/diagnostics/formats/gfortran.ts
var LOCATION = /^(\S.*\.f(?:or|pp|\d\d)?:\d+:\d+)(?:-\d+)?:$/i;
var MESSAGE3 = /^((?:Fatal )?Error|Warning): (.*?)(?: \[(-W[^\]]+)\])?$/;
function gfortran({ paths, report }) {
  function open(first) {
    const location = paths.parse(LOCATION.exec(first)?.[1] ?? "");
    if (!location) return void 0;
    const detail = new BoundedText();
    let ended = false;
    return {
      follow(line) {
        if (ended) return false;
        const [, word, message = "", code] = MESSAGE3.exec(line) ?? [];
        if (word === void 0) {
          if (line !== "") detail.add(line);
          return line === "" || /^[ .\d]/.test(line) || LOCATION.test(line);
        }
        report({ severity: severityOf(word), tool: "compiler", message, code, location, detail: detail.toString() });
        return ended = true;
      },
      close: () => void 0
    };
  }
  return { hint: /:\d+(?:-\d+)?:$/, needsColon: true, open };
}

// src/diagnostics/formats/gnu-linker.ts
var PROGRAM3 = /^(?:(?:[A-Za-z]:)?[^:]*[\\/])?(?:[\w.]+-)*ld(?:\.bfd|\.gold)?(?:\.exe)?: /;
var IN_FUNCTION = /^(.+?): [Ii]n function [`'‘](.*)['’]:$/;
var SYMBOL = /^(.*?): (?:error: )?(undefined reference to(?: symbol)?|multiple definition of) [`'‘](.*?)['’](?:; (.*))?$/;
var OBJECT = /^.+?\.(?:o|obj)\)?(?=:|$)/;
var REMARK2 = /previous definition here$|more undefined references to |the vtable symbol may|^NOTE: |^final link failed(?!: No space)|^failed to set dynamic section|^use the --help option|DSO missing|^symbol\(s\) not found|^\d+ duplicate symbol/;
var NOT_AN_ERROR = /^(?:skipping incompatible|attempt to open|mode |link errors found)/;
function gnuLinker({ paths, report }) {
  let scope;
  function mention(where, symbol, detail) {
    const named = OBJECT.exec(where)?.[0];
    const location = paths.parse(where.slice(named === void 0 ? 0 : named.length + 1).replace(/:\([^()]*\)$/, ""));
    const caller = /:function (.+)$/.exec(where)?.[1] ?? (named === void 0 ? scope?.caller : void 0);
    const source = /^([^:]+):\(/.exec(where)?.[1] ?? "";
    const object = named ?? (looksLikeFile(source) && !scope?.object.includes(source) ? source : scope?.object);
    return { symbol, location, object, caller, detail };
  }
  function open(line) {
    const program = PROGRAM3.exec(line)?.[0] ?? "";
    const text = line.slice(program.length).replace(/^error: /, "");
    const [, object, caller = ""] = IN_FUNCTION.exec(text) ?? [];
    if (object !== void 0 && OBJECT.test(object)) {
      scope = { object, caller };
      return ONE_LINE;
    }
    const [, where, problem = "", symbol = "", first] = SYMBOL.exec(text) ?? [];
    if (where !== void 0 && !/^\s|^-- /.test(where)) {
      const found = mention(where, symbol, line);
      report(
        problem.startsWith("undefined") ? undefinedSymbol(found) : duplicateSymbol(found, OBJECT.exec(first ?? "")?.[0])
      );
      return ONE_LINE;
    }
    if (program === "") return void 0;
    if (REMARK2.test(text) || NOT_AN_ERROR.test(text)) return ONE_LINE;
    const warning = /(?:^|: )warning: /.test(text);
    const message = text.replace(/^(?:warning|fatal error): /, "");
    const location = paths.parse(text.slice(0, Math.max(0, text.indexOf(": "))));
    report({ severity: warning ? "warning" : "error", tool: "linker", message, location });
    return ONE_LINE;
  }
  return {
    hint: /ld(?:\.bfd|\.gold)?(?:\.exe)?: |undefined reference to|multiple definition of|n function `/,
    needsColon: true,
    open
  };
}

// src/diagnostics/formats/llvm-linker.ts
var MESSAGE4 = /^(?:(?:[A-Za-z]:)?[^:]*[\\/])?(?:ld\.lld|ld64\.lld|lld-link|lld|wasm-ld|mold)(?:-\d+)?(?:\.exe)? ?: (error|fatal|warning) ?: (.*)$/;
var MAX_SITES = 2;
function readSite(text, site, paths) {
  const object = /^(.+?\.(?:o|obj)\)?)(?::\((.*)\)(?: in archive .*)?)?$/.exec(text);
  if (object) [, site.object, site.caller] = object;
  else site.location = paths.parse(text.endsWith(")") ? text.slice(text.indexOf(" (") + 2, -1) : text);
}
function llvmLinker({ paths, report }) {
  function open(line) {
    const [, word, message = ""] = MESSAGE4.exec(line) ?? [];
    if (word === void 0) return void 0;
    const lines = new BoundedText(line);
    const sites = [];
    let site = {};
    return {
      follow(indented) {
        const next = indented.trimStart();
        if (!next.startsWith(">>> ")) return false;
        lines.add(next);
        const [, start, text = ""] = /^>>> +(referenced by |defined (?:at|in) )?(.*)$/.exec(next) ?? [];
        if (start !== void 0) site = {};
        if (start !== void 0 && sites.length < MAX_SITES) sites.push(site);
        if (start !== void 0 || next.startsWith(">>>  ")) readSite(text, site, paths);
        return true;
      },
      close() {
        const detail = lines.toString();
        const [, problem, symbol = ""] = /^(undefined|duplicate) (?:hidden |protected )?symbol: (.*)$/.exec(message) ?? [];
        const severity = severityOf(word);
        if (problem === void 0 || severity === "warning") {
          if (!message.startsWith("too many errors")) report({ severity, tool: "linker", message, detail });
        } else if (problem === "undefined") report(undefinedSymbol({ symbol, detail, ...sites[0] }));
        else report(duplicateSymbol({ symbol, detail, ...sites[1] }, sites[0]?.object));
      }
    };
  }
  return { hint: /lld|wasm-ld|mold: /, needsColon: true, open };
}

// src/diagnostics/formats/microsoft-linker.ts
var MESSAGE5 = /^(\S.*?) ?: (fatal error|error|warning) (LNK\d{4}): (.*)$/;
var TOTALS = /* @__PURE__ */ new Set(["LNK1120", "LNK1169"]);
function readable(symbol) {
  return /^"(.*)" \(\S+\)$/.exec(symbol)?.[1] ?? symbol;
}
function microsoftLinker({ report }) {
  function open(indented) {
    const detail = indented.trim();
    const [, object, word = "", code = "", message = ""] = MESSAGE5.exec(detail) ?? [];
    if (object === void 0) return void 0;
    const [missing, caller] = /^unresolved external symbol (.*)/.exec(message)?.[1]?.split(" referenced in function ") ?? [];
    const [twice = "", first] = message.split(" already defined in ");
    if (missing !== void 0) {
      report(undefinedSymbol({ symbol: readable(missing), caller: caller && readable(caller), object, code, detail }));
    } else if (code === "LNK2005") {
      report(duplicateSymbol({ symbol: readable(twice), object, code, detail }, first));
    } else if (!TOTALS.has(code)) {
      report({ severity: severityOf(word), tool: "linker", message, code, detail });
    }
    return ONE_LINE;
  }
  return { hint: / LNK\d/, needsColon: true, open };
}

// src/diagnostics/log-files.ts
import { realpathSync, statSync } from "node:fs";
var MAX_LOGS = 10;
var LOG_END = /(?:\.log|CMakeConfigureLog\.yaml)(?=$|[\s"',)]|\.(?:\s|$))/;
var PATH_START = /(?:^|[\s"'(])(\/|[A-Za-z]:[\\/])/g;
var POINTS_TO = /\b(?:see|check|logs?|details|consult|written to)\b/i;
function isLogOfThisRun(file, { root, binaryDir }) {
  try {
    const real = realpathSync(file);
    const stats = statSync(real);
    const isWithin = (folder) => pathWithin(realpathSync(folder), real) !== void 0;
    return stats.isFile() && (stats.mtimeMs >= performance.timeOrigin || [root, binaryDir].some(isWithin));
  } catch {
    return false;
  }
}
var LogFiles = class {
  constructor(paths) {
    this.paths = paths;
  }
  paths;
  files = /* @__PURE__ */ new Set();
  read(line) {
    const end = line.includes(".log") || line.includes(".yaml") ? LOG_END.exec(line) : null;
    if (!end) return;
    const head = line.slice(0, end.index + end[0].length);
    const start = [...head.matchAll(PATH_START)].at(-1);
    if (!start) return;
    const at = start.index + start[0].length - (start[1] ?? "").length;
    const before = head.slice(0, at).trim();
    if (before === "" ? line.trim() !== head.trim() : !POINTS_TO.test(before)) return;
    const file = head.slice(at);
    if (/(?:CMakeCache\.txt|\.yaml)\.log$/.test(file)) return;
    for (const name of file.endsWith("-*.log") ? ["-err.log", "-out.log"] : [void 0]) {
      this.files.add(this.paths.resolve(name === void 0 ? file : file.replace("-*.log", name)));
    }
    for (const oldest of this.files) if (this.files.size > MAX_LOGS) this.files.delete(oldest);
  }
  all() {
    return [...this.files];
  }
};

// src/diagnostics/recent-lines.ts
var MAX_LINES2 = 50;
var MAX_TEXT = 8200;
var Tail = class {
  lines = [];
  add(lines) {
    this.lines = [...this.lines, ...lines.slice(-MAX_LINES2)].slice(-MAX_LINES2);
  }
  toString() {
    return clipStart(this.lines.join("\n").trimEnd(), MAX_TEXT);
  }
};
var CAPACITY = 1024;
var RecentLines = class {
  ring = new Array(CAPACITY).fill("");
  count = 0;
  start = 0;
  add(line) {
    this.ring[this.count++ % CAPACITY] = line;
  }
  mark() {
    this.start = this.count;
  }
  lines(limit = CAPACITY) {
    const length = Math.min(this.count - this.start, limit);
    return Array.from({ length }, (_, index) => this.ring[(this.count - length + index) % CAPACITY] ?? "");
  }
};

// src/diagnostics/sources.ts
import { existsSync as existsSync3, readFileSync, statSync as statSync2 } from "node:fs";
import path2 from "node:path";

// src/diagnostics/symbol-search.ts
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
function findSymbol(source, { kind, symbol, caller }) {
  const code = codeOf(source);
  const found = mentions(code, symbol);
  let at;
  if (kind === "definition") at = found.find((index) => isDefinition(code, index)) ?? found[0];
  else {
    const body = mentions(code, caller).find((index) => isDefinition(code, index));
    at = (body === void 0 ? void 0 : found.find((index) => index > body)) ?? found.at(-1);
  }
  return at;
}

// src/diagnostics/sources.ts
var MAX_ENTRIES = 2e5;
var MAX_CANDIDATES2 = 20;
var MAX_SOURCE_BYTES = 2e6;
var MAX_BYTES_READ = 5e7;
var SOURCE = /\.(?:c|cc|cpp|cxx|c\+\+|cppm|ixx|cu|hip|m|mm|s|asm|h|hh|hpp|hxx|cuh)$/i;
var Sources = class {
  constructor(folders) {
    this.folders = folders;
  }
  folders;
  byStem;
  bytesRead = 0;
  /** A path that a program printed may start anywhere. Gives the one file that ends in the same way, if need be. */
  complete(location) {
    const printed = pathWithin(this.folders.binaryDir, location.file) ?? pathWithin(this.folders.root, location.file);
    if (printed === void 0 || existsSync3(location.file)) return location;
    const [file, other] = this.endingIn(printed);
    return file === void 0 || other !== void 0 ? location : { ...location, file };
  }
  /** The repository's files whose paths match, the project's own first. */
  matching(pattern) {
    const files = [...(this.byStem ??= this.list()).values()].flat().filter((file) => pattern.test(file));
    const ownedBy = (owner) => files.filter((file) => ownerOf(file, this.folders) === owner);
    return [...ownedBy("project"), ...ownedBy("vendored")];
  }
  /** The source behind an object such as `sub/CMakeFiles/app.dir/a.c.o` or `libx.a(a.c.o)`, and the symbol's line. */
  locate(use) {
    const object = (/\.(?:a|lib)(?:\[[^\]]*\])*\((.+)\)$/.exec(use.object)?.[1] ?? use.object).replaceAll("\\", "/");
    const [, target, rest = baseName(object)] = /([^/]+\.dir)\/(.+)$/.exec(object) ?? [];
    const name = rest.replace(/\.(?:o|obj)$/, "").replace(/^(?:__\/)+/, "");
    const named = SOURCE.test(name) ? this.endingIn(name) : this.withStem(baseName(name)).filter(isCompiled);
    const locations = named.slice(0, MAX_CANDIDATES2).map((file) => {
      const text = this.read(file);
      const offset = findSymbol(text, use);
      return { file, line: offset === void 0 ? void 0 : lineAt(text, offset) };
    });
    const mentioning = locations.length > 1 ? locations.filter(({ line }) => line !== void 0) : locations;
    const [location, other] = mentioning.length > 1 ? mentioning.filter(({ file }) => this.belongsTo(target, file, name)) : mentioning;
    if (!location || other) return void 0;
    return location.line === void 0 ? { file: location.file } : location;
  }
  /** Whether the build folder that goes with the source's own folder has the target. */
  belongsTo(target, file, name) {
    const folder = path2.relative(this.folders.sourceDir, file.slice(0, -name.length));
    return target !== void 0 && existsSync3(path2.join(this.folders.binaryDir, folder, "CMakeFiles", target));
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
      for (const entry of seen < MAX_ENTRIES ? entriesOf(folder) : []) {
        seen++;
        const file = path2.join(folder, entry.name);
        const isPassedOver = file === this.folders.binaryDir || /^(?:\.git|node_modules|CMakeFiles)$/.test(entry.name);
        if (entry.isDirectory() && !isPassedOver) folders.push(file);
        if (!entry.isFile()) continue;
        const stem = path2.parse(entry.name).name;
        byStem.set(stem, byStem.get(stem) ?? []);
        byStem.get(stem)?.push(file);
      }
    }
    return byStem;
  }
  /** Empty if the file cannot be read, or is too large. */
  read(file) {
    try {
      const { size } = statSync2(file);
      if (size > MAX_SOURCE_BYTES || this.bytesRead > MAX_BYTES_READ) return "";
      this.bytesRead += size;
      return decodeText(readFileSync(file));
    } catch {
      return "";
    }
  }
};
function lineAt(text, offset) {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}
function isCompiled(file) {
  return SOURCE.test(file) && !/\.(?:h\w*|cuh)$/i.test(file);
}

// src/diagnostics/tests/console.ts
var START = /^(?:Test|Memory check) project (.+)$/;
var RESULT = /^[ \d/]*(Test|MemCheck) +#(\d+): (.+?) \.+(?: +Passed|([A-Z][^*]{0,60})?\*\*\*(Failed|Timeout|Exception: \w*))/;
var COMMON_SIGNAL = /^Exception: (SegFault|Illegal|Interrupt|Numerical)$/;
var DEFECTS = /^[ \d/]*MemCheck: +#(\d+): (.+?) \.* +Defects: (\d+)$/;
var VERDICT = /^\t *\d+ - (.*) \(([^()]+)\)(?: +[^()]*)?$/;
var MAX_TESTS = 2e5;
var CTestConsole = class {
  /** Where it ran. Undefined if it was quiet, or did not run. */
  folder;
  /** It said that the output of the failed tests is only in its log. */
  hidOutput = false;
  /** Tests that failed and then passed. JUnit has only the last attempt. */
  retried = [];
  /** `Timeout` or the kind of crash, by name. Older releases write to JUnit only that the test failed. */
  abnormal = /* @__PURE__ */ new Map();
  /** The system's reason, by the path of a program that could not be started. */
  notStarted = /* @__PURE__ */ new Map();
  /** The tests that a memory checker failed or found defects in, by name. */
  memoryChecks = /* @__PURE__ */ new Map();
  failed = /* @__PURE__ */ new Set();
  closingLines = [];
  lastErrors = ["", ""];
  read(line, stream) {
    if (stream === "stderr") this.readError(line);
    else if (this.folder === void 0) {
      if (line.startsWith("Test p") || line.startsWith("Memory c")) this.folder = detached(START.exec(line)?.[1]);
    } else if (line.startsWith("	")) {
      if (this.closingLines.length < MAX_TESTS && VERDICT.test(line)) this.closingLines.push(detached(line));
    } else if (line.includes(this.failed.size === 0 ? "***" : " #") || line.includes("Defects: "))
      this.readResult(line);
  }
  /** CTest's word for each test that did not pass, such as `Failed`, `Not Run` or `Skipped`. */
  verdicts() {
    return new Map(this.closingLines.map((line) => VERDICT.exec(line)?.slice(1, 3)));
  }
  readError(line) {
    this.hidOutput ||= line.startsWith("Output from these tests are in: ");
    const [heading, program = ""] = this.lastErrors;
    if (heading === "Process not started" && this.notStarted.size < MAX_TESTS) {
      this.notStarted.set(detached(program.trim()), detached(line.replace(/^\[(.*)\]$/, "$1")));
    }
    this.lastErrors = [program, line];
  }
  readResult(line) {
    const [, kind, number = "", name, signal, failure] = RESULT.exec(line) ?? [];
    if (name === void 0) {
      const [, checked = "", test2, defects] = DEFECTS.exec(line) ?? [];
      if (test2 !== void 0) this.memoryChecks.set(detached(test2), { number: checked, defects: Number(defects) });
      return;
    }
    const test = `${number} ${name}`;
    this.abnormal.delete(name);
    if (failure === void 0) {
      if (this.failed.delete(test) && this.retried.length < MAX_TESTS) this.retried.push(detached(name));
    } else if (this.failed.size < MAX_TESTS) {
      this.failed.add(detached(test));
      if (kind === "MemCheck") this.memoryChecks.set(detached(name), { number });
      const reason = signal ?? COMMON_SIGNAL.exec(failure)?.[1]?.toUpperCase() ?? failure;
      if (failure !== "Failed") this.abnormal.set(detached(name), detached(reason));
    }
  }
};

// src/diagnostics/scanner.ts
var MAX_PACKAGES = 1e4;
var MAX_LINES_ABOVE = 200;
function openCheckout(folders) {
  return { paths: new Paths(folders), sources: new Sources(folders) };
}
var OutputScanner = class {
  constructor(folders, step) {
    this.step = step;
    this.checkout = openCheckout(folders);
    this.findings = new FindingStore(this.checkout.paths);
    this.logFiles = new LogFiles(this.checkout.paths);
    this.failedCommands = new FailedCommands(this.checkout, this.progress, this.unknown);
    const follow = (stream) => ({
      reader: new Reader(this.formats(stream)),
      splitter: new LineSplitter((lines) => {
        this.tail.add(lines);
        for (const line of lines) this.read(line, stream);
      })
    });
    this.streams = { stdout: follow("stdout"), stderr: follow("stderr") };
  }
  step;
  checkout;
  findings;
  logFiles;
  failedCommands;
  progress = new BuildProgress();
  ctest = new CTestConsole();
  tail = new Tail();
  packages = /* @__PURE__ */ new Set();
  unknown = { stdout: new RecentLines(), stderr: new RecentLines() };
  streams;
  write(chunk, stream) {
    this.streams[stream].splitter.write(chunk);
  }
  end() {
    for (const { splitter, reader } of Object.values(this.streams)) {
      splitter.end();
      reader.end();
    }
    return {
      failedCommands: this.failedCommands.end(),
      diagnostics: this.findings.all(),
      omitted: this.findings.omitted,
      tail: this.tail.toString(),
      unknownLines: { stdout: this.unknown.stdout.lines(), stderr: this.unknown.stderr.lines() },
      logFiles: this.logFiles.all(),
      packages: [...this.packages],
      ctest: this.ctest
    };
  }
  report(finding2, stream) {
    const isError = finding2.severity === "error";
    if (finding2.tool === "cmake" || finding2.tool === "cpack") {
      if (isError) finding2.above = this.unknown[stream].lines(MAX_LINES_ABOVE);
      this.unknown[stream].mark();
    }
    const kept = this.findings.add(finding2);
    if (kept && (isError || finding2.tool === "cppcheck")) this.failedCommands.report(kept);
  }
  /** Each step is read only for what its own tools say, so that text which it merely passes on raises no alarm. */
  formats(stream) {
    const context = {
      ...this.checkout,
      report: (finding2) => {
        this.report(finding2, stream);
      }
    };
    const cmake = cmakeMessages(context);
    if (this.step !== "build" && this.step !== "package") return stream === "stderr" ? [cmake] : [];
    const cpack = cpackMessages(context, (file) => {
      if (this.packages.size < MAX_PACKAGES) this.packages.add(file);
    });
    if (this.step === "package") return [cmake, cpack];
    const others = [microsoftLinker, llvmLinker, appleLinker, gnuLinker, buildToolMessages, sanitizers, assertions];
    const formats = [...others, gfortran].map((format) => format(context));
    return [cmake, cpack, ...formats, new CompilerFormat(context, this.progress)];
  }
  read(line, stream) {
    const isBuild = this.step === "build";
    if (isBuild || this.step === "test") this.ctest.read(line, stream);
    if (this.step === "test" && stream === "stdout") return;
    const isKnown = this.streams[stream].reader.read(isBuild ? withoutMsbuild(line) : line);
    if (!isKnown) this.unknown[stream].add(line);
    if (this.step !== "test") this.logFiles.read(line);
    if (!isBuild) return;
    if (stream === "stderr") {
      this.failedCommands.readStderr(line);
      return;
    }
    this.progress.read(line);
    this.failedCommands.readStdout(line);
    if (isStatusLine(line)) this.unknown.stdout.mark();
  }
};

export {
  withoutDuplicates,
  rankDiagnostics,
  clip,
  lastLines,
  detached,
  failureLines,
  locateInStack,
  ProgramOutput,
  isCrash,
  explainLines,
  LineSplitter,
  readChunks,
  readLines,
  isLogOfThisRun,
  LogFiles,
  lineAt,
  openCheckout,
  OutputScanner
};
