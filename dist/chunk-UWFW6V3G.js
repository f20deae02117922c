import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  PRESET_KINDS,
  STEP_TYPES
} from "./chunk-MIGDJEP7.js";
import {
  guessEncoding,
  number
} from "./chunk-TP75DCM6.js";
import {
  NEWEST_SCHEMA,
  describeSchema,
  needsSchema
} from "./chunk-ANNYEXNP.js";
import {
  builtConfiguration,
  flagValue,
  installStep,
  makeStep,
  matchingConfiguration,
  splitAtDashes,
  valuesOf
} from "./chunk-MYSGSZV7.js";
import {
  didYouMean,
  inWords,
  nearest,
  quoteAll
} from "./chunk-N4REWDZA.js";
import {
  entriesOf,
  namesIn,
  realPath,
  submodulesOf
} from "./chunk-MJ2W33AZ.js";
import {
  Failure
} from "./chunk-KTG3QJ4Z.js";
import {
  currentHost,
  isWithin,
  pathWithin,
  readVariable,
  withVariables
} from "./chunk-7GKTDVNB.js";

// src/modes/context.ts
import { mkdirSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import path2 from "node:path";

// src/run/environment.ts
var FOR_ACTIONS_ONLY = /^(INPUT_|ACTIONS_(RUNTIME_(TOKEN|URL)|(RESULTS|CACHE)_URL)$)/;
var CACHE_SERVICE = /^ACTIONS_(RUNTIME_TOKEN|(RESULTS|CACHE)_URL)$/;
function withoutRunnerVariables(env) {
  const matches2 = (pattern, name) => pattern.test(process.platform === "win32" ? name.toUpperCase() : name);
  const variables = Object.entries(env);
  const usesSccache = variables.some(
    ([name, value = ""]) => matches2(/^SCCACHE_GHA_/, name) && value !== "" && !(/_ENABLED$/i.test(name) && /^(false|off|0)$/i.test(value))
  );
  return Object.fromEntries(
    variables.filter(([name]) => !matches2(FOR_ACTIONS_ONLY, name) || usesSccache && matches2(CACHE_SERVICE, name))
  );
}
function stepEnvironment(step2, host) {
  return withVariables(host, { ...step2.preset && valuesOf(step2.preset.environment), ...step2.env });
}

// src/modes/root.ts
import { existsSync } from "node:fs";
import path from "node:path";
function workTrees(folder) {
  const parent = path.dirname(folder);
  const above2 = parent === folder ? [] : workTrees(parent);
  return existsSync(path.join(folder, ".git")) ? [folder, ...above2] : above2;
}
function hasSubmodule(superproject, folder) {
  return submodulesOf(superproject).some((listed) => listed === pathWithin(superproject, folder));
}
function findRoot(sourceDir, workspace) {
  const base = workspace ?? process.cwd();
  const bounded = workspace !== void 0 && isWithin(workspace, sourceDir);
  const [nearest2, ...outer] = workTrees(sourceDir).filter((tree) => !bounded || isWithin(base, tree));
  if (nearest2 === void 0) return workspace ?? (isWithin(base, sourceDir) ? base : sourceDir);
  return outer.reduce((root, tree) => isWithin(base, tree) && hasSubmodule(tree, root) ? tree : root, nearest2);
}

// src/modes/context.ts
function createContext(sourceDir, { workspace, ...given }) {
  const temp = path2.resolve((given.env.RUNNER_TEMP ?? "") || tmpdir());
  mkdirSync(temp, { recursive: true });
  return {
    ...given,
    host: currentHost(withoutRunnerVariables(given.env)),
    root: findRoot(sourceDir, workspace),
    tempDir: mkdtempSync(path2.join(temp, "cmake-presets-"))
  };
}
function stopwatch() {
  const start = performance.now();
  return () => (performance.now() - start) / 1e3;
}

// src/presets/index.ts
import path10 from "node:path";

// src/presets/json/node.ts
function as(type, node) {
  return node?.type === type ? node : void 0;
}
function member(node, key) {
  return as("object", node)?.value.get(key);
}
function itemsOf(node) {
  return as("array", node)?.value ?? [];
}
function stringsOf(node) {
  if (node?.type === "string") return [node];
  const inside = node?.type === "object" ? [...node.value.values()] : itemsOf(node);
  return inside.filter((item) => item.type === "string");
}
function keySpan({ file, keyStart, keyEnd }) {
  return { file, start: keyStart, end: keyEnd };
}
function headSpan(node) {
  return node.type === "object" || node.type === "array" ? { ...keySpan(node), end: node.start + 1 } : node;
}
function quoteNode({ file, value }) {
  return file.quote(value);
}

// src/presets/declarations.ts
function describePreset({ kind, name }) {
  return name ? `${kind} preset ${quoteNode(name)}` : `${kind} preset without a name`;
}
function nameSpan({ name, node }) {
  return name ?? headSpan(node);
}

// src/presets/files/source.ts
var MAX_QUOTE_LENGTH = 120;
var SourceFile = class {
  constructor(identity, text2) {
    this.text = text2;
    ({ path: this.path, name: this.name, folder: this.folder, outside: this.outside } = identity);
  }
  text;
  path;
  name;
  folder;
  outside;
  /** Absent if the file gives no usable one. Then nothing is held against its version. */
  version;
  includes = /* @__PURE__ */ new Set();
  /** It is not UTF-8, so what it says beyond ASCII is a guess. */
  legacyEncoding;
  /** What it includes depends on `${hostSystemName}`. */
  includesByHost = false;
  /** Part of it, or a file that it includes, could not be read: a preset that seems to be missing may be there. */
  incomplete = false;
  index;
  get schema() {
    return this.version?.value ?? NEWEST_SCHEMA;
  }
  get isNewer() {
    return this.schema > NEWEST_SCHEMA;
  }
  /** Every piece of the file's text gets into a message through here. */
  quote(text2) {
    return this.outside ? '"..."' : quote(text2);
  }
  /** Columns count characters, so a tab or an emoji is one. */
  position(offset) {
    const { lineStarts, pairs } = this.index ??= {
      lineStarts: endsOf(this.text, /\r\n?|\n/g),
      pairs: endsOf(this.text, /[\ud800-\udbff](?=[\udc00-\udfff])/g)
    };
    const above2 = countUpTo(lineStarts, offset);
    const lineStart = lineStarts[above2 - 1] ?? 0;
    return { line: above2 + 1, column: offset - lineStart + 1 - countUpTo(pairs, offset) + countUpTo(pairs, lineStart) };
  }
};
function endsOf(text2, pattern) {
  let count2 = 0;
  while (pattern.test(text2)) count2++;
  return new Uint32Array(count2).map(() => pattern.test(text2) ? pattern.lastIndex : 0);
}
function countUpTo(sorted, max) {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = low + high >>> 1;
    if ((sorted[middle] ?? 0) <= max) low = middle + 1;
    else high = middle;
  }
  return low;
}
function quote(text2) {
  return JSON.stringify(text2.length > MAX_QUOTE_LENGTH ? `${text2.slice(0, MAX_QUOTE_LENGTH)}...` : text2);
}
function locationOf({ file, start, end }) {
  const { line, column } = file.position(start);
  const last = file.position(Math.max(start, end - 1));
  return { file: file.path, line, column, endLine: last.line, endColumn: last.column };
}
function describeLocation({ file, start }, from) {
  return `line ${file.position(start).line}${file === from ? "" : ` of ${file.name}`}`;
}

// src/presets/paths.ts
function isFullPath(file, { systemName }) {
  return systemName === "Windows" ? /^(.:|[/\\].)/s.test(file) : /^[/~]/.test(file);
}
function parentFolder(file) {
  const tidy = file.replaceAll("\\", "/").replace(/(?<!^)\/{2,}/g, "/");
  const parent = tidy.slice(0, Math.max(tidy.lastIndexOf("/"), 0));
  return /^(.:)?$/.test(parent) ? `${parent}/` : parent;
}
function collapsePath(file, base, host) {
  let full = isFullPath(file, host) ? file : `${base.replace(/\/$/, "")}/${file}`;
  if (/^~(\/|$)/.test(full)) full = (readVariable(host, "HOME") ?? "") + full.slice(1);
  full = full.replaceAll("\\", "/");
  const root = /^(\/\/?|.:\/?)/s.exec(full)?.[0] ?? "";
  const names = [];
  for (const name of full.slice(root.length).split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return root + names.join("/");
}

// src/presets/assemble.ts
var MAX_SYSTEMS = 16;
var Assembler = class {
  constructor(context) {
    this.context = context;
  }
  context;
  /** Lists are worked out once, however many presets inherit them. */
  lists = /* @__PURE__ */ new Map();
  configure(inherited, expanded) {
    const { fields } = inherited;
    const [binaryDir] = expanded.strings.get("binaryDir") ?? [];
    const [installDir] = expanded.strings.get("installDir") ?? [];
    const [toolchainFile] = expanded.strings.get("toolchainFile") ?? [];
    const overrides = /* @__PURE__ */ new Map();
    if (installDir) overrides.set("CMAKE_INSTALL_PREFIX", this.absolute(installDir));
    if (toolchainFile?.value) overrides.set("CMAKE_TOOLCHAIN_FILE", toolchainFile);
    const withStrategy2 = (key) => ({
      value: text(fields.get(`${key}.value`)),
      strategy: text(fields.get(`${key}.strategy`))
    });
    const hostOS = fields.get("hostOS");
    return {
      kind: "configure",
      ...inheriting(inherited, expanded),
      generator: text(fields.get("generator")),
      architecture: withStrategy2("architecture"),
      toolset: withStrategy2("toolset"),
      // CMake uses a `binaryDir` that expands to nothing as it is written.
      binaryDir: binaryDir && this.absolute({ ...binaryDir, value: binaryDir.value || (text(fields.get("binaryDir"))?.value ?? "") }),
      cacheVariables: expanded.variables(overrides),
      hostOS: hostOS && {
        value: this.list(hostOS).slice(0, MAX_SYSTEMS).map(({ value }) => value),
        location: locationOf(hostOS)
      },
      debugsTryCompile: fields.get("debug.tryCompile")?.value === true
    };
  }
  build(inherited, expanded) {
    const { fields } = inherited;
    return {
      kind: "build",
      ...dependent(inherited, expanded),
      configuration: text(fields.get("configuration")),
      jobs: locate(as("number", fields.get("jobs"))),
      targets: expanded.strings.get("targets") ?? [],
      cleanFirst: locate(as("boolean", fields.get("cleanFirst"))),
      resolvePackageReferences: text(fields.get("resolvePackageReferences")),
      verbose: locate(as("boolean", fields.get("verbose"))),
      nativeToolOptions: expanded.strings.get("nativeToolOptions") ?? []
    };
  }
  test(inherited, expanded) {
    const { fields } = inherited;
    return {
      kind: "test",
      ...dependent(inherited, expanded),
      configuration: text(fields.get("configuration")),
      outputJUnitFile: nonEmpty(expanded, "output.outputJUnitFile"),
      maxFailedTestOutputSize: locate(as("number", fields.get("output.maxFailedTestOutputSize"))),
      testOutputTruncation: text(fields.get("output.testOutputTruncation"))
    };
  }
  package(inherited, expanded) {
    return {
      kind: "package",
      ...dependent(inherited, expanded),
      generators: this.list(inherited.fields.get("generators")),
      configurations: this.list(inherited.fields.get("configurations")),
      configFile: nonEmpty(expanded, "configFile"),
      packageDirectory: nonEmpty(expanded, "packageDirectory")
    };
  }
  absolute({ value, location }) {
    return { value: collapsePath(value, this.context.sourceDir, this.context.host), location };
  }
  list(node) {
    const list = this.lists.get(node) ?? stringsOf(node).flatMap((item) => locate(item) ?? []);
    this.lists.set(node, list);
    return list;
  }
};
function locate(node) {
  return node && { value: node.value, location: locationOf(node) };
}
function text(node) {
  return locate(as("string", node));
}
function nonEmpty({ strings: strings2 }, field) {
  return strings2.get(field)?.find(({ value }) => value !== "");
}
function named(preset) {
  return {
    name: preset.name?.value ?? "",
    location: locationOf(nameSpan(preset)),
    displayName: as("string", member(preset.node, "displayName"))?.value,
    description: as("string", member(preset.node, "description"))?.value
  };
}
function inheriting({ preset }, { unusable, environment }) {
  return {
    ...named(preset),
    inherits: stringsOf(member(preset.node, "inherits")).map(({ value }) => value),
    unusable,
    environment
  };
}
function dependent(inherited, expanded) {
  return { ...inheriting(inherited, expanded), configurePreset: text(inherited.fields.get("configurePreset")) };
}
function describeFile({ file, root }) {
  if (!file.version) return [];
  const minimum = as("object", member(root, "cmakeMinimumRequired"));
  const part = (key) => as("number", member(minimum, key))?.value ?? 0;
  return [
    {
      path: file.path,
      version: { value: file.version.value, location: locationOf(file.version.span) },
      cmakeMinimumRequired: minimum && {
        value: { major: part("major"), minor: part("minor"), patch: part("patch") },
        location: locationOf(headSpan(minimum))
      }
    }
  ];
}

// src/presets/limits.ts
import { getHeapStatistics } from "node:v8";
var MIB = 1024 * 1024;
var LIMITS = {
  fileBytes: 10 * MIB,
  allFilesBytes: 32 * MIB,
  nesting: 200,
  includedFiles: 1e3,
  expandedValue: MIB,
  allExpansion: 64 * MIB,
  diagnostics: 1e3
};
var MEMORY_COST = { value: 220, object: 300, member: 250, preset: 2e3, branch: 100 };
function memoryLimit() {
  const forOthers = 200 * MIB;
  return Math.min(Math.max((getHeapStatistics().heap_size_limit - forOthers) / 2, 160 * MIB), 1024 * MIB);
}
var Budget = class {
  constructor(left, onExhausted) {
    this.left = left;
    this.onExhausted = onExhausted;
  }
  left;
  onExhausted;
  get exhausted() {
    return this.left < 0;
  }
  /** Whether the work may go ahead. */
  spend(amount, where) {
    if (this.left < 0) return false;
    this.left -= amount;
    if (this.left < 0) this.onExhausted(where);
    return this.left >= 0;
  }
};

// src/presets/inherit/variables.ts
function ownVariables({ node }, key) {
  const map = key === void 0 ? void 0 : as("object", member(node, key));
  return map ? Array.from(map.value, ([name, value]) => [name, member(value, "value") ?? value]) : [];
}
var VariableMaps = class {
  constructor(budget) {
    this.budget = budget;
  }
  budget;
  numbers = /* @__PURE__ */ new Map();
  of(entries, safeFrom) {
    const variables = entries.map(([name, node]) => {
      const prefix = this.numbers.get(name) ?? this.numbers.size;
      this.numbers.set(name, prefix);
      return { name, node, prefix, bit: 0, safeFrom: safeFrom(node) };
    });
    variables.sort((a, b) => a.prefix - b.prefix);
    return build(variables, 0, variables.length);
  }
  get(map, name) {
    const number2 = this.numbers.get(name);
    let tree = number2 === void 0 ? void 0 : map;
    while (tree && "low" in tree) tree = (number2 ?? 0) & tree.bit ? tree.high : tree.low;
    return tree?.name === name ? tree.node : void 0;
  }
  /** If both have a name, `overriding` wins. The error is reported at `where` if the work passes the limit. */
  merge(overriding, base, where) {
    return overriding && base ? this.union(overriding, base, where) : overriding ?? base;
  }
  union(a, b, where) {
    if (a === b || this.budget.exhausted) return a;
    if (a.bit === b.bit && a.prefix === b.prefix) {
      if (!("low" in a && "low" in b)) return a;
      if (a.mergedWith !== b || !a.merged) {
        a.merged = this.rebuild(a, this.union(a.low, b.low, where), this.union(a.high, b.high, where), where, b);
        a.mergedWith = b;
      }
      return a.merged;
    }
    const [outer, inner] = a.bit > b.bit ? [a, b] : [b, a];
    if (!("low" in outer) || above(inner.prefix, outer.bit) !== outer.prefix) {
      this.budget.spend(MEMORY_COST.branch, where);
      return a.prefix < b.prefix ? branch(a, b) : branch(b, a);
    }
    const into = (side) => outer === a ? this.union(side, b, where) : this.union(a, side, where);
    return inner.prefix & outer.bit ? this.rebuild(outer, outer.low, into(outer.high), where) : this.rebuild(outer, into(outer.low), outer.high, where);
  }
  /** Keeps a branch that would not change, so that later merges can skip it. */
  rebuild(old, low, high, where, other = old) {
    const same = low === old.low && high === old.high ? old : low === other.low && high === other.high ? other : void 0;
    this.budget.spend(same ? 4 : MEMORY_COST.branch, where);
    return same ?? branch(low, high);
  }
};
function above(number2, bit) {
  return number2 & -(bit << 1);
}
function firstDifference(a, b) {
  return 1 << 31 - Math.clz32(a.prefix ^ b.prefix);
}
function branch(low, high) {
  const bit = firstDifference(low, high);
  const safeFrom = Math.max(low.safeFrom, high.safeFrom);
  return { prefix: above(low.prefix, bit), bit, low, high, safeFrom, mergedWith: void 0, merged: void 0 };
}
function build(sorted, start, end) {
  const [first, last] = [sorted[start], sorted[end - 1]];
  if (!first || !last || first === last) return first;
  const bit = firstDifference(first, last);
  let middle = start;
  while (!((sorted[middle]?.prefix ?? bit) & bit)) middle++;
  return branch(build(sorted, start, middle) ?? first, build(sorted, middle, end) ?? last);
}
function variablesIn(map, version = -1) {
  const found = [];
  for (const pending = [map]; pending.length > 0; ) {
    const tree = pending.pop();
    if (!tree || tree.safeFrom <= version) continue;
    if ("low" in tree) pending.push(tree.high, tree.low);
    else found.push(tree);
  }
  return found.sort((a, b) => compareNames(a.name, b.name));
}
function compareNames(a, b) {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

// src/presets/preset-diagnostics.ts
function keyOf({ file, start }) {
  return `${start}@${file.path}`;
}
var MAX_CYCLE_LENGTH = 200;
var MAX_RELATED = 10;
function describeCycle(members, nameOf) {
  const names = members.slice(0, MAX_CYCLE_LENGTH).map(nameOf);
  const rest = members.length > names.length ? [`${number(members.length - names.length)} more`] : [];
  return [...names, ...rest, ...names.slice(0, 1)].join(" -> ");
}
var PresetDiagnostics = class {
  found = [];
  keys = /* @__PURE__ */ new Map();
  counts = { error: 0, warning: 0, notice: 0 };
  /** Further errors are dropped, so the work of wording them can be saved. */
  get full() {
    return this.counts.error > LIMITS.diagnostics;
  }
  has(key) {
    return this.keys.has(key);
  }
  /** Notes another location where a reported mistake shows. */
  alsoAt(key, remark) {
    const diagnostic = this.keys.get(key);
    if (diagnostic && (diagnostic.related ??= []).length < MAX_RELATED) diagnostic.related.push(toRelated(remark));
  }
  error(span, message, details) {
    this.add("error", span, message, details);
  }
  warning(span, message, details) {
    this.add("warning", span, message, details);
  }
  /** A word that we do not know is only a warning in a file whose schema is newer than ours. */
  unknown(span, message, details) {
    this.add(span.file.isNewer ? "warning" : "error", span, message, details);
  }
  /** The code `limit` tells callers not to hand these files to CMake, which has no limits of its own. */
  limit(span, message) {
    this.add("error", span, message, {}, "limit");
  }
  /** For an error that is in no file's text. */
  about(severity, location, message) {
    this.found.push({ severity, tool: "presets", message, ...location && { location } });
  }
  /** Errors first, then by file in the order of `paths`, then from the top. */
  sorted(paths) {
    const order = new Map(paths.map((path12, index) => [path12, index]));
    const rank = ({ location }) => location ? order.get(location.file) ?? 0 : paths.length;
    return this.found.toSorted(
      (a, b) => Number(b.severity === "error") - Number(a.severity === "error") || rank(a) - rank(b) || (a.location?.line ?? 0) - (b.location?.line ?? 0) || (a.location?.column ?? 0) - (b.location?.column ?? 0)
    );
  }
  add(severity, span, message, { related, key } = {}, code) {
    if (this.counts[severity] > LIMITS.diagnostics && !code) return;
    const identity = key ?? keyOf(span) + message;
    if (this.keys.has(identity)) return;
    if (!code && ++this.counts[severity] > LIMITS.diagnostics) {
      message = `The limit of ${number(LIMITS.diagnostics)} ${severity}s is reached. Fix those to see the rest.`;
    }
    const diagnostic = {
      severity,
      tool: "presets",
      message,
      location: locationOf(span),
      ...code && { code },
      ...related?.length && { related: related.slice(0, MAX_RELATED).map(toRelated) }
    };
    this.keys.set(identity, diagnostic);
    this.found.push(diagnostic);
  }
};
function toRelated({ span, message }) {
  return { location: locationOf(span), message };
}

// src/presets/macros/builtin.ts
var MACRO_SINCE = /* @__PURE__ */ new Map([
  ["sourceDir", 1],
  ["sourceParentDir", 1],
  ["sourceDirName", 1],
  ["presetName", 1],
  ["generator", 1],
  ["dollar", 1],
  ["hostSystemName", 3],
  ["fileDir", 4],
  ["pathListSep", 5]
]);
var SOURCE_DIR_ELSEWHERE = /^(workspace(Root|Folder)|project(Dir|Root)|(CMAKE|PROJECT)_(CURRENT_)?SOURCE_DIR)$/;
function projectMacros(sourceDir, host) {
  return /* @__PURE__ */ new Map([
    ["sourceDir", sourceDir],
    ["sourceParentDir", parentFolder(sourceDir)],
    ["sourceDirName", sourceDir.slice(sourceDir.lastIndexOf("/") + 1)],
    ["dollar", "$"],
    ["hostSystemName", host.systemName],
    ["pathListSep", host.systemName === "Windows" ? ";" : ":"]
  ]);
}
function isMalformed({ namespace, name, closed }) {
  return !closed || (namespace === "" ? !MACRO_SINCE.has(name) : namespace !== "vendor" && name === "");
}
function explainMalformed({ namespace, name, closed, text: text2 }, file) {
  if (!closed)
    return `The macro ${file.quote(text2)} is not closed. Add }, or write \${dollar} for a plain dollar sign.`;
  if (namespace !== "") return `$${namespace}{} needs the name of an environment variable between its braces.`;
  const unknown = `Unknown macro ${file.quote(text2)}.`;
  const meant = SOURCE_DIR_ELSEWHERE.test(name) ? "sourceDir" : nearest(name, MACRO_SINCE.keys());
  if (meant !== void 0) return `${unknown} Did you mean "\${${meant}}"?`;
  const variable = /^p?env[:.]/i.exec(name);
  if (variable) return `${unknown} Did you mean ${file.quote(`$env{${name.slice(variable[0].length)}}`)}?`;
  if (name.startsWith("CMAKE_")) {
    return `${unknown} Presets are read before CMake runs, so they cannot read or append to its variables. Remove the macro and write the whole value, or set the variable in CMakeLists.txt.`;
  }
  const all = [...MACRO_SINCE.keys()].map((known) => `\${${known}}`).join(", ");
  return `${unknown} Presets cannot read CMake variables or other fields. Write ${file.quote(`$env{${name}}`)} for an environment variable, or ${file.quote(`\${dollar}{${name}}`)} to pass the text on. The macros are ${all}.`;
}

// src/presets/macros/syntax.ts
var MACRO = /\$(?:(env|penv|vendor|)\{([^}]*)(\}?)|(?:env|en|e|penv|pen|pe|p|vendor|vendo|vend|ven|ve|v|)\$)/g;
function splitMacros(text2) {
  const parts = [];
  let end = MACRO.lastIndex = 0;
  for (let match; match = MACRO.exec(text2); ) {
    const [written, namespace, name = "", brace] = match;
    if (namespace === void 0) continue;
    if (match.index > end) parts.push(text2.slice(end, match.index));
    parts.push({
      namespace,
      name,
      closed: brace === "}",
      text: written,
      offset: match.index
    });
    end = MACRO.lastIndex;
  }
  if (end < text2.length) parts.push(text2.slice(end));
  return parts;
}
function macrosIn(text2) {
  return splitMacros(text2).filter((part) => typeof part !== "string");
}
function spanOf(node, { offset, text: text2 }) {
  const { file } = node;
  if (node.end - node.start === node.value.length + 2) {
    return { file, start: node.start + 1 + offset, end: node.start + 1 + offset + text2.length };
  }
  const advance = (from, characters) => {
    let at = from;
    for (let left = characters; left > 0 && at < node.end - 1; left--) {
      at += file.text[at] !== "\\" ? 1 : file.text[at + 1] === "u" ? 6 : 2;
    }
    return Math.min(at, node.end - 1);
  };
  const start = advance(node.start + 1, offset);
  return { file, start, end: advance(start, text2.length) };
}

// src/presets/macros/errors.ts
function malformedKey(node, macro) {
  return `macro ${macro.offset} ${keyOf(node)}`;
}
function reportMalformed(node, macro, diagnostics) {
  const key = malformedKey(node, macro);
  if (diagnostics.full || diagnostics.has(key)) return;
  diagnostics.unknown(spanOf(node, macro), explainMalformed(macro, node.file), { key });
}
function reportTooNew(node, macro, needed, preset, diagnostics) {
  const { file } = preset;
  const isOwnFileTooOld = node.file.schema < needed;
  const key = `gate ${macro.text} ${(isOwnFileTooOld ? node.file : file).path}`;
  if (diagnostics.has(key)) return;
  const span = spanOf(node, macro);
  if (isOwnFileTooOld) {
    diagnostics.error(span, needsSchema(`The macro ${macro.text}`, needed, node.file.schema), { key });
    return;
  }
  diagnostics.error(
    file.version?.span ?? span,
    `The ${describePreset(preset)} inherits the macro ${macro.text} from ${describeLocation(span, file)}. That needs ${describeSchema(needed)} in this file too, which has version ${file.schema}. Set "version" to ${needed} or higher.`,
    { key, related: [{ span, message: "The inherited macro." }] }
  );
}
function reportVendorBehindVariable(node, macro, diagnostics) {
  diagnostics.error(
    spanOf(node, macro),
    `${node.file.quote(macro.text)} reads a variable that holds a $vendor{} macro, and CMake fails on that. Write the $vendor{} macro here instead.`
  );
}
function reportVariableCycle(links, preset, diagnostics) {
  const key = `cycle ${links.map(({ node }) => keyOf(node)).sort().join()}`;
  const [first] = links;
  if (!first || diagnostics.full || diagnostics.has(key)) return;
  const cycle = describeCycle(links, ({ name, node }) => node.file.quote(name));
  const penv = first.node.file.quote(`$penv{${first.macro.name}}`);
  const problem = links.length === 1 ? `The environment variable ${first.node.file.quote(first.name)} refers to itself, which is a cycle: ${cycle}.` : `In the ${describePreset(preset)}, environment variables refer to each other in a cycle: ${cycle}.`;
  diagnostics.error(
    spanOf(first.node, first.macro),
    `${problem} Write ${penv} to read the value from outside the preset.`,
    {
      key,
      related: links.slice(1).map(({ node, macro }) => ({ span: spanOf(node, macro), message: "Part of the cycle." }))
    }
  );
}

// src/presets/macros/expanded-fields.ts
var VARIABLES_KEY = { configure: "cacheVariables", package: "variables" };
var VARIABLES = "variables";
var EXPANDED_FIELDS = {
  configure: ["binaryDir", "installDir", "toolchainFile", "graphviz", VARIABLES],
  build: ["targets", "nativeToolOptions"],
  test: [
    "overwriteConfigurationFile",
    "output.outputLogFile",
    "output.outputJUnitFile",
    "filter.include.name",
    "filter.include.label",
    "filter.include.index",
    "filter.exclude.name",
    "filter.exclude.label",
    "filter.exclude.fixtures",
    "execution.resourceSpecFile"
  ],
  package: [VARIABLES, "configFile", "packageName", "packageVersion", "packageDirectory", "vendorName"],
  workflow: []
};

// src/presets/schema/shape.ts
var any = { kind: "any" };
var string = { kind: "string" };
var boolean = { kind: "boolean" };
var nothing = { kind: "null" };
var integer = { kind: "integer" };
var count = { kind: "count" };
var strings = { kind: "list", item: string };
var oneOrMoreStrings = { kind: "list", item: string, orOne: true };
var oneOf = (...values) => ({ kind: "enum", values });
var listOf = (item) => ({ kind: "list", item });
var mapOf = (entry) => ({ kind: "map", entry });
var either = (...options) => ({ kind: "either", options });
var since = (version, shape) => ({ ...shape, since: version });
var required = (shape) => ({ ...shape, required: true });
function record(fields, noun) {
  return { kind: "record", fields: new Map(Object.entries(fields)), noun };
}
function openRecord(fields) {
  return { ...record(fields), open: true };
}

// src/presets/schema/fields.ts
var conditionObject = { kind: "tagged", noun: "condition", variants: () => CONDITIONS };
var subCondition = either(boolean, conditionObject);
function conditions(types, fields) {
  const all = Object.fromEntries(Object.entries(fields).map(([key, shape]) => [key, required(shape)]));
  return types.map((type) => [type, record({ type: string, ...all }, `a condition of type "${type}"`)]);
}
var CONDITIONS = new Map([
  ...conditions(["const"], { value: boolean }),
  ...conditions(["equals", "notEquals"], { lhs: string, rhs: string }),
  ...conditions(["inList", "notInList"], { string, list: strings }),
  ...conditions(["matches", "notMatches"], { string, regex: string }),
  ...conditions(["anyOf", "allOf"], { conditions: listOf(subCondition) }),
  ...conditions(["not"], { condition: subCondition })
]);
var vendor = { kind: "object" };
var named2 = { name: required({ kind: "name" }), displayName: string, description: string, vendor };
var inheriting2 = {
  ...named2,
  hidden: boolean,
  inherits: oneOrMoreStrings,
  condition: since(3, either(boolean, conditionObject, nothing)),
  environment: mapOf(either(string, nothing))
};
var dependent2 = { ...inheriting2, configurePreset: string, inheritConfigureEnvironment: boolean };
var withStrategy = either(string, record({ value: string, strategy: oneOf("set", "external") }));
var categories = {
  dev: { ...boolean, until: 11 },
  deprecated: boolean,
  author: since(12, boolean),
  experimental: since(12, boolean),
  installAbsoluteDestination: since(12, boolean),
  policy: since(12, boolean)
};
var configure = {
  ...inheriting2,
  generator: string,
  architecture: withStrategy,
  toolset: withStrategy,
  toolchainFile: since(3, string),
  graphviz: since(10, string),
  binaryDir: string,
  installDir: since(3, string),
  cmakeExecutable: string,
  cacheVariables: mapOf(
    either(string, boolean, record({ type: string, value: required(either(string, boolean)) }), nothing)
  ),
  warnings: record({ ...categories, uninitialized: boolean, unusedCli: boolean, systemVars: boolean }),
  errors: record({ ...categories, uninitialized: since(12, boolean), unusedCli: since(12, boolean) }),
  debug: record({ output: boolean, tryCompile: boolean, find: boolean }),
  trace: since(
    7,
    record({
      mode: oneOf("on", "off", "expand"),
      format: oneOf("human", "json-v1"),
      source: oneOrMoreStrings,
      redirect: string
    })
  )
};
var build2 = {
  ...dependent2,
  jobs: count,
  targets: oneOrMoreStrings,
  configuration: string,
  cleanFirst: boolean,
  // The manual says version 4, but CMake takes it in any.
  resolvePackageReferences: oneOf("on", "off", "only"),
  verbose: boolean,
  nativeToolOptions: strings
};
var test = {
  ...dependent2,
  configuration: string,
  overwriteConfigurationFile: strings,
  output: record({
    shortProgress: boolean,
    verbosity: oneOf("default", "verbose", "extra"),
    debug: boolean,
    outputOnFailure: boolean,
    quiet: boolean,
    outputLogFile: string,
    outputJUnitFile: since(6, string),
    labelSummary: boolean,
    subprojectSummary: boolean,
    maxPassedTestOutputSize: integer,
    maxFailedTestOutputSize: integer,
    testOutputTruncation: since(5, oneOf("tail", "middle", "head")),
    maxTestNameWidth: integer
  }),
  filter: openRecord({
    include: openRecord({
      name: string,
      label: string,
      useUnion: boolean,
      index: either(
        string,
        openRecord({ start: integer, end: integer, stride: integer, specificTests: listOf(integer) })
      )
    }),
    exclude: openRecord({
      name: string,
      label: string,
      fixtures: openRecord({ any: string, setup: string, cleanup: string })
    })
  }),
  execution: openRecord({
    stopOnFailure: boolean,
    enableFailover: boolean,
    jobs: either(count, since(11, oneOf(""))),
    resourceSpecFile: string,
    testLoad: integer,
    showOnly: oneOf("human", "json-v1"),
    repeat: openRecord({
      mode: required(oneOf("until-fail", "until-pass", "after-timeout")),
      count: required(integer)
    }),
    interactiveDebugging: boolean,
    scheduleRandom: boolean,
    timeout: integer,
    noTestsAction: oneOf("default", "error", "ignore"),
    testPassthroughArguments: since(12, strings)
  })
};
var pack = {
  ...dependent2,
  generators: strings,
  configurations: strings,
  variables: mapOf(string),
  configFile: string,
  output: record({ debug: boolean, verbose: boolean }),
  packageName: string,
  packageVersion: string,
  packageDirectory: string,
  vendorName: string
};
var step = record({ type: required(oneOf(...STEP_TYPES)), name: required(string) }, "a workflow step");
var PRESET_SHAPES = {
  configure: record(configure, "a configure preset"),
  build: record(build2, "a build preset"),
  test: record(test, "a test preset"),
  package: record(pack, "a package preset"),
  workflow: record({ ...named2, steps: required(listOf(step)) }, "a workflow preset")
};
var ROOT_SHAPE = record(
  {
    $schema: since(8, any),
    // Checked before the rest, which depends on it.
    version: any,
    cmakeMinimumRequired: record({ major: count, minor: count, patch: count }),
    include: since(4, strings),
    vendor,
    configurePresets: listOf(PRESET_SHAPES.configure),
    buildPresets: since(2, listOf(PRESET_SHAPES.build)),
    testPresets: since(2, listOf(PRESET_SHAPES.test)),
    packagePresets: since(6, listOf(PRESET_SHAPES.package)),
    workflowPresets: since(6, listOf(PRESET_SHAPES.workflow))
  },
  "the top level"
);
var COMMENT_SINCE = 10;
var MICROSOFT_SETTINGS = "microsoft.com/VisualStudioSettings/CMake/1.0";
function isKeyNeeded(depth, parentKey, key) {
  return parentKey !== "vendor" || depth !== 2 && depth !== 4 || key === MICROSOFT_SETTINGS;
}

// src/presets/schema/wording.ts
var NOUNS = {
  any: "anything",
  string: "a string",
  name: "a string that is not empty",
  boolean: "true or false",
  null: "null",
  integer: "a whole number",
  count: "a whole number of 0 or more",
  object: "an object",
  map: "an object",
  record: "an object",
  tagged: "an object"
};
var SYNONYMS = /* @__PURE__ */ new Map([
  ["extends", "inherits"],
  ["env", "environment"],
  ["buildDir", "binaryDir"],
  ["buildRoot", "binaryDir"],
  ["installRoot", "installDir"],
  ["toolchain", "toolchainFile"]
]);
function describeShape(shape) {
  switch (shape.kind) {
    case "enum":
      return (shape.values.length > 1 ? "one of " : "") + quoteAll(shape.values);
    case "list":
      return shape.orOne ? "a string or an array of strings" : shape.item.kind === "string" ? "an array of strings" : "an array";
    case "either":
      return inWords(
        shape.options.flatMap((option) => option.kind === "boolean" ? ["true", "false"] : describeShape(option)),
        "or"
      );
    default:
      return NOUNS[shape.kind];
  }
}
function describeValue(node) {
  if (node.type === "object" || node.type === "array") return `an ${node.type}`;
  if (node.type === "string") return `the string ${quoteNode(node)}`;
  return node.type === "number" && node.file.outside ? "this number" : String(node.value);
}
function fixFor(shape, node) {
  const kinds = (shape.kind === "either" ? shape.options : [shape]).map(({ kind }) => kind);
  const takesNumber = kinds.includes("integer") || kinds.includes("count");
  if (node.type === "null") return shape.required ? "" : " Remove it to leave it unset.";
  if (node.type === "number" && takesNumber && node.value >= 2 ** 31) return " It is too large.";
  if (node.type === "string") {
    if (kinds.includes("boolean") && /^(true|false)$/.test(node.value)) return " Remove the quotes.";
    if (takesNumber && /^\d+$/.test(node.value)) return " Remove the quotes.";
    if (takesNumber && node.value.includes("$")) return " Macros are not expanded here.";
    if (shape.kind === "enum") return didYouMean(node.value, shape.values);
    if (shape.kind === "list" && shape.item.kind === "string") return ` Write [${quoteNode(node)}].`;
  }
  if (node.type === "object" && shape.kind === "list" && shape.item.kind !== "string") return " Put it in [ ].";
  if (!kinds.includes("string")) return "";
  if (node.type === "array")
    return node.value.length > 1 ? " Write one string: a CMake list has ; between its items." : "";
  return node.type === "object" ? "" : ` Write ${node.file.quote(node.file.text.slice(node.start, node.end))}.`;
}
function wrongValue(subject, shape, node) {
  return `${subject} must be ${describeShape(shape)}, not ${describeValue(node)}.${fixFor(shape, node)}`;
}
function missingKey(owner, key, shape) {
  return `The key "${key}" is missing from ${owner}. Add it, as ${describeShape(shape)}.`;
}
function unknownType(noun, type, types) {
  return `Unknown ${noun} type ${quoteNode(type)}.${didYouMean(type.value, types)} The types are ${quoteAll(types)}.`;
}
function pathTo(key, shape) {
  if (shape.fields.has(key)) return [];
  for (const [name, field] of shape.fields) {
    const rest = field.kind === "record" ? pathTo(key, field) : void 0;
    if (rest) return [name, ...rest];
  }
  return void 0;
}
function adviseOnKey(key, shape, preset) {
  const keys = [...shape.fields.keys()];
  const home = pathTo(key, shape) ?? (preset && pathTo(key, preset));
  if (home) return { advice: `Move it ${home.length > 0 ? `into "${home.join(".")}"` : "up into the preset itself"}.` };
  const meant = nearest(key, keys) ?? keys.find((known) => known === SYNONYMS.get(key));
  const kinds = Object.entries(PRESET_SHAPES).flatMap(([kind, { fields }]) => fields.has(key) ? [kind] : []);
  const elsewhere = kinds.length > 0 && (shape === preset || shape === ROOT_SHAPE);
  if (meant !== void 0 && (!elsewhere || meant.startsWith(key) || key.startsWith(meant))) {
    return { advice: `Did you mean "${meant}"?`, meant };
  }
  if (elsewhere)
    return {
      advice: `Only ${inWords(kinds, "and")} presets have it: move it to one, or remove it.`
    };
  if (/^[_$/#]*comment|^\/\//i.test(key))
    return { advice: `Write "$comment", which needs ${describeSchema(COMMENT_SINCE)}.` };
  if (shape === preset && ROOT_SHAPE.fields.has(key)) return { advice: "Move it to the top level of the file." };
  return { advice: `Remove it, or use one of ${quoteAll(keys)}.` };
}

// src/presets/schema/check.ts
var JSON_TYPES = {
  any: void 0,
  either: void 0,
  string: "string",
  name: "string",
  enum: "string",
  boolean: "boolean",
  null: "null",
  integer: "number",
  count: "number",
  list: "array",
  object: "object",
  map: "object",
  record: "object",
  tagged: "object"
};
function checkSchema(root, diagnostics) {
  new SchemaChecker(diagnostics).record(root, ROOT_SHAPE, { path: "" });
}
var SchemaChecker = class {
  constructor(diagnostics) {
    this.diagnostics = diagnostics;
  }
  diagnostics;
  record(node, shape, position) {
    const members = node.value;
    const inPreset = position.item === true && !position.preset;
    const preset = inPreset ? shape : position.preset;
    const prefix = inPreset || position.path === "" ? "" : `${position.path}.`;
    const owner = () => shape.noun ?? subjectOf(position, node);
    for (const [key, value] of members) {
      if (shape.fields.has(key)) continue;
      members.delete(key);
      if (key === "$comment") {
        if (!shape.open) this.checkVersion(value, since(COMMENT_SINCE, any), key);
      } else if (!this.diagnostics.full) {
        const { advice, meant } = adviseOnKey(key, shape, preset);
        const unknown = `Unknown key ${node.file.quote(key)} in ${owner()}`;
        if (shape.open) this.diagnostics.warning(keySpan(value), `${unknown}: CMake ignores it. ${advice}`);
        else this.diagnostics.unknown(keySpan(value), `${unknown}. ${advice}`);
        const field = meant === void 0 || members.has(meant) ? void 0 : shape.fields.get(meant);
        if (field && meant && !shape.open && !node.file.isNewer)
          members.set(meant, fits(value, field) ? value : broken(value));
      }
    }
    for (const [key, value] of members) {
      const field = shape.fields.get(key) ?? any;
      const checked = this.value(value, field, { path: prefix + key, preset, named: position.named });
      if (checked !== value) members.set(key, checked);
      if ((field.since ?? field.until) && !(preset && isBlank(checked))) this.checkVersion(value, field, prefix + key);
    }
    for (const [key, field] of shape.fields) {
      if (field.required && !members.has(key)) this.diagnostics.error(headSpan(node), missingKey(owner(), key, field));
    }
  }
  value(node, declared, position) {
    if (node.type === "broken") return node;
    const shape = declared.kind === "either" ? declared.options.find((option) => hasType(node, option)) : declared;
    if (!shape || !fits(node, shape)) {
      const message = wrongValue(subjectOf(position, node), declared, node);
      if (declared.kind === "enum") this.diagnostics.unknown(node, message);
      else this.diagnostics.error(headSpan(node), message);
      return shape?.kind === "count" && fits(node, { kind: "integer" }) ? node : broken(node);
    }
    if (shape !== declared && shape.since) this.checkVersion(node, shape, position.path, " with an empty value");
    if (shape.kind === "list") {
      if (node.type !== "array") return { ...node, type: "array", value: [node] };
      const inner = { ...position, item: true };
      node.value = node.value.map((item) => this.value(item, shape.item, inner));
    } else if (node.type === "object") {
      if (shape.kind === "record") this.record(node, shape, position);
      else if (shape.kind === "tagged") return this.tagged(node, shape, position);
      else if (shape.kind === "map") {
        for (const [key, entry] of node.value) {
          node.value.set(
            key,
            this.value(entry, shape.entry, { ...position, path: `${position.path}.${key}`, named: true })
          );
        }
      }
    }
    return node;
  }
  tagged(node, { noun, variants }, position) {
    const tag = node.value.get("type");
    const type = as("string", tag);
    const variant = type && variants().get(type.value);
    if (variant) {
      this.record(node, variant, position);
      return node;
    }
    const types = [...variants().keys()];
    if (type) this.diagnostics.unknown(type, unknownType(noun, type, types));
    else if (tag) this.value(tag, oneOf(...types), { ...position, path: `${position.path}.type`, item: false });
    else this.diagnostics.error(headSpan(node), missingKey(`this ${noun}`, "type", oneOf(...types)));
    return broken(node);
  }
  /** One change of `version` fixes every use of a key, so only a file's first use is reported. */
  checkVersion(node, { since: since2 = 0, until = Infinity }, path12, how = "") {
    const version = node.file.version?.value;
    if (version === void 0 || version >= since2 && version <= until) return;
    const message = version < since2 ? needsSchema(`"${path12}"${how}`, since2, version) : `"${path12}" was removed in ${describeSchema(until + 1)}. Rename it to "author", or set "version" to ${until}.`;
    this.diagnostics.error(keySpan(node), message, { key: `gate ${path12} ${node.file.path}` });
  }
};
function subjectOf({ path: path12, item, named: named3 }, { file }) {
  return (item ? "Each item of " : "") + (named3 ? file.quote(path12) : `"${path12}"`);
}
function broken(node) {
  return { ...node, type: "broken", value: null };
}
function hasType(node, shape) {
  if (shape.kind === "either") return shape.options.some((option) => hasType(node, option));
  if (shape.kind === "list" && shape.orOne && node.type === "string") return true;
  return shape.kind === "any" || JSON_TYPES[shape.kind] === node.type;
}
function fits(node, shape) {
  if (!hasType(node, shape)) return false;
  if (node.type === "string")
    return shape.kind === "enum" ? shape.values.includes(node.value) : shape.kind !== "name" || node.value !== "";
  if (node.type !== "number") return true;
  if (shape.kind === "integer") return node.value === (node.value | 0);
  return shape.kind !== "count" || node.value === node.value >>> 0;
}
function isBlank(node) {
  if (node.type === "object") return [...node.value.values()].every(isBlank);
  return (node.type === "string" || node.type === "array") && node.value.length === 0;
}
var VERSION_HINT = `It is the version of the file's format, from 1 to ${NEWEST_SCHEMA}, not a CMake release: workflows need ${describeSchema(6)}.`;
function readVersion(root, diagnostics) {
  const node = root.value.get("version");
  const value = as("number", node)?.value;
  if (!node) {
    const misspelt = [...root.value.keys()].some((key) => nearest(key, ["version"]));
    if (!misspelt)
      diagnostics.error(headSpan(root), `The key "version" is missing from the top level. Add it. ${VERSION_HINT}`);
  } else if (value === void 0 || value !== (value | 0) || value < 1) {
    const wrong = wrongValue('"version"', integer, node).replace("a whole number", "a whole number of 1 or more");
    if (node.type !== "broken") diagnostics.error(headSpan(node), `${wrong} ${VERSION_HINT}`);
  } else {
    root.file.version = { value, span: node };
    if (value > NEWEST_SCHEMA) {
      diagnostics.warning(
        node,
        `Schema version ${value} is newer than the newest known here, ${describeSchema(NEWEST_SCHEMA)}. The file is read by the rules of version ${NEWEST_SCHEMA}, so what is new in it goes unchecked.`
      );
    }
  }
}

// src/presets/declare.ts
var MERGED = /* @__PURE__ */ new Set([
  "architecture",
  "toolset",
  "warnings",
  "errors",
  "debug",
  "trace",
  "output",
  "execution",
  "filter",
  "filter.include",
  "filter.exclude"
]);
var NOT_FIELDS = /* @__PURE__ */ new Set([
  "name",
  "displayName",
  "description",
  "hidden",
  "inherits",
  "vendor",
  "condition",
  "environment",
  "cacheVariables",
  "variables",
  "steps"
]);
function declarePresets(files, { diagnostics, memory }) {
  const perKind = (make) => Object.fromEntries(PRESET_KINDS.map((kind) => [kind, make()]));
  const declarations = {
    files: files.map(({ file }) => file),
    all: perKind(() => []),
    named: perKind(() => /* @__PURE__ */ new Map())
  };
  for (const { file, root } of files) {
    for (const kind of PRESET_KINDS) {
      const list = member(root, `${kind}Presets`);
      if (list?.type === "broken") file.incomplete = true;
      for (const node of itemsOf(list)) {
        const preset = node.type === "object" && memory.spend(MEMORY_COST.preset, headSpan(node)) ? declare(kind, node) : void 0;
        file.incomplete ||= !preset?.name;
        if (!preset) continue;
        bindEarly(preset, diagnostics);
        const unnamedVariable = member(member(node, "environment"), "");
        if (unnamedVariable)
          diagnostics.error(
            keySpan(unnamedVariable),
            "An environment variable needs a name. Give it one, or remove it."
          );
        declarations.all[kind].push(preset);
        if (!preset.name) continue;
        const first = declarations.named[kind].get(preset.name.value)?.name;
        if (!first) declarations.named[kind].set(preset.name.value, preset);
        else {
          diagnostics.error(
            preset.name,
            `Duplicate ${kind} preset ${quoteNode(preset.name)}: it is defined here, on ${describeLocation(preset.name, file)}, and on ${describeLocation(first, file)}. Rename or remove one.`,
            { related: [{ span: first, message: "The other definition." }] }
          );
        }
      }
    }
  }
  return declarations;
}
function declare(kind, node) {
  const fields = /* @__PURE__ */ new Map();
  for (const [key, value] of node.value) if (!NOT_FIELDS.has(key)) addField(fields, key, value);
  const hostOS = member(member(member(node, "vendor"), MICROSOFT_SETTINGS), "hostOS");
  if (hostOS && stringsOf(hostOS).length > 0) fields.set("hostOS", hostOS);
  const hidden = member(node, "hidden");
  return {
    kind,
    file: node.file,
    node,
    name: as("string", member(node, "name")),
    hidden: hidden ? as("boolean", hidden)?.value : false,
    fields
  };
}
function addField(fields, path12, node) {
  if (MERGED.has(path12)) {
    if (node.type === "string") addField(fields, `${path12}.value`, node);
    else if (node.type === "object") for (const [key, value] of node.value) addField(fields, `${path12}.${key}`, value);
  } else if (node.type === "object" || path12 === "filter.include.index" || !isBlank(node)) {
    fields.set(path12.replace(/\.dev$/, ".author"), node);
  }
}
var OWN_FILE_DIR_SINCE = 12;
function bindEarly(preset, diagnostics) {
  for (const field of EXPANDED_FIELDS[preset.kind]) {
    if (field !== VARIABLES) for (const node of stringsOf(preset.fields.get(field))) bind(node, diagnostics);
    else
      for (const [, node] of ownVariables(preset, VARIABLES_KEY[preset.kind]))
        if (node.type === "string") bind(node, diagnostics);
  }
}
function bind(node, diagnostics) {
  if (!node.value.includes("$") || node.value.length > LIMITS.expandedValue) return;
  const macros = macrosIn(node.value);
  const binds = node.file.schema >= OWN_FILE_DIR_SINCE;
  const other = macros.find(({ text: text2 }) => !binds || text2 !== "${fileDir}");
  if (!other) node.boundToFile = macros.length > 0;
  else if (!other.closed) reportMalformed(node, other, diagnostics);
}

// src/presets/files/load.ts
import path7 from "node:path";

// src/presets/context.ts
import path3 from "node:path";
function displayName(file, { root, sourceDir }) {
  return pathWithin(root, file) ?? pathWithin(sourceDir, file) ?? `${path3.basename(file)} (outside the checkout)`;
}
function ignoresCase({ host }) {
  return host.systemName === "Windows" || host.systemName === "Darwin";
}

// src/presets/json/brackets.ts
function findBracketMismatch(file, end) {
  const { text: text2 } = file;
  const open = [];
  const suspects = {};
  let balance = 0;
  let lineStart = 0;
  let indent = 0;
  for (let at = 0; at < text2.length; at++) {
    const character = text2.charAt(at);
    if (character === "\n" || character === "\r") lineStart = at + 1;
    if (character <= " ") continue;
    const closes = character === "}" || character === "]";
    const inner = open.at(-1);
    if (lineStart !== void 0) indent = at - lineStart;
    if (lineStart !== void 0 && inner && character !== "/" && at <= end) {
      if (closes && indent > inner.indent) suspects.extra ??= tooEarly(file, at, inner);
      else if (closes ? indent < inner.indent : inner.tidy && indent <= inner.indent)
        suspects.unclosed ??= tooLate(file, at, inner);
      inner.tidy ??= indent > inner.indent;
    }
    lineStart = void 0;
    if (closes) {
      balance--;
      open.pop();
    } else if (character === "{" || character === "[") {
      if (++balance > LIMITS.nesting) return void 0;
      open.push({ at, indent });
    } else if (character === '"' || text2.startsWith("//", at)) at = endOfText(text2, at);
  }
  return balance > 0 ? suspects.unclosed : balance < 0 ? suspects.extra : void 0;
}
function endOfText(text2, start) {
  const isString = text2[start] === '"';
  for (let at = start + 1; at < text2.length; at++) {
    if (text2[at] === "\n" || text2[at] === "\r") return at - 1;
    if (isString && text2[at] === '"') return at;
    if (isString && text2[at] === "\\") at++;
  }
  return text2.length;
}
function describe(file, { at }) {
  return `the ${file.text.charAt(at)} on ${describeLocation({ file, start: at, end: at }, file)}`;
}
function tooEarly(file, start, open) {
  const message = `this bracket closes ${describe(file, open)} too early: it is one too many, or an opening bracket is missing above it`;
  return { span: { file, start, end: start + 1 }, message };
}
function tooLate(file, start, open) {
  const message = `${describe(file, open)} should be closed by here: add ${file.text[open.at] === "{" ? "}" : "]"} before this line`;
  return { span: { file, start, end: start + 1 }, message };
}

// src/presets/json/scanner.ts
var JsonSyntaxError = class extends Error {
  constructor(span, message, kind = "text") {
    super(message);
    this.span = span;
    this.kind = kind;
  }
  span;
  kind;
};
var COMMENT = /(?:\/\/|#)[^\r\n]*|\/\*[^]*?(?:\*\/|$)/y;
var CONFLICT_MARKER = /(?<![^\r\n])([<|=>])\1{6}[^\r\n]*/y;
var CONFLICT_END = /^>{7}[^\r\n]*|$(?![^])/gm;
var INVISIBLE = /[\x00-\x08\v\f\x0e-\x1f\x7f\x85\xa0\u2000-\u200f\u2028-\u202f\u2060\u3000\ufeff]+/y;
var COMMENT_ERROR = `JSON has no comments, and CMake refuses them (all of them from 4.1 on). Remove this comment, or put its text in a "$comment" key, which needs ${describeSchema(10)}.`;
var Scanner = class {
  constructor(file) {
    this.file = file;
    this.text = file.text;
  }
  file;
  at = 0;
  text;
  errors = [];
  sawConflict = false;
  inConflict = false;
  span(start, end = start + 1) {
    return { file: this.file, start, end };
  }
  error(span, message, related) {
    if (this.errors.length <= LIMITS.diagnostics) this.errors.push({ span, message, related });
  }
  /** Consumes what a sticky pattern matches here. */
  take(pattern) {
    const start = pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return void 0;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }
  /** The next character that is not white space, which is left in place. Empty at the end. */
  peekRaw() {
    let code = this.text.charCodeAt(this.at);
    while (code === 32 || code === 10 || code === 13 || code === 9) code = this.text.charCodeAt(++this.at);
    return this.text.charAt(this.at);
  }
  /** Like `peekRaw`, but reports and skips comments, conflict markers and invisible characters. */
  peek() {
    for (let afterComment = false; ; ) {
      const next = this.peekRaw();
      if (next === "" || '"{}[],:'.includes(next)) return next;
      const start = this.at;
      if (this.take(COMMENT)) {
        const last = this.errors.at(-1);
        if (afterComment && last) last.span.end = this.at;
        else this.error(this.span(start, this.at), COMMENT_ERROR);
        afterComment = true;
        continue;
      }
      afterComment = false;
      if (this.take(CONFLICT_MARKER)) this.skipConflict(start, next);
      else if (this.take(INVISIBLE)) {
        const code = next.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
        this.error(this.span(start, this.at), `JSON does not allow the invisible character U+${code} here. Delete it.`);
      } else return next;
    }
  }
  /** Reads on with the first side of the conflict. */
  skipConflict(start, marker) {
    if (marker === "<" || !this.inConflict) {
      this.error(
        this.span(start, this.at),
        "This is a merge-conflict marker. Keep the lines that you want, and delete the <<<<<<<, ======= and >>>>>>> lines."
      );
    }
    if (this.inConflict && (marker === "=" || marker === "|")) this.take(CONFLICT_END);
    this.inConflict = marker === "<";
    this.sawConflict = true;
  }
};

// src/presets/json/strings.ts
var ESCAPE = /\\(?:u[dD][89abAB][\da-fA-F]{2}\\u[\da-fA-F]{4}|u(?![dD][89abAB])[\da-fA-F]{4}|["\\/bfnrt]|([^]))/g;
var ESCAPED = { b: "\b", f: "\f", n: "\n", r: "\r", t: "	" };
var BATCH = 4096;
var OTHER_QUOTES = /'[^'\r\n]*'|[“”„‘’][^“”‘’"\r\n]*[“”‘’"]/y;
var MAY_FOLLOW = /[ \t]*(?:[,:\]}/#\r\n]|$)|[ \t]+["{[]|[^ -~]/y;
function readString(scanner) {
  const { text: text2, at: start } = scanner;
  let end = start + 1;
  let escapes = false;
  for (let code = text2.charCodeAt(end); code !== 34 && end < text2.length; code = text2.charCodeAt(++end)) {
    if (code === 92) [escapes, end] = [true, end + 1];
  }
  const raw = text2.slice(start + 1, end);
  scanner.at = MAY_FOLLOW.lastIndex = end + 1;
  if (end >= text2.length || !MAY_FOLLOW.test(text2)) throw badEnd(scanner, start, raw);
  return escapes ? unescape(scanner, start + 1, raw) : raw;
}
function badEnd(scanner, start, raw) {
  const lineEnd = raw.search(/[\r\n]/);
  if (lineEnd < 0 && scanner.at <= scanner.text.length) {
    return new JsonSyntaxError(
      scanner.span(start, scanner.at),
      'This string ends at its second double quote, but more text follows. Add the missing quote, comma or colon. A quote inside a string is written \\".'
    );
  }
  const line = lineEnd < 0 ? raw : raw.slice(0, lineEnd);
  const advice = /\\"[\s,]*$/.test(line.slice(-20)) ? "The backslash before its last quote escapes that quote: write \\\\ or use forward slashes." : "Add the closing double quote.";
  return new JsonSyntaxError(scanner.span(start, start + 1 + line.length), `This string is not closed. ${advice}`);
}
function unescape(scanner, start, raw) {
  let text2 = "";
  let batch = [];
  let end = ESCAPE.lastIndex = 0;
  let unknownAt;
  for (let match; match = ESCAPE.exec(raw); end = ESCAPE.lastIndex) {
    const [escape, unknown] = match;
    if (unknown !== void 0) unknownAt ??= start + match.index;
    batch.push(raw.slice(end, match.index), unknown === void 0 ? meaningOf(escape) : escape);
    if (batch.length >= BATCH) [text2, batch] = [text2 + batch.join(""), []];
  }
  if (unknownAt !== void 0) {
    scanner.error(
      scanner.span(unknownAt, unknownAt + 2),
      "This backslash starts no valid JSON escape. Write each backslash of the string as \\\\, or use forward slashes in a path."
    );
  }
  return text2 + batch.join("") + raw.slice(end);
}
function meaningOf(escape) {
  const letter = escape.charAt(1);
  if (letter !== "u") return ESCAPED[letter] ?? letter;
  const first = parseInt(escape.slice(2, 6), 16);
  if (escape.length === 6) return String.fromCharCode(first);
  return String.fromCharCode(first, 56320 | parseInt(escape.slice(8), 16) & 1023);
}
function readMisquoted(scanner) {
  const start = scanner.at;
  const quoted = scanner.take(OTHER_QUOTES);
  if (quoted === void 0) return void 0;
  const kind = quoted.startsWith("'") ? "single" : "typographic";
  scanner.error(scanner.span(start, scanner.at), `JSON does not allow ${kind} quotes. Use plain double quotes (").`);
  return quoted.slice(1, -1);
}

// src/presets/json/parse.ts
var NUMBER = /[-+\d]\d*(?:\.\d*)?(?:[eE][-+]?\d*)?(?![\w.+-])/y;
var BARE_KEY = /[\w$.-]+"?(?=\s*:)/y;
var BARE_VALUE = /(?:\$\w{0,6}\{[\w]*\}|[^\s,:"{}[\]/]|\/(?![/*])| (?=\w)){1,200}/y;
function parseJson(file, diagnostics, memory, keeps) {
  const scanner = new Scanner(file);
  let root;
  let certainBefore = Infinity;
  try {
    root = new JsonParser(scanner, memory, keeps).document();
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    const mismatch = error.kind === "structure" ? findBracketMismatch(file, error.span.start) : void 0;
    if (error.kind === "limit") {
      if (!memory.exhausted) diagnostics.limit(error.span, error.message);
    } else if (mismatch && !scanner.sawConflict) {
      certainBefore = file.text.slice(0, mismatch.span.start).trimEnd().length;
      const failure = `The JSON breaks on ${describeLocation(error.span, file)}: ${error.message}`;
      diagnostics.error(
        mismatch.span,
        `The brackets do not pair up. Going by the indentation, ${mismatch.message}. ${failure}`,
        {
          related: [{ span: error.span, message: error.message }]
        }
      );
    } else if (!scanner.sawConflict) diagnostics.error(error.span, error.message);
  }
  for (const { span, message, related } of scanner.errors)
    if (span.end < certainBefore) diagnostics.error(span, message, { related });
  file.incomplete ||= scanner.sawConflict || !root;
  return root;
}
var JsonParser = class {
  constructor(scanner, memory, keeps) {
    this.scanner = scanner;
    this.memory = memory;
    this.keeps = keeps;
  }
  scanner;
  memory;
  keeps;
  keeping = true;
  document() {
    const { scanner } = this;
    const first = scanner.peek();
    if (first !== "{" && first !== "[") {
      const [at, problem] = first === "" ? [0, "is empty"] : [scanner.at, "does not start with {"];
      throw new JsonSyntaxError(
        scanner.span(at),
        `This file ${problem}. It must hold a JSON object such as {"version": 6}.`
      );
    }
    const root = this.value(1, "");
    if (scanner.peekRaw() !== "\0" && scanner.peek() !== "") {
      const closed = describeLocation(scanner.span(root.end - 1), scanner.file);
      throw this.unexpected(`the end of the file, as the outermost bracket is closed on ${closed}`);
    }
    return root;
  }
  value(depth, key) {
    const { scanner } = this;
    const next = scanner.peek();
    const start = scanner.at;
    if (next === '"') return this.node("string", readString(scanner), start);
    if (next === "{" || next === "[") {
      if (depth > LIMITS.nesting) {
        throw new JsonSyntaxError(
          scanner.span(start),
          `The nesting here passes the limit of ${LIMITS.nesting} levels.`,
          "limit"
        );
      }
      return next === "{" ? this.node("object", this.members(depth, key), start) : this.node("array", this.items(depth), start);
    }
    const digits = scanner.take(NUMBER);
    const number2 = digits === "-" ? 0 : Number(digits);
    if (!Number.isNaN(number2)) return this.node("number", number2, start);
    scanner.at = start;
    const misquoted = readMisquoted(scanner);
    if (misquoted !== void 0) return this.node("string", misquoted, start);
    const word = scanner.take(BARE_VALUE);
    if (word === void 0) throw this.unexpected("a value");
    if (word === "true" || word === "false") return this.node("boolean", word === "true", start);
    if (word === "null") return this.node("null", null, start);
    const advice = /^(true|false|null)$/i.test(word) ? `Write ${word.toLowerCase()}.` : "Put text in double quotes.";
    const message = `${scanner.file.quote(word)} without quotes is not a JSON value. ${advice}`;
    if (scanner.text[scanner.at] === '"') {
      throw new JsonSyntaxError(
        scanner.span(start, scanner.at + 1),
        "This string lacks its opening double quote. Add it."
      );
    }
    scanner.error(scanner.span(start, scanner.at), message);
    return this.node("broken", null, start);
  }
  node(type, value, start) {
    const { file, at: end } = this.scanner;
    const node = { type, value, file, start, end, keyStart: start, keyEnd: end };
    if (this.keeping) this.reserve(type === "object" ? MEMORY_COST.object : MEMORY_COST.value, node);
    return node;
  }
  reserve(bytes, node) {
    if (!this.memory.spend(bytes, node)) throw new JsonSyntaxError(node, "", "limit");
  }
  items(depth) {
    const items = [];
    for (let more = this.open("]"); more; more = this.separator("]", false)) {
      const item = this.value(depth + 1, "");
      if (this.keeping) items.push(item);
    }
    return items.slice();
  }
  members(depth, parentKey) {
    const { scanner, keeping } = this;
    const members = /* @__PURE__ */ new Map();
    let dropped;
    for (let more = this.open("}"); more; ) {
      const keyStart = scanner.at;
      const key = this.key();
      const keyEnd = scanner.at;
      if (scanner.peek() !== ":") throw this.unexpected("a colon after the key");
      scanner.at++;
      this.keeping = keeping && this.keeps(depth, parentKey, key);
      const value = this.value(depth + 1, key);
      value.keyStart = keyStart;
      value.keyEnd = keyEnd;
      if (this.keeping) this.reserve(MEMORY_COST.member, value);
      const first = members.get(key)?.keyStart ?? dropped?.get(key);
      if (first !== void 0) {
        const where = describeLocation(scanner.span(first), scanner.file);
        scanner.error(
          keySpan(value),
          `The key ${scanner.file.quote(key)} is a duplicate: this object has it on ${where} too. Keep one.`,
          [{ span: scanner.span(first, first + keyEnd - keyStart), message: "The first one." }]
        );
        scanner.file.incomplete ||= depth === 1;
      } else if (this.keeping) members.set(key, value);
      else (dropped ??= /* @__PURE__ */ new Map()).set(key, keyStart);
      more = this.separator("}", key === "");
    }
    this.keeping = keeping;
    return members;
  }
  key() {
    const { scanner } = this;
    const start = scanner.at;
    if (scanner.text[start] === '"') return readString(scanner);
    const misquoted = readMisquoted(scanner);
    if (misquoted !== void 0) return misquoted;
    const word = scanner.take(BARE_KEY)?.replace('"', "");
    if (word === void 0) throw this.unexpected("a key in double quotes");
    scanner.error(scanner.span(start, scanner.at), `A key needs double quotes. Write ${scanner.file.quote(word)}.`);
    return word;
  }
  /** Passes an opening bracket, and says whether an entry follows. */
  open(closer) {
    this.scanner.at++;
    return !this.close(closer);
  }
  close(closer) {
    const closes = this.scanner.peek() === closer;
    if (closes) this.scanner.at++;
    return closes;
  }
  /** Passes what follows an entry, and says whether another one does. */
  separator(closer, mayTrail) {
    const { scanner } = this;
    const last = scanner.at - 1;
    if (this.close(closer)) return false;
    const next = scanner.peek();
    if (next !== ",") {
      if (next !== '"' && (closer === "}" || next !== "{")) throw this.unexpected(`a comma or ${closer}`);
      scanner.error(scanner.span(last), "A comma is missing after this value. Add one before the next entry.");
      return true;
    }
    const comma = scanner.at++;
    while (scanner.peek() === ",") scanner.error(scanner.span(scanner.at++), "This comma follows another. Remove it.");
    if (!this.close(closer)) return true;
    if (!mayTrail) {
      scanner.error(
        scanner.span(comma),
        `JSON does not allow a trailing comma. Remove this comma, the last before ${closer}.`
      );
    }
    return false;
  }
  unexpected(expected) {
    const { scanner } = this;
    const code = scanner.text.codePointAt(scanner.at);
    const found = code === void 0 ? "the file ends" : `found ${scanner.file.quote(String.fromCodePoint(code))}`;
    const at = code === void 0 ? scanner.text.trimEnd().length - 1 : scanner.at;
    return new JsonSyntaxError(scanner.span(at), `Expected ${expected}, but ${found}.`, "structure");
  }
};

// src/presets/files/disk.ts
import fs from "node:fs";
import path4 from "node:path";
function lookUp(file) {
  try {
    const stats = fs.statSync(file, { bigint: true });
    const real = realPathOf(file);
    return {
      // Some network and virtual file systems number no files.
      identity: stats.ino === 0n ? real : `${String(stats.dev)}:${String(stats.ino)}`,
      realPath: real,
      kind: stats.isFile() ? "file" : stats.isDirectory() ? "folder" : "special",
      size: Number(stats.size)
    };
  } catch {
    return void 0;
  }
}
function realPathOf(file) {
  return realPath(file) ?? path4.resolve(file);
}
function readBytes(file, size) {
  const descriptor = fs.openSync(file, "r");
  try {
    const bytes = Buffer.alloc(size);
    let length = 0;
    for (let read = 1; read > 0 && length < size; length += read) {
      read = fs.readSync(descriptor, bytes, length, size - length, length);
    }
    return bytes.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
}
var MAX_PATH_LENGTH = 4096;
function findIgnoringCase(file) {
  if (file.length > MAX_PATH_LENGTH) return void 0;
  if (lookUp(file)) return file;
  const parent = path4.dirname(file);
  const folder = parent === file ? void 0 : findIgnoringCase(parent);
  if (folder === void 0) return void 0;
  const wanted = path4.basename(file).toLowerCase();
  const name = namesIn(folder).find((candidate) => candidate.toLowerCase() === wanted);
  return name === void 0 || !lookUp(path4.join(folder, name)) ? void 0 : path4.join(folder, name);
}

// src/presets/files/encoding.ts
import { isUtf8 } from "node:buffer";
var MARKS = [
  [239, 187, 191],
  [255, 254, 0, 0],
  [0, 0, 254, 255],
  [255, 254],
  [254, 255]
];
function decode(file) {
  const mark = MARKS.find((bytes2) => bytes2.every((byte, index) => file[index] === byte));
  const bytes = file.subarray(mark?.length ?? 0);
  const zeros = [...bytes.subarray(0, 4)].map((byte) => byte === 0 ? "0" : "x").join("");
  if (zeros === "x000" || zeros === "000x") return { text: fromUtf32(bytes, zeros === "x000"), refused: "UTF-32" };
  if (zeros === "x0x0" || zeros === "0x0x") {
    const whole = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    return { text: (zeros === "0x0x" ? whole.swap16() : whole).toString("utf16le"), refused: "UTF-16" };
  }
  if (!isUtf8(bytes)) return { text: fromMixed(bytes), legacy: guessEncoding(bytes) };
  return { text: bytes.toString("utf8").replace(/^\ufeff/, "") };
}
function fromMixed(bytes) {
  const utf8 = Buffer.alloc(2 * bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes.readUInt8(at);
    const size = Math.max(1, Math.clz32(~byte << 24));
    if (byte < 128) utf8[length++] = bytes.readUInt8(at++);
    else if (isUtf8(bytes.subarray(at, at + size))) length += bytes.copy(utf8, length, at, at += size);
    else length += utf8.write(String.fromCharCode(bytes.readUInt8(at++)), length);
  }
  return utf8.toString("utf8", 0, length);
}
function fromUtf32(bytes, littleEndian) {
  const utf16 = Buffer.alloc(bytes.length);
  let length = 0;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    length += utf16.write(String.fromCodePoint(code > 1114111 ? 65533 : code), length, "utf16le");
  }
  return utf16.toString("utf16le", 0, length);
}
function explainEncoding(encoding) {
  return `This file is saved as ${encoding}, which CMake cannot read. Save it as UTF-8. Windows PowerShell writes UTF-16 with > and Out-File: use Set-Content -Encoding utf8 there.`;
}
function findSplitCharacter(text2, encoding) {
  if (!["Shift-JIS", "GBK", "Big5"].includes(encoding)) return void 0;
  const character = encoding === "Shift-JIS" ? /[\x81-\x9f\xe0-\xfc][^]/g : /[\x81-\xfe][^]/g;
  for (const { 0: bytes, index } of text2.matchAll(character)) {
    if (bytes.endsWith("\\") && !/[\\/bfnrt]/.test(text2.charAt(index + 2))) return index;
  }
  return void 0;
}
function explainSplitCharacter(encoding) {
  return `This file seems to be saved as ${encoding}. The second byte of this character is a backslash there, so CMake cannot read the string. Save the file as UTF-8.`;
}
var ONLY_DISPLAYED = /* @__PURE__ */ new Set(["displayName", "description", "vendor"]);
function warnAboutLegacyText(node, diagnostics) {
  if (node.type === "array") return node.value.some((item) => warnAboutLegacyText(item, diagnostics));
  if (node.type === "object") {
    return [...node.value].some(([key, value]) => !ONLY_DISPLAYED.has(key) && warnAboutLegacyText(value, diagnostics));
  }
  if (node.type !== "string" || !/[\x80-\xff]/.test(node.file.text.slice(node.start, node.end))) return false;
  diagnostics.warning(
    node,
    `This file is not valid UTF-8, and seems to be saved as ${node.file.legacyEncoding}. This string has characters beyond ASCII, so as a name or path it may not be found. Save the file as UTF-8.`
  );
  return true;
}

// src/presets/files/include-path.ts
var INCLUDE_PENV_SINCE = 7;
var INCLUDE_MACROS_SINCE = 9;
var MAX_PATH_LENGTH2 = 32767;
function includePath(node, context) {
  const { file } = node;
  let included = "";
  for (const part of file.schema < INCLUDE_PENV_SINCE ? [node.value] : splitMacros(node.value)) {
    const text2 = typeof part === "string" ? part : expand(part, node, context);
    if (text2 === void 0) return void 0;
    included += text2;
    if (included.length > MAX_PATH_LENGTH2) {
      context.diagnostics.limit(node, "This path passes the limit of any file system on the length of a path.");
      return void 0;
    }
  }
  if (context.host.systemName === "Windows") included = included.replaceAll("\\", "/");
  return isFullPath(included, context.host) ? included : `${file.folder}/${included}`;
}
function expand(macro, node, { host, macros, diagnostics }) {
  const { file } = node;
  const { namespace, name } = macro;
  const written = file.quote(macro.text);
  const value = namespace !== "" ? void 0 : name === "fileDir" ? file.folder : macros.get(name);
  file.includesByHost ||= macro.text === "${hostSystemName}";
  let message;
  if (isMalformed(macro)) message = explainMalformed(macro, file);
  else if (namespace === "penv") return readVariable(host, name) ?? "";
  else if (namespace === "env") message = `"include" cannot use ${written}. Write ${file.quote(`$penv{${name}}`)}.`;
  else if (value === void 0) message = `"include" cannot use ${written}, which has a value only in a preset.`;
  else if (file.schema >= INCLUDE_MACROS_SINCE) return value;
  else message = needsSchema(`${written} in "include"`, INCLUDE_MACROS_SINCE, file.schema);
  diagnostics.error(spanOf(node, macro), message);
  return void 0;
}

// src/presets/files/missing.ts
import path5 from "node:path";
function reportMissingInclude(node, wanted, context) {
  const { diagnostics, root, sourceDir } = context;
  if (diagnostics.full) return void 0;
  const macros = macrosIn(node.value);
  const file = path5.resolve(wanted);
  const showable = !node.file.outside && !macros.some(({ namespace }) => namespace === "penv");
  const inside = showable && (isWithin(root, file) || isWithin(sourceDir, file));
  const found = findIgnoringCase(file);
  if (found !== void 0 && found !== file) {
    const actual = inside ? `"${displayName(found, context)}"` : "the file";
    const message = `The include ${quoteNode(node)} differs from ${actual} in letter case, so on Linux it is not found. Make the two the same.`;
    if (ignoresCase(context)) diagnostics.warning(node, message);
    else diagnostics.error(node, message);
    return found;
  }
  const unset = macros.find(({ namespace, name: name2 }) => namespace === "penv" && !readVariable(context.host, name2));
  let advice = "A relative path starts at the folder of this file. If it is generated or in a submodule, make it before this step.";
  if (macros.length > 0 && node.file.schema < INCLUDE_PENV_SINCE) {
    const needed = macros.every(({ namespace }) => namespace === "penv") ? INCLUDE_PENV_SINCE : INCLUDE_MACROS_SINCE;
    advice = `Its macros are expanded only from ${describeSchema(needed)} on. Set "version" to ${needed} or higher.`;
  } else if (unset) advice = `Set the environment variable ${node.file.quote(unset.name)}, which is empty.`;
  else if (wanted.includes("\\")) advice = "Use forward slashes: a backslash separates folders only on Windows.";
  else if (macros.some(({ text: text2 }) => text2 === "${hostSystemName}")) {
    advice = `Each system needs a file of its own: add the one for ${context.host.systemName}. It may hold just a "version".`;
  } else if (inside) advice = didYouMean(path5.basename(file), namesIn(path5.dirname(file))).trim() || advice;
  const name = inside ? displayName(file, context) : node.value;
  const resolved = name === node.value ? "" : ` (${name})`;
  diagnostics.error(node, `The included file ${quoteNode(node)}${resolved} does not exist. ${advice}`);
  return void 0;
}

// src/presets/files/top.ts
import path6 from "node:path";
var PROJECT_FILE = "CMakePresets.json";
var USER_FILE = "CMakeUserPresets.json";
function findTopFile(name, needed, context) {
  const { sourceDir, diagnostics } = context;
  const file = `${sourceDir.replace(/\/$/, "")}/${name}`;
  if (lookUp(file)) return file;
  const names = namesIn(sourceDir);
  const locationOfName = (other) => ({
    file: path6.resolve(sourceDir, other),
    line: 1,
    column: 1,
    endLine: 1,
    endColumn: 1
  });
  const miscased = names.find((other) => other !== name && other.toLowerCase() === name.toLowerCase());
  if (miscased !== void 0) {
    const message = `CMake looks for "${name}", and the name "${miscased}" differs in letter case, so on Linux it is not found. Rename it: git mv ${miscased} ${name}`;
    diagnostics.about(needed && !ignoresCase(context) ? "error" : "warning", locationOfName(miscased), message);
    return needed || ignoresCase(context) ? `${sourceDir}/${miscased}` : void 0;
  }
  if (!needed) return void 0;
  const folder = pathWithin(context.root, sourceDir) || sourceDir;
  if (lookUp(sourceDir)?.kind !== "folder") {
    const folders = entriesOf(path6.dirname(sourceDir)).flatMap((entry) => entry.isDirectory() ? entry.name : []);
    const hint = didYouMean(path6.basename(sourceDir), folders) || ` Set it to the folder that has ${name}.`;
    diagnostics.about("error", void 0, `source-dir is "${folder}", but there is no folder of that name.${hint}`);
    return void 0;
  }
  const similar = nearest(
    name,
    names.filter((other) => other !== name && /preset/i.test(other))
  );
  const below = names.find((other) => lookUp(path6.join(sourceDir, other, name)));
  let advice = "Add one, or set source-dir to the folder that has it.";
  if (similar !== void 0) advice = `If "${similar}" is meant, rename it.`;
  else if (below !== void 0)
    advice = `The folder "${displayName(path6.join(sourceDir, below), context)}" has one: set source-dir to it.`;
  diagnostics.about("error", void 0, `There is no ${name} in ${folder}. ${advice}`);
  return void 0;
}

// src/presets/files/load.ts
function loadFiles(context) {
  const user = findTopFile(USER_FILE, false, context);
  const project = findTopFile(PROJECT_FILE, user === void 0, context);
  const loader = new FileLoader(context);
  const userFile = user === void 0 ? void 0 : loader.load(user);
  const projectFile = project === void 0 ? void 0 : loader.load(project, void 0, userFile);
  if (projectFile) userFile?.includes.add(projectFile);
  return [...loader.loaded.values()];
}
var FileLoader = class {
  constructor(context) {
    this.context = context;
    const budget = (amount, limit) => new Budget(amount, (span) => {
      context.diagnostics.limit(span, `Here the presets files together pass the limit of ${limit}.`);
    });
    this.checkout = [context.root, context.sourceDir].map(realPathOf);
    this.bytes = budget(LIMITS.allFilesBytes, `${LIMITS.allFilesBytes / MIB} MiB`);
    this.includes = budget(LIMITS.includedFiles, `${number(LIMITS.includedFiles)} included files`);
  }
  context;
  loaded = /* @__PURE__ */ new Map();
  including = [];
  checkout;
  entries = /* @__PURE__ */ new Map();
  bytes;
  includes;
  /** `include` is the item that names the file. `implicitlyFrom` includes it without one. */
  load(spelling, include, implicitlyFrom) {
    const entry = this.entries.get(spelling) ?? lookUp(spelling);
    this.entries.set(spelling, entry);
    if (!entry) {
      const meant = include && reportMissingInclude(include, spelling, this.context);
      return meant === void 0 ? void 0 : this.load(meant, include);
    }
    const known = this.loaded.get(entry.identity)?.file;
    if (known) {
      if (include) this.checkCycle(known, include);
      return known;
    }
    if (include && !this.includes.spend(1, include)) return void 0;
    const file = this.read(spelling, entry, include);
    const root = file.incomplete ? void 0 : this.parse(file);
    this.loaded.set(entry.identity, { file, root });
    if (implicitlyFrom) this.including.push(implicitlyFrom);
    this.including.push(file);
    this.loadIncludes(file, root);
    this.including.pop();
    return file;
  }
  loadIncludes(file, root) {
    const list = member(root, "include");
    if (list?.type === "broken") file.incomplete = true;
    for (const item of itemsOf(list)) {
      const spelling = item.type === "string" && !this.includes.exhausted && !this.context.diagnostics.full ? includePath(item, this.context) : void 0;
      const included = item.type === "string" && spelling !== void 0 ? this.load(spelling, item) : void 0;
      if (included) file.includes.add(included);
      else file.incomplete = true;
    }
  }
  checkCycle(file, include) {
    const from = this.including.indexOf(file);
    if (from < 0 || this.context.diagnostics.full) return;
    const cycle = describeCycle(this.including.slice(from), ({ name }) => name);
    this.context.diagnostics.error(
      include,
      `The includes form a cycle: ${cycle}. Remove this include, and move what both files need into a third.`
    );
  }
  /** The result is `incomplete` if the file cannot be read. */
  read(spelling, entry, include) {
    const { diagnostics } = this.context;
    const identity = {
      path: path7.resolve(spelling),
      name: displayName(path7.resolve(spelling), this.context),
      folder: parentFolder(spelling),
      outside: this.checkout.every((folder) => !isWithin(folder, entry.realPath))
    };
    const unread = new SourceFile(identity, "");
    unread.incomplete = true;
    const where = include ?? { file: unread, start: 0, end: 0 };
    const subject = include ? `The include ${quoteNode(include)}` : identity.name;
    if (entry.kind !== "file") {
      const kind = entry.kind === "folder" ? "a folder" : "a device, pipe or socket";
      const message = `${subject} is ${kind}, and only a regular file can hold presets.`;
      if (entry.kind === "folder") diagnostics.error(where, message);
      else diagnostics.limit(where, `${message} Reading it might take time or memory without limit.`);
    } else if (entry.size > LIMITS.fileBytes) {
      diagnostics.limit(
        where,
        `${subject} has ${number(entry.size)} bytes, over the limit of ${LIMITS.fileBytes / MIB} MiB for a file.`
      );
    } else if (this.bytes.spend(entry.size, where)) {
      try {
        const { text: text2, refused, legacy } = decode(readBytes(spelling, entry.size));
        const file = new SourceFile(identity, text2);
        file.legacyEncoding = legacy;
        const split = legacy && findSplitCharacter(text2, legacy);
        if (legacy && split !== void 0) {
          diagnostics.error({ file, start: split, end: split + 2 }, explainSplitCharacter(legacy));
          file.incomplete = true;
        }
        if (refused) diagnostics.error({ file, start: 0, end: 1 }, explainEncoding(refused));
        return file;
      } catch (error) {
        diagnostics.error(
          where,
          `${subject} cannot be read (${String(error.code)}). Check its permissions.`
        );
      }
    }
    return unread;
  }
  parse(file) {
    const { diagnostics } = this.context;
    const root = parseJson(file, diagnostics, this.context.memory, isKeyNeeded);
    if (root?.type === "object") {
      readVersion(root, diagnostics);
      checkSchema(root, diagnostics);
      if (file.legacyEncoding) warnAboutLegacyText(root, diagnostics);
      return root;
    }
    if (root)
      diagnostics.error(headSpan(root), 'A presets file must hold an object such as {"version": 6}, not an array.');
    file.incomplete = true;
    return void 0;
  }
};

// src/presets/inherit/conditions.ts
function inheritConditions(graph) {
  const states = /* @__PURE__ */ new Map();
  const stateOf = (presetNode) => {
    const state2 = states.get(presetNode) ?? { condition: member(presetNode.preset.node, "condition"), settled: false };
    states.set(presetNode, state2);
    return state2;
  };
  const nameOf = ({ preset }) => preset.name?.value ?? "";
  const orderMatters = graph.some((presetNode) => stateOf(presetNode).condition?.type === "null");
  for (const start of orderMatters ? graph.toSorted((a, b) => compareNames(nameOf(a), nameOf(b))) : graph) {
    const stack = [{ presetNode: start, next: 0, settles: true }];
    for (let visit; visit = stack.at(-1); ) {
      const state2 = stateOf(visit.presetNode);
      const parent = state2.settled ? void 0 : visit.presetNode.parents[visit.next++];
      if (parent) {
        stack.push({ presetNode: parent, next: 0, settles: true });
        continue;
      }
      if (state2.condition?.type === "null") state2.condition = void 0;
      else state2.settled ||= visit.settles;
      stack.pop();
      const child = stack.at(-1);
      if (child) {
        stateOf(child.presetNode).condition ??= state2.condition;
        child.settles &&= state2.settled;
      }
    }
  }
  return (presetNode) => stateOf(presetNode).condition;
}

// src/presets/inherit/inherit.ts
function inherit(graph, maps, bounds) {
  const conditionOf = inheritConditions(graph);
  const safeFrom = (node) => node.type === "string" ? bounds.safeFrom(node) : 0;
  const all = /* @__PURE__ */ new Map();
  for (const presetNode of graph) {
    const { preset, missesAncestor } = presetNode;
    const fields = new Map(preset.fields);
    let environment = maps.of(ownVariables(preset, "environment"), safeFrom);
    let variables = maps.of(ownVariables(preset, VARIABLES_KEY[preset.kind]), safeFrom);
    for (const parent of presetNode.parents.flatMap((other) => all.get(other.preset) ?? [])) {
      inheritFields(fields, parent.fields);
      environment = maps.merge(environment, parent.environment, nameSpan(preset));
      variables = maps.merge(variables, parent.variables, nameSpan(preset));
    }
    all.set(preset, { preset, missesAncestor, fields, condition: conditionOf(presetNode), environment, variables });
  }
  return all;
}
function inheritFields(fields, parent) {
  for (const [path12, node] of parent) if (path12 !== "configFile" && !fields.has(path12)) fields.set(path12, node);
}

// src/presets/inherit/graph.ts
function sortByInheritance(presets, references, diagnostics) {
  const done = /* @__PURE__ */ new Map();
  const depths = /* @__PURE__ */ new Map();
  const stack = [];
  const enter = (preset) => {
    depths.set(preset, stack.length);
    stack.push({
      presetNode: { preset, parents: [], missesAncestor: member(preset.node, "inherits")?.type === "broken" },
      next: 0
    });
  };
  for (const start of presets) {
    if (!done.has(start)) enter(start);
    for (let visit; visit = stack.at(-1); ) {
      const { presetNode } = visit;
      const { preset } = presetNode;
      const name = itemsOf(member(preset.node, "inherits"))[visit.next];
      if (!name) {
        stack.pop();
        done.set(preset, presetNode);
        continue;
      }
      const parent = name.type === "string" ? references.follow(preset.kind, name, preset) : void 0;
      if (parent && !depths.has(parent)) {
        enter(parent);
        continue;
      }
      const finished = parent && done.get(parent);
      if (finished) presetNode.parents.push(finished);
      else if (parent && name.type === "string" && !diagnostics.full)
        reportCycle(stack.slice(depths.get(parent)), name, diagnostics);
      presetNode.missesAncestor ||= finished?.missesAncestor ?? true;
      visit.next++;
    }
  }
  return [...done.values()];
}
function reportCycle(visits, closing, diagnostics) {
  const key = `inheritance ${closing.value} ${visits[0]?.presetNode.preset.kind ?? ""}`;
  if (diagnostics.has(key)) return;
  const others = visits.flatMap(({ presetNode }) => presetNode.preset.name ?? []);
  const cycle = describeCycle([others.pop() ?? closing, ...others], quoteNode);
  diagnostics.error(closing, `The presets inherit in a cycle: ${cycle}. Remove one of these from "inherits".`, {
    key,
    related: others.map((span) => ({ span, message: "Part of the cycle." }))
  });
}

// src/presets/inherit/requirements.ts
var OPTIONAL_SINCE = 3;
function checkRequirements(graph, inheritedOf, maps, diagnostics) {
  const reported = /* @__PURE__ */ new Set();
  for (const presetNode of graph) {
    const inherited = inheritedOf(presetNode);
    if (presetNode.missesAncestor || presetNode.parents.some((parent) => reported.has(parent)))
      reported.add(presetNode);
    if (!inherited || presetNode.preset.hidden !== false) continue;
    if (!reported.has(presetNode) && reportMissing(inherited, diagnostics)) reported.add(presetNode);
    if (presetNode.preset.kind !== "configure") continue;
    checkCategories(inherited, diagnostics);
    const unnamed = maps.get(inherited.variables, "");
    if (unnamed) diagnostics.error(keySpan(unnamed), "A cache variable needs a name. Give it one, or remove it.");
  }
}
function reportMissing({ preset, fields }, diagnostics) {
  const isConfigure = preset.kind === "configure";
  const needed = !isConfigure ? ["configurePreset"] : preset.file.schema < OPTIONAL_SINCE ? ["generator", "binaryDir"] : [];
  const missing = needed.filter((key) => !fields.has(key));
  if (missing.length === 0) return false;
  const optional = isConfigure ? ` From ${describeSchema(OPTIONAL_SINCE)} on, both are optional.` : "";
  diagnostics.error(
    nameSpan(preset),
    `The ${describePreset(preset)} has no ${missing.map((key) => `"${key}"`).join(" and no ")}, of its own or inherited. Add ${missing.length > 1 ? "them" : "it"}, or set "hidden" to true if the preset is only there to be inherited.${optional}`
  );
  return true;
}
function checkCategories({ preset, fields }, diagnostics) {
  for (const [path12, error] of fields) {
    if (error.value !== true || !path12.startsWith("errors.")) continue;
    const warning = fields.get(path12.replace("errors.", "warnings."));
    if (warning?.value !== false) continue;
    const category = error.file.text.slice(error.keyStart, error.keyEnd);
    diagnostics.error(
      keySpan(error),
      `In the ${describePreset(preset)}, ${category} is true in "errors" but false in "warnings", on ${describeLocation(warning, error.file)}. A warning that is off cannot be an error: change one of the two.`,
      {
        key: `category ${keyOf(error)} ${keyOf(warning)}`,
        related: [{ span: keySpan(warning), message: "Turned off here." }]
      }
    );
  }
}

// src/base/secrets.ts
var SECRET_NAME = /TOKEN|SECRET|PASSW(OR)?D|PASSPHRASE|CREDENTIAL|APIKEY|(^|_)(KEY|PAT|PASS|AUTH|DSN|SAS)(_|$)/i;
var POINTS_ELSEWHERE = /_(FILE|PATH|DIR|SOCK|URL)$|^INPUT_CACHE-KEY$/i;
var PASSWORD_IN_URL = /:\/\/[^/:@\s]*:([^/@\s]+)@/g;
var MIN_SECRET_LENGTH = 6;
function looksSecret(name) {
  return SECRET_NAME.test(name) && !POINTS_ELSEWHERE.test(name);
}
function secretValues(...environments) {
  const found = /* @__PURE__ */ new Set();
  for (const [name, value = ""] of environments.flatMap((env) => Object.entries(env))) {
    for (const [, password = ""] of value.matchAll(PASSWORD_IN_URL)) found.add(password);
    if (looksSecret(name)) for (const line of value.split(/[\r\n]+/)) found.add(line.trim());
  }
  return [...found].filter((value) => value.length >= MIN_SECRET_LENGTH).sort((a, b) => b.length - a.length);
}
function argumentAsVariable(argument) {
  const [, name = "", value = argument] = /^(?:-D|--)?([\w.-]+)(?::\w+)?=(.*)$/s.exec(argument) ?? [];
  return { [name.replaceAll("-", "_")]: value };
}
function maskSecrets(text2, secrets) {
  return secrets.reduce((masked, secret) => masked.replaceAll(secret, "***"), text2);
}

// src/presets/macros/expander.ts
var STEP_COST = 16;
var MAX_UNSET = 20;
var NONE = [];
function plain(text2) {
  return { text: text2, fromProcess: false, secret: false, unset: NONE };
}
var Expander = class {
  constructor(scope, budget, sink) {
    this.scope = scope;
    this.budget = budget;
    this.sink = sink;
  }
  scope;
  budget;
  sink;
  /** The first `$vendor{}` met. CMake stops there, so no later error is reported. */
  vendor;
  done = /* @__PURE__ */ new Map();
  active = /* @__PURE__ */ new Map();
  stack = [];
  get diagnostics() {
    return this.vendor ? void 0 : this.sink;
  }
  /** Undefined after an error or a `$vendor{}`. Give `name` for the value of an environment variable. */
  expand(node, name) {
    if (name !== void 0 && this.done.has(name)) return this.done.get(name);
    let result;
    this.push(node, name);
    for (let frame; frame = this.stack.at(-1); ) {
      const part = frame.parts[frame.next];
      if (part === void 0) result = this.pop(frame);
      else if (typeof part === "string") this.append(frame, plain(part));
      else this.substitute(frame, part);
    }
    return result;
  }
  push(node, name) {
    const fits2 = this.withinLimit(node.value, node) && this.budget.spend(STEP_COST + node.value.length, node);
    const result = fits2 ? { ...plain(""), secret: node.file.outside || name !== void 0 && looksSecret(name) } : void 0;
    if (name !== void 0) this.active.set(name, this.stack.length);
    this.stack.push({ name, node, parts: fits2 ? splitMacros(node.value) : [], next: 0, result });
  }
  pop({ name, result }) {
    this.stack.pop();
    if (name !== void 0) {
      this.active.delete(name);
      this.done.set(name, result);
    }
    return result;
  }
  substitute(frame, macro) {
    const { name } = macro;
    const own = macro.namespace === "env" && !isMalformed(macro) ? this.scope.ownVariable(name) : void 0;
    const cycleStart = this.active.get(name);
    let value;
    if (own?.type !== "string") value = own?.type === "broken" ? void 0 : this.lookUp(frame.node, macro);
    else if (this.done.has(name)) value = this.done.get(name);
    else if (cycleStart !== void 0) this.reportCycle(cycleStart, frame.node);
    else {
      this.push(own, name);
      return;
    }
    this.append(frame, this.budget.spend(STEP_COST + (value?.text.length ?? 0), frame.node) ? value : void 0);
  }
  lookUp(node, macro) {
    const { diagnostics, scope } = this;
    const { namespace, name } = macro;
    if (isMalformed(macro)) {
      if (diagnostics) reportMalformed(node, macro, diagnostics);
    } else if (namespace === "vendor") {
      const reader = this.stack.at(-2);
      if (!reader) this.vendor ??= { node, macro };
      else if (diagnostics) reportVendorBehindVariable(reader.node, reader.parts[reader.next], diagnostics);
    } else if (namespace !== "") {
      const text2 = scope.processVariable(name);
      return text2 ? { text: text2, fromProcess: true, secret: looksSecret(name), unset: NONE } : { ...plain(""), unset: text2 === void 0 ? [name] : NONE };
    } else if (node.boundToFile) return plain(node.file.folder);
    else {
      const needed = MACRO_SINCE.get(name) ?? 1;
      if (scope.preset.file.schema >= needed) return plain(scope.builtin(name));
      if (diagnostics) reportTooNew(node, macro, needed, scope.preset, diagnostics);
    }
    return void 0;
  }
  append(frame, value) {
    const { result } = frame;
    frame.next++;
    if (!result || !value || !this.withinLimit(result.text += value.text, frame.node)) {
      frame.result = void 0;
      return;
    }
    result.fromProcess ||= value.fromProcess;
    result.secret ||= value.secret;
    if (value.unset.length > 0) result.unset = [.../* @__PURE__ */ new Set([...result.unset, ...value.unset])].slice(0, MAX_UNSET);
  }
  withinLimit(text2, node) {
    if (text2.length <= LIMITS.expandedValue) return true;
    this.diagnostics?.limit(node, `This value expands to more than the limit of ${LIMITS.expandedValue / MIB} MiB.`);
    return false;
  }
  reportCycle(start, where) {
    const { diagnostics } = this;
    if (!diagnostics || !this.budget.spend(STEP_COST * (this.stack.length - start), where)) return;
    const links = this.stack.slice(start).map(({ name = "", node, parts, next }) => ({ name, node, macro: parts[next] }));
    reportVariableCycle(links, this.scope.preset, diagnostics);
  }
};

// src/presets/conditions/regex-syntax.ts
var RegexError = class extends Error {
};
var MAX_GROUPS = 31;
var COMPILED_SIZE_LIMIT = 65535;
var NODE_SIZE = 3;
var SPECIAL = "^$.[()|?+*\\";
function toBytes(text2) {
  return Buffer.from(text2).toString("latin1").split("\0", 1).join("");
}
function parseRegex(source) {
  return new RegexParser(toBytes(source)).whole();
}
function mayBeEmpty(pattern) {
  switch (pattern.kind) {
    case "sequence":
      return pattern.parts.every(mayBeEmpty);
    case "choice":
      return pattern.parts.some(mayBeEmpty);
    default:
      return pattern.kind !== "byte" && pattern.kind !== "+";
  }
}
function isRepeat(character) {
  return character === "*" || character === "+" || character === "?";
}
var RegexParser = class {
  constructor(source) {
    this.source = source;
  }
  source;
  at = 0;
  groups = 0;
  size = 1;
  /** Whether the last atom was a plain character, which shares a node with the next in CMake's compiled form. */
  inRun = false;
  whole() {
    const pattern = this.choice();
    if (this.at < this.source.length) throw new RegexError("a ) has no (. Write \\\\) for the character itself");
    return pattern;
  }
  grow(bytes) {
    this.size += bytes;
    if (this.size >= COMPILED_SIZE_LIMIT) throw new RegexError("it passes CMake's limit on the size of a pattern");
  }
  choice() {
    const parts = [this.sequence()];
    for (; this.source[this.at] === "|"; parts.push(this.sequence())) this.at++;
    this.grow(NODE_SIZE);
    return { kind: "choice", parts };
  }
  sequence() {
    const parts = [];
    this.inRun = false;
    while (!"|)".includes(this.source.charAt(this.at))) parts.push(this.piece());
    this.grow(parts.length > 0 ? NODE_SIZE : 2 * NODE_SIZE);
    return { kind: "sequence", parts };
  }
  piece() {
    const part = this.atom();
    const kind = this.source[this.at];
    if (!isRepeat(kind)) return part;
    if (kind !== "?" && mayBeEmpty(part)) throw new RegexError(`${kind} repeats something that may be empty`);
    if (isRepeat(this.source[++this.at])) {
      throw new RegexError("two of *, + and ? follow each other, and CMake has no lazy or possessive forms");
    }
    this.grow(NODE_SIZE * (kind === "?" ? 3 : part.kind === "byte" ? 1 : 4));
    return { kind, part };
  }
  atom() {
    let character = this.source.charAt(this.at++);
    const isPlain = !SPECIAL.includes(character) && !isRepeat(this.source[this.at]);
    this.grow(isPlain && this.inRun ? -1 : NODE_SIZE);
    this.inRun = false;
    if (isRepeat(character)) {
      const isExtension = character === "?" && this.source[this.at - 2] === "(";
      throw new RegexError(
        isExtension ? "CMake has no (?...) forms. Use a plain group" : `${character} follows nothing that it could repeat`
      );
    }
    if (character === "^" || character === "$") return { kind: character === "^" ? "start" : "end" };
    if (character === ".") return { kind: "byte", accepts: () => true };
    if (character === "[") return this.set();
    if (character === "(") return this.group();
    if (character === "\\") character = this.source.charAt(this.at++);
    if (character === "") throw new RegexError("it ends in a backslash");
    this.grow(2);
    this.inRun = isPlain;
    const code = character.charCodeAt(0);
    return { kind: "byte", accepts: (byte) => byte === code };
  }
  group() {
    if (++this.groups > MAX_GROUPS) throw new RegexError(`it has more groups than CMake's limit of ${MAX_GROUPS}`);
    const pattern = this.choice();
    if (this.source[this.at++] !== ")") throw new RegexError("a ( is not closed. Write \\\\( for the character itself");
    this.inRun = false;
    return pattern;
  }
  set() {
    const { source } = this;
    const members = /* @__PURE__ */ new Set();
    const negated = source[this.at] === "^";
    if (negated) this.at++;
    for (const first = this.at; source[this.at] !== "]" || this.at === first; this.at++) {
      if (this.at >= source.length) throw new RegexError("a [ is not closed. Write \\\\[ for the character itself");
      const isRange = source[this.at] === "-" && this.at > first && (source[this.at + 1] ?? "]") !== "]";
      const from = isRange ? source.charCodeAt(this.at++ - 1) + 1 : source.charCodeAt(this.at);
      const to = source.charCodeAt(this.at);
      if (from > to + 1) throw new RegexError("a range in [ ] runs backwards");
      for (let code = from; code <= to; code++) members.add(code);
      this.grow(to - from + 1);
    }
    this.at++;
    this.grow(1);
    return { kind: "byte", accepts: (byte) => members.has(byte) !== negated };
  }
};

// src/presets/conditions/regex.ts
function state(kind, next, accepts) {
  return { kind, next, accepts, seenAt: -1 };
}
function compile(pattern, after) {
  switch (pattern.kind) {
    case "byte":
      return state("byte", [after], pattern.accepts);
    case "start":
    case "end":
      return state(pattern.kind, [after]);
    case "sequence":
      return pattern.parts.reduceRight((rest, part) => compile(part, rest), after);
    case "choice":
      return state(
        "fork",
        pattern.parts.map((part) => compile(part, after))
      );
    case "?":
      return state("fork", [compile(pattern.part, after), after]);
    default: {
      const loop = state("fork", [after]);
      const body = compile(pattern.part, loop);
      loop.next.push(body);
      return pattern.kind === "*" ? loop : body;
    }
  }
}
function searchRegex(source, text2, spend) {
  const entry = compile(parseRegex(source), state("match", []));
  const bytes = toBytes(text2);
  let pending = [];
  for (let at = 0; at <= bytes.length; at++) {
    const advanced = [];
    let steps = 0;
    for (let current = entry; current; current = pending.pop(), steps++) {
      if (current.seenAt === at) continue;
      current.seenAt = at;
      const { kind, accepts, next } = current;
      if (kind === "match") return true;
      const passes = accepts ? at < bytes.length && accepts(bytes.charCodeAt(at)) : kind === "fork" || at === (kind === "start" ? 0 : bytes.length);
      if (passes) for (const following of next) (accepts ? advanced : pending).push(following);
    }
    if (!spend(steps)) return void 0;
    pending = advanced;
  }
  return false;
}

// src/presets/conditions/evaluate.ts
var OPERATORS = /* @__PURE__ */ new Map([
  ["equals", ["equals", true, "lhs", "rhs"]],
  ["notEquals", ["equals", false, "lhs", "rhs"]],
  ["inList", ["inList", true, "string", "list"]],
  ["notInList", ["inList", false, "string", "list"]],
  ["matches", ["matches", true, "string", "regex"]],
  ["notMatches", ["matches", false, "string", "regex"]]
]);
function evaluate(node, expander) {
  if (!node || !expander.budget.spend(STEP_COST, node)) return void 0;
  if (node.type === "boolean")
    return { holds: node.value, comparisons: [{ test: "const", held: node.value, operands: [] }] };
  const type = as("string", member(node, "type"))?.value ?? "";
  if (type === "const") return evaluate(member(node, "value"), expander);
  if (type === "not") {
    const inner = evaluate(member(node, "condition"), expander);
    return inner && { ...inner, holds: !inner.holds };
  }
  if (type === "anyOf" || type === "allOf") {
    const list = as("array", member(node, "conditions"));
    return list && combine(itemsOf(list), type === "anyOf", expander);
  }
  const operator = OPERATORS.get(type);
  if (!operator) return void 0;
  const [test2, wanted, subject, against] = operator;
  const comparison = compare(test2, as("string", member(node, subject)), member(node, against), expander);
  return comparison && { holds: comparison.held === wanted, comparisons: [comparison] };
}
function combine(conditions2, decisive, expander) {
  const comparisons = [];
  for (const condition of conditions2) {
    const result = evaluate(condition, expander);
    if (!result || result.holds === decisive) return result;
    comparisons.push(result.comparisons);
  }
  return { holds: !decisive, comparisons: comparisons.flat() };
}
function compare(test2, subjectNode, against, expander) {
  const operandOf = (node) => {
    const expansion = expander.expand(node);
    return expansion && { ...expansion, node };
  };
  const subject = subjectNode && operandOf(subjectNode);
  const operands = subject ? [subject] : [];
  let failed = !subject || !against || against.type === "broken";
  let held = false;
  for (const node of stringsOf(against)) {
    const other = operandOf(node);
    const result = other && (test2 === "matches" ? matches(subject?.text ?? "", other, expander) : subject?.text === other.text);
    if (other) operands.push(other);
    failed ||= result === void 0;
    held = result === true;
    if (held || expander.budget.exhausted) break;
  }
  return failed ? void 0 : { test: test2, held, operands };
}
function matches(text2, { node, text: regex }, expander) {
  if (!expander.budget.spend(STEP_COST * regex.length, node)) return void 0;
  try {
    return searchRegex(regex, text2, (steps) => expander.budget.spend(steps, node));
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    expander.diagnostics?.error(node, `The regular expression ${quoteNode(node)} is invalid: ${error.message}.`, {
      key: `regex ${keyOf(node)}`
    });
    return void 0;
  }
}

// src/presets/conditions/explain.ts
var MAX_SHOWN = 8;
var VERBS = { equals: "equal", inList: "be one of", matches: "match" };
function explainCondition(condition, comparisons, secrets) {
  const operands = comparisons.flatMap((comparison) => comparison.operands);
  const unsetVariables = [...new Set(operands.flatMap(({ unset }) => unset))];
  const needs = comparisons.filter(({ test: test2 }) => test2 !== "const").slice(0, MAX_SHOWN).map(describeNeed);
  const changed = new Map(
    operands.filter(({ node, text: text2 }) => node.value !== text2).map((operand) => [operand.node.value, operand])
  );
  const seen = [...changed.values()].slice(0, MAX_SHOWN);
  const sentence = (show) => {
    if (needs.length === 0) return "is disabled by its condition, which is always false";
    const values = seen.map((operand) => `${quoteNode(operand.node)} ${show(operand)}`).join(" and ");
    return `is disabled by its condition, which needs ${needs.join(", or ")}${values && `, but here ${values}`}`;
  };
  const explanation = sentence(describeValue2);
  const explanationWithValues = sentence(
    (operand) => operand.fromProcess && !operand.secret ? `is ${quote(maskSecrets(operand.text, secrets()))}` : describeValue2(operand)
  );
  return {
    reason: "condition",
    location: locationOf(headSpan(condition)),
    explanation,
    ...explanationWithValues !== explanation && { explanationWithValues },
    unsetVariables
  };
}
function describeNeed({ test: test2, held, operands }) {
  const [subject = "", ...others] = operands.slice(0, MAX_SHOWN + 1).map(({ node }) => quoteNode(node));
  const more = operands.length > MAX_SHOWN + 1 ? ", ..." : "";
  const against = test2 === "inList" ? `[${others.join(", ")}${more}]` : others.join("");
  return `${subject} ${held ? "not to" : "to"} ${VERBS[test2]} ${against}`;
}
function describeValue2({ node, text: text2, fromProcess, secret, unset }) {
  const missing = unset.length > 0 && !node.file.outside ? ` (${unset.join(", ")} ${unset.length > 1 ? "are" : "is"} not set)` : "";
  if (text2 === "") return `is empty${missing}`;
  if (secret) return "has a value that is not shown";
  return fromProcess ? `has a value from the environment${missing}` : `is ${quote(text2)}${missing}`;
}

// src/presets/macros/variables-view.ts
var VariablesView = class {
  constructor(get, names, all) {
    this.get = get;
    this.names = names;
    this.all = all;
  }
  get;
  names;
  all;
  get size() {
    return this.names().size;
  }
  has(name) {
    return this.get(name) !== void 0;
  }
  forEach(visit) {
    for (const [name, value] of this) visit(value, name, this);
  }
  entries() {
    return this.all().entries();
  }
  keys() {
    return this.names().keys();
  }
  values() {
    return this.all().values();
  }
  [Symbol.iterator]() {
    return this.entries();
  }
};

// src/presets/macros/preset.ts
var ENTRY_COST = 96;
var PresetExpansion = class {
  constructor(context, scopes, maps) {
    this.context = context;
    this.scopes = scopes;
    this.maps = maps;
    this.checking = new Budget(LIMITS.allExpansion, (span) => {
      context.diagnostics.limit(
        span,
        `Here the expansion of all presets together passes the limit of ${LIMITS.allExpansion / MIB} MiB.`
      );
    });
    this.reading = new Budget(Math.max(LIMITS.allExpansion, memoryLimit() / 4), refuseToRead);
  }
  context;
  scopes;
  maps;
  checking;
  reading;
  /** Fields without macros, which are the same for every preset that inherits them. */
  literals = /* @__PURE__ */ new Map();
  secrets;
  /** Goes in CMake's order: the environment, the condition, the other fields. */
  expand({ preset, fields, condition, variables }, environment) {
    const scope = this.scopes.of(preset, environment);
    const expander = new Expander(scope, this.checking, this.context.diagnostics);
    this.check(environment, true, scope, expander);
    const result = evaluate(condition, expander);
    const strings2 = /* @__PURE__ */ new Map();
    for (const field of EXPANDED_FIELDS[preset.kind]) {
      const node = fields.get(field);
      if (field === VARIABLES) this.check(variables, false, scope, expander);
      else if (node) strings2.set(field, this.expandField(node, expander));
    }
    let unusable;
    if (preset.hidden) {
      const location = locationOf(keySpan(member(preset.node, "hidden") ?? preset.node));
      unusable = {
        reason: "hidden",
        location,
        explanation: "is hidden, so it can only be inherited",
        unsetVariables: []
      };
    } else if (expander.vendor) {
      const { node, macro } = expander.vendor;
      const explanation = `uses the macro ${node.file.quote(macro.text)}, which only that vendor's tool can expand`;
      unusable = { reason: "vendor", location: locationOf(spanOf(node, macro)), explanation, unsetVariables: [] };
    } else if (condition && result?.holds === false) {
      unusable = explainCondition(
        condition,
        result.comparisons,
        () => this.secrets ??= secretValues(this.context.host.env)
      );
    }
    return {
      unusable,
      strings: strings2,
      environment: this.view(environment, true, scope),
      variables: (overrides) => this.view(variables, false, scope, overrides)
    };
  }
  /** Expands the variables that might fail. */
  check(map, isEnvironment, { preset }, expander) {
    if (this.checking.exhausted || expander.vendor) return;
    const mayFail = variablesIn(map, preset.file.schema);
    if (!this.checking.spend(STEP_COST * mayFail.length, nameSpan(preset))) return;
    for (const { name, node } of mayFail) {
      if (node.type === "string" && expander.diagnostics) expander.expand(node, isEnvironment ? name : void 0);
    }
  }
  expandField(node, expander) {
    const known = this.literals.get(node);
    if (known) return known;
    if (this.checking.exhausted) return [];
    const nodes = node.type === "object" ? ["any", "setup", "cleanup"].flatMap((key) => stringsOf(member(node, key))) : stringsOf(node);
    const strings2 = nodes.map((item) => locate2(item, expander));
    if (node.type === "array" && !nodes.some(({ value }) => value.includes("$"))) this.literals.set(node, strings2);
    return strings2;
  }
  view(map, isEnvironment, scope, overrides) {
    const read = (name, node, expander) => {
      if (node && this.reading.exhausted) refuseToRead(node);
      if (node?.type === "boolean") return { value: node.value ? "TRUE" : "FALSE", location: locationOf(node) };
      return node?.type === "string" ? locate2(node, expander, isEnvironment ? name : void 0) : void 0;
    };
    return new VariablesView(
      (name) => overrides?.get(name) ?? read(name, this.maps.get(map, name), new Expander(scope, this.reading)),
      () => {
        const set = variablesIn(map).filter(({ node }) => node.type === "string" || node.type === "boolean");
        return /* @__PURE__ */ new Set([...set.map(({ name }) => name), ...overrides?.keys() ?? []]);
      },
      () => {
        const expander = new Expander(scope, this.reading);
        const all = /* @__PURE__ */ new Map();
        for (const { name, node } of variablesIn(map)) {
          this.reading.spend(ENTRY_COST + name.length, node);
          const value = read(name, node, expander);
          if (value) all.set(name, value);
        }
        for (const [name, value] of overrides ?? []) all.set(name, value);
        return all;
      }
    );
  }
};
function refuseToRead(span) {
  const message = "Here the expanded variables of all presets together pass the limit on memory.";
  throw new Failure({ severity: "error", tool: "presets", code: "limit", message, location: locationOf(span) });
}
function locate2(node, expander, name) {
  return { value: expander.expand(node, name)?.text ?? node.value, location: locationOf(node) };
}

// src/presets/macros/bounds.ts
var MAX_LAZY_GROWTH = 16 * 1024;
var MAX_TOTAL_LAZY_GROWTH = 16 * MIB;
var UNKNOWN = { length: Infinity, version: Infinity };
var ExpansionBounds = class {
  constructor(sources) {
    this.sources = sources;
    const { definitions } = sources;
    const readers = /* @__PURE__ */ new Map();
    const waiting = /* @__PURE__ */ new Map();
    const ready = [];
    for (const [name, values] of definitions) {
      const read = new Set(values.flatMap(variablesRead).filter((other) => definitions.has(other)));
      for (const other of read) if (!readers.get(other)?.push(name)) readers.set(other, [name]);
      if (read.size > 0) waiting.set(name, read.size);
      else ready.push(name);
    }
    for (const name of ready) {
      const worst = { length: 0, version: 0 };
      for (const { length, version } of (definitions.get(name) ?? []).map((value) => this.worstOf(value))) {
        worst.length = Math.max(worst.length, length);
        worst.version = Math.max(worst.version, version);
      }
      this.variables.set(name, worst);
      for (const reader of readers.get(name) ?? []) {
        const left = (waiting.get(reader) ?? 0) - 1;
        waiting.set(reader, left);
        if (left === 0) ready.push(reader);
      }
    }
  }
  sources;
  /** A variable that is, or leads to, part of a cycle in any mix of presets never gets here. */
  variables = /* @__PURE__ */ new Map();
  growthLeft = MAX_TOTAL_LAZY_GROWTH;
  /** The schema version from which the string is sure to expand, and to a modest size. It may be infinity. */
  safeFrom(node) {
    const { length, version } = this.worstOf(node);
    const growth = length - node.value.length;
    if (length > LIMITS.expandedValue || growth > Math.min(MAX_LAZY_GROWTH, this.growthLeft)) return Infinity;
    this.growthLeft -= growth;
    return version;
  }
  worstOf(node) {
    const { definitions, longestBuiltin, processVariable } = this.sources;
    const worst = { length: node.value.length, version: 0 };
    if (worst.length > LIMITS.expandedValue) return UNKNOWN;
    for (const macro of macrosIn(node.value)) {
      const { namespace, name } = macro;
      if (isMalformed(macro) || namespace === "vendor") return UNKNOWN;
      const own = namespace === "env" && definitions.has(name) ? this.variables.get(name) ?? UNKNOWN : void 0;
      const length = namespace === "" ? longestBuiltin(name) : Math.max(own?.length ?? 0, processVariable(name)?.length ?? 0);
      worst.length += length - macro.text.length;
      worst.version = Math.max(worst.version, (namespace === "" ? MACRO_SINCE.get(name) : own?.version) ?? 0);
    }
    return worst;
  }
};
function variablesRead({ value }) {
  if (value.length > LIMITS.expandedValue) return [];
  return macrosIn(value).flatMap(({ namespace, name }) => namespace === "env" ? [name] : []);
}

// src/presets/macros/scopes.ts
var Scopes = class {
  constructor(context, declarations, inherited, maps) {
    this.context = context;
    this.declarations = declarations;
    this.inherited = inherited;
    this.maps = maps;
  }
  context;
  declarations;
  inherited;
  maps;
  processVariables = /* @__PURE__ */ new Map();
  of(preset, environment) {
    return {
      preset,
      builtin: (name) => {
        if (name === "presetName") return preset.name?.value ?? "";
        if (name === "generator") return preset.hidden ? "" : this.generatorFor(preset.name?.value ?? "");
        return name === "fileDir" ? preset.file.folder : this.context.macros.get(name) ?? "";
      },
      ownVariable: (name) => this.maps.get(environment, name),
      processVariable: this.processVariable
    };
  }
  bounds() {
    const definitions = /* @__PURE__ */ new Map();
    const longest = new Map([...this.context.macros].map(([name, value]) => [name, value.length]));
    const note = (name, value = "") => longest.set(name, Math.max(longest.get(name) ?? 0, value.length));
    for (const preset of Object.values(this.declarations.all).flat()) {
      note("presetName", preset.name?.value);
      note("generator", as("string", preset.fields.get("generator"))?.value);
      note("fileDir", preset.file.folder);
      for (const [name, node] of ownVariables(preset, "environment")) {
        if (node.type === "string" && !definitions.get(name)?.push(node)) definitions.set(name, [node]);
      }
    }
    return new ExpansionBounds({
      definitions,
      longestBuiltin: (name) => longest.get(name) ?? 0,
      processVariable: this.processVariable
    });
  }
  /** Remembered, since on Windows each look-up goes through the whole environment. */
  processVariable = (name) => {
    if (!this.processVariables.has(name)) this.processVariables.set(name, readVariable(this.context.host, name));
    return this.processVariables.get(name);
  };
  /** CMake goes by the name alone, so a preset can get the generator of another kind of preset with the same name. */
  generatorFor(name) {
    const { build: build3, test: test2, configure: configure2 } = this.declarations.named;
    const field = (preset, key) => as("string", preset && this.inherited.get(preset)?.fields.get(key))?.value ?? "";
    const dependent3 = build3.get(name) ?? test2.get(name);
    return field(configure2.get(dependent3 ? field(dependent3, "configurePreset") : name), "generator");
  }
};

// src/presets/references.ts
import path9 from "node:path";

// src/presets/files/unincluded.ts
import path8 from "node:path";
var MAX_FILES = 100;
var MAX_FILE_BYTES = 256 * 1024;
var LIKELY_FOLDER = /cmake|preset/i;
var UnincludedFiles = class {
  constructor(files) {
    this.files = files;
  }
  files;
  definitions;
  /** The path of a file that defines the preset. */
  find(kind, name) {
    this.definitions ??= new Map(
      this.candidates().flatMap((file) => presetsIn(file).map((key) => [key, file]))
    );
    return this.definitions.get(`${kind}Presets ${name}`);
  }
  candidates() {
    const inside = (folder) => namesIn(folder).map((name) => path8.join(folder, name));
    const folders = new Set(this.files.filter(({ outside }) => !outside).map((file) => path8.dirname(file.path)));
    const loaded = new Set(this.files.map((file) => file.path));
    return [...folders].flatMap(inside).flatMap(
      (entry) => entry.endsWith(".json") ? [entry] : LIKELY_FOLDER.test(path8.basename(entry)) ? inside(entry) : []
    ).filter((entry) => entry.endsWith(".json") && !loaded.has(entry)).slice(0, MAX_FILES);
  }
};
function presetsIn(file) {
  const entry = lookUp(file);
  if (entry?.kind !== "file" || entry.size > MAX_FILE_BYTES) return [];
  try {
    const root = JSON.parse(decode(readBytes(file, entry.size)).text);
    return Object.entries(root).flatMap(
      ([key, list]) => key.endsWith("Presets") ? list.map(({ name }) => `${key} ${name}`) : []
    );
  } catch {
    return [];
  }
}

// src/presets/references.ts
var MAX_COMPARISONS = 1e6;
var MAX_CHOICES = 12;
var MAX_CHOICE_LENGTH = 200;
var INCLUDE_SINCE = 4;
var References = class {
  constructor(declarations, context) {
    this.declarations = declarations;
    this.context = context;
    this.unincluded = new UnincludedFiles(declarations.files);
  }
  declarations;
  context;
  reach = /* @__PURE__ */ new Map();
  unincluded;
  missing = /* @__PURE__ */ new Set();
  comparisons = 0;
  /** Reports a preset that is missing or out of reach. `from` may have inherited the name from another file. */
  follow(kind, name, from) {
    const target = this.declarations.named[kind].get(name.value);
    if (target?.file === from.file) return target;
    const { files, incomplete } = this.reachOf(from.file);
    if (incomplete || this.context.diagnostics.full) return target;
    if (!target) this.reportMissing(kind, name, from);
    else if (!files.has(target.file)) this.reportUnreachable(target, name);
    return target;
  }
  reachOf(file) {
    let reach = this.reach.get(file);
    if (!reach) {
      const files = /* @__PURE__ */ new Set([file]);
      for (const reached of files) for (const included of reached.includes) files.add(included);
      reach = { files, incomplete: [...files].some(({ incomplete }) => incomplete) };
      this.reach.set(file, reach);
    }
    return reach;
  }
  reportMissing(kind, name, from) {
    const { diagnostics } = this.context;
    if (this.missing.has(name)) return;
    this.missing.add(name);
    const elsewhere = this.unincluded.find(kind, name.value);
    const key = elsewhere === void 0 ? `near ${kind} ${name.value}` : includeKey(name.file, elsewhere);
    if (diagnostics.has(key)) {
      diagnostics.alsoAt(key, { span: name, message: `${quoteNode(name)} is missing here too.` });
      return;
    }
    const verb = from.kind === kind ? "inherits" : from.kind === "workflow" ? "has the step" : 'has the "configurePreset"';
    const problem = `The ${describePreset(from)} ${verb} ${quoteNode(name)}, but there is no such ${kind} preset`;
    if (elsewhere !== void 0) {
      diagnostics.error(name, `${problem} here. ${this.notIncluded(elsewhere, name.file)}`, { key });
      return;
    }
    const choices = this.choices(kind, from);
    const meant = nearest(name.value, choices);
    const start = `${problem}.${this.otherKind(kind, name, from)}`;
    if (meant !== void 0) {
      diagnostics.error(name, `${start} Did you mean ${quote(meant)}? If not, define it or include its file.`, { key });
    } else {
      const list = choices.length > 0 ? `, or use one of ${quoteAll(choices, MAX_CHOICES)}` : "";
      diagnostics.error(name, `${start} Define it, or include the file that does${list}.`);
    }
  }
  notIncluded(target, from) {
    const advice = from.includesByHost ? ` on ${this.context.host.systemName}. Define it for every system, or move the presets that need it into that file.` : `. ${includeAdvice(from, target)}`;
    return `${displayName(target, this.context)} defines it, but is not included${advice}`;
  }
  otherKind(kind, name, from) {
    const isOther = (preset) => preset !== void 0 && preset !== from;
    const other = PRESET_KINDS.find((candidate) => isOther(this.declarations.named[candidate].get(name.value)));
    if (!other) return "";
    if (from.kind === kind) return ` A preset inherits only from its own kind, and that is a ${other} preset.`;
    return from.kind === "workflow" ? ` There is a ${other} preset of that name.` : "";
  }
  /** Hidden presets exist to be inherited, so they come first as parents, and are no choice for anything else. */
  choices(kind, from) {
    const presets = this.declarations.named[kind];
    this.comparisons += presets.size;
    if (this.comparisons > MAX_COMPARISONS) return [];
    return [...presets].filter(([name, preset]) => preset !== from && !preset.file.outside && name.length <= MAX_CHOICE_LENGTH).filter(([, { hidden }]) => from.kind === kind || !hidden).sort(([, a], [, b]) => Number(b.hidden === true) - Number(a.hidden === true)).map(([name]) => name);
  }
  reportUnreachable(target, name) {
    const { file } = name;
    const { diagnostics } = this.context;
    const key = includeKey(file, target.file.path);
    if (diagnostics.has(key) || !target.name || this.reachOf(file).files.has(target.file)) return;
    let advice = target.file.outside ? 'Add that file to "include" in this one.' : includeAdvice(file, target.file.path);
    if (this.reachOf(target.file).files.has(file)) {
      advice = "That file includes this one, so including it back would be a cycle. Move the preset here, or to a file that this one includes.";
    }
    diagnostics.error(
      name,
      `The ${describePreset(target)}, on ${describeLocation(target.name, file)}, is unreachable from here: a file sees only its own presets and those that it includes. ${advice}`,
      { key, related: [{ span: target.name, message: "Defined here." }] }
    );
  }
};
function includeKey(from, target) {
  return `include ${from.path} ${target}`;
}
function includeAdvice(from, target) {
  const relative = path9.relative(path9.dirname(from.path), target).replaceAll(path9.sep, "/");
  const needs = from.schema < INCLUDE_SINCE ? `, which needs ${describeSchema(INCLUDE_SINCE)}` : "";
  return `Add ${from.quote(relative)} to "include" in this file${needs}.`;
}

// src/presets/warnings/conditions.ts
var SYSTEMS = ["Linux", "Windows", "Darwin"];
var ALIASES = new Map([
  ...["mac", "macos", "macosx", "osx", "apple"].map((name) => [name, "Darwin"]),
  ...["win", "win32", "win64"].map((name) => [name, "Windows"])
]);
function warnAboutCondition(node, diagnostics) {
  if (node?.type !== "object") return;
  for (const inner of [member(node, "condition"), ...itemsOf(member(node, "conditions"))])
    warnAboutCondition(inner, diagnostics);
  const operands = ["lhs", "rhs", "string", "list"].flatMap((key) => stringsOf(member(node, key)));
  const regex = as("string", member(node, "regex"));
  for (const operand of regex ? [...operands, regex] : operands) warnAboutSkippedMacros(operand, diagnostics);
  if (regex) warnAboutRegexDialect(regex, diagnostics);
  else if (operands.some(({ value }) => value === "${hostSystemName}")) warnAboutSystemNames(operands, diagnostics);
}
function warnAboutSkippedMacros(node, diagnostics) {
  if (node.value.length > LIMITS.expandedValue) return;
  const macro = macrosIn(node.value).find(isMalformed);
  if (!macro || diagnostics.has(malformedKey(node, macro))) return;
  diagnostics.warning(
    spanOf(node, macro),
    `${explainMalformed(macro, node.file)} CMake skips it here, but fails wherever the condition gets this far.`
  );
}
function warnAboutRegexDialect(node, diagnostics) {
  if (!/\\[dws]/.test(node.value.replaceAll("\\\\", ""))) return;
  diagnostics.warning(
    node,
    `CMake's regular expressions have no \\d, \\w or \\s: a backslash and a letter match that letter. Use a set such as [0-9].`
  );
}
function warnAboutSystemNames(operands, diagnostics) {
  const present = SYSTEMS.filter((system) => operands.some(({ value }) => value === system));
  for (const node of operands) {
    const meant = ALIASES.get(node.value.toLowerCase()) ?? nearest(node.value, SYSTEMS);
    if (meant === void 0 || present.includes(meant) || node.value === "Minix") continue;
    diagnostics.warning(node, `\${hostSystemName} is never ${quoteNode(node)}. Did you mean "${meant}"?`);
  }
}

// src/presets/warnings/generators.ts
var VISUAL_STUDIO = [
  "9 2008",
  "10 2010",
  "11 2012",
  "12 2013",
  "14 2015",
  "15 2017",
  "16 2019",
  "17 2022",
  "18 2026"
];
var GENERATORS = [
  "Ninja",
  "Ninja Multi-Config",
  "Unix Makefiles",
  "Xcode",
  "MinGW Makefiles",
  "MSYS Makefiles",
  "NMake Makefiles",
  "NMake Makefiles JOM",
  "Borland Makefiles",
  "Watcom WMake",
  "Green Hills MULTI",
  "FASTBuild",
  ...VISUAL_STUDIO.map((release) => `Visual Studio ${release}`).reverse()
];
var UNLISTED = /^(CodeBlocks|CodeLite|Eclipse CDT4|Kate|Sublime Text 2) - |^Visual Studio (\d\d?$|\d\d? \d{4} (Win64|ARM|IA64)$|(19|[2-9]\d) \d{4}$)/;
function warnAboutGenerator(node, diagnostics) {
  if (GENERATORS.includes(node.value) || UNLISTED.test(node.value)) return;
  const meant = nearest(node.value, GENERATORS);
  if (meant !== void 0)
    diagnostics.warning(node, `CMake has no generator ${quoteNode(node)}. Did you mean "${meant}"?`);
  else if (/\$\w*\{/.test(node.value)) {
    diagnostics.warning(
      node,
      'CMake does not expand macros in "generator". Name one, or leave it out and set the environment variable CMAKE_GENERATOR.'
    );
  }
}

// src/presets/warnings/presets.ts
function warnAboutOwnFields({ node, fields }, diagnostics) {
  const generator = as("string", fields.get("generator"));
  if (generator) warnAboutGenerator(generator, diagnostics);
  warnAboutCondition(member(node, "condition"), diagnostics);
}
function warnAboutVisiblePreset({ preset, fields }, configure2, diagnostics) {
  const name = fields.get("configurePreset");
  if (name && configure2?.hidden) {
    diagnostics.warning(
      name,
      `The ${describePreset(preset)} cannot run, as its ${describePreset(configure2)} is hidden. Name a visible one, or hide this preset too.`,
      { key: `hidden configure ${keyOf(name)}` }
    );
  }
  const generator = as("string", fields.get("generator"));
  if (!generator || !/^Ninja|Makefiles/.test(generator.value)) return;
  for (const key of ["architecture", "toolset"]) {
    const value = fields.get(`${key}.value`);
    const strategy = fields.get(`${key}.strategy`);
    if (value?.type !== "string" || strategy && strategy.value !== "set") continue;
    diagnostics.warning(
      value,
      `The ${describePreset(preset)} cannot be configured: Ninja and Makefile generators take no "${key}". Write {"value": ${value.file.quote(value.value)}, "strategy": "external"} to leave it to the environment.`,
      { key: `strategy ${keyOf(value)}` }
    );
  }
}
function warnAboutStep(workflow, { name, target }, unusable, diagnostics) {
  if (!target || !unusable || unusable.reason === "condition") return;
  const advice = unusable.reason === "hidden" ? 'Name a preset that inherits it, or remove its "hidden".' : "Name another preset.";
  diagnostics.warning(
    name,
    `The ${describePreset(workflow)} cannot run: its ${describePreset(target)} ${unusable.explanation}. ${advice}`
  );
}

// src/presets/workflows.ts
function readSteps(workflow, context) {
  const list = as("array", member(workflow.node, "steps"));
  const nodes = itemsOf(list);
  const typeOf = (node) => as("string", member(node, "type"));
  if (list && nodes.length === 0) {
    context.diagnostics.error(
      headSpan(list),
      `The ${describePreset(workflow)} has no steps. Add at least {"type": "configure", "name": "..."}.`
    );
  }
  checkOrder(nodes.map(typeOf), context.diagnostics);
  const steps = nodes.flatMap((node) => {
    const type = typeOf(node)?.value;
    const name = as("string", member(node, "name"));
    return type && name ? [{ type, name, target: context.references.follow(type, name, workflow) }] : [];
  });
  checkConfigurePresets(steps, context);
  return steps;
}
function checkOrder(types, diagnostics) {
  const [first] = types;
  const configures = types.filter((type) => type?.value === "configure");
  if (first && first.value !== "configure") {
    const [late] = configures;
    const advice = late ? `Move the one on ${describeLocation(late, first.file)} to the front.` : "Add one before this step.";
    diagnostics.error(
      first,
      `The first step of a workflow must be a configure step, not a ${first.value} step. ${advice}`
    );
  }
  for (const extra of configures.slice(1)) {
    if (extra)
      diagnostics.error(
        extra,
        "A workflow has only one configure step, its first. Give this one a workflow of its own."
      );
  }
}
function checkConfigurePresets(steps, { inherited, configurePresets, diagnostics }) {
  const [configure2, ...others] = steps.filter(({ type }) => type === "configure");
  if (!configure2?.target || others.length > 0) return;
  const wanted = quoteNode(configure2.name);
  const later = steps.flatMap(({ type, name, target }) => {
    const resolved = target && type !== "configure" ? inherited.get(target) : void 0;
    const node = resolved?.fields.get("configurePreset");
    const own = as("string", node);
    const isChecked = own ? configurePresets.has(own.value) || target?.hidden : !node && target?.hidden && !resolved?.missesAncestor;
    return resolved && isChecked ? [{ name, own, preset: resolved.preset }] : [];
  });
  const mismatched = later.filter(({ own }) => own?.value !== configure2.name.value);
  const shared = mismatched[0]?.own;
  if (shared && mismatched.length > 1 && later.every(({ own }) => own?.value === shared.value)) {
    diagnostics.error(
      configure2.name,
      `This step configures ${wanted}, but the presets of the later steps all belong to the configure preset ${quoteNode(shared)}. Name that one here, or use steps whose "configurePreset" is ${wanted}.`
    );
    return;
  }
  for (const { name, own, preset } of mismatched) {
    const belongs = own ? `belongs to the configure preset ${quoteNode(own)} (${describeLocation(own, name.file)})` : 'has no "configurePreset"';
    diagnostics.error(
      name,
      `The ${describePreset(preset)} ${belongs}, but this workflow configures ${wanted}. Use a ${preset.kind} preset whose "configurePreset" is ${wanted}.`,
      { related: own && [{ span: own, message: "Its configure preset is set here." }] }
    );
  }
}

// src/presets/resolver.ts
var Resolver = class {
  constructor(declarations, context) {
    this.declarations = declarations;
    this.context = context;
    this.references = new References(declarations, context);
    this.maps = new VariableMaps(context.memory);
    this.scopes = new Scopes(context, declarations, this.inherited, this.maps);
    this.expansion = new PresetExpansion(context, this.scopes, this.maps);
  }
  declarations;
  context;
  inherited = /* @__PURE__ */ new Map();
  unusable = /* @__PURE__ */ new Map();
  references;
  maps;
  scopes;
  expansion;
  resolve() {
    this.inheritAll();
    const assembler = new Assembler(this.context);
    return {
      configure: this.expandAll("configure", (...preset) => assembler.configure(...preset)),
      build: this.expandAll("build", (...preset) => assembler.build(...preset)),
      test: this.expandAll("test", (...preset) => assembler.test(...preset)),
      package: this.expandAll("package", (...preset) => assembler.package(...preset)),
      workflow: this.workflows()
    };
  }
  inheritAll() {
    const { diagnostics } = this.context;
    const bounds = this.scopes.bounds();
    for (const kind of STEP_TYPES) {
      const graph = sortByInheritance(this.declarations.all[kind], this.references, diagnostics);
      for (const [preset, inherited] of inherit(graph, this.maps, bounds)) this.inherited.set(preset, inherited);
      checkRequirements(graph, ({ preset }) => this.inherited.get(preset), this.maps, diagnostics);
    }
  }
  expandAll(kind, assemble) {
    const presets = /* @__PURE__ */ new Map();
    for (const preset of this.declarations.all[kind]) {
      const inherited = this.inherited.get(preset);
      if (!inherited) continue;
      const configure2 = this.configurePresetOf(inherited);
      const expanded = this.expansion.expand(inherited, this.environmentOf(inherited, configure2));
      this.unusable.set(preset, expanded.unusable);
      if (!expanded.unusable) warnAboutVisiblePreset(inherited, configure2, this.context.diagnostics);
      if (preset.name && !presets.has(preset.name.value)) presets.set(preset.name.value, assemble(inherited, expanded));
    }
    for (const preset of this.declarations.all[kind]) warnAboutOwnFields(preset, this.context.diagnostics);
    return presets;
  }
  /** CMake does not look at that of a hidden preset. */
  configurePresetOf({ preset, fields }) {
    const name = as("string", fields.get("configurePreset"));
    return name && preset.hidden === false ? this.references.follow("configure", name, preset) : void 0;
  }
  /** The configure preset's variables come unexpanded, and are expanded as the later preset. */
  environmentOf({ preset, fields, environment }, configure2) {
    if (!configure2 || fields.get("inheritConfigureEnvironment")?.value === false) return environment;
    return this.maps.merge(environment, this.inherited.get(configure2)?.environment, nameSpan(preset));
  }
  workflows() {
    const { references, inherited, declarations } = this;
    const { diagnostics } = this.context;
    const workflows = /* @__PURE__ */ new Map();
    for (const preset of declarations.all.workflow) {
      const steps = readSteps(preset, {
        references,
        inherited,
        diagnostics,
        configurePresets: declarations.named.configure
      });
      for (const step2 of steps) warnAboutStep(preset, step2, step2.target && this.unusable.get(step2.target), diagnostics);
      if (!preset.name || workflows.has(preset.name.value)) continue;
      workflows.set(preset.name.value, {
        kind: "workflow",
        ...named(preset),
        steps: steps.map(({ type, name }) => ({ type, name: name.value, location: locationOf(name) }))
      });
    }
    return workflows;
  }
};

// src/presets/index.ts
function resolvePresets(sourceDir, host, options = {}) {
  const absolute = path10.resolve(sourceDir);
  const slashed = absolute.replaceAll(path10.sep, "/");
  const diagnostics = new PresetDiagnostics();
  const memory = memoryLimit();
  const context = {
    sourceDir: slashed,
    root: path10.resolve(options.root ?? absolute),
    host,
    macros: projectMacros(slashed, host),
    diagnostics,
    memory: new Budget(memory, (span) => {
      diagnostics.limit(
        span,
        `Here the presets, their values and what they inherit pass the limit of ${Math.round(memory / MIB)} MiB of memory.`
      );
    })
  };
  const files = loadFiles(context);
  const presets = new Resolver(declarePresets(files, context), context).resolve();
  return {
    presets: { sourceDir: absolute, files: files.flatMap(describeFile), ...presets },
    diagnostics: diagnostics.sorted(files.map(({ file }) => file.path))
  };
}

// src/plan/matrix/systems.ts
var RUNNER_VARIABLES = {
  Linux: { RUNNER_OS: "Linux", HOME: "/home/runner" },
  Darwin: { RUNNER_OS: "macOS", HOME: "/Users/runner" },
  Windows: {
    RUNNER_OS: "Windows",
    OS: "Windows_NT",
    SystemDrive: "C:",
    SystemRoot: "C:\\Windows",
    windir: "C:\\Windows",
    ComSpec: "C:\\Windows\\system32\\cmd.exe",
    ProgramFiles: "C:\\Program Files",
    "ProgramFiles(x86)": "C:\\Program Files (x86)",
    USERPROFILE: "C:\\Users\\runneradmin"
  }
};
var MACHINE_VARIABLES = ["RUNNER_ARCH", "PROCESSOR_ARCHITECTURE", "ImageOS", "SHELL", "OSTYPE", "MSYSTEM"];
function systemTitle(system) {
  return system === "Darwin" ? "macOS" : system;
}
function listSystems(systems) {
  return inWords(systems.map(systemTitle), "and");
}
function hostFor(system, planner, label = "") {
  if (system === planner.systemName) return planner;
  const dropped = new Set(
    [...MACHINE_VARIABLES, ...Object.values(RUNNER_VARIABLES).flatMap(Object.keys)].map((name) => name.toUpperCase())
  );
  const kept = Object.entries(planner.env).filter(([name]) => !dropped.has(name.toUpperCase()));
  const isArm = system === "Darwin" ? !/intel|(?<!x)large|x64/i.test(label) : /(?<![a-z])(arm|aarch64)/i.test(label);
  const env = { ...Object.fromEntries(kept), ...RUNNER_VARIABLES[system] };
  if (system === "Windows") env.PROCESSOR_ARCHITECTURE = isArm ? "ARM64" : "AMD64";
  if (readVariable(planner, "RUNNER_ARCH") !== void 0) env.RUNNER_ARCH = isArm ? "ARM64" : "X64";
  return { systemName: system, env };
}

// src/plan/lookup.ts
function planError(message, location) {
  return { severity: "error", tool: "presets", message, ...location && { location } };
}
function presetsOf(presets, type) {
  return presets[type];
}
function usablePresets(presets, type) {
  return [...presetsOf(presets, type).values()].filter(({ unusable }) => !unusable);
}
function isVisible({ unusable }) {
  return unusable?.reason !== "hidden";
}
function canRun(presets, workflow, skip = []) {
  return workflow.steps.every(({ type, name }) => {
    const preset = presets[type].get(name);
    return preset !== void 0 && (skip.includes(type) || !preset.unusable);
  });
}
function namedPreset(presets, name) {
  const [configure2, build3] = [presets.configure.get(name), presets.build.get(name)];
  const prefersBuild = configure2 && !isVisible(configure2) && build3 && !build3.unusable;
  return presets.workflow.get(name) ?? (prefersBuild ? build3 : configure2 ?? build3);
}
function stepsOf(presets, { steps }) {
  return steps.flatMap(({ type, name }) => presets[type].get(name) ?? []);
}
function usableNames(presets, kind) {
  const usable = kind === "workflow" ? [...presets.workflow.values()].filter((workflow) => canRun(presets, workflow)) : usablePresets(presets, kind);
  return usable.map(({ name }) => name);
}
function describeChoices(presets, kinds) {
  const isTaken = (name, index) => kinds.slice(0, index).some((kind) => presets[kind].has(name));
  const lists = kinds.map((kind, index) => ({ kind, names: usableNames(presets, kind).filter((name) => !isTaken(name, index)) })).filter(({ names }) => names.length > 0).map(({ kind, names }) => `${kind} presets: ${quoteAll(names)}`);
  return lists.length > 0 ? `Usable ${lists.join("; ")}.` : `No ${kinds.join(" or ")} preset is usable here.`;
}
function unknownPreset(presets, name, kinds) {
  const other = PRESET_KINDS.find((kind) => !kinds.includes(kind) && presets[kind].has(name));
  const usable = kinds.flatMap((kind) => usableNames(presets, kind));
  const hint = other ? ` That is a ${other} preset, which the input "${other === "workflow" ? "preset" : `${other}-preset`}" takes.` : didYouMean(name, usable);
  const sought = inWords(kinds, "or");
  return new Failure(planError(`There is no ${sought} preset "${name}".${hint} ${describeChoices(presets, kinds)}`));
}
function findPreset(presets, type, name) {
  const preset = presetsOf(presets, type).get(name);
  if (!preset) throw unknownPreset(presets, name, [type]);
  return preset;
}
function whyUnusable({ kind, name, unusable }, advice = "") {
  if (!unusable) return [];
  const { explanation, explanationWithValues, location } = unusable;
  const sentence = (why) => `The ${kind} preset "${name}" ${why.replace(/\.$/, "")}. ${advice}`.trim();
  const withValues = explanationWithValues && { messageWithValues: sentence(explanationWithValues) };
  return [{ ...planError(sentence(explanation), location), ...withValues }];
}

// src/plan/plan.ts
import path11 from "node:path";

// src/plan/implied.ts
function dependents(presets, type, configure2) {
  const belongs = (preset) => preset.kind !== "configure" && preset.configurePreset?.value === configure2.name;
  return usablePresets(presets, type).filter(belongs);
}
function impliedBuild(presets, configure2, { skip }) {
  const builds = dependents(presets, "build", configure2);
  const sameName = builds.find(({ name }) => name === configure2.name);
  if (sameName || builds.length <= 1) return sameName ?? builds[0];
  if (skip.includes("build") || configure2.unusable) return void 0;
  const names = quoteAll(builds.map(({ name }) => name));
  const message = `The configure preset "${configure2.name}" has several build presets and none of its own name. Set "preset" to one of them: ${names}.`;
  throw new Failure(planError(message, configure2.location));
}
function impliedChoice(presets, selection, configure2, named3) {
  const { name, kind } = named3 ?? configure2;
  const build3 = named3 ?? impliedBuild(presets, configure2, selection);
  const built = builtConfiguration(build3, selection.args.build);
  const steps = [
    { type: "configure", preset: configure2 },
    { type: "build", preset: build3 }
  ];
  const notes = [];
  for (const type of ["test", "package"]) {
    const candidates = dependents(presets, type, configure2);
    const fit = matchingConfiguration(candidates, configure2, built);
    const sameName = candidates.find((preset) => preset.name === name) ?? fit.find((preset) => preset.name === (named3 ? configure2 : build3)?.name);
    const chosen = sameName ? [sameName] : fit;
    const follows = { configuration: built };
    steps.push(...chosen.map((preset) => ({ type, preset, follows })));
    if (chosen.length > 0 || selection.skip.includes(type)) continue;
    if ([...presets[type].values()].some(isVisible)) {
      const what = built === void 0 ? `"${configure2.name}"` : `the ${built} configuration of "${configure2.name}"`;
      notes.push(`No ${type} preset fits ${what}, so there is no ${type} step.`);
    } else if (type === "test") {
      steps.push({ type, follows });
    }
  }
  return { name, kind, configure: configure2, steps, notes };
}

// src/plan/choose.ts
var NAMEABLE = ["workflow", "configure", "build"];
var MAX_REASONS = 9;
function configureOf(presets, preset) {
  if (preset.kind === "configure") return preset;
  if (preset.unusable && !presets.configure.has(preset.configurePreset?.value ?? "")) {
    throw new Failure(...whyUnusable(preset));
  }
  return findPreset(presets, "configure", preset.configurePreset?.value ?? "");
}
function explicitChoice(presets, kind, name, chosen) {
  const [first, ...rest] = chosen;
  if (!first) throw new Failure(planError(`The workflow preset "${name}" has no steps.`));
  const configure2 = configureOf(presets, first);
  for (const preset of rest) {
    const own = configureOf(presets, preset);
    if (own === configure2 || own.binaryDir && own.binaryDir.value === configure2.binaryDir?.value) continue;
    const message = `The ${preset.kind} preset "${preset.name}" belongs to the configure preset "${own.name}", so it would not work in the build folder of "${configure2.name}". Name presets of one configure preset.`;
    throw new Failure(planError(message, preset.location));
  }
  return { name, kind, configure: configure2, steps: chosen.map((preset) => ({ type: preset.kind, preset })), notes: [] };
}
function workflowChoice(presets, workflow) {
  const chosen = workflow.steps.map(({ type, name }) => findPreset(presets, type, name));
  return explicitChoice(presets, "workflow", workflow.name, chosen);
}
function namedChoice(presets, selection, name) {
  const preset = namedPreset(presets, name);
  if (!preset) throw unknownPreset(presets, name, NAMEABLE);
  if (preset.kind === "workflow") return workflowChoice(presets, preset);
  return impliedChoice(presets, selection, configureOf(presets, preset), preset.kind === "build" ? preset : void 0);
}
function onlyChoice(presets, selection) {
  const workflows = [...presets.workflow.values()];
  const kind = workflows.length > 0 ? "workflow" : "configure";
  const [only, ...others] = kind === "workflow" ? workflows.filter((workflow) => canRun(presets, workflow, selection.skip)) : usablePresets(presets, "configure");
  if (only && others.length === 0) return namedChoice(presets, selection, only.name);
  const choices = describeChoices(presets, NAMEABLE);
  if (only) throw new Failure(planError(`Several ${kind} presets can run here. Set "preset" to say which. ${choices}`));
  const blocking = kind === "workflow" ? workflows.flatMap((workflow) => stepsOf(presets, workflow)) : [...presets.configure.values()].filter(isVisible);
  throw new Failure(
    planError(`No "preset" is given, and no ${kind} preset can run here. ${choices}`),
    ...[...new Set(blocking)].flatMap((preset) => whyUnusable(preset)).slice(0, MAX_REASONS)
  );
}
function choose(presets, selection) {
  if (selection.preset !== void 0) return namedChoice(presets, selection, selection.preset);
  const named3 = STEP_TYPES.flatMap((type) => {
    const name = selection.stepPresets[type];
    return name === void 0 ? [] : [findPreset(presets, type, name)];
  });
  return named3[0] ? explicitChoice(presets, "steps", named3[0].name, named3) : onlyChoice(presets, selection);
}

// src/plan/plan.ts
function misleadingArguments({ args }) {
  return STEP_TYPES.flatMap((type) => {
    const advice = {
      "--preset": `Name it in "preset" or "${type}-preset".`,
      "--presets-file": "Include that file from CMakePresets.json or CMakeUserPresets.json.",
      ...type === "configure" && { "-S": 'Set "source-dir".' }
    };
    return Object.entries(advice).filter(([flag]) => flagValue(splitAtDashes(args[type]).args, [flag], flag === "-S") !== void 0).map(
      ([flag, instead]) => planError(`"${type}-args" cannot hold ${flag}: the other steps would not follow it. ${instead}`)
    );
  });
}
function listSyntaxMessages(type, { args }) {
  if (!args[type][0]?.startsWith("[") || !args[type].at(-1)?.endsWith("]")) return [];
  return [
    `"${type}-args" is written as a list in brackets. Remove the brackets and commas: write -a -b for ['-a', '-b'].`
  ];
}
function unusablePresets(configure2, steps) {
  const isNeeded = configure2.unusable?.reason !== "condition" || steps.some(({ type }) => type === "configure");
  if (configure2.unusable && isNeeded) return [configure2];
  return [...new Set(steps.flatMap(({ preset }) => preset?.unusable ? preset : []))];
}
function buildFolderOf(sourceDir, configure2, args) {
  const fallback = path11.join("out", "build", configure2.name.replace(/[^\p{L}\p{N}.+-]|\.$/gu, "_"));
  return path11.resolve(sourceDir, flagValue(args, ["-B"], true) || (configure2.binaryDir?.value ?? fallback));
}
function checkBuildFolder(folder, configure2, steps, args) {
  const own = configure2.binaryDir?.value;
  const given = flagValue(args, ["-B"], true);
  if (given === "") throw new Failure(planError('"configure-args" has -B without a folder.'));
  const bound = steps.find(({ type, preset }) => type !== "configure" && preset)?.preset;
  if (given === void 0 || own === void 0 || path11.relative(own, folder) === "" || !bound) return;
  const message = `"configure-args" has -B ${given}, but CMake would run the ${bound.kind} preset "${bound.name}" in the binaryDir of "${configure2.name}" all the same. Remove -B, and set "binaryDir" in a preset; it may use $env{NAME}.`;
  throw new Failure(planError(message, configure2.binaryDir?.location));
}
function addInstallSteps(steps, all, tree, { installDir, args }) {
  if (installDir === void 0) return;
  const builds = all.filter(({ type }) => type === "build").map(({ preset }) => preset);
  const installs = (builds.length > 0 ? builds : [void 0]).map(
    (build3) => installStep(build3, tree, installDir, args.build)
  );
  const distinct = new Map(installs.map((step2) => [step2.follows?.configuration, step2]));
  const lastBuild = steps.findLastIndex(({ type }) => type === "build" || type === "configure");
  steps.splice(lastBuild + 1, 0, ...distinct.values());
}
function makePlan(presets, selection) {
  const { sourceDir } = presets;
  const { args, skip, shard } = selection;
  const { name, kind, configure: configure2, steps: all, notes } = choose(presets, selection);
  const wanted = all.filter(({ type }) => !skip.includes(type));
  const runs = (type) => wanted.some((step2) => step2.type === type);
  const choices = (preset) => describeChoices(presets, [kind === "steps" ? preset.kind : kind]);
  const errors = [
    ...unusablePresets(configure2, wanted).flatMap((preset) => whyUnusable(preset, choices(preset))),
    ...misleadingArguments(selection),
    // CMake would fail on a list. CTest and CPack ignore it and pass, so they only get a note.
    ...["configure", "build"].filter(runs).flatMap((type) => listSyntaxMessages(type, selection)).map((message) => planError(message))
  ];
  if (wanted.length === 0 && selection.installDir === void 0)
    errors.push(planError(`"skip" leaves no step of "${name}" to run.`));
  if (errors.length > 0) throw new Failure(...errors);
  const chosen = wanted.filter(({ type }) => type !== "package" || (shard?.index ?? 1) === 1);
  if (chosen.length < wanted.length) notes.push("Only the first shard makes the packages.");
  for (const type of STEP_TYPES) {
    if (args[type].length > 0 && !all.some((step2) => step2.type === type)) {
      notes.push(`"${type}-args" was not used, since there is no ${type} step.`);
    }
    if (runs(type)) notes.push(...listSyntaxMessages(type, selection));
  }
  const binaryDir = buildFolderOf(sourceDir, configure2, args.configure);
  checkBuildFolder(binaryDir, configure2, chosen, args.configure);
  if (!configure2.binaryDir && flagValue(args.configure, ["-B"], true) === void 0) {
    notes.push(`"${configure2.name}" has no binaryDir, so it is built in ${path11.relative(sourceDir, binaryDir)}.`);
  }
  const tree = { configure: configure2, binaryDir };
  const steps = chosen.map((step2) => makeStep(step2, tree, selection));
  addInstallSteps(steps, all, tree, selection);
  return { name, kind, sourceDir, binaryDir, configure: configure2, steps, notes };
}

export {
  stepEnvironment,
  createContext,
  stopwatch,
  PROJECT_FILE,
  USER_FILE,
  looksSecret,
  secretValues,
  argumentAsVariable,
  maskSecrets,
  resolvePresets,
  usablePresets,
  isVisible,
  canRun,
  namedPreset,
  stepsOf,
  buildFolderOf,
  makePlan,
  systemTitle,
  listSystems,
  hostFor
};
