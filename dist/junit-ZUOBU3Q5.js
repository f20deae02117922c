import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  CompilerFormat,
  LineSplitter,
  ONE_LINE,
  Passage,
  Paths,
  Progress,
  Reader,
  Sources,
  assertions,
  clip,
  clipStart,
  cmakeMessages,
  detached,
  isFailure,
  readLines,
  sanitizers
} from "./chunk-PGYFBS75.js";
import {
  messageOf,
  quoteAll
} from "./chunk-KKOSJSAW.js";
import "./chunk-NV5WPINZ.js";

// src/diagnostics/tests/cases.ts
import { createReadStream } from "node:fs";

// src/diagnostics/tests/status.ts
function statusOf(status, reason) {
  if (status === "disabled") return "disabled";
  if (status === "notrun") return /^SKIP_(?:RETURN_CODE|REGULAR_EXPRESSION)/.test(reason ?? "") ? "skipped" : "not-run";
  if (status !== "fail") return "passed";
  if (reason === "Timeout") return "timeout";
  if (reason === "BAD_COMMAND") return "not-run";
  return /^(?:$|Failed$|\w+ regular expression|Invalid resource)/.test(reason ?? "") ? "failed" : "crashed";
}
var CRASHES = /* @__PURE__ */ new Map([
  ["SEGFAULT", "segmentation fault"],
  ["ILLEGAL", "illegal instruction"],
  ["NUMERICAL", "arithmetic exception"],
  ["INTERRUPT", "interrupted"],
  ["Subprocess aborted", "aborted"],
  ["Subprocess killed", "killed"]
]);
function verdictOf({ status, reason = "", seconds }) {
  if (status === "timeout") return `timed out after ${Math.round(seconds * 10) / 10} s`;
  if (status === "crashed") return `crashed (${CRASHES.get(reason) ?? reason})`;
  if (status === "flaky") return "passed only on a retry (flaky)";
  return status === "not-run" ? "could not run" : "failed";
}
function adviceFor({ status, reason }) {
  if (status === "timeout") return "Look for a hang, or raise its TIMEOUT property.";
  if (reason === "Unable to find executable") return "Check its COMMAND, and that the build step builds the program.";
  if (reason === "Missing Configuration") return 'Set "configuration" in the test preset.';
  return void 0;
}

// src/diagnostics/tests/xml.ts
var LONGEST_TAG = 1e6;
var LONGEST_ENTITY = 10;
var ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));
function unescapeXml(text) {
  if (!text.includes("&")) return text;
  return text.replace(
    /&(?:([a-z]{2,4})|#(x[\da-fA-F]{1,4}|\d{1,5}));/g,
    (entity, name, number) => name === void 0 ? String.fromCodePoint(Number(`0${number}`)) : ENTITIES.get(name) ?? entity
  );
}
var XmlStream = class {
  constructor(handler) {
    this.handler = handler;
  }
  handler;
  rest = "";
  write(chunk) {
    const text = this.rest + chunk;
    let at = 0;
    for (; ; ) {
      const start = text.indexOf("<", at);
      const textEnd = start < 0 ? wholeEntitiesEnd(text, at) : start;
      if (textEnd > at) this.handler.text(text.slice(at, textEnd));
      at = textEnd;
      const end = start < 0 ? -1 : text.indexOf(">", start);
      if (end < 0) break;
      this.tag(text.slice(start + 1, end));
      at = end + 1;
    }
    this.rest = text.slice(at);
    if (this.rest.length > LONGEST_TAG) throw new Error("a tag does not end");
  }
  tag(text) {
    if (text.startsWith("/")) {
      this.handler.close(text.slice(1).trim());
      return;
    }
    const name = /^[^\s/]*/.exec(text)?.[0] ?? "";
    const attributes = /* @__PURE__ */ new Map();
    for (const [, key = "", value = ""] of text.matchAll(/\s([\w:-]+)="([^"]*)"/g))
      attributes.set(key, unescapeXml(value));
    this.handler.open(name, attributes);
    if (text.endsWith("/")) this.handler.close(name);
  }
};
function wholeEntitiesEnd(text, from) {
  const start = Math.max(from, text.length - LONGEST_ENTITY);
  const open = text.slice(start).search(/&[^;&]*$/);
  return open < 0 ? text.length : start + open;
}

// src/diagnostics/tests/cases.ts
var CUT = /^\[This part of the test output was removed since|The rest of the test output was removed since/;
var ESCAPE = "[NON-XML-CHAR-0x1B]";
async function readCases(junitFile, handler) {
  let attributes = /* @__PURE__ */ new Map();
  let reason;
  let output;
  const state = { inOutput: false, wasCut: false, complete: false };
  const splitter = new LineSplitter((lines) => {
    for (const line of lines) {
      state.wasCut ||= CUT.test(line);
      output?.read(line);
    }
  }, ESCAPE);
  function finishCase() {
    const name = detached(attributes.get("name") ?? "");
    if (statusOf(attributes.get("status"), reason) === "failed" && reason !== "Failed")
      reason = handler.abnormal?.get(name) ?? reason;
    const status = statusOf(attributes.get("status"), reason);
    const result = { name, status, seconds: Number(attributes.get("time")) || 0 };
    if (reason) result.reason = detached(reason);
    splitter.end();
    handler.take(result, output, state.wasCut);
  }
  const xml = new XmlStream({
    open(name, values) {
      if (name === "testcase") [attributes, reason, output, state.wasCut] = [values, void 0, void 0, false];
      else if (name === "failure" || name === "skipped") reason = values.get("message");
      else if (name === "system-out" && isFailure(statusOf(attributes.get("status"), reason))) {
        output = handler.newOutput();
        state.inOutput = true;
      }
    },
    text(escaped) {
      if (state.inOutput) splitter.write(unescapeXml(escaped));
    },
    close(name) {
      state.inOutput = false;
      if (name === "testcase") finishCase();
      else if (name === "testsuite") state.complete = true;
    }
  });
  for await (const chunk of createReadStream(junitFile, "utf8")) xml.write(chunk);
  if (!state.complete) throw new Error("the file ends early");
}

// src/diagnostics/tests/declarations.ts
import path from "node:path";
var MOST_FOLDERS = 1e4;
var PROPERTIES = /^\s*set_tests_properties\((?:\[(=*)\[(.*?)\]\1\]|"(.*?)"|(\S+)) PROPERTIES /;
var BACKTRACE = ' _BACKTRACE_TRIPLES "';
async function findDeclarations(names, paths) {
  const found = /* @__PURE__ */ new Map();
  const folders = /* @__PURE__ */ new Set([paths.folders.binaryDir]);
  for (const folder of folders) {
    if (found.size === names.size) break;
    await readLines(path.join(folder, "CTestTestfile.cmake"), (line) => {
      const subfolder = /^subdirs\("?(.*?)"?\)$/.exec(line)?.[1];
      if (subfolder !== void 0 && folders.size < MOST_FOLDERS) folders.add(path.resolve(folder, subfolder));
      const [, , bracketed, quoted, bare] = PROPERTIES.exec(line) ?? [];
      const name = bracketed ?? quoted ?? bare;
      const start = line.lastIndexOf(BACKTRACE);
      if (name === void 0 || start < 0 || !names.has(name)) return;
      const triples = line.slice(start + BACKTRACE.length).matchAll(/([^;]+);(\d+);[^;]*(?:;|$)/gy);
      const calls = [...triples].map(([, file = "", number]) => paths.place(file, number));
      const lists = calls.find((call) => call.line !== void 0 && call.file.endsWith("CMakeLists.txt"));
      const place = paths.nearestToProject([...lists ? [lists] : [], ...calls]);
      if (place) found.set(name, place);
    });
  }
  return found;
}

// src/diagnostics/tests/explain.ts
var MOST_NAMES = 10;
var MOST_EXPLAINED = 5e3;
function endsProgram({ tool, message }) {
  return /^assert|^exception|Sanitizer$/.test(tool) || /\bSIG[A-Z]{3,4}\b/.test(message);
}
function accountOf({ result, reason, excerpt }, finding) {
  const testCase = finding?.testCase;
  const within = testCase === void 0 || result.name.includes(testCase) ? "" : ` in ${testCase}`;
  const cause = finding?.message ?? reason ?? (result.status === "not-run" ? excerpt || result.reason : void 0);
  const isEarlier = finding !== void 0 && (result.status === "timeout" || result.status === "crashed" && !endsProgram(finding));
  const advice = finding ? void 0 : adviceFor(result);
  const verdict = (isEarlier ? "failed" : verdictOf(result)) + within;
  if (!cause) return `${verdict}.${advice === void 0 ? "" : ` ${advice}`}`;
  return `${verdict}:${cause.includes("\n") ? "\n" : " "}${cause}${advice === void 0 ? "" : `
${advice}`}`;
}
function causesOf({ result, findings }) {
  const isNews = result.status === "timeout" || result.status === "crashed" && !findings.some(endsProgram);
  return isNews || findings.length === 0 ? [void 0, ...findings] : findings;
}
function diagnosticFor({ result }) {
  return { severity: result.status === "flaky" ? "warning" : "error", tool: "ctest", message: "", tests: [] };
}
function faultFor(trouble, finding, place) {
  const diagnostic = diagnosticFor(trouble);
  const detail = finding ? finding.detail : trouble.result.status !== "not-run" && trouble.excerpt;
  if (place) diagnostic.place = place;
  if (detail) diagnostic.detail = detail;
  if (finding?.place && place?.line !== finding.place.line) {
    diagnostic.related = [{ place: finding.place, message: "reported here" }];
  }
  return { diagnostic, account: accountOf(trouble, finding) };
}
async function explainTests(all, paths) {
  const troubles = all.slice(0, MOST_EXPLAINED);
  const sources = new Sources(paths.folders);
  const inRepository = (finding) => finding?.place && paths.nearestToProject([sources.complete(finding.place)]);
  const unplaced = troubles.filter((trouble) => !causesOf(trouble).every(inRepository));
  const declarations = await findDeclarations(new Set(unplaced.map(({ result }) => result.name)), paths);
  const faults = /* @__PURE__ */ new Map();
  function count(key, { result }, create) {
    const fault = faults.get(key) ?? create();
    faults.set(key, fault);
    if (fault.diagnostic.tests.at(-1) !== result.name) fault.diagnostic.tests.push(result.name);
  }
  for (const trouble of troubles) {
    const { name, status, reason } = trouble.result;
    for (const [index, finding] of causesOf(trouble).entries()) {
      const own = inRepository(finding);
      const key = own ? `${status} ${own.file}:${own.line} ${finding?.message}` : finding ?? trouble;
      count(key, trouble, () => {
        const fault = faultFor(trouble, finding, own ?? declarations.get(name) ?? finding?.place);
        if (index > 0 || reason === "Fixture dependency failed") fault.diagnostic.consequence = true;
        return fault;
      });
    }
  }
  for (const trouble of all.slice(MOST_EXPLAINED)) {
    const account = trouble.result.status === "flaky" ? "passed only on a retry (flaky)." : "failed too.";
    count(account, trouble, () => ({ diagnostic: { ...diagnosticFor(trouble), consequence: true }, account }));
  }
  return [...faults.values()].map(({ diagnostic, account }) => {
    const names = quoteAll(diagnostic.tests, MOST_NAMES);
    return { ...diagnostic, message: `${diagnostic.tests.length > 1 ? "Tests" : "Test"} ${names} ${account}` };
  });
}

// src/diagnostics/tests/last-log.ts
import { readdir, stat } from "node:fs/promises";
import path2 from "node:path";
var SAME_RUN_MS = 6e4;
async function findLastLog(binaryDir, junitFile) {
  const folder = path2.join(binaryDir, "Testing", "Temporary");
  try {
    const written = (await stat(junitFile)).mtimeMs;
    const names = (await readdir(folder)).filter((name) => /^LastTest(?:_[\d-]+)?\.log$/.test(name));
    const files = names.map((name) => path2.join(folder, name));
    const logs = await Promise.all(
      files.map(async (file) => ({ file, gap: Math.abs((await stat(file)).mtimeMs - written) }))
    );
    return logs.filter(({ gap }) => gap < SAME_RUN_MS).sort((a, b) => a.gap - b.gap)[0]?.file;
  } catch {
    return void 0;
  }
}
async function readAttempts(file, newOutput, take) {
  let attempt;
  let part = "heading";
  function readOutput(line, output) {
    if (line !== "<end of output>") output?.read(line);
    else part = "verdict";
  }
  function readVerdict(line, current) {
    if (line.startsWith(`"${current.name}" end time: `)) {
      take(current);
      [attempt, part] = [void 0, "heading"];
    } else if (part === "reason") {
      if (!current.passed) current.reason ??= detached(line.replace(/\[([^\]]*)$/, "[$1]"));
    } else if (line.startsWith("Test ")) {
      current.passed = line.startsWith("Test Pass");
      if (line.endsWith("Reason:")) part = "reason";
    }
  }
  await readLines(file, (line) => {
    if (part === "output") readOutput(line, attempt?.output);
    else if (part === "rule") part = "output";
    else if (attempt && part !== "heading") readVerdict(line, attempt);
    else if (attempt && line === "Output:") part = "rule";
    else {
      const name = /^\d+\/\d+ Test: (.*)$/.exec(line)?.[1];
      if (name !== void 0) attempt = { name, passed: false, output: newOutput(name) };
    }
  });
}

// src/diagnostics/formats/boost-test.ts
function boostTest({ paths, report }) {
  function open(line) {
    const [, where = "", testCase, first] = /^(\S.*?): (?:fatal )?error: in "([^"]*)": (.*)$/.exec(line) ?? [];
    if (first === void 0) return void 0;
    let place = paths.parse(where);
    const message = new Passage(first);
    return {
      follow(next) {
        const checkpoint = /^(\S.*?): last checkpoint/.exec(next)?.[1];
        if (checkpoint !== void 0) place ??= paths.parse(checkpoint);
        else if (/^(?: {2}|Failure occurred in|Mismatch at|Collections? size)/.test(next)) message.add(next);
        else return false;
        return true;
      },
      close() {
        report({ severity: "error", tool: "Boost.Test", message: message.toString(), place, testCase });
      }
    };
  }
  return { hint: /error: in "/, open };
}

// src/diagnostics/formats/catch2.ts
var RULE = /^-{70,}$/;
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
    const place = paths.parse(where);
    if (!place) return void 0;
    const message = new Passage(compact);
    const close = () => {
      report({ severity: "error", tool: "Catch2", message: message.toString().trim(), place, testCase });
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
  return { hint: /^-{70}|: FAILED:$|: failed: /, open };
}

// src/diagnostics/formats/doctest.ts
function doctest({ paths, report }) {
  let testCase;
  function open(line) {
    if (line.startsWith("TEST CASE:  ")) {
      testCase = line.slice("TEST CASE:  ".length);
      return ONE_LINE;
    }
    const [, where = "", first] = /^(\S.*?): (?:FATAL )?ERROR: (.*)$/.exec(line) ?? [];
    const place = paths.parse(where);
    if (!place) return void 0;
    const message = new Passage(first);
    return {
      follow(next) {
        if (next.startsWith("  ")) message.add(next);
        return next.startsWith("  ");
      },
      close() {
        report({ severity: "error", tool: "doctest", message: message.toString(), place, testCase });
      }
    };
  }
  return { hint: /^TEST CASE: | ERROR: /, open };
}

// src/diagnostics/formats/googletest.ts
var FAILURE = /^(.+): Failure$/;
var MSVC_FAILURE = /^(.+\(\d+\)|unknown file): error: (.*)$/;
var NEXT = /^\[[ A-Z=-]{10}\]|: (?:Failure|Skipped)$|(?:\)|^unknown file): error: |^={18}|Sanitizer:|: runtime error: |Assertion (?:`|failed)|^terminate called/;
function googleTest({ paths, report }) {
  let running;
  function open(line) {
    if (line.startsWith("[ RUN      ] ")) {
      running = line.slice("[ RUN      ] ".length);
      return ONE_LINE;
    }
    const [, where, first] = FAILURE.exec(line) ?? (running === void 0 ? null : MSVC_FAILURE.exec(line)) ?? [];
    const place = paths.parse(where ?? "");
    if (!place && where !== "unknown file") return void 0;
    const message = new Passage(first);
    return {
      follow(next) {
        if (NEXT.test(next)) return false;
        message.add(next);
        return true;
      },
      close() {
        report({ severity: "error", tool: "GoogleTest", message: message.toString(), place, testCase: running });
      }
    };
  }
  return { hint: /^\[ RUN {6}\] |: Failure$|: error: /, open };
}

// src/diagnostics/tests/excerpt.ts
var GAP = "[\u2026]";
var Stretch = class {
  constructor(first, room) {
    this.first = first;
    this.room = room;
  }
  first;
  room;
  lines = [];
  size = 0;
  add(line) {
    if (this.size > this.room) return;
    this.size += line.length + 1;
    if (this.size <= this.room) this.lines.push(line);
    else if (this.lines.length === 0) this.lines.push(clip(line, this.room));
  }
};
var Excerpt = class {
  constructor(room) {
    this.room = room;
    this.start = new Stretch(0, room / 8);
  }
  room;
  start;
  end = [];
  endSize = 0;
  count = 0;
  add(line) {
    this.count++;
    this.start.add(line);
    this.end.push(line);
    this.endSize += line.length + 1;
    if (this.endSize > 4 * this.room) this.keepLast(this.room);
  }
  /** An empty stretch that starts at the line to be added next. */
  stretch() {
    return new Stretch(this.count, this.room / 2);
  }
  text(chosen) {
    const isWhole = this.end.length === this.count && this.endSize <= this.room;
    if (!isWhole) this.keepLast(chosen ? this.room / 3 : this.room * 3 / 4);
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

// src/diagnostics/tests/output.ts
var MOST_FINDINGS = 20;
var SOUNDS_BAD = /\b(?:FAIL(?:ED|URE)?|[Ff]ail(?:ed|ure)|ERROR|[Ee]rror|FATAL|[Ff]atal|panic|[Mm]ismatch|not ok)\b/;
var LONGEST_MESSAGE = 1500;
var TestOutput = class {
  findings = [];
  reader;
  excerpt;
  /** From the first line of the message that is being read, until one proves to be a failure. */
  opened;
  suspect;
  constructor(paths, room) {
    const report = (finding) => {
      if (finding.severity !== "error" || this.findings.length >= MOST_FINDINGS) return;
      this.findings.push(detached({ ...finding, message: clip(finding.message, LONGEST_MESSAGE) }));
    };
    const context = { paths, report };
    const known = [boostTest, googleTest, catch2, doctest, sanitizers, assertions, cmakeMessages];
    const formats = [...known.map((format) => format(context)), new CompilerFormat(context, new Progress())];
    this.excerpt = new Excerpt(room);
    this.reader = new Reader(formats, () => {
      if (this.findings.length === 0) this.opened = this.excerpt.stretch();
    });
  }
  read(line) {
    this.reader.read(line);
    if (!this.suspect && SOUNDS_BAD.test(line)) this.suspect = this.excerpt.stretch();
    this.opened?.add(line);
    this.suspect?.add(line);
    this.excerpt.add(line);
  }
  end() {
    this.reader.end();
    return {
      findings: this.findings,
      excerpt: this.excerpt.text(this.findings.length > 0 ? this.opened : this.suspect)
    };
  }
};

// src/diagnostics/tests/troubles.ts
var ROOM_FOR_A_TEST = 8e3;
var ROOM_FOR_ALL = 8e6;
var LITTLE_ROOM = 300;
var Troubles = class {
  constructor(paths) {
    this.paths = paths;
  }
  paths;
  byResult = /* @__PURE__ */ new Map();
  kept = 0;
  all() {
    return [...this.byResult.values()];
  }
  of(result) {
    const trouble = this.byResult.get(result) ?? { result, findings: [], excerpt: "", isComplete: false };
    this.byResult.set(result, trouble);
    return trouble;
  }
  isComplete(result) {
    return this.byResult.get(result)?.isComplete ?? false;
  }
  newOutput() {
    if (this.kept >= 2 * ROOM_FOR_ALL) return void 0;
    return new TestOutput(this.paths, this.kept < ROOM_FOR_ALL ? ROOM_FOR_A_TEST : LITTLE_ROOM);
  }
  explain(trouble, output) {
    if (!output) return;
    const { findings, excerpt } = output.end();
    trouble.findings = this.kept < ROOM_FOR_ALL ? findings : findings.slice(0, 1);
    trouble.excerpt = excerpt;
    if (isFailure(trouble.result.status)) trouble.result.output = excerpt;
    this.kept += excerpt.length + JSON.stringify(trouble.findings).length;
  }
};

// src/diagnostics/junit.ts
async function readTestRun(junitFile, folders, scanned) {
  const paths = new Paths(folders);
  const troubles = new Troubles(paths);
  const results = [];
  const retried = new Set(scanned.retriedTests);
  const warnings = [];
  try {
    await readCases(junitFile, {
      abnormal: scanned.abnormalTests,
      newOutput: () => troubles.newOutput(),
      take(result, output, wasCut) {
        results.push(result);
        if (result.status === "passed" && retried.has(result.name)) result.status = "flaky";
        if (result.status !== "flaky" && !isFailure(result.status)) return;
        troubles.of(result).isComplete = !wasCut && result.status !== "flaky";
        troubles.explain(troubles.of(result), output);
      }
    });
  } catch (error) {
    const message = `Could not read all the test results in ${junitFile}: ${messageOf(error)}.`;
    warnings.push({ severity: "warning", tool: "ctest", message });
  }
  const wasQuiet = scanned.tail === "";
  const log = troubles.all().length > 0 || wasQuiet ? await findLastLog(folders.binaryDir, junitFile) : void 0;
  if (log !== void 0) await completeFromLog(log, results, troubles, wasQuiet);
  return { run: { junitFile, results }, diagnostics: [...await explainTests(troubles.all(), paths), ...warnings] };
}
async function completeFromLog(log, results, troubles, wasQuiet) {
  const named = /* @__PURE__ */ new Map();
  for (const result of results) {
    const mayHaveFailed = isFailure(result.status) || result.status === "flaky" || wasQuiet && result.status === "passed";
    named.set(result.name, mayHaveFailed && !named.has(result.name) ? result : void 0);
  }
  await readAttempts(
    log,
    (name) => {
      const result = named.get(name);
      return result && !troubles.isComplete(result) ? troubles.newOutput() : void 0;
    },
    ({ name, passed, output, reason }) => {
      const result = named.get(name);
      if (passed || !result) return;
      if (result.status === "passed") result.status = "flaky";
      const trouble = troubles.of(result);
      if (!reason?.startsWith("Required regular expression found")) trouble.reason = reason;
      troubles.explain(trouble, output);
    }
  );
}
export {
  readTestRun
};
