import path from 'node:path';
import { baseName, textOf } from '../base/files.js';
import { isWithin, withVariables } from '../base/host.js';
import { isProgram } from '../base/programs.js';
import { flagValue } from '../plan/flags.js';
import type { Step } from '../plan/model.js';
import { cacheOf, compilerNotes, releaseFolders, valueSet } from './build-folder.js';
import type { Session } from './model.js';
import { query } from './query.js';
import { testsIn } from './shards/listing.js';

const FAMILIES: [RegExp, string][] = [
  [/^(x86[_-]64|amd64|x64)/i, 'x64'],
  [/^(x86|i[3-6]86)/i, 'x86'],
  [/^(aarch64|arm64)/i, 'arm64'],
  [/^arm/i, 'arm'],
];
/** These wrap a test's program too, but are no emulators. */
const INTERPRETER = /^(cmake|ctest|env|(ba|da|z)?sh|python[\d.]*|perl|valgrind)(\.exe)?$/i;

function familyOf(processor: string): string | undefined {
  return FAMILIES.find(([pattern]) => pattern.test(processor))?.[1];
}

function runs(system: string, host: string, target: string): boolean {
  const family = familyOf(host);
  if (family === undefined || family === familyOf(target)) return true;
  const others = family === 'x64' ? ['x86'] : family !== 'arm64' ? [] : system === 'Linux' ? ['arm'] : ['x64', 'x86'];
  return others.includes(familyOf(target) ?? '');
}

/**
 * What a configured tree builds for, if this machine cannot run that. `CMAKE_CROSSCOMPILING` does not tell: any toolchain
 * file that names a system turns it on, and Visual Studio's `-A ARM64` does not.
 */
export function foreignTarget(binaryDir: string): string | undefined {
  const [folder] = releaseFolders(binaryDir);
  if (folder === undefined) return undefined;
  const text = textOf(path.join(folder, 'CMakeSystem.cmake'));
  const read = (name: string): string => valueSet(text, name);
  const system = read('SYSTEM_NAME');
  if (system !== read('HOST_SYSTEM_NAME')) return system;

  const ofCompilers = compilerNotes(folder).flatMap(({ language, read }) => [
    read(`${language}_COMPILER_ARCHITECTURE_ID`),
    read(`${language}_LIBRARY_ARCHITECTURE`),
  ]);
  // Xcode also takes its own variables there, such as $(ARCHS_STANDARD).
  const ofApple = system === 'Darwin' ? cacheOf(binaryDir)('CMAKE_OSX_ARCHITECTURES')?.replace(/.*\$.*/, '') : '';
  const processor = [ofApple, ...ofCompilers, read('SYSTEM_PROCESSOR')].find(Boolean);
  // A universal build for macOS lists several.
  const canRun = processor?.split(';').some((one) => runs(system, read('HOST_SYSTEM_PROCESSOR'), one)) ?? true;
  return canRun ? undefined : processor;
}

/** An emulator may come from a toolchain file or a target's property. Then only the tests' commands show it. */
async function hasEmulator(step: Step, { plan: { binaryDir }, tools, host, signal }: Session): Promise<boolean> {
  const cached = cacheOf(binaryDir)('CMAKE_CROSSCOMPILING_EMULATOR');
  if (cached && !cached.endsWith('NOTFOUND')) return true;
  const configuration = flagValue(step.args, ['-C', '--build-config'], true);
  const args = ['--show-only=json-v1', ...(configuration ? ['-C', configuration] : [])];
  const { stdout } = await query(tools.ctest, args, { cwd: binaryDir, env: withVariables(host, step.env), signal });
  const isBuilt = (file: string): boolean =>
    path.isAbsolute(file) && isWithin(binaryDir, file) && (isProgram(file) || /\.(js|wasm)$/.test(file));
  return testsIn(stdout).some(
    ({ command: [program = '', ...rest] = [] }) =>
      !isBuilt(program) && !INTERPRETER.test(baseName(program)) && rest.some(isBuilt),
  );
}

/** Why a test step that no preset asks for cannot run, if the build is for another machine. */
export async function whyNoImpliedTests(step: Step, session: Session): Promise<string | undefined> {
  const target = step.type === 'test' && !step.preset ? foreignTarget(session.plan.binaryDir) : undefined;
  if (target === undefined || (await hasEmulator(step, session))) return undefined;
  return (
    `No tests were run, since this is a cross build for ${target} with no emulator. ` +
    'To run them, set CMAKE_CROSSCOMPILING_EMULATOR, or add a test preset.'
  );
}
