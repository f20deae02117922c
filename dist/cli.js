#!/usr/bin/env node
import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  IN_COLOUR,
  LineWriter,
  NO_COLOUR,
  aligned,
  cacheLines,
  cancellation,
  defaultConfigurationIn,
  exit,
  failedTests,
  figures,
  linesOf,
  maskOf,
  maskedCommand,
  matrixJson,
  oneLine,
  outcomeOf,
  paintFor,
  plainDiagnostics,
  planRun,
  repeatFailure,
  reportOf,
  skipReason,
  skippedTests,
  stepRemark,
  systemsOf,
  testResult,
  timelineOf,
  validateMode,
  verdict,
  wantsColour,
  writeReport
} from "./chunk-CVJTY56Z.js";
import {
  PROJECT_FILE,
  USER_FILE,
  canRun,
  createContext,
  stopwatch,
  usablePresets
} from "./chunk-UWFW6V3G.js";
import {
  INPUTS,
  readOptions
} from "./chunk-EPCUBCHI.js";
import "./chunk-JUBQGOTS.js";
import "./chunk-ZHVCCGN3.js";
import {
  STEP_TYPES
} from "./chunk-MIGDJEP7.js";
import "./chunk-UIX3MMZC.js";
import "./chunk-L65SQY2G.js";
import {
  capitalised,
  duration,
  number,
  size
} from "./chunk-TP75DCM6.js";
import "./chunk-YRQBXXKQ.js";
import "./chunk-G3PBW2HK.js";
import "./chunk-ANNYEXNP.js";
import {
  defaultConfiguration,
  inConfiguration,
  toolchainOf,
  valuesOf
} from "./chunk-MYSGSZV7.js";
import {
  didYouMean,
  quoteAll
} from "./chunk-N4REWDZA.js";
import {
  realPath
} from "./chunk-MJ2W33AZ.js";
import "./chunk-TFD46ZHV.js";
import {
  Failure,
  diagnosticsOf,
  messageOf
} from "./chunk-KTG3QJ4Z.js";
import "./chunk-7GKTDVNB.js";
import "./chunk-NV5WPINZ.js";

// src/cli.ts
import { rmSync } from "node:fs";

// src/cli/commands.ts
var PROGRAM = "cmake-presets-action";
var COMMANDS = {
  run: "Configure, build, test and package with a preset.",
  validate: "Check the preset files. Needs no CMake.",
  matrix: "Check the preset files, then print a GitHub job matrix. Needs no CMake.",
  list: "List the presets that can be used here. Needs no CMake."
};
var OPERANDS = { run: "[PRESET]", validate: "[FILE...]" };
var SHORT_FLAGS = { help: "h", parallel: "j", verbose: "v", define: "D" };
var REPORT = {
  report: { value: "FILE", description: "Write the whole outcome to this file, as JSON." }
};
var OWN_FLAGS = {
  run: {
    define: { value: "NAME=VALUE", description: "Set a cache variable in the configure step, as CMake does." },
    fresh: { description: "Configure from nothing, as `cmake --fresh` does." },
    "rerun-failed": { description: "Of the tests, run only those that failed last time." },
    "dry-run": { description: "Print the commands, and run none of them." },
    verbose: { description: "Also log the keys of the cache, and each miss." },
    ...REPORT
  },
  validate: REPORT,
  matrix: REPORT,
  list: { json: { description: "Print JSON for programs, and not a table." } }
};
var DIFFERENCES = {
  "source-dir": { default: "the nearest one, from the working folder up" },
  cache: { description: "Whether to read and save the cache in `--cache-dir`." },
  "cache-dir": {
    description: "Keep a cache in this folder. Without it, nothing is cached. The cache is used only in a new build folder."
  }
};
function flagsOf(command) {
  const inputs = Object.entries(INPUTS).filter(([, { scope }]) => scope === "all" || scope === command).map(([name, input]) => [name, { ...input, ...DIFFERENCES[name] }]);
  const help = ["help", { description: "Show this text." }];
  return new Map([...inputs, ...Object.entries(OWN_FLAGS[command]), help]);
}

// src/cli/help.ts
var INDENT = "      ";
var LINE = /\S.{0,72}(?= |$)|\S+/g;
function describe([name, flag]) {
  const alone = flag.value === "JOBS" ? ' Without a value, it means "auto".' : "";
  const text = flag.description.replaceAll("`", '"') + alone + (flag.default ? ` Default: ${flag.default}` : "");
  const lines = text.match(LINE) ?? [];
  const short = SHORT_FLAGS[name] ? `-${SHORT_FLAGS[name]}, ` : "";
  return [`  ${short}--${name} ${flag.value ?? ""}`.trimEnd(), ...lines.map((line) => INDENT + line)].join("\n");
}
function helpText(command) {
  if (command) {
    const flags = [...flagsOf(command)].map(describe).join("\n");
    const usage = [PROGRAM, command, OPERANDS[command], "[flags]"].filter(Boolean).join(" ");
    return `Usage: ${usage}

${COMMANDS[command]}

Flags:
${flags}`;
  }
  const commands = Object.entries(COMMANDS).map(([name, description]) => `  ${name.padEnd(10)}${description}`);
  return `Usage: ${PROGRAM} <command> [flags]

Runs a C or C++ project's CI from its CMakePresets.json.

Commands:
${commands.join("\n")}

Flags:
  --help     Show this text, or after a command its flags.
  --version  Show the version.

Examples:
  ${PROGRAM} run ci -j
  ${PROGRAM} run ci --dry-run
  ${PROGRAM} validate CMakePresets.json

The exit code is 0 for success, 1 for a failure and 2 for wrong usage.`;
}

// src/cli/locate.ts
import { existsSync, statSync } from "node:fs";
import path from "node:path";
function findProject(folder) {
  const has = (name) => existsSync(path.join(folder, name));
  if (has(PROJECT_FILE) || has(USER_FILE)) return folder;
  const parent = path.dirname(folder);
  return parent === folder || has(".git") ? void 0 : findProject(parent);
}
function projectOf(given) {
  if (statSync(given).isDirectory()) return given;
  return findProject(path.dirname(given)) ?? path.dirname(given);
}
function withFilesChecked(outcome, files) {
  if (!outcome.ok) return outcome;
  const read = new Set([outcome.sourceDir, ...outcome.presets?.files.map((file) => file.path) ?? []].map(realPath));
  const message = `CMake does not read this file, so it was not checked. Add it to "include" in ${PROJECT_FILE}.`;
  const errors = files.filter((file) => !read.has(realPath(file))).map((file) => ({ severity: "error", tool: "presets", message, location: { file } }));
  return { ...outcome, ok: errors.length === 0, diagnostics: [...errors, ...outcome.diagnostics] };
}

// src/cli/request.ts
import { existsSync as existsSync2 } from "node:fs";
import path2 from "node:path";
import { parseArgs } from "node:util";
var UsageError = class extends Error {
  constructor(message, command) {
    super(message);
    this.command = command;
  }
  command;
};
var LISTS = ["ARGS", "TYPES", "GLOBS", "PAIRS"];
var TOOL_FLAGS = {
  "--configure-args": ["-B", "-G", "--toolchain", "--log-level"],
  "--build-args": ["-t", "--target", "--config", "--clean-first"],
  "--test-args": ["-R", "-E", "-L", "-V", "--output-on-failure", "--repeat", "--timeout", "--stop-on-failure"]
};
function hintForToolFlag(flag) {
  if (flag === "--jobs") return ' Did you mean "--parallel"?';
  const [ours] = Object.entries(TOOL_FLAGS).find(([, flags]) => flags.includes(flag)) ?? [];
  return ours && ` Pass it on with ${ours} '${flag} ...'.`;
}
function isCommand(word) {
  return Object.hasOwn(COMMANDS, word);
}
function withImpliedValues(words, flags) {
  const presetMayFollow = words[0]?.startsWith("-") && !words.some((word) => /^--(\w+-)?preset\b/.test(word));
  return words.map((word, index) => {
    const next = words[index + 1] ?? "-";
    const isCount = /^(\d+|auto)$/i.test(next);
    if (flags.get(words[index - 1]?.slice(2) ?? "")?.value === "ARGS") return word;
    if (word === "-j" && !isCount) return "-jauto";
    const value = word.startsWith("--") ? flags.get(word.slice(2))?.value : void 0;
    const isBare = next.startsWith("-");
    if (value === "JOBS") return isBare || presetMayFollow && !isCount ? `${word}=auto` : word;
    const isBeforePreset = presetMayFollow && value === "false|true" && !/^(true|false)$/i.test(next);
    return value?.split("|").includes("true") && (isBare || isBeforePreset) ? `${word}=true` : word;
  });
}
function readWords(command, words) {
  const flags = flagsOf(command);
  const refuse = (message) => new UsageError(message, command);
  const options = Object.fromEntries(
    [...flags].map(([name, { value }]) => {
      const short = SHORT_FLAGS[name];
      return [name, { type: value ? "string" : "boolean", ...short && { short } }];
    })
  );
  const { tokens } = parseArgs({ args: withImpliedValues(words, flags), options, strict: false, tokens: true });
  const given = /* @__PURE__ */ new Map();
  const operands = [];
  for (const token of tokens) {
    if (token.kind === "positional") operands.push(token.value);
    if (token.kind === "option-terminator" && operands.length > 0 && command === "run") {
      throw refuse(`Give arguments for the build tool as --build-args '-- ARGS'.`);
    }
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    const flag = flags.get(name);
    if (!flag && name !== "version") {
      const known = [...flags.keys()].map((key) => `--${key}`);
      const hint = command === "run" ? hintForToolFlag(rawName) : void 0;
      const advice = hint ?? (Object.hasOwn(INPUTS, name) ? "" : didYouMean(rawName, known));
      throw refuse(`"${command}" has no flag ${rawName}.${advice}`);
    }
    if (!flag?.value) {
      if (value !== void 0) throw refuse(`${rawName} takes no value.`);
    } else if (value === void 0 || !inlineValue && flag.value !== "ARGS" && value.startsWith("--")) {
      throw refuse(`${rawName} needs a value: ${flag.value}.`);
    }
    given.set(name, [...given.get(name) ?? [], value ?? ""]);
  }
  return { given, operands };
}
function checkOperands(command, operands, given, cwd) {
  const refuse = (message) => new UsageError(message, command);
  const [first] = operands;
  if (first === void 0) return;
  if (!OPERANDS[command]) throw refuse(`"${command}" takes only flags, and "${first}" is none.`);
  if (command === "run") {
    const presets = [...given.get("preset")?.slice(-1) ?? [], ...operands];
    if (presets.length === 1) return;
    throw refuse(`"run" takes one preset, but got ${quoteAll(presets)}. Quote a value that has spaces.`);
  }
  if (given.has("source-dir")) throw refuse("Name files, or give --source-dir, but not both.");
  const missing = operands.find((file) => !existsSync2(path2.resolve(cwd, file)));
  if (missing !== void 0) throw refuse(`There is no file "${missing}".`);
  if (given.has("report") && new Set(operands.map((file) => projectOf(path2.resolve(cwd, file)))).size > 1) {
    throw refuse("--report holds one project, and these files belong to several.");
  }
}
function readRequest([first, ...rest], cwd) {
  if (first === "--version") return { kind: "version" };
  if (first === "--help" || first === "-h" || first === "help") return { kind: "help", command: rest.find(isCommand) };
  const names = Object.keys(COMMANDS);
  if (first === void 0 || first.startsWith("-"))
    throw new UsageError(`A command must come first: ${quoteAll(names)}.`);
  const command = first.toLowerCase();
  if (!isCommand(command)) {
    throw new UsageError(`There is no command "${first}".${didYouMean(first, names)} There are ${quoteAll(names)}.`);
  }
  const { given, operands } = readWords(command, rest);
  if (given.has("help")) return { kind: "help", command };
  if (given.has("version")) return { kind: "version" };
  checkOperands(command, operands, given, cwd);
  given.set("mode", [command === "list" ? "validate" : command]);
  if (command === "run" && operands.length > 0) given.set("preset", operands);
  const { options, errors } = readOptions(
    (name) => LISTS.includes(INPUTS[name].value) ? given.get(name)?.join("\n") : given.get(name)?.at(-1),
    cwd
  );
  if (errors.length > 0) throw new UsageError(errors.map(({ message }) => message).join("\n"), command);
  if (!given.has("source-dir")) options.sourceDir = findProject(cwd) ?? cwd;
  options.args.configure.push(...(given.get("define") ?? []).map((definition) => `-D${definition}`));
  if (given.has("fresh")) options.args.configure.unshift("--fresh");
  if (given.has("rerun-failed")) options.args.test.unshift("--rerun-failed");
  options.verbose ||= given.has("verbose");
  if (command === "list") return { kind: "list", options, json: given.has("json") };
  const report = given.get("report")?.at(-1);
  if (given.has("dry-run")) {
    if (report) throw new UsageError("--dry-run writes nothing, so it does not go together with --report.", command);
    return { kind: "dry-run", options };
  }
  const files = command === "validate" ? operands.map((file) => path2.resolve(cwd, file)) : [];
  return { kind: "mode", options, report: report && path2.resolve(cwd, report), files };
}

// src/modes/dry-run.ts
async function dryRun(options, context) {
  const found = { diagnostics: [], tools: {} };
  try {
    const asInstalled = { ...options, cmakeVersion: void 0, ninjaVersion: void 0 };
    const { plan, host } = await planRun(asInstalled, { ...context, clock: stopwatch() }, found);
    const { generator = "", setting } = toolchainOf(plan.configure, host, options.args.configure);
    const fallback = defaultConfiguration(generator, setting) ?? defaultConfigurationIn(plan.binaryDir);
    const installs = Object.entries({ CMake: options.cmakeVersion, Ninja: options.ninjaVersion }).flatMap(
      ([tool, version]) => version ? `${tool} (${version}) would be installed first, if it is needed.` : []
    );
    const remarks = [`In ${plan.sourceDir}`, ...installs, ...plan.notes].map((remark) => `# ${remark}`);
    const commands = plan.steps.map((step) => maskedCommand(inConfiguration(step, fallback)));
    return { lines: [...remarks, ...commands], diagnostics: found.diagnostics };
  } catch (error) {
    return { diagnostics: [...found.diagnostics, ...diagnosticsOf(error)] };
  }
}

// src/report/list.ts
function listJson(presets) {
  const names = (type) => usablePresets(presets, type).map(({ name }) => ({ name }));
  const list2 = {
    configure: usablePresets(presets, "configure").map(
      ({ name, binaryDir, generator, cacheVariables, environment }) => ({
        name,
        binaryDir: binaryDir?.value ?? null,
        generator: generator?.value ?? null,
        cacheVariables: valuesOf(cacheVariables),
        environment: valuesOf(environment)
      })
    ),
    build: names("build"),
    test: names("test"),
    package: names("package"),
    workflow: [...presets.workflow.values()].map((preset) => ({
      name: preset.name,
      runnable: canRun(presets, preset)
    }))
  };
  return JSON.stringify(list2, void 0, 2);
}
function listTable(presets, colour) {
  const paint = colour ? IN_COLOUR : NO_COLOUR;
  const section = (kind, second, rows) => {
    if (rows.length === 0) return "";
    const described = rows.some((row) => row[2]);
    const titles = [`${capitalised(kind)} preset`, second, described ? "Description" : ""];
    return aligned(
      [titles, ...rows.map((row) => row.map(oneLine))],
      (cell, column, row) => row === 0 ? paint("bold", cell) : column === 0 ? paint("cyan", cell) : cell
    ).join("\n");
  };
  const workflows = [...presets.workflow.values()].map((preset) => {
    const steps = preset.steps.map(({ type }) => type).join(", ");
    return rowOf(preset, canRun(presets, preset) ? steps : `${steps} (cannot run here)`);
  });
  const sections = [
    section("workflow", "Steps", workflows),
    ...STEP_TYPES.map(
      (type) => section(
        type,
        type === "configure" ? "Generator" : "Configure preset",
        usablePresets(presets, type).map((preset) => rowOf(preset, basisOf(preset)))
      )
    )
  ];
  return sections.filter(Boolean).join("\n\n") || "No preset can be used here.";
}
function rowOf({ name, displayName, description }, second) {
  return [name, second, displayName || description || ""];
}
function basisOf(preset) {
  return preset.kind === "configure" ? preset.generator?.value || "(default)" : preset.configurePreset?.value ?? "";
}

// src/report/closing-text.ts
var COLOURS = {
  passed: "green",
  failed: "red",
  cancelled: "yellow",
  skipped: "dim"
};
var MAX_TESTS = 10;
function closingLines(report, paint) {
  const { ok, run, matrix } = report;
  const sections = [...run ? runSections(run, report, paint) : [], ...matrix ? [matrixSection(matrix)] : []];
  const name = run?.plan ? [oneLine(run.plan.name)] : [];
  return [
    ...sections.filter(([, lines]) => lines.length > 0).flatMap(([title, lines]) => [paint("bold", title), ...lines.map((line) => `  ${line}`), ""]),
    [paint(ok ? "green" : "red", verdict(report)), ...name, ...figures(report)].join(" \xB7 ")
  ];
}
function runSections(run, report, paint) {
  const { steps, plan, cache, installDir, advice } = run;
  const packages = steps.flatMap((step) => step.packages).map(({ path: path3, bytes }) => [oneLine(path3), size(bytes)]);
  const repeat = repeatFailure(report, "terminal");
  return [
    ["Steps", [...stepLines(steps, paint), ...ownTime(run, report.seconds), ...plan?.notes.map(oneLine) ?? []]],
    ["Packages", aligned(packages)],
    ["Installed", installDir === void 0 ? [] : [oneLine(installDir)]],
    ["Cache", cache && isWanted(cache.outcome) ? cacheLines(cache, (detail) => paint("dim", detail)) : []],
    ["Advice", advice.map(oneLine)],
    ["Skipped tests", testLines(skippedTests(run), skipReason)],
    ["Failed tests", testLines(failedTests(run), testResult)],
    [repeat?.title ?? "", repeat?.commands ?? []]
  ];
}
function stepLines(steps, paint) {
  const rows = steps.map((step) => [
    step.status,
    step.type,
    oneLine(step.preset ?? ""),
    ...step.status === "skipped" ? [] : [duration(step.seconds), stepRemark(step)]
  ]);
  return aligned(
    rows,
    (cell, column, row) => column === 0 ? paint(COLOURS[steps[row]?.status ?? "skipped"], cell) : cell
  );
}
function ownTime(run, total) {
  const sums = /* @__PURE__ */ new Map();
  for (const { label, seconds, step } of timelineOf(run, total)) {
    if (!step) sums.set(label, (sums.get(label) ?? 0) + seconds);
  }
  const parts = [...sums].map(([label, seconds]) => `${oneLine(label)} ${duration(seconds)}`);
  return parts.length > 0 ? [`Other time: ${parts.join(" \xB7 ")}`] : [];
}
function testLines(tests, remark) {
  const lines = aligned(tests.slice(0, MAX_TESTS).map((test) => [oneLine(test.name), oneLine(remark(test))]));
  return tests.length > MAX_TESTS ? [...lines, `and ${number(tests.length - MAX_TESTS)} more`] : lines;
}
function isWanted(cache) {
  return cache.state === "on" || !["no-store", "input"].includes(cache.reason.kind);
}
function matrixSection({ placements }) {
  const rows = placements.map(
    (placement) => [placement.preset, systemsOf(placement) || "left out", placement.reason].map(oneLine)
  );
  return ["Presets", aligned(rows)];
}

// src/report/terminal.ts
var sharedWriter;
function writer() {
  return sharedWriter ??= new LineWriter({ stdout: process.stdout, stderr: process.stderr });
}
function terminalLog() {
  const mask = maskOf([process.env]);
  const paint = paintFor(process.stdout, process.env);
  return {
    info(text) {
      writer().say(linesOf(mask(text)));
    },
    async group(title, work) {
      writer().say([paint("bold", `==> ${oneLine(mask(title))}`)]);
      try {
        return await work();
      } finally {
        writer().say([""]);
      }
    },
    output: (chunk, stream) => writer().pass(chunk, stream)
  };
}
function reportToTerminal(outcome, env2) {
  const report = reportOf(outcome, env2);
  const source = outcome.mode === "matrix" ? "stderr" : "stdout";
  printReportedDiagnostics(report, env2);
  if (report.diagnostics.length > 0) writer().say([""], "stderr");
  writer().say(closingLines(report, paintFor(process[source], env2)), source);
  if (outcome.mode === "matrix" && outcome.ok && outcome.matrix) writer().say([matrixJson(outcome.matrix)]);
}
function printDiagnostics(diagnostics, root, env2) {
  const found = { ok: true, root, sourceDir: root, seconds: 0, diagnostics: [...diagnostics] };
  printReportedDiagnostics(reportOf({ mode: "validate", ...found }, env2), env2);
}
function printReportedDiagnostics(report, env2) {
  writer().say(plainDiagnostics(report, "terminal", paintFor(process.stderr, env2)), "stderr");
}

// package.json
var package_default = {
  name: "cmake-presets-action",
  version: "1.0.0",
  description: "Run, cache, validate and report on CMake presets, as a GitHub Action or a command",
  license: "MIT",
  type: "module",
  bin: {
    "cmake-presets-action": "dist/cli.js"
  },
  files: [
    "action.yml",
    "dist"
  ],
  engines: {
    node: ">=20.12"
  },
  scripts: {
    bundle: "node scripts/bundle.js",
    format: "prettier --write .",
    "format:check": "prettier --check .",
    lint: "eslint .",
    test: "node --experimental-vm-modules --no-warnings=ExperimentalWarning node_modules/jest/bin/jest.js",
    "test:unit": "npm test -- --selectProjects=unit",
    typecheck: "tsc --noEmit"
  },
  devDependencies: {
    "@actions/cache": "6.3.0",
    "@actions/core": "3.0.1",
    "@actions/exec": "3.0.0",
    "@actions/tool-cache": "4.0.0",
    "@actions/workflow-parser": "0.3.61",
    "@eslint/js": "10.0.1",
    "@jest/globals": "30.5.2",
    "@types/node": "20.19.43",
    "@types/picomatch": "4.0.3",
    esbuild: "0.28.2",
    eslint: "10.17.0",
    "fast-check": "4.11.1",
    "fastest-levenshtein": "1.0.16",
    globals: "17.15.0",
    jest: "30.5.2",
    picomatch: "4.0.7",
    prettier: "3.10.3",
    saxes: "6.0.0",
    typescript: "6.0.3",
    "typescript-eslint": "8.76.0",
    yaml: "2.9.1"
  }
};

// src/cli.ts
var { env } = process;
var signal = cancellation();
function list({ options, json }, context) {
  const { ok, presets, diagnostics } = validateMode(options, context);
  printDiagnostics(diagnostics, context.root, env);
  if (ok && presets) console.log(json ? listJson(presets) : listTable(presets, wantsColour(process.stdout, env)));
  return ok;
}
async function printCommands({ options }, context) {
  const { lines, diagnostics } = await dryRun(options, { ...context, log: { ...context.log, info: () => void 0 } });
  printDiagnostics(diagnostics, context.root, env);
  if (lines) context.log.info(lines.join("\n"));
  return lines !== void 0;
}
async function runAndReport({ options, report, files }, context) {
  const outcome = withFilesChecked(await outcomeOf(options, context), files);
  reportToTerminal(outcome, env);
  try {
    if (report) writeReport(outcome, report, env);
  } catch (error) {
    throw new Failure({
      severity: "error",
      tool: "report",
      message: `Could not write the report: ${messageOf(error)}`
    });
  }
  return outcome.ok;
}
async function inProject(request) {
  const context = createContext(request.options.sourceDir, { env, log: terminalLog(), signal, interactive: true });
  try {
    if (request.kind === "list") return list(request, context);
    return await (request.kind === "dry-run" ? printCommands(request, context) : runAndReport(request, context));
  } finally {
    const isReferredTo = request.kind === "mode" && request.options.mode === "run" && request.report;
    if (!isReferredTo) rmSync(context.tempDir, { recursive: true, force: true });
  }
}
async function serve(request) {
  if (request.kind === "help" || request.kind === "version") {
    console.log(request.kind === "help" ? helpText(request.command) : package_default.version);
    return true;
  }
  if (request.kind !== "mode" || request.files.length === 0) return inProject(request);
  let ok = true;
  for (const sourceDir of new Set(request.files.map(projectOf))) {
    const files = request.files.filter((file) => projectOf(file) === sourceDir);
    ok = await inProject({ ...request, options: { ...request.options, sourceDir }, files }) && ok;
  }
  return ok;
}
async function main() {
  try {
    return await serve(readRequest(process.argv.slice(2), process.cwd())) ? 0 : 1;
  } catch (error) {
    if (error instanceof UsageError) {
      console.error(`error: ${error.message}
See: ${[PROGRAM, error.command, "--help"].filter(Boolean).join(" ")}`);
      return 2;
    }
    printDiagnostics(diagnosticsOf(error), process.cwd(), env);
    return 1;
  }
}
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => void 0);
await exit(await main(), signal);
