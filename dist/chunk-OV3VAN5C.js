import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  BadValue,
  STEP_TYPES,
  oneOf,
  readRunners,
  readShard,
  readShardCount,
  splitArguments,
  splitList
} from "./chunk-4W5O4SLQ.js";

// src/options.ts
import { homedir } from "node:os";
import path from "node:path";
function kind(value, read, fallback = "") {
  return { value, read, default: fallback };
}
function words(...choices) {
  return kind(choices.join("|"), oneOf(choices), choices[0]);
}
function optional(value) {
  return kind(value, (text) => text || void 0);
}
function input(scope, of, description) {
  return { scope, ...of, description };
}
function stepPreset(type) {
  const description = `Run this ${type} preset. Only the steps named in this way run. Not together with \`preset\`.`;
  return input("run", optional("NAME"), description);
}
function stepArguments(type, more) {
  return input("run", kind("ARGS", splitArguments), `Arguments for every ${type} step. ${more}`);
}
var INPUTS = {
  mode: input(
    "action",
    words("run", "validate", "matrix"),
    "`run` builds, `validate` checks the preset files without CMake, and `matrix` validates and then lists jobs."
  ),
  "source-dir": input("all", kind("DIR", String, "."), "The folder that holds `CMakePresets.json`."),
  preset: input(
    "run",
    optional("NAME"),
    "What to run: a workflow preset, else a configure preset, else a build preset. Not needed where there is one choice."
  ),
  "configure-preset": stepPreset("configure"),
  "build-preset": stepPreset("build"),
  "test-preset": stepPreset("test"),
  "package-preset": stepPreset("package"),
  "configure-args": stepArguments("configure", "Split at white space; quotes group; a backslash is literal; no shell."),
  "build-args": stepArguments("build", "Those after `--` go to the native tool."),
  "test-args": stepArguments("test", "For example `-L unit -j 4`."),
  "package-args": stepArguments("package", "For example `-G ZIP`."),
  skip: input(
    "run",
    kind("TYPES", (text) => splitList(text).map(oneOf(STEP_TYPES))),
    "Step types to leave out, such as `test package`."
  ),
  shard: input(
    "run",
    kind("K/N", readShard),
    "`2/4` runs the second quarter of the tests. Only the first shard packages and saves the cache."
  ),
  cache: input(
    "run",
    words("auto", "true", "read-only", "false"),
    "Reuse earlier builds. `auto` is `false` for tags and releases, `read-only` for pull requests and merge queues, else `true`."
  ),
  "cache-key": input("run", kind("TEXT", String), "Text of your own that separates caches."),
  "cache-dir": input(
    "run",
    optional("DIR"),
    "Keep cache entries in this folder, pruned by age and size, and not in GitHub's service."
  ),
  ccache: input(
    "run",
    words("false", "true"),
    "Also put the installed ccache in front of the compilers, and keep its store in the same entry."
  ),
  annotations: input("action", words("all", "errors", "none"), "Which diagnostics become annotations."),
  summary: input("action", words("true", "on-failure", "false"), "When to write the job summary."),
  msvc: input(
    "run",
    words("auto", "true", "false"),
    "On Windows, give the steps a Visual Studio developer environment. `auto` does so where the preset needs one."
  ),
  include: input("matrix", kind("GLOBS", splitList), "Only presets whose names match one of these globs get jobs."),
  exclude: input("matrix", kind("GLOBS", splitList), "Presets whose names match one of these globs get no jobs."),
  runners: input(
    "matrix",
    kind("PAIRS", readRunners, "Linux=ubuntu-latest Windows=windows-latest Darwin=macos-latest"),
    "A runner's label for each system. A system that is left out gets no jobs."
  ),
  shards: input("matrix", kind("N", readShardCount, "1"), "Split each job that has tests into this many.")
};
function byStep(value) {
  return Object.fromEntries(STEP_TYPES.map((type) => [type, value(type)]));
}
function readOptions(given, folder) {
  const faults = [];
  const refuse = (message) => void faults.push({ severity: "error", tool: "inputs", message });
  function get(name) {
    const { read, default: fallback } = INPUTS[name];
    try {
      return read((given(name) ?? "").trim() || fallback);
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      refuse(`The input "${name}" ${error.message}`);
      return read(fallback);
    }
  }
  const absolute = (given2) => path.resolve(folder, given2.replace(/^~(?=$|[/\\])/, homedir));
  const cacheDir = get("cache-dir");
  const options = {
    mode: get("mode"),
    sourceDir: absolute(get("source-dir")),
    preset: get("preset"),
    stepPresets: byStep((type) => get(`${type}-preset`)),
    args: byStep((type) => get(`${type}-args`)),
    skip: get("skip"),
    shard: get("shard"),
    cache: get("cache"),
    cacheKey: get("cache-key"),
    cacheDir: cacheDir && absolute(cacheDir),
    ccache: get("ccache") === "true",
    annotations: get("annotations"),
    summary: get("summary"),
    msvc: get("msvc"),
    include: get("include"),
    exclude: get("exclude"),
    runners: get("runners"),
    shards: get("shards")
  };
  const rival = STEP_TYPES.find((type) => options.stepPresets[type] !== void 0);
  if (options.preset !== void 0 && rival) {
    refuse(`The inputs "preset" and "${rival}-preset" do not go together. Name one thing to run, or name each step.`);
  }
  return { options, faults };
}

export {
  INPUTS,
  readOptions
};
