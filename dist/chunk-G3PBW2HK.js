import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  compareVersions
} from "./chunk-ANNYEXNP.js";
import {
  currentHost,
  readVariable
} from "./chunk-7GKTDVNB.js";

// src/base/programs.ts
import { accessSync, constants, statSync } from "node:fs";
import path from "node:path";
var SUFFIXES = process.platform === "win32" ? [".exe", ".cmd", ".bat"] : [];
function executable(name) {
  return process.platform === "win32" ? `${name}.exe` : name;
}
function isProgram(file) {
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
function foldersIn(env, name) {
  const folders = (readVariable(currentHost(env), name) ?? "").split(path.delimiter);
  return folders.filter(Boolean).map((folder) => folder.replace(/^"(.*)"$/, "$1"));
}
function findProgram(name, env, cwd = ".") {
  const folders = /[\\/]/.test(name) ? ["."] : foldersIn(env, "PATH");
  const names = [
    ...SUFFIXES.map((suffix) => name + suffix),
    ...SUFFIXES.length === 0 || path.extname(name) ? [name] : []
  ];
  return folders.flatMap((folder) => names.map((file) => path.resolve(cwd, folder, file))).find(isProgram);
}

// src/tools/releases.ts
var series = (major, minor) => ({ major, minor, patch: 0 });
function versionIn(text) {
  const [, major, minor, patch = "0"] = /(\d+)\.(\d+)(?:\.(\d+))?/.exec(text) ?? [];
  return major === void 0 ? void 0 : { major: Number(major), minor: Number(minor), patch: Number(patch) };
}
function isOlder(release, than) {
  return compareVersions(versionIn(release) ?? series(0, 0), than) < 0;
}
function nameFor({ platform, arch }, names) {
  return names[`${platform} ${arch}`];
}
var CMAKE = {
  title: "CMake",
  program: "cmake",
  repository: "Kitware/CMake",
  oldest: series(3, 20),
  knownSeries: series(4, 4),
  bin: ({ platform }) => platform === "darwin" ? "CMake.app/Contents/bin" : "bin",
  asset(release, machine) {
    const system = nameFor(machine, {
      "linux x64": "linux-x86_64",
      "linux arm64": "linux-aarch64",
      "darwin x64": "macos-universal",
      "darwin arm64": "macos-universal",
      "win32 x64": "windows-x86_64",
      "win32 arm64": isOlder(release, series(3, 24)) ? "windows-x86_64" : "windows-arm64"
    });
    if (system === void 0) return void 0;
    const topFolder = `cmake-${release}-${system}`;
    const archive = topFolder + (machine.platform === "win32" ? ".zip" : ".tar.gz");
    return { archive, checksums: `cmake-${release}-SHA-256.txt`, topFolder };
  }
};
var NINJA = {
  title: "Ninja",
  program: "ninja",
  repository: "ninja-build/ninja",
  oldest: series(1, 4),
  knownSeries: series(1, 13),
  bin: () => ".",
  asset(release, machine) {
    const hasArm = !isOlder(release, series(1, 12));
    const system = nameFor(machine, {
      "linux x64": "linux",
      "linux arm64": hasArm ? "linux-aarch64" : void 0,
      "darwin x64": "mac",
      "darwin arm64": "mac",
      "win32 x64": "win",
      "win32 arm64": hasArm ? "winarm64" : "win"
    });
    return system === void 0 ? void 0 : { archive: `ninja-${system}.zip` };
  }
};

export {
  executable,
  isProgram,
  foldersIn,
  findProgram,
  versionIn,
  isOlder,
  CMAKE,
  NINJA
};
