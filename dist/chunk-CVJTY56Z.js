import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  argumentAsVariable,
  buildFolderOf,
  isVisible,
  looksSecret,
  makePlan,
  maskSecrets,
  namedPreset,
  resolvePresets,
  secretValues,
  stepEnvironment,
  stepsOf,
  stopwatch,
  systemTitle
} from "./chunk-UWFW6V3G.js";
import {
  Files,
  TIME_MACRO,
  UNLISTED_INPUT,
  chunksAt,
  chunksOf,
  closeAccess,
  definitionsOf,
  digest,
  folded,
  hashOf,
  headerNamedBy,
  hexOf,
  newHash,
  openAccess,
  scanSource,
  statOf,
  tickOf
} from "./chunk-ZHVCCGN3.js";
import {
  PRESET_KINDS,
  STEP_TYPES
} from "./chunk-MIGDJEP7.js";
import {
  findLastLog,
  isFailure,
  readAttempts
} from "./chunk-UIX3MMZC.js";
import {
  OutputScanner,
  isLogOfThisRun,
  rankDiagnostics,
  withoutDuplicates
} from "./chunk-L65SQY2G.js";
import {
  capitalised,
  counted,
  decodeText,
  duration,
  number,
  rounded,
  size
} from "./chunk-TP75DCM6.js";
import {
  CMAKE,
  NINJA,
  executable,
  findProgram,
  foldersIn,
  isOlder,
  isProgram,
  versionIn
} from "./chunk-G3PBW2HK.js";
import {
  NEWEST_SCHEMA,
  compareVersions,
  formatVersion,
  releaseForSchema
} from "./chunk-ANNYEXNP.js";
import {
  argumentsOf,
  defaultConfiguration,
  definitionsIn,
  flagValue,
  inConfiguration,
  programName,
  setsJobs,
  toolchainOf,
  valuesOf
} from "./chunk-MYSGSZV7.js";
import {
  baseName,
  entriesOf,
  namesIn,
  realPath,
  submodulesOf,
  textOf
} from "./chunk-MJ2W33AZ.js";
import {
  query
} from "./chunk-TFD46ZHV.js";
import {
  Failure,
  diagnosticsOf,
  hasErrors,
  messageOf,
  reworded
} from "./chunk-KTG3QJ4Z.js";
import {
  currentHost,
  isWithin,
  pathWithin,
  readVariable,
  withVariables
} from "./chunk-7GKTDVNB.js";

// src/base/processors.ts
import { availableParallelism } from "node:os";
import path from "node:path";
function usableProcessors() {
  const quota = process.platform === "linux" ? processorQuota("/") : Infinity;
  return Math.max(1, Math.min(availableParallelism(), Math.ceil(quota)));
}
function processorQuota(root) {
  const groups = textOf(path.join(root, "proc/self/cgroup")).matchAll(/^\d+:([^:\n]*):(.*)$/gm);
  const quotas = [...groups].flatMap(([, controllers = "", group = ""]) => {
    if (controllers !== "" && !controllers.split(",").includes("cpu")) return [];
    const files = controllers === "" ? ["cpu.max"] : ["cpu.cfs_quota_us", "cpu.cfs_period_us"];
    const names = group.split("/");
    return names.map((_, depth) => {
      const folder = path.join(root, "sys/fs/cgroup", controllers && "cpu", ...names.slice(0, depth + 1));
      const numbers = files.flatMap((file) => textOf(path.join(folder, file)).trim().split(" "));
      const [quota = 0, period = 0] = numbers.map(Number);
      return quota > 0 && period > 0 ? quota / period : Infinity;
    });
  });
  return Math.min(...quotas);
}

// src/cache/index.ts
import { existsSync as existsSync3 } from "node:fs";

// src/run/build-folder.ts
import { existsSync } from "node:fs";
import path2 from "node:path";
var CACHE_FILE = "CMakeCache.txt";
var CACHE_ENTRY = /^(?:"([^"\n]*)"|([^#/\n:=][^\n:=]*)):[^=\n]*=(.*)/gm;
var LANGUAGE_NAMES = {
  CXX: "C++",
  OBJC: "Objective-C",
  OBJCXX: "Objective-C++",
  CSharp: "C#"
};
function cacheOf(binaryDir) {
  const lines = textOf(path2.join(binaryDir, CACHE_FILE)).matchAll(CACHE_ENTRY);
  const entries = new Map(Array.from(lines, ([, quoted2, bare, value]) => [quoted2 ?? bare, value]));
  return (name) => entries.get(name);
}
function isConfigured(binaryDir) {
  return existsSync(path2.join(binaryDir, CACHE_FILE));
}
function defaultConfigurationIn(binaryDir) {
  const entry = cacheOf(binaryDir);
  return defaultConfiguration(entry("CMAKE_GENERATOR") ?? "", entry);
}
function valueSet(text, variable) {
  return new RegExp(`^set\\(CMAKE_${variable} "?(.*?)"?\\)$`, "m").exec(text)?.[1] ?? "";
}
function compilerNotes(folder) {
  return namesIn(folder).flatMap((file) => {
    const language = /^CMake(\w+)Compiler\.cmake$/.exec(file)?.[1];
    if (language === void 0) return [];
    const text = textOf(path2.join(folder, file));
    return { language, read: (variable) => valueSet(text, variable) };
  });
}
function compilersIn(folder) {
  return compilerNotes(folder).flatMap(({ language, read }) => {
    const identity = `${read(`${language}_COMPILER_ID`)} ${read(`${language}_COMPILER_VERSION`)}`.trim();
    return identity ? [[`${LANGUAGE_NAMES[language] ?? language} compiler`, identity]] : [];
  });
}
function releaseFolders(binaryDir, entry = cacheOf(binaryDir)) {
  const release2 = ["MAJOR", "MINOR", "PATCH"].map((part) => entry(`CMAKE_CACHE_${part}_VERSION`)).join(".");
  const files = path2.join(binaryDir, "CMakeFiles");
  return namesIn(files).filter((name) => name === release2 || name.startsWith(`${release2}-`)).map((name) => path2.join(files, name));
}
function toolsIn(binaryDir) {
  const entry = cacheOf(binaryDir);
  const generator = entry("CMAKE_GENERATOR");
  if (generator === void 0) return {};
  return { Generator: generator, ...Object.fromEntries(releaseFolders(binaryDir, entry).flatMap(compilersIn)) };
}

// src/tools/vcpkg.ts
import { existsSync as existsSync2 } from "node:fs";
import path3 from "node:path";

// src/plan/intended.ts
function soleChoice(presets, { skip }) {
  const choices = presets.workflow.size > 0 ? [...presets.workflow.values()].map((workflow) => stepsOf(presets, workflow)) : [...presets.configure.values()].filter(isVisible).map((preset) => [preset]);
  const needing = (isEnough) => choices.filter((steps) => steps.every((step) => !step.unusable || skip.includes(step.kind) || isEnough(step)));
  const best = [
    needing(() => false),
    needing(({ unusable: unusable2 }) => Boolean(unusable2?.unsetVariables.length)),
    needing(({ unusable: unusable2 }) => unusable2?.reason === "condition")
  ].find((some) => some.length > 0);
  return best?.length === 1 ? best[0]?.[0] : void 0;
}
function firstStep(presets, selection) {
  if (selection.preset !== void 0) {
    const preset = namedPreset(presets, selection.preset);
    return preset?.kind === "workflow" ? stepsOf(presets, preset)[0] : preset;
  }
  for (const type of STEP_TYPES) {
    const name = selection.stepPresets[type];
    if (name !== void 0) return presets[type].get(name);
  }
  return soleChoice(presets, selection);
}
function intendedConfigure(presets, selection) {
  const first = firstStep(presets, selection);
  return first?.kind === "configure" ? first : presets.configure.get(first?.configurePreset?.value ?? "");
}

// src/tools/vcpkg.ts
var TOOLCHAIN_FILE = path3.join("scripts", "buildsystems", "vcpkg.cmake");
function toolchainFilesOf(preset, sourceDir, host, args) {
  return toolchainOf(preset, host, args).toolchainFiles.map((file) => path3.resolve(sourceDir, file));
}
function usesVcpkg(plan, host, { vcpkg, args }) {
  if (vcpkg !== "auto") return vcpkg === "true";
  const { configure, sourceDir } = plan;
  const files = toolchainFilesOf(configure, sourceDir, host, args.configure);
  if (files.some((file) => /vcpkg/i.test(baseName(file)))) return true;
  const scripts = [...files, path3.join(sourceDir, "CMakeLists.txt")];
  return existsSync2(path3.join(sourceDir, "vcpkg.json")) && scripts.some((file) => /vcpkg/i.test(textOf(file)));
}
function findVcpkg(host, checkout) {
  const onPath = findProgram("vcpkg", host.env);
  const program = onPath && realPath(onPath);
  return [
    ...submodulesOf(checkout).map((folder) => path3.join(checkout, folder)),
    readVariable(host, "VCPKG_INSTALLATION_ROOT"),
    program && path3.dirname(program)
  ].find((folder) => folder && existsSync2(path3.join(folder, TOOLCHAIN_FILE)));
}
function settingsOf({ cacheVariables, environment }) {
  return JSON.stringify([valuesOf(cacheVariables), valuesOf(environment)]);
}
function withVcpkgRoot(host, options, { presets, checkout, resolve }) {
  if (options.vcpkg === "false" || readVariable(host, "VCPKG_ROOT")) return void 0;
  const before = intendedConfigure(presets, options);
  if (before?.environment.get("VCPKG_ROOT")?.value) return void 0;
  const mentions = (file) => /env\{VCPKG_ROOT\}/i.test(textOf(file));
  const isCertain = options.vcpkg === "true" || before && toolchainFilesOf(before, presets.sourceDir, host, options.args.configure).some(mentions);
  if (!isCertain && !presets.files.some((file) => mentions(file.path))) return void 0;
  const VCPKG_ROOT = findVcpkg(host, checkout);
  if (VCPKG_ROOT === void 0) return void 0;
  const supplied = { ...host, env: withVariables(host, { VCPKG_ROOT }) };
  if (isCertain) return supplied;
  const after = before && resolve(supplied).configure.get(before.name);
  if (!after || after.unusable) return void 0;
  return before.unusable || settingsOf(before) !== settingsOf(after) ? supplied : void 0;
}

// src/cache/archive/archive.ts
import { statfsSync } from "node:fs";
import path4 from "node:path";
import { setImmediate } from "node:timers/promises";

// src/cache/fingerprint/miss.ts
var Refusal = class extends Error {
  constructor(kind, subject = "") {
    super(`${kind}: ${subject}`);
    this.kind = kind;
    this.subject = subject;
  }
  kind;
  subject;
};
function firstDifference(before, now) {
  const only = (parts, others) => {
    const known2 = new Set(others.map((part) => part.join("\0")));
    return parts.filter((part) => !known2.has(part.join("\0")));
  };
  const gone = only(before, now).map(([kind2, subject2, value]) => [
    kind2 === "flag-added" ? "flag-removed" : kind2,
    subject2,
    value
  ]);
  const differing = [...only(now, before), ...gone];
  const [kind, subject] = differing.find((part) => part[0] !== "command") ?? differing[0] ?? ["command", ""];
  return { kind, subject };
}

// src/cache/archive/entry.ts
import { closeSync, fstatSync, ftruncateSync, openSync, rmSync, writeFileSync, writeSync } from "node:fs";
var FORMAT = 2;
var MAGIC = Buffer.from("cmake-presets\0\0\0");
var TRAILER = { size: 48, length: 0, checksum: 8, format: 28, magic: 32 };
var DamagedEntry = class extends Error {
};
var UnknownFormat = class extends Error {
};
function sizeOf({ files }) {
  return Object.values(files).reduce((sum, [, size2]) => sum + size2, 0);
}
function bytesAt(descriptor, offset, size2) {
  return Buffer.concat(Array.from(chunksAt(descriptor, offset, size2), (chunk) => Buffer.from(chunk)));
}
function isResult(value) {
  const isCount = (number2) => Number.isSafeInteger(number2) && Number(number2) >= 0;
  const isExtent = (extent) => Array.isArray(extent) && extent.slice(0, 2).every(isCount);
  const { id, seconds, files } = value ?? {};
  return typeof id === "string" && typeof seconds === "number" && Boolean(files) && Object.values(files ?? {}).every(isExtent);
}
function readManifest(descriptor) {
  const end = fstatSync(descriptor).size - TRAILER.size;
  const trailer = bytesAt(descriptor, Math.max(end, 0), TRAILER.size);
  if (!trailer.subarray(TRAILER.magic).equals(MAGIC)) throw new DamagedEntry("it is cut off, or is no entry");
  const format = trailer.readUInt32LE(TRAILER.format);
  if (format !== FORMAT) throw new UnknownFormat(`it has the unknown format ${format}`);
  const length = Math.min(Number(trailer.readBigUInt64LE(TRAILER.length)), end);
  const json2 = bytesAt(descriptor, end - length, length);
  if (!trailer.toString("hex", TRAILER.checksum).startsWith(hashOf([json2])))
    throw new DamagedEntry("its manifest's checksum is wrong");
  const manifest = JSON.parse(json2.toString());
  const { savedAt, results, changeStreaks: changeStreaks2, knownHashes } = manifest;
  if (typeof savedAt !== "number" || !Array.isArray(results) || !results.every(isResult))
    throw new DamagedEntry("its manifest has the wrong shape");
  return { ...manifest, savedAt, results, changeStreaks: { ...changeStreaks2 }, knownHashes: { ...knownHashes } };
}
var EntryReader = class {
  manifest;
  descriptor;
  constructor(file) {
    this.descriptor = openSync(file, "r");
    try {
      this.manifest = readManifest(this.descriptor);
    } catch (error) {
      this.close();
      throw error;
    }
  }
  /** Throws `DamagedEntry` after the last chunk. */
  *chunks({ id, files }, name) {
    const [offset, size2, expected] = files[name] ?? [0, 0, ""];
    const hash = newHash();
    for (const chunk of chunksAt(this.descriptor, offset, size2)) {
      hash.update(chunk);
      yield chunk;
    }
    if (hexOf(hash) !== expected) throw new DamagedEntry(`the stored result for ${id} is damaged`);
  }
  close() {
    closeSync(this.descriptor);
  }
};
function writeChunks(file, chunks) {
  const descriptor = openSync(file, "w");
  let isWhole = false;
  try {
    for (const chunk of chunks) writeFileSync(descriptor, chunk);
    isWhole = true;
  } finally {
    closeSync(descriptor);
    if (!isWhole) rmSync(file, { force: true });
  }
}
var EntryWriter = class {
  constructor(file, secrets) {
    this.file = file;
    this.secrets = secrets;
  }
  file;
  secrets;
  results = [];
  size = 0;
  descriptor;
  /** Adds all of the files or, if it throws, none. A secret is a `Refusal`. */
  add({ kind, id, key, seconds }, contents) {
    const start = this.size;
    try {
      if (this.secrets.finds([id, ...Object.keys(contents)].join("\0"))) throw new Refusal("secret");
      const files = Object.fromEntries(Object.entries(contents).map(([name, chunks]) => [name, this.append(chunks)]));
      this.results.push({ kind, id, key, seconds: Math.round(seconds * 1e3) / 1e3, files });
    } catch (error) {
      this.size = start;
      if (this.descriptor !== void 0) ftruncateSync(this.descriptor, start);
      throw error;
    }
  }
  finish(notes) {
    const isPublic = ([name]) => !this.secrets.finds(name);
    const manifest = {
      ...notes,
      changeStreaks: Object.fromEntries(Object.entries(notes.changeStreaks).filter(isPublic)),
      knownHashes: Object.fromEntries(Object.entries(notes.knownHashes).filter(isPublic)),
      results: this.results
    };
    const json2 = Buffer.from(JSON.stringify(manifest));
    const trailer = Buffer.alloc(TRAILER.size);
    trailer.writeBigUInt64LE(BigInt(json2.length), TRAILER.length);
    trailer.write(hashOf([json2]), TRAILER.checksum, "hex");
    trailer.writeUInt32LE(FORMAT, TRAILER.format);
    MAGIC.copy(trailer, TRAILER.magic);
    this.write(Buffer.concat([json2, trailer]));
    this.close();
  }
  close() {
    if (this.descriptor !== void 0) closeSync(this.descriptor);
    this.descriptor = void 0;
  }
  append(chunks) {
    const [offset, hash, holdsSecret] = [this.size, newHash(), this.secrets.acrossChunks()];
    for (const chunk of chunks) {
      if (holdsSecret(chunk)) throw new Refusal("secret");
      hash.update(chunk);
      this.write(chunk);
    }
    return [offset, this.size - offset, hexOf(hash)];
  }
  write(bytes) {
    this.descriptor ??= openSync(this.file, "w");
    for (let done = 0; done < bytes.length; )
      done += writeSync(this.descriptor, bytes, done, bytes.length - done, this.size + done);
    this.size += bytes.length;
  }
};

// src/cache/archive/archive.ts
var MIN_FREE_BYTES = 256 << 20;
var MAX_BUSY_MS = 50;
var StoredResult = class {
  constructor(result, entry) {
    this.result = result;
    this.entry = entry;
  }
  result;
  entry;
  get names() {
    return Object.keys(this.result.files);
  }
  /** Empty if it has no such file. */
  read(name) {
    if (!(name in this.result.files)) return Buffer.alloc(0);
    return Buffer.concat(Array.from(this.entry.chunks(this.result, name), (chunk) => Buffer.from(chunk)));
  }
  /** A name from a manifest is input: the caller chooses `file`, and makes sure that it is a safe place. */
  extract(name, file) {
    writeChunks(file, this.entry.chunks(this.result, name));
  }
};
var nameOf = ({ kind, id }) => `${kind} ${id}`;
var Archive = class {
  /** Without a `writer`, nothing is kept. `onError` hears of damage and of a full disk. */
  constructor(writer, onError) {
    this.writer = writer;
    this.onError = onError;
  }
  writer;
  onError;
  entries = [];
  used = /* @__PURE__ */ new Set();
  damaged = /* @__PURE__ */ new Set();
  /** Why a new result could not be written, if one could not. */
  lastError;
  stored = /* @__PURE__ */ new Map();
  /** Results of an entry that was added earlier are tried first. */
  addEntry(entry) {
    this.entries.push(entry);
    for (const result of entry.manifest.results) {
      const versions = this.stored.get(nameOf(result)) ?? [];
      versions.push(new StoredResult(result, entry));
      this.stored.set(nameOf(result), versions);
    }
  }
  versionsOf(kind, id) {
    return this.stored.get(nameOf({ kind, id })) ?? [];
  }
  all() {
    return [...this.stored.values()].flat();
  }
  /** What `read` gives, or undefined if the result turns out to be damaged. */
  tryReading(stored, read) {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof DamagedEntry)) throw error;
      this.damaged.add(stored.entry);
      this.used.delete(stored);
      this.onError(error);
      return void 0;
    }
  }
  get isWritable() {
    return this.writer !== void 0;
  }
  get newResults() {
    return this.writer?.results ?? [];
  }
  /** Keeps a new result. Throws a `Refusal` if it holds a secret. */
  add(result, contents) {
    if (!this.writer) return;
    try {
      const { bavail, bsize, blocks } = statfsSync(path4.dirname(this.writer.file));
      if (blocks > 0 && bavail * bsize < MIN_FREE_BYTES) throw new Error("the disk is nearly full");
      this.writer.add(result, contents);
    } catch (error) {
      if (error instanceof Refusal) throw error;
      this.lastError = messageOf(error);
      this.onError(error);
    }
  }
  /** The results that are still worth keeping. A build that failed may have been short of any of the others. */
  wanted(buildPassed) {
    const used = [...this.used];
    if (buildPassed) return used;
    const reached = new Set([...used.map(({ result }) => result), ...this.newResults].map(nameOf));
    const unreached = [...this.stored].filter(([name]) => !reached.has(name));
    return [
      ...used,
      ...unreached.flatMap(([, versions]) => versions.filter(({ entry }) => entry === versions.at(-1)?.entry))
    ];
  }
  /** Copies restored results into the new entry. The tests' output keeps flowing meanwhile. */
  async carry(results) {
    let busySince = performance.now();
    for (const stored of results) {
      const { result, entry } = stored;
      const contents = Object.fromEntries(stored.names.map((name) => [name, entry.chunks(result, name)]));
      try {
        this.tryReading(stored, () => this.writer?.add(result, contents));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
      if (performance.now() - busySince < MAX_BUSY_MS) continue;
      await setImmediate();
      busySince = performance.now();
    }
  }
  /** Completes the new entry, and gives its file. */
  finish(notes) {
    if (!this.writer) throw new Error("the cache is read-only");
    this.writer.finish(notes);
    return this.writer.file;
  }
  close() {
    this.writer?.close();
    for (const entry of this.entries.splice(0)) entry.close();
    this.stored.clear();
  }
};

// src/cache/archive/format1/index.ts
import { writeFileSync as writeFileSync2 } from "node:fs";

// src/cache/archive/format1/build-files.ts
import { readFileSync } from "node:fs";
import path6 from "node:path";

// src/cache/fingerprint/paths.ts
import path5 from "node:path";
var WINDOWS = process.platform === "win32";
function absolute(folder, file = "") {
  if (WINDOWS)
    return path5.resolve(folder, file).replaceAll("\\", "/").replace(/^[a-z](?=:)/, (drive) => drive.toUpperCase());
  const joined = file.startsWith("/") ? file : `${folder}/${file}`;
  return /\/\.?(\/|$)/.test(joined) ? joined.replace(/\/\.?(?=\/|$)/g, "") || "/" : joined;
}
function folderOf(file) {
  return file.slice(0, Math.max(file.lastIndexOf("/"), 1));
}
function isScratch(file) {
  return /[\\/]CMakeFiles[\\/](CMakeScratch|CMakeTmp)([\\/]|$)/.test(file);
}

// src/cache/fingerprint/words.ts
var POSIX_WORD = /(?:[^\s"'\\]|\\.|"(?:[^"\\]|\\.)*"|'[^']*')+/gs;
var POSIX_QUOTING = /\\(.)|"((?:[^"\\]|\\.)*)"|'([^']*)'/gs;
var WINDOWS_WORD = /(?:\\[\\"]|[^\s"]|"(?:\\[\\"]|[^"])*")+/g;
function splitWords(text, style) {
  if (style === "windows") {
    return (text.match(WINDOWS_WORD) ?? []).map(
      (word2) => word2.replace(
        /(\\*)"/g,
        (_, slashes) => "\\".repeat(slashes.length >> 1) + (slashes.length % 2 ? '"' : "")
      )
    );
  }
  return (text.match(POSIX_WORD) ?? []).map(
    (word2) => word2.replace(POSIX_QUOTING, (_, escaped, double, single) => {
      return escaped ?? single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? "";
    })
  );
}

// src/cache/archive/format1/build-files.ts
var OUR_LAUNCHER = /("[^"]*"|\S+) ("[^"]*|\S*)cmake-presets-action[\\/]launcher\.(sh|cjs)"? /;
var NINJA_ESCAPE = /\$(?:\{([\w.-]+)\}|([\w-]+)|([ :$]))/g;
var NINJA_WORD = /(?:\$[^]|[^ :|$])+|\|[|@]?|:/g;
var resolved = (folder, file = "") => absolute(path6.resolve(folder, file));
function wordsOf(command) {
  return splitWords(command, process.platform === "win32" ? "windows" : "posix");
}
function expand(text, lookUp2) {
  return text.replace(
    NINJA_ESCAPE,
    (_, braced, bare, literal) => literal ?? lookUp2(braced ?? bare ?? "")
  );
}
function quote(file) {
  if (process.platform === "win32") return file.includes(" ") ? `"${file}"` : file;
  return /^[\w+./-]+$/.test(file) ? file : `'${file.replaceAll("'", "'\\''")}'`;
}
function ninjaEdges(binaryDir, name) {
  const globals = /* @__PURE__ */ new Map();
  const rules = /* @__PURE__ */ new Map();
  const statements = [];
  const global = (variable) => globals.get(variable) ?? "";
  const read = (file) => {
    const text = readFileSync(resolved(binaryDir, file), "utf8").replace(
      /\$(\$)|\$\r?\n */g,
      (all, dollar) => dollar ? all : ""
    );
    let [bindings, isRule] = [globals, false];
    for (const line of text.split(/\r?\n/)) {
      const [, indent, word2 = "", equals, rest = ""] = /^( *)([\w.-]+) *(=?) *(.*)/s.exec(line) ?? [];
      if (indent) bindings.set(word2, isRule ? rest : expand(rest, global));
      else if (equals) globals.set(word2, expand(rest, global));
      else if (word2 === "include") read(expand(rest, global));
      else if (word2) [bindings, isRule] = [/* @__PURE__ */ new Map(), word2 === "rule"];
      if (!indent && word2 === "rule") rules.set(rest, bindings);
      if (!indent && word2 === "build") statements.push({ words: rest.match(NINJA_WORD) ?? [], bindings });
    }
  };
  read(name);
  return statements.flatMap(({ words, bindings }) => {
    const [output = "", colon, rule = "", source = "", ...others] = words.map((word2) => expand(word2, global));
    if (colon !== ":" || !rule.includes("_COMPILER__")) return [];
    const valueOf = (variable) => {
      if (/^(in|out)$/.test(variable)) return quote(variable === "in" ? source : output);
      const ofRule = rules.get(rule)?.get(variable);
      return bindings.get(variable) ?? (ofRule === void 0 ? global(variable) : expand(ofRule, valueOf));
    };
    const implicit = others.slice(0, [...others, "||"].indexOf("||")).filter((word2) => word2 !== "|");
    const inputs = [source, ...implicit].map((file) => resolved(binaryDir, file));
    return {
      output: resolved(binaryDir, output),
      inputs,
      command: `${valueOf("command")} ${valueOf("rspfile_content")}`,
      cwd: binaryDir
    };
  });
}
function makeEdges(binaryDir, targetDir) {
  const text = ["build", "flags"].map((name) => textOf(`${targetDir}/${name}.make`).replaceAll("\\\n", " ")).join("\n");
  const variables = new Map(
    Array.from(text.matchAll(/^([\w.+-]+) = ?(.*)/gm), ([, name = "", value = ""]) => [name, value])
  );
  const paths = (words) => (words.match(/(?:\\[ #:=%]|\S)+/g) ?? []).map(
    (word2) => resolved(binaryDir, word2.replace(/\\([ #:=%])|\$(\$)/g, "$1$2").replaceAll("$(EQUALS)", "="))
  );
  const inputs = /* @__PURE__ */ new Map();
  return [...text.matchAll(/^([^#\t\n].*\.o):(?: (.*))?\n((?:\t.*\n)*)/gm)].flatMap(
    ([, target = "", needs = "", recipe = ""]) => {
      const [output = ""] = paths(target);
      const all = [
        ...inputs.get(output) ?? [],
        ...paths(needs).filter((file) => !/\/(flags\.make|compiler_depend\.ts)$/.test(file))
      ];
      inputs.set(output, all);
      const lines = recipe.split("\n").slice(1, -1).map((line) => line.slice(1));
      const command = lines.join(" && ").replace(/\$\((\w+)\)/g, (whole, name) => variables.get(name) ?? whole);
      const [first, cwd = ""] = wordsOf(command);
      return command ? { output, inputs: all, command: `${command} `, cwd: first === "cd" ? resolved(binaryDir, cwd) : binaryDir } : [];
    }
  );
}
function compileReader(folder) {
  const binaryDir = resolved(folder);
  const edges = /* @__PURE__ */ new Map();
  const readCompile = (object, args) => {
    const ninjaFiles = namesIn(binaryDir).filter((name) => /^build(-.+)?\.ninja$/.test(name));
    const key = ninjaFiles.length > 0 ? "" : object.replace(/(\/CMakeFiles\/[^/]+\.dir)\/.*/, "$1");
    if (!edges.has(key)) {
      const found = key ? makeEdges(binaryDir, key) : ninjaFiles.flatMap((name) => ninjaEdges(binaryDir, name));
      edges.set(key, new Map(found.map((edge2) => [edge2.output, edge2])));
    }
    const edge = edges.get(key)?.get(object);
    const command = edge?.command.replace(OUR_LAUNCHER, "") ?? "";
    const words = wordsOf(command);
    return edge && words.slice(words[0] === "cd" ? 3 : 0).join("\0") === args.join("\0") ? { ...edge, command } : void 0;
  };
  return { binaryDir, readCompile };
}

// src/cache/archive/format1/entry.ts
import { createHash } from "node:crypto";
import { closeSync as closeSync2, fstatSync as fstatSync2, openSync as openSync2 } from "node:fs";
var TRAILER2 = { size: 48, checksum: 8, format: 28 };
var Entry = class {
  manifest;
  descriptor;
  constructor(file) {
    this.descriptor = openSync2(file, "r");
    try {
      const end = Math.max(0, fstatSync2(this.descriptor).size - TRAILER2.size);
      const trailer = this.read([end, TRAILER2.size]);
      const checksum = createHash("sha1");
      for (const chunk of this.chunks([0, end])) checksum.update(chunk);
      if (!checksum.digest().equals(trailer.subarray(TRAILER2.checksum, TRAILER2.format)))
        throw new DamagedEntry("its checksum is wrong");
      const length = Number(trailer.readBigUInt64LE());
      this.manifest = JSON.parse(this.read([end - length, length]).toString());
    } catch (error) {
      this.close();
      throw error;
    }
  }
  chunks([offset, size2]) {
    return chunksAt(this.descriptor, offset, size2);
  }
  close() {
    closeSync2(this.descriptor);
  }
  read(extent) {
    return Buffer.concat(Array.from(this.chunks(extent), (chunk) => Buffer.from(chunk)));
  }
};

// src/cache/archive/format1/hashes.ts
import { createHash as createHash2 } from "node:crypto";
import path7 from "node:path";

// src/cache/fingerprint/system.ts
import { readFileSync as readFileSync2 } from "node:fs";
import { cpus, release } from "node:os";
var PACKAGE_DATABASES = [
  "/var/lib/dpkg/status",
  "/var/lib/rpm/rpmdb.sqlite",
  "/var/lib/rpm/Packages",
  "/lib/apk/db/installed"
];
var PACKAGE_FOLDERS = ["/var/lib/pacman/local", "/opt/homebrew/Cellar", "/usr/local/Cellar"];
var COMPILER_VARIABLE = new RegExp(
  `^(${[
    "CPATH|(C|CPLUS|OBJC|OBJCPLUS)_INCLUDE_PATH|GCC_(EXEC_PREFIX|COLORS|URLS|COMPARE_DEBUG|EXTRA_\\w+)|COMPILER_PATH",
    "LD_LIBRARY_PATH|LANG|LANGUAGE|LC_(ALL|CTYPE|MESSAGES)|VSLANG",
    "CLA(NG|ZY)_\\w+|SDKROOT|DEVELOPER_DIR|TOOLCHAINS|\\w+_DEPLOYMENT_TARGET|RC_DEBUG_\\w+",
    "INCLUDE|EXTERNAL_INCLUDE|_?CL_?|QNX_(HOST|TARGET)|QCC_CONF_PATH",
    "HIPCC_\\w+|NIX_(CFLAGS|HARDENING)\\w*|EMCC_\\w+|AFL_\\w+|(OMPI|MPICH|I_MPI)_(CC|CXX|\\w*FLAGS)"
  ].join("|")})$`,
  "i"
);
var TRACERS = [
  ["CodeQL", /^(CODEQL_(RUNNER|TRACER_\w+|EXTRACTOR_CPP_TRAP_DIR)|SEMMLE_PRELOAD\w*|ODASA_TRACER_CONFIGURATION)$/],
  ["Coverity", /^COVERITY_(OUTPUT|EMIT|IDIR|TEMP|COMMON_TEMP|BIN|LD_PRELOAD)$/],
  ["Bear", /^(INTERCEPT_(REPORT|BUILD|COLLECTOR)_\w+|BEAR_OUTPUT)$/],
  ["scan-build", /^CCC_ANALYZER_\w+$/],
  ["LD_PRELOAD", /^LD_PRELOAD$/],
  ["DYLD_INSERT_LIBRARIES", /^DYLD_INSERT_LIBRARIES$/]
];
function tracerIn(env) {
  const names = Object.keys(env).filter((name) => env[name]);
  return TRACERS.find(([, variable]) => names.some((name) => variable.test(name)))?.[0];
}
function variableParts(env, wanted) {
  return Object.keys(env).filter((name) => env[name] !== void 0 && wanted.test(name)).sort().map((name) => ["environment", name, digest(env[name])]);
}
function systemRelease() {
  if (process.platform !== "linux") return release().split(".", 1).join();
  const fields = textOf("/etc/os-release").matchAll(/^(?:ID|VERSION_ID)="?([^"\n]*)/gm);
  return [...fields].map(([, value]) => value).join(" ");
}
function systemPart(env, files) {
  const databases = PACKAGE_DATABASES.map((file) => files.hash(file));
  const folders = PACKAGE_FOLDERS.map((folder) => namesIn(folder).map((name) => [name, namesIn(`${folder}/${name}`)]));
  return ["system", "", digest(env.ImageVersion, databases, folders)];
}
var USES_NATIVE = /=native\b|[-/]Q?xHost\b/;
function processorPart() {
  const description = process.platform === "linux" ? readFileSync2("/proc/cpuinfo", "utf8") : "";
  return ["processor", "", digest(cpus()[0]?.model, /^(?:flags|Features)\s*:.*/m.exec(description)?.[0])];
}

// src/cache/archive/format1/hashes.ts
var NAMES_TOOLCHAIN = /^CMAKE_(\w+_COMPILER(_TARGET)?|TOOLCHAIN_FILE|SYSROOT)$|^VCPKG_CHAINLOAD_TOOLCHAIN_FILE$/;
var NAMES_COMPILER = /^(CC|CXX|OBJC|OBJCXX|FC|RC|CUDACXX|CUDAHOSTCXX|HIPCXX|ASM\w*|CMAKE_TOOLCHAIN_FILE)$/i;
var READ_BY_COMPILERS = /^(CPATH|(C|CPLUS|OBJC|OBJCPLUS)_INCLUDE_PATH|GCC_EXEC_PREFIX|COMPILER_PATH|(LD_)?LIBRARY_PATH|LD_RUN_PATH|LDEMULATION|GNUTARGET|CCC_OVERRIDE_OPTIONS|CLANG_\w+|SDKROOT|DEVELOPER_DIR|TOOLCHAINS|\w+_DEPLOYMENT_TARGET|INCLUDE|EXTERNAL_INCLUDE|LIB|LIBPATH|_?CL_?|_?LINK_?|NVCC_\w+|HIPCC_\w+|NIX_(CFLAGS|LDFLAGS|HARDENING)\w*|EMCC_\w+|AFL_\w+|(OMPI|MPICH)_(CC|CXX|\w*FLAGS))$/i;
var GNU_LANGUAGES = { C: "c", CXX: "c++", OBJC: "objective-c", OBJCXX: "objective-c++" };
var DEFAULT_COMPILERS = { C: ["CC", "cc", "gcc", "cl", "clang"], CXX: ["CXX", "c++", "g++", "cl", "clang++"] };
var resolved2 = (folder, file = "") => absolute(path7.resolve(folder, file));
var realPathOf = (file) => resolved2(realPath(file) ?? file);
function digest2(...values) {
  return createHash2("sha256").update(JSON.stringify(values)).digest("hex").slice(0, 24);
}
var hashes = /* @__PURE__ */ new Map();
function hashFile(file) {
  const stats = statOf(file);
  if (!stats?.isFile()) return void 0;
  const stamp = [file, stats.size, stats.ctimeMs].join();
  if (!hashes.has(stamp)) {
    const hash = createHash2("sha256");
    for (const chunk of chunksOf(file)) hash.update(chunk);
    hashes.set(stamp, hash.digest("hex").slice(0, 24));
  }
  return hashes.get(stamp);
}
function hashVariables(env, wanted) {
  const names = Object.keys(env).filter((name) => env[name] !== void 0 && wanted.test(name));
  return names.sort().map((name) => [name, looksSecret(name) ? "set" : digest2(env[name])]);
}
function keyPrefix({ plan, configureArgs, configureEnv: env, given, secrets, cacheKey }) {
  const compilers = Object.entries(DEFAULT_COMPILERS).flatMap(([language, [variable = "", ...defaults]]) => {
    const named2 = given.get(`CMAKE_${language}_COMPILER`) ?? env[variable];
    const names = named2 ? [named2, ...named2.split(/[ ;]/)] : defaults;
    return names.flatMap((name) => findProgram(name, env, plan.sourceDir) ?? []).slice(0, 1).map(realPathOf);
  });
  const named = [
    flagValue(configureArgs, ["-G"], true),
    plan.configure.generator?.value,
    readVariable(currentHost(env), "CMAKE_GENERATOR")
  ];
  const mustMatch = [
    [
      systemRelease(),
      named.find(Boolean) ?? "Unix Makefiles",
      plan.configure.name,
      resolved2(plan.sourceDir),
      resolved2(plan.binaryDir)
    ],
    [...given].filter(([name]) => NAMES_TOOLCHAIN.test(name)).sort(),
    hashVariables(env, NAMES_COMPILER),
    compilers,
    digest2(cacheKey)
  ];
  const preset = plan.configure.name.replace(/[^\w.]+/g, "_").slice(0, 40);
  return `cmake-presets-1-${process.platform}-${process.arch}-${preset}-${digest2(maskSecrets(JSON.stringify(mustMatch), secrets)).slice(0, 16)}-`;
}
async function compilerMatches(compiler, fingerprints, { plan, configureEnv: env }) {
  const cwd = plan.sourceDir;
  const question = [
    "-E",
    "-dM",
    "-v",
    "-x",
    GNU_LANGUAGES[compiler.language] ?? "",
    process.platform === "win32" ? "NUL" : "/dev/null"
  ];
  const { stdout, stderr } = await query(compiler.path, [...compiler.args, ...question], {
    cwd,
    env: { ...env, LC_ALL: "C", CCACHE_DISABLE: "1" }
  });
  const description = `${stderr}
${stdout}`;
  const ofXcode = process.platform === "darwin" ? [["--find", "clang"], ["--show-sdk-path"], ["--show-sdk-build-version"]] : [];
  const xcode = await Promise.all(ofXcode.map(async (args) => (await query("xcrun", args, { cwd, env })).stdout));
  const passes = Array.from(description.matchAll(/^ "?((?:[A-Z]:)?[\\/].*?)"? -(?:E|cc1) /gm), ([, pass = ""]) => pass);
  const parts = ["c1.dll", "c1xx.dll", "c2.dll"].map((part) => `${folderOf(compiler.path)}/${part}`);
  const programs = [compiler.path, baseName(compiler.path), ...compiler.companions, ...passes, ...parts, "as", "ld"];
  const contents = programs.flatMap((program) => findProgram(program, env, cwd) ?? []).map((file) => hashFile(realPathOf(file)));
  return new Map(fingerprints).get(`${compiler.path} (${compiler.language})`) === digest2(description, compiler.args, contents, xcode);
}
function signaturesOf({ command, cwd, inputs, output }, compiler, env) {
  const ccache = findProgram("ccache", env);
  const commands = [command, ...ccache ? [command.replace(`${compiler} `, (word2) => `${ccache} ${word2}`)] : []];
  const filesNamedBy = (word2) => {
    const pieces = [.../* @__PURE__ */ new Set([word2, ...word2.replace(/^(@|-T|-fprofile-\w+-)/, "").split(/[=,;]/)])].filter(
      (piece) => /^[^-]/.test(piece)
    );
    const programs = pieces.filter((piece) => /^[\w.+-]+$/.test(piece)).flatMap((name) => findProgram(name, env, cwd) ?? []);
    return [
      ...pieces.map((piece) => resolved2(cwd, piece)).filter((file) => statOf(file)?.isFile()),
      ...programs.map((file) => resolved2(file))
    ];
  };
  return commands.map((text) => {
    const words = wordsOf(text).flatMap(
      (word2) => /^@|\.rsp$/.test(word2) ? [word2, ...wordsOf(textOf(resolved2(cwd, word2.replace(/^@/, ""))))] : word2
    );
    const named = words.filter(
      (word2, index) => !/^([-/]D|-Wl,-soname|[-/]F[od])/.test(word2) && !/^(-o|-M[FT])$/.test(words[index - 1] ?? "")
    );
    const files = [...new Set(named.flatMap(filesNamedBy))].filter((file) => file !== output);
    return digest2(text, cwd, inputs, files, hashVariables(env, READ_BY_COMPILERS), false);
  });
}

// src/cache/archive/format1/index.ts
var plainName = (file) => baseName(file).toLowerCase().replace(/\.gch$/, "");
function searchesMatch({ products }, product, inputs) {
  const sources = product.sources.flatMap((index) => products.sources[index] ?? []);
  const paths = new Set(sources.map(({ path: path28 }) => path28));
  const names = new Set(sources.flatMap(({ path: path28, probes = [] }) => [path28, ...probes].map(plainName)));
  const isRival = (file) => names.has(plainName(file)) && !paths.has(file);
  const early = new Set(products.namesakes.early.filter(isRival));
  return !names.has("*") && !products.namesakes.late.some(isRival) && [...early].every(statOf) && inputs.files.every(([file, state]) => state === "absent" || !isRival(file) || early.has(file));
}
function writeObject(entry, { files, output }, { object, depfile }, listed) {
  const escaped = listed.map((file) => file.replace(/[ #]/g, "\\$&").replaceAll("$", "$$$$"));
  writeFileSync2(depfile, `${output.replace(/[ #]/g, "\\$&")}: ${escaped.join(" \\\n ")}
`);
  const stem = output.replace(/\.\w+$/, "");
  for (const { path: path28, bytes } of files) {
    const suffix = path28.slice(stem.length);
    if (bytes && path28.startsWith(stem) && /^\.[\w.+-]+$/.test(suffix))
      writeChunks(object.replace(/\.\w+$/, suffix), entry.chunks(bytes));
  }
}
async function findFormat1(run, fetch) {
  const start = performance.now();
  const found = await fetch(keyPrefix(run));
  if (!found) return void 0;
  const entry = new Entry(found.file);
  const { manifest } = entry;
  const { items, sources, links } = manifest.products;
  const { binaryDir, readCompile } = compileReader(run.plan.binaryDir);
  const products = new Map(items.map((product) => [`${binaryDir}/${product.output}`, product]));
  const linksHold = links.every(([link, real]) => realPath(link)?.replaceAll("\\", "/") === real);
  const compilers = /* @__PURE__ */ new Map();
  const restore2 = async (compile) => {
    const product = products.get(compile.object);
    const compiler = manifest.toolchain.compilers.find(({ path: path28 }) => compile.args.includes(path28));
    const edge = product && compiler && linksHold ? readCompile(compile.object, compile.args) : void 0;
    if (!product || !compiler || !edge || product.warnings.length > 0 || product.reported === void 0)
      return void 0;
    if (!signaturesOf(edge, compiler.path, compile.env).includes(product.signature)) return void 0;
    if (!compilers.has(compiler.path))
      compilers.set(compiler.path, compilerMatches(compiler, manifest.conditions.compilers, run));
    const used = product.sources.map((index) => sources[index] ?? { path: "", hash: "" });
    if (!await compilers.get(compiler.path) || !used.every(({ path: path28, hash }) => hashFile(path28) === hash))
      return void 0;
    const listed = used.slice(0, product.reported).map(({ path: path28 }) => path28);
    return {
      listed,
      seconds: product.seconds ?? 0,
      isValid: (inputs) => searchesMatch(manifest, product, inputs),
      write: () => {
        writeObject(entry, product, compile, listed);
      }
    };
  };
  const transfer = { key: found.key, bytes: found.bytes, seconds: (performance.now() - start) / 1e3 };
  return {
    restore: restore2,
    transfer,
    close: () => {
      entry.close();
    }
  };
}

// src/cache/archive/layers.ts
var LEVELS = ["base", "layer", "pull"];
var MAX_LAYER_SHARE = 1 / 3;
function needsNewBase(bytes) {
  return bytes.layer > bytes.base * MAX_LAYER_SHARE || bytes.earlierLayers + bytes.layer >= bytes.base;
}
var bytesOf = (results) => results.reduce((sum, { result }) => sum + sizeOf(result), 0);
function chooseSave({ base, layer, pull }, { wanted, newBytes, isPullRequest, damaged }) {
  if (isPullRequest) return { level: "pull", carried: wanted.filter(({ entry }) => entry === pull) };
  if (!base || damaged.has(base)) return { level: "base", carried: wanted };
  const carried = wanted.filter(({ entry }) => entry !== base);
  const bytes = {
    base: base.manifest.results.reduce((sum, result) => sum + sizeOf(result), 0),
    layer: bytesOf(carried) + newBytes,
    earlierLayers: layer?.manifest.base === base.manifest.savedAt ? Number(layer.manifest.layerBytes) || 0 : 0
  };
  const isMostlyUnused = bytesOf(wanted) - bytesOf(carried) < bytes.base / 2;
  if (needsNewBase(bytes) || isMostlyUnused) return { level: "base", carried: wanted };
  return { level: "layer", carried, base: base.manifest.savedAt, layerBytes: bytes.earlierLayers + bytes.layer };
}

// src/cache/archive/secrets.ts
var SecretSearch = class {
  needles;
  overlap;
  constructor(values) {
    const forms = values.flatMap((value) => [value, JSON.stringify(value).slice(1, -1)]);
    this.needles = [...new Set(forms)].map((form) => Buffer.from(form));
    this.overlap = Math.max(0, ...this.needles.map(({ length }) => length - 1));
  }
  finds(data) {
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    return this.needles.some((needle) => bytes.includes(needle));
  }
  /** A search through the chunks of one file, which also finds a value that spans two. */
  acrossChunks() {
    let tail = Buffer.alloc(0);
    return (chunk) => {
      if (this.overlap === 0) return false;
      const seam = Buffer.concat([tail, chunk.subarray(0, this.overlap)]);
      tail = chunk.length > this.overlap ? Buffer.from(chunk.subarray(-this.overlap)) : seam.subarray(-this.overlap);
      return this.finds(seam) || this.finds(chunk);
    };
  }
};

// src/cache/intercept.ts
import { mkdtempSync as mkdtempSync3 } from "node:fs";

// src/cache/checks/index.ts
import { chmodSync as chmodSync2, mkdirSync as mkdirSync2, rmSync as rmSync2, writeFileSync as writeFileSync3 } from "node:fs";

// src/cache/fingerprint/inputs.ts
import path8 from "node:path";
var PRESENCE = { none: "absent", file: "present", folder: "folder" };
function stateLike(recorded, file, files) {
  if (recorded === PRESENCE.none || recorded === PRESENCE.file || recorded === PRESENCE.folder)
    return PRESENCE[files.state(file).type];
  if (recorded.startsWith("=")) return `=${realPath(file) ?? ""}`;
  return recorded.startsWith("@") ? files.identity(file) : files.hash(file);
}
var headerNames = /* @__PURE__ */ new Map();
function headerName(name) {
  let parts = headerNames.get(name);
  if (!parts) {
    const pieces = folded(name).split("/");
    const parent = name.slice(0, name.lastIndexOf("/") + 1);
    headerNames.set(
      name,
      parts = { name, first: pieces[0] ?? "", parent, last: pieces.at(-1) ?? "", paths: /* @__PURE__ */ new Map() }
    );
  }
  return parts;
}
function* search(folders, names, files) {
  const wanted = Array.from(names, headerName);
  for (const folder of folders) {
    const top = files.namesIn(folder);
    if (top.size === 0) continue;
    for (const { name, first, parent, last, paths } of wanted) {
      if (!top.has(first)) continue;
      let pair = paths.get(folder);
      if (!pair) paths.set(folder, pair = [absolute(folder, name), `${folder}/${parent}`]);
      const [file, inner] = pair;
      if (parent && !files.namesIn(inner).has(last)) continue;
      if (files.isFile(file) || name.endsWith(".gch")) yield file;
    }
  }
}
function firstChange(inputs, files) {
  for (const [file, state] of inputs.files) {
    if (stateLike(state, file, files) === state) continue;
    const kind = state === PRESENCE.none ? "added" : files.state(file).type === "none" ? "removed" : "changed";
    return { kind, subject: file };
  }
  const known2 = new Set(inputs.files.map(([file]) => file));
  for (const file of search(inputs.folders, inputs.names, files)) {
    if (!known2.has(file)) return { kind: "added", subject: file };
  }
  return void 0;
}
var InputRecorder = class {
  /** `since` is when the work started. The file `output` is its own, and so no input. */
  constructor(files, since, output) {
    this.files = files;
    this.since = since;
    this.output = output;
  }
  files;
  since;
  output;
  /** What the searches have found so far. */
  found = /* @__PURE__ */ new Set();
  states = /* @__PURE__ */ new Map();
  aliases = [];
  folders = /* @__PURE__ */ new Set();
  names = /* @__PURE__ */ new Set();
  has(file) {
    return this.states.has(file);
  }
  /** Its bytes matter. */
  read(file) {
    const hash = this.files.hash(file);
    if (hash === void 0) throw new Refusal("unlisted-input", file);
    this.record(file, hash);
    return hash;
  }
  /** As `read`, for a result whose key has the system's fingerprint. */
  use(file) {
    const identity = this.files.identity(file);
    if (identity === void 0) throw new Refusal("unlisted-input", file);
    this.record(file, identity);
  }
  /** Only whether it is there matters, and with `isAlias` which file it leads to. */
  note(file, isAlias = false) {
    if (!this.has(file))
      this.record(file, isAlias ? `=${realPath(file) ?? ""}` : PRESENCE[this.files.state(file).type]);
  }
  /** Which file each path leads to matters, besides its bytes. */
  noteAliases(paths) {
    for (const file of paths) this.aliases.push([file, `=${realPath(file) ?? ""}`]);
  }
  addFolders(folders) {
    for (const folder of folders) this.folders.add(folder);
  }
  /** A search as the preprocessor makes it for a file in the folder `from`. */
  lookUp({ name, quoted: quoted2, searchesOn }, from) {
    const isAbsolute = path8.isAbsolute(name);
    if (quoted2 || isAbsolute) {
      const beside2 = absolute(from, name);
      const { type } = this.files.state(beside2);
      if (type === "file" || type === "folder" && name.endsWith(".gch")) this.found.add(beside2);
      else this.note(beside2);
      if (isAbsolute || type === "file" && !searchesOn) return;
    }
    this.names.add(name);
    if (process.platform === "darwin") this.names.add(name.replace("/", ".framework/Headers/"));
  }
  /** The searches of a source or header. */
  scan(file) {
    const { includes, includedMacros, probedMacros } = this.files.scan(file);
    for (const include of includes) this.lookUp(include, folderOf(file));
    if (includedMacros.length + probedMacros.length > 0) this.folders.add(folderOf(file));
  }
  /** Refuses unless each definition of the macro plainly names a header. Those are among the searches already. */
  requirePlainMacro(macro, user, sources, definitions) {
    const bodies = [
      ...sources.flatMap((file) => definitionsOf(macro, this.files.bytes(file) ?? Buffer.alloc(0))),
      ...definitions.filter((text) => text.startsWith(`${macro}=`)).map((text) => text.slice(macro.length + 1))
    ];
    if (!bodies.every(headerNamedBy)) throw new Refusal("unlisted-input", user);
  }
  /** Searches for a header under each name that could have led to it. */
  inferNames(file) {
    for (const folder of this.folders) {
      if (folded(file).startsWith(folded(`${folder}/`))) this.names.add(file.slice(folder.length + 1));
    }
  }
  /** Brings `found` up to date. */
  search() {
    for (const file of search(this.folders, this.names, this.files)) this.found.add(file);
    if (this.output !== void 0) this.found.delete(this.output);
  }
  inputs() {
    return { files: [...this.states, ...this.aliases], folders: [...this.folders], names: [...this.names] };
  }
  record(file, state) {
    const { type, changed } = this.files.state(file);
    const latest = changed % 1e3 === 0 ? changed + 2e3 : changed;
    if (type === "file" && latest > this.since + 1) throw new Refusal("altered", file);
    this.states.set(file, state);
  }
};

// src/cache/archive/lookup.ts
var CONDITIONS = "conditions.json";
function conditionsOf(stored) {
  return JSON.parse(stored.read(CONDITIONS).toString());
}
function lookUp({ kind, id, parts }, { archive, files }, use, alsoChanged = () => void 0) {
  const key = digest(parts);
  const versions = archive.versionsOf(kind, id);
  const damaged = { kind: "damaged", subject: "" };
  const misses = /* @__PURE__ */ new Map();
  for (const stored of versions.filter(({ result }) => result.key === key)) {
    const outcome = archive.tryReading(stored, () => {
      const conditions = conditionsOf(stored);
      const miss2 = alsoChanged(conditions) ?? firstChange(conditions.inputs, files);
      return miss2 ? { miss: miss2 } : { hit: use(stored), seconds: stored.result.seconds };
    });
    if (outcome?.hit) {
      archive.used.add(stored);
      return outcome;
    }
    misses.set(stored, outcome?.miss ?? damaged);
  }
  const newest = (misses.size > 0 ? [...misses.keys()] : versions).toSorted((a, b) => a.entry.manifest.savedAt - b.entry.manifest.savedAt).at(-1);
  if (!newest)
    return { miss: archive.entries.length > 0 ? { kind: "new", subject: "" } : { kind: "no-entry", subject: "" } };
  const miss = misses.get(newest) ?? archive.tryReading(newest, () => firstDifference(conditionsOf(newest).parts, parts));
  return { miss: miss ?? damaged };
}
function filesLastRead({ kind, id }, archive) {
  const stored = archive.versionsOf(kind, id).at(-1);
  const files = stored && archive.tryReading(stored, () => conditionsOf(stored).inputs.files);
  return (files ?? []).filter(([file, state]) => /^[0-9a-f]+$/.test(state) && !/\.[gp]ch$/.test(file)).map(([file]) => file);
}
function keep(archive, { kind, id, parts }, made) {
  const { inputs, variables, seconds, contents } = made;
  const conditions = { parts, inputs, variables };
  archive.add(
    { kind, id, key: digest(parts), seconds },
    { [CONDITIONS]: [Buffer.from(JSON.stringify(conditions))], ...contents }
  );
}
var Tally = class {
  reused = 0;
  /** The recorded time of what was reused. */
  secondsReused = 0;
  ran = [];
  hit(seconds) {
    this.reused++;
    this.secondsReused += seconds;
  }
  miss(name, miss) {
    const ran = { name, miss, refused: miss instanceof Refusal };
    this.ran.push(ran);
    return ran;
  }
  /** Runs what keeps a result. A `Refusal` from it becomes the reason, since it will cause a miss in every run. */
  async keeping(ran, work) {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      Object.assign(ran, { miss: error, refused: true });
    }
  }
};

// src/cache/fingerprint/toolchain.ts
var TOOLCHAIN_FLAG = /^(-m(?!llvm)|--?target\b|--sysroot\b|-isysroot|--?stdlib|-nostd(lib)?inc|-nobuiltininc|-B|--?specs\b|--?gcc-(toolchain|install-dir|triple)|-resource-dir|--(no-default-)?config\b|-arch$|-iprefix|-iwith|-iframeworkwithsysroot|-imultilib|-(I|isystem|idirafter)(=|\$SYSROOT)|-ffreestanding$|-f(no-)?(pic|PIC|pie|PIE)$|-fcf-protection|-s[A-Z_]+(=|$)|-fno-(exceptions|rtti|integrated-as)$|--driver-mode=|[-/](winsysroot|vctools|winsdk|X$))/;
var MSVC_PASSES = ["c1.dll", "c1xx.dll", "c2.dll"];
var NO_INPUT = process.platform === "win32" ? "NUL" : "/dev/null";
var PASS = /^ "?((?:[A-Za-z]:)?[\\/].*?)"? -(?:E|cc1) /gm;
var SETTINGS_FILE = /^(?:Reading specs from|Configuration file:) (.*)/gm;
var MISSING_FOLDER = /^ignoring nonexistent directory "(.*)"/gm;
var SEARCH_LIST = /^#include "\.\.\." search starts here:$([^]*?)^End of search list\.$/m;
var IMITATES_GCC = /^#define (__NVCOMPILER|__INTEL_COMPILER|__CUDACC__|__EDG__) /m;
var INCIDENTAL = /^(_|(OLD)?PWD|SHLVL|MAKE\w+|MFLAGS)$/;
var captures = (text, pattern) => [...text.matchAll(pattern)].map(([, value = ""]) => value);
var Toolchain = class {
  /** Questions are asked in `folder`, so that the answers do not depend on where a compile runs. */
  constructor(files, folder) {
    this.files = files;
    this.folder = folder;
  }
  files;
  folder;
  compilers = /* @__PURE__ */ new Map();
  programs = /* @__PURE__ */ new Map();
  environments = /* @__PURE__ */ new WeakMap();
  /** The file that a word of a command runs or names. */
  fileOf(word2, cwd, env) {
    if (/[\\/]/.test(word2) && this.files.isFile(absolute(cwd, word2))) return absolute(cwd, word2);
    const key = `${word2}\0${cwd}\0${this.identityOf(env)}`;
    if (!this.programs.has(key)) this.programs.set(key, findProgram(word2, env, cwd));
    const found = this.programs.get(key);
    return found && absolute(found);
  }
  /** Rejects with a `Refusal` for a compiler of another family. */
  describe(question) {
    const { driver, flags, language, takesMsvcFlags, env } = question;
    const programs = driver.flatMap((word2) => this.fileOf(word2, question.cwd, env) ?? []);
    const isRelative = (word2) => /^(-B|-[\w-]+=)?(?![-/]|[A-Za-z]:)(.*[\\/]|\.)/.test(word2);
    const cwd = [...driver, ...flags].some(isRelative) ? question.cwd : this.folder;
    const hashes2 = programs.map((file) => this.files.hash(file));
    const key = JSON.stringify([driver, flags, language, takesMsvcFlags, cwd, hashes2, this.identityOf(env)]);
    let compiler = this.compilers.get(key);
    if (!compiler) this.compilers.set(key, compiler = this.ask({ ...question, cwd }, programs));
    return compiler;
  }
  identityOf(env) {
    let identity = this.environments.get(env);
    identity ??= digest(
      Object.entries(env).filter(([name]) => !INCIDENTAL.test(name)).sort()
    );
    this.environments.set(env, identity);
    return identity;
  }
  async ask(question, programs) {
    const { driver, flags, language, takesMsvcFlags, cwd, env } = question;
    const [program = "", ...args] = driver;
    const main = programs.at(-1) ?? program;
    const native = flags.some((flag) => USES_NATIVE.test(flag)) ? [processorPart()] : [];
    const partsOf = (files2, description) => () => [
      ...native,
      ["compiler", main, [description, ...files2.map((file) => this.files.hash(file))].join()]
    ];
    const fromEnvironment = takesMsvcFlags ? ["INCLUDE", "EXTERNAL_INCLUDE"].flatMap((name) => foldersIn(env, name)) : [];
    if (takesMsvcFlags && /^cl(\.exe)?$/i.test(baseName(main))) {
      const passes = MSVC_PASSES.map((name) => `${folderOf(main)}/${name}`);
      const folders2 = fromEnvironment.map((folder) => absolute(cwd, folder));
      return { family: "msvc", program: main, folders: folders2, parts: partsOf([...programs, ...passes], "") };
    }
    const input = takesMsvcFlags ? ["-Xclang", "-dM", language === "c" ? "-TC" : "-TP", "--"] : ["-dM", "-x", language];
    const { ok, stdout, stderr } = await query(
      programs[0] ?? program,
      [...args, ...flags, "-E", "-v", ...input, NO_INPUT],
      {
        cwd,
        // GCC prints MAKEFLAGS if it names a job server.
        env: { ...env, LC_ALL: "C", CCACHE_DISABLE: "1", PWD: cwd, MAKEFLAGS: void 0 }
      }
    );
    const [macros, notes] = [stdout.replaceAll("\r", ""), stderr.replaceAll("\r", "")];
    const list = SEARCH_LIST.exec(notes)?.[1];
    const isClang = /^#define __clang__ /m.test(macros);
    if (!ok || list === void 0 || IMITATES_GCC.test(macros) || !(isClang || /^#define __GNUC__ /m.test(macros)))
      throw new Refusal("unknown-compiler", main);
    const folders = [...captures(list, /^ (.*?)(?: \(framework directory\))?$/gm), ...captures(notes, MISSING_FOLDER)];
    const ownFolders = foldersIn({ list: /^COMPILER_PATH=(.*)/m.exec(notes)?.[1] }, "list");
    const usesAssembler = !isClang || flags.includes("-fno-integrated-as");
    const assembler = usesAssembler ? [...ownFolders.map((folder) => `${folder}/as`), "as"] : [];
    const files = [
      ...programs,
      ...[...captures(notes, PASS), ...captures(notes, SETTINGS_FILE), ...assembler].flatMap((word2) => {
        const file = this.fileOf(word2, cwd, env);
        return file === void 0 ? [] : absolute(realPath(file) ?? file);
      })
    ];
    return {
      family: takesMsvcFlags ? "clang-cl" : isClang ? "clang" : "gcc",
      program: main,
      folders: [...folders, ...fromEnvironment].map((folder) => absolute(cwd, folder)),
      parts: partsOf([...new Set(files)], digest(macros, notes))
    };
  }
};

// src/cache/checks/call.ts
import path9 from "node:path";

// src/cache/checks/ipo.ts
import { chmodSync, mkdirSync } from "node:fs";
var CALL = /^PROJECT\nlto-test\nSOURCE_DIR\n(.*\/CMakeFiles\/_CMakeLTOTest-(?:C|CXX))\/src\nBINARY_DIR\n\1\/bin$/;
var STORED_FILE = /^(file|program|folder)\/(.*)/;
function ipoProjectOf(positional) {
  const folder = CALL.exec(positional.join("\n"))?.[1];
  if (folder === void 0) return void 0;
  return { sourceDir: absolute(folder, "src"), buildDir: absolute(folder, "bin") };
}
function filesLeftIn(buildDir, start = "") {
  const contents = {};
  for (const entry of entriesOf(`${buildDir}/${start}`)) {
    const [name, file] = [start + entry.name, `${buildDir}/${start}${entry.name}`];
    if (entry.isDirectory()) Object.assign(contents, { [`folder/${name}`]: [] }, filesLeftIn(buildDir, `${name}/`));
    else contents[`${(statOf(file)?.mode ?? 0) & 64 ? "program" : "file"}/${name}`] = chunksOf(file);
  }
  return contents;
}
function restoreFilesLeft(buildDir, stored) {
  for (const name of stored.names) {
    const [, kind, relative = ""] = STORED_FILE.exec(name) ?? [];
    const file = absolute(buildDir, relative);
    if (kind === void 0 || !pathWithin(buildDir, file)) continue;
    mkdirSync(kind === "folder" ? file : folderOf(file), { recursive: true });
    if (kind !== "folder") stored.extract(name, file);
    if (kind === "program") chmodSync(file, 493);
  }
}

// src/cache/checks/call.ts
var LANGUAGES = {
  c: "C",
  C: "CXX",
  cc: "CXX",
  cpp: "CXX",
  cxx: "CXX",
  "c++": "CXX",
  m: "OBJC",
  mm: "OBJCXX"
};
var TAKES_MANY = /^(SOURCES|SOURCE_FROM_(CONTENT|VAR|FILE)|CMAKE_FLAGS|COMPILE_DEFINITIONS|LINK_OPTIONS|LINK_LIBRARIES)$/;
var TAKES_ONE = /^(OUTPUT_VARIABLE|COPY_FILE(_ERROR)?|LOG_DESCRIPTION|__CMAKE_INTERNAL|LINKER_LANGUAGE|SOURCES_TYPE|(C|CXX|CUDA|HIP|OBJC|OBJCXX)_(STANDARD(_REQUIRED)?|EXTENSIONS))$/;
var TAKES_NONE = /^NO_(CACHE|LOG)$/;
var NAMES_OUTCOME = /^(OUTPUT_VARIABLE|COPY_FILE_ERROR|LOG_DESCRIPTION|NO_CACHE|NO_LOG)$/;
var OF_LANGUAGE = /^CMAKE_(C|CXX|OBJC|OBJCXX|CUDA|HIP|Fortran|ASM|RC)_(?!COMPILER_TARGET)/;
var OPAQUE = /TARGET_PROPERTY:|`|\$(?![<$]|\{?ORIGIN)|\ufffd/;
function groupByKeyword(args) {
  const positional = [];
  const keywords = /* @__PURE__ */ new Map();
  let values = positional;
  for (const arg of args) {
    if (![TAKES_MANY, TAKES_ONE, TAKES_NONE].some((pattern) => pattern.test(arg))) values.push(arg);
    else keywords.set(arg, values = keywords.get(arg) ?? []);
  }
  for (const [keyword, { length }] of keywords) {
    if (TAKES_ONE.test(keyword) ? length !== 1 : TAKES_NONE.test(keyword) && length > 0)
      throw new Refusal("unknown-flag", keyword);
  }
  return { positional, keywords };
}
function inPairs(values = []) {
  return values.flatMap((value, index) => index % 2 ? [] : [[value, values[index + 1] ?? ""]]);
}
function allSettings({ settings }) {
  const definitions = (settings.get("CMAKE_FLAGS") ?? "").split(/(?:^|;)-D(\w+)(?::\w+)?=/);
  return [...settings, ...inPairs(definitions.slice(1))];
}
function readCall(fields, binaryDir, files) {
  const args = fields.filter(([name]) => name === "").map(([, value]) => value);
  const named = new Map(fields.filter(([name]) => name !== ""));
  const { positional, keywords } = groupByKeyword(args.slice(1));
  const ipo = ipoProjectOf(positional);
  const [folder, source, ...project] = ipo ? [] : positional;
  if (folder === "PROJECT" || project.length > 0) throw new Refusal("whole-project");
  if (keywords.get("SOURCES_TYPE")?.includes("CXX_MODULE")) throw new Refusal("modules");
  const scratch = ipo?.buildDir ?? (folder === void 0 ? `${binaryDir}/CMakeFiles/CMakeScratch/TryCompile` : absolute(folder, "CMakeFiles/CMakeTmp"));
  const textOf2 = (file) => {
    const bytes = path9.isAbsolute(file) ? files.bytes(absolute(file)) : void 0;
    if (!bytes) throw new Refusal("unlisted-input", file);
    return bytes.toString("latin1");
  };
  const given = keywords.get("SOURCES") ?? (source === void 0 ? [] : [source]);
  const relative = [...given, folder, keywords.get("COPY_FILE")?.[0]].find(
    (file) => file !== void 0 && !path9.isAbsolute(file)
  );
  if (relative !== void 0) throw new Refusal("unlisted-input", relative);
  const inlineFolder = ipo?.sourceDir ?? scratch;
  const inline = [
    ...namesIn(inlineFolder).map((name) => [name, textOf2(`${inlineFolder}/${name}`)]),
    ...inPairs(keywords.get("SOURCE_FROM_CONTENT")),
    ...inPairs(keywords.get("SOURCE_FROM_VAR")).map(([name, variable]) => [
      name,
      named.get(`$${variable}`) ?? ""
    ]),
    ...inPairs(keywords.get("SOURCE_FROM_FILE")).map(([name, file]) => [name, textOf2(file)])
  ];
  const compiled = [...given, ...folder === void 0 ? inline.map(([name]) => name) : []].filter(
    (name) => name !== "CMakeLists.txt"
  );
  const languages = [...new Set(compiled.map((file) => LANGUAGES[path9.extname(file).slice(1)] ?? file))];
  const other = languages.find((language) => !Object.values(LANGUAGES).includes(language));
  if (other !== void 0) throw new Refusal("unknown-compiler", baseName(other));
  const settings = new Map([
    ...[...named].filter(
      ([name]) => !name.startsWith("$") && languages.includes(OF_LANGUAGE.exec(name)?.[1] ?? languages[0] ?? "")
    ),
    ...[...keywords].filter(([keyword]) => !NAMES_OUTCOME.test(keyword) && !/^(COPY_FILE|SOURCE_FROM_\w+)$/.test(keyword)).map(([keyword, values]) => [keyword, values.join(";")])
  ]);
  const opaque = [...settings].find(([, value]) => OPAQUE.test(value));
  if (opaque) throw new Refusal("unlisted-input", opaque[0]);
  const copyTo = keywords.get("COPY_FILE")?.[0];
  const exact = [positional, copyTo !== void 0, ...[...keywords].filter(([keyword]) => settings.has(keyword))];
  return {
    parts: [
      ...inline.map(([name, text]) => ["changed", name, text]),
      ...[...settings].map(([name, value]) => ["setting", name, value]),
      ["command", "", JSON.stringify(exact)]
    ],
    settings,
    scratch,
    isOwnScratch: folder !== void 0,
    leavesFiles: ipo !== void 0,
    sources: given.map((file) => absolute(file)).filter((file) => folderOf(file) !== scratch),
    inlineSources: inline.map(([, text]) => text),
    languages,
    copyTo: copyTo && absolute(copyTo)
  };
}

// src/cache/checks/reach.ts
import path10 from "node:path";
var WINDOWS2 = process.platform === "win32";
var PATH_FLAG = /^(@|[-/]LIBPATH:|[-/]external:I|[-/]imsvc|-(isystem|iquote|idirafter|iframework|include|imacros|isysroot|FI|[ILFBT]))/i;
var MSVC_PATH_FLAG = /^\/F?I(?=[A-Za-z]:|\/)/;
var SEPARATORS = WINDOWS2 ? /[=,;<>()]|(?<!^[A-Za-z]|\W[A-Za-z]):/ : /[=,;:<>()]/;
var HEADER = /\.(h\w*|inc|ipp|tcc|def|c|cc|cpp|cxx|mm?)$/i;
var BINARY = /\.(a|so[.\d]*|dylib|tbd|lib|dll|o|obj|[gp]ch)$|\/(ld|ld64|as)(\.\w+)?$/i;
var FORCED_INCLUDE = /(?:^|[\s;"])(?:--?include|-imacros|[-/]FI)[\s;=]?(?:"([^"]+)"|([^\s;"]+))/g;
var IMPLIED_LIBRARIES = [
  [/^-fopen(mp|acc)/, ["gomp", "omp", "iomp5"]],
  [/^-pthread/, ["pthread"]],
  [/^-fsanitize=/, ["asan", "hwasan", "lsan", "tsan", "ubsan"]],
  [/^--?coverage$|^-fprofile-/, ["gcov"]],
  [/^--?(stdlib|unwindlib)=/, ["c++", "c++abi", "stdc++", "unwind"]]
];
var TOOLS = ["as", "ld", "ld.bfd", "ld.gold", "ld.lld", "ld.mold"];
var NAMES_FILES = /\.(rsp|resp|ld|lds|specs|cfg|config)$/i;
var SEARCH_VARIABLES = [
  "INCLUDE",
  "EXTERNAL_INCLUDE",
  "LIB",
  "LIBPATH",
  "LIBRARY_PATH",
  "LD_LIBRARY_PATH",
  "LD_RUN_PATH"
];
var LINKER_FOLDERS = WINDOWS2 ? [] : ["/usr/local/lib", "/usr/local/lib64", `/usr/local/lib/${process.arch === "x64" ? "x86_64" : "aarch64"}-linux-gnu`];
var MSBUILD_FILES = ["Directory.Build.props", "Directory.Build.targets", "Directory.Build.rsp"];
function wordsIn(text) {
  return text.split(/\r?\n/).flatMap((line) => splitWords(line, WINDOWS2 ? "windows" : "posix"));
}
function libraryFiles(name) {
  if (name.startsWith(":")) return [name.slice(1)];
  return [...["so", "a", "dylib", "tbd", "dll.a"].map((suffix) => `lib${name}.${suffix}`), `${name}.lib`];
}
function foldersAbove(file) {
  const folder = folderOf(file);
  return folder.length < file.length && file.includes("/") ? [folder, ...foldersAbove(folder)] : [];
}
var Reach = class {
  constructor(call, recorder, files) {
    this.call = call;
    this.recorder = recorder;
    this.files = files;
  }
  call;
  recorder;
  files;
  visited = /* @__PURE__ */ new Set();
  words = /* @__PURE__ */ new Set();
  headers = /* @__PURE__ */ new Set();
  macros = /* @__PURE__ */ new Map();
  /** Any word may be a path, a header or a library. Taking too many costs a little time, and nothing else. */
  name(text) {
    for (const [, quoted2, header = quoted2 ?? ""] of text.matchAll(FORCED_INCLUDE)) this.search(header);
    for (const word2 of [...text.split(/[;\r\n]/), ...wordsIn(text.replaceAll(";", " "))]) {
      if (this.words.has(word2)) continue;
      this.words.add(word2);
      for (const [, library = ""] of word2.matchAll(/(?:^|,)-l(:?[^\s,:]+)/g)) this.library(library);
      for (const [flag, names] of IMPLIED_LIBRARIES) if (flag.test(word2)) for (const name of names) this.library(name);
      if (word2.startsWith("-B")) for (const tool of TOOLS) this.search(tool);
      const literal = headerNamedBy(word2.replace(/^[-/]D\w+=/, ""));
      if (literal) this.search(literal.name);
      for (const piece of /* @__PURE__ */ new Set([word2, word2.replace(/^[^=]*=/, ""), ...word2.split(SEPARATORS)])) {
        const name = piece.replace(MSVC_PATH_FLAG, "").replace(PATH_FLAG, "").replaceAll("\\", "/");
        if (path10.isAbsolute(name) || name.startsWith("..")) this.path(name, piece.startsWith("@"));
        else if (/^[\w./+-]+$/.test(name) && [HEADER, BINARY, NAMES_FILES].some((kind) => kind.test(name)))
          this.search(name);
      }
    }
  }
  library(name) {
    for (const file of [...libraryFiles(name), `${name}.framework/${name}`, `${name}.framework/${name}.tbd`])
      this.search(file);
  }
  inline(text) {
    const scan = scanSource(Buffer.from(text));
    this.judge(scan, "the source");
    for (const { name } of scan.includes) {
      if (name.startsWith("..")) this.path(name, false);
      this.search(name);
    }
  }
  source(file) {
    if (this.headers.has(file)) return;
    this.headers.add(file);
    this.recorder.scan(file);
    this.recorder.use(file);
    if (!this.files.isPackaged(file)) this.judge(this.files.scan(file), file);
  }
  /** Follows all searches until they find nothing new. */
  complete() {
    for (let count = -1; count < this.visited.size + this.headers.size; ) {
      count = this.visited.size + this.headers.size;
      this.recorder.search();
      for (const file of this.recorder.found) {
        if (BINARY.test(file) || NAMES_FILES.test(file)) this.file(file, false);
        else this.source(file);
      }
    }
    const definitions = [...this.words].flatMap((word2) => /^[-/]D(\w+=.*)/.exec(word2)?.[1] ?? []);
    for (const [macro, user] of this.macros) {
      if (this.call.inlineSources.some((text) => new RegExp(String.raw`define\s+${macro}\b(?!\s*[<"])`).test(text)))
        throw new Refusal("unlisted-input", user);
      this.recorder.requirePlainMacro(macro, user, [...this.headers], definitions);
    }
    return this.recorder.inputs();
  }
  /** The time cannot change whether something compiles. */
  judge({ hazard, includedMacros, probedMacros, libraries }, file) {
    if (hazard && hazard !== "time") throw new Refusal(hazard, file);
    for (const macro of [...includedMacros, ...probedMacros]) this.macros.set(macro, file);
    for (const name of libraries) this.library(name.replace(/\.lib$/i, ""));
  }
  search(name) {
    this.recorder.lookUp({ name, quoted: false, searchesOn: true }, "");
  }
  path(name, namesFiles) {
    const { scratch, copyTo } = this.call;
    const file = absolute(name.startsWith("..") ? path10.resolve(scratch, name) : name);
    if (!/\w/.test(file) || file.startsWith(scratch) || file === copyTo) return;
    if (!this.files.isFile(file)) {
      this.recorder.note(file);
      if (this.files.state(file).type === "folder") this.recorder.addFolders([file]);
    } else if (HEADER.test(file)) this.source(file);
    else this.file(file, namesFiles);
  }
  file(file, namesFiles) {
    if (this.visited.has(file)) return;
    this.visited.add(file);
    this.recorder.use(file);
    if (this.files.isPackaged(file)) return;
    if (namesFiles || NAMES_FILES.test(file)) this.name(this.files.bytes(file)?.toString() ?? "");
    if (!/\.so[.\d]*$/.test(file)) return;
    const [start = ""] = Array.from(chunksOf(file), (chunk, index) => index === 0 ? chunk.toString("latin1") : "");
    this.recorder.addFolders([folderOf(file)]);
    if (!start.includes("\0")) this.name(start.replace(/[()]/g, " "));
    for (const [runPath] of start.matchAll(/(?<=\0)(\$\{?ORIGIN|\/)[\w./+:${}-]*(?=\0)/g))
      this.recorder.addFolders(
        runPath.split(":").map((folder) => folder.replace(/\$\{?ORIGIN\}?/, () => folderOf(file)))
      );
    for (const [needed] of start.matchAll(/(?:\/[\w./+-]*)?\blib[\w+.-]+\.(?:so[.\d]*|a)\b/g)) this.name(needed);
  }
};
function inputsOf({ call, env, output, folders, loaded, since }, files) {
  const recorder = new InputRecorder(files, since, call.copyTo);
  const reach = new Reach(call, recorder, files);
  recorder.addFolders([
    ...folders,
    ...LINKER_FOLDERS,
    ...SEARCH_VARIABLES.flatMap((name) => foldersIn(env, name).map((one) => absolute(call.scratch, one)))
  ]);
  for (const file of loaded) {
    recorder.read(file);
    for (const [, variable, name = ""] of textOf(file).matchAll(/(\}\/)?([\w./+-]+\.cmake)\b/g))
      recorder.note(absolute(folderOf(file), variable ? `./${name}` : name));
  }
  for (const file of call.sources) reach.source(file);
  for (const text of call.inlineSources) reach.inline(text);
  for (const [name, value] of allSettings(call)) {
    if (/LIBRARIES/.test(name)) {
      for (const word2 of value.split(/[; ]/)) if (/^[\w+][\w.+-]*$/.test(word2)) reach.library(word2);
    }
    if (!/^CMAKE_(ROOT|MODULE_PATH)$/.test(name)) reach.name(value);
  }
  reach.name(output);
  for (const [, name = ""] of output.matchAll(/-framework +(\w+)/g)) reach.library(name);
  if (call.settings.get("CMAKE_GENERATOR")?.startsWith("Visual Studio")) {
    for (const folder of foldersAbove(call.scratch))
      reach.name(MSBUILD_FILES.map((name) => `${folder}/${name}`).join(";"));
  }
  return reach.complete();
}

// src/cache/checks/index.ts
var BUILD_VARIABLE = /^((C|CXX|CPP|OBJC|OBJCXX|RC|LD|(GNU)?MAKE)FLAGS|MAKEFILES|CMAKE_(?!BUILD_PARALLEL_LEVEL$|PRESETS_ACTION_)\w+|LIBRARY_PATH|LD_RUN_PATH|LDEMULATION|GNUTARGET|LIB|LIBPATH|_?LINK_?|NIX_LDFLAGS\w*|CCC_OVERRIDE_OPTIONS)$/i;
var GNU_LANGUAGES2 = { C: "c", CXX: "c++", OBJC: "objective-c", OBJCXX: "objective-c++" };
var COMPILE_FLAGS = /^CMAKE_(OBJ)?C(XX)?_FLAGS|COMPILE_(DEFINITIONS|OPTIONS)\b|options$/;
var TAKES_VALUE = /^(-isysroot|-target|-arch|--sysroot|-B|--?specs|--config|-resource-dir)$/;
var DIAGNOSTIC = /[:(]\d+([:,]\d+)?\)? ?: (fatal )?error\b|<(command.line|built-in)>.*error|undefined (reference|symbol)|unresolved external|multiple definition|cannot find|unable to find library|(library|framework) .*not found|LNK(1104|1181)|unrecogni[sz]ed|(unknown|unsupported|invalid) (argument|option|warning|value|linker)|bad value|is valid for|\[-Werror|^(?!collect2|ninja|g?make)\S+: (fatal )?error: (?!linker command failed)/im;
var BREAKDOWN = /\bkilled\b|\bsignal\b.*terminat|terminated with signal|interrupt|segmentation fault|internal compiler error|no space left|(out of|cannot allocate) memory|memory exhausted|temporarily unavailable|too many open files|input\/output error|(cannot|unable to) execute|permission denied|file busy|licen[cs]e/i;
var LOUD_MESSAGE = /\bmessage\s*\(\s*(?![\s"]*(STATUS|VERBOSE|DEBUG|TRACE|FATAL_ERROR|SEND_ERROR|CHECK_|CONFIGURE_LOG))/i;
var MAX_FAILURES = 3;
function environmentPart(env, name) {
  return ["environment", name, digest(readVariable(currentHost(env), name))];
}
function variablesIn(loaded, env) {
  const names = loaded.flatMap(
    (file) => Array.from(textOf(file).matchAll(/ENV\{([^}]*)\}/g), ([, name = ""]) => {
      if (name.includes("$")) throw new Refusal("unlisted-input", file);
      if (looksSecret(name) && env[name]) throw new Refusal("secret");
      return name;
    })
  );
  return [...new Set(names)].map((name) => environmentPart(env, name));
}
function likelyFlags(call) {
  return allSettings(call).flatMap(([name, value]) => {
    if (value === "") return [];
    if (/^CMAKE_SYSROOT(_COMPILE)?$/.test(name)) return `--sysroot=${value}`;
    if (name === "CMAKE_OSX_SYSROOT") return ["-isysroot", value];
    const language = call.languages[0] ?? "";
    if (call.settings.get(`CMAKE_${language}_COMPILER_ID`)?.endsWith("Clang")) {
      if (name === `CMAKE_${language}_COMPILER_TARGET`) return `--target=${value}`;
      if (name === `CMAKE_${language}_COMPILER_EXTERNAL_TOOLCHAIN`) return `--gcc-toolchain=${value}`;
    }
    return COMPILE_FLAGS.test(name) ? wordsIn(value.replaceAll(";", " ")) : [];
  });
}
var Checks = class {
  constructor(services) {
    this.services = services;
  }
  services;
  tally = new Tally();
  /** The latest reused checks that had failed. They leave no entry in CMake's configure log. */
  failures = [];
  running = /* @__PURE__ */ new Map();
  /** The variables for checks.cmake. A check that runs notes the files that it loads in `loadedFile`. */
  async answer(fields, env, loadedFile) {
    const { files, binaryDir, restored } = this.services;
    const name = fields.find(([field]) => field === "")?.[1] ?? "";
    try {
      const tracer = tracerIn(env);
      if (tracer !== void 0) throw new Refusal("tracer", tracer);
      const call = readCall(fields, binaryDir, files);
      const compilers = await this.compilersOf(call, env, []);
      const query2 = {
        kind: "check",
        id: name,
        parts: [...this.machineParts(call, compilers, env), ...call.parts]
      };
      await restored;
      const changedVariable = ({ variables = [] }) => {
        const changed = variables.find(([, variable, value]) => environmentPart(env, variable)[2] !== value);
        return changed && { kind: "environment", subject: changed[1] };
      };
      const found = lookUp(query2, this.services, (stored) => this.replay(name, call, stored), changedVariable);
      if ("hit" in found) {
        this.tally.hit(found.seconds);
        return found.hit;
      }
      writeFileSync3(loadedFile, "");
      this.running.set(loadedFile, { call, env, query: query2, ran: this.tally.miss(name, found.miss), since: Date.now() });
      return { action: "record", loaded_files: loadedFile };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.tally.miss(name, error);
      return {};
    }
  }
  async finish(loadedFile, passed, printed) {
    const running = this.running.get(loadedFile);
    if (!running || !this.running.delete(loadedFile)) return;
    const { call, env, query: query2, ran, since } = running;
    const { archive, files } = this.services;
    const seconds = (Date.now() - since) / 1e3;
    const output = printed.toString();
    await this.tally.keeping(ran, async () => {
      const messages = output.replace(/^\s*\d* \|.*/gm, "");
      if (!passed && (!DIAGNOSTIC.test(messages) || BREAKDOWN.test(messages))) throw new Refusal("no-diagnostic");
      const notes = [...new Set(textOf(loadedFile).split(/\r?\n/))];
      const noted = (kind) => notes.filter((line) => line.startsWith(kind)).map((line) => absolute(line.slice(kind.length + 1))).filter((file) => !file.startsWith(call.scratch));
      const loud = noted("message").find((file) => LOUD_MESSAGE.test(textOf(file)));
      if (loud !== void 0) throw new Refusal("toolchain-message", loud);
      const loaded = noted("loaded");
      if (loaded.length === 0) throw new Refusal("no-dependencies");
      const folders = await this.searchPath(call, env, output, passed);
      const inputs = inputsOf({ call, env, output, folders, loaded, since }, files);
      const copy = passed ? call.copyTo : void 0;
      if (copy !== void 0 && files.state(copy).changed < since - 2e3) throw new Refusal("altered", copy);
      const contents = {
        [passed ? "passed" : "failed"]: [printed],
        ...copy !== void 0 && { copy: chunksOf(copy) },
        ...call.leavesFiles && filesLeftIn(call.scratch)
      };
      keep(archive, query2, { inputs, variables: variablesIn(loaded, env), seconds, contents });
    });
  }
  compilersOf({ languages, settings }, env, flags) {
    const { toolchain, binaryDir: cwd } = this.services;
    return Promise.all(
      languages.map((language) => {
        const read = (name) => settings.get(`CMAKE_${language}_${name}`) ?? "";
        const driver = [read("COMPILER"), ...wordsIn(read("COMPILER_ARG1"))];
        const takesMsvcFlags = [read("COMPILER_ID"), read("COMPILER_FRONTEND_VARIANT")].includes("MSVC");
        return toolchain.describe({ driver, flags, language: GNU_LANGUAGES2[language] ?? "", takesMsvcFlags, cwd, env });
      })
    );
  }
  machineParts({ settings }, compilers, env) {
    const { files } = this.services;
    const text = [...settings.values(), env.LDFLAGS, env.CFLAGS, env.CXXFLAGS].join(" ");
    const chosen = Array.from(text.matchAll(/(?:-fuse-ld|--ld-path)=([\w.+-]+)/g), ([, name = ""]) => [
      name,
      `ld.${name}`,
      `ld64.${name}`
    ]);
    const linkers = ["ld", "link", "lld-link", ...chosen.flat()].flatMap((name) => {
      const folders = compilers.map(({ program }) => `${folderOf(program)}/${name}`);
      const found = [name, ...folders].flatMap((word2) => findProgram(word2, env) ?? []).map((file) => absolute(file));
      return found.length > 0 ? [["compiler", name, found.map((file) => files.identity(file)).join()]] : [];
    });
    return [
      ...compilers.flatMap((compiler) => compiler.parts()),
      ...linkers,
      systemPart(env, files),
      ...USES_NATIVE.test(text) ? [processorPart()] : [],
      ...variableParts(env, COMPILER_VARIABLE),
      ...variableParts(env, BUILD_VARIABLE)
    ];
  }
  /** The compilers' own folders, under the flags that the check really had. */
  async searchPath(call, env, output, passed) {
    const command = output.split("\n").find((line) => / [-/]c /.test(line) && /cmTC_|foo\.dir/.test(line));
    const words = command === void 0 ? likelyFlags(call) : wordsIn(command);
    const flags = words.filter((word2, index) => TOOLCHAIN_FLAG.test(word2) || TAKES_VALUE.test(words[index - 1] ?? ""));
    const compilers = await this.compilersOf(call, env, flags).catch((error) => {
      if (passed) throw error;
      return this.compilersOf(call, env, []);
    });
    return compilers.flatMap(({ folders }) => folders);
  }
  /** Leaves the files as the real command would have. */
  replay(name, { scratch, isOwnScratch, leavesFiles, sources, settings, copyTo }, stored) {
    const passed = stored.names.includes("passed");
    const output = stored.read(passed ? "passed" : "failed");
    mkdirSync2(isOwnScratch ? scratch : folderOf(scratch), { recursive: true });
    if (passed && copyTo !== void 0) {
      mkdirSync2(folderOf(copyTo), { recursive: true });
      stored.extract("copy", copyTo);
      if (settings.get("CMAKE_TRY_COMPILE_TARGET_TYPE") !== "STATIC_LIBRARY") chmodSync2(copyTo, 493);
    }
    for (const file of namesIn(scratch)) rmSync2(`${scratch}/${file}`, { force: true });
    if (leavesFiles) restoreFilesLeft(scratch, stored);
    if (!passed && this.failures.push({ name, output: output.toString() }) > MAX_FAILURES) this.failures.shift();
    return {
      action: "hit",
      result: passed ? "TRUE" : "FALSE",
      output,
      depends: sources.filter((file) => !isScratch(file)).join(";")
    };
  }
};

// src/cache/compiles/ccache.ts
import { mkdirSync as mkdirSync3, mkdtempSync, readdirSync, rmSync as rmSync3, utimesSync } from "node:fs";
import { fileURLToPath } from "node:url";
var PREPROCESS = fileURLToPath(new URL("ccache-preprocess.sh", import.meta.url));
var TAKES_NO_OTHER = /^(sccache|buildcache|distcc|icecc)(\.exe)?$/i;
var RESULT_FILE = /^ccache(\/[0-9a-f]){1,4}\/\w{20,}$/;
var LONG_AGO = 1e9;
function sourceTextSettings(env, { style }) {
  const canWrap = process.platform !== "win32" && style === "gnu" && !PREPROCESS.includes(" ") && !env.CCACHE_PREFIX_CPP;
  return canWrap ? { CCACHE_PREFIX_CPP: `/bin/sh ${PREPROCESS}`, CCACHE_CPP2: "1" } : { CCACHE_COMMENTS: "1" };
}
var Ccache = class {
  /** Without an `archive`, ccache keeps the store that the machine has set up for it. */
  constructor(program, tempDir, archive) {
    this.program = program;
    this.tempDir = tempDir;
    this.archive = archive;
  }
  program;
  tempDir;
  archive;
  counts = { hits: 0, misses: 0 };
  /** `identity` changes with the compiler and the files that flags name. Undefined if ccache is not safe to use. */
  start(command, env, identity) {
    const programs = [...command.launcher, ...command.driver].map(baseName);
    const isPrecompiled = command.usesPrecompiledHeader || command.language.endsWith("-header");
    if (command.writesSideFiles || isPrecompiled || programs.some((name) => TAKES_NO_OTHER.test(name)))
      return void 0;
    const folder = mkdtempSync(`${this.tempDir}/ccache-`);
    for (const stored of this.archive?.versionsOf("object", command.object) ?? []) this.restore(stored, folder);
    return {
      program: programs.some((name) => /^ccache(\.exe)?$/i.test(name)) ? void 0 : this.program,
      env: {
        // The direct mode overlooks a new header that shadows another.
        CCACHE_NODIRECT: "1",
        CCACHE_SLOPPINESS: "",
        CCACHE_COMPILERCHECK: `string:${identity}`,
        CCACHE_STATSLOG: `${folder}/statistics`,
        ...sourceTextSettings(env, command),
        // Not compressed, so that it can be searched for secrets.
        ...this.archive && { CCACHE_DIR: `${folder}/ccache`, CCACHE_NOCOMPRESS: "1" }
      },
      finish: () => this.finish(folder)
    };
  }
  restore(stored, folder) {
    for (const name of stored.names.filter((one) => RESULT_FILE.test(one))) {
      const file = `${folder}/${name}`;
      mkdirSync3(folderOf(file), { recursive: true });
      this.archive?.tryReading(stored, () => {
        stored.extract(name, file);
        utimesSync(file, LONG_AGO, LONG_AGO);
      });
    }
  }
  finish(folder) {
    const statistics = textOf(`${folder}/statistics`);
    const hit = /^\w+_cache_hit\r?$/m.test(statistics);
    if (hit) this.counts.hits++;
    else if (/^cache_miss\r?$/m.test(statistics)) this.counts.misses++;
    const used = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => name.replaceAll("\\", "/")).filter((name) => RESULT_FILE.test(name) && (statOf(`${folder}/${name}`)?.mtimeMs ?? 0) > LONG_AGO * 1e3);
    return {
      hit,
      contents: Object.fromEntries(used.map((name) => [name, chunksOf(`${folder}/${name}`)])),
      discard: () => {
        rmSync3(folder, { recursive: true, force: true });
      }
    };
  }
};

// src/cache/compiles/index.ts
import { setImmediate as setImmediate2 } from "node:timers/promises";

// src/cache/compiles/flags.ts
var TOUCHES_FILES = /file|path|dir\b|list|output|dump|record|report|stats|print|log\b|plugin|module|profile|cache|index|overlay|trace|remap|export|mapping|notes?\b|depend|deps|\bdb\b|thinlto|repo\b|compare-debug|syntax-only/;
var PLAIN_VALUE = /^[\w+,:=-]*$|^[\d.]+$/;
var GNU_FLAGS = [
  [/^-D(.*)/s, "definition", "optional"],
  [/^-U(.*)/, "plain", "optional"],
  [/^-I-$/, "unknown-flag"],
  [/^-(?:I|isystem|idirafter)(?:=|\$SYSROOT)/, "plain"],
  [
    /^-(?:isysroot|iprefix|iwithprefixbefore|iwithprefix|iwithsysroot|iframeworkwithsysroot|imultilib)(.*)/,
    "plain",
    "optional"
  ],
  [
    /^-(?:I|F|isystem-after|isystem|iquote|idirafter|iframework|cxx-isystem|stdlib\+\+-isystem)(.*)/,
    "include-folder",
    "optional"
  ],
  [/^--(?:include-directory|embed-dir)(?:=(.*)|$)/, "include-folder", "optional"],
  [/^-include-pch$/, "precompiled-header", "always"],
  [/^--?(?:include|imacros)=?(.*)/, "forced-include", "optional"],
  [/^-o(?!bj|pt|pen)(.*)/, "object", "optional"],
  [/^-x(?!Host)(.*)/, "language", "optional"],
  [/^-MF(.*)/, "depfile", "optional"],
  [/^-M[TQ](.*)/, "plain", "optional"],
  [/^-MD$/, "lists-headers"],
  [/^-MMD$/, "lists-some-headers"],
  [/^-arch$/, "architecture", "always"],
  [/^-B(.*)/, "program-folder", "optional"],
  [/^--?(?:specs|config)(?:=(.*)|$)/, "may-name-file", "optional"],
  [/^(?:-target|-gcc-toolchain|-Xlinker|-framework|-z|-u)$/, "plain", "always"],
  [/^(?:--sysroot|--param|-resource-dir|--std)(?:=(.*)|$)/, "plain", "optional"],
  [/^-[LlGT](.*)/, "plain", "optional"],
  // Emscripten's settings.
  [/^-s[A-Z][A-Z_\d]+(=[^@]*)?$/, "plain"],
  [
    /^-Wa(,(--noexecstack|--execstack|-m[\w=+.-]+|-g|--g(dwarf[\w-]*|sframe)|--(no)?compress-debug-sections[\w=-]*|--fatal-warnings|-W|--no-warn|--defsym|\w+=\w+|--(32|64)|--debug-prefix-map=[^,]*))+$/,
    "plain"
  ],
  [/^-Wp(,-[DU]\w+(=\w*)?)+$/, "plain"],
  [/^-W[ap],/, "unknown-flag"],
  [/^-(W|O|std=|R(pass|no-))/, "plain"],
  [/^-gsplit-dwarf(=\w+)?$|^--?coverage$/, "side-files"],
  [/^-g(?!en-|toggle|modules|src-hash)[\w=-]*$/, "plain"],
  [/^-m(?!llvm|odule)[\w=+.,:!^-]+$/, "plain"],
  [
    /^-(c|w|p|pg|s|MP|ansi|pipe|pthreads?|pedantic(-errors)?|trigraphs|undef|emit-pch|emit-llvm|ObjC(\+\+)?|E[BL]|Qunused-arguments|Q[ny]|no-canonical-prefixes|(no-)?integrated-as)$/,
    "plain"
  ],
  [
    /^-(nostd(inc(\+\+)?|libinc|lib(\+\+)?)|nobuiltininc|nostartfiles|nodefaultlibs|nolibc|(no-)?pie|rdynamic|--?(static|shared)[\w+-]*|(static|shared)[\w+-]*)$/,
    "plain"
  ],
  [
    /^--?(target|stdlib|rtlib|unwindlib|gcc-(toolchain|install-dir|triple)|driver-mode|ld-path|(no-)?system-header-prefix|dependent-lib)=|^--(no-default-config|pedantic|(start|end)-no-unused-arguments)$/,
    "plain"
  ],
  [/^-fmodule-mapper=(.*)/, "module-map"],
  [/^-fdeps-format=\w+$|^-fno-[\w+=,-]+$/, "plain"],
  [/^-f((cxx-|implicit-)?modules?|prebuilt-module)/, "modules"],
  [
    /^-f(test-coverage|stack-usage|callgraph-info(=[\w,]+)?|dump-(tree|rtl|ipa)-[\w-]+|time-trace(-granularity=\d+)?|save-optimization-record)$/,
    "side-files"
  ],
  [
    /^-f(sanitize(-system|-coverage)?-(ignore|black|allow|white)list|profile-list|xray-attr-list|plugin|pass-plugin|profile-(?:instr-|sample-)use|auto-profile)=(?<value>.*)/,
    "reads-file"
  ],
  [/^-fprofile-use=(.*\.profdata)$/, "reads-file"],
  [/^-fplugin-arg-[^=]*(?:=(.*))?$/, "may-name-file"],
  [
    /^-f((file|debug|macro|profile|coverage)-prefix-(map|path)|(file|debug|coverage)-compilation-dir|profile-(dir|update|(exclude|filter)-files)|instrument-functions-exclude-\w+-list|objc-runtime|random-seed|use-ld|crash-diagnostics-dir)=/,
    "plain"
  ],
  [
    /^-f((cs-)?profile-(instr-)?generate(=.*)?|profile-(arcs|abs-path|values|correction)|coverage-mapping|record-(gcc-switches|command-line)|diagnostics-(absolute-paths|show-[\w=-]+|print-source-range-info|path-format=[\w-]+)|(template|macro|constexpr)-(backtrace-limit|cache-depth)=\d+|sanitize(-[\w-]+)?=[\w,-]+|isolate-erroneous-paths-\w+|use-linker-plugin|keep-inline-dllexport|canon-prefix-map|file-reproducible|visibility[\w=-]*)$/,
    "plain"
  ],
  [/^-f(branch-probabilities|opt-info.*=.*|diagnostics-format=.*(file|sarif).*)$/, "unknown-flag"]
];
var MSVC_FLAGS = [
  [/^[-/]D(.*)/s, "definition", "optional"],
  [/^[-/]U(.*)/, "plain", "optional"],
  [/^[-/](?:I|imsvc|external:I)(.*)/, "include-folder", "optional"],
  [/^[-/]FI(.*)/, "forced-include", "optional"],
  [/^[-/]Fo:?(.*)/, "object", "optional"],
  [/^[-/]T[cp](.*)/, "source", "optional"],
  [/^[-/]T([CP])$/, "language"],
  [/^[-/]showIncludes$/, "lists-headers"],
  [/^[-/]Z[iI]$/, "debug-database"],
  [/^[-/](Y[cu]|Fp)/, "shared-pdb"],
  [/^[-/](interface|internalPartition|ifc|reference|headerUnit|exportHeader|stdIfcDir|experimental:module)/, "modules"],
  [/^[-/](?:winsysroot|vctoolsdir|vctoolsversion|winsdkdir|winsdkversion)(.*)/, "plain", "optional"],
  [/^[-/](Fd|pathmap:|d1trimfile:|(d2FH4-?|Zf|Y-|cgthreads\d)$)/, "plain"],
  [
    /^[-/](c|nologo|bigobj|utf-8|sdl-?|permissive-?|Brepro|FS|FC|J|X|Za|Ze|Z7|Zl|Zo-?|Zp\d*|Zm\d+|JMC-?|MP\d*|M[DT]d?|EH[acsr-]+|RTC[1csu]+|O[\dbdgistxy-]+|G[ADFLRSTXZdehrsvwyz]\d*-?|Gm-|vm[bgmsv]|vd\d|openmp(-|:\w+)?|await(:strict)?|kernel|homeparams|hotpatch|validate-charset-?|options:strict|analyze-|Q(spectre[\w-]*|par-?|intel-jcc-erratum)|[wW](\d?|[1-4deo]\d{4}|all|X-?|v:[\d.]+))$/,
    "plain"
  ],
  [
    /^[-/](std|Zc|ZH|fp|arch|favor|guard|diagnostics|volatile|constexpr|errorReport|(source|execution)-charset):[\w+.,-]+$/,
    "plain"
  ],
  [
    /^[-/](external:(W\d|anglebrackets|templates-?)|experimental:(external|preprocessor|deterministic|c11atomics)|f(no-)?sanitize[\w=,-]+)$/,
    "plain"
  ]
];
function isPlainOption(flag) {
  const [name = "", ...value] = flag.split("=");
  return /^-[\w+-]+$/.test(name) && !TOUCHES_FILES.test(name) && PLAIN_VALUE.test(value.join("="));
}
function find(word2, rows) {
  for (const [pattern, meaning, next] of rows) {
    const match = pattern.exec(word2);
    if (!match) continue;
    const value = match.groups?.value ?? match[1] ?? "";
    return { meaning, value, takesNext: next === "always" || next === "optional" && value === "" };
  }
  return void 0;
}
var known = { gnu: /* @__PURE__ */ new Map(), msvc: /* @__PURE__ */ new Map() };
var MAX_KNOWN = 1e4;
function flagOf(word2, style) {
  const cached = known[style].get(word2);
  if (cached) return cached;
  const mayBeGnu = style === "gnu" || /^-([fmW]|-[a-z]|Qunused|O\d|isystem|target$)/.test(word2);
  const flag = (style === "msvc" ? find(word2, MSVC_FLAGS) : void 0) ?? (mayBeGnu ? find(word2, GNU_FLAGS) : void 0) ?? {
    meaning: mayBeGnu && word2.startsWith("-f") && isPlainOption(word2) ? "plain" : "unknown-flag",
    value: "",
    takesNext: false
  };
  if (known[style].size < MAX_KNOWN) known[style].set(word2, flag);
  return flag;
}

// src/cache/compiles/command.ts
var COMPILER_NAME = /(^|-)(g?cc|[gc]\+\+|clang(\+\+|-cl)?|cl)(-[\d.]+|-posix|-win32)*(\.exe)?$/i;
var READS_COMMAND = /scan-deps|^cmake_cl_compile_depends$|^__run_co_compile$/;
var LANGUAGE = /^(objective-)?c(\+\+)?(-header)?$/;
var LANGUAGES2 = { c: "c", m: "objective-c", mm: "objective-c++", M: "objective-c++" };
var SOURCE = /\.(c|cc|cpp|cxx|c\+\+|m|mm)$/i;
var MAX_RESPONSE_FILES = 50;
var UNSUPPORTED_VARIABLES = [
  "CCC_OVERRIDE_OPTIONS",
  "DEPENDENCIES_OUTPUT",
  "SUNPRO_DEPENDENCIES",
  "VS_UNICODE_OUTPUT",
  "CC_PRINT_HEADERS",
  "CC_PRINT_OPTIONS",
  "CC_LOG_DIAGNOSTICS"
];
function readResponseFiles(words, cwd, files, command) {
  const style = command.style === "msvc" ? "windows" : "posix";
  return words.flatMap((word2) => {
    if (!word2.startsWith("@")) return word2;
    const bytes = files.bytes(absolute(cwd, word2.slice(1)));
    if (!bytes || command.text.length > MAX_RESPONSE_FILES) {
      command.refusal ??= new Refusal("unknown-flag", word2);
      return [];
    }
    const text = bytes.toString(bytes[0] === 255 ? "utf16le" : "utf8").replace(/^\ufeff/, "");
    command.text.push(text);
    return readResponseFiles(splitWords(text, style), cwd, files, command);
  });
}
function nextFlag(words, index, style) {
  const [word2 = "", next = ""] = [words[index], words[index + 1]];
  if (word2 === "-mllvm")
    return { meaning: isPlainOption(next) ? "plain" : "unknown-flag", value: "", takesNext: true, count: 2 };
  if (word2 === "-Xclang" || word2 === "-Xpreprocessor" || word2.startsWith("-Xarch_")) {
    const flag2 = flagOf(next, "gnu");
    if (!flag2.takesNext) return { ...flag2, count: 2 };
    return words[index + 2] === word2 ? { ...flag2, value: words[index + 3] ?? "", count: 4 } : { ...flag2, meaning: "unknown-flag", count: 2 };
  }
  const wrapped = /^[-/]clang:(.*)/.exec(word2)?.[1];
  const flag = flagOf(wrapped ?? word2, wrapped === void 0 ? style : "gnu");
  return flag.takesNext ? { ...flag, value: next.replace(/^[-/]clang:/, ""), count: 2 } : { ...flag, count: 1 };
}
function readFlags(words, cwd, files, command) {
  const sources = [];
  const architectures = /* @__PURE__ */ new Set();
  let omitsSystemHeaders = false;
  const moduleMap = words.findLast((word2) => word2.startsWith("-fmodule-mapper="))?.replace(/^.*?=/, "");
  const hasNoModules = moduleMap && /^(\$root .*)?\s*$/.test(files.bytes(absolute(cwd, moduleMap))?.toString() ?? "?");
  for (let index = 0; index < words.length; ) {
    const word2 = words[index] ?? "";
    if (word2 === "--") {
      sources.push(...words.slice(index + 1));
      break;
    }
    const isPath = command.style === "gnu" || !word2.startsWith("/") || SOURCE.test(word2) && files.isFile(word2);
    if (!word2.startsWith("-") && isPath) {
      sources.push(word2);
      index++;
      continue;
    }
    const { meaning, value, count } = nextFlag(words, index, command.style);
    const flag = words.slice(index, index += count);
    if (meaning !== "object" && meaning !== "depfile" && meaning !== "source") command.flags.push(flag);
    if (TOOLCHAIN_FLAG.test(word2)) command.toolchainFlags.push(...flag);
    switch (meaning) {
      case "plain":
        break;
      case "object":
      case "depfile":
        command[meaning] = absolute(cwd, value);
        break;
      case "lists-headers":
        command.listsHeaders = true;
        break;
      case "lists-some-headers":
        omitsSystemHeaders = true;
        break;
      case "language":
        command.language = { C: "c", P: "c++" }[value] ?? value;
        break;
      case "source":
        sources.push(value);
        break;
      case "definition":
        command.definitions.push(value);
        if (TIME_MACRO.test(value)) command.refusal ??= new Refusal("time", flag.join(" "));
        if (UNLISTED_INPUT.test(value)) command.refusal ??= new Refusal("unlisted-input", flag.join(" "));
        break;
      case "include-folder":
        command.includeFolders.push(absolute(cwd, value));
        break;
      case "program-folder":
        command.optionalFiles.push(...["as", "/as", "specs", "/specs"].map((name) => absolute(cwd, value + name)));
        break;
      case "forced-include":
        command.forcedIncludes.push(value.replaceAll("\\", "/"));
        break;
      case "precompiled-header":
      case "reads-file":
        command.usesPrecompiledHeader ||= meaning === "precompiled-header";
        command.namedFiles.push(absolute(cwd, value));
        break;
      case "may-name-file":
        if (value) command.optionalFiles.push(absolute(cwd, value));
        break;
      case "module-map":
      case "modules":
        if (!hasNoModules || !/^-fmodule(s|s-ts|-mapper=.*)$/.test(word2)) command.refusal ??= new Refusal("modules");
        else if (meaning === "module-map") command.namedFiles.push(absolute(cwd, value));
        break;
      case "side-files":
        command.writesSideFiles = true;
        break;
      case "architecture":
        if (architectures.add(value).size > 1) command.refusal ??= new Refusal("universal");
        break;
      case "debug-database":
        command.hasDebugDatabase = true;
        break;
      default:
        command.refusal ??= new Refusal(meaning, flag.join(" "));
    }
  }
  command.source = absolute(cwd, sources.at(-1));
  if (sources.length > 1) command.refusal ??= new Refusal("unknown-flag", sources[0]);
  if (omitsSystemHeaders || command.style === "gnu" && command.depfile === void 0) {
    if (command.depfile === void 0 && (omitsSystemHeaders || command.listsHeaders))
      command.depfile = command.object.replace(/(\.\w+)?$/, ".d");
    command.listsHeaders = false;
  }
}
function languageOf({ source, driver }) {
  const extension = /\.([^./]*)$/.exec(source)?.[1] ?? "";
  if (!SOURCE.test(source)) return extension;
  return extension === "c" && driver.some((word2) => baseName(word2).includes("++")) ? "c++" : LANGUAGES2[extension] ?? "c++";
}
function isAmong(compilers, file, files) {
  const hash = baseName(file).includes("~") ? files.hash(file) : void 0;
  return compilers.has(file) || hash !== void 0 && [...compilers].some((one) => files.hash(one) === hash);
}
function readCommand({ cwd, args, env }, compilers, files) {
  const known2 = args.findIndex((word2) => /[\\/]/.test(word2) && isAmong(compilers, absolute(cwd, word2), files));
  const named = known2 >= 0 ? known2 : args.findIndex((word2) => COMPILER_NAME.test(baseName(word2)));
  const start = Math.max(named, 0);
  const isMsvc = /^(clang-)?cl(\.exe)?$/i.test(baseName(args[start] ?? "")) || args.some((word2) => /^[-/](Fo.|nologo$)/.test(word2));
  const end = args.findIndex(
    (word2, index) => index > start && (/^[-@]/.test(word2) || isMsvc && /^\/\w+(:|$)/.test(word2))
  );
  if (end < 0 || args.slice(0, start).some((word2) => READS_COMMAND.test(word2))) return void 0;
  const command = {
    launcher: args.slice(0, start),
    driver: args.slice(start, end),
    style: isMsvc ? "msvc" : "gnu",
    flags: [],
    toolchainFlags: [],
    text: [],
    source: "",
    language: "",
    object: "",
    listsHeaders: false,
    definitions: [],
    includeFolders: [],
    forcedIncludes: [],
    namedFiles: [],
    optionalFiles: [],
    usesPrecompiledHeader: false,
    writesSideFiles: false,
    hasDebugDatabase: false
  };
  const variable = (name) => readVariable(currentHost(env), name) ?? "";
  const fromVariable = (name) => isMsvc ? splitWords(variable(name), "windows") : [];
  const words = readResponseFiles(
    [...fromVariable("CL"), ...args.slice(end), ...fromVariable("_CL_")],
    cwd,
    files,
    command
  );
  if (!words.some((word2) => /^[-/]c$/.test(word2)) || words.some((word2) => /^-(E|M|MM)$/.test(word2))) return void 0;
  command.text.push(...args.filter((word2) => !word2.startsWith("@")));
  readFlags(words, cwd, files, command);
  command.language ||= languageOf(command);
  if (/^(c\+\+-.*module|cppm|ixx|[ct]?xxm|ccm|mpp)$/.test(command.language)) command.refusal = new Refusal("modules");
  else if (!LANGUAGE.test(command.language)) return void 0;
  if (!command.object) return void 0;
  if (named < 0) command.refusal = new Refusal("unknown-compiler", args[0]);
  const unreadable = [cwd, ...words].find((word2) => word2.includes("\uFFFD"));
  const unsupported = unreadable ?? UNSUPPORTED_VARIABLES.find((name) => env[name]);
  if (unsupported !== void 0) command.refusal ??= new Refusal("unknown-flag", unsupported);
  return command;
}

// src/cache/compiles/headers.ts
var ENGLISH_NOTE = "Note: including file:";
var TRANSLATED_NOTE = /^(\S.*?[: ]) +((?:[A-Za-z]:[\\/]|\\\\).*)$/;
var WARNS_OF_FOLDERS = /^-W((error=)?missing-include-dirs|everything)$/;
var PRECOMPILED = /\.[gp]ch$/;
function parseDepfile(text) {
  const [rule = ""] = text.replace(/\\\r?\n/g, " ").split(/\r?\n/, 1);
  const colon = rule.search(/:(\s|$)/);
  const words = colon < 0 ? [] : rule.slice(colon + 1).match(/(?:\\ |\S)+/g) ?? [];
  return words.map((word2) => word2.replace(/\\([ #:])|\$(\$)/g, "$1$2"));
}
function parseShownIncludes(output, isFile) {
  const lines = output.split(/\r?\n/);
  const translated = () => lines.map((line) => TRANSLATED_NOTE.exec(line)).find((match) => match && isFile(match[2] ?? ""))?.[1];
  const note = output.includes(ENGLISH_NOTE) ? ENGLISH_NOTE : translated();
  return note === void 0 ? [] : lines.filter((line) => line.startsWith(note)).map((line) => line.slice(note.length).trim());
}
async function askForHeaders({ driver, flags, source }, { cwd, env }) {
  const kept = flags.filter(([word2 = ""]) => !/^-(M|c$|Werror)/.test(word2)).flat();
  const { ok, stdout } = await query(driver[0] ?? "", [...driver.slice(1), ...kept, "-w", "-M", source], { cwd, env });
  return ok ? parseDepfile(stdout) : [];
}
async function listedFiles(command, invocation, stdout, files) {
  const { source, depfile, style, listsHeaders } = command;
  const inFull = (file) => absolute(invocation.cwd, file);
  if (style === "msvc" && listsHeaders && depfile === void 0) {
    const shown = parseShownIncludes(stdout.toString(), (file) => files.isFile(inFull(file)));
    const includes = files.scan(source).includes.length + command.forcedIncludes.length;
    if (shown.length === 0 && includes > 0) throw new Refusal("no-dependencies");
    return [.../* @__PURE__ */ new Set([source, ...shown.map(inFull)])];
  }
  const listed = listsHeaders ? parseDepfile(files.bytes(depfile ?? "")?.toString() ?? "") : style === "gnu" ? await askForHeaders(command, invocation) : [];
  if (listed.length === 0) throw new Refusal("no-dependencies");
  return [.../* @__PURE__ */ new Set([source, ...listed.map(inFull)])];
}
function recordUnlisted(file, read, recorder, files) {
  if (PRECOMPILED.test(file)) recorder.read(file);
  else if (!read.hashes.has(files.hash(file) ?? "")) recorder.note(file);
  else if (read.paths.has(absolute(realPath(file) ?? file))) recorder.note(file, true);
  else recorder.read(file);
}
function withEqualBytes(paths, files) {
  const hashes2 = paths.map((file) => files.hash(file));
  return paths.filter((_, index) => hashes2.indexOf(hashes2[index]) !== hashes2.lastIndexOf(hashes2[index]));
}
function inputsOf2({ command, compiler, cwd, listed, since }, files) {
  const recorder = new InputRecorder(files, since, command.object);
  const headerMap = command.includeFolders.find((folder) => files.isFile(folder));
  if (headerMap !== void 0) throw new Refusal("unlisted-input", headerMap);
  const texts = listed.filter((file) => !PRECOMPILED.test(file));
  recorder.addFolders([...command.includeFolders, ...compiler.folders]);
  const isMicrosoft = command.style === "msvc" || command.flags.some(([word2]) => word2 === "-fms-compatibility" || word2 === "-fms-extensions");
  const scans = texts.map((file) => ({ file, ...files.scan(file) }));
  if (isMicrosoft || process.platform === "win32" && compiler.family === "clang" || scans.some(({ definesProbe }) => definesProbe))
    recorder.addFolders(texts.map(folderOf));
  if (command.flags.some(([word2 = ""]) => WARNS_OF_FOLDERS.test(word2)))
    for (const folder of command.includeFolders) recorder.note(folder);
  const read = { paths: new Set(listed), hashes: new Set(listed.map((file) => recorder.read(file))) };
  if (compiler.family !== "gcc" && read.hashes.size < listed.length)
    recorder.noteAliases(withEqualBytes(listed, files));
  for (const file of command.namedFiles) recorder.read(file);
  for (const file of command.optionalFiles) {
    if (files.isFile(file)) recorder.read(file);
    else recorder.note(file);
  }
  for (const { file, probedMacros, hazard } of scans) {
    if (hazard) throw new Refusal(hazard, file);
    recorder.scan(file);
    for (const macro of probedMacros) recorder.requirePlainMacro(macro, file, texts, command.definitions);
  }
  for (const definition of command.definitions) {
    const header = headerNamedBy(definition.replace(/^\w+=/, ""));
    if (header) recorder.lookUp({ ...header, quoted: false }, cwd);
  }
  for (const name of command.forcedIncludes) {
    for (const suffix of ["", ".gch", ".pch"])
      recorder.lookUp({ name: name + suffix, quoted: true, searchesOn: false }, cwd);
  }
  if (compiler.family === "gcc") {
    for (const include of files.scan(command.source).includes)
      recorder.lookUp({ ...include, name: `${include.name}.gch` }, folderOf(command.source));
  }
  recorder.search();
  const usesMacros = scans.some(({ includedMacros }) => includedMacros.length > 0);
  for (const file of texts.slice(1)) if (usesMacros || !recorder.found.has(file)) recorder.inferNames(file);
  recorder.search();
  for (const file of recorder.found) if (!recorder.has(file)) recordUnlisted(file, read, recorder, files);
  return recorder.inputs();
}

// src/cache/compiles/outputs.ts
var SIDE_FILE = /^(\.[\w+]+)??\.(gcno|dwo|su|ci|json|opt\.yaml|opt-record\.json\.gz|\d{3}[a-z]\.[\w.-]+)$/;
var stemOf = (object) => object.replace(/\.\w+$/, "");
function isWritten(file, since) {
  const changed = statOf(file)?.ctimeMs ?? 0;
  return changed + tickOf(changed) >= since;
}
function sideFiles(object, since) {
  const stem = stemOf(object);
  const start = baseName(stem);
  const names = namesIn(folderOf(object)).filter((name) => name.startsWith(start));
  const others = new Set(names.filter((name) => /\.(o|obj)$/.test(name)).map(stemOf));
  return names.map((name) => name.slice(start.length)).filter((suffix) => {
    const match = SIDE_FILE.exec(suffix);
    if (!match || match[1] !== void 0 && others.has(start + match[1])) return false;
    return isWritten(stem + suffix, since);
  });
}
function outputsOf({ object, depfile }, printed, since) {
  const missing = [object, depfile ?? object].find((file) => !isWritten(file, since));
  if (missing !== void 0) throw new Refusal("altered", missing);
  const suffixes = sideFiles(object, since);
  return {
    ...printed.stdout.length > 0 && { stdout: [printed.stdout] },
    ...printed.stderr.length > 0 && { stderr: [printed.stderr] },
    ...depfile !== void 0 && { depfile: chunksOf(depfile) },
    ...Object.fromEntries(suffixes.map((suffix) => [suffix, chunksOf(stemOf(object) + suffix)])),
    object: chunksOf(object)
  };
}
function writeOutputs({ object, depfile }, stored) {
  const printed = { stdout: stored.read("stdout"), stderr: stored.read("stderr") };
  if (depfile !== void 0) stored.extract("depfile", depfile);
  for (const suffix of stored.names) if (SIDE_FILE.test(suffix)) stored.extract(suffix, stemOf(object) + suffix);
  stored.extract("object", object);
  return printed;
}

// src/cache/compiles/index.ts
var NO_TIMESTAMPS = ["-Xclang", "-fno-pch-timestamp"];
var OBJECTS_HASHED_AHEAD = 4;
var NOTHING_PRINTED = { stdout: Buffer.alloc(0), stderr: Buffer.alloc(0) };
var Compiles = class {
  constructor(services) {
    this.services = services;
  }
  services;
  tally = new Tally();
  /** The paths of the compilers that CMake has named. */
  compilers = /* @__PURE__ */ new Set();
  scannedAhead = /* @__PURE__ */ new Set();
  environments = /* @__PURE__ */ new WeakMap();
  get usesCcache() {
    return this.services.ccache !== void 0;
  }
  /** While CMake configures, hashes the headers of a few objects. Most of the others have the same. */
  async hashAhead() {
    const { archive, files, restored } = this.services;
    await restored;
    const objects = archive.all().filter(({ result }) => result.kind === "object");
    const step = Math.ceil(objects.length / OBJECTS_HASHED_AHEAD);
    for (const { result } of objects.filter((_, index) => index % step === 0)) {
      for (const file of filesLastRead(result, archive)) {
        await setImmediate2();
        files.hash(file);
      }
    }
  }
  async answer(invocation) {
    const command = isScratch(invocation.cwd) ? void 0 : readCommand(invocation, this.compilers, this.services.files);
    if (!command) return { action: "run" };
    try {
      return await this.judge(invocation, command);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.tally.miss(command.source, error);
      return { action: "run" };
    }
  }
  async judge(invocation, command) {
    const { cwd, env } = invocation;
    const environment = this.environments.get(env) ?? {
      parts: variableParts(env, COMPILER_VARIABLE),
      tracer: tracerIn(env)
    };
    this.environments.set(env, environment);
    if (environment.tracer !== void 0) throw new Refusal("tracer", environment.tracer);
    if (command.refusal) throw command.refusal;
    const { files, toolchain, restored } = this.services;
    const { driver, toolchainFlags: flags, style } = command;
    const language = command.language.replace(/-header$/, "");
    const compiler = await toolchain.describe({ driver, flags, language, takesMsvcFlags: style === "msvc", cwd, env });
    if (command.hasDebugDatabase && compiler.family === "msvc") throw new Refusal("shared-pdb", "/Zi");
    const restoreFormat1 = await restored;
    const launcher = command.launcher.map((word2) => [
      "launcher",
      word2,
      files.hash(toolchain.fileOf(word2, cwd, env) ?? "") ?? ""
    ]);
    const parts = [
      ...compiler.parts(),
      ...launcher,
      ...environment.parts,
      ...command.flags.map((flag) => ["flag-added", flag.join(" "), ""]),
      ["command", "", digest(cwd, command.text)]
    ];
    const compile = { invocation, command, compiler, query: { kind: "object", id: command.object, parts } };
    const found = lookUp(compile.query, this.services, (stored) => writeOutputs(command, stored));
    const hit = "hit" in found ? found : restoreFormat1 && await this.migrate(compile, restoreFormat1);
    if (hit) {
      this.tally.hit(hit.seconds);
      return { action: "hit", ...hit.hit };
    }
    return this.record(
      compile,
      this.tally.miss(command.source, "miss" in found ? found.miss : { kind: "new", subject: "" })
    );
  }
  record(compile, ran) {
    const { invocation, command, compiler, query: query2 } = compile;
    const { archive, files } = this.services;
    const named = [...command.namedFiles, ...command.optionalFiles].map((file) => files.hash(file));
    const ccache = this.services.ccache?.start(command, invocation.env, digest(compiler.parts(), named));
    const extra = compiler.family === "clang" && command.language.endsWith("-header") ? NO_TIMESTAMPS : [];
    const inserted = ccache?.program === void 0 ? [] : [ccache.program];
    const args = [...invocation.args.toSpliced(command.launcher.length, 0, ...inserted), ...extra];
    const since = Date.now();
    if (archive.isWritable) void this.scanAhead(query2).catch(() => void 0);
    const finish = async (printed) => {
      const seconds = ran.seconds = (Date.now() - since) / 1e3;
      const viaCcache = ccache?.finish();
      await this.tally.keeping(ran, async () => {
        const listed = await listedFiles(command, invocation, printed.stdout, files);
        const inputs = inputsOf2({ command, compiler, cwd: invocation.cwd, listed, since }, files);
        keep(archive, query2, {
          inputs,
          seconds,
          contents: { ...outputsOf(command, printed, since), ...viaCcache?.contents }
        });
      });
      viaCcache?.discard();
      return !(viaCcache?.hit && ran.refused && ran.miss.kind !== "secret");
    };
    return {
      action: "record",
      args: args.length > invocation.args.length ? args : void 0,
      env: ccache?.env,
      finish
    };
  }
  /** While the compiler runs, reads the headers that it will most likely list. Otherwise the build waits for that. */
  async scanAhead(query2) {
    for (const file of filesLastRead(query2, this.services.archive)) {
      if (this.scannedAhead.has(file)) continue;
      this.scannedAhead.add(file);
      await setImmediate2();
      this.services.files.scan(file);
    }
  }
  /** An object of format 1 is reused if today's rules allow it too. It is then kept like a new one. */
  async migrate({ invocation, command, compiler, query: query2 }, restore2) {
    const { archive, files } = this.services;
    if (command.style !== "gnu" || !command.listsHeaders || command.depfile === void 0) return void 0;
    const old = await restore2({ ...invocation, object: command.object, depfile: command.depfile });
    if (!old) return void 0;
    try {
      const since = Date.now();
      const listed = [.../* @__PURE__ */ new Set([command.source, ...old.listed])];
      const inputs = inputsOf2({ command, compiler, cwd: invocation.cwd, listed, since }, files);
      if (!old.isValid(inputs)) return void 0;
      old.write();
      keep(archive, query2, { inputs, seconds: old.seconds, contents: outputsOf(command, NOTHING_PRINTED, since) });
      return { hit: NOTHING_PRINTED, seconds: old.seconds };
    } catch (error) {
      if (error instanceof Refusal) return void 0;
      throw error;
    }
  }
};

// src/cache/downloads/index.ts
import { createHash as createHash3 } from "node:crypto";
import { mkdirSync as mkdirSync4, mkdtempSync as mkdtempSync2, writeFileSync as writeFileSync4 } from "node:fs";
var OPEN_ADDRESS = /^(https?|ftp|git):\/\/[^@/?]+(\/[^?]*)?$/i;
var OBJECT_FILE = /^(pack\/pack-[0-9a-f]{40}\.(pack|idx)|[0-9a-f]{2}\/[0-9a-f]{38})$/;
var RESTORED_BYTES_PER_SECOND = 5e7;
var SPARE_SECONDS = 0.5;
var MAX_CLONE_GROWTH = 1.25;
var NETWORK_VARIABLE = /^(PATH|SYSTEMROOT|\w+_PROXY|GIT_SSL_(CAINFO|CAPATH|NO_VERIFY)|SSL_CERT_(FILE|DIR))$/i;
function isWorthKeeping(bytes, seconds) {
  return bytes / RESTORED_BYTES_PER_SECOND <= seconds + SPARE_SECONDS;
}
function secondsBetween(first, last, notBefore) {
  return Math.max(0, (statOf(last)?.mtimeMs ?? 0) - Math.max(statOf(first)?.birthtimeMs ?? 0, notBefore)) / 1e3;
}
var Downloads = class {
  constructor(services) {
    this.services = services;
  }
  services;
  counts = { reused: 0, fetched: 0 };
  secondsReused = 0;
  /** By the path that each goes to. */
  toKeep = /* @__PURE__ */ new Map();
  async supplyArchive({
    LOCAL = "",
    REMOTE = "",
    ALGO = "",
    EXPECT_VALUE = "",
    userpwd,
    http_headers,
    netrc = "",
    NETRC_CODE = ""
  }) {
    const { archive, restored } = this.services;
    const file = absolute(LOCAL);
    const needsCredentials = userpwd !== ":" || Boolean(http_headers) || /OPTIONAL|REQUIRED/.test(netrc + NETRC_CODE);
    const isOpen = !needsCredentials && REMOTE.replace(/^\[=+\[|\]=+\]$/g, "").split(/;|\]=+\] \[=+\[/).every((address) => OPEN_ADDRESS.test(address));
    if (!ALGO || !isOpen || !this.isNew(file)) return;
    await restored;
    const id = `${REMOTE} ${ALGO}=${EXPECT_VALUE.toLowerCase()}`;
    for (const stored of archive.versionsOf("download", id)) {
      if (!this.extract(stored, { archive: file })) continue;
      this.reuse(stored);
      return;
    }
    const asked = Date.now();
    this.toKeep.set(file, () => {
      const size2 = statOf(file)?.size;
      if (size2 === void 0) return;
      this.counts.fetched++;
      const seconds = secondsBetween(file, file, asked);
      if (!archive.isWritable || !isWorthKeeping(size2, seconds)) return;
      const hash = createHash3(ALGO.toLowerCase().replace("_", "-"));
      for (const chunk of chunksOf(file)) hash.update(chunk);
      if (id.endsWith(`=${hash.digest("hex")}`)) this.add(id, seconds, { archive: chunksOf(file) });
    });
  }
  /** A repository that the clone can borrow objects from, if there is one. */
  async supplyClone({
    git_repository: address = "",
    git_EXECUTABLE = "",
    git_clone_options = "",
    source_dir = "",
    stamp = ""
  }) {
    const { archive, tempDir, restored } = this.services;
    const gitDir = absolute(source_dir, ".git");
    if (!OPEN_ADDRESS.test(address) || git_clone_options.includes("--depth") || !this.isNew(gitDir)) return void 0;
    await restored;
    const reference = absolute(mkdtempSync2(`${tempDir}/clone-`));
    mkdirSync4(`${reference}/refs`);
    writeFileSync4(`${reference}/HEAD`, "ref: refs/heads/main\n");
    const borrowed = archive.versionsOf("download", address).toReversed().find((stored) => {
      const objects = stored.names.filter((name) => OBJECT_FILE.test(name)).map((name) => [name, `${reference}/objects/${name}`]);
      return this.extract(stored, { ...Object.fromEntries(objects), refs: `${reference}/packed-refs` });
    });
    const asked = Date.now();
    this.toKeep.set(gitDir, () => this.keepClone({ address, git: git_EXECUTABLE, gitDir, stamp, asked, borrowed }));
    return borrowed && reference;
  }
  /** Keeps what was fetched. Call it when nothing more will be. */
  async keep() {
    await Promise.all(Array.from(this.toKeep.values(), async (keep2) => keep2()));
    this.toKeep.clear();
  }
  /** A file that an earlier step put there is never replaced. */
  isNew(file) {
    return pathWithin(this.services.binaryDir, file) !== void 0 && !statOf(file);
  }
  extract(stored, files) {
    const extracted = this.services.archive.tryReading(stored, () => {
      for (const [name, file] of Object.entries(files)) {
        mkdirSync4(folderOf(file), { recursive: true });
        stored.extract(name, file);
      }
      return true;
    });
    return extracted ?? false;
  }
  reuse(stored) {
    this.services.archive.used.add(stored);
    this.counts.reused++;
    this.secondsReused += stored.result.seconds;
  }
  add(id, seconds, contents) {
    try {
      this.services.archive.add({ kind: "download", id, key: "", seconds }, contents);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  async keepClone(clone) {
    const { address, gitDir, stamp, asked, borrowed } = clone;
    const folder = `${gitDir}/objects`;
    const names = namesIn(folder).flatMap((part) => namesIn(`${folder}/${part}`).map((name) => `${part}/${name}`));
    const objects = names.filter((name) => OBJECT_FILE.test(name));
    if (objects.length === 0) return;
    const bytes = objects.reduce((sum, name) => sum + (statOf(`${folder}/${name}`)?.size ?? 0), 0);
    if (borrowed) this.reuse(borrowed);
    else this.counts.fetched++;
    if (borrowed && bytes <= sizeOf(borrowed.result) * MAX_CLONE_GROWTH) return;
    const seconds = borrowed?.result.seconds ?? secondsBetween(gitDir, `${gitDir}/packed-refs`, asked);
    const isPartial = names.some((name) => name.endsWith(".promisor"));
    const cloned = statOf(stamp)?.ctimeMs ?? 0;
    const hasGrown = objects.some((name) => (statOf(`${folder}/${name}`)?.mtimeMs ?? 0) > cloned);
    if (!this.services.archive.isWritable || isPartial || hasGrown || !isWorthKeeping(2 * bytes, seconds) || !await this.isPublic(clone))
      return;
    if (borrowed) this.services.archive.used.delete(borrowed);
    const contents = Object.fromEntries(objects.map((name) => [name, chunksOf(`${folder}/${name}`)]));
    this.add(address, seconds, { ...contents, refs: chunksOf(`${gitDir}/packed-refs`) });
  }
  /** Whether the server shows every ref of the clone to somebody with no credentials and no settings. */
  async isPublic({ address, git, gitDir }) {
    const home = mkdtempSync2(`${this.services.tempDir}/anonymous-`);
    const env = {
      ...Object.fromEntries(Object.entries(this.services.env).filter(([name]) => NETWORK_VARIABLE.test(name))),
      ...{ HOME: home, USERPROFILE: home, GIT_CEILING_DIRECTORIES: folderOf(absolute(home)) },
      ...{ GIT_CONFIG_NOSYSTEM: "1", GIT_TERMINAL_PROMPT: "0" }
    };
    const { ok, stdout } = await query(git, ["-c", "credential.helper=", "ls-remote", "--", address], {
      cwd: home,
      env,
      seconds: 15
    });
    const commits = (text) => text.match(/^[0-9a-f]{40}(?=\s)/gm) ?? [];
    const [shown, cloned] = [new Set(commits(stdout)), commits(textOf(`${gitDir}/packed-refs`))];
    return ok && cloned.length > 0 && cloned.every((commit) => shown.has(commit));
  }
};

// src/cache/hook/install.ts
import { mkdirSync as mkdirSync5, readFileSync as readFileSync3, writeFileSync as writeFileSync5 } from "node:fs";
import path11 from "node:path";
var HOOK_FOLDER = "cmake-presets-action";
var SERVER_VARIABLE = "CMAKE_PRESETS_ACTION_SERVER";
var WINDOWS3 = process.platform === "win32";
var LAUNCHER = WINDOWS3 ? "launcher.cjs" : "launcher.sh";
var CMAKE_FILES = ["hook", "ask", "checks", "check-settings", "check-files", "check-run", "downloads"];
var ANY_PROJECT = "CMAKE_PROJECT_INCLUDE_BEFORE";
function hookVariable({ sourceDir }, args) {
  const code = (file) => textOf(path11.resolve(sourceDir, file)).replace(/#\[(=*)\[[^]*?\]\1\]|#.*/g, "");
  const top = code("CMakeLists.txt");
  const [name = "", ...others] = new Set(
    Array.from(top.matchAll(/(?<![\w-])project\s*\(\s*"?([^\s")]*)/gi), ([, word2]) => word2)
  );
  const candidates = others.length === 0 && /^[\w.+-]+$/.test(name) ? [`CMAKE_PROJECT_${name}_INCLUDE_BEFORE`, ANY_PROJECT] : [ANY_PROJECT];
  const scripts = top + args.map((_, index) => code(flagValue(args.slice(index, index + 2), ["-C"], true) ?? "")).join();
  return candidates.find((variable) => !scripts.includes(variable));
}
function installHook(plan, args, parts) {
  const variable = hookVariable(plan, args);
  if (variable === void 0) return void 0;
  const folder = absolute(plan.binaryDir, HOOK_FOLDER);
  const launcher = `${WINDOWS3 ? absolute(process.execPath) : "/bin/sh"};${folder}/${LAUNCHER}`;
  const own = definitionsIn(args).get(variable) ?? plan.configure.cacheVariables.get(variable)?.value ?? "";
  const chained = own.split(";").filter(Boolean).map((file) => `include([==[${file}]==] NO_POLICY_SCOPE)
`);
  mkdirSync5(folder, { recursive: true });
  for (const name of [LAUNCHER, ...CMAKE_FILES.map((stem) => `${stem}.cmake`)]) {
    const template = readFileSync3(new URL(name, import.meta.url), "utf8");
    const text = template.replace("@LAUNCHER@", () => launcher).replace("@PARTS@", parts.join(" "));
    const whole = name === "hook.cmake" ? text + chained.join("") : text;
    if (textOf(`${folder}/${name}`) !== whole) writeFileSync5(`${folder}/${name}`, whole);
  }
  return { argument: `-D${variable}=${folder}/hook.cmake`, launcher };
}
function externalProjectVariables({ launcher }, env) {
  if (findProgram("sccache", env) !== void 0) return {};
  const names = ["C", "CXX", "OBJC", "OBJCXX"].map((language) => `CMAKE_${language}_COMPILER_LAUNCHER`);
  return Object.fromEntries(names.map((name) => [name, [launcher, env[name]].filter(Boolean).join(";")]));
}

// src/cache/hook/responder.ts
import { readFileSync as readFileSync4, unlinkSync, writeFileSync as writeFileSync6 } from "node:fs";
function readQuestion(file) {
  const text = readFileSync4(file, "latin1");
  unlinkSync(file);
  const pieces = (process.platform === "win32" ? text.replaceAll("\r\n", "\n") : text).split("");
  const bytes = (index) => Buffer.from(pieces[index] ?? "", "latin1");
  return Array.from({ length: pieces.length >> 1 }, (_, index) => [bytes(2 * index).toString(), bytes(2 * index + 1)]);
}
function answerCode(variables) {
  const escapes = { "\n": "\\n", "\r": "\\r" };
  const lines = Object.entries(variables).map(([name, value]) => {
    const escaped = Buffer.from(value).toString("latin1").replace(/[\\"$\n\r]/g, (char) => escapes[char] ?? `\\${char}`);
    return `set(_cpa_${name} "${escaped}" PARENT_SCOPE)
`;
  });
  return Buffer.from(lines.join(""), "latin1");
}
function responder(folder, { compiles, checks, downloads, files }, { onProject, onError }) {
  const recording = /* @__PURE__ */ new Map();
  let tickets = 0;
  async function compile(invocation) {
    const answer = await compiles.answer(invocation);
    if (answer.action === "run") return answer;
    const ticket = `c${++tickets}`;
    if (answer.action === "record") {
      recording.set(ticket, answer);
      return { action: "record", ticket, args: answer.args, env: answer.env };
    }
    if (answer.stdout.length + answer.stderr.length === 0) return { action: "done" };
    writeFileSync6(`${folder}/${ticket}.out`, answer.stdout);
    writeFileSync6(`${folder}/${ticket}.err`, answer.stderr);
    return { action: "print", ticket };
  }
  async function finished(ticket) {
    const answer = recording.get(ticket);
    recording.delete(ticket);
    const captured = (name) => {
      const bytes = readFileSync4(`${folder}/${ticket}.${name}`);
      if (bytes.length === 0) unlinkSync(`${folder}/${ticket}.${name}`);
      return bytes;
    };
    const isGood = await answer?.finish({ stdout: captured("out"), stderr: captured("err") });
    return { action: isGood === false ? "run" : "done" };
  }
  async function question(topic, file, env) {
    const fields = readQuestion(`${file}.question`);
    const texts = fields.map(([name, value]) => [name, value.toString()]);
    const named = Object.fromEntries(texts);
    const all = (wanted) => texts.filter(([name]) => name === wanted).map(([, value]) => value);
    switch (topic) {
      case "check":
        return checks.answer(texts, env, `${file}.loaded`);
      case "checked":
        await checks.finish(`${file}.loaded`, named.result === "TRUE", fields.at(-1)?.[1] ?? Buffer.alloc(0));
        return {};
      case "archive":
        await downloads.supplyArchive(named);
        return {};
      case "clone":
        return { reference: await downloads.supplyClone(named) ?? "" };
      default:
        for (const compiler of all("compiler")) compiles.compilers.add(absolute(compiler));
        onProject({
          generator: named.generator ?? "",
          hasExternalProjects: "external" in named,
          uncachedTargets: all("uncached")
        });
        return {};
    }
  }
  return async (invocation) => {
    const [first, subject = "", file = ""] = invocation.args;
    files.refresh();
    try {
      if (first === "--finished") return await finished(subject);
      if (first !== "--question") return await compile(invocation);
      writeFileSync6(`${file}.answer`, answerCode(await question(subject, file, invocation.env)));
      return { action: "done" };
    } catch (error) {
      onError(error);
      return { action: first === "--finished" && !compiles.usesCcache ? "done" : "run" };
    }
  };
}

// src/cache/hook/server.ts
import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { closeSync as closeSync3, constants, openSync as openSync3, readFileSync as readFileSync5, rmSync as rmSync4, unlinkSync as unlinkSync2, writeFileSync as writeFileSync7, writeSync as writeSync2 } from "node:fs";
import { createServer, Socket } from "node:net";
var SLOTS = 128;
var MAX_ENVIRONMENTS = 64;
var SHELL_PIECE = /\$'((?:[^'\\]|\\.)*)'|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^\s'"\\])/gs;
var EXPORTED = new RegExp(String.raw`^(?:export|declare -\w+) (\w+)=((?:${SHELL_PIECE.source})*)`, "gms");
var ESCAPES = { n: "\n", t: "	", r: "\r", E: "\x1B" };
function parseExports(text) {
  const unescaped = (escaped) => Buffer.from(
    Buffer.from(escaped).toString("latin1").replace(
      /\\([0-7]{3}|.)/gs,
      (_, code) => code.length > 1 ? String.fromCharCode(parseInt(code, 8)) : ESCAPES[code] ?? code
    ),
    "latin1"
  ).toString();
  const unquoted = (word2) => word2.replace(
    SHELL_PIECE,
    (piece, dollar, single, double, escaped) => dollar === void 0 ? single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped ?? piece : unescaped(dollar)
  );
  return Object.fromEntries([...text.matchAll(EXPORTED)].map(([, name = "", word2 = ""]) => [name, unquoted(word2)]));
}
function changesScript({ args, env = {} }) {
  const quoted2 = (word2 = "") => `'${word2.replaceAll("'", "'\\''")}'`;
  const exports = Object.entries(env).map(([name, value]) => `export ${name}=${quoted2(value)}
`);
  return exports.join("") + (args ? `set -- ${args.map(quoted2).join(" ")}
` : "");
}
function serveFifos(folder, respond) {
  const names = ["requests", ...Array.from({ length: SLOTS }, (_, slot) => `${slot}.answer`)];
  const made = spawnSync("mkfifo", names, { cwd: folder, env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ""}` } });
  if (made.status !== 0) throw new Error(`mkfifo failed: ${made.error?.message ?? made.stderr.toString().trim()}`);
  const open2 = (name) => openSync3(`${folder}/${name}`, constants.O_RDWR | constants.O_NONBLOCK);
  const [fd, ...answers] = names.map(open2);
  const environments = /* @__PURE__ */ new Map();
  function readRequest(slot) {
    const [cwd = "", ...args] = readFileSync5(`${folder}/${slot}.request`, "utf8").split("\0");
    const [exports = ""] = args.splice(-2);
    if (environments.size > MAX_ENVIRONMENTS) environments.clear();
    const env = environments.get(exports) ?? parseExports(exports);
    environments.set(exports, env);
    return { cwd, args, env };
  }
  async function answer(slot) {
    let line;
    try {
      const reply = await respond(readRequest(slot));
      const changes = changesScript(reply);
      if (changes) writeFileSync7(`${folder}/${reply.ticket ?? ""}.sh`, changes);
      line = `${reply.action}${reply.ticket === void 0 ? "" : ` ${reply.ticket}`}${changes && " changed"}
`;
    } catch {
      line = "run\n";
    }
    const descriptor = answers[Number(slot)];
    if (descriptor !== void 0) writeSync2(descriptor, line);
  }
  function release2(slot) {
    try {
      unlinkSync2(`${folder}/${slot}.request`);
    } catch {
    }
  }
  let unfinished = "";
  const requests = new Socket({ fd, readable: true, writable: false }).setEncoding("latin1");
  requests.on("data", (text) => {
    const lines = (unfinished + text).split("\n");
    unfinished = lines.pop() ?? "";
    for (const line of lines) {
      if (line.startsWith("-")) release2(line.slice(1));
      else void answer(line);
    }
  });
  const stop = () => {
    requests.destroy();
    for (const descriptor of answers.splice(0)) closeSync3(descriptor);
  };
  requests.on("error", stop);
  return stop;
}
function servePipe(folder, respond) {
  const [name, token] = [randomBytes(12).toString("hex"), randomBytes(16).toString("hex")];
  const pipe = String.raw`\\.\pipe\cmake-presets-action-${name}`;
  const environments = /* @__PURE__ */ new Map();
  const sockets = /* @__PURE__ */ new Set();
  async function answer(text, socket) {
    const { token: given, cwd, args, env } = JSON.parse(text);
    if (given !== token) throw new Error("wrong token");
    const key = JSON.stringify(env);
    if (environments.size > MAX_ENVIRONMENTS) environments.clear();
    if (!environments.has(key)) environments.set(key, env);
    socket.write(`${JSON.stringify(await respond({ cwd: absolute(cwd), args, env: environments.get(key) ?? env }))}
`);
  }
  const server = createServer((socket) => {
    let text = "";
    sockets.add(socket.setEncoding("utf8"));
    socket.on("error", () => void 0).on("close", () => sockets.delete(socket));
    socket.on("data", (piece) => {
      if ((text += piece).endsWith("\n")) answer(text, socket).catch(() => socket.destroy());
    });
  });
  server.on("error", () => void 0).listen(pipe);
  writeFileSync7(`${folder}/address`, JSON.stringify({ pipe, token }));
  return () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
}
function startServer(folder, respond) {
  const stop = process.platform === "win32" ? servePipe(folder, respond) : serveFifos(folder, respond);
  return () => {
    stop();
    try {
      rmSync4(folder, { recursive: true, force: true });
    } catch {
    }
  };
}

// src/cache/settings.ts
var isBuilding = ({ type }) => type === "configure" || type === "build";
function settingsOf2({ plan, host, env }) {
  const configure = plan.steps.find(({ type }) => type === "configure");
  const configureArgs = configure?.args ?? [];
  const ofPreset = [...plan.configure.cacheVariables].map(([name, { value }]) => [name, value]);
  const given = new Map([...ofPreset, ...definitionsIn(configureArgs)]);
  const toolchain = flagValue(configureArgs, ["--toolchain"]);
  if (toolchain !== void 0) given.set("CMAKE_TOOLCHAIN_FILE", toolchain);
  const environments = plan.steps.flatMap((step) => [
    stepEnvironment(step, host),
    ...[...step.args, ...step.nativeArgs].map(argumentAsVariable)
  ]);
  return {
    configureArgs,
    configureEnv: configure ? stepEnvironment(configure, host) : host.env,
    given,
    secrets: secretValues(env, ...environments, Object.fromEntries(given))
  };
}
function whyOff({ plan, host }) {
  const { sourceDir, binaryDir, steps } = plan;
  if (pathWithin(realPath(binaryDir) ?? binaryDir, realPath(sourceDir) ?? sourceDir) !== void 0)
    return { kind: "in-source" };
  if (isConfigured(binaryDir)) return { kind: "configured" };
  if (steps[0]?.type !== "configure" || !steps.some(({ type }) => type === "build")) return { kind: "no-build" };
  const [tracer] = steps.filter(isBuilding).flatMap((step) => tracerIn(stepEnvironment(step, host)) ?? []);
  return tracer === void 0 ? void 0 : { kind: "tracer", subject: tracer };
}

// src/cache/intercept.ts
function findCcache({ plan }, { configureEnv }) {
  return findProgram("ccache", configureEnv, plan.sourceDir);
}
function intercept({ plan, host, tempDir }, { configureArgs, configureEnv }, services) {
  const { archive, files, errors, restored = Promise.resolve() } = services;
  const isCached = services.restored !== void 0;
  const debugsChecks = plan.configure.debugsTryCompile || configureArgs.includes("--debug-trycompile");
  const hook = installHook(
    plan,
    configureArgs,
    isCached ? ["downloads", ...debugsChecks ? [] : ["checks"]] : []
  );
  const binaryDir = absolute(plan.binaryDir);
  const folder = absolute(mkdtempSync3(`${tempDir}/server-`));
  const toolchain = new Toolchain(files, binaryDir);
  const ccache = services.ccache === void 0 ? void 0 : new Ccache(absolute(services.ccache), folder, isCached ? archive : void 0);
  const leaves = {
    compiles: new Compiles({
      archive,
      files,
      toolchain,
      ccache,
      restored: services.format1 ?? Promise.resolve(void 0)
    }),
    checks: new Checks({ archive, files, toolchain, binaryDir, restored }),
    downloads: new Downloads({ archive, binaryDir, tempDir, env: configureEnv, restored })
  };
  let project;
  const respond = responder(
    folder,
    { ...leaves, files },
    { onProject: (facts) => project = facts, onError: (error) => errors.note("used", error) }
  );
  const stop = startServer(folder, respond);
  function extrasFor(step) {
    if (!hook || !isBuilding(step)) return {};
    const env = { [SERVER_VARIABLE]: folder };
    if (step.type === "configure") return { env, args: [hook.argument] };
    return {
      env: { ...env, ...project?.hasExternalProjects && externalProjectVariables(hook, stepEnvironment(step, host)) }
    };
  }
  return { ...leaves, ccache, project: () => project, extrasFor, stop };
}

// src/cache/misses.ts
import path12 from "node:path";
var MIN_DISTINCT_LENGTH = 6;
var OF_THE_RUNNER = /^(GITHUB_|RUNNER_|CI$|SHLVL$)/;
var NAMES_FLAG = /^(flag-(added|removed)|unknown-flag|time|unlisted-input)$/;
function shownFlag({ kind, subject }, { root, env }) {
  const flag = subject.replaceAll(`${root.replaceAll("\\", "/")}/`, "");
  const value = /=["']?(.*?)["']?$/s.exec(flag)?.[1];
  const hidden = flag.replace(/=.*/s, "=***");
  if (kind === "flag-removed") return hidden;
  let shown = flag;
  for (const [name, text = ""] of Object.entries(env)) {
    if (value !== void 0 && (text === value && !OF_THE_RUNNER.test(name) || text.includes(subject))) return hidden;
    if (text.length >= MIN_DISTINCT_LENGTH) shown = shown.replaceAll(text, "***");
  }
  return shown;
}
function shownSubject(miss, viewpoint) {
  const { kind, subject } = miss;
  if (NAMES_FLAG.test(kind) && (kind.includes("flag") || !path12.isAbsolute(subject))) return shownFlag(miss, viewpoint);
  return (path12.isAbsolute(subject) ? pathWithin(viewpoint.root, subject) : void 0) ?? subject;
}
function countMisses(ran, of, viewpoint) {
  const subjects = /* @__PURE__ */ new Map();
  const counted2 = /* @__PURE__ */ new Map();
  for (const { miss } of ran) {
    const raw = `${miss.kind} ${miss.subject}`;
    const subject = subjects.get(raw) ?? shownSubject(miss, viewpoint);
    subjects.set(raw, subject);
    const key = `${miss.kind} ${subject}`;
    counted2.set(key, { kind: miss.kind, subject, of, count: (counted2.get(key)?.count ?? 0) + 1 });
  }
  return [...counted2.values()];
}
function byKind(items) {
  const reasons = /* @__PURE__ */ new Map();
  for (const { kind, subject } of items) {
    const first = reasons.get(kind);
    reasons.set(kind, first ? { ...first, more: (first.more ?? 0) + 1 } : { kind, subject });
  }
  return [...reasons.values()];
}
function notKept(ran, { root }) {
  const refused = ran.filter(({ refused: refused2 }) => refused2);
  return byKind(
    refused.map(({ miss, name }) => ({ kind: miss.kind, subject: pathWithin(root, name) ?? name }))
  );
}
var START_KINDS = {
  changed: "sources-edited",
  new: "file-added",
  added: "file-added",
  removed: "file-removed",
  "flag-added": "configuration",
  "flag-removed": "configuration",
  command: "configuration",
  setting: "configuration",
  launcher: "configuration",
  compiler: "compiler",
  environment: "environment",
  processor: "system",
  system: "system",
  damaged: "damaged"
};
function startReasons(misses) {
  const reasons = byKind(
    misses.flatMap(({ kind, subject }) => START_KINDS[kind] ? { kind: START_KINDS[kind], subject } : [])
  );
  return reasons.length > 0 ? reasons : [{ kind: "unchanged" }];
}
function changeStreaks(misses, before) {
  const changing = misses.filter(
    ({ kind, of, count }) => of === "object" && count > 1 && (kind === "changed" || kind === "flag-added")
  );
  const names = changing.map(({ kind, subject }) => kind === "changed" ? subject : subject.replace(/=.*/s, ""));
  return Object.fromEntries(names.map((name) => [name, (Number(before[name]) || 0) + 1]));
}

// src/cache/explain.ts
var OFF = {
  input: 'the input "cache" is false',
  release: 'tags and releases are built from nothing. Set "cache" to true to change that',
  "no-store": "no --cache-dir was given",
  "no-service": 'this job has no cache service to read. "cache-dir" keeps entries in a folder',
  "in-source": "binaryDir is the source folder, or holds it",
  configured: "binaryDir is already configured. Delete it first to use the cache",
  "no-build": "this run does not both configure and build",
  tracer: "{} watches this build, and sees only what a compiler really reads. So every source is compiled",
  trouble: "{}"
};
var NOT_RESTORED = {
  "no-entry": "there is no entry for this preset and system yet",
  "no-hook": "the project sets CMAKE_PROJECT_INCLUDE_BEFORE itself, or has no project() call, so our hook did not run",
  unavailable: "an entry could not be restored: {}",
  format: "an entry could not be read: {}"
};
var NOT_SAVED = {
  saved: "",
  "read-only": "the cache is read-only in this run",
  shard: "only the first shard saves",
  "nothing-compiled": "this run made nothing new to keep",
  "configure-failed": "configure failed",
  cancelled: "the run was cancelled",
  refused: "the service declined it, as it does if the key is taken or it is busy",
  trouble: "{}"
};
var MISSES = {
  "no-entry": "no entry was restored",
  new: "not in the cache yet",
  changed: "{} changed",
  added: "{} is new on the search path",
  removed: "{} was removed",
  "flag-added": "new flag {}",
  "flag-removed": "the flag {} was removed",
  command: "the order of the arguments or the folder changed",
  compiler: "the tool {} changed",
  launcher: "the launcher {} changed",
  environment: "the environment variable {} changed",
  processor: "another processor, and a flag that says native",
  system: "the system's packages changed",
  setting: "the setting {} changed",
  damaged: "the stored result is damaged",
  time: "{} uses the date or time",
  "unlisted-input": "{} may read files that we cannot list",
  "unknown-flag": "{} is not understood",
  "unknown-compiler": "the compiler of {} is not supported",
  modules: "C++ modules are not cached",
  universal: "builds for several architectures at once are not cached",
  "shared-pdb": "{} shares a file between objects",
  "no-dependencies": "the files that were read are not known",
  altered: "{} changed while it was in use",
  secret: "the result holds a secret",
  tracer: "{} watches the compiler",
  "launch-rule": "the RULE_LAUNCH_COMPILE of {} cannot take our launcher",
  "whole-project": "the check builds a whole project",
  "no-diagnostic": "the check failed with no message of the compiler or linker",
  "toolchain-message": "{} prints a message in each check"
};
function say(wording, { kind, subject = "" }) {
  return wording[kind]?.replace("{}", () => subject) ?? "";
}
function describeMiss(miss) {
  return say(MISSES, miss);
}
function share(reused, others, noun) {
  const total = reused + others;
  if (total === 0) return [];
  const part = others > 0 ? `${number(reused)} of ` : total > 1 ? "all " : "";
  return [part + counted(total, noun)];
}
function headlineOf(use) {
  const { hit, reasons, objects, checks, downloads, vcpkg, checksOnly, secondsSaved, save: save2 } = use;
  const [obstacle] = reasons.map((reason) => say(NOT_RESTORED, reason)).filter(Boolean);
  if (reasons[0]?.kind === "no-entry" && save2.kind === "nothing-compiled" && !vcpkg?.reused)
    return "Nothing was reused: this build has no compile, check or download that can be cached.";
  if (!hit && obstacle && !vcpkg?.reused) return `Nothing was reused: ${obstacle}.`;
  const shares = [
    ...share(objects.reused, objects.compiled, "object"),
    ...share(checks.reused, checks.run, "check"),
    ...share(downloads.reused, downloads.fetched, "download"),
    ...share(vcpkg?.reused ?? 0, vcpkg?.built ?? 0, "vcpkg package")
  ];
  const list = [shares.slice(0, -1).join(", "), ...shares.slice(-1)].filter(Boolean).join(" and ");
  const time = secondsSaved < 90 ? `${Math.round(secondsSaved)} s` : `${number(Math.round(secondsSaved / 60))} min`;
  return [
    list ? `Reused ${list}.` : "There was nothing to reuse.",
    ...checksOnly === void 0 ? [] : [`With ${checksOnly}, only the checks are reused, and no objects.`],
    ...secondsSaved >= 1 ? [`Saved about ${time}.`] : []
  ].join(" ");
}
function adviceOn({ misses, everChanging, lostBase, checksOnly, store }) {
  const first = (kind) => misses.find((miss) => miss.kind === kind && miss.of === "object")?.subject;
  const [time, database] = [first("time"), first("shared-pdb")];
  return [
    ...everChanging.map(
      (name) => `${name} has changed in each of the last runs. Use it in one small source file, and only that file compiles again.`
    ),
    time && `${time} uses __DATE__, __TIME__ or __TIMESTAMP__, so its objects always compile. Move that use into one small source file.`,
    database?.startsWith("/Zi") && "Objects with /Zi always compile. Use /Z7: set CMAKE_MSVC_DEBUG_INFORMATION_FORMAT to Embedded, with the policy CMP0141.",
    checksOnly && "To reuse objects too, use the Ninja generator.",
    lostBase && `The base entry was evicted, probably because the ${store === "github" ? "repository's cache" : "cache folder"} is full. Cache fewer presets, or remove other caches.`
  ].flatMap((advice) => advice || []);
}
function detailsOf({ hit, reasons, ccache, restored, save: save2, saved }) {
  return [
    ...(hit ? reasons.map((reason) => say(NOT_RESTORED, reason)).filter(Boolean) : []).map(
      (cause) => `${capitalised(cause)}.`
    ),
    ...ccache ? [`ccache answered ${number(ccache.hits)} of ${counted(ccache.hits + ccache.misses, "compile")}.`] : [],
    ...restored.map(({ key, bytes, seconds }) => `Restored ${size(bytes)} in ${duration(seconds)}: ${key}`),
    ...saved.map(({ key, bytes, seconds }) => `Stored ${size(bytes)} in ${duration(seconds)}: ${key}`),
    ...save2.kind === "saved" ? [] : [`No entry was saved: ${say(NOT_SAVED, save2)}.`]
  ];
}
function summariseCache(outcome) {
  if (outcome.state === "off")
    return { headline: `The cache is off: ${say(OFF, outcome.reason)}.`, misses: [], advice: [], details: [] };
  const misses = outcome.misses.filter(({ kind }) => kind !== "no-entry");
  return {
    headline: headlineOf(outcome),
    misses: misses.map(({ kind, subject, of, count }) => {
      const [before = "", after] = MISSES[kind].split("{}");
      return { before, subject: after === void 0 ? "" : subject, after: after ?? "", amount: counted(count, of) };
    }),
    advice: adviceOn(outcome),
    details: detailsOf(outcome)
  };
}

// src/cache/tally.ts
var TAKES_LAUNCHER = /Ninja|Makefiles|WMake/;
var MIN_STREAK = 3;
function viewpointOf(run) {
  return { root: run.root, env: { ...run.host.env, ...settingsOf2(run).configureEnv } };
}
function missesOf(interception, run) {
  const viewpoint = viewpointOf(run);
  const targets = interception.project()?.uncachedTargets ?? [];
  return [
    ...countMisses(interception.compiles.tally.ran, "object", viewpoint),
    ...countMisses(interception.checks.tally.ran, "check", viewpoint),
    ...targets.map((subject) => ({ kind: "launch-rule", subject, of: "target", count: 1 }))
  ].sort((a, b) => b.count - a.count || Number(a.subject > b.subject) - Number(a.subject < b.subject));
}
function logMisses({ compiles, checks }, run) {
  const viewpoint = viewpointOf(run);
  const list = (verb, ran) => {
    for (const { name, miss } of ran) {
      const reason = describeMiss({ kind: miss.kind, subject: shownSubject(miss, viewpoint) });
      run.log.info(`${verb} ${shownSubject({ kind: "new", subject: name }, viewpoint)}: ${reason}`);
    }
  };
  list("Ran the check", checks.tally.ran);
  list("Compiled", compiles.tally.ran);
}
function tallyUp(interception, run, facts) {
  const { compiles, checks, downloads, ccache } = interception;
  const { misses, restored, save: save2, saved } = facts;
  const project = interception.project();
  const reused = compiles.tally.reused + checks.tally.reused + downloads.counts.reused;
  let reasons = startReasons(misses);
  if (facts.configurePassed && !project) reasons = [{ kind: "no-hook" }];
  else if (restored.transfers.length === 0) reasons = [restored.failure ?? { kind: "no-entry" }];
  else if (restored.failure) reasons.unshift(restored.failure);
  const isUseless = ({ kind }) => /^(no-|unavailable|damaged|format|compiler)/.test(kind);
  const hit = reused > 0 || !reasons.some(isUseless);
  const waited = Math.max(0, ...restored.transfers.map(({ seconds }) => seconds)) + (saved[0]?.seconds ?? 0);
  const recorded = compiles.tally.secondsReused + checks.tally.secondsReused + downloads.secondsReused;
  return {
    state: "on",
    hit,
    start: !hit ? "clean" : checks.tally.reused === 0 && checks.tally.ran.length > 0 ? "objects-only" : "whole-tree",
    reasons,
    objects: { reused: compiles.tally.reused, compiled: compiles.tally.ran.length },
    checks: { reused: checks.tally.reused, run: checks.tally.ran.length },
    downloads: downloads.counts,
    ccache: ccache?.counts,
    checksOnly: project && !TAKES_LAUNCHER.test(project.generator) ? project.generator : void 0,
    misses,
    notKept: notKept(compiles.tally.ran, viewpointOf(run)),
    everChanging: Object.keys(facts.streaks).filter((name) => (facts.streaks[name] ?? 0) >= MIN_STREAK),
    lostBase: restored.entries.layer !== void 0 && !restored.entries.base && !restored.failure,
    secondsSaved: recorded - waited - facts.cpuSeconds,
    restored: restored.transfers,
    save: save2,
    saved
  };
}

// src/cache/transfers.ts
var secondsSince = (start) => (performance.now() - start) / 1e3;
function newArchive({ store, noSave, errors }, secrets) {
  const onError = (error) => void errors.note(error instanceof DamagedEntry ? "restored" : "saved", error);
  try {
    return new Archive(noSave ? void 0 : new EntryWriter(store.stage(), new SecretSearch(secrets)), onError);
  } catch (error) {
    onError(error);
    return new Archive(void 0, onError);
  }
}
async function restore(kinds, archive, { store, keys, errors }) {
  const start = performance.now();
  const restored = { entries: {}, transfers: [] };
  const fetchOne = async (kind) => {
    try {
      const found = await store.restore(kind, keys.prefixes(kind));
      if (!found) return [];
      restored.entries[kind] = new EntryReader(found.file);
      return [{ key: found.key, bytes: found.bytes, seconds: secondsSince(start) }];
    } catch (error) {
      const failure = error instanceof DamagedEntry ? "damaged" : error instanceof UnknownFormat ? "format" : "unavailable";
      restored.failure ??= { kind: failure, subject: errors.note("restored", error) };
      return [];
    }
  };
  restored.transfers = (await Promise.all(kinds.map(fetchOne))).flat();
  for (const kind of kinds) if (restored.entries[kind]) archive.addEntry(restored.entries[kind]);
  return restored;
}
async function save(kind, archive, notes, { store, keys }) {
  const start = performance.now();
  const key = keys.key(kind);
  const result = await store.save(kind, key, archive.finish({ ...notes, savedAt: Date.now() }));
  if (typeof result === "string") return { save: { kind: result === "denied" ? "read-only" : "refused" }, saved: [] };
  return { save: { kind: "saved" }, saved: [{ key, bytes: result.bytes, seconds: secondsSince(start) }] };
}

// src/cache/cached-run.ts
var DUMMY_PASSWORD = /^(password|postgres|secret)$/;
function whyNoSave({ noSave }, { signal }, results) {
  if (noSave) return noSave;
  if (signal.aborted) return { kind: "cancelled" };
  return results[0]?.status === "passed" ? void 0 : { kind: "configure-failed" };
}
async function saveNew({ archive, restored, notes, buildPassed }, remote) {
  if (archive.newResults.length === 0) {
    const error = archive.lastError;
    return {
      save: error === void 0 ? { kind: "nothing-compiled" } : { kind: "trouble", subject: error },
      saved: []
    };
  }
  const { level, carried, ...chain } = chooseSave(restored.entries, {
    wanted: archive.wanted(buildPassed),
    newBytes: archive.newResults.reduce((sum, result) => sum + sizeOf(result), 0),
    isPullRequest: remote.isPullRequest,
    damaged: archive.damaged
  });
  await archive.carry(carried);
  return save(level, archive, { ...notes, ...chain }, remote);
}
function logFailedChecks({ checks }, { log }) {
  for (const { name, output } of checks.failures) {
    log.info(`The check ${name} was answered from the cache. It had failed with this output:`);
    for (const line of output.trim().split(/\r?\n/)) log.info(`  ${line}`);
  }
}
function startCachedRun(run, settings, remote, options) {
  const { store, errors, isPullRequest } = remote;
  const cpuAtStart = process.cpuUsage();
  const secrets = settings.secrets.filter(
    (value) => !run.plan.binaryDir.includes(value) && !DUMMY_PASSWORD.test(value)
  );
  const inSources = new SecretSearch(secrets.filter((value) => !/^[a-z]+$/i.test(value)));
  const files = new Files((source) => inSources.finds(source));
  const archive = newArchive(remote, secrets);
  const restoring = restore(
    LEVELS.filter((level) => level !== "pull" || isPullRequest),
    archive,
    remote
  ).then((restored) => {
    for (const { manifest } of archive.entries) files.learn(manifest.knownHashes);
    return restored;
  });
  const old = restoring.then(({ entries, failure }) => {
    if (entries.base ?? failure) return void 0;
    const fetch = (prefix) => store.restore("cmake-presets", [prefix]);
    return findFormat1({ ...run, ...settings, cacheKey: options.cacheKey }, fetch).catch(
      (error) => void errors.note("restored", error)
    );
  });
  const format1 = old.then((found) => found?.restore);
  const interception = intercept(run, settings, {
    archive,
    files,
    errors,
    restored: restoring,
    format1,
    ccache: options.ccache
  });
  void interception.compiles.hashAhead().catch(() => void 0);
  run.signal.addEventListener("abort", () => {
    interception.stop();
  });
  let reused = /* @__PURE__ */ new Set();
  async function end(results) {
    interception.stop();
    if (results[0]?.status === "failed") logFailedChecks(interception, run);
    if (options.verbose) logMisses(interception, run);
    const [restored, found] = await Promise.all([restoring, old]);
    const misses = missesOf(interception, run);
    const newest = archive.entries.map(({ manifest }) => manifest).sort((a, b) => b.savedAt - a.savedAt)[0];
    const notes = { changeStreaks: changeStreaks(misses, newest?.changeStreaks ?? {}), knownHashes: files.knownHashes };
    reused = new Set([...archive.used].map(({ result }) => result.id));
    let saving;
    try {
      const noSave = whyNoSave(remote, run, results);
      if (!run.signal.aborted) await interception.downloads.keep();
      const buildPassed = results.every(({ status }) => status === "passed");
      saving = noSave ? { save: noSave, saved: [] } : await saveNew({ archive, restored, notes, buildPassed }, remote);
    } catch (error) {
      saving = { save: { kind: "trouble", subject: errors.note("saved", error) }, saved: [] };
    } finally {
      archive.close();
      found?.close();
    }
    const transfers = [...restored.transfers, ...found ? [found.transfer] : []];
    const { user, system } = process.cpuUsage(cpuAtStart);
    const facts = {
      misses,
      restored: { ...restored, transfers },
      streaks: notes.changeStreaks,
      cpuSeconds: (user + system) / 1e6
    };
    return {
      store: store.kind,
      ...tallyUp(interception, run, { ...facts, ...saving, configurePassed: results[0]?.status === "passed" })
    };
  }
  return {
    restored: old,
    extrasFor: (step) => interception.extrasFor(step),
    end,
    isReused: (object) => reused.has(object)
  };
}

// src/cache/errors.ts
var CacheErrors = class {
  warning;
  /** Gives the cause, as a part of a sentence. */
  note(verb, error) {
    const cause = messageOf(error).replace(/\.?\s*$/, "");
    const effect = verb === "saved" ? "The next run may take longer" : "This run may take longer";
    const message = `The cache could not be ${verb}: ${cause}. ${effect}, and its result is the same.`;
    this.warning ??= { severity: "warning", tool: "cache", message };
    return cause;
  }
};

// src/cache/keys.ts
import { randomBytes as randomBytes2 } from "node:crypto";
var FLAGS_VARIABLE = /^(C|CXX|OBJC|OBJCXX|LD)FLAGS$|^CMAKE_BUILD_TYPE$/;
var word = (text = "") => text.replace(/[^\w.]+/g, "_").slice(0, 40);
function withoutJobs(args) {
  return args.filter((arg, index) => !setsJobs([arg]) && !(/^\d+$/.test(arg) && setsJobs([args[index - 1] ?? ""])));
}
function keysFor({ plan, host, env }, settings, { cacheKey, ccache }) {
  const { configureArgs, configureEnv, given, secrets } = settings;
  const { generator, compilers, toolchainFiles } = toolchainOf(plan.configure, host, configureArgs);
  const hashed = (values) => Object.entries(values).map(([name, value = ""]) => [
    name,
    digest(maskSecrets(JSON.stringify(value), secrets)).slice(0, 8)
  ]);
  const programs = [...compilers.map(programName), "cc", "c++"].map(
    (name) => realPath(findProgram(name, configureEnv) ?? name)
  );
  const machine = hashed({ system: systemRelease(), "cache-key": digest(cacheKey) });
  const project = hashed({ preset: plan.configure.name, generator, folders: [plan.sourceDir, plan.binaryDir] });
  const configuration = hashed({
    compilers: [compilers, programs, toolchainFiles],
    "cache variables": [...given].sort(),
    environment: Object.entries(configureEnv).filter(([name]) => FLAGS_VARIABLE.test(name)).sort(),
    "build steps": plan.steps.filter(({ type }) => type === "build").map(({ preset, args, nativeArgs }) => [
      withoutJobs([...args, ...nativeArgs]),
      preset && valuesOf(preset.environment)
    ]),
    ccache
  });
  const joined = (parts) => digest(parts).slice(0, 12);
  const attempt = [word(env.GITHUB_RUN_ID), word(env.GITHUB_RUN_ATTEMPT), randomBytes2(4).toString("hex")].filter(Boolean).join("-");
  const prefixes = (kind) => {
    const ofMachine = `cmake-presets-${FORMAT}-${kind}-${process.platform}-${process.arch}-${joined(machine)}-`;
    const ofProject = `${ofMachine}${word(plan.configure.name)}-${joined(project)}-`;
    const ofConfiguration = `${ofProject}${joined(configuration)}-`;
    const ofCommit = `${ofConfiguration}${word(env.GITHUB_SHA) || "local"}-`;
    return [ofCommit, ofConfiguration, ofProject, ...kind === "vcpkg" ? [ofMachine] : []];
  };
  return {
    parts: [...machine, ...project, ...configuration],
    prefixes,
    key: (kind) => `${prefixes(kind)[0] ?? ""}${attempt}`
  };
}

// src/cache/vcpkg.ts
import path13 from "node:path";

// src/cache/downloads/vcpkg.ts
import { mkdirSync as mkdirSync6 } from "node:fs";
var PACKAGE = /^([0-9a-f]{40,64})\.zip$/;
var fileOf = (folder, abi) => `${folder}/${abi.slice(0, 2)}/${abi}.zip`;
function vcpkgVariables(folder) {
  return { VCPKG_BINARY_SOURCES: `files,${folder.replace(/[`,;]/g, "`$&")},readwrite` };
}
function supplyPackages(archive, folder) {
  mkdirSync6(folder, { recursive: true });
  for (const stored of archive.all().filter(({ result }) => PACKAGE.test(`${result.id}.zip`))) {
    const file = fileOf(folder, stored.result.id);
    mkdirSync6(folderOf(file), { recursive: true });
    archive.tryReading(stored, () => {
      stored.extract("package", file);
    });
  }
}
function keepPackages(archive, folder, installedDir) {
  const updates = namesIn(`${installedDir}/vcpkg/updates`).map((name) => `updates/${name}`);
  const status = ["status", ...updates].map((name) => textOf(`${installedDir}/vcpkg/${name}`)).join("\n");
  const counts = { reused: 0, built: 0 };
  const packages = namesIn(folder).flatMap((prefix) => namesIn(`${folder}/${prefix}`));
  for (const abi of packages.flatMap((name) => PACKAGE.exec(name)?.[1] ?? [])) {
    const [stored] = archive.versionsOf("package", abi).filter(({ entry }) => !archive.damaged.has(entry));
    if (stored) {
      if (status.trim() !== "" && !status.includes(abi)) continue;
      archive.used.add(stored);
      counts.reused++;
      continue;
    }
    counts.built++;
    try {
      archive.add({ kind: "package", id: abi, key: "", seconds: 0 }, { package: chunksOf(fileOf(folder, abi)) });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return counts;
}

// src/cache/vcpkg.ts
async function restorePackages({ plan, tempDir, signal }, remote, secrets) {
  const archive = newArchive(remote, secrets);
  const folder = path13.join(tempDir, "vcpkg-packages");
  const { transfers } = await restore(["vcpkg"], archive, remote);
  supplyPackages(archive, absolute(folder));
  async function saveNew2(configurePassed) {
    const installed = cacheOf(plan.binaryDir)("VCPKG_INSTALLED_DIR") ?? "vcpkg_installed";
    const vcpkg = keepPackages(archive, absolute(folder), absolute(plan.binaryDir, installed));
    if (archive.newResults.length === 0 || signal.aborted) return { vcpkg, saved: [] };
    await archive.carry(archive.wanted(configurePassed));
    return { vcpkg, saved: (await save("vcpkg", archive, { changeStreaks: {}, knownHashes: {} }, remote)).saved };
  }
  return {
    env: vcpkgVariables(folder),
    restored: transfers,
    save: (configurePassed) => saveNew2(configurePassed).catch((error) => {
      remote.errors.note("saved", error);
      return { saved: [] };
    }).finally(() => {
      archive.close();
    })
  };
}

// src/cache/index.ts
var MISSING_CCACHE = {
  severity: "warning",
  tool: "cache",
  message: '"ccache" is true, but there is no ccache on PATH, so this build goes without it. Install it in an earlier step: "sudo apt-get install ccache", "brew install ccache" or "choco install ccache".'
};
function withoutCache(run, settings, reason, ccache, errors) {
  const { binaryDir } = run.plan;
  const isWelcome = !isConfigured(binaryDir) || existsSync3(`${binaryDir}/${HOOK_FOLDER}`);
  let interception;
  try {
    const archive = new Archive(void 0, () => void 0);
    if (ccache !== void 0 && isWelcome)
      interception = intercept(run, settings, { archive, files: new Files(), errors, ccache });
  } catch (error) {
    errors.note("used", error);
  }
  return {
    around: (step, runStep2) => runStep2(interception?.extrasFor(step)),
    finish() {
      interception?.stop();
      return Promise.resolve({ cache: { state: "off", reason }, overhead: [], isReused: () => false });
    }
  };
}
async function withCache(run, settings, remote, options, ccache) {
  const { plan, host, log, clock, signal } = run;
  const overhead = [];
  const timed = async (label, work) => {
    const start = clock();
    const result = await work;
    overhead.push({ label, start, seconds: clock() - start });
    return result;
  };
  signal.addEventListener("abort", () => {
    remote.store.close();
  });
  if (options.verbose) {
    log.info(`Cache key: ${remote.keys.key("base")}`);
    for (const [name, hash] of remote.keys.parts) log.info(`  ${name}: ${hash}`);
  }
  const ownsVcpkg = usesVcpkg(plan, host, options) && !readVariable({ ...host, env: settings.configureEnv }, "VCPKG_BINARY_SOURCES");
  const packages = ownsVcpkg ? await timed("Restore vcpkg's packages", restorePackages(run, remote, settings.secrets)) : void 0;
  const cached = startCachedRun(run, settings, remote, { ...options, ccache });
  void timed("Restore the cache", cached.restored);
  const results = [];
  let ending;
  async function end() {
    const [use, ofVcpkg] = await Promise.all([cached.end(results), packages?.save(results[0]?.status === "passed")]);
    remote.store.close();
    const restored = [...use.restored, ...packages?.restored ?? []];
    return { ...use, vcpkg: ofVcpkg?.vcpkg, restored, saved: [...use.saved, ...ofVcpkg?.saved ?? []] };
  }
  return {
    async around(step, runStep2) {
      if (!isBuilding(step)) return runStep2();
      const { args, env } = cached.extrasFor(step);
      const result = await runStep2({ args, env: { ...env, ...packages?.env } });
      if (results.push(result) === plan.steps.filter(isBuilding).length || result.status !== "passed")
        ending ??= timed("Save the cache", end());
      return result;
    },
    async finish() {
      const cache = await (ending ??= timed("Save the cache", end()));
      return { cache, overhead, isReused: (object) => cached.isReused(absolute(object)) };
    }
  };
}
async function openCache(options, run, access) {
  const settings = settingsOf2(run);
  const errors = new CacheErrors();
  const ccache = options.ccache ? findCcache(run, settings) : void 0;
  const off = (reason) => withoutCache(run, settings, reason, ccache, errors);
  async function open2() {
    if (!("store" in access)) return off(access);
    const reason = whyOff(run);
    if (reason) return off(reason);
    return withCache(run, settings, { ...access, errors, keys: keysFor(run, settings, options) }, options, ccache);
  }
  const cache = await open2().catch((error) => off({ kind: "trouble", subject: errors.note("used", error) }));
  return {
    around: cache.around,
    async finish() {
      const result = await cache.finish();
      const warnings = [
        options.ccache && ccache === void 0 && MISSING_CCACHE,
        !run.signal.aborted && errors.warning
      ];
      return { ...result, diagnostics: warnings.flatMap((warning2) => warning2 || []) };
    }
  };
}

// src/run/advice.ts
var SERIAL_BY_DEFAULT = /(Unix|MinGW|MSYS) Makefiles$|^Visual Studio/;
var MSBUILD_JOBS = /^[-/](m|maxCpuCount)(:|$)/i;
var MIN_SECONDS = 1.5;
function choosesJobs(step, host) {
  const env = stepEnvironment(step, host);
  if (setsJobs([...step.args, ...step.nativeArgs])) return true;
  if (step.type === "test") return env.CTEST_PARALLEL_LEVEL !== void 0;
  const preset = step.preset?.kind === "build" ? step.preset : void 0;
  const makeFlags = `${env.MAKEFLAGS ?? ""} ${env.GNUMAKEFLAGS ?? ""}`.split(" ");
  const nativeOptions = preset?.nativeToolOptions.map(({ value }) => value) ?? [];
  return preset?.jobs !== void 0 || env.CMAKE_BUILD_PARALLEL_LEVEL !== void 0 || setsJobs([...makeFlags, ...nativeOptions]) || [...step.nativeArgs, ...nativeOptions].some((arg) => MSBUILD_JOBS.test(arg));
}
function couldOverlap({ tests, seconds }) {
  const times = tests?.results.map((test) => test.seconds) ?? [];
  const total = times.reduce((sum, time) => sum + time, 0);
  const longest = times.reduce((max, time) => Math.max(max, time), 0);
  return total >= MIN_SECONDS && total <= seconds && longest <= 0.75 * total;
}
function adviceOnJobs({ plan, host, generator = "" }, results, processors) {
  if (processors < 2) return [];
  const secondsOf = (type, wasSerial) => plan.steps.reduce((sum, step, index) => {
    const result = results[index];
    return step.type === type && result && wasSerial(result) && !choosesJobs(step, host) ? sum + result.seconds : sum;
  }, 0);
  const build = secondsOf("build", () => SERIAL_BY_DEFAULT.test(generator));
  const tests = secondsOf("test", couldOverlap);
  const took = (seconds) => `took ${duration(seconds)} on one of ${processors} processors.`;
  const ofBuild = generator.startsWith("Visual Studio") ? `The build took ${duration(build)}, one target at a time. Set "parallel" to "auto" to build several at once.` : `The build ${took(build)} Set "parallel" to "auto" to use them all.`;
  return [
    build >= MIN_SECONDS && ofBuild,
    tests > 0 && `The tests ${took(tests)} If they can run at the same time, set "test-parallel" to "auto".`
  ].filter((sentence) => sentence !== false);
}

// src/run/slowest-units.ts
import { statSync } from "node:fs";
import path14 from "node:path";
var MAX_UNITS = 10;
function slowestUnits(binaryDir, since, isReused) {
  const lines = textOf(path14.join(binaryDir, ".ninja_log")).matchAll(/^(\d+)\t(\d+)\t\d+\t(.*\.(?:o|obj|[gp]ch))\t/gm);
  const timed = new Map(
    Array.from(lines, ([, start, end, output = ""]) => [output, (Number(end) - Number(start)) / 1e3])
  );
  const units = [];
  for (const [output, seconds] of [...timed].sort((a, b) => b[1] - a[1])) {
    if (units.length === MAX_UNITS) break;
    const file = path14.resolve(binaryDir, output);
    if (isReused(file) || (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) < since) continue;
    units.push({ name: output.replace(/CMakeFiles\/([^/]+)\.dir\/(.*)\.\w+$/, "$2 ($1)"), seconds });
  }
  return units;
}

// src/run/step.ts
import { statSync as statSync3 } from "node:fs";
import path20 from "node:path";

// src/run/child.ts
import { spawn as spawn2 } from "node:child_process";
import { closeSync as closeSync4 } from "node:fs";
import { setTimeout as sleep3 } from "node:timers/promises";

// src/run/pipes.ts
import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants as constants2, mkdtempSync as mkdtempSync4, openSync as openSync4, rmSync as rmSync5 } from "node:fs";
import { Socket as Socket2 } from "node:net";
import path16 from "node:path";
import { setTimeout as sleep2 } from "node:timers/promises";

// src/run/process-tree.ts
import { readdirSync as readdirSync2, readFileSync as readFileSync6 } from "node:fs";
import path15 from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var MARK = { name: "CMAKE_PRESETS_ACTION_PID", value: `${process.pid}@${Math.round(performance.timeOrigin)}` };
var GRACE_MS = 3e3;
var GIVE_UP_MS = 4500;
var POLL_MS = 50;
var QUERY = { env: process.env, seconds: GIVE_UP_MS / 1e3 };
var hasMark = (environment) => environment.includes(`${MARK.name}=${MARK.value}`);
function readProc(pid, name) {
  try {
    return readFileSync6(`/proc/${pid}/${name}`, "latin1");
  } catch {
    return "";
  }
}
function fromProc() {
  return readdirSync2("/proc").filter((name) => /^\d+$/.test(name)).flatMap((pid) => {
    const stat = readProc(pid, "stat");
    const [state, parent] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    if (parent === void 0 || state === "Z") return [];
    return { pid: Number(pid), parent: Number(parent), marked: hasMark(readProc(pid, "environ")) };
  });
}
async function fromPs() {
  const withEnvironment = process.platform === "darwin" ? "-E" : "-e";
  const args = ["-Aww", withEnvironment, "-o", "pid,ppid,stat,command"];
  const { stdout } = await query("/bin/ps", args, QUERY);
  return [...stdout.matchAll(/^ *(\d+) +(\d+) +[^Z ].*/gm)].map(([line, pid, parent]) => ({
    pid: Number(pid),
    parent: Number(parent),
    marked: hasMark(line)
  }));
}
async function processTree(known2) {
  const running = process.platform === "linux" ? fromProc() : await fromPs();
  const found = new Set(running.filter(({ pid, marked }) => marked || known2.has(pid)).map(({ pid }) => pid));
  for (const member of found) {
    for (const { pid, parent } of running) if (parent === member) found.add(pid);
  }
  return found;
}
function send(pids, signal) {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch {
    }
  }
}
async function endProcessTree(child) {
  const roots = child === void 0 ? [] : [child];
  if (process.platform === "win32") {
    const taskkill = path15.join(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
    for (const pid of roots) await query(taskkill, ["/F", "/T", "/PID", String(pid)], QUERY);
    send(roots, "SIGKILL");
    return;
  }
  const start = performance.now();
  let members = await processTree(new Set(roots));
  send(/* @__PURE__ */ new Set([...roots, ...members]), "SIGTERM");
  while (members.size > 0 && performance.now() - start < GIVE_UP_MS) {
    await sleep(POLL_MS);
    members = await processTree(members);
    if (performance.now() - start > GRACE_MS) send(members, "SIGKILL");
  }
}

// src/run/pipes.ts
var SYSTEM_ENV = { PATH: "/usr/bin:/bin", SHELL: "/bin/sh" };
var TERMINAL_WAIT_MS = 2e3;
function open(fifo) {
  const fd = openSync4(fifo, constants2.O_RDONLY | constants2.O_NONBLOCK);
  const writer = openSync4(fifo, constants2.O_WRONLY);
  return { reader: new Socket2({ fd, readable: true, writable: false }), writer };
}
async function realPipes(tempDir, count) {
  if (process.platform !== "linux" || count === 0) return [];
  const folder = mkdtempSync4(path16.join(tempDir, "pipes-"));
  try {
    const fifos = Array.from({ length: count }, (_, index) => path16.join(folder, String(index)));
    return (await query("mkfifo", fifos, { env: SYSTEM_ENV })).ok ? fifos.map(open) : [];
  } finally {
    rmSync5(folder, { recursive: true });
  }
}
async function pseudoTerminal({ columns, rows }) {
  if (process.platform === "win32") return void 0;
  const hold = `stty -opost -echo cols ${columns} rows ${rows}; echo "$$ $(tty)"; while kill -0 ${process.pid}; do sleep 1; done 2>/dev/null`;
  const args = process.platform === "linux" ? ["-qfc", hold, "/dev/null"] : ["-q", "/dev/null", "sh", "-c", hold];
  const script = spawn("script", args, { env: SYSTEM_ENV, stdio: ["ignore", "pipe", "ignore"], detached: true });
  const reader = script.stdout;
  try {
    if (!(reader instanceof Socket2)) throw new Error("It has not started.");
    const gone = Promise.race([once(script, "exit"), sleep2(TERMINAL_WAIT_MS, void 0, { ref: false })]);
    let output = "";
    while (!output.includes("\n") && await Promise.race([once(reader, "readable"), gone.then(() => false)])) {
      output += String(reader.read() ?? "");
    }
    const [, shell, device = ""] = /(\d+) (\/dev\/\S+)/.exec(output) ?? [];
    const writer = openSync4(device, constants2.O_WRONLY | constants2.O_NOCTTY);
    const end = () => {
      send([Number(shell)], "SIGTERM");
    };
    return { reader, writer, end };
  } catch {
    script.kill();
    return void 0;
  }
}

// src/run/child.ts
var LINGER = { ticks: 10, tickMs: 25, bytes: 4 << 20 };
var Relay = class {
  #reader;
  #closed;
  #bytes = 0;
  constructor(reader, receive) {
    this.#reader = reader;
    this.#closed = new Promise((resolve) => reader.on("close", resolve).on("error", resolve));
    let waiting = false;
    const pump = () => {
      for (let chunk; !waiting && (chunk = reader.read()) instanceof Buffer; ) {
        this.#bytes += chunk.length;
        const pending = receive(chunk);
        if (!pending) continue;
        waiting = true;
        const goOn = () => {
          waiting = false;
          pump();
        };
        pending.then(goOn, goOn);
      }
    };
    reader.on("readable", pump);
  }
  /** Waits for the end of the output, but not for a process that the child left behind and that holds the pipe. */
  async finish(signal) {
    const limit = this.#bytes + LINGER.bytes;
    for (let ticks = 0; ticks < LINGER.ticks && this.#bytes < limit; ) {
      if (await Promise.race([this.#closed.then(() => true), sleep3(LINGER.tickMs, false)])) return;
      if (this.#reader.readableLength === 0 || signal.aborted) ticks++;
    }
    this.#reader.removeAllListeners("readable").on("data", () => void 0).resume().unref();
  }
};
var STREAMS = ["stdout", "stderr"];
async function pipesFor(tempDir, interactive = false) {
  const terminals = await Promise.all(
    STREAMS.map(async (name) => interactive && process[name].isTTY ? pseudoTerminal(process[name]) : void 0)
  );
  const plain = await realPipes(tempDir, terminals.filter((terminal) => !terminal).length);
  return terminals.map((terminal) => terminal ?? plain.pop());
}
async function runChild({ program, args, cwd, env }, receive, { signal, tempDir, interactive }) {
  const pipes = await pipesFor(tempDir, interactive);
  let child;
  try {
    child = spawn2(program, args, {
      cwd,
      env: { ...env, [MARK.name]: MARK.value },
      stdio: ["ignore", ...pipes.map((pipe) => pipe?.writer ?? "pipe")]
    });
  } catch (error) {
    for (const pipe of pipes) {
      pipe?.end?.();
      pipe?.reader.destroy();
    }
    return notStarted(error);
  } finally {
    for (const pipe of pipes) if (pipe) closeSync4(pipe.writer);
  }
  const relays = STREAMS.map(
    (name, index) => new Relay(pipes[index]?.reader ?? child[name], (chunk) => receive(chunk, name))
  );
  let stopping;
  const cancel = () => void (stopping = endProcessTree(child.pid));
  if (signal.aborted) cancel();
  else signal.addEventListener("abort", cancel);
  const result = await new Promise((resolve) => {
    child.on("error", (error) => {
      resolve(notStarted(error));
    });
    child.on("exit", (exitCode, killedBy) => {
      resolve(exitCode === null ? killed(killedBy) : { exitCode, description: `exited with code ${exitCode}` });
    });
  });
  signal.removeEventListener("abort", cancel);
  await stopping;
  for (const pipe of pipes) pipe?.end?.();
  await Promise.all(relays.map((relay) => relay.finish(signal)));
  return result;
}
function notStarted(error) {
  const cause = messageOf(error);
  const hint = /\b(E2BIG|ENAMETOOLONG)\b/.test(cause) ? ", because its command line is too long for this system" : "";
  return { description: `could not be started (${cause})${hint}` };
}
function killed(signal) {
  const hint = signal === "SIGKILL" ? ", as happens when the machine runs out of memory" : "";
  return { description: `was ended by ${signal ?? "a signal"}${hint}` };
}

// src/run/test-step.ts
import { copyFileSync, existsSync as existsSync4, mkdtempSync as mkdtempSync5, statSync as statSync2 } from "node:fs";
import path19 from "node:path";

// src/run/shards/index.ts
import { mkdtemp, writeFile } from "node:fs/promises";
import path18 from "node:path";

// src/run/shards/listing.ts
import { readFile } from "node:fs/promises";
import path17 from "node:path";
var NUMBERED_LINE = /^(?: {2}Test|.*\.cxx:\d+) +#(\d+):(.*)$/gm;
var DOCUMENT_START = /\{\s*"backtraceGraph"/;
var PLAIN_NAME = /^[ -~]+$/;
var DETAIL_LENGTH = 4e3;
function testsIn(output) {
  const start = output.search(DOCUMENT_START);
  return start < 0 ? [] : JSON.parse(output.slice(start)).tests;
}
async function listTests(command, folder) {
  const json2 = await listing(command, ["--show-only=json-v1"]);
  const log = path17.join(folder, "listing.log");
  await listing(command, ["--show-only", "--output-log", log]);
  const lines = [...(await readFile(log, "utf8")).matchAll(NUMBERED_LINE)];
  const tests = testsIn(json2);
  if (lines.length > tests.length) {
    throw shardError(
      `${lines.length - tests.length} of them are not available in this configuration. Set "configuration" in the test preset to one that was built.`
    );
  }
  if (lines.length === 0) return [];
  return tests.map((test, position) => {
    const [, number2, rest] = lines[position] ?? [];
    if (number2 === void 0 || rest && PLAIN_NAME.test(test.name) && !rest.startsWith(` ${test.name}`)) {
      throw shardError("CTest lists them differently each time. Make the scripts that discover tests keep one order.");
    }
    return describe(test, Number(number2));
  });
}
function describe({ name, properties = [] }, number2) {
  const value = (property) => properties.find((entry) => entry.name === property)?.value;
  const list = (property) => value(property) ?? [];
  return {
    number: number2,
    name,
    disabled: value("DISABLED") === true,
    depends: list("DEPENDS"),
    requires: list("FIXTURES_REQUIRED"),
    setsUp: list("FIXTURES_SETUP"),
    cleansUp: list("FIXTURES_CLEANUP")
  };
}
async function listing({ ctest, args, ...where }, more) {
  const { ok, stdout, stderr } = await query(ctest, [...args, ...more], { ...where, seconds: 0 });
  if (ok) return stdout;
  const output = (stderr.trim() || stdout.trim()).slice(-DETAIL_LENGTH);
  throw shardError("CTest failed to list them. The step would fail without shards too.", output);
}
function shardError(reason, detail) {
  const message = `The tests cannot be split into shards: ${reason}`;
  return new Failure({ severity: "error", tool: "ctest", message, detail });
}

// src/run/shards/split.ts
function splitTests(tests, count) {
  const byName = tests.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  const groups = groupTests(byName).map((group) => ({ ...group, weight: group.tests.filter(({ disabled }) => !disabled).length })).sort((a, b) => b.weight - a.weight);
  const shards = Array.from({ length: Math.min(count, groups.length) }, () => ({
    tests: /* @__PURE__ */ new Set(),
    weight: 0
  }));
  for (const group of groups) {
    const lightest = shards.reduce((best, shard) => shard.weight < best.weight ? shard : best);
    lightest.weight += group.weight;
    for (const test of [...group.tests, ...group.fixtures]) lightest.tests.add(test);
  }
  return shards.map((shard) => [...shard.tests]);
}
function groupTests(tests) {
  const named = indexBy(tests, ({ name }) => [name]);
  const required = new Set(tests.flatMap(({ disabled, requires }) => disabled ? [] : requires));
  const served = (test) => [...test.setsUp, ...test.cleansUp].filter((f) => required.has(f));
  const serving = indexBy(tests, served);
  const shared = new Set(tests.filter((test) => served(test).length > 0));
  const sets = new DisjointSets();
  const needs = /* @__PURE__ */ new Map();
  const pinned = /* @__PURE__ */ new Set();
  for (const test of tests) {
    const earlier = test.depends.flatMap(named);
    const fixtures = [...test.disabled ? [] : test.requires, ...served(test)];
    needs.set(test, [...fixtures.flatMap(serving), ...earlier.filter((other) => shared.has(other))]);
    for (const other of earlier) {
      if (shared.has(other) || shared.has(test) && other.requires.some((f) => test.cleansUp.includes(f))) continue;
      sets.join(test, other);
      if (shared.has(test)) pinned.add(test);
    }
  }
  const fixturesOf = /* @__PURE__ */ new Map();
  const reached = /* @__PURE__ */ new Set();
  for (const test of [...tests.filter((test2) => !shared.has(test2)), ...shared]) {
    if (reached.has(test)) continue;
    const fixtures = new Set(needs.get(test));
    for (const fixture of fixtures) {
      reached.add(fixture);
      if (pinned.has(fixture)) sets.join(test, fixture);
      for (const next of needs.get(fixture) ?? []) fixtures.add(next);
    }
    fixturesOf.set(test, fixtures);
  }
  const groups = /* @__PURE__ */ new Map();
  for (const [test, fixtures] of fixturesOf) {
    const root = sets.root(test);
    const group = groups.get(root) ?? { tests: [], fixtures: /* @__PURE__ */ new Set() };
    groups.set(root, group);
    group.tests.push(test);
    for (const fixture of fixtures) group.fixtures.add(fixture);
  }
  return [...groups.values()];
}
function indexBy(tests, keysOf) {
  const index = /* @__PURE__ */ new Map();
  for (const test of tests) {
    for (const key of keysOf(test)) {
      const entries = index.get(key);
      if (entries) entries.push(test);
      else index.set(key, [test]);
    }
  }
  return (key) => index.get(key) ?? [];
}
var DisjointSets = class {
  #parents = /* @__PURE__ */ new Map();
  root(item) {
    const trail = [];
    let root = item;
    for (let parent = this.#parents.get(root); parent !== void 0; parent = this.#parents.get(root)) {
      trail.push(root);
      root = parent;
    }
    for (const step of trail) this.#parents.set(step, root);
    return root;
  }
  join(one, other) {
    const [a, b] = [this.root(one), this.root(other)];
    if (a !== b) this.#parents.set(a, b);
  }
};

// src/run/shards/index.ts
var NO_LABEL = "x^";
async function shardArguments(command, { index, count }, tempDir) {
  if (command.args.includes("--rerun-failed")) {
    throw shardError(
      'under --rerun-failed, CTest ignores every other choice of tests. Remove it from "test-args", or remove "shard".'
    );
  }
  const folder = await mkdtemp(path18.join(tempDir, "shard-"));
  const tests = await listTests(command, folder);
  if (tests.every(({ disabled }) => disabled)) {
    return { args: [], note: `Shard ${index}/${count}: the step selects no test to run.`, empty: false };
  }
  const own = splitTests(tests, count)[index - 1] ?? [];
  const file = path18.join(folder, "numbers.txt");
  await writeFile(file, `0,0,0,0,${own.map(({ number: number2 }) => number2).join(",")}
`);
  return {
    // A union with a filter that matches nothing leaves just the numbers, and makes -I count as the listing does.
    // CTest 4 demands a value after -U, which CTest 3 ignores.
    args: ["-L", NO_LABEL, "-U", "ON", "-I", file, "--no-tests=ignore"],
    note: `Shard ${index}/${count} has ${own.length} of the ${tests.length} selected tests.`,
    empty: own.every(({ disabled }) => disabled)
  };
}

// src/run/test-step.ts
var FAILED_OUTPUT_BYTES = 16 << 20;
var MAX_PRINTED_LINE_LENGTH = 1 << 20;
var LINES_PER_WRITE = 500;
var TESTS_FAILED = 8;
function presetOf({ preset }) {
  return preset?.kind === "test" ? preset : void 0;
}
function testFolder(step, { binaryDir, sourceDir }) {
  return path19.resolve(sourceDir, flagValue(step.args, ["--test-dir"]) ?? binaryDir);
}
function withMemoryCheckFolder(step, { binaryDir, sourceDir }) {
  const isMemoryCheck = step.args.some(
    (arg, index) => /^(?:-T|-D|--test-action|--dashboard)$/.test(step.args[index - 1] ?? "") && /memcheck$/i.test(arg)
  );
  if (step.type !== "test" || !isMemoryCheck || flagValue(step.args, ["--test-dir"]) !== void 0) return step;
  return { ...step, args: [...step.args, "--test-dir", pathWithin(sourceDir, binaryDir) || binaryDir] };
}
function askedFile(step, plan) {
  const file = flagValue(step.args, ["--output-junit"]) ?? presetOf(step)?.outputJUnitFile?.value;
  return step.type === "test" && file ? path19.resolve(testFolder(step, plan), file) : void 0;
}
function outputLimits(step, fileIsOurs, { tools }) {
  const preset = fileIsOurs ? void 0 : presetOf(step);
  const unless = (own, flag, value) => own === void 0 && flagValue(step.args, [flag]) === void 0 ? [flag, value] : [];
  return [
    ...unless(preset?.maxFailedTestOutputSize, "--test-output-size-failed", String(FAILED_OUTPUT_BYTES)),
    ...isAtLeast(tools, 3, 24) ? unless(preset?.testOutputTruncation, "--test-output-truncation", "middle") : []
  ];
}
function stampOf(file) {
  if (!existsSync4(file)) return void 0;
  const { ino, ctimeNs, mtimeNs, size: size2 } = statSync2(file, { bigint: true });
  return [ino, ctimeNs, mtimeNs, size2].join();
}
var warning = (message) => ({ severity: "warning", tool: "ctest", message });
function noTestRan(step, severity) {
  const advice = "Check that the project calls enable_testing() and add_test(), and that no filter leaves out every test.";
  const message = `The test step ran no tests. ${advice}`;
  return { severity, tool: "ctest", message, ...step.preset && { location: step.preset.location } };
}
function newJUnitFile({ tempDir }) {
  return path19.join(mkdtempSync5(path19.join(tempDir, "test-")), "junit.xml");
}
function hidOutput({ args }, { ctest }, exitCode) {
  if (ctest.folder === void 0) return true;
  if (args.some((arg) => /^(?:-VV?|--(?:extra-)?verbose|--output-on-failure)$/.test(arg))) return false;
  return ctest.hidOutput || exitCode !== TESTS_FAILED;
}
async function printFailedOutput(lastLog, { results }, log) {
  const names = new Set(
    results.filter(({ status }) => isFailure(status) && status !== "not-run").map(({ name }) => name)
  );
  if (names.size === 0) return;
  const lines = [];
  const flush = () => {
    if (lines.length > 0) log.info(lines.splice(0).join("\n"));
  };
  function printerFor(name) {
    let isFirst = true;
    return {
      read(line) {
        if (isFirst) lines.push("", `Output of the failed test "${name}":`);
        isFirst = false;
        if (lines.push(line) >= LINES_PER_WRITE) flush();
      }
    };
  }
  await readAttempts(
    lastLog,
    (name) => names.has(name) ? printerFor(name) : void 0,
    flush,
    MAX_PRINTED_LINE_LENGTH
  );
  flush();
}
async function definesTests({ program, env }, step, { plan }) {
  const folder = testFolder(step, plan);
  if (!existsSync4(path19.join(folder, "CTestTestfile.cmake"))) return false;
  const configuration = flagValue(step.args, ["-C", "--build-config"], true);
  const args = ["--show-only", ...configuration ? ["-C", configuration] : []];
  const { ok, stdout } = await query(program, args, { env, cwd: folder });
  return !ok || !/^Total Tests: 0\s*$/m.test(stdout);
}
async function prepareTests(step, { program, cwd, env }, session) {
  const { plan, tools, folders, shard, tempDir, log, signal } = session;
  const part = shard && shard.count > 1 ? await shardArguments({ ctest: program, args: step.args, cwd, env, signal }, shard, tempDir) : void 0;
  if (part) log.info(part.note);
  const asked = askedFile(step, plan);
  const ours = newJUnitFile(session);
  const written = asked ?? ours;
  const before = stampOf(written);
  const writesJUnit = isAtLeast(tools, 3, 21);
  const junitArgs = writesJUnit ? [...asked ? [] : ["--output-junit", ours], ...outputLimits(step, !asked, session)] : [];
  const startedAt = Date.now();
  async function read(scanned, exitCode) {
    const isRefused = exitCode !== 0 && scanned.tail.includes("No tests were found") && !hasErrors(scanned.diagnostics);
    const whenNone = isRefused ? [noTestRan(step, "error")] : exitCode === 0 && !part?.empty ? [noTestRan(step, "warning")] : [];
    const after = stampOf(written);
    const isMissing = after === void 0 || after === before;
    const lastLog = await findLastLog(scanned.ctest.folder ?? testFolder(step, plan), startedAt);
    if (isMissing && (lastLog === void 0 || scanned.ctest.folder === void 0)) {
      return { diagnostics: writesJUnit || scanned.tail.includes("No tests were found") ? whenNone : [] };
    }
    try {
      const isOverwritten = !isMissing && session.later.some((other) => askedFile(other, plan) === written);
      if (isOverwritten) copyFileSync(written, ours);
      const files = { junitFile: isOverwritten || isMissing ? ours : written, isMissing, log: lastLog };
      const { readTestRun } = await import("./results-TYIKKKIA.js");
      const { run, diagnostics } = await readTestRun(files, folders, scanned);
      if (lastLog !== void 0 && hidOutput(step, scanned, exitCode)) await printFailedOutput(lastLog, run, log);
      const none = run.results.every(({ status }) => status === "disabled");
      return { tests: isMissing && none ? void 0 : run, diagnostics: [...diagnostics, ...none ? whenNone : []] };
    } catch (error) {
      return { diagnostics: [warning(`The test results in ${written} could not be read: ${messageOf(error)}`)] };
    }
  }
  return { args: [...part?.args ?? [], ...junitArgs], read };
}
async function readTestsOfBuild(scanned, startedAt, session) {
  const { folder, hidOutput: hidOutput2 } = scanned.ctest;
  const lastLog = folder === void 0 ? void 0 : await findLastLog(folder, startedAt);
  if (lastLog === void 0) return void 0;
  const junitFile = newJUnitFile(session);
  const { readTestRun } = await import("./results-TYIKKKIA.js");
  const { run, diagnostics } = await readTestRun(
    { junitFile, isMissing: true, log: lastLog },
    session.folders,
    scanned
  );
  if (hidOutput2) await printFailedOutput(lastLog, run, session.log);
  return { tests: run, diagnostics };
}
function isAtLeast({ version }, major, minor) {
  return compareVersions(version, { major, minor, patch: 0 }) >= 0;
}

// src/run/step.ts
function skippedResult(step, start) {
  return {
    type: step.type,
    ...step.preset && { preset: step.preset.name },
    command: [step.tool, ...argumentsOf(step)],
    status: "skipped",
    start,
    seconds: 0,
    diagnostics: [],
    omittedDiagnostics: 0,
    packages: []
  };
}
function commandLine(words) {
  const quoted2 = (word2) => word2.includes('"') ? `'${word2}'` : `"${word2}"`;
  return words.map((word2) => /^[^\s"']+$/.test(word2) ? word2 : quoted2(word2)).join(" ");
}
function packagesOf({ packages }) {
  return [...new Set(packages.map((file) => path20.resolve(file)))].flatMap((file) => {
    const stats = statSync3(file, { throwIfNoEntry: false });
    return stats ? { path: file, bytes: stats.size } : [];
  });
}
async function explain(step, { description }, scanned, hasFailedTests, session) {
  const [{ explainFailure }, { fileApi }] = await Promise.all([
    import("./causes-LY3566I4.js"),
    import("./file-api-5RVLMUHG.js")
  ]);
  const { environment, cacheVariables, generator } = session.plan.configure;
  const settings = new Map([...environment, ...cacheVariables]);
  if (generator) settings.set("CMAKE_GENERATOR", generator);
  const env = withVariables(session.host, valuesOf(environment));
  const ending = `The ${step.type} step failed: ${commandLine([step.tool, ...argumentsOf(step)])} ${description}.`;
  const targets = step.preset?.kind === "build" ? step.preset.targets : [];
  async function runScript(file) {
    const { tools, log, signal } = session;
    log.info(`Running ${path20.basename(file)} again, to see why it failed.`);
    return (await query(tools.cmake, ["--log-level=VERBOSE", "-P", file], { env, signal })).stdout;
  }
  const failed = {
    type: step.type,
    scanned,
    ending,
    env,
    settings,
    targets,
    askCMake: fileApi(session, env),
    runScript
  };
  return explainFailure(failed, session.folders, hasFailedTests);
}
async function execute(step, extras, session) {
  const { plan, tools, host, folders, log, signal } = session;
  const env = withVariables(host, { ...step.env, ...extras.env });
  const command = { program: tools[step.tool], args: [], cwd: plan.sourceDir, env };
  if (step.type === "test" && !step.preset && !await definesTests(command, step, session)) {
    log.info("The project defines no tests.");
    return {};
  }
  const testing = step.type === "test" ? await prepareTests(step, command, session) : void 0;
  if (signal.aborted) return { status: "cancelled" };
  const startedAt = Date.now();
  const scanner = new OutputScanner(folders, step.type);
  const args = argumentsOf(step, [...extras.args ?? [], ...testing?.args ?? []]);
  const ending = await runChild(
    { ...command, args },
    (chunk, stream) => {
      scanner.write(chunk, stream);
      return log.output(chunk, stream);
    },
    session
  );
  const scanned = scanner.end();
  const { exitCode } = ending;
  const common = { exitCode, omittedDiagnostics: scanned.omitted };
  if (session.signal.aborted) return { ...common, status: "cancelled", diagnostics: scanned.diagnostics };
  const passed = exitCode === 0;
  const tested = await (testing ? testing.read(scanned, exitCode) : readTestsOfBuild(scanned, startedAt, session));
  const ofTests = tested?.diagnostics ?? [];
  const own = passed ? scanned.diagnostics : await explain(step, ending, scanned, hasErrors(ofTests), session);
  const diagnostics = withoutDuplicates([...own, ...ofTests]).filter(({ severity }) => !passed || severity !== "error");
  return {
    ...common,
    status: passed ? "passed" : "failed",
    diagnostics,
    tests: tested?.tests,
    packages: packagesOf(scanned),
    logFiles: scanned.logFiles
  };
}
async function runStep(planned, extras, session) {
  const start = session.clock();
  const step = withMemoryCheckFolder(planned, session.plan);
  const outcome = await execute(step, extras, session).catch((error) => {
    if (session.signal.aborted) return { status: "cancelled" };
    if (error instanceof Failure) return { status: "failed", diagnostics: error.diagnostics };
    throw error;
  });
  return { ...skippedResult(step, start), ...outcome, seconds: session.clock() - start };
}

// src/run/steps.ts
import { existsSync as existsSync5 } from "node:fs";

// src/run/cross-build.ts
import path21 from "node:path";
var FAMILIES = [
  [/^(x86[_-]64|amd64|x64)/i, "x64"],
  [/^(x86|i[3-6]86)/i, "x86"],
  [/^(aarch64|arm64)/i, "arm64"],
  [/^arm/i, "arm"]
];
var INTERPRETER = /^(cmake|ctest|env|(ba|da|z)?sh|python[\d.]*|perl|valgrind)(\.exe)?$/i;
function familyOf(processor) {
  return FAMILIES.find(([pattern]) => pattern.test(processor))?.[1];
}
function runs(system, host, target) {
  const family = familyOf(host);
  if (family === void 0 || family === familyOf(target)) return true;
  const others = family === "x64" ? ["x86"] : family !== "arm64" ? [] : system === "Linux" ? ["arm"] : ["x64", "x86"];
  return others.includes(familyOf(target) ?? "");
}
function foreignTarget(binaryDir) {
  const [folder] = releaseFolders(binaryDir);
  if (folder === void 0) return void 0;
  const text = textOf(path21.join(folder, "CMakeSystem.cmake"));
  const read = (name) => valueSet(text, name);
  const system = read("SYSTEM_NAME");
  if (system !== read("HOST_SYSTEM_NAME")) return system;
  const ofCompilers = compilerNotes(folder).flatMap(({ language, read: read2 }) => [
    read2(`${language}_COMPILER_ARCHITECTURE_ID`),
    read2(`${language}_LIBRARY_ARCHITECTURE`)
  ]);
  const ofApple = system === "Darwin" ? cacheOf(binaryDir)("CMAKE_OSX_ARCHITECTURES")?.replace(/.*\$.*/, "") : "";
  const processor = [ofApple, ...ofCompilers, read("SYSTEM_PROCESSOR")].find(Boolean);
  const canRun = processor?.split(";").some((one) => runs(system, read("HOST_SYSTEM_PROCESSOR"), one)) ?? true;
  return canRun ? void 0 : processor;
}
async function hasEmulator(step, { plan: { binaryDir }, tools, host, signal }) {
  const cached = cacheOf(binaryDir)("CMAKE_CROSSCOMPILING_EMULATOR");
  if (cached && !cached.endsWith("NOTFOUND")) return true;
  const configuration = flagValue(step.args, ["-C", "--build-config"], true);
  const args = ["--show-only=json-v1", ...configuration ? ["-C", configuration] : []];
  const { stdout } = await query(tools.ctest, args, { cwd: binaryDir, env: withVariables(host, step.env), signal });
  const isBuilt = (file) => path21.isAbsolute(file) && isWithin(binaryDir, file) && (isProgram(file) || /\.(js|wasm)$/.test(file));
  return testsIn(stdout).some(
    ({ command: [program = "", ...rest] = [] }) => !isBuilt(program) && !INTERPRETER.test(baseName(program)) && rest.some(isBuilt)
  );
}
async function whyNoImpliedTests(step, session) {
  const target = step.type === "test" && !step.preset ? foreignTarget(session.plan.binaryDir) : void 0;
  if (target === void 0 || await hasEmulator(step, session)) return void 0;
  return `No tests were run, since this is a cross build for ${target} with no emulator. To run them, set CMAKE_CROSSCOMPILING_EMULATOR, or add a test preset.`;
}

// src/run/log-files.ts
import { closeSync as closeSync5, openSync as openSync5, readSync, statSync as statSync4 } from "node:fs";
var MAX_FILES = 5;
var MAX_BYTES = 16 * 1024;
var MAX_LINES = 80;
function endOf(file) {
  const stats = statSync4(file);
  const end = Buffer.alloc(Math.min(stats.size, MAX_BYTES));
  const descriptor = openSync5(file, "r");
  try {
    readSync(descriptor, end, 0, end.length, stats.size - end.length);
  } finally {
    closeSync5(descriptor);
  }
  const lines = decodeText(end).trimEnd().split(/\r?\n/).slice(end.length < stats.size ? 1 : 0);
  return lines.slice(-MAX_LINES).join("\n");
}
async function printLogFiles(files, folders, log) {
  for (const file of files.filter((one) => isLogOfThisRun(one, folders)).slice(-MAX_FILES)) {
    let end;
    try {
      end = endOf(file);
    } catch {
    }
    if (!end) continue;
    await log.group(`The end of ${pathWithin(folders.root, file) ?? file}`, () => {
      for (const line of end.split("\n")) log.info(line);
      return Promise.resolve();
    });
  }
}

// src/run/steps.ts
function checkSteps({ plan, tools }) {
  const missing = plan.steps.find(({ tool }) => !isProgram(tools[tool]))?.tool;
  if (missing) {
    const message2 = `This CMake has no ${missing}: ${tools[missing]} is missing or may not be run. Install CMake in full, or leave the step out with "skip".`;
    throw new Failure({ severity: "error", tool: "cmake", message: message2 });
  }
  const [first] = plan.steps;
  if (!first || first.type === "configure" || existsSync5(plan.binaryDir)) return;
  const message = `The ${first.type} step needs the build folder ${plan.binaryDir}, which does not exist. Run the configure preset "${plan.configure.name}" first, here or in an earlier step.`;
  throw new Failure({ severity: "error", tool: "presets", message });
}
function maskedCommand(step) {
  const words = [step.tool, ...argumentsOf(step)];
  return maskSecrets(commandLine(words), secretValues(...words.map(argumentAsVariable)));
}
async function runSteps(run, around) {
  const { plan, log, folders, signal, clock } = run;
  const results = [];
  for (const [index, planned] of plan.steps.entries()) {
    const step = planned.follows ? inConfiguration(planned, defaultConfigurationIn(plan.binaryDir)) : planned;
    if (signal.aborted || results.some(({ status }) => status === "failed")) {
      results.push(skippedResult(step, clock()));
      continue;
    }
    const session = { ...run, later: plan.steps.slice(index + 1) };
    const reason = await whyNoImpliedTests(step, session);
    if (reason !== void 0) {
      plan.notes.push(reason);
      log.info(reason);
      results.push(skippedResult(step, clock()));
      continue;
    }
    const title = `${capitalised(step.type)}: ${maskedCommand(step)}`;
    const result = await log.group(title, () => around(step, (extras = {}) => runStep(step, extras, session)));
    if (result.status === "failed") await printLogFiles(result.logFiles ?? [], folders, log);
    results.push(result);
  }
  return results;
}

// src/tools/cmake.ts
import { realpathSync, writeFileSync as writeFileSync8 } from "node:fs";
import path22 from "node:path";
var VERDICT_SECONDS = 5;
function unusable(cmake, why) {
  return new Failure({
    severity: "error",
    tool: "cmake",
    message: `The CMake on PATH, ${cmake}, does not work: ${why}`
  });
}
async function outputOf(cmake, args, host) {
  const { ok, stdout, stderr } = await query(cmake, args, host);
  if (!ok) throw unusable(cmake, `"cmake ${args.join(" ")}" failed. ${stderr.trim()}`.trim());
  return stdout;
}
function beside(cmake) {
  const sibling = (name) => path22.join(path22.dirname(cmake), executable(name));
  return { cmake, ctest: sibling("ctest"), cpack: sibling("cpack") };
}
async function installationOf(found, host, tempDir) {
  const real = realpathSync(found);
  const isCMake = path22.basename(real).toLowerCase() === executable("cmake");
  const tools = beside(real);
  if (isCMake && isProgram(tools.ctest) && isProgram(tools.cpack)) return tools;
  const script = path22.join(tempDir, "locate.cmake");
  writeFileSync8(script, 'message(STATUS "at ${CMAKE_COMMAND}")\n');
  const answer = await outputOf(found, ["-P", script], host);
  const located2 = beside(path22.resolve(/^-- at (.+)$/m.exec(answer)?.[1] ?? found));
  return /\.(cmd|bat)$/i.test(found) ? located2 : { ...located2, cmake: found };
}
async function findCMake(host, tempDir) {
  const found = findProgram("cmake", host.env);
  if (found === void 0) return void 0;
  const version = versionIn(/version (.*)/.exec(await outputOf(found, ["--version"], host))?.[1] ?? "");
  if (!version) throw unusable(found, '"cmake --version" names no version.');
  return { ...await installationOf(found, host, tempDir), version };
}
var OUR_MINIMUM = { release: CMAKE.oldest, because: "This action" };
function requirementsOf({ version, cmakeMinimumRequired: minimum }) {
  const release2 = releaseForSchema(Math.min(version.value, NEWEST_SCHEMA));
  return [
    ...release2 ? [{ release: release2, because: `Version ${version.value} of the presets format`, location: version.location }] : [],
    ...minimum ? [{ release: minimum.value, because: '"cmakeMinimumRequired"', location: minimum.location }] : []
  ];
}
function requiredCMake(presets) {
  const stricter = (a, b) => compareVersions(a.release, b.release) < 0 ? b : a;
  return presets.files.flatMap(requirementsOf).reduce(stricter, OUR_MINIMUM);
}
function requireCMake(tools, presets, cmakeVersion) {
  const { release: release2, because, location } = requiredCMake(presets);
  if (tools && compareVersions(tools.version, release2) >= 0) return tools;
  const found = tools ? `${formatVersion(tools.version)} was found, at ${tools.cmake}` : "no cmake was found on PATH";
  const lack = `${because} needs CMake ${formatVersion(release2)} or newer`;
  const fix = cmakeVersion === void 0 ? 'Set "cmake-version" to "auto", and a release that is new enough is installed first.' : `"cmake-version" is "${cmakeVersion}". Set it to a newer release.`;
  const message = `${lack}, but ${found}. ${fix}`;
  throw new Failure({ severity: "error", tool: "cmake", message, ...location && { location } });
}
async function acceptsPresets({ cmake }, where) {
  const { ok, stderr } = await query(cmake, ["--list-presets"], { ...where, seconds: VERDICT_SECONDS });
  return ok && !stderr.includes("CMake Error");
}
function asWarning(diagnostic, { version }) {
  if (diagnostic.severity !== "error") return diagnostic;
  const remark = ` CMake ${formatVersion(version)} accepts the files, so the run goes on; another release may not.`;
  return { ...reworded(diagnostic, "", remark), severity: "warning" };
}

// src/tools/install.ts
import { once as once2 } from "node:events";
import { existsSync as existsSync6, mkdirSync as mkdirSync7, mkdtempSync as mkdtempSync6, renameSync, rmSync as rmSync6, writeFileSync as writeFileSync9 } from "node:fs";
import { homedir } from "node:os";
import path23 from "node:path";
var MIN_NINJA = { major: 1, minor: 11, patch: 0 };
var NINJA_NAMES = ["ninja-build", "ninja", "samu"];
var Installer = class {
  constructor(options, context) {
    this.options = options;
    this.context = context;
  }
  options;
  context;
  overhead = [];
  /** `presets` is a function so that they are read while CMake tells its version. */
  async cmake(host, presets) {
    const wanted = this.options.cmakeVersion;
    const { tempDir } = this.context;
    const finding = wanted === void 0 || wanted === "auto" ? findCMake(host, tempDir) : void 0;
    const read = presets();
    if (wanted === void 0) return { host, tools: await finding };
    const tools = await finding?.catch(() => void 0);
    const { minimum, onlyVersion3 } = cmakeRangeOf(read);
    if (tools && compareVersions(tools.version, minimum) >= 0) return { host, tools };
    const withCMake = await this.#provide(CMAKE, wanted === "auto" && onlyVersion3 ? "3.31" : wanted, host, minimum);
    return { host: withCMake, tools: await findCMake(withCMake, tempDir) };
  }
  async ninja(host, toolchain) {
    const wanted = this.options.ninjaVersion;
    if (wanted === void 0 || wanted === "auto" && !await lacksNinja(host, toolchain)) return host;
    return this.#provide(NINJA, wanted, host, MIN_NINJA);
  }
  async #provide(tool, wanted, host, minimum) {
    const { log, clock, addPath } = this.context;
    const start = clock();
    const cache = new ToolCache(tool, host);
    const fits = (release3) => wanted === "auto" ? !isOlder(release3, minimum) : release3.startsWith(`${wanted}.`);
    let release2 = cache.has(wanted) ? wanted : cache.releases().findLast(fits);
    if (release2 === void 0) {
      release2 = await this.#install(tool, wanted, cache, host);
      this.overhead.push({ label: `Install ${tool.title}`, start, seconds: clock() - start });
    }
    const bin = cache.bin(release2);
    log.info(`${tool.title} ${release2} is in ${bin}.`);
    addPath?.(bin);
    const PATH = [bin, readVariable(host, "PATH")].filter(Boolean).join(path23.delimiter);
    return { ...host, env: withVariables(host, { PATH }) };
  }
  async #install(tool, wanted, cache, { env }) {
    const { log, signal } = this.context;
    const refuse = (cause, detail) => {
      const message = `${tool.title} could not be installed for "${tool.program}-version: ${wanted}". ${cause}`;
      return new Failure({ severity: "error", tool: "install", message, ...detail && { detail } });
    };
    if (versionIn(wanted) && isOlder(wanted, tool.oldest)) {
      const hint = /^\d+\.\d$/.test(wanted) ? ` YAML reads ${wanted}0 as ${wanted}: put the version in quotes.` : "";
      throw refuse(`The oldest release that can be installed is ${formatVersion(tool.oldest)}.${hint}`);
    }
    let staging;
    try {
      staging = cache.staging();
    } catch (error) {
      throw refuse(`Set RUNNER_TOOL_CACHE to a folder that can be written: ${messageOf(error)}`);
    }
    log.info(`Installing ${tool.title} (${wanted}).`);
    const { capturingOutput, Mirror } = await import("./mirror-H6APUVDX.js");
    const work = async () => {
      const mirror = new Mirror(this.options.toolMirror, tool, staging);
      const release2 = await mirror.resolve(wanted === "auto" ? "latest" : wanted);
      if (!cache.has(release2)) cache.add(release2, await mirror.unpack(release2, env));
      return release2;
    };
    const printed = [];
    try {
      signal.throwIfAborted();
      const cancelled = once2(signal, "abort").then(() => Promise.reject(new Failure()));
      return await capturingOutput(printed, () => Promise.race([work(), cancelled]));
    } catch (error) {
      if (signal.aborted) throw new Failure();
      throw refuse(`${messageOf(error)} Check the version, "tool-mirror" and any proxy.`, printed.join("").trim());
    } finally {
      rmSync6(staging, { recursive: true, force: true, maxRetries: 3 });
    }
  }
};
function cmakeRangeOf(presets) {
  const lists = textOf(path23.join(presets.sourceDir, "CMakeLists.txt"));
  const range = /^\s*cmake_minimum_required\s*\(\s*VERSION\s+"?([\d.]+)/im.exec(lists)?.[1] ?? "";
  const [declared, policies = declared] = range.split("...").map(versionIn);
  const { release: release2 } = requiredCMake(presets);
  const minimum = declared && compareVersions(declared, release2) > 0 ? declared : release2;
  const hasOldPolicies = policies !== void 0 && compareVersions(policies, { major: 3, minor: 5, patch: 0 }) < 0;
  return { minimum, onlyVersion3: hasOldPolicies && minimum.major < 4 };
}
async function lacksNinja({ env }, { generator, setting, variable }) {
  const named = setting("CMAKE_MAKE_PROGRAM");
  if (!generator?.startsWith("Ninja") || named !== void 0 && /[\\/]/.test(named)) return false;
  const found = foldersIn({ PATH: variable("PATH") }, "PATH").flatMap((folder) => (named ? [named] : NINJA_NAMES).map((name) => findProgram(name, { PATH: folder }))).find(Boolean);
  return found === void 0 || isOlder((await query(found, ["--version"], { env })).stdout, MIN_NINJA);
}
var ToolCache = class {
  constructor(tool, host) {
    this.tool = tool;
    const variable = (name) => readVariable(host, name) || void 0;
    const own = variable("XDG_CACHE_HOME") ?? variable("LOCALAPPDATA") ?? path23.join(homedir(), ".cache");
    const root = variable("RUNNER_TOOL_CACHE") ?? path23.join(own, "cmake-presets-action", "tools");
    this.#folder = path23.resolve(root, `${tool.program}-release`);
  }
  tool;
  #folder;
  /** Oldest first, and without release candidates. */
  releases() {
    return namesIn(this.#folder).filter((name) => /^\d+\.\d+\.\d+$/.test(name) && this.has(name)).sort((a, b) => isOlder(a, versionIn(b) ?? this.tool.oldest) ? -1 : 1);
  }
  has(release2) {
    const program = path23.join(this.bin(release2), executable(this.tool.program));
    return existsSync6(`${this.#home(release2)}.complete`) && isProgram(program);
  }
  bin(release2) {
    return path23.join(this.#home(release2), this.tool.bin(process));
  }
  /** A new folder on the same disk. */
  staging() {
    mkdirSync7(this.#folder, { recursive: true });
    return mkdtempSync6(path23.join(this.#folder, "download-"));
  }
  add(release2, unpacked) {
    if (this.has(release2)) return;
    const home = this.#home(release2);
    rmSync6(home, { recursive: true, force: true });
    mkdirSync7(path23.dirname(home), { recursive: true });
    writeFileSync9(`${home}.complete`, "");
    try {
      renameSync(unpacked, home);
    } catch (error) {
      if (this.has(release2)) return;
      rmSync6(`${home}.complete`, { force: true });
      throw error;
    }
  }
  #home(release2) {
    return path23.join(this.#folder, release2, process.arch);
  }
};

// src/modes/prepare.ts
var isLimitError = ({ code }) => code === "limit";
function inFolder(host, folder) {
  return host.systemName === "Windows" ? host : { ...host, env: { ...host.env, PWD: folder } };
}
var countOf = (jobs) => jobs === "auto" ? usableProcessors() : jobs;
async function planRun(options, context, found) {
  const { sourceDir, args } = options;
  const { root, tempDir, signal, log } = context;
  const installer = new Installer(options, context);
  found.overhead = installer.overhead;
  let host = inFolder(context.host, sourceDir);
  let tools;
  let last;
  function resolve(on) {
    if (last?.host !== on) last = { host: on, resolution: resolvePresets(sourceDir, on, { root }) };
    return last.resolution;
  }
  async function readPresets() {
    if (tools) found.tools.CMake = formatVersion(tools.version);
    const { presets: presets2, diagnostics } = resolve(host);
    Object.assign(found, { presets: presets2, diagnostics });
    if (!hasErrors(diagnostics)) return presets2;
    if (!tools || diagnostics.some(isLimitError)) throw new Failure();
    const cmake = requireCMake(tools, presets2, options.cmakeVersion);
    if (!await acceptsPresets(cmake, { cwd: sourceDir, env: host.env, signal })) throw new Failure();
    found.diagnostics = diagnostics.map((diagnostic) => asWarning(diagnostic, cmake));
    return presets2;
  }
  function noteIntended(presets2) {
    const configure2 = intendedConfigure(presets2, options);
    const isKnown = configure2 && configure2.unusable?.reason !== "vendor";
    found.intendedBinaryDir = isKnown ? buildFolderOf(sourceDir, configure2, args.configure) : void 0;
    return configure2;
  }
  const presetsOn = (on) => resolve(on).presets;
  ({ host, tools } = await installer.cmake(host, () => {
    const { presets: presets2, diagnostics } = resolve(host);
    if (!hasErrors(diagnostics)) noteIntended(presets2);
    return presets2;
  }));
  const withVcpkg = withVcpkgRoot(host, options, { presets: presetsOn(host), checkout: root, resolve: presetsOn });
  if (withVcpkg) {
    host = withVcpkg;
    log.info(`VCPKG_ROOT is set to ${readVariable(host, "VCPKG_ROOT") ?? ""}.`);
  }
  const configure = noteIntended(await readPresets());
  const before = host;
  if (configure && host.systemName === "Windows") {
    const { developerEnvironment } = await import("./msvc-4RGIQOF4.js");
    const env = await developerEnvironment(configure, options.msvc, host, args.configure);
    if (env) host = { ...host, env };
    tools ??= await findCMake(host, tempDir);
  }
  const current = configure && presetsOn(host).configure.get(configure.name);
  if (current) host = await installer.ninja(host, toolchainOf(current, host, args.configure));
  if (host !== before) noteIntended(await readPresets());
  const presets = presetsOn(host);
  const jobs = { build: countOf(options.parallel), test: countOf(options.testParallel) };
  found.plan = makePlan(presets, { ...options, jobs });
  return { plan: found.plan, tools, host, presets };
}
async function prepareRun(...[options, ...rest]) {
  const { plan, tools, host, presets } = await planRun(options, ...rest);
  const prepared = { plan, tools: requireCMake(tools, presets, options.cmakeVersion), host };
  checkSteps(prepared);
  return prepared;
}

// src/modes/run.ts
function noteInstalled(outcome, folder) {
  if (!outcome.steps.some(({ type, status }) => type === "install" && status === "passed")) return;
  if (entriesOf(folder).length > 0) {
    outcome.installDir = folder;
    return;
  }
  const message = 'Nothing was installed into "install-dir". Check that the project calls install(), with a relative DESTINATION.';
  outcome.diagnostics.push({ severity: "warning", tool: "cmake", message });
}
async function runMode(options, context) {
  const { sourceDir, shard } = options;
  const { root, log, tempDir, signal, interactive } = context;
  const clock = stopwatch();
  const outcome = {
    mode: "run",
    ok: false,
    root,
    sourceDir,
    seconds: 0,
    diagnostics: [],
    steps: [],
    shard,
    tools: {},
    slowestUnits: []
  };
  const access = context.cacheAccess ?? openAccess(options, context.env);
  const startedAt = Date.now();
  try {
    const { plan, tools, host } = await prepareRun(options, { ...context, clock }, outcome);
    for (const note of plan.notes) log.info(note);
    const folders = { root, sourceDir, binaryDir: plan.binaryDir };
    const cache = await openCache(options, { ...context, plan, host, clock }, access);
    const session = { plan, tools, host, folders, shard, log, tempDir, signal, clock, interactive };
    outcome.steps = await runSteps(session, cache.around);
    const cached = await cache.finish();
    outcome.cache = cached.cache;
    outcome.diagnostics.push(...cached.diagnostics);
    (outcome.overhead ??= []).push(...cached.overhead);
    outcome.slowestUnits = slowestUnits(plan.binaryDir, startedAt, cached.isReused);
    Object.assign(outcome.tools, toolsIn(plan.binaryDir));
    outcome.advice = adviceOnJobs(
      { plan, host, generator: outcome.tools.Generator },
      outcome.steps,
      usableProcessors()
    );
    if (options.installDir !== void 0) noteInstalled(outcome, options.installDir);
    outcome.ok = outcome.steps.every(({ status }) => status !== "failed");
  } catch (error) {
    outcome.diagnostics.push(...diagnosticsOf(error));
    outcome.steps = outcome.plan?.steps.map((step) => skippedResult(step, clock())) ?? [];
  } finally {
    closeAccess(access);
  }
  if (signal.aborted) outcome.diagnostics.push({ severity: "error", tool: "run", message: "The run was cancelled." });
  return { ...outcome, ok: outcome.ok && !hasErrors(outcome.diagnostics), seconds: clock() };
}

// src/modes/index.ts
var MODES = {
  run: runMode,
  validate: validateMode,
  // Loaded late, so that a run does not wait for it.
  matrix: async (options, context) => (await import("./matrix-Q5ITIPKT.js")).matrixMode(options, context)
};
function failedOutcome({ mode, sourceDir }, root, diagnostics) {
  const common = { ok: false, root, sourceDir, seconds: 0, diagnostics };
  return mode === "run" ? { ...common, mode, steps: [], tools: {}, slowestUnits: [] } : { ...common, mode };
}
async function outcomeOf(options, context) {
  try {
    return await MODES[options.mode](options, context);
  } catch (error) {
    return failedOutcome(options, context.root, diagnosticsOf(error));
  }
}
function validateMode({ sourceDir }, { host, root }) {
  const clock = stopwatch();
  const { presets, diagnostics } = resolvePresets(sourceDir, host, { root });
  return { mode: "validate", ok: !hasErrors(diagnostics), root, sourceDir, seconds: clock(), diagnostics, presets };
}

// src/report/json.ts
import { closeSync as closeSync6, mkdirSync as mkdirSync8, openSync as openSync6, writeFileSync as writeFileSync10 } from "node:fs";
import path26 from "node:path";

// src/report/content/excerpts.ts
import { readFileSync as readFileSync7, statSync as statSync5 } from "node:fs";
import path24 from "node:path";

// src/report/text.ts
var COLOUR_CODE = /\x1b\[[\d;]*[mK]/g;
var LINE_END = /\r\n?|\n/;
var CONTROL = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
var WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/gu;
function withoutColour(text) {
  return text.replace(COLOUR_CODE, "");
}
function oneLine(text) {
  return text.replace(CONTROL, (character) => JSON.stringify(character).match(/\\\w+/)?.[0] ?? codeOf(character));
}
function codeOf(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
function linesOf(text) {
  return text.split(LINE_END).map(oneLine);
}
function blanked(text) {
  return text.replace(new RegExp("\\p{M}", "gu"), "").replace(WIDE, "  ").replace(/[^\t]/gu, " ");
}
function shortened(text, maxLength) {
  if (text.length <= maxLength) return text;
  const start = text.slice(0, maxLength - 1);
  const lineEnd = start.lastIndexOf("\n");
  return lineEnd > 0 ? `${start.slice(0, lineEnd)}
\u2026` : `${start.slice(0, start.lastIndexOf(" ") + 1)}\u2026`;
}
function inOneLine(message, maxLength) {
  const lines = message.split(LINE_END).map((line) => oneLine(line.trim())).filter(Boolean);
  return shortened(lines.join("\n"), maxLength).replaceAll("\n", " ");
}
function escapeRegExp(text) {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
var MIN_CLIPPED_LINES = 4;
function clipped(lines, maxLines) {
  const kept = Math.max(MIN_CLIPPED_LINES, maxLines);
  if (lines.length <= kept + 1) return [...lines];
  const tail = Math.floor(kept / 3);
  return [...lines.slice(0, kept - tail), "[\u2026]", ...lines.slice(-tail)];
}
var MAX_LINE_LENGTH = 4e3;
function abridged(output, maxLength) {
  const longest = Math.min(MAX_LINE_LENGTH, maxLength / 2);
  const lines = linesOf(output.trimEnd()).map(
    (line) => line.length > longest ? `[a line of ${line.length} characters left out]` : line
  );
  const head = countFitting(lines, maxLength / 2);
  const tail = countFitting(lines.slice(head).reverse(), maxLength / 2);
  const gap = lines.length - head - tail;
  if (gap === 0) return lines;
  return [...lines.slice(0, head), `[${counted(gap, "line")} left out]`, ...lines.slice(head + gap)];
}
function countFitting(lines, room) {
  let used = 0;
  const first = lines.findIndex((line) => (used += line.length + 1) > room + 1);
  return first < 0 ? lines.length : first;
}
var MAX_COLUMN_WIDTH = 60;
function aligned(rows, paint = (cell) => cell) {
  const widths = [];
  for (const row of rows) {
    row.forEach(
      (cell, column) => widths[column] = Math.max(widths[column] ?? 0, Math.min(MAX_COLUMN_WIDTH, widthOf(cell)))
    );
  }
  const pad = (cell, column) => " ".repeat(Math.max(0, (widths[column] ?? 0) - widthOf(cell)));
  return rows.map(
    (cells, row) => cells.flatMap((cell, column) => widths[column] ? [paint(cell, column, row) + pad(cell, column)] : []).join("  ").trimEnd()
  );
}
function widthOf(cell) {
  return blanked(cell).length;
}

// src/report/content/excerpts.ts
var MAX_FILE_BYTES = 16 * 1024 * 1024;
var MAX_LINE_LENGTH2 = 1e5;
var MAX_WIDTH = 200;
var CONTEXT_WIDTH = 50;
function sourceReader(mask) {
  let last;
  return (location, longLine) => {
    const { realFile: file, line } = location;
    if (file === void 0 || !line) return [];
    if (last?.file !== file) last = { file, lines: readLines(file) };
    const text = last.lines[line - 1];
    if (!text?.trim() || text.length > (longLine === "omit" ? MAX_WIDTH : MAX_LINE_LENGTH2)) return [];
    const characters = Array.from(text);
    const shown = (count) => oneLine(mask(characters.slice(0, count).join("")));
    const whole = shown();
    const offset = (count) => Math.min(shown(count).length, whole.length);
    const start = offset((location.column ?? 1) - 1);
    const end = (location.endLine ?? line) > line ? whole.length : offset(location.endColumn ?? 0);
    const [from, to] = whole.length > MAX_WIDTH ? [Math.max(0, start - CONTEXT_WIDTH), start + CONTEXT_WIDTH] : [0, whole.length];
    const lead = from > 0 ? "\u2026" : "";
    const source = `${line} | ${lead}${whole.slice(from, to)}${to < whole.length ? "\u2026" : ""}`;
    if (!location.column) return [source];
    const width = blanked(whole.slice(start, Math.min(end, to))).length;
    return [source, `${blanked(String(line))} | ${blanked(lead + whole.slice(from, start))}${"^".padEnd(width, "~")}`];
  };
}
function readLines(file) {
  try {
    const stats = statSync5(file);
    if (!stats.isFile() || stats.size > MAX_FILE_BYTES) return [];
    const text = decodeText(readFileSync7(file));
    return text.includes("\0") ? [] : text.replace(/^\ufeff/, "").split(/\r\n?|\n/);
  } catch {
    return [];
  }
}
function toolLines({ detail, message, location }, root, maxLength) {
  const extra = detail && beyondMessage(locationsFromRoot(detail, root), locationsFromRoot(message, root), location);
  return extra ? abridged(extra, maxLength) : [];
}
function locationsFromRoot(detail, root) {
  const starts = /* @__PURE__ */ new Set([path24.join(root, path24.sep), path24.join(root, path24.sep).replaceAll(path24.sep, "/")]);
  const anyStart = [...starts].map(escapeRegExp).join("|");
  return detail.replace(new RegExp(`(?<=^|\\s)(?:${anyStart})(?=[^\\s:(]+[:(]\\d)`, "g"), "");
}
function beyondMessage(detail, message, location) {
  const said = collapsed(message);
  const headline = collapsed(message.split("\n", 1).join(""));
  const isHeading = (line) => line.includes(headline) ? namesLocation(line, location) : line.startsWith("CMake ") && line.endsWith(":");
  const lines = detail.split("\n");
  if (!isHeading(collapsed(lines[0] ?? ""))) return collapsed(detail) === said ? "" : detail;
  const wraps = lines[0]?.startsWith("CMake ");
  const extra = lines.findIndex((line, index) => index > 0 && !(wraps && said.includes(collapsed(line))));
  return extra < 0 ? "" : lines.slice(extra).join("\n").trimEnd();
}
function relatedBeyond({ related }, excerpt) {
  return related.filter(({ location }) => !excerpt.some((line) => namesLocation(line, location)));
}
function namesLocation(text, location) {
  if (!location?.line) return false;
  const name = path24.posix.basename(location.path);
  return [...text.matchAll(/[:(](\d+)/g)].some(({ index, 1: line }) => {
    const start = index - name.length;
    return Number(line) === location.line && start >= 0 && text.startsWith(name, start) && !/[\w.-]/.test(text.charAt(start - 1));
  });
}
function collapsed(text) {
  return text.replace(/\s+/g, " ").trim();
}

// src/report/content/diagnostics.ts
var SEVERITIES = ["error", "warning", "notice"];
function rankedDiagnostics(outcome, folders) {
  const steps = outcome.mode === "run" ? outcome.steps : [];
  const all = [
    ...outcome.diagnostics,
    ...steps.flatMap(({ diagnostics }, step) => diagnostics.map((diagnostic) => ({ ...diagnostic, step })))
  ];
  if (!outcome.ok && !hasErrors(all)) all.push(unexplained(outcome));
  const ranked = rankDiagnostics(withoutDuplicates(all), folders);
  const order = ({ severity, step }) => severity === "error" && step !== void 0 && steps[step]?.status === "passed" ? 0.5 : SEVERITIES.indexOf(severity);
  return ranked.toSorted((a, b) => order(a) - order(b));
}
function unexplained(outcome) {
  const steps = outcome.mode === "run" ? outcome.steps : [];
  const step = steps.find(({ status }) => status === "failed" || status === "cancelled");
  const what = step ? `The ${step.type} step` : "The run";
  const message = step?.status === "cancelled" ? `${what} was cancelled.` : `${what} failed. The log has its output.`;
  return { severity: "error", tool: "run", message };
}
function reportedDiagnostic(diagnostic, mask, locate) {
  const { severity, tool, messageWithValues, code, location, detail, related = [], step, tests = [] } = diagnostic;
  const message = mask(diagnostic.message).trim() || "(no message)";
  return {
    severity,
    tool,
    message,
    logMessage: messageWithValues ? mask(messageWithValues) : message,
    code: code && mask(code),
    location: location && locate(location),
    detail: detail && mask(detail),
    printed: diagnostic.printed && mask(diagnostic.printed),
    related: related.map((other) => ({ location: locate(other.location), message: mask(other.message) })),
    step,
    tests: tests.map(mask)
  };
}
function withCode(message, code) {
  return code && !message.includes(code) ? message.replace(/$/m, () => ` [${code}]`) : message;
}

// src/report/content/mask.ts
var MAX_VARIABLES = 1e4;
var NAMES_AN_ADDRESS = /UR[LI]|PROXY/i;
function maskOf(environments) {
  const secrets = secretValues(...environments);
  return (text) => maskSecrets(withoutColour(text), secrets);
}
function maskFor(outcome, env) {
  const plan = outcome.mode === "run" ? outcome.plan : void 0;
  const environments = [env];
  try {
    const more = plan ? variablesOfPlan(plan) : outcome.presets && variablesOfPresets(outcome.presets);
    for (const variables of more ?? []) environments.push(variables);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
  return maskOf(environments);
}
function* variablesOfPlan({ configure, steps }) {
  for (const { env, args, nativeArgs } of steps) yield* [env, ...[...args, ...nativeArgs].map(argumentAsVariable)];
  yield valuesOf(configure.environment);
  yield valuesOf(configure.cacheVariables);
  for (const { preset } of steps) if (preset) yield valuesOf(preset.environment);
}
function* variablesOfPresets(presets) {
  let seen = 0;
  for (const kind of STEP_TYPES) {
    for (const { environment } of presets[kind].values()) {
      for (const name of environment.keys()) {
        if (++seen > MAX_VARIABLES) return;
        if (looksSecret(name) || NAMES_AN_ADDRESS.test(name)) yield { [name]: environment.get(name)?.value };
      }
    }
  }
}

// src/report/content/locations.ts
import path25 from "node:path";
function locator(folders, mask) {
  const { root, sourceDir, binaryDir } = folders;
  const realRoot = realPath(root) ?? root;
  const fromRoot2 = (file) => pathWithin(root, file) ?? pathWithin(realRoot, file);
  const inSource = pathWithin(binaryDir, sourceDir) !== void 0;
  const build = inSource ? void 0 : fromRoot2(binaryDir);
  const isInRepository = (relative) => !/(^|\/)\.git(\/|$)/i.test(relative) && (build === void 0 || !`${relative}/`.startsWith(`${build}/`));
  function find2(file) {
    const realFile = realPath(file);
    const real = realFile === void 0 ? void 0 : pathWithin(realRoot, realFile);
    if (real && isInRepository(real)) return { path: real, inRepository: true, realFile };
    const written = fromRoot2(file);
    if (written === void 0) return { path: mask(file.replaceAll(path25.sep, "/")), inRepository: false };
    return { path: mask(written) || ".", inRepository: written !== "" && isInRepository(written) };
  }
  const known2 = /* @__PURE__ */ new Map();
  return ({ file, line, column, endLine, endColumn }) => {
    const location = known2.get(file) ?? find2(file);
    known2.set(file, location);
    return {
      path: location.path,
      inRepository: location.inRepository,
      realFile: location.realFile,
      line,
      column,
      endLine,
      endColumn
    };
  };
}
function locationText({ path: path28, line, column }) {
  return line ? `${path28}:${line}${column ? `:${column}` : ""}` : path28;
}

// src/report/content/index.ts
function reportOf(outcome, env) {
  const { mode, ok, seconds, root, sourceDir, presets } = outcome;
  const binaryDir = (mode === "run" ? outcome.plan?.binaryDir : void 0) ?? sourceDir;
  const folders = { root, sourceDir, binaryDir };
  const mask = maskFor(outcome, env);
  const locate = locator(folders, mask);
  const pathOf = (file) => locate({ file }).path;
  const sourceLines = sourceReader(mask);
  const run = mode === "run" ? reportedRun(outcome, mask, pathOf) : void 0;
  return {
    mode,
    ok,
    seconds,
    sourceDir: pathOf(sourceDir),
    diagnostics: rankedDiagnostics(outcome, folders).map((diagnostic) => reportedDiagnostic(diagnostic, mask, locate)),
    omittedDiagnostics: run?.steps.reduce((sum, step) => sum + step.omittedDiagnostics, 0) ?? 0,
    run,
    matrix: mode === "matrix" && outcome.matrix ? maskedMatrix(outcome.matrix, mask) : void 0,
    presets,
    mask,
    pathOf,
    excerpt(diagnostic, maxLength, longLine) {
      const lines = toolLines(diagnostic, root, maxLength);
      return lines.length === 0 && diagnostic.location && longLine ? sourceLines(diagnostic.location, longLine) : lines;
    }
  };
}
function allTests({ steps }) {
  return new Array().concat(...steps.map(({ tests = [] }) => tests));
}
function failedTests(run) {
  return allTests(run).filter(({ status }) => isFailure(status));
}
function skippedTests(run) {
  return allTests(run).filter(({ status }) => status === "skipped" || status === "disabled");
}
function reportedRun(outcome, mask, pathOf) {
  const { plan, steps, cache, shard, tools, slowestUnits: slowestUnits2, installDir, advice = [], overhead = [] } = outcome;
  return {
    plan: plan && {
      name: mask(plan.name),
      kind: plan.kind,
      binaryDir: pathOf(plan.binaryDir),
      notes: plan.notes.map(mask)
    },
    steps: steps.map((step) => reportedStep(step, mask, pathOf)),
    cache: cache && { ...maskedCache(summariseCache(cache), mask), outcome: cache },
    installDir: installDir && pathOf(installDir),
    advice: advice.map(mask),
    overhead: overhead.map((span) => ({ ...span, label: mask(span.label) })),
    shard,
    tools: Object.fromEntries(Object.entries(tools).map(([name, version]) => [name, mask(version)])),
    slowestUnits: slowestUnits2.map(({ name, seconds }) => ({ name: mask(name), seconds }))
  };
}
function maskedCache({ headline, misses, advice, details }, mask) {
  return {
    headline: mask(headline),
    misses: misses.map(({ before, subject, after, amount }) => ({
      before: mask(before),
      subject: mask(subject),
      after: mask(after),
      amount
    })),
    advice: advice.map(mask),
    details: details.map(mask)
  };
}
function reportedStep(step, mask, pathOf) {
  const { type, preset, command, status, exitCode, start, seconds, omittedDiagnostics, tests, packages } = step;
  return {
    type,
    preset: preset && mask(preset),
    command: command.map(mask),
    status,
    exitCode,
    start,
    seconds,
    omittedDiagnostics,
    tests: tests?.results.map(({ name, status: status2, seconds: seconds2, reason, skipMessage, output }) => ({
      name: mask(name),
      status: status2,
      seconds: seconds2,
      reason: reason && mask(reason),
      skipMessage: skipMessage && mask(skipMessage),
      output: output && mask(output)
    })),
    junitFile: tests && pathOf(tests.junitFile),
    packages: packages.map(({ path: path28, bytes }) => ({ path: pathOf(path28), bytes }))
  };
}
function maskedMatrix({ rows, placements }, mask) {
  return {
    rows: rows.map(({ preset, os, name, shard }) => ({ preset: mask(preset), os: mask(os), name: mask(name), shard })),
    placements: placements.map(({ preset, systems, reason }) => ({
      preset: mask(preset),
      systems,
      reason: mask(reason)
    }))
  };
}

// src/report/cache-json.ts
function cacheJson(outcome, mask) {
  const reasonOf = ({ kind, subject, more = 0 }) => ({
    kind,
    subject: subject && mask(subject),
    more
  });
  const transferOf = (transfers = []) => transfers[0] && {
    key: mask(transfers[0].key),
    bytes: transfers.reduce((sum, { bytes }) => sum + bytes, 0),
    seconds: rounded(Math.max(...transfers.map(({ seconds }) => seconds)))
  };
  const use = outcome.state === "on" ? outcome : void 0;
  const { headline, advice, details } = summariseCache(outcome);
  const withheld = use?.misses.filter(({ kind }) => kind === "secret") ?? [];
  return {
    state: outcome.state,
    explanation: [headline, ...advice, ...details].map(mask),
    hit: use?.hit ?? false,
    reasons: (outcome.state === "on" ? outcome.reasons : [outcome.reason]).map(reasonOf),
    store: use?.store,
    start: use?.start,
    objects: use?.objects,
    checks: use?.checks,
    downloads: use?.downloads,
    vcpkg: use?.vcpkg,
    misses: use?.misses.map(({ kind, subject, count, of }) => ({ kind, subject: mask(subject), count, of })) ?? [],
    secondsSaved: use && rounded(use.secondsSaved),
    restored: transferOf(use?.restored),
    save: use && reasonOf(use.save),
    saved: transferOf(use?.saved),
    notKept: use?.notKept.map(reasonOf) ?? [],
    withheldFiles: withheld.reduce((sum, { count }) => sum + count, 0),
    ccache: use?.ccache
  };
}

// src/report/json.ts
var VERSION = 1;
function writeReport(outcome, file, env) {
  writeJsonReport(reportOf(outcome, env), file);
}
function writeJsonReport(report, file) {
  writeJsonFile(file, fieldsOf(report));
}
function matrixJson({ rows }) {
  return JSON.stringify({ include: rows.map(({ preset, os, name, shard }) => ({ preset, os, name, shard })) });
}
function fieldsOf(report) {
  const { run, matrix, presets, mask, pathOf } = report;
  const steps = run?.steps ?? [];
  return {
    version: VERSION,
    mode: report.mode,
    ok: report.ok,
    seconds: rounded(report.seconds),
    sourceDir: report.sourceDir,
    presetFiles: presets?.files.map((file) => pathOf(file.path)) ?? [],
    preset: run?.plan && { name: run.plan.name, kind: run.plan.kind },
    binaryDir: run?.plan?.binaryDir,
    installDir: run?.installDir,
    shard: run?.shard && { index: run.shard.index, count: run.shard.count },
    notes: run?.plan?.notes ?? [],
    advice: run?.advice ?? [],
    steps: steps.map(stepOf),
    diagnostics: diagnosticsOf2(report.diagnostics),
    omittedDiagnostics: report.omittedDiagnostics,
    tests: testsOf(steps),
    packages: steps.flatMap(({ packages }, step) => packages.map(({ path: file, bytes }) => ({ step, file, bytes }))),
    cache: run?.cache && cacheJson(run.cache.outcome, mask),
    tools: run?.tools ?? {},
    slowestUnits: run?.slowestUnits.map(({ name, seconds }) => ({ name, seconds: rounded(seconds) })) ?? [],
    matrix: matrix && {
      jobs: matrix.rows.map(({ preset, os, name, shard }) => ({ preset, os, name, shard })),
      placements: matrix.placements.map(({ preset, systems, reason }) => ({ preset, systems, reason }))
    }
  };
}
function stepOf({ type, preset, command, status, exitCode, start, seconds, junitFile }) {
  return { type, preset, command, status, exitCode, start: rounded(start), seconds: rounded(seconds), junitFile };
}
function* testsOf(steps) {
  for (const [step, { tests = [] }] of steps.entries()) {
    for (const { name, status, seconds, reason, skipMessage, output } of tests)
      yield { step, name, status, seconds, reason, skipMessage, output };
  }
}
function* diagnosticsOf2(diagnostics) {
  for (const {
    severity,
    tool,
    message,
    code,
    location,
    printed,
    detail = printed,
    related,
    step,
    tests
  } of diagnostics) {
    const others = related.map((other) => ({ message: other.message, ...locationFields(other.location) }));
    yield { severity, tool, message, code, ...locationFields(location), detail, related: others, step, tests };
  }
}
function locationFields(location = {}) {
  return {
    file: location.path,
    line: location.line,
    column: location.column,
    endLine: location.endLine,
    endColumn: location.endColumn
  };
}
var BATCH_LENGTH = 64 * 1024;
function writeJsonFile(file, fields) {
  mkdirSync8(path26.dirname(file), { recursive: true });
  const descriptor = openSync6(file, "w");
  try {
    let batch = "";
    for (const piece of piecesOf(fields)) {
      batch += piece;
      if (batch.length < BATCH_LENGTH) continue;
      writeFileSync10(descriptor, batch);
      batch = "";
    }
    writeFileSync10(descriptor, batch);
  } finally {
    closeSync6(descriptor);
  }
}
function* piecesOf(fields) {
  for (const [index, [name, value]] of Object.entries(fields).entries()) {
    yield `${index === 0 ? "{" : ","}
  ${json(name)}: `;
    if (!isList(value)) {
      yield json(value);
      continue;
    }
    let empty = true;
    for (const item of value) {
      yield `${empty ? "[" : ","}
    ${json(item)}`;
      empty = false;
    }
    yield empty ? "[]" : "\n  ]";
  }
  yield "\n}\n";
}
function isList(value) {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}
function json(value) {
  return JSON.stringify(withNulls(value));
}
function withNulls(value) {
  if (typeof value !== "object" || value === null) return value ?? null;
  if (Array.isArray(value)) return value.map(withNulls);
  const copy = { ...value };
  for (const key of Object.keys(copy)) copy[key] = withNulls(copy[key]);
  return copy;
}

// src/report/colour.ts
import { inspect } from "node:util";
var NO_COLOUR = (_colour, text) => text;
var IN_COLOUR = (colour, text) => {
  const [on, off] = inspect.colors[colour] ?? [0, 0];
  return text && `\x1B[${on}m${text}\x1B[${off}m`;
};
function wantsColour(stream, env) {
  return stream.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb";
}
function paintFor(stream, env) {
  return wantsColour(stream, env) ? IN_COLOUR : NO_COLOUR;
}

// src/run/lifetime.ts
var DEADLINE_MS = 6500;
function cancellation() {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(name, () => {
      setTimeout(() => process.exit(1), DEADLINE_MS);
      controller.abort();
    });
  }
  return controller.signal;
}
function flushed(stream) {
  return new Promise((resolve) => stream.write("", resolve));
}
async function exit(code, signal) {
  if (signal?.aborted) await endProcessTree();
  await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
  process.exit(code);
}

// src/report/wording.ts
var TEST_WORDS = {
  failed: "failed",
  crashed: "crashed",
  timeout: "timed out",
  "not-run": "could not run",
  flaky: "flaky",
  passed: "passed",
  skipped: "skipped",
  disabled: "disabled"
};
var MAX_REASON_LENGTH = 300;
var TOOL_NAMES = {
  cmake: "CMake",
  ctest: "CTest",
  cpack: "CPack",
  msvc: "MSVC",
  presets: "Preset",
  inputs: "Input"
};
function verdict({ mode, ok, run, matrix, diagnostics }) {
  if (ok && mode === "matrix") return `${counted(matrix?.rows.length ?? 0, "job")} planned`;
  if (ok) return mode === "run" ? "Passed" : "The presets are valid";
  const step = run?.steps.find(({ status }) => status === "failed" || status === "cancelled");
  if (step?.status === "cancelled") return `Cancelled during the ${step.type} step`;
  const failed = step?.tests?.filter(({ status }) => isFailure(status)).length;
  if (step?.tests && failed) return `${number(failed)} of ${counted(step.tests.length, "test")} failed`;
  if (step) return `${capitalised(step.type)} step failed`;
  if (mode === "validate" && diagnostics[0]?.tool === "presets") return "The presets are not valid";
  if (mode === "run") return run?.steps.some(({ status }) => status === "passed") ? "Failed" : "Could not start";
  return mode === "matrix" ? "No jobs could be planned" : "Could not validate";
}
function figures({ mode, ok, diagnostics, run, presets, seconds }) {
  const passed = run && allTests(run).filter(({ status }) => status === "passed").length;
  const skipped = run && skippedTests(run).length;
  const others = diagnostics.filter(({ severity, tests }) => severity !== "error" || tests.length === 0);
  const counts = SEVERITIES.map(
    (level) => [others.filter(({ severity }) => severity === level).length, level]
  );
  return [
    ...run?.shard ? [`shard ${run.shard.index} of ${run.shard.count}`] : [],
    ...ok && presets && mode !== "run" ? [presetCounts(presets)] : [],
    ...counts.filter(([count]) => count > 0).map(([count, level]) => counted(count, level)),
    ...passed ? [`${counted(passed, "test")} passed`] : [],
    ...skipped ? [`${counted(skipped, "test")} skipped`] : [],
    ...run?.steps.length ? [duration(seconds)] : []
  ];
}
function presetCounts(presets) {
  const kinds = PRESET_KINDS.filter((kind) => presets[kind].size > 0);
  const total = kinds.reduce((sum, kind) => sum + presets[kind].size, 0);
  const parts = kinds.map((kind) => `${number(presets[kind].size)} ${kind}`).join(", ");
  return `${counted(total, "preset")} in ${counted(presets.files.length, "file")}${parts && ` (${parts})`}`;
}
function stepRemark({ status, exitCode, tests, packages }) {
  if (status === "skipped" || status === "cancelled") return status;
  if (tests?.length) return testCounts(tests);
  if (status === "failed") return exitCode === void 0 ? "failed" : `failed with exit code ${exitCode}`;
  if (tests) return "no test ran";
  return packages.length > 0 ? counted(packages.length, "package") : "";
}
function testCounts(tests) {
  const counts = /* @__PURE__ */ new Map();
  for (const { status } of tests) counts.set(status, (counts.get(status) ?? 0) + 1);
  return Object.entries(TEST_WORDS).filter(([status]) => counts.has(status)).map(([status, word2]) => `${number(counts.get(status) ?? 0)} ${word2}`).join(", ");
}
function systemsOf({ systems }) {
  return systems.map(systemTitle).join(", ");
}
function diagnosticTitle({ tool, severity }) {
  return `${TOOL_NAMES[tool] ?? (tool.includes("-") ? tool : capitalised(tool))} ${severity}`;
}
function testResult({ status, reason, seconds }) {
  const detail = reason && !/^(failed|timeout|not run)$/i.test(reason) ? ` (${reason})` : "";
  return `${TEST_WORDS[status]}${detail}${status === "not-run" ? "" : ` after ${duration(seconds)}`}`;
}
function skipReason({ status, reason = "", skipMessage }) {
  if (status === "disabled") return "It is disabled.";
  if (skipMessage) return inOneLine(skipMessage, MAX_REASON_LENGTH);
  const exitCode = /^SKIP_RETURN_CODE=(-?\d+)$/.exec(reason)?.[1];
  if (exitCode !== void 0) return `It exited with ${exitCode}, which is its SKIP_RETURN_CODE.`;
  if (reason === "SKIP_REGULAR_EXPRESSION_MATCHED") return "Its output matches its SKIP_REGULAR_EXPRESSION.";
  return "It gave no reason.";
}
function missReason({ before, subject, after }, format = { words: (text) => text, subject: (text) => text }) {
  const gap = /^[,.:;)]/.test(after) ? "" : " ";
  const start = [format.words(before.trim()), subject && format.subject(subject)].filter(Boolean).join(" ");
  return `${start}${gap}${format.words(after.trim())}`.trim();
}
function cacheLines({ headline, misses, advice, details }, dim = (line) => line) {
  const main = [headline, ...misses.map((miss) => `  ${missReason(miss)}: ${miss.amount}`), ...advice];
  return [...main.map(oneLine), ...details.map(oneLine).map(dim)];
}

// src/report/line-writer.ts
var LINE_FEED = 10;
var LineWriter = class {
  constructor(streams) {
    this.streams = streams;
  }
  streams;
  /** Whose line is unfinished. */
  open;
  /** A child's bytes. The promise, if there is one, resolves once the reader has caught up. */
  pass(chunk, source) {
    if (chunk.length === 0) return void 0;
    const stream = this.streams[source];
    if (this.open && this.open !== source && this.streams[this.open] === stream) this.endLine();
    this.open = chunk.at(-1) === LINE_FEED ? this.open === source ? void 0 : this.open : source;
    let caughtUp = () => void 0;
    const hasRoom = stream.write(chunk, () => {
      caughtUp();
    });
    return hasRoom ? void 0 : new Promise((resolve) => caughtUp = resolve);
  }
  say(lines, source = "stdout") {
    this.endLine();
    if (lines.length > 0) this.streams[source].write(`${lines.join("\n")}
`);
  }
  endLine() {
    if (this.open) this.streams[this.open].write("\n");
    this.open = void 0;
  }
};

// src/report/plain.ts
var COLOURS = { error: "red", warning: "yellow", notice: "cyan", note: "cyan" };
var MAX_MESSAGE_LENGTH = 8e3;
var MAX_ONE_LINE_LENGTH = 200;
var MAX_EXCERPT_LENGTH = 4e3;
var MAX_RELATED = 10;
var MAX_WITH_EXCERPT = 200;
var STEP_LIMITS = {
  log: { count: 50, inFull: 50, excerptLines: Infinity },
  terminal: { count: 10, inFull: 3, excerptLines: 12 }
};
function plainDiagnostics(report, reader, paint = NO_COLOUR) {
  const limits = STEP_LIMITS[reader];
  const seen = { error: 0, warning: 0, notice: 0 };
  let omitted = 0;
  const lines = report.diagnostics.flatMap((diagnostic, index) => {
    const { severity, logMessage, code, location, step } = diagnostic;
    const message = withCode(logMessage, code);
    const ofStep = step !== void 0;
    if (ofStep && ++seen[severity] > limits.count) {
      omitted++;
      return [];
    }
    if (ofStep && (severity !== "error" || seen.error > limits.inFull)) {
      const brief = reader === "terminal" ? inOneLine(message, MAX_ONE_LINE_LENGTH) : message;
      return located(location, severity, brief, paint);
    }
    const longLine = reader === "terminal" ? "cut" : "omit";
    const excerpt = index < MAX_WITH_EXCERPT ? report.excerpt(diagnostic, MAX_EXCERPT_LENGTH, longLine) : [];
    return [
      ...located(location, severity, message, paint),
      ...clipped(excerpt, ofStep ? limits.excerptLines : Infinity).map((line) => `  ${line}`),
      ...relatedBeyond(diagnostic, excerpt).slice(0, MAX_RELATED).flatMap((other) => located(other.location, "note", other.message, paint))
    ];
  });
  return omitted > 0 ? [...lines, `... and ${number(omitted)} more, which the JSON report has.`] : lines;
}
function located(location, level, message, paint) {
  const [first = "", ...rest] = linesOf(shortened(message, MAX_MESSAGE_LENGTH));
  const where = location ? `${paint("bold", `${oneLine(locationText(location))}:`)} ` : "";
  return [`${where}${paint(COLOURS[level], `${level}:`)} ${first}`, ...rest.map((line) => `  ${line}`)];
}

// src/report/commands.ts
import path27 from "node:path";
var HOST_SHELL = process.platform === "win32" ? "powershell" : "sh";
var MAX_PATTERN_LENGTH = 7500;
var MAX_TERMINAL_PATTERN_LENGTH = 300;
var ALTERED_NAME = /\*\*\*|\[NON-(?:XML-CHAR|UTF-8-BYTE)-|\ufffd/;
var FOLDER_FLAGS = ["--build", "--test-dir", "--install", "--prefix"];
var REGEX_FLAGS = ["-R", "--tests-regex"];
var INDEX_FLAGS = ["-I", "--tests-information"];
function repeatRun(report, shell = HOST_SHELL) {
  const commands = (report.run?.steps ?? []).map((step) => commandLine2(step.command, report, shell));
  return fromRoot(commands.filter(Boolean), report, shell);
}
function repeatFailure(report, reader, shell = HOST_SHELL) {
  const step = report.run?.steps.find(({ status }) => status === "failed");
  if (!step?.command.length) return void 0;
  const repeat = (what2, words, quotedEnd = "") => ({
    title: `Repeat the failed ${what2}`,
    commands: fromRoot([commandLine2(words, report, shell) + quotedEnd], report, shell)
  });
  const failed = step.type === "test" ? (step.tests ?? []).filter(({ status }) => isFailure(status)) : [];
  if (failed.length === 0) return repeat("step", step.command);
  const what = failed.length === 1 ? "test" : "tests";
  const pattern = isUnion(step) ? void 0 : exactPattern(failed.map(({ name }) => name));
  if (pattern && pattern.length <= (reader === "terminal" ? MAX_TERMINAL_PATTERN_LENGTH : MAX_PATTERN_LENGTH)) {
    return repeat(what, [...withoutTestChoice(step), "-R"], ` ${singleQuoted(pattern, shell)}`);
  }
  return reader === "terminal" ? repeat(what, [...step.command, "--rerun-failed"]) : repeat("step", step.command);
}
function isUnion({ command }) {
  return flagValue(command, ["-U", "--union"]) !== void 0;
}
function withoutTestChoice({ command }) {
  const flags = [...REGEX_FLAGS, ...INDEX_FLAGS];
  const isChoice = (word2, index) => word2 === "--rerun-failed" || flagValue([word2], flags) !== void 0 || flags.includes(command[index - 1] ?? "");
  return command.filter((word2, index) => !isChoice(word2, index));
}
function exactPattern(names) {
  if (names.some((name) => ALTERED_NAME.test(name) || oneLine(name) !== name)) return void 0;
  const choices = [...new Set(names)].map(escapeRegExp);
  return choices.length === 1 ? `^${choices.join("")}$` : `^(${choices.join("|")})$`;
}
function fromRoot(commands, { sourceDir }, shell) {
  const folder = sourceDir.startsWith("-") ? `./${sourceDir}` : sourceDir;
  const move = commands.length > 0 && sourceDir !== "." ? [`cd ${quoted(folder, shell)}`] : [];
  return [...move, ...commands].map((command) => linesOf(command).join("\n"));
}
function commandLine2(words, { pathOf, sourceDir }, shell) {
  const portable = (word2, index) => {
    if (!FOLDER_FLAGS.includes(words[index - 1] ?? "") || !path27.isAbsolute(word2)) return word2;
    const folder = pathOf(word2);
    if (path27.isAbsolute(folder) || path27.isAbsolute(sourceDir)) return word2;
    return path27.posix.relative(`/${sourceDir}`, `/${folder}`).replace(/^-/, "./-") || ".";
  };
  return words.map((word2, index) => quoted(portable(word2, index), shell)).join(" ");
}
var SYNTAX = {
  sh: { bare: /^[\w@%+=:,./-]+$/, singleQuote: /'/g, escapedQuote: "'\\''", expands: /["$`\\!]/ },
  // PowerShell splits a bare `-DA=1.2` at the dot.
  powershell: {
    bare: /^(?:[\w/\\][\w/\\.:=+-]*|-[\w=+/-]*)$/,
    singleQuote: /['‘-‛]/g,
    escapedQuote: "$&$&",
    expands: /["“-„$`]/
  }
};
function singleQuoted(word2, shell) {
  return `'${word2.replace(SYNTAX[shell].singleQuote, SYNTAX[shell].escapedQuote)}'`;
}
function quoted(word2, shell) {
  const { bare, singleQuote, expands } = SYNTAX[shell];
  if (bare.test(word2)) return word2;
  if (word2.search(singleQuote) < 0) return `'${word2}'`;
  if (!expands.test(word2)) return `"${word2}"`;
  if (shell === "powershell") return /^['‘-‛]@/m.test(word2) ? singleQuoted(word2, shell) : `@'
${word2}
'@`;
  const lines = word2.split(/\r\n?|\n/);
  if (lines.length > 1) return lines.map((line) => quoted(line, shell)).join("'\n'");
  return `"$(cat <<'END_OF_ARGUMENT'
${word2}
END_OF_ARGUMENT
)"`;
}

// src/report/timeline.ts
var MIN_GAP_SECONDS = 5e-3;
function timelineOf({ steps, overhead }, seconds) {
  const ran = steps.filter(({ status }) => status !== "skipped");
  const known2 = [
    ...overhead.filter((span) => span.seconds >= MIN_GAP_SECONDS),
    ...ran.map((step) => ({ label: capitalised(step.type), start: step.start, seconds: step.seconds, step }))
  ].sort((a, b) => a.start - b.start);
  const spans = [];
  let covered = 0;
  const fillUpTo = (end, label) => {
    if (end - covered >= MIN_GAP_SECONDS) spans.push({ label, start: covered, seconds: end - covered });
  };
  for (const span of known2) {
    fillUpTo(span.start, ran.some(({ start }) => start < span.start) ? "Between steps" : "Prepare the run");
    spans.push(span);
    covered = Math.max(covered, span.start + span.seconds);
  }
  if (spans.length > 0) fillUpTo(seconds, "Finish the run");
  return spans;
}
function secondsOutsideSteps({ steps }, seconds) {
  const inSteps = steps.reduce((sum, step) => sum + (step.status === "skipped" ? 0 : step.seconds), 0);
  return Math.max(0, seconds - inSteps);
}

export {
  defaultConfigurationIn,
  maskedCommand,
  planRun,
  failedOutcome,
  outcomeOf,
  validateMode,
  oneLine,
  linesOf,
  shortened,
  inOneLine,
  clipped,
  abridged,
  aligned,
  relatedBeyond,
  withCode,
  maskOf,
  locationText,
  reportOf,
  allTests,
  failedTests,
  skippedTests,
  TEST_WORDS,
  verdict,
  figures,
  stepRemark,
  systemsOf,
  diagnosticTitle,
  testResult,
  skipReason,
  missReason,
  cacheLines,
  LineWriter,
  writeReport,
  writeJsonReport,
  matrixJson,
  NO_COLOUR,
  IN_COLOUR,
  wantsColour,
  paintFor,
  plainDiagnostics,
  HOST_SHELL,
  repeatRun,
  repeatFailure,
  timelineOf,
  secondsOutsideSteps,
  cancellation,
  exit
};
