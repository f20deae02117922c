import { existsSync } from 'node:fs';
import path from 'node:path';
import { Failure } from '../../base/diagnostic.js';
import { namesIn } from '../../base/files.js';
import { readVariable, type Host } from '../../base/host.js';
import { query } from '../../run/query.js';
import type { VcvarsRequest } from './request.js';
import { findIn, findOnPath } from './environment.js';

const VCVARSALL = path.join('VC', 'Auxiliary', 'Build', 'vcvarsall.bat');
const TOOLS = path.join('VC', 'Tools', 'MSVC');

/** The folders of the installations that have C++ tools, the newest first. Previews count only if there is no other. */
export async function findInstallations(host: Host): Promise<string[]> {
  const vswhere = findVswhere(host);
  if (vswhere === undefined) return [];
  const released = await askVswhere(vswhere, [], host);
  return released.length > 0 ? released : askVswhere(vswhere, ['-prerelease'], host);
}

/** The first installation that has the tools asked for, and their full version if one was asked for. */
export function chooseInstallation(
  installations: readonly string[],
  { toolsVersions, target, location }: VcvarsRequest,
): { script: string; toolsVersion?: string } {
  const all = installations.flatMap((folder) =>
    namesIn(path.join(folder, TOOLS))
      .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
      .map((version) => ({ folder, version, targets: targetsOf(path.join(folder, TOOLS, version, 'bin')) })),
  );
  const fitting =
    toolsVersions.length === 0
      ? all
      : toolsVersions.flatMap((start) => all.filter(({ version }) => version.startsWith(start)));
  const chosen = fitting.find(({ targets }) => targets.includes(target));
  // Here vcvarsall would succeed, and leave the compiler for another processor on PATH.
  if (chosen === undefined && fitting.some(({ targets }) => targets.length > 0)) {
    const message =
      `The Visual Studio in ${fitting[0]?.folder ?? ''} has no compiler for ${target}. ` +
      `Add the MSVC build tools for ${target} with the Visual Studio Installer, or change "architecture".`;
    throw new Failure({ severity: 'error', tool: 'msvc', message, location });
  }
  // Some toolsets, such as v140, are kept elsewhere: vcvarsall decides on those.
  return {
    script: path.join(chosen?.folder ?? installations[0] ?? '', VCVARSALL),
    toolsVersion: toolsVersions.length === 0 ? undefined : (chosen?.version ?? toolsVersions.at(-1)),
  };
}

function findVswhere(host: Host): string | undefined {
  for (const name of ['ProgramFiles(x86)', 'ProgramFiles']) {
    const folder = readVariable(host, name);
    const file = folder && findIn(path.join(folder, 'Microsoft Visual Studio', 'Installer'), 'vswhere.exe');
    if (file) return file;
  }
  // Package managers put a program or a script of that name on PATH.
  return ['exe', 'cmd', 'bat']
    .map((extension) => findOnPath(readVariable(host, 'PATH'), `vswhere.${extension}`))
    .find((file) => file !== undefined);
}

async function askVswhere(vswhere: string, more: string[], { env }: Host): Promise<string[]> {
  const args = ['-products', '*', '-sort', '-utf8', '-property', 'installationPath', ...more];
  const { ok, stdout, stderr } = await query(vswhere, args, { env });
  if (!ok) {
    const message = `${vswhere} failed, so Visual Studio cannot be found. Repair it with the Visual Studio Installer, or set "msvc" to false.`;
    throw new Failure({ severity: 'error', tool: 'msvc', message, detail: (stdout + stderr).trim() });
  }
  return stdout
    .split('\n')
    .map((line) => line.trim())
    .filter((folder) => folder !== '' && existsSync(path.join(folder, VCVARSALL)));
}

/** `bin` holds a folder for each processor that runs the tools, and each of those one for each that they build for. */
function targetsOf(bin: string): string[] {
  return namesIn(bin).flatMap((host) =>
    namesIn(path.join(bin, host))
      .filter((target) => existsSync(path.join(bin, host, target, 'cl.exe')))
      .map((target) => target.toLowerCase()),
  );
}
