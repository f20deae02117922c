// Reads the objects in an entry of format 1. This folder is frozen: its hashes must stay as that format's writer made them.
import { writeFileSync } from 'node:fs';
import { baseName, realPath } from '../../../base/files.js';
import type { Environment } from '../../../base/host.js';
import { statOf } from '../../fingerprint/files.js';
import type { Inputs } from '../../fingerprint/inputs.js';
import { writeChunks } from '../entry.js';
import { compileReader } from './build-files.js';
import { Entry, type Product } from './entry.js';
import { compilerMatches, hashFile, keyPrefix, signaturesOf, type Format1Run } from './hashes.js';

interface OldCompile {
  cwd: string;
  args: string[];
  env: Environment;
  object: string;
  depfile: string;
}

interface OldObject {
  /** The files that the compiler listed. */
  listed: string[];
  seconds: number;
  /** Whether today's searches for headers find what those of that time found. */
  isValid(inputs: Inputs): boolean;
  write(): void;
}

export type RestoreFormat1 = (compile: OldCompile) => Promise<OldObject | undefined>;

interface Format1 {
  restore: RestoreFormat1;
  transfer: { key: string; bytes: number; seconds: number };
  close(): void;
}

const plainName = (file: string): string =>
  baseName(file)
    .toLowerCase()
    .replace(/\.gch$/, '');

function searchesMatch({ products }: Entry['manifest'], product: Product, inputs: Inputs): boolean {
  const sources = product.sources.flatMap((index) => products.sources[index] ?? []);
  const paths = new Set(sources.map(({ path }) => path));
  const names = new Set(sources.flatMap(({ path, probes = [] }) => [path, ...probes].map(plainName)));
  const isRival = (file: string): boolean => names.has(plainName(file)) && !paths.has(file);
  // The entry lists the files that had the name of a header: those from before the build, and those that it made.
  const early = new Set(products.namesakes.early.filter(isRival));
  return (
    !names.has('*') &&
    !products.namesakes.late.some(isRival) &&
    [...early].every(statOf) &&
    inputs.files.every(([file, state]) => state === 'absent' || !isRival(file) || early.has(file))
  );
}

function writeObject(
  entry: Entry,
  { files, output }: Product,
  { object, depfile }: OldCompile,
  listed: readonly string[],
): void {
  const escaped = listed.map((file) => file.replace(/[ #]/g, '\\$&').replaceAll('$', '$$$$'));
  // Ninja had deleted the depfile. Make's is among the files.
  writeFileSync(depfile, `${output.replace(/[ #]/g, '\\$&')}: ${escaped.join(' \\\n ')}\n`);
  const stem = output.replace(/\.\w+$/, '');
  for (const { path, bytes } of files) {
    const suffix = path.slice(stem.length);
    if (bytes && path.startsWith(stem) && /^\.[\w.+-]+$/.test(suffix))
      writeChunks(object.replace(/\.\w+$/, suffix), entry.chunks(bytes));
  }
}

/** `fetch` gives the newest entry whose key has the prefix. Rejects if that is damaged. */
export async function findFormat1(
  run: Format1Run,
  fetch: (prefix: string) => Promise<{ key: string; file: string; bytes: number } | undefined>,
): Promise<Format1 | undefined> {
  const start = performance.now();
  const found = await fetch(keyPrefix(run));
  if (!found) return undefined;
  const entry = new Entry(found.file);
  const { manifest } = entry;
  const { items, sources, links } = manifest.products;
  const { binaryDir, readCompile } = compileReader(run.plan.binaryDir);
  const products = new Map(items.map((product) => [`${binaryDir}/${product.output}`, product]));
  const linksHold = links.every(([link, real]) => realPath(link)?.replaceAll('\\', '/') === real);
  const compilers = new Map<string, Promise<boolean>>();

  const restore: RestoreFormat1 = async (compile) => {
    const product = products.get(compile.object);
    const compiler = manifest.toolchain.compilers.find(({ path }) => compile.args.includes(path));
    const edge = product && compiler && linksHold ? readCompile(compile.object, compile.args) : undefined;
    if (!product || !compiler || !edge || product.warnings.length > 0 || product.reported === undefined)
      return undefined;
    if (!signaturesOf(edge, compiler.path, compile.env).includes(product.signature)) return undefined;
    if (!compilers.has(compiler.path))
      compilers.set(compiler.path, compilerMatches(compiler, manifest.conditions.compilers, run));
    const used = product.sources.map((index) => sources[index] ?? { path: '', hash: '' });
    if (!(await compilers.get(compiler.path)) || !used.every(({ path, hash }) => hashFile(path) === hash))
      return undefined;
    const listed = used.slice(0, product.reported).map(({ path }) => path);
    return {
      listed,
      seconds: product.seconds ?? 0,
      isValid: (inputs) => searchesMatch(manifest, product, inputs),
      write: () => {
        writeObject(entry, product, compile, listed);
      },
    };
  };
  const transfer = { key: found.key, bytes: found.bytes, seconds: (performance.now() - start) / 1000 };
  return {
    restore,
    transfer,
    close: () => {
      entry.close();
    },
  };
}
