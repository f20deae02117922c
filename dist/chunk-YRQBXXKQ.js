import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  isWithin,
  pathWithin
} from "./chunk-7GKTDVNB.js";

// src/diagnostics/ownership.ts
var FETCHED = /(?:^|\/)(?:_deps|CMakeFiles|vcpkg_installed|\.conan2?|\.cpm[^/]*|cpm[-_]?cache|\.pixi|\.?venv)\//i;
var VENDORED = /(?:^|\/)(?:(?:third|3rd)[-_]?party|extern(?:als?)?|vendor(?:ed)?|deps|submodules|vcpkg)\//i;
var CACHE_FOLDER = "cmake-presets-action";
function isCacheHook(file, { binaryDir }) {
  return file.includes(CACHE_FOLDER) && pathWithin(binaryDir, file)?.startsWith(`${CACHE_FOLDER}/`) === true;
}
var LAUNCHER = String.raw`${CACHE_FOLDER}[\\/]launcher\.(?:sh|cjs)`;
var LAUNCHER_TEXT = new RegExp(
  String.raw`(?<!\S)(?:"[^"]*"|\S+) (?:"[^"]*|\S*)${LAUNCHER}"? |^.*${LAUNCHER}: (?:line )?\d+: (?:exec: )?`,
  "gm"
);
function withoutCacheLauncher(text) {
  return text.includes("launcher.") ? text.replace(LAUNCHER_TEXT, "") : text;
}
function ownerOf(file, folders) {
  const { root, sourceDir, binaryDir } = folders;
  if (isWithin(binaryDir, file) && (!isWithin(binaryDir, sourceDir) || isCacheHook(file, folders))) return "built";
  const relative = pathWithin(sourceDir, file) ?? pathWithin(root, file);
  if (relative === void 0) return "system";
  if (FETCHED.test(relative)) return "built";
  return VENDORED.test(relative) ? "vendored" : "project";
}

export {
  isCacheHook,
  withoutCacheLauncher,
  ownerOf
};
