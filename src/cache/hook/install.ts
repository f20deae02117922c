import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { textOf } from '../../base/files.js';
import type { Environment } from '../../base/host.js';
import { findProgram } from '../../base/programs.js';
import { definitionsIn, flagValue } from '../../plan/flags.js';
import type { Plan } from '../../plan/model.js';
import { absolute } from '../fingerprint/paths.js';

/** Not in `CMakeFiles`, which `--fresh` deletes, and without a dot, since artifacts drop such folders. */
export const HOOK_FOLDER = 'cmake-presets-action';
export const SERVER_VARIABLE = 'CMAKE_PRESETS_ACTION_SERVER';

const WINDOWS = process.platform === 'win32';
const LAUNCHER = WINDOWS ? 'launcher.cjs' : 'launcher.sh';
const CMAKE_FILES = ['hook', 'ask', 'checks', 'check-settings', 'check-files', 'check-run', 'downloads'];
const ANY_PROJECT = 'CMAKE_PROJECT_INCLUDE_BEFORE';

export interface Hook {
  /** For the configure step. */
  argument: string;
  /** As a CMake list. */
  launcher: string;
}

/** The variable through which the top `project()` includes the hook. Undefined if the project sets every candidate. */
function hookVariable({ sourceDir }: Plan, args: readonly string[]): string | undefined {
  const code = (file: string): string => textOf(path.resolve(sourceDir, file)).replace(/#\[(=*)\[[^]*?\]\1\]|#.*/g, '');
  const top = code('CMakeLists.txt');
  const [name = '', ...others] = new Set(
    Array.from(top.matchAll(/(?<![\w-])project\s*\(\s*"?([^\s")]*)/gi), ([, word]) => word),
  );
  const candidates =
    others.length === 0 && /^[\w.+-]+$/.test(name)
      ? [`CMAKE_PROJECT_${name}_INCLUDE_BEFORE`, ANY_PROJECT]
      : [ANY_PROJECT];
  const scripts =
    top + args.map((_, index) => code(flagValue(args.slice(index, index + 2), ['-C'], true) ?? '')).join();
  return candidates.find((variable) => !scripts.includes(variable));
}

/** Writes the hook and the launcher into `binaryDir`. `parts` are what the hook includes besides the launcher. */
export function installHook(
  plan: Plan,
  args: readonly string[],
  parts: readonly ('checks' | 'downloads')[],
): Hook | undefined {
  const variable = hookVariable(plan, args);
  if (variable === undefined) return undefined;
  const folder = absolute(plan.binaryDir, HOOK_FOLDER);
  const launcher = `${WINDOWS ? absolute(process.execPath) : '/bin/sh'};${folder}/${LAUNCHER}`;

  // What the user put in our variable still runs, and as CMake would run it: without a policy scope.
  const own = definitionsIn(args).get(variable) ?? plan.configure.cacheVariables.get(variable)?.value ?? '';
  const chained = own
    .split(';')
    .filter(Boolean)
    .map((file) => `include([==[${file}]==] NO_POLICY_SCOPE)\n`);

  mkdirSync(folder, { recursive: true });
  for (const name of [LAUNCHER, ...CMAKE_FILES.map((stem) => `${stem}.cmake`)]) {
    const template = readFileSync(new URL(name, import.meta.url), 'utf8');
    const text = template.replace('@LAUNCHER@', () => launcher).replace('@PARTS@', parts.join(' '));
    const whole = name === 'hook.cmake' ? text + chained.join('') : text;
    // In a tree that is kept, a new date would make the build configure again.
    if (textOf(`${folder}/${name}`) !== whole) writeFileSync(`${folder}/${name}`, whole);
  }
  return { argument: `-D${variable}=${folder}/hook.cmake`, launcher };
}

/** External projects take their launcher from the environment. sccache, if they find it, would take ours for a compiler. */
export function externalProjectVariables({ launcher }: Hook, env: Environment): Environment {
  if (findProgram('sccache', env) !== undefined) return {};
  const names = ['C', 'CXX', 'OBJC', 'OBJCXX'].map((language) => `CMAKE_${language}_COMPILER_LAUNCHER`);
  return Object.fromEntries(names.map((name) => [name, [launcher, env[name]].filter(Boolean).join(';')]));
}
