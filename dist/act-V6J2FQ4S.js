import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  HOST_SHELL,
  LineWriter,
  TEST_WORDS,
  abridged,
  allTests,
  cacheLines,
  cancellation,
  clipped,
  diagnosticTitle,
  exit,
  failedOutcome,
  failedTests,
  figures,
  inOneLine,
  linesOf,
  locationText,
  maskOf,
  matrixJson,
  missReason,
  oneLine,
  outcomeOf,
  plainDiagnostics,
  relatedBeyond,
  repeatFailure,
  repeatRun,
  reportOf,
  secondsOutsideSteps,
  shortened,
  skipReason,
  skippedTests,
  stepRemark,
  systemsOf,
  testResult,
  timelineOf,
  verdict,
  withCode,
  writeJsonReport
} from "./chunk-CVJTY56Z.js";
import {
  createContext
} from "./chunk-UWFW6V3G.js";
import "./chunk-ZHVCCGN3.js";
import {
  STEP_TYPES
} from "./chunk-MIGDJEP7.js";
import "./chunk-UIX3MMZC.js";
import "./chunk-L65SQY2G.js";
import {
  capitalised,
  counted,
  duration,
  number,
  size
} from "./chunk-TP75DCM6.js";
import "./chunk-YRQBXXKQ.js";
import "./chunk-G3PBW2HK.js";
import "./chunk-ANNYEXNP.js";
import "./chunk-MYSGSZV7.js";
import "./chunk-N4REWDZA.js";
import "./chunk-MJ2W33AZ.js";
import "./chunk-TFD46ZHV.js";
import {
  diagnosticsOf,
  messageOf
} from "./chunk-KTG3QJ4Z.js";
import "./chunk-7GKTDVNB.js";
import "./chunk-NV5WPINZ.js";

// src/action/act.ts
import { appendFileSync as appendFileSync2 } from "node:fs";
import { EOL } from "node:os";

// src/report/github.ts
import { appendFileSync, mkdtempSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path2 from "node:path";

// src/report/github/annotations.ts
var MAX_PER_LEVEL = 10;
var MAX_MESSAGE_LENGTH = 4096;
var MIN_EXCERPT_LENGTH = 200;
var MAX_RELATED = 10;
function chooseAnnotations(report, wanted) {
  const rest = wanted === "all" ? MAX_PER_LEVEL : 0;
  const room = { error: wanted === "none" ? 0 : MAX_PER_LEVEL, warning: rest, notice: rest };
  const annotations = [];
  const others = [];
  for (const diagnostic of report.diagnostics) {
    if (room[diagnostic.severity]-- > 0) annotations.push(annotationOf(diagnostic, report));
    else others.push(diagnostic);
  }
  return { annotations, others };
}
function annotationOf(diagnostic, report) {
  const properties = {
    title: diagnosticTitle(diagnostic),
    ...diagnostic.location?.inRepository ? position(diagnostic.location) : {}
  };
  return { level: diagnostic.severity, message: messageOf2(diagnostic, report), properties };
}
function messageOf2(diagnostic, { excerpt }) {
  const { logMessage, code: code2, location } = diagnostic;
  const where = location && !location.inRepository ? `${oneLine(locationText(location))}: ` : "";
  const said = linesOf(where + withCode(logMessage, code2));
  const notes = relatedBeyond(diagnostic, excerpt(diagnostic, MAX_MESSAGE_LENGTH / 2)).slice(0, MAX_RELATED).flatMap((other) => linesOf(`${locationText(other.location)}: ${other.message}`));
  const text = shortened([...said, ...notes].join("\n"), MAX_MESSAGE_LENGTH);
  const room = MAX_MESSAGE_LENGTH - text.length - "\n\n\n[1,000,000 lines left out]\n".length;
  const lines = room > MIN_EXCERPT_LENGTH ? excerpt(diagnostic, room) : [];
  return lines.length > 0 ? [text, "", ...lines].join("\n") : text;
}
function position({ path: file, line, column, endLine, endColumn }) {
  if (!line) return { file };
  if (endLine && endLine > line) return { file, startLine: line, endLine };
  const end = column && endColumn && endColumn >= column && (endLine ?? line) === line ? { endLine: line, endColumn } : {};
  return { file, startLine: line, startColumn: column, ...end };
}

// src/report/github/links.ts
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
function linker(root, env) {
  let base;
  return ({ path: file, realFile, line, endLine }) => {
    if (realFile === void 0 || inSubmodule(root, file)) return void 0;
    base ??= { url: commitUrl(root, env) };
    if (base.url === void 0) return void 0;
    const lines = line ? `#L${line}${endLine && endLine > line ? `-L${endLine}` : ""}` : "";
    return `${base.url}/${file.split("/").map(encodeURIComponent).join("/")}${lines}`;
  };
}
function commitUrl(root, env) {
  const git = (...args) => {
    if (!existsSync(path.join(root, ".git"))) return void 0;
    try {
      return execFileSync("git", args, { cwd: root, env, encoding: "utf8", stdio: "pipe", timeout: 5e3 }).trim();
    } catch {
      return void 0;
    }
  };
  const server = env.GITHUB_SERVER_URL || "https://github.com";
  const origin = git("config", "--get", "remote.origin.url");
  const cloned = origin?.startsWith(`${server}/`) ? origin.slice(server.length + 1).replace(/\.git$/, "") : void 0;
  const repository = cloned !== void 0 && /^[\w.-]+\/[\w.-]+$/.test(cloned) ? cloned : env.GITHUB_REPOSITORY;
  const commit = git("rev-parse", "--verify", "HEAD") ?? env.GITHUB_SHA;
  return repository && commit ? `${server}/${repository}/blob/${commit}` : void 0;
}
function inSubmodule(root, file) {
  const folder = path.posix.dirname(file);
  return folder !== "." && (existsSync(path.join(root, folder, ".git")) || inSubmodule(root, folder));
}

// src/report/github/log.ts
var MAX_HELD_BYTES = 1024 * 1024;
var RunnerLog = class {
  constructor(stream, mask) {
    this.mask = mask;
    this.writer = new LineWriter({ stdout: stream, stderr: stream });
  }
  mask;
  writer;
  held = {
    stdout: { chunks: [], bytes: 0 },
    stderr: { chunks: [], bytes: 0 }
  };
  info(text) {
    this.say(linesOf(this.mask(text)).map(disarmed));
  }
  async group(title, work) {
    this.say([`::group::${disarmed(oneLine(this.mask(title))).replaceAll("%", "%25")}`]);
    try {
      return await work();
    } finally {
      this.say(["::endgroup::"]);
    }
  }
  output(chunk, source) {
    const held = this.held[source];
    const lineEnd = Math.max(chunk.lastIndexOf("\n"), chunk.lastIndexOf("\r")) + 1;
    const end = held.bytes + chunk.length - lineEnd > MAX_HELD_BYTES ? chunk.length : lineEnd;
    const waiting = end > 0 ? this.release(source, chunk.subarray(0, end)) : void 0;
    if (end < chunk.length) {
      held.chunks.push(Buffer.from(chunk.subarray(end)));
      held.bytes += chunk.length - end;
    }
    return waiting;
  }
  /** Writes what is held, and leaves the log at the start of a line. */
  settle() {
    void this.release("stdout");
    void this.release("stderr");
    this.writer.endLine();
  }
  say(lines) {
    this.settle();
    this.writer.say(lines);
  }
  release(source, more = Buffer.alloc(0)) {
    const held = this.held[source];
    held.bytes = 0;
    return this.writer.pass(held.chunks.length > 0 ? Buffer.concat([...held.chunks.splice(0), more]) : more, source);
  }
};
function disarmed(line) {
  return line.replace(/^([\s\p{Cf}]*)::/u, "$1\\::").replaceAll("##[", "##\\[");
}

// src/report/summary/markup.ts
var ENTITIES = { "<": "&lt;", ">": "&gt;", "&": "&amp;", '"': "&quot;", "'": "&apos;" };
var GITHUB_ACTS_ON = /@\w|#\d|\bGH-\d|(?<!\w):[\w+-]+:|(?:^|[\s(])\$|\$\$|:\/\/|\bwww\./i;
var MAX_TEXT_LENGTH = 2e3;
function escaped(text) {
  return /[<&]/.test(text) ? text.replace(/[<>&"']/g, (character) => ENTITIES[character] ?? "") : text;
}
function prose(text) {
  return linesOf(shortened(text, MAX_TEXT_LENGTH)).map((line) => GITHUB_ACTS_ON.test(line) ? `<code>${escaped(line)}</code>` : escaped(line)).map((html) => html.replace(/^ +/, (indent) => "&nbsp;".repeat(indent.length))).join("<br>");
}
function code(text) {
  return `<code>${escaped(oneLine(shortened(text, MAX_TEXT_LENGTH)))}</code>`;
}
function anchor(html, url) {
  return url === void 0 ? html : `<a href="${url.replaceAll("&", "&amp;").replaceAll('"', "%22")}">${html}</a>`;
}
function codeSpan(text) {
  const name = oneLine(shortened(text, 200));
  const ticks = backticksFor(name, 1);
  return ticks.length > 1 ? `${ticks} ${name} ${ticks}` : `\`${name || " "}\``;
}
function fence(lines, language = "text") {
  const body = lines.join("\n");
  const ticks = backticksFor(body, 3);
  return `${ticks}${language}
${body}
${ticks}`;
}
function backticksFor(text, minLength) {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), minLength));
}
function paragraph(html) {
  return `<p>${html}</p>`;
}
function joinBlocks(blocks) {
  return blocks.filter(Boolean).join("\n\n");
}
function folded(title, blocks, open = false) {
  const body = joinBlocks(blocks);
  return body && `<details${open ? " open" : ""}><summary>${title}</summary>

${body}

</details>`;
}
function table(items, columns, bytes) {
  if (items.length === 0) return "";
  const row = (tag, html2) => {
    const cells = columns.map(
      (column) => `<${tag} align="${column.numeric ? "right" : "left"}">${html2(column)}</${tag}>`
    );
    return `<tr>${cells.join("").replaceAll('<td align="left">', "<td>")}</tr>`;
  };
  const rows = fitting(items, (item) => row("td", ({ cell }) => cell(item)), bytes);
  const html = ["<table>", row("th", ({ title }) => title), ...rows, "</table>"].join("\n");
  return joinBlocks([rows.length > 0 ? html : "", leftOut(items.length - rows.length)]);
}
function fitting(items, render, bytes) {
  const rendered = [];
  let left = bytes;
  for (const [index, item] of items.entries()) {
    const html = render(item, index);
    if ((left -= Buffer.byteLength(html) + 2) < 0) break;
    rendered.push(html);
  }
  return rendered;
}
function leftOut(count) {
  return count > 0 ? paragraph(`<i>${number(count)} more left out for size. The JSON report has them all.</i>`) : "";
}

// src/report/summary/diagrams.ts
var MAX_NODES = 30;
var MAX_EDGES = 60;
var MAX_BARS = 100;
var PLAIN_NAME = /^[\p{L}\p{N}][\p{L}\p{N}_ .+-]{0,79}$/u;
var MERMAID_ACTS_ON = /[ .+-]_|^\d+\.( |$)|www\.|direction /i;
function isInert(name) {
  return PLAIN_NAME.test(name) && !MERMAID_ACTS_ON.test(name);
}
function gantt(spans) {
  if (spans.length === 0) return "";
  if (spans.length > MAX_BARS)
    return paragraph(`<i>Left out: ${counted(spans.length, "bar")} are too many to draw.</i>`);
  const bars = spans.map(({ label, start, seconds, step }, index) => {
    const preset = step?.preset !== void 0 && isInert(step.preset) ? ` ${step.preset}` : "";
    const text = `${label.replace(/[^\p{L}\p{N}.,'+-]+/gu, " ").trim()}${preset} (${duration(seconds)})`;
    const style = !step ? "done" : step.status === "passed" ? "active" : "crit, active";
    return `  ${text} :${style}, s${index}, ${clock(start)}, ${clock(start + seconds)}`;
  });
  const end = Math.max(...spans.map(({ start, seconds }) => start + seconds));
  const axis = end < 15 ? "%-S.%L s" : end < 3600 ? "%-M:%S" : "%-H:%M:%S";
  const head = ["gantt", "  dateFormat YYYY-MM-DD HH:mm:ss.SSS", `  axisFormat ${axis}`, "  todayMarker off"];
  return fence([...head, ...bars], "mermaid");
}
function clock(seconds) {
  return new Date(Date.UTC(2e3, 0, 1) + seconds * 1e3).toISOString().replace("T", " ").replace("Z", "");
}
function inheritance(presets, mask) {
  return folded(
    "How the presets inherit",
    STEP_TYPES.map((kind) => family(presets, kind, mask))
  );
}
function family(presets, kind, mask) {
  const members = presets[kind];
  const edges = [...members.values()].flatMap(
    ({ name, inherits }) => inherits.filter((parent) => members.has(parent)).map((parent) => [parent, name])
  );
  const names = [...new Set(edges.flat())];
  if (names.length === 0) return "";
  if (names.length > MAX_NODES || edges.length > MAX_EDGES) {
    return paragraph(`<i>Left out: ${counted(names.length, `${kind} preset`)} are too many to draw.</i>`);
  }
  const legend = [];
  const nodes = names.map((name, index) => {
    const shown = mask(name);
    const label = isInert(shown) ? shown : `(${legend.push(shown)})`;
    return `  p${index}["${label}"]${members.get(name)?.unusable?.reason === "hidden" ? ":::hiddenPreset" : ""}`;
  });
  const arrows = edges.map(([parent, child]) => `  p${names.indexOf(parent)} --> p${names.indexOf(child)}`);
  return joinBlocks([
    paragraph(`<b>${capitalised(kind)} presets</b>, from parent to child. Hidden ones are dashed.`),
    fence(["flowchart LR", ...nodes, ...arrows, "  classDef hiddenPreset fill:none,stroke-dasharray:4"], "mermaid"),
    legend.length > 0 ? paragraph(legend.map((name, index) => `(${index + 1}) ${code(name)}`).join("<br>")) : ""
  ]);
}

// src/report/summary/page.ts
var SHARES = {
  errorsInFull: 0.1,
  errors: 0.15,
  warnings: 0.1,
  testOutput: 0.25,
  tests: 0.1,
  skippedTests: 0.05,
  matrix: 0.25,
  small: 0.02
};

// src/report/summary/diagnostics.ts
var MAX_UNFOLDED_ERRORS = 3;
var MAX_UNFOLDED_ROWS = 6;
var LINES_PER_ERROR = [18, 10, 7];
var MAX_UNFOLDED_RELATED = 3;
var MAX_IN_FULL = 50;
var MAX_RELATED2 = 10;
var MAX_EXCERPT_LENGTH = 3e3;
var MAX_CODE_WIDTH = 120;
var MAX_ROW_LENGTH = 200;
var OPEN_WARNINGS = { count: 3, length: 500 };
var CMAKE_MODULE = /\/share\/cmake[^/]*\/Modules\//;
var COMPARISON = /^Expected equality of these values:\n {2}(\S.*)(?:\n {4}Which is: (.*))?\n {2}(\S.*)(?:\n {4}Which is: (.*))?/m;
function locationLink(location, { link }) {
  return anchor(code(locationText(location)), link(location));
}
function errorBlocks(page) {
  const errors = page.report.diagnostics.filter(({ severity }) => severity === "error");
  const isFew = errors.length <= MAX_UNFOLDED_ERRORS;
  const leading = errors.slice(0, isFew ? errors.length : 1);
  const maxLines = LINES_PER_ERROR[Math.min(errors.length, MAX_UNFOLDED_ERRORS) - 1];
  const others = errors.slice(leading.length);
  const rows = firstRows(others);
  const rest = others.filter((error) => !rows.has(error));
  const rowText = (error) => {
    const more = rows.get(error);
    return prose(inOneLine(withShortComparison(textOf(error)), MAX_ROW_LENGTH)) + (more ? `<br><i>and ${number(more)} more at this location</i>` : "");
  };
  const brief = leading.map((error) => diagnosticBlocks(error, page, maxLines));
  const cut = leading.filter((error, index) => brief[index] !== diagnosticBlocks(error, page));
  const render = (error) => diagnosticBlocks(error, page);
  const inFull = fitting([...cut, ...others].slice(0, MAX_IN_FULL), render, page.bytes * SHARES.errorsInFull);
  const isAll = inFull.length === cut.length + others.length;
  const which = isAll ? `The error${inFull.length > 1 ? "s" : ""}` : `${number(inFull.length)} of the errors`;
  return {
    unfolded: [
      ...brief,
      diagnosticTable([...rows.keys()], rowText, page, SHARES.small),
      folded(counted(rest.length, "more error"), [diagnosticTable(rest, rowText, page, SHARES.errors)])
    ],
    folded: [folded(`${which} in full`, inFull)]
  };
}
function firstRows(errors) {
  const groups = /* @__PURE__ */ new Map();
  for (const error of errors) {
    const key = errors.length > MAX_UNFOLDED_ROWS && error.location?.line ? locationText(error.location) : error;
    const group = groups.get(key);
    if (group) group[1]++;
    else if (groups.size < MAX_UNFOLDED_ROWS) groups.set(key, [error, 0]);
  }
  return new Map(groups.values());
}
function withShortComparison(message) {
  const operand = (expression, value) => value === void 0 ? expression : `${expression} (which is ${value})`;
  return message.replace(
    COMPARISON,
    (_, left, leftValue, right, rightValue) => `Expected ${operand(left, leftValue)} to equal ${operand(right, rightValue)}`
  );
}
function textOf({ message, code: code2 }) {
  return withCode(message, code2);
}
function diagnosticBlocks(diagnostic, page, maxLines = Infinity) {
  const { location, tests } = diagnostic;
  const [first = "", ...rest] = linesOf(shortened(textOf(diagnostic), MAX_EXCERPT_LENGTH));
  const excerpt = page.report.excerpt(diagnostic, MAX_EXCERPT_LENGTH, "omit");
  const isLaidOut = rest.some((line) => /^\s/.test(line)) && rest.every((line) => line.length <= MAX_CODE_WIDTH);
  const said = clipped(isLaidOut ? rest : rest.filter(Boolean), maxLines);
  const shown = clipped(excerpt, maxLines - said.length);
  const lines = isLaidOut ? [...said, ...shown.length > 0 ? ["", ...shown] : []] : shown;
  const isWhole = maxLines === Infinity;
  const related = relatedBeyond(diagnostic, excerpt).filter(
    (other) => isWhole || !CMAKE_MODULE.test(other.location.path)
  );
  const notes = related.slice(0, isWhole ? MAX_RELATED2 : MAX_UNFOLDED_RELATED).map((other) => `${locationLink(other.location, page)} ${prose(other.message)}`);
  if (related.length > notes.length) notes.push(`and ${counted(related.length - notes.length, "more location")}`);
  const title = tests.length > 0 ? "" : `<b>${diagnosticTitle(diagnostic)}</b>`;
  const link = location ? locationLink(location, page) : "";
  const heading = title ? `${title}${link && ` at ${link}`}<br>` : link && `<b>${link}</b> `;
  return joinBlocks([
    paragraph(heading + [first, ...isLaidOut ? [] : said].map(prose).join("<br>")),
    lines.length > 0 ? fence(lines) : "",
    notes.length > 0 ? `<ul>${notes.map((note) => `<li>${note}</li>`).join("")}</ul>` : ""
  ]);
}
function warningBlocks(page) {
  const { ok, diagnostics, omittedDiagnostics } = page.report;
  const list = (level, icon, share) => {
    const some = diagnostics.filter(({ severity }) => severity === level);
    const length = some.reduce((sum, { message }) => sum + message.length, 0);
    const open = ok && level === "warning" && some.length <= OPEN_WARNINGS.count && length <= OPEN_WARNINGS.length;
    const html = diagnosticTable(some, (one) => prose(textOf(one)), page, share);
    return folded(`${icon} ${counted(some.length, level)}`, [html], open);
  };
  const omitted = `<i>${counted(omittedDiagnostics, "more diagnostic")} left out. See the log.</i>`;
  return [
    list("warning", "\u26A0\uFE0F", SHARES.warnings),
    list("notice", "\u2139\uFE0F", SHARES.small),
    omittedDiagnostics > 0 ? paragraph(omitted) : ""
  ];
}
function diagnosticTable(diagnostics, what, page, share) {
  return table(
    diagnostics,
    [
      { title: "Where", cell: (one) => one.location ? locationLink(one.location, page) : diagnosticTitle(one) },
      { title: "What", cell: what }
    ],
    page.bytes * share
  );
}

// src/report/summary/matrix.ts
var MAX_OPEN = 12;
function matrixBlocks({ rows, placements }, page) {
  const bytes = page.bytes * SHARES.matrix;
  const placed = placements.filter(({ systems: systems2 }) => systems2.length > 0);
  const left = placements.filter(({ systems: systems2 }) => systems2.length === 0);
  const preset = { title: "Preset", cell: (placement) => code(placement.preset) };
  const systems = { title: "Runs on", cell: systemsOf };
  const why = { title: "Why", cell: ({ reason }) => prose(reason) };
  const jobs = [
    { title: "Job", cell: ({ name }) => code(name) },
    { title: "Runner", cell: ({ os }) => code(os) }
  ];
  return [
    folded(
      `<b>${counted(placed.length, "preset")} with jobs</b>`,
      [table(placed, [preset, systems, why], bytes)],
      placed.length <= MAX_OPEN
    ),
    folded(
      `<b>${counted(left.length, "preset")} left out</b>`,
      [table(left, [preset, why], bytes)],
      !page.report.ok || left.length + (placed.length <= MAX_OPEN ? placed.length : 0) <= MAX_OPEN
    ),
    folded("Jobs and their runners", [table(rows, jobs, bytes / 2)])
  ];
}

// src/report/summary/run.ts
var ICONS = { passed: "\u2705", failed: "\u274C", cancelled: "\u{1F6D1}", skipped: "\u2796" };
var MAX_UNFOLDED_ROWS2 = 6;
var MAX_SLOW = 10;
function repeatFailureBlock({ report }) {
  const repeat = repeatFailure(report, "summary");
  return repeat ? joinBlocks([paragraph(`<b>${repeat.title}</b>`), fence(repeat.commands, HOST_SHELL)]) : "";
}
function stepsBlock({ steps, plan }, { report, bytes }) {
  const titleOf = ({ status, type }) => `${ICONS[status]} ${capitalised(type)}`;
  const columns = [
    { title: "Step", cell: titleOf },
    { title: "Preset", cell: ({ preset }) => preset === void 0 ? "" : code(preset) },
    { title: "Result", cell: (step) => stepRemark(step) || "passed" },
    { title: "Time", cell: ({ status, seconds }) => status === "skipped" ? "" : duration(seconds), numeric: true }
  ];
  const blocks = [
    table(steps, columns, bytes * SHARES.small),
    plan?.notes.length ? paragraph(plan.notes.map(prose).join("<br>")) : ""
  ];
  if (steps.length > MAX_UNFOLDED_ROWS2) return folded(counted(steps.length, "step"), blocks);
  return report.ok ? joinBlocks(blocks) : folded(`Steps: ${steps.map(titleOf).join(" \xB7 ")}`, blocks);
}
function resultBlocks(run, page) {
  const { ok } = page.report;
  const installed = run.installDir === void 0 ? "" : paragraph(`<b>Installed</b> in ${code(run.installDir)}`);
  const made = [packageBlock(run, page), installed];
  const advice = run.advice.map(adviceBlock);
  return [
    ...ok ? made : [folded("What the run made", made)],
    run.cache ? cacheBlock(run.cache, page) : "",
    ...ok ? advice : [folded("How to make this job faster", advice)]
  ];
}
function detailBlocks(run, page) {
  const { report } = page;
  const bytes = page.bytes * SHARES.small;
  const commands = repeatRun(report);
  const tools = [
    { title: "Tool", cell: ([name]) => prose(name) },
    { title: "Version", cell: ([, version]) => prose(version) }
  ];
  const tests = allTests(run).filter(({ seconds }) => seconds > 0);
  const outside = secondsOutsideSteps(run, report.seconds);
  return [
    folded(`Timeline: ${duration(report.seconds - outside)} in the steps, ${duration(outside)} outside them`, [
      gantt(timelineOf(run, report.seconds))
    ]),
    folded("Slowest tests and translation units", [
      slowest("Test", tests, bytes),
      slowest("Translation unit", run.slowestUnits, bytes)
    ]),
    folded("Repeat this run: all commands, and the versions of the tools", [
      commands.length > 0 ? fence(commands, HOST_SHELL) : "",
      table(Object.entries(run.tools), tools, bytes)
    ])
  ];
}
function adviceBlock(sentence) {
  return paragraph(`\u{1F4A1} ${prose(sentence)}`);
}
function cacheBlock({ headline, misses, advice, details }, { report, bytes }) {
  const columns = [
    { title: "Not reused because", cell: (miss) => missReason(miss, { words: prose, subject: code }) },
    { title: "Amount", cell: ({ amount }) => prose(amount), numeric: true }
  ];
  const missTable = (rows) => table(rows, columns, bytes * SHARES.small);
  const shown = [missTable(misses.slice(0, MAX_UNFOLDED_ROWS2)), ...advice.map(adviceBlock)];
  const more = [
    missTable(misses.slice(MAX_UNFOLDED_ROWS2)),
    details.length > 0 ? paragraph(details.map(prose).join("<br>")) : ""
  ];
  const title = `${/^(the )?cache\b/i.test(headline) ? "" : report.ok ? "<b>Cache:</b> " : "Cache: "}${prose(headline)}`;
  if (!report.ok) return folded(title, [...shown, ...more]) || paragraph(title);
  return joinBlocks([paragraph(title), ...shown, folded("Cache details", more)]);
}
function packageBlock({ steps }, page) {
  const packages = steps.flatMap((step) => step.packages);
  if (packages.length === 0) return "";
  if (packages.length <= MAX_UNFOLDED_ROWS2) {
    const lines = packages.map(({ path: path3, bytes }) => `${code(path3)} ${size(bytes)}`);
    return paragraph(
      lines.length > 1 ? ["<b>Packages</b>", ...lines].join("<br>") : `<b>Package</b> ${lines.join("")}`
    );
  }
  const columns = [
    { title: "Package", cell: ({ path: path3 }) => code(path3) },
    { title: "Size", cell: ({ bytes }) => size(bytes), numeric: true }
  ];
  return folded(counted(packages.length, "package"), [table(packages, columns, page.bytes * SHARES.small)]);
}
function slowest(title, timed, bytes) {
  return table(
    timed.toSorted((a, b) => b.seconds - a.seconds).slice(0, MAX_SLOW),
    [
      { title, cell: ({ name }) => code(name) },
      { title: "Time", cell: ({ seconds }) => duration(seconds), numeric: true }
    ],
    bytes
  );
}

// src/report/summary/tests.ts
var MAX_WITH_OUTPUT = 50;
var MAX_OUTPUT_LENGTH = 8e3;
var NAME = { title: "Test", cell: ({ name }) => code(name) };
function failedTestsBlock(run, { bytes }) {
  const failed = failedTests(run);
  const withOutput = fitting(failed.slice(0, MAX_WITH_OUTPUT), testWithOutput, bytes * SHARES.testOutput);
  const rest = failed.slice(withOutput.length);
  const columns = [
    NAME,
    { title: "Result", cell: ({ status }) => TEST_WORDS[status] },
    { title: "Time", cell: ({ seconds }) => duration(seconds), numeric: true }
  ];
  return folded(`Output of ${counted(failed.length, "failed test")}`, [
    ...withOutput,
    rest.length > 0 ? paragraph(`The output of the other ${number(rest.length)} is in the log.`) : "",
    table(rest, columns, bytes * SHARES.tests)
  ]);
}
function testWithOutput(test) {
  const output = test.output?.trim() ? abridged(test.output, MAX_OUTPUT_LENGTH) : [];
  const heading = `${code(test.name)} ${prose(testResult(test))}`;
  return output.length > 0 ? `${paragraph(heading)}

${fence(output)}` : paragraph(`${heading}, with no output.`);
}
function skippedTestsBlock(run, { bytes }) {
  const skipped = skippedTests(run);
  const why = { title: "Why", cell: (test) => prose(skipReason(test)) };
  return folded(counted(skipped.length, "skipped test"), [table(skipped, [NAME, why], bytes * SHARES.skippedTests)]);
}

// src/report/summary/index.ts
var CUT_NOTE = paragraph("<i>Parts of this summary were left out for size. The JSON report has them.</i>");
function summaryOf(report, link, bytes) {
  const page = { report, link, bytes };
  const { ok, run, matrix, presets } = report;
  const errors = errorBlocks(page);
  const facts = figures(report).join(" \xB7 ");
  return within(bytes, [
    `## ${ok ? "\u2705" : "\u274C"} ${verdict(report)}${run?.plan ? ` \xB7 ${codeSpan(run.plan.name)}` : ""}`,
    facts && paragraph(facts),
    ...errors.unfolded,
    repeatFailureBlock(page),
    ...errors.folded,
    ...run ? [failedTestsBlock(run, page), stepsBlock(run, page), ...resultBlocks(run, page)] : [],
    ...matrix ? matrixBlocks(matrix, page) : [],
    ...warningBlocks(page),
    ...run ? [skippedTestsBlock(run, page), ...detailBlocks(run, page)] : [],
    presets && !run ? inheritance(presets, report.mask) : ""
  ]);
}
function within(bytes, blocks) {
  const whole = `${joinBlocks(blocks)}
`;
  if (Buffer.byteLength(whole) <= bytes) return whole;
  let left = bytes - CUT_NOTE.length - 1;
  if (left < 0) return "";
  const kept = blocks.filter((block) => {
    const size2 = Buffer.byteLength(block) + 2;
    if (size2 > left) return false;
    left -= size2;
    return true;
  });
  return `${joinBlocks([...kept, CUT_NOTE])}
`;
}

// src/report/github.ts
var MAX_SUMMARY_BYTES = 1e3 * 1024;
var runnerLog;
var toolkit;
function sharedLog() {
  return runnerLog ??= new RunnerLog(process.stdout, maskOf([process.env]));
}
function loadToolkit() {
  return toolkit ??= import("./core-AR2ARQ6E.js");
}
function githubLog() {
  const log = sharedLog();
  return {
    info: log.info.bind(log),
    group: log.group.bind(log),
    output(chunk, stream) {
      if (!toolkit) loadToolkit().catch(() => void 0);
      return log.output(chunk, stream);
    }
  };
}
async function reportToGitHub(outcome, options, env) {
  const core = await loadToolkit();
  const log = sharedLog();
  const report = reportOf(outcome, env);
  const { annotations, others } = chooseAnnotations(report, options.annotations);
  log.settle();
  for (const { level, message, properties } of annotations) core[level](message, properties);
  if (others.length > 0) log.info(plainDiagnostics({ ...report, diagnostics: others }, "log").join("\n"));
  for (const [name, value] of Object.entries(outputsOf(outcome))) core.setOutput(name, value);
  const attempt = (what, write) => {
    try {
      write();
    } catch (error) {
      log.info(`warning: Could not write ${what}: ${messageOf(error)}`);
    }
  };
  attempt("the report", () => {
    const file = path2.join(mkdtempSync(path2.join(env.RUNNER_TEMP || tmpdir(), "cmake-presets-report-")), "report.json");
    writeJsonReport(report, file);
    core.setOutput("report", file);
  });
  if (options.summary === "true" || options.summary === "on-failure" && !outcome.ok) {
    attempt("the summary", () => {
      appendSummary(report, outcome.root, env);
    });
  }
  const { cache, advice = [] } = report.run ?? {};
  for (const line of [...cache ? cacheLines(cache) : [], ...advice]) log.info(line);
  log.info([verdict(report), ...figures(report)].join(" \xB7 "));
}
function appendSummary(report, root, env) {
  const file = env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  const used = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  const gap = used > 0 ? "\n\n" : "";
  const summary = summaryOf(report, linker(root, env), MAX_SUMMARY_BYTES - used - gap.length);
  if (summary) appendFileSync(file, gap + summary);
}
function outputsOf(outcome) {
  if (outcome.mode === "validate") return {};
  if (outcome.mode === "matrix") return outcome.ok && outcome.matrix ? { matrix: matrixJson(outcome.matrix) } : {};
  const { plan, steps, cache, installDir } = outcome;
  const binaryDir = plan?.binaryDir ?? outcome.intendedBinaryDir;
  return {
    ...binaryDir !== void 0 && { "binary-dir": path2.normalize(binaryDir) },
    ...installDir !== void 0 && { "install-dir": path2.normalize(installDir) },
    "cache-hit": String(cache?.state === "on" && cache.hit),
    packages: oneALine(steps.flatMap(({ packages }) => packages.map((made) => made.path))),
    "junit-files": oneALine(steps.flatMap(({ tests }) => tests ? [tests.junitFile] : []))
  };
}
function oneALine(files) {
  return [...new Set(files.map((file) => path2.normalize(file)))].join("\n");
}

// src/action/act.ts
async function act(options, errors, job) {
  const signal = cancellation();
  const failure = (diagnostics) => failedOutcome(options, job.workspace, diagnostics);
  const addPath = (folder) => {
    if (job.env.GITHUB_PATH) appendFileSync2(job.env.GITHUB_PATH, folder + EOL);
  };
  const work = async () => errors.length > 0 ? failure(errors) : outcomeOf(options, createContext(options.sourceDir, { ...job, log: githubLog(), signal, addPath }));
  const stray = new Promise((_resolve, reject) => process.on("uncaughtException", reject));
  const outcome = await Promise.race([work(), stray]).catch((error) => failure(diagnosticsOf(error)));
  try {
    await reportToGitHub(outcome, options, job.env);
  } catch (error) {
    const { setFailed } = await import("./core-AR2ARQ6E.js");
    setFailed(`Could not report the outcome: ${messageOf(error)}`);
    return exit(1, signal);
  }
  return exit(outcome.ok ? 0 : 1, signal);
}
export {
  act
};
