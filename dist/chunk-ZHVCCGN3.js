import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  entriesOf,
  realPath
} from "./chunk-MJ2W33AZ.js";
import {
  query
} from "./chunk-TFD46ZHV.js";
import {
  messageOf
} from "./chunk-KTG3QJ4Z.js";

// src/cache/access.ts
import { mkdirSync as mkdirSync2, mkdtempSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

// src/cache/storage/folder.ts
import { randomUUID } from "node:crypto";
import { mkdirSync, renameSync, rmSync, statSync as statSync2, utimesSync } from "node:fs";

// src/cache/fingerprint/files.ts
import { readdirSync, readFileSync, statSync } from "node:fs";

// src/cache/fingerprint/hash.ts
import { createHash } from "node:crypto";
import { closeSync, openSync, readSync } from "node:fs";
var CHUNK_BYTES = 1 << 20;
function newHash() {
  return createHash("sha256");
}
function hexOf(hash) {
  return hash.digest("hex").slice(0, 32);
}
function hashOf(chunks) {
  const hash = newHash();
  for (const chunk of chunks) hash.update(chunk);
  return hexOf(hash);
}
function digest(...values) {
  return hexOf(newHash().update(JSON.stringify(values)));
}
var shared;
function* chunksAt(descriptor, offset = 0, size = Infinity) {
  shared ??= Buffer.allocUnsafe(CHUNK_BYTES);
  for (let done = 0; done < size; ) {
    const count = readSync(descriptor, shared, 0, Math.min(CHUNK_BYTES, size - done), offset + done);
    if (count === 0) return;
    yield shared.subarray(0, count);
    done += count;
  }
}
function* chunksOf(file) {
  const descriptor = openSync(file, "r");
  try {
    yield* chunksAt(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

// src/cache/fingerprint/source.ts
var TIME_MACRO = /\b__(T?DATE|T?TIME|TIMESTAMP)__\b/;
var WIDE_TIME_MACRO = /#\s*(define|ifndef)\s+__T(DATE|TIME)__\b.*/g;
var UNLISTED_INPUT = /\.incbin\b|\.include[\s\\]+"|#\s*(import|using)\s*[<"](\w+id:|[^>"]*\.(tlb|dll|olb|ocx|exe))/i;
var GAP = String.raw`(?:[ \t]|/\*(?:[^*]|\*(?!/))*\*/)*`;
var DIRECTIVE = new RegExp(
  String.raw`(?:#|%:|\?\?=)${GAP}(include_next|include|import|embed|if|elif|define)\b${GAP}(?=(.*))`,
  "g"
);
var OPERAND = /^(?:<([^>]+)>|"([^"]+)"|(\w+))/;
var HEADER_ARGUMENT = /\(\s*(?:<([^<>]+)>|"([^"]+)")\s*[)\w]/g;
var COMPUTED_PROBE = /has_(?:include|embed)\w*\s*\(\s*(?:(\w+)|(#|<[^>]*>))/gi;
var HEADER_LITERAL = /^(?:<([\w./+-]+)>|"([\w./+ -]+\.(?:h\w*|i\w*|def|[ct]\w*))")/i;
var LINKS_LIBRARY = /#\s*pragma\s+comment\s*\(\s*lib\s*,\s*"([^"]+)"/g;
var LITERAL_OR_COMMENT = /(R"([^\s()\\]*)\([^]*?\)\2"|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)')|\/\/.*|\/\*[^]*?\*\//g;
function textOfSource(bytes) {
  const isUtf16 = bytes[0] === 255 && bytes[1] === 254;
  return bytes.toString(isUtf16 ? "utf16le" : "utf8").replace(/\\[ \t]*\r?\n/g, "");
}
function copied(text) {
  return Buffer.from(text).toString();
}
function includeOf(angled, quoted, searchesOn) {
  return { name: copied(angled ?? quoted ?? "").replaceAll("\\", "/"), quoted: angled === void 0, searchesOn };
}
function headerNamedBy(body) {
  const match = HEADER_LITERAL.exec(body);
  return match ? includeOf(match[1], match[2], true) : void 0;
}
function definitionsOf(macro, bytes) {
  const definition = new RegExp(String.raw`#[ \t]*define[ \t]+${macro}\b[ \t]*(.*)`, "g");
  return [...textOfSource(bytes).matchAll(definition)].map(([, body = ""]) => body);
}
function scanProbes(line, isDefinition, scan) {
  const isProbe = /has_(include|embed)/i.test(line);
  for (const [, angled, quoted] of line.matchAll(HEADER_ARGUMENT)) {
    if (isProbe || !isDefinition || headerNamedBy(angled ? `<${angled}>` : `"${quoted ?? ""}"`))
      scan.includes.push(includeOf(angled, quoted, true));
  }
  const literal = isDefinition && headerNamedBy(line.replace(/^\w+\s+/, ""));
  if (literal) scan.includes.push(literal);
  if (!isProbe) return;
  if (isDefinition && line.includes('"')) scan.definesProbe = true;
  const parameters = isDefinition && /^\w+\(([^)]*)\)/.exec(line)?.[1]?.match(/\w+/g) || [];
  for (const [, macro, built = ""] of line.matchAll(COMPUTED_PROBE)) {
    if (macro !== void 0 && macro !== "__VA_ARGS__" && !parameters.includes(macro))
      scan.probedMacros.push(copied(macro));
    if (built === "#" || built.match(/\w+/g)?.some((word) => parameters.includes(word))) scan.hazard = "unlisted-input";
  }
}
function hazardIn(text) {
  if (!TIME_MACRO.test(text) && !UNLISTED_INPUT.test(text)) return void 0;
  if (TIME_MACRO.test(text.replace(LITERAL_OR_COMMENT, " ").replace(WIDE_TIME_MACRO, ""))) return "time";
  return UNLISTED_INPUT.test(text.replace(LITERAL_OR_COMMENT, "$1")) ? "unlisted-input" : void 0;
}
function scanSource(bytes) {
  const text = textOfSource(bytes);
  const libraries = Array.from(text.matchAll(LINKS_LIBRARY), ([, name = ""]) => copied(name));
  const scan = { includes: [], includedMacros: [], probedMacros: [], libraries, hazard: hazardIn(text) };
  for (const [, directive = "", rest = ""] of text.matchAll(DIRECTIVE)) {
    if (directive === "define" || directive.endsWith("if")) {
      if (/[<"]|has_/i.test(rest)) scanProbes(rest, directive === "define", scan);
      continue;
    }
    const [operand, angled, quoted, macro] = OPERAND.exec(rest) ?? [];
    if (macro !== void 0) scan.includedMacros.push(copied(macro));
    else if (operand) scan.includes.push(includeOf(angled, quoted, directive === "include_next"));
  }
  return scan;
}

// src/cache/fingerprint/files.ts
var UNREADABLE = /* @__PURE__ */ new Set([
  "ENOENT",
  "ENOTDIR",
  "EISDIR",
  "ELOOP",
  "ENAMETOOLONG",
  "EINVAL",
  "EACCES",
  "EPERM",
  "UNKNOWN"
]);
var MIN_REMEMBERED_BYTES = 1 << 20;
var NO_NAMES = /* @__PURE__ */ new Set();
function ifReadable(read) {
  try {
    return read();
  } catch (error) {
    if (UNREADABLE.has(error.code ?? "")) return void 0;
    throw error;
  }
}
function statOf(file) {
  return ifReadable(() => statSync(file, { throwIfNoEntry: false }));
}
function folded(name) {
  return name.toLowerCase().normalize();
}
function tickOf(changed) {
  return changed % 1e3 === 0 ? 2e3 : 20;
}
var Files = class {
  /** A compiler may split or widen a string, so the search for secrets must see the sources too. */
  constructor(holdsSecret = () => false) {
    this.holdsSecret = holdsSecret;
  }
  holdsSecret;
  /** Those that this run has used. */
  knownHashes = {};
  learnt = {};
  observed = /* @__PURE__ */ new Map();
  round = 0;
  /** Call it whenever files may have changed. Between two calls each path gets one `stat`. */
  refresh() {
    this.round++;
  }
  learn(hashes) {
    Object.assign(this.learnt, hashes);
  }
  state(path2) {
    return this.observe(path2);
  }
  isFile(path2) {
    return this.observe(path2).type === "file";
  }
  /** Undefined for anything but a readable file. */
  hash(path2) {
    const file = this.observe(path2);
    if (file.type !== "file" || file.hash !== void 0) return file.hash;
    const read = () => ifReadable(() => hashOf(chunksOf(path2)));
    if (file.size < MIN_REMEMBERED_BYTES || !file.settled) return file.hash = read();
    const stamp = [path2, file.size, file.modified, file.changed, file.inode].join("|");
    file.hash = this.learnt[stamp] ?? read();
    if (file.hash !== void 0) this.knownHashes[stamp] = file.hash;
    return file.hash;
  }
  bytes(path2) {
    return this.isFile(path2) ? ifReadable(() => readFileSync(path2)) : void 0;
  }
  scan(path2) {
    const file = this.observe(path2);
    if (file.scan) return file.scan;
    const bytes = this.bytes(path2);
    if (bytes) file.hash ??= hashOf([bytes]);
    file.scan = scanSource(bytes ?? Buffer.alloc(0));
    if (bytes && this.holdsSecret(bytes) && !this.isPackaged(path2)) file.scan.hazard = "secret";
    return file.scan;
  }
  /** The `folded` names in a folder. Looking a name up here is much faster than a `stat` that fails. */
  namesIn(folder) {
    const state = this.observe(folder);
    if (state.type !== "folder") return NO_NAMES;
    return state.names ??= /* @__PURE__ */ new Set([".", "..", ...(ifReadable(() => readdirSync(folder)) ?? []).map(folded)]);
  }
  /** Whether the system's package manager owns the path, so that the system's fingerprint covers it. */
  isPackaged(path2) {
    return this.observe(path2).isPackaged ??= /^\/(usr\/(?!local\/|src\/)|lib\w*\/|s?bin\/)/.test(
      realPath(path2) ?? ""
    );
  }
  /** The file's hash or, since they may be large, the size and date of one from the system's packages. */
  identity(path2) {
    const { size, modified } = this.observe(path2);
    return this.isPackaged(path2) ? `@${size}:${modified}` : this.hash(path2);
  }
  observe(path2) {
    const old = this.observed.get(path2);
    if (old?.round === this.round) return old;
    const stats = statOf(path2);
    const { size = 0, mtimeMs: modified = 0, ctimeMs: changed = 0, ino: inode = 0 } = stats ?? {};
    if (old?.settled && old.changed === changed && old.modified === modified && old.size === size && old.inode === inode) {
      old.round = this.round;
      return old;
    }
    const type = stats?.isFile() ? "file" : stats?.isDirectory() ? "folder" : "none";
    const settled = Date.now() - changed > tickOf(changed);
    const file = { type, size, modified, changed, inode, settled, round: this.round };
    this.observed.set(path2, file);
    return file;
  }
};

// src/cache/storage/folder.ts
var HOUR_MS = 36e5;
var ENTRY = /^cmake-presets-.*\.entry$/;
var UNFINISHED = /^cmake-presets-.*\.part$/;
var LIMITS = { bytes: 10 * 2 ** 30, unusedMs: 7 * 24 * HOUR_MS };
var ABANDONED_MS = 6 * HOUR_MS;
function bestEffort(work) {
  try {
    work();
  } catch {
  }
}
var FolderStore = class {
  constructor(folder, limits = LIMITS) {
    this.folder = folder;
    this.limits = limits;
  }
  folder;
  limits;
  kind = "folder";
  staged = [];
  restore(_name, prefixes) {
    const entries = this.list(ENTRY).sort((a, b) => b.written - a.written);
    const [entry] = prefixes.flatMap((prefix) => entries.filter(({ name }) => name.startsWith(prefix)));
    if (!entry) return Promise.resolve(void 0);
    bestEffort(() => {
      utimesSync(entry.file, /* @__PURE__ */ new Date(), entry.written / 1e3);
    });
    return Promise.resolve({ key: entry.name.slice(0, -".entry".length), file: entry.file, bytes: entry.size });
  }
  stage() {
    mkdirSync(this.folder, { recursive: true });
    const file = `${this.folder}/cmake-presets-${randomUUID()}.part`;
    this.staged.push(file);
    return file;
  }
  save(_name, key, staged) {
    const { size } = statSync2(staged);
    const file = `${this.folder}/${key}.entry`;
    renameSync(staged, file);
    this.prune(file);
    return Promise.resolve({ bytes: size });
  }
  close() {
    this.remove(this.staged);
  }
  /** The least recently used go first. Files of other names are the user's. */
  prune(saved) {
    const now = Date.now();
    let total = 0;
    const surplus = this.list(ENTRY).sort((a, b) => b.used - a.used).filter(
      ({ file, size, used }) => ((total += size) > this.limits.bytes || now - used > this.limits.unusedMs) && file !== saved
    );
    const abandoned = this.list(UNFINISHED).filter(({ written }) => now - written > ABANDONED_MS);
    this.remove([...surplus, ...abandoned].map(({ file }) => file));
  }
  remove(files) {
    for (const file of files) {
      bestEffort(() => {
        rmSync(file, { force: true });
      });
    }
  }
  list(pattern) {
    return entriesOf(this.folder).flatMap(({ name }) => {
      const file = `${this.folder}/${name}`;
      const stats = pattern.test(name) ? statOf(file) : void 0;
      if (!stats?.isFile()) return [];
      return { name, file, size: stats.size, written: stats.mtimeMs, used: Math.max(stats.atimeMs, stats.mtimeMs) };
    });
  }
};

// src/cache/storage/github.ts
import { spawn } from "node:child_process";
import { randomUUID as randomUUID2 } from "node:crypto";
import { renameSync as renameSync2, rmSync as rmSync2 } from "node:fs";
var PATIENCE_MS = 15e3;
var MIN_BYTES_PER_MS = 2e3;
var PACKED_BYTES_PER_MS = 2e4;
var MAX_MS = 6e5;
var POLL_MS = 250;
function hasCacheService(env) {
  const closed = /^(none|write-only)$/i.test(env.ACTIONS_CACHE_MODE?.trim() ?? "");
  return !closed && Boolean(env.ACTIONS_RUNTIME_TOKEN) && [env.ACTIONS_RESULTS_URL, env.ACTIONS_CACHE_URL].some(Boolean);
}
function bytesIn(folder) {
  const sizes = entriesOf(folder).map(
    (entry) => entry.isDirectory() ? bytesIn(`${folder}/${entry.name}`) : statOf(`${folder}/${entry.name}`)?.size ?? 0
  );
  return sizes.reduce((sum, size) => sum + size, 0);
}
function remove(path2) {
  try {
    rmSync2(path2, { recursive: true, force: true, maxRetries: 3 });
  } catch {
  }
}
var GitHubStore = class {
  /** `folder` is the service's workspace and its temporary folder, so that it writes nowhere else. */
  constructor(script, folder, env) {
    this.script = script;
    this.folder = folder;
    this.env = env;
    this.start();
  }
  script;
  folder;
  env;
  kind = "github";
  service;
  async restore(name, prefixes) {
    let received = { size: 0, at: 0 };
    const transfer = { call: "restore", file: `${name}.entry`, prefixes: [...prefixes] };
    const { key, bytes, error } = await this.call(transfer, (elapsed, reported) => {
      const size = reported + bytesIn(this.folder);
      if (size !== received.size) received = { size, at: elapsed };
      return elapsed - received.at > PATIENCE_MS || elapsed > PATIENCE_MS + size / MIN_BYTES_PER_MS;
    });
    if (error !== void 0) throw await this.explained(error, transfer);
    if (key === void 0) return void 0;
    const file = this.stage();
    renameSync2(`${this.folder}/${transfer.file}`, file);
    return { key, file, bytes: bytes ?? statOf(file)?.size ?? 0 };
  }
  stage() {
    return `${this.folder}/${randomUUID2()}`;
  }
  async save(name, key, staged) {
    const transfer = { call: "save", file: `${name}.entry`, key };
    const size = statOf(staged)?.size ?? 0;
    renameSync2(staged, `${this.folder}/${transfer.file}`);
    const others = bytesIn(this.folder);
    let archive = 0;
    const result = await this.call(transfer, (elapsed) => {
      archive = Math.max(archive, bytesIn(this.folder) - others);
      return elapsed > PATIENCE_MS + size / PACKED_BYTES_PER_MS + archive / MIN_BYTES_PER_MS;
    });
    if (result.error?.includes("cache write denied")) return "denied";
    if (result.error !== void 0) throw await this.explained(result.error, transfer);
    return result.key === void 0 ? "declined" : { bytes: result.bytes ?? size };
  }
  close() {
    this.stop();
    remove(this.folder);
  }
  async explained(message, { file }) {
    remove(`${this.folder}/${file}`);
    if (process.platform === "linux" && /\btar\b/.test(message)) {
      const { stdout } = await query("tar", ["--version"], { env: this.env });
      if (!stdout.includes("GNU tar"))
        return new Error(
          `GitHub's cache needs GNU tar, which is not on PATH. Install it in an earlier step, such as with "apk add tar zstd"`
        );
    }
    return new Error(message.replace(/\?\S*/g, "").replace(/%0[AD]/g, " "));
  }
  stop() {
    const pid = this.service?.pid;
    this.service = void 0;
    try {
      if (pid !== void 0) process.kill(process.platform === "win32" ? pid : -pid, "SIGKILL");
    } catch {
    }
  }
  start() {
    const service = spawn(process.execPath, [this.script], {
      cwd: this.folder,
      env: { ...this.env, GITHUB_WORKSPACE: this.folder, RUNNER_TEMP: this.folder },
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      // Its own process group, so that tar and zstd end with it.
      detached: process.platform !== "win32"
    });
    const forget = () => {
      if (this.service === service) this.service = void 0;
    };
    return this.service = service.setMaxListeners(0).on("error", forget).on("exit", forget);
  }
  async call(transfer, isStalled) {
    const service = this.service ?? this.start();
    let timer;
    const result = await new Promise((resolve) => {
      const ended = () => {
        resolve({ error: "the transfer was cut off" });
      };
      let received = 0;
      service.on("message", (message) => {
        if (message.file !== transfer.file) return;
        if ("received" in message) ({ received } = message);
        else resolve(message.result);
      });
      service.once("exit", ended).once("error", ended).send(transfer);
      let elapsed = 0;
      timer = setInterval(() => {
        elapsed += POLL_MS;
        if (elapsed < MAX_MS && !isStalled(elapsed, received)) return;
        resolve({ error: `the service was too slow, and was given up after ${Math.round(elapsed / 1e3)} s` });
        this.stop();
      }, POLL_MS);
    });
    clearInterval(timer);
    return result;
  }
};

// src/cache/access.ts
function accessTo(store, { cache, shard }, env) {
  const event = env.GITHUB_EVENT_NAME ?? "";
  const isPullRequest = event === "pull_request" && store.kind === "github";
  const isUntrusted = !isPullRequest && (event.startsWith("pull_request") || event === "merge_group");
  const mayOnlyRead = store.kind === "github" && env.ACTIONS_CACHE_MODE?.trim().toLowerCase() === "read";
  if (cache === "read-only" || cache === "auto" && isUntrusted || mayOnlyRead)
    return { store, isPullRequest, noSave: { kind: "read-only" } };
  return { store, isPullRequest, noSave: shard && shard.index > 1 ? { kind: "shard" } : void 0 };
}
function openAccess(options, env, service) {
  const { cache, cacheDir } = options;
  const isRelease = env.GITHUB_EVENT_NAME === "release" || env.GITHUB_REF_TYPE === "tag" || env.GITHUB_REF?.startsWith("refs/tags/");
  if (cache === "false") return { kind: "input" };
  if (cache === "auto" && isRelease) return { kind: "release" };
  if (cacheDir !== void 0) return accessTo(new FolderStore(cacheDir), options, env);
  if (service === void 0) return { kind: "no-store" };
  if (!hasCacheService(env)) return { kind: "no-service" };
  try {
    const temp = path.resolve((env.RUNNER_TEMP ?? "") || tmpdir());
    mkdirSync2(temp, { recursive: true });
    return accessTo(
      new GitHubStore(service, realpathSync(mkdtempSync(path.join(temp, "cmake-presets-transfer-"))), env),
      options,
      env
    );
  } catch (error) {
    return { kind: "trouble", subject: messageOf(error) };
  }
}
function closeAccess(access) {
  if ("store" in access) access.store.close();
}

export {
  newHash,
  hexOf,
  hashOf,
  digest,
  chunksAt,
  chunksOf,
  TIME_MACRO,
  UNLISTED_INPUT,
  headerNamedBy,
  definitionsOf,
  scanSource,
  statOf,
  folded,
  tickOf,
  Files,
  openAccess,
  closeAccess
};
