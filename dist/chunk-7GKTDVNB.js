import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

// src/base/host.ts
import { type } from "node:os";
import path from "node:path";
function currentHost(env) {
  return { systemName: process.platform === "win32" ? "Windows" : type(), env };
}
function readVariable({ systemName, env }, name) {
  if (Object.hasOwn(env, name)) return env[name];
  if (systemName !== "Windows") return void 0;
  const upper = name.toUpperCase();
  return Object.entries(env).find(([key]) => key.toUpperCase() === upper)?.[1];
}
function withVariables({ systemName, env }, changes) {
  if (systemName !== "Windows") return { ...env, ...changes };
  const changed = new Set(Object.keys(changes).map((name) => name.toUpperCase()));
  const kept = Object.entries(env).filter(([name]) => !changed.has(name.toUpperCase()));
  return { ...Object.fromEntries(kept), ...changes };
}
function pathStyleOf(file) {
  if (/^(?:[A-Za-z]:[\\/]|\\\\)/.test(file)) return path.win32;
  return /^\/(?!\/)/.test(file) ? path.posix : path;
}
function pathWithin(folder, file) {
  const style = pathStyleOf(folder);
  const relative = style.relative(folder, file);
  if (relative === ".." || relative.startsWith(`..${style.sep}`) || style.isAbsolute(relative)) return void 0;
  return relative.replaceAll(style.sep, "/");
}
function isWithin(folder, file) {
  return pathWithin(folder, file) !== void 0;
}

export {
  currentHost,
  readVariable,
  withVariables,
  pathStyleOf,
  pathWithin,
  isWithin
};
