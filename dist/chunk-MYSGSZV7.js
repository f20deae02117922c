import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  baseName
} from "./chunk-MJ2W33AZ.js";
import {
  readVariable
} from "./chunk-7GKTDVNB.js";

// src/plan/flags.ts
function flagValue(args, flags, attached = false) {
  let value;
  args.forEach((arg, index) => {
    for (const flag of flags) {
      if (arg === flag) value = args[index + 1] ?? "";
      else if (arg.startsWith(`${flag}=`)) value = arg.slice(flag.length + 1);
      else if (attached && arg.startsWith(flag)) value = arg.slice(flag.length);
    }
  });
  return value;
}
function splitAtDashes(all) {
  const dashes = all.indexOf("--");
  return dashes < 0 ? { args: [...all], nativeArgs: [] } : { args: all.slice(0, dashes), nativeArgs: all.slice(dashes + 1) };
}
function definitionsIn(args) {
  const definitions = /* @__PURE__ */ new Map();
  args.forEach((arg, index) => {
    const text = args[index - 1] === "-D" ? arg : /^-D=?(.+)/s.exec(arg)?.[1];
    const [, name, value = ""] = /^([^:=]+)(?::[^=]*)?=(.*)/s.exec(text ?? "") ?? [];
    if (name !== void 0) definitions.set(name, value);
  });
  return definitions;
}
function setsJobs(args) {
  return args.some((arg) => /^(-j=?\d*|--(parallel|jobs)(=.*)?)$/.test(arg));
}

// src/plan/steps.ts
import path from "node:path";

// src/plan/configuration.ts
function defaultConfiguration(generator, variable) {
  if (/^(Visual Studio|Xcode)/.test(generator)) return "Debug";
  if (generator !== "Ninja Multi-Config") return void 0;
  const first = variable("CMAKE_CONFIGURATION_TYPES")?.split(";")[0];
  return [variable("CMAKE_DEFAULT_BUILD_TYPE"), first].find(Boolean) ?? "Debug";
}
function configurationsOf(preset) {
  const named = preset.kind === "package" ? preset.configurations : [preset.configuration];
  return named.flatMap((name) => name?.value ?? []);
}
function matchingConfiguration(candidates, configure, built) {
  const variable = (name) => configure.cacheVariables.get(name)?.value;
  const only = (configuration2) => candidates.filter(
    (preset) => configurationsOf(preset).every((name) => name.toLowerCase() === configuration2.toLowerCase())
  );
  const configuration = built ?? defaultConfiguration(configure.generator?.value ?? "", variable);
  if (configuration !== void 0) return only(configuration);
  const buildType = variable("CMAKE_BUILD_TYPE");
  const ofBuildType = buildType ? only(buildType) : [];
  return ofBuildType.length > 0 ? ofBuildType : candidates;
}

// src/plan/steps.ts
var TOOLS = { configure: "cmake", build: "cmake", test: "ctest", package: "cpack" };
function valuesOf(variables) {
  return Object.fromEntries([...variables].map(([name, { value }]) => [name, value]));
}
function presetFlag(name) {
  return name.startsWith("-") ? [`--preset=${name}`] : ["--preset", name];
}
function buildFlags(preset, user) {
  const { configuration, targets, jobs, cleanFirst, resolvePackageReferences: references, verbose } = preset;
  const ownTargets = flagValue(user, ["--target", "-t"]) === void 0 ? targets : [];
  return [
    ...configuration ? ["--config", configuration.value] : [],
    ...ownTargets.flatMap(({ value }) => ["--target", value]),
    ...jobs && jobs.value >= 0 ? ["--parallel", ...jobs.value > 0 ? [String(jobs.value)] : []] : [],
    ...cleanFirst?.value ? ["--clean-first"] : [],
    ...references ? [`--resolve-package-references=${references.value}`] : [],
    ...verbose?.value ? ["--verbose"] : []
  ];
}
function packageFlags({ configFile, packageDirectory }, binaryDir) {
  const config = path.resolve(binaryDir, configFile?.value ?? "CPackConfig.cmake");
  return ["--config", config, "-B", path.resolve(binaryDir, packageDirectory?.value ?? ".")];
}
function makeStep({ type, preset, follows }, { configure, binaryDir }, selection) {
  const user = splitAtDashes(selection.args[type]);
  const jobs = setsJobs(user.args) ? void 0 : selection.jobs?.[type];
  const step = (ours, rest) => ({
    type,
    ...preset && { preset },
    tool: TOOLS[type],
    args: [...ours, ...jobs === void 0 ? [] : ["--parallel", String(jobs)], ...user.args],
    nativeArgs: user.nativeArgs,
    env: {},
    ...follows && namesNoConfiguration(preset, user.args) && { follows },
    ...rest
  });
  if (!preset) {
    const ours = type === "build" ? ["--build", binaryDir] : ["--test-dir", binaryDir, "--output-on-failure"];
    return step(ours, { env: valuesOf(configure.environment) });
  }
  const named = presetFlag(preset.name);
  if (configure.binaryDir) return step(type === "build" ? ["--build", ...named] : named);
  switch (preset.kind) {
    case "configure":
      return step(flagValue(user.args, ["-B"], true) === void 0 ? [...named, "-B", binaryDir] : named);
    case "build":
      return step(["--build", binaryDir, ...buildFlags(preset, user.args)], {
        env: valuesOf(preset.environment),
        ...user.nativeArgs.length === 0 && { nativeArgs: preset.nativeToolOptions.map(({ value }) => value) }
      });
    case "test":
      return step([...named, "--test-dir", binaryDir]);
    case "package":
      return step([...named, ...packageFlags(preset, binaryDir)]);
  }
}
function builtConfiguration(preset, buildArgs) {
  const own = preset?.kind === "build" ? preset.configuration?.value : void 0;
  return flagValue(splitAtDashes(buildArgs).args, ["--config"]) ?? own;
}
function installStep(build, tree, folder, buildArgs) {
  return {
    type: "install",
    tool: "cmake",
    args: ["--install", tree.binaryDir, "--prefix", folder],
    nativeArgs: [],
    // DESTDIR would send the files somewhere else.
    env: { ...valuesOf((build ?? tree.configure).environment), DESTDIR: void 0 },
    follows: { configuration: builtConfiguration(build, buildArgs) }
  };
}
function inConfiguration({ follows, ...step }, fallback) {
  if (!follows || fallback === void 0) return step;
  return {
    ...step,
    args: [...step.args, step.type === "install" ? "--config" : "-C", follows.configuration ?? fallback]
  };
}
function namesNoConfiguration(preset, user) {
  if (flagValue(user, ["-C", "--build-config"], true) !== void 0) return false;
  return preset?.kind !== "test" && preset?.kind !== "package" || configurationsOf(preset).length === 0;
}
function argumentsOf({ args, nativeArgs }, more = []) {
  return [...args, ...more, ...nativeArgs.length > 0 ? ["--", ...nativeArgs] : []];
}

// src/plan/toolchain.ts
var COMPILER_VARIABLES = { C: "CC", CXX: "CXX", Fortran: "FC" };
function toolchainOf(preset, host, configureArgs) {
  const given = settingsIn(configureArgs);
  const ownEnv = valuesOf(preset.environment);
  const setting = (name) => nonEmpty(given.get(name) ?? preset.cacheVariables.get(name)?.value);
  const variable = (name) => nonEmpty(readVariable({ ...host, env: ownEnv }, name) ?? readVariable(host, name));
  const generator = given.get("CMAKE_GENERATOR") ?? preset.generator?.value ?? setting("CMAKE_GENERATOR") ?? variable("CMAKE_GENERATOR");
  return {
    generator: generator?.replace(/^.* - /, ""),
    compilers: Object.entries(COMPILER_VARIABLES).flatMap(
      ([language, name]) => setting(`CMAKE_${language}_COMPILER`) ?? variable(name) ?? []
    ),
    toolchainFiles: [
      setting("CMAKE_TOOLCHAIN_FILE") ?? variable("CMAKE_TOOLCHAIN_FILE"),
      setting("VCPKG_CHAINLOAD_TOOLCHAIN_FILE")
    ].filter((file) => file !== void 0),
    targetSystem: setting("CMAKE_SYSTEM_NAME"),
    setting,
    variable
  };
}
function programName(compiler) {
  const command = compiler.replace(/^(?:\S*[\\/])?(?:s?ccache|distcc)(?:\.exe)?[ ;]+/i, "");
  const [file = ""] = command.replaceAll('"', "").split(/;| +[-/](?! )/);
  return baseName(file).trim().toLowerCase().replace(/\.exe$/, "");
}
function hasMsvcSyntax(program) {
  return /^(cl|icl|clang-cl(-\d+)?|icx-cl|dpcpp-cl)$/.test(program);
}
function settingsIn(args) {
  const settings = definitionsIn(args);
  const [generator, toolchain] = [flagValue(args, ["-G"], true), flagValue(args, ["--toolchain"])];
  if (generator !== void 0) settings.set("CMAKE_GENERATOR", generator);
  if (toolchain !== void 0) settings.set("CMAKE_TOOLCHAIN_FILE", toolchain);
  return settings;
}
function nonEmpty(value) {
  return value === "" ? void 0 : value;
}

export {
  defaultConfiguration,
  matchingConfiguration,
  flagValue,
  splitAtDashes,
  definitionsIn,
  setsJobs,
  valuesOf,
  makeStep,
  builtConfiguration,
  installStep,
  inConfiguration,
  argumentsOf,
  toolchainOf,
  programName,
  hasMsvcSyntax
};
