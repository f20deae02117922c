import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  Outlet,
  TEST_WORDS,
  abridged,
  accountOf,
  cancellation,
  capitalised,
  counted,
  createContext,
  diagnosticsOf,
  duration,
  exit,
  failedOutcome,
  faultTitle,
  figures,
  linesOf,
  maskOf,
  matrixJson,
  number,
  oneLine,
  outcomeOf,
  plainFaults,
  repeatCommands,
  shortened,
  size,
  spotText,
  stepRemark,
  systemsOf,
  testResult,
  verdict,
  withCode,
  writeAccount
} from "./chunk-7O7A7W3H.js";
import {
  STEP_TYPES
} from "./chunk-4W5O4SLQ.js";
import {
  isFailure
} from "./chunk-PGYFBS75.js";
import {
  messageOf
} from "./chunk-KKOSJSAW.js";
import "./chunk-NV5WPINZ.js";

// src/report/github.ts
import { appendFileSync, mkdtempSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path3 from "node:path";

// src/report/github/annotations.ts
var MOST_OF_A_LEVEL = 10;
var LONGEST_MESSAGE = 4096;
var LEAST_ROOM_FOR_EVIDENCE = 200;
var MOST_RELATED = 10;
function chooseAnnotations(account, wanted) {
  const rest = wanted === "all" ? MOST_OF_A_LEVEL : 0;
  const room = { error: wanted === "none" ? 0 : MOST_OF_A_LEVEL, warning: rest, notice: rest };
  const annotations = [];
  const others = [];
  for (const fault of account.faults) {
    if (room[fault.severity]-- > 0) annotations.push(annotationOf(fault, account));
    else others.push(fault);
  }
  return { annotations, others };
}
function annotationOf(fault, account) {
  const properties = { title: faultTitle(fault), ...fault.spot?.own ? position(fault.spot) : {} };
  return { level: fault.severity, message: messageOf2(fault, account), properties };
}
function messageOf2(fault, { evidence }) {
  const { logMessage, code: code2, spot, related } = fault;
  const said = linesOf(`${spot && !spot.own ? `${oneLine(spotText(spot))}: ` : ""}${withCode(logMessage, code2)}`);
  const notes = related.slice(0, MOST_RELATED).flatMap((other) => linesOf(`${spotText(other.spot)}: ${other.message}`));
  const text = shortened([...said, ...notes].join("\n"), LONGEST_MESSAGE);
  const room = LONGEST_MESSAGE - text.length - "\n\n\n[1,000,000 lines left out]\n".length;
  const lines = room > LEAST_ROOM_FOR_EVIDENCE ? evidence(fault, room) : [];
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
var LONGEST_HELD = 1024 * 1024;
var RunnerLog = class {
  constructor(stream, mask) {
    this.mask = mask;
    this.outlet = new Outlet({ stdout: stream, stderr: stream });
  }
  mask;
  outlet;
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
    const end = held.bytes + chunk.length - lineEnd > LONGEST_HELD ? chunk.length : lineEnd;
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
    this.outlet.endLine();
  }
  say(lines) {
    this.settle();
    this.outlet.say(lines);
  }
  release(source, more = Buffer.alloc(0)) {
    const held = this.held[source];
    held.bytes = 0;
    return this.outlet.pass(held.chunks.length > 0 ? Buffer.concat([...held.chunks.splice(0), more]) : more, source);
  }
};
function disarmed(line) {
  return line.replace(/^([\s\p{Cf}]*)::/u, "$1\\::").replaceAll("##[", "##\\[");
}

// src/report/github/outputs.ts
import path2 from "node:path";
function outputsOf(outcome) {
  if (outcome.mode === "validate") return {};
  if (outcome.mode === "matrix") return outcome.ok && outcome.matrix ? { matrix: matrixJson(outcome.matrix) } : {};
  const { plan, steps, cache } = outcome;
  const binaryDir = plan?.binaryDir ?? outcome.intendedBinaryDir;
  return {
    ...binaryDir !== void 0 && { "binary-dir": path2.normalize(binaryDir) },
    "cache-hit": String(cache?.state === "on" && cache.hit),
    packages: oneALine(steps.flatMap(({ packages }) => packages.map((made) => made.path))),
    "junit-files": oneALine(steps.flatMap(({ tests }) => tests ? [tests.junitFile] : []))
  };
}
function oneALine(files) {
  return [...new Set(files.map((file) => path2.normalize(file)))].join("\n");
}

// src/report/summary/markup.ts
var ENTITIES = { "<": "&lt;", ">": "&gt;", "&": "&amp;", '"': "&quot;", "'": "&apos;" };
var GITHUB_ACTS_ON = /@\w|#\d|\bGH-\d|(?<!\w):[\w+-]+:|(?:^|[\s(])\$|\$\$|:\/\/|\bwww\./i;
var LONGEST_TEXT = 2e3;
function escaped(text) {
  return /[<&]/.test(text) ? text.replace(/[<>&"']/g, (character) => ENTITIES[character] ?? "") : text;
}
function prose(text) {
  return linesOf(shortened(text, LONGEST_TEXT)).map((line) => GITHUB_ACTS_ON.test(line) ? `<code>${escaped(line)}</code>` : escaped(line)).map((html) => html.replace(/^ +/, (indent) => "&nbsp;".repeat(indent.length))).join("<br>");
}
function code(text) {
  return `<code>${escaped(oneLine(shortened(text, LONGEST_TEXT)))}</code>`;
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
function backticksFor(text, least) {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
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
var MOST_NODES = 30;
var MOST_EDGES = 60;
var MOST_STEPS = 40;
var PLAIN_NAME = /^[\p{L}\p{N}][\p{L}\p{N}_ .+-]{0,79}$/u;
var MERMAID_ACTS_ON = /[ .+-]_|^\d+\.( |$)|www\.|direction /i;
function isInert(name) {
  return PLAIN_NAME.test(name) && !MERMAID_ACTS_ON.test(name);
}
function timeline(steps) {
  const ran = steps.filter(({ status }) => status !== "skipped");
  if (ran.length === 0) return "";
  if (ran.length > MOST_STEPS)
    return paragraph(`<i>Left out: ${counted(ran.length, "step")} are too many to draw.</i>`);
  const bars = ran.map(({ type, preset = "", status, start, seconds }, index) => {
    const label = `${capitalised(type)}${isInert(preset) ? ` ${preset}` : ""} (${duration(seconds)})`;
    return `  ${label} :${status === "passed" ? "active" : "crit"}, s${index}, ${clock(start)}, ${clock(start + seconds)}`;
  });
  const end = Math.max(...ran.map(({ start, seconds }) => start + seconds));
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
  if (names.length > MOST_NODES || edges.length > MOST_EDGES) {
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
  faultsInFull: 0.1,
  errors: 0.2,
  warnings: 0.1,
  testsInFull: 0.25,
  tests: 0.1,
  matrix: 0.25,
  small: 0.02
};
var MOST_UNFOLDED = 5;

// src/report/summary/faults.ts
var MOST_UNFOLDED_ERRORS = 4;
var MOST_IN_FULL = 50;
var MOST_RELATED2 = 10;
var LONGEST_EVIDENCE = 3e3;
var WIDEST_CODE = 120;
var LONGEST_TITLE = 200;
var OPEN_WARNINGS = { count: 3, length: 500 };
function placeLink(spot, { link }) {
  return anchor(code(spotText(spot)), link(spot));
}
function faultInFull(fault, page) {
  const heading = `<b>${faultTitle(fault)}</b>${fault.spot ? ` at ${placeLink(fault.spot, page)}` : ""}<br>`;
  return faultBlocks(heading, fault, page.account.evidence(fault, LONGEST_EVIDENCE, "omit"), page);
}
function faultBlocks(heading, fault, evidence, page) {
  const message = withCode(fault.message, fault.code);
  const [first = "", ...rest] = linesOf(shortened(message, LONGEST_EVIDENCE));
  const laidOut = rest.some((line) => /^\s/.test(line)) && rest.every((line) => line.length <= WIDEST_CODE);
  const lines = laidOut ? [...rest, ...evidence.length > 0 ? ["", ...evidence] : []] : evidence;
  const { related } = fault;
  const notes = related.slice(0, MOST_RELATED2).map((other) => `${placeLink(other.spot, page)} ${prose(other.message)}`);
  if (related.length > MOST_RELATED2) notes.push(`and ${counted(related.length - MOST_RELATED2, "more place")}`);
  return joinBlocks([
    paragraph(heading + prose(laidOut ? first : message)),
    lines.length > 0 ? fence(lines) : "",
    notes.length > 0 ? `<ul>${notes.map((note) => `<li>${note}</li>`).join("")}</ul>` : ""
  ]);
}
function errorBlocks(errors, page) {
  if (errors.length === 0) return [];
  const render = (fault) => errors.length > MOST_UNFOLDED_ERRORS ? folded(inBrief(fault), [faultInFull(fault, page)]) : faultInFull(fault, page);
  const inFull = fitting(errors.slice(0, MOST_IN_FULL), render, page.bytes * SHARES.faultsInFull);
  const rest = errors.slice(inFull.length);
  return [
    `### ${counted(errors.length, page.account.ok ? "error" : "more error")}`,
    ...inFull,
    folded(`The other ${number(rest.length)}`, [faultTable(rest, page, SHARES.errors)])
  ];
}
function inBrief({ spot, message }) {
  return `${spot ? `${code(spotText(spot))} ` : ""}${prose(shortened(linesOf(message)[0] ?? "", LONGEST_TITLE))}`;
}
function warningBlocks(page) {
  const { faults, omittedFaults } = page.account;
  const list = (level, icon, share) => {
    const some = faults.filter(({ severity }) => severity === level);
    const length = some.reduce((sum, { message }) => sum + message.length, 0);
    const open = level === "warning" && some.length <= OPEN_WARNINGS.count && length <= OPEN_WARNINGS.length;
    return folded(`${icon} <b>${counted(some.length, level)}</b>`, [faultTable(some, page, share)], open);
  };
  return [
    list("warning", "\u26A0\uFE0F", SHARES.warnings),
    list("notice", "\u2139\uFE0F", SHARES.small),
    omittedFaults > 0 ? paragraph(`<i>${counted(omittedFaults, "more diagnostic")} left out. See the log.</i>`) : ""
  ];
}
function faultTable(faults, page, share) {
  return table(
    faults,
    [
      { title: "Where", cell: (fault) => fault.spot ? placeLink(fault.spot, page) : faultTitle(fault) },
      { title: "What", cell: (fault) => prose(withCode(fault.message, fault.code)) }
    ],
    page.bytes * share
  );
}

// src/report/summary/matrix.ts
var MOST_OPEN = 12;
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
      placed.length <= MOST_OPEN
    ),
    folded(
      `<b>${counted(left.length, "preset")} left out</b>`,
      [table(left, [preset, why], bytes)],
      !page.account.ok || left.length + (placed.length <= MOST_OPEN ? placed.length : 0) <= MOST_OPEN
    ),
    folded("Jobs and their runners", [table(rows, jobs, bytes / 2)])
  ];
}

// src/report/summary/run.ts
var ICONS = { passed: "\u2705", failed: "\u274C", cancelled: "\u{1F6D1}", skipped: "\u2796" };
var MOST_UNFOLDED_STEPS = 6;
var MOST_SLOW = 10;
function stepBlocks({ steps, plan }, { account, bytes }) {
  const columns = [
    { title: "Step", cell: ({ status, type }) => `${ICONS[status]} ${capitalised(type)}` },
    { title: "Preset", cell: ({ preset }) => preset === void 0 ? "" : code(preset) },
    { title: "Result", cell: (step) => stepRemark(step) || "passed" },
    { title: "Time", cell: ({ status, seconds }) => status === "skipped" ? "" : duration(seconds), numeric: true }
  ];
  const html = table(steps, columns, bytes * SHARES.small);
  return [
    account.ok && steps.length > MOST_UNFOLDED_STEPS ? folded(`<b>${counted(steps.length, "step")}</b>`, [html]) : html,
    plan?.notes.length ? paragraph(plan.notes.map(prose).join("<br>")) : ""
  ];
}
function closingBlocks(run, page) {
  const { account } = page;
  const bytes = page.bytes * SHARES.small;
  const commands = repeatCommands(account);
  const tools = table(
    Object.entries(run.tools),
    [
      { title: "Tool", cell: ([name]) => prose(name) },
      { title: "Version", cell: ([, version]) => prose(version) }
    ],
    bytes
  );
  const tests = run.steps.flatMap(({ tests: tests2 = [] }) => tests2.filter(({ seconds }) => seconds > 0));
  return [
    packageBlock(run, bytes),
    run.cache ? paragraph(`<b>Cache</b><br>${run.cache.sentences.map(prose).join(" ")}`) : "",
    commands.length > 0 ? folded("<b>Repeat this run</b>", [fence(commands, "sh")], !account.ok || commands.length <= MOST_UNFOLDED) : "",
    folded("Slowest tests", [slowest("Test", tests, bytes)]),
    folded("Slowest translation units", [slowest("Unit", run.slowestUnits, bytes)]),
    folded("Tool versions", [tools]),
    folded("Timeline", [timeline(run.steps)])
  ];
}
function packageBlock({ steps }, room) {
  const packages = steps.flatMap((step) => step.packages);
  if (packages.length === 0) return "";
  if (packages.length <= MOST_UNFOLDED) {
    return paragraph(
      ["<b>Packages</b>", ...packages.map(({ path: path4, bytes }) => `${code(path4)} ${size(bytes)}`)].join("<br>")
    );
  }
  const columns = [
    { title: "Package", cell: ({ path: path4 }) => code(path4) },
    { title: "Size", cell: ({ bytes }) => size(bytes), numeric: true }
  ];
  return folded(`<b>${counted(packages.length, "package")}</b>`, [table(packages, columns, room)]);
}
function slowest(title, timed, bytes) {
  return table(
    timed.toSorted((a, b) => b.seconds - a.seconds).slice(0, MOST_SLOW),
    [
      { title, cell: ({ name }) => code(name) },
      { title: "Time", cell: ({ seconds }) => duration(seconds), numeric: true }
    ],
    bytes
  );
}

// src/report/summary/tests.ts
var MOST_IN_FULL2 = 50;
var MOST_OPEN2 = 3;
var MOST_FAULTS_OF_A_TEST = 5;
var LONGEST_OUTPUT = 8e3;
var MOST_OPEN_LINES = 30;
function failedTests(page) {
  const { faults, run } = page.account;
  const failed = (run?.steps ?? []).flatMap(({ tests = [] }) => tests.filter(({ status }) => isFailure(status)));
  if (failed.length === 0) return { blocks: [], shows: () => false };
  const byTest = /* @__PURE__ */ new Map();
  for (const fault of faults.filter(({ severity }) => severity === "error")) {
    for (const name of fault.tests) {
      const known = byTest.get(name) ?? [];
      if (known.length < MOST_FAULTS_OF_A_TEST) byTest.set(name, known.concat(fault));
    }
  }
  const faultsOf = ({ name }) => byTest.get(name) ?? [];
  const render = (test, index) => testInFull(test, faultsOf(test), index < MOST_OPEN2, page);
  const inFull = fitting(failed.slice(0, MOST_IN_FULL2), render, page.bytes * SHARES.testsInFull);
  const shownInFull = new Set(failed.slice(0, inFull.length).flatMap(faultsOf));
  const rest = failed.slice(inFull.length);
  return {
    blocks: [
      `### ${counted(failed.length, "failed test")}`,
      ...inFull,
      folded(`The other ${number(rest.length)}, with their output left out`, [testTable(rest, faultsOf, page)])
    ],
    shows: (fault) => shownInFull.has(fault) || fault.tests.some((name) => byTest.get(name)?.[0] === fault)
  };
}
function testInFull(test, faults, first, page) {
  const output = test.output?.trim() ? abridged(test.output, LONGEST_OUTPUT) : [];
  const cause = page.account.faults[0];
  const explained = (fault) => faultBlocks(fault.spot ? `${placeLink(fault.spot, page)} ` : "", fault, [], page);
  return folded(
    `\u274C ${code(test.name)} ${prose(testResult(test))}`,
    [
      ...faults.filter((fault) => fault !== cause).map(explained),
      output.length > 0 ? fence(output) : paragraph("<i>No output.</i>")
    ],
    first && output.length <= MOST_OPEN_LINES
  );
}
function testTable(tests, faultsOf, page) {
  const why = (test) => {
    const [fault] = faultsOf(test);
    return fault ? `${fault.spot ? `${placeLink(fault.spot, page)} ` : ""}${prose(fault.message)}` : "";
  };
  return table(
    tests,
    [
      { title: "Test", cell: ({ name }) => code(name) },
      { title: "Result", cell: ({ status }) => TEST_WORDS[status] },
      { title: "Why", cell: why },
      { title: "Time", cell: ({ seconds }) => duration(seconds), numeric: true }
    ],
    page.bytes * SHARES.tests
  );
}

// src/report/summary/index.ts
var CUT_NOTE = paragraph("<i>Parts of this summary were left out for size. The JSON report has them.</i>");
function summaryOf(account, link, bytes) {
  const page = { account, link, bytes };
  const { ok, faults, run, matrix, presets } = account;
  const cause = ok ? void 0 : faults[0];
  const tests = failedTests(page);
  const errors = faults.filter((fault) => fault.severity === "error" && fault !== cause && !tests.shows(fault));
  const facts = figures(account).join(" \xB7 ");
  return within(bytes, [
    `## ${ok ? "\u2705" : "\u274C"} ${verdict(account)}${run?.plan ? ` \xB7 ${codeSpan(run.plan.name)}` : ""}`,
    facts && paragraph(facts),
    cause ? faultInFull(cause, page) : "",
    ...run ? stepBlocks(run, page) : [],
    ...tests.blocks,
    ...errorBlocks(errors, page),
    ...matrix ? matrixBlocks(matrix, page) : [],
    ...warningBlocks(page),
    ...run ? closingBlocks(run, page) : [],
    presets && !run ? inheritance(presets, account.mask) : ""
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
var SUMMARY_BYTES = 1e3 * 1024;
var runnerLog;
var toolkit;
function sharedLog() {
  return runnerLog ??= new RunnerLog(process.stdout, maskOf([process.env]));
}
function loadToolkit() {
  return toolkit ??= import("./core-MM2YQPI5.js");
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
  const account = accountOf(outcome, env);
  const { annotations, others } = chooseAnnotations(account, options.annotations);
  log.settle();
  for (const { level, message, properties } of annotations) core[level](message, properties);
  if (others.length > 0) log.info(plainFaults({ ...account, faults: others }, "omit").join("\n"));
  for (const [name, value] of Object.entries(outputsOf(outcome))) core.setOutput(name, value);
  const attempt = (what, write) => {
    try {
      write();
    } catch (error) {
      log.info(`warning: Could not write ${what}: ${messageOf(error)}`);
    }
  };
  attempt("the report", () => {
    const file = path3.join(mkdtempSync(path3.join(env.RUNNER_TEMP || tmpdir(), "cmake-presets-report-")), "report.json");
    writeAccount(account, file);
    core.setOutput("report", file);
  });
  if (options.summary === "true" || options.summary === "on-failure" && !outcome.ok) {
    attempt("the summary", () => {
      appendSummary(account, outcome.root, env);
    });
  }
  if (account.run?.cache) log.info(account.run.cache.sentences.join(" "));
  log.info([verdict(account), ...figures(account)].join(" \xB7 "));
}
function appendSummary(account, root, env) {
  const file = env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  const used = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  const gap = used > 0 ? "\n\n" : "";
  const summary = summaryOf(account, linker(root, env), SUMMARY_BYTES - used - gap.length);
  if (summary) appendFileSync(file, gap + summary);
}

// src/action/act.ts
async function act(options, faults, job) {
  const signal = cancellation();
  const failure = (diagnostics) => failedOutcome(options, job.workspace, diagnostics);
  const work = async () => faults.length > 0 ? failure(faults) : outcomeOf(options, createContext(options.sourceDir, { ...job, log: githubLog(), signal }));
  const stray = new Promise((_resolve, reject) => process.on("uncaughtException", reject));
  const outcome = await Promise.race([work(), stray]).catch((error) => failure(diagnosticsOf(error)));
  try {
    await reportToGitHub(outcome, options, job.env);
  } catch (error) {
    const { setFailed } = await import("./core-MM2YQPI5.js");
    setFailed(`Could not report the outcome: ${messageOf(error)}`);
    return exit(1, signal);
  }
  return exit(outcome.ok ? 0 : 1, signal);
}
export {
  act
};
