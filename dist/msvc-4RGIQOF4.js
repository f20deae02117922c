import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  hasMsvcSyntax,
  programName,
  toolchainOf
} from "./chunk-MYSGSZV7.js";
import {
  didYouMean,
  quoteAll
} from "./chunk-N4REWDZA.js";
import {
  namesIn,
  textOf
} from "./chunk-MJ2W33AZ.js";
import {
  query,
  queryCmd
} from "./chunk-TFD46ZHV.js";
import {
  Failure
} from "./chunk-KTG3QJ4Z.js";
import {
  readVariable,
  withVariables
} from "./chunk-7GKTDVNB.js";
import "./chunk-NV5WPINZ.js";

// src/tools/msvc/environment.ts
import { existsSync } from "node:fs";
import path from "node:path";
function mergeEnvironment(host, developer) {
  const keepsVcpkg = Boolean(readVariable(host, "VCPKG_ROOT"));
  const changes = Object.entries(developer).flatMap(([name, value = ""]) => {
    const upper = name.toUpperCase();
    if (upper === "VCPKG_ROOT" && keepsVcpkg) return [];
    const final = upper === "PATH" ? withMsvcLinkFirst(value) : value;
    return final === readVariable(host, name) ? [] : [[name, final]];
  });
  return withVariables(host, Object.fromEntries(changes));
}
function withMsvcLinkFirst(searchPath) {
  const folders = foldersOf(searchPath);
  const withLink = folders.filter((folder) => findIn(folder, "link.exe"));
  const [first] = withLink;
  const ofMsvc = withLink.find((folder) => findIn(folder, "cl.exe"));
  if (first === void 0 || ofMsvc === void 0 || ofMsvc === first) return searchPath;
  const others = folders.filter((folder) => folder !== ofMsvc);
  return others.toSpliced(others.indexOf(first), 0, ofMsvc).join(";");
}
function foldersOf(searchPath) {
  return (searchPath ?? "").split(";").filter((folder) => folder !== "");
}
function findIn(folder, name) {
  const file = path.join(folder.replaceAll('"', ""), name);
  return existsSync(file) ? file : void 0;
}
function findOnPath(searchPath, name) {
  for (const folder of foldersOf(searchPath)) {
    const file = findIn(folder, name);
    if (file !== void 0) return file;
  }
  return void 0;
}

// src/tools/msvc/installations.ts
import { existsSync as existsSync2 } from "node:fs";
import path2 from "node:path";
var VCVARSALL = path2.join("VC", "Auxiliary", "Build", "vcvarsall.bat");
var TOOLS = path2.join("VC", "Tools", "MSVC");
async function findInstallations(host) {
  const vswhere = findVswhere(host);
  if (vswhere === void 0) return [];
  const released = await askVswhere(vswhere, [], host);
  return released.length > 0 ? released : askVswhere(vswhere, ["-prerelease"], host);
}
function chooseInstallation(installations, { toolsVersions, target, location }) {
  const all = installations.flatMap(
    (folder) => namesIn(path2.join(folder, TOOLS)).sort((a, b) => b.localeCompare(a, "en", { numeric: true })).map((version2) => ({ folder, version: version2, targets: targetsOf(path2.join(folder, TOOLS, version2, "bin")) }))
  );
  const fitting = toolsVersions.length === 0 ? all : toolsVersions.flatMap((start) => all.filter(({ version: version2 }) => version2.startsWith(start)));
  const chosen = fitting.find(({ targets }) => targets.includes(target));
  if (chosen === void 0 && fitting.some(({ targets }) => targets.length > 0)) {
    const message = `The Visual Studio in ${fitting[0]?.folder ?? ""} has no compiler for ${target}. Add the MSVC build tools for ${target} with the Visual Studio Installer, or change "architecture".`;
    throw new Failure({ severity: "error", tool: "msvc", message, location });
  }
  return {
    script: path2.join(chosen?.folder ?? installations[0] ?? "", VCVARSALL),
    toolsVersion: toolsVersions.length === 0 ? void 0 : chosen?.version ?? toolsVersions.at(-1)
  };
}
function findVswhere(host) {
  for (const name of ["ProgramFiles(x86)", "ProgramFiles"]) {
    const folder = readVariable(host, name);
    const file = folder && findIn(path2.join(folder, "Microsoft Visual Studio", "Installer"), "vswhere.exe");
    if (file) return file;
  }
  return ["exe", "cmd", "bat"].map((extension) => findOnPath(readVariable(host, "PATH"), `vswhere.${extension}`)).find((file) => file !== void 0);
}
async function askVswhere(vswhere, more, { env }) {
  const args = ["-products", "*", "-sort", "-utf8", "-property", "installationPath", ...more];
  const { ok, stdout, stderr } = await query(vswhere, args, { env });
  if (!ok) {
    const message = `${vswhere} failed, so Visual Studio cannot be found. Repair it with the Visual Studio Installer, or set "msvc" to false.`;
    throw new Failure({ severity: "error", tool: "msvc", message, detail: (stdout + stderr).trim() });
  }
  return stdout.split("\n").map((line) => line.trim()).filter((folder) => folder !== "" && existsSync2(path2.join(folder, VCVARSALL)));
}
function targetsOf(bin) {
  return namesIn(bin).flatMap(
    (host) => namesIn(path2.join(bin, host)).filter((target) => existsSync2(path2.join(bin, host, target, "cl.exe"))).map((target) => target.toLowerCase())
  );
}

// src/tools/msvc/need.ts
import { existsSync as existsSync3 } from "node:fs";
import path3 from "node:path";
var USES_ENVIRONMENT = /^(Ninja|NMake|Unix Makefiles|FASTBuild)/;
var GNU_ON_WINDOWS = /mingw|msys|cygwin|ucrt64|clang(arm)?64|w64devkit|windows-gnu/i;
var NAMES_GNU = /(^|[^a-z])(gcc|gnu|mingw|msys|cygwin)([^a-z]|$)/i;
var CLANG = /^clang(\+\+)?(-\d+)?$/;
var INTEL = /^(icx|icpx|ifx|ifort)$/;
function needOf(preset, toolchain) {
  const { generator = "", setting, variable } = toolchain;
  if (!USES_ENVIRONMENT.test(generator) || isActive(toolchain)) return "none";
  const script = toolchain.toolchainFiles.map((file) => readToolchainFile(file, preset)).join("\n");
  const target = toolchain.targetSystem ?? valuesSet(script, "CMAKE_SYSTEM_NAME")[0] ?? "Windows";
  if (!/^Windows|\$/.test(target)) return "none";
  const compilers = toolchain.compilers.length > 0 ? toolchain.compilers : valuesSet(script, "CMAKE_(?:C|CXX)_COMPILER");
  const triples = [
    ...["C", "CXX"].flatMap((language) => setting(`CMAKE_${language}_COMPILER_TARGET`) ?? []),
    ...valuesSet(script, "CMAKE_(?:C|CXX)_COMPILER_TARGET"),
    ...targetsInFlags([...compilers, setting("CMAKE_C_FLAGS"), setting("CMAKE_CXX_FLAGS")])
  ];
  const decisive = compilers.find((compiler) => {
    const program = programName(compiler);
    return hasMsvcSyntax(program) || INTEL.test(program) || CLANG.test(program) && usesSdk(compiler, triples, toolchain);
  });
  if (decisive !== void 0) return { because: `it uses ${generator} with ${programName(decisive)}` };
  if (compilers.some((compiler) => !programName(compiler).includes("$"))) return "none";
  if (generator.startsWith("NMake")) return { because: `it uses ${generator}` };
  const hints = [setting("VCPKG_TARGET_TRIPLET"), preset.environment.get("PATH")?.value.split(";")[0]];
  const isGnu = generator === "Unix Makefiles" || NAMES_GNU.test(preset.name) || [...hints, ...toolchain.toolchainFiles].some((hint) => GNU_ON_WINDOWS.test(hint ?? "")) || variable("MSYSTEM") !== void 0 && findOnPath(variable("PATH"), "gcc.exe") !== void 0;
  return isGnu ? "none" : "if-installed";
}
function isActive({ variable }) {
  if (variable("VSCMD_VER") !== void 0) return true;
  if (variable("INCLUDE") === void 0) return false;
  return variable("VCINSTALLDIR") !== void 0 || findOnPath(variable("PATH"), "cl.exe") !== void 0;
}
function usesSdk(clang, triples, { setting, variable }) {
  if (triples.length > 0) return triples.some((triple) => /windows(?!-gnu)|win32|\$/.test(triple));
  const file = /[\\/]/.test(clang) ? clang : findOnPath(variable("PATH"), `${programName(clang)}.exe`);
  if (GNU_ON_WINDOWS.test(`${file ?? ""} ${setting("VCPKG_TARGET_TRIPLET") ?? ""}`)) return false;
  return file === void 0 || !existsSync3(path3.join(file, "..", "..", "x86_64-w64-mingw32"));
}
function targetsInFlags(flags) {
  return [...flags.join(" ").matchAll(/-target[= ;]([\w.-]+)/g)].map(([, triple = ""]) => triple);
}
function readToolchainFile(file, preset) {
  if (/buildsystems[\\/]vcpkg\.cmake$/i.test(file)) return "";
  for (let folder = path3.dirname(preset.location.file); ; folder = path3.dirname(folder)) {
    const candidate = path3.resolve(folder, file);
    if (existsSync3(candidate) || folder === path3.dirname(folder)) return textOf(candidate);
  }
}
function valuesSet(script, namePattern) {
  const command = new RegExp(`^[ \\t]*set\\s*\\(\\s*${namePattern}\\s+(?:"([^"]*)"|([^\\s)]+))`, "gim");
  return [...script.matchAll(command)].map(([, quoted, bare]) => quoted ?? bare ?? "");
}

// src/tools/msvc/request.ts
var PROCESSORS = /* @__PURE__ */ new Map([
  ["x64", "x64"],
  ["amd64", "x64"],
  ["x86_64", "x64"],
  ["x86", "x86"],
  ["win32", "x86"],
  ["arm", "arm"],
  ["arm64", "arm64"],
  ["arm64ec", "arm64"],
  ["aarch64", "arm64"]
]);
var RUNS = {
  x86: ["x86"],
  x64: ["x64", "x86"],
  arm: ["x86"],
  arm64: ["arm64", "x64", "x86"]
};
var TOOLSETS = /* @__PURE__ */ new Map([
  ["v140", ["14.0"]],
  ["v141", ["14.1"]],
  ["v142", ["14.2"]],
  ["v143", ["14.4", "14.3"]],
  ["v145", ["14.5"]]
]);
function requestOf(preset, { targetSystem }, host) {
  const architecture = fieldsOf(preset.architecture);
  const toolset = fieldsOf(preset.toolset);
  const native = nativeProcessor(host);
  const wantedHost = processor(toolset.get("host"), 'host in "toolset"') ?? native;
  const sdk = version(architecture.get("version"), "architecture");
  const tools = version(toolset.get("version"), "toolset");
  const [, family = ""] = /^(v\d+)/i.exec(toolset.get("")?.value ?? "") ?? [];
  return {
    // The tools' own processor does not change what they make.
    host: RUNS[native].includes(wantedHost) ? wantedHost : native,
    target: processor(architecture.get(""), '"architecture"') ?? native,
    toolsVersions: tools === void 0 ? TOOLSETS.get(family.toLowerCase()) ?? [] : [tools],
    sdk: sdk?.split(".").length === 3 ? `${sdk}.0` : sdk === "10.0" ? void 0 : sdk,
    store: targetSystem === "WindowsStore",
    location: (toolset.get("version") ?? toolset.get("") ?? architecture.get(""))?.location ?? preset.location
  };
}
function vcvarsArguments({ host, target, sdk, store }, toolsVersion) {
  return [
    host === target ? host : `${host}_${target}`.replace("x64", "amd64"),
    ...store ? ["uwp"] : [],
    ...sdk === void 0 ? [] : [sdk],
    ...toolsVersion === void 0 ? [] : [`-vcvars_ver=${toolsVersion}`]
  ];
}
function fieldsOf({ value, strategy }) {
  if (value === void 0 || strategy?.value !== "external") return /* @__PURE__ */ new Map();
  return new Map(
    value.value.split(",").flatMap((field) => {
      const equals = field.indexOf("=");
      const text = field.slice(equals + 1).trim();
      const key = field.slice(0, Math.max(equals, 0)).trim().toLowerCase();
      return text === "" ? [] : [[key, { value: text, location: value.location }]];
    })
  );
}
function nativeProcessor(host) {
  if (readVariable(host, "PROCESSOR_IDENTIFIER")?.startsWith("ARMv") === true) return "arm64";
  const named = ["RUNNER_ARCH", "PROCESSOR_ARCHITEW6432", "PROCESSOR_ARCHITECTURE"].flatMap(
    (name) => PROCESSORS.get(readVariable(host, name)?.toLowerCase() ?? "") ?? []
  );
  return named.includes("arm64") ? "arm64" : named[0] ?? "x64";
}
function processor(field, what) {
  if (field === void 0 || field.value.toLowerCase() === "unspecified") return void 0;
  const known = PROCESSORS.get(field.value.toLowerCase());
  if (known !== void 0) return known;
  const choices = ["x64", "x86", "arm64", "arm64ec", "arm"];
  const message = `The ${what} is "${field.value}", which Visual Studio has no tools for.${didYouMean(field.value, choices)} The choices are ${quoteAll(choices)}.`;
  throw new Failure({ severity: "error", tool: "msvc", message, location: field.location });
}
function version(field, owner) {
  if (field === void 0 || /^\d+(\.\d+){1,3}$/.test(field.value)) return field?.value;
  const example = owner === "toolset" ? "14.44" : "10.0.26100.0";
  const message = `The version in "${owner}" is "${field.value}". It must be numbers and dots, such as ${example}.`;
  throw new Failure({ severity: "error", tool: "msvc", message, location: field.location });
}

// src/tools/msvc/vcvarsall.ts
import path4 from "node:path";
var SCRIPT = "CMAKE_PRESETS_ACTION_VCVARSALL";
var NODE = "CMAKE_PRESETS_ACTION_NODE";
var MARK = "ENVIRONMENT:";
var MAX_SECONDS = 300;
async function runVcvarsall(script, args, host, location) {
  const ours = { [SCRIPT]: script, [NODE]: process.execPath, VSCMD_SKIP_SENDTELEMETRY: "1" };
  const line = `"%${SCRIPT}%" ${args.join(" ")}&& "%${NODE}%" -p "'${MARK}'+JSON.stringify(process.env)"`;
  const { stdout, stderr } = await queryCmd(line, { env: withVariables(host, ours), seconds: MAX_SECONDS });
  const [output = "", ...dump] = stdout.split(`${MARK}{`);
  const isTooLong = /input line is too long/i.test(output + stderr);
  if (dump.length === 0 || isTooLong || /^\[ERROR:/m.test(output)) {
    const fix = isTooLong ? "With Visual Studio's folders, PATH passes the limit of cmd.exe, which is 8,191 characters. Shorten PATH." : `Check that the "architecture" and "toolset" of the preset are installed in ${path4.resolve(script, "../../../..")}.`;
    const message = `Visual Studio could not set up its tools: "vcvarsall.bat ${args.join(" ")}" failed. ${fix}`;
    throw new Failure({ severity: "error", tool: "msvc", message, location, detail: (output + stderr).trim() });
  }
  const found = JSON.parse(`{${dump.join(`${MARK}{`)}`);
  return Object.fromEntries(Object.entries(found).filter(([name]) => !Object.hasOwn(ours, name.toUpperCase())));
}

// src/tools/msvc/index.ts
async function developerEnvironment(preset, mode, host, configureArgs) {
  if (host.systemName !== "Windows" || mode === "false") return void 0;
  const toolchain = toolchainOf(preset, host, configureArgs);
  const need = mode === "true" ? { because: '"msvc" is true' } : needOf(preset, toolchain);
  if (need === "none") return void 0;
  const installations = await findInstallations(host);
  if (installations.length === 0) {
    if (need === "if-installed" || preset.unusable) return void 0;
    const message = `The preset "${preset.name}" needs a Visual Studio developer environment, because ${need.because}, but no Visual Studio with the C++ tools was found by vswhere. Install Visual Studio or its Build Tools with the workload "Desktop development with C++", or set "msvc" to false if the compiler works without it.`;
    throw new Failure({ severity: "error", tool: "msvc", message, location: preset.location });
  }
  const request = requestOf(preset, toolchain, host);
  const { script, toolsVersion } = chooseInstallation(installations, request);
  const developer = await runVcvarsall(script, vcvarsArguments(request, toolsVersion), host, request.location);
  return mergeEnvironment(host, developer);
}
export {
  developerEnvironment
};
