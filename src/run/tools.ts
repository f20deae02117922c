import { realpathSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Failure, messageOf } from '../base/diagnostic.js';
import type { Host } from '../base/host.js';
import { findProgram, isProgram } from '../base/programs.js';
import type { Version } from '../presets/model.js';
import type { Tools } from './model.js';
import { query } from './query.js';

const SUFFIX = process.platform === 'win32' ? '.exe' : '';

function unusable(cmake: string, why: string): Failure {
  return new Failure({
    severity: 'error',
    tool: 'cmake',
    message: `The CMake on PATH, ${cmake}, does not work: ${why}`,
  });
}

async function ask(cmake: string, args: string[], host: Host): Promise<string> {
  const answer = await query(cmake, args, host).catch((error: unknown) => {
    throw unusable(cmake, messageOf(error));
  });
  if (!answer.ok) throw unusable(cmake, `"cmake ${args.join(' ')}" failed. ${answer.stderr.trim()}`.trim());
  return answer.stdout;
}

async function versionOf(cmake: string, host: Host): Promise<Version> {
  const text = await ask(cmake, ['--version'], host);
  const [, major, minor, patch] = /version (\d+)\.(\d+)\.(\d+)/.exec(text)?.map(Number) ?? [];
  if (major === undefined || minor === undefined || patch === undefined) {
    throw unusable(cmake, '"cmake --version" names no version.');
  }
  return { major, minor, patch };
}

function beside(cmake: string): Omit<Tools, 'version'> {
  const sibling = (name: string): string => path.join(path.dirname(cmake), name + SUFFIX);
  return { cmake, ctest: sibling('ctest'), cpack: sibling('cpack') };
}

/** What is on `PATH` may be a link or a launcher, as from snap, pip or npm. Then CMake itself says where it is. */
async function installationOf(found: string, host: Host, tempDir: string): Promise<Omit<Tools, 'version'>> {
  const real = realpathSync(found);
  const isCMake = path.basename(real).toLowerCase() === `cmake${SUFFIX}`;
  const tools = beside(real);
  if (isCMake && isProgram(tools.ctest) && isProgram(tools.cpack)) return tools;

  const script = path.join(tempDir, 'locate.cmake');
  writeFileSync(script, 'message(STATUS "at ${CMAKE_COMMAND}")\n');
  const located = beside(path.resolve(/^-- at (.+)$/m.exec(await ask(found, ['-P', script], host))?.[1] ?? found));
  // A launcher may do more than launch, so it stays. A batch file cannot be started without a shell.
  return /\.(cmd|bat)$/i.test(found) ? located : { ...located, cmake: found };
}

/** Undefined where `PATH` has no CMake. Throws `Failure` where it has a broken one. */
export async function findTools(host: Host, tempDir: string): Promise<Tools | undefined> {
  const found = findProgram('cmake', host.env);
  if (found === undefined) return undefined;
  const version = await versionOf(found, host);
  return { ...(await installationOf(found, host, tempDir)), version };
}

/** Checks before the first step that a later one can start. */
export function requireProgram(tools: Tools, name: 'cmake' | 'ctest' | 'cpack'): void {
  if (isProgram(tools[name])) return;
  const message = `This CMake has no ${name}: ${tools[name]} is missing or may not be run. Install CMake in full, or leave the step out with "skip".`;
  throw new Failure({ severity: 'error', tool: 'cmake', message });
}
