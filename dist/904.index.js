export const id = 904;
export const ids = [904];
export const modules = {

/***/ 9904:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  act: () => (/* binding */ act)
});

// EXTERNAL MODULE: ./src/base/diagnostic.ts
var base_diagnostic = __webpack_require__(5014);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/base/host.ts


function currentHost(env) {
    return { systemName: process.platform === 'win32' ? 'Windows' : (0,external_node_os_.type)(), env };
}
/** Windows ignores the letter case of a variable's name. */
function readVariable({ systemName, env }, name) {
    if (Object.hasOwn(env, name))
        return env[name];
    if (systemName !== 'Windows')
        return undefined;
    const upper = name.toUpperCase();
    return Object.entries(env).find(([key]) => key.toUpperCase() === upper)?.[1];
}
/** The host's environment with `changes` over it. On Windows, `PATH` replaces `Path`. */
function withVariables({ systemName, env }, changes) {
    if (systemName !== 'Windows')
        return { ...env, ...changes };
    const changed = new Set(Object.keys(changes).map((name) => name.toUpperCase()));
    const kept = Object.entries(env).filter(([name]) => !changed.has(name.toUpperCase()));
    return { ...Object.fromEntries(kept), ...changes };
}
/** The path from `folder` to `file` with forward slashes: empty for the folder itself, undefined outside it. */
function pathWithin(folder, file) {
    const relative = external_node_path_default().relative(folder, file);
    if (relative === '..' || relative.startsWith(`..${(external_node_path_default()).sep}`) || external_node_path_default().isAbsolute(relative))
        return undefined;
    return relative.replaceAll((external_node_path_default()).sep, '/');
}

;// CONCATENATED MODULE: ./src/plan/configuration.ts
/** The configuration that a multi-config generator builds when none is named. Undefined for other generators. */
function defaultConfiguration(generator, variable) {
    if (/^(Visual Studio|Xcode)/.test(generator))
        return 'Debug';
    if (generator !== 'Ninja Multi-Config')
        return undefined;
    const first = variable('CMAKE_CONFIGURATION_TYPES')?.split(';')[0];
    return [variable('CMAKE_DEFAULT_BUILD_TYPE'), first].find(Boolean) ?? 'Debug';
}
/** Empty for a preset that serves any configuration. */
function configurationsOf(preset) {
    const named = preset.kind === 'package' ? preset.configurations : [preset.configuration];
    return named.flatMap((name) => name?.value ?? []);
}
/** Those of `candidates` that can work on a build of the configuration `built`, or of the default one. */
function fitting(candidates, configure, built) {
    const variable = (name) => configure.cacheVariables.get(name)?.value;
    const only = (configuration) => candidates.filter((preset) => configurationsOf(preset).every((name) => name.toLowerCase() === configuration.toLowerCase()));
    const configuration = built ?? defaultConfiguration(configure.generator?.value ?? '', variable);
    if (configuration !== undefined)
        return only(configuration);
    // A single-config tree serves a preset of any configuration, so the build type only breaks a tie.
    const buildType = variable('CMAKE_BUILD_TYPE');
    const ofBuildType = buildType ? only(buildType) : [];
    return ofBuildType.length > 0 ? ofBuildType : candidates;
}

;// CONCATENATED MODULE: ./src/plan/flags.ts
/** The value of the last of `flags` in `args`: `--flag value`, `--flag=value`, or with `attached` also `-Fvalue`. */
function flagValue(args, flags, attached = false) {
    let value;
    args.forEach((arg, index) => {
        for (const flag of flags) {
            if (arg === flag)
                value = args[index + 1] ?? '';
            else if (arg.startsWith(`${flag}=`))
                value = arg.slice(flag.length + 1);
            else if (attached && arg.startsWith(flag))
                value = arg.slice(flag.length);
        }
    });
    return value;
}
/** The user's arguments before and after the first `--`. */
function splitAtDashes(all) {
    const dashes = all.indexOf('--');
    return dashes < 0
        ? { args: [...all], nativeArgs: [] }
        : { args: all.slice(0, dashes), nativeArgs: all.slice(dashes + 1) };
}
/** The cache variables that `-DNAME=value` and `-D NAME:TYPE=value` set. */
function definitionsIn(args) {
    const definitions = new Map();
    args.forEach((arg, index) => {
        const text = args[index - 1] === '-D' ? arg : /^-D=?(.+)/s.exec(arg)?.[1];
        const [, name, value = ''] = /^([^:=]+)(?::[^=]*)?=(.*)/s.exec(text ?? '') ?? [];
        if (name !== undefined)
            definitions.set(name, value);
    });
    return definitions;
}

;// CONCATENATED MODULE: ./src/plan/steps.ts



const TOOLS = { configure: 'cmake', build: 'cmake', test: 'ctest', package: 'cpack' };
function valuesOf(variables) {
    return Object.fromEntries([...variables].map(([name, { value }]) => [name, value]));
}
/** CMake takes a name that starts with a dash for another flag, unless it is attached. */
function presetFlag(name) {
    return name.startsWith('-') ? [`--preset=${name}`] : ['--preset', name];
}
/** `cmake --build --preset` cannot be told of a folder in every release, so without `binaryDir` we spell it out. */
function buildFlags(preset, user) {
    const { configuration, targets, jobs, cleanFirst, resolvePackageReferences: references, verbose } = preset;
    const ownTargets = flagValue(user, ['--target', '-t']) === undefined ? targets : [];
    return [
        ...(configuration ? ['--config', configuration.value] : []),
        ...ownTargets.flatMap(({ value }) => ['--target', value]),
        ...(jobs && jobs.value >= 0 ? ['--parallel', ...(jobs.value > 0 ? [String(jobs.value)] : [])] : []),
        ...(cleanFirst?.value ? ['--clean-first'] : []),
        ...(references ? [`--resolve-package-references=${references.value}`] : []),
        ...(verbose?.value ? ['--verbose'] : []),
    ];
}
function packageFlags({ configFile, packageDirectory }, binaryDir) {
    const config = external_node_path_default().resolve(binaryDir, configFile?.value ?? 'CPackConfig.cmake');
    return ['--config', config, '-B', external_node_path_default().resolve(binaryDir, packageDirectory?.value ?? '.')];
}
function makeStep({ type, preset, follows }, { configure, binaryDir }, given) {
    const user = splitAtDashes(given);
    const step = (ours, rest) => ({
        type,
        ...(preset && { preset }),
        tool: TOOLS[type],
        args: [...ours, ...user.args],
        nativeArgs: user.nativeArgs,
        env: {},
        ...(follows && namesNoConfiguration(preset, user.args) && { follows }),
        ...rest,
    });
    if (!preset) {
        const ours = type === 'build' ? ['--build', binaryDir] : ['--test-dir', binaryDir, '--output-on-failure'];
        return step(ours, { env: valuesOf(configure.environment) });
    }
    const named = presetFlag(preset.name);
    if (configure.binaryDir)
        return step(type === 'build' ? ['--build', ...named] : named);
    switch (preset.kind) {
        case 'configure':
            return step(flagValue(user.args, ['-B'], true) === undefined ? [...named, '-B', binaryDir] : named);
        case 'build':
            return step(['--build', binaryDir, ...buildFlags(preset, user.args)], {
                env: valuesOf(preset.environment),
                ...(user.nativeArgs.length === 0 && { nativeArgs: preset.nativeToolOptions.map(({ value }) => value) }),
            });
        case 'test':
            return step([...named, '--test-dir', binaryDir]);
        case 'package':
            return step([...named, ...packageFlags(preset, binaryDir)]);
    }
}
function namesNoConfiguration(preset, user) {
    if (flagValue(user, ['-C', '--build-config'], true) !== undefined)
        return false;
    return (preset?.kind !== 'test' && preset?.kind !== 'package') || configurationsOf(preset).length === 0;
}
/** The step's arguments, with `more` of ours ahead of any `--`. */
function argumentsOf({ args, nativeArgs }, more = []) {
    return [...args, ...more, ...(nativeArgs.length > 0 ? ['--', ...nativeArgs] : [])];
}

;// CONCATENATED MODULE: ./src/run/environment.ts


/** What a runner hands to an action alone: its inputs and state, and the tokens and addresses of its services. */
const RUNNER_VARIABLE = /^(INPUT_|STATE_|ACTIONS_(\w+_TOKEN|(RUNTIME|RESULTS|CACHE|ID_TOKEN_REQUEST)_URL)$)/;
function withoutRunnerVariables(env) {
    const isRunners = (name) => RUNNER_VARIABLE.test(process.platform === 'win32' ? name.toUpperCase() : name);
    return Object.fromEntries(Object.entries(env).filter(([name]) => !isRunners(name)));
}
/** What the compilers and tests of a step see. Not for starting the step: CMake applies the preset's part itself. */
function stepEnvironment(step, host) {
    return withVariables(host, { ...(step.preset && valuesOf(step.preset.environment)), ...step.env });
}

;// CONCATENATED MODULE: ./src/modes/root.ts



const isWithin = (folder, file) => pathWithin(folder, file) !== undefined;
/** The Git work trees that hold `folder`, the nearest first. */
function workTrees(folder) {
    const parent = external_node_path_default().dirname(folder);
    const above = parent === folder ? [] : workTrees(parent);
    return (0,external_node_fs_.existsSync)(external_node_path_default().join(folder, '.git')) ? [folder, ...above] : above;
}
function hasSubmodule(superproject, folder) {
    try {
        const paths = (0,external_node_fs_.readFileSync)(external_node_path_default().join(superproject, '.gitmodules'), 'utf8').matchAll(/^\s*path\s*=\s*"?([^"\r\n]+)/gm);
        return [...paths].some(([, listed = '']) => listed.trim() === pathWithin(superproject, folder));
    }
    catch {
        return false;
    }
}
/** The root of the checkout that holds `sourceDir`. It needs no Git, which a container may lack. */
function findRoot(sourceDir, workspace) {
    const base = workspace ?? process.cwd();
    // A repository around a runner's workspace, such as one in the home folder, is not the job's.
    const bounded = workspace !== undefined && isWithin(workspace, sourceDir);
    const [nearest, ...outer] = workTrees(sourceDir).filter((tree) => !bounded || isWithin(base, tree));
    if (nearest === undefined)
        return workspace ?? (isWithin(base, sourceDir) ? base : sourceDir);
    return outer.reduce((root, tree) => (isWithin(base, tree) && hasSubmodule(tree, root) ? tree : root), nearest);
}

;// CONCATENATED MODULE: ./src/modes/context.ts






/** `workspace` is the runner's, and absent on the command line. */
function createContext(sourceDir, { env, log, signal, store, workspace }) {
    const temp = external_node_path_default().resolve((env.RUNNER_TEMP ?? '') || (0,external_node_os_.tmpdir)());
    (0,external_node_fs_.mkdirSync)(temp, { recursive: true });
    return {
        host: currentHost(withoutRunnerVariables(env)),
        env,
        root: findRoot(sourceDir, workspace),
        log,
        tempDir: (0,external_node_fs_.mkdtempSync)(external_node_path_default().join(temp, 'cmake-presets-')),
        signal,
        store,
    };
}

// EXTERNAL MODULE: ./src/options/values.ts
var values = __webpack_require__(2262);
// EXTERNAL MODULE: ./src/base/suggest.ts
var suggest = __webpack_require__(2371);
// EXTERNAL MODULE: ./src/presets/model.ts
var model = __webpack_require__(2049);
;// CONCATENATED MODULE: ./src/plan/lookup.ts



function planError(message, place) {
    return { severity: 'error', tool: 'presets', message, ...(place && { place }) };
}
function presetsOf(presets, type) {
    return presets[type];
}
function usablePresets(presets, type) {
    return [...presetsOf(presets, type).values()].filter(({ unusable }) => !unusable);
}
/** A hidden preset is only a base for others. */
function isVisible({ unusable }) {
    return unusable?.reason !== 'hidden';
}
/** Whether `cmake --workflow` would start it. The steps of the types in `skip` do not count. */
function canRun(presets, workflow, skip = []) {
    return workflow.steps.every(({ type, name }) => {
        const preset = presets[type].get(name);
        return preset !== undefined && (skip.includes(type) || !preset.unusable);
    });
}
/** What the input `preset` means by a name. */
function namedPreset(presets, name) {
    const [configure, build] = [presets.configure.get(name), presets.build.get(name)];
    // A hidden preset does not stand in the way of a build preset of its name.
    const givesWay = configure && !isVisible(configure) && build && !build.unusable;
    return presets.workflow.get(name) ?? (givesWay ? build : (configure ?? build));
}
/** The presets of a workflow's steps. */
function stepsOf(presets, { steps }) {
    return steps.flatMap(({ type, name }) => presets[type].get(name) ?? []);
}
function usableNames(presets, kind) {
    const usable = kind === 'workflow'
        ? [...presets.workflow.values()].filter((workflow) => canRun(presets, workflow))
        : usablePresets(presets, kind);
    return usable.map(({ name }) => name);
}
/** A sentence that lists what can be named here. A name means the first of `kinds` that has it. */
function describeChoices(presets, kinds) {
    const isTaken = (name, index) => kinds.slice(0, index).some((kind) => presets[kind].has(name));
    const lists = kinds
        .map((kind, index) => ({ kind, names: usableNames(presets, kind).filter((name) => !isTaken(name, index)) }))
        .filter(({ names }) => names.length > 0)
        .map(({ kind, names }) => `${kind} presets: ${(0,suggest/* quoteAll */._R)(names)}`);
    return lists.length > 0 ? `Usable ${lists.join('; ')}.` : `No ${kinds.join(' or ')} preset is usable here.`;
}
function unknownPreset(presets, name, kinds) {
    const other = model/* PRESET_KINDS */.Q.find((kind) => !kinds.includes(kind) && presets[kind].has(name));
    const usable = kinds.flatMap((kind) => usableNames(presets, kind));
    const hint = other
        ? ` That is a ${other} preset, which the input "${other === 'workflow' ? 'preset' : `${other}-preset`}" takes.`
        : (0,suggest/* didYouMean */.au)(name, usable);
    const sought = (0,suggest/* inWords */.r4)(kinds, 'or');
    return new base_diagnostic/* Failure */.HR(planError(`There is no ${sought} preset "${name}".${hint} ${describeChoices(presets, kinds)}`));
}
function findPreset(presets, type, name) {
    const preset = presetsOf(presets, type).get(name);
    if (!preset)
        throw unknownPreset(presets, name, [type]);
    return preset;
}
/** Why CMake would refuse the preset, at the place that decides it, and then `advice`. Empty for a usable one. */
function refusalOf({ kind, name, unusable }, advice = '') {
    if (!unusable)
        return [];
    const { explanation, explanationWithValues, place } = unusable;
    const sentence = (why) => `The ${kind} preset "${name}" ${why.replace(/\.$/, '')}. ${advice}`.trim();
    const withValues = explanationWithValues && { messageWithValues: sentence(explanationWithValues) };
    return [{ ...planError(sentence(explanation), place), ...withValues }];
}

;// CONCATENATED MODULE: ./src/plan/matrix/candidates.ts

/** The workflow presets, or in a project without any, the configure presets and the build presets that they cannot imply. */
function candidatesOf(presets) {
    if (presets.workflow.size > 0) {
        return [...presets.workflow.values()].flatMap((workflow) => {
            const steps = stepsOf(presets, workflow);
            const [configure] = steps;
            return configure?.kind === 'configure'
                ? { name: workflow.name, kind: 'workflow', configure, steps }
                : [];
        });
    }
    const builds = new Map();
    for (const build of [...presets.build.values()].filter(isVisible)) {
        const siblings = builds.get(build.configurePreset?.value);
        if (siblings)
            siblings.push(build);
        else
            builds.set(build.configurePreset?.value, [build]);
    }
    return [...presets.configure.values()]
        .filter(isVisible)
        .flatMap((configure) => candidatesFrom(configure, builds.get(configure.name) ?? [], presets));
}
function candidatesFrom(configure, builds, presets) {
    const usable = builds.filter(({ unusable }) => !unusable);
    const implied = usable.length === 1 ? usable[0] : usable.find(({ name }) => name === configure.name);
    const ofBuild = (build) => ({
        name: build.name,
        kind: 'build',
        configure,
        steps: [configure, build],
    });
    if (implied === undefined && usable.length > 1)
        return builds.map(ofBuild);
    const spare = { implied: implied?.name };
    return [
        { name: configure.name, kind: 'configure', configure, steps: implied ? [configure, implied] : [configure] },
        ...usable.filter(({ name }) => !meansConfigurePreset(presets, name)).map((build) => ({ ...ofBuild(build), spare })),
    ];
}
/** As `preset`, a name means a configure preset before a build preset. */
function meansConfigurePreset(presets, name) {
    const configure = presets.configure.get(name);
    return configure !== undefined && isVisible(configure);
}

// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
;// CONCATENATED MODULE: ./src/plan/matrix/names.ts
/** A version may follow, as in `ubuntu24`. */
const SYSTEM_WORDS = [
    [/^(win|windows|winnt)\d*$/, ['Windows']],
    [/^(linux|lnx|ubuntu|debian|fedora|centos|rhel|alpine|archlinux|opensuse|manylinux|wsl)\d*$/, ['Linux']],
    [/^(mac|macos|macosx|osx|darwin|apple)\d*$/, ['Darwin']],
    [/^(unix|posix)$/, ['Linux', 'Darwin']],
];
/** Tools, and targets that only one system has the tools for. A system's own name beats them, as in `linux-mingw`. */
const TOOL_WORDS = [
    [/^((msvc|clangcl|visualstudio|nmake|mingw|msys|ucrt|cygwin|uwp)\d*|v[sc]\d{2,4})$/, ['Windows']],
    [/^(xcode|appleclang|homebrew|ios|tvos|watchos|visionos|metal)\d*$/, ['Darwin']],
    [/^(valgrind|jetpack)\d*$/, ['Linux']],
    [/^(cuda|rocm)\d*$/, ['Linux', 'Windows']],
];
const NEGATIONS = new Set(['no', 'non', 'not', 'without']);
/** Whole words in lower case. `MinGW-WinDebug` has `mingw`, `win` and `debug`; `darwin` and `WinterMachine` no system. */
function wordsOf(name) {
    return name
        .replace(/clang[-_ ]cl(?![a-z])/gi, 'clangcl')
        .replace(/bare[-_ ]?metal/gi, 'baremetal')
        .replace(/visual[-_ ]studio/gi, 'visualstudio')
        .split(/[^\p{L}\p{N}]+/u)
        .flatMap((word) => (isKnown(word.toLowerCase()) ? word : word.split(/(?<=[a-z\d])(?=[A-Z])/)))
        .map((word) => word.toLowerCase());
}
/**
 * The words of a name that tell the host. `target` is the `CMAKE_SYSTEM_NAME` of a preset that cross-compiles: a word
 * for that system is the target's. Where only the name says that it cross-compiles, the last system is the target.
 */
function hostWords(name, target) {
    const words = wordsOf(name).filter((word, at, all) => !NEGATIONS.has(all[at - 1] ?? '') && !(word === 'linux' && all[at + 1]?.startsWith('android')));
    const [named, tools] = [SYSTEM_WORDS, TOOL_WORDS].map((table) => words.flatMap((word) => table.flatMap(([pattern, systems]) => (pattern.test(word) ? { word, systems } : []))));
    const saysCross = words.some((word) => /^(cross(compile|compiling|build)?|xcompile)$/.test(word)) && !words.includes('platform');
    const lastIsTarget = saysCross || (named.length > 1 && words.includes('to'));
    const targeted = target ??
        (lastIsTarget ? (tools.find(({ word }) => word.startsWith('mingw')) ?? named.at(-1))?.systems[0] : undefined);
    const ofHost = (found) => found.filter(({ systems }) => !systems.some((system) => system === targeted));
    const precise = (found) => found.filter(({ systems }) => systems.length === 1);
    return [precise(named), precise(tools), named, tools].map(ofHost).find((found) => found.length > 0) ?? [];
}
function isKnown(word) {
    return [...SYSTEM_WORDS, ...TOOL_WORDS].some(([pattern]) => pattern.test(word));
}

;// CONCATENATED MODULE: ./src/plan/matrix/table.ts
/** The value beside the first pattern that `text` matches. */
function firstMatch(table, text) {
    return table.find(([pattern]) => pattern.test(text))?.[1];
}

;// CONCATENATED MODULE: ./src/plan/toolchain.ts




const COMPILER_VARIABLES = { C: 'CC', CXX: 'CXX', Fortran: 'FC' };
/** Arguments beat the preset, and the preset beats the environment, as in CMake. */
function toolchainOf(preset, host, configureArgs) {
    const given = settingsIn(configureArgs);
    const ownEnv = valuesOf(preset.environment);
    const setting = (name) => filled(given.get(name) ?? preset.cacheVariables.get(name)?.value);
    const variable = (name) => filled(readVariable({ ...host, env: ownEnv }, name) ?? readVariable(host, name));
    const generator = given.get('CMAKE_GENERATOR') ??
        preset.generator?.value ??
        setting('CMAKE_GENERATOR') ??
        variable('CMAKE_GENERATOR');
    return {
        generator: generator?.replace(/^.* - /, ''),
        compilers: Object.entries(COMPILER_VARIABLES).flatMap(([language, name]) => setting(`CMAKE_${language}_COMPILER`) ?? variable(name) ?? []),
        toolchainFiles: [
            setting('CMAKE_TOOLCHAIN_FILE') ?? variable('CMAKE_TOOLCHAIN_FILE'),
            setting('VCPKG_CHAINLOAD_TOOLCHAIN_FILE'),
        ].filter((file) => file !== undefined),
        targetSystem: setting('CMAKE_SYSTEM_NAME'),
        setting,
        variable,
    };
}
/** The program that a compiler's setting starts, in lower case: `cl` for `"C:\VS\cl.exe" /nologo` or `ccache cl`. */
function programName(compiler) {
    const command = compiler.replace(/^(?:\S*[\\/])?(?:s?ccache|distcc)(?:\.exe)?[ ;]+/i, '');
    const [file = ''] = command.replaceAll('"', '').split(/;| +[-/](?! )/);
    return (0,base_files/* baseName */.Fl)(file)
        .trim()
        .toLowerCase()
        .replace(/\.exe$/, '');
}
/** Whether a program takes the command line of Microsoft's compiler, and so its headers and libraries. */
function speaksMsvc(program) {
    return /^(cl|icl|clang-cl(-\d+)?|icx-cl|dpcpp-cl)$/.test(program);
}
function settingsIn(args) {
    const settings = definitionsIn(args);
    const [generator, toolchain] = [flagValue(args, ['-G'], true), flagValue(args, ['--toolchain'])];
    if (generator !== undefined)
        settings.set('CMAKE_GENERATOR', generator);
    if (toolchain !== undefined)
        settings.set('CMAKE_TOOLCHAIN_FILE', toolchain);
    return settings;
}
function filled(value) {
    return value === '' ? undefined : value;
}

;// CONCATENATED MODULE: ./src/plan/matrix/compilers.ts




const PLACES = [
    [/^"?[a-z]:[\\/]|\.exe"?$/i, ['Windows']],
    [/^\/(opt\/homebrew|usr\/local\/(opt|Cellar)|Applications|Library)\//, ['Darwin']],
    [/^\/(usr\/lib(64)?|opt\/(rh|rocm[^/]*)|usr\/local\/cuda[^/]*)\//, ['Linux']],
    [/^\/(usr|opt)\//, ['Linux', 'Darwin']],
];
/** Linux distributions package cross compilers under these names, and Clang with its version. */
const OF_LINUX = /-linux-(gnu|musl)|-w64-mingw32-|-apple-darwin[\d.]*-clang|^oa?64-clang|^clang\+\+-\d+$/;
/** Homebrew names them so too. */
const VERSIONED = /^(gcc|g\+\+|gfortran|clang)-\d+(\.\d+)*$/;
const GCC = /^(gcc|g\+\+)(-[\d.]+)?$/;
/** Targets whose SDK exists for one system only. */
const SDK_HOSTS = [
    [/^(Darwin|iOS|tvOS|watchOS|visionOS)$/, ['Darwin']],
    [/^Windows(Store|Phone|CE)$/, ['Windows']],
];
/** For toolchain files, which we know by name only. */
const TARGETS_IN_NAMES = [
    [/mingw|pc-windows|windows-(gnu|msvc)/i, 'Windows'],
    [/android/i, 'Android'],
    [/linux-(gnu|musl)/i, 'Linux'],
    [/emscripten|wasi|none-eabi/i, 'Generic'],
];
/** The `CMAKE_SYSTEM_NAME` of a preset that seems to cross-compile. */
function targetOf({ targetSystem, toolchainFiles, compilers }) {
    const names = [...toolchainFiles.map(base_files/* baseName */.Fl), ...compilers.map(programName)];
    return targetSystem ?? firstMatch(TARGETS_IN_NAMES, names.join(' '));
}
/** What the compilers and the toolchain files say about the host. */
function compilerClues(toolchain, sourceDir) {
    const { compilers, toolchainFiles, targetSystem } = toolchain;
    const target = targetOf(toolchain);
    // A path in the checkout is the planning job's own.
    const placeOf = (file) => file.replaceAll('\\', '/').startsWith(sourceDir.replaceAll('\\', '/')) ? undefined : firstMatch(PLACES, file);
    const found = [
        ...compilers.flatMap((compiler) => {
            const what = `its compiler "${programName(compiler)}"`;
            return [
                [byProgram(programName(compiler), target), what],
                [placeOf(compiler), `the path of ${what}`],
            ];
        }),
        ...toolchainFiles.flatMap((file) => {
            const what = `its toolchain file "${(0,base_files/* baseName */.Fl)(file)}"`;
            return [
                [byToolchainName((0,base_files/* baseName */.Fl)(file), target), what],
                // Any other start may have come from a variable of the planning job.
                [/^[a-z]:[\\/]/i.test(file) ? placeOf(file) : undefined, `the path of ${what}`],
            ];
        }),
        [firstMatch(SDK_HOSTS, targetSystem ?? ''), `the SDK that its target "${targetSystem ?? ''}" needs`],
    ];
    return found.flatMap(([systems, what]) => (systems ? { systems, what } : []));
}
/** On macOS `gcc` is Apple's Clang, and on Windows whichever MinGW happens to be on PATH. */
function gccClue(toolchain) {
    const compiler = toolchain.compilers.map(programName).find((program) => GCC.test(program));
    const file = toolchain.toolchainFiles.map(base_files/* baseName */.Fl).find((name) => /^(gcc|gnu)([-_.]toolchain)?\.cmake$/i.test(name));
    if (compiler === undefined && file === undefined)
        return [];
    const what = compiler === undefined ? `its toolchain file "${file ?? ''}"` : `its compiler "${compiler}"`;
    return [{ systems: ['Linux'], what, strength: 'preference' }];
}
function byProgram(program, target) {
    // clang-cl is also how people build for Windows elsewhere.
    if (speaksMsvc(program))
        return target === 'Windows' && program.startsWith('clang') ? undefined : ['Windows'];
    if (OF_LINUX.test(program))
        return ['Linux'];
    if (VERSIONED.test(program))
        return ['Linux', 'Darwin'];
    // Intel's compilers. The C++ driver for Windows is icx.
    if (/^(icpc|icpx)$/.test(program))
        return ['Linux'];
    return /^(icx|ifx)$/.test(program) ? ['Linux', 'Windows'] : undefined;
}
function byToolchainName(name, target) {
    if (OF_LINUX.test(name.replace(/mingw32/, '')))
        return ['Linux'];
    if (target !== undefined)
        return undefined;
    const words = wordsOf(name);
    if (words.includes('msvc'))
        return ['Windows'];
    if (/^intel([-_.]toolchain)?\.cmake$/i.test(name))
        return ['Linux', 'Windows'];
    return words.includes('appleclang') || words.includes('ios') ? ['Darwin'] : undefined;
}

;// CONCATENATED MODULE: ./src/plan/matrix/settings.ts


const TRIPLETS = [
    [/-(windows|uwp|xbox)(-|$)/, ['Windows']],
    [/-linux(-|$)/, ['Linux']],
    [/-(osx|ios)(-|$)/, ['Darwin']],
];
const PACKAGERS = [
    [/^(WIX|NSIS|NSIS64|INNOSETUP)$/, ['Windows']],
    [/^(DEB|RPM|AppImage)$/, ['Linux']],
    [/^(DragNDrop|Bundle|productbuild)$/, ['Darwin']],
];
const FLAGS = [
    [/^\/(W[0-4X]$|EH|Zc:|permissive)/, ['Windows']],
    [/^-fsanitize=.*\bmemory\b/, ['Linux']],
    [/^-fsanitize=.*\bthread\b/, ['Linux', 'Darwin']],
];
/** Microsoft's compiler, the default on Windows, stops at these. Most other flags of GCC's it only warns about. */
const REFUSED_BY_MSVC = /^-W(?!all$|X$|L$)[a-z]/;
/** What the triplet, the flags and the package generators say: where they work, rather than what was meant. */
function settingClues(toolchain, steps) {
    const clue = (table, noun, value) => {
        const systems = firstMatch(table, value);
        return systems ? [{ systems, what: `its ${noun} "${value}"` }] : [];
    };
    const packagers = steps
        .flatMap((step) => (step.kind === 'package' ? step.generators : []))
        .flatMap(({ value }) => clue(PACKAGERS, 'package generator', value));
    if (targetOf(toolchain) !== undefined)
        return packagers;
    const { setting, variable, compilers, toolchainFiles } = toolchain;
    const flags = [setting('CMAKE_C_FLAGS'), setting('CMAKE_CXX_FLAGS'), variable('CFLAGS'), variable('CXXFLAGS')]
        .join(' ')
        .split(/\s+/);
    const isDefault = compilers.length === 0 && toolchainFiles.every((file) => file.endsWith('vcpkg.cmake'));
    const table = isDefault ? [...FLAGS, [REFUSED_BY_MSVC, ['Linux', 'Darwin']]] : FLAGS;
    return [
        ...clue(TRIPLETS, 'vcpkg triplet', setting('VCPKG_TARGET_TRIPLET') ?? ''),
        ...flags.flatMap((flag) => clue(table, 'compiler flag', flag)),
        ...packagers,
    ];
}

;// CONCATENATED MODULE: ./src/plan/matrix/clues.ts







const GENERATORS = [
    [/^(Visual Studio|NMake|MinGW|MSYS|Borland)/, ['Windows']],
    [/^Xcode$/, ['Darwin']],
    [/^(Green Hills|Watcom)/, ['Linux', 'Windows']],
];
const HOST_OS = new Map([
    ['windows', 'Windows'],
    ['linux', 'Linux'],
    ['macos', 'Darwin'],
]);
const MOST_ANCESTORS = 100;
/** The words and file names that a macro could bring from `env` into a setting, and so into the summary. */
function piecesOf(env) {
    const values = Object.values(env).map((value = '') => value.toLowerCase());
    return new Set(values.flatMap((value) => [programName(value), (0,base_files/* baseName */.Fl)(value), ...value.split(/\s+/)]));
}
/** All that a preset says about its system besides its condition, the strongest first. */
function cluesOf(candidate, presets, unshown) {
    const { configure } = candidate;
    // The planning job's own CC or CMAKE_GENERATOR says nothing about the other jobs.
    const toolchain = toolchainOf(configure, { systemName: '', env: {} }, []);
    const discreet = (clue) => ({
        ...clue,
        what: clue.what.replace(/ "(.*)"/s, (quoted, value) => (unshown.has(value.toLowerCase()) ? '' : quoted)),
    });
    const tools = [...compilerClues(toolchain, presets.sourceDir).map(discreet), ...hostOsClue(configure)];
    return [
        ...generatorClue(configure, toolchain, tools),
        ...tools,
        ...nameClues(candidate, targetOf(toolchain)),
        ...settingClues(toolchain, candidate.steps).map(discreet),
        ...ancestryClue(configure, presets, targetOf(toolchain)),
        ...gccClue(toolchain).map(discreet),
    ];
}
function generatorClue(configure, { generator }, tools) {
    if (generator === undefined) {
        const field = ['architecture', 'toolset'].find((name) => configure[name].value && configure[name].strategy?.value !== 'external');
        // The other systems' default generator refuses both.
        return field ? [{ systems: ['Windows'], what: `its "${field}", which needs Visual Studio's generator` }] : [];
    }
    const what = `its generator "${generator}"`;
    const systems = firstMatch(GENERATORS, generator);
    if (systems)
        return [{ systems, what, strength: 'binding' }];
    const hasMakeOnWindows = tools.some((clue) => clue.systems.join() === 'Windows') ||
        wordsOf(configure.name).some((word) => /^(mingw|msys|ucrt|cygwin)\d*$/.test(word));
    return generator === 'Unix Makefiles' && !hasMakeOnWindows ? [{ systems: ['Linux', 'Darwin'], what }] : [];
}
function hostOsClue({ hostOS }) {
    const systems = (hostOS?.value ?? []).flatMap((name) => HOST_OS.get(name.toLowerCase()) ?? []);
    return systems.length > 0 ? [{ systems, what: `the "hostOS" of its vendor settings` }] : [];
}
function nameClues({ name, steps }, target) {
    return [...new Set([name, ...steps.map((step) => step.name)])].flatMap((text) => {
        const found = hostWords(text, target);
        if (found.length === 0)
            return [];
        const words = found.map(({ word }) => `"${word}"`).join(' and ');
        const what = `${words} in ${text === name ? 'its name' : `the name of "${text}"`}`;
        return { systems: found.flatMap(({ systems }) => systems), what };
    });
}
/** One clue for them all, since a preset that serves several systems may have a parent for each. */
function ancestryClue(configure, presets, target) {
    const telling = ancestorsOf(configure, presets).filter((name) => hostWords(name, target).length > 0);
    const systems = telling.flatMap((name) => hostWords(name, target).flatMap((found) => found.systems));
    return systems.length > 0 ? [{ systems, what: `its inheriting from ${(0,suggest/* quoteAll */._R)(telling)}` }] : [];
}
/** Nearest first. */
function ancestorsOf({ inherits }, presets) {
    const found = new Set(inherits);
    for (const name of found) {
        if (found.size > MOST_ANCESTORS)
            break;
        for (const parent of presets.configure.get(name)?.inherits ?? [])
            found.add(parent);
    }
    return [...found];
}

;// CONCATENATED MODULE: ./src/base/quantities.ts
/** `1,024`. `toLocaleString` would load the locale data, which takes longer than a whole report. */
function number(value) {
    return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}
/** `1 error`, `2 errors`. */
function counted(count, noun) {
    return `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
}
function duration(seconds) {
    if (seconds < 0.995)
        return `${seconds.toFixed(2)} s`;
    if (seconds < 59.95)
        return `${seconds.toFixed(1)} s`;
    const whole = Math.round(seconds);
    if (whole < 3600)
        return `${Math.floor(whole / 60)} min ${whole % 60} s`;
    const minutes = Math.round(seconds / 60);
    return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
function size(bytes) {
    if (bytes < 1024)
        return `${bytes} B`;
    const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
    return `${(bytes / 1024 ** power).toFixed(1)} ${'KMG'.charAt(power - 1)}iB`;
}
function capitalised(text) {
    return text.charAt(0).toUpperCase() + text.slice(1);
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/plan/matrix/filter.ts

/** A name is no path, so `*` matches slashes and leading dots too. A name always matches itself, whatever it holds. */
function globOf(text) {
    const flat = (name) => `_${name.replaceAll('/', '\u2215')}`;
    const isMatch = picomatch_default()(flat(text), { windows: false });
    return { text, matches: (name) => name === text || isMatch(flat(name)) };
}
/** The jobs that stand in for a configure preset answer to its name too. */
function namesOf({ name, kind, configure }) {
    return kind === 'build' ? [name, configure.name] : [name];
}
function globFor(globs, candidate) {
    return globs.find(({ matches }) => namesOf(candidate).some(matches));
}
/** Whether `include` asks for a build preset in a way that the job of its configure preset does not answer. */
function isSingledOut(include, { name, configure, spare }) {
    const asked = include.some(({ matches }) => matches(name) && !matches(configure.name));
    return asked && !(spare?.implied === name && include.some(({ matches }) => matches(configure.name)));
}

;// CONCATENATED MODULE: ./src/plan/implied.ts





function dependents(presets, type, configure) {
    const belongs = (preset) => preset.kind !== 'configure' && preset.configurePreset?.value === configure.name;
    return usablePresets(presets, type).filter(belongs);
}
function impliedBuild(presets, configure, { skip }) {
    const builds = dependents(presets, 'build', configure);
    const namesake = builds.find(({ name }) => name === configure.name);
    if (namesake || builds.length <= 1)
        return namesake ?? builds[0];
    if (skip.includes('build') || configure.unusable)
        return undefined;
    const names = (0,suggest/* quoteAll */._R)(builds.map(({ name }) => name));
    const message = `The configure preset "${configure.name}" has several build presets and none of its own name. Set "preset" to one of them: ${names}.`;
    throw new base_diagnostic/* Failure */.HR(planError(message, configure.place));
}
/** The steps that go with a configure preset, or with `named`, one of its build presets. */
function impliedChoice(presets, selection, configure, named) {
    const { name, kind } = named ?? configure;
    const build = named ?? impliedBuild(presets, configure, selection);
    const built = flagValue(splitAtDashes(selection.args.build).args, ['--config']) ?? build?.configuration?.value;
    const steps = [
        { type: 'configure', preset: configure },
        { type: 'build', preset: build },
    ];
    const notes = [];
    for (const type of ['test', 'package']) {
        const candidates = dependents(presets, type, configure);
        const fit = fitting(candidates, configure, built);
        const namesake = candidates.find((preset) => preset.name === name) ??
            fit.find((preset) => preset.name === (named ? configure : build)?.name);
        const chosen = namesake ? [namesake] : fit;
        const follows = { configuration: built };
        steps.push(...chosen.map((preset) => ({ type, preset, follows })));
        if (chosen.length > 0 || selection.skip.includes(type))
            continue;
        // A project that has test presets, but none for this build, may well have a build that cannot be tested.
        if ([...presets[type].values()].some(isVisible)) {
            const what = built === undefined ? `"${configure.name}"` : `the ${built} configuration of "${configure.name}"`;
            notes.push(`No ${type} preset fits ${what}, so there is no ${type} step.`);
        }
        else if (type === 'test') {
            steps.push({ type, follows });
        }
    }
    return { name, kind, configure, steps, notes };
}

;// CONCATENATED MODULE: ./src/plan/choose.ts




const NAMEABLE = ['workflow', 'configure', 'build'];
const MOST_REFUSALS = 9;
function configureOf(presets, preset) {
    if (preset.kind === 'configure')
        return preset;
    // A hidden preset need not name a configure preset that exists.
    if (preset.unusable && !presets.configure.has(preset.configurePreset?.value ?? '')) {
        throw new base_diagnostic/* Failure */.HR(...refusalOf(preset));
    }
    return findPreset(presets, 'configure', preset.configurePreset?.value ?? '');
}
function exactly(presets, kind, name, chosen) {
    const [first, ...rest] = chosen;
    if (!first)
        throw new base_diagnostic/* Failure */.HR(planError(`The workflow preset "${name}" has no steps.`));
    const configure = configureOf(presets, first);
    for (const preset of rest) {
        const own = configureOf(presets, preset);
        if (own === configure || (own.binaryDir && own.binaryDir.value === configure.binaryDir?.value))
            continue;
        const message = `The ${preset.kind} preset "${preset.name}" belongs to the configure preset "${own.name}", ` +
            `so it would not work in the build folder of "${configure.name}". Name presets of one configure preset.`;
        throw new base_diagnostic/* Failure */.HR(planError(message, preset.place));
    }
    return { name, kind, configure, steps: chosen.map((preset) => ({ type: preset.kind, preset })), notes: [] };
}
function workflowChoice(presets, workflow) {
    const chosen = workflow.steps.map(({ type, name }) => findPreset(presets, type, name));
    return exactly(presets, 'workflow', workflow.name, chosen);
}
function namedChoice(presets, selection, name) {
    const preset = namedPreset(presets, name);
    if (!preset)
        throw unknownPreset(presets, name, NAMEABLE);
    if (preset.kind === 'workflow')
        return workflowChoice(presets, preset);
    return impliedChoice(presets, selection, configureOf(presets, preset), preset.kind === 'build' ? preset : undefined);
}
function onlyChoice(presets, selection) {
    const workflows = [...presets.workflow.values()];
    const kind = workflows.length > 0 ? 'workflow' : 'configure';
    const [only, ...others] = kind === 'workflow'
        ? workflows.filter((workflow) => canRun(presets, workflow, selection.skip))
        : usablePresets(presets, 'configure');
    if (only && others.length === 0)
        return namedChoice(presets, selection, only.name);
    const choices = describeChoices(presets, NAMEABLE);
    if (only)
        throw new base_diagnostic/* Failure */.HR(planError(`Several ${kind} presets can run here. Set "preset" to say which. ${choices}`));
    const obstacles = kind === 'workflow'
        ? workflows.flatMap((workflow) => stepsOf(presets, workflow))
        : [...presets.configure.values()].filter(isVisible);
    throw new base_diagnostic/* Failure */.HR(planError(`No "preset" is given, and no ${kind} preset can run here. ${choices}`), ...[...new Set(obstacles)].flatMap((preset) => refusalOf(preset)).slice(0, MOST_REFUSALS));
}
/** The presets that the inputs ask for, in order. They may be unusable: `skip` has yet to be applied. */
function choose(presets, selection) {
    if (selection.preset !== undefined)
        return namedChoice(presets, selection, selection.preset);
    const named = model/* STEP_TYPES */.F.flatMap((type) => {
        const name = selection.stepPresets[type];
        return name === undefined ? [] : [findPreset(presets, type, name)];
    });
    return named[0] ? exactly(presets, 'steps', named[0].name, named) : onlyChoice(presets, selection);
}

;// CONCATENATED MODULE: ./src/plan/plan.ts







/** Arguments that would have CMake run something other than what was planned. */
function misleadingArguments({ args }) {
    return model/* STEP_TYPES */.F.flatMap((type) => {
        const advice = {
            '--preset': `Name it in "preset" or "${type}-preset".`,
            '--presets-file': 'Include that file from CMakePresets.json or CMakeUserPresets.json.',
            ...(type === 'configure' && { '-S': 'Set "source-dir".' }),
        };
        return Object.entries(advice)
            .filter(([flag]) => flagValue(splitAtDashes(args[type]).args, [flag], flag === '-S') !== undefined)
            .map(([flag, instead]) => planError(`"${type}-args" cannot hold ${flag}: the other steps would not follow it. ${instead}`));
    });
}
function unusablePresets(configure, steps) {
    // CMake runs the later steps of a disabled configure preset, but not those of a hidden one.
    const isNeeded = configure.unusable?.reason !== 'condition' || steps.some(({ type }) => type === 'configure');
    if (configure.unusable && isNeeded)
        return [configure];
    return [...new Set(steps.flatMap(({ preset }) => (preset?.unusable ? preset : [])))];
}
/** Where the configure step builds: in the folder after `-B`, in its `binaryDir`, or else in one of our choosing. */
function buildFolderOf(sourceDir, configure, args) {
    const fallback = external_node_path_default().join('out', 'build', configure.name.replace(/[^\p{L}\p{N}.+-]|\.$/gu, '_'));
    return external_node_path_default().resolve(sourceDir, flagValue(args, ['-B'], true) || (configure.binaryDir?.value ?? fallback));
}
function checkBuildFolder(folder, configure, steps, args) {
    const own = configure.binaryDir?.value;
    const given = flagValue(args, ['-B'], true);
    if (given === '')
        throw new base_diagnostic/* Failure */.HR(planError('"configure-args" has -B without a folder.'));
    const bound = steps.find(({ type, preset }) => type !== 'configure' && preset)?.preset;
    if (given === undefined || own === undefined || external_node_path_default().relative(own, folder) === '' || !bound)
        return;
    const message = `"configure-args" has -B ${given}, but CMake would run the ${bound.kind} preset "${bound.name}" in the binaryDir ` +
        `of "${configure.name}" all the same. Remove -B, and set "binaryDir" in a preset; it may use $env{NAME}.`;
    throw new base_diagnostic/* Failure */.HR(planError(message, configure.binaryDir?.place));
}
/** Turns the inputs into steps, and checks all of them before any runs. Throws `Failure`. */
function makePlan(presets, selection) {
    const { sourceDir } = presets;
    const { args, skip, shard } = selection;
    const { name, kind, configure, steps: all, notes } = choose(presets, selection);
    const wanted = all.filter(({ type }) => !skip.includes(type));
    const choices = (preset) => describeChoices(presets, [kind === 'steps' ? preset.kind : kind]);
    const faults = [
        ...unusablePresets(configure, wanted).flatMap((preset) => refusalOf(preset, choices(preset))),
        ...misleadingArguments(selection),
    ];
    if (wanted.length === 0)
        faults.push(planError(`"skip" leaves no step of "${name}" to run.`));
    if (faults.length > 0)
        throw new base_diagnostic/* Failure */.HR(...faults);
    const chosen = wanted.filter(({ type }) => type !== 'package' || (shard?.index ?? 1) === 1);
    if (chosen.length < wanted.length)
        notes.push('Only the first shard makes the packages.');
    for (const type of model/* STEP_TYPES */.F) {
        if (args[type].length > 0 && !all.some((step) => step.type === type)) {
            notes.push(`"${type}-args" was not used, since there is no ${type} step.`);
        }
    }
    const binaryDir = buildFolderOf(sourceDir, configure, args.configure);
    checkBuildFolder(binaryDir, configure, chosen, args.configure);
    if (!configure.binaryDir && flagValue(args.configure, ['-B'], true) === undefined) {
        notes.push(`"${configure.name}" has no binaryDir, so it is built in ${external_node_path_default().relative(sourceDir, binaryDir)}.`);
    }
    const steps = chosen.map((step) => makeStep(step, { configure, binaryDir }, args[step.type]));
    return { name, kind, sourceDir, binaryDir, configure, steps, notes };
}

;// CONCATENATED MODULE: ./src/plan/matrix/systems.ts


/** What every runner of a system has in its environment, and a condition might tell the system by. */
const TYPICAL = {
    Linux: { RUNNER_OS: 'Linux', HOME: '/home/runner' },
    Darwin: { RUNNER_OS: 'macOS', HOME: '/Users/runner' },
    Windows: {
        RUNNER_OS: 'Windows',
        OS: 'Windows_NT',
        SystemDrive: 'C:',
        SystemRoot: 'C:\\Windows',
        windir: 'C:\\Windows',
        ComSpec: 'C:\\Windows\\system32\\cmd.exe',
        ProgramFiles: 'C:\\Program Files',
        'ProgramFiles(x86)': 'C:\\Program Files (x86)',
        USERPROFILE: 'C:\\Users\\runneradmin',
    },
};
const OF_THE_MACHINE = ['RUNNER_ARCH', 'PROCESSOR_ARCHITECTURE', 'ImageOS', 'SHELL', 'OSTYPE', 'MSYSTEM'];
/** As people write it. */
function systemTitle(system) {
    return system === 'Darwin' ? 'macOS' : system;
}
function listSystems(systems) {
    return (0,suggest/* inWords */.r4)(systems.map(systemTitle), 'and');
}
/**
 * A guess at a runner of `system`, made on `planner`. The planner's variables are kept, since a workflow's `env` and
 * GitHub's own reach every job, except for those that describe the machine.
 */
function hostFor(system, planner, label = '') {
    if (system === planner.systemName)
        return planner;
    const dropped = new Set([...OF_THE_MACHINE, ...Object.values(TYPICAL).flatMap(Object.keys)].map((name) => name.toUpperCase()));
    const kept = Object.entries(planner.env).filter(([name]) => !dropped.has(name.toUpperCase()));
    const isArm = system === 'Darwin' ? !/intel|(?<!x)large|x64/i.test(label) : /arm|aarch64/i.test(label);
    const env = { ...Object.fromEntries(kept), ...TYPICAL[system] };
    if (system === 'Windows')
        env.PROCESSOR_ARCHITECTURE = isArm ? 'ARM64' : 'AMD64';
    if (readVariable(planner, 'RUNNER_ARCH') !== undefined)
        env.RUNNER_ARCH = isArm ? 'ARM64' : 'X64';
    return { systemName: system, env };
}

;// CONCATENATED MODULE: ./src/plan/matrix/place.ts


/** The systems that a preset is for. `views` has those that define it, out of `readable`, whose files are valid. */
function decide(views, readable, hasRunner) {
    const defined = values/* SYSTEMS */.LB.filter((system) => views.has(system));
    const obstacles = new Map();
    const usable = [...views].filter(([system, { candidate }]) => {
        const obstacle = obstacleOf(candidate);
        if (obstacle !== undefined)
            obstacles.set(obstacle, [...(obstacles.get(obstacle) ?? []), system]);
        return obstacle === undefined;
    });
    const reasons = new Set();
    if (defined.length < readable.length)
        reasons.add(`It is a job only in the files for ${listSystems(defined)}.`);
    for (const [obstacle, where] of obstacles) {
        reasons.add(`On ${where.length === values/* SYSTEMS */.LB.length ? 'every system' : listSystems(where)}, ${obstacle}`);
    }
    const possible = usable.map(([system]) => system);
    const opinions = usable.map(([system, { clues }]) => ({ system, ...narrow(possible, clues, hasRunner) }));
    const systems = opinions.filter((own) => own.systems.includes(own.system)).map(({ system }) => system);
    const differ = new Set(opinions.map((own) => own.systems.join())).size > 1;
    if (differ)
        reasons.add('The files give it different settings on each system.');
    for (const own of opinions.filter(({ system }) => !differ || !systems.includes(system))) {
        for (const reason of own.reasons)
            reasons.add(reason);
    }
    return { systems, reasons: reasons.size > 0 ? [...reasons] : ['Nothing ties it to a system.'] };
}
function obstacleOf({ name, kind, steps }) {
    const step = steps.find(({ unusable }) => unusable);
    if (!step?.unusable)
        return undefined;
    const { reason, unsetVariables } = step.unusable;
    const subject = step.name === name && step.kind === kind ? 'it' : `its ${step.kind} preset "${step.name}"`;
    if (reason === 'hidden')
        return `${subject} is hidden.`;
    if (reason === 'vendor')
        return `${subject} uses a $vendor{} macro, which CMake cannot expand.`;
    const disabled = `${subject} is disabled by its condition.`;
    if (unsetVariables.length === 0)
        return disabled;
    return (`${disabled} The condition reads ${unsetVariables.join(' and ')}, which the planning job lacks: ` +
        'set it in the "env" of the workflow, for all jobs.');
}
/** Each clue chooses among the systems that the stronger ones left. */
function narrow(possible, clues, hasRunner) {
    let systems = possible;
    let reasons = [];
    for (const { systems: named, what, strength } of clues) {
        const common = systems.filter((system) => named.includes(system));
        const wanted = strength === 'preference' ? common.filter(hasRunner) : common;
        if (wanted.length === systems.length || (wanted.length === 0 && strength !== 'binding'))
            continue;
        systems = wanted;
        const own = values/* SYSTEMS */.LB.filter((system) => named.includes(system));
        // A clue that says it all makes the earlier ones needless.
        if (own.length === wanted.length)
            reasons = [];
        reasons.push(`It is for ${listSystems(own)}, going by ${what}.`);
    }
    return { systems, reasons };
}

;// CONCATENATED MODULE: ./src/plan/matrix/verdict.ts







/** What can cost a preset its jobs, in the order in which they apply. */
const CAUSES = ['spare', 'include', 'exclude', 'preset', 'runners'];
/** Judges the candidates of one name and kind. `all` has the one of each system that defines it. */
function judge(all, first, rules) {
    const { presets, runners, include, exclude } = rules;
    const leftOut = (cause, reason) => ({ candidate: first, jobs: [], reason, cause });
    const wanted = new Map([...all].filter(([, candidate]) => !candidate.spare || isSingledOut(include, candidate)));
    if (wanted.size === 0) {
        const { configure, spare } = first;
        const builds = `The job of "${configure.name}" builds with the preset "${spare?.implied ?? ''}".`;
        return leftOut('spare', `${builds} Name this one in "include" to give it a job.`);
    }
    if (include.length > 0 && !globFor(include, first))
        return leftOut('include', 'It matches nothing in "include".');
    const excluding = globFor(exclude, first);
    if (excluding)
        return leftOut('exclude', `It matches "${excluding.text}" in "exclude".`);
    const views = [...presets].flatMap(([system, own]) => {
        const candidate = wanted.get(system);
        return candidate ? [[system, { candidate, clues: cluesOf(candidate, own, rules.unshown) }]] : [];
    });
    const { systems, reasons } = decide(new Map(views), [...presets.keys()], (system) => runners.has(system));
    const unmanned = systems.filter((system) => !runners.has(system));
    const jobs = [];
    const faults = new Map();
    for (const [system, label] of runners) {
        const own = presets.get(system);
        if (own === undefined || !systems.includes(system))
            continue;
        const trial = tryRow(own, first);
        if ('hasTests' in trial)
            jobs.push({ system, label, ...trial });
        else
            faults.set(trial.fault, [...(faults.get(trial.fault) ?? []), system]);
    }
    for (const [fault, where] of faults)
        reasons.push(`It cannot run on ${listSystems(where)}. ${fault}`);
    if (unmanned.length > 0) {
        const names = unmanned.map((system) => (system === 'Darwin' ? `Darwin (${systemTitle(system)})` : system));
        reasons.push(`"runners" has no label for ${names.join(' or ')}.`);
    }
    if (jobs.length > 0)
        return { candidate: first, jobs, reason: reasons.join(' ') };
    return leftOut(unmanned.length > 0 && faults.size === 0 ? 'runners' : 'preset', reasons.join(' '));
}
/** Plans the row as its job will. */
function tryRow(presets, { name, kind }) {
    if (name !== name.trim())
        return { fault: 'An input loses the white space around its name. Rename it.' };
    if (kind === 'build' && meansConfigurePreset(presets, name)) {
        return { fault: `As "preset", its name means the configure preset "${name}". Rename this build preset.` };
    }
    try {
        const args = { configure: [], build: [], test: [], package: [] };
        const { steps } = makePlan(presets, { preset: name, stepPresets: {}, args, skip: [] });
        return { hasTests: steps.some(({ type }) => type === 'test') };
    }
    catch (error) {
        if (!(error instanceof base_diagnostic/* Failure */.HR))
            throw error;
        return { fault: error.diagnostics[0]?.message ?? error.message };
    }
}

;// CONCATENATED MODULE: ./src/plan/matrix/faults.ts






const MOST_EXAMPLES = 3;
function fault(severity, message, more) {
    return { severity, tool: 'matrix', message, ...more };
}
/** What is wrong with the matrix as a whole. GitHub fails a workflow whose matrix is empty or too large. */
function faultsOf(rows, verdicts, rules, shards) {
    if (rows.length === 0)
        return [emptiness(verdicts, rules)];
    const names = verdicts.flatMap(({ candidate }) => namesOf(candidate));
    const idle = ['include', 'exclude'].flatMap((input) => rules[input]
        .filter(({ matches }) => !names.some(matches))
        .map((glob) => fault('warning', `"${glob.text}" in "${input}" matches no preset.${hint(glob, verdicts, rules)}`)));
    if (rows.length <= values/* MOST_JOBS */.r2)
        return idle;
    const presets = new Set(rows.map(({ preset }) => preset)).size;
    const systems = new Set(verdicts.flatMap(({ jobs }) => jobs.map(({ system }) => system))).size;
    const origin = `${counted(presets, 'preset')} on ${counted(systems, 'system')}${shards > 1 ? `, in ${shards} shards` : ''}`;
    return [excess(`${rows.length} jobs (${origin})`, shards), ...idle];
}
function excess(size, shards) {
    const advice = `Narrow it with "include", "exclude" or "runners"${shards > 1 ? ', or lower "shards"' : ''}.`;
    return fault('error', `The matrix has ${size}, and GitHub allows ${values/* MOST_JOBS */.r2}. ${advice}`);
}
function emptiness(verdicts, rules) {
    const cause = CAUSES.findLast((one) => verdicts.some((verdict) => verdict.cause === one));
    const last = verdicts.filter((verdict) => verdict.cause === cause);
    const names = (0,suggest/* quoteAll */._R)([...new Set(last.map(({ candidate }) => candidate.name))], 10);
    const globs = (input) => (0,suggest/* quoteAll */._R)(rules[input].map(({ text }) => text));
    const examples = last
        .slice(0, MOST_EXAMPLES)
        .map(({ candidate, reason }) => `\n"${candidate.name}": ${reason}`)
        .join('');
    const start = 'The matrix is empty:';
    switch (cause) {
        case 'include': {
            const hints = rules.include.map((glob) => hint(glob, verdicts, rules)).join('');
            return fault('error', `${start} "include" (${globs('include')}) matches none of ${names}.${hints}`);
        }
        case 'exclude':
            return fault('error', `${start} "exclude" (${globs('exclude')}) removed the last presets, ${names}.`);
        case 'preset': {
            const [{ candidate } = {}] = last;
            const place = candidate?.steps.find(({ unusable }) => unusable)?.unusable?.place ?? candidate?.configure.place;
            return fault('error', `${start} the last presets, ${names}, can run on no system.${examples}`, { place });
        }
        case 'runners': {
            const runners = [...rules.runners].map((pair) => pair.join('=')).join(' ');
            return fault('error', `${start} "runners" (${runners}) has no system for the last presets, ${names}.${examples}`);
        }
        default:
            return fault('error', `${start} there is no workflow preset, and no configure preset that is not hidden.`);
    }
}
function hint({ text, matches }, verdicts, { presets }) {
    const passedOver = [...presets.values()]
        .filter(({ workflow }) => workflow.size > 0)
        .flatMap(({ configure, build }) => [...configure.values(), ...build.values()])
        .find((preset) => isVisible(preset) && matches(preset.name));
    if (passedOver) {
        return ` "${passedOver.name}" is a ${passedOver.kind} preset, and where there are workflow presets only those get jobs.`;
    }
    return (0,suggest/* didYouMean */.au)(text, verdicts.map(({ candidate }) => candidate.name));
}

;// CONCATENATED MODULE: ./src/plan/matrix/validity.ts


/**
 * The faults of the files on the `wanted` systems, each once. A project need not serve every system: where the files
 * that one reads are all valid on another, as when its own include is missing, its errors are only warnings.
 */
function faultsOfFiles(resolutions, wanted) {
    const judged = [...resolutions].filter(([system]) => wanted.includes(system));
    const sound = new Set(judged.flatMap(([, one]) => ((0,base_diagnostic/* hasErrors */.Cs)(one.diagnostics) ? [] : filesOf(one))));
    const found = new Map();
    for (const [system, resolution] of judged) {
        const unserved = sound.size > 0 && filesOf(resolution).every((file) => sound.has(file));
        for (const diagnostic of resolution.diagnostics) {
            const key = JSON.stringify([diagnostic.severity, diagnostic.message, diagnostic.place]);
            const entry = found.get(key) ?? { diagnostic, systems: [], unserved };
            found.set(key, { diagnostic, systems: [...entry.systems, system], unserved: entry.unserved && unserved });
        }
    }
    return [...found.values()].map(({ diagnostic, systems, unserved }) => {
        if (systems.length === judged.length)
            return diagnostic;
        const where = listSystems(systems);
        if (diagnostic.severity !== 'error' || !unserved)
            return (0,base_diagnostic/* reworded */.Fg)(diagnostic, `On ${where}: `, '');
        const advice = ` If the project is not for ${where}, leave ${systems.join(' and ')} out of "runners".`;
        return { ...(0,base_diagnostic/* reworded */.Fg)(diagnostic, `There are no jobs for ${where}. `, advice), severity: 'warning' };
    });
}
/** A file that is not even JSON is known only from its faults. */
function filesOf({ presets, diagnostics }) {
    return [...presets.files.map(({ path }) => path), ...diagnostics.flatMap(({ place }) => place?.file ?? [])];
}

;// CONCATENATED MODULE: ./src/plan/matrix/index.ts








/** Planning a row takes time in step with the number of presets, so a matrix far too large is not counted out. */
const MOST_COUNTED = 2000;
/**
 * One job for each preset and each system that it is for. `resolutions` has every system, with a runner or not,
 * since a preset's condition is told by comparing them. There is no matrix where the files have errors.
 */
function makeMatrix(resolutions, { include, exclude, runners, shards }, env) {
    const diagnostics = faultsOfFiles(resolutions, [...runners.keys()]);
    if ((0,base_diagnostic/* hasErrors */.Cs)(diagnostics))
        return { diagnostics };
    const valid = [...resolutions].filter(([, resolution]) => !(0,base_diagnostic/* hasErrors */.Cs)(resolution.diagnostics));
    const presets = new Map(valid.map(([system, resolution]) => [system, resolution.presets]));
    const rules = {
        presets,
        runners,
        include: include.map(globOf),
        exclude: exclude.map(globOf),
        unshown: piecesOf(env),
    };
    const verdicts = [];
    const rows = [];
    for (const { first, bySystem } of gather(presets)) {
        if (rows.length > MOST_COUNTED)
            return { diagnostics: [excess(`more than ${MOST_COUNTED} jobs`, shards), ...diagnostics] };
        const verdict = judge(bySystem, first, rules);
        verdicts.push(verdict);
        rows.push(...rowsOf(verdict, shards));
    }
    const placements = verdicts
        // The job of its configure preset runs it, so it was not left out.
        .filter(({ cause, candidate }) => cause !== 'spare' || candidate.spare?.implied !== candidate.name)
        .map(({ candidate, jobs, reason }) => ({
        preset: candidate.name,
        systems: jobs.map(({ system }) => system),
        reason,
    }));
    return { matrix: { rows, placements }, diagnostics: [...faultsOf(rows, verdicts, rules, shards), ...diagnostics] };
}
function gather(presets) {
    const all = new Map();
    for (const [system, own] of presets) {
        for (const candidate of candidatesOf(own)) {
            const key = `${candidate.kind} ${candidate.name}`;
            const entry = all.get(key) ?? { first: candidate, bySystem: new Map() };
            entry.bySystem.set(system, candidate);
            all.set(key, entry);
        }
    }
    return [...all.values()];
}
/** The name has the system and not the label, so that a required check outlives a change of runner. */
function rowsOf({ candidate: { name: preset }, jobs }, shards) {
    return jobs.flatMap(({ system, label: os, hasTests }) => {
        if (shards === 1 || !hasTests)
            return { preset, os, name: `${preset} (${systemTitle(system)})` };
        return Array.from({ length: shards }, (_, at) => {
            const shard = `${at + 1}/${shards}`;
            return { preset, os, name: `${preset} (${systemTitle(system)}, ${shard})`, shard };
        });
    });
}

;// CONCATENATED MODULE: ./src/presets/versions.ts
/** The first CMake release that reads each schema version, from version 1 on. */
const RELEASES = [
    [3, 19],
    [3, 20],
    [3, 21],
    [3, 23],
    [3, 24],
    [3, 25],
    [3, 27],
    [3, 28],
    [3, 30],
    [3, 31],
    [4, 3],
    [4, 4],
];
const NEWEST_SCHEMA = RELEASES.length;
function releaseForSchema(version) {
    const release = RELEASES[version - 1];
    return release && { major: release[0], minor: release[1], patch: 0 };
}
function compareVersions(a, b) {
    return a.major - b.major || a.minor - b.minor || a.patch - b.patch;
}
/** `3.25`, or `3.25.1` where there is a patch level. */
function formatVersion({ major, minor, patch }) {
    return patch === 0 ? `${major}.${minor}` : `${major}.${minor}.${patch}`;
}
/** `schema version 6 (CMake 3.25)` */
function describeSchema(version) {
    const release = releaseForSchema(version);
    return `schema version ${version}${release ? ` (CMake ${formatVersion(release)})` : ''}`;
}
/** The message for something that a file's schema version does not have yet. */
function needsSchema(subject, needed, actual) {
    return `${subject} needs ${describeSchema(needed)}, but this file has version ${actual}. Set "version" to ${needed} or higher, or do without it.`;
}

;// CONCATENATED MODULE: ./src/presets/files/source.ts

const LONGEST_QUOTE = 120;
/** A presets file, and what is known of it so far. */
class SourceFile {
    text;
    path;
    name;
    folder;
    outside;
    /** Absent where the file gives no usable one. Then nothing is held against its version. */
    version;
    includes = new Set();
    /** It is not UTF-8, so what it says beyond ASCII is a guess. */
    legacyEncoding = false;
    /** What it includes depends on `${hostSystemName}`. */
    includesByHost = false;
    /** Part of it, or a file that it includes, could not be read: a preset that seems to be missing may be there. */
    incomplete = false;
    index;
    constructor(identity, text) {
        this.text = text;
        ({ path: this.path, name: this.name, folder: this.folder, outside: this.outside } = identity);
    }
    get schema() {
        return this.version?.value ?? NEWEST_SCHEMA;
    }
    get isNewer() {
        return this.schema > NEWEST_SCHEMA;
    }
    /** Every piece of the file's text gets into a message through here. */
    quote(text) {
        return this.outside ? '"..."' : quote(text);
    }
    /** Columns count characters, so a tab or an emoji is one. */
    position(offset) {
        const { lineStarts, pairs } = (this.index ??= {
            lineStarts: endsOf(this.text, /\r\n?|\n/g),
            pairs: endsOf(this.text, /[\ud800-\udbff](?=[\udc00-\udfff])/g),
        });
        const above = countUpTo(lineStarts, offset);
        const lineStart = lineStarts[above - 1] ?? 0;
        return { line: above + 1, column: offset - lineStart + 1 - countUpTo(pairs, offset) + countUpTo(pairs, lineStart) };
    }
}
function endsOf(text, pattern) {
    let count = 0;
    while (pattern.test(text))
        count++;
    return new Uint32Array(count).map(() => (pattern.test(text) ? pattern.lastIndex : 0));
}
function countUpTo(sorted, most) {
    let low = 0;
    for (let high = sorted.length; low < high;) {
        const middle = (low + high) >>> 1;
        if ((sorted[middle] ?? 0) <= most)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
/** As JSON spells it, cut short where it is long. */
function quote(text) {
    return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text);
}
function placeOf({ file, start, end }) {
    const { line, column } = file.position(start);
    const last = file.position(Math.max(start, end - 1));
    return { file: file.path, line, column, endLine: last.line, endColumn: last.column };
}
/** `line 12`, with the file's name where that is not `from`. */
function describePlace({ file, start }, from) {
    return `line ${file.position(start).line}${file === from ? '' : ` of ${file.name}`}`;
}

;// CONCATENATED MODULE: ./src/presets/json/node.ts
function as(type, node) {
    return node?.type === type ? node : undefined;
}
function member(node, key) {
    return as('object', node)?.value.get(key);
}
function itemsOf(node) {
    return as('array', node)?.value ?? [];
}
/** The node itself if it is a string, or else the strings directly inside it. */
function stringsOf(node) {
    if (node?.type === 'string')
        return [node];
    const inside = node?.type === 'object' ? [...node.value.values()] : itemsOf(node);
    return inside.filter((item) => item.type === 'string');
}
function keySpan({ file, keyStart, keyEnd }) {
    return { file, start: keyStart, end: keyEnd };
}
/** Just the opening bracket of an object or array, so that an annotation does not cover a whole block. */
function headSpan(node) {
    return node.type === 'object' || node.type === 'array' ? { ...keySpan(node), end: node.start + 1 } : node;
}
function quoteNode({ file, value }) {
    return file.quote(value);
}

// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(8877);
;// CONCATENATED MODULE: ./src/presets/limits.ts

const MIB = 1024 * 1024;
/** Far above real use. docs/validation.md lists them. */
const LIMITS = {
    fileBytes: 10 * MIB,
    allFilesBytes: 32 * MIB,
    nesting: 200,
    includedFiles: 1000,
    expandedValue: MIB,
    allExpansion: 64 * MIB,
    faults: 1000,
};
/** Generous estimates of the bytes that one of each takes, with all that later stages make of it. */
const MEMORY_COST = { value: 220, object: 300, member: 250, preset: 2000, branch: 100 };
/** Files within the other limits can still be too dense for a small heap. This turns a crash into an error. */
function memoryLimit() {
    const forOthers = 200 * MIB;
    return Math.min(Math.max(((0,external_node_v8_.getHeapStatistics)().heap_size_limit - forOthers) / 2, 160 * MIB), 1024 * MIB);
}
/** An allowance that a whole resolution shares. `onExhausted` is told once, and learns where it ran out. */
class Budget {
    left;
    onExhausted;
    constructor(left, onExhausted) {
        this.left = left;
        this.onExhausted = onExhausted;
    }
    get exhausted() {
        return this.left < 0;
    }
    /** Whether the work may go ahead. */
    spend(amount, where) {
        if (this.left < 0)
            return false;
        this.left -= amount;
        if (this.left < 0)
            this.onExhausted(where);
        return this.left >= 0;
    }
}

;// CONCATENATED MODULE: ./src/presets/inherit/variables.ts


/** The entries of one of a preset's maps, with `{"type", "value"}` reduced to its value. */
function ownVariables({ node }, key) {
    const map = key === undefined ? undefined : as('object', member(node, key));
    return map ? Array.from(map.value, ([name, value]) => [name, member(value, 'value') ?? value]) : [];
}
class VariableMaps {
    budget;
    numbers = new Map();
    constructor(budget) {
        this.budget = budget;
    }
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
        const number = this.numbers.get(name);
        let tree = number === undefined ? undefined : map;
        while (tree && 'low' in tree)
            tree = (number ?? 0) & tree.bit ? tree.high : tree.low;
        return tree?.name === name ? tree.node : undefined;
    }
    /** Where both have a name, `winner` has its way. `where` is blamed if the work passes the limit. */
    merge(winner, loser, where) {
        return winner && loser ? this.union(winner, loser, where) : (winner ?? loser);
    }
    union(a, b, where) {
        if (a === b || this.budget.exhausted)
            return a;
        if (a.bit === b.bit && a.prefix === b.prefix) {
            if (!('low' in a && 'low' in b))
                return a;
            if (a.mergedWith !== b || !a.merged) {
                a.merged = this.rebuild(a, this.union(a.low, b.low, where), this.union(a.high, b.high, where), where, b);
                a.mergedWith = b;
            }
            return a.merged;
        }
        const [outer, inner] = a.bit > b.bit ? [a, b] : [b, a];
        if (!('low' in outer) || above(inner.prefix, outer.bit) !== outer.prefix) {
            this.budget.spend(MEMORY_COST.branch, where);
            return a.prefix < b.prefix ? branch(a, b) : branch(b, a);
        }
        const into = (side) => (outer === a ? this.union(side, b, where) : this.union(a, side, where));
        return inner.prefix & outer.bit
            ? this.rebuild(outer, outer.low, into(outer.high), where)
            : this.rebuild(outer, into(outer.low), outer.high, where);
    }
    /** Keeps a branch that would not change, so that later merges can skip it. */
    rebuild(old, low, high, where, other = old) {
        const same = low === old.low && high === old.high ? old : low === other.low && high === other.high ? other : undefined;
        // A walk that changes nothing takes no memory, but a token amount bounds its time.
        this.budget.spend(same ? 4 : MEMORY_COST.branch, where);
        return same ?? branch(low, high);
    }
}
function above(number, bit) {
    return number & -(bit << 1);
}
function firstDifference(a, b) {
    return 1 << (31 - Math.clz32(a.prefix ^ b.prefix));
}
function branch(low, high) {
    const bit = firstDifference(low, high);
    const safeFrom = Math.max(low.safeFrom, high.safeFrom);
    return { prefix: above(low.prefix, bit), bit, low, high, safeFrom, mergedWith: undefined, merged: undefined };
}
function build(sorted, start, end) {
    const [first, last] = [sorted[start], sorted[end - 1]];
    if (!first || !last || first === last)
        return first;
    const bit = firstDifference(first, last);
    let middle = start;
    while (!((sorted[middle]?.prefix ?? bit) & bit))
        middle++;
    return branch(build(sorted, start, middle) ?? first, build(sorted, middle, end) ?? last);
}
/** In CMake's order. With `version`, only those that are not sure to expand under it. */
function variablesIn(map, version = -1) {
    const found = [];
    for (const pending = [map]; pending.length > 0;) {
        const tree = pending.pop();
        if (!tree || tree.safeFrom <= version)
            continue;
        if ('low' in tree)
            pending.push(tree.high, tree.low);
        else
            found.push(tree);
    }
    return found.sort((a, b) => compareNames(a.name, b.name));
}
/** The order of their UTF-8 bytes, in which surrogate pairs come last. */
function compareNames(a, b) {
    let at = 0;
    while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at))
        at++;
    return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

;// CONCATENATED MODULE: ./src/presets/faults.ts



function keyOf({ file, start }) {
    return `${start}@${file.path}`;
}
const LONGEST_CYCLE = 200;
const MOST_RELATED = 10;
/** `a -> b -> a` */
function describeCycle(members, nameOf) {
    const names = members.slice(0, LONGEST_CYCLE).map(nameOf);
    const rest = members.length > names.length ? [`${number(members.length - names.length)} more`] : [];
    return [...names, ...rest, ...names.slice(0, 1)].join(' -> ');
}
/** Collects the diagnostics of one resolution. */
class Faults {
    found = [];
    keys = new Map();
    counts = { error: 0, warning: 0, notice: 0 };
    /** Further errors are dropped, so the work of wording them can be saved. */
    get full() {
        return this.counts.error > LIMITS.faults;
    }
    has(key) {
        return this.keys.has(key);
    }
    /** Notes another place where a reported mistake shows. */
    alsoAt(key, remark) {
        const diagnostic = this.keys.get(key);
        if (diagnostic && (diagnostic.related ??= []).length < MOST_RELATED)
            diagnostic.related.push(toNote(remark));
    }
    error(span, message, details) {
        this.add('error', span, message, details);
    }
    warning(span, message, details) {
        this.add('warning', span, message, details);
    }
    /** A word that we do not know is only a warning in a file whose schema is newer than ours. */
    unknown(span, message, details) {
        this.add(span.file.isNewer ? 'warning' : 'error', span, message, details);
    }
    /** The code `limit` tells callers not to hand these files to CMake, which has no limits of its own. */
    limit(span, message) {
        this.add('error', span, message, {}, 'limit');
    }
    /** For a fault that is in no file's text. */
    about(severity, place, message) {
        this.found.push({ severity, tool: 'presets', message, ...(place && { place }) });
    }
    /** Errors first, then by file in the order of `paths`, then from the top. */
    sorted(paths) {
        const order = new Map(paths.map((path, index) => [path, index]));
        const rank = ({ place }) => (place ? (order.get(place.file) ?? 0) : paths.length);
        return this.found.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error') ||
            rank(a) - rank(b) ||
            (a.place?.line ?? 0) - (b.place?.line ?? 0) ||
            (a.place?.column ?? 0) - (b.place?.column ?? 0));
    }
    add(severity, span, message, { related, key } = {}, code) {
        if (this.counts[severity] > LIMITS.faults && !code)
            return;
        const identity = key ?? keyOf(span) + message;
        if (this.keys.has(identity))
            return;
        if (!code && ++this.counts[severity] > LIMITS.faults) {
            message = `The limit of ${number(LIMITS.faults)} ${severity}s is reached. Mend those to see the rest.`;
        }
        const diagnostic = {
            severity,
            tool: 'presets',
            message,
            place: placeOf(span),
            ...(code && { code }),
            ...(related?.length && { related: related.slice(0, MOST_RELATED).map(toNote) }),
        };
        this.keys.set(identity, diagnostic);
        this.found.push(diagnostic);
    }
}
function toNote({ span, message }) {
    return { place: placeOf(span), message };
}

;// CONCATENATED MODULE: ./src/presets/paths.ts

// Paths as CMake treats them on the given host, which need not be this machine: node:path would differ.
function isFullPath(file, { systemName }) {
    return systemName === 'Windows' ? /^(.:|[/\\].)/s.test(file) : /^[/~]/.test(file);
}
/** Tidies slashes, and leaves `.` and `..`. */
function parentFolder(file) {
    const tidy = file.replaceAll('\\', '/').replace(/(?<!^)\/{2,}/g, '/');
    const parent = tidy.slice(0, Math.max(tidy.lastIndexOf('/'), 0));
    return /^(.:)?$/.test(parent) ? `${parent}/` : parent;
}
/** Absolute and normalised, with forward slashes. */
function collapsePath(file, base, host) {
    let full = isFullPath(file, host) ? file : `${base.replace(/\/$/, '')}/${file}`;
    if (/^~(\/|$)/.test(full))
        full = (readVariable(host, 'HOME') ?? '') + full.slice(1);
    full = full.replaceAll('\\', '/');
    const root = /^(\/\/?|.:\/?)/s.exec(full)?.[0] ?? '';
    const names = [];
    for (const name of full.slice(root.length).split('/')) {
        if (name === '..')
            names.pop();
        else if (name !== '' && name !== '.')
            names.push(name);
    }
    return root + names.join('/');
}

;// CONCATENATED MODULE: ./src/presets/macros/builtin.ts


/** Each `${name}` macro, with the schema version that brought it. */
const MACRO_SINCE = new Map([
    ['sourceDir', 1],
    ['sourceParentDir', 1],
    ['sourceDirName', 1],
    ['presetName', 1],
    ['generator', 1],
    ['dollar', 1],
    ['hostSystemName', 3],
    ['fileDir', 4],
    ['pathListSep', 5],
]);
/** What other tools and the CMake language call the source folder. */
const SOURCE_DIR_ELSEWHERE = /^(workspace(Root|Folder)|project(Dir|Root)|(CMAKE|PROJECT)_(CURRENT_)?SOURCE_DIR)$/;
/** The macros that are the same in every preset and file. */
function projectMacros(sourceDir, host) {
    return new Map([
        ['sourceDir', sourceDir],
        ['sourceParentDir', parentFolder(sourceDir)],
        ['sourceDirName', sourceDir.slice(sourceDir.lastIndexOf('/') + 1)],
        ['dollar', '$'],
        ['hostSystemName', host.systemName],
        ['pathListSep', host.systemName === 'Windows' ? ';' : ':'],
    ]);
}
/** Whether a macro is wrong wherever it is expanded. */
function isMalformed({ namespace, name, closed }) {
    return !closed || (namespace === '' ? !MACRO_SINCE.has(name) : namespace !== 'vendor' && name === '');
}
function explainMalformed({ namespace, name, closed, text }, file) {
    if (!closed)
        return `The macro ${file.quote(text)} is not closed. Add }, or write \${dollar} for a plain dollar sign.`;
    if (namespace !== '')
        return `$${namespace}{} needs the name of an environment variable between its braces.`;
    const unknown = `Unknown macro ${file.quote(text)}.`;
    const meant = SOURCE_DIR_ELSEWHERE.test(name) ? 'sourceDir' : (0,suggest/* nearest */.pA)(name, MACRO_SINCE.keys());
    if (meant !== undefined)
        return `${unknown} Did you mean "\${${meant}}"?`;
    const variable = /^p?env[:.]/i.exec(name);
    if (variable)
        return `${unknown} Did you mean ${file.quote(`$env{${name.slice(variable[0].length)}}`)}?`;
    if (name.startsWith('CMAKE_')) {
        return `${unknown} Presets are read before CMake runs, so they cannot read or append to its variables. Remove the macro and write the whole value, or set the variable in CMakeLists.txt.`;
    }
    const all = [...MACRO_SINCE.keys()].map((known) => `\${${known}}`).join(', ');
    return (`${unknown} Presets cannot read CMake variables or other fields. Write ${file.quote(`$env{${name}}`)} for an ` +
        `environment variable, or ${file.quote(`\${dollar}{${name}}`)} to pass the text on. The macros are ${all}.`);
}

;// CONCATENATED MODULE: ./src/presets/macros/syntax.ts
// CMake takes the character that rules out a namespace for plain text, even a dollar sign. Hence the second half.
const MACRO = /\$(?:(env|penv|vendor|)\{([^}]*)(\}?)|(?:env|en|e|penv|pen|pe|p|vendor|vendo|vend|ven|ve|v|)\$)/g;
/** The plain text and the macros of a string, in order. */
function splitMacros(text) {
    const parts = [];
    let end = (MACRO.lastIndex = 0);
    for (let match; (match = MACRO.exec(text));) {
        const [written, namespace, name = '', brace] = match;
        if (namespace === undefined)
            continue;
        if (match.index > end)
            parts.push(text.slice(end, match.index));
        parts.push({
            namespace: namespace,
            name,
            closed: brace === '}',
            text: written,
            offset: match.index,
        });
        end = MACRO.lastIndex;
    }
    if (end < text.length)
        parts.push(text.slice(end));
    return parts;
}
function macrosIn(text) {
    return splitMacros(text).filter((part) => typeof part !== 'string');
}
/** Where a macro is in the file, given that an escape takes more room there than in the string. */
function spanOf(node, { offset, text }) {
    const { file } = node;
    if (node.end - node.start === node.value.length + 2) {
        return { file, start: node.start + 1 + offset, end: node.start + 1 + offset + text.length };
    }
    const advance = (from, characters) => {
        let at = from;
        for (let left = characters; left > 0 && at < node.end - 1; left--) {
            at += file.text[at] !== '\\' ? 1 : file.text[at + 1] === 'u' ? 6 : 2;
        }
        return Math.min(at, node.end - 1);
    };
    const start = advance(node.start + 1, offset);
    return { file, start, end: advance(start, text.length) };
}

;// CONCATENATED MODULE: ./src/presets/macros/faults.ts






function malformedKey(node, macro) {
    return `macro ${macro.offset} ${keyOf(node)}`;
}
function reportMalformed(node, macro, faults) {
    const key = malformedKey(node, macro);
    if (faults.full || faults.has(key))
        return;
    faults.unknown(spanOf(node, macro), explainMalformed(macro, node.file), { key });
}
/** CMake judges a macro by the version of the preset that is expanded, which may have inherited it. */
function reportTooNew(node, macro, needed, preset, faults) {
    const { file } = preset;
    const ownFault = node.file.schema < needed;
    const key = `gate ${macro.text} ${(ownFault ? node.file : file).path}`;
    if (faults.has(key))
        return;
    const span = spanOf(node, macro);
    if (ownFault) {
        faults.error(span, needsSchema(`The macro ${macro.text}`, needed, node.file.schema), { key });
        return;
    }
    faults.error(file.version?.span ?? span, `The ${describePreset(preset)} inherits the macro ${macro.text} from ${describePlace(span, file)}. That needs ` +
        `${describeSchema(needed)} in this file too, which has version ${file.schema}. Set "version" to ${needed} or higher.`, { key, related: [{ span, message: 'The inherited macro.' }] });
}
/** `macro` reads a variable that has not been expanded yet, and holds a `$vendor{}`. */
function reportVendorBehindVariable(node, macro, faults) {
    faults.error(spanOf(node, macro), `${node.file.quote(macro.text)} reads a variable that holds a $vendor{} macro, and CMake fails on that. Write the $vendor{} macro here instead.`);
}
function reportVariableCycle(links, preset, faults) {
    const key = `cycle ${links
        .map(({ node }) => keyOf(node))
        .sort()
        .join()}`;
    const [first] = links;
    if (!first || faults.full || faults.has(key))
        return;
    const cycle = describeCycle(links, ({ name, node }) => node.file.quote(name));
    const penv = first.node.file.quote(`$penv{${first.macro.name}}`);
    const problem = links.length === 1
        ? `The environment variable ${first.node.file.quote(first.name)} refers to itself, which is a cycle: ${cycle}.`
        : `In the ${describePreset(preset)}, environment variables refer to each other in a cycle: ${cycle}.`;
    faults.error(spanOf(first.node, first.macro), `${problem} Write ${penv} to read the value from outside the preset.`, {
        key,
        related: links.slice(1).map(({ node, macro }) => ({ span: spanOf(node, macro), message: 'Part of the cycle.' })),
    });
}

;// CONCATENATED MODULE: ./src/presets/macros/expanded-fields.ts
/** The key of the map of variables that a kind of preset has beside `environment`. */
const VARIABLES_KEY = { configure: 'cacheVariables', package: 'variables' };
/** Stands for that map among the fields. */
const VARIABLES = 'variables';
/** The fields in which CMake expands macros, in its order, which matters as it stops at the first `$vendor{}`. */
const EXPANDED_FIELDS = {
    configure: ['binaryDir', 'installDir', 'toolchainFile', 'graphviz', VARIABLES],
    build: ['targets', 'nativeToolOptions'],
    test: [
        'overwriteConfigurationFile',
        'output.outputLogFile',
        'output.outputJUnitFile',
        'filter.include.name',
        'filter.include.label',
        'filter.include.index',
        'filter.exclude.name',
        'filter.exclude.label',
        'filter.exclude.fixtures',
        'execution.resourceSpecFile',
    ],
    package: [VARIABLES, 'configFile', 'packageName', 'packageVersion', 'packageDirectory', 'vendorName'],
    workflow: [],
};

;// CONCATENATED MODULE: ./src/presets/macros/early.ts






const OWN_FILE_DIR_SINCE = 12;
/**
 * CMake makes a first pass over a preset's fields as it reads them. From version 12 on, that pass binds `${fileDir}`
 * to the file that holds it. It gives up on a string at any other macro, and fails at one that is not closed.
 */
function bindEarly(preset, faults) {
    for (const field of EXPANDED_FIELDS[preset.kind]) {
        if (field !== VARIABLES)
            for (const node of stringsOf(preset.fields.get(field)))
                bind(node, faults);
        else
            for (const [, node] of ownVariables(preset, VARIABLES_KEY[preset.kind]))
                if (node.type === 'string')
                    bind(node, faults);
    }
}
function bind(node, faults) {
    if (!node.value.includes('$') || node.value.length > LIMITS.expandedValue)
        return;
    const macros = macrosIn(node.value);
    const binds = node.file.schema >= OWN_FILE_DIR_SINCE;
    const other = macros.find(({ text }) => !binds || text !== '${fileDir}');
    if (!other)
        node.boundToFile = macros.length > 0;
    else if (!other.closed)
        reportMalformed(node, other, faults);
}

;// CONCATENATED MODULE: ./src/presets/schema/shape.ts
const any = { kind: 'any' };
const string = { kind: 'string' };
const shape_boolean = { kind: 'boolean' };
const nothing = { kind: 'null' };
const integer = { kind: 'integer' };
const count = { kind: 'count' };
const strings = { kind: 'list', item: string };
const oneOrMoreStrings = { kind: 'list', item: string, orOne: true };
const oneOf = (...values) => ({ kind: 'enum', values });
const listOf = (item) => ({ kind: 'list', item });
const mapOf = (entry) => ({ kind: 'map', entry });
const either = (...options) => ({ kind: 'either', options });
const since = (version, shape) => ({ ...shape, since: version });
const required = (shape) => ({ ...shape, required: true });
function record(fields, noun) {
    return { kind: 'record', fields: new Map(Object.entries(fields)), noun };
}
function openRecord(fields) {
    return { ...record(fields), open: true };
}

;// CONCATENATED MODULE: ./src/presets/schema/fields.ts


const conditionObject = { kind: 'tagged', noun: 'condition', variants: () => CONDITIONS };
const subCondition = either(shape_boolean, conditionObject);
function conditions(types, fields) {
    const all = Object.fromEntries(Object.entries(fields).map(([key, shape]) => [key, required(shape)]));
    return types.map((type) => [type, record({ type: string, ...all }, `a condition of type "${type}"`)]);
}
const CONDITIONS = new Map([
    ...conditions(['const'], { value: shape_boolean }),
    ...conditions(['equals', 'notEquals'], { lhs: string, rhs: string }),
    ...conditions(['inList', 'notInList'], { string: string, list: strings }),
    ...conditions(['matches', 'notMatches'], { string: string, regex: string }),
    ...conditions(['anyOf', 'allOf'], { conditions: listOf(subCondition) }),
    ...conditions(['not'], { condition: subCondition }),
]);
const vendor = { kind: 'object' };
const named = { name: required({ kind: 'name' }), displayName: string, description: string, vendor };
const inheriting = {
    ...named,
    hidden: shape_boolean,
    inherits: oneOrMoreStrings,
    condition: since(3, either(shape_boolean, conditionObject, nothing)),
    environment: mapOf(either(string, nothing)),
};
const dependent = { ...inheriting, configurePreset: string, inheritConfigureEnvironment: shape_boolean };
const strategic = either(string, record({ value: string, strategy: oneOf('set', 'external') }));
const categories = {
    dev: { ...shape_boolean, until: 11 },
    deprecated: shape_boolean,
    author: since(12, shape_boolean),
    experimental: since(12, shape_boolean),
    installAbsoluteDestination: since(12, shape_boolean),
    policy: since(12, shape_boolean),
};
const configure = {
    ...inheriting,
    generator: string,
    architecture: strategic,
    toolset: strategic,
    toolchainFile: since(3, string),
    graphviz: since(10, string),
    binaryDir: string,
    installDir: since(3, string),
    cmakeExecutable: string,
    cacheVariables: mapOf(either(string, shape_boolean, record({ type: string, value: required(either(string, shape_boolean)) }), nothing)),
    warnings: record({ ...categories, uninitialized: shape_boolean, unusedCli: shape_boolean, systemVars: shape_boolean }),
    errors: record({ ...categories, uninitialized: since(12, shape_boolean), unusedCli: since(12, shape_boolean) }),
    debug: record({ output: shape_boolean, tryCompile: shape_boolean, find: shape_boolean }),
    trace: since(7, record({
        mode: oneOf('on', 'off', 'expand'),
        format: oneOf('human', 'json-v1'),
        source: oneOrMoreStrings,
        redirect: string,
    })),
};
const fields_build = {
    ...dependent,
    jobs: count,
    targets: oneOrMoreStrings,
    configuration: string,
    cleanFirst: shape_boolean,
    // The manual says version 4, but CMake takes it in any.
    resolvePackageReferences: oneOf('on', 'off', 'only'),
    verbose: shape_boolean,
    nativeToolOptions: strings,
};
const test = {
    ...dependent,
    configuration: string,
    overwriteConfigurationFile: strings,
    output: record({
        shortProgress: shape_boolean,
        verbosity: oneOf('default', 'verbose', 'extra'),
        debug: shape_boolean,
        outputOnFailure: shape_boolean,
        quiet: shape_boolean,
        outputLogFile: string,
        outputJUnitFile: since(6, string),
        labelSummary: shape_boolean,
        subprojectSummary: shape_boolean,
        maxPassedTestOutputSize: integer,
        maxFailedTestOutputSize: integer,
        testOutputTruncation: since(5, oneOf('tail', 'middle', 'head')),
        maxTestNameWidth: integer,
    }),
    filter: openRecord({
        include: openRecord({
            name: string,
            label: string,
            useUnion: shape_boolean,
            index: either(string, openRecord({ start: integer, end: integer, stride: integer, specificTests: listOf(integer) })),
        }),
        exclude: openRecord({
            name: string,
            label: string,
            fixtures: openRecord({ any: string, setup: string, cleanup: string }),
        }),
    }),
    execution: openRecord({
        stopOnFailure: shape_boolean,
        enableFailover: shape_boolean,
        jobs: either(count, since(11, oneOf(''))),
        resourceSpecFile: string,
        testLoad: integer,
        showOnly: oneOf('human', 'json-v1'),
        repeat: openRecord({
            mode: required(oneOf('until-fail', 'until-pass', 'after-timeout')),
            count: required(integer),
        }),
        interactiveDebugging: shape_boolean,
        scheduleRandom: shape_boolean,
        timeout: integer,
        noTestsAction: oneOf('default', 'error', 'ignore'),
        testPassthroughArguments: since(12, strings),
    }),
};
const pack = {
    ...dependent,
    generators: strings,
    configurations: strings,
    variables: mapOf(string),
    configFile: string,
    output: record({ debug: shape_boolean, verbose: shape_boolean }),
    packageName: string,
    packageVersion: string,
    packageDirectory: string,
    vendorName: string,
};
const step = record({ type: required(oneOf(...model/* STEP_TYPES */.F)), name: required(string) }, 'a workflow step');
const PRESET_SHAPES = {
    configure: record(configure, 'a configure preset'),
    build: record(fields_build, 'a build preset'),
    test: record(test, 'a test preset'),
    package: record(pack, 'a package preset'),
    workflow: record({ ...named, steps: required(listOf(step)) }, 'a workflow preset'),
};
const ROOT_SHAPE = record({
    $schema: since(8, any),
    // Judged before the rest, which depends on it.
    version: any,
    cmakeMinimumRequired: record({ major: count, minor: count, patch: count }),
    include: since(4, strings),
    vendor,
    configurePresets: listOf(PRESET_SHAPES.configure),
    buildPresets: since(2, listOf(PRESET_SHAPES.build)),
    testPresets: since(2, listOf(PRESET_SHAPES.test)),
    packagePresets: since(6, listOf(PRESET_SHAPES.package)),
    workflowPresets: since(6, listOf(PRESET_SHAPES.workflow)),
}, 'the top level');
const COMMENT_SINCE = 10;
const MICROSOFT_SETTINGS = 'microsoft.com/VisualStudioSettings/CMake/1.0';
/** Of `vendor`, at the top level or in a preset, only Microsoft's settings are of use. */
function worthKeeping(depth, parentKey, key) {
    return parentKey !== 'vendor' || (depth !== 2 && depth !== 4) || key === MICROSOFT_SETTINGS;
}

;// CONCATENATED MODULE: ./src/presets/schema/wording.ts




const NOUNS = {
    any: 'anything',
    string: 'a string',
    name: 'a string that is not empty',
    boolean: 'true or false',
    null: 'null',
    integer: 'a whole number',
    count: 'a whole number of 0 or more',
    object: 'an object',
    map: 'an object',
    record: 'an object',
    tagged: 'an object',
};
/** What other tools call the same thing. */
const OTHER_WORDS = new Map([
    ['extends', 'inherits'],
    ['env', 'environment'],
    ['buildDir', 'binaryDir'],
    ['buildRoot', 'binaryDir'],
    ['installRoot', 'installDir'],
    ['toolchain', 'toolchainFile'],
]);
function describeShape(shape) {
    switch (shape.kind) {
        case 'enum':
            return (shape.values.length > 1 ? 'one of ' : '') + (0,suggest/* quoteAll */._R)(shape.values);
        case 'list':
            return shape.orOne
                ? 'a string or an array of strings'
                : shape.item.kind === 'string'
                    ? 'an array of strings'
                    : 'an array';
        case 'either':
            return (0,suggest/* inWords */.r4)(shape.options.flatMap((option) => (option.kind === 'boolean' ? ['true', 'false'] : describeShape(option))), 'or');
        default:
            return NOUNS[shape.kind];
    }
}
function describeValue(node) {
    if (node.type === 'object' || node.type === 'array')
        return `an ${node.type}`;
    if (node.type === 'string')
        return `the string ${quoteNode(node)}`;
    return node.type === 'number' && node.file.outside ? 'this number' : String(node.value);
}
function cure(shape, node) {
    const kinds = (shape.kind === 'either' ? shape.options : [shape]).map(({ kind }) => kind);
    const takesNumber = kinds.includes('integer') || kinds.includes('count');
    if (node.type === 'null')
        return shape.required ? '' : ' Remove it to leave it unset.';
    if (node.type === 'number' && takesNumber && node.value >= 2 ** 31)
        return ' It is too large.';
    if (node.type === 'string') {
        if (kinds.includes('boolean') && /^(true|false)$/.test(node.value))
            return ' Remove the quotes.';
        if (takesNumber && /^\d+$/.test(node.value))
            return ' Remove the quotes.';
        if (takesNumber && node.value.includes('$'))
            return ' Macros are not expanded here.';
        if (shape.kind === 'enum')
            return (0,suggest/* didYouMean */.au)(node.value, shape.values);
        if (shape.kind === 'list' && shape.item.kind === 'string')
            return ` Write [${quoteNode(node)}].`;
    }
    if (node.type === 'object' && shape.kind === 'list' && shape.item.kind !== 'string')
        return ' Put it in [ ].';
    if (!kinds.includes('string'))
        return '';
    if (node.type === 'array')
        return node.value.length > 1 ? ' Write one string: a CMake list has ; between its items.' : '';
    return node.type === 'object' ? '' : ` Write ${node.file.quote(node.file.text.slice(node.start, node.end))}.`;
}
function wrongValue(subject, shape, node) {
    return `${subject} must be ${describeShape(shape)}, not ${describeValue(node)}.${cure(shape, node)}`;
}
function missingKey(owner, key, shape) {
    return `The key "${key}" is missing from ${owner}. Add it, as ${describeShape(shape)}.`;
}
function unknownType(noun, type, types) {
    return `Unknown ${noun} type ${quoteNode(type)}.${(0,suggest/* didYouMean */.au)(type.value, types)} The types are ${(0,suggest/* quoteAll */._R)(types)}.`;
}
/** The keys that lead to `key` in the records nested in `shape`. */
function pathTo(key, shape) {
    if (shape.fields.has(key))
        return [];
    for (const [name, field] of shape.fields) {
        const rest = field.kind === 'record' ? pathTo(key, field) : undefined;
        if (rest)
            return [name, ...rest];
    }
    return undefined;
}
/** What to do about a key that `shape` lacks, and the key that was probably meant. */
function adviseOnKey(key, shape, preset) {
    const keys = [...shape.fields.keys()];
    const home = pathTo(key, shape) ?? (preset && pathTo(key, preset));
    if (home)
        return { advice: `Move it ${home.length > 0 ? `into "${home.join('.')}"` : 'up into the preset itself'}.` };
    const meant = (0,suggest/* nearest */.pA)(key, keys) ?? keys.find((known) => known === OTHER_WORDS.get(key));
    const kinds = Object.entries(PRESET_SHAPES).flatMap(([kind, { fields }]) => (fields.has(key) ? [kind] : []));
    const elsewhere = kinds.length > 0 && (shape === preset || shape === ROOT_SHAPE);
    // "configuration" is a slip for "configurations", but "configurePreset" is none for "configurations".
    if (meant !== undefined && (!elsewhere || meant.startsWith(key) || key.startsWith(meant))) {
        return { advice: `Did you mean "${meant}"?`, meant };
    }
    if (elsewhere)
        return {
            advice: `Only ${(0,suggest/* inWords */.r4)(kinds, 'and')} presets have it: move it to one, or remove it.`,
        };
    if (/^[_$/#]*comment|^\/\//i.test(key))
        return { advice: `Write "$comment", which needs ${describeSchema(COMMENT_SINCE)}.` };
    if (shape === preset && ROOT_SHAPE.fields.has(key))
        return { advice: 'Move it to the top level of the file.' };
    return { advice: `Remove it, or use one of ${(0,suggest/* quoteAll */._R)(keys)}.` };
}

;// CONCATENATED MODULE: ./src/presets/schema/check.ts





const JSON_TYPES = {
    any: undefined,
    either: undefined,
    string: 'string',
    name: 'string',
    enum: 'string',
    boolean: 'boolean',
    null: 'null',
    integer: 'number',
    count: 'number',
    list: 'array',
    object: 'object',
    map: 'object',
    record: 'object',
    tagged: 'object',
};
/**
 * Reports what does not fit the schema, and mends the tree so that later stages see no fault twice: a misspelt key
 * becomes the one that was meant, and a value that does not fit becomes a `broken` node.
 */
function checkSchema(root, faults) {
    new Checker(faults).record(root, ROOT_SHAPE, { path: '' });
}
class Checker {
    faults;
    constructor(faults) {
        this.faults = faults;
    }
    record(node, shape, position) {
        const members = node.value;
        const inPreset = position.item === true && !position.preset;
        const preset = inPreset ? shape : position.preset;
        const prefix = inPreset || position.path === '' ? '' : `${position.path}.`;
        const owner = () => shape.noun ?? subjectOf(position, node);
        for (const [key, value] of members) {
            if (shape.fields.has(key))
                continue;
            members.delete(key);
            if (key === '$comment') {
                if (!shape.open)
                    this.gate(value, since(COMMENT_SINCE, any), key);
            }
            else if (!this.faults.full) {
                const { advice, meant } = adviseOnKey(key, shape, preset);
                const unknown = `Unknown key ${node.file.quote(key)} in ${owner()}`;
                if (shape.open)
                    this.faults.warning(keySpan(value), `${unknown}: CMake ignores it. ${advice}`);
                else
                    this.faults.unknown(keySpan(value), `${unknown}. ${advice}`);
                const field = meant === undefined || members.has(meant) ? undefined : shape.fields.get(meant);
                if (field && meant && !shape.open && !node.file.isNewer)
                    members.set(meant, fits(value, field) ? value : broken(value));
            }
        }
        for (const [key, value] of members) {
            const field = shape.fields.get(key) ?? any;
            const checked = this.value(value, field, { path: prefix + key, preset, named: position.named });
            if (checked !== value)
                members.set(key, checked);
            // CMake judges the keys of the top level by their presence, and a preset's by their value.
            if ((field.since ?? field.until) && !(preset && isBlank(checked)))
                this.gate(value, field, prefix + key);
        }
        for (const [key, field] of shape.fields) {
            if (field.required && !members.has(key))
                this.faults.error(headSpan(node), missingKey(owner(), key, field));
        }
    }
    value(node, declared, position) {
        if (node.type === 'broken')
            return node;
        const shape = declared.kind === 'either' ? declared.options.find((option) => hasType(node, option)) : declared;
        if (!shape || !fits(node, shape)) {
            const message = wrongValue(subjectOf(position, node), declared, node);
            if (declared.kind === 'enum')
                this.faults.unknown(node, message);
            else
                this.faults.error(headSpan(node), message);
            // Older releases take a negative number of jobs.
            return shape?.kind === 'count' && fits(node, { kind: 'integer' }) ? node : broken(node);
        }
        if (shape !== declared && shape.since)
            this.gate(node, shape, position.path, ' with an empty value');
        if (shape.kind === 'list') {
            if (node.type !== 'array')
                return { ...node, type: 'array', value: [node] };
            const inner = { ...position, item: true };
            node.value = node.value.map((item) => this.value(item, shape.item, inner));
        }
        else if (node.type === 'object') {
            if (shape.kind === 'record')
                this.record(node, shape, position);
            else if (shape.kind === 'tagged')
                return this.tagged(node, shape, position);
            else if (shape.kind === 'map') {
                for (const [key, entry] of node.value) {
                    node.value.set(key, this.value(entry, shape.entry, { ...position, path: `${position.path}.${key}`, named: true }));
                }
            }
        }
        return node;
    }
    tagged(node, { noun, variants }, position) {
        const tag = node.value.get('type');
        const type = as('string', tag);
        const variant = type && variants().get(type.value);
        if (variant) {
            this.record(node, variant, position);
            return node;
        }
        const types = [...variants().keys()];
        if (type)
            this.faults.unknown(type, unknownType(noun, type, types));
        else if (tag)
            this.value(tag, oneOf(...types), { ...position, path: `${position.path}.type`, item: false });
        else
            this.faults.error(headSpan(node), missingKey(`this ${noun}`, 'type', oneOf(...types)));
        return broken(node);
    }
    /** One change of `version` mends every use of a key, so only a file's first use is reported. */
    gate(node, { since = 0, until = Infinity }, path, how = '') {
        const version = node.file.version?.value;
        if (version === undefined || (version >= since && version <= until))
            return;
        const message = version < since
            ? needsSchema(`"${path}"${how}`, since, version)
            : `"${path}" was removed in ${describeSchema(until + 1)}. Rename it to "author", or set "version" to ${until}.`;
        this.faults.error(keySpan(node), message, { key: `gate ${path} ${node.file.path}` });
    }
}
function subjectOf({ path, item, named }, { file }) {
    return (item ? 'Each item of ' : '') + (named ? file.quote(path) : `"${path}"`);
}
function broken(node) {
    return { ...node, type: 'broken', value: null };
}
function hasType(node, shape) {
    if (shape.kind === 'either')
        return shape.options.some((option) => hasType(node, option));
    if (shape.kind === 'list' && shape.orOne && node.type === 'string')
        return true;
    return shape.kind === 'any' || JSON_TYPES[shape.kind] === node.type;
}
/** Judges the value itself, not what it holds. */
function fits(node, shape) {
    if (!hasType(node, shape))
        return false;
    if (node.type === 'string')
        return shape.kind === 'enum' ? shape.values.includes(node.value) : shape.kind !== 'name' || node.value !== '';
    if (node.type !== 'number')
        return true;
    if (shape.kind === 'integer')
        return node.value === (node.value | 0);
    return shape.kind !== 'count' || node.value === node.value >>> 0;
}
/** CMake takes an empty string, array or object in a preset for no value. */
function isBlank(node) {
    if (node.type === 'object')
        return [...node.value.values()].every(isBlank);
    return (node.type === 'string' || node.type === 'array') && node.value.length === 0;
}

;// CONCATENATED MODULE: ./src/presets/declarations.ts







/** Objects whose keys are inherited one by one. Others are taken whole. */
const MERGED = new Set([
    'architecture',
    'toolset',
    'warnings',
    'errors',
    'trace',
    'output',
    'execution',
    'filter',
    'filter.include',
    'filter.exclude',
]);
const NOT_FIELDS = new Set([
    'name',
    'displayName',
    'description',
    'hidden',
    'inherits',
    'vendor',
    'condition',
    'environment',
    'cacheVariables',
    'variables',
    'steps',
]);
function declarePresets(files, { faults, memory }) {
    const perKind = (make) => Object.fromEntries(model/* PRESET_KINDS */.Q.map((kind) => [kind, make()]));
    const declarations = {
        files: files.map(({ file }) => file),
        all: perKind(() => []),
        named: perKind(() => new Map()),
    };
    for (const { file, root } of files) {
        for (const kind of model/* PRESET_KINDS */.Q) {
            const list = member(root, `${kind}Presets`);
            if (list?.type === 'broken')
                file.incomplete = true;
            for (const node of itemsOf(list)) {
                const preset = node.type === 'object' && memory.spend(MEMORY_COST.preset, headSpan(node)) ? declare(kind, node) : undefined;
                file.incomplete ||= !preset?.name;
                if (!preset)
                    continue;
                bindEarly(preset, faults);
                const unnamedVariable = member(member(node, 'environment'), '');
                if (unnamedVariable)
                    faults.error(keySpan(unnamedVariable), 'An environment variable needs a name. Give it one, or remove it.');
                declarations.all[kind].push(preset);
                if (!preset.name)
                    continue;
                const first = declarations.named[kind].get(preset.name.value)?.name;
                if (!first)
                    declarations.named[kind].set(preset.name.value, preset);
                else {
                    faults.error(preset.name, `Duplicate ${kind} preset ${quoteNode(preset.name)}: it is defined here, on ${describePlace(preset.name, file)}, and on ${describePlace(first, file)}. Rename or remove one.`, { related: [{ span: first, message: 'The other definition.' }] });
                }
            }
        }
    }
    return declarations;
}
function declare(kind, node) {
    const fields = new Map();
    for (const [key, value] of node.value)
        if (!NOT_FIELDS.has(key))
            addField(fields, key, value);
    const hostOS = member(member(member(node, 'vendor'), MICROSOFT_SETTINGS), 'hostOS');
    if (hostOS && stringsOf(hostOS).length > 0)
        fields.set('hostOS', hostOS);
    const hidden = member(node, 'hidden');
    return {
        kind,
        file: node.file,
        node,
        name: as('string', member(node, 'name')),
        hidden: hidden ? as('boolean', hidden)?.value : false,
        fields,
    };
}
function addField(fields, path, node) {
    if (MERGED.has(path)) {
        if (node.type === 'string')
            addField(fields, `${path}.value`, node);
        else if (node.type === 'object')
            for (const [key, value] of node.value)
                addField(fields, `${path}.${key}`, value);
    }
    else if (node.type === 'object' || path === 'filter.include.index' || !isBlank(node)) {
        fields.set(path.replace(/\.dev$/, '.author'), node);
    }
}
/** `build preset "ci"` */
function describePreset({ kind, name }) {
    return name ? `${kind} preset ${quoteNode(name)}` : `${kind} preset without a name`;
}
function nameSpan({ name, node }) {
    return name ?? headSpan(node);
}

;// CONCATENATED MODULE: ./src/presets/assemble.ts




/** `hostOS` is copied into each preset that inherits it, and Visual Studio knows three. */
const MOST_SYSTEMS = 16;
/** Turns checked nodes into the values of the model. */
class Assembler {
    context;
    /** Lists are worked out once, however many presets inherit them. */
    lists = new Map();
    constructor(context) {
        this.context = context;
    }
    configure(inherited, expanded) {
        const { fields } = inherited;
        const [binaryDir] = expanded.strings.get('binaryDir') ?? [];
        const [installDir] = expanded.strings.get('installDir') ?? [];
        const [toolchainFile] = expanded.strings.get('toolchainFile') ?? [];
        const overrides = new Map();
        if (installDir)
            overrides.set('CMAKE_INSTALL_PREFIX', this.absolute(installDir));
        if (toolchainFile?.value)
            overrides.set('CMAKE_TOOLCHAIN_FILE', toolchainFile);
        const strategic = (key) => ({
            value: assemble_text(fields.get(`${key}.value`)),
            strategy: assemble_text(fields.get(`${key}.strategy`)),
        });
        const hostOS = fields.get('hostOS');
        const traceMode = fields.get('trace.mode');
        return {
            kind: 'configure',
            ...assemble_inheriting(inherited, expanded),
            generator: assemble_text(fields.get('generator')),
            architecture: strategic('architecture'),
            toolset: strategic('toolset'),
            // CMake uses a `binaryDir` that expands to nothing as it is written.
            binaryDir: binaryDir &&
                this.absolute({ ...binaryDir, value: binaryDir.value || (assemble_text(fields.get('binaryDir'))?.value ?? '') }),
            cacheVariables: expanded.variables(overrides),
            hostOS: hostOS && {
                value: this.list(hostOS)
                    .slice(0, MOST_SYSTEMS)
                    .map(({ value }) => value),
                place: placeOf(hostOS),
            },
            traces: (traceMode !== undefined && traceMode.value !== 'off') ||
                ['format', 'source', 'redirect'].some((key) => fields.has(`trace.${key}`)),
        };
    }
    build(inherited, expanded) {
        const { fields } = inherited;
        return {
            kind: 'build',
            ...assemble_dependent(inherited, expanded),
            configuration: assemble_text(fields.get('configuration')),
            jobs: locate(as('number', fields.get('jobs'))),
            targets: expanded.strings.get('targets') ?? [],
            cleanFirst: locate(as('boolean', fields.get('cleanFirst'))),
            resolvePackageReferences: assemble_text(fields.get('resolvePackageReferences')),
            verbose: locate(as('boolean', fields.get('verbose'))),
            nativeToolOptions: expanded.strings.get('nativeToolOptions') ?? [],
        };
    }
    test(inherited, expanded) {
        const { fields } = inherited;
        return {
            kind: 'test',
            ...assemble_dependent(inherited, expanded),
            configuration: assemble_text(fields.get('configuration')),
            outputJUnitFile: assemble_filled(expanded, 'output.outputJUnitFile'),
            maxFailedTestOutputSize: locate(as('number', fields.get('output.maxFailedTestOutputSize'))),
            testOutputTruncation: assemble_text(fields.get('output.testOutputTruncation')),
        };
    }
    package(inherited, expanded) {
        return {
            kind: 'package',
            ...assemble_dependent(inherited, expanded),
            generators: this.list(inherited.fields.get('generators')),
            configurations: this.list(inherited.fields.get('configurations')),
            configFile: assemble_filled(expanded, 'configFile'),
            packageDirectory: assemble_filled(expanded, 'packageDirectory'),
        };
    }
    absolute({ value, place }) {
        return { value: collapsePath(value, this.context.sourceDir, this.context.host), place };
    }
    list(node) {
        const list = this.lists.get(node) ?? stringsOf(node).flatMap((item) => locate(item) ?? []);
        this.lists.set(node, list);
        return list;
    }
}
function locate(node) {
    return node && { value: node.value, place: placeOf(node) };
}
function assemble_text(node) {
    return locate(as('string', node));
}
function assemble_filled({ strings }, field) {
    return strings.get(field)?.find(({ value }) => value !== '');
}
function assemble_named(preset) {
    return {
        name: preset.name?.value ?? '',
        place: placeOf(nameSpan(preset)),
        displayName: as('string', member(preset.node, 'displayName'))?.value,
        description: as('string', member(preset.node, 'description'))?.value,
    };
}
function assemble_inheriting({ preset }, { unusable, environment }) {
    return {
        ...assemble_named(preset),
        inherits: stringsOf(member(preset.node, 'inherits')).map(({ value }) => value),
        unusable,
        environment,
    };
}
function assemble_dependent(inherited, expanded) {
    return { ...assemble_inheriting(inherited, expanded), configurePreset: assemble_text(inherited.fields.get('configurePreset')) };
}
/** Nothing for a file whose version is unknown. */
function describeFile({ file, root }) {
    if (!file.version)
        return [];
    const minimum = as('object', member(root, 'cmakeMinimumRequired'));
    const part = (key) => as('number', member(minimum, key))?.value ?? 0;
    return [
        {
            path: file.path,
            version: { value: file.version.value, place: placeOf(file.version.span) },
            cmakeMinimumRequired: minimum && {
                value: { major: part('major'), minor: part('minor'), patch: part('patch') },
                place: placeOf(headSpan(minimum)),
            },
        },
    ];
}

;// CONCATENATED MODULE: ./src/presets/context.ts


/** What messages call a file. The folders of one outside the checkout may come from the environment. */
function displayName(file, { root, sourceDir }) {
    return pathWithin(root, file) ?? pathWithin(sourceDir, file) ?? `${external_node_path_default().basename(file)} (outside the checkout)`;
}
/** Only Linux and its kin tell letter case apart by default. */
function ignoresCase({ host }) {
    return host.systemName === 'Windows' || host.systemName === 'Darwin';
}

;// CONCATENATED MODULE: ./src/presets/json/brackets.ts


/**
 * A missing or surplus bracket makes a parser fail far from the slip, but the layout shows where it is. This finds the
 * first line up to `end` that is indented as if a bracket were closed, or the first bracket that closes one too early.
 */
function findBracketSlip(file, end) {
    const { text } = file;
    const open = [];
    const suspects = {};
    let balance = 0;
    let lineStart = 0;
    let indent = 0;
    for (let at = 0; at < text.length; at++) {
        const character = text.charAt(at);
        if (character === '\n' || character === '\r')
            lineStart = at + 1;
        if (character <= ' ')
            continue;
        const closes = character === '}' || character === ']';
        const inner = open.at(-1);
        if (lineStart !== undefined)
            indent = at - lineStart;
        if (lineStart !== undefined && inner && character !== '/' && at <= end) {
            if (closes && indent > inner.indent)
                suspects.surplus ??= tooEarly(file, at, inner);
            else if (closes ? indent < inner.indent : inner.tidy && indent <= inner.indent)
                suspects.unclosed ??= tooLate(file, at, inner);
            inner.tidy ??= indent > inner.indent;
        }
        lineStart = undefined;
        if (closes) {
            balance--;
            open.pop();
        }
        else if (character === '{' || character === '[') {
            if (++balance > LIMITS.nesting)
                return undefined;
            open.push({ at, indent });
        }
        else if (character === '"' || text.startsWith('//', at))
            at = endOfText(text, at);
    }
    return balance > 0 ? suspects.unclosed : balance < 0 ? suspects.surplus : undefined;
}
/** The last character of the string or comment that starts at `start`, looking no further than its line. */
function endOfText(text, start) {
    const isString = text[start] === '"';
    for (let at = start + 1; at < text.length; at++) {
        if (text[at] === '\n' || text[at] === '\r')
            return at - 1;
        if (isString && text[at] === '"')
            return at;
        if (isString && text[at] === '\\')
            at++;
    }
    return text.length;
}
function describe(file, { at }) {
    return `the ${file.text.charAt(at)} on ${describePlace({ file, start: at, end: at }, file)}`;
}
function tooEarly(file, start, open) {
    const message = `this bracket closes ${describe(file, open)} too early: it is surplus, or an opening bracket is missing above it`;
    return { span: { file, start, end: start + 1 }, message };
}
function tooLate(file, start, open) {
    const message = `${describe(file, open)} should be closed by here: add ${file.text[open.at] === '{' ? '}' : ']'} before this line`;
    return { span: { file, start, end: start + 1 }, message };
}

;// CONCATENATED MODULE: ./src/presets/json/scanner.ts


/** A fault after which the rest of the file cannot be read with any confidence. */
class Unreadable extends Error {
    span;
    kind;
    constructor(span, message, kind = 'text') {
        super(message);
        this.span = span;
        this.kind = kind;
    }
}
const COMMENT = /(?:\/\/|#)[^\r\n]*|\/\*[^]*?(?:\*\/|$)/y;
const CONFLICT_MARKER = /(?<![^\r\n])([<|=>])\1{6}[^\r\n]*/y;
const CONFLICT_END = /^>{7}[^\r\n]*|$(?![^])/gm;
// eslint-disable-next-line no-control-regex -- These are the characters to find.
const INVISIBLE = /[\x00-\x08\v\f\x0e-\x1f\x7f\x85\xa0\u2000-\u200f\u2028-\u202f\u2060\u3000\ufeff]+/y;
const COMMENT_FAULT = 'JSON has no comments, and CMake refuses them (all of them from 4.1 on). ' +
    `Remove this comment, or put its text in a "$comment" key, which needs ${describeSchema(10)}.`;
/** Moves through a file's text, and notes the faults that can be read past. */
class Scanner {
    file;
    at = 0;
    text;
    faults = [];
    sawConflict = false;
    inConflict = false;
    constructor(file) {
        this.file = file;
        this.text = file.text;
    }
    span(start, end = start + 1) {
        return { file: this.file, start, end };
    }
    fault(span, message, related) {
        if (this.faults.length <= LIMITS.faults)
            this.faults.push({ span, message, related });
    }
    /** Consumes what a sticky pattern matches here. */
    take(pattern) {
        const start = (pattern.lastIndex = this.at);
        if (!pattern.test(this.text))
            return undefined;
        this.at = pattern.lastIndex;
        return this.text.slice(start, this.at);
    }
    /** The next character that is not white space, which is left in place. Empty at the end. */
    peekRaw() {
        let code = this.text.charCodeAt(this.at);
        while (code === 32 || code === 10 || code === 13 || code === 9)
            code = this.text.charCodeAt(++this.at);
        return this.text.charAt(this.at);
    }
    /** Like `peekRaw`, but reports and skips comments, conflict markers and invisible characters. */
    peek() {
        for (let afterComment = false;;) {
            const next = this.peekRaw();
            if (next === '' || '"{}[],:'.includes(next))
                return next;
            const start = this.at;
            if (this.take(COMMENT)) {
                const last = this.faults.at(-1);
                if (afterComment && last)
                    last.span.end = this.at;
                else
                    this.fault(this.span(start, this.at), COMMENT_FAULT);
                afterComment = true;
                continue;
            }
            afterComment = false;
            if (this.take(CONFLICT_MARKER))
                this.skipConflict(start, next);
            else if (this.take(INVISIBLE)) {
                const code = next.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
                this.fault(this.span(start, this.at), `JSON does not allow the invisible character U+${code} here. Delete it.`);
            }
            else
                return next;
        }
    }
    /** Reads on with the first side of the conflict. */
    skipConflict(start, marker) {
        if (marker === '<' || !this.inConflict) {
            this.fault(this.span(start, this.at), 'This is a merge-conflict marker. Keep the lines that you want, and delete the <<<<<<<, ======= and >>>>>>> lines.');
        }
        if (this.inConflict && (marker === '=' || marker === '|'))
            this.take(CONFLICT_END);
        this.inConflict = marker === '<';
        this.sawConflict = true;
    }
}

;// CONCATENATED MODULE: ./src/presets/json/strings.ts

const ESCAPE = /\\(?:u[dD][89abAB][\da-fA-F]{2}\\u[\da-fA-F]{4}|u(?![dD][89abAB])[\da-fA-F]{4}|["\\/bfnrt]|([^]))/g;
const ESCAPED = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };
const BATCH = 4096;
const OTHER_QUOTES = /'[^'\r\n]*'|[“”„‘’][^“”‘’"\r\n]*[“”‘’"]/y;
const MAY_FOLLOW = /[ \t]*(?:[,:\]}/#\r\n]|$)|[ \t]+["{[]|[^ -~]/y;
/** Reads the string that starts here. As in CMake, it may hold raw tabs and line breaks. */
function readString(scanner) {
    const { text, at: start } = scanner;
    let end = start + 1;
    let escapes = false;
    for (let code = text.charCodeAt(end); code !== 34 && end < text.length; code = text.charCodeAt(++end)) {
        if (code === 92)
            [escapes, end] = [true, end + 1];
    }
    const raw = text.slice(start + 1, end);
    scanner.at = MAY_FOLLOW.lastIndex = end + 1;
    if (end >= text.length || !MAY_FOLLOW.test(text))
        throw badEnd(scanner, start, raw);
    return escapes ? strings_unescape(scanner, start + 1, raw) : raw;
}
function badEnd(scanner, start, raw) {
    const lineEnd = raw.search(/[\r\n]/);
    if (lineEnd < 0 && scanner.at <= scanner.text.length) {
        return new Unreadable(scanner.span(start, scanner.at), 'This string ends at its second double quote, but more text follows. ' +
            'Add the missing quote, comma or colon. A quote inside a string is written \\".');
    }
    const line = lineEnd < 0 ? raw : raw.slice(0, lineEnd);
    const advice = /\\"[\s,]*$/.test(line.slice(-20))
        ? 'The backslash before its last quote escapes that quote: write \\\\ or use forward slashes.'
        : 'Add the closing double quote.';
    return new Unreadable(scanner.span(start, start + 1 + line.length), `This string is not closed. ${advice}`);
}
function strings_unescape(scanner, start, raw) {
    // Joined in batches: `replace` would hold every match of a long string at once.
    let text = '';
    let batch = [];
    let end = (ESCAPE.lastIndex = 0);
    let unknownAt;
    for (let match; (match = ESCAPE.exec(raw)); end = ESCAPE.lastIndex) {
        const [escape, unknown] = match;
        if (unknown !== undefined)
            unknownAt ??= start + match.index;
        batch.push(raw.slice(end, match.index), unknown === undefined ? meaningOf(escape) : escape);
        if (batch.length >= BATCH)
            [text, batch] = [text + batch.join(''), []];
    }
    if (unknownAt !== undefined) {
        scanner.fault(scanner.span(unknownAt, unknownAt + 2), 'This backslash starts no valid JSON escape. Write each backslash of the string as \\\\, or use forward slashes in a path.');
    }
    return text + batch.join('') + raw.slice(end);
}
function meaningOf(escape) {
    const letter = escape.charAt(1);
    if (letter !== 'u')
        return ESCAPED[letter] ?? letter;
    const first = parseInt(escape.slice(2, 6), 16);
    if (escape.length === 6)
        return String.fromCharCode(first);
    return String.fromCharCode(first, 0xdc00 | (parseInt(escape.slice(8), 16) & 0x3ff));
}
/** Reports and reads a string in single or typographic quotes, if one starts here. */
function readMisquoted(scanner) {
    const start = scanner.at;
    const quoted = scanner.take(OTHER_QUOTES);
    if (quoted === undefined)
        return undefined;
    const kind = quoted.startsWith("'") ? 'single' : 'typographic';
    scanner.fault(scanner.span(start, scanner.at), `JSON does not allow ${kind} quotes. Use plain double quotes (").`);
    return quoted.slice(1, -1);
}

;// CONCATENATED MODULE: ./src/presets/json/parse.ts






// CMake's numbers are looser than JSON's: +6, 06, 6. and even a lone minus sign.
const NUMBER = /[-+\d]\d*(?:\.\d*)?(?:[eE][-+]?\d*)?(?![\w.+-])/y;
const BARE_KEY = /[\w$.-]+"?(?=\s*:)/y;
const BARE_VALUE = /(?:\$\w{0,6}\{[\w]*\}|[^\s,:"{}[\]/]|\/(?![/*])| (?=\w)){1,200}/y;
/** Reads what CMake's JSON library reads, and reads past the common slips. Undefined where that fails. */
function parseJson(file, faults, memory, keeps) {
    const scanner = new Scanner(file);
    let root;
    let certainBefore = Infinity;
    try {
        root = new Parser(scanner, memory, keeps).document();
    }
    catch (error) {
        if (!(error instanceof Unreadable))
            throw error;
        const slip = error.kind === 'structure' ? findBracketSlip(file, error.span.start) : undefined;
        if (error.kind === 'limit') {
            if (!memory.exhausted)
                faults.limit(error.span, error.message);
        }
        else if (slip && !scanner.sawConflict) {
            certainBefore = file.text.slice(0, slip.span.start).trimEnd().length;
            const failure = `The JSON breaks on ${describePlace(error.span, file)}: ${error.message}`;
            faults.error(slip.span, `The brackets do not pair up. Going by the indentation, ${slip.message}. ${failure}`, {
                related: [{ span: error.span, message: error.message }],
            });
        }
        else if (!scanner.sawConflict)
            faults.error(error.span, error.message);
    }
    for (const { span, message, related } of scanner.faults)
        if (span.end < certainBefore)
            faults.error(span, message, { related });
    file.incomplete ||= scanner.sawConflict || !root;
    return root;
}
class Parser {
    scanner;
    memory;
    keeps;
    keeping = true;
    constructor(scanner, memory, keeps) {
        this.scanner = scanner;
        this.memory = memory;
        this.keeps = keeps;
    }
    document() {
        const { scanner } = this;
        const first = scanner.peek();
        if (first !== '{' && first !== '[') {
            const [at, problem] = first === '' ? [0, 'is empty'] : [scanner.at, 'does not start with {'];
            throw new Unreadable(scanner.span(at), `This file ${problem}. It must hold a JSON object such as {"version": 6}.`);
        }
        const root = this.value(1, '');
        // CMake takes a zero byte for the end of the file.
        if (scanner.peekRaw() !== '\0' && scanner.peek() !== '') {
            const closed = describePlace(scanner.span(root.end - 1), scanner.file);
            throw this.unexpected(`the end of the file, as the outermost bracket is closed on ${closed}`);
        }
        return root;
    }
    value(depth, key) {
        const { scanner } = this;
        const next = scanner.peek();
        const start = scanner.at;
        if (next === '"')
            return this.node('string', readString(scanner), start);
        if (next === '{' || next === '[') {
            if (depth > LIMITS.nesting) {
                throw new Unreadable(scanner.span(start), `The nesting here passes the limit of ${LIMITS.nesting} levels.`, 'limit');
            }
            return next === '{'
                ? this.node('object', this.members(depth, key), start)
                : this.node('array', this.items(depth), start);
        }
        const digits = scanner.take(NUMBER);
        const number = digits === '-' ? 0 : Number(digits);
        if (!Number.isNaN(number))
            return this.node('number', number, start);
        scanner.at = start;
        const misquoted = readMisquoted(scanner);
        if (misquoted !== undefined)
            return this.node('string', misquoted, start);
        const word = scanner.take(BARE_VALUE);
        if (word === undefined)
            throw this.unexpected('a value');
        if (word === 'true' || word === 'false')
            return this.node('boolean', word === 'true', start);
        if (word === 'null')
            return this.node('null', null, start);
        const advice = /^(true|false|null)$/i.test(word) ? `Write ${word.toLowerCase()}.` : 'Put text in double quotes.';
        const message = `${scanner.file.quote(word)} without quotes is not a JSON value. ${advice}`;
        if (scanner.text[scanner.at] === '"') {
            throw new Unreadable(scanner.span(start, scanner.at + 1), 'This string lacks its opening double quote. Add it.');
        }
        scanner.fault(scanner.span(start, scanner.at), message);
        return this.node('broken', null, start);
    }
    node(type, value, start) {
        const { file, at: end } = this.scanner;
        const node = { type, value, file, start, end, keyStart: start, keyEnd: end };
        if (this.keeping)
            this.reserve(type === 'object' ? MEMORY_COST.object : MEMORY_COST.value, node);
        return node;
    }
    reserve(bytes, node) {
        if (!this.memory.spend(bytes, node))
            throw new Unreadable(node, '', 'limit');
    }
    items(depth) {
        const items = [];
        for (let more = this.open(']'); more; more = this.separator(']', false)) {
            const item = this.value(depth + 1, '');
            if (this.keeping)
                items.push(item);
        }
        return items.slice(); // A grown array holds spare room.
    }
    members(depth, parentKey) {
        const { scanner, keeping } = this;
        const members = new Map();
        let dropped;
        for (let more = this.open('}'); more;) {
            const keyStart = scanner.at;
            const key = this.key();
            const keyEnd = scanner.at;
            if (scanner.peek() !== ':')
                throw this.unexpected('a colon after the key');
            scanner.at++;
            this.keeping = keeping && this.keeps(depth, parentKey, key);
            const value = this.value(depth + 1, key);
            value.keyStart = keyStart;
            value.keyEnd = keyEnd;
            if (this.keeping)
                this.reserve(MEMORY_COST.member, value);
            const first = members.get(key)?.keyStart ?? dropped?.get(key);
            if (first !== undefined) {
                const where = describePlace(scanner.span(first), scanner.file);
                scanner.fault(keySpan(value), `The key ${scanner.file.quote(key)} is a duplicate: this object has it on ${where} too. Keep one.`, [{ span: scanner.span(first, first + keyEnd - keyStart), message: 'The first one.' }]);
                // The presets of a second list are lost.
                scanner.file.incomplete ||= depth === 1;
            }
            else if (this.keeping)
                members.set(key, value);
            else
                (dropped ??= new Map()).set(key, keyStart);
            // By an accident in CMake, a trailing comma may follow a member whose key is empty.
            more = this.separator('}', key === '');
        }
        this.keeping = keeping;
        return members;
    }
    key() {
        const { scanner } = this;
        const start = scanner.at;
        if (scanner.text[start] === '"')
            return readString(scanner);
        const misquoted = readMisquoted(scanner);
        if (misquoted !== undefined)
            return misquoted;
        const word = scanner.take(BARE_KEY)?.replace('"', '');
        if (word === undefined)
            throw this.unexpected('a key in double quotes');
        scanner.fault(scanner.span(start, scanner.at), `A key needs double quotes. Write ${scanner.file.quote(word)}.`);
        return word;
    }
    /** Passes an opening bracket, and says whether an entry follows. */
    open(closer) {
        this.scanner.at++;
        return !this.close(closer);
    }
    close(closer) {
        const closes = this.scanner.peek() === closer;
        if (closes)
            this.scanner.at++;
        return closes;
    }
    /** Passes what follows an entry, and says whether another one does. */
    separator(closer, mayTrail) {
        const { scanner } = this;
        const last = scanner.at - 1;
        if (this.close(closer))
            return false;
        const next = scanner.peek();
        if (next !== ',') {
            if (next !== '"' && (closer === '}' || next !== '{'))
                throw this.unexpected(`a comma or ${closer}`);
            scanner.fault(scanner.span(last), 'A comma is missing after this value. Add one before the next entry.');
            return true;
        }
        const comma = scanner.at++;
        while (scanner.peek() === ',')
            scanner.fault(scanner.span(scanner.at++), 'This comma follows another. Remove it.');
        if (!this.close(closer))
            return true;
        if (!mayTrail) {
            scanner.fault(scanner.span(comma), `JSON does not allow a trailing comma. Remove this comma, the last before ${closer}.`);
        }
        return false;
    }
    unexpected(expected) {
        const { scanner } = this;
        const code = scanner.text.codePointAt(scanner.at);
        const found = code === undefined ? 'the file ends' : `found ${scanner.file.quote(String.fromCodePoint(code))}`;
        const at = code === undefined ? scanner.text.trimEnd().length - 1 : scanner.at;
        return new Unreadable(scanner.span(at), `Expected ${expected}, but ${found}.`, 'structure');
    }
}

;// CONCATENATED MODULE: ./src/presets/schema/version.ts





const CHOICE = `It is the version of the file's format, from 1 to ${NEWEST_SCHEMA}, not a CMake release: workflows need ${describeSchema(6)}.`;
/** Judges `version`, and records it on the file where it is usable. */
function readVersion(root, faults) {
    const node = root.value.get('version');
    const value = as('number', node)?.value;
    if (!node) {
        // A misspelt key is reported as that.
        const misspelt = [...root.value.keys()].some((key) => (0,suggest/* nearest */.pA)(key, ['version']));
        if (!misspelt)
            faults.error(headSpan(root), `The key "version" is missing from the top level. Add it. ${CHOICE}`);
    }
    else if (value === undefined || value !== (value | 0) || value < 1) {
        const wrong = wrongValue('"version"', integer, node).replace('a whole number', 'a whole number of 1 or more');
        if (node.type !== 'broken')
            faults.error(headSpan(node), `${wrong} ${CHOICE}`);
    }
    else {
        root.file.version = { value, span: node };
        if (value > NEWEST_SCHEMA) {
            faults.warning(node, `Schema version ${value} is newer than the newest known here, ${describeSchema(NEWEST_SCHEMA)}. ` +
                `The file is read by the rules of version ${NEWEST_SCHEMA}, so what is new in it goes unchecked.`);
        }
    }
}

;// CONCATENATED MODULE: ./src/presets/warnings/encoding.ts
const ONLY_DISPLAYED = new Set(['displayName', 'description', 'vendor']);
/** Warns once, at the first string that matters and holds bytes of an unknown code page. Says whether there was one. */
function warnOfLegacyText(node, faults) {
    if (node.type === 'array')
        return node.value.some((item) => warnOfLegacyText(item, faults));
    if (node.type === 'object') {
        return [...node.value].some(([key, value]) => !ONLY_DISPLAYED.has(key) && warnOfLegacyText(value, faults));
    }
    if (node.type !== 'string' || !/[\x80-\xff]/.test(node.file.text.slice(node.start, node.end)))
        return false;
    faults.warning(node, 'This file is not valid UTF-8, and this string has characters beyond ASCII, so as a name or path it may not be found. Save the file as UTF-8.');
    return true;
}

;// CONCATENATED MODULE: ./src/presets/files/disk.ts



function lookUp(file) {
    try {
        const stats = external_node_fs_default().statSync(file, { bigint: true });
        const real = realPathOf(file);
        return {
            // Some network and virtual file systems number no files.
            identity: stats.ino === 0n ? real : `${String(stats.dev)}:${String(stats.ino)}`,
            realPath: real,
            kind: stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'special',
            size: Number(stats.size),
        };
    }
    catch {
        return undefined;
    }
}
function realPathOf(file) {
    return (0,base_files/* realPath */.Ye)(file) ?? external_node_path_default().resolve(file);
}
/** Reads no more than `size`, since a file of the kernel's can claim to be empty and never end. */
function readBytes(file, size) {
    const descriptor = external_node_fs_default().openSync(file, 'r');
    try {
        const bytes = Buffer.alloc(size);
        let length = 0;
        for (let read = 1; read > 0 && length < size; length += read) {
            read = external_node_fs_default().readSync(descriptor, bytes, length, size - length, length);
        }
        return bytes.subarray(0, length);
    }
    finally {
        external_node_fs_default().closeSync(descriptor);
    }
}
const LONGEST_PATH = 4096;
/** The existing path that differs from `file` in letter case only. */
function findIgnoringCase(file) {
    if (file.length > LONGEST_PATH)
        return undefined;
    if (lookUp(file))
        return file;
    const parent = external_node_path_default().dirname(file);
    const folder = parent === file ? undefined : findIgnoringCase(parent);
    if (folder === undefined)
        return undefined;
    const wanted = external_node_path_default().basename(file).toLowerCase();
    const name = (0,base_files/* namesIn */.wX)(folder).find((candidate) => candidate.toLowerCase() === wanted);
    return name === undefined || !lookUp(external_node_path_default().join(folder, name)) ? undefined : external_node_path_default().join(folder, name);
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
;// CONCATENATED MODULE: ./src/presets/files/encoding.ts

const MARKS = [
    [0xef, 0xbb, 0xbf],
    [0xff, 0xfe, 0, 0],
    [0, 0, 0xfe, 0xff],
    [0xff, 0xfe],
    [0xfe, 0xff],
];
/** Reads wide encodings too, so that the file's other faults are found in the same run. */
function decode(file) {
    const mark = MARKS.find((bytes) => bytes.every((byte, index) => file[index] === byte));
    const bytes = file.subarray(mark?.length ?? 0);
    // JSON starts with ASCII, so the zero bytes tell the encoding, with or without a mark.
    const zeros = [...bytes.subarray(0, 4)].map((byte) => (byte === 0 ? '0' : 'x')).join('');
    if (zeros === 'x000' || zeros === '000x')
        return { text: fromUtf32(bytes, zeros === 'x000'), refused: 'UTF-32' };
    if (zeros === 'x0x0' || zeros === '0x0x') {
        const whole = Buffer.from(bytes.subarray(0, bytes.length & ~1));
        return { text: (zeros === '0x0x' ? whole.swap16() : whole).toString('utf16le'), refused: 'UTF-16' };
    }
    if (!(0,external_node_buffer_.isUtf8)(bytes))
        return { text: fromMixed(bytes), legacy: true };
    // CMake drops one mark, and its JSON library another.
    return { text: bytes.toString('utf8').replace(/^\ufeff/, '') };
}
function fromMixed(bytes) {
    const utf8 = Buffer.alloc(2 * bytes.length);
    let length = 0;
    for (let at = 0; at < bytes.length;) {
        const byte = bytes.readUInt8(at);
        const size = Math.max(1, Math.clz32(~byte << 24));
        if (byte < 0x80)
            utf8[length++] = bytes.readUInt8(at++);
        else if ((0,external_node_buffer_.isUtf8)(bytes.subarray(at, at + size)))
            length += bytes.copy(utf8, length, at, (at += size));
        else
            length += utf8.write(String.fromCharCode(bytes.readUInt8(at++)), length);
    }
    return utf8.toString('utf8', 0, length);
}
function fromUtf32(bytes, littleEndian) {
    const utf16 = Buffer.alloc(bytes.length);
    let length = 0;
    for (let at = 0; at + 4 <= bytes.length; at += 4) {
        const code = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
        length += utf16.write(String.fromCodePoint(code > 0x10ffff ? 0xfffd : code), length, 'utf16le');
    }
    return utf16.toString('utf16le', 0, length);
}
function explainEncoding(encoding) {
    return (`This file is saved as ${encoding}, which CMake cannot read. Save it as UTF-8. ` +
        'Windows PowerShell writes UTF-16 with > and Out-File: use Set-Content -Encoding utf8 there.');
}

;// CONCATENATED MODULE: ./src/presets/files/include-path.ts





const INCLUDE_PENV_SINCE = 7;
const INCLUDE_MACROS_SINCE = 9;
const include_path_LONGEST_PATH = 32_767;
/** The path that an item of `include` names, spelt as CMake spells it. Undefined after a fault. */
function includePath(node, context) {
    const { file } = node;
    let included = '';
    for (const part of file.schema < INCLUDE_PENV_SINCE ? [node.value] : splitMacros(node.value)) {
        const text = typeof part === 'string' ? part : expand(part, node, context);
        if (text === undefined)
            return undefined;
        included += text;
        if (included.length > include_path_LONGEST_PATH) {
            context.faults.limit(node, 'This path passes the limit of any file system on the length of a path.');
            return undefined;
        }
    }
    if (context.host.systemName === 'Windows')
        included = included.replaceAll('\\', '/');
    return isFullPath(included, context.host) ? included : `${file.folder}/${included}`;
}
function expand(macro, node, { host, macros, faults }) {
    const { file } = node;
    const { namespace, name } = macro;
    const written = file.quote(macro.text);
    const value = namespace !== '' ? undefined : name === 'fileDir' ? file.folder : macros.get(name);
    file.includesByHost ||= macro.text === '${hostSystemName}';
    let message;
    if (isMalformed(macro))
        message = explainMalformed(macro, file);
    else if (namespace === 'penv')
        return readVariable(host, name) ?? '';
    else if (namespace === 'env')
        message = `"include" cannot use ${written}. Write ${file.quote(`$penv{${name}}`)}.`;
    else if (value === undefined)
        message = `"include" cannot use ${written}, which has a value only in a preset.`;
    else if (file.schema >= INCLUDE_MACROS_SINCE)
        return value;
    else
        message = needsSchema(`${written} in "include"`, INCLUDE_MACROS_SINCE, file.schema);
    faults.error(spanOf(node, macro), message);
    return undefined;
}

;// CONCATENATED MODULE: ./src/presets/files/missing.ts










/** Reports an include that names no file. Gives the file that was meant, where only letter case differs. */
function reportMissingInclude(node, wanted, context) {
    const { faults, root, sourceDir } = context;
    if (faults.full)
        return undefined;
    const macros = macrosIn(node.value);
    const file = external_node_path_default().resolve(wanted);
    const showable = !node.file.outside && !macros.some(({ namespace }) => namespace === 'penv');
    const inside = showable && (pathWithin(root, file) ?? pathWithin(sourceDir, file)) !== undefined;
    const found = findIgnoringCase(file);
    if (found !== undefined && found !== file) {
        const actual = inside ? `"${displayName(found, context)}"` : 'the file';
        const message = `The include ${quoteNode(node)} differs from ${actual} in letter case, so on Linux it is not found. Make the two the same.`;
        if (ignoresCase(context))
            faults.warning(node, message);
        else
            faults.error(node, message);
        return found;
    }
    const unset = macros.find(({ namespace, name }) => namespace === 'penv' && !readVariable(context.host, name));
    let advice = 'A relative path starts at the folder of this file. If it is generated or in a submodule, make it before this step.';
    if (macros.length > 0 && node.file.schema < INCLUDE_PENV_SINCE) {
        const needed = macros.every(({ namespace }) => namespace === 'penv') ? INCLUDE_PENV_SINCE : INCLUDE_MACROS_SINCE;
        advice = `Its macros are expanded only from ${describeSchema(needed)} on. Set "version" to ${needed} or higher.`;
    }
    else if (unset)
        advice = `Set the environment variable ${node.file.quote(unset.name)}, which is empty.`;
    else if (wanted.includes('\\'))
        advice = 'Use forward slashes: a backslash separates folders only on Windows.';
    else if (macros.some(({ text }) => text === '${hostSystemName}')) {
        // The nearest name would be another system's file.
        advice = `Each system needs a file of its own: add the one for ${context.host.systemName}. It may hold just a "version".`;
    }
    else if (inside)
        advice = (0,suggest/* didYouMean */.au)(external_node_path_default().basename(file), (0,base_files/* namesIn */.wX)(external_node_path_default().dirname(file))).trim() || advice;
    const name = inside ? displayName(file, context) : node.value;
    const resolved = name === node.value ? '' : ` (${name})`;
    faults.error(node, `The included file ${quoteNode(node)}${resolved} does not exist. ${advice}`);
    return undefined;
}

;// CONCATENATED MODULE: ./src/presets/files/top.ts






const PROJECT_FILE = 'CMakePresets.json';
const USER_FILE = 'CMakeUserPresets.json';
/** Finds one of the two files that CMake reads by itself. `needed` says that there is no other. */
function findTopFile(name, needed, context) {
    const { sourceDir, faults } = context;
    const file = `${sourceDir.replace(/\/$/, '')}/${name}`;
    if (lookUp(file))
        return file;
    const names = (0,base_files/* namesIn */.wX)(sourceDir);
    const placeOfName = (other) => ({
        file: external_node_path_default().resolve(sourceDir, other),
        line: 1,
        column: 1,
        endLine: 1,
        endColumn: 1,
    });
    const miscased = names.find((other) => other !== name && other.toLowerCase() === name.toLowerCase());
    if (miscased !== undefined) {
        const message = `CMake looks for "${name}", and the name "${miscased}" differs in letter case, so on Linux it is not found. ` +
            `Rename it: git mv ${miscased} ${name}`;
        faults.about(needed && !ignoresCase(context) ? 'error' : 'warning', placeOfName(miscased), message);
        return needed || ignoresCase(context) ? `${sourceDir}/${miscased}` : undefined;
    }
    if (!needed)
        return undefined;
    const folder = pathWithin(context.root, sourceDir) || sourceDir;
    if (lookUp(sourceDir)?.kind !== 'folder') {
        const folders = (0,base_files/* entriesOf */.Mc)(external_node_path_default().dirname(sourceDir)).flatMap((entry) => (entry.isDirectory() ? entry.name : []));
        const hint = (0,suggest/* didYouMean */.au)(external_node_path_default().basename(sourceDir), folders) || ` Set it to the folder that has ${name}.`;
        faults.about('error', undefined, `source-dir is "${folder}", but there is no folder of that name.${hint}`);
        return undefined;
    }
    const similar = (0,suggest/* nearest */.pA)(name, names.filter((other) => other !== name && /preset/i.test(other)));
    const below = names.find((other) => lookUp(external_node_path_default().join(sourceDir, other, name)));
    let advice = 'Add one, or set source-dir to the folder that has it.';
    if (similar !== undefined)
        advice = `If "${similar}" is meant, rename it.`;
    else if (below !== undefined)
        advice = `The folder "${displayName(external_node_path_default().join(sourceDir, below), context)}" has one: set source-dir to it.`;
    faults.about('error', undefined, `There is no ${name} in ${folder}. ${advice}`);
    return undefined;
}

;// CONCATENATED MODULE: ./src/presets/files/load.ts



















/** The presets files in CMake's order: each before the ones that it includes, and the user's first. */
function loadFiles(context) {
    const user = findTopFile(USER_FILE, false, context);
    const project = findTopFile(PROJECT_FILE, user === undefined, context);
    const loader = new Loader(context);
    const userFile = user === undefined ? undefined : loader.load(user);
    const projectFile = project === undefined ? undefined : loader.load(project, undefined, userFile);
    if (projectFile)
        userFile?.includes.add(projectFile);
    return [...loader.loaded.values()];
}
class Loader {
    context;
    loaded = new Map();
    including = [];
    checkout;
    entries = new Map();
    bytes;
    includes;
    constructor(context) {
        this.context = context;
        const budget = (amount, limit) => new Budget(amount, (span) => {
            context.faults.limit(span, `Here the presets files together pass the limit of ${limit}.`);
        });
        this.checkout = [context.root, context.sourceDir].map(realPathOf);
        this.bytes = budget(LIMITS.allFilesBytes, `${LIMITS.allFilesBytes / MIB} MiB`);
        this.includes = budget(LIMITS.includedFiles, `${number(LIMITS.includedFiles)} included files`);
    }
    /** `include` is the item that names the file. `implicitlyFrom` includes it without one. */
    load(spelling, include, implicitlyFrom) {
        const entry = this.entries.get(spelling) ?? lookUp(spelling);
        this.entries.set(spelling, entry);
        if (!entry) {
            const meant = include && reportMissingInclude(include, spelling, this.context);
            return meant === undefined ? undefined : this.load(meant, include);
        }
        const known = this.loaded.get(entry.identity)?.file;
        if (known) {
            if (include)
                this.checkCycle(known, include);
            return known;
        }
        if (include && !this.includes.spend(1, include))
            return undefined;
        const file = this.read(spelling, entry, include);
        const root = file.incomplete ? undefined : this.parse(file);
        this.loaded.set(entry.identity, { file, root });
        if (implicitlyFrom)
            this.including.push(implicitlyFrom);
        this.including.push(file);
        this.loadIncludes(file, root);
        this.including.pop();
        return file;
    }
    loadIncludes(file, root) {
        const list = member(root, 'include');
        if (list?.type === 'broken')
            file.incomplete = true;
        for (const item of itemsOf(list)) {
            const spelling = item.type === 'string' && !this.includes.exhausted && !this.context.faults.full
                ? includePath(item, this.context)
                : undefined;
            const included = item.type === 'string' && spelling !== undefined ? this.load(spelling, item) : undefined;
            if (included)
                file.includes.add(included);
            else
                file.incomplete = true;
        }
    }
    checkCycle(file, include) {
        const from = this.including.indexOf(file);
        if (from < 0 || this.context.faults.full)
            return;
        const cycle = describeCycle(this.including.slice(from), ({ name }) => name);
        this.context.faults.error(include, `The includes form a cycle: ${cycle}. Remove this include, and move what both files need into a third.`);
    }
    /** The result is `incomplete`, and empty, where the file cannot be read. */
    read(spelling, entry, include) {
        const { faults } = this.context;
        const identity = {
            path: external_node_path_default().resolve(spelling),
            name: displayName(external_node_path_default().resolve(spelling), this.context),
            folder: parentFolder(spelling),
            outside: this.checkout.every((folder) => pathWithin(folder, entry.realPath) === undefined),
        };
        const unread = new SourceFile(identity, '');
        unread.incomplete = true;
        const where = include ?? { file: unread, start: 0, end: 0 };
        const subject = include ? `The include ${quoteNode(include)}` : identity.name;
        if (entry.kind !== 'file') {
            const kind = entry.kind === 'folder' ? 'a folder' : 'a device, pipe or socket';
            const message = `${subject} is ${kind}, and only a regular file can hold presets.`;
            if (entry.kind === 'folder')
                faults.error(where, message);
            else
                faults.limit(where, `${message} Reading it might take time or memory without limit.`);
        }
        else if (entry.size > LIMITS.fileBytes) {
            faults.limit(where, `${subject} has ${number(entry.size)} bytes, over the limit of ${LIMITS.fileBytes / MIB} MiB for a file.`);
        }
        else if (this.bytes.spend(entry.size, where)) {
            try {
                const { text, refused, legacy } = decode(readBytes(spelling, entry.size));
                const file = new SourceFile(identity, text);
                file.legacyEncoding = legacy === true;
                if (refused)
                    faults.error({ file, start: 0, end: 1 }, explainEncoding(refused));
                return file;
            }
            catch (error) {
                faults.error(where, `${subject} cannot be read (${String(error.code)}). Check its permissions.`);
            }
        }
        return unread;
    }
    parse(file) {
        const { faults } = this.context;
        const root = parseJson(file, faults, this.context.memory, worthKeeping);
        if (root?.type === 'object') {
            readVersion(root, faults);
            checkSchema(root, faults);
            if (file.legacyEncoding)
                warnOfLegacyText(root, faults);
            return root;
        }
        if (root)
            faults.error(headSpan(root), 'A presets file must hold an object such as {"version": 6}, not an array.');
        file.incomplete = true;
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/presets/inherit/conditions.ts


/**
 * The condition that each preset ends up with. CMake visits the presets in the order of their names, and each visit
 * visits all ancestors again. A visit takes a missing condition from the first parent that has one, then erases a
 * `null`. So `null` shields a preset for one visit only. This replays those visits, and skips the idle ones.
 */
function inheritConditions(lineages) {
    const states = new Map();
    const stateOf = (lineage) => {
        const state = states.get(lineage) ?? { condition: member(lineage.preset.node, 'condition'), settled: false };
        states.set(lineage, state);
        return state;
    };
    const nameOf = ({ preset }) => preset.name?.value ?? '';
    const orderMatters = lineages.some((lineage) => stateOf(lineage).condition?.type === 'null');
    for (const start of orderMatters ? lineages.toSorted((a, b) => compareNames(nameOf(a), nameOf(b))) : lineages) {
        const stack = [{ lineage: start, next: 0, settles: true }];
        for (let visit; (visit = stack.at(-1));) {
            const state = stateOf(visit.lineage);
            const parent = state.settled ? undefined : visit.lineage.parents[visit.next++];
            if (parent) {
                stack.push({ lineage: parent, next: 0, settles: true });
                continue;
            }
            if (state.condition?.type === 'null')
                state.condition = undefined;
            else
                state.settled ||= visit.settles;
            stack.pop();
            const child = stack.at(-1);
            if (child) {
                stateOf(child.lineage).condition ??= state.condition;
                child.settles &&= state.settled;
            }
        }
    }
    return (lineage) => stateOf(lineage).condition;
}

;// CONCATENATED MODULE: ./src/presets/inherit/inherit.ts




/** `lineages` has each preset after its parents. */
function inherit(lineages, maps, forecast) {
    const conditionOf = inheritConditions(lineages);
    const safeFrom = (node) => (node.type === 'string' ? forecast.safeFrom(node) : 0);
    const all = new Map();
    for (const lineage of lineages) {
        const { preset, orphaned } = lineage;
        const fields = new Map(preset.fields);
        let environment = maps.of(ownVariables(preset, 'environment'), safeFrom);
        let variables = maps.of(ownVariables(preset, VARIABLES_KEY[preset.kind]), safeFrom);
        for (const parent of lineage.parents.flatMap((other) => all.get(other.preset) ?? [])) {
            inheritFields(fields, parent.fields);
            environment = maps.merge(environment, parent.environment, nameSpan(preset));
            variables = maps.merge(variables, parent.variables, nameSpan(preset));
        }
        all.set(preset, { preset, orphaned, fields, condition: conditionOf(lineage), environment, variables });
    }
    return all;
}
function inheritFields(fields, parent) {
    // By an accident, CMake never inherits a package preset's `configFile`.
    for (const [path, node] of parent)
        if (path !== 'configFile' && !fields.has(path))
            fields.set(path, node);
}

;// CONCATENATED MODULE: ./src/presets/inherit/lineage.ts


/** The presets of one kind, each after its parents. */
function traceLineages(presets, references, faults) {
    const done = new Map();
    const depths = new Map();
    const stack = [];
    const enter = (preset) => {
        depths.set(preset, stack.length);
        stack.push({
            lineage: { preset, parents: [], orphaned: member(preset.node, 'inherits')?.type === 'broken' },
            next: 0,
        });
    };
    for (const start of presets) {
        if (!done.has(start))
            enter(start);
        for (let visit; (visit = stack.at(-1));) {
            const { lineage } = visit;
            const { preset } = lineage;
            const name = itemsOf(member(preset.node, 'inherits'))[visit.next];
            if (!name) {
                stack.pop();
                done.set(preset, lineage);
                continue;
            }
            const parent = name.type === 'string' ? references.follow(preset.kind, name, preset) : undefined;
            if (parent && !depths.has(parent)) {
                enter(parent);
                continue;
            }
            const finished = parent && done.get(parent);
            if (finished)
                lineage.parents.push(finished);
            else if (parent && name.type === 'string' && !faults.full)
                reportCycle(stack.slice(depths.get(parent)), name, faults);
            lineage.orphaned ||= finished?.orphaned ?? true;
            visit.next++;
        }
    }
    return [...done.values()];
}
/** `closing` is the name in the last preset that leads back to the first. */
function reportCycle(visits, closing, faults) {
    // Cycles through one preset mostly share their cause.
    const key = `inheritance ${closing.value} ${visits[0]?.lineage.preset.kind ?? ''}`;
    if (faults.has(key))
        return;
    const others = visits.flatMap(({ lineage }) => lineage.preset.name ?? []);
    const cycle = describeCycle([others.pop() ?? closing, ...others], quoteNode);
    faults.error(closing, `The presets inherit in a cycle: ${cycle}. Remove one of these from "inherits".`, {
        key,
        related: others.map((span) => ({ span, message: 'Part of the cycle.' })),
    });
}

;// CONCATENATED MODULE: ./src/presets/inherit/requirements.ts





const OPTIONAL_SINCE = 3;
/** What CMake asks of the visible presets of one kind once they have inherited. Parents come first in `lineages`. */
function checkRequirements(lineages, inheritedOf, maps, faults) {
    // Mending a parent mends its children.
    const excused = new Set();
    for (const lineage of lineages) {
        const inherited = inheritedOf(lineage);
        if (lineage.orphaned || lineage.parents.some((parent) => excused.has(parent)))
            excused.add(lineage);
        if (!inherited || lineage.preset.hidden !== false)
            continue;
        if (!excused.has(lineage) && reportMissing(inherited, faults))
            excused.add(lineage);
        if (lineage.preset.kind !== 'configure')
            continue;
        checkCategories(inherited, faults);
        const unnamed = maps.get(inherited.variables, '');
        if (unnamed)
            faults.error(keySpan(unnamed), 'A cache variable needs a name. Give it one, or remove it.');
    }
}
function reportMissing({ preset, fields }, faults) {
    const isConfigure = preset.kind === 'configure';
    const needed = !isConfigure
        ? ['configurePreset']
        : preset.file.schema < OPTIONAL_SINCE
            ? ['generator', 'binaryDir']
            : [];
    const missing = needed.filter((key) => !fields.has(key));
    if (missing.length === 0)
        return false;
    const optional = isConfigure ? ` From ${describeSchema(OPTIONAL_SINCE)} on, both are optional.` : '';
    faults.error(nameSpan(preset), `The ${describePreset(preset)} has no ${missing.map((key) => `"${key}"`).join(' and no ')}, of its own or inherited. ` +
        `Add ${missing.length > 1 ? 'them' : 'it'}, or set "hidden" to true if the preset is only there to be inherited.${optional}`);
    return true;
}
function checkCategories({ preset, fields }, faults) {
    for (const [path, error] of fields) {
        if (error.value !== true || !path.startsWith('errors.'))
            continue;
        const warning = fields.get(path.replace('errors.', 'warnings.'));
        if (warning?.value !== false)
            continue;
        const category = error.file.text.slice(error.keyStart, error.keyEnd);
        faults.error(keySpan(error), `In the ${describePreset(preset)}, ${category} is true in "errors" but false in "warnings", on ` +
            `${describePlace(warning, error.file)}. A warning that is off cannot be an error: change one of the two.`, {
            key: `category ${keyOf(error)} ${keyOf(warning)}`,
            related: [{ span: keySpan(warning), message: 'Turned off here.' }],
        });
    }
}

;// CONCATENATED MODULE: ./src/base/secrets.ts
const SECRET_NAME = /TOKEN|SECRET|PASSW(OR)?D|PASSPHRASE|CREDENTIAL|APIKEY|(^|_)(KEY|PAT|PASS|AUTH|DSN|SAS)(_|$)/i;
/** These name where a secret is kept, or how it is used, and hold none. */
const POINTS_ELSEWHERE = /_(FILE|PATH|DIR|SOCK|URL)$|^INPUT_CACHE-KEY$/i;
const PASSWORD_IN_URL = /:\/\/[^/:@\s]*:([^/@\s]+)@/g;
/** Shorter values, such as `true` or `1`, turn up in any file by chance. */
const SHORTEST_SECRET = 6;
function looksSecret(name) {
    return SECRET_NAME.test(name) && !POINTS_ELSEWHERE.test(name);
}
/** What must be neither stored nor shown, longest first: values of secret-looking variables, and passwords in URLs. */
function secretValues(...environments) {
    const found = new Set();
    for (const [name, value = ''] of environments.flatMap((env) => Object.entries(env))) {
        for (const [, password = ''] of value.matchAll(PASSWORD_IN_URL))
            found.add(password);
        if (looksSecret(name))
            for (const line of value.split(/[\r\n]+/))
                found.add(line.trim());
    }
    return [...found].filter((value) => value.length >= SHORTEST_SECRET).sort((a, b) => b.length - a.length);
}
/** An argument such as `-DAPI_TOKEN=...` or `--auth-token=...`, as a variable for `secretValues`. */
function argumentAsVariable(argument) {
    const [, name = '', value = argument] = /^(?:-D|--)?([\w.-]+)(?::\w+)?=(.*)$/s.exec(argument) ?? [];
    return { [name.replaceAll('-', '_')]: value };
}
function maskSecrets(text, secrets) {
    return secrets.reduce((masked, secret) => masked.replaceAll(secret, '***'), text);
}

;// CONCATENATED MODULE: ./src/presets/macros/expander.ts





/** What a macro or a string costs to handle, beside its length, in bytes of the expansion budget. */
const STEP_COST = 16;
const MOST_UNSET = 20;
const NONE = [];
function plain(text) {
    return { text, fromProcess: false, secret: false, unset: NONE };
}
/** Expands the strings of one preset. It keeps its own stack, as variables may refer to each other in long chains. */
class Expander {
    scope;
    budget;
    sink;
    /** The first `$vendor{}` met. CMake stops there, so no later fault is reported. */
    vendor;
    done = new Map();
    active = new Map();
    stack = [];
    constructor(scope, budget, sink) {
        this.scope = scope;
        this.budget = budget;
        this.sink = sink;
    }
    get faults() {
        return this.vendor ? undefined : this.sink;
    }
    /** Undefined after a fault or a `$vendor{}`. Give `name` for the value of an environment variable. */
    expand(node, name) {
        if (name !== undefined && this.done.has(name))
            return this.done.get(name);
        let result;
        this.push(node, name);
        for (let frame; (frame = this.stack.at(-1));) {
            const part = frame.parts[frame.next];
            if (part === undefined)
                result = this.pop(frame);
            else if (typeof part === 'string')
                this.append(frame, plain(part));
            else
                this.substitute(frame, part);
        }
        return result;
    }
    push(node, name) {
        const fits = this.withinLimit(node.value, node) && this.budget.spend(STEP_COST + node.value.length, node);
        const result = fits
            ? { ...plain(''), secret: node.file.outside || (name !== undefined && looksSecret(name)) }
            : undefined;
        if (name !== undefined)
            this.active.set(name, this.stack.length);
        this.stack.push({ name, node, parts: fits ? splitMacros(node.value) : [], next: 0, result });
    }
    pop({ name, result }) {
        this.stack.pop();
        if (name !== undefined) {
            this.active.delete(name);
            this.done.set(name, result);
        }
        return result;
    }
    substitute(frame, macro) {
        const { name } = macro;
        const own = macro.namespace === 'env' && !isMalformed(macro) ? this.scope.ownVariable(name) : undefined;
        const cycleStart = this.active.get(name);
        let value;
        if (own?.type !== 'string')
            value = own?.type === 'broken' ? undefined : this.lookUp(frame.node, macro);
        else if (this.done.has(name))
            value = this.done.get(name);
        else if (cycleStart !== undefined)
            this.reportCycle(cycleStart, frame.node);
        else {
            // This macro is met again once the variable is done.
            this.push(own, name);
            return;
        }
        this.append(frame, this.budget.spend(STEP_COST + (value?.text.length ?? 0), frame.node) ? value : undefined);
    }
    lookUp(node, macro) {
        const { faults, scope } = this;
        const { namespace, name } = macro;
        if (isMalformed(macro)) {
            if (faults)
                reportMalformed(node, macro, faults);
        }
        else if (namespace === 'vendor') {
            const reader = this.stack.at(-2);
            if (!reader)
                this.vendor ??= { node, macro };
            else if (faults)
                reportVendorBehindVariable(reader.node, reader.parts[reader.next], faults);
        }
        else if (namespace !== '') {
            const text = scope.processVariable(name);
            return text
                ? { text, fromProcess: true, secret: looksSecret(name), unset: NONE }
                : { ...plain(''), unset: text === undefined ? [name] : NONE };
        }
        else if (node.boundToFile)
            return plain(node.file.folder);
        else {
            const needed = MACRO_SINCE.get(name) ?? 1;
            if (scope.preset.file.schema >= needed)
                return plain(scope.builtin(name));
            if (faults)
                reportTooNew(node, macro, needed, scope.preset, faults);
        }
        return undefined;
    }
    append(frame, value) {
        const { result } = frame;
        frame.next++;
        if (!result || !value || !this.withinLimit((result.text += value.text), frame.node)) {
            frame.result = undefined;
            return;
        }
        result.fromProcess ||= value.fromProcess;
        result.secret ||= value.secret;
        if (value.unset.length > 0)
            result.unset = [...new Set([...result.unset, ...value.unset])].slice(0, MOST_UNSET);
    }
    withinLimit(text, node) {
        if (text.length <= LIMITS.expandedValue)
            return true;
        this.faults?.limit(node, `This value expands to more than the limit of ${LIMITS.expandedValue / MIB} MiB.`);
        return false;
    }
    reportCycle(start, where) {
        const { faults } = this;
        if (!faults || !this.budget.spend(STEP_COST * (this.stack.length - start), where))
            return;
        const links = this.stack
            .slice(start)
            .map(({ name = '', node, parts, next }) => ({ name, node, macro: parts[next] }));
        reportVariableCycle(links, this.scope.preset, faults);
    }
}

;// CONCATENATED MODULE: ./src/presets/conditions/regex-syntax.ts
/** Its message completes "The regular expression is invalid: ...". */
class RegexError extends Error {
}
const MOST_GROUPS = 31;
/** CMake refuses a pattern whose compiled form has this many bytes. */
const TOO_BIG = 65_535;
const NODE_SIZE = 3;
const SPECIAL = '^$.[()|?+*\\';
/** UTF-8 with a character for each byte, up to the first zero, where a C string ends. */
function toBytes(text) {
    return Buffer.from(text).toString('latin1').split('\0', 1).join('');
}
/** Accepts exactly what CMake accepts, and otherwise throws a `RegexError`. */
function parseRegex(source) {
    return new regex_syntax_Parser(toBytes(source)).whole();
}
function mayBeEmpty(pattern) {
    switch (pattern.kind) {
        case 'sequence':
            return pattern.parts.every(mayBeEmpty);
        case 'choice':
            return pattern.parts.some(mayBeEmpty);
        default:
            return pattern.kind !== 'byte' && pattern.kind !== '+';
    }
}
function isRepeat(character) {
    return character === '*' || character === '+' || character === '?';
}
class regex_syntax_Parser {
    source;
    at = 0;
    groups = 0;
    size = 1;
    /** Whether the last atom was a plain character, which shares a node with the next in CMake's compiled form. */
    inRun = false;
    constructor(source) {
        this.source = source;
    }
    whole() {
        const pattern = this.choice();
        if (this.at < this.source.length)
            throw new RegexError('a ) has no (. Write \\\\) for the character itself');
        return pattern;
    }
    grow(bytes) {
        this.size += bytes;
        if (this.size >= TOO_BIG)
            throw new RegexError("it passes CMake's limit on the size of a pattern");
    }
    choice() {
        const parts = [this.sequence()];
        for (; this.source[this.at] === '|'; parts.push(this.sequence()))
            this.at++;
        this.grow(NODE_SIZE);
        return { kind: 'choice', parts };
    }
    sequence() {
        const parts = [];
        this.inRun = false;
        while (!'|)'.includes(this.source.charAt(this.at)))
            parts.push(this.piece());
        this.grow(parts.length > 0 ? NODE_SIZE : 2 * NODE_SIZE);
        return { kind: 'sequence', parts };
    }
    piece() {
        const part = this.atom();
        const kind = this.source[this.at];
        if (!isRepeat(kind))
            return part;
        if (kind !== '?' && mayBeEmpty(part))
            throw new RegexError(`${kind} repeats something that may be empty`);
        if (isRepeat(this.source[++this.at])) {
            throw new RegexError('two of *, + and ? follow each other, and CMake has no lazy or possessive forms');
        }
        this.grow(NODE_SIZE * (kind === '?' ? 3 : part.kind === 'byte' ? 1 : 4));
        return { kind, part };
    }
    atom() {
        let character = this.source.charAt(this.at++);
        const isPlain = !SPECIAL.includes(character) && !isRepeat(this.source[this.at]);
        this.grow(isPlain && this.inRun ? -1 : NODE_SIZE);
        this.inRun = false;
        if (isRepeat(character)) {
            const isExtension = character === '?' && this.source[this.at - 2] === '(';
            throw new RegexError(isExtension
                ? 'CMake has no (?...) forms. Use a plain group'
                : `${character} follows nothing that it could repeat`);
        }
        if (character === '^' || character === '$')
            return { kind: character === '^' ? 'start' : 'end' };
        if (character === '.')
            return { kind: 'byte', accepts: () => true };
        if (character === '[')
            return this.set();
        if (character === '(')
            return this.group();
        if (character === '\\')
            character = this.source.charAt(this.at++);
        if (character === '')
            throw new RegexError('it ends in a backslash');
        this.grow(2);
        this.inRun = isPlain;
        const code = character.charCodeAt(0);
        return { kind: 'byte', accepts: (byte) => byte === code };
    }
    group() {
        if (++this.groups > MOST_GROUPS)
            throw new RegexError(`it has more groups than CMake's limit of ${MOST_GROUPS}`);
        const pattern = this.choice();
        if (this.source[this.at++] !== ')')
            throw new RegexError('a ( is not closed. Write \\\\( for the character itself');
        this.inRun = false;
        return pattern;
    }
    set() {
        const { source } = this;
        const members = new Set();
        const negated = source[this.at] === '^';
        if (negated)
            this.at++;
        for (const first = this.at; source[this.at] !== ']' || this.at === first; this.at++) {
            if (this.at >= source.length)
                throw new RegexError('a [ is not closed. Write \\\\[ for the character itself');
            const isRange = source[this.at] === '-' && this.at > first && (source[this.at + 1] ?? ']') !== ']';
            const from = isRange ? source.charCodeAt(this.at++ - 1) + 1 : source.charCodeAt(this.at);
            const to = source.charCodeAt(this.at);
            if (from > to + 1)
                throw new RegexError('a range in [ ] runs backwards');
            for (let code = from; code <= to; code++)
                members.add(code);
            this.grow(to - from + 1);
        }
        this.at++;
        this.grow(1);
        return { kind: 'byte', accepts: (byte) => members.has(byte) !== negated };
    }
}

;// CONCATENATED MODULE: ./src/presets/conditions/regex.ts

function state(kind, next, accepts) {
    return { kind, next, accepts, seenAt: -1 };
}
function compile(pattern, after) {
    switch (pattern.kind) {
        case 'byte':
            return state('byte', [after], pattern.accepts);
        case 'start':
        case 'end':
            return state(pattern.kind, [after]);
        case 'sequence':
            return pattern.parts.reduceRight((rest, part) => compile(part, rest), after);
        case 'choice':
            return state('fork', pattern.parts.map((part) => compile(part, after)));
        case '?':
            return state('fork', [compile(pattern.part, after), after]);
        default: {
            const loop = state('fork', [after]);
            const body = compile(pattern.part, loop);
            loop.next.push(body);
            return pattern.kind === '*' ? loop : body;
        }
    }
}
/**
 * Searches `text` as CMake does, but follows all alternatives at once, so the time is linear in the text.
 * `spend` is told the steps taken for each byte, and ends the search, with no result, by refusing them.
 */
function searchRegex(source, text, spend) {
    const entry = compile(parseRegex(source), state('match', []));
    const bytes = toBytes(text);
    let pending = [];
    for (let at = 0; at <= bytes.length; at++) {
        const advanced = [];
        let steps = 0;
        for (let current = entry; current; current = pending.pop(), steps++) {
            if (current.seenAt === at)
                continue;
            current.seenAt = at;
            const { kind, accepts, next } = current;
            if (kind === 'match')
                return true;
            const passes = accepts
                ? at < bytes.length && accepts(bytes.charCodeAt(at))
                : kind === 'fork' || at === (kind === 'start' ? 0 : bytes.length);
            if (passes)
                for (const following of next)
                    (accepts ? advanced : pending).push(following);
        }
        if (!spend(steps))
            return undefined;
        pending = advanced;
    }
    return false;
}

;// CONCATENATED MODULE: ./src/presets/conditions/evaluate.ts





const COMPARISONS = new Map([
    ['equals', ['equals', true, 'lhs', 'rhs']],
    ['notEquals', ['equals', false, 'lhs', 'rhs']],
    ['inList', ['inList', true, 'string', 'list']],
    ['notInList', ['inList', false, 'string', 'list']],
    ['matches', ['matches', true, 'string', 'regex']],
    ['notMatches', ['matches', false, 'string', 'regex']],
]);
/** Undefined after a fault or a `$vendor{}`. Like CMake it stops once the answer is known, and leaves the rest unchecked. */
function evaluate(node, expander) {
    if (!node || !expander.budget.spend(STEP_COST, node))
        return undefined;
    if (node.type === 'boolean')
        return { holds: node.value, findings: [{ test: 'const', held: node.value, operands: [] }] };
    const type = as('string', member(node, 'type'))?.value ?? '';
    if (type === 'const')
        return evaluate(member(node, 'value'), expander);
    if (type === 'not') {
        const inner = evaluate(member(node, 'condition'), expander);
        return inner && { ...inner, holds: !inner.holds };
    }
    if (type === 'anyOf' || type === 'allOf') {
        const list = as('array', member(node, 'conditions'));
        return list && combine(itemsOf(list), type === 'anyOf', expander);
    }
    const comparison = COMPARISONS.get(type);
    if (!comparison)
        return undefined;
    const [test, wanted, subject, against] = comparison;
    const finding = compare(test, as('string', member(node, subject)), member(node, against), expander);
    return finding && { holds: finding.held === wanted, findings: [finding] };
}
function combine(conditions, decisive, expander) {
    const findings = [];
    for (const condition of conditions) {
        const verdict = evaluate(condition, expander);
        if (!verdict || verdict.holds === decisive)
            return verdict;
        findings.push(verdict.findings);
    }
    return { holds: !decisive, findings: findings.flat() };
}
function compare(test, subjectNode, against, expander) {
    const operandOf = (node) => {
        const expansion = expander.expand(node);
        return expansion && { ...expansion, node };
    };
    const subject = subjectNode && operandOf(subjectNode);
    const operands = subject ? [subject] : [];
    let failed = !subject || !against || against.type === 'broken';
    let held = false;
    for (const node of stringsOf(against)) {
        const other = operandOf(node);
        const result = other && (test === 'matches' ? matches(subject?.text ?? '', other, expander) : subject?.text === other.text);
        if (other)
            operands.push(other);
        failed ||= result === undefined;
        held = result === true;
        if (held || expander.budget.exhausted)
            break;
    }
    return failed ? undefined : { test, held, operands };
}
function matches(text, { node, text: regex }, expander) {
    if (!expander.budget.spend(STEP_COST * regex.length, node))
        return undefined;
    try {
        return searchRegex(regex, text, (steps) => expander.budget.spend(steps, node));
    }
    catch (error) {
        if (!(error instanceof RegexError))
            throw error;
        expander.faults?.error(node, `The regular expression ${quoteNode(node)} is invalid: ${error.message}.`, {
            key: `regex ${keyOf(node)}`,
        });
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/presets/conditions/explain.ts



const MOST_SHOWN = 8;
const VERBS = { equals: 'equal', inList: 'be one of', matches: 'match' };
/** Why a condition is false. `secrets` are masked wherever a value of the process's is shown. */
function explainCondition(condition, findings, secrets) {
    const operands = findings.flatMap((finding) => finding.operands);
    const unsetVariables = [...new Set(operands.flatMap(({ unset }) => unset))];
    const needs = findings
        .filter(({ test }) => test !== 'const')
        .slice(0, MOST_SHOWN)
        .map(describeNeed);
    const changed = new Map(operands.filter(({ node, text }) => node.value !== text).map((operand) => [operand.node.value, operand]));
    const seen = [...changed.values()].slice(0, MOST_SHOWN);
    const sentence = (show) => {
        if (needs.length === 0)
            return 'is disabled by its condition, which is always false';
        const values = seen.map((operand) => `${quoteNode(operand.node)} ${show(operand)}`).join(' and ');
        return `is disabled by its condition, which needs ${needs.join(', or ')}${values && `, but here ${values}`}`;
    };
    const explanation = sentence(explain_describeValue);
    const explanationWithValues = sentence((operand) => operand.fromProcess && !operand.secret
        ? `is ${quote(maskSecrets(operand.text, secrets()))}`
        : explain_describeValue(operand));
    return {
        reason: 'condition',
        place: placeOf(headSpan(condition)),
        explanation,
        ...(explanationWithValues !== explanation && { explanationWithValues }),
        unsetVariables,
    };
}
/** Each finding stood in the way, so the need is its opposite. */
function describeNeed({ test, held, operands }) {
    const [subject = '', ...others] = operands.slice(0, MOST_SHOWN + 1).map(({ node }) => quoteNode(node));
    const more = operands.length > MOST_SHOWN + 1 ? ', ...' : '';
    const against = test === 'inList' ? `[${others.join(', ')}${more}]` : others.join('');
    return `${subject} ${held ? 'not to' : 'to'} ${VERBS[test]} ${against}`;
}
function explain_describeValue({ node, text, fromProcess, secret, unset }) {
    const missing = unset.length > 0 && !node.file.outside ? ` (${unset.join(', ')} ${unset.length > 1 ? 'are' : 'is'} not set)` : '';
    if (text === '')
        return `is empty${missing}`;
    if (secret)
        return 'has a value that is not shown';
    return fromProcess ? `has a value from the environment${missing}` : `is ${quote(text)}${missing}`;
}

;// CONCATENATED MODULE: ./src/presets/macros/variables-view.ts
/** Variables that are expanded only when they are read. Holding them all for every preset would be quadratic. */
class VariablesView {
    get;
    names;
    all;
    constructor(get, names, all) {
        this.get = get;
        this.names = names;
        this.all = all;
    }
    get size() {
        return this.names().size;
    }
    has(name) {
        return this.get(name) !== undefined;
    }
    forEach(visit) {
        for (const [name, value] of this)
            visit(value, name, this);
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
}

;// CONCATENATED MODULE: ./src/presets/macros/preset.ts













/** What a variable that is handed out costs, beside its text. */
const ENTRY_COST = 96;
class PresetExpansion {
    context;
    scopes;
    maps;
    checking;
    reading;
    /** Fields without macros, which are the same for every preset that inherits them. */
    literals = new Map();
    secrets;
    constructor(context, scopes, maps) {
        this.context = context;
        this.scopes = scopes;
        this.maps = maps;
        this.checking = new Budget(LIMITS.allExpansion, (span) => {
            context.faults.limit(span, `Here the expansion of all presets together passes the limit of ${LIMITS.allExpansion / MIB} MiB.`);
        });
        this.reading = new Budget(Math.max(LIMITS.allExpansion, memoryLimit() / 4), refuseToRead);
    }
    /** Goes in CMake's order: the environment, the condition, the other fields. */
    expand({ preset, fields, condition, variables }, environment) {
        const scope = this.scopes.of(preset, environment);
        const expander = new Expander(scope, this.checking, this.context.faults);
        this.check(environment, true, scope, expander);
        const verdict = evaluate(condition, expander);
        const strings = new Map();
        for (const field of EXPANDED_FIELDS[preset.kind]) {
            const node = fields.get(field);
            if (field === VARIABLES)
                this.check(variables, false, scope, expander);
            else if (node)
                strings.set(field, this.expandField(node, expander));
        }
        let unusable;
        if (preset.hidden) {
            const place = placeOf(keySpan(member(preset.node, 'hidden') ?? preset.node));
            unusable = { reason: 'hidden', place, explanation: 'is hidden, so it can only be inherited', unsetVariables: [] };
        }
        else if (expander.vendor) {
            const { node, macro } = expander.vendor;
            const explanation = `uses the macro ${node.file.quote(macro.text)}, which only that vendor's tool can expand`;
            unusable = { reason: 'vendor', place: placeOf(spanOf(node, macro)), explanation, unsetVariables: [] };
        }
        else if (condition && verdict?.holds === false) {
            unusable = explainCondition(condition, verdict.findings, () => (this.secrets ??= secretValues(this.context.host.env)));
        }
        return {
            unusable,
            strings,
            environment: this.view(environment, true, scope),
            variables: (overrides) => this.view(variables, false, scope, overrides),
        };
    }
    /** Expands the variables that might fail. */
    check(map, isEnvironment, { preset }, expander) {
        if (this.checking.exhausted || expander.vendor)
            return;
        const doubtful = variablesIn(map, preset.file.schema);
        if (!this.checking.spend(STEP_COST * doubtful.length, nameSpan(preset)))
            return;
        for (const { name, node } of doubtful) {
            if (node.type === 'string' && expander.faults)
                expander.expand(node, isEnvironment ? name : undefined);
        }
    }
    expandField(node, expander) {
        const known = this.literals.get(node);
        if (known)
            return known;
        if (this.checking.exhausted)
            return [];
        const nodes = node.type === 'object'
            ? ['any', 'setup', 'cleanup'].flatMap((key) => stringsOf(member(node, key)))
            : stringsOf(node);
        const strings = nodes.map((item) => preset_locate(item, expander));
        if (node.type === 'array' && !nodes.some(({ value }) => value.includes('$')))
            this.literals.set(node, strings);
        return strings;
    }
    view(map, isEnvironment, scope, overrides) {
        const read = (name, node, expander) => {
            if (node && this.reading.exhausted)
                refuseToRead(node);
            if (node?.type === 'boolean')
                return { value: node.value ? 'TRUE' : 'FALSE', place: placeOf(node) };
            return node?.type === 'string' ? preset_locate(node, expander, isEnvironment ? name : undefined) : undefined;
        };
        return new VariablesView((name) => overrides?.get(name) ?? read(name, this.maps.get(map, name), new Expander(scope, this.reading)), () => {
            const set = variablesIn(map).filter(({ node }) => node.type === 'string' || node.type === 'boolean');
            return new Set([...set.map(({ name }) => name), ...(overrides?.keys() ?? [])]);
        }, () => {
            const expander = new Expander(scope, this.reading);
            const all = new Map();
            for (const { name, node } of variablesIn(map)) {
                this.reading.spend(ENTRY_COST + name.length, node);
                const value = read(name, node, expander);
                if (value)
                    all.set(name, value);
            }
            for (const [name, value] of overrides ?? [])
                all.set(name, value);
            return all;
        });
    }
}
function refuseToRead(span) {
    const message = 'Here the expanded variables of all presets together pass the limit on memory.';
    throw new base_diagnostic/* Failure */.HR({ severity: 'error', tool: 'presets', code: 'limit', message, place: placeOf(span) });
}
function preset_locate(node, expander, name) {
    return { value: expander.expand(node, name)?.text ?? node.value, place: placeOf(node) };
}

;// CONCATENATED MODULE: ./src/presets/macros/forecast.ts



/** A string that can grow by more than this is expanded in every preset, and counts towards the limit there. */
const MODEST_GROWTH = 16 * 1024;
const ALL_MODEST_GROWTH = 16 * MIB;
const UNKNOWN = { length: Infinity, version: Infinity };
/**
 * Tells from the text alone which variables cannot fail to expand. Those need no expanding until they are read,
 * which keeps validation linear where each of many presets inherits many variables.
 */
class Forecast {
    surroundings;
    /** A variable that is, or leads to, part of a cycle in any mix of presets never gets here. */
    variables = new Map();
    growthLeft = ALL_MODEST_GROWTH;
    constructor(surroundings) {
        this.surroundings = surroundings;
        const { definitions } = surroundings;
        const readers = new Map();
        const waiting = new Map();
        const ready = [];
        for (const [name, values] of definitions) {
            const read = new Set(values.flatMap(variablesRead).filter((other) => definitions.has(other)));
            for (const other of read)
                if (!readers.get(other)?.push(name))
                    readers.set(other, [name]);
            if (read.size > 0)
                waiting.set(name, read.size);
            else
                ready.push(name);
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
                if (left === 0)
                    ready.push(reader);
            }
        }
    }
    /** The schema version from which the string is sure to expand, and to a modest size. It may be infinity. */
    safeFrom(node) {
        const { length, version } = this.worstOf(node);
        const growth = length - node.value.length;
        if (length > LIMITS.expandedValue || growth > Math.min(MODEST_GROWTH, this.growthLeft))
            return Infinity;
        this.growthLeft -= growth;
        return version;
    }
    worstOf(node) {
        const { definitions, longestBuiltin, processVariable } = this.surroundings;
        const worst = { length: node.value.length, version: 0 };
        if (worst.length > LIMITS.expandedValue)
            return UNKNOWN;
        for (const macro of macrosIn(node.value)) {
            const { namespace, name } = macro;
            if (isMalformed(macro) || namespace === 'vendor')
                return UNKNOWN;
            const own = namespace === 'env' && definitions.has(name) ? (this.variables.get(name) ?? UNKNOWN) : undefined;
            const length = namespace === '' ? longestBuiltin(name) : Math.max(own?.length ?? 0, processVariable(name)?.length ?? 0);
            worst.length += length - macro.text.length;
            worst.version = Math.max(worst.version, (namespace === '' ? MACRO_SINCE.get(name) : own?.version) ?? 0);
        }
        return worst;
    }
}
function variablesRead({ value }) {
    if (value.length > LIMITS.expandedValue)
        return [];
    return macrosIn(value).flatMap(({ namespace, name }) => (namespace === 'env' ? [name] : []));
}

;// CONCATENATED MODULE: ./src/presets/macros/scopes.ts




/** Gives the macros their values in each preset. */
class Scopes {
    context;
    declarations;
    inherited;
    maps;
    processVariables = new Map();
    constructor(context, declarations, inherited, maps) {
        this.context = context;
        this.declarations = declarations;
        this.inherited = inherited;
        this.maps = maps;
    }
    of(preset, environment) {
        return {
            preset,
            builtin: (name) => {
                if (name === 'presetName')
                    return preset.name?.value ?? '';
                if (name === 'generator')
                    return preset.hidden ? '' : this.generatorFor(preset.name?.value ?? '');
                return name === 'fileDir' ? preset.file.folder : (this.context.macros.get(name) ?? '');
            },
            ownVariable: (name) => this.maps.get(environment, name),
            processVariable: this.processVariable,
        };
    }
    forecast() {
        const definitions = new Map();
        const longest = new Map([...this.context.macros].map(([name, value]) => [name, value.length]));
        const note = (name, value = '') => longest.set(name, Math.max(longest.get(name) ?? 0, value.length));
        for (const preset of Object.values(this.declarations.all).flat()) {
            note('presetName', preset.name?.value);
            note('generator', as('string', preset.fields.get('generator'))?.value);
            note('fileDir', preset.file.folder);
            for (const [name, node] of ownVariables(preset, 'environment')) {
                if (node.type === 'string' && !definitions.get(name)?.push(node))
                    definitions.set(name, [node]);
            }
        }
        return new Forecast({
            definitions,
            longestBuiltin: (name) => longest.get(name) ?? 0,
            processVariable: this.processVariable,
        });
    }
    /** Remembered, since on Windows each look-up goes through the whole environment. */
    processVariable = (name) => {
        if (!this.processVariables.has(name))
            this.processVariables.set(name, readVariable(this.context.host, name));
        return this.processVariables.get(name);
    };
    /** CMake goes by the name alone, so a preset can get the generator of a namesake of another kind. */
    generatorFor(name) {
        const { build, test, configure } = this.declarations.named;
        const field = (preset, key) => as('string', preset && this.inherited.get(preset)?.fields.get(key))?.value ?? '';
        const dependent = build.get(name) ?? test.get(name);
        return field(configure.get(dependent ? field(dependent, 'configurePreset') : name), 'generator');
    }
}

;// CONCATENATED MODULE: ./src/presets/files/neighbours.ts




const MOST_FILES = 100;
const LARGEST_FILE = 256 * 1024;
const LIKELY_FOLDER = /cmake|preset/i;
/** The JSON files near the presets files that nothing includes. A preset that is missing is often in one. */
class Neighbours {
    files;
    definitions;
    constructor(files) {
        this.files = files;
    }
    /** The path of a file that defines the preset. */
    find(kind, name) {
        this.definitions ??= new Map(this.candidates().flatMap((file) => presetsIn(file).map((key) => [key, file])));
        return this.definitions.get(`${kind}Presets ${name}`);
    }
    candidates() {
        const inside = (folder) => (0,base_files/* namesIn */.wX)(folder).map((name) => external_node_path_default().join(folder, name));
        const folders = new Set(this.files.filter(({ outside }) => !outside).map((file) => external_node_path_default().dirname(file.path)));
        const loaded = new Set(this.files.map((file) => file.path));
        return [...folders]
            .flatMap(inside)
            .flatMap((entry) => entry.endsWith('.json') ? [entry] : LIKELY_FOLDER.test(external_node_path_default().basename(entry)) ? inside(entry) : [])
            .filter((entry) => entry.endsWith('.json') && !loaded.has(entry))
            .slice(0, MOST_FILES);
    }
}
function presetsIn(file) {
    const entry = lookUp(file);
    if (entry?.kind !== 'file' || entry.size > LARGEST_FILE)
        return [];
    try {
        const root = JSON.parse(decode(readBytes(file, entry.size)).text);
        return Object.entries(root).flatMap(([key, list]) => key.endsWith('Presets') ? list.map(({ name }) => `${key} ${name}`) : []);
    }
    catch {
        // It is not a presets file, or not one worth pointing to.
        return [];
    }
}

;// CONCATENATED MODULE: ./src/presets/references.ts









/** Each search for a near name goes through every preset. */
const MOST_COMPARISONS = 1_000_000;
const MOST_CHOICES = 12;
const LONGEST_CHOICE = 200;
const INCLUDE_SINCE = 4;
/** Follows the names by which presets refer to each other. */
class References {
    declarations;
    context;
    reach = new Map();
    neighbours;
    missing = new Set();
    comparisons = 0;
    constructor(declarations, context) {
        this.declarations = declarations;
        this.context = context;
        this.neighbours = new Neighbours(declarations.files);
    }
    /** Reports a preset that is missing or out of reach. `from` may have inherited the name from another file. */
    follow(kind, name, from) {
        const target = this.declarations.named[kind].get(name.value);
        if (target?.file === from.file)
            return target;
        const { files, incomplete } = this.reachOf(from.file);
        if (incomplete || this.context.faults.full)
            return target;
        if (!target)
            this.reportMissing(kind, name, from);
        else if (!files.has(target.file))
            this.reportUnreachable(target, name);
        return target;
    }
    reachOf(file) {
        let reach = this.reach.get(file);
        if (!reach) {
            const files = new Set([file]);
            for (const reached of files)
                for (const included of reached.includes)
                    files.add(included);
            reach = { files, incomplete: [...files].some(({ incomplete }) => incomplete) };
            this.reach.set(file, reach);
        }
        return reach;
    }
    reportMissing(kind, name, from) {
        const { faults } = this.context;
        if (this.missing.has(name))
            return;
        this.missing.add(name);
        const elsewhere = this.neighbours.find(kind, name.value);
        // One include, or one rename of a preset with a near name, mends every reference.
        const key = elsewhere === undefined ? `near ${kind} ${name.value}` : includeKey(name.file, elsewhere);
        if (faults.has(key)) {
            faults.alsoAt(key, { span: name, message: `${quoteNode(name)} is missing here too.` });
            return;
        }
        const verb = from.kind === kind ? 'inherits' : from.kind === 'workflow' ? 'has the step' : 'has the "configurePreset"';
        const problem = `The ${describePreset(from)} ${verb} ${quoteNode(name)}, but there is no such ${kind} preset`;
        if (elsewhere !== undefined) {
            faults.error(name, `${problem} here. ${this.notIncluded(elsewhere, name.file)}`, { key });
            return;
        }
        const choices = this.choices(kind, from);
        const meant = (0,suggest/* nearest */.pA)(name.value, choices);
        const start = `${problem}.${this.otherKind(kind, name, from)}`;
        if (meant !== undefined) {
            faults.error(name, `${start} Did you mean ${quote(meant)}? If not, define it or include its file.`, { key });
        }
        else {
            const list = choices.length > 0 ? `, or use one of ${(0,suggest/* quoteAll */._R)(choices, MOST_CHOICES)}` : '';
            faults.error(name, `${start} Define it, or include the file that does${list}.`);
        }
    }
    notIncluded(target, from) {
        const advice = from.includesByHost
            ? ` on ${this.context.host.systemName}. Define it for every system, or move the presets that need it into that file.`
            : `. ${includeAdvice(from, target)}`;
        return `${displayName(target, this.context)} defines it, but is not included${advice}`;
    }
    otherKind(kind, name, from) {
        const isOther = (preset) => preset !== undefined && preset !== from;
        const other = model/* PRESET_KINDS */.Q.find((candidate) => isOther(this.declarations.named[candidate].get(name.value)));
        if (!other)
            return '';
        if (from.kind === kind)
            return ` A preset inherits only from its own kind, and that is a ${other} preset.`;
        return from.kind === 'workflow' ? ` There is a ${other} preset of that name.` : '';
    }
    /** Hidden presets exist to be inherited, so they come first as parents, and are no choice for anything else. */
    choices(kind, from) {
        const presets = this.declarations.named[kind];
        this.comparisons += presets.size;
        if (this.comparisons > MOST_COMPARISONS)
            return [];
        return [...presets]
            .filter(([name, preset]) => preset !== from && !preset.file.outside && name.length <= LONGEST_CHOICE)
            .filter(([, { hidden }]) => from.kind === kind || !hidden)
            .sort(([, a], [, b]) => Number(b.hidden === true) - Number(a.hidden === true))
            .map(([name]) => name);
    }
    reportUnreachable(target, name) {
        // A name that is inherited comes from a file within reach, so an include there mends it for both.
        const { file } = name;
        const { faults } = this.context;
        const key = includeKey(file, target.file.path);
        if (faults.has(key) || !target.name || this.reachOf(file).files.has(target.file))
            return;
        let advice = target.file.outside
            ? 'Add that file to "include" in this one.'
            : includeAdvice(file, target.file.path);
        if (this.reachOf(target.file).files.has(file)) {
            advice =
                'That file includes this one, so including it back would be a cycle. Move the preset here, or to a file that this one includes.';
        }
        faults.error(name, `The ${describePreset(target)}, on ${describePlace(target.name, file)}, is unreachable from here: a file sees only its own presets and those that it includes. ${advice}`, { key, related: [{ span: target.name, message: 'Defined here.' }] });
    }
}
/** One include mends every reference from one file to another, so only the first is reported. */
function includeKey(from, target) {
    return `include ${from.path} ${target}`;
}
function includeAdvice(from, target) {
    const relative = external_node_path_default().relative(external_node_path_default().dirname(from.path), target).replaceAll((external_node_path_default()).sep, '/');
    const needs = from.schema < INCLUDE_SINCE ? `, which needs ${describeSchema(INCLUDE_SINCE)}` : '';
    return `Add ${from.quote(relative)} to "include" in this file${needs}.`;
}

;// CONCATENATED MODULE: ./src/presets/warnings/conditions.ts






const SYSTEMS = ['Linux', 'Windows', 'Darwin'];
const NICKNAMES = new Map([
    ...['mac', 'macos', 'macosx', 'osx', 'apple'].map((name) => [name, 'Darwin']),
    ...['win', 'win32', 'win64'].map((name) => [name, 'Windows']),
]);
/** Looks at all of a condition, also at the parts that this host's evaluation skipped. */
function warnOfCondition(node, faults) {
    if (node?.type !== 'object')
        return;
    for (const inner of [member(node, 'condition'), ...itemsOf(member(node, 'conditions'))])
        warnOfCondition(inner, faults);
    const operands = ['lhs', 'rhs', 'string', 'list'].flatMap((key) => stringsOf(member(node, key)));
    const regex = as('string', member(node, 'regex'));
    for (const operand of regex ? [...operands, regex] : operands)
        warnOfSkippedMacros(operand, faults);
    if (regex)
        warnOfDialect(regex, faults);
    else if (operands.some(({ value }) => value === '${hostSystemName}'))
        warnOfSystemNames(operands, faults);
}
function warnOfSkippedMacros(node, faults) {
    if (node.value.length > LIMITS.expandedValue)
        return;
    const macro = macrosIn(node.value).find(isMalformed);
    if (!macro || faults.has(malformedKey(node, macro)))
        return;
    faults.warning(spanOf(node, macro), `${explainMalformed(macro, node.file)} CMake skips it here, but fails wherever the condition gets this far.`);
}
function warnOfDialect(node, faults) {
    if (!/\\[dws]/.test(node.value.replaceAll('\\\\', '')))
        return;
    faults.warning(node, `CMake's regular expressions have no \\d, \\w or \\s: a backslash and a letter match that letter. Use a set such as [0-9].`);
}
function warnOfSystemNames(operands, faults) {
    // A spare spelling beside the right one does no harm.
    const present = SYSTEMS.filter((system) => operands.some(({ value }) => value === system));
    for (const node of operands) {
        const meant = NICKNAMES.get(node.value.toLowerCase()) ?? (0,suggest/* nearest */.pA)(node.value, SYSTEMS);
        if (meant === undefined || present.includes(meant) || node.value === 'Minix')
            continue;
        faults.warning(node, `\${hostSystemName} is never ${quoteNode(node)}. Did you mean "${meant}"?`);
    }
}

;// CONCATENATED MODULE: ./src/presets/warnings/generators.ts


const VISUAL_STUDIO = [
    '9 2008',
    '10 2010',
    '11 2012',
    '12 2013',
    '14 2015',
    '15 2017',
    '16 2019',
    '17 2022',
    '18 2026',
];
/** Those of every system, and of every release that reads presets. */
const generators_GENERATORS = [
    'Ninja',
    'Ninja Multi-Config',
    'Unix Makefiles',
    'Xcode',
    'MinGW Makefiles',
    'MSYS Makefiles',
    'NMake Makefiles',
    'NMake Makefiles JOM',
    'Borland Makefiles',
    'Watcom WMake',
    'Green Hills MULTI',
    'FASTBuild',
    ...VISUAL_STUDIO.map((release) => `Visual Studio ${release}`).reverse(),
];
/** Forms that are right but not listed: an editor's extra generator, no year, a platform, a future release. */
const UNLISTED = /^(CodeBlocks|CodeLite|Eclipse CDT4|Kate|Sublime Text 2) - |^Visual Studio (\d\d?$|\d\d? \d{4} (Win64|ARM|IA64)$|(19|[2-9]\d) \d{4}$)/;
function warnOfGenerator(node, faults) {
    if (generators_GENERATORS.includes(node.value) || UNLISTED.test(node.value))
        return;
    const meant = (0,suggest/* nearest */.pA)(node.value, generators_GENERATORS);
    if (meant !== undefined)
        faults.warning(node, `CMake has no generator ${quoteNode(node)}. Did you mean "${meant}"?`);
    else if (/\$\w*\{/.test(node.value)) {
        faults.warning(node, 'CMake does not expand macros in "generator". Name one, or leave it out and set the environment variable CMAKE_GENERATOR.');
    }
}

;// CONCATENATED MODULE: ./src/presets/warnings/presets.ts





// Warnings are for what CMake loads but cannot work. One that can be wrong about a working file does not belong here.
/** Call it once all errors are known, so that no fault is told twice. */
function warnOfOwnFields({ node, fields }, faults) {
    const generator = as('string', fields.get('generator'));
    if (generator)
        warnOfGenerator(generator, faults);
    warnOfCondition(member(node, 'condition'), faults);
}
/** `configure` is the configure preset of a build, test or package preset. */
function warnOfVisiblePreset({ preset, fields }, configure, faults) {
    const name = fields.get('configurePreset');
    if (name && configure?.hidden) {
        faults.warning(name, `The ${describePreset(preset)} cannot run, as its ${describePreset(configure)} is hidden. Name a visible one, or hide this preset too.`, { key: `hidden configure ${keyOf(name)}` });
    }
    const generator = as('string', fields.get('generator'));
    if (!generator || !/^Ninja|Makefiles/.test(generator.value))
        return;
    for (const key of ['architecture', 'toolset']) {
        const value = fields.get(`${key}.value`);
        const strategy = fields.get(`${key}.strategy`);
        if (value?.type !== 'string' || (strategy && strategy.value !== 'set'))
            continue;
        faults.warning(value, `The ${describePreset(preset)} cannot be configured: Ninja and Makefile generators take no "${key}". ` +
            `Write {"value": ${value.file.quote(value.value)}, "strategy": "external"} to leave it to the environment.`, { key: `strategy ${keyOf(value)}` });
    }
}
function warnOfStep(workflow, { name, target }, unusable, faults) {
    // A condition may well hold on another machine.
    if (!target || !unusable || unusable.reason === 'condition')
        return;
    const advice = unusable.reason === 'hidden' ? 'Name a preset that inherits it, or remove its "hidden".' : 'Name another preset.';
    faults.warning(name, `The ${describePreset(workflow)} cannot run: its ${describePreset(target)} ${unusable.explanation}. ${advice}`);
}

;// CONCATENATED MODULE: ./src/presets/workflows.ts



/** Checks a workflow, and gives the steps that are well formed. */
function readSteps(workflow, surroundings) {
    const list = as('array', member(workflow.node, 'steps'));
    const nodes = itemsOf(list);
    const typeOf = (node) => as('string', member(node, 'type'));
    if (list && nodes.length === 0) {
        surroundings.faults.error(headSpan(list), `The ${describePreset(workflow)} has no steps. Add at least {"type": "configure", "name": "..."}.`);
    }
    checkOrder(nodes.map(typeOf), surroundings.faults);
    const steps = nodes.flatMap((node) => {
        const type = typeOf(node)?.value;
        const name = as('string', member(node, 'name'));
        return type && name ? [{ type, name, target: surroundings.references.follow(type, name, workflow) }] : [];
    });
    checkConfigurePresets(steps, surroundings);
    return steps;
}
function checkOrder(types, faults) {
    const [first] = types;
    const configures = types.filter((type) => type?.value === 'configure');
    if (first && first.value !== 'configure') {
        const [late] = configures;
        const advice = late
            ? `Move the one on ${describePlace(late, first.file)} to the front.`
            : 'Add one before this step.';
        faults.error(first, `The first step of a workflow must be a configure step, not a ${first.value} step. ${advice}`);
    }
    for (const extra of configures.slice(1)) {
        if (extra)
            faults.error(extra, 'A workflow has only one configure step, its first. Give this one a workflow of its own.');
    }
}
/** Every step must belong to the configure preset of the first. */
function checkConfigurePresets(steps, { inherited, configurePresets, faults }) {
    const [configure, ...others] = steps.filter(({ type }) => type === 'configure');
    if (!configure?.target || others.length > 0)
        return;
    const wanted = quoteNode(configure.name);
    const later = steps.flatMap(({ type, name, target }) => {
        const resolved = target && type !== 'configure' ? inherited.get(target) : undefined;
        const node = resolved?.fields.get('configurePreset');
        const own = as('string', node);
        // A visible preset whose `configurePreset` is missing or unknown has been reported for that.
        const isJudged = own
            ? configurePresets.has(own.value) || target?.hidden
            : !node && target?.hidden && !resolved?.orphaned;
        return resolved && isJudged ? [{ name, own, preset: resolved.preset }] : [];
    });
    const strays = later.filter(({ own }) => own?.value !== configure.name.value);
    const shared = strays[0]?.own;
    if (shared && strays.length > 1 && later.every(({ own }) => own?.value === shared.value)) {
        faults.error(configure.name, `This step configures ${wanted}, but the presets of the later steps all belong to the configure preset ` +
            `${quoteNode(shared)}. Name that one here, or use steps whose "configurePreset" is ${wanted}.`);
        return;
    }
    for (const { name, own, preset } of strays) {
        const belongs = own
            ? `belongs to the configure preset ${quoteNode(own)} (${describePlace(own, name.file)})`
            : 'has no "configurePreset"';
        faults.error(name, `The ${describePreset(preset)} ${belongs}, but this workflow configures ${wanted}. Use a ${preset.kind} preset whose "configurePreset" is ${wanted}.`, { related: own && [{ span: own, message: 'Its configure preset is set here.' }] });
    }
}

;// CONCATENATED MODULE: ./src/presets/resolver.ts














/** Takes the presets from how they are written to what they mean: inheritance, then macros and conditions. */
class Resolver {
    declarations;
    context;
    inherited = new Map();
    unusable = new Map();
    references;
    maps;
    scopes;
    expansion;
    constructor(declarations, context) {
        this.declarations = declarations;
        this.context = context;
        this.references = new References(declarations, context);
        this.maps = new VariableMaps(context.memory);
        this.scopes = new Scopes(context, declarations, this.inherited, this.maps);
        this.expansion = new PresetExpansion(context, this.scopes, this.maps);
    }
    resolve() {
        this.inheritAll();
        const assembler = new Assembler(this.context);
        return {
            configure: this.expandAll('configure', (...preset) => assembler.configure(...preset)),
            build: this.expandAll('build', (...preset) => assembler.build(...preset)),
            test: this.expandAll('test', (...preset) => assembler.test(...preset)),
            package: this.expandAll('package', (...preset) => assembler.package(...preset)),
            workflow: this.workflows(),
        };
    }
    inheritAll() {
        const { faults } = this.context;
        const forecast = this.scopes.forecast();
        for (const kind of model/* STEP_TYPES */.F) {
            const lineages = traceLineages(this.declarations.all[kind], this.references, faults);
            for (const [preset, inherited] of inherit(lineages, this.maps, forecast))
                this.inherited.set(preset, inherited);
            checkRequirements(lineages, ({ preset }) => this.inherited.get(preset), this.maps, faults);
        }
    }
    expandAll(kind, assemble) {
        const presets = new Map();
        for (const preset of this.declarations.all[kind]) {
            const inherited = this.inherited.get(preset);
            if (!inherited)
                continue;
            const configure = this.configurePresetOf(inherited);
            const expanded = this.expansion.expand(inherited, this.environmentOf(inherited, configure));
            this.unusable.set(preset, expanded.unusable);
            if (!expanded.unusable)
                warnOfVisiblePreset(inherited, configure, this.context.faults);
            if (preset.name && !presets.has(preset.name.value))
                presets.set(preset.name.value, assemble(inherited, expanded));
        }
        for (const preset of this.declarations.all[kind])
            warnOfOwnFields(preset, this.context.faults);
        return presets;
    }
    /** CMake does not look at that of a hidden preset. */
    configurePresetOf({ preset, fields }) {
        const name = as('string', fields.get('configurePreset'));
        return name && preset.hidden === false ? this.references.follow('configure', name, preset) : undefined;
    }
    /** The configure preset's variables come unexpanded, and are expanded as the later preset. */
    environmentOf({ preset, fields, environment }, configure) {
        if (!configure || fields.get('inheritConfigureEnvironment')?.value === false)
            return environment;
        return this.maps.merge(environment, this.inherited.get(configure)?.environment, nameSpan(preset));
    }
    workflows() {
        const { references, inherited, declarations } = this;
        const { faults } = this.context;
        const workflows = new Map();
        for (const preset of declarations.all.workflow) {
            const steps = readSteps(preset, {
                references,
                inherited,
                faults,
                configurePresets: declarations.named.configure,
            });
            for (const step of steps)
                warnOfStep(preset, step, step.target && this.unusable.get(step.target), faults);
            if (!preset.name || workflows.has(preset.name.value))
                continue;
            workflows.set(preset.name.value, {
                kind: 'workflow',
                ...assemble_named(preset),
                steps: steps.map(({ type, name }) => ({ type, name: name.value, place: placeOf(name) })),
            });
        }
        return workflows;
    }
}

;// CONCATENATED MODULE: ./src/presets/index.ts








/**
 * Reads the presets of `sourceDir` as the newest CMake would on `host`, and reports every fault. `root` is the
 * checkout: messages name files from there, and quote nothing from a file outside it.
 *
 * Bad input never makes it throw. Variables are expanded when they are read, though, and reading more of them than
 * fit in memory throws a `Failure`.
 */
function resolvePresets(sourceDir, host, options = {}) {
    const absolute = external_node_path_default().resolve(sourceDir);
    const slashed = absolute.replaceAll((external_node_path_default()).sep, '/');
    const faults = new Faults();
    const memory = memoryLimit();
    const context = {
        sourceDir: slashed,
        root: external_node_path_default().resolve(options.root ?? absolute),
        host,
        macros: projectMacros(slashed, host),
        faults,
        memory: new Budget(memory, (span) => {
            faults.limit(span, `Here the presets, their values and what they inherit pass the limit of ${Math.round(memory / MIB)} MiB of memory.`);
        }),
    };
    const files = loadFiles(context);
    const presets = new Resolver(declarePresets(files, context), context).resolve();
    return {
        presets: { sourceDir: absolute, files: files.flatMap(describeFile), ...presets },
        diagnostics: faults.sorted(files.map(({ file }) => file.path)),
    };
}

;// CONCATENATED MODULE: ./src/modes/stopwatch.ts
/** Starts a clock that tells the seconds since. */
function stopwatch() {
    const start = performance.now();
    return () => (performance.now() - start) / 1000;
}

;// CONCATENATED MODULE: ./src/modes/matrix.ts






function matrixMode(options, { host, root }) {
    const { sourceDir, runners } = options;
    const clock = stopwatch();
    const resolutions = new Map(values/* SYSTEMS */.LB.map((system) => [system, resolvePresets(sourceDir, hostFor(system, host, runners.get(system)), { root })]));
    const presets = [...resolutions].find(([system]) => runners.has(system))?.[1].presets;
    let found;
    try {
        found = makeMatrix(resolutions, options, host.env);
    }
    catch (error) {
        // Reading a preset's variables can pass the limit on expansion.
        if (!(error instanceof base_diagnostic/* Failure */.HR))
            throw error;
        found = { diagnostics: error.diagnostics };
    }
    return { mode: 'matrix', ok: !(0,base_diagnostic/* hasErrors */.Cs)(found.diagnostics), root, sourceDir, seconds: clock(), presets, ...found };
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: ./src/cache/access.ts
var access = __webpack_require__(9082);
;// CONCATENATED MODULE: ./src/base/programs.ts



const SUFFIXES = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [];
function isProgram(file) {
    try {
        if (!(0,external_node_fs_.statSync)(file, { throwIfNoEntry: false })?.isFile())
            return false;
        (0,external_node_fs_.accessSync)(file, external_node_fs_.constants.X_OK);
        return true;
    }
    catch {
        return false;
    }
}
/** The entries of a variable that lists folders. */
function foldersIn(env, name) {
    const folders = (readVariable(currentHost(env), name) ?? '').split((external_node_path_default()).delimiter);
    return folders.filter(Boolean).map((folder) => folder.replace(/^"(.*)"$/, '$1'));
}
/** The absolute path of the program that a name or a path stands for. */
function findProgram(name, env, cwd = '.') {
    const folders = /[\\/]/.test(name) ? ['.'] : foldersIn(env, 'PATH');
    // On Windows a file without a suffix is a script for some other shell.
    const names = [
        ...SUFFIXES.map((suffix) => name + suffix),
        ...(SUFFIXES.length === 0 || external_node_path_default().extname(name) ? [name] : []),
    ];
    return folders.flatMap((folder) => names.map((file) => external_node_path_default().resolve(cwd, folder, file))).find(isProgram);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/cache/files/listing.ts
var files_listing = __webpack_require__(5766);
;// CONCATENATED MODULE: ./src/cache/files/hashes.ts



/** 96 bits of SHA-256: ample against accidents, and short enough for a manifest of many files. */
function shorten(hash) {
    return hash.digest('hex').slice(0, 24);
}
function digest(...values) {
    return shorten((0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(values)));
}
let chunk;
/** Each chunk is valid only until the next is asked for. */
function* chunksOf(file) {
    chunk ??= Buffer.allocUnsafe(1 << 20);
    const descriptor = (0,external_node_fs_.openSync)(file, 'r');
    try {
        for (let size; (size = (0,external_node_fs_.readSync)(descriptor, chunk, 0, chunk.length, null)) > 0;)
            yield chunk.subarray(0, size);
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}
function hashFile(file) {
    return (0,files_listing/* ifPresent */.xo)(() => {
        const hash = (0,external_node_crypto_.createHash)('sha256');
        for (const part of chunksOf(file))
            hash.update(part);
        return shorten(hash);
    });
}
/** Unlike the date, the change time cannot be set, so an equal stamp means equal bytes. */
function stampOf({ size, mtimeMs, ctimeMs, ino }) {
    return `${size}:${mtimeMs}:${ctimeMs}:${ino}`;
}
/** A write within one tick of the file system's clock leaves the stamp as it was. */
const COARSEST_TICK_MS = 2000;
/** The present hashes of files, reading each only while its stamp is new. */
class Hashes {
    known = new Map();
    learn(hashes) {
        for (const [file, stamp, hash] of hashes) {
            if (!this.known.has(file))
                this.known.set(file, { stamp, hash, lasting: false });
        }
    }
    /** Undefined for anything but a readable file. */
    of(file) {
        const stats = (0,files_listing/* statOf */._N)(file);
        if (!stats?.isFile())
            return undefined;
        const stamp = stampOf(stats);
        const known = this.known.get(file);
        const hash = known?.stamp === stamp ? known.hash : hashFile(file);
        if (hash)
            this.known.set(file, { stamp, hash, lasting: Date.now() - stats.ctimeMs > COARSEST_TICK_MS });
        return hash;
    }
    /** What this run used and a later one may trust. */
    lasting(wanted) {
        const kept = [...this.known].filter(([file, { lasting }]) => lasting && wanted(file));
        return kept.map(([file, { stamp, hash }]) => [file, stamp, hash]);
    }
}
function differences(before, now) {
    const left = new Map(before);
    const found = { added: [], removed: [], edited: [] };
    for (const [name, hash] of now) {
        const old = left.get(name);
        if (old === undefined)
            found.added.push(name);
        else if (old !== hash)
            found.edited.push(name);
        left.delete(name);
    }
    return { ...found, removed: [...left.keys()] };
}
function changedNames(before, now) {
    const { added, removed, edited } = differences(before, now);
    return [...edited, ...added, ...removed];
}

;// CONCATENATED MODULE: ./src/cache/entry/format.ts
/**
 * An entry is one file: the stored files' bytes, the manifest as JSON, and a trailer of 48 bytes.
 * The trailer holds the manifest's length (8 bytes), the SHA-1 of all before the trailer (20), the format (4) and MAGIC.
 */
const FORMAT = 1;
const MAGIC = Buffer.from('cmake-presets\0\0\0');
const TRAILER = { size: 48, length: 0, checksum: 8, format: 28, magic: 32 };
const CHECKSUM = 'sha1';
/** An entry that cannot be used. */
class BadEntry extends Error {
    kind;
    constructor(kind, message) {
        super(message);
        this.kind = kind;
    }
}

;// CONCATENATED MODULE: ./src/cache/entry/writer.ts




function fromDisk(folder, path) {
    const file = `${folder}/${path}`;
    const stats = (0,external_node_fs_.lstatSync)(file);
    const common = { path, mode: stats.mode & 0o777, date: Math.floor(stats.mtimeMs) };
    if (stats.isSymbolicLink())
        return { ...common, link: (0,external_node_fs_.readlinkSync)(file) };
    return stats.isFile() ? { ...common, chunks: () => chunksOf(file) } : common;
}
class EntryWriter {
    file;
    secrets;
    /** How many groups of files were left out for holding a secret. */
    withheld = 0;
    size = 0;
    descriptor;
    checksum = (0,external_node_crypto_.createHash)(CHECKSUM);
    constructor(file, secrets) {
        this.file = file;
        this.secrets = secrets;
        this.descriptor = (0,external_node_fs_.openSync)(file, 'w');
    }
    /** Stores all of the files or, where one holds a secret, none. */
    add(files) {
        const before = { size: this.size, checksum: this.checksum.copy() };
        const stored = [];
        for (const { chunks, ...file } of files) {
            const offset = this.size;
            if (this.secrets.finds(`${file.path}\0${file.link ?? ''}`) || !this.copy(chunks?.() ?? [])) {
                Object.assign(this, before);
                this.withheld++;
                return undefined;
            }
            stored.push(chunks ? { ...file, bytes: [offset, this.size - offset] } : file);
        }
        return stored;
    }
    /** False where the manifest itself holds a secret: then there is no entry. */
    finish(manifest) {
        const json = Buffer.from(JSON.stringify(manifest));
        if (!this.copy([json]))
            return false;
        const trailer = Buffer.alloc(TRAILER.size);
        trailer.writeBigUInt64LE(BigInt(json.length), TRAILER.length);
        this.checksum.digest().copy(trailer, TRAILER.checksum);
        trailer.writeUInt32LE(FORMAT, TRAILER.format);
        MAGIC.copy(trailer, TRAILER.magic);
        this.write(trailer);
        (0,external_node_fs_.ftruncateSync)(this.descriptor, this.size);
        return true;
    }
    close() {
        (0,external_node_fs_.closeSync)(this.descriptor);
    }
    copy(chunks) {
        const holdsSecret = this.secrets.acrossChunks();
        for (const chunk of chunks) {
            if (holdsSecret(chunk))
                return false;
            this.checksum.update(chunk);
            this.write(chunk);
        }
        return true;
    }
    write(bytes) {
        for (let done = 0; done < bytes.length;)
            done += (0,external_node_fs_.writeSync)(this.descriptor, bytes, done, bytes.length - done, this.size + done);
        this.size += bytes.length;
    }
}

// EXTERNAL MODULE: ./src/cache/files/paths.ts
var files_paths = __webpack_require__(246);
;// CONCATENATED MODULE: ./src/cache/ccache/source-text.ts

/** Reads a rule for Make, and prints the files that it names. A plain `#define` shows in the tokens where it is used. */
const PRINT_FILES = String.raw `
{
  gsub(/\\ /, "\001")
  for (i = (NR == 1 ? 2 : 1); i <= NF; i++) {
    if ((file = $i) == "\\") continue
    gsub(/\001/, " ", file); gsub(/\\#/, "#", file); gsub(/\$\$/, "$", file)
    while ((status = (getline line < file)) > 0)
      print (line ~ /^[ \t]*#[ \t]*define[ \t]/ && line !~ /\/[*\/]/ ? "#define" : line)
    if (status < 0) exit
    close(file)
    files++
  }
}
END { exit (status < 0 || !files) }`;
/** ccache hashes what its preprocessor writes to standard error. Where any of this fails, `-C` keeps the comments. */
const AROUND_PREPROCESSOR = `
case "$*" in *-Wsystem-headers*) which=-MD ;; *) which=-MMD ;; esac
exec 4>&1
rule=$("$@" $which -MT all -MF /dev/fd/3 3>&1 >&4) &&
  printf '%s\\n' "$rule" | LC_ALL=C awk '${PRINT_FILES}' >&2 ||
  exec "$@" -C
`;
/**
 * Makes ccache tell sources apart by comments and spacing too: `// fall through` and indentation change warnings.
 * Its own setting for comments takes in those of the system's headers, which makes a hit nearly twice as slow.
 */
function countSourceText(tempDir, env) {
    const comments = { CCACHE_COMMENTS: '1' };
    // ccache splits a prefix at spaces.
    if (process.platform === 'win32' || tempDir.includes(' ') || env.CCACHE_PREFIX_CPP)
        return comments;
    const script = `${tempDir}/preprocess.sh`;
    try {
        (0,external_node_fs_.writeFileSync)(script, AROUND_PREPROCESSOR);
    }
    catch {
        return comments;
    }
    // Without CPP2, ccache would show the preprocessor's standard error.
    return { CCACHE_PREFIX_CPP: `/bin/sh ${script}`, CCACHE_CPP2: '1' };
}

;// CONCATENATED MODULE: ./src/cache/ccache/index.ts





const LAUNCHERS = ['C', 'CXX', 'OBJC', 'OBJCXX', 'CUDA', 'HIP'].map((language) => `CMAKE_${language}_COMPILER_LAUNCHER`);
/** These cache or send compiles away themselves, and want the compiler right behind them. */
const TAKES_NO_OTHER = /(^|[\\/;])(s?ccache|buildcache|distcc|icecc)(\.exe)?($|;)/i;
const LARGEST_STORE = 2e9;
/** Room for the present results and as many earlier ones, so that the store does not grow with the history. */
const RESULTS_PER_OBJECT = 2;
const RESULT_FILE = /^[0-9a-f]\/.*\w{20}$/;
const MISSING_CCACHE = {
    severity: 'warning',
    tool: 'cache',
    message: '"ccache" is true, but there is no ccache on PATH, so this build goes without it. Install it in an earlier step: ' +
        '"sudo apt-get install ccache", "brew install ccache" or "choco install ccache".',
};
/** ccache in front of the compilers. */
class Ccache {
    program;
    setup;
    /** Its store, where the entry keeps it. */
    folder;
    statistics;
    sourceText;
    constructor(program, setup) {
        this.program = program;
        this.setup = setup;
        this.folder = `${setup.tempDir}/ccache`;
        this.statistics = `${setup.tempDir}/ccache.log`;
        this.sourceText = countSourceText(setup.tempDir, setup.configureEnv);
    }
    static find(setup) {
        const program = findProgram('ccache', setup.configureEnv, setup.sourceDir);
        return program === undefined ? undefined : new Ccache((0,files_paths/* absolute */.ys)(program), setup);
    }
    /** Without `ownStore`, ccache keeps the store that the machine has set up for it. */
    extras({ type }, ownStore) {
        if (type !== 'configure' && type !== 'build')
            return {};
        const { given, configureEnv } = this.setup;
        const launchers = LAUNCHERS.map((name) => ({ name, own: given.get(name) ?? configureEnv[name] }));
        // Through the environment it reaches external projects too, and CMake does not warn of unused languages.
        const unset = launchers.filter(({ own }) => own === undefined).map(({ name }) => [name, this.program]);
        const chained = launchers.filter(({ own }) => own && !TAKES_NO_OTHER.test(own));
        const env = {
            ...Object.fromEntries(unset),
            // The direct mode overlooks a new header that shadows another.
            CCACHE_NODIRECT: '1',
            ...this.sourceText,
            CCACHE_STATSLOG: this.statistics,
            ...(ownStore && {
                CCACHE_DIR: this.folder,
                CCACHE_MAXSIZE: `${LARGEST_STORE / 1e6}M`,
                CCACHE_COMPILERCHECK: 'content',
                // So that it can be searched for secrets. The entry is compressed as a whole.
                CCACHE_NOCOMPRESS: '1',
            }),
        };
        if (type === 'build')
            return { env };
        return {
            env: { ...env, CCACHE_DISABLE: '1' },
            args: chained.map(({ name, own = '' }) => `-D${name}=${own};${this.program}`),
        };
    }
    counts() {
        const lines = (0,files_listing/* textOf */.b6)(this.statistics) ?? '';
        const count = (pattern) => lines.match(pattern)?.length ?? 0;
        return { hits: count(/^(direct|preprocessed)_cache_hit\r?$/gm), misses: count(/^cache_miss\r?$/gm) };
    }
    /** The results worth keeping: all that were used since `since`, then the latest others. */
    files(objects, since) {
        const results = [...(0,files_listing/* listTree */.nT)(this.folder)]
            .filter(([name, entry]) => entry.isFile() && RESULT_FILE.test(name))
            .map(([name]) => ({ file: fromDisk(this.folder, name), size: (0,files_listing/* statOf */._N)(`${this.folder}/${name}`)?.size ?? 0 }))
            .sort((a, b) => b.file.date - a.file.date);
        let bytes = 0;
        return results
            .filter(({ file, size }, index) => (bytes += size) <= LARGEST_STORE && (file.date >= since || index < objects * RESULTS_PER_OBJECT))
            .map(({ file }) => file);
    }
}

;// CONCATENATED MODULE: ./src/cache/generators/ninja-logs.ts


const BUILD_LOG = '.ninja_log';
const DEPS_LOG = '.ninja_deps';
const DEPS_HEADER = Buffer.from('# ninjadeps\n\x04\0\0\0', 'latin1');
const IS_DEPS_RECORD = 0x80000000;
/** On Windows Ninja counts ticks of 100 ns from the year 2001, as it reckons it. */
const WINDOWS_EPOCH_SHIFT = (11644473600n - 12622770400n) * 10000000n;
/** A file's date as Ninja's logs write it. */
function ninjaDate(file) {
    const nanoseconds = (0,files_listing/* ifPresent */.xo)(() => (0,external_node_fs_.statSync)(file, { bigint: true }).mtimeNs);
    return nanoseconds !== undefined && process.platform === 'win32'
        ? nanoseconds / 100n + WINDOWS_EPOCH_SHIFT
        : nanoseconds;
}
/** The log's version, and the last entry for each output. */
function readBuildLog(binaryDir) {
    const [header = '', ...lines] = ((0,files_listing/* textOf */.b6)(`${binaryDir}/${BUILD_LOG}`) ?? '').split(/\r?\n/);
    const entries = new Map();
    for (const line of lines) {
        const [start, end, , output, commandHash] = line.split('\t');
        if (output && commandHash)
            entries.set(output, { output, milliseconds: Number(end) - Number(start), commandHash });
    }
    return { version: /^# ninja log v(\d+)/.exec(header)?.[1] ?? '', entries };
}
/** Ninja compares the hash with that of its own command, and builds again where they differ. */
function appendToBuildLog(binaryDir, version, entries) {
    const file = `${binaryDir}/${BUILD_LOG}`;
    const header = (0,files_listing/* textOf */.b6)(file) ? '' : `# ninja log v${version}\n`;
    const lines = entries.map(({ milliseconds, date, output, commandHash }) => `0\t${milliseconds}\t${date}\t${output}\t${commandHash}\n`);
    (0,external_node_fs_.appendFileSync)(file, header + lines.join(''));
}
/** Version 4 of the format, which Ninja has written since 1.10. Any other reads as empty. */
function readDepsLog(binaryDir) {
    const file = (0,files_listing/* ifPresent */.xo)(() => (0,external_node_fs_.readFileSync)(`${binaryDir}/${DEPS_LOG}`));
    const bytes = file?.subarray(0, DEPS_HEADER.length).equals(DEPS_HEADER) ? file : DEPS_HEADER;
    const paths = [];
    const records = new Map();
    let offset = DEPS_HEADER.length;
    while (offset + 4 <= bytes.length) {
        const head = bytes.readUInt32LE(offset);
        const size = head % IS_DEPS_RECORD;
        const start = offset + 4;
        if (start + size > bytes.length)
            break;
        if (head < IS_DEPS_RECORD) {
            paths.push(bytes.toString('utf8', start, start + size - 4).replace(/\0+$/, ''));
        }
        else {
            const inputs = () => Array.from({ length: size / 4 - 3 }, (_, index) => bytes.readInt32LE(start + 12 + index * 4));
            records.set(bytes.readInt32LE(start), { date: bytes.readBigInt64LE(start + 4), inputs });
        }
        offset = start + size;
    }
    return { paths, records, bytes: bytes.subarray(0, offset) };
}
function appendToDepsLog(binaryDir, entries) {
    const { paths, bytes } = readDepsLog(binaryDir);
    const ids = new Map(paths.map((path, id) => [path, id]));
    const parts = [bytes];
    let nextId = paths.length;
    const idOf = (path) => {
        const known = ids.get(path);
        if (known !== undefined)
            return known;
        const padded = Math.ceil(Buffer.byteLength(path) / 4) * 4;
        const record = Buffer.alloc(padded + 8);
        record.writeUInt32LE(padded + 4);
        record.write(path, 4);
        record.writeInt32LE(~nextId, padded + 4);
        parts.push(record);
        ids.set(path, nextId);
        return nextId++;
    };
    for (const { output, date, inputs } of entries) {
        const record = Buffer.alloc(16 + inputs.length * 4);
        record.writeUInt32LE(IS_DEPS_RECORD + record.length - 4);
        record.writeInt32LE(idOf(output), 4);
        record.writeBigInt64LE(date, 8);
        inputs.forEach((input, index) => record.writeInt32LE(idOf(input), 16 + index * 4));
        parts.push(record);
    }
    (0,external_node_fs_.writeFileSync)(`${binaryDir}/${DEPS_LOG}`, Buffer.concat(parts));
}

;// CONCATENATED MODULE: ./src/cache/generators/timings.ts



const MOST = 10;
/** The slowest compiles since a moment. Only Ninja times them. */
function slowestUnits(binaryDir, since, wasRestored) {
    const objects = [...readBuildLog(binaryDir).entries.values()].filter(({ output }) => /\.(o|obj|[gp]ch)$/.test(output));
    const units = [];
    for (const { output, milliseconds } of objects.sort((a, b) => b.milliseconds - a.milliseconds)) {
        if (units.length === MOST)
            break;
        const file = (0,files_paths/* absolute */.ys)(binaryDir, output);
        if (((0,files_listing/* statOf */._N)(file)?.mtimeMs ?? 0) < since || wasRestored(file))
            continue;
        const name = output.replace(/CMakeFiles\/([^/]+)\.dir\/(.*)\.\w+$/, '$2 ($1)');
        units.push({ name, seconds: milliseconds / 1000 });
    }
    return units;
}

;// CONCATENATED MODULE: ./src/run/cache-file.ts
const CACHE_FILE = 'CMakeCache.txt';
const ENTRY = /^(?:\/\/.*\r?\n)*(?:"([^"\n]*)"|([^#/\n:=][^\n:=]*)):([^=\n]*)=(.*)\r?\n/gm;
function parseCache(text) {
    const entries = [...text.matchAll(ENTRY)];
    return new Map(entries.map(([all, quoted, bare, type = '', value = '']) => [quoted ?? bare ?? '', { type, value, text: all }]));
}
/** The file with each entry replaced by what `replace` gives for it. */
function rewriteCache(text, replace) {
    return text.replace(ENTRY, (entry, quoted, bare) => replace(quoted ?? bare ?? '', entry));
}
/** The variable that an entry belongs to: properties are entries of their own. */
function variableOf(name) {
    return name.replace(/-(ADVANCED|MODIFIED|STRINGS)$/, '');
}

;// CONCATENATED MODULE: ./src/cache/files/maps.ts
/** `work`, done once for each key. */
function memoised(work) {
    const answers = new Map();
    return (key) => {
        if (answers.has(key))
            return answers.get(key);
        const answer = work(key);
        answers.set(key, answer);
        return answer;
    };
}
function append(lists, key, value) {
    const list = lists.get(key);
    if (list)
        list.push(value);
    else
        lists.set(key, [value]);
}

;// CONCATENATED MODULE: ./src/cache/products/shell-words.ts
const POSIX_WORD = /(?:[^\s"'\\]|\\.|"(?:[^"\\]|\\.)*"|'[^']*')+/gs;
const POSIX_QUOTING = /\\(.)|"((?:[^"\\]|\\.)*)"|'([^']*)'/gs;
const WINDOWS_WORD = /(?:\\"|[^\s"]|"(?:\\"|[^"])*")+/g;
/** The words of a command line that a build tool runs on this system. */
function splitCommand(command) {
    if (process.platform === 'win32')
        return (command.match(WINDOWS_WORD) ?? []).map((word) => word.replaceAll('"', ''));
    return (command.match(POSIX_WORD) ?? []).map((word) => word.replace(POSIX_QUOTING, (_, escaped, double, single) => {
        return escaped ?? single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? '';
    }));
}
/** Whether the shell, or Make, puts something into the command that its text does not show. */
function substitutes(command) {
    if (process.platform === 'win32')
        return /^cmd(\.exe)? .*%\w+%/i.test(command);
    return /[`$]/.test(command.replace(/\\\$\$?|\\.|'[^']*'/g, ''));
}

;// CONCATENATED MODULE: ./src/cache/generators/makefile.ts
const WORD = /(?:\\[ #:=%]|\S)+/g;
function words(text) {
    return (text.match(WORD) ?? []).map((word) => word.replace(/\\([ #:=%])|\$(\$)/g, '$1$2').replaceAll('$(EQUALS)', '='));
}
/** Reads the plain rules and variables that CMake and compilers write for Make. */
function parseMakefile(text) {
    const rules = new Map();
    const variables = new Map();
    let current = [];
    for (const line of text.replaceAll('\\\n', ' ').split('\n')) {
        if (line.startsWith('\t')) {
            for (const rule of current)
                rule.recipe.push(line.slice(1));
            continue;
        }
        if (line.startsWith('#'))
            continue;
        const [, name, value = ''] = /^([\w.+-]+) = ?(.*)/.exec(line) ?? [];
        const colon = name === undefined ? line.search(/(?<!\\):(\s|$)/) : -1;
        if (name !== undefined)
            variables.set(name, value);
        if (colon < 0)
            continue;
        const prerequisites = words(line.slice(colon + 1));
        current = words(line.slice(0, colon)).map((target) => {
            const rule = rules.get(target) ?? { prerequisites: [], recipe: [] };
            for (const prerequisite of prerequisites)
                rule.prerequisites.push(prerequisite);
            rules.set(target, rule);
            return rule;
        });
    }
    return { rules, variables };
}

;// CONCATENATED MODULE: ./src/cache/generators/model.ts
/** All that `starts` lead to, each after what it leads to. Iterative, since chains can be long. */
function postOrder(starts, next) {
    const order = [];
    const seen = new Set();
    const stack = [{ rest: starts[Symbol.iterator]() }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
        const step = top.rest.next();
        if (step.done) {
            stack.pop();
            if (top.node !== undefined)
                order.push(top.node);
        }
        else if (!seen.has(step.value)) {
            seen.add(step.value);
            stack.push({ node: step.value, rest: next(step.value)[Symbol.iterator]() });
        }
    }
    return order;
}
/** The edges that must have run before `edge`. */
function predecessors(edge, producers) {
    return [...edge.inputs, ...edge.after].flatMap((file) => producers.get(file) ?? []);
}
/** The compile or link that makes a file. Such a file is not hashed: it counts as unchanged where it is itself reused. */
function makerOf(file, { producers }) {
    const edge = producers.get(file);
    return edge?.kind === 'compile' || edge?.kind === 'link' ? edge : undefined;
}

;// CONCATENATED MODULE: ./src/cache/generators/make.ts






const COMPILES = /cmake_echo_color .*"Building (C|CXX|OBJC|OBJCXX|CUDA|HIP|ASM) object /;
/** Make's own notes, whose part the command and the dependencies play here. */
const BOOKKEEPING = /\/(flags\.make|compiler_depend\.ts)$/;
const OBJECT_NAME = /[^\s/"';=]*\.(?:o|obj)\b/g;
/** Targets of the top Makefile that build `all` first. */
const AFTER_ALL = /^(default_target|install(\/\w+)?|preinstall|package|test)$/;
/** What Make takes from its environment, as the same would stand on its command line. */
function optionsInEnvironment({ GNUMAKEFLAGS = '', MAKEFLAGS = '', MAKEFILES }) {
    // The first word's letters need no dash.
    const words = (flags) => flags.replace(/^\s*(?=\w+(\s|$))/, '-').match(/(?:\\.|\S)+/g) ?? [];
    return [...words(GNUMAKEFLAGS), ...words(MAKEFLAGS), ...(MAKEFILES ? [`--file=${MAKEFILES}`] : [])];
}
/** Unix Makefiles. Only compiles are known: Make cannot run a part of a target ahead, and does not time its links. */
class MakeGraph {
    binaryDir;
    edges = [];
    producers = new Map();
    declaredInputs = new Set();
    resolve = memoised((path) => (0,files_paths/* absolute */.ys)(this.binaryDir, path));
    /** The names of objects that a custom command mentions, and so may change. */
    mentioned = new Set();
    /** `NAME=value` on Make's command line replaces a variable of the Makefiles. */
    overrides;
    constructor(binaryDir, { targets, options }) {
        this.binaryDir = binaryDir;
        this.overrides = options.filter((word) => /^\w+\s*[:+?!]*=/.test(word) && !word.startsWith('VERBOSE=')).join(' ');
        const { rules } = this.read('CMakeFiles/Makefile2');
        const named = [...targets, ...options.filter((word) => rules.has(word))];
        const goals = named.length > 0
            ? named.map((name) => (AFTER_ALL.test(name) && !rules.has(`CMakeFiles/${name}.dir/all`) ? 'all' : name))
            : ['all'];
        const needs = (name) => name.endsWith('.dir/rule') ? [name.replace(/rule$/, 'all')] : (rules.get(name)?.prerequisites ?? []);
        for (const name of postOrder(goals, needs)) {
            if (name.endsWith('.dir/all'))
                this.addTarget(name.slice(0, -'/all'.length));
        }
    }
    receipts() {
        const resolveFrom = memoised((cwd) => memoised((path) => (0,files_paths/* absolute */.ys)(cwd, path)));
        return ({ outputs: [object = ''], cwd }) => {
            const [rule] = parseMakefile((0,files_listing/* textOf */.b6)(`${object}.d`) ?? '').rules.values();
            return {
                dependencies: rule?.prerequisites.map(resolveFrom(cwd)),
                token: '',
                altered: this.mentioned.has((0,files_paths/* nameOf */.Vb)(object)) || this.mentioned.has('*.o'),
            };
        };
    }
    adopt() {
        // Make goes by dates alone, and CMake reads the dependencies from the `.d` file beside each object.
    }
    read(name) {
        return parseMakefile((0,files_listing/* textOf */.b6)(`${this.binaryDir}/${name}`) ?? '');
    }
    addTarget(folder) {
        const { rules, variables: own } = this.read(`${folder}/build.make`);
        const variables = new Map([...own, ...this.read(`${folder}/flags.make`).variables]);
        const expand = (text) => text.replace(/\$\((\w+)\)/g, (all, name) => variables.get(name) ?? all);
        for (const [target, { prerequisites, recipe }] of rules) {
            const inputs = prerequisites.filter((name) => !BOOKKEEPING.test(name)).map(this.resolve);
            for (const input of inputs)
                this.declaredInputs.add(input);
            const [announcement = '', ...lines] = recipe;
            if (!COMPILES.test(announcement)) {
                for (const [name] of recipe.join('\n').matchAll(OBJECT_NAME))
                    this.mentioned.add(name);
                continue;
            }
            const command = expand(lines.join(' && '));
            const [first, cwd = ''] = splitCommand(command);
            const edge = {
                kind: 'compile',
                outputs: [this.resolve(target)],
                inputs,
                after: [],
                command: `${command} ${this.overrides}`,
                cwd: first === 'cd' ? this.resolve(cwd) : this.binaryDir,
            };
            this.edges.push(edge);
            this.producers.set(this.resolve(target), edge);
        }
    }
}

;// CONCATENATED MODULE: ./src/cache/generators/ninja-file.ts


const ninja_file_ESCAPE = /\$(?:\{([\w.-]+)\}|([\w-]+)|([ :$]))/g;
const ninja_file_WORD = /(?:\$[^]|[^ :|$])+|\|[|@]?|:/g;
function ninja_file_expand(text, lookUp) {
    if (!text.includes('$'))
        return text;
    return text.replace(ninja_file_ESCAPE, (_, braced, bare, literal) => literal ?? lookUp(braced ?? bare ?? ''));
}
function escapePath(path) {
    return path.replace(/[ :$]/g, '$$$&');
}
function ninja_file_quote(path) {
    if (process.platform === 'win32')
        return path.includes(' ') ? `"${path}"` : path;
    return /^[\w+./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
function parseStatement(text, lookUp) {
    const sections = { out: [], 'out|': [], in: [], 'in|': [], 'in||': [], 'in|@': [] };
    let side = 'out';
    let section = sections.out;
    for (const word of text.match(ninja_file_WORD) ?? []) {
        if (word === ':')
            section = sections[(side = 'in')];
        else if (word.startsWith('|'))
            section = sections[side + word];
        else
            section?.push(ninja_file_expand(word, lookUp));
    }
    const all = (name) => sections[name] ?? [];
    const [rule = '', ...inputs] = all('in');
    return {
        rule,
        outputs: all('out').concat(all('out|')),
        explicitOutputs: all('out').length,
        explicitInputs: inputs.length,
        inputs: inputs.concat(all('in|')),
        orderOnly: all('in||'),
        bindings: new Map(),
    };
}
/** Reads the syntax that CMake writes: one scope, since it uses `include` and never `subninja`. */
function readNinjaFile(binaryDir, name) {
    const globals = new Map();
    const rules = new Map();
    const statements = [];
    const defaults = [];
    const global = (variable) => globals.get(variable) ?? '';
    const paths = (text) => (text.match(ninja_file_WORD) ?? []).map((word) => ninja_file_expand(word, global));
    const read = (file) => {
        const text = (0,external_node_fs_.readFileSync)((0,files_paths/* absolute */.ys)(binaryDir, file), 'utf8');
        let bind = (variable, value) => globals.set(variable, value);
        for (const line of text
            .replace(/\$(\$)|\$\r?\n */g, (all, dollar) => (dollar ? all : ''))
            .split(/\r?\n/)) {
            const [, indent, word = '', equals, rest = ''] = /^( *)([\w.-]+) *(=?) *(.*)/s.exec(line) ?? [];
            if (indent)
                bind(word, rest);
            else if (equals)
                globals.set(word, ninja_file_expand(rest, global));
            else if (word === 'include')
                read(ninja_file_expand(rest, global));
            else if (word === 'default')
                defaults.push(...paths(rest));
            else if (word === 'build') {
                const statement = parseStatement(rest, global);
                statements.push(statement);
                bind = (variable, value) => statement.bindings.set(variable, ninja_file_expand(value, global));
            }
            else if (word) {
                const bindings = new Map();
                if (word === 'rule')
                    rules.set(rest, bindings);
                bind = (variable, value) => bindings.set(variable, value);
            }
        }
    };
    read(name);
    const valueOf = (statement, variable) => {
        if (variable === 'out')
            return statement.outputs.slice(0, statement.explicitOutputs).map(ninja_file_quote).join(' ');
        if (/^in(_newline)?$/.test(variable))
            return statement.inputs.slice(0, statement.explicitInputs).map(ninja_file_quote).join(' ');
        const own = statement.bindings.get(variable);
        const ofRule = rules.get(statement.rule)?.get(variable);
        return own ?? (ofRule === undefined ? global(variable) : ninja_file_expand(ofRule, (inner) => valueOf(statement, inner)));
    };
    return { statements, defaults, global, valueOf };
}

;// CONCATENATED MODULE: ./src/cache/generators/ninja.ts







const COMPILE_RULE = /^(C|CXX|OBJC|OBJCXX|CUDA|HIP|ASM)_COMPILER__/;
const LINK_RULE = /^(C|CXX)_(EXECUTABLE|(STATIC|SHARED|MODULE)_LIBRARY)_LINKER__/;
const NO_COMMAND = /^(:|cd \.|)$/;
const EARLY_TARGET = 'generated-files';
function kindOf({ rule, bindings }) {
    if (COMPILE_RULE.test(rule))
        return 'compile';
    if (!['PRE_LINK', 'POST_BUILD'].every((name) => NO_COMMAND.test(bindings.get(name) ?? '')))
        return 'other';
    if (LINK_RULE.test(rule))
        return 'link';
    return rule === 'phony' || rule.startsWith('CMAKE_SYMLINK_') ? 'alias' : 'other';
}
/** Ninja and Ninja Multi-Config. */
class NinjaGraph {
    binaryDir;
    edges;
    producers = new Map();
    fileName;
    file;
    statements = new Map();
    resolve = memoised((path) => (0,files_paths/* absolute */.ys)(this.binaryDir, path));
    options;
    constructor(binaryDir, { configuration, targets, options }) {
        this.binaryDir = binaryDir;
        const ofConfiguration = `build-${configuration ?? ''}.ninja`;
        this.fileName = (0,external_node_fs_.existsSync)(`${binaryDir}/${ofConfiguration}`) ? ofConfiguration : 'build.ninja';
        this.file = readNinjaFile(binaryDir, this.fileName);
        for (const statement of this.file.statements)
            this.add(statement);
        const isTarget = (word) => this.producers.has(this.resolve(word));
        this.options = options.filter((word) => !isTarget(word));
        const named = [...targets, ...options.filter(isTarget)];
        const goals = (named.length > 0 ? named : this.file.defaults).flatMap((name) => this.producers.get(this.resolve(name)) ?? []);
        this.edges = postOrder(goals, (edge) => predecessors(edge, this.producers));
        for (const [edge, statement] of this.statementsOf(this.edges)) {
            if (edge.kind !== 'compile' && edge.kind !== 'link')
                continue;
            edge.command = `${this.file.valueOf(statement, 'command')} ${this.file.valueOf(statement, 'rspfile_content')}`;
        }
    }
    get declaredInputs() {
        return this.edges.flatMap(({ inputs }) => inputs);
    }
    receipts() {
        const log = readBuildLog(this.binaryDir);
        const deps = readDepsLog(this.binaryDir);
        const entries = new Map([...log.entries].map(([output, entry]) => [this.resolve(output), entry]));
        const paths = deps.paths.map(this.resolve);
        const records = new Map([...deps.records].map(([id, record]) => [paths[id], record]));
        // Ninja drops Visual Studio's own headers, so an empty list is common. With a translated MSVC it may also mean
        // that Ninja recognised no header at all.
        const prefix = this.file.global('msvc_deps_prefix');
        const understood = /^(Note: including file:.*)?$/.test(prefix) || deps.paths.length > deps.records.size;
        return ({ outputs: [output = ''] }) => {
            const entry = entries.get(output);
            const record = records.get(output);
            if (!entry)
                return undefined;
            return {
                dependencies: understood ? record?.inputs().map((id) => paths[id] ?? '') : undefined,
                seconds: entry.milliseconds / 1000,
                token: `${log.version} ${entry.commandHash}`,
                altered: record !== undefined && record.date !== ninjaDate(output),
            };
        };
    }
    adopt(outputs) {
        // Ninja must know a file of its own making by the name that it has for it.
        const spell = memoised((file) => (this.producers.has(file) ? this.spell(file) : file));
        const dated = outputs.flatMap(({ edge, receipt }) => edge.outputs.map((file) => ({ output: spell(file), date: ninjaDate(file) ?? 0n, receipt })));
        const [version] = dated[0]?.receipt.token.split(' ') ?? [];
        if (version === undefined)
            return;
        appendToBuildLog(this.binaryDir, version, dated.map(({ output, date, receipt: { seconds = 0, token } }) => {
            return { output, date, milliseconds: Math.round(seconds * 1000), commandHash: token.split(' ')[1] ?? '' };
        }));
        appendToDepsLog(this.binaryDir, dated.flatMap(({ receipt: { dependencies }, ...rest }) => dependencies ? { ...rest, inputs: dependencies.map(spell) } : []));
    }
    prepareEarlyRun(edges, tempDir) {
        const file = `${tempDir}/early.ninja`;
        const outputs = this.statementsOf(edges).map(([, statement]) => escapePath(statement.outputs[0] ?? ''));
        (0,external_node_fs_.writeFileSync)(file, `include ${escapePath(this.fileName)}\nbuild ${EARLY_TARGET}: phony ${outputs.join(' ')}\n`);
        return {
            target: EARLY_TARGET,
            options: [...this.options, '-f', file],
            settle: () => this.standInForMissingOutputs(edges),
        };
    }
    /**
     * A custom target never makes its output, so Ninja would run it a second time. An empty folder stands in
     * for the output: it satisfies Ninja, and no compiler can mistake it for a header that should have been made.
     */
    standInForMissingOutputs(edges) {
        const log = readBuildLog(this.binaryDir);
        const newest = new Map();
        const dateOf = (file) => {
            const producer = this.producers.get(file);
            return Math.max((0,files_listing/* statOf */._N)(file)?.mtimeMs ?? 0, (producer && newest.get(producer)) ?? 0);
        };
        // A command that names a missing output must find it missing.
        const isUsed = (file, maker) => !(0,files_paths/* folderOf */.yS)(file).endsWith('/CMakeFiles') &&
            this.file.statements.some((other) => other !== maker && other.bindings.get('COMMAND')?.includes((0,files_paths/* nameOf */.Vb)(file)));
        const standIns = [];
        const entries = [];
        for (const [edge, statement] of this.statementsOf(postOrder(edges, (edge) => predecessors(edge, this.producers)))) {
            // No later than need be, or what was made after it would look stale.
            const seconds = edge.inputs.reduce((latest, input) => Math.max(latest, dateOf(input) + 0.002), 1000) / 1000;
            if (statement.rule === 'phony')
                newest.set(edge, seconds * 1000);
            if (edge.kind !== 'other')
                continue;
            for (const output of edge.outputs.filter((file) => !(0,external_node_fs_.existsSync)(file) && !isUsed(file, statement))) {
                const created = (0,external_node_fs_.mkdirSync)(output, { recursive: true });
                if (created === undefined)
                    continue;
                (0,external_node_fs_.utimesSync)(output, seconds, seconds);
                standIns.push(output);
            }
            for (const name of statement.outputs) {
                const entry = log.entries.get(name.replaceAll('\\', '/'));
                const file = this.resolve(name);
                if (entry && standIns.includes(file))
                    entries.push({ ...entry, date: ninjaDate(file) ?? 0n });
            }
        }
        appendToBuildLog(this.binaryDir, log.version, entries);
        return standIns;
    }
    add(statement) {
        const edge = {
            kind: kindOf(statement),
            outputs: [...new Set(statement.outputs.map(this.resolve))],
            inputs: statement.inputs.map(this.resolve),
            after: statement.orderOnly.map(this.resolve),
            command: '',
            cwd: this.binaryDir,
        };
        this.statements.set(edge, statement);
        for (const output of edge.outputs) {
            // A source that CMake also lists, by its full path, as a phony output must not hide the real one.
            if (statement.rule !== 'phony' || !this.producers.has(output))
                this.producers.set(output, edge);
        }
    }
    spell(file) {
        const producer = this.producers.get(file);
        const names = (producer && this.statements.get(producer)?.outputs) ?? [];
        return (names.find((name) => this.resolve(name) === file)?.replaceAll('\\', '/') ?? (0,files_paths/* below */.Gz)(this.binaryDir, file) ?? file);
    }
    statementsOf(edges) {
        return edges.flatMap((edge) => {
            const statement = this.statements.get(edge);
            return statement ? [[edge, statement]] : [];
        });
    }
}

;// CONCATENATED MODULE: ./src/cache/generators/index.ts



const TARGET_FLAG = /^(--target|-t)(?:=(.*))?$/;
/** With these the build tool builds something else, everything, or nothing. */
const UNFORESEEABLE_OPTION = /^(-[ikrRsSw]*[CfntBeEqoW].*|--(always-make|directory|file|makefile|dry-run|just-print|touch|environment-overrides|eval)\b.*)$/;
const isNinja = (generator) => generator.includes('Ninja');
function reusesTrees(generator) {
    return /(^| - )(Ninja|Ninja Multi-Config|Unix Makefiles)$/.test(generator);
}
/** The targets that `cmake --build` is given, and its other arguments. */
function partTargets(args) {
    const parts = { targets: [], others: [] };
    let list = parts.others;
    for (const arg of args) {
        const [flag, , attached] = TARGET_FLAG.exec(arg) ?? [];
        if (arg.startsWith('-'))
            list = flag ? parts.targets : parts.others;
        const word = flag ? attached : arg;
        if (word !== undefined)
            list.push(...(list === parts.targets ? word.split(';') : [word]));
    }
    return parts;
}
function goalsOf(generator, { preset, args, nativeArgs }, env) {
    const build = preset?.kind === 'build' ? preset : undefined;
    const given = partTargets(args).targets;
    const options = nativeArgs.length > 0 ? nativeArgs : (build?.nativeToolOptions.map(({ value }) => value) ?? []);
    return {
        configuration: flagValue(args, ['--config']) ?? build?.configuration?.value,
        targets: given.length > 0 ? given : (build?.targets.map(({ value }) => value) ?? []),
        options: isNinja(generator) ? options : [...optionsInEnvironment(env), ...options],
    };
}
/** Whether the step begins by removing what is there, or does something that its graph does not show. */
function defeatsReuse(step, { targets, options }) {
    const cleans = (step.preset?.kind === 'build' && step.preset.cleanFirst?.value) || step.args.includes('--clean-first');
    return cleans || targets.includes('clean') || options.some((option) => UNFORESEEABLE_OPTION.test(option));
}
function readGraph(generator, binaryDir, goals) {
    return isNinja(generator) ? new NinjaGraph(binaryDir, goals) : new MakeGraph(binaryDir, goals);
}

;// CONCATENATED MODULE: ./src/cache/policy.ts




/** Why this run's tree cannot be cached, if it cannot. */
function whyLeftAlone({ sourceDir, binaryDir, steps }, generator) {
    const [sources, tree] = [(0,files_listing/* realPathOf */.dN)(sourceDir), (0,files_listing/* realPathOf */.dN)(binaryDir)];
    if (sources === tree || (0,files_paths/* below */.Gz)(tree, sources) !== undefined)
        return { kind: 'in-source' };
    if ((0,files_listing/* statOf */._N)(`${binaryDir}/${CACHE_FILE}`))
        return { kind: 'configured' };
    if (steps[0]?.type !== 'configure' || steps[1]?.type !== 'build')
        return { kind: 'no-build' };
    return reusesTrees(generator) ? undefined : { kind: 'generator', subject: generator };
}

;// CONCATENATED MODULE: ./src/cache/choose-start.ts

/** One reason for all of `subjects`, or none. */
function because(kind, subjects) {
    const [subject] = subjects;
    return subject === undefined ? [] : [{ kind, subject, ...(subjects.length > 1 && { more: subjects.length - 1 }) }];
}
function when(changed, kind) {
    return changed ? [{ kind }] : [];
}
/** Why nothing that `before` built can be used. A language that comes or goes is no such reason. */
function reasonsForClean(before, now) {
    return [
        ...because('compiler', differences(before.compilers, now.compilers).edited),
        ...when(before.buildTool !== now.buildTool, 'generator'),
    ];
}
function chooseStart({ conditions: before, configure, uses, withheld, }, now) {
    const clean = reasonsForClean(before, now);
    if (clean.length > 0)
        return { start: 'clean', reasons: clean };
    const { added, removed, edited } = differences(before.checkout, now.checkout);
    const [readByConfigure, declared] = [new Set(uses.configure), new Set(uses.build)];
    const reasons = [
        ...when(before.cmake !== now.cmake, 'cmake'),
        ...because('environment', changedNames(before.environment, now.environment)),
        ...when(before.configuration !== now.configuration, 'configuration'),
        ...because('configure-input', edited.filter((file) => readByConfigure.has(file))),
        ...because('file-added', added),
        ...because('file-removed', removed),
        ...because('unknown-use', edited.filter((file) => !readByConfigure.has(file) && !declared.has(file))),
        ...because('provided-file', changedNames(before.provided, now.provided)),
        ...when(before.system !== now.system, 'system'),
        ...because('outside-file', [
            ...new Set([...changedNames(before.outside, now.outside), ...changedNames(before.checks, now.checks)]),
        ]),
        ...when(withheld > 0, 'incomplete'),
        ...because('opaque', configure.obstacle === undefined ? [] : [configure.obstacle]),
    ];
    if (reasons.length > 0)
        return { start: 'objects-only', reasons };
    return {
        start: 'whole-tree',
        reasons: edited.length > 0 ? because('sources-edited', edited) : [{ kind: 'unchanged' }],
    };
}

;// CONCATENATED MODULE: ./src/cache/explain.ts

const OFF = {
    input: () => 'the input "cache" is false',
    release: () => 'tags and releases are built from nothing; set "cache" to true to change that',
    'no-store': () => 'no --cache-dir was given',
    'no-service': () => 'this job has no cache service to read; "cache-dir" keeps entries in a folder',
    'in-source': () => 'binaryDir is or holds the sources, so it is left alone',
    configured: () => 'binaryDir is already configured, so it is left alone',
    generator: (name) => `the ${name} generator always builds clean; Ninja and Unix Makefiles reuse their work`,
    'no-build': () => 'this run builds nothing',
    trouble: (cause) => cause,
};
const START = {
    unchanged: () => 'nothing changed',
    'sources-edited': (file) => `only inputs of the build were edited: ${file}`,
    'no-entry': () => 'there is no entry for this preset, compiler and system yet',
    unavailable: (cause) => `the entry could not be restored: ${cause}`,
    damaged: (cause) => `the entry is damaged: ${cause}`,
    format: (version) => `the entry has the unknown format ${version}`,
    compiler: (name) => `the compiler changed: ${name}`,
    generator: () => 'the generator or its build tool changed',
    cmake: () => 'CMake changed',
    configuration: () => 'the preset or the arguments changed',
    environment: (name) => `the environment changed: ${name}`,
    system: () => "the runner's image or the system's packages changed",
    'outside-file': (file) => `a file outside the checkout changed: ${file}`,
    'file-added': (file) => `a file was added: ${file}`,
    'file-removed': (file) => `a file was removed: ${file}`,
    'configure-input': (file) => `a file that configure reads was edited: ${file}`,
    'unknown-use': (file) => `a file of unknown use was edited: ${file}`,
    'provided-file': (file) => `an earlier step left other files in binaryDir: ${file}`,
    'cache-variable': (name) => `configure gave a cache variable another value: ${name}`,
    'configure-output': (what) => `configure did not repeat itself: ${what}`,
    incomplete: () => 'files that hold a secret were left out of the entry',
    opaque: (cause) => `configure cannot be repeated from its earlier findings: ${cause}`,
};
const NOT_SAVED = {
    saved: () => '',
    'read-only': () => 'the cache is read-only in this run',
    shard: () => 'only the first shard saves',
    'nothing-compiled': () => 'this run compiled nothing new to keep',
    'configure-failed': () => 'configure failed',
    cancelled: () => 'the run was cancelled',
    secret: () => "the entry's manifest would hold a secret",
    refused: () => 'the service declined it, as it does for a key that is taken or when it is busy',
    trouble: (cause) => cause,
};
const UNFIT = {
    time: 'it uses __DATE__, __TIME__ or __TIMESTAMP__',
    secret: 'it may hold a secret',
    'unlisted-input': 'its compile reads files that the compiler does not list',
    'no-dependencies': 'the compiler did not list what it read',
    modules: 'it makes or imports a C++ module',
    'shared-pdb': 'it shares a program database or a precompiled header (use /Z7, with CMAKE_MSVC_DEBUG_INFORMATION_FORMAT=Embedded)',
    shell: 'its command has a part that the shell fills in',
    'build-option': 'the build cleans first, or an option changes what the build tool makes',
    altered: 'it, or a file that it was made from, changed after the compile',
};
const START_NAME = {
    'whole-tree': 'whole tree',
    'objects-only': 'objects only',
    clean: 'clean',
};
function say(wording, { kind, subject = '', more }) {
    return wording[kind](subject) + (more ? ` and ${more} more` : '');
}
function explainStart({ start, reasons }) {
    return `Cache start: ${START_NAME[start]}, since ${reasons
        .slice(0, 3)
        .map((reason) => say(START, reason))
        .join('; ')}.`;
}
function explainSave({ save, saved }) {
    if (saved)
        return `Saved an entry of ${size(saved.bytes)} in ${duration(saved.seconds)}.`;
    return `No entry was saved: ${say(NOT_SAVED, save)}.`;
}
/** What the cache did and why, in plain sentences. The first names the start. */
function explainCache(outcome) {
    if (outcome.state === 'off')
        return [`The cache is off: ${say(OFF, outcome.reason)}.`];
    const { objects, ccache, unfit = [], withheld } = outcome;
    return [
        explainStart(outcome),
        `Reused ${counted(objects.reused, 'object')} and compiled ${objects.compiled}.`,
        ...(ccache ? [`ccache answered ${ccache.hits} of ${counted(ccache.hits + ccache.misses, 'compile')}.`] : []),
        ...unfit.map(({ kind, subject = '', more }) => `Not kept, since ${UNFIT[kind]}: ${subject}${more ? ` (${more} more like it)` : ''}.`),
        ...(withheld > 0 ? [`Left ${counted(withheld, 'file')} out of the entry for holding a secret.`] : []),
        explainSave(outcome),
    ];
}

;// CONCATENATED MODULE: ./src/cache/configure/check-inputs.ts



const NAMED_HEADER = /(?:#\s*(?:include|include_next|import)\s*|has_include\w*\s*\(\s*)[<"]([^>"\n]+)/g;
function libraryFiles(name) {
    return [`lib${name}.so`, `lib${name}.a`, `lib${name}.dylib`, `lib${name}.tbd`, `${name}.lib`, name];
}
/**
 * The headers and libraries that checks which mention `names` could reach on the compilers' own search path.
 * Every `#include` is followed, whatever its condition, so a file that appears, changes or goes is noticed.
 */
function checkInputs(names, compilers, hashes) {
    const includeFolders = new Set(compilers.flatMap((compiler) => compiler.includeFolders));
    const linkFolders = new Set(compilers.flatMap((compiler) => compiler.linkFolders));
    const namesIn = memoised((folder) => new Set((0,files_listing/* entriesOf */.Mc)(folder).map(({ name }) => name.toLowerCase())));
    const found = new Map();
    const add = (folder, name) => {
        const [head = ''] = name.toLowerCase().split('/');
        if (!head.startsWith('.') && !namesIn(folder).has(head))
            return [];
        const file = (0,files_paths/* absolute */.ys)(folder, name);
        const hash = found.has(file) ? undefined : hashes.of(file);
        if (hash === undefined)
            return [];
        found.set(file, hash);
        return [file];
    };
    const search = memoised((name) => [...includeFolders].flatMap((folder) => add(folder, name)));
    for (const file of names.flatMap(libraryFiles))
        for (const folder of linkFolders)
            add(folder, file);
    const headers = new Set(names.flatMap(search));
    for (const header of headers) {
        for (const [, name = ''] of ((0,files_listing/* textOf */.b6)(header) ?? '').matchAll(NAMED_HEADER)) {
            for (const file of [...search(name), ...add((0,files_paths/* folderOf */.yS)(header), name)])
                headers.add(file);
        }
    }
    return [...found];
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
;// CONCATENATED MODULE: ./src/cache/machine/ask.ts

const LONGEST_WAIT_MS = 60_000;
/** Runs a program for its answer. Unlike @actions/exec this has a time limit, which the cache must have. */
function ask(program, args, cwd, env) {
    return new Promise((resolve) => {
        const options = { cwd, env, maxBuffer: 1 << 28, timeout: LONGEST_WAIT_MS, killSignal: 'SIGKILL' };
        try {
            const child = (0,external_node_child_process_.execFile)(program, args, options, (error, stdout, stderr) => {
                resolve({ ok: !error, stdout, stderr });
            });
            child.stdin?.end();
        }
        catch {
            // Node refuses to start a batch file without a shell.
            resolve({ ok: false, stdout: '', stderr: '' });
        }
    });
}

;// CONCATENATED MODULE: ./src/cache/files/checkout.ts






const HASH_LENGTH = 16;
/** An untracked file above this size is known by its size. Whatever the build uses of it is hashed apart. */
const LARGEST_HASHED = 32 << 20;
const SUBMODULE = '160000';
const LIST_FILES = '-c core.fsmonitor=false ls-files -z -v --stage --modified --others --directory'.split(' ');
/** Git's name for the file's bytes, so that it matches what the index says of the same bytes. */
function blobHash(file) {
    return (0,files_listing/* ifPresent */.xo)(() => {
        const stats = (0,external_node_fs_.lstatSync)(file);
        const link = stats.isSymbolicLink();
        if (!link && !stats.isFile())
            return undefined;
        if (stats.size > LARGEST_HASHED)
            return `${stats.size} bytes`;
        const hash = (0,external_node_crypto_.createHash)('sha1').update(`blob ${stats.size}\0`);
        for (const chunk of link ? [(0,external_node_fs_.readlinkSync)(file, 'buffer')] : chunksOf(file))
            hash.update(chunk);
        return hash.digest('hex').slice(0, HASH_LENGTH);
    });
}
function hashEach(folder, names) {
    return [...names].flatMap((name) => {
        const hash = blobHash(`${folder}/${name}`);
        return hash === undefined ? [] : [[name, hash]];
    });
}
/** Other build trees, which a developer's checkout is full of, are no inputs of this one. */
function isBuildTree(folder) {
    return (0,external_node_fs_.existsSync)(`${folder}/CMakeCache.txt`) && !(0,external_node_fs_.existsSync)(`${folder}/CMakeLists.txt`);
}
/** Hashes every file below a folder. */
function scanFolder(folder, excluded) {
    const leftOut = (path) => excluded.includes(path) || isBuildTree(path);
    if (leftOut(folder))
        return [];
    const listing = (0,files_listing/* listTree */.nT)(folder, (name, entry) => entry.name === '.git' || (entry.isDirectory() && leftOut(`${folder}/${name}`)));
    return hashEach(folder, listing.keys());
}
/**
 * The hash of every file in a checkout, ignored files and submodules too, by its path from `folder`.
 * Git's index has the hashes of the unchanged ones.
 */
async function scanCheckout(folder, excluded, env) {
    if (!(0,external_node_fs_.existsSync)(`${folder}/.git`))
        return scanFolder(folder, excluded);
    const { ok, stdout } = await ask('git', LIST_FILES, folder, env);
    if (!ok)
        return scanFolder(folder, excluded);
    const indexed = [];
    const unsure = new Set();
    const folders = new Set();
    for (const line of stdout.split('\0').slice(0, -1)) {
        // "? <name>" for an untracked file or folder, else "H 100644 <hash> 0\t<name>". A line with another letter
        // says that the file has changed, or that Git does not look at it.
        const tracked = !line.startsWith('?');
        const name = line.slice(tracked ? line.indexOf('\t') + 1 : 2);
        if (tracked ? line.startsWith(SUBMODULE, 2) : name.endsWith('/'))
            folders.add(name.replace(/\/$/, ''));
        else if (line.startsWith('H'))
            indexed.push([name, line.slice(9, 9 + HASH_LENGTH)]);
        else
            unsure.add(name);
    }
    const files = indexed.filter(([name]) => !unsure.has(name));
    let all = files.concat(hashEach(folder, unsure));
    for (const name of folders) {
        const inner = await scanCheckout(`${folder}/${name}`, excluded, env);
        all = all.concat(inner.map(([file, hash]) => [`${name}/${file}`, hash]));
    }
    const prefixes = excluded.flatMap((path) => (0,files_paths/* below */.Gz)(folder, path) ?? []).map((path) => `${path}/`);
    return all.filter(([name]) => !prefixes.some((prefix) => name.startsWith(prefix)));
}

;// CONCATENATED MODULE: ./src/run/build-folder.ts





const LANGUAGE_NAMES = {
    CXX: 'C++',
    OBJC: 'Objective-C',
    OBJCXX: 'Objective-C++',
    CSharp: 'C#',
};
/** Looks up entries of CMakeCache.txt. A folder that is not configured has none. */
function cacheOf(binaryDir) {
    let text = '';
    try {
        text = (0,external_node_fs_.readFileSync)(external_node_path_default().join(binaryDir, CACHE_FILE), 'utf8');
    }
    catch {
        // Configure has not come this far.
    }
    const entries = parseCache(text);
    return (name) => entries.get(name)?.value;
}
/** What `cmake --build` builds there when no configuration is named. Undefined in a single-config tree. */
function defaultConfigurationIn(binaryDir) {
    const entry = cacheOf(binaryDir);
    return defaultConfiguration(entry('CMAKE_GENERATOR') ?? '', entry);
}
/** What CMake noted of each language's compiler in a folder of its own. `read` takes a variable's name after `CMAKE_`. */
function compilerNotes(folder) {
    return (0,base_files/* namesIn */.wX)(folder).flatMap((file) => {
        const language = /^CMake(\w+)Compiler\.cmake$/.exec(file)?.[1];
        if (language === undefined)
            return [];
        const text = (0,external_node_fs_.readFileSync)(external_node_path_default().join(folder, file), 'utf8');
        return {
            language,
            read: (variable) => new RegExp(`^set\\(CMAKE_${variable} "(.*)"\\)`, 'm').exec(text)?.[1] ?? '',
        };
    });
}
function compilersIn(folder) {
    return compilerNotes(folder).flatMap(({ language, read }) => {
        const identity = `${read(`${language}_COMPILER_ID`)} ${read(`${language}_COMPILER_VERSION`)}`.trim();
        return identity ? [[`${LANGUAGE_NAMES[language] ?? language} compiler`, identity]] : [];
    });
}
/** The generator and the compilers, as far as configure has recorded them. */
function toolsIn(binaryDir) {
    const entry = cacheOf(binaryDir);
    const generator = entry('CMAKE_GENERATOR');
    if (generator === undefined)
        return {};
    const release = ['MAJOR', 'MINOR', 'PATCH'].map((part) => entry(`CMAKE_CACHE_${part}_VERSION`)).join('.');
    const files = external_node_path_default().join(binaryDir, 'CMakeFiles');
    try {
        const folders = (0,base_files/* namesIn */.wX)(files).filter((name) => name === release || name.startsWith(`${release}-`));
        return {
            Generator: generator,
            ...Object.fromEntries(folders.flatMap((name) => compilersIn(external_node_path_default().join(files, name)))),
        };
    }
    catch {
        return { Generator: generator };
    }
}

;// CONCATENATED MODULE: ./src/cache/machine/system.ts



const PACKAGE_DATABASES = [
    '/var/lib/dpkg/status',
    '/var/lib/rpm/rpmdb.sqlite',
    '/var/lib/rpm/Packages',
    '/lib/apk/db/installed',
];
const PACKAGE_FOLDERS = ['/var/lib/pacman/local', '/opt/homebrew/Cellar', '/usr/local/Cellar'];
/** The system and its release, such as `ubuntu 24.04`: not its updates. */
function systemRelease() {
    if (process.platform !== 'linux')
        return (0,external_node_os_.release)().split('.', 1).join();
    const fields = ((0,files_listing/* textOf */.b6)('/etc/os-release') ?? '').matchAll(/^(?:ID|VERSION_ID)="?([^"\n]*)/gm);
    return [...fields].map(([, value]) => value).join(' ');
}
/** Changes with the kernel, the runner's image and the installed packages. */
function systemFingerprint(env, hashes) {
    return digest((0,external_node_os_.release)(), env.ImageVersion, PACKAGE_DATABASES.map((file) => hashes.of(file)), PACKAGE_FOLDERS.map((folder) => (0,files_listing/* entriesOf */.Mc)(folder).map(({ name }) => name)));
}
/** The processor's model and features. */
function processorName() {
    const features = /^(?:flags|Features)\s*:.*/m.exec((0,files_listing/* textOf */.b6)('/proc/cpuinfo') ?? '');
    return `${(0,external_node_os_.cpus)()[0]?.model ?? ''} ${features?.[0] ?? ''}`;
}

;// CONCATENATED MODULE: ./src/cache/machine/compilers.ts








const GNU_LANGUAGE = {
    C: 'c',
    CXX: 'c++',
    OBJC: 'objective-c',
    OBJCXX: 'objective-c++',
};
const MSVC_PARTS = ['c1.dll', 'c1xx.dll', 'c2.dll'];
const NO_INPUT = process.platform === 'win32' ? 'NUL' : '/dev/null';
/** The folder in which CMake keeps what it learnt of the system and the compilers. */
function platformFolder(binaryDir) {
    const versions = (0,files_listing/* entriesOf */.Mc)(`${binaryDir}/CMakeFiles`).filter(({ name }) => /^\d+\.\d+\.\d/.test(name));
    return `CMakeFiles/${versions[0]?.name ?? ''}`;
}
function readCompilers(binaryDir, env) {
    return compilerNotes(`${binaryDir}/${platformFolder(binaryDir)}`).map(({ language, read }) => {
        const folders = (variable, fromEnvironment) => [...read(variable).split(';'), ...foldersIn(env, fromEnvironment)]
            .filter(Boolean)
            .map((path) => (0,files_paths/* absolute */.ys)(binaryDir, path));
        const id = read(`${language}_COMPILER_ID`);
        return {
            language,
            id,
            path: read(`${language}_COMPILER`),
            args: read(`${language}_COMPILER_ARG1`).split(' ').filter(Boolean),
            takesMsvcFlags: id === 'MSVC' || read(`${language}_COMPILER_FRONTEND_VARIANT`) === 'MSVC',
            includeFolders: folders(`${language}_IMPLICIT_INCLUDE_DIRECTORIES`, 'INCLUDE'),
            // The linker searches /usr/local too, which CMake does not list.
            linkFolders: folders(`${language}_IMPLICIT_LINK_DIRECTORIES`, 'LIB').flatMap((folder) => [
                ...new Set([folder, folder.replace(/^\/usr\/lib/, '/usr/local/lib')]),
            ]),
            companions: ['AR', 'RANLIB', 'LINKER'].map(read).filter(Boolean),
        };
    });
}
/** Asks each question once, so that one can be put ahead of its need. */
function describer(cwd, env) {
    const answer = memoised(async (words) => {
        const [program = '', ...args] = words.split('\0');
        const { stdout, stderr } = await ask(program, args, cwd, { ...env, LC_ALL: 'C', CCACHE_DISABLE: '1' });
        return `${stderr}\n${stdout}`;
    });
    return ({ language, path, args }, ...flags) => {
        const name = GNU_LANGUAGE[language];
        const question = name ? [...flags, '-E', '-dM', '-v', '-x', name, NO_INPUT] : ['--version'];
        return answer([path, ...args, ...question].join('\0'));
    };
}
/** Microsoft's tools have no such answers, and are known by their files. */
const answers = ({ takesMsvcFlags, language }) => !takesMsvcFlags && language !== 'RC';
/** `/usr/bin/cc` never changes on macOS: it hands over to the chosen Xcode and its SDK. */
async function describeXcode(cwd, env) {
    if (process.platform !== 'darwin')
        return [];
    const questions = [['--find', 'clang'], ['--show-sdk-path'], ['--show-sdk-build-version']];
    return Promise.all(questions.map(async (args) => (await ask('xcrun', args, cwd, env)).stdout));
}
/** A hash for each compiler, by its path, that changes with anything that could change its output. */
async function fingerprintCompilers(compilers, { sourceDir: cwd, configureEnv: env, hashes, describe }) {
    const xcode = describeXcode(cwd, env);
    return Promise.all(compilers.map(async (compiler) => {
        const description = answers(compiler) ? await describe(compiler) : '';
        const passes = [...description.matchAll(/^ "?((?:[A-Z]:)?[\\/].*?)"? -(?:E|cc1) /gm)].map(([, pass = '']) => pass);
        const parts = MSVC_PARTS.map((part) => `${(0,files_paths/* folderOf */.yS)(compiler.path)}/${part}`);
        // The bare name too: where another of that name now comes first on PATH, a clean run might choose it.
        const programs = [compiler.path, (0,files_paths/* nameOf */.Vb)(compiler.path), ...compiler.companions, ...passes, ...parts, 'as', 'ld'];
        const files = programs.flatMap((program) => findProgram(program, env, cwd) ?? []).map(files_listing/* realPathOf */.dN);
        const contents = files.map((file) => hashes.of(file));
        return [`${compiler.path} (${compiler.language})`, digest(description, compiler.args, contents, await xcode)];
    }));
}
/** What `native` means here, to the system and to the compilers. */
async function fingerprintProcessor(compilers, describe) {
    const flag = process.arch === 'x64' ? '-march=native' : '-mcpu=native';
    return digest(processorName(), await Promise.all(compilers.filter(answers).map((compiler) => describe(compiler, flag))));
}

;// CONCATENATED MODULE: ./src/cache/machine/variables.ts


/** What compilers, linkers and their wrappers read by themselves, so that no command line shows it. */
const READ_BY_COMPILERS = new RegExp(`^(${[
    'CPATH|(C|CPLUS|OBJC|OBJCPLUS)_INCLUDE_PATH|GCC_EXEC_PREFIX|COMPILER_PATH',
    '(LD_)?LIBRARY_PATH|LD_RUN_PATH|LDEMULATION|GNUTARGET',
    'CCC_OVERRIDE_OPTIONS|CLANG_\\w+|SDKROOT|DEVELOPER_DIR|TOOLCHAINS|\\w+_DEPLOYMENT_TARGET',
    'INCLUDE|EXTERNAL_INCLUDE|LIB|LIBPATH|_?CL_?|_?LINK_?',
    'NVCC_\\w+|HIPCC_\\w+|NIX_(CFLAGS|LDFLAGS|HARDENING)\\w*|EMCC_\\w+|AFL_\\w+|(OMPI|MPICH)_(CC|CXX|\\w*FLAGS)',
].join('|')})$`, 'i');
/** The variables that pick a compiler. */
const NAMES_COMPILER = /^(CC|CXX|OBJC|OBJCXX|FC|RC|CUDACXX|CUDAHOSTCXX|HIPCXX|ASM\w*|CMAKE_TOOLCHAIN_FILE)$/i;
/** What CMake reads as it sets up a build. The parallel level only sets the pace. */
const READ_BY_CMAKE = /^((C|CXX|OBJC|OBJCXX|F|RC|CUDA|HIP|LD)FLAGS|CUDAARCHS|CMAKE_(?!BUILD_PARALLEL_LEVEL$)\w+)$/i;
/** Hashes, never values. A secret counts only as set, since a hash of it could be guessed at. */
function hashVariables(env, wanted) {
    return Object.keys(env)
        .filter((name) => env[name] !== undefined && wanted(name))
        .sort()
        .map((name) => [name, looksSecret(name) ? 'set' : digest(env[name])]);
}
function compileVariables(env) {
    return hashVariables(env, (name) => READ_BY_COMPILERS.test(name));
}
/** Those that the tools read, and the `named` ones that the project's own code reads. */
function configureVariables(env, named = []) {
    const upper = new Set(named.map((name) => name.toUpperCase()));
    const patterns = [READ_BY_COMPILERS, NAMES_COMPILER, READ_BY_CMAKE];
    return hashVariables(env, (name) => upper.has(name.toUpperCase()) || patterns.some((pattern) => pattern.test(name)));
}

;// CONCATENATED MODULE: ./src/cache/observe.ts








/** The checkout and `binaryDir` as they are now. The cache's own folders may lie in either. */
async function observeFiles({ root, binaryDir, ownFolders, host }) {
    const provided = scanFolder(binaryDir, ownFolders);
    return { checkout: await scanCheckout(root, [binaryDir, ...ownFolders], host.env), provided };
}
/** What has become of the user's files since `before`, by absolute paths. */
async function observeChanges({ root, binaryDir, ownFolders, host }, before) {
    const checkout = await scanCheckout(root, [binaryDir, ...ownFolders], host.env);
    const provided = hashEach(binaryDir, before.provided.map(([name]) => name));
    const rooted = (folder, files) => files.map(([name, hash]) => [`${folder}/${name}`, hash]);
    const all = (files) => rooted(root, files.checkout).concat(rooted(binaryDir, files.provided));
    return differences(all(before), all({ checkout, provided }));
}
async function observeToolchain(setup, { compilers, buildTool }) {
    const { sourceDir, configureEnv, hashes, generator } = setup;
    const programs = [buildTool, buildTool.replace(/.*\//, '')].map((name) => findProgram(name, configureEnv, sourceDir) ?? '');
    return {
        compilers: await fingerprintCompilers(compilers, setup),
        buildTool: digest(generator, programs.map((file) => hashes.of(file))),
    };
}
/** What configure depends on, apart from the checkout and the toolchain. */
function observeSurroundings({ tools, env, configureEnv, hashes }, { compilers }, { environment, checked }) {
    return {
        cmake: digest((0,files_listing/* realPathOf */.dN)(tools.cmake), tools.version, (0,files_listing/* statOf */._N)(tools.cmake)?.size),
        system: systemFingerprint(env, hashes),
        environment: configureVariables(configureEnv, environment),
        checks: checkInputs(checked, compilers, hashes),
    };
}
function hashAll({ hashes }, files) {
    return Array.from(files, (file) => [file, hashes.of(file) ?? '']);
}

;// CONCATENATED MODULE: ./src/cache/entry/reader.ts





const CHUNK = 1 << 20;
function exists(path) {
    return (0,files_listing/* ifPresent */.xo)(() => (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false })) !== undefined;
}
/** Makes the folders that lead to a file, unless a link on the way leads out of `base`. */
function folderMaker(base) {
    (0,external_node_fs_.mkdirSync)(base, { recursive: true });
    const realBase = (0,files_listing/* realPathOf */.dN)(base);
    const ready = new Set([base]);
    const make = (folder) => {
        if (ready.has(folder))
            return;
        make((0,files_paths/* folderOf */.yS)(folder));
        if (!exists(folder))
            (0,external_node_fs_.mkdirSync)(folder);
        else if ((0,files_paths/* below */.Gz)(realBase, (0,files_listing/* realPathOf */.dN)(folder)) === undefined)
            throw new BadEntry('damaged', 'a link leads out of the build folder');
        ready.add(folder);
    };
    return make;
}
/** An entry whose checksum holds. What its manifest says is still input, and is checked where it is used. */
class EntryReader {
    descriptor;
    size;
    manifest;
    buffer = Buffer.allocUnsafe(CHUNK);
    constructor(descriptor) {
        this.descriptor = descriptor;
        this.size = (0,external_node_fs_.fstatSync)(descriptor).size;
        const end = this.size - TRAILER.size;
        if (end < 0)
            throw new BadEntry('damaged', 'it is cut off');
        const trailer = this.read([end, TRAILER.size]);
        if (!trailer.subarray(TRAILER.magic).equals(MAGIC))
            throw new BadEntry('damaged', 'it is cut off, or is no entry');
        const format = trailer.readUInt32LE(TRAILER.format);
        if (format !== FORMAT)
            throw new BadEntry('format', String(format));
        const checksum = (0,external_node_crypto_.createHash)(CHECKSUM);
        for (const chunk of this.chunks([0, end]))
            checksum.update(chunk);
        if (!checksum.digest().equals(trailer.subarray(TRAILER.checksum, TRAILER.format))) {
            throw new BadEntry('damaged', 'its checksum is wrong');
        }
        const length = Number(trailer.readBigUInt64LE(TRAILER.length));
        this.manifest = JSON.parse(this.read([end - length, length]).toString());
    }
    static open(file) {
        const descriptor = (0,external_node_fs_.openSync)(file, 'r');
        try {
            return new EntryReader(descriptor);
        }
        catch (error) {
            (0,external_node_fs_.closeSync)(descriptor);
            throw error;
        }
    }
    read(bytes) {
        return Buffer.concat(Array.from(this.chunks(bytes), (chunk) => Buffer.from(chunk)));
    }
    /** The file, to go into another entry as it is. */
    carry({ bytes, ...file }) {
        return bytes ? { ...file, chunks: () => this.chunks(bytes) } : file;
    }
    /** Writes files below `base`, with `date` or else their own. It never replaces what is there. */
    extract(files, base, date) {
        if (files.length === 0)
            return;
        const makeFolder = folderMaker(base);
        for (const file of files) {
            if (!(0,files_paths/* staysInside */.No)(file.path))
                throw new BadEntry('damaged', 'a path leads out of the build folder');
            const path = `${base}/${file.path}`;
            makeFolder((0,files_paths/* folderOf */.yS)(path));
            if (exists(path))
                continue;
            if (file.link !== undefined)
                (0,external_node_fs_.symlinkSync)(file.link, path);
            else if (file.bytes)
                this.writeFile(file, path, date ?? new Date(file.date));
            else
                makeFolder(path);
        }
    }
    close() {
        (0,external_node_fs_.closeSync)(this.descriptor);
    }
    writeFile({ bytes, mode }, path, date) {
        const descriptor = (0,external_node_fs_.openSync)(path, 'wx', mode & 0o777);
        try {
            for (const chunk of this.chunks(bytes))
                (0,external_node_fs_.writeFileSync)(descriptor, chunk);
            (0,external_node_fs_.futimesSync)(descriptor, date, date);
        }
        catch (error) {
            // Half an object, newer than its source, would pass for a whole one.
            (0,external_node_fs_.rmSync)(path, { force: true });
            throw error;
        }
        finally {
            (0,external_node_fs_.closeSync)(descriptor);
        }
    }
    *chunks([offset, size] = [0, 0]) {
        for (let done = 0; done < size;) {
            const count = offset < 0 ? 0 : (0,external_node_fs_.readSync)(this.descriptor, this.buffer, 0, Math.min(CHUNK, size - done), offset + done);
            if (count === 0)
                throw new BadEntry('damaged', 'a file lies outside it');
            yield this.buffer.subarray(0, count);
            done += count;
        }
    }
}

;// CONCATENATED MODULE: ./src/cache/manifest.ts


/** Refuses a manifest with a path that leads elsewhere. Any other wrong shape throws where it is used, at the same cost. */
function checkManifest(value) {
    const manifest = value;
    const { configure, vcpkg, ccache } = manifest.files;
    const stored = [configure, vcpkg, ccache, ...manifest.products.items.map(({ files }) => files)].flat();
    if (!stored.every(({ path }) => (0,files_paths/* staysInside */.No)(path)))
        throw new BadEntry('damaged', 'a path leads out of the build folder');
    return manifest;
}

;// CONCATENATED MODULE: ./src/cache/restore.ts







function reasonForBadEntry(error) {
    return { kind: error instanceof BadEntry ? error.kind : 'damaged', subject: (0,base_diagnostic/* messageOf */.bD)(error) };
}
async function examine({ file }, setup, { configuration }, files) {
    const entry = EntryReader.open(file);
    try {
        const manifest = checkManifest(entry.manifest);
        setup.hashes.learn(manifest.knownHashes);
        // The compilers answer in processes of their own while the files are hashed here.
        const [toolchain, rest] = await Promise.all([
            observeToolchain(setup, manifest.toolchain),
            Promise.resolve().then(() => ({
                ...observeSurroundings(setup, manifest.toolchain, manifest.configure),
                outside: hashAll(setup, manifest.conditions.outside.map(([path]) => path)),
            })),
        ]);
        const { added, removed } = differences(manifest.conditions.checkout, files.checkout);
        const fromRoot = (path) => `${setup.root}/${path}`;
        const choice = chooseStart(manifest, { configuration, ...toolchain, ...rest, ...files });
        return { entry, manifest, choice, toolchain, added: added.map(fromRoot), removed: removed.map(fromRoot) };
    }
    catch (error) {
        entry.close();
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/cache/configure/fetched.ts



const COMMIT = /^[0-9a-f]{40,64}$/;
const RELEASE_TAG = /\d[._]\d/;
const REMOTE = /^(?!file:)(\w+:\/\/|\w+@)/;
const OWN_STEP = /^((PATCH|UPDATE|DOWNLOAD)_COMMAND|SOURCE_DIR|UPDATE_DISCONNECTED)$/;
/** Whether fetching again could only give the same files. */
function isPinned(args, updatesOff) {
    const after = (keyword) => (args.includes(keyword) ? (args[args.indexOf(keyword) + 1] ?? '') : '');
    if (args.some((arg) => OWN_STEP.test(arg)))
        return false;
    if (after('URL_HASH') || after('URL_MD5'))
        return REMOTE.test(after('URL'));
    // CMake looks for updates by itself where such a name turns out to be a branch.
    const fixed = COMMIT.test(after('GIT_TAG')) || (RELEASE_TAG.test(after('GIT_TAG')) && !updatesOff);
    return fixed && REMOTE.test(after('GIT_REPOSITORY'));
}
/** The dependencies that FetchContent is asked for, gathered from a trace. */
class Fetches {
    declared = new Map();
    updatesOff = false;
    see({ command, args, ofProject }) {
        const name = args[0]?.toLowerCase() ?? '';
        if (ofProject && command === 'set' && name.includes('_disconnected'))
            this.updatesOff = true;
        // The first declaration wins.
        if (command !== 'fetchcontent_declare' || this.declared.has(name))
            return;
        this.declared.set(name, args.flatMap((arg) => arg.split(';')));
    }
    /** For each pinned dependency, the folder of its sources and then those of CMake's notes on it, from `binaryDir`. */
    pinnedFolders(binaryDir, cache) {
        const base = (0,files_paths/* below */.Gz)(binaryDir, (0,files_paths/* absolute */.ys)(binaryDir, cache.get('FETCHCONTENT_BASE_DIR')?.value ?? '..'));
        if (base === undefined)
            return [];
        const updatesOff = this.updatesOff ||
            [...cache].some(([name, { value }]) => /^FETCHCONTENT_\w*DISCONNECTED\w*$/.test(name) && value !== 'OFF');
        return [...this.declared]
            .filter(([, args]) => isPinned(args, updatesOff))
            .map(([name]) => [
            ...['src', 'subbuild', 'tmp'].map((part) => `${base}/${name}-${part}`),
            ...['fc-stamp', 'fc-tmp'].map((part) => `CMakeFiles/${part}/${name}`),
        ]);
    }
}
/** A dependency's files, from `binaryDir`; none where anything has written to its sources since they were fetched. */
function untouchedFiles(binaryDir, folders) {
    const [sources = [], ...notes] = folders.map((folder) => [...(0,files_listing/* listTree */.nT)(`${binaryDir}/${folder}`).keys()].map((name) => `${folder}/${name}`));
    const lastChange = (files) => files.reduce((latest, file) => Math.max(latest, (0,external_node_fs_.lstatSync)(`${binaryDir}/${file}`).ctimeMs), 0);
    const content = sources.filter((file) => !/\/\.git(\/|$)/.test(file));
    return content.length > 0 && lastChange(content) <= lastChange(notes.flat()) ? sources.concat(...notes) : [];
}

;// CONCATENATED MODULE: ./src/cache/configure/findings.ts

const DETECTS_COMPILER = /CMakeDetermine|FindBinUtils|CMakeTest\w*Compiler|FindMake|-Determine/;
const CHECK_MODULE = /\/Check\w+\.cmake$/;
const CHECK_COMMAND = /^(cmake_)?check_/;
/** The variables that reach a check, or the detection of a compiler, without being among its arguments. */
const STEERS_CHECKS = /^(ENV\{|CMAKE_(REQUIRED_|EXTRA_INCLUDE|TRY_COMPILE|SYSROOT|OSX_|TOOLCHAIN|SYSTEM_(NAME|PROCESSOR|VERSION)|\w*(FLAGS|STANDARD|EXTENSIONS|ARCHITECTURES|RUNTIME_LIBRARY)|\w+_COMPILER(_TARGET)?$))/;
const REACHES_EVERY_CHECK = /^CMAKE_\w*(FLAGS|STANDARD_(INCLUDE|LINK|LIB))/;
const DIRECTORY_SETTING = /^(include_directories|link_directories|link_libraries|add_(compile_options|link_options|definitions))$/;
/** A path, a search folder, an imported target or this processor. A lone leading slash starts an MSVC flag. */
const LEADS_ELSEWHERE = /[^\s;=]\/|\\(?!\d)|::|native|(^|[\s;=])[-/](I|L|F|B|i[a-z]{4,}|FI)|(^|[\s;=])@/;
const INCLUDED = /#\s*include\s*\\?[<"]([^>"\\]+)/g;
/** On Windows its default is another once the size of a pointer is known, as it is to a second configure. */
const PREFIX = 'CMAKE_INSTALL_PREFIX';
/** The cache variable that a call writes, if any. */
function cacheVariableOf({ command, args }) {
    if (/^(find_(program|library|path|file)|option|try_compile|try_run)$/.test(command))
        return args[0];
    if (/^(set|unset|get_filename_component)$/.test(command))
        return args.includes('CACHE') ? args[0] : undefined;
    return command === 'set_property' && args[0] === 'CACHE' ? args[1] : undefined;
}
/** The variable that a call writes, and what goes into it. */
function assignmentOf({ command, args }) {
    const [first = '', second = ''] = args;
    if (command === 'set' || command === 'unset') {
        return [first, args.slice(1, args.includes('CACHE') ? args.indexOf('CACHE') : undefined)];
    }
    if (command !== 'string' && command !== 'list')
        return undefined;
    const target = /^(APPEND|PREPEND|INSERT|CONCAT|REMOVE_\w+)$/.test(first)
        ? second
        : args.find((arg) => STEERS_CHECKS.test(arg));
    return target === undefined ? undefined : [target, args.slice(first === 'REGEX' ? 3 : 1)];
}
/**
 * Tells from a trace which of CMake's findings a later configure may be given instead of working them out:
 * the compilers' tools, and the results of plain checks. Everything else in the cache file is worked out again.
 */
class Findings {
    given;
    readSoFar;
    detected = new Set();
    checks = [];
    written = new Set();
    /** Read before they were set, or set twice: a second configure would not see what the first one saw. */
    disturbed = new Set();
    conditions = new Set();
    targets = new Set();
    open;
    flagsLeadElsewhere = false;
    toolchainFiles = new Set();
    previous;
    constructor(given, readSoFar) {
        this.given = given;
        this.readSoFar = readSoFar;
        for (const [name, value] of given)
            this.assign(name, [value]);
    }
    see(call) {
        if (this.open && call.depth <= this.open.depth)
            this.open = undefined;
        const caller = this.previous;
        this.previous = call;
        if (caller && call.depth > caller.depth)
            this.enter(caller, call);
        const assignment = assignmentOf(call);
        if (assignment && !this.open && (call.ofProject || call.args.includes('CACHE')))
            this.assign(...assignment);
        if (call.ofProject)
            this.seeProject(call, assignment?.[0]);
        else if (this.open)
            this.seeInCheck(call, this.open);
        if (call.command === 'add_library')
            this.targets.add(call.args[0] ?? '');
        const variable = cacheVariableOf(call);
        if (variable !== undefined)
            this.cache(variable, call);
    }
    /** Changes where the project asks for other checks, or under other conditions. */
    get conditionsHash() {
        return digest([...this.conditions].sort());
    }
    conclude(cache) {
        const checks = this.checks.filter(({ compiled, plain, variables }) => compiled && plain && ![...variables].some((name) => this.disturbed.has(name)));
        const prefixMatters = this.disturbed.has(PREFIX) || this.readSoFar.has(`${PREFIX}_INITIALIZED_TO_DEFAULT`);
        const detected = [...this.detected].filter((name) => cache.has(name) && !(name === PREFIX && prefixMatters));
        const builtIn = [...cache].filter(([name, { type }]) => type === 'INTERNAL' && /^CMAKE_\w+$/.test(name) && !this.written.has(name));
        return {
            variables: [...detected, ...builtIn.map(([name]) => name), ...checks.flatMap(({ variables }) => [...variables])],
            names: [...new Set(checks.flatMap(({ names }) => names))],
            obstacle: detected.find((name) => this.disturbed.has(name)),
        };
    }
    enter(caller, first) {
        if (first.ofProject && caller.command === 'include' && !caller.ofProject)
            this.toolchainFiles.add(first.file);
        if (this.open || first.ofProject || !CHECK_COMMAND.test(caller.command) || !CHECK_MODULE.test(first.file))
            return;
        const names = caller.args.flatMap((arg) => arg.split(';')).filter((word) => /^[\w./:+-]+$/.test(word));
        // A flag under test reaches the compiler through a variable, and shows in `try_compile`'s arguments.
        this.open = { depth: caller.depth, variables: new Set(), names, compiled: false, plain: !this.flagsLeadElsewhere };
        this.checks.push(this.open);
        for (const name of names)
            this.include(name, this.open);
    }
    assign(name, values) {
        if (REACHES_EVERY_CHECK.test(name) &&
            !name.startsWith('CMAKE_REQUIRED') &&
            LEADS_ELSEWHERE.test(values.join(' '))) {
            this.flagsLeadElsewhere = true;
        }
    }
    seeProject(call, assigned = '') {
        const setsDirectory = DIRECTORY_SETTING.test(call.command) && this.toolchainFiles.has(call.file);
        if (setsDirectory && (call.command.endsWith('directories') || LEADS_ELSEWHERE.test(call.args.join(' ')))) {
            this.flagsLeadElsewhere = true;
        }
        if (setsDirectory || CHECK_COMMAND.test(call.command) || STEERS_CHECKS.test(assigned)) {
            this.conditions.add(digest(call.file, call.line, call.args));
        }
    }
    seeInCheck({ command, args }, check) {
        // A program that runs may answer otherwise on another machine.
        if (command === 'try_run' || command === 'execute_process')
            check.plain = false;
        for (const [, name = ''] of args.join('\n').matchAll(INCLUDED)) {
            check.names.push(name);
            this.include(name, check);
        }
        if (command !== 'try_compile')
            return;
        check.compiled = true;
        const words = args.flatMap((arg) => arg.split(';'));
        const start = words.findIndex((word) => /^(COMPILE_DEFINITIONS|CMAKE_FLAGS|LINK_\w+)$/.test(word));
        const settings = start < 0 ? [] : words.slice(start).filter((_, index, all) => all[index - 1] !== 'COPY_FILE');
        const searches = settings.some((word) => /^-D(INCLUDE|LINK)_DIRECTORIES\S*=./.test(word));
        if (searches || settings.some((word) => LEADS_ELSEWHERE.test(word) || this.targets.has(word)))
            check.plain = false;
        check.names.push(...settings.flatMap((word) => word.split(' ')).map((word) => word.replace(/^-l/, '')));
    }
    include(name, check) {
        if (/^([A-Z]:|\/.*\/)|\.\./i.test(name))
            check.plain = false;
    }
    cache(name, call) {
        const first = !this.written.has(name);
        const readEarly = first && this.readSoFar.has(name) && !this.given.has(name);
        this.written.add(name);
        if (call.ofProject) {
            // Without FORCE, a later `set` or a search leaves the variable as it is.
            const overwrites = call.command === 'set' ? /^(FORCE|INTERNAL)$/ : /^CACHE$/;
            if (first || call.command.startsWith('try_') || call.args.some((arg) => overwrites.test(arg)))
                this.disturbed.add(name);
        }
        else if (this.open) {
            if (readEarly || !(first || this.open.variables.has(name)))
                this.disturbed.add(name);
            this.open.variables.add(name);
        }
        else if (first && (DETECTS_COMPILER.test(call.file) || (name === PREFIX && process.platform === 'win32'))) {
            if (readEarly)
                this.disturbed.add(name);
            this.detected.add(name);
        }
        else if (!this.detected.has(name)) {
            this.disturbed.add(name);
        }
    }
}

;// CONCATENATED MODULE: ./src/cache/configure/outputs.ts


/** Downloads, logs, scratch files and what names the machine or the moment. */
const NOT_COMPARED = new RegExp([
    '^(vcpkg_installed|Testing|CMakeCache\\.txt|\\.[^/]+)$',
    '^CMakeFiles/(?![^/]*\\.(dir|ninja)$)[^/]+$',
    '(^|/)(\\.git|DartConfiguration\\.tcl|[^/]+-(src|subbuild|tmp)|[^/]+\\.log)$',
].join('|'));
/** The list of files that make Ninja configure again, which is longer after a configure that detected the compilers. */
const RERUN_RULE = /^build .*: RERUN_CMAKE .*\r?\n[^]*?^build .*: phony\r?$/m;
/** Such a configure also names program databases for compilers that have none. */
const UNUSED_BINDING = /^ +TARGET_(COMPILE_)?PDB = .*\r?\n/gm;
const BUILD_FILE = /(\.ninja|\.dir\/(flags\.make|build\.make|link\.txt))$/;
const DEFINITIONS = /^( +DEFINES|\w+_DEFINES) = .*\r?\n|^# Custom defines: .*| -D\S+/gm;
function hashOutput(file, volatile) {
    if (!BUILD_FILE.test(file))
        return volatile ? '' : (hashFile(file) ?? '');
    const text = ((0,files_listing/* textOf */.b6)(file) ?? '').replace(RERUN_RULE, '').replace(UNUSED_BINDING, '');
    return digest(volatile ? text.replace(DEFINITIONS, '') : text);
}
/**
 * The files that configure has written. One that is `volatile` may rightly stamp something new into a file or a
 * definition, so then only the files' names and the rest of the build system count.
 */
function configureOutputs(binaryDir, volatile) {
    const files = [...(0,files_listing/* listTree */.nT)(binaryDir, (name) => NOT_COMPARED.test(name))].filter(([, entry]) => !entry.isDirectory());
    return files.map(([name]) => [name, hashOutput(`${binaryDir}/${name}`, volatile)]);
}

;// CONCATENATED MODULE: ./src/cache/configure/project-reads.ts



const READS_FILE = /^(READ|STRINGS|MD5|SHA\w+|SIZE|COPY_FILE)$/;
const ASKS_OUTSIDE = /^(execute_process|exec_program|try_run|site_name|cmake_host_system_information)$/;
const CHANGES_BY_ITSELF = /^(TIMESTAMP|RANDOM|DOWNLOAD)$/;
const REFERENCE = /\$(?:CACHE)?\{([\w.+-]+)\}|@([\w.+-]+)@|#\s*cmakedefine(?:01)?\s+(\w+)/g;
const ENVIRONMENT_REFERENCE = /ENV\{([^}]*)\}|\bENV\s+(\w+)/g;
/** What the project's own CMake code reads, gathered from a trace. */
class ProjectReads {
    files = new Set();
    environment = new Set();
    /** The CMake variables that it has read so far. */
    variables = new Set();
    /** The files that it appends to. */
    appended = new Set();
    /** The files that it writes whole, which does no harm when it is done twice. */
    written = new Set();
    /** Whether it may give another result from the same files: it runs a process, downloads, or asks the time. */
    volatile = false;
    seen = new Set();
    linesOf = memoised((file) => ((0,files_listing/* textOf */.b6)(file) ?? '').split('\n'));
    see(call) {
        if (!call.ofProject)
            return;
        const { command, args, file } = call;
        const [first = '', second = ''] = args;
        const nearby = (path) => (0,files_paths/* absolute */.ys)((0,files_paths/* folderOf */.yS)(file), path);
        this.files.add(file);
        this.scanOnce(`${file}:${call.line}`, () => this.linesOf(file)
            .slice(call.line - 1, call.lastLine)
            .join('\n'));
        if (command === 'if' || command === 'elseif' || command === 'while') {
            for (const arg of args)
                this.variables.add(arg);
        }
        else if (command === 'configure_file') {
            this.files.add(nearby(first));
            this.written.add(nearby(second));
            if (!args.includes('COPYONLY'))
                this.scanOnce(nearby(first), () => (0,files_listing/* textOf */.b6)(nearby(first)) ?? '');
        }
        else if (command === 'file' || command === 'string') {
            if (first === 'CONFIGURE')
                this.scan(args.join('\n'));
            if (command === 'file' && READS_FILE.test(first))
                this.files.add(nearby(second));
            if (command === 'file' && first === 'APPEND')
                this.appended.add(nearby(second));
            if (command === 'file' && first === 'WRITE')
                this.written.add(nearby(second));
            if (CHANGES_BY_ITSELF.test(first))
                this.volatile = true;
        }
        else if (ASKS_OUTSIDE.test(command)) {
            this.volatile = true;
        }
    }
    scanOnce(key, read) {
        if (this.seen.has(key))
            return;
        this.seen.add(key);
        this.scan(read());
    }
    scan(text) {
        for (const [, braced, marked, defined] of text.matchAll(REFERENCE))
            this.variables.add(braced ?? marked ?? defined ?? '');
        for (const [, braced, bare] of text.matchAll(ENVIRONMENT_REFERENCE))
            this.environment.add(braced ?? bare ?? '');
    }
}

;// CONCATENATED MODULE: ./src/cache/configure/record.ts









const ONLY_AFTER_DETECTION = /^_CMAKE_(TOOLCHAIN|COMPILER)_/;
function readCache(binaryDir) {
    return parseCache((0,files_listing/* textOf */.b6)(`${binaryDir}/${CACHE_FILE}`) ?? '');
}
function readToolchain({ binaryDir, configureEnv, given }) {
    const buildTool = readCache(binaryDir).get('CMAKE_MAKE_PROGRAM')?.value ?? given.get('CMAKE_MAKE_PROGRAM') ?? '';
    return { compilers: readCompilers(binaryDir, configureEnv), buildTool };
}
async function studyTrace(trace, setup) {
    const reads = new ProjectReads();
    const findings = new Findings(setup.given, reads.variables);
    const fetches = new Fetches();
    await trace?.read(readCache(setup.binaryDir).get('CMAKE_ROOT')?.value ?? '', (call) => {
        reads.see(call);
        findings.see(call);
        fetches.see(call);
    });
    return { reads, findings, fetches };
}
function withoutSecrets(value, { secrets }) {
    return JSON.parse(JSON.stringify(value), (_, field) => typeof field === 'string' ? maskSecrets(field, secrets.values) : field);
}
/** Without a trace, which is the case where the user asks for one, only objects can be reused. */
async function recordConfigure(trace, diagnostics, changes, setup) {
    const { binaryDir } = setup;
    const [{ reads, findings, fetches }, { added, edited, removed }] = await Promise.all([
        studyTrace(trace, setup),
        changes,
    ]);
    const cacheText = (0,files_listing/* textOf */.b6)(`${binaryDir}/${CACHE_FILE}`) ?? '';
    const cache = parseCache(cacheText);
    const { variables, names, obstacle } = findings.conclude(cache);
    const readEarly = obstacle ?? [...reads.variables].find((name) => ONLY_AFTER_DETECTION.test(name));
    // Starting over would clone, patch or append a second time.
    const [changed] = [
        ...edited,
        ...removed,
        ...added.filter((file) => !reads.written.has(file) && !/\.pyc$/.test(file)),
        ...[...reads.appended].filter((file) => (0,files_paths/* below */.Gz)(binaryDir, file) === undefined),
    ];
    const obstacles = [
        !trace && 'it writes a trace of its own',
        readEarly && `the project reads ${readEarly} before CMake sets it, or replaces it`,
        changed && `it changes ${(0,files_paths/* below */.Gz)(setup.root, changed) ?? changed}`,
    ];
    const platform = platformFolder(binaryDir);
    return {
        record: {
            obstacle: obstacles.find((text) => typeof text === 'string'),
            inputs: [...reads.files].filter((file) => (0,files_paths/* below */.Gz)(binaryDir, file) === undefined),
            environment: [...reads.environment],
            remembered: variables,
            checked: names,
            checkConditions: findings.conditionsHash,
            volatile: reads.volatile,
            outputs: configureOutputs(binaryDir, reads.volatile),
            diagnostics: withoutSecrets(diagnostics, setup),
        },
        cacheText,
        platformFiles: [...(0,files_listing/* listTree */.nT)(`${binaryDir}/${platform}`).keys()].map((name) => `${platform}/${name}`),
        pinnedDependencies: fetches.pinnedFolders(binaryDir, cache),
    };
}

// EXTERNAL MODULE: ./src/diagnostics/ownership.ts
var ownership = __webpack_require__(9025);
;// CONCATENATED MODULE: ./src/diagnostics/rank.ts

/** The same for two reports of one fault. GCC's quotes depend on the locale. */
function faultOf({ severity, place, message }) {
    return [severity, place?.file, place?.line, place?.column, message.replace(/[‘’]/g, "'")].join('\n');
}
function unitKey({ object = '', source = '' }) {
    return `${object}\n${source}`;
}
/** One diagnostic for each fault, in the order of first mention, with the units of all its reports. */
function mergeDiagnostics(list) {
    const faults = new Map();
    for (const diagnostic of list) {
        const fault = faultOf(diagnostic);
        const reports = faults.get(fault);
        if (reports)
            reports.push(diagnostic);
        else
            faults.set(fault, [diagnostic]);
    }
    return [...faults.values()].map((reports) => {
        const units = reports.length > 1 ? reports.flatMap((report) => report.units ?? []) : [];
        if (units.length === 0)
            return reports[0];
        return { ...reports[0], units: [...new Map(units.map((unit) => [unitKey(unit), unit])).values()] };
    });
}
const BY_SEVERITY = { error: 0, warning: 100, notice: 200 };
const CONSEQUENCE = 10;
/** A fault without a place, such as a missing library, is more often the project's than a dependency's. */
const BY_OWNER = { project: 0, unknown: 1, vendored: 2, built: 3, system: 4 };
/** Errors first, causes before consequences, the project's files before others, and otherwise in the given order. */
function rankDiagnostics(list, folders) {
    const rankOf = ({ severity, consequence, place }) => BY_SEVERITY[severity] +
        (consequence ? CONSEQUENCE : 0) +
        BY_OWNER[place ? (0,ownership/* ownerOf */.bf)(place.file, folders) : 'unknown'];
    return list
        .map((diagnostic) => ({ diagnostic, rank: rankOf(diagnostic) }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ diagnostic }) => diagnostic);
}

// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(481);
;// CONCATENATED MODULE: ./src/cache/configure/trace.ts






/** Tracing switches on these policies' warnings, which a plain run does not print and `errors.dev` would make fatal. */
const QUIET_POLICIES = [
    25, 47, 56, 60, 65, 66, 67, 82, 89, 102, 112, 116, 126, 128, 129, 133, 156, 159, 172, 179, 181, 199, 200, 206,
];
/** A release after 4.4 may have more of them among its new policies. */
const LATER_POLICIES = Array.from({ length: 100 }, (_, index) => 220 + index);
const QUIET_HELP = 'Set while tracing';
/** A record of the commands that one configure runs. */
class Trace {
    tempDir;
    binaryDir;
    file;
    constructor(tempDir, binaryDir) {
        this.tempDir = tempDir;
        this.binaryDir = binaryDir;
        this.file = `${tempDir}/trace.json`;
    }
    arguments({ major, minor }) {
        const policies = major * 100 + minor > 404 ? [...QUIET_POLICIES, ...LATER_POLICIES] : QUIET_POLICIES;
        const names = policies.map((number) => `CMAKE_POLICY_WARNING_CMP${String(number).padStart(4, '0')}`);
        const script = `${this.tempDir}/quiet-policies.cmake`;
        const lines = names.map((name) => `if(NOT DEFINED ${name})\nset(${name} OFF CACHE INTERNAL "${QUIET_HELP}")\nendif()\n`);
        (0,external_node_fs_.writeFileSync)(script, lines.join(''));
        return ['-C', script, '--trace-expand', '--trace-format=json-v1', `--trace-redirect=${this.file}`];
    }
    /** The calls, less those of the small projects that `try_compile` makes. */
    async read(cmakeRoot, see) {
        const foreign = [(0,files_paths/* absolute */.ys)(cmakeRoot), this.tempDir];
        const origin = memoised((path) => {
            const file = (0,files_paths/* absolute */.ys)(this.binaryDir, path);
            const detected = /^CMakeFiles\/\d+\.\d+/.test((0,files_paths/* below */.Gz)(this.binaryDir, file) ?? '');
            return { file, ofProject: !detected && foreign.every((folder) => (0,files_paths/* below */.Gz)(folder, file) === undefined) };
        });
        let skipBelow;
        for await (const text of (0,external_node_readline_.createInterface)({ input: (0,external_node_fs_.createReadStream)(this.file), crlfDelay: Infinity })) {
            const { cmd, args, file, line, line_end: lastLine = line, frame, global_frame: depth = frame, } = JSON.parse(text);
            if (cmd === undefined || depth > (skipBelow ?? Infinity))
                continue;
            const command = cmd.toLowerCase();
            skipBelow = command === 'try_compile' || command === 'try_run' ? depth : Infinity;
            see({ command, args, line, lastLine, depth, ...origin(file) });
        }
        // CMake does not notice a full disk.
        if (skipBelow === undefined)
            throw new Error("configure's trace is empty");
    }
    /** Takes out of the cache file what only the tracing put there. */
    tidyCache() {
        editCacheFile(this.binaryDir, (_, entry) => (entry.startsWith(`//${QUIET_HELP}`) ? '' : entry));
    }
    /** The trace may hold secrets. */
    erase() {
        (0,external_node_fs_.rmSync)(this.file, { force: true });
    }
}
/** Keeps the file's date, since a newer one would make the build configure again. */
function editCacheFile(binaryDir, replace) {
    const file = `${binaryDir}/${CACHE_FILE}`;
    const stats = (0,files_listing/* statOf */._N)(file);
    if (!stats)
        return;
    // By a rename, so that a full disk cannot leave half a file; and as Latin-1, which keeps any bytes as they are.
    const edited = `${file}.new`;
    const date = new Date(Math.floor(stats.mtimeMs));
    try {
        (0,external_node_fs_.writeFileSync)(edited, rewriteCache((0,external_node_fs_.readFileSync)(file, 'latin1'), replace), 'latin1');
        (0,external_node_fs_.utimesSync)(edited, date, date);
        (0,external_node_fs_.renameSync)(edited, file);
    }
    finally {
        (0,external_node_fs_.rmSync)(edited, { force: true });
    }
}

;// CONCATENATED MODULE: ./src/cache/configure/repeat.ts








/** The machine's name, which `include(CTest)` notes. No check depends on it, and every hosted runner has another. */
const MAY_DIFFER = 'SITE';
/** CMake says this of a variable that only the detection of compilers reads, once that is skipped. */
const UNUSED_VARIABLES = /Manually-specified variables were not used/;
/** The call stack of a warning from code that a repeat skips. */
const FROM_SKIPPED_CODE = /\/Modules\/(Internal\/)?(CMakeDetermine|CMakeTest|Check)\w+\.cmake:/;
/** A configure that is given CMake's earlier findings and nothing else, so that the project's own code runs as it first did. */
class Repeat {
    restored;
    setup;
    record;
    recorded;
    remembered;
    constructor(restored, setup) {
        this.restored = restored;
        this.setup = setup;
        const { entry, manifest } = restored;
        this.record = manifest.configure;
        this.recorded = parseCache(entry.read(manifest.files.configure[0]?.bytes).toString());
        this.remembered = new Set(this.record.remembered);
    }
    prepare() {
        const { entry, manifest } = this.restored;
        const { binaryDir } = this.setup;
        const entries = [...this.recorded].filter(([name]) => this.isRemembered(name));
        (0,external_node_fs_.mkdirSync)(binaryDir, { recursive: true });
        (0,external_node_fs_.writeFileSync)(`${binaryDir}/${CACHE_FILE}`, entries.map(([, { text }]) => text).join('\n'), { flag: 'wx' });
        entry.extract(manifest.files.configure.slice(1), binaryDir);
    }
    /** Why this configure cannot stand for one from nothing, if it cannot. */
    async objections(trace) {
        const { binaryDir } = this.setup;
        const { findings } = await studyTrace(trace, this.setup);
        const values = (cache) => [...cache]
            .filter(([name]) => !this.isRemembered(name) && name !== MAY_DIFFER)
            .map(([name, { type, value }]) => [name, `${type}=${value}`]);
        const otherChecks = findings.conditionsHash === this.record.checkConditions ? [] : ['its checks had other conditions'];
        const outputs = changedNames(this.record.outputs, configureOutputs(binaryDir, this.record.volatile));
        return [
            ...because('cache-variable', changedNames(values(this.recorded), values(readCache(binaryDir)))),
            ...because('configure-output', otherChecks),
            ...because('configure-output', outputs.map((file) => `${file} differs`)),
        ];
    }
    /** Leaves the cache file, and gives the diagnostics, as a configure from nothing would. */
    conclude(diagnostics) {
        editCacheFile(this.setup.binaryDir, (name, text) => {
            const first = this.isRemembered(name) ? this.recorded.get(name) : undefined;
            return first ? Buffer.from(first.text).toString('latin1') : text;
        });
        if (!this.record.volatile)
            return this.record.diagnostics;
        const unused = ({ message }) => UNUSED_VARIABLES.test(message);
        const skipped = this.record.diagnostics.filter((one) => unused(one) || FROM_SKIPPED_CODE.test(one.detail ?? ''));
        return mergeDiagnostics([...skipped, ...diagnostics.filter((one) => !unused(one))]);
    }
    isRemembered(name) {
        return this.remembered.has(variableOf(name));
    }
}

;// CONCATENATED MODULE: ./src/cache/configure/phase.ts








/** The configure step: from the entry's findings where the choice allows and that holds up, else from nothing. */
class ConfigurePhase {
    setup;
    trouble;
    choice;
    restored;
    configured;
    passed = false;
    trace;
    constructor(setup, trouble, choice, restored) {
        this.setup = setup;
        this.trouble = trouble;
        this.choice = choice;
        this.restored = restored;
        this.trace = new Trace(setup.tempDir, setup.binaryDir);
    }
    /** `before` is the user's files as they were, and is given where an entry will be saved. */
    async run(step, run, before) {
        const { binaryDir, plan } = this.setup;
        const provided = (0,files_listing/* listTree */.nT)(binaryDir);
        const mayTrace = !plan.configure.traces && !step.args.some((arg) => arg.startsWith('--trace'));
        try {
            if (this.choice.start === 'whole-tree' && !mayTrace)
                this.fallBack('objects-only', [{ kind: 'configuration' }]);
            if (this.restored && this.choice.start === 'whole-tree') {
                const result = await this.repeat(this.restored, run);
                if (result)
                    return result;
                (0,files_listing/* removeNewer */.eB)(binaryDir, provided);
            }
            if (!this.place())
                (0,files_listing/* removeNewer */.eB)(binaryDir, provided);
            return await this.fromNothing(run, mayTrace, before);
        }
        finally {
            this.trace.erase();
        }
    }
    fallBack(start, reasons) {
        this.choice = { start, reasons };
        this.setup.log.info(explainStart(this.choice));
    }
    /** Puts the entry's files in the tree. vcpkg checks its own packages, so they come back in either start. */
    place(more) {
        if (!this.restored || this.choice.start === 'clean')
            return true;
        const { entry, manifest, removed } = this.restored;
        try {
            more?.();
            if (!removed.some((file) => file.endsWith('/vcpkg.json')))
                entry.extract(manifest.files.vcpkg, this.setup.binaryDir);
            return true;
        }
        catch (error) {
            this.trouble.note('restored', error);
            this.fallBack('clean', [reasonForBadEntry(error)]);
            return false;
        }
    }
    async traced(run) {
        const args = await this.trouble.attempt('used', () => this.trace.arguments(this.setup.tools.version));
        const result = await run({ args });
        await this.trouble.attempt('used', () => {
            this.trace.tidyCache();
        });
        return { result, trace: args && this.trace };
    }
    async repeat(restored, run) {
        let repeat;
        const placed = this.place(() => {
            (repeat = new Repeat(restored, this.setup)).prepare();
        });
        if (!placed)
            return undefined;
        const { result } = await this.traced(run);
        if (result.status === 'cancelled')
            return result;
        const verdict = await this.trouble.attempt('used', async () => {
            if (!repeat || result.status !== 'passed')
                return undefined;
            const objections = await repeat.objections(this.trace);
            return { objections, diagnostics: objections.length > 0 ? [] : repeat.conclude(result.diagnostics) };
        });
        if (verdict?.objections.length !== 0) {
            this.fallBack('objects-only', verdict?.objections ?? [{ kind: 'configure-output', subject: 'it failed' }]);
            return undefined;
        }
        this.passed = true;
        this.configured = { toolchain: restored.manifest.toolchain, toolchainHashes: Promise.resolve(restored.toolchain) };
        return { ...result, diagnostics: verdict.diagnostics };
    }
    async fromNothing(run, mayTrace, before) {
        const { setup, trouble, restored } = this;
        const { result, trace } = before && mayTrace ? await this.traced(run) : { result: await run(), trace: undefined };
        const reusing = restored && this.choice.start !== 'clean';
        this.passed = result.status === 'passed';
        if (!this.passed)
            return result;
        this.configured = await trouble.attempt('used', async () => {
            const toolchain = readToolchain(setup);
            const same = restored && JSON.stringify(toolchain) === JSON.stringify(restored.manifest.toolchain);
            const recording = before && (await recordConfigure(trace, result.diagnostics, observeChanges(setup, before), setup));
            return {
                toolchain,
                fresh: recording && { ...recording, surroundings: observeSurroundings(setup, toolchain, recording.record) },
                toolchainHashes: same || !(before ?? reusing)
                    ? Promise.resolve(restored?.toolchain)
                    : trouble.attempt('used', () => observeToolchain(setup, toolchain)),
            };
        });
        if (reusing) {
            const now = await this.configured?.toolchainHashes;
            const reasons = now
                ? reasonsForClean(restored.manifest.conditions, now)
                : [{ kind: 'unavailable', subject: 'the compilers could not be read' }];
            if (reasons.length > 0)
                this.fallBack('clean', reasons);
        }
        return result;
    }
}

;// CONCATENATED MODULE: ./src/cache/machine/likely-compilers.ts

/** CMake's own order of search, as far as it matters on today's systems. */
const LANGUAGES = [
    { language: 'C', environment: 'CC', defaults: ['cc', 'gcc', 'cl', 'clang'] },
    { language: 'CXX', environment: 'CXX', defaults: ['c++', 'g++', 'cl', 'clang++'] },
];
/** The compilers that configure will choose, unless a toolchain file or the project names others. */
function likelyCompilers({ given, configureEnv, sourceDir, }) {
    return LANGUAGES.flatMap(({ language, environment, defaults }) => {
        const named = given.get(`CMAKE_${language}_COMPILER`) ?? configureEnv[environment];
        const names = named ? [named, ...named.split(/[ ;]/)] : defaults;
        const [path] = names.flatMap((name) => findProgram(name, configureEnv, sourceDir) ?? []);
        return path === undefined ? [] : { language, path, args: [] };
    });
}

;// CONCATENATED MODULE: ./src/cache/key.ts









const NAMES_TOOLCHAIN = /^CMAKE_(\w+_COMPILER(_TARGET)?|TOOLCHAIN_FILE|SYSROOT)$|^VCPKG_CHAINLOAD_TOOLCHAIN_FILE$/;
/** A larger compiler is told from another by its size, since the key is needed at once. */
const key_LARGEST_HASHED = 2 << 20;
function keysFor(setup, { cacheKey, ccache }) {
    const { plan, given, configureEnv, env, hashes } = setup;
    const compilers = likelyCompilers(setup).map(({ path }) => (0,files_listing/* realPathOf */.dN)(path));
    const hashOf = (...values) => digest(maskSecrets(JSON.stringify(values), setup.secrets.values)).slice(0, 16);
    const mustMatch = hashOf([systemRelease(), setup.generator, plan.configure.name, setup.sourceDir, setup.binaryDir], [...given].filter(([name]) => NAMES_TOOLCHAIN.test(name)).sort(), hashVariables(configureEnv, (name) => NAMES_COMPILER.test(name)), compilers, 
    // Unmasked: the user's own text must separate caches whatever it holds.
    digest(cacheKey));
    const building = plan.steps.filter(({ type }) => type === 'configure' || type === 'build');
    const configuration = hashOf([...given].sort(), building.map(({ preset, args, nativeArgs }) => [
        args,
        nativeArgs,
        preset && valuesOf(preset.environment),
        preset?.kind === 'build' &&
            [preset.configuration, ...preset.targets, ...preset.nativeToolOptions].map((field) => field?.value),
    ]), configureVariables(configureEnv), [setup.tools.version, ccache], compilers
        .map((file) => (0,files_listing/* statOf */._N)(file)?.size ?? 0)
        .map((size, index) => (size > key_LARGEST_HASHED ? size : hashes.of(compilers[index] ?? ''))));
    const word = (text = '') => text.replace(/[^\w.]+/g, '_').slice(0, 40);
    const prefix = `cmake-presets-${FORMAT}-${process.platform}-${process.arch}-${word(plan.configure.name)}-${mustMatch}-`;
    const ofConfiguration = `${prefix}${configuration}-`;
    const ofCommit = `${ofConfiguration}${word(env.GITHUB_SHA) || 'local'}-`;
    // An entry cannot be replaced, and a commit may need saving again.
    const attempt = [word(env.GITHUB_RUN_ID), word(env.GITHUB_RUN_ATTEMPT), (0,external_node_crypto_.randomBytes)(4).toString('hex')].filter(Boolean);
    return { configuration, prefixes: [ofCommit, ofConfiguration, prefix], key: ofCommit + attempt.join('-') };
}

;// CONCATENATED MODULE: ./src/cache/products/command.ts









const INCLUDE_FLAG = /^(?:[-/]I|-F|-i(?:system|quote|dirafter|framework)=?|[-/]imsvc|[-/]external:I|--include-directory=)(.*)/;
const FORCES_INCLUDE = / -(include|imacros) [^/-]/;
const LIBRARY_FOLDER_FLAG = /^-L(.*)/;
const LIBRARY_FLAG = /^-l:?(.*)/;
/** These name no file that is read. */
const NAMES_NO_INPUT = /^([-/]D|-Wl,-soname|[-/]F[od])/;
const TAKES_OUTPUT = /^(-o|-M[FT])$/;
/** Tools that run beside the compiler look for their settings in the source's folder and above it. */
const LINTER_SETTINGS = ['.clang-tidy', 'CPPLINT.cfg'];
const INCLUDE_VARIABLES = ['CPATH', 'C_INCLUDE_PATH', 'CPLUS_INCLUDE_PATH', 'OBJC_INCLUDE_PATH', 'INCLUDE'];
const USES_NATIVE = /=native\b|-xHost\b/;
/** The values of a flag that is given as `-Ivalue` or `-I value`. */
function command_valuesOf(words, flag) {
    return words.flatMap((word, index) => {
        const value = flag.exec(word)?.[1];
        return value === undefined ? [] : value || (words[index + 1] ?? []);
    });
}
function foldersAbove(file) {
    const folder = (0,files_paths/* folderOf */.yS)(file);
    return folder.length < file.length && file.includes('/') ? [folder, ...foldersAbove(folder)] : [];
}
/** Reads commands against the files as they are at one moment. */
function commandReader({ env, compilers, processor }, graph) {
    const variables = compileVariables(env);
    const ownIncludes = [
        ...compilers.flatMap((c) => c.includeFolders),
        ...INCLUDE_VARIABLES.flatMap((name) => foldersIn(env, name)),
    ];
    const ownLibraries = [...compilers.flatMap((c) => c.linkFolders), ...foldersIn(env, 'LIBRARY_PATH')];
    // The build's own products count whether or not they are there yet.
    const isFile = memoised((file) => makerOf(file, graph) !== undefined || (0,files_listing/* statOf */._N)(file)?.isFile());
    const within = memoised((cwd) => {
        const resolve = memoised((path) => (0,files_paths/* absolute */.ys)(cwd, path));
        const filesNamedBy = memoised((word) => {
            const pieces = [...new Set([word, ...word.replace(/^(@|-T|-fprofile-\w+-)/, '').split(/[=,;]/)])].filter((piece) => /^[^-]/.test(piece));
            const programs = pieces
                .filter((piece) => /^[\w.+-]+$/.test(piece))
                .flatMap((name) => findProgram(name, env, cwd) ?? []);
            return [...pieces.map(resolve).filter(isFile), ...programs.map(resolve)];
        });
        const responseFile = memoised((word) => splitCommand((0,files_listing/* textOf */.b6)(resolve(word.replace(/^@/, ''))) ?? ''));
        return { resolve, filesNamedBy, responseFile };
    });
    return (edge) => {
        const { resolve, filesNamedBy, responseFile } = within(edge.cwd);
        const words = splitCommand(edge.command).flatMap((word) => /^@|\.rsp$/.test(word) ? [word, ...responseFile(word)] : word);
        const named = words.filter((word, index) => !NAMES_NO_INPUT.test(word) && !TAKES_OUTPUT.test(words[index - 1] ?? ''));
        const libraryFolders = [...command_valuesOf(words, LIBRARY_FOLDER_FLAG), ...ownLibraries].map(resolve);
        const libraries = edge.kind === 'link'
            ? command_valuesOf(words, LIBRARY_FLAG).map((name) => libraryFolders.flatMap((folder) => libraryFiles(name).map((file) => `${folder}/${file}`)).filter(isFile))
            : [];
        const settingsFolders = words.includes('__run_co_compile') ? foldersAbove(edge.inputs[0] ?? '') : [];
        const searched = [
            ...libraries.flat(),
            ...settingsFolders.flatMap((folder) => LINTER_SETTINGS.map((name) => `${folder}/${name}`)),
        ];
        const files = [...new Set([...named.flatMap(filesNamedBy), ...searched.filter(isFile)])].filter((file) => !edge.outputs.includes(file));
        const text = words.join(' ');
        return {
            text,
            signature: digest(edge.command, edge.cwd, edge.inputs, files, variables, USES_NATIVE.test(text) && processor),
            files,
            unresolved: libraries.some((found) => found.length === 0),
            // A header that a flag includes is first looked for in the working folder.
            includeFolders: [
                ...command_valuesOf(words, INCLUDE_FLAG),
                ...ownIncludes,
                ...(FORCES_INCLUDE.test(text) ? ['.'] : []),
            ].map(resolve),
        };
    };
}

;// CONCATENATED MODULE: ./src/cache/products/dates.ts




/** Clang compares whole seconds. */
const sameSecond = (a, b) => Math.floor(a / 1000) === Math.floor(b / 1000);
/**
 * Clang refuses a precompiled header whose inputs have other dates than it recorded. This gives them those dates,
 * and is the one place where the cache touches a file of the user's.
 */
class InputDates {
    root;
    binaryDir;
    touched = [];
    constructor(root, binaryDir) {
        this.root = root;
        this.binaryDir = binaryDir;
    }
    /** False, with nothing changed, where a file that is not the project's has another date. */
    restore(files, dates) {
        const stale = dates
            .map((date, index) => ({ date, file: files[index] ?? '' }))
            .filter(({ file, date }) => !sameSecond((0,files_listing/* statOf */._N)(file)?.mtimeMs ?? 0, date))
            .map(({ file, date }) => ({ file: (0,files_listing/* realPathOf */.dN)(file), date: new Date(date) }));
        const folders = [this.root, this.binaryDir].map(files_listing/* realPathOf */.dN);
        if (!stale.every(({ file }) => folders.some((folder) => (0,files_paths/* below */.Gz)(folder, file))))
            return false;
        for (const { file, date } of stale) {
            (0,external_node_fs_.utimesSync)(file, date, date);
            this.touched.push(file);
        }
        return true;
    }
    /** Until its index is refreshed, `git diff-index` calls the checkout dirty, and version scripts stamp that. */
    async refreshGit(env) {
        const root = (0,files_listing/* realPathOf */.dN)(this.root);
        const folders = new Set();
        for (const file of this.touched.splice(0)) {
            for (let path = file; (0,files_paths/* below */.Gz)(root, path); path = (0,files_paths/* folderOf */.yS)(path))
                folders.add((0,files_paths/* folderOf */.yS)(path));
        }
        const repositories = [...folders].filter((folder) => (0,external_node_fs_.existsSync)(`${folder}/.git`));
        await Promise.all(repositories.map((folder) => ask('git', ['update-index', '-q', '--refresh'], folder, env)));
    }
}

;// CONCATENATED MODULE: ./src/cache/products/model.ts
const NO_PRODUCTS = {
    items: [],
    sources: [],
    warnings: [],
    namesakes: { early: [], late: [] },
    links: [],
};
function sourcesOf({ sources }, all) {
    return sources.map((index) => all[index] ?? { path: '', hash: '' });
}

;// CONCATENATED MODULE: ./src/cache/products/namesakes.ts



const MOST_LINKS_FOLLOWED = 2;
/** As a disk that ignores case sees it. GCC takes `x.h.gch` in place of `x.h`. */
function namesakes_plain(path) {
    return path.toLowerCase().replace(/\.gch$/, '');
}
/** The files that an `#include` or `__has_include` of any of `sources` could find from their folders or `includeFolders`, and the links that it could pass. */
function findNamesakes(sources, includeFolders) {
    const roots = new Set(includeFolders);
    const folderNames = new Set();
    const fileNames = new Set();
    for (const { path, probes = [] } of sources) {
        roots.add((0,files_paths/* folderOf */.yS)(path));
        for (const name of [path, ...probes]) {
            const parts = namesakes_plain(name).split('/');
            fileNames.add(parts.pop() ?? '');
            for (const part of parts)
                folderNames.add(part);
        }
    }
    const files = [];
    const met = [...roots];
    const visited = new Set();
    const visit = (folder, links) => {
        if (visited.has(folder) || (links > 0 && roots.has(folder)))
            return;
        visited.add(folder);
        for (const entry of (0,files_listing/* entriesOf */.Mc)(folder)) {
            const name = namesakes_plain(entry.name);
            const path = `${folder}/${entry.name}`;
            const linked = entry.isSymbolicLink();
            if (linked)
                met.push(path);
            if (!fileNames.has(name) && !folderNames.has(name))
                continue;
            const kind = linked ? (0,files_listing/* statOf */._N)(path) : entry;
            if (kind?.isFile() && fileNames.has(name))
                files.push(path);
            const passed = links + Number(linked);
            if (kind?.isDirectory() && folderNames.has(name) && passed <= MOST_LINKS_FOLLOWED)
                visit(path, passed);
        }
    };
    for (const root of roots)
        visit(root, 0);
    return { files, links: met };
}
/** Those of `links` that lead to any of `sources`, with where they lead. GCC reports a system header by its real path. */
function linksTo(sources, links) {
    const targets = new Set();
    for (let { path } of sources)
        for (; !targets.has(path); path = (0,files_paths/* folderOf */.yS)(path))
            targets.add(path);
    return links
        .map((link) => [link, (0,files_listing/* realPathOf */.dN)(link)])
        .filter(([link, real]) => link !== real && targets.has(real));
}
/**
 * Whether a search that found `header` from one of `searched` could find `rival` instead, from one of `starts`.
 * With `..` a search also reaches what lies above a folder.
 */
function couldReplace(rival, header, searched, starts) {
    const reaches = (folders, base) => folders.some((folder) => `${folder}/`.startsWith(`${base}/`));
    let [base, other] = [namesakes_plain(rival), namesakes_plain(header)];
    while (base.includes('/') && base !== '/' && (0,files_paths/* nameOf */.Vb)(base) === (0,files_paths/* nameOf */.Vb)(other)) {
        [base, other] = [(0,files_paths/* folderOf */.yS)(base), (0,files_paths/* folderOf */.yS)(other)];
        if (reaches(starts, base) && reaches(searched, other))
            return true;
    }
    return false;
}
/** Tells whether files that have appeared or gone could change what a compile reads. */
function shadowTest(appeared, gone) {
    if (appeared.length + gone.length === 0)
        return () => false;
    const rivals = new Map();
    for (const file of appeared)
        append(rivals, namesakes_plain((0,files_paths/* nameOf */.Vb)(file)), file);
    const goneNames = new Set(gone.map((file) => namesakes_plain((0,files_paths/* nameOf */.Vb)(file))));
    return (sources, includeFolders) => {
        let folders;
        return sources.some(({ path, probes }) => {
            if (probes?.map((probe) => namesakes_plain((0,files_paths/* nameOf */.Vb)(probe))).some((name) => rivals.has(name) || goneNames.has(name)))
                return true;
            return rivals.get(namesakes_plain((0,files_paths/* nameOf */.Vb)(path)))?.some((rival) => {
                if (sources.some((source) => source.path === rival))
                    return false;
                folders ??= [...new Set([...includeFolders, ...sources.map((source) => (0,files_paths/* folderOf */.yS)(source.path))])].map(namesakes_plain);
                // What is found beside its includer is found first. Only MSVC goes on to the folders of the includer's includers.
                return couldReplace(rival, path, process.platform === 'win32' ? folders : includeFolders.map(namesakes_plain), folders);
            });
        });
    };
}
/** A source, and the same by each of the paths that lead to it through `links`. */
function spellingsOf(source, links) {
    const passed = links.filter(([, real]) => `${source.path}/`.startsWith(`${real}/`));
    return [source, ...passed.map(([link, real]) => ({ ...source, path: link + source.path.slice(real.length) }))];
}

;// CONCATENATED MODULE: ./src/cache/products/source-traits.ts


const ANY_HEADER = '*';
const TIME_MACRO = /\b__(DATE|TIME|TIMESTAMP)__\b/;
const CONDITION_OR_MACRO = /^[ \t]*#[ \t]*(?:if|elif|define)\b(?:.*\\\r?\n)*.*/gm;
/** `__has_include(<x>)`, under that name or any macro's. */
const HEADER_ARGUMENT = /\(\s*(?:<([^<>\s]+)>|"([^"\s]+)")\s*\)/g;
const COMPUTED_PROBE = /has_include\w*\s*\(\s*(\w+)/gi;
const STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g;
const source_traits_UNFIT = [
    ['time', TIME_MACRO],
    ['unlisted-input', /\.incbin\b|\.include\s+\\?"|#\s*(import|using)\s*[<"](\w+id:|[^>"]*\.(tlb|dll|olb|ocx|exe))/i],
];
function probesIn(directive) {
    const named = [...directive.matchAll(HEADER_ARGUMENT)].map(([, angled, quoted]) => angled ?? quoted ?? '');
    const parameters = /define\s+\w+\(([^)]*)\)/.exec(directive)?.[1]?.split(/\W+/) ?? [];
    const computed = [...directive.matchAll(COMPUTED_PROBE)].some(([, name = '']) => name !== '__VA_ARGS__' && !parameters.includes(name));
    return computed ? [...named, ANY_HEADER] : named;
}
function readTraits(file, holdsSecret) {
    const bytes = (0,files_listing/* ifPresent */.xo)(() => (0,external_node_fs_.readFileSync)(file)) ?? Buffer.alloc(0);
    const text = bytes.toString('latin1');
    const suspects = source_traits_UNFIT.filter(([, pattern]) => pattern.test(text));
    const code = suspects.length > 0 ? text.replace(STRING_OR_COMMENT, '$1') : '';
    const directives = (text.match(CONDITION_OR_MACRO) ?? []).filter((line) => /[<"]|has_include/i.test(line));
    return {
        probes: [...new Set(directives.flatMap(probesIn))].map((name) => Buffer.from(name, 'latin1').toString()),
        unfit: holdsSecret(bytes) ? 'secret' : suspects.find(([, pattern]) => pattern.test(code))?.[0],
    };
}

;// CONCATENATED MODULE: ./src/cache/products/validity.ts







/** Those of `candidates` that the build would make just as they are, to judge by the files as they are now. */
function stillValid(candidates, judge, moment) {
    const { setup, restored, graph, surroundings, wholeTree } = judge;
    const { items, sources: all, namesakes, links } = restored.manifest.products;
    const abandoned = links.filter(([link, real]) => (0,files_listing/* realPathOf */.dN)(link) !== real).map(([, real]) => `${real}/`);
    const readCommand = commandReader(surroundings, graph);
    const unchanged = memoised(({ path, hash, probes }) => !abandoned.some((real) => `${path}/`.startsWith(real)) &&
        (hash === '' ? makerOf(path, graph) !== undefined : setup.hashes.of(path) === hash) &&
        (wholeTree || !probes?.includes(ANY_HEADER)));
    const saved = new Map(items.map((product) => [`${setup.binaryDir}/${product.output}`, product]));
    // GCC reports neither the links that led to a system header, nor the headers that a precompiled one holds.
    const spellings = memoised((source) => spellingsOf(source, links));
    const headersOf = (product) => sourcesOf(product, all).flatMap((source) => {
        const precompiled = source.path.endsWith('.gch') ? saved.get(source.path) : undefined;
        if (precompiled && precompiled !== product)
            return headersOf(precompiled);
        return source.probes ? spellings(source) : [];
    });
    const alike = [...candidates].flatMap(([edge, product]) => {
        const sources = sourcesOf(product, all);
        if (!sources.every(unchanged))
            return [];
        const { signature, includeFolders } = readCommand(edge);
        const headers = edge.kind === 'compile' ? headersOf(product) : [];
        return signature === product.signature ? { edge, headers, includeFolders } : [];
    });
    const headers = new Set();
    for (const item of alike)
        for (const header of item.headers)
            headers.add(header);
    const known = new Set([...namesakes.early, ...namesakes.late]);
    const { files: found } = findNamesakes(headers, new Set(alike.flatMap(({ includeFolders }) => includeFolders)));
    // A changed project may now make a file before a compile that it used to make after it.
    const reordered = wholeTree ? [] : namesakes.late;
    const appeared = [
        ...found.filter((file) => !known.has(file) && !makerOf(file, graph)),
        ...restored.added,
        ...reordered,
    ];
    const expected = moment === 'before' ? namesakes.early : [...known];
    const shadowed = shadowTest(appeared, [...expected.filter((file) => !(0,files_listing/* statOf */._N)(file)), ...restored.removed]);
    return new Set(alike.filter((item) => !shadowed(item.headers, item.includeFolders)).map(({ edge }) => edge));
}

;// CONCATENATED MODULE: ./src/cache/products/reuse.ts







/** The products that were put in the tree, by path, each with the date that it got. */
class Placed {
    products = new Map();
    add(file, product) {
        this.products.set(file, { product, date: (0,files_listing/* statOf */._N)(file)?.mtimeMs });
    }
    has(file) {
        return this.products.has(file);
    }
    forget({ outputs: [file = ''] }) {
        this.products.delete(file);
    }
    /** The edge's product, unless the build has made it again since. */
    kept({ outputs: [file = ''] }) {
        const placed = this.products.get(file);
        return placed && (0,files_listing/* statOf */._N)(file)?.mtimeMs === placed.date ? placed.product : undefined;
    }
}
/**
 * Brings an entry's products into the tree for one build step. Each gets the present as its date, which makes it
 * newer than all that it was made from: no source's date needs repair.
 */
class Reuse {
    judge;
    placed;
    candidates;
    dates;
    constructor(judge, placed) {
        this.judge = judge;
        this.placed = placed;
        const { setup, restored, graph, wholeTree } = judge;
        const { items, sources } = restored.manifest.products;
        const saved = new Map(items.map((product) => [`${setup.binaryDir}/${product.output}`, product]));
        // A cheap first look, to spare early runs. A file that is missing may yet be generated.
        const edited = memoised(({ path, hash }) => (0,files_paths/* below */.Gz)(setup.binaryDir, path) === undefined && (setup.hashes.of(path) ?? hash) !== hash);
        this.candidates = new Map(graph.edges.flatMap((edge) => {
            const [output = ''] = edge.outputs;
            const product = edge.kind === 'compile' || (edge.kind === 'link' && wholeTree) ? saved.get(output) : undefined;
            return product && !(0,files_listing/* statOf */._N)(output) && !sourcesOf(product, sources).some(edited) ? [[edge, product]] : [];
        }));
        this.dates = new InputDates(setup.root, setup.binaryDir);
    }
    of(kind) {
        return [...this.candidates.keys()].filter((edge) => edge.kind === kind);
    }
    /** Places those of `edges` that are valid. They must come after what they are made from. */
    async place(edges) {
        const { setup, restored, graph } = this.judge;
        const chosen = this.among(edges, () => true);
        const valid = stillValid(chosen, this.judge, 'before');
        const date = new Date(Date.now() + 1);
        const adopted = [...chosen].flatMap(([edge, product]) => {
            const paths = sourcesOf(product, restored.manifest.products.sources).map(({ path }) => path);
            const [output = ''] = edge.outputs;
            const complete = valid.has(edge) && paths.every((path) => !makerOf(path, graph) || this.placed.has(path));
            const beside = product.files.every(({ path, link }) => link === undefined && (0,files_paths/* folderOf */.yS)(`${setup.binaryDir}/${path}`) === (0,files_paths/* folderOf */.yS)(output));
            if (!complete || !beside || !this.dates.restore(paths, product.dates ?? []))
                return [];
            restored.entry.extract(product.files, setup.binaryDir, date);
            this.placed.add(output, product);
            const dependencies = product.reported === undefined ? undefined : paths.slice(0, product.reported);
            return { edge, receipt: { dependencies, seconds: product.seconds, token: product.token, altered: false } };
        });
        graph.adopt(adopted);
        await this.dates.refreshGit(setup.host.env);
    }
    /** A product that the build has kept, though it changed what the product was made from. */
    spoiled() {
        const kept = this.among(this.candidates.keys(), (edge) => this.placed.kept(edge) !== undefined);
        const valid = stillValid(kept, this.judge, 'after');
        return [...kept].find(([edge]) => !valid.has(edge))?.[1];
    }
    among(edges, wanted) {
        const chosen = new Set(edges);
        return new Map([...this.candidates].filter(([edge]) => chosen.has(edge) && wanted(edge)));
    }
}

;// CONCATENATED MODULE: ./src/cache/products/waves.ts


/** Each wave starts the build tool once. Past this many, the rest is compiled. */
const MOST_WAVES = 20;
/**
 * A custom command may make any header, so a compile can be judged only once the commands ahead of it have run.
 * Those may in turn need programs whose objects can be reused. This takes turns between the two.
 */
async function judgeInWaves(graph, compiles, judge, runAhead) {
    const before = memoised((edge) => predecessors(edge, graph.producers));
    const downstreamOf = (isOrigin) => {
        const found = new Set();
        for (const edge of graph.edges)
            if (before(edge).some((other) => found.has(other) || isOrigin(other)))
                found.add(edge);
        return found;
    };
    const open = new Set(compiles);
    const done = new Set();
    const isDue = (edge) => edge.kind === 'other' && !done.has(edge);
    for (let wave = 0;; wave++) {
        const waiting = downstreamOf(isDue);
        const ready = [...open].filter((edge) => !waiting.has(edge));
        for (const edge of ready)
            open.delete(edge);
        if (ready.length > 0)
            await judge(ready);
        if (open.size === 0 || wave === MOST_WAVES)
            return;
        const needed = new Set(open);
        for (const edge of needed)
            for (const other of before(edge))
                needed.add(other);
        const blocked = downstreamOf((edge) => open.has(edge));
        const commands = [...needed].filter((edge) => isDue(edge) && !blocked.has(edge));
        if (commands.length === 0 || !(await runAhead(commands)))
            return;
        for (const edge of commands)
            done.add(edge);
    }
}

;// CONCATENATED MODULE: ./src/cache/products/phase.ts









/** The build steps: each is given the entry's products that are still valid, and is checked afterwards. */
class BuildPhase {
    setup;
    trouble;
    compilers;
    source;
    steps = [];
    placed = new Placed();
    /** What the tools printed in this run, without the warnings that were shown again. */
    diagnostics = [];
    startedAt = Date.now();
    processor;
    replayed = new Set();
    constructor(setup, trouble, compilers, source) {
        this.setup = setup;
        this.trouble = trouble;
        this.compilers = compilers;
        this.source = source;
    }
    /** `ready` is called once the processor is known, ahead of any compile. */
    async run(step, run, ready) {
        const built = await this.trouble.attempt('used', () => this.read(step));
        await ready();
        const generated = this.generatedAt();
        const result = built?.reusable && this.source ? await this.withReuse(step, run, { ...built, ...this.source }) : await run();
        // The build may have configured again, and then ran other commands than those that were read.
        const ran = this.generatedAt() === generated ? built : await this.trouble.attempt('saved', () => this.read(step));
        if (ran)
            this.steps.push(ran);
        this.diagnostics.push(...result.diagnostics);
        return { ...result, diagnostics: mergeDiagnostics([...result.diagnostics, ...this.replayWarnings(ran)]) };
    }
    /** The compiles of all steps whose objects are in the tree, by whether they came from the entry. */
    objects() {
        const compiles = this.steps.flatMap(({ graph }) => graph.edges.filter(({ kind }) => kind === 'compile'));
        const present = [...new Map(compiles.map((edge) => [edge.outputs[0] ?? '', edge]))].filter(([file]) => (0,files_listing/* statOf */._N)(file));
        const edges = present.map(([, edge]) => edge);
        return {
            reused: edges.filter((edge) => this.placed.kept(edge)),
            compiled: edges.filter((edge) => !this.placed.kept(edge)),
        };
    }
    generatedAt() {
        return (0,files_listing/* statOf */._N)(`${this.setup.binaryDir}/CMakeFiles/cmake.check_cache`)?.mtimeMs;
    }
    async read(step) {
        const { generator, binaryDir, describe, host } = this.setup;
        const env = stepEnvironment(step, host);
        const goals = goalsOf(generator, step, env);
        const graph = readGraph(generator, binaryDir, goals);
        if (graph.edges.some(({ command }) => USES_NATIVE.test(command))) {
            this.processor ??= await fingerprintProcessor(this.compilers, describe);
        }
        return {
            graph,
            reusable: !defeatsReuse(step, goals),
            surroundings: { env, compilers: this.compilers, processor: this.processor },
        };
    }
    async withReuse(step, run, parts) {
        const { setup, trouble } = this;
        const { graph } = parts;
        const before = (0,files_listing/* listTree */.nT)(setup.binaryDir);
        const results = [];
        const standIns = [];
        const going = () => results.every(({ status }) => status === 'passed');
        const startOver = () => {
            (0,files_listing/* removeNewer */.eB)(setup.binaryDir, before);
            for (const edge of graph.edges)
                if (!(0,files_listing/* statOf */._N)(edge.outputs[0] ?? ''))
                    this.placed.forget(edge);
            return run();
        };
        const runAhead = async (commands) => {
            const early = graph.prepareEarlyRun?.(commands, setup.tempDir);
            if (!early)
                return false;
            const args = [...partTargets(step.args).others, '--target', early.target];
            results.push(await run({ instead: { ...step, args, nativeArgs: early.options } }));
            if (going())
                standIns.push(...early.settle());
            return going();
        };
        const reuse = await trouble.attempt('restored', async () => {
            const reuse = new Reuse({ setup, ...parts }, this.placed);
            await judgeInWaves(graph, reuse.of('compile'), (ready) => reuse.place(ready), runAhead);
            if (going())
                await reuse.place(reuse.of('link'));
            return reuse;
        });
        if (!reuse)
            return startOver();
        if (going())
            results.push(await run());
        const [first, last] = [results[0], results.at(-1)];
        if (!first || !last)
            return startOver();
        const checked = await trouble.attempt('used', () => {
            for (const folder of standIns)
                if ((0,files_listing/* statOf */._N)(folder)?.isDirectory())
                    (0,external_node_fs_.rmdirSync)(folder);
            return { spoiled: last.status === 'cancelled' ? undefined : reuse.spoiled() };
        });
        if (checked?.spoiled)
            setup.log.info(`The build changed what ${checked.spoiled.output} was made from. Building again, without the cache.`);
        if (!checked || checked.spoiled)
            return startOver();
        return {
            ...last,
            start: first.start,
            seconds: last.start + last.seconds - first.start,
            diagnostics: mergeDiagnostics(results.flatMap(({ diagnostics }) => diagnostics)),
            omittedDiagnostics: results.reduce((sum, { omittedDiagnostics }) => sum + omittedDiagnostics, 0),
        };
    }
    replayWarnings(built) {
        const indexes = new Set(built?.graph.edges.flatMap((edge) => this.placed.kept(edge)?.warnings ?? []));
        const fresh = [...indexes].filter((index) => !this.replayed.has(index));
        for (const index of fresh)
            this.replayed.add(index);
        const warnings = fresh.flatMap((index) => this.source?.restored.manifest.products.warnings[index] ?? []);
        if (warnings.length > 0)
            this.setup.log.info('The reused objects were compiled with these warnings:');
        for (const { detail, message } of warnings)
            this.setup.log.info(detail ?? message);
        return warnings;
    }
}

;// CONCATENATED MODULE: ./src/cache/products/pack.ts




/** A list in which each item stands once, and is referred to by its index. */
class Table {
    keyOf;
    items = [];
    indexes = new Map();
    constructor(keyOf) {
        this.keyOf = keyOf;
    }
    indexOf = (item) => {
        const key = this.keyOf(item);
        const index = this.indexes.get(key) ?? this.items.length;
        // A file may be one product's header and merely named by another, so the fuller account stays.
        this.items[index] = index < this.items.length ? Object.assign({}, item, this.items[index]) : item;
        this.indexes.set(key, index);
        return index;
    };
}
/** Writes the drafts' files, and gives the manifest's account of them. */
function packProducts(drafts, writer, buildStart) {
    const sources = new Table(({ path }) => path);
    const warnings = new Table(faultOf);
    const indexOfSource = memoised(sources.indexOf);
    const items = drafts.flatMap((draft) => {
        const { output, signature, reported, dates, seconds, token } = draft;
        const files = writer.add(draft.files());
        if (!files)
            return [];
        const indexes = { sources: draft.sources.map(indexOfSource), warnings: draft.warnings.map(warnings.indexOf) };
        return { output, signature, reported, dates, seconds, token, files, ...indexes };
    });
    const compiles = drafts.filter(({ edge }) => edge.kind === 'compile');
    const outputs = new Set(compiles.flatMap(({ edge }) => edge.outputs));
    const headers = sources.items.filter(({ probes }) => probes);
    const folders = new Set(compiles.flatMap(({ includeFolders }) => includeFolders));
    const direct = findNamesakes(headers, folders);
    const links = linksTo(headers, direct.links);
    const { files } = links.length > 0
        ? findNamesakes(headers.flatMap((header) => spellingsOf(header, links)), folders)
        : direct;
    const found = files.filter((file) => !outputs.has(file));
    const late = new Set(found.filter((file) => ((0,files_listing/* statOf */._N)(file)?.ctimeMs ?? 0) >= buildStart));
    return {
        items,
        sources: sources.items,
        warnings: warnings.items,
        namesakes: { early: found.filter((file) => !late.has(file)), late: [...late] },
        links,
    };
}

;// CONCATENATED MODULE: ./src/cache/pack.ts








const VCPKG = 'vcpkg_installed';
function configurePart({ setup, configured: { fresh }, restored, files }) {
    const { binaryDir } = setup;
    if (!fresh) {
        if (!restored)
            throw new Error('configure was not recorded');
        const { manifest, entry } = restored;
        const { cmake, system, environment, checks } = manifest.conditions;
        const carried = manifest.files.configure.map((file) => entry.carry(file));
        return { record: manifest.configure, surroundings: { cmake, system, environment, checks }, files: carried };
    }
    const provided = new Set(files.provided.map(([name]) => name));
    const fetched = fresh.record.obstacle
        ? []
        : fresh.pinnedDependencies.flatMap((folders) => untouchedFiles(binaryDir, folders));
    const cacheFile = { path: CACHE_FILE, mode: 0o644, date: 0, chunks: () => [Buffer.from(fresh.cacheText)] };
    const others = [...fresh.platformFiles, ...fetched].filter((name) => !provided.has(name));
    return {
        record: fresh.record,
        surroundings: fresh.surroundings,
        files: [cacheFile, ...others.map((name) => fromDisk(binaryDir, name))],
    };
}
/** Packages that an earlier step installed are that step's to keep. */
function vcpkgFiles({ setup: { binaryDir }, files }) {
    if (files.provided.some(([name]) => name.startsWith(`${VCPKG}/`)))
        return [];
    const listing = (0,files_listing/* listTree */.nT)(`${binaryDir}/${VCPKG}`, (name) => /^vcpkg\/(blds|pkgs)$/.test(name));
    return [...listing.keys()].map((name) => fromDisk(binaryDir, `${VCPKG}/${name}`));
}
/** Writes the entry's files, and gives its manifest. */
async function packEntry(run, writer) {
    const { setup, configured, builds, collection } = run;
    const { root, binaryDir, configureEnv } = setup;
    const toolchainHashes = await configured.toolchainHashes;
    if (!toolchainHashes)
        throw new Error('the compilers could not be read');
    const { record, surroundings, files } = configurePart(run);
    const configure = writer.add(files) ?? [];
    const vcpkg = writer.add(vcpkgFiles(run)) ?? [];
    const products = packProducts(collection.drafts, writer, builds.startedAt);
    const withheld = writer.withheld + (collection.unfit.get('secret')?.length ?? 0);
    // A compile can hide a secret from a search, so ccache's store stays out wherever one is about.
    const readsSecret = record.environment.some((name) => looksSecret(name) && configureEnv[name]);
    const { reused, compiled } = builds.objects();
    const results = withheld > 0 || readsSecret ? [] : (run.ccache?.files(reused.length + compiled.length, builds.startedAt) ?? []);
    const isOutside = (file) => (0,files_paths/* below */.Gz)(root, file) === undefined && (0,files_paths/* below */.Gz)(binaryDir, file) === undefined;
    const inCheckout = (paths) => [...paths].flatMap((path) => ((0,files_paths/* below */.Gz)(binaryDir, path) ? [] : ((0,files_paths/* below */.Gz)(root, path) ?? [])));
    const outside = new Set([...record.inputs, ...products.sources.map(({ path }) => path)].filter(isOutside));
    return {
        conditions: {
            configuration: run.configuration,
            ...toolchainHashes,
            ...surroundings,
            ...run.files,
            outside: hashAll(setup, outside),
        },
        toolchain: configured.toolchain,
        processor: builds.processor,
        configure: record,
        uses: { configure: inCheckout(record.inputs), build: inCheckout(collection.inputs) },
        withheld,
        products,
        files: { configure, vcpkg, ccache: writer.add(results) ?? [] },
        knownHashes: setup.hashes.lasting(isOutside),
    };
}

;// CONCATENATED MODULE: ./src/cache/products/links.ts




/** A download at 100 MB/s, of programs that compress to about a third. */
const RESTORED_BYTES_PER_SECOND = 300e6;
/** Links run side by side, and a download does not. */
const LINKS_AT_ONCE = 4;
/** Less is not worth checking the links' inputs for. */
const LEAST_SECONDS = 0.5;
/** The links whose outputs an entry should hold: none where linking again is quicker than a download. */
function linksWorthKeeping(graph, secondsOf, printed) {
    // Other systems' programs have side files, or name their objects' dates. A link's warning could not be shown again.
    if (process.platform !== 'linux' || printed.some(({ tool, units }) => tool === 'linker' || !units?.length))
        return new Set();
    // A custom command may change what it depends on, as `strip` does, and it runs again in every build.
    const commands = graph.edges.filter(({ kind }) => kind === 'other');
    const exposed = new Set(postOrder(commands, (edge) => predecessors(edge, graph.producers)));
    // Some linkers write more than is declared, as Emscripten does `app.wasm` beside `app.js`.
    const undeclared = memoised((folder) => (0,files_listing/* entriesOf */.Mc)(folder).filter((entry) => entry.isFile() && !graph.producers.has(`${folder}/${entry.name}`)));
    const hasCompanion = ({ outputs: [file = ''] }) => undeclared((0,files_paths/* folderOf */.yS)(file)).some(({ name }) => name.startsWith(`${(0,files_paths/* nameOf */.Vb)(file).replace(/\..*/, '')}.`));
    const links = graph.edges.filter((edge) => edge.kind === 'link' && !exposed.has(edge) && !hasCompanion(edge));
    const seconds = links.reduce((sum, edge) => sum + secondsOf(edge), 0);
    const bytes = links.reduce((sum, { outputs: [file = ''] }) => sum + ((0,files_listing/* statOf */._N)(file)?.size ?? 0), 0);
    const linking = seconds / Math.min(LINKS_AT_ONCE, links.length);
    return new Set(seconds > LEAST_SECONDS && linking > bytes / RESTORED_BYTES_PER_SECOND ? links : []);
}

;// CONCATENATED MODULE: ./src/cache/products/side-files.ts



/** Coverage counters come from running a program, and a module scan runs again in every build. */
const NOT_FROM_COMPILE = /\.(gcda|profraw|ddi(\.\w+)?|modmap)$/;
const stemOf = (name) => name.replace(/\.(o|obj)$/, '');
/** Finds the files that a compile writes beside its object, such as `.d`, `.gcno` and `.dwo`, by their names. */
function sideFileFinder(compiles) {
    const objects = new Set(compiles.flatMap(({ outputs }) => outputs));
    const stems = new Set([...objects].map(stemOf));
    const byStem = memoised((folder) => {
        const found = new Map();
        for (const entry of (0,files_listing/* entriesOf */.Mc)(folder)) {
            const file = `${folder}/${entry.name}`;
            if (!entry.isFile() || objects.has(file) || NOT_FROM_COMPILE.test(file))
                continue;
            // The longest stem wins: `a.c.in.c.d` belongs to `a.c.in.c.o`, not to `a.c.o`.
            let stem = file;
            do
                stem = stem.replace(/\.[^./]*$/, '');
            while (!stems.has(stem) && (0,files_paths/* nameOf */.Vb)(stem).includes('.'));
            append(found, stem, file);
        }
        return found;
    });
    return (object) => byStem((0,files_paths/* folderOf */.yS)(object)).get(stemOf(object)) ?? [];
}

;// CONCATENATED MODULE: ./src/cache/products/fitness.ts


/** Flags that make the compiler read or write more than it lists. */
const UNLISTED_FLAG = /(^| )(-MMD|-fmodules|-fcxx-modules|-fmodule-file=\S+|-fprebuilt-module-path=\S+|-fprofile(-instr)?-use\S*|-fbranch-probabilities|-fauto-profile|-save-temps\S*|-Wa,-I\S*|--cppcheck=\S+)( |$)/;
/** Each pass of a universal build overwrites the other's list of dependencies. */
const SEVERAL_PASSES = / -arch (\S+) .*-arch (?!\1 )/;
const SHARED_DATABASE = / [-/](Z[iI]|Y[cu]\S*)( |$)/;
/** Ninja drops such headers from MSVC's dependencies. Visual Studio's and the SDK's own have their versions in their paths. */
const DROPPED_BY_NINJA = /program files|microsoft visual studio/i;
const fitness_VERSIONED = /\/(microsoft visual studio|windows kits)\//i;
function usesModules({ files }) {
    return files.some((file) => file.endsWith('.modmap') &&
        (0,files_listing/* textOf */.b6)(file)
            ?.replace(/^\$root .*/, '')
            .trim());
}
function unfitForMsvc({ text, includeFolders }, compiler) {
    // clang-cl takes /Zi for /Z7, which keeps the debug information in the object.
    const flags = compiler.id === 'MSVC' ? text : text.replace(/ [-/]Zi\b/g, '');
    if (SHARED_DATABASE.test(flags))
        return 'shared-pdb';
    return includeFolders.some((folder) => DROPPED_BY_NINJA.test(folder) && !fitness_VERSIONED.test(folder))
        ? 'unlisted-input'
        : undefined;
}
/** Why an object cannot be shown to follow from its command and its listed dependencies alone, if it cannot. */
function whyUnfit(command, receipt, compilers) {
    if (!receipt.dependencies)
        return 'no-dependencies';
    if (receipt.altered)
        return 'altered';
    if (usesModules(command))
        return 'modules';
    if (TIME_MACRO.test(command.text))
        return 'time';
    if (UNLISTED_FLAG.test(command.text) || SEVERAL_PASSES.test(command.text))
        return 'unlisted-input';
    const msvc = compilers.find(({ takesMsvcFlags }) => takesMsvcFlags);
    return msvc && unfitForMsvc(command, msvc);
}

;// CONCATENATED MODULE: ./src/cache/products/vouch.ts







/** Works out what the products that this run has made follow from, or why that cannot be known. */
class Voucher {
    setup;
    buildStart;
    statOf = memoised(files_listing/* statOf */._N);
    hashOf = memoised((file) => this.setup.hashes.of(file));
    traitsOf = memoised((file) => readTraits(file, this.setup.secrets.finds));
    asFile = memoised((path) => {
        const hash = this.hashOf(path);
        return hash === undefined ? undefined : { path, hash };
    });
    asText = memoised((path) => {
        const file = this.asFile(path);
        return this.known(path) ?? (file && { ...file, probes: this.traitsOf(path).probes });
    });
    earlier;
    /** The `earlier` sources have been read and found fit, which holds while their hashes do. */
    constructor(setup, buildStart, earlier) {
        this.setup = setup;
        this.buildStart = buildStart;
        this.earlier = new Map(earlier.filter(({ probes }) => probes).map((source) => [source.path, source]));
    }
    isUnchanged({ path, hash }) {
        return hash === '' || this.hashOf(path) === hash;
    }
    vouch(edge, receipt, command, { graph, surroundings, reusable }) {
        if (!reusable)
            return 'build-option';
        const [output = ''] = edge.outputs;
        const source = edge.kind === 'compile' ? edge.inputs.slice(0, 1) : [];
        // MSVC does not list the source itself.
        const reported = receipt.dependencies && [...new Set([...source, ...receipt.dependencies])];
        const texts = new Set(source.length > 0 ? (reported ?? source).filter((path) => !makerOf(path, graph)) : []);
        const flaws = [
            edge.kind === 'compile' ? whyUnfit(command, receipt, surroundings.compilers) : undefined,
            ...[...texts].map((file) => (this.known(file) ? undefined : this.traitsOf(file).unfit)),
            command.unresolved ? 'unlisted-input' : undefined,
            substitutes(edge.command) ? 'shell' : undefined,
        ];
        if (flaws.includes('secret') || this.setup.secrets.finds(command.text))
            return 'secret';
        const flaw = flaws.find(Boolean);
        if (flaw)
            return flaw;
        const paths = [...new Set([...(reported ?? []), ...edge.inputs, ...command.files])];
        const sources = paths.map((path) => {
            if (makerOf(path, graph))
                return { path, hash: '' };
            return texts.has(path) ? this.asText(path) : this.asFile(path);
        });
        if (!sources.every((item) => item !== undefined))
            return 'no-dependencies';
        const finished = this.statOf(output)?.mtimeMs ?? 0;
        const started = receipt.seconds === undefined ? this.buildStart : finished - receipt.seconds * 1000;
        const changedSince = (path) => {
            const { ctimeMs = Infinity, mtimeMs = Infinity } = this.statOf(path) ?? {};
            // A generated file is written just ahead of its compile, closer than `started` can tell. Any other was edited.
            const generated = graph.producers.has(path) || (0,files_paths/* below */.Gz)(this.setup.binaryDir, path) !== undefined;
            return ctimeMs > finished || (!generated && Math.min(ctimeMs, mtimeMs) > Math.max(started, this.buildStart));
        };
        if (sources.some(({ path, hash }) => hash !== '' && changedSince(path)))
            return 'altered';
        const dates = output.endsWith('.pch')
            ? reported?.map((path) => Math.floor(this.statOf(path)?.mtimeMs ?? 0))
            : undefined;
        return {
            signature: command.signature,
            sources,
            reported: reported?.length,
            dates,
            seconds: receipt.seconds,
            token: receipt.token,
        };
    }
    known(path) {
        const source = this.earlier.get(path);
        return source && this.isUnchanged(source) ? source : undefined;
    }
}

;// CONCATENATED MODULE: ./src/cache/products/warnings.ts


/** The warnings that each object's compile printed, by the object's path. */
function warningsByObject(diagnostics, compiled, binaryDir) {
    const byObject = new Map(compiled.map((edge) => [edge.outputs[0], edge]));
    const bySource = new Map();
    for (const edge of compiled)
        append(bySource, edge.inputs[0], edge);
    const found = new Map();
    for (const { units = [], ...warning } of diagnostics.filter(({ severity }) => severity !== 'error')) {
        const edges = units.flatMap(({ object, source }) => {
            const named = object === undefined ? undefined : byObject.get((0,files_paths/* absolute */.ys)(binaryDir, object));
            const ofSource = source === undefined ? undefined : bySource.get((0,files_paths/* absolute */.ys)(source));
            // Under parallel Make the last progress line may be another compile's, so the source decides.
            return named && (!ofSource || ofSource.includes(named)) ? named : (ofSource ?? []);
        });
        for (const { outputs: [object = ''], } of new Set(edges))
            append(found, object, warning);
    }
    return found;
}

;// CONCATENATED MODULE: ./src/cache/products/collect.ts











/** The tree's products that an entry can vouch for. One that no target has any more is not among them. */
function collectProducts(setup, builds, restored) {
    const { binaryDir } = setup;
    const earlier = restored?.manifest.products ?? NO_PRODUCTS;
    const voucher = new Voucher(setup, builds.startedAt, earlier.sources);
    const warnings = warningsByObject(withoutSecrets(builds.diagnostics, setup), builds.objects().compiled, binaryDir);
    const { drafts, unfit, inputs } = { drafts: [], unfit: new Map(), inputs: new Set() };
    const verdicts = new Map();
    // From the old entry, not from the tree, where a later command may have changed it.
    const carry = (product) => {
        const sources = sourcesOf(product, earlier.sources);
        if (!restored || !sources.every((source) => voucher.isUnchanged(source)))
            return 'altered';
        const files = () => product.files.map((file) => restored.entry.carry(file));
        return { ...product, sources, files, warnings: product.warnings.flatMap((index) => earlier.warnings[index] ?? []) };
    };
    for (const built of builds.steps) {
        const { graph } = built;
        const receiptOf = memoised(graph.receipts());
        const readCommand = commandReader(built.surroundings, graph);
        const compiles = graph.edges.filter(({ kind }) => kind === 'compile');
        const sideFiles = sideFileFinder(compiles);
        const links = linksWorthKeeping(graph, (edge) => receiptOf(edge)?.seconds ?? 0, builds.diagnostics);
        for (const file of graph.declaredInputs)
            inputs.add(file);
        for (const edge of [...compiles, ...links]) {
            const [file = ''] = edge.outputs;
            const output = (0,files_paths/* below */.Gz)(binaryDir, file);
            const receipt = output === undefined || verdicts.has(file) || !(0,files_listing/* statOf */._N)(file) ? undefined : receiptOf(edge);
            if (output === undefined || !receipt)
                continue;
            for (const dependency of receipt.dependencies ?? [])
                inputs.add(dependency);
            const command = readCommand(edge);
            const fromTree = () => {
                const origin = voucher.vouch(edge, receipt, command, built);
                const paths = edge.kind === 'compile' ? [file, ...sideFiles(file)] : edge.outputs;
                const files = () => paths.map((path) => fromDisk(binaryDir, (0,files_paths/* below */.Gz)(binaryDir, path) ?? ''));
                return typeof origin === 'string' ? origin : { ...origin, files, warnings: warnings.get(file) ?? [] };
            };
            const kept = builds.placed.kept(edge);
            const contents = kept ? carry(kept) : fromTree();
            const fit = typeof contents !== 'string' && contents.sources.every(({ path, hash }) => hash !== '' || verdicts.get(path));
            verdicts.set(file, fit);
            if (fit)
                drafts.push({ ...contents, edge, output, fresh: !kept, includeFolders: command.includeFolders });
            else if (typeof contents === 'string' && edge.kind === 'compile')
                append(unfit, contents, output);
        }
    }
    return { drafts, unfit, inputs };
}

;// CONCATENATED MODULE: ./src/cache/save.ts





/** `alike`: the run started from an entry of the same configuration, so a new one must have something new. */
async function stageEntry(run, alike, store) {
    const { setup, builds, restored, ccache } = run;
    const mustHaveNewObject = alike && !ccache?.counts().misses;
    const nothingNew = { kind: 'nothing-compiled' };
    if (mustHaveNewObject && builds.objects().compiled.length === 0)
        return { refusal: nothingNew };
    const collection = collectProducts(setup, builds, restored);
    const unfit = [...collection.unfit].flatMap(([kind, objects]) => because(kind, objects));
    const hasNewObject = collection.drafts.some(({ fresh, edge }) => fresh && edge.kind === 'compile');
    if (mustHaveNewObject && !hasNewObject)
        return { unfit, refusal: nothingNew };
    const writer = new EntryWriter(store.stage(), setup.secrets);
    try {
        const manifest = await packEntry({ ...run, collection }, writer);
        // A masked name matches nothing, which costs a later run some reuse and no more.
        const written = writer.finish(manifest) || writer.finish(withoutSecrets(manifest, setup));
        const { withheld } = manifest;
        return written ? { unfit, withheld, file: writer.file } : { unfit, withheld, refusal: { kind: 'secret' } };
    }
    finally {
        writer.close();
    }
}

;// CONCATENATED MODULE: ./src/cache/session.ts









const secondsSince = (start) => (performance.now() - start) / 1000;
/** The cache's part in one run: restore ahead of configure, reuse in the builds, and save ahead of the tests. */
class CacheSession {
    setup;
    store;
    terms;
    trouble;
    ccache;
    facts;
    choice = { start: 'clean', reasons: [{ kind: 'no-entry' }] };
    begun;
    restored;
    configure;
    builds;
    sealed;
    constructor(setup, store, terms, trouble, ccache) {
        this.setup = setup;
        this.store = store;
        this.terms = terms;
        this.trouble = trouble;
        this.ccache = ccache;
        this.facts = { state: 'on', store: store.kind, objects: { reused: 0, compiled: 0 }, withheld: 0 };
        setup.signal.addEventListener('abort', () => {
            store.close();
        });
    }
    async around(step, run) {
        if (step.type === 'configure')
            return this.runConfigure(step, run);
        if (step.type === 'build' && this.builds && !this.sealed)
            return this.builds.run(step, run, () => this.restoreCcache());
        this.sealed ??= await this.seal();
        return run();
    }
    async finish() {
        const saving = await (this.sealed ??= await this.seal()).saving;
        const ccache = this.ccache?.counts();
        return {
            ...this.facts,
            ...this.choice,
            hit: this.choice.start !== 'clean' && this.builds !== undefined,
            ...saving,
            ccache,
        };
    }
    /** Whether the file came from the entry. */
    restoredFile(file) {
        return this.builds?.placed.kept({ outputs: [file] }) !== undefined;
    }
    async restore() {
        const { setup, store, terms, trouble } = this;
        const start = performance.now();
        const keys = keysFor(setup, terms);
        const finding = store.restore(keys.prefixes).catch((error) => {
            trouble.note('restored', error);
            this.choice.reasons = [{ kind: 'unavailable', subject: trouble.cause }];
        });
        // They answer while the entry is on its way. Windows' compilers are mostly not asked at all.
        if (process.platform !== 'win32')
            for (const compiler of likelyCompilers(setup))
                void setup.describe(compiler);
        const [found, files] = await Promise.all([finding, observeFiles(setup)]);
        this.begun = { keys, files };
        if (!found)
            return;
        try {
            this.restored = await examine(found, setup, keys, files);
            this.choice = this.restored.choice;
            this.facts.restored = {
                key: found.key,
                bytes: found.bytes ?? this.restored.entry.size,
                seconds: secondsSince(start),
            };
        }
        catch (error) {
            trouble.note('restored', error);
            this.choice.reasons = [reasonForBadEntry(error)];
        }
    }
    async runConfigure(step, run) {
        const { setup, trouble } = this;
        await trouble.attempt('restored', () => this.restore());
        setup.log.info(explainStart(this.choice));
        this.configure = new ConfigurePhase(setup, trouble, this.choice, this.restored);
        const result = await this.configure.run(step, run, this.terms.noSave ? undefined : this.begun?.files);
        const { configured, choice } = this.configure;
        this.choice = choice;
        if (configured) {
            const source = this.restored && choice.start !== 'clean'
                ? { restored: this.restored, wholeTree: choice.start === 'whole-tree' }
                : undefined;
            this.builds = new BuildPhase(setup, trouble, configured.toolchain.compilers, source);
        }
        return result;
    }
    /** ccache knows a compiler only by its driver, and not what `native` means, so its store shares the objects' fate. */
    async restoreCcache() {
        const { restored, ccache, builds } = this;
        if (!restored || !ccache || this.choice.start === 'clean' || (0,files_listing/* statOf */._N)(ccache.folder))
            return;
        if (restored.manifest.processor !== builds?.processor)
            return;
        await this.trouble.attempt('restored', () => {
            restored.entry.extract(restored.manifest.files.ccache, ccache.folder);
        });
    }
    /** Takes the entry, once, before tests can change the tree. It is sent while they run. */
    async seal() {
        const { trouble, store } = this;
        const start = performance.now();
        const failed = () => ({ kind: 'trouble', subject: trouble.cause });
        const staged = (await trouble.attempt('saved', () => this.stage(failed))) ?? { refusal: failed() };
        this.restored?.entry.close();
        Object.assign(this.facts, { unfit: staged.unfit, withheld: staged.withheld ?? 0 });
        const send = async (key = '') => {
            if ('refusal' in staged)
                return { save: staged.refusal };
            const bytes = await store.save(key, staged.file);
            if (bytes === undefined)
                return { save: { kind: 'refused' } };
            return { save: { kind: 'saved' }, saved: { key, bytes, seconds: secondsSince(start) } };
        };
        const saving = trouble
            .attempt('saved', () => send(this.begun?.keys.key))
            .then((sent) => {
            // At once, since the tests may need the disk space.
            store.close();
            return sent ?? { save: failed() };
        });
        return { saving };
    }
    async stage(failed) {
        const { setup, builds, begun, restored, ccache, terms } = this;
        const { reused = [], compiled = [] } = builds?.objects() ?? {};
        this.facts.objects = { reused: reused.length, compiled: compiled.length };
        const configured = this.configure?.configured;
        if (terms.noSave)
            return { refusal: terms.noSave };
        if (setup.signal.aborted)
            return { refusal: { kind: 'cancelled' } };
        if (!begun || !builds || !configured)
            return { refusal: this.configure?.passed ? failed() : { kind: 'configure-failed' } };
        const { configuration } = begun.keys;
        const alike = this.choice.start !== 'clean' && restored?.manifest.conditions.configuration === configuration;
        return stageEntry({ setup, configuration, files: begun.files, configured, builds, restored, ccache }, alike, this.store);
    }
}

;// CONCATENATED MODULE: ./src/cache/entry/secret-search.ts
/** Looks for the values of secrets, which must stay out of entries. */
class SecretSearch {
    values;
    needles;
    overlap;
    constructor(values) {
        this.values = values;
        const forms = values.flatMap((value) => [value, JSON.stringify(value).slice(1, -1)]);
        this.needles = [...new Set(forms)].map((form) => Buffer.from(form));
        this.overlap = Math.max(0, ...this.needles.map(({ length }) => length - 1));
    }
    finds = (data) => {
        const bytes = typeof data === 'string' ? Buffer.from(data) : data;
        return this.needles.some((needle) => bytes.includes(needle));
    };
    /** A search through the chunks of one file, which also finds a value that spans two. */
    acrossChunks() {
        let tail = Buffer.alloc(0);
        return (chunk) => {
            if (this.overlap === 0)
                return false;
            const seam = Buffer.concat([tail, chunk.subarray(0, this.overlap)]);
            tail = chunk.length > this.overlap ? Buffer.from(chunk.subarray(-this.overlap)) : seam.subarray(-this.overlap);
            return this.finds(seam) || this.finds(chunk);
        };
    }
}

;// CONCATENATED MODULE: ./src/cache/setup.ts









function givenVariables({ configure }, args) {
    const ofPreset = [...configure.cacheVariables].map(([name, { value }]) => [name, value]);
    const given = new Map([...ofPreset, ...definitionsIn(args)]);
    const toolchain = flagValue(args, ['--toolchain']);
    return toolchain === undefined ? given : given.set('CMAKE_TOOLCHAIN_FILE', toolchain);
}
function generatorOf({ configure }, args, env) {
    const named = [
        flagValue(args, ['-G'], true),
        configure.generator?.value,
        readVariable(currentHost(env), 'CMAKE_GENERATOR'),
    ];
    return named.find(Boolean) ?? (process.platform === 'win32' ? 'Visual Studio' : 'Unix Makefiles');
}
function setUp(run, cacheDir) {
    const { plan, host } = run;
    const configure = plan.steps.find(({ type }) => type === 'configure');
    const args = configure?.args ?? [];
    const configureEnv = configure ? stepEnvironment(configure, host) : host.env;
    const given = givenVariables(plan, args);
    const environments = plan.steps.flatMap((step) => [
        stepEnvironment(step, host),
        ...[...step.args, ...step.nativeArgs].map(argumentAsVariable),
    ]);
    return {
        ...run,
        // Without Git the root is only a guess, and may be a home folder. Files beyond it are still known by their hashes.
        root: (0,files_paths/* absolute */.ys)((0,external_node_fs_.existsSync)(`${run.root}/.git`) ? run.root : plan.sourceDir),
        tempDir: (0,files_paths/* absolute */.ys)(run.tempDir),
        sourceDir: (0,files_paths/* absolute */.ys)(plan.sourceDir),
        binaryDir: (0,files_paths/* absolute */.ys)(plan.binaryDir),
        ownFolders: [run.tempDir, cacheDir ?? []].flat().map((folder) => (0,files_paths/* absolute */.ys)(folder)),
        generator: generatorOf(plan, args, configureEnv),
        given,
        configureEnv,
        hashes: new Hashes(),
        describe: describer(plan.sourceDir, configureEnv),
        secrets: new SecretSearch(secretValues(run.env, ...environments, Object.fromEntries(given))),
    };
}

;// CONCATENATED MODULE: ./src/cache/trouble.ts

/** Trouble with the cache never fails a job, and costs it one warning at most. */
class Trouble {
    warning;
    /** Of the latest trouble. */
    cause = '';
    note(verb, error) {
        this.cause = (0,base_diagnostic/* messageOf */.bD)(error).replace(/\.?\s*$/, '');
        const effect = verb === 'saved' ? 'The next run may take longer' : 'This run may take longer';
        this.warning ??= {
            severity: 'warning',
            tool: 'cache',
            message: `The cache could not be ${verb}: ${this.cause}. ${effect}, and its result is the same.`,
        };
    }
    /** Undefined where `work` throws. */
    async attempt(verb, work) {
        try {
            return await work();
        }
        catch (error) {
            this.note(verb, error);
            return undefined;
        }
    }
}

;// CONCATENATED MODULE: ./src/cache/index.ts








function whyNoSave({ cache, shard }, { env }, store) {
    if ((0,access/* accessFor */.I)(cache, env) !== 'write' || !store.writable)
        return { kind: 'read-only' };
    return shard && shard.index > 1 ? { kind: 'shard' } : undefined;
}
function openCache(options, run, store) {
    const startedAt = Date.now();
    const setup = setUp(run, options.cacheDir);
    const trouble = new Trouble();
    const ccache = options.ccache ? Ccache.find(setup) : undefined;
    const state = 'restore' in store
        ? (whyLeftAlone(run.plan, setup.generator) ??
            new CacheSession(setup, store, { ...options, noSave: whyNoSave(options, run, store) }, trouble, ccache))
        : store;
    const session = state instanceof CacheSession ? state : undefined;
    return {
        around(step, attempt) {
            const own = ccache?.extras(step, session !== undefined);
            const withCcache = (extras = {}) => attempt({
                ...extras,
                args: [...(own?.args ?? []), ...(extras.args ?? [])],
                env: { ...own?.env, ...extras.env },
            });
            return session ? session.around(step, withCcache) : withCcache();
        },
        async finish() {
            const cache = state instanceof CacheSession ? await state.finish() : { state: 'off', reason: state };
            if (ccache)
                await (0,promises_.rm)(ccache.folder, { recursive: true, force: true }).catch(() => undefined);
            return {
                cache,
                diagnostics: [options.ccache && !ccache && MISSING_CCACHE, !run.signal.aborted && trouble.warning].flatMap((item) => item || []),
                slowestUnits: slowestUnits(setup.binaryDir, startedAt, (file) => session?.restoredFile(file) ?? false),
            };
        },
    };
}

// EXTERNAL MODULE: ./src/cache/stores/index.ts + 3 modules
var stores = __webpack_require__(644);
// EXTERNAL MODULE: ./src/diagnostics/sources.ts + 1 modules
var diagnostics_sources = __webpack_require__(4036);
;// CONCATENATED MODULE: ./src/diagnostics/conclude.ts


const isError = ({ severity }) => severity === 'error';
const isFailedCommand = ({ tool, consequence = false }) => tool === 'ninja' && consequence;
const lineOf = ({ place }) => `${place?.file}:${place?.line}`;
/** A linker gives no line without debug information, and a system header's where it inlined the call. */
function placeSymbols(kept, folders) {
    const sources = new diagnostics_sources/* Sources */.j(folders);
    return kept.map(({ diagnostic, use }) => {
        if (!use || (diagnostic.place && (0,ownership/* ownerOf */.bf)(diagnostic.place.file, folders) !== 'system'))
            return diagnostic;
        const place = sources.locate(use);
        return place ? { ...diagnostic, place } : diagnostic;
    });
}
/** Decides what can be decided only once a step's whole output is known. */
function conclude(kept, folders) {
    const all = placeSymbols(kept, folders);
    const errors = all.filter(isError);
    // A failure that no format knows is the caller's to report, since it has the step's command.
    if (errors.every(isFailedCommand)) {
        return { diagnostics: all.filter((one) => !isError(one)), failedCommand: errors[0]?.detail };
    }
    const causes = new Set(errors.filter(({ consequence }) => !consequence).map(lineOf));
    const addsNothing = (one) => one.consequence === true && !isFailedCommand(one) && (one.place ? causes.has(lineOf(one)) : causes.size > 0);
    return { diagnostics: all.filter((one) => !addsNothing(one)) };
}

// EXTERNAL MODULE: ./src/diagnostics/clip.ts
var clip = __webpack_require__(6912);
;// CONCATENATED MODULE: ./src/diagnostics/findings.ts


const LONGEST_MESSAGE = 2000;
/** Each kind has its own allowance, so that neither warnings nor dependencies push out the project's errors. */
const MOST_OF_A_KIND = 10_000;
const MOST_TEXT_OF_A_KIND = 4_000_000;
/** Past this, a finding is kept without the tool's own lines. */
const MOST_DETAILED_TEXT = MOST_TEXT_OF_A_KIND / 2;
const MOST_UNITS = 100_000;
const MOST_MENTIONS_OF_UNITS = 2_000_000;
/** Keeps one diagnostic for each fault, in bounded memory. */
class findings_Findings {
    paths;
    omitted = 0;
    faults = new Map();
    spent = new Map();
    units = new Map();
    mentions = 0;
    constructor(paths) {
        this.paths = paths;
    }
    add(finding) {
        const fault = finding.fault === undefined ? faultOf(finding) : `${finding.severity}\n${finding.fault}`;
        const kept = this.faults.get(fault) ?? this.keep(fault, finding);
        if (!kept)
            this.omitted++;
        else if (finding.unit)
            this.addUnit(kept.diagnostic, finding.unit);
    }
    all() {
        const all = [...this.faults.values()];
        for (const { diagnostic } of all)
            if (diagnostic.units)
                diagnostic.units = [...new Set(diagnostic.units)];
        return all;
    }
    keep(fault, finding) {
        const { severity, tool, message, code, place, detail, related = [], consequence, use } = finding;
        const kind = `${severity} ${place && this.paths.owner(place) === 'project' ? 'own' : 'other'}`;
        const spent = this.spent.get(kind) ?? { count: 0, text: 0 };
        if (spent.count >= MOST_OF_A_KIND || spent.text >= MOST_TEXT_OF_A_KIND)
            return undefined;
        const diagnostic = { severity, tool, message: (0,clip/* clip */.$Q)(message, LONGEST_MESSAGE) };
        if (code)
            diagnostic.code = code;
        if (place)
            diagnostic.place = place;
        if (consequence)
            diagnostic.consequence = true;
        if (detail && spent.text < MOST_DETAILED_TEXT)
            diagnostic.detail = detail;
        if (related.length > 0 && spent.text < MOST_DETAILED_TEXT)
            diagnostic.related = related;
        const kept = (0,clip/* detached */.ht)({ diagnostic, use });
        this.spent.set(kind, { count: spent.count + 1, text: spent.text + fault.length + JSON.stringify(kept).length / 2 });
        this.faults.set((0,clip/* detached */.ht)(fault), kept);
        return kept;
    }
    addUnit(diagnostic, unit) {
        let shared = this.units.get(unitKey(unit));
        const full = this.mentions >= MOST_MENTIONS_OF_UNITS || (!shared && this.units.size >= MOST_UNITS);
        if (diagnostic.units && (full || diagnostic.units.at(-1) === shared))
            return;
        if (!shared) {
            shared = (0,clip/* detached */.ht)(unit);
            this.units.set((0,clip/* detached */.ht)(unitKey(unit)), shared);
        }
        (diagnostic.units ??= []).push(shared);
        this.mentions++;
    }
}

;// CONCATENATED MODULE: ./src/diagnostics/formats/symbols.ts
function finding(kind, message, mention) {
    const { symbol, object, caller, place, code, detail } = mention;
    const use = object === undefined ? undefined : { kind, symbol, object, caller };
    return { severity: 'error', tool: 'linker', message, code, place, detail, use, fault: `${kind} ${symbol}` };
}
function undefinedSymbol(mention) {
    const advice = mention.symbol.startsWith('vtable for ')
        ? 'Define every virtual function of the class that is not pure, and link the file that does.'
        : 'Add the source file that defines it to the target, or link the library that has it.';
    return finding('reference', `undefined reference to '${mention.symbol}'. ${advice}`, mention);
}
function duplicateSymbol(mention, first) {
    const other = first === undefined ? '' : `, first defined in ${first}`;
    const message = `multiple definition of '${mention.symbol}'${other}. Keep one, or make it inline or static.`;
    return finding('definition', message, mention);
}

;// CONCATENATED MODULE: ./src/diagnostics/formats/apple-linker.ts

/** Mach-O puts an underscore before the names of C. */
const apple_linker_plain = (symbol) => symbol.replace(/^_(?=\w+$)/, '');
/** The lists of symbols from Apple's linkers, old and new. */
function appleLinker({ report }) {
    function undefinedSymbols() {
        let pending;
        const close = () => {
            if (pending)
                report(undefinedSymbol(pending));
            pending = undefined;
        };
        function follow(line) {
            if (!line.startsWith('  '))
                return false;
            const symbol = /^ {2,4}"?(\S.*?)"?, referenced from:$/.exec(line)?.[1];
            const at = line.lastIndexOf(' in ');
            if (symbol !== undefined) {
                close();
                pending = { symbol: apple_linker_plain(symbol), detail: line };
            }
            else if (pending && at > 0) {
                const [caller, object] = [apple_linker_plain(line.slice(0, at).trim()), line.slice(at + ' in '.length)];
                report(undefinedSymbol({ symbol: pending.symbol, caller, object, detail: `${pending.detail}\n${line}` }));
                pending = undefined;
            }
            return true;
        }
        return { follow, close };
    }
    function duplicate(heading, symbol) {
        const objects = [];
        return {
            follow(line) {
                if (line.startsWith('    ') && objects.length < 2)
                    objects.push(line.trim());
                return line.startsWith('    ');
            },
            close() {
                const detail = [heading, ...objects].join('\n    ');
                report(duplicateSymbol({ symbol: apple_linker_plain(symbol), object: objects[1], detail }, objects[0]));
            },
        };
    }
    function open(line) {
        if (/^(?:ld: )?Undefined symbols(?: for architecture \w+)?:$/.test(line))
            return undefinedSymbols();
        const symbol = /^duplicate symbol '?(.*?)'? in:$/.exec(line)?.[1];
        return symbol === undefined ? undefined : duplicate(line, symbol);
    }
    return { hint: /Undefined symbols|duplicate symbol /, open };
}

// EXTERNAL MODULE: ./src/diagnostics/formats/assert.ts
var assert = __webpack_require__(3457);
// EXTERNAL MODULE: ./src/diagnostics/progress.ts
var progress = __webpack_require__(4465);
// EXTERNAL MODULE: ./src/diagnostics/reader.ts
var reader = __webpack_require__(3505);
;// CONCATENATED MODULE: ./src/diagnostics/formats/build-tool.ts



const MAKE = /^(?:\S*[\\/])?(?:g|n|mingw32-)?make(?:\.exe)?(?:\[\d+\])?: (\*\*\* )?(.*)$/;
const IN_MAKEFILE = /^(\S.*?:\d+): \*\*\* (.*)$/;
const NO_PROGRAM = /: (?:No such file or directory|Permission denied|[Cc]ommand not found)$/;
const LONGEST_COMMAND = 1000;
const LONGEST_OUTPUT = 2000;
/** What Ninja and Make find wrong themselves. That a command failed is no news, and is left out. */
function buildToolMessages({ paths, report }) {
    function open(line) {
        const ninja = /^ninja: (?:error|fatal): (.*)$/.exec(line)?.[1] ?? /^ninja: build stopped: (.*)$/.exec(line)?.[1];
        if (ninja !== undefined) {
            const isNews = !/subcommand|cannot make progress|interrupted by user/.test(ninja);
            if (isNews)
                report({ severity: 'error', tool: 'ninja', message: ninja });
            return reader/* ONE_LINE */.S;
        }
        const [, where = '', fault] = IN_MAKEFILE.exec(line) ?? [];
        const place = paths.parse(where);
        if (fault !== undefined) {
            report({ severity: 'error', tool: 'make', message: place ? fault : line, place });
            return reader/* ONE_LINE */.S;
        }
        const [, stars, text] = MAKE.exec(line) ?? [];
        if (text === undefined)
            return undefined;
        if (stars ? !/^(?:\[|Waiting for|Deleting |wait: )/.test(text) : NO_PROGRAM.test(text)) {
            const message = stars ? text.replace(/ +Stop\.$/, '') : `A command of the build cannot start: ${text}`;
            report({ severity: 'error', tool: 'make', message });
        }
        return reader/* ONE_LINE */.S;
    }
    return { hint: /^ninja: |make(?:\.exe)?(?:\[\d+\])?: |: \*\*\* /, open };
}
/** Reports a command that Ninja says has failed, if no format knew any error in its output. */
class FailedCommands {
    report;
    progress;
    failed;
    constructor(report, progress) {
        this.report = report;
        this.progress = progress;
    }
    /** Call it after the formats have seen the line, since only the next line ends a message. */
    read(line) {
        if (line.startsWith('FAILED: ')) {
            this.end();
            const outputs = line.replace(/^FAILED: (?:\[code=-?\d+\] )?/, '').trim();
            this.progress.fail(outputs);
            this.failed = { outputs, output: '' };
        }
        else if (!this.failed)
            return;
        else if ((0,progress/* isStatusLine */.$)(line) || line.startsWith('ninja: '))
            this.end();
        else if (this.failed.command === undefined)
            this.failed.command = line;
        else {
            const output = `${this.failed.output}\n${line}`;
            this.failed.output = output.length > 4 * LONGEST_OUTPUT ? (0,clip/* clipStart */.rh)(output, LONGEST_OUTPUT) : output;
        }
    }
    explained() {
        this.failed = undefined;
    }
    end() {
        if (!this.failed)
            return;
        const { outputs, command = '', output } = this.failed;
        this.failed = undefined;
        const ending = (0,clip/* clipStart */.rh)(output.trim(), LONGEST_OUTPUT);
        this.report({
            severity: 'error',
            tool: 'ninja',
            message: `The command that makes ${(0,clip/* clip */.$Q)(outputs.split(' ', 1)[0] ?? '', LONGEST_COMMAND)} failed.`,
            detail: `${(0,clip/* clip */.$Q)(command, LONGEST_COMMAND)}\n${ending}`.trim(),
            consequence: true,
        });
    }
}

// EXTERNAL MODULE: ./src/diagnostics/formats/cmake.ts
var formats_cmake = __webpack_require__(592);
// EXTERNAL MODULE: ./src/diagnostics/formats/compiler.ts + 4 modules
var compiler = __webpack_require__(5068);
// EXTERNAL MODULE: ./src/diagnostics/formats/compiler-line.ts
var compiler_line = __webpack_require__(2505);
;// CONCATENATED MODULE: ./src/diagnostics/formats/cpack.ts



const AFTERMATH = /^(?:Error when generating package|Error while execution |Problem compressing the directory|Cannot initialize the generator)/;
/** CPack's errors, and the packages that it says it made. */
function cpackMessages({ paths, report }, addPackage) {
    function open(line) {
        const made = /^CPack: - package: (.+) generated\.$/.exec(line)?.[1];
        if (made !== undefined) {
            addPackage(paths.resolve(made));
            return reader/* ONE_LINE */.S;
        }
        const [, word, text = ''] = /^CPack (Error|Warning): (.*)$/.exec(line) ?? [];
        if (word === undefined)
            return undefined;
        const message = new clip/* Passage */.Tk(text);
        return {
            follow(next) {
                if (next === '' || /^(?:CPack|CMake)\b/.test(next))
                    return false;
                message.add(next);
                return true;
            },
            close() {
                const consequence = AFTERMATH.test(text);
                report({ severity: (0,compiler_line/* severityOf */.x)(word), tool: 'cpack', message: message.toString(), consequence });
            },
        };
    }
    return { hint: /^CPack/, open };
}

// EXTERNAL MODULE: ./src/diagnostics/paths.ts
var diagnostics_paths = __webpack_require__(2360);
;// CONCATENATED MODULE: ./src/diagnostics/formats/gnu-linker.ts



/** Apple's linker is `ld` too, and says all but its lists of symbols in this way. */
const PROGRAM = /^(?:(?:[A-Za-z]:)?[^:]*[\\/])?(?:[\w.]+-)*ld(?:\.bfd|\.gold)?(?:\.exe)?: /;
const IN_FUNCTION = /^(.+?): [Ii]n function [`'‘](.*)['’]:$/;
const SYMBOL = /^(.*?): (?:error: )?(undefined reference to(?: symbol)?|multiple definition of) [`'‘](.*?)['’](?:; (.*))?$/;
const OBJECT = /^.+?\.(?:o|obj)\)?(?=:|$)/;
/** Lines that go with another, or count what went before. */
const REMARK = /previous definition here$|more undefined references to |the vtable symbol may|^NOTE: |^final link failed|DSO missing|^symbol\(s\) not found|^\d+ duplicate symbol/;
const NOT_A_FAULT = /^(?:skipping incompatible|attempt to open|mode |link errors found)/;
/** ld.bfd and gold. */
function gnuLinker({ paths, report }) {
    let scope;
    function mention(where, symbol, detail) {
        const named = OBJECT.exec(where)?.[0];
        const place = paths.parse(where.slice(named === undefined ? 0 : named.length + 1).replace(/:\([^()]*\)$/, ''));
        const caller = /:function (.+)$/.exec(where)?.[1] ?? (named === undefined ? scope?.caller : undefined);
        // The source's name says more than that of a temporary object.
        const source = /^([^:]+):\(/.exec(where)?.[1] ?? '';
        const object = named ?? ((0,diagnostics_paths/* looksLikeFile */.Q)(source) && !scope?.object.includes(source) ? source : scope?.object);
        return { symbol, place, object, caller, detail };
    }
    function open(line) {
        const program = PROGRAM.exec(line)?.[0] ?? '';
        const text = line.slice(program.length).replace(/^error: /, '');
        const [, object, caller = ''] = IN_FUNCTION.exec(text) ?? [];
        if (object !== undefined && OBJECT.test(object)) {
            scope = { object, caller };
            return reader/* ONE_LINE */.S;
        }
        const [, where, fault = '', symbol = '', first] = SYMBOL.exec(text) ?? [];
        if (where !== undefined && !/^\s|^-- /.test(where)) {
            const found = mention(where, symbol, line);
            report(fault.startsWith('undefined') ? undefinedSymbol(found) : duplicateSymbol(found, OBJECT.exec(first ?? '')?.[0]));
            return reader/* ONE_LINE */.S;
        }
        if (program === '')
            return undefined;
        if (REMARK.test(text) || NOT_A_FAULT.test(text))
            return reader/* ONE_LINE */.S;
        const warning = /(?:^|: )warning: /.test(text);
        const message = text.replace(/^(?:warning|fatal error): /, '');
        const place = paths.parse(text.slice(0, Math.max(0, text.indexOf(': '))));
        report({ severity: warning ? 'warning' : 'error', tool: 'linker', message, place });
        return reader/* ONE_LINE */.S;
    }
    return { hint: /ld(?:\.bfd|\.gold)?(?:\.exe)?: |undefined reference to|multiple definition of|n function `/, open };
}

;// CONCATENATED MODULE: ./src/diagnostics/formats/llvm-linker.ts



const MESSAGE = /^(?:(?:[A-Za-z]:)?[^:]*[\\/])?(?:ld\.lld|ld64\.lld|lld-link|lld|wasm-ld|mold)(?:-\d+)?(?:\.exe)? ?: (error|fatal|warning) ?: (.*)$/;
const MOST_SITES = 2;
/** Reads `a.c:4 (/src/a.c:4)`, `a.o:(main)`, or `a.o:(main) in archive liba.a`. */
function readSite(text, site, paths) {
    const object = /^(.+?\.(?:o|obj)\)?)(?::\((.*)\)(?: in archive .*)?)?$/.exec(text);
    if (object)
        [, site.object, site.caller] = object;
    else
        site.place = paths.parse(text.endsWith(')') ? text.slice(text.indexOf(' (') + 2, -1) : text);
}
/** lld in all its guises. */
function llvmLinker({ paths, report }) {
    function open(line) {
        const [, word, message = ''] = MESSAGE.exec(line) ?? [];
        if (word === undefined)
            return undefined;
        const passage = new clip/* Passage */.Tk(line);
        const sites = [];
        let site = {};
        return {
            follow(indented) {
                // MSBuild indents the lines that are not errors themselves.
                const next = indented.trimStart();
                if (!next.startsWith('>>> '))
                    return false;
                passage.add(next);
                const [, start, text = ''] = /^>>> +(referenced by |defined (?:at|in) )?(.*)$/.exec(next) ?? [];
                if (start !== undefined)
                    site = {};
                if (start !== undefined && sites.length < MOST_SITES)
                    sites.push(site);
                if (start !== undefined || next.startsWith('>>>  '))
                    readSite(text, site, paths);
                return true;
            },
            close() {
                const detail = passage.toString();
                const [, fault, symbol = ''] = /^(undefined|duplicate) (?:hidden |protected )?symbol: (.*)$/.exec(message) ?? [];
                const severity = (0,compiler_line/* severityOf */.x)(word);
                if (fault === undefined || severity === 'warning') {
                    if (!message.startsWith('too many errors'))
                        report({ severity, tool: 'linker', message, detail });
                }
                else if (fault === 'undefined')
                    report(undefinedSymbol({ symbol, detail, ...sites[0] }));
                else
                    report(duplicateSymbol({ symbol, detail, ...sites[1] }, sites[0]?.object));
            },
        };
    }
    return { hint: /lld|wasm-ld|mold: /, open };
}

;// CONCATENATED MODULE: ./src/diagnostics/formats/microsoft-linker.ts



const microsoft_linker_MESSAGE = /^(\S.*?) ?: (fatal error|error|warning) (LNK\d{4}): (.*)$/;
/** They count the errors that went before. */
const TOTALS = new Set(['LNK1120', 'LNK1169']);
/** Of `"int __cdecl f(int)" (?f@@YAHH@Z)`, the readable part. */
function readable(symbol) {
    return /^"(.*)" \(\S+\)$/.exec(symbol)?.[1] ?? symbol;
}
function microsoftLinker({ report }) {
    function open(indented) {
        const detail = indented.trim();
        const [, object, word = '', code = '', message = ''] = microsoft_linker_MESSAGE.exec(detail) ?? [];
        if (object === undefined)
            return undefined;
        const [missing, caller] = /^unresolved external symbol (.*)/.exec(message)?.[1]?.split(' referenced in function ') ?? [];
        const [twice = '', first] = message.split(' already defined in ');
        if (missing !== undefined) {
            report(undefinedSymbol({ symbol: readable(missing), caller: caller && readable(caller), object, code, detail }));
        }
        else if (code === 'LNK2005') {
            report(duplicateSymbol({ symbol: readable(twice), object, code, detail }, first));
        }
        else if (!TOTALS.has(code)) {
            report({ severity: (0,compiler_line/* severityOf */.x)(word), tool: 'linker', message, code, detail });
        }
        return reader/* ONE_LINE */.S;
    }
    return { hint: / LNK\d/, open };
}

// EXTERNAL MODULE: ./src/diagnostics/formats/msvc.ts
var msvc = __webpack_require__(9540);
// EXTERNAL MODULE: ./src/diagnostics/formats/sanitizer.ts
var sanitizer = __webpack_require__(668);
// EXTERNAL MODULE: ./src/diagnostics/lines.ts
var lines = __webpack_require__(7571);
;// CONCATENATED MODULE: ./src/diagnostics/log-files.ts
const MOST_LOGS = 10;
const LOG_END = /(?:\.log|CMakeConfigureLog\.yaml)(?=$|[\s"',)]|\.(?:\s|$))/;
const PATH_START = /(?:^|[\s"'(])(\/|[A-Za-z]:[\\/])/g;
/** Without such a word, or a line to itself, the path is more likely part of a command. */
const POINTS_TO = /\b(?:see|check|logs?|details|consult|written to)\b/i;
/** The log files that the output sends its reader to, as CMake, CPack, ExternalProject and vcpkg do. */
class LogFiles {
    paths;
    files = new Set();
    constructor(paths) {
        this.paths = paths;
    }
    read(line) {
        const end = line.includes('.log') || line.includes('.yaml') ? LOG_END.exec(line) : null;
        if (!end)
            return;
        const head = line.slice(0, end.index + end[0].length);
        const start = [...head.matchAll(PATH_START)].at(-1);
        if (!start)
            return;
        const at = start.index + start[0].length - (start[1] ?? '').length;
        const before = head.slice(0, at).trim();
        if (before === '' ? line.trim() !== head.trim() : !POINTS_TO.test(before))
            return;
        const file = head.slice(at);
        for (const name of file.endsWith('-*.log') ? ['-err.log', '-out.log'] : [undefined]) {
            this.files.add(this.paths.resolve(name === undefined ? file : file.replace('-*.log', name)));
        }
        // The last ones are nearest to the failure.
        for (const oldest of this.files)
            if (this.files.size > MOST_LOGS)
                this.files.delete(oldest);
    }
    all() {
        return [...this.files];
    }
}

;// CONCATENATED MODULE: ./src/diagnostics/tail.ts

const MOST_LINES = 50;
const MOST_TEXT = 8200;
/** The last lines of the output. */
class Tail {
    lines = [];
    add(lines) {
        this.lines = [...this.lines, ...lines.slice(-MOST_LINES)].slice(-MOST_LINES);
    }
    toString() {
        return (0,clip/* clipStart */.rh)(this.lines.join('\n').trimEnd(), MOST_TEXT);
    }
}

;// CONCATENATED MODULE: ./src/diagnostics/tests/endings.ts

/** The name of an unusual signal stands before the stars, and that of a common one after them. */
const RESULT = /^[ \d/]*(?:Test|MemCheck) +#(\d+): (.+?) \.+(?: +Passed|([A-Z][^*]{0,60})?\*\*\*(Failed|Timeout|Exception: \w*))/;
/** JUnit's words for what the progress line calls otherwise. */
const COMMON_SIGNAL = /^Exception: (SegFault|Illegal|Interrupt|Numerical)$/;
const MOST_TESTS = 200_000;
/** Reads from CTest's progress lines what its JUnit file lacks. */
class Endings {
    /** Tests that failed and then passed. JUnit has only the last attempt. */
    retried = [];
    /** `Timeout` or the kind of crash, by name. Older releases write to JUnit only that the test failed. */
    abnormal = new Map();
    failed = new Set();
    read(line) {
        if (!line.includes(this.failed.size === 0 ? '***' : ' #'))
            return;
        const [, number, name, signal, failure] = RESULT.exec(line) ?? [];
        if (name === undefined)
            return;
        const test = `${number} ${name}`;
        this.abnormal.delete(name);
        if (failure === undefined) {
            if (this.failed.delete(test) && this.retried.length < MOST_TESTS)
                this.retried.push((0,clip/* detached */.ht)(name));
        }
        else if (this.failed.size < MOST_TESTS) {
            this.failed.add((0,clip/* detached */.ht)(test));
            const reason = signal ?? COMMON_SIGNAL.exec(failure)?.[1]?.toUpperCase() ?? failure;
            if (failure !== 'Failed')
                this.abnormal.set((0,clip/* detached */.ht)(name), (0,clip/* detached */.ht)(reason));
        }
    }
}

;// CONCATENATED MODULE: ./src/diagnostics/scanner.ts




















const MOST_PACKAGES = 10_000;
/** Reads one step's output as it comes, in bounded memory. */
class OutputScanner {
    folders;
    step;
    findings;
    logFiles;
    failedCommands;
    progress = new progress/* Progress */.k();
    endings = new Endings();
    tail = new Tail();
    packages = new Set();
    streams;
    constructor(folders, step) {
        this.folders = folders;
        this.step = step;
        const paths = new diagnostics_paths/* Paths */.J(folders);
        const report = (finding) => {
            if (finding.severity === 'error')
                this.failedCommands.explained();
            this.findings.add(finding);
        };
        this.findings = new findings_Findings(paths);
        this.logFiles = new LogFiles(paths);
        this.failedCommands = new FailedCommands(report, this.progress);
        const follow = (stream) => ({
            reader: new reader/* Reader */.m(this.formats({ paths, report }, stream)),
            splitter: new lines/* LineSplitter */.g((lines) => {
                this.tail.add(lines);
                for (const line of lines)
                    this.read(line, stream);
            }),
        });
        this.streams = { stdout: follow('stdout'), stderr: follow('stderr') };
    }
    write(chunk, stream) {
        this.streams[stream].splitter.write(chunk);
    }
    end() {
        for (const { splitter, reader } of Object.values(this.streams)) {
            splitter.end();
            reader.end();
        }
        this.failedCommands.end();
        const { diagnostics, failedCommand } = conclude(this.findings.all(), this.folders);
        const tail = this.tail.toString();
        return {
            diagnostics,
            omitted: this.findings.omitted,
            // Commands that ran beside the failed one may have pushed it out of the last lines.
            tail: tail.includes('FAILED: ') ? tail : (failedCommand ?? tail),
            logFiles: this.logFiles.all(),
            packages: [...this.packages],
            retriedTests: this.endings.retried,
            abnormalTests: this.endings.abnormal,
        };
    }
    /** Each step is read only for what its own tools say, so that text which it merely passes on raises no alarm. */
    formats(context, stream) {
        const cmake = (0,formats_cmake/* cmakeMessages */.e)(context);
        // CMake and CTest complain on standard error. Standard output has message(STATUS) and what tests print.
        if (this.step === 'configure' || this.step === 'test')
            return stream === 'stderr' ? [cmake] : [];
        const cpack = cpackMessages(context, (file) => {
            if (this.packages.size < MOST_PACKAGES)
                this.packages.add(file);
        });
        if (this.step === 'package')
            return [cmake, cpack];
        // A build also runs programs of the project's, such as generators, which may assert.
        const others = [microsoftLinker, llvmLinker, appleLinker, gnuLinker, buildToolMessages, sanitizer/* sanitizers */.F, assert/* assertions */.E];
        return [cmake, ...others.map((format) => format(context)), new compiler/* CompilerFormat */.Z(context, this.progress)];
    }
    read(line, stream) {
        const { reader } = this.streams[stream];
        if (this.step === 'test') {
            if (stream === 'stdout')
                this.endings.read(line);
            else
                reader.read(line);
            return;
        }
        reader.read(this.step === 'build' ? (0,msvc/* withoutMsbuild */.P)(line) : line);
        this.logFiles.read(line);
        if (this.step !== 'build' || stream !== 'stdout')
            return;
        this.progress.read(line);
        this.failedCommands.read(line);
    }
}

// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
;// CONCATENATED MODULE: ./src/run/pipes.ts




function pipes_open(fifo) {
    const fd = (0,external_node_fs_.openSync)(fifo, external_node_fs_.constants.O_RDONLY | external_node_fs_.constants.O_NONBLOCK);
    const writer = (0,external_node_fs_.openSync)(fifo, external_node_fs_.constants.O_WRONLY);
    return { reader: new external_node_net_.Socket({ fd, readable: true, writable: false }), writer };
}
/**
 * Real pipes for a child's output. Node's own are sockets, and Linux cannot open those by name: a recipe's
 * `echo x >/dev/stderr` would fail here and nowhere else. Undefined where they are not needed or cannot be had.
 */
function realPipes(tempDir) {
    if (process.platform !== 'linux')
        return undefined;
    const folder = (0,external_node_fs_.mkdtempSync)(external_node_path_default().join(tempDir, 'pipes-'));
    try {
        const [stdout, stderr] = [external_node_path_default().join(folder, 'stdout'), external_node_path_default().join(folder, 'stderr')];
        if ((0,external_node_child_process_.spawnSync)('mkfifo', [stdout, stderr], { env: { PATH: '/usr/bin:/bin' }, stdio: 'ignore' }).status !== 0)
            return undefined;
        return { stdout: pipes_open(stdout), stderr: pipes_open(stderr) };
    }
    finally {
        (0,external_node_fs_.rmSync)(folder, { recursive: true });
    }
}

;// CONCATENATED MODULE: ./src/run/process-tree.ts




/** Children carry it, so that one can be found after its parent has ended. */
const MARK = { name: 'CMAKE_PRESETS_ACTION_PID', value: `${process.pid}@${Math.round(performance.timeOrigin)}` };
/** A runner allows 7.5 s in all, and the report has yet to be written. */
const GRACE_MS = 3000;
const GIVE_UP_MS = 4500;
const POLL_MS = 50;
const hasMark = (environment) => environment.includes(`${MARK.name}=${MARK.value}`);
function readProc(pid, name) {
    try {
        return (0,external_node_fs_.readFileSync)(`/proc/${pid}/${name}`, 'latin1');
    }
    catch {
        // It has ended, or is another user's.
        return '';
    }
}
/** Containers often have no `ps`. */
function fromProc() {
    return (0,external_node_fs_.readdirSync)('/proc')
        .filter((name) => /^\d+$/.test(name))
        .flatMap((pid) => {
        const stat = readProc(pid, 'stat');
        const [state, parent] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        if (parent === undefined || state === 'Z')
            return [];
        return { pid: Number(pid), parent: Number(parent), marked: hasMark(readProc(pid, 'environ')) };
    });
}
function fromPs() {
    const withEnvironment = process.platform === 'darwin' ? '-E' : '-e';
    const { stdout, error } = (0,external_node_child_process_.spawnSync)('/bin/ps', ['-Aww', withEnvironment, '-o', 'pid,ppid,stat,command'], {
        encoding: 'latin1',
        maxBuffer: 256 << 20,
    });
    return [...(error ? '' : stdout).matchAll(/^ *(\d+) +(\d+) +[^Z ].*/gm)].map(([line, pid, parent]) => ({
        pid: Number(pid),
        parent: Number(parent),
        marked: hasMark(line),
    }));
}
/** Those of `known` that still run, the marked ones and all their descendants. Parents come first. */
function family(known) {
    const running = process.platform === 'linux' ? fromProc() : fromPs();
    const found = new Set(running.filter(({ pid, marked }) => marked || known.has(pid)).map(({ pid }) => pid));
    for (const member of found) {
        for (const { pid, parent } of running)
            if (parent === member)
                found.add(pid);
    }
    return found;
}
function send(pids, signal) {
    for (const pid of pids) {
        try {
            process.kill(pid, signal);
        }
        catch {
            // It has ended meanwhile.
        }
    }
}
/**
 * Ends `child` and all that our steps started. A process group would not do: Ninja gives each command its own.
 * They are asked first, so that build tools can delete half-written files.
 */
async function endProcessTree(child) {
    const roots = child === undefined ? [] : [child];
    if (process.platform === 'win32') {
        const taskkill = external_node_path_default().join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
        for (const pid of roots)
            (0,external_node_child_process_.spawnSync)(taskkill, ['/F', '/T', '/PID', String(pid)], { timeout: GIVE_UP_MS });
        send(roots, 'SIGKILL');
        return;
    }
    const start = performance.now();
    let members = family(new Set(roots));
    send(new Set([...roots, ...members]), 'SIGTERM');
    while (members.size > 0 && performance.now() - start < GIVE_UP_MS) {
        await (0,external_node_timers_promises_.setTimeout)(POLL_MS);
        members = family(members);
        if (performance.now() - start > GRACE_MS)
            send(members, 'SIGKILL');
    }
}

;// CONCATENATED MODULE: ./src/run/child.ts






/** After the child's exit, its output is no more than what the pipes hold. The rest is some daemon's. */
const LINGER = { ticks: 10, tickMs: 25, bytes: 4 << 20 };
/** Passes a stream on, and stops reading while the receiver is behind, so that memory stays flat. */
class Relay {
    #reader;
    #closed;
    #bytes = 0;
    constructor(reader, receive) {
        this.#reader = reader;
        this.#closed = new Promise((resolve) => reader.on('close', resolve).on('error', resolve));
        // Not 'data': when a child exits, Node resumes its paused streams.
        let waiting = false;
        const pump = () => {
            for (let chunk; !waiting && (chunk = reader.read()) instanceof Buffer;) {
                this.#bytes += chunk.length;
                const pending = receive(chunk);
                if (!pending)
                    continue;
                waiting = true;
                const goOn = () => {
                    waiting = false;
                    pump();
                };
                pending.then(goOn, goOn);
            }
        };
        reader.on('readable', pump);
    }
    /** Waits for the end of the output, but not for a process that the child left behind and that holds the pipe. */
    async finish(signal) {
        const limit = this.#bytes + LINGER.bytes;
        for (let ticks = 0; ticks < LINGER.ticks && this.#bytes < limit;) {
            if (await Promise.race([this.#closed.then(() => true), (0,external_node_timers_promises_.setTimeout)(LINGER.tickMs, false)]))
                return;
            if (this.#reader.readableLength === 0 || signal.aborted)
                ticks++;
        }
        // Closing the pipe would kill that process at its next write, and a later step may need it.
        this.#reader
            .removeAllListeners('readable')
            .on('data', () => undefined)
            .resume()
            .unref();
    }
}
/** Runs a command to its end with live output. When `signal` aborts, it ends the command and all that it started. */
async function runChild({ program, args, cwd, env }, receive, { signal, tempDir }) {
    const pipes = realPipes(tempDir);
    let child;
    try {
        child = (0,external_node_child_process_.spawn)(program, args, {
            cwd,
            env: { ...env, [MARK.name]: MARK.value },
            stdio: ['ignore', pipes?.stdout.writer ?? 'pipe', pipes?.stderr.writer ?? 'pipe'],
        });
    }
    catch (error) {
        for (const { reader } of Object.values(pipes ?? {}))
            reader.destroy();
        return notStarted(error);
    }
    finally {
        for (const { writer } of Object.values(pipes ?? {}))
            (0,external_node_fs_.closeSync)(writer);
    }
    const relays = ['stdout', 'stderr'].map((name) => new Relay(pipes?.[name].reader ?? child[name], (chunk) => receive(chunk, name)));
    let ending;
    const cancel = () => void (ending = endProcessTree(child.pid));
    if (signal.aborted)
        cancel();
    else
        signal.addEventListener('abort', cancel);
    const result = await new Promise((resolve) => {
        child.on('error', (error) => {
            resolve(notStarted(error));
        });
        child.on('exit', (exitCode, killedBy) => {
            resolve(exitCode === null ? killed(killedBy) : { exitCode, description: `exited with code ${exitCode}` });
        });
    });
    signal.removeEventListener('abort', cancel);
    await ending;
    await Promise.all(relays.map((relay) => relay.finish(signal)));
    return result;
}
function notStarted(error) {
    return { description: `could not be started (${(0,base_diagnostic/* messageOf */.bD)(error)})` };
}
function killed(signal) {
    const hint = signal === 'SIGKILL' ? ', as happens when the machine runs out of memory' : '';
    return { description: `was ended by ${signal ?? 'a signal'}${hint}` };
}

;// CONCATENATED MODULE: ./src/run/query.ts
function definedVariables(env) {
    return Object.fromEntries(Object.entries(env).filter((entry) => entry[1] !== undefined));
}
/** Asks a program something that it answers at once and in a few lines. Throws where it cannot be started. */
async function query(program, args, { env, cwd }) {
    const { getExecOutput } = await __webpack_require__.e(/* import() */ 260).then(__webpack_require__.bind(__webpack_require__, 1260));
    // The first argument is parsed as a command line.
    const quoted = `"${program.replaceAll('"', '\\"')}"`;
    // No `input`, not even an empty one: writing it throws past every handler where the program has already ended.
    const { exitCode, stdout, stderr } = await getExecOutput(quoted, args, {
        env: definedVariables(env),
        cwd,
        silent: true,
        ignoreReturnCode: true,
    });
    return { ok: exitCode === 0, stdout, stderr };
}

;// CONCATENATED MODULE: ./src/run/release.ts


function needsOf({ version, cmakeMinimumRequired: minimum }) {
    // A schema newer than we know needs at least the release of the newest that we do.
    const release = releaseForSchema(Math.min(version.value, NEWEST_SCHEMA));
    return [
        ...(release ? [{ release, because: `Version ${version.value} of the presets format`, place: version.place }] : []),
        ...(minimum ? [{ release: minimum.value, because: '"cmakeMinimumRequired"', place: minimum.place }] : []),
    ];
}
function isAtLeast({ version }, major, minor) {
    return compareVersions(version, { major, minor, patch: 0 }) >= 0;
}
/** The tools, if there are any and they are new enough for every preset file. Else throws `Failure`. */
function requireRelease(tools, presets) {
    const [need] = presets.files.flatMap(needsOf).sort((a, b) => compareVersions(b.release, a.release));
    if (tools && (!need || compareVersions(tools.version, need.release) >= 0))
        return tools;
    const found = tools ? `${formatVersion(tools.version)} was found, at ${tools.cmake}` : 'no cmake was found on PATH';
    const lack = need ? `${need.because} needs CMake ${formatVersion(need.release)} or newer` : 'The steps need CMake';
    const message = `${lack}, but ${found}. Install ${tools ? 'a newer one' : 'it'} first, and put it on PATH.`;
    throw new base_diagnostic/* Failure */.HR({ severity: 'error', tool: 'cmake', message, ...(need && { place: need.place }) });
}

;// CONCATENATED MODULE: ./src/run/shards/listing.ts




/** `  Test #7: name`. Under `output.debug`, CTest 3 puts each piece on a line of its own, after a place in its source. */
const NUMBERED_LINE = /^(?: {2}Test|.*\.cxx:\d+) +#(\d+):(.*)$/gm;
/** Scripts that discover tests may print before the document. */
const DOCUMENT_START = /\{\s*"backtraceGraph"/;
const PLAIN_NAME = /^[ -~]+$/;
const DETAIL_LENGTH = 4000;
/** The tests that the command would run, with the fixtures that CTest adds, in the order of their numbers. */
async function listTests(command, folder) {
    // Only the JSON form has the properties, and only the plain form has the numbers.
    const json = await listing_ask(command, ['--show-only=json-v1']);
    // A log is written even under `output.quiet`.
    const log = external_node_path_default().join(folder, 'listing.log');
    await listing_ask(command, ['--show-only', '--output-log', log]);
    const lines = [...(await (0,promises_.readFile)(log, 'utf8')).matchAll(NUMBERED_LINE)];
    const start = json.search(DOCUMENT_START);
    const tests = start < 0 ? [] : JSON.parse(json.slice(start)).tests;
    if (lines.length > tests.length) {
        throw refusal(`${lines.length - tests.length} of them are not available in this configuration. ` +
            'Set "configuration" in the test preset to one that was built.');
    }
    // A preset that only shows its tests as JSON prints no numbers, and runs nothing.
    if (lines.length === 0)
        return [];
    return tests.map((test, position) => {
        const [, number, rest] = lines[position] ?? [];
        if (number === undefined || (rest && PLAIN_NAME.test(test.name) && !rest.startsWith(` ${test.name}`))) {
            throw refusal('CTest lists them differently each time. Make the scripts that discover tests keep one order.');
        }
        return listing_describe(test, Number(number));
    });
}
function listing_describe({ name, properties = [] }, number) {
    const value = (property) => properties.find((entry) => entry.name === property)?.value;
    const list = (property) => value(property) ?? [];
    return {
        number,
        name,
        disabled: value('DISABLED') === true,
        depends: list('DEPENDS'),
        requires: list('FIXTURES_REQUIRED'),
        setsUp: list('FIXTURES_SETUP'),
        cleansUp: list('FIXTURES_CLEANUP'),
    };
}
function listing_ask({ ctest, args, cwd, env, signal }, more) {
    return new Promise((resolve, reject) => {
        const options = { cwd, env, signal, maxBuffer: Infinity, windowsHide: true };
        const child = (0,external_node_child_process_.execFile)(ctest, [...args, ...more], options, (error, stdout, stderr) => {
            if (!error)
                resolve(stdout);
            else {
                const said = (stderr.trim() || stdout.trim() || error.message).slice(-DETAIL_LENGTH);
                reject(refusal('CTest failed to list them. The step would fail without shards too.', said));
            }
        });
        child.stdin?.end();
    });
}
function refusal(reason, detail) {
    const message = `The tests cannot be split into shards: ${reason}`;
    return new base_diagnostic/* Failure */.HR({ severity: 'error', tool: 'ctest', message, detail });
}

;// CONCATENATED MODULE: ./src/run/shards/ties.ts
/** Groups the tests that `DEPENDS` ties together, in the order of each group's first test. */
function tieTests(tests) {
    const named = indexBy(tests, ({ name }) => [name]);
    const required = new Set(tests.flatMap(({ disabled, requires }) => (disabled ? [] : requires)));
    const served = (test) => [...test.setsUp, ...test.cleansUp].filter((f) => required.has(f));
    const serving = indexBy(tests, served);
    const shared = new Set(tests.filter((test) => served(test).length > 0));
    const sets = new DisjointSets();
    const needs = new Map();
    /** Fixture tests that wait for an ordinary test. That runs only once, so all who need them must join it. */
    const pinned = new Set();
    for (const test of tests) {
        const earlier = test.depends.flatMap(named);
        const fixtures = [...(test.disabled ? [] : test.requires), ...served(test)];
        needs.set(test, [...fixtures.flatMap(serving), ...earlier.filter((other) => shared.has(other))]);
        for (const other of earlier) {
            // CTest itself makes a cleanup wait for the users of its fixture, in whichever shard they are.
            if (shared.has(other) || (shared.has(test) && other.requires.some((f) => test.cleansUp.includes(f))))
                continue;
            sets.join(test, other);
            if (shared.has(test))
                pinned.add(test);
        }
    }
    const fixturesOf = new Map();
    const reached = new Set();
    // Ordinary tests come first, so that a fixture test stands alone only where none of them leads to it.
    for (const test of [...tests.filter((test) => !shared.has(test)), ...shared]) {
        if (reached.has(test))
            continue;
        const fixtures = new Set(needs.get(test));
        for (const fixture of fixtures) {
            reached.add(fixture);
            if (pinned.has(fixture))
                sets.join(test, fixture);
            for (const next of needs.get(fixture) ?? [])
                fixtures.add(next);
        }
        fixturesOf.set(test, fixtures);
    }
    const groups = new Map();
    for (const [test, fixtures] of fixturesOf) {
        const root = sets.root(test);
        const group = groups.get(root) ?? { tests: [], fixtures: new Set() };
        groups.set(root, group);
        group.tests.push(test);
        for (const fixture of fixtures)
            group.fixtures.add(fixture);
    }
    return [...groups.values()];
}
function indexBy(tests, keysOf) {
    const index = new Map();
    for (const test of tests) {
        for (const key of keysOf(test)) {
            const entries = index.get(key);
            if (entries)
                entries.push(test);
            else
                index.set(key, [test]);
        }
    }
    return (key) => index.get(key) ?? [];
}
class DisjointSets {
    #parents = new Map();
    root(item) {
        const trail = [];
        let root = item;
        for (let parent = this.#parents.get(root); parent !== undefined; parent = this.#parents.get(root)) {
            trail.push(root);
            root = parent;
        }
        for (const step of trail)
            this.#parents.set(step, root);
        return root;
    }
    join(one, other) {
        const [a, b] = [this.root(one), this.root(other)];
        if (a !== b)
            this.#parents.set(a, b);
    }
}

;// CONCATENATED MODULE: ./src/run/shards/split.ts

/**
 * Deals the tests out to `count` shards. Each is in exactly one, except that a fixture's tests are in every shard
 * that needs them. Names decide, not numbers, so jobs that discover the tests in different orders still agree.
 */
function splitTests(tests, count) {
    const byName = tests.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
    const groups = tieTests(byName)
        .map((group) => ({ ...group, weight: group.tests.filter(({ disabled }) => !disabled).length }))
        .sort((a, b) => b.weight - a.weight);
    const shards = Array.from({ length: Math.min(count, groups.length) }, () => ({
        tests: new Set(),
        weight: 0,
    }));
    for (const group of groups) {
        const lightest = shards.reduce((best, shard) => (shard.weight < best.weight ? shard : best));
        lightest.weight += group.weight;
        for (const test of [...group.tests, ...group.fixtures])
            lightest.tests.add(test);
    }
    return shards.map((shard) => [...shard.tests]);
}

;// CONCATENATED MODULE: ./src/run/shards/index.ts




/** No label can match this: nothing comes before the start of a text. */
const NO_LABEL = 'x^';
/**
 * The arguments that narrow a test step to one shard. Call it after the build, since it asks CTest for the tests.
 * What it writes under `tempDir` must stay until the step has ended. Throws `Failure` where no exact split exists.
 */
async function shardArguments(command, { index, count }, tempDir) {
    if (command.args.includes('--rerun-failed')) {
        throw refusal('under --rerun-failed, CTest ignores every other choice of tests. Remove it from "test-args", or remove "shard".');
    }
    const folder = await (0,promises_.mkdtemp)(external_node_path_default().join(tempDir, 'shard-'));
    const tests = await listTests(command, folder);
    if (tests.every(({ disabled }) => disabled)) {
        // Left as it is, the step passes or fails as it would without shards.
        return { args: [], note: `Shard ${index}/${count}: the step selects no test to run.`, empty: false };
    }
    const own = splitTests(tests, count)[index - 1] ?? [];
    const file = external_node_path_default().join(folder, 'numbers.txt');
    // Start, end and stride give no range. The fourth 0 is no test, and is there because an empty list means all.
    await (0,promises_.writeFile)(file, `0,0,0,0,${own.map(({ number }) => number).join(',')}\n`);
    return {
        // A union with a filter that matches nothing leaves just the numbers, and makes -I count as the listing does.
        // CTest 4 demands a value after -U, which CTest 3 ignores.
        args: ['-L', NO_LABEL, '-U', 'ON', '-I', file, '--no-tests=ignore'],
        note: `Shard ${index}/${count} has ${own.length} of the ${tests.length} selected tests.`,
        empty: own.every(({ disabled }) => disabled),
    };
}

;// CONCATENATED MODULE: ./src/run/test-step.ts







/** CTest keeps the first 300 kB of a failed test's output by default, and the failing line is often the last. */
const FAILED_OUTPUT_BYTES = 16 << 20;
function presetOf({ preset }) {
    return preset?.kind === 'test' ? preset : undefined;
}
function testFolder(step, { binaryDir, sourceDir }) {
    return external_node_path_default().resolve(sourceDir, flagValue(step.args, ['--test-dir']) ?? binaryDir);
}
/** The JUnit file that the user or the preset asks for. */
function askedFile(step, plan) {
    const file = flagValue(step.args, ['--output-junit']) ?? presetOf(step)?.outputJUnitFile?.value;
    return step.type === 'test' && file ? external_node_path_default().resolve(testFolder(step, plan), file) : undefined;
}
/** The user's own limits hold, and so do a preset's where they are for its own JUnit file. */
function outputLimits(step, fileIsOurs, { tools }) {
    const preset = fileIsOurs ? undefined : presetOf(step);
    const unless = (own, flag, value) => own === undefined && flagValue(step.args, [flag]) === undefined ? [flag, value] : [];
    return [
        ...unless(preset?.maxFailedTestOutputSize, '--test-output-size-failed', String(FAILED_OUTPUT_BYTES)),
        ...(isAtLeast(tools, 3, 24) ? unless(preset?.testOutputTruncation, '--test-output-truncation', 'middle') : []),
    ];
}
/** Changes whenever the file is written. */
function test_step_stampOf(file) {
    if (!(0,external_node_fs_.existsSync)(file))
        return undefined;
    const { ino, ctimeNs, mtimeNs, size } = (0,external_node_fs_.statSync)(file, { bigint: true });
    return [ino, ctimeNs, mtimeNs, size].join();
}
const warning = (message) => ({ severity: 'warning', tool: 'ctest', message });
function noTestRan(step) {
    const advice = 'Check that the project calls enable_testing() and add_test(), and that no filter leaves out every test.';
    return { ...warning(`The test step ran no tests. ${advice}`), ...(step.preset && { place: step.preset.place }) };
}
async function definesTests({ program, env }, step, { plan }) {
    const folder = testFolder(step, plan);
    if (!(0,external_node_fs_.existsSync)(external_node_path_default().join(folder, 'CTestTestfile.cmake')))
        return false;
    const configuration = flagValue(step.args, ['-C', '--build-config'], true);
    const args = ['--show-only', ...(configuration ? ['-C', configuration] : [])];
    const { ok, stdout } = await query(program, args, { env, cwd: folder });
    return !ok || !/^Total Tests: 0\s*$/m.test(stdout);
}
/** Narrows a test step to its shard, and sees to it that there is a JUnit file to read afterwards. */
async function prepareTests(step, { program, cwd, env }, session) {
    const { plan, tools, folders, shard, tempDir, log, signal } = session;
    const part = shard && shard.count > 1
        ? await shardArguments({ ctest: program, args: step.args, cwd, env, signal }, shard, tempDir)
        : undefined;
    if (part)
        log.info(part.note);
    const asked = askedFile(step, plan);
    const ours = external_node_path_default().join((0,external_node_fs_.mkdtempSync)(external_node_path_default().join(tempDir, 'test-')), 'junit.xml');
    const written = asked ?? ours;
    const before = test_step_stampOf(written);
    const writesJUnit = isAtLeast(tools, 3, 21);
    const junitArgs = writesJUnit
        ? [...(asked ? [] : ['--output-junit', ours]), ...outputLimits(step, !asked, session)]
        : [];
    async function read(scanned, passed) {
        const whenNone = passed && !part?.empty ? [noTestRan(step)] : [];
        const after = test_step_stampOf(written);
        if (after === undefined || after === before) {
            return { diagnostics: writesJUnit || scanned.tail.includes('No tests were found') ? whenNone : [] };
        }
        try {
            const isOverwritten = session.later.some((other) => askedFile(other, plan) === written);
            if (isOverwritten)
                (0,external_node_fs_.copyFileSync)(written, ours);
            const { readTestRun } = await __webpack_require__.e(/* import() */ 62).then(__webpack_require__.bind(__webpack_require__, 7062));
            const { run, diagnostics } = await readTestRun(isOverwritten ? ours : written, folders, scanned);
            const none = run.results.every(({ status }) => status === 'disabled');
            return { tests: run, diagnostics: [...diagnostics, ...(none ? whenNone : [])] };
        }
        catch (error) {
            return { diagnostics: [warning(`The test results in ${written} could not be read: ${(0,base_diagnostic/* messageOf */.bD)(error)}`)] };
        }
    }
    return { args: [...(part?.args ?? []), ...junitArgs], read };
}

;// CONCATENATED MODULE: ./src/run/step.ts










/** A step that has not run. */
function skippedResult(step, start) {
    return {
        type: step.type,
        ...(step.preset && { preset: step.preset.name }),
        command: [step.tool, ...argumentsOf(step)],
        status: 'skipped',
        start,
        seconds: 0,
        diagnostics: [],
        omittedDiagnostics: 0,
        packages: [],
    };
}
/** For people to read. It is never given to a shell. */
function commandLine(words) {
    const quoted = (word) => (word.includes('"') ? `'${word}'` : `"${word}"`);
    return words.map((word) => (/^[^\s"']+$/.test(word) ? word : quoted(word))).join(' ');
}
/** Only the configured tree tells whether the default generator is a multi-config one. */
function withConfiguration(step, binaryDir) {
    const fallback = step.follows && defaultConfigurationIn(binaryDir);
    return fallback ? { ...step, args: [...step.args, '-C', step.follows?.configuration ?? fallback] } : step;
}
function packagesOf({ packages }) {
    return [...new Set(packages.map((file) => external_node_path_default().resolve(file)))].flatMap((file) => {
        const stats = (0,external_node_fs_.statSync)(file, { throwIfNoEntry: false });
        return stats ? { path: file, bytes: stats.size } : [];
    });
}
function unexplained(step, { description }, { tail }) {
    const message = `The ${step.type} step failed: ${commandLine([step.tool, ...argumentsOf(step)])} ${description}.`;
    return { severity: 'error', tool: step.tool, message, ...(tail.trim() && { detail: tail }) };
}
async function execute(step, extras, session) {
    const { plan, tools, host, folders, log, signal } = session;
    const env = withVariables(host, { ...step.env, ...extras.env });
    const command = { program: tools[step.tool], args: [], cwd: plan.sourceDir, env };
    if (step.type === 'test' && !step.preset && !(await definesTests(command, step, session))) {
        log.info('The project defines no tests.');
        return {};
    }
    const testing = step.type === 'test' ? await prepareTests(step, command, session) : undefined;
    if (signal.aborted)
        return { status: 'cancelled' };
    const scanner = new OutputScanner(folders, step.type);
    const args = argumentsOf(extras.instead ?? step, [...(extras.args ?? []), ...(testing?.args ?? [])]);
    const ending = await runChild({ ...command, args }, (chunk, stream) => {
        scanner.write(chunk, stream);
        return log.output(chunk, stream);
    }, session);
    const scanned = scanner.end();
    const { exitCode } = ending;
    const common = { exitCode, omittedDiagnostics: scanned.omitted };
    if (session.signal.aborted)
        return { ...common, status: 'cancelled', diagnostics: scanned.diagnostics };
    const passed = exitCode === 0;
    const tested = await testing?.read(scanned, passed);
    const found = mergeDiagnostics([...scanned.diagnostics, ...(tested?.diagnostics ?? [])]);
    // A step that passed got over its errors, such as those of a command whose failure the build ignores.
    const diagnostics = found.filter(({ severity }) => !passed || severity !== 'error');
    if (!passed && !(0,base_diagnostic/* hasErrors */.Cs)(diagnostics))
        diagnostics.push(unexplained(step, ending, scanned));
    return {
        ...common,
        status: passed ? 'passed' : 'failed',
        diagnostics,
        tests: tested?.tests,
        packages: packagesOf(scanned),
        logFiles: scanned.logFiles,
    };
}
/** One attempt at a step. Whatever the user can mend ends up in the result. */
async function runStep(planned, extras, session) {
    const start = session.clock();
    const step = withConfiguration(planned, session.plan.binaryDir);
    const outcome = await execute(step, extras, session).catch((error) => {
        if (session.signal.aborted)
            return { status: 'cancelled' };
        if (error instanceof base_diagnostic/* Failure */.HR)
            return { status: 'failed', diagnostics: error.diagnostics };
        throw error;
    });
    return { ...skippedResult(step, start), ...outcome, seconds: session.clock() - start };
}

;// CONCATENATED MODULE: ./src/run/log-files.ts


const log_files_MOST = { files: 5, bytes: 16 * 1024, lines: 80 };
/** A file outside the project counts only if this run wrote it, as vcpkg does in its own folder. */
function endOf(file, { root, binaryDir }) {
    const real = (0,external_node_fs_.realpathSync)(file);
    const stats = (0,external_node_fs_.statSync)(real);
    const isOurs = stats.mtimeMs >= performance.timeOrigin ||
        [root, binaryDir].some((folder) => pathWithin((0,external_node_fs_.realpathSync)(folder), real) !== undefined);
    if (!stats.isFile() || !isOurs)
        return undefined;
    const end = Buffer.alloc(Math.min(stats.size, log_files_MOST.bytes));
    const descriptor = (0,external_node_fs_.openSync)(real, 'r');
    try {
        (0,external_node_fs_.readSync)(descriptor, end, 0, end.length, stats.size - end.length);
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
    // A line that is cut could hold half of a secret, which the runner would not mask.
    const lines = end
        .toString()
        .trimEnd()
        .split(/\r?\n/)
        .slice(end.length < stats.size ? 1 : 0);
    return lines.slice(-log_files_MOST.lines).join('\n');
}
/** Prints the end of each log file that a failed step pointed to, since the files go with the runner. */
async function printLogFiles(files, folders, log) {
    for (const file of files.slice(-log_files_MOST.files)) {
        let end;
        try {
            end = endOf(file, folders);
        }
        catch {
            // Tools also name logs that they never wrote.
        }
        if (!end)
            continue;
        await log.group(`The end of ${pathWithin(folders.root, file) ?? file}`, () => {
            for (const line of end.split('\n'))
                log.info(line);
            return Promise.resolve();
        });
    }
}

;// CONCATENATED MODULE: ./src/run/tools.ts





const SUFFIX = process.platform === 'win32' ? '.exe' : '';
function unusable(cmake, why) {
    return new base_diagnostic/* Failure */.HR({
        severity: 'error',
        tool: 'cmake',
        message: `The CMake on PATH, ${cmake}, does not work: ${why}`,
    });
}
async function tools_ask(cmake, args, host) {
    const answer = await query(cmake, args, host).catch((error) => {
        throw unusable(cmake, (0,base_diagnostic/* messageOf */.bD)(error));
    });
    if (!answer.ok)
        throw unusable(cmake, `"cmake ${args.join(' ')}" failed. ${answer.stderr.trim()}`.trim());
    return answer.stdout;
}
async function versionOf(cmake, host) {
    const text = await tools_ask(cmake, ['--version'], host);
    const [, major, minor, patch] = /version (\d+)\.(\d+)\.(\d+)/.exec(text)?.map(Number) ?? [];
    if (major === undefined || minor === undefined || patch === undefined) {
        throw unusable(cmake, '"cmake --version" names no version.');
    }
    return { major, minor, patch };
}
function beside(cmake) {
    const sibling = (name) => external_node_path_default().join(external_node_path_default().dirname(cmake), name + SUFFIX);
    return { cmake, ctest: sibling('ctest'), cpack: sibling('cpack') };
}
/** What is on `PATH` may be a link or a launcher, as from snap, pip or npm. Then CMake itself says where it is. */
async function installationOf(found, host, tempDir) {
    const real = (0,external_node_fs_.realpathSync)(found);
    const isCMake = external_node_path_default().basename(real).toLowerCase() === `cmake${SUFFIX}`;
    const tools = beside(real);
    if (isCMake && isProgram(tools.ctest) && isProgram(tools.cpack))
        return tools;
    const script = external_node_path_default().join(tempDir, 'locate.cmake');
    (0,external_node_fs_.writeFileSync)(script, 'message(STATUS "at ${CMAKE_COMMAND}")\n');
    const located = beside(external_node_path_default().resolve(/^-- at (.+)$/m.exec(await tools_ask(found, ['-P', script], host))?.[1] ?? found));
    // A launcher may do more than launch, so it stays. A batch file cannot be started without a shell.
    return /\.(cmd|bat)$/i.test(found) ? located : { ...located, cmake: found };
}
/** Undefined where `PATH` has no CMake. Throws `Failure` where it has a broken one. */
async function findTools(host, tempDir) {
    const found = findProgram('cmake', host.env);
    if (found === undefined)
        return undefined;
    const version = await versionOf(found, host);
    return { ...(await installationOf(found, host, tempDir)), version };
}
/** Checks before the first step that a later one can start. */
function requireProgram(tools, name) {
    if (isProgram(tools[name]))
        return;
    const message = `This CMake has no ${name}: ${tools[name]} is missing or may not be run. Install CMake in full, or leave the step out with "skip".`;
    throw new base_diagnostic/* Failure */.HR({ severity: 'error', tool: 'cmake', message });
}

;// CONCATENATED MODULE: ./src/run/steps.ts








/** What the plan alone cannot tell. Throws `Failure`. */
function checkSteps({ plan, tools }) {
    for (const { tool } of plan.steps)
        requireProgram(tools, tool);
    const [first] = plan.steps;
    if (!first || first.type === 'configure' || (0,external_node_fs_.existsSync)(plan.binaryDir))
        return;
    const message = `The ${first.type} step needs the build folder ${plan.binaryDir}, which does not exist. ` +
        `Run the configure preset "${plan.configure.name}" first, here or in an earlier step.`;
    throw new base_diagnostic/* Failure */.HR({ severity: 'error', tool: 'presets', message });
}
function titleOf(step) {
    const words = [step.tool, ...argumentsOf(step)];
    const secrets = secretValues(...words.map(argumentAsVariable));
    return `${capitalised(step.type)}: ${maskSecrets(commandLine(words), secrets)}`;
}
/** Runs the plan until a step fails or the run is cancelled. It yields one result for each step, run or not. */
async function runSteps(run, around) {
    const { plan, log, folders, signal, clock } = run;
    const results = [];
    for (const [index, step] of plan.steps.entries()) {
        if (signal.aborted || results.some(({ status }) => status === 'failed')) {
            results.push(skippedResult(step, clock()));
            continue;
        }
        const session = { ...run, later: plan.steps.slice(index + 1) };
        const result = await log.group(titleOf(step), () => around(step, (extras = {}) => runStep(step, extras, session)));
        if (result.status === 'failed')
            await printLogFiles(result.logFiles ?? [], folders, log);
        results.push(result);
    }
    return results;
}

;// CONCATENATED MODULE: ./src/plan/intended.ts


/** With no name given: the one choice that can run, or else the one that more variables might enable. */
function soleChoice(presets, { skip }) {
    const choices = presets.workflow.size > 0
        ? [...presets.workflow.values()].map((workflow) => stepsOf(presets, workflow))
        : [...presets.configure.values()].filter(isVisible).map((preset) => [preset]);
    const needing = (isEnough) => choices.filter((steps) => steps.every((step) => !step.unusable || skip.includes(step.kind) || isEnough(step)));
    const best = [
        needing(() => false),
        needing(({ unusable }) => Boolean(unusable?.unsetVariables.length)),
        needing(({ unusable }) => unusable?.reason === 'condition'),
    ].find((some) => some.length > 0);
    return best?.length === 1 ? best[0]?.[0] : undefined;
}
function firstStep(presets, selection) {
    if (selection.preset !== undefined) {
        const preset = namedPreset(presets, selection.preset);
        return preset?.kind === 'workflow' ? stepsOf(presets, preset)[0] : preset;
    }
    for (const type of model/* STEP_TYPES */.F) {
        const name = selection.stepPresets[type];
        if (name !== undefined)
            return presets[type].get(name);
    }
    return soleChoice(presets, selection);
}
/** The configure preset that the inputs mean, whether or not it can run yet, or a plan can be made with it. */
function intendedConfigure(presets, selection) {
    const first = firstStep(presets, selection);
    return first?.kind === 'configure' ? first : presets.configure.get(first?.configurePreset?.value ?? '');
}

;// CONCATENATED MODULE: ./src/run/last-word.ts



/** Files that we refuse may keep CMake busy without end. @actions/exec could not stop it. */
const PATIENCE_MS = 5000;
/** Whether the installed CMake reads the preset files of `cwd`. */
function acceptsPresets({ cmake }, where) {
    return new Promise((resolve) => {
        const limits = { timeout: PATIENCE_MS, killSignal: 'SIGKILL', maxBuffer: 64 << 20 };
        (0,external_node_child_process_.execFile)(cmake, ['--list-presets'], { ...where, ...limits }, (error, _listing, complaint) => {
            resolve(error === null && !complaint.includes('CMake Error'));
        });
    });
}
/** An error of ours, where the installed CMake does not mind it. */
function overruled(diagnostic, { version }) {
    if (diagnostic.severity !== 'error')
        return diagnostic;
    const remark = ` CMake ${formatVersion(version)} accepts the files, so the run goes on; another release may not.`;
    return { ...(0,base_diagnostic/* reworded */.Fg)(diagnostic, '', remark), severity: 'warning' };
}

;// CONCATENATED MODULE: ./src/run/msvc/search-path.ts


function foldersOf(searchPath) {
    return (searchPath ?? '').split(';').filter((folder) => folder !== '');
}
/** The file's path, if this entry of `PATH` holds it. An entry may be in quotes. */
function findIn(folder, name) {
    const file = external_node_path_default().join(folder.replaceAll('"', ''), name);
    return (0,external_node_fs_.existsSync)(file) ? file : undefined;
}
function findOnPath(searchPath, name) {
    for (const folder of foldersOf(searchPath)) {
        const file = findIn(folder, name);
        if (file !== undefined)
            return file;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/run/msvc/environment.ts


/** The host's environment with what vcvarsall set. */
function mergeEnvironment(host, developer) {
    // Visual Studio points this at its own copy of vcpkg, which has other ports than the user's.
    const keepsVcpkg = Boolean(readVariable(host, 'VCPKG_ROOT'));
    const changes = Object.entries(developer).flatMap(([name, value = '']) => {
        const upper = name.toUpperCase();
        if (upper === 'VCPKG_ROOT' && keepsVcpkg)
            return [];
        const final = upper === 'PATH' ? withMicrosoftsLinkFirst(value) : value;
        return final === readVariable(host, name) ? [] : [[name, final]];
    });
    return withVariables(host, Object.fromEntries(changes));
}
/** Git and MSYS2 have a `link.exe` too, which makes hard links. Microsoft's is the one beside `cl.exe`. */
function withMicrosoftsLinkFirst(searchPath) {
    const folders = foldersOf(searchPath);
    const withLink = folders.filter((folder) => findIn(folder, 'link.exe'));
    const [first] = withLink;
    const microsofts = withLink.find((folder) => findIn(folder, 'cl.exe'));
    if (first === undefined || microsofts === undefined || microsofts === first)
        return searchPath;
    const others = folders.filter((folder) => folder !== microsofts);
    return others.toSpliced(others.indexOf(first), 0, microsofts).join(';');
}

;// CONCATENATED MODULE: ./src/run/msvc/installations.ts







const VCVARSALL = external_node_path_default().join('VC', 'Auxiliary', 'Build', 'vcvarsall.bat');
const installations_TOOLS = external_node_path_default().join('VC', 'Tools', 'MSVC');
/** The folders of the installations that have C++ tools, the newest first. Previews count only where there is no other. */
async function findInstallations(host) {
    const vswhere = findVswhere(host);
    if (vswhere === undefined)
        return [];
    const released = await askVswhere(vswhere, [], host);
    return released.length > 0 ? released : askVswhere(vswhere, ['-prerelease'], host);
}
/** The first installation that has the tools asked for, and their full version where one was asked for. */
function chooseInstallation(installations, { toolsVersions, target, place }) {
    const all = installations.flatMap((folder) => (0,base_files/* namesIn */.wX)(external_node_path_default().join(folder, installations_TOOLS))
        .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
        .map((version) => ({ folder, version, targets: targetsOf(external_node_path_default().join(folder, installations_TOOLS, version, 'bin')) })));
    const fitting = toolsVersions.length === 0
        ? all
        : toolsVersions.flatMap((start) => all.filter(({ version }) => version.startsWith(start)));
    const chosen = fitting.find(({ targets }) => targets.includes(target));
    // Here vcvarsall would succeed, and leave the compiler for another processor on PATH.
    if (chosen === undefined && fitting.some(({ targets }) => targets.length > 0)) {
        const message = `The Visual Studio in ${fitting[0]?.folder ?? ''} has no compiler for ${target}. ` +
            `Add the MSVC build tools for ${target} with the Visual Studio Installer, or change "architecture".`;
        throw new base_diagnostic/* Failure */.HR({ severity: 'error', tool: 'msvc', message, place });
    }
    // Some toolsets, such as v140, are kept elsewhere: vcvarsall has the last word on those.
    return {
        script: external_node_path_default().join(chosen?.folder ?? installations[0] ?? '', VCVARSALL),
        toolsVersion: toolsVersions.length === 0 ? undefined : (chosen?.version ?? toolsVersions.at(-1)),
    };
}
function findVswhere(host) {
    for (const name of ['ProgramFiles(x86)', 'ProgramFiles']) {
        const folder = readVariable(host, name);
        const file = folder && findIn(external_node_path_default().join(folder, 'Microsoft Visual Studio', 'Installer'), 'vswhere.exe');
        if (file)
            return file;
    }
    // Package managers put a program or a script of that name on PATH.
    return ['exe', 'cmd', 'bat']
        .map((extension) => findOnPath(readVariable(host, 'PATH'), `vswhere.${extension}`))
        .find((file) => file !== undefined);
}
async function askVswhere(vswhere, more, { env }) {
    const args = ['-products', '*', '-sort', '-utf8', '-property', 'installationPath', ...more];
    const { ok, stdout, stderr } = await query(vswhere, args, { env }).catch((error) => ({
        ok: false,
        stdout: '',
        stderr: (0,base_diagnostic/* messageOf */.bD)(error),
    }));
    if (!ok) {
        const message = `${vswhere} failed, so Visual Studio cannot be found. Repair it with the Visual Studio Installer, or set "msvc" to false.`;
        throw new base_diagnostic/* Failure */.HR({ severity: 'error', tool: 'msvc', message, detail: (stdout + stderr).trim() });
    }
    return stdout
        .split('\n')
        .map((line) => line.trim())
        .filter((folder) => folder !== '' && (0,external_node_fs_.existsSync)(external_node_path_default().join(folder, VCVARSALL)));
}
/** `bin` holds a folder for each processor that runs the tools, and each of those one for each that they build for. */
function targetsOf(bin) {
    return (0,base_files/* namesIn */.wX)(bin).flatMap((host) => (0,base_files/* namesIn */.wX)(external_node_path_default().join(bin, host))
        .filter((target) => (0,external_node_fs_.existsSync)(external_node_path_default().join(bin, host, target, 'cl.exe')))
        .map((target) => target.toLowerCase()));
}

;// CONCATENATED MODULE: ./src/run/msvc/need.ts




/** The others find Microsoft's tools themselves, as Visual Studio's do, or are made for another compiler. */
const USES_ENVIRONMENT = /^(Ninja|NMake|Unix Makefiles|FASTBuild)/;
const GNU_ON_WINDOWS = /mingw|msys|cygwin|ucrt64|clang(arm)?64|w64devkit|windows-gnu/i;
const NAMES_GNU = /(^|[^a-z])(gcc|gnu|mingw|msys|cygwin)([^a-z]|$)/i;
const CLANG = /^clang(\+\+)?(-\d+)?$/;
/** These have their own command line, and still link with Microsoft's libraries. */
const INTEL = /^(icx|icpx|ifx|ifort)$/;
const LARGEST_TOOLCHAIN_FILE = 1 << 20;
/** Whether `msvc: auto` gives a preset a developer environment, on Windows. */
function needOf(preset, toolchain) {
    const { generator = '', setting, variable } = toolchain;
    if (!USES_ENVIRONMENT.test(generator) || isActive(toolchain))
        return 'none';
    const script = toolchain.toolchainFiles.map((file) => readToolchainFile(file, preset)).join('\n');
    const target = toolchain.targetSystem ?? valuesSet(script, 'CMAKE_SYSTEM_NAME')[0] ?? 'Windows';
    if (!/^Windows|\$/.test(target))
        return 'none';
    const compilers = toolchain.compilers.length > 0 ? toolchain.compilers : valuesSet(script, 'CMAKE_(?:C|CXX)_COMPILER');
    const triples = [
        ...['C', 'CXX'].flatMap((language) => setting(`CMAKE_${language}_COMPILER_TARGET`) ?? []),
        ...valuesSet(script, 'CMAKE_(?:C|CXX)_COMPILER_TARGET'),
        ...targetsInFlags([...compilers, setting('CMAKE_C_FLAGS'), setting('CMAKE_CXX_FLAGS')]),
    ];
    const decisive = compilers.find((compiler) => {
        const program = programName(compiler);
        return speaksMsvc(program) || INTEL.test(program) || (CLANG.test(program) && usesSdk(compiler, triples, toolchain));
    });
    if (decisive !== undefined)
        return { because: `it uses ${generator} with ${programName(decisive)}` };
    // A toolchain file may work out its compiler, which then says nothing.
    if (compilers.some((compiler) => !programName(compiler).includes('$')))
        return 'none';
    if (generator.startsWith('NMake'))
        return { because: `it uses ${generator}` };
    const hints = [setting('VCPKG_TARGET_TRIPLET'), preset.environment.get('PATH')?.value.split(';')[0]];
    const isGnu = generator === 'Unix Makefiles' ||
        NAMES_GNU.test(preset.name) ||
        [...hints, ...toolchain.toolchainFiles].some((hint) => GNU_ON_WINDOWS.test(hint ?? '')) ||
        (variable('MSYSTEM') !== undefined && findOnPath(variable('PATH'), 'gcc.exe') !== undefined);
    return isGnu ? 'none' : 'if-installed';
}
function isActive({ variable }) {
    if (variable('VSCMD_VER') !== undefined)
        return true;
    if (variable('INCLUDE') === undefined)
        return false;
    return variable('VCINSTALLDIR') !== undefined || findOnPath(variable('PATH'), 'cl.exe') !== undefined;
}
/** LLVM's own Clang for Windows builds against Microsoft's headers. Those of MSYS2 and llvm-mingw do not. */
function usesSdk(clang, triples, { setting, variable }) {
    if (triples.length > 0)
        return triples.some((triple) => /windows(?!-gnu)|win32|\$/.test(triple));
    const file = /[\\/]/.test(clang) ? clang : findOnPath(variable('PATH'), `${programName(clang)}.exe`);
    if (GNU_ON_WINDOWS.test(`${file ?? ''} ${setting('VCPKG_TARGET_TRIPLET') ?? ''}`))
        return false;
    return file === undefined || !(0,external_node_fs_.existsSync)(external_node_path_default().join(file, '..', '..', 'x86_64-w64-mingw32'));
}
function targetsInFlags(flags) {
    return [...flags.join(' ').matchAll(/-target[= ;]([\w.-]+)/g)].map(([, triple = '']) => triple);
}
/** A file that is not there is CMake's to report. A relative path is taken from the folder of the presets. */
function readToolchainFile(file, preset) {
    // vcpkg's own chooses no compiler.
    if (/buildsystems[\\/]vcpkg\.cmake$/i.test(file))
        return '';
    for (let folder = external_node_path_default().dirname(preset.place.file);; folder = external_node_path_default().dirname(folder)) {
        const candidate = external_node_path_default().resolve(folder, file);
        try {
            const stats = (0,external_node_fs_.statSync)(candidate);
            return stats.isFile() && stats.size <= LARGEST_TOOLCHAIN_FILE ? (0,external_node_fs_.readFileSync)(candidate, 'utf8') : '';
        }
        catch {
            // The preset may be in an included file, below the source folder.
            if (folder === external_node_path_default().dirname(folder))
                return '';
        }
    }
}
function valuesSet(script, namePattern) {
    const command = new RegExp(`^[ \\t]*set\\s*\\(\\s*${namePattern}\\s+(?:"([^"]*)"|([^\\s)]+))`, 'gim');
    return [...script.matchAll(command)].map(([, quoted, bare]) => quoted ?? bare ?? '');
}

;// CONCATENATED MODULE: ./src/run/msvc/request.ts



const PROCESSORS = new Map([
    ['x64', 'x64'],
    ['amd64', 'x64'],
    ['x86_64', 'x64'],
    ['x86', 'x86'],
    ['win32', 'x86'],
    ['arm', 'arm'],
    ['arm64', 'arm64'],
    ['arm64ec', 'arm64'],
    ['aarch64', 'arm64'],
]);
/** The processors whose programs each processor runs. */
const RUNS = {
    x86: ['x86'],
    x64: ['x64', 'x86'],
    arm: ['x86'],
    arm64: ['arm64', 'x64', 'x86'],
};
const TOOLSETS = new Map([
    ['v140', ['14.0']],
    ['v141', ['14.1']],
    ['v142', ['14.2']],
    ['v143', ['14.4', '14.3']],
    ['v145', ['14.5']],
]);
/** Reads `architecture` and `toolset` as Visual Studio does. Those that CMake passes to a generator play no part. */
function requestOf(preset, { targetSystem }, host) {
    const architecture = fieldsOf(preset.architecture);
    const toolset = fieldsOf(preset.toolset);
    const native = nativeProcessor(host);
    const wantedHost = processor(toolset.get('host'), 'host in "toolset"') ?? native;
    const sdk = version(architecture.get('version'), 'architecture');
    const tools = version(toolset.get('version'), 'toolset');
    const [, family = ''] = /^(v\d+)/i.exec(toolset.get('')?.value ?? '') ?? [];
    return {
        // The tools' own processor does not change what they make.
        host: RUNS[native].includes(wantedHost) ? wantedHost : native,
        target: processor(architecture.get(''), '"architecture"') ?? native,
        toolsVersions: tools === undefined ? (TOOLSETS.get(family.toLowerCase()) ?? []) : [tools],
        sdk: sdk?.split('.').length === 3 ? `${sdk}.0` : sdk === '10.0' ? undefined : sdk,
        store: targetSystem === 'WindowsStore',
        place: (toolset.get('version') ?? toolset.get('') ?? architecture.get(''))?.place ?? preset.place,
    };
}
function vcvarsArguments({ host, target, sdk, store }, toolsVersion) {
    return [
        host === target ? host : `${host}_${target}`.replace('x64', 'amd64'),
        ...(store ? ['uwp'] : []),
        ...(sdk === undefined ? [] : [sdk]),
        ...(toolsVersion === undefined ? [] : [`-vcvars_ver=${toolsVersion}`]),
    ];
}
/** `v143,host=x64` by key. The part without a key is under the empty one. */
function fieldsOf({ value, strategy }) {
    if (value === undefined || strategy?.value !== 'external')
        return new Map();
    return new Map(value.value.split(',').flatMap((field) => {
        const equals = field.indexOf('=');
        const text = field.slice(equals + 1).trim();
        const key = field.slice(0, Math.max(equals, 0)).trim().toLowerCase();
        return text === '' ? [] : [[key, { value: text, place: value.place }]];
    }));
}
/** An emulated Node is told that the processor is its own kind, so the other sources come first. */
function nativeProcessor(host) {
    if (readVariable(host, 'PROCESSOR_IDENTIFIER')?.startsWith('ARMv') === true)
        return 'arm64';
    const named = ['RUNNER_ARCH', 'PROCESSOR_ARCHITEW6432', 'PROCESSOR_ARCHITECTURE'].flatMap((name) => PROCESSORS.get(readVariable(host, name)?.toLowerCase() ?? '') ?? []);
    return named.includes('arm64') ? 'arm64' : (named[0] ?? 'x64');
}
function processor(field, what) {
    // Visual Studio's own word for "no choice".
    if (field === undefined || field.value.toLowerCase() === 'unspecified')
        return undefined;
    const known = PROCESSORS.get(field.value.toLowerCase());
    if (known !== undefined)
        return known;
    const choices = ['x64', 'x86', 'arm64', 'arm64ec', 'arm'];
    const message = `The ${what} is "${field.value}", which Visual Studio has no tools for.${(0,suggest/* didYouMean */.au)(field.value, choices)} ` +
        `The choices are ${(0,suggest/* quoteAll */._R)(choices)}.`;
    throw new base_diagnostic/* Failure */.HR({ severity: 'error', tool: 'msvc', message, place: field.place });
}
function version(field, owner) {
    if (field === undefined || /^\d+(\.\d+){1,3}$/.test(field.value))
        return field?.value;
    const example = owner === 'toolset' ? '14.44' : '10.0.26100.0';
    const message = `The version in "${owner}" is "${field.value}". It must be numbers and dots, such as ${example}.`;
    throw new base_diagnostic/* Failure */.HR({ severity: 'error', tool: 'msvc', message, place: field.place });
}

;// CONCATENATED MODULE: ./src/run/msvc/vcvarsall.ts




const SCRIPT = 'CMAKE_PRESETS_ACTION_VCVARSALL';
const NODE = 'CMAKE_PRESETS_ACTION_NODE';
const vcvarsall_MARK = 'ENVIRONMENT:';
const TIME_LIMIT_MS = 5 * 60_000;
/** The environment that vcvarsall leaves behind. `args` must be free of cmd.exe's syntax. */
async function runVcvarsall(script, args, host, place) {
    // The paths go through variables, which cmd.exe expands once and, within quotes, does not read as syntax.
    const ours = { [SCRIPT]: script, [NODE]: process.execPath, VSCMD_SKIP_SENDTELEMETRY: '1' };
    // `set` would print in the console's code page, and a value with a line break could pose as another variable.
    const line = `""%${SCRIPT}%" ${args.join(' ')}&& "%${NODE}%" -p "'${vcvarsall_MARK}'+JSON.stringify(process.env)""`;
    const shell = external_node_path_default().join(readVariable(host, 'SystemRoot') ?? 'C:\\Windows', 'System32', 'cmd.exe');
    const { stdout, complaint } = await new Promise((resolve) => {
        const options = {
            env: withVariables(host, ours),
            windowsVerbatimArguments: true,
            windowsHide: true,
            timeout: TIME_LIMIT_MS,
            maxBuffer: Infinity,
        };
        const child = (0,external_node_child_process_.execFile)(shell, ['/d', '/v:off', '/s', '/c', line], options, (error, stdout, stderr) => {
            resolve({ stdout, complaint: error?.killed ? 'It did not end within 5 minutes.' : stderr });
        });
        child.stdin?.end();
    });
    const [said = '', ...dump] = stdout.split(`${vcvarsall_MARK}{`);
    // After some faults it still exits with 0.
    if (dump.length === 0 || /^\[ERROR:/m.test(said)) {
        const message = `Visual Studio could not set up its tools: "vcvarsall.bat ${args.join(' ')}" failed. Check that the ` +
            `"architecture" and "toolset" of the preset are installed in ${external_node_path_default().resolve(script, '../../../..')}.`;
        throw new base_diagnostic/* Failure */.HR({ severity: 'error', tool: 'msvc', message, place, detail: (said + complaint).trim() });
    }
    const found = JSON.parse(`{${dump.join(`${vcvarsall_MARK}{`)}`);
    return Object.fromEntries(Object.entries(found).filter(([name]) => !Object.hasOwn(ours, name.toUpperCase())));
}

;// CONCATENATED MODULE: ./src/run/msvc/index.ts







/**
 * The whole environment for the steps, with Visual Studio's tools in it, or undefined where none is needed.
 * Resolve the presets again with it, since `$env{}` and `$penv{}` see it. `preset` may be one that its condition
 * still disables. Other systems than Windows never get one, so that one workflow serves a whole matrix.
 */
async function developerEnvironment(preset, mode, host, configureArgs) {
    if (host.systemName !== 'Windows' || mode === 'false')
        return undefined;
    const toolchain = toolchainOf(preset, host, configureArgs);
    const need = mode === 'true' ? { because: '"msvc" is true' } : needOf(preset, toolchain);
    if (need === 'none')
        return undefined;
    const installations = await findInstallations(host);
    if (installations.length === 0) {
        // Why the preset is unusable is the better error.
        if (need === 'if-installed' || preset.unusable)
            return undefined;
        const message = `The preset "${preset.name}" needs a Visual Studio developer environment, because ${need.because}, ` +
            'but no Visual Studio with the C++ tools was found by vswhere. Install Visual Studio or its Build Tools with ' +
            'the workload "Desktop development with C++", or set "msvc" to false if the compiler works without it.';
        throw new base_diagnostic/* Failure */.HR({ severity: 'error', tool: 'msvc', message, place: preset.place });
    }
    const request = requestOf(preset, toolchain, host);
    const { script, toolsVersion } = chooseInstallation(installations, request);
    const developer = await runVcvarsall(script, vcvarsArguments(request, toolsVersion), host, request.place);
    return mergeEnvironment(host, developer);
}

;// CONCATENATED MODULE: ./src/modes/prepare.ts










/** Past one of our limits there is no best effort to go on with, and CMake might fill the memory trying. */
const isBeyondUs = ({ code }) => code === 'limit';
/** As after `cd`. CMake takes `PWD` for the source folder's name where a link leads to it. */
function inFolder(host, folder) {
    return host.systemName === 'Windows' ? host : { ...host, env: { ...host.env, PWD: folder } };
}
/** Reads the presets, finds CMake, and makes and checks the whole plan. Throws `Failure`. */
async function prepareRun(options, context, found) {
    const { sourceDir } = options;
    const { root, tempDir, signal } = context;
    let host = inFolder(context.host, sourceDir);
    let tools = await findTools(host, tempDir);
    /** Where we find a fault, the installed CMake has the last word. */
    async function readPresets() {
        if (tools)
            found.tools.CMake = formatVersion(tools.version);
        const { presets, diagnostics } = resolvePresets(sourceDir, host, { root });
        Object.assign(found, { presets, diagnostics });
        if (!(0,base_diagnostic/* hasErrors */.Cs)(diagnostics))
            return presets;
        if (!tools || diagnostics.some(isBeyondUs))
            throw new base_diagnostic/* Failure */.HR();
        const judge = requireRelease(tools, presets);
        if (!(await acceptsPresets(judge, { cwd: sourceDir, env: host.env, signal })))
            throw new base_diagnostic/* Failure */.HR();
        found.diagnostics = diagnostics.map((diagnostic) => overruled(diagnostic, judge));
        return presets;
    }
    function noteIntended(presets) {
        const configure = intendedConfigure(presets, options);
        // A `$vendor{}` macro may have left the folder unexpanded.
        const isKnown = configure && configure.unusable?.reason !== 'vendor';
        found.intendedBinaryDir = isKnown ? buildFolderOf(sourceDir, configure, options.args.configure) : undefined;
        return configure;
    }
    let presets = await readPresets();
    // Before the plan is made, since a condition may ask for a variable of the developer environment.
    const configure = noteIntended(presets);
    const env = configure && (await developerEnvironment(configure, options.msvc, host, options.args.configure));
    if (env) {
        host = { ...host, env };
        tools ??= await findTools(host, tempDir);
        presets = await readPresets();
        noteIntended(presets);
    }
    found.plan = makePlan(presets, options);
    const prepared = { plan: found.plan, tools: requireRelease(tools, presets), host };
    checkSteps(prepared);
    return prepared;
}

;// CONCATENATED MODULE: ./src/modes/unforeseen.ts

/** What to report for anything that was thrown. All but a `Failure` is a fault of ours or of the machine. */
function diagnosticsOf(error) {
    if (error instanceof base_diagnostic/* Failure */.HR)
        return error.diagnostics;
    const detail = error instanceof Error ? error.stack : undefined;
    return [
        { severity: 'error', tool: 'cmake-presets-action', message: `Unexpected failure: ${(0,base_diagnostic/* messageOf */.bD)(error)}`, detail },
    ];
}

;// CONCATENATED MODULE: ./src/modes/run.ts









async function runMode(options, context) {
    const { sourceDir, shard } = options;
    const { root, log, tempDir, signal } = context;
    const clock = stopwatch();
    const outcome = {
        mode: 'run',
        ok: false,
        root,
        sourceDir,
        seconds: 0,
        diagnostics: [],
        steps: [],
        shard,
        tools: {},
        slowestUnits: [],
    };
    const store = context.store ?? (0,stores/* openStore */.C)(options, context.env);
    try {
        const { plan, tools, host } = await prepareRun(options, context, outcome);
        for (const note of plan.notes)
            log.info(note);
        const folders = { root, sourceDir, binaryDir: plan.binaryDir };
        const cache = openCache(options, { ...context, plan, tools, host }, store);
        outcome.steps = await runSteps({ plan, tools, host, folders, shard, log, tempDir, signal, clock }, cache.around);
        const { diagnostics, ...cached } = await cache.finish();
        Object.assign(outcome, cached).diagnostics.push(...diagnostics);
        Object.assign(outcome.tools, toolsIn(plan.binaryDir));
        outcome.ok = outcome.steps.every(({ status }) => status !== 'failed');
    }
    catch (error) {
        outcome.diagnostics.push(...diagnosticsOf(error));
        outcome.steps = outcome.plan?.steps.map((step) => skippedResult(step, clock())) ?? [];
    }
    finally {
        (0,stores/* closeStore */.E)(store);
    }
    if (signal.aborted)
        outcome.diagnostics.push({ severity: 'error', tool: 'run', message: 'The run was cancelled.' });
    return { ...outcome, ok: outcome.ok && !(0,base_diagnostic/* hasErrors */.Cs)(outcome.diagnostics), seconds: clock() };
}

;// CONCATENATED MODULE: ./src/modes/validate.ts



function validateMode({ sourceDir }, { host, root }) {
    const clock = stopwatch();
    const { presets, diagnostics } = resolvePresets(sourceDir, host, { root });
    return { mode: 'validate', ok: !(0,base_diagnostic/* hasErrors */.Cs)(diagnostics), root, sourceDir, seconds: clock(), diagnostics, presets };
}

;// CONCATENATED MODULE: ./src/modes/index.ts




const MODES = { run: runMode, validate: validateMode, matrix: matrixMode };
/** The outcome of a mode that never started, or never came to an end of its own. */
function failedOutcome({ mode, sourceDir }, root, diagnostics) {
    const common = { ok: false, root, sourceDir, seconds: 0, diagnostics };
    return mode === 'run' ? { ...common, mode, steps: [], tools: {}, slowestUnits: [] } : { ...common, mode };
}
/** Does what the options ask. Whatever happens, there is an outcome to report. */
async function outcomeOf(options, context) {
    try {
        return await MODES[options.mode](options, context);
    }
    catch (error) {
        return failedOutcome(options, context.root, diagnosticsOf(error));
    }
}

;// CONCATENATED MODULE: ./src/report/text.ts
/* eslint-disable no-control-regex -- control characters are the subject here */

const COLOUR_CODE = /\x1b\[[\d;]*[mK]/g;
const LINE_END = /\r\n?|\n/;
/** Controls other than the tab, Unicode's own line ends, and the marks that turn text round. */
const CONTROL = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/gu;
function withoutColour(text) {
    return text.replace(COLOUR_CODE, '');
}
/** Spells out whatever could move a cursor or end the line. */
function oneLine(text) {
    return text.replace(CONTROL, (character) => JSON.stringify(character).match(/\\\w+/)?.[0] ?? codeOf(character));
}
function codeOf(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
/** The lines of a text, each safe to print. A lone CR ends a line, as it does for the runner. */
function linesOf(text) {
    return text.split(LINE_END).map(oneLine);
}
/** A space for each cell that `text` fills in a terminal. Tabs stay, so that they line up. */
function blanked(text) {
    return text.replace(/\p{M}/gu, '').replace(WIDE, '  ').replace(/[^\t]/gu, ' ');
}
/**
 * The start of a message in at most `most` characters. Part of a secret would escape the runner's masking, so this
 * cuts at a line's end, or between words where the first line alone is too long.
 */
function shortened(text, most) {
    if (text.length <= most)
        return text;
    const start = text.slice(0, most - 1);
    const lineEnd = start.lastIndexOf('\n');
    return lineEnd > 0 ? `${start.slice(0, lineEnd)}\n…` : `${start.slice(0, start.lastIndexOf(' ') + 1)}…`;
}
const LONGEST_LINE = 4000;
/** Whole lines from the start and the end of an output, in about `most` characters, with a note of the gap. */
function abridged(output, most) {
    const longest = Math.min(LONGEST_LINE, most / 2);
    const lines = linesOf(output.trimEnd()).map((line) => line.length > longest ? `[a line of ${line.length} characters left out]` : line);
    const head = countFitting(lines, most / 2);
    const tail = countFitting(lines.slice(head).reverse(), most / 2);
    const gap = lines.length - head - tail;
    if (gap === 0)
        return lines;
    return [...lines.slice(0, head), `[${counted(gap, 'line')} left out]`, ...lines.slice(head + gap)];
}
function countFitting(lines, room) {
    let used = 0;
    const first = lines.findIndex((line) => (used += line.length + 1) > room + 1);
    return first < 0 ? lines.length : first;
}

;// CONCATENATED MODULE: ./src/report/account/evidence.ts


/** What the tool's own lines add to a fault's place and message, in about `most` characters. */
function toolLines({ detail, message, spot }, root, most) {
    const news = detail && beyondMessage(placesFromRoot(detail, root), placesFromRoot(message, root), spot);
    return news ? abridged(news, most) : [];
}
/** Shortens the `/checkout/src/a.c:12` in a tool's lines to `src/a.c:12`. Other paths may matter as they are. */
function placesFromRoot(detail, root) {
    const starts = new Set([external_node_path_default().join(root, (external_node_path_default()).sep), external_node_path_default().join(root, (external_node_path_default()).sep).replaceAll((external_node_path_default()).sep, '/')]);
    const anyStart = [...starts].map((start) => start.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|');
    return detail.replace(new RegExp(`(?<=^|\\s)(?:${anyStart})(?=[^\\s:(]+[:(]\\d)`, 'g'), '');
}
/** A tool's lines without the first ones, where these only say the place and the message again. */
function beyondMessage(detail, message, spot) {
    const said = collapsed(message);
    const headline = collapsed(message.split('\n', 1).join(''));
    const name = spot?.line ? external_node_path_default().posix.basename(spot.path) : undefined;
    const namesPlace = (line) => name !== undefined && [':', '('].some((mark) => line.includes(`${name}${mark}${String(spot?.line)}`));
    const isHeading = (line) => line.includes(headline) ? namesPlace(line) : line.startsWith('CMake ') && line.endsWith(':');
    const lines = detail.split('\n');
    if (!isHeading(collapsed(lines[0] ?? '')))
        return collapsed(detail) === said ? '' : detail;
    // A compiler's one-line message is followed by the source, which it may well quote.
    const wraps = lines[0]?.startsWith('CMake ');
    const news = lines.findIndex((line, index) => index > 0 && !(wraps && said.includes(collapsed(line))));
    return news < 0 ? '' : lines.slice(news).join('\n').trimEnd();
}
function collapsed(text) {
    return text.replace(/\s+/g, ' ').trim();
}

;// CONCATENATED MODULE: ./src/report/account/excerpts.ts


const excerpts_LARGEST_FILE = 16 * 1024 * 1024;
const excerpts_LONGEST_LINE = 100_000;
const WIDEST = 200;
const AROUND = 50;
function excerpter(mask) {
    let last;
    return (spot, longLine) => {
        const { realFile: file, line } = spot;
        if (file === undefined || !line)
            return [];
        if (last?.file !== file)
            last = { file, lines: readLines(file) };
        const text = last.lines[line - 1];
        if (!text?.trim() || text.length > (longLine === 'omit' ? WIDEST : excerpts_LONGEST_LINE))
            return [];
        // Columns count the file's characters, and masking and spelling out controls both move them.
        const characters = Array.from(text);
        const shown = (count) => oneLine(mask(characters.slice(0, count).join('')));
        const whole = shown();
        const offset = (count) => Math.min(shown(count).length, whole.length);
        const start = offset((spot.column ?? 1) - 1);
        const end = (spot.endLine ?? line) > line ? whole.length : offset(spot.endColumn ?? 0);
        const [from, to] = whole.length > WIDEST ? [Math.max(0, start - AROUND), start + AROUND] : [0, whole.length];
        const lead = from > 0 ? '…' : '';
        const source = `${line} | ${lead}${whole.slice(from, to)}${to < whole.length ? '…' : ''}`;
        if (!spot.column)
            return [source];
        const width = blanked(whole.slice(start, Math.min(end, to))).length;
        return [source, `${blanked(String(line))} | ${blanked(lead + whole.slice(from, start))}${'^'.padEnd(width, '~')}`];
    };
}
function readLines(file) {
    try {
        const stats = (0,external_node_fs_.statSync)(file);
        if (!stats.isFile() || stats.size > excerpts_LARGEST_FILE)
            return [];
        const text = (0,external_node_fs_.readFileSync)(file, 'utf8');
        // A NUL means a binary file or UTF-16, and either would be shown as noise.
        return text.includes('\0') ? [] : text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
    }
    catch {
        return [];
    }
}

;// CONCATENATED MODULE: ./src/report/account/faults.ts


const SEVERITIES = ['error', 'warning', 'notice'];
/** One for each fault, the most telling first. A failure has at least one error. */
function rankedDiagnostics(outcome, folders) {
    const steps = outcome.mode === 'run' ? outcome.steps : [];
    const all = [
        ...outcome.diagnostics,
        ...steps.flatMap(({ diagnostics }, step) => diagnostics.map((diagnostic) => ({ ...diagnostic, step }))),
    ];
    if (!outcome.ok && !(0,base_diagnostic/* hasErrors */.Cs)(all))
        all.push(faults_unexplained(outcome));
    const ranked = rankDiagnostics(mergeDiagnostics(all), folders);
    // An error from a step that passed, such as one that a test expects, is not why the run failed.
    const order = ({ severity, step }) => severity === 'error' && step !== undefined && steps[step]?.status === 'passed' ? 0.5 : SEVERITIES.indexOf(severity);
    return ranked.toSorted((a, b) => order(a) - order(b));
}
function faults_unexplained(outcome) {
    const steps = outcome.mode === 'run' ? outcome.steps : [];
    const step = steps.find(({ status }) => status === 'failed' || status === 'cancelled');
    const what = step ? `The ${step.type} step` : 'The run';
    const message = step?.status === 'cancelled' ? `${what} was cancelled.` : `${what} failed. The log has its output.`;
    return { severity: 'error', tool: 'run', message };
}
function shownFault(diagnostic, mask, locate) {
    const { severity, tool, messageWithValues, code, place, detail, related = [], step, tests = [] } = diagnostic;
    const message = mask(diagnostic.message).trim() || '(no message)';
    return {
        severity,
        tool,
        message,
        logMessage: messageWithValues ? mask(messageWithValues) : message,
        code: code && mask(code),
        spot: place && locate(place),
        detail: detail && mask(detail),
        related: related.map((other) => ({ spot: locate(other.place), message: mask(other.message) })),
        step,
        tests: tests.map(mask),
    };
}
/** `unused variable 'x' [-Wunused]`, as compilers put it. */
function withCode(message, code) {
    return code && !message.includes(code) ? message.replace(/$/m, () => ` [${code}]`) : message;
}

;// CONCATENATED MODULE: ./src/report/account/mask.ts





/** A chain of presets that adds a variable at each link has a quadratic number. */
const MOST_VARIABLES = 10_000;
const NAMES_AN_ADDRESS = /UR[LI]|PROXY/i;
function maskOf(environments) {
    const secrets = secretValues(...environments);
    return (text) => maskSecrets(withoutColour(text), secrets);
}
/** Knows the secrets of the process, of the presets, and of arguments such as `-DAPI_TOKEN=...`. */
function maskFor(outcome, env) {
    const plan = outcome.mode === 'run' ? outcome.plan : undefined;
    const environments = [env];
    try {
        const more = plan ? variablesOfPlan(plan) : outcome.presets && variablesOfPresets(outcome.presets);
        for (const variables of more ?? [])
            environments.push(variables);
    }
    catch (error) {
        // What is past the limit on expansion has reached no message either.
        if (!(error instanceof base_diagnostic/* Failure */.HR))
            throw error;
    }
    return maskOf(environments);
}
function* variablesOfPlan({ configure, steps }) {
    for (const { env, args, nativeArgs } of steps)
        yield* [env, ...[...args, ...nativeArgs].map(argumentAsVariable)];
    yield valuesOf(configure.environment);
    yield valuesOf(configure.cacheVariables);
    for (const { preset } of steps)
        if (preset)
            yield valuesOf(preset.environment);
}
/** Where nothing runs, any preset's may be quoted. Reading one expands it, so this goes by the names. */
function* variablesOfPresets(presets) {
    let seen = 0;
    for (const kind of model/* STEP_TYPES */.F) {
        for (const { environment } of presets[kind].values()) {
            for (const name of environment.keys()) {
                if (++seen > MOST_VARIABLES)
                    return;
                if (looksSecret(name) || NAMES_AN_ADDRESS.test(name))
                    yield { [name]: environment.get(name)?.value };
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/report/account/places.ts



function locator(folders, mask) {
    const { root, sourceDir, binaryDir } = folders;
    const realRoot = (0,base_files/* realPath */.Ye)(root) ?? root;
    const fromRoot = (file) => pathWithin(root, file) ?? pathWithin(realRoot, file);
    const inSource = pathWithin(binaryDir, sourceDir) !== undefined;
    const build = inSource ? undefined : fromRoot(binaryDir);
    const isOwn = (relative) => !/(^|\/)\.git(\/|$)/i.test(relative) && (build === undefined || !`${relative}/`.startsWith(`${build}/`));
    function find(file) {
        const realFile = (0,base_files/* realPath */.Ye)(file);
        const real = realFile === undefined ? undefined : pathWithin(realRoot, realFile);
        // A file's name in the repository is no secret, and GitHub needs it exactly.
        if (real && isOwn(real))
            return { path: real, own: true, realFile };
        const written = fromRoot(file);
        if (written === undefined)
            return { path: mask(file.replaceAll((external_node_path_default()).sep, '/')), own: false };
        return { path: mask(written) || '.', own: written !== '' && isOwn(written) };
    }
    const known = new Map();
    return ({ file, line, column, endLine, endColumn }) => {
        const spot = known.get(file) ?? find(file);
        known.set(file, spot);
        return { path: spot.path, own: spot.own, realFile: spot.realFile, line, column, endLine, endColumn };
    };
}
/** `src/main.c:2:10`. */
function spotText({ path, line, column }) {
    return line ? `${path}:${line}${column ? `:${column}` : ''}` : path;
}

;// CONCATENATED MODULE: ./src/report/account/index.ts






function account_accountOf(outcome, env) {
    const { mode, ok, seconds, root, sourceDir, presets } = outcome;
    const binaryDir = (mode === 'run' ? outcome.plan?.binaryDir : undefined) ?? sourceDir;
    const folders = { root, sourceDir, binaryDir };
    const mask = maskFor(outcome, env);
    const locate = locator(folders, mask);
    const pathOf = (file) => locate({ file }).path;
    const excerpt = excerpter(mask);
    const run = mode === 'run' ? runAccount(outcome, mask, pathOf) : undefined;
    return {
        mode,
        ok,
        seconds,
        sourceDir: pathOf(sourceDir),
        faults: rankedDiagnostics(outcome, folders).map((diagnostic) => shownFault(diagnostic, mask, locate)),
        omittedFaults: run?.steps.reduce((sum, step) => sum + step.omittedDiagnostics, 0) ?? 0,
        run,
        matrix: mode === 'matrix' && outcome.matrix ? maskedMatrix(outcome.matrix, mask) : undefined,
        presets,
        mask,
        pathOf,
        evidence(fault, most, longLine) {
            const lines = toolLines(fault, root, most);
            return lines.length === 0 && fault.spot && longLine ? excerpt(fault.spot, longLine) : lines;
        },
    };
}
function runAccount(outcome, mask, pathOf) {
    const { plan, steps, cache, shard, tools, slowestUnits } = outcome;
    return {
        plan: plan && {
            name: mask(plan.name),
            kind: plan.kind,
            binaryDir: pathOf(plan.binaryDir),
            notes: plan.notes.map(mask),
        },
        steps: steps.map((step) => stepAccount(step, mask, pathOf)),
        cache: cache && { outcome: cache, sentences: explainCache(cache).map(mask) },
        shard,
        tools: Object.fromEntries(Object.entries(tools).map(([name, version]) => [name, mask(version)])),
        slowestUnits: slowestUnits.map(({ name, seconds }) => ({ name: mask(name), seconds })),
    };
}
function stepAccount(step, mask, pathOf) {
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
        tests: tests?.results.map(({ name, status, seconds, reason, output }) => ({
            name: mask(name),
            status,
            seconds,
            reason: reason && mask(reason),
            output: output && mask(output),
        })),
        junitFile: tests && pathOf(tests.junitFile),
        packages: packages.map(({ path, bytes }) => ({ path: pathOf(path), bytes })),
    };
}
function maskedMatrix({ rows, placements }, mask) {
    return {
        rows: rows.map(({ preset, os, name, shard }) => ({ preset: mask(preset), os: mask(os), name: mask(name), shard })),
        placements: placements.map(({ preset, systems, reason }) => ({
            preset: mask(preset),
            systems,
            reason: mask(reason),
        })),
    };
}

// EXTERNAL MODULE: ./src/diagnostics/model.ts
var diagnostics_model = __webpack_require__(1389);
;// CONCATENATED MODULE: ./src/report/wording.ts





// What the summary, the annotations and the terminal all say. It holds no text of the user's unless it says so.
const TEST_WORDS = {
    failed: 'failed',
    crashed: 'crashed',
    timeout: 'timed out',
    'not-run': 'could not run',
    flaky: 'flaky',
    passed: 'passed',
    skipped: 'skipped',
    disabled: 'disabled',
};
const TOOL_NAMES = {
    cmake: 'CMake',
    ctest: 'CTest',
    cpack: 'CPack',
    msvc: 'MSVC',
    presets: 'Preset',
    inputs: 'Input',
};
/** `Build failed`, `2 of 40 tests failed`, `The presets are valid`. */
function verdict({ mode, ok, run, matrix, faults }) {
    if (ok && mode === 'matrix')
        return `${counted(matrix?.rows.length ?? 0, 'job')} planned`;
    if (ok)
        return mode === 'run' ? 'Passed' : 'The presets are valid';
    const step = run?.steps.find(({ status }) => status === 'failed' || status === 'cancelled');
    if (step?.status === 'cancelled')
        return `Cancelled during the ${step.type} step`;
    const failed = step?.tests?.filter(({ status }) => (0,diagnostics_model/* isFailure */.N)(status)).length;
    if (step?.tests && failed)
        return `${number(failed)} of ${counted(step.tests.length, 'test')} failed`;
    if (step)
        return `${capitalised(step.type)} step failed`;
    if (mode === 'validate' && faults[0]?.tool === 'presets')
        return 'The presets are not valid';
    if (mode === 'run')
        return run?.steps.some(({ status }) => status === 'passed') ? 'Failed' : 'Could not start';
    return mode === 'matrix' ? 'No jobs could be planned' : 'Could not validate';
}
/** The figures that go with the verdict: `2 errors`, `40 tests passed`, `12.0 s`. */
function figures({ mode, ok, faults, run, presets, seconds }) {
    const passed = run?.steps.flatMap(({ tests = [] }) => tests).filter(({ status }) => status === 'passed').length;
    const counts = SEVERITIES.map((level) => [faults.filter(({ severity }) => severity === level).length, level]);
    return [
        ...(run?.shard ? [`shard ${run.shard.index} of ${run.shard.count}`] : []),
        ...(ok && presets && mode !== 'run' ? [presetCounts(presets)] : []),
        ...counts.filter(([count]) => count > 0).map(([count, level]) => counted(count, level)),
        ...(ok && passed ? [`${counted(passed, 'test')} passed`] : []),
        ...(run?.steps.length ? [duration(seconds)] : []),
    ];
}
function presetCounts(presets) {
    const kinds = model/* PRESET_KINDS */.Q.filter((kind) => presets[kind].size > 0);
    const total = kinds.reduce((sum, kind) => sum + presets[kind].size, 0);
    const parts = kinds.map((kind) => `${number(presets[kind].size)} ${kind}`).join(', ');
    return `${counted(total, 'preset')} in ${counted(presets.files.length, 'file')}${parts && ` (${parts})`}`;
}
/** What came of a step, in a few words. Empty where it passed and there is nothing to add. */
function stepRemark({ status, exitCode, tests, packages }) {
    if (status === 'skipped' || status === 'cancelled')
        return status;
    if (tests?.length)
        return testCounts(tests);
    if (status === 'failed')
        return exitCode === undefined ? 'failed' : `failed with exit code ${exitCode}`;
    if (tests)
        return 'no test ran';
    return packages.length > 0 ? counted(packages.length, 'package') : '';
}
function testCounts(tests) {
    const counts = new Map();
    for (const { status } of tests)
        counts.set(status, (counts.get(status) ?? 0) + 1);
    return Object.entries(TEST_WORDS)
        .filter(([status]) => counts.has(status))
        .map(([status, word]) => `${number(counts.get(status) ?? 0)} ${word}`)
        .join(', ');
}
/** `Linux, macOS`. */
function systemsOf({ systems }) {
    return systems.map(systemTitle).join(', ');
}
/** `Compiler error`, `CMake warning`. */
function faultTitle({ tool, severity }) {
    return `${TOOL_NAMES[tool] ?? (tool.includes('-') ? tool : capitalised(tool))} ${severity}`;
}
/** `crashed (SEGFAULT) after 0.12 s`. The reason is CTest's, and may name a regular expression of the user's. */
function testResult({ status, reason, seconds }) {
    const telling = reason && !/^(failed|timeout|not run)$/i.test(reason) ? ` (${reason})` : '';
    return `${TEST_WORDS[status]}${telling}${status === 'not-run' ? '' : ` after ${duration(seconds)}`}`;
}

;// CONCATENATED MODULE: ./src/report/github/annotations.ts




// The runner's limits for a step.
const MOST_OF_A_LEVEL = 10;
const annotations_LONGEST_MESSAGE = 4096;
const LEAST_ROOM_FOR_EVIDENCE = 200;
const annotations_MOST_RELATED = 10;
/** Which faults become annotations, and which are left for the log and the summary. */
function chooseAnnotations(account, wanted) {
    const rest = wanted === 'all' ? MOST_OF_A_LEVEL : 0;
    const room = { error: wanted === 'none' ? 0 : MOST_OF_A_LEVEL, warning: rest, notice: rest };
    const annotations = [];
    const others = [];
    for (const fault of account.faults) {
        if (room[fault.severity]-- > 0)
            annotations.push(annotationOf(fault, account));
        else
            others.push(fault);
    }
    return { annotations, others };
}
function annotationOf(fault, account) {
    // The runner masks the message but not the title, so the title has only words of ours.
    const properties = { title: faultTitle(fault), ...(fault.spot?.own ? position(fault.spot) : {}) };
    return { level: fault.severity, message: messageOf(fault, account), properties };
}
/** GitHub can show only a file of the repository. Any other place is named in the message. */
function messageOf(fault, { evidence }) {
    const { logMessage, code, spot, related } = fault;
    const said = linesOf(`${spot && !spot.own ? `${oneLine(spotText(spot))}: ` : ''}${withCode(logMessage, code)}`);
    const notes = related.slice(0, annotations_MOST_RELATED).flatMap((other) => linesOf(`${spotText(other.spot)}: ${other.message}`));
    const text = shortened([...said, ...notes].join('\n'), annotations_LONGEST_MESSAGE);
    const room = annotations_LONGEST_MESSAGE - text.length - '\n\n\n[1,000,000 lines left out]\n'.length;
    const lines = room > LEAST_ROOM_FOR_EVIDENCE ? evidence(fault, room) : [];
    return lines.length > 0 ? [text, '', ...lines].join('\n') : text;
}
/** The runner drops columns that span lines, and both ends of a range that is reversed. */
function position({ path: file, line, column, endLine, endColumn }) {
    if (!line)
        return { file };
    if (endLine && endLine > line)
        return { file, startLine: line, endLine };
    const end = column && endColumn && endColumn >= column && (endLine ?? line) === line ? { endLine: line, endColumn } : {};
    return { file, startLine: line, startColumn: column, ...end };
}

;// CONCATENATED MODULE: ./src/report/github/links.ts



function linker(root, env) {
    let base;
    return ({ path: file, realFile, line, endLine }) => {
        if (realFile === undefined || inSubmodule(root, file))
            return undefined;
        base ??= { url: commitUrl(root, env) };
        if (base.url === undefined)
            return undefined;
        const lines = line ? `#L${line}${endLine && endLine > line ? `-L${endLine}` : ''}` : '';
        return `${base.url}/${file.split('/').map(encodeURIComponent).join('/')}${lines}`;
    };
}
/** A job may check out another commit or repository than the one that started it, so Git is asked first. */
function commitUrl(root, env) {
    const git = (...args) => {
        // Without Git, actions/checkout unpacks an archive, and Git would answer for any repository around it.
        if (!(0,external_node_fs_.existsSync)(external_node_path_default().join(root, '.git')))
            return undefined;
        try {
            return (0,external_node_child_process_.execFileSync)('git', args, { cwd: root, env, encoding: 'utf8', stdio: 'pipe', timeout: 5000 }).trim();
        }
        catch {
            return undefined;
        }
    };
    const server = env.GITHUB_SERVER_URL || 'https://github.com';
    const origin = git('config', '--get', 'remote.origin.url');
    const cloned = origin?.startsWith(`${server}/`) ? origin.slice(server.length + 1).replace(/\.git$/, '') : undefined;
    const repository = cloned !== undefined && /^[\w.-]+\/[\w.-]+$/.test(cloned) ? cloned : env.GITHUB_REPOSITORY;
    const commit = git('rev-parse', '--verify', 'HEAD') ?? env.GITHUB_SHA;
    return repository && commit ? `${server}/${repository}/blob/${commit}` : undefined;
}
function inSubmodule(root, file) {
    const folder = external_node_path_default().posix.dirname(file);
    return folder !== '.' && ((0,external_node_fs_.existsSync)(external_node_path_default().join(root, folder, '.git')) || inSubmodule(root, folder));
}

;// CONCATENATED MODULE: ./src/report/outlet.ts
const LINE_FEED = 0x0a;
/** A stream that children and we both write to. What we say always starts on a fresh line. */
class Outlet {
    streams;
    /** Whose line is unfinished. */
    open;
    constructor(streams) {
        this.streams = streams;
    }
    /** A child's bytes. The promise, where there is one, is kept once the reader has caught up. */
    pass(chunk, source) {
        if (chunk.length === 0)
            return undefined;
        const stream = this.streams[source];
        if (this.open && this.open !== source && this.streams[this.open] === stream)
            this.endLine();
        this.open = chunk.at(-1) === LINE_FEED ? (this.open === source ? undefined : this.open) : source;
        let caughtUp = () => undefined;
        const hasRoom = stream.write(chunk, () => {
            caughtUp();
        });
        return hasRoom ? undefined : new Promise((resolve) => (caughtUp = resolve));
    }
    say(lines, source = 'stdout') {
        this.endLine();
        if (lines.length > 0)
            this.streams[source].write(`${lines.join('\n')}\n`);
    }
    endLine() {
        if (this.open)
            this.streams[this.open].write('\n');
        this.open = undefined;
    }
}

;// CONCATENATED MODULE: ./src/report/github/log.ts


const LONGEST_HELD = 1024 * 1024;
/**
 * The job's log. The runner queues stdout and stderr apart, so all goes through stdout to keep its order.
 * The runner reads whole lines. A child's unfinished line is held until it ends, or the other stream's output could
 * land in the middle of a command or a secret.
 */
class RunnerLog {
    mask;
    outlet;
    held = {
        stdout: { chunks: [], bytes: 0 },
        stderr: { chunks: [], bytes: 0 },
    };
    constructor(stream, mask) {
        this.mask = mask;
        this.outlet = new Outlet({ stdout: stream, stderr: stream });
    }
    info(text) {
        this.say(linesOf(this.mask(text)).map(disarmed));
    }
    async group(title, work) {
        this.say([`::group::${disarmed(oneLine(this.mask(title))).replaceAll('%', '%25')}`]);
        try {
            return await work();
        }
        finally {
            this.say(['::endgroup::']);
        }
    }
    output(chunk, source) {
        const held = this.held[source];
        const lineEnd = Math.max(chunk.lastIndexOf('\n'), chunk.lastIndexOf('\r')) + 1;
        const end = held.bytes + chunk.length - lineEnd > LONGEST_HELD ? chunk.length : lineEnd;
        const waiting = end > 0 ? this.release(source, chunk.subarray(0, end)) : undefined;
        if (end < chunk.length) {
            held.chunks.push(Buffer.from(chunk.subarray(end)));
            held.bytes += chunk.length - end;
        }
        return waiting;
    }
    /** Writes what is held, and leaves the log at the start of a line. */
    settle() {
        void this.release('stdout');
        void this.release('stderr');
        this.outlet.endLine();
    }
    say(lines) {
        this.settle();
        this.outlet.say(lines);
    }
    release(source, more = Buffer.alloc(0)) {
        const held = this.held[source];
        held.bytes = 0;
        return this.outlet.pass(held.chunks.length > 0 ? Buffer.concat([...held.chunks.splice(0), more]) : more, source);
    }
}
/** The runner obeys `::name::` after any white space, and `##[name]` anywhere in a line. */
function disarmed(line) {
    return line.replace(/^([\s\p{Cf}]*)::/u, '$1\\::').replaceAll('##[', '##\\[');
}

;// CONCATENATED MODULE: ./src/report/matrix-json.ts
/** On one line, as `strategy.matrix` takes it through `fromJSON`. */
function matrixJson({ rows }) {
    return JSON.stringify({ include: rows.map(({ preset, os, name, shard }) => ({ preset, os, name, shard })) });
}

;// CONCATENATED MODULE: ./src/report/github/outputs.ts


/** The step's outputs but `report`. Later steps use them as they are, so nothing is masked. */
function outputsOf(outcome) {
    if (outcome.mode === 'validate')
        return {};
    if (outcome.mode === 'matrix')
        return outcome.ok && outcome.matrix ? { matrix: matrixJson(outcome.matrix) } : {};
    const { plan, steps, cache } = outcome;
    const binaryDir = plan?.binaryDir ?? outcome.intendedBinaryDir;
    return {
        ...(binaryDir !== undefined && { 'binary-dir': external_node_path_default().normalize(binaryDir) }),
        'cache-hit': String(cache?.state === 'on' && cache.hit),
        packages: oneALine(steps.flatMap(({ packages }) => packages.map((made) => made.path))),
        'junit-files': oneALine(steps.flatMap(({ tests }) => (tests ? [tests.junitFile] : []))),
    };
}
function oneALine(files) {
    return [...new Set(files.map((file) => external_node_path_default().normalize(file)))].join('\n');
}

;// CONCATENATED MODULE: ./src/report/json-file.ts


const json_file_BATCH = 64 * 1024;
/** Writes an object with a field or an item of a list on each line, never holding the whole text. Absent is `null`. */
function writeJsonFile(file, fields) {
    (0,external_node_fs_.mkdirSync)(external_node_path_default().dirname(file), { recursive: true });
    const descriptor = (0,external_node_fs_.openSync)(file, 'w');
    try {
        let batch = '';
        for (const piece of json_file_piecesOf(fields)) {
            batch += piece;
            if (batch.length < json_file_BATCH)
                continue;
            (0,external_node_fs_.writeFileSync)(descriptor, batch);
            batch = '';
        }
        (0,external_node_fs_.writeFileSync)(descriptor, batch);
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}
function* json_file_piecesOf(fields) {
    for (const [index, [name, value]] of Object.entries(fields).entries()) {
        yield `${index === 0 ? '{' : ','}\n  ${json(name)}: `;
        if (!isList(value)) {
            yield json(value);
            continue;
        }
        let empty = true;
        for (const item of value) {
            yield `${empty ? '[' : ','}\n    ${json(item)}`;
            empty = false;
        }
        yield empty ? '[]' : '\n  ]';
    }
    yield '\n}\n';
}
function isList(value) {
    return typeof value === 'object' && value !== null && Symbol.iterator in value;
}
function json(value) {
    return JSON.stringify(value, (_key, inner) => inner ?? null);
}

;// CONCATENATED MODULE: ./src/report/json.ts


// A stored format, described in docs/report-format.md. Every field is named here, so that no change to an inner type
// reaches it. A field may be added. To remove one or change its meaning, raise the version.
const VERSION = 1;
function writeReport(outcome, file, env) {
    writeAccount(accountOf(outcome, env), file);
}
function writeAccount(account, file) {
    writeJsonFile(file, reportOf(account));
}
function reportOf(account) {
    const { run, matrix, presets, mask, pathOf } = account;
    const steps = run?.steps ?? [];
    return {
        version: VERSION,
        mode: account.mode,
        ok: account.ok,
        seconds: rounded(account.seconds),
        sourceDir: account.sourceDir,
        presetFiles: presets?.files.map((file) => pathOf(file.path)) ?? [],
        preset: run?.plan && { name: run.plan.name, kind: run.plan.kind },
        binaryDir: run?.plan?.binaryDir,
        shard: run?.shard && { index: run.shard.index, count: run.shard.count },
        notes: run?.plan?.notes ?? [],
        steps: steps.map(stepOf),
        diagnostics: json_diagnosticsOf(account.faults),
        omittedDiagnostics: account.omittedFaults,
        tests: testsOf(steps),
        packages: steps.flatMap(({ packages }, step) => packages.map(({ path, bytes }) => ({ step, file: path, bytes }))),
        cache: run?.cache && json_cacheOf(run.cache, mask),
        tools: run?.tools ?? {},
        slowestUnits: run?.slowestUnits.map(({ name, seconds }) => ({ name, seconds: rounded(seconds) })) ?? [],
        matrix: matrix && {
            jobs: matrix.rows.map(({ preset, os, name, shard }) => ({ preset, os, name, shard })),
            placements: matrix.placements.map(({ preset, systems, reason }) => ({ preset, systems, reason })),
        },
    };
}
function stepOf({ type, preset, command, status, exitCode, start, seconds, junitFile }) {
    return { type, preset, command, status, exitCode, start: rounded(start), seconds: rounded(seconds), junitFile };
}
function* testsOf(steps) {
    for (const [step, { tests = [] }] of steps.entries()) {
        for (const { name, status, seconds, reason, output } of tests)
            yield { step, name, status, seconds, reason, output };
    }
}
function* json_diagnosticsOf(faults) {
    for (const { severity, tool, message, code, spot, detail, related, step, tests } of faults) {
        const others = related.map((other) => ({ message: other.message, ...json_placeOf(other.spot) }));
        yield { severity, tool, message, code, ...json_placeOf(spot), detail, related: others, step, tests };
    }
}
function json_placeOf(spot = {}) {
    return { file: spot.path, line: spot.line, column: spot.column, endLine: spot.endLine, endColumn: spot.endColumn };
}
function json_cacheOf({ outcome, sentences }, mask) {
    const reasonOf = ({ kind, subject, more = 0 }) => ({
        kind,
        subject: subject && mask(subject),
        more,
    });
    const transferOf = (transfer) => transfer && { key: mask(transfer.key), bytes: transfer.bytes, seconds: rounded(transfer.seconds) };
    const use = outcome.state === 'on' ? outcome : undefined;
    return {
        state: outcome.state,
        explanation: sentences,
        hit: use?.hit ?? false,
        reasons: (outcome.state === 'on' ? outcome.reasons : [outcome.reason]).map(reasonOf),
        store: use?.store,
        start: use?.start,
        objects: use && { reused: use.objects.reused, compiled: use.objects.compiled },
        restored: transferOf(use?.restored),
        save: use && reasonOf(use.save),
        saved: transferOf(use?.saved),
        notKept: use?.unfit?.map(reasonOf) ?? [],
        withheldFiles: use?.withheld ?? 0,
        ccache: use?.ccache && { hits: use.ccache.hits, misses: use.ccache.misses },
    };
}
function rounded(seconds) {
    return Math.round(seconds * 1000) / 1000;
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./src/report/colour.ts

const NO_COLOUR = (_colour, text) => text;
// `styleText` would ask stdout whether to paint on some releases of Node, even for text that goes to stderr.
const IN_COLOUR = (colour, text) => {
    const [on, off] = inspect.colors[colour] ?? [0, 0];
    return text && `\x1b[${on}m${text}\x1b[${off}m`;
};
function wantsColour(stream, env) {
    return stream.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb';
}
function paintFor(stream, env) {
    return wantsColour(stream, env) ? IN_COLOUR : NO_COLOUR;
}

;// CONCATENATED MODULE: ./src/report/plain.ts





const COLOURS = { error: 'red', warning: 'yellow', notice: 'cyan', note: 'cyan' };
const plain_LONGEST_MESSAGE = 8000;
const LONGEST_EVIDENCE = 4000;
const plain_MOST_RELATED = 10;
const MOST_WITH_EVIDENCE = 200;
/** Of each level. The steps' own output has them all. */
const MOST_FROM_STEPS = 50;
/** Faults as a compiler would print them: `file:line:column: error: text`, then the lines that show it. */
function plainFaults({ faults, evidence }, longLine, paint = NO_COLOUR) {
    const seen = { error: 0, warning: 0, notice: 0 };
    const shown = faults.filter(({ step, severity }) => step === undefined || ++seen[severity] <= MOST_FROM_STEPS);
    const lines = shown.flatMap((fault, index) => {
        const { severity, logMessage, code, spot, related, step } = fault;
        const headline = located(spot, severity, withCode(logMessage, code), paint);
        // A step's warnings in full would push its errors out of sight.
        if (step !== undefined && severity !== 'error')
            return headline;
        const source = index >= MOST_WITH_EVIDENCE ? [] : evidence(fault, LONGEST_EVIDENCE, longLine);
        // A tool's own lines have its notes and its call stack already.
        const notes = fault.detail && source.length > 0 ? [] : related.slice(0, plain_MOST_RELATED);
        return [
            ...headline,
            ...source.map((line) => `  ${line}`),
            ...notes.flatMap((other) => located(other.spot, 'note', other.message, paint)),
        ];
    });
    const more = faults.length - shown.length;
    return more > 0 ? [...lines, `... and ${number(more)} more, which the JSON report has.`] : lines;
}
function located(spot, level, message, paint) {
    const [first = '', ...rest] = linesOf(shortened(message, plain_LONGEST_MESSAGE));
    const where = spot ? `${paint('bold', `${oneLine(spotText(spot))}:`)} ` : '';
    return [`${where}${paint(COLOURS[level], `${level}:`)} ${first}`, ...rest.map((line) => `  ${line}`)];
}

;// CONCATENATED MODULE: ./src/report/summary/markup.ts


// Text of the user's goes into fences, code spans and blocks of HTML, where Markdown has no meaning and needs no
// backslashes. So a secret keeps its shape, or takes the XML form, which the runner masks too.
const ENTITIES = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;', "'": '&apos;' };
/** What GitHub turns into a mention, a reference, an emoji or a formula, even in HTML, but not in code. */
const GITHUB_ACTS_ON = /@\w|#\d|\bGH-\d|(?<!\w):[\w+-]+:|(?:^|[\s(])\$|\$\$|:\/\/|\bwww\./i;
const LONGEST_TEXT = 2000;
/** Never in part: the runner knows a secret as it is and with all five characters escaped. */
function escaped(text) {
    return /[<&]/.test(text) ? text.replace(/[<>&"']/g, (character) => ENTITIES[character] ?? '') : text;
}
/** Sentences, for use in a block of HTML. */
function prose(text) {
    return linesOf(shortened(text, LONGEST_TEXT))
        .map((line) => (GITHUB_ACTS_ON.test(line) ? `<code>${escaped(line)}</code>` : escaped(line)))
        .map((html) => html.replace(/^ +/, (indent) => '&nbsp;'.repeat(indent.length)))
        .join('<br>');
}
/** A name or a path, for use in a block of HTML. */
function code(text) {
    return `<code>${escaped(oneLine(shortened(text, LONGEST_TEXT)))}</code>`;
}
function markup_anchor(html, url) {
    return url === undefined ? html : `<a href="${url.replaceAll('&', '&amp;').replaceAll('"', '%22')}">${html}</a>`;
}
/** A name, for use in a heading. */
function codeSpan(text) {
    const name = oneLine(shortened(text, 200));
    const ticks = backticksFor(name, 1);
    return ticks.length > 1 ? `${ticks} ${name} ${ticks}` : `\`${name || ' '}\``;
}
/** `lines` come from `linesOf`. */
function fence(lines, language = 'text') {
    const body = lines.join('\n');
    const ticks = backticksFor(body, 3);
    return `${ticks}${language}\n${body}\n${ticks}`;
}
function backticksFor(text, least) {
    return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
function paragraph(html) {
    return `<p>${html}</p>`;
}
function joinBlocks(blocks) {
    return blocks.filter(Boolean).join('\n\n');
}
/** Nothing, where there is nothing to fold. */
function folded(title, blocks, open = false) {
    const body = joinBlocks(blocks);
    return body && `<details${open ? ' open' : ''}><summary>${title}</summary>\n\n${body}\n\n</details>`;
}
/** As many rows as fit in `bytes`, and a note of the rest. Nothing, where there are no items. */
function table(items, columns, bytes) {
    if (items.length === 0)
        return '';
    const row = (tag, html) => {
        const cells = columns.map((column) => `<${tag} align="${column.numeric ? 'right' : 'left'}">${html(column)}</${tag}>`);
        return `<tr>${cells.join('').replaceAll('<td align="left">', '<td>')}</tr>`;
    };
    const rows = markup_fitting(items, (item) => row('td', ({ cell }) => cell(item)), bytes);
    const html = ['<table>', row('th', ({ title }) => title), ...rows, '</table>'].join('\n');
    return joinBlocks([rows.length > 0 ? html : '', leftOut(items.length - rows.length)]);
}
/** Renders items in order for as long as they fit in `bytes`. */
function markup_fitting(items, render, bytes) {
    const rendered = [];
    let left = bytes;
    for (const [index, item] of items.entries()) {
        const html = render(item, index);
        if ((left -= Buffer.byteLength(html) + 2) < 0)
            break;
        rendered.push(html);
    }
    return rendered;
}
function leftOut(count) {
    return count > 0 ? paragraph(`<i>${number(count)} more left out for size. The JSON report has them all.</i>`) : '';
}

;// CONCATENATED MODULE: ./src/report/summary/diagrams.ts



const MOST_NODES = 30;
const MOST_EDGES = 60;
const MOST_STEPS = 40;
const diagrams_PLAIN_NAME = /^[\p{L}\p{N}][\p{L}\p{N}_ .+-]{0,79}$/u;
/** Emphasis, a list and a link in a label's Markdown, and a keyword that counts even within quotes. */
const MERMAID_ACTS_ON = /[ .+-]_|^\d+\.( |$)|www\.|direction /i;
/** Mermaid's escapes would hide a secret from the runner, so a name goes into a diagram only if it needs none. */
function isInert(name) {
    return diagrams_PLAIN_NAME.test(name) && !MERMAID_ACTS_ON.test(name);
}
function timeline(steps) {
    const ran = steps.filter(({ status }) => status !== 'skipped');
    if (ran.length === 0)
        return '';
    if (ran.length > MOST_STEPS)
        return paragraph(`<i>Left out: ${counted(ran.length, 'step')} are too many to draw.</i>`);
    const bars = ran.map(({ type, preset = '', status, start, seconds }, index) => {
        const label = `${capitalised(type)}${isInert(preset) ? ` ${preset}` : ''} (${duration(seconds)})`;
        return `  ${label} :${status === 'passed' ? 'active' : 'crit'}, s${index}, ${clock(start)}, ${clock(start + seconds)}`;
    });
    const end = Math.max(...ran.map(({ start, seconds }) => start + seconds));
    const axis = end < 15 ? '%-S.%L s' : end < 3600 ? '%-M:%S' : '%-H:%M:%S';
    const head = ['gantt', '  dateFormat YYYY-MM-DD HH:mm:ss.SSS', `  axisFormat ${axis}`, '  todayMarker off'];
    return fence([...head, ...bars], 'mermaid');
}
/** Mermaid knows only dates. One without a zone starts the axis at zero wherever the reader is. */
function clock(seconds) {
    return new Date(Date.UTC(2000, 0, 1) + seconds * 1000).toISOString().replace('T', ' ').replace('Z', '');
}
/** One drawing for each kind of preset that inherits. */
function inheritance(presets, mask) {
    return folded('How the presets inherit', model/* STEP_TYPES */.F.map((kind) => diagrams_family(presets, kind, mask)));
}
function diagrams_family(presets, kind, mask) {
    const members = presets[kind];
    const edges = [...members.values()].flatMap(({ name, inherits }) => inherits.filter((parent) => members.has(parent)).map((parent) => [parent, name]));
    const names = [...new Set(edges.flat())];
    if (names.length === 0)
        return '';
    if (names.length > MOST_NODES || edges.length > MOST_EDGES) {
        return paragraph(`<i>Left out: ${counted(names.length, `${kind} preset`)} are too many to draw.</i>`);
    }
    const legend = [];
    const nodes = names.map((name, index) => {
        const shown = mask(name);
        const label = isInert(shown) ? shown : `(${legend.push(shown)})`;
        return `  p${index}["${label}"]${members.get(name)?.unusable?.reason === 'hidden' ? ':::hiddenPreset' : ''}`;
    });
    const arrows = edges.map(([parent, child]) => `  p${names.indexOf(parent)} --> p${names.indexOf(child)}`);
    return joinBlocks([
        paragraph(`<b>${capitalised(kind)} presets</b>, from parent to child. Hidden ones are dashed.`),
        fence(['flowchart LR', ...nodes, ...arrows, '  classDef hiddenPreset fill:none,stroke-dasharray:4'], 'mermaid'),
        legend.length > 0 ? paragraph(legend.map((name, index) => `(${index + 1}) ${code(name)}`).join('<br>')) : '',
    ]);
}

;// CONCATENATED MODULE: ./src/report/summary/page.ts
/** The shares add up to less than the whole, even for a run that has every list. */
const SHARES = {
    faultsInFull: 0.1,
    errors: 0.2,
    warnings: 0.1,
    testsInFull: 0.25,
    tests: 0.1,
    matrix: 0.25,
    small: 0.02,
};
/** A longer list is folded in a green run, so that the summary fits on one screen. */
const MOST_UNFOLDED = 5;

;// CONCATENATED MODULE: ./src/report/summary/faults.ts







const MOST_UNFOLDED_ERRORS = 4;
const MOST_IN_FULL = 50;
const faults_MOST_RELATED = 10;
const faults_LONGEST_EVIDENCE = 3000;
const WIDEST_CODE = 120;
const LONGEST_TITLE = 200;
/** Warnings start unfolded up to this many, and this many characters. */
const OPEN_WARNINGS = { count: 3, length: 500 };
function placeLink(spot, { link }) {
    return markup_anchor(code(spotText(spot)), link(spot));
}
/** Where and what, the lines that show it, and the places that explain it. */
function faultInFull(fault, page) {
    const heading = `<b>${faultTitle(fault)}</b>${fault.spot ? ` at ${placeLink(fault.spot, page)}` : ''}<br>`;
    return faultBlocks(heading, fault, page.account.evidence(fault, faults_LONGEST_EVIDENCE, 'omit'), page);
}
/** A message whose further lines are laid out, as a comparison of two values is, has them as code. */
function faultBlocks(heading, fault, evidence, page) {
    const message = withCode(fault.message, fault.code);
    const [first = '', ...rest] = linesOf(shortened(message, faults_LONGEST_EVIDENCE));
    const laidOut = rest.some((line) => /^\s/.test(line)) && rest.every((line) => line.length <= WIDEST_CODE);
    const lines = laidOut ? [...rest, ...(evidence.length > 0 ? ['', ...evidence] : [])] : evidence;
    const { related } = fault;
    const notes = related.slice(0, faults_MOST_RELATED).map((other) => `${placeLink(other.spot, page)} ${prose(other.message)}`);
    if (related.length > faults_MOST_RELATED)
        notes.push(`and ${counted(related.length - faults_MOST_RELATED, 'more place')}`);
    return joinBlocks([
        paragraph(heading + prose(laidOut ? first : message)),
        lines.length > 0 ? fence(lines) : '',
        notes.length > 0 ? `<ul>${notes.map((note) => `<li>${note}</li>`).join('')}</ul>` : '',
    ]);
}
/** The errors that the top of the summary and the failed tests do not show. */
function errorBlocks(errors, page) {
    if (errors.length === 0)
        return [];
    const render = (fault) => errors.length > MOST_UNFOLDED_ERRORS
        ? folded(inBrief(fault), [faultInFull(fault, page)])
        : faultInFull(fault, page);
    const inFull = markup_fitting(errors.slice(0, MOST_IN_FULL), render, page.bytes * SHARES.faultsInFull);
    const rest = errors.slice(inFull.length);
    return [
        `### ${counted(errors.length, page.account.ok ? 'error' : 'more error')}`,
        ...inFull,
        folded(`The other ${number(rest.length)}`, [faultTable(rest, page, SHARES.errors)]),
    ];
}
function inBrief({ spot, message }) {
    return `${spot ? `${code(spotText(spot))} ` : ''}${prose(shortened(linesOf(message)[0] ?? '', LONGEST_TITLE))}`;
}
function warningBlocks(page) {
    const { faults, omittedFaults } = page.account;
    const list = (level, icon, share) => {
        const some = faults.filter(({ severity }) => severity === level);
        const length = some.reduce((sum, { message }) => sum + message.length, 0);
        const open = level === 'warning' && some.length <= OPEN_WARNINGS.count && length <= OPEN_WARNINGS.length;
        return folded(`${icon} <b>${counted(some.length, level)}</b>`, [faultTable(some, page, share)], open);
    };
    return [
        list('warning', '⚠️', SHARES.warnings),
        list('notice', 'ℹ️', SHARES.small),
        omittedFaults > 0 ? paragraph(`<i>${counted(omittedFaults, 'more diagnostic')} left out. See the log.</i>`) : '',
    ];
}
function faultTable(faults, page, share) {
    return table(faults, [
        { title: 'Where', cell: (fault) => (fault.spot ? placeLink(fault.spot, page) : faultTitle(fault)) },
        { title: 'What', cell: (fault) => prose(withCode(fault.message, fault.code)) },
    ], page.bytes * share);
}

;// CONCATENATED MODULE: ./src/report/summary/matrix.ts




const MOST_OPEN = 12;
/** Where each preset went and why, and why any was left out. */
function matrixBlocks({ rows, placements }, page) {
    const bytes = page.bytes * SHARES.matrix;
    const placed = placements.filter(({ systems }) => systems.length > 0);
    const left = placements.filter(({ systems }) => systems.length === 0);
    const preset = { title: 'Preset', cell: (placement) => code(placement.preset) };
    const systems = { title: 'Runs on', cell: systemsOf };
    const why = { title: 'Why', cell: ({ reason }) => prose(reason) };
    const jobs = [
        { title: 'Job', cell: ({ name }) => code(name) },
        { title: 'Runner', cell: ({ os }) => code(os) },
    ];
    return [
        folded(`<b>${counted(placed.length, 'preset')} with jobs</b>`, [table(placed, [preset, systems, why], bytes)], placed.length <= MOST_OPEN),
        folded(`<b>${counted(left.length, 'preset')} left out</b>`, [table(left, [preset, why], bytes)], !page.account.ok || left.length + (placed.length <= MOST_OPEN ? placed.length : 0) <= MOST_OPEN),
        folded('Jobs and their runners', [table(rows, jobs, bytes / 2)]),
    ];
}

;// CONCATENATED MODULE: ./src/report/commands.ts

/** The lines to type in the root of a checkout to repeat a run. */
function repeatCommands({ run, sourceDir }, windows = process.platform === 'win32') {
    const commands = (run?.steps ?? []).map(({ command }) => command).filter((command) => command.length > 0);
    if (commands.length > 0 && sourceDir !== '.')
        commands.unshift(['cd', sourceDir]);
    return commands.flatMap((command) => linesOf(command.map((word) => quoted(word, windows)).join(' ')));
}
/** For a POSIX shell or PowerShell. The word itself never changes, so the runner can still mask a secret in it. */
function quoted(word, windows) {
    // PowerShell splits a bare `-DA=1.2` at the dot.
    if ((windows ? /^(?:[\w/\\][\w/\\.:=+-]*|-[\w=+/-]*)$/ : /^[\w@%+=:,./-]+$/).test(word))
        return word;
    if (!word.includes("'"))
        return `'${word}'`;
    if (!/["$`\\!]/.test(word))
        return `"${word}"`;
    return windows ? `@'\n${word}\n'@` : `"$(cat <<'END_OF_ARGUMENT'\n${word}\nEND_OF_ARGUMENT\n)"`;
}

;// CONCATENATED MODULE: ./src/report/summary/run.ts






const ICONS = { passed: '✅', failed: '❌', cancelled: '🛑', skipped: '➖' };
const MOST_UNFOLDED_STEPS = 6;
const MOST_SLOW = 10;
function stepBlocks({ steps, plan }, { account, bytes }) {
    const columns = [
        { title: 'Step', cell: ({ status, type }) => `${ICONS[status]} ${capitalised(type)}` },
        { title: 'Preset', cell: ({ preset }) => (preset === undefined ? '' : code(preset)) },
        { title: 'Result', cell: (step) => stepRemark(step) || 'passed' },
        { title: 'Time', cell: ({ status, seconds }) => (status === 'skipped' ? '' : duration(seconds)), numeric: true },
    ];
    const html = table(steps, columns, bytes * SHARES.small);
    return [
        account.ok && steps.length > MOST_UNFOLDED_STEPS ? folded(`<b>${counted(steps.length, 'step')}</b>`, [html]) : html,
        plan?.notes.length ? paragraph(plan.notes.map(prose).join('<br>')) : '',
    ];
}
/** What the run made, what the cache did and how to repeat it, then all that is folded away. */
function closingBlocks(run, page) {
    const { account } = page;
    const bytes = page.bytes * SHARES.small;
    const commands = repeatCommands(account);
    const tools = table(Object.entries(run.tools), [
        { title: 'Tool', cell: ([name]) => prose(name) },
        { title: 'Version', cell: ([, version]) => prose(version) },
    ], bytes);
    const tests = run.steps.flatMap(({ tests = [] }) => tests.filter(({ seconds }) => seconds > 0));
    return [
        packageBlock(run, bytes),
        run.cache ? paragraph(`<b>Cache</b><br>${run.cache.sentences.map(prose).join(' ')}`) : '',
        commands.length > 0
            ? folded('<b>Repeat this run</b>', [fence(commands, 'sh')], !account.ok || commands.length <= MOST_UNFOLDED)
            : '',
        folded('Slowest tests', [slowest('Test', tests, bytes)]),
        folded('Slowest translation units', [slowest('Unit', run.slowestUnits, bytes)]),
        folded('Tool versions', [tools]),
        folded('Timeline', [timeline(run.steps)]),
    ];
}
function packageBlock({ steps }, room) {
    const packages = steps.flatMap((step) => step.packages);
    if (packages.length === 0)
        return '';
    if (packages.length <= MOST_UNFOLDED) {
        return paragraph(['<b>Packages</b>', ...packages.map(({ path, bytes }) => `${code(path)} ${size(bytes)}`)].join('<br>'));
    }
    const columns = [
        { title: 'Package', cell: ({ path }) => code(path) },
        { title: 'Size', cell: ({ bytes }) => size(bytes), numeric: true },
    ];
    return folded(`<b>${counted(packages.length, 'package')}</b>`, [table(packages, columns, room)]);
}
function slowest(title, timed, bytes) {
    return table(timed.toSorted((a, b) => b.seconds - a.seconds).slice(0, MOST_SLOW), [
        { title, cell: ({ name }) => code(name) },
        { title: 'Time', cell: ({ seconds }) => duration(seconds), numeric: true },
    ], bytes);
}

;// CONCATENATED MODULE: ./src/report/summary/tests.ts







const tests_MOST_IN_FULL = 50;
const tests_MOST_OPEN = 3;
const MOST_FAULTS_OF_A_TEST = 5;
const tests_LONGEST_OUTPUT = 8000;
/** A longer output starts folded, since it would push all else off the screen. */
const MOST_OPEN_LINES = 30;
/** The failed tests with their output, and which faults they show, since those need no other place. */
function failedTests(page) {
    const { faults, run } = page.account;
    const failed = (run?.steps ?? []).flatMap(({ tests = [] }) => tests.filter(({ status }) => (0,diagnostics_model/* isFailure */.N)(status)));
    if (failed.length === 0)
        return { blocks: [], shows: () => false };
    const byTest = new Map();
    for (const fault of faults.filter(({ severity }) => severity === 'error')) {
        for (const name of fault.tests) {
            const known = byTest.get(name) ?? [];
            if (known.length < MOST_FAULTS_OF_A_TEST)
                byTest.set(name, known.concat(fault));
        }
    }
    const faultsOf = ({ name }) => byTest.get(name) ?? [];
    const render = (test, index) => testInFull(test, faultsOf(test), index < tests_MOST_OPEN, page);
    const inFull = markup_fitting(failed.slice(0, tests_MOST_IN_FULL), render, page.bytes * SHARES.testsInFull);
    const shownInFull = new Set(failed.slice(0, inFull.length).flatMap(faultsOf));
    const rest = failed.slice(inFull.length);
    return {
        blocks: [
            `### ${counted(failed.length, 'failed test')}`,
            ...inFull,
            folded(`The other ${number(rest.length)}, with their output left out`, [testTable(rest, faultsOf, page)]),
        ],
        shows: (fault) => shownInFull.has(fault) || fault.tests.some((name) => byTest.get(name)?.[0] === fault),
    };
}
function testInFull(test, faults, first, page) {
    const output = test.output?.trim() ? abridged(test.output, tests_LONGEST_OUTPUT) : [];
    const cause = page.account.faults[0];
    const explained = (fault) => faultBlocks(fault.spot ? `${placeLink(fault.spot, page)} ` : '', fault, [], page);
    return folded(`❌ ${code(test.name)} ${prose(testResult(test))}`, [
        ...faults.filter((fault) => fault !== cause).map(explained),
        output.length > 0 ? fence(output) : paragraph('<i>No output.</i>'),
    ], first && output.length <= MOST_OPEN_LINES);
}
function testTable(tests, faultsOf, page) {
    const why = (test) => {
        const [fault] = faultsOf(test);
        return fault ? `${fault.spot ? `${placeLink(fault.spot, page)} ` : ''}${prose(fault.message)}` : '';
    };
    return table(tests, [
        { title: 'Test', cell: ({ name }) => code(name) },
        { title: 'Result', cell: ({ status }) => TEST_WORDS[status] },
        { title: 'Why', cell: why },
        { title: 'Time', cell: ({ seconds }) => duration(seconds), numeric: true },
    ], page.bytes * SHARES.tests);
}

;// CONCATENATED MODULE: ./src/report/summary/index.ts







const CUT_NOTE = paragraph('<i>Parts of this summary were left out for size. The JSON report has them.</i>');
/** The step summary, in at most `bytes`. */
function summaryOf(account, link, bytes) {
    const page = { account, link, bytes };
    const { ok, faults, run, matrix, presets } = account;
    const cause = ok ? undefined : faults[0];
    const tests = failedTests(page);
    const errors = faults.filter((fault) => fault.severity === 'error' && fault !== cause && !tests.shows(fault));
    const facts = figures(account).join(' · ');
    return within(bytes, [
        `## ${ok ? '✅' : '❌'} ${verdict(account)}${run?.plan ? ` · ${codeSpan(run.plan.name)}` : ''}`,
        facts && paragraph(facts),
        cause ? faultInFull(cause, page) : '',
        ...(run ? stepBlocks(run, page) : []),
        ...tests.blocks,
        ...errorBlocks(errors, page),
        ...(matrix ? matrixBlocks(matrix, page) : []),
        ...warningBlocks(page),
        ...(run ? closingBlocks(run, page) : []),
        presets && !run ? inheritance(presets, account.mask) : '',
    ]);
}
/** The lists keep to their shares. This holds the limit whatever else grows, by dropping whole blocks. */
function within(bytes, blocks) {
    const whole = `${joinBlocks(blocks)}\n`;
    if (Buffer.byteLength(whole) <= bytes)
        return whole;
    let left = bytes - CUT_NOTE.length - 1;
    if (left < 0)
        return '';
    const kept = blocks.filter((block) => {
        const size = Buffer.byteLength(block) + 2;
        if (size > left)
            return false;
        left -= size;
        return true;
    });
    return `${joinBlocks([...kept, CUT_NOTE])}\n`;
}

;// CONCATENATED MODULE: ./src/report/github.ts














/** The runner drops a summary of more than 1 MiB whole. The margin is for its masking, which can lengthen it. */
const SUMMARY_BYTES = 1000 * 1024;
let runnerLog;
let toolkit;
function sharedLog() {
    return (runnerLog ??= new RunnerLog(process.stdout, maskOf([process.env])));
}
function loadToolkit() {
    return (toolkit ??= Promise.all(/* import() */[__webpack_require__.e(260), __webpack_require__.e(264)]).then(__webpack_require__.bind(__webpack_require__, 7264)));
}
function githubLog() {
    const log = sharedLog();
    return {
        info: log.info.bind(log),
        group: log.group.bind(log),
        output(chunk, stream) {
            // The toolkit is slow to load and needed only at the end, so it loads while the first child works.
            if (!toolkit)
                loadToolkit().catch(() => undefined);
            return log.output(chunk, stream);
        },
    };
}
/** Annotations, outputs, the JSON report and the summary. The exit code is the caller's. */
async function reportToGitHub(outcome, options, env) {
    const core = await loadToolkit();
    const log = sharedLog();
    const account = account_accountOf(outcome, env);
    const { annotations, others } = chooseAnnotations(account, options.annotations);
    log.settle();
    for (const { level, message, properties } of annotations)
        core[level](message, properties);
    if (others.length > 0)
        log.info(plainFaults({ ...account, faults: others }, 'omit').join('\n'));
    for (const [name, value] of Object.entries(outputsOf(outcome)))
        core.setOutput(name, value);
    // A full disk here must neither hide the verdict nor change it.
    const attempt = (what, write) => {
        try {
            write();
        }
        catch (error) {
            log.info(`warning: Could not write ${what}: ${(0,base_diagnostic/* messageOf */.bD)(error)}`);
        }
    };
    attempt('the report', () => {
        const file = external_node_path_default().join((0,external_node_fs_.mkdtempSync)(external_node_path_default().join(env.RUNNER_TEMP || (0,external_node_os_.tmpdir)(), 'cmake-presets-report-')), 'report.json');
        writeAccount(account, file);
        core.setOutput('report', file);
    });
    if (options.summary === 'true' || (options.summary === 'on-failure' && !outcome.ok)) {
        attempt('the summary', () => {
            appendSummary(account, outcome.root, env);
        });
    }
    if (account.run?.cache)
        log.info(account.run.cache.sentences.join(' '));
    log.info([verdict(account), ...figures(account)].join(' · '));
}
function appendSummary(account, root, env) {
    const file = env.GITHUB_STEP_SUMMARY;
    if (!file)
        return;
    // The project's own commands may have written to it, and the limit is for the whole file.
    const used = (0,external_node_fs_.statSync)(file, { throwIfNoEntry: false })?.size ?? 0;
    const gap = used > 0 ? '\n\n' : '';
    const summary = summaryOf(account, linker(root, env), SUMMARY_BYTES - used - gap.length);
    if (summary)
        (0,external_node_fs_.appendFileSync)(file, gap + summary);
}

;// CONCATENATED MODULE: ./src/run/lifetime.ts

/** A runner sends SIGINT, and waits 7.5 s. */
const DEADLINE_MS = 6500;
/** Aborts at Ctrl-C or when the job is cancelled. Should the winding down hang, the process ends all the same. */
function cancellation() {
    const controller = new AbortController();
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(name, () => {
            setTimeout(() => process.exit(1), DEADLINE_MS);
            controller.abort();
        });
    }
    return controller.signal;
}
function flushed(stream) {
    return new Promise((resolve) => stream.write('', resolve));
}
/** Ends the process once its output is out, so that no open socket or pipe keeps the step alive. */
async function exit(code, signal) {
    if (signal?.aborted)
        await endProcessTree();
    await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
    process.exit(code);
}

;// CONCATENATED MODULE: ./src/action/act.ts






/** Does what the inputs ask, or refuses them for their `faults`, then reports to the runner and ends the process. */
async function act(options, faults, job) {
    const signal = cancellation();
    const failure = (diagnostics) => failedOutcome(options, job.workspace, diagnostics);
    const work = async () => faults.length > 0
        ? failure(faults)
        : outcomeOf(options, createContext(options.sourceDir, { ...job, log: githubLog(), signal }));
    /** Rejects at an exception that no promise carries, such as one from a stream's listener. */
    const stray = new Promise((_resolve, reject) => process.on('uncaughtException', reject));
    const outcome = await Promise.race([work(), stray]).catch((error) => failure(diagnosticsOf(error)));
    try {
        await reportToGitHub(outcome, options, job.env);
    }
    catch (error) {
        const { setFailed } = await Promise.all(/* import() */[__webpack_require__.e(260), __webpack_require__.e(264)]).then(__webpack_require__.bind(__webpack_require__, 7264));
        setFailed(`Could not report the outcome: ${(0,base_diagnostic/* messageOf */.bD)(error)}`);
        return exit(1, signal);
    }
    return exit(outcome.ok ? 0 : 1, signal);
}


/***/ }),

/***/ 6912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Cb: () => (/* binding */ firstWords),
/* harmony export */   Tk: () => (/* binding */ Passage),
/* harmony export */   aN: () => (/* binding */ lastWords),
/* harmony export */   ht: () => (/* binding */ detached),
/* harmony export */   rh: () => (/* binding */ clipStart)
/* harmony export */ });
// Text is cut only at white space: half a secret would escape the runner's masking.
const isBlank = (text, index) => text.charCodeAt(index) <= 0x20;
/** The whole words that fit in the first `most` characters. */
function firstWords(text, most) {
    let end = Math.min(most, text.length);
    while (end > 0 && end < text.length && !isBlank(text, end))
        end--;
    return text.slice(0, end);
}
/** The whole words that fit in the last `most` characters. */
function lastWords(text, most) {
    let start = Math.max(0, text.length - most);
    while (start > 0 && start < text.length && !isBlank(text, start - 1))
        start++;
    return text.slice(start);
}
/** The start of `text`, cut at a line's end where there is one. */
function clip(text, most) {
    if (text.length <= most)
        return text;
    const end = text.lastIndexOf('\n', most);
    return end > most / 2 ? `${text.slice(0, end)}\n…` : `${firstWords(text, most)} …`;
}
/** The end of `text`, cut at a line's start where there is one. */
function clipStart(text, most) {
    if (text.length <= most)
        return text;
    const start = text.indexOf('\n', text.length - most - 1) + 1;
    return start > 0 && start < text.length ? text.slice(start) : lastWords(text, most);
}
/** A copy to keep. V8 holds a whole chunk of output in memory for as long as any slice of it lives. */
function detached(value) {
    return structuredClone(value);
}
const LONGEST_PASSAGE = 4000;
/** The first lines of something that a tool printed. */
class Passage {
    text = '';
    constructor(first) {
        if (first !== undefined)
            this.add(first);
    }
    add(line) {
        if (this.text.length <= LONGEST_PASSAGE)
            this.text += this.text === '' ? line : `\n${line}`;
    }
    toString() {
        return clip(this.text.trimEnd(), LONGEST_PASSAGE);
    }
}


/***/ }),

/***/ 3457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ assertions)
/* harmony export */ });
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3505);

/** Those of macOS and the BSDs, of Microsoft and MinGW, and of musl, from the word `Assertion` on. */
const PLACE_LAST = [
    /^Assertion failed: \((?<test>.*)\), function [^,]*, file (?<file>[^,]+), line (?<line>\d+)\.$/,
    /^Assertion failed: (?<test>.*), file (?<file>[^,]+), line (?<line>\d+)$/,
    /^Assertion failed: (?<test>.*) \((?<file>[^:()]+): [^:]*: (?<line>\d+)\)$/,
];
/** glibc and libstdc++ put the place first, after whatever the program printed last. */
const PLACE_FIRST = /(?:^|: )(?<file>(?:[A-Za-z]:)?[^:]+):(?<line>\d+): /;
const UNCAUGHT = /terminate called after throwing an instance of '(.*)'|terminating (?:due to|with) uncaught exception of type (.*)$/;
function assertionIn(line) {
    const start = line.search(/Assertion (?:[`']|failed: )/);
    if (start < 0)
        return {};
    const rest = line.slice(start);
    const test = /^Assertion [`'](.*)' failed\.$/.exec(rest)?.[1];
    if (test !== undefined)
        return { ...PLACE_FIRST.exec(line.slice(0, start))?.groups, test };
    return PLACE_LAST.map((form) => form.exec(rest)).find(Boolean)?.groups ?? {};
}
/** `assert`, and the exception that ends a program. */
function assertions({ paths, report }) {
    function uncaught(type) {
        let message = `uncaught exception ${type}`;
        return {
            follow(next) {
                if (next.startsWith('  what():'))
                    message += `: ${next.slice('  what():'.length).trim()}`;
                return false;
            },
            close() {
                report({ severity: 'error', tool: 'exception', message });
            },
        };
    }
    function open(line) {
        // GoogleTest quotes the output of a death test after such a mark.
        if (line.startsWith('[  DEATH   ]'))
            return undefined;
        const [, gnu, llvm] = UNCAUGHT.exec(line) ?? [];
        const type = gnu ?? llvm;
        if (type !== undefined)
            return uncaught(type);
        const { file, line: number, test } = assertionIn(line);
        if (file === undefined)
            return undefined;
        report({
            severity: 'error',
            tool: 'assert',
            message: `assertion failed: ${test}`,
            place: paths.place(file, number),
        });
        return _reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ONE_LINE */ .S;
    }
    return { hint: /Assertion |terminat(?:e called|ing )/, open };
}


/***/ }),

/***/ 592:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ cmakeMessages)
/* harmony export */ });
/* harmony import */ var _clip_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6912);
/* harmony import */ var _compiler_line_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2505);


const HEADING = /^CMake (Deprecation |Internal )?(Error|Warning)(?: \(([\w -]+)\))?(?: (?:at|in) (.+?)(?::(\d+|DEFERRED))?(?: \([\w]+\))?:$|:(?: (.*))?$)/;
const FRAME = /^ {2}(.+?)(?::(\d+|DEFERRED)(?: \(\w+\))?)?$/;
/** The place in the older form of a syntax error, which has it on a line of its own. */
const BARE_PLACE = /^(.+):(\d+):(?:\d+:)?$/;
const DEEPEST_STACK = 100;
const MOST_RELATED = 8;
const AFTERMATH = /^CMAKE_\w+_COMPILER not set, after EnableLanguage|^Cannot determine link language|^No SOURCES given/;
/** FetchContent's scripts name themselves from a folder that the output does not tell. */
const IN_SUB_BUILD = /^[^/]+-subbuild\//;
const ONLY_A_TOTAL = /^CMake Generate step failed/;
/** CMake fills paragraphs to this width, less the indent. */
const WIDTH = 75;
/** Undoes CMake's filling of paragraphs, so that a phrase or a path is whole again. */
function unfill(lines) {
    let text = '';
    let previous = '';
    for (const line of lines) {
        const isProse = /^\S/.test(line) && /^\S/.test(previous);
        const filled = isProse && previous.length + 2 + (line.split(' ', 1)[0] ?? '').length >= WIDTH;
        if (line !== '')
            text += (filled ? ' ' : '\n') + line;
        previous = line;
    }
    return text.trim();
}
/** CMake's errors and warnings. One inside a module or a dependency is shown at the project's call. */
function cmakeMessages({ paths, report }) {
    const placeOf = (file, line) => paths.place(file, line, undefined, paths.folders.sourceDir);
    function finish(finding, stack) {
        if (ONLY_A_TOTAL.test(finding.message))
            return;
        const place = paths.nearestToProject(stack) ?? stack[0];
        const related = stack
            .map((frame, depth) => ({ place: frame, message: depth === 0 ? 'reported here' : 'called from here' }))
            .filter((frame) => frame.place !== place && frame.place.line !== undefined)
            .slice(0, MOST_RELATED);
        // A dependency's warning is its own affair, and must not rank as the project's.
        const foreign = finding.severity === 'warning' && stack[0] !== undefined && paths.owner(stack[0]) === 'built';
        if (foreign)
            report({ ...finding, place: stack[0] });
        else
            report({ ...finding, place, related, consequence: AFTERMATH.test(finding.message) });
    }
    function open(heading) {
        const [, kind, word, category, file, line, inline] = HEADING.exec(heading) ?? [];
        if (word === undefined)
            return undefined;
        const stack = file === undefined || IN_SUB_BUILD.test(file) ? [] : [placeOf(file, line)];
        const [detail, body] = [new _clip_js__WEBPACK_IMPORTED_MODULE_0__/* .Passage */ .Tk(heading), new _clip_js__WEBPACK_IMPORTED_MODULE_0__/* .Passage */ .Tk()];
        let first = inline ?? '';
        let part = first === 'Error in cmake code at' ? 'place' : 'text';
        function follow(next) {
            const [, frame, number] = (part === 'place' ? BARE_PLACE : FRAME).exec(next) ?? [];
            if (part === 'stack' || part === 'place') {
                if (frame === undefined)
                    return false;
                if (stack.length < DEEPEST_STACK)
                    stack.push(placeOf(frame, number));
                if (part === 'place')
                    [part, first] = ['syntax', ''];
            }
            else if (part === 'syntax')
                [part, first] = ['text', next];
            else if (next.startsWith('Call Stack (most recent call first)'))
                part = 'stack';
            else if (next === '' || next.startsWith('  '))
                body.add(next.slice(2));
            else
                return false;
            detail.add(next);
            return true;
        }
        function close() {
            const message = `${first}\n${unfill(body.toString().split('\n'))}`.trim() || heading;
            const code = kind === 'Deprecation ' ? 'deprecated' : category;
            finish({ severity: (0,_compiler_line_js__WEBPACK_IMPORTED_MODULE_1__/* .severityOf */ .x)(word ?? ''), tool: 'cmake', message, code, detail: detail.toString() }, stack);
        }
        return { follow, close };
    }
    return { hint: /^CMake /, open };
}


/***/ }),

/***/ 2505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ leadsThere),
/* harmony export */   x: () => (/* binding */ severityOf)
/* harmony export */ });
function severityOf(word) {
    return /warning/i.test(word) ? 'warning' : 'error';
}
const LEADS_THERE = /^(?:see (?:the first )?reference to|in (?:expansion of macro|instantiation of|call to|implicit|defaulted|evaluation of)|while |.*(?:requested|required) here$)/;
/** Whether a note names a step on the way to the fault, and not just something to do with it. */
function leadsThere(note) {
    return LEADS_THERE.test(note);
}


/***/ }),

/***/ 5068:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ CompilerFormat)
});

// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
;// CONCATENATED MODULE: ./src/diagnostics/blame.ts
const sameLine = (a, b) => a.file === b.file && a.line === b.line;
/** Chooses the line to show a compiler's message at: the project's line that led to it. */
function blame({ severity, message, code, origin, trail, includes, notes }, paths) {
    const owner = paths.owner(origin);
    const moveTo = (place, fault) => {
        if (!place || sameLine(place, origin))
            return { place: origin, message, related: notes };
        const related = [{ place: origin, message: 'reported here' }, ...notes.filter((note) => note.place !== place)];
        return { place, message: `${message} (in ${paths.describe(origin)})`, related, fault };
    };
    const atOrigin = `${origin.file}:${origin.line}:${origin.column}:${message}`;
    if (owner === 'project') {
        // A warning is about the template or macro itself, also where -Werror or /WX makes it an error.
        const isWarning = severity !== 'error' || /^(?:-W|C[45]\d{3}$)/.test(code ?? '');
        return moveTo(isWarning ? undefined : trail.findLast((place) => paths.owner(place) === 'project'), atOrigin);
    }
    const caller = paths.nearestToProject(trail);
    // One bad call into a library sets off many errors inside it.
    if (caller)
        return moveTo(caller, `${caller.file}:${caller.line}:${severity === 'error' ? '' : (code ?? message)}`);
    if (severity !== 'error' || owner === 'vendored')
        return moveTo(undefined, atOrigin);
    const clash = notes.find((note) => /^(?:previous|expanded from|this is the loc)/.test(note.message))?.place;
    return moveTo(paths.nearestToProject(clash ? [clash, ...includes] : includes), atOrigin);
}

// EXTERNAL MODULE: ./src/diagnostics/clip.ts
var clip = __webpack_require__(6912);
;// CONCATENATED MODULE: ./src/diagnostics/includes.ts
const MOST_FILES = 10_000;
const DEEPEST = 200;
/**
 * Who included each header. Compilers print a chain once, and afterwards leave out all or part of it, so the links are
 * remembered.
 */
class Includes {
    includers = new Map();
    /** Printed, and still waiting for the file that it leads to. Innermost first. */
    chain = [];
    /** GCC goes on outwards with `from`, and Clang inwards with a new `In file included from`. */
    add(place, direction) {
        if (this.chain.length >= DEEPEST)
            return;
        if (direction === 'outwards')
            this.chain.push(place);
        else
            this.chain.unshift(place);
    }
    /** The printed chain, if there is one, ends at `file`. */
    arrive(file) {
        if (this.chain.length === 0)
            return;
        if (this.includers.size >= MOST_FILES)
            this.includers.clear();
        let included = file;
        for (const place of this.chain) {
            if (place.file !== included)
                this.includers.set(included, place);
            included = place.file;
        }
        this.chain = [];
    }
    /** The `#include` lines that lead to `file`, innermost first. */
    leadingTo(file) {
        const chain = [];
        for (let at = this.includers.get(file); at && !chain.includes(at); at = this.includers.get(at.file))
            chain.push(at);
        return chain;
    }
    forget() {
        if (this.includers.size > 0)
            this.includers.clear();
    }
}

// EXTERNAL MODULE: ./src/diagnostics/paths.ts
var paths = __webpack_require__(2360);
// EXTERNAL MODULE: ./src/diagnostics/progress.ts
var progress = __webpack_require__(4465);
// EXTERNAL MODULE: ./src/diagnostics/formats/compiler-line.ts
var compiler_line = __webpack_require__(2505);
;// CONCATENATED MODULE: ./src/diagnostics/formats/gcc.ts
// GCC, Clang, clang-tidy and the assemblers share this form. clang-cl has it too, with `file(line,column)`.

const MESSAGE = /^(\S.*?): (fatal error|internal compiler error|sorry, unimplemented|[Ee]rror|[Ww]arning|note): (.*)$/;
const REQUIRED = /^(\S.*?): {3}(?:recursively )?(?:required (?:from|by|for)|in .constexpr. expansion of) /;
const INLINED = /^ +inlined from .*?['’] at (.+).$/;
const FLAG = / \[(-W[^\] ]+|-fpermissive|[a-z][a-z\d]*-[\w.,+-]+)\]$/;
function gccLine(line) {
    const step = (REQUIRED.exec(line) ?? INLINED.exec(line))?.[1];
    if (step !== undefined)
        return { kind: 'trail', tool: 'compiler', where: step, message: '' };
    const [, where, word = '', text = ''] = MESSAGE.exec(line) ?? [];
    if (where === undefined)
        return undefined;
    if (word === 'note') {
        return { kind: (0,compiler_line/* leadsThere */.q)(text) ? 'trail' : 'note', tool: 'compiler', where, message: text.trim() };
    }
    const flag = text.endsWith(']') ? FLAG.exec(text) : null;
    const message = (/^(?:internal|sorry)/.test(word) ? `${word}: ` : '') + text.slice(0, flag?.index);
    const code = flag?.[1]
        ?.replace(/^-Werror[=,](?:-W)?/, '-W')
        .replace(/,-warnings-as-errors$/, '')
        .replace(/^clang-diagnostic-(?!error$)/, '-W');
    const tool = code === undefined || code.startsWith('-') ? 'compiler' : 'clang-tidy';
    return { kind: (0,compiler_line/* severityOf */.x)(word), tool, where, message, code };
}
/** A link in a chain of includes. `<command-line>` and its like come through as they are. */
function includeLine(line) {
    const [, first, where] = /^(?: {0,2}(In file included)| {10,}) from (.+)[,:]$/.exec(line) ?? [];
    return where === undefined ? undefined : { where, direction: first ? 'inwards' : 'outwards' };
}
/** The file of a heading such as `a.cpp: In function 'f':`. */
function scopeLine(line) {
    return /^(\S.*?): (?:In [a-z]|At (?:global scope|top level))/.exec(line)?.[1];
}

// EXTERNAL MODULE: ./src/diagnostics/formats/msvc.ts
var msvc = __webpack_require__(9540);
;// CONCATENATED MODULE: ./src/diagnostics/formats/nvcc.ts
// Plain `file(line): error: text` from nvcc is read as clang-cl's. These are the forms that only it has.

const NUMBERED = /^(\S.*?\(\d+\)): (catastrophic error|error|warning)(?: (#\d+(?:-D)?))?: (.*)$/;
const PROGRAM = /^(nvcc|ptxas|nvlink|fatbinary) (?:[^;]+; )?(fatal|error|warning) *: (.*)$/;
const INSTANTIATION = /^ +(?:detected during )?(?:instantiation|implicit generation) of .* at line (\d+)(?: of (.+))?$/;
/** `current` is the file of the open message, which a step of the trail does not repeat. */
function nvccLine(line, current) {
    const [, where, word = '', code, message = ''] = NUMBERED.exec(line) ?? [];
    if (where !== undefined && (code !== undefined || word.startsWith('catastrophic'))) {
        return { kind: (0,compiler_line/* severityOf */.x)(word), tool: 'compiler', where, message, code };
    }
    const [, program, level = '', text = ''] = PROGRAM.exec(line) ?? [];
    if (program !== undefined)
        return { kind: (0,compiler_line/* severityOf */.x)(level), tool: 'compiler', where: program, message: text };
    const [, number, file = current] = INSTANTIATION.exec(line.trimEnd()) ?? [];
    if (number === undefined || file === undefined)
        return undefined;
    return { kind: 'trail', tool: 'compiler', where: `${file}(${number})`, message: '' };
}

;// CONCATENATED MODULE: ./src/diagnostics/formats/compiler.ts










const MOST_NOTES = 5;
const LONGEST_NOTE = 300;
const LONGEST_TRAIL = 200;
const SOURCE = /\.(?:c|cc|cpp|cxx|c\+\+|cppm|ixx|cu|hip|m|mm|s|f|f90|f03)$/i;
const compiler_PROGRAM = /^(?:(?:[\w.]+-)*(?:cc|c\+\+|gcc|g\+\+|gfortran|clang|clang\+\+|cl|as|ccache)(?:-[\d.]+)?(?:\.exe)?|cc1\w*|f951|lto1|nvcc|ptxas|nvlink|fatbinary|c1(?:xx)?|<[\w -]+>[\d:]*)$/i;
/** Said after the real errors. */
const AFTERMATH = /^(?:linker command failed|too many errors emitted|Ptx assembly aborted|error count exceeds)/;
/** MSBuild's word that a command failed, once for each line of the command. The cause is in what that printed. */
const COMMAND_FAILED = /^MSB(?:3073|3721|6006|8066)$/;
/** Under /WX, MSVC says this of a warning, and then gives the warning as usual. */
const WARNING_IS_ERROR = 'C2220';
/** From Visual Studio 17.8 on, this announces a trail that starts at the outermost place. */
const OLDEST_FIRST = 'the template instantiation context (the oldest one first)';
/** These end a message even where an excerpt is due. */
const OTHER_TOOL = /^(?:FAILED: |ninja: |CMake |Undefined symbols)|make(?:\[\d+\])?: | LNK\d|\bl?ld(?:\.\w+|-link)?: |undefined reference to |: Assertion `|Sanitizer: /;
const GUTTER = /^ *(?:\d+|\+\+\+)? \|(?: |$)/;
const CARET = /^[ ~]*\^[ ~^]*$/;
/** Gathers a compiler's message with the lines before and after it that say how it came about. */
class CompilerFormat {
    context;
    progress;
    hint = /rror|arning|fatal|note:|sorry,|included from| required | expansion of |inlined from|: In |: At /;
    includes = new Includes();
    current;
    /** GCC prints the trail before the message. */
    trail = [];
    previous;
    lastError;
    command = 0;
    /** The line after a message: Clang's excerpt has no margin, and is known only by the caret under it. */
    excerpt;
    linesSinceMessage = 0;
    constructor(context, progress) {
        this.context = context;
        this.progress = progress;
    }
    open(line) {
        return this.take(line) ? this : undefined;
    }
    follow(line) {
        const detail = this.current?.detail;
        if (detail && (GUTTER.test(line) || CARET.test(line))) {
            if (this.excerpt !== undefined)
                detail.add(this.excerpt);
            this.excerpt = undefined;
            detail.add(line);
            return true;
        }
        if (OTHER_TOOL.test(line))
            return false;
        if (this.take(line))
            return true;
        if (!detail || (0,progress/* isStatusLine */.$)(line))
            return false;
        this.linesSinceMessage++;
        if (this.finishNote(line.trim()))
            return true;
        this.excerpt = this.linesSinceMessage === 1 ? line : undefined;
        return this.linesSinceMessage === 1 || line.startsWith(' ');
    }
    close() {
        if (!this.current)
            return;
        const { origin, severity, tool, code, message, unit, detail, includes, notes } = this.current;
        let trail = this.current.oldestFirst ? this.current.trail.toReversed() : this.current.trail;
        this.current = undefined;
        const common = { severity, tool, code, unit };
        if (!origin) {
            this.context.report({ ...common, message });
            return;
        }
        // Only the first of the errors in one instantiation comes with the trail.
        const { paths } = this.context;
        if (trail.length === 0 && this.previous?.file === origin.file && paths.owner(origin) !== 'project') {
            trail = this.previous.trail;
        }
        this.previous = { file: origin.file, trail };
        const blamed = blame({ severity, message, code, origin, trail, includes, notes }, paths);
        // GCC says why a candidate was no match in further errors, which lead back to the same call.
        const { place } = blamed;
        if (severity === 'error' && place !== origin && place && this.lastError && sameLine(place, this.lastError))
            return;
        if (severity === 'error')
            this.lastError = place === origin ? origin : undefined;
        this.context.report({ severity, tool, code, unit, detail: detail.toString(), ...blamed });
    }
    take(line) {
        if (this.command !== this.progress.command) {
            this.close();
            this.command = this.progress.command;
            this.includes.forget();
            this.trail = [];
            this.previous = undefined;
        }
        const include = includeLine(line);
        if (include) {
            const place = this.parse(include.where);
            if (place)
                this.includes.add(place, include.direction);
            return true;
        }
        const said = nvccLine(line, this.current?.origin?.file) ?? gccLine(line) ?? (0,msvc/* msvcLine */.C)(line);
        if (said)
            return this.hear(said, line);
        const scope = scopeLine(line);
        if (scope === undefined || !(0,paths/* looksLikeFile */.Q)(scope))
            return false;
        this.close();
        this.includes.arrive(this.context.paths.resolve(scope, this.progress.folder()));
        this.trail = [];
        this.previous = undefined;
        return true;
    }
    hear({ kind, tool, where, message, code }, line) {
        const place = this.parse(where);
        const speaker = (0,files/* baseName */.Fl)(where);
        const isKnown = compiler_PROGRAM.test(speaker) || (/^[A-Z]+\d+$/.test(code ?? '') && /^[\w.+-]+$/.test(speaker));
        if (!place && !isKnown)
            return false;
        if (place)
            this.includes.arrive(place.file);
        this.linesSinceMessage = 0;
        this.excerpt = undefined;
        if (kind === 'trail' || kind === 'note') {
            // Only GCC's steps come before the message. Those of nvcc have no text either.
            if (kind === 'trail' && message === '' && !where.endsWith(')')) {
                this.close();
                if (place && this.trail.length < LONGEST_TRAIL)
                    this.trail.push(place);
            }
            else {
                if (place)
                    this.addNote(kind, place, message);
                this.current?.detail.add(line);
            }
            return true;
        }
        const announced = this.current?.code === WARNING_IS_ERROR ? this.current.origin : undefined;
        const isPromoted = kind === 'warning' && place && announced && sameLine(place, announced);
        if (isPromoted)
            this.current = undefined;
        this.close();
        const trail = this.trail;
        this.trail = [];
        if (AFTERMATH.test(message) || COMMAND_FAILED.test(code ?? ''))
            return true;
        const includes = place ? this.includes.leadingTo(place.file) : [];
        const outermost = (includes.at(-1) ?? place)?.file;
        const unit = this.progress.unit(outermost !== undefined && SOURCE.test(outermost) ? outermost : undefined);
        const text = place ? message : `${speaker}: ${message}`;
        const detail = new clip/* Passage */.Tk(line);
        this.current = {
            severity: isPromoted ? 'error' : kind,
            tool,
            code,
            message: text,
            origin: place,
            trail,
            includes,
            notes: [],
            unit,
            detail,
        };
        return true;
    }
    addNote(kind, place, text) {
        const { current } = this;
        if (!current)
            return;
        if (text.startsWith(OLDEST_FIRST))
            current.oldestFirst = true;
        else if (kind === 'trail') {
            if (current.trail.length < LONGEST_TRAIL)
                current.trail.push(place);
        }
        else if (current.notes.length < MOST_NOTES + Number(text === '')) {
            current.notes.push({ place, message: (0,clip/* clip */.$Q)(text, LONGEST_NOTE) });
        }
    }
    /** Visual Studio 17.8 and later print a note's text on the line after its place. */
    finishNote(text) {
        const note = this.current?.notes.at(-1);
        if (!this.current || note?.message !== '')
            return false;
        this.current.notes.pop();
        this.addNote((0,compiler_line/* leadsThere */.q)(text) ? 'trail' : 'note', note.place, text);
        this.current.detail.add(text);
        return true;
    }
    parse(where) {
        return this.context.paths.parse(where, this.progress.folder());
    }
}


/***/ }),

/***/ 9540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ msvcLine),
/* harmony export */   P: () => (/* binding */ withoutMsbuild)
/* harmony export */ });
/* harmony import */ var _compiler_line_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2505);

const MESSAGE = /^(\S.*?) ?: (?:Command line )?(fatal error|error|warning) ([A-Z]{1,5}\d{3,5}) ?: (.*)$/;
/** MSBuild prints a note as `message`, and from Visual Studio 17.8 indented and without a word. */
const NOTE = /^(\S.*?\(\d+(?:,\d+)?\)) ?: (?:note: |message : )(.*)$|^(\S.*?\(\d+(?:,\d+)?\)):$/;
/** How MSBuild repeats the messages of clang-cl, nvcc and custom commands. */
const WITHOUT_CODE = /^(\S.*?\(\d+(?:,\d+)?\)) ?: (fatal error|error|warning) : (.*)$/;
/** Under /MP. It would make a header's warning a different one in each unit. */
const UNIT_SUFFIX = ' (compiling source file ';
/** MSBuild may put a message's place and code before each of its further lines too. */
const REPEATED_HEADING = /^.*?: (?:error|warning) C\d{4}:(?= {3}| +\(compiling source file )/;
function msvcLine(indented) {
    const line = indented.trimStart();
    const [, where, word = '', code, message = ''] = MESSAGE.exec(line) ?? [];
    if (where !== undefined) {
        const [text = ''] = message.split(UNIT_SUFFIX, 1);
        return { kind: (0,_compiler_line_js__WEBPACK_IMPORTED_MODULE_0__/* .severityOf */ .x)(word), tool: 'compiler', where, message: text, code };
    }
    const [, place, level = '', text = ''] = WITHOUT_CODE.exec(line) ?? [];
    if (place !== undefined)
        return { kind: (0,_compiler_line_js__WEBPACK_IMPORTED_MODULE_0__/* .severityOf */ .x)(level), tool: 'compiler', where: place, message: text };
    const [, noted, note = '', bare] = NOTE.exec(line) ?? [];
    if (bare !== undefined)
        return { kind: 'note', tool: 'compiler', where: bare, message: '' };
    if (noted === undefined)
        return undefined;
    return { kind: (0,_compiler_line_js__WEBPACK_IMPORTED_MODULE_0__/* .leadsThere */ .q)(note) ? 'trail' : 'note', tool: 'compiler', where: noted, message: note };
}
/** Takes off what MSBuild puts before a line, and the project that it puts after. */
function withoutMsbuild(line) {
    const end = line.endsWith('proj]') ? line.lastIndexOf(' [') : -1;
    const text = end < 0 ? line : line.slice(0, end).replace(REPEATED_HEADING, '');
    const mark = text.charCodeAt(0) <= 0x39 ? /^ {0,8}\d{1,5}(?::\d{1,5})?>/.exec(text) : null;
    return mark ? text.slice(mark[0].length) : text;
}


/***/ }),

/***/ 668:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ sanitizers)
/* harmony export */ });
/* harmony import */ var _clip_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6912);

const HEADING = /(?:ERROR|WARNING): (\w{1,30}Sanitizer): (.*)$/;
const UNDEFINED = /^(\S.*?): runtime error: (.*)$/;
const FRAME = /^ +#\d+ /;
/** Addresses and process numbers differ from run to run, and would make one fault look like many. */
const INCIDENTAL = / (?:on (?:unknown )?(?:address )?0x|at pc |\(pid=|\(pc ).*$/;
const MOST_FRAMES = 200;
const MOST_LINES = 2000;
/** In `#1 0x55 in f(int, char) /my src/a.c:5:3 (app+0x12)`, only its start tells where the path begins. */
function framePlace(frame, paths) {
    const text = frame.replace(/ \(BuildId: \w+\)$/, '').replace(/ \([^()]*\+0x\w+\)$/, '');
    const start = text.search(/ (?:\/|\.\.?[\\/]|[A-Za-z]:[\\/])/);
    return paths.parse(text.slice((start < 0 ? text.lastIndexOf(' ') : start) + 1));
}
/** A sanitizer's report, at the first frame that is the project's. */
function sanitizers({ paths, report }) {
    function gather(tool, heading, message, origin) {
        const frames = origin ? [origin] : [];
        const detail = new _clip_js__WEBPACK_IMPORTED_MODULE_0__/* .Passage */ .Tk(heading);
        let [lines, ended] = [0, false];
        return {
            follow(next) {
                const isFrame = FRAME.test(next);
                if (ended || lines++ > MOST_LINES || HEADING.test(next) || (origin && !isFrame))
                    return false;
                ended = next.startsWith('SUMMARY: ');
                detail.add(next);
                const place = isFrame && frames.length < MOST_FRAMES ? framePlace(next, paths) : undefined;
                if (place)
                    frames.push(place);
                return true;
            },
            close() {
                report({
                    severity: 'error',
                    tool,
                    message,
                    detail: detail.toString(),
                    place: paths.nearestToProject(frames) ?? origin,
                });
            },
        };
    }
    function open(line) {
        const [, tool, kind = ''] = HEADING.exec(line) ?? [];
        if (tool !== undefined)
            return gather(tool, line, `${tool}: ${kind.replace(INCIDENTAL, '')}`);
        const [, where = '', message = ''] = UNDEFINED.exec(line) ?? [];
        const origin = paths.parse(where);
        return origin && gather('UndefinedBehaviorSanitizer', line, `undefined behaviour: ${message}`, origin);
    }
    return { hint: /Sanitizer: |: runtime error: /, open };
}


/***/ }),

/***/ 7571:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readLines),
/* harmony export */   g: () => (/* binding */ LineSplitter)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6193);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_string_decoder__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _clip_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6912);



/** A longer line loses its middle. Tools put the place at the start, and the warning's name at the end. */
const LINE_START = 6000;
const LINE_END = 2000;
const LONGEST_LINE = LINE_START + LINE_END;
/** Room for escape codes, which are taken out only once the line is whole. */
const UNFINISHED_PART = 4 * LONGEST_LINE;
// Colours and cursor moves, links and titles, and the choice of a character set.
// eslint-disable-next-line no-control-regex
const ESCAPE_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\([A-Z0-9])/g;
function shorten(line) {
    return line.length > LONGEST_LINE ? `${(0,_clip_js__WEBPACK_IMPORTED_MODULE_2__/* .firstWords */ .Cb)(line, LINE_START)} … ${(0,_clip_js__WEBPACK_IMPORTED_MODULE_2__/* .lastWords */ .aN)(line, LINE_END)}` : line;
}
/** Turns one stream into plain lines of bounded length, however it is cut into chunks. */
class LineSplitter {
    take;
    escape;
    decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_1__.StringDecoder('utf8');
    unfinished = '';
    /** `escape` is how the stream spells the escape character, where it cannot hold the character itself. */
    constructor(take, escape) {
        this.take = take;
        this.escape = escape;
    }
    write(chunk) {
        const text = typeof chunk === 'string' ? chunk : this.decoder.write(chunk);
        const end = text.lastIndexOf('\n') + 1;
        if (end > 0) {
            this.split(this.unfinished + text.slice(0, end));
            this.unfinished = '';
        }
        this.unfinished += text.slice(end);
        if (this.unfinished.length > 3 * UNFINISHED_PART) {
            this.unfinished = this.unfinished.slice(0, UNFINISHED_PART) + this.unfinished.slice(-UNFINISHED_PART);
        }
    }
    end() {
        const rest = this.unfinished + this.decoder.end();
        this.unfinished = '';
        if (rest !== '')
            this.split(`${rest}\n`);
    }
    split(wholeLines) {
        let text = this.escape === undefined ? wholeLines : wholeLines.replaceAll(this.escape, '\x1b');
        if (text.includes('\x1b'))
            text = text.replace(ESCAPE_CODE, '');
        if (text.includes('\r'))
            text = text.replace(/\r+\n?/g, '\n');
        const lines = text.split('\n');
        lines.pop();
        this.take(lines.map(shorten));
    }
}
/** Streams a file's lines. A file that cannot be read has none. */
async function readLines(file, take) {
    const splitter = new LineSplitter((lines) => {
        for (const line of lines)
            take(line);
    });
    try {
        for await (const chunk of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(file))
            splitter.write(chunk);
    }
    catch (error) {
        if (error.syscall === undefined)
            throw error;
    }
    splitter.end();
}


/***/ }),

/***/ 1389:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ isFailure)
/* harmony export */ });
function isFailure(status) {
    return status === 'failed' || status === 'timeout' || status === 'crashed' || status === 'not-run';
}


/***/ }),

/***/ 9025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gz: () => (/* binding */ below),
/* harmony export */   NU: () => (/* binding */ isWindowsPath),
/* harmony export */   bf: () => (/* binding */ ownerOf)
/* harmony export */ });
const FETCHED = /(?:^|\/)(?:_deps|CMakeFiles|vcpkg_installed|\.conan2?|\.cpm[^/]*|cpm[-_]?cache|\.pixi|\.?venv)\//i;
const VENDORED = /(?:^|\/)(?:(?:third|3rd)[-_]?party|extern(?:als?)?|vendor(?:ed)?|deps|submodules|vcpkg)\//i;
function isWindowsPath(file) {
    return /^(?:[A-Za-z]:[\\/]|\\\\)/.test(file);
}
/** The rest of `file` after `folder`, with forward slashes. Both are absolute and normal, in either system's style. */
function below(folder, file) {
    const windows = isWindowsPath(folder);
    const plain = (name) => (windows ? name.replaceAll('\\', '/') : name);
    const prefix = plain(folder).endsWith('/') ? plain(folder) : `${plain(folder)}/`;
    const start = plain(file.slice(0, prefix.length));
    const inside = windows ? start.toLowerCase() === prefix.toLowerCase() : start === prefix;
    return inside ? plain(file.slice(prefix.length)) : undefined;
}
function ownerOf(file, { root, sourceDir, binaryDir }) {
    const holdsSources = binaryDir === sourceDir || below(binaryDir, sourceDir) !== undefined;
    if (!holdsSources && below(binaryDir, file) !== undefined)
        return 'built';
    const relative = below(sourceDir, file) ?? below(root, file);
    if (relative === undefined)
        return 'system';
    if (FETCHED.test(relative))
        return 'built';
    return VENDORED.test(relative) ? 'vendored' : 'project';
}


/***/ }),

/***/ 2360:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ Paths),
/* harmony export */   Q: () => (/* binding */ looksLikeFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _clip_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6912);
/* harmony import */ var _ownership_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9025);





const MOST_REMEMBERED = 5000;
/** Past this many, a relative path is taken to start where the tool ran, without a look at the disk. */
const MOST_LOOKUPS = 50_000;
/** Whether what stands before a line number is a file's name, and not a time, a sentence or a line of code. */
function looksLikeFile(text) {
    return !/^(?:\s|-- |\/\/ |[#*[])|["<>|`]|: /.test(text) && /[\\/][^\\/ ]+$|\.[A-Za-z][\w+]*$/.test(text);
}
/** Resolves the paths that tools print. It follows the style of the checkout's path, not of this machine. */
class Paths {
    folders;
    windows;
    style;
    resolved = new Map();
    realRoot;
    lookups = 0;
    constructor(folders) {
        this.folders = folders;
        this.windows = (0,_ownership_js__WEBPACK_IMPORTED_MODULE_3__/* .isWindowsPath */ .NU)(folders.root);
        this.style = this.windows ? (node_path__WEBPACK_IMPORTED_MODULE_1___default().win32) : (node_path__WEBPACK_IMPORTED_MODULE_1___default().posix);
    }
    /** `from` is where the tool ran: absolute, or relative to the build folder. */
    resolve(printed, from = '') {
        const key = from === '' ? printed : `${from}\n${printed}`;
        let file = this.resolved.get(key);
        if (file === undefined) {
            if (this.resolved.size >= MOST_REMEMBERED)
                this.resolved.clear();
            file = (0,_clip_js__WEBPACK_IMPORTED_MODULE_4__/* .detached */ .ht)(this.inCheckout(this.absolute(printed, from)));
            this.resolved.set((0,_clip_js__WEBPACK_IMPORTED_MODULE_4__/* .detached */ .ht)(key), file);
        }
        return file;
    }
    place(printed, line, column, from) {
        const place = { file: this.resolve(printed, from) };
        if (Number(line) > 0)
            place.line = Number(line);
        if (place.line !== undefined && Number(column) > 0)
            place.column = Number(column);
        return place;
    }
    /** Reads `file:line`, `file:line:column`, `file(line)` or `file(line,column)`. */
    parse(text, from) {
        const match = /^(.+?)(?::(\d+)(?::(\d+))?|\((\d+)(?:,(\d+))?(?:[,-]\d+){0,2}\))$/.exec(text);
        if (match?.[1] === undefined || !looksLikeFile(match[1]))
            return undefined;
        return this.place(match[1], match[2] ?? match[4], match[3] ?? match[5], from);
    }
    owner({ file }) {
        return (0,_ownership_js__WEBPACK_IMPORTED_MODULE_3__/* .ownerOf */ .bf)(file, this.folders);
    }
    /** The first of `places` that is the project's own, or else the first that the repository holds. */
    nearestToProject(places) {
        const ownedBy = (owner) => places.find((place) => this.owner(place) === owner);
        return ownedBy('project') ?? ownedBy('vendored');
    }
    /** `file:line`, for a message. */
    describe({ file, line }) {
        return ((0,_ownership_js__WEBPACK_IMPORTED_MODULE_3__/* .below */ .Gz)(this.folders.root, file) ?? file) + (line === undefined ? '' : `:${line}`);
    }
    absolute(printed, from) {
        // Wine shows the root as Z:. Any other drive has no meaning here, and is kept out of the checkout.
        const file = this.windows
            ? printed
            : printed
                .replaceAll('\\', '/')
                .replace(/^z:\//i, '/')
                .replace(/^[a-z]:\//i, '/$&');
        if (this.style.isAbsolute(file))
            return this.style.resolve(this.folders.root, file);
        const { binaryDir, sourceDir, root } = this.folders;
        const usual = this.style.resolve(binaryDir, from, file);
        if (this.lookups++ >= MOST_LOOKUPS)
            return usual;
        // -ffile-prefix-map and its like make paths relative to the sources.
        const others = [binaryDir, sourceDir, root].map((folder) => this.style.resolve(folder, file));
        return [usual, ...others].find((candidate) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(candidate)) ?? usual;
    }
    /** Tools may follow a link to the checkout, and MSVC may print a path in lower case. */
    inCheckout(file) {
        const { root } = this.folders;
        this.realRoot ??= (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(root) ?? root;
        const spelt = this.windows && this.lookups++ < MOST_LOOKUPS ? ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(file) ?? file) : file;
        const relative = (0,_ownership_js__WEBPACK_IMPORTED_MODULE_3__/* .below */ .Gz)(root, spelt) ?? (0,_ownership_js__WEBPACK_IMPORTED_MODULE_3__/* .below */ .Gz)(this.realRoot, spelt) ?? (0,_ownership_js__WEBPACK_IMPORTED_MODULE_3__/* .below */ .Gz)(root, file);
        return relative === undefined ? file : this.style.join(root, relative);
    }
}


/***/ }),

/***/ 4465:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ isStatusLine),
/* harmony export */   k: () => (/* binding */ Progress)
/* harmony export */ });
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6774);

/** Parallel Make runs no more compiles at once than this, on any likely runner. */
const MOST_RECENT = 256;
const STATUS = /^\[ *\d+(?:%|\/\d+)[^\]]*\] /;
const BUILDING = /\bBuilding [\w-]+ object (.+)$/;
/** In a command, as `ninja -v` prints it. */
const OUTPUT_FLAG = / (?:-o |[-/]Fo)(?:"([^"]+\.(?:o|obj|gch|pch))"|(\S+\.(?:o|obj|gch|pch))(?= |$))/;
function isStatusLine(line) {
    return line.startsWith('[') && STATUS.test(line);
}
/** Follows the build tool's progress lines, to tell which compile is speaking. */
class Progress {
    /** Counts the commands whose output is known to be set apart from that of the one before. */
    command = 0;
    line = '';
    failed;
    recent = [];
    /** Every line of standard output comes here, so the object is worked out only when it is asked for. */
    read(line) {
        if (!isStatusLine(line) && !(line.includes('Building ') && BUILDING.test(line)))
            return;
        this.line = line;
        this.failed = undefined;
        if (!this.isMake())
            this.command++;
        else if (this.recent.push(line) > 2 * MOST_RECENT)
            this.recent = this.recent.slice(-MOST_RECENT);
    }
    /** Ninja names the outputs of a command that failed, even when it prints no progress. */
    fail(outputs) {
        this.command++;
        this.failed = /^.+?\.(?:o|obj|gch|pch)(?= |$)/.exec(outputs)?.[0];
    }
    /** Where the compiler runs, from the build folder: Make changes to the target's folder, and Ninja does not. */
    folder() {
        const object = this.isMake() ? (objectOf(this.line) ?? '') : '';
        return object.slice(0, Math.max(0, object.indexOf('CMakeFiles')));
    }
    unit(source) {
        let line = this.line;
        // Make prints a line when a compile starts, so the last one may be another's.
        if (source !== undefined && this.isMake()) {
            const name = `/${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(source)}.`;
            line = this.recent.findLast((candidate) => candidate.includes(name)) ?? '';
        }
        const object = this.failed ?? objectOf(line);
        if (object === undefined)
            return source === undefined ? undefined : { source };
        return source === undefined ? { object } : { object, source };
    }
    isMake() {
        return this.line.startsWith('%]', 4) || this.line.startsWith('Building ');
    }
}
function objectOf(line) {
    const built = BUILDING.exec(line)?.[1];
    if (built !== undefined)
        return built;
    const flag = OUTPUT_FLAG.exec(line);
    return flag?.[1] ?? flag?.[2];
}


/***/ }),

/***/ 3505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ ONE_LINE),
/* harmony export */   m: () => (/* binding */ Reader)
/* harmony export */ });
/** What `open` returns for a message that is complete. */
const ONE_LINE = { follow: () => false, close: () => undefined };
const NOTHING = '^(?!)';
/** Hands each line of one stream to the first format that knows it. */
class Reader {
    formats;
    beforeOpening;
    hint;
    block;
    /** `beforeOpening` is called at each line that may start a message. */
    constructor(formats, beforeOpening) {
        this.formats = formats;
        this.beforeOpening = beforeOpening;
        this.hint = new RegExp(formats.map(({ hint }) => hint.source).join('|') || NOTHING);
    }
    read(line) {
        if (this.block?.follow(line))
            return;
        this.end();
        if (!this.hint.test(line))
            return;
        this.beforeOpening?.();
        for (const format of this.formats) {
            if (format.hint.test(line))
                this.block = format.open(line);
            if (this.block)
                return;
        }
    }
    end() {
        this.block?.close();
        this.block = undefined;
    }
}


/***/ }),

/***/ 4036:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ Sources)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/diagnostics/ownership.ts
var ownership = __webpack_require__(9025);
;// CONCATENATED MODULE: ./src/diagnostics/symbol-line.ts
/** What precedes the arguments, without the scope and template arguments: `f` of `int __cdecl ns::f<int>(int)`. */
function identifierOf(symbol) {
    let name = symbol.replace(/\[abi:\w+\]|\(anonymous namespace\)|@.*|^__imp_+|^__declspec\(\w+\)/g, '');
    for (let depth = 0; depth < 10 && name.includes('<'); depth++)
        name = name.replace(/<[^<>]*>/g, '');
    return name
        .split('(', 1)[0]
        ?.match(/[A-Za-z_]\w*/g)
        ?.at(-1);
}
/** Blanks comments and strings, and keeps the lines. */
function codeOf(source) {
    const skipped = /\/\/.*|\/\*[^]*?(?:\*\/|(?![^]))|"(?:[^"\\\n]|\\.){0,2000}"|^[ \t]*#[ \t]*include.*/gm;
    return source.replace(skipped, (text) => text.replace(/[^\n]/g, ' '));
}
function mentions(code, symbol) {
    const name = symbol === undefined ? undefined : identifierOf(symbol.slice(0, 1000));
    if (name === undefined)
        return [];
    // 32-bit Windows puts an underscore before the names of C.
    const pattern = new RegExp(`\\b${name.replace(/^_(?=[A-Za-z])/, '_?')}\\b`, 'g');
    return [...code.matchAll(pattern)].map(({ index }) => index);
}
const isDefinition = (code, at) => /^\w+\s*(?:\([^;{]*\{|=[^=])/.test(code.slice(at, at + 500));
/** The line of `source` that most likely uses or defines the symbol. This reads text, and does not parse C++. */
function symbolLine(source, { kind, symbol, caller }) {
    const code = codeOf(source);
    const found = mentions(code, symbol);
    let at;
    if (kind === 'definition')
        at = found.find((index) => isDefinition(code, index)) ?? found[0];
    else {
        const body = mentions(code, caller).find((index) => isDefinition(code, index));
        // Declarations come first, so without the caller the last mention is the likeliest use.
        at = (body === undefined ? undefined : found.find((index) => index > body)) ?? found.at(-1);
    }
    return at === undefined ? undefined : code.slice(0, at).split('\n').length;
}

;// CONCATENATED MODULE: ./src/diagnostics/sources.ts





const MOST_ENTRIES = 200_000;
const MOST_CANDIDATES = 20;
const LARGEST_SOURCE = 2_000_000;
const MOST_BYTES_READ = 50_000_000;
const SOURCE = /\.(?:c|cc|cpp|cxx|c\+\+|cppm|ixx|cu|hip|m|mm|s|asm|h|hh|hpp|hxx|cuh)$/i;
/** Finds a source of the checkout from part of its name. The checkout is listed on the first question. */
class Sources {
    folders;
    byStem;
    bytesRead = 0;
    constructor(folders) {
        this.folders = folders;
    }
    /** A path that a program printed may start anywhere. Gives the one file that ends in the same way, if need be. */
    complete(place) {
        const printed = (0,ownership/* below */.Gz)(this.folders.binaryDir, place.file);
        if (printed === undefined || (0,external_node_fs_.existsSync)(place.file))
            return place;
        const [file, other] = this.endingIn(printed);
        return file === undefined || other !== undefined ? place : { ...place, file };
    }
    /** The source behind an object such as `sub/CMakeFiles/app.dir/a.c.o` or `libx.a(a.c.o)`, and the symbol's line. */
    locate(use) {
        const object = (/\.(?:a|lib)(?:\[[^\]]*\])*\((.+)\)$/.exec(use.object)?.[1] ?? use.object).replaceAll('\\', '/');
        const [, target, rest = (0,files/* baseName */.Fl)(object)] = /([^/]+\.dir)\/(.+)$/.exec(object) ?? [];
        const name = rest.replace(/\.(?:o|obj)$/, '').replace(/^(?:__\/)+/, '');
        // Visual Studio and Xcode name an object after the source's stem alone.
        const named = SOURCE.test(name) ? this.endingIn(name) : this.withStem((0,files/* baseName */.Fl)(name)).filter(isCompiled);
        const places = named.slice(0, MOST_CANDIDATES).map((file) => ({ file, line: symbolLine(this.read(file), use) }));
        const mentioning = places.length > 1 ? places.filter(({ line }) => line !== undefined) : places;
        const [place, other] = mentioning.length > 1 ? mentioning.filter(({ file }) => this.belongsTo(target, file, name)) : mentioning;
        if (!place || other)
            return undefined;
        return place.line === undefined ? { file: place.file } : place;
    }
    /** Whether the build folder that goes with the source's own folder has the target. */
    belongsTo(target, file, name) {
        const folder = external_node_path_default().relative(this.folders.sourceDir, file.slice(0, -name.length));
        return target !== undefined && (0,external_node_fs_.existsSync)(external_node_path_default().join(this.folders.binaryDir, folder, 'CMakeFiles', target));
    }
    endingIn(name) {
        return this.withStem(external_node_path_default().parse(name).name).filter((file) => file.replaceAll('\\', '/').endsWith(`/${name}`));
    }
    withStem(stem) {
        this.byStem ??= this.list();
        return this.byStem.get(stem) ?? [];
    }
    list() {
        const byStem = new Map();
        const folders = [this.folders.root];
        let seen = 0;
        for (const folder of folders) {
            for (const entry of seen < MOST_ENTRIES ? (0,files/* entriesOf */.Mc)(folder) : []) {
                seen++;
                const file = external_node_path_default().join(folder, entry.name);
                const isPassedOver = file === this.folders.binaryDir || /^(?:\.git|node_modules|CMakeFiles)$/.test(entry.name);
                if (entry.isDirectory() && !isPassedOver)
                    folders.push(file);
                if (!entry.isFile() || !SOURCE.test(entry.name))
                    continue;
                const stem = external_node_path_default().parse(entry.name).name;
                byStem.set(stem, byStem.get(stem) ?? []);
                byStem.get(stem)?.push(file);
            }
        }
        return byStem;
    }
    read(file) {
        try {
            const { size } = (0,external_node_fs_.statSync)(file);
            if (size > LARGEST_SOURCE || this.bytesRead > MOST_BYTES_READ)
                return '';
            this.bytesRead += size;
            return (0,external_node_fs_.readFileSync)(file, 'latin1');
        }
        catch {
            return '';
        }
    }
}
function isCompiled(file) {
    return !/\.(?:h\w*|cuh)$/i.test(file);
}


/***/ })

};
