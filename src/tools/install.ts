import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { Failure, messageOf } from '../base/diagnostic.js';
import { namesIn, textOf } from '../base/files.js';
import { readVariable, withVariables, type Host } from '../base/host.js';
import type { Log } from '../base/log.js';
import { executable, findProgram, foldersIn, isProgram } from '../base/programs.js';
import type { Options } from '../options.js';
import type { ToolchainSettings } from '../plan/toolchain.js';
import type { Presets, Version } from '../presets/model.js';
import { compareVersions, formatVersion } from '../presets/versions.js';
import type { TimeSpan, Tools } from '../run/model.js';
import { query } from '../run/query.js';
import { findCMake, requiredCMake } from './cmake.js';
import { CMAKE, isOlder, NINJA, versionIn, type ToolReleases } from './releases.js';

/** Older ones cannot build C++ modules, which CMake looks for in every C++20 source. */
const MIN_NINJA: Version = { major: 1, minor: 11, patch: 0 };
/** CMake looks for all of them in one folder, in this order, before it tries the next folder. */
const NINJA_NAMES = ['ninja-build', 'ninja', 'samu'];

interface InstallContext {
  log: Log;
  tempDir: string;
  signal: AbortSignal;
  clock: () => number;
  /** Puts a folder on `PATH` for the job's later steps. */
  addPath?: (folder: string) => void;
}

/** Does what `cmake-version` and `ninja-version` ask. Each method returns the host with the tool on its `PATH`. */
export class Installer {
  readonly overhead: TimeSpan[] = [];

  constructor(
    private readonly options: Pick<Options, 'cmakeVersion' | 'ninjaVersion' | 'toolMirror'>,
    private readonly context: InstallContext,
  ) {}

  /** `presets` is a function so that they are read while CMake tells its version. */
  async cmake(host: Host, presets: () => Presets): Promise<{ host: Host; tools: Tools | undefined }> {
    const wanted = this.options.cmakeVersion;
    const { tempDir } = this.context;
    const finding = wanted === undefined || wanted === 'auto' ? findCMake(host, tempDir) : undefined;
    const read = presets();
    if (wanted === undefined) return { host, tools: await finding };
    const tools = await finding?.catch(() => undefined);
    const { minimum, onlyVersion3 } = cmakeRangeOf(read);
    if (tools && compareVersions(tools.version, minimum) >= 0) return { host, tools };
    const withCMake = await this.#provide(CMAKE, wanted === 'auto' && onlyVersion3 ? '3.31' : wanted, host, minimum);
    return { host: withCMake, tools: await findCMake(withCMake, tempDir) };
  }

  async ninja(host: Host, toolchain: ToolchainSettings): Promise<Host> {
    const wanted = this.options.ninjaVersion;
    if (wanted === undefined || (wanted === 'auto' && !(await lacksNinja(host, toolchain)))) return host;
    return this.#provide(NINJA, wanted, host, MIN_NINJA);
  }

  async #provide(tool: ToolReleases, wanted: string, host: Host, minimum: Version): Promise<Host> {
    const { log, clock, addPath } = this.context;
    const start = clock();
    const cache = new ToolCache(tool, host);
    const fits = (release: string): boolean =>
      wanted === 'auto' ? !isOlder(release, minimum) : release.startsWith(`${wanted}.`);
    let release = cache.has(wanted) ? wanted : cache.releases().findLast(fits);
    if (release === undefined) {
      release = await this.#install(tool, wanted, cache, host);
      this.overhead.push({ label: `Install ${tool.title}`, start, seconds: clock() - start });
    }
    const bin = cache.bin(release);
    log.info(`${tool.title} ${release} is in ${bin}.`);
    addPath?.(bin);
    const PATH = [bin, readVariable(host, 'PATH')].filter(Boolean).join(path.delimiter);
    return { ...host, env: withVariables(host, { PATH }) };
  }

  async #install(tool: ToolReleases, wanted: string, cache: ToolCache, { env }: Host): Promise<string> {
    const { log, signal } = this.context;
    const refuse = (cause: string, detail?: string): Failure => {
      const message = `${tool.title} could not be installed for "${tool.program}-version: ${wanted}". ${cause}`;
      return new Failure({ severity: 'error', tool: 'install', message, ...(detail && { detail }) });
    };
    if (versionIn(wanted) && isOlder(wanted, tool.oldest)) {
      const hint = /^\d+\.\d$/.test(wanted) ? ` YAML reads ${wanted}0 as ${wanted}: put the version in quotes.` : '';
      throw refuse(`The oldest release that can be installed is ${formatVersion(tool.oldest)}.${hint}`);
    }
    let staging: string;
    try {
      staging = cache.staging();
    } catch (error) {
      throw refuse(`Set RUNNER_TOOL_CACHE to a folder that can be written: ${messageOf(error)}`);
    }

    log.info(`Installing ${tool.title} (${wanted}).`);
    const { capturingOutput, Mirror } = await import('./mirror.js');
    const work = async (): Promise<string> => {
      const mirror = new Mirror(this.options.toolMirror, tool, staging);
      const release = await mirror.resolve(wanted === 'auto' ? 'latest' : wanted);
      if (!cache.has(release)) cache.add(release, await mirror.unpack(release, env));
      return release;
    };
    const printed: string[] = [];
    try {
      signal.throwIfAborted();
      const cancelled = once(signal, 'abort').then(() => Promise.reject(new Failure()));
      return await capturingOutput(printed, () => Promise.race([work(), cancelled]));
    } catch (error) {
      if (signal.aborted) throw new Failure();
      throw refuse(`${messageOf(error)} Check the version, "tool-mirror" and any proxy.`, printed.join('').trim());
    } finally {
      rmSync(staging, { recursive: true, force: true, maxRetries: 3 });
    }
  }
}

/** The project may need a newer CMake than its presets do. And CMake 4 refuses one with the policies of 3.4 or older. */
function cmakeRangeOf(presets: Presets): { minimum: Version; onlyVersion3: boolean } {
  const lists = textOf(path.join(presets.sourceDir, 'CMakeLists.txt'));
  const range = /^\s*cmake_minimum_required\s*\(\s*VERSION\s+"?([\d.]+)/im.exec(lists)?.[1] ?? '';
  const [declared, policies = declared] = range.split('...').map(versionIn);
  const { release } = requiredCMake(presets);
  const minimum = declared && compareVersions(declared, release) > 0 ? declared : release;
  const hasOldPolicies = policies !== undefined && compareVersions(policies, { major: 3, minor: 5, patch: 0 }) < 0;
  return { minimum, onlyVersion3: hasOldPolicies && minimum.major < 4 };
}

async function lacksNinja({ env }: Host, { generator, setting, variable }: ToolchainSettings): Promise<boolean> {
  const named = setting('CMAKE_MAKE_PROGRAM');
  if (!generator?.startsWith('Ninja') || (named !== undefined && /[\\/]/.test(named))) return false;
  const found = foldersIn({ PATH: variable('PATH') }, 'PATH')
    .flatMap((folder) => (named ? [named] : NINJA_NAMES).map((name) => findProgram(name, { PATH: folder })))
    .find(Boolean);
  return found === undefined || isOlder((await query(found, ['--version'], { env })).stdout, MIN_NINJA);
}

/**
 * One tool's releases in the runner's tool cache, in the toolkit's layout. The toolkit itself would copy a release in
 * file by file, and is slow to load. Here it arrives by one rename, so no job sees half of it.
 */
class ToolCache {
  readonly #folder: string;

  constructor(
    private readonly tool: ToolReleases,
    host: Host,
  ) {
    const variable = (name: string): string | undefined => readVariable(host, name) || undefined;
    const own = variable('XDG_CACHE_HOME') ?? variable('LOCALAPPDATA') ?? path.join(homedir(), '.cache');
    const root = variable('RUNNER_TOOL_CACHE') ?? path.join(own, 'cmake-presets-action', 'tools');
    // Other actions keep "cmake" and "ninja" there, each with its own folders inside.
    this.#folder = path.resolve(root, `${tool.program}-release`);
  }

  /** Oldest first, and without release candidates. */
  releases(): string[] {
    return namesIn(this.#folder)
      .filter((name) => /^\d+\.\d+\.\d+$/.test(name) && this.has(name))
      .sort((a, b) => (isOlder(a, versionIn(b) ?? this.tool.oldest) ? -1 : 1));
  }

  has(release: string): boolean {
    const program = path.join(this.bin(release), executable(this.tool.program));
    return existsSync(`${this.#home(release)}.complete`) && isProgram(program);
  }

  bin(release: string): string {
    return path.join(this.#home(release), this.tool.bin(process));
  }

  /** A new folder on the same disk. */
  staging(): string {
    mkdirSync(this.#folder, { recursive: true });
    return mkdtempSync(path.join(this.#folder, 'download-'));
  }

  add(release: string, unpacked: string): void {
    // Another job may have been quicker, and is using its copy.
    if (this.has(release)) return;
    const home = this.#home(release);
    rmSync(home, { recursive: true, force: true });
    mkdirSync(path.dirname(home), { recursive: true });
    writeFileSync(`${home}.complete`, '');
    try {
      renameSync(unpacked, home);
    } catch (error) {
      if (this.has(release)) return;
      rmSync(`${home}.complete`, { force: true });
      throw error;
    }
  }

  #home(release: string): string {
    return path.join(this.#folder, release, process.arch);
  }
}
