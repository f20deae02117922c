// All that a run leaves behind and says, in a form in which a cached run and a clean one must be equal.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** Ours, or different in any two clean runs. */
const IGNORED = /^build\/(cmake-presets-action|Testing)(\/|$)|(^|\/)\.git\/|^build\/CMakeFiles\/CMakeScratch\//;
/** Logs, and the files in which CMake lists our hook among its own. */
const NAME_ONLY =
  /\.(log|yaml|ninja|gcda)$|\/(\.ninja_\w+|Makefile\.cmake|CMakeCache\.txt|CMakeRuleHashes\.txt|CMakeDetermineCompilerABI_\w+\.bin)$|-(subbuild|tmp|stamp)\/|\/(tmp|fc-\w+)\//;
const BINARY = /\.(o|obj|a|lib|so|dylib|exe|pdb|ilk|dwo|gcno|json|out|bin)$|\/(app|boo)$/;
const OUR_LAUNCHER = /("[^"]*"|\S+) ("[^"]*|\S*)cmake-presets-action[\\/]launcher\.(sh|cjs)"? /g;

function contentOf(file, name, reproducible) {
  // A precompiled header of GCC's is a dump of its memory, and one of Clang's has dates in a clean run.
  if (!lstatSync(file).isFile() || NAME_ONLY.test(name) || /\.[gp]ch$/.test(name)) return 'present';
  if (!reproducible && BINARY.test(name)) return 'present';
  const text = readFileSync(file, 'latin1').replace(OUR_LAUNCHER, '');
  return createHash('sha1').update(text, 'latin1').digest('hex');
}

function filesIn(workspace, reproducible) {
  const names = readdirSync(workspace, { recursive: true }).map((name) => String(name).replaceAll('\\', '/'));
  const kept = names.filter((name) => !IGNORED.test(name)).sort();
  return Object.fromEntries(kept.map((name) => [name, contentOf(path.join(workspace, name), name, reproducible)]));
}

function cacheVariables(file) {
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split(/\r?\n/) : [];
  return lines.filter((line) => /^[^/#]/.test(line) && !line.includes('cmake-presets-action/hook.cmake'));
}

/** The lines of the configure and build steps. Jobs that run side by side print in any order. */
export function messagesIn(log) {
  const steps = log.split(/^(?=::group::|Executing workflow step )/m);
  return steps
    .filter((step) => /^(::group::(Configure|Build)|Executing workflow step \d+ of \d+: (configure|build))/.test(step))
    .flatMap((step) =>
      step
        .split(/::endgroup::|^Compiled .*: /m)[0]
        .split(/\r?\n/)
        .slice(1),
    )
    .map((line) =>
      line.replace(/^\[[ \d%/]+\] | \([\d.]+s\)$|(?<=cmTC_|TryCompile-)\w+/g, '').replace(OUR_LAUNCHER, ''),
    )
    .filter((line) => line.trim() && !line.startsWith('::'))
    .sort();
}

/** `effects` is a file outside the checkout that commands append to. A failed run may stop at any point. */
export function resultOf({ workspace, system }, { ok, log }, reproducible) {
  if (!ok) return { ok };
  const program = path.join(workspace, 'build', process.platform === 'win32' ? 'app.exe' : 'app');
  const result = {
    ok,
    files: filesIn(workspace, reproducible && process.platform === 'linux'),
    variables: cacheVariables(path.join(workspace, 'build/CMakeCache.txt')),
    effects: readFileSync(path.join(system, 'effects'), 'utf8').split('\n').sort(),
    messages: messagesIn(log),
  };
  return { ...result, printed: spawnSync(program, { encoding: 'utf8', cwd: system }).stdout?.trim() };
}
