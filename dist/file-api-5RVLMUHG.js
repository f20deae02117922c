import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  isCacheHook
} from "./chunk-YRQBXXKQ.js";
import {
  namesIn
} from "./chunk-MJ2W33AZ.js";
import {
  query
} from "./chunk-TFD46ZHV.js";
import "./chunk-KTG3QJ4Z.js";
import "./chunk-7GKTDVNB.js";
import "./chunk-NV5WPINZ.js";

// src/run/file-api.ts
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
var CLIENT = "client-cmake-presets-action";
function callsOf({ backtraceGraph: { files, nodes } }, index, folders) {
  const calls = [];
  for (let node = nodes[index ?? -1]; node; node = nodes[node.parent ?? -1]) {
    const file = path.resolve(folders.sourceDir, files[node.file] ?? "");
    if (node.line !== void 0 && !isCacheHook(file, folders)) calls.push({ file, line: node.line });
  }
  return [...calls.filter(({ file }) => file.endsWith("CMakeLists.txt")).slice(-1), ...calls];
}
function fileApi({ folders, tools, log, signal }, env) {
  const { sourceDir, binaryDir } = folders;
  const api = path.join(binaryDir, ".cmake", "api", "v1");
  const read = (name) => JSON.parse(readFileSync(path.join(api, "reply", name), "utf8"));
  let codemodel;
  async function generate() {
    const folder = path.join(api, "query", CLIENT);
    log.info("Running CMake again, to find the line that declares what failed.");
    mkdirSync(folder, { recursive: true });
    writeFileSync(path.join(folder, "codemodel-v2"), "");
    const { ok } = await query(tools.cmake, [binaryDir], { env, cwd: sourceDir, signal });
    rmSync(folder, { recursive: true });
    const index = namesIn(path.join(api, "reply")).findLast((name) => name.startsWith("index-"));
    const file = ok && index !== void 0 && read(index).reply[CLIENT]?.["codemodel-v2"]?.jsonFile;
    return file ? read(file) : void 0;
  }
  async function ask(question) {
    const { targets = [], directories = [] } = (await (codemodel ??= generate()))?.configurations[0] ?? {};
    if ("target" in question) {
      const file = targets.find(({ name }) => name === question.target)?.jsonFile;
      const target = file === void 0 ? void 0 : read(file);
      return target ? callsOf(target, target.backtrace, folders) : [];
    }
    const isInstalled = (entry) => [sourceDir, binaryDir].some(
      (base) => path.resolve(base, typeof entry === "string" ? entry : entry.from) === path.resolve(question.installed)
    );
    for (const { jsonFile } of directories) {
      const directory = jsonFile === void 0 ? void 0 : read(jsonFile);
      const installer = directory?.installers?.find(({ paths }) => paths?.some(isInstalled));
      if (directory && installer) return callsOf(directory, installer.backtrace, folders);
    }
    return [];
  }
  return (question) => ask(question).catch(() => []);
}
export {
  fileApi
};
