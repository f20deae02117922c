import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  didYouMean,
  messageOf,
  quoteAll,
  realPath
} from "./chunk-KKOSJSAW.js";

// src/cache/stores/index.ts
import { mkdirSync as mkdirSync2, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import path2 from "node:path";

// src/cache/access.ts
function accessFor(cache, env) {
  if (cache === "false") return { kind: "input" };
  if (cache !== "auto") return cache === "true" ? "write" : "read";
  const event = env.GITHUB_EVENT_NAME ?? "";
  if (event === "release" || env.GITHUB_REF_TYPE === "tag" || env.GITHUB_REF?.startsWith("refs/tags/"))
    return { kind: "release" };
  return event.startsWith("pull_request") || event === "merge_group" ? "read" : "write";
}

// src/cache/stores/folder.ts
import { randomUUID } from "node:crypto";
import { mkdirSync, renameSync, rmSync as rmSync2, statSync as statSync2, utimesSync } from "node:fs";

// src/cache/files/listing.ts
import { chmodSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";

// src/cache/files/paths.ts
import path from "node:path";
var WINDOWS = process.platform === "win32";
function absolute(base, ...parts) {
  const resolved = path.resolve(base, ...parts);
  return WINDOWS ? resolved.charAt(0).toUpperCase() + resolved.slice(1).replaceAll("\\", "/") : resolved;
}
function below(folder, file) {
  const prefix = folder.endsWith("/") ? folder : `${folder}/`;
  const inside = WINDOWS ? file.toLowerCase().startsWith(prefix.toLowerCase()) : file.startsWith(prefix);
  return inside ? file.slice(prefix.length) : void 0;
}
function folderOf(file) {
  return file.slice(0, Math.max(file.lastIndexOf("/"), 1));
}
function nameOf(file) {
  return file.slice(file.lastIndexOf("/") + 1);
}
function staysInside(relative) {
  const parts = relative.split(WINDOWS ? /[\\/]/ : "/");
  return parts.every((part) => part !== "" && part !== "." && part !== ".." && !(WINDOWS && part.includes(":")));
}

// src/cache/files/listing.ts
var ABSENT = /* @__PURE__ */ new Set(["ENOENT", "ENOTDIR", "EISDIR", "ELOOP", "ENAMETOOLONG", "EINVAL", "EACCES", "EPERM"]);
function ifPresent(read) {
  try {
    return read();
  } catch (error) {
    if (ABSENT.has(error.code ?? "")) return void 0;
    throw error;
  }
}
function statOf(file) {
  return ifPresent(() => statSync(file, { throwIfNoEntry: false }));
}
function textOf(file) {
  return ifPresent(() => readFileSync(file, "utf8"));
}
function realPathOf(file) {
  return absolute(realPath(file) ?? file);
}
function entriesOf(folder) {
  return ifPresent(() => readdirSync(folder, { withFileTypes: true })) ?? [];
}
function listTree(folder, skip = () => false) {
  const listing = /* @__PURE__ */ new Map();
  const visit = (prefix) => {
    for (const entry of entriesOf(`${folder}/${prefix}`)) {
      const relative = prefix + entry.name;
      if (skip(relative, entry)) continue;
      listing.set(relative, entry);
      if (entry.isDirectory()) visit(`${relative}/`);
    }
  };
  visit("");
  return listing;
}
function removeNewer(folder, before) {
  listTree(folder, (relative, entry) => {
    if (before.has(relative)) return false;
    const path3 = `${folder}/${relative}`;
    if (entry.isDirectory()) {
      chmodSync(path3, 448);
      removeNewer(path3, /* @__PURE__ */ new Map());
    }
    rmSync(path3, { recursive: true, force: true, maxRetries: 5 });
    return true;
  });
}

// src/cache/stores/folder.ts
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
  writable = true;
  staged = [];
  restore(prefixes) {
    const entries = this.list(ENTRY).sort((a, b) => b.written - a.written);
    const [entry] = prefixes.flatMap((prefix) => entries.filter(({ name }) => name.startsWith(prefix)));
    if (!entry) return Promise.resolve(void 0);
    bestEffort(() => {
      utimesSync(entry.file, /* @__PURE__ */ new Date(), entry.written / 1e3);
    });
    return Promise.resolve({ key: entry.name.slice(0, -".entry".length), file: entry.file });
  }
  stage() {
    mkdirSync(this.folder, { recursive: true });
    const file = `${this.folder}/cmake-presets-${randomUUID()}.part`;
    this.staged.push(file);
    return file;
  }
  save(key, staged) {
    const { size } = statSync2(staged);
    const file = `${this.folder}/${key}.entry`;
    renameSync(staged, file);
    this.prune(file);
    return Promise.resolve(size);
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
        rmSync2(file, { force: true });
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

// src/cache/stores/github.ts
import { spawn } from "node:child_process";
import { renameSync as renameSync2, rmSync as rmSync3 } from "node:fs";

// src/cache/stores/service-protocol.ts
var ENTRY_NAME = "cmake-presets.entry";

// src/cache/stores/github.ts
var PATIENCE_MS = 15e3;
var SLOWEST_BYTES_PER_MS = 2e3;
var PACKED_BYTES_PER_MS = 2e4;
var LONGEST_MS = 6e5;
var POLL_MS = 250;
function hasCacheService(env) {
  const closed = /^(none|write-only)$/i.test(env.ACTIONS_CACHE_MODE?.trim() ?? "");
  return !closed && Boolean(env.ACTIONS_RUNTIME_TOKEN) && [env.ACTIONS_RESULTS_URL, env.ACTIONS_CACHE_URL].some(Boolean);
}
var GitHubStore = class {
  /** `folder` is the service's workspace and its temporary folder, so that it writes nowhere else. */
  constructor(script, folder, env) {
    this.script = script;
    this.folder = folder;
    this.env = env;
    this.writable = env.ACTIONS_CACHE_MODE?.trim().toLowerCase() !== "read";
    this.start();
  }
  script;
  folder;
  env;
  kind = "github";
  writable;
  service;
  async restore(prefixes) {
    let received = { size: 0, at: 0 };
    const { key, bytes } = await this.call({ call: "restore", prefixes: [...prefixes] }, (elapsed, reported) => {
      const size = reported + this.bytesOnDisk();
      if (size !== received.size) received = { size, at: elapsed };
      return elapsed - received.at > PATIENCE_MS || elapsed > PATIENCE_MS + size / SLOWEST_BYTES_PER_MS;
    });
    if (key === void 0) return void 0;
    const file = `${this.folder}/restored`;
    if (statOf(`${this.folder}/${ENTRY_NAME}`)) renameSync2(`${this.folder}/${ENTRY_NAME}`, file);
    return { key, file, bytes };
  }
  stage() {
    const file = `${this.folder}/${ENTRY_NAME}`;
    rmSync3(file, { recursive: true, force: true });
    return file;
  }
  async save(key, staged) {
    const size = statOf(staged)?.size ?? 0;
    const others = this.bytesOnDisk();
    let archive = 0;
    const reply = await this.call({ call: "save", key }, (elapsed) => {
      archive = Math.max(archive, this.bytesOnDisk() - others);
      return elapsed > PATIENCE_MS + size / PACKED_BYTES_PER_MS + archive / SLOWEST_BYTES_PER_MS;
    });
    return reply.key === void 0 ? void 0 : reply.bytes ?? size;
  }
  close() {
    this.stop();
    try {
      rmSync3(this.folder, { recursive: true, force: true, maxRetries: 3 });
    } catch {
    }
  }
  stop() {
    const pid = this.service?.pid;
    this.service = void 0;
    try {
      if (pid !== void 0) process.kill(process.platform === "win32" ? pid : -pid, "SIGKILL");
    } catch {
    }
  }
  bytesOnDisk() {
    const sizes = [...listTree(this.folder).keys()].map((name) => statOf(`${this.folder}/${name}`)?.size ?? 0);
    return sizes.reduce((sum, size) => sum + size, 0);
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
    return this.service = service.on("error", forget).on("exit", forget);
  }
  async call(request, stalled) {
    const service = this.service ?? this.start();
    let timer;
    const reply = await new Promise((resolve) => {
      const ended = () => {
        resolve({ trouble: "the transfer was cut off" });
      };
      let received = 0;
      service.removeAllListeners("message").on("message", (message) => {
        if ("received" in message) ({ received } = message);
        else resolve(message);
      });
      service.once("exit", ended).once("error", ended).send(request);
      let elapsed = 0;
      timer = setInterval(() => {
        elapsed += POLL_MS;
        if (elapsed < LONGEST_MS && !stalled(elapsed, received)) return;
        resolve({ trouble: `the service was too slow, and was given up after ${Math.round(elapsed / 1e3)} s` });
        this.stop();
      }, POLL_MS);
    });
    clearInterval(timer);
    if (reply.trouble === void 0) return reply;
    removeNewer(this.folder, /* @__PURE__ */ new Map());
    throw new Error(reply.trouble.replace(/\?\S*/g, "").replace(/%0[AD]/g, " "));
  }
};

// src/cache/stores/index.ts
function openStore({ cache, cacheDir }, env, service) {
  const access = accessFor(cache, env);
  if (typeof access !== "string") return access;
  if (cacheDir !== void 0) return new FolderStore(cacheDir);
  if (service === void 0) return { kind: "no-store" };
  if (!hasCacheService(env)) return { kind: "no-service" };
  try {
    const temp = path2.resolve((env.RUNNER_TEMP ?? "") || tmpdir());
    mkdirSync2(temp, { recursive: true });
    return new GitHubStore(service, mkdtempSync(path2.join(temp, "cmake-presets-transfer-")), env);
  } catch (error) {
    return { kind: "trouble", subject: messageOf(error) };
  }
}
function closeStore(store) {
  if ("close" in store) store.close();
}

// src/options/values.ts
var BadValue = class extends Error {
};
var SYSTEMS = ["Linux", "Windows", "Darwin"];
var MOST_JOBS = 256;
function oneOf(choices) {
  return (text) => {
    const choice = choices.find((word) => word.toLowerCase() === text.toLowerCase());
    if (choice !== void 0) return choice;
    throw new BadValue(`does not take "${text}".${didYouMean(text, choices)} It takes ${quoteAll(choices)}.`);
  };
}
function splitList(text) {
  const items = text.match(/(?:"[^"]*"|\{[^{}\s]*\}|[^\s,])+/g) ?? [];
  return items.map((item) => item.replace(/^"(.*)"$/, "$1"));
}
function splitArguments(text) {
  const words = [];
  let word;
  for (const { 0: piece, index } of text.matchAll(/"[^"]*"|'[^']*'|["']|[ \t\r\n]+|[^"' \t\r\n]+/g)) {
    if (piece === '"' || piece === "'") {
      throw new BadValue(
        `has a ${piece} at character ${index + 1} that is never closed. To pass a quote on, put it inside the other kind.`
      );
    }
    if (/^[ \t\r\n]/.test(piece)) {
      if (word !== void 0) words.push(word);
      word = void 0;
    } else {
      word = (word ?? "") + (/^["']/.test(piece) ? piece.slice(1, -1) : piece);
    }
  }
  return word === void 0 ? words : [...words, word];
}
function readShard(text) {
  if (text === "") return void 0;
  const [, index = 0, count = 0] = /^(\d{1,6})\s*\/\s*(\d{1,6})$/.exec(text)?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new BadValue(`does not take "${text}". It takes a part and a total, from "1/4" to "4/4" for four shards.`);
}
function readShardCount(text) {
  const count = /^\d+$/.test(text) ? Number(text) : 0;
  if (count >= 1 && count <= MOST_JOBS) return count;
  throw new BadValue(`does not take "${text}". It takes a whole number from 1 to ${MOST_JOBS}.`);
}
function readRunners(text) {
  const runners = /* @__PURE__ */ new Map();
  const form = `It takes pairs such as "Linux=ubuntu-latest", for the systems ${quoteAll(SYSTEMS)}.`;
  const pairs = splitList(text);
  for (const pair of pairs.length > 0 ? pairs : [text]) {
    const [, name, label] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
    if (name === void 0 || label === void 0) throw new BadValue(`does not take "${pair}". ${form}`);
    const system = oneOf(SYSTEMS)(name);
    if (runners.has(system)) throw new BadValue(`names "${system}" twice. It takes one label for each system.`);
    runners.set(system, label);
  }
  return runners;
}

// src/presets/model.ts
var STEP_TYPES = ["configure", "build", "test", "package"];
var PRESET_KINDS = [...STEP_TYPES, "workflow"];

export {
  accessFor,
  absolute,
  below,
  folderOf,
  nameOf,
  staysInside,
  ifPresent,
  statOf,
  textOf,
  realPathOf,
  entriesOf,
  listTree,
  removeNewer,
  openStore,
  closeStore,
  BadValue,
  SYSTEMS,
  MOST_JOBS,
  oneOf,
  splitList,
  splitArguments,
  readShard,
  readShardCount,
  readRunners,
  STEP_TYPES,
  PRESET_KINDS
};
