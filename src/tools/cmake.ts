import { realpathSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Failure, reworded, type Diagnostic, type Location } from '../base/diagnostic.js';
import type { Host } from '../base/host.js';
import { executable, findProgram, isProgram } from '../base/programs.js';
import type { Presets, PresetsFile, Version } from '../presets/model.js';
import { compareVersions, formatVersion, NEWEST_SCHEMA, releaseForSchema } from '../presets/versions.js';
import type { Tools } from '../run/model.js';
import { query, type QueryOptions } from '../run/query.js';
import { CMAKE, versionIn } from './releases.js';

/** Preset files that we refuse may keep CMake busy without end. */
const VERDICT_SECONDS = 5;

function unusable(cmake: string, why: string): Failure {
  return new Failure({
    severity: 'error',
    tool: 'cmake',
    message: `The CMake on PATH, ${cmake}, does not work: ${why}`,
  });
}

async function outputOf(cmake: string, args: string[], host: Host): Promise<string> {
  const { ok, stdout, stderr } = await query(cmake, args, host);
  if (!ok) throw unusable(cmake, `"cmake ${args.join(' ')}" failed. ${stderr.trim()}`.trim());
  return stdout;
}

function beside(cmake: string): Omit<Tools, 'version'> {
  const sibling = (name: string): string => path.join(path.dirname(cmake), executable(name));
  return { cmake, ctest: sibling('ctest'), cpack: sibling('cpack') };
}

/** What is on `PATH` may be a link or a launcher, as from snap, pip or npm. Then CMake itself says where it is. */
async function installationOf(found: string, host: Host, tempDir: string): Promise<Omit<Tools, 'version'>> {
  const real = realpathSync(found);
  const isCMake = path.basename(real).toLowerCase() === executable('cmake');
  const tools = beside(real);
  if (isCMake && isProgram(tools.ctest) && isProgram(tools.cpack)) return tools;

  const script = path.join(tempDir, 'locate.cmake');
  writeFileSync(script, 'message(STATUS "at ${CMAKE_COMMAND}")\n');
  const answer = await outputOf(found, ['-P', script], host);
  const located = beside(path.resolve(/^-- at (.+)$/m.exec(answer)?.[1] ?? found));
  // A launcher may do more than launch, so it stays. A batch file cannot be started without a shell.
  return /\.(cmd|bat)$/i.test(found) ? located : { ...located, cmake: found };
}

/** Undefined if `PATH` has no CMake. Throws `Failure` if it has a broken one. */
export async function findCMake(host: Host, tempDir: string): Promise<Tools | undefined> {
  const found = findProgram('cmake', host.env);
  if (found === undefined) return undefined;
  const version = versionIn(/version (.*)/.exec(await outputOf(found, ['--version'], host))?.[1] ?? '');
  if (!version) throw unusable(found, '"cmake --version" names no version.');
  return { ...(await installationOf(found, host, tempDir)), version };
}

interface Requirement {
  release: Version;
  because: string;
  location?: Location;
}

/** CMake 3.19 has presets, but its command line takes them in another form. */
const OUR_MINIMUM: Requirement = { release: CMAKE.oldest, because: 'This action' };

function requirementsOf({ version, cmakeMinimumRequired: minimum }: PresetsFile): Requirement[] {
  // A schema newer than we know needs at least the release of the newest that we do.
  const release = releaseForSchema(Math.min(version.value, NEWEST_SCHEMA));
  return [
    ...(release
      ? [{ release, because: `Version ${version.value} of the presets format`, location: version.location }]
      : []),
    ...(minimum ? [{ release: minimum.value, because: '"cmakeMinimumRequired"', location: minimum.location }] : []),
  ];
}

/** The oldest CMake that can run the presets of all the files. */
export function requiredCMake(presets: Presets): Requirement {
  const stricter = (a: Requirement, b: Requirement): Requirement => (compareVersions(a.release, b.release) < 0 ? b : a);
  return presets.files.flatMap(requirementsOf).reduce(stricter, OUR_MINIMUM);
}

/** The tools, if there are any and they are new enough for every preset file. Else throws `Failure`. */
export function requireCMake(tools: Tools | undefined, presets: Presets, cmakeVersion: string | undefined): Tools {
  const { release, because, location } = requiredCMake(presets);
  if (tools && compareVersions(tools.version, release) >= 0) return tools;

  const found = tools ? `${formatVersion(tools.version)} was found, at ${tools.cmake}` : 'no cmake was found on PATH';
  const lack = `${because} needs CMake ${formatVersion(release)} or newer`;
  const fix =
    cmakeVersion === undefined
      ? 'Set "cmake-version" to "auto", and a release that is new enough is installed first.'
      : `"cmake-version" is "${cmakeVersion}". Set it to a newer release.`;
  const message = `${lack}, but ${found}. ${fix}`;
  throw new Failure({ severity: 'error', tool: 'cmake', message, ...(location && { location }) });
}

/** Whether the installed CMake reads the preset files of `cwd`. */
export async function acceptsPresets({ cmake }: Tools, where: QueryOptions): Promise<boolean> {
  const { ok, stderr } = await query(cmake, ['--list-presets'], { ...where, seconds: VERDICT_SECONDS });
  return ok && !stderr.includes('CMake Error');
}

/** Turns an error of ours into a warning, for files that the installed CMake accepts. */
export function asWarning(diagnostic: Diagnostic, { version }: Tools): Diagnostic {
  if (diagnostic.severity !== 'error') return diagnostic;
  const remark = ` CMake ${formatVersion(version)} accepts the files, so the run goes on; another release may not.`;
  return { ...reworded(diagnostic, '', remark), severity: 'warning' };
}
