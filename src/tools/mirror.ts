// Finds and downloads releases. It loads the toolkit, so import it only when something must be downloaded.
import { createHash, randomUUID } from 'node:crypto';
import { chmodSync, createReadStream, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { downloadTool, extractTar, extractZip, HTTPError } from '@actions/tool-cache';
import { messageOf } from '../base/diagnostic.js';
import type { Environment } from '../base/host.js';
import { executable, findProgram } from '../base/programs.js';
import type { Version } from '../presets/model.js';
import { query } from '../run/query.js';
import { isOlder, versionIn, type Asset, type ToolReleases } from './releases.js';

/** How many patch releases are asked for at once. */
const BATCH = 8;
/** Object stores answer 403 for a file that they lack. */
const NOT_FOUND_CODES = [403, 404, 410];

/** One tool's releases on GitHub or on a mirror. It uses no API, so it needs no token and has no rate limit of one. */
export class Mirror {
  /** Without the user name and password. */
  readonly address: string;
  readonly #authorization?: string;

  constructor(
    mirror: string,
    private readonly tool: ToolReleases,
    /** For the downloads. The caller removes it. */
    private readonly folder: string,
  ) {
    const { origin, pathname, username, password } = new URL(mirror);
    this.address = `${origin}${pathname.replace(/\/$/, '')}/${tool.repository}/releases`;
    const login = Buffer.from(`${decodeURIComponent(username)}:${decodeURIComponent(password)}`);
    if (username || password) this.#authorization = `Basic ${login.toString('base64')}`;
  }

  /** The release that `4.4.3`, `4.4` or `latest` stands for. */
  async resolve(wanted: string): Promise<string> {
    if (/^\d+\.\d+\./.test(wanted)) return wanted;
    const series = versionIn(wanted);
    const release = await (series ? this.#newestOf(series) : this.#latest());
    if (release === undefined) throw new Error(`No such release was found at ${this.address}.`);
    return release;
  }

  /** Downloads, checks and unpacks a release. Returns its top folder. */
  async unpack(release: string, env: Environment): Promise<string> {
    const { archive, checksums, topFolder = '.' } = this.#assetOf(release);
    const required = async (name: string): Promise<string> => {
      const file = await this.#download(`download/v${release}/${name}`);
      if (file !== undefined) return file;
      throw new Error(`There is no ${this.address}/download/v${release}/${name}, or it may not be read.`);
    };
    const listed = checksums && readFileSync(await required(checksums), 'utf8');
    const file = await required(archive);
    if (listed !== undefined) await checkSum(file, archive, listed);

    const unpacked = path.join(this.folder, 'unpacked');
    await extract(file, unpacked, env);
    const top = path.join(unpacked, topFolder);
    // Not every zip file has run bits.
    chmodSync(path.join(top, this.tool.bin(process), executable(this.tool.program)), 0o755);
    return top;
  }

  #assetOf(release: string): Asset {
    const asset = this.tool.asset(release, process);
    if (!asset) throw new Error(`That release has no build for ${process.platform} on ${process.arch}.`);
    return asset;
  }

  /** Undefined if the server lacks the file. The toolkit honours a proxy, and tries a broken transfer three times. */
  async #download(page: string, headers = {}): Promise<string | undefined> {
    const url = `${this.address}/${page}`;
    // PowerShell unpacks a file only if its name ends in .zip.
    const file = path.join(this.folder, `${randomUUID()}-${path.posix.basename(page)}`);
    try {
      return await downloadTool(url, file, this.#authorization, headers);
    } catch (error) {
      if (error instanceof HTTPError && NOT_FOUND_CODES.includes(error.httpStatusCode ?? 0)) return undefined;
      throw new Error(`The download of ${url} failed: ${messageOf(error)}.`, { cause: error });
    }
  }

  async #has(release: string): Promise<boolean> {
    const { checksums, archive } = this.#assetOf(release);
    return (await this.#download(`download/v${release}/${checksums ?? archive}`)) !== undefined;
  }

  /** Asks for the files themselves, since a mirror need not list them, and may lack some of a series. */
  async #newestOf({ major, minor }: Version): Promise<string | undefined> {
    let newest: string | undefined;
    for (let first = 0; first < 100; first += BATCH) {
      const releases = Array.from({ length: BATCH }, (_, index) => `${major}.${minor}.${first + index}`);
      const found = await Promise.all(releases.map((release) => this.#has(release)));
      newest = releases[found.lastIndexOf(true)] ?? newest;
      if (!found.at(-1) && (newest !== undefined || first > 0)) break;
    }
    return newest;
  }

  async #latest(): Promise<string | undefined> {
    const page = await this.#download('latest', { accept: 'application/json' });
    const tag = /(?:"tag_name":\s*"|\/releases\/tag\/)v(\d+\.\d+\.\d+)(?![\d.-])/;
    const announced = page && tag.exec(readFileSync(page, 'utf8'))?.[1];
    // GitHub may call the last upload the latest, even if it is a fix for an old series.
    if (announced && !isOlder(announced, this.tool.knownSeries)) return announced;

    let newest = await this.#newestOf(this.tool.knownSeries);
    for (let series: Version | undefined = this.tool.knownSeries; series;) {
      const next: string | undefined =
        (await this.#newestOf({ ...series, minor: series.minor + 1 })) ??
        (await this.#newestOf({ major: series.major + 1, minor: 0, patch: 0 }));
      newest = next ?? newest;
      series = versionIn(next ?? '');
    }
    return newest ?? announced;
  }
}

async function checkSum(file: string, name: string, listed: string): Promise<void> {
  const published = [...listed.matchAll(/^([\da-f]{64}) [ *](\S+)/gim)].find((line) => line[2] === name)?.[1];
  if (published === undefined) throw new Error(`The release lists no SHA-256 checksum for ${name}.`);
  const hash = createHash('sha256');
  await pipeline(createReadStream(file), hash);
  const actual = hash.digest('hex');
  if (actual === published.toLowerCase()) return;
  throw new Error(`The SHA-256 checksum of ${name} is ${actual}, but the release lists ${published}.`);
}

async function extract(archive: string, folder: string, env: Environment): Promise<void> {
  if (!archive.endsWith('.zip')) {
    await extractTar(archive, folder);
    return;
  }
  // The toolkit needs unzip, which most containers lack.
  const cmake = findProgram('cmake', env);
  mkdirSync(folder);
  if (cmake && (await query(cmake, ['-E', 'tar', 'xf', archive], { env, cwd: folder, seconds: 600 })).ok) return;
  await extractZip(archive, folder);
}

/**
 * Keeps what the toolkit prints out of the log. It writes workflow commands straight to standard output, on a
 * terminal too. Nothing else may log meanwhile.
 */
export async function capturingOutput<T>(printed: string[], work: () => Promise<T>): Promise<T> {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = (chunk: string | Uint8Array): boolean => {
    const text = Buffer.from(chunk).toString();
    if (!/^(::debug::|\[command\])/.test(text)) printed.push(text);
    return true;
  };
  try {
    return await work();
  } finally {
    process.stdout.write = write;
  }
}
