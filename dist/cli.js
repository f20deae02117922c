#!/usr/bin/env node
import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  INPUTS,
  readOptions
} from "./chunk-OV3VAN5C.js";
import {
  IN_COLOUR,
  NO_COLOUR,
  Outlet,
  accountOf,
  blanked,
  canRun,
  cancellation,
  capitalised,
  createContext,
  diagnosticsOf,
  duration,
  exit,
  figures,
  linesOf,
  maskOf,
  matrixJson,
  number,
  oneLine,
  outcomeOf,
  paintFor,
  plainFaults,
  repeatCommands,
  size,
  stepRemark,
  systemsOf,
  testResult,
  usablePresets,
  validateMode,
  valuesOf,
  verdict,
  wantsColour,
  writeReport
} from "./chunk-7O7A7W3H.js";
import {
  STEP_TYPES
} from "./chunk-4W5O4SLQ.js";
import {
  isFailure
} from "./chunk-PGYFBS75.js";
import {
  Failure,
  didYouMean,
  messageOf,
  quoteAll
} from "./chunk-KKOSJSAW.js";
import "./chunk-NV5WPINZ.js";

// src/cli.ts
import { rmSync } from "node:fs";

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
    "ts-jest": "29.4.15",
    typescript: "6.0.3",
    "typescript-eslint": "8.76.0",
    yaml: "2.9.1"
  }
};

// src/cli/commands.ts
var PROGRAM = "cmake-presets-action";
var COMMANDS = {
  run: "Configure, build, test and package with a preset.",
  validate: "Check the preset files. Needs no CMake.",
  matrix: "Check the preset files, then print a GitHub job matrix. Needs no CMake.",
  list: "List the presets that can be used here. Needs no CMake."
};
function flagsOf(command) {
  const inputs = Object.entries(INPUTS).filter(([, { scope }]) => scope === "all" || scope === command);
  const own = command === "list" ? ["json", { description: "Print JSON for programs, and not a table." }] : ["report", { value: "FILE", description: "Write the whole outcome to this file, as JSON." }];
  return new Map([...inputs, own, ["help", { description: "Show this text." }]]);
}

// src/cli/help.ts
var INDENT = "      ";
var LINE = /\S.{0,72}(?= |$)|\S+/g;
function describe([name, flag]) {
  const text = flag.description.replaceAll("`", '"') + (flag.default ? ` Default: ${flag.default}` : "");
  const lines = text.match(LINE) ?? [];
  return [`  --${name} ${flag.value ?? ""}`.trimEnd(), ...lines.map((line) => INDENT + line)].join("\n");
}
function helpText(command) {
  if (command) {
    const flags = [...flagsOf(command)].map(describe).join("\n");
    return `Usage: ${PROGRAM} ${command} [flags]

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

The exit code is 0 for success, 1 for a failure and 2 for wrong usage.`;
}

// src/cli/request.ts
import path from "node:path";
import { parseArgs } from "node:util";
var UsageError = class extends Error {
  constructor(message, command) {
    super(message);
    this.command = command;
  }
  command;
};
var LISTS = ["ARGS", "TYPES", "GLOBS", "PAIRS"];
function isCommand(word) {
  return Object.hasOwn(COMMANDS, word);
}
function withImpliedTrue(words, flags) {
  return words.map((word, index) => {
    const takesTrue = word.startsWith("--") && flags.get(word.slice(2))?.value?.split("|").includes("true");
    return takesTrue && (words[index + 1] ?? "-").startsWith("-") ? `${word}=true` : word;
  });
}
function readFlags(command, words) {
  const flags = flagsOf(command);
  const refuse = (message) => new UsageError(message, command);
  const options = Object.fromEntries(
    [...flags].map(([name, { value }]) => [name, { type: value ? "string" : "boolean" }])
  );
  const { tokens } = parseArgs({ args: withImpliedTrue(words, flags), options, strict: false, tokens: true });
  const given = /* @__PURE__ */ new Map();
  for (const token of tokens) {
    if (token.kind === "option-terminator") continue;
    if (token.kind === "positional") {
      const hint = command === "run" ? " Name a preset with --preset, and quote a value that has spaces." : "";
      throw refuse(`"${command}" takes only flags, and "${token.value}" is none.${hint}`);
    }
    const { rawName, value, inlineValue } = token;
    const name = rawName === "-h" ? "help" : token.name;
    const flag = flags.get(name);
    if (!flag && name !== "version") {
      const hint = Object.hasOwn(INPUTS, name) ? "" : didYouMean(
        rawName,
        [...flags.keys()].map((key) => `--${key}`)
      );
      throw refuse(`"${command}" has no flag ${rawName}.${hint}`);
    }
    if (!flag?.value) {
      if (value !== void 0) throw refuse(`${rawName} takes no value.`);
    } else if (value === void 0 || !inlineValue && flag.value !== "ARGS" && value.startsWith("--")) {
      throw refuse(`${rawName} needs a value: ${flag.value}.`);
    }
    const earlier = LISTS.includes(flag?.value ?? "") ? given.get(name) : void 0;
    given.set(name, [earlier, value].filter((part) => part !== void 0).join("\n"));
  }
  return given;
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
  const given = readFlags(command, rest);
  if (given.has("help")) return { kind: "help", command };
  if (given.has("version")) return { kind: "version" };
  given.set("mode", command === "list" ? "validate" : command);
  const { options, faults } = readOptions((name) => given.get(name), cwd);
  if (faults.length > 0) throw new UsageError(faults.map(({ message }) => message).join("\n"), command);
  if (command === "list") return { kind: "list", options, json: given.has("json") };
  const report = given.get("report");
  return { kind: "mode", options, report: report && path.resolve(cwd, report) };
}

// src/modes/list.ts
function listMode(options, context) {
  const { ok, presets, diagnostics } = validateMode(options, context);
  return { diagnostics, ...ok && { presets } };
}

// src/report/terminal/columns.ts
var WIDEST = 60;
function aligned(rows, paint = (cell) => cell) {
  const widths = [];
  for (const row of rows) {
    row.forEach((cell, column) => widths[column] = Math.max(widths[column] ?? 0, Math.min(WIDEST, widthOf(cell))));
  }
  const pad = (cell, column) => " ".repeat(Math.max(0, (widths[column] ?? 0) - widthOf(cell)));
  return rows.map(
    (cells, row) => cells.flatMap((cell, column) => widths[column] ? [paint(cell, column, row) + pad(cell, column)] : []).join("  ").trimEnd()
  );
}
function widthOf(cell) {
  return blanked(cell).length;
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

// src/report/terminal/closing.ts
var COLOURS = {
  passed: "green",
  failed: "red",
  cancelled: "yellow",
  skipped: "dim"
};
var MOST_TESTS = 30;
function closingLines(account, paint) {
  const { ok, run, matrix } = account;
  const sections = [...run ? runSections(run, account, paint) : [], ...matrix ? matrixSections(matrix) : []];
  const name = run?.plan ? [oneLine(run.plan.name)] : [];
  return [
    ...sections.filter(([, lines]) => lines.length > 0).flatMap(([title, lines]) => [paint("bold", title), ...lines.map((line) => `  ${line}`), ""]),
    [paint(ok ? "green" : "red", verdict(account)), ...name, ...figures(account)].join(" \xB7 ")
  ];
}
function runSections({ steps, plan, cache }, account, paint) {
  const rows = steps.map((step) => [
    step.status,
    step.type,
    oneLine(step.preset ?? ""),
    ...step.status === "skipped" ? [] : [duration(step.seconds), stepRemark(step)]
  ]);
  const paintStatus = (cell, column, row) => column === 0 ? paint(COLOURS[steps[row]?.status ?? "skipped"], cell) : cell;
  const failed = steps.flatMap(({ tests: tests2 = [] }) => tests2.filter(({ status }) => isFailure(status)));
  const tests = aligned(failed.slice(0, MOST_TESTS).map((test) => [oneLine(test.name), oneLine(testResult(test))]));
  if (failed.length > MOST_TESTS) tests.push(`and ${number(failed.length - MOST_TESTS)} more`);
  const packages = steps.flatMap((step) => step.packages).map(({ path: path2, bytes }) => [oneLine(path2), size(bytes)]);
  return [
    ["Steps", [...aligned(rows, paintStatus), ...plan?.notes.map(oneLine) ?? []]],
    ["Failed tests", tests],
    ["Packages", aligned(packages)],
    ["Cache", cache?.sentences.map(oneLine) ?? []],
    ["Repeat this run", account.ok ? [] : repeatCommands(account)]
  ];
}
function matrixSections({ placements }) {
  const rows = placements.map(
    (placement) => [placement.preset, systemsOf(placement) || "left out", placement.reason].map(oneLine)
  );
  return [["Presets", aligned(rows)]];
}

// src/report/terminal.ts
var sharedOutlet;
function outlet() {
  return sharedOutlet ??= new Outlet({ stdout: process.stdout, stderr: process.stderr });
}
function terminalLog() {
  const mask = maskOf([process.env]);
  const paint = paintFor(process.stdout, process.env);
  return {
    info(text) {
      outlet().say(linesOf(mask(text)));
    },
    async group(title, work) {
      outlet().say([paint("bold", `==> ${oneLine(mask(title))}`)]);
      try {
        return await work();
      } finally {
        outlet().say([""]);
      }
    },
    output: (chunk, stream) => outlet().pass(chunk, stream)
  };
}
function reportToTerminal(outcome, env2) {
  const account = accountOf(outcome, env2);
  const source = outcome.mode === "matrix" ? "stderr" : "stdout";
  printFaults(account, env2);
  if (account.faults.length > 0) outlet().say([""], "stderr");
  outlet().say(closingLines(account, paintFor(process[source], env2)), source);
  if (outcome.mode === "matrix" && outcome.ok && outcome.matrix) outlet().say([matrixJson(outcome.matrix)]);
}
function printDiagnostics(diagnostics, root, env2) {
  const found = { ok: true, root, sourceDir: root, seconds: 0, diagnostics: [...diagnostics] };
  printFaults(accountOf({ mode: "validate", ...found }, env2), env2);
}
function printFaults(account, env2) {
  outlet().say(plainFaults(account, "cut", paintFor(process.stderr, env2)), "stderr");
}

// src/cli.ts
var { env } = process;
var signal = cancellation();
function list({ options, json }, context) {
  const { presets, diagnostics } = listMode(options, context);
  printDiagnostics(diagnostics, context.root, env);
  if (presets) console.log(json ? listJson(presets) : listTable(presets, wantsColour(process.stdout, env)));
  return presets !== void 0;
}
async function runAndReport({ options, report }, context) {
  const outcome = await outcomeOf(options, context);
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
async function serve(request) {
  if (request.kind === "help" || request.kind === "version") {
    console.log(request.kind === "help" ? helpText(request.command) : package_default.version);
    return true;
  }
  const context = createContext(request.options.sourceDir, { env, log: terminalLog(), signal });
  try {
    return request.kind === "list" ? list(request, context) : await runAndReport(request, context);
  } finally {
    const isReferredTo = request.kind === "mode" && request.options.mode === "run" && request.report;
    if (!isReferredTo) rmSync(context.tempDir, { recursive: true, force: true });
  }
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
