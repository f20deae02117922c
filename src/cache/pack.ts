import { looksSecret } from '../base/secrets.js';
import type { Ccache } from './ccache/index.js';
import { CACHE_FILE } from '../run/cache-file.js';
import { untouchedFiles } from './configure/fetched.js';
import type { Configured } from './configure/phase.js';
import { fromDisk, type EntryWriter, type Incoming } from './entry/writer.js';
import { listTree } from './files/listing.js';
import { below } from './files/paths.js';
import type { Conditions, ConfigureRecord, Manifest } from './manifest.js';
import { hashAll, type Files } from './observe.js';
import type { Collection } from './products/collect.js';
import { packProducts } from './products/pack.js';
import type { BuildPhase } from './products/phase.js';
import type { Restored } from './restore.js';
import type { Setup } from './setup.js';

const VCPKG = 'vcpkg_installed';

/** A run, as it stands before the first test or package step. */
export interface Finished {
  setup: Setup;
  configuration: string;
  /** As they were before configure. */
  files: Files;
  configured: Configured;
  builds: BuildPhase;
  collection: Collection;
  restored?: Restored;
  ccache?: Ccache;
}

interface ConfigurePart {
  record: ConfigureRecord;
  surroundings: Pick<Conditions, 'cmake' | 'system' | 'environment' | 'checks'>;
  files: Incoming[];
}

function configurePart({ setup, configured: { fresh }, restored, files }: Finished): ConfigurePart {
  const { binaryDir } = setup;
  if (!fresh) {
    if (!restored) throw new Error('configure was not recorded');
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
function vcpkgFiles({ setup: { binaryDir }, files }: Finished): Incoming[] {
  if (files.provided.some(([name]) => name.startsWith(`${VCPKG}/`))) return [];
  const listing = listTree(`${binaryDir}/${VCPKG}`, (name) => /^vcpkg\/(blds|pkgs)$/.test(name));
  return [...listing.keys()].map((name) => fromDisk(binaryDir, `${VCPKG}/${name}`));
}

/** Writes the entry's files, and gives its manifest. */
export async function packEntry(run: Finished, writer: EntryWriter): Promise<Manifest> {
  const { setup, configured, builds, collection } = run;
  const { root, binaryDir, configureEnv } = setup;
  const toolchainHashes = await configured.toolchainHashes;
  if (!toolchainHashes) throw new Error('the compilers could not be read');

  const { record, surroundings, files } = configurePart(run);
  const configure = writer.add(files) ?? [];
  const vcpkg = writer.add(vcpkgFiles(run)) ?? [];
  const products = packProducts(collection.drafts, writer, builds.startedAt);
  const withheld = writer.withheld + (collection.unfit.get('secret')?.length ?? 0);
  // A compile can hide a secret from a search, so ccache's store stays out wherever one is about.
  const readsSecret = record.environment.some((name) => looksSecret(name) && configureEnv[name]);
  const { reused, compiled } = builds.objects();
  const results =
    withheld > 0 || readsSecret ? [] : (run.ccache?.files(reused.length + compiled.length, builds.startedAt) ?? []);

  const isOutside = (file: string): boolean => below(root, file) === undefined && below(binaryDir, file) === undefined;
  const inCheckout = (paths: Iterable<string>): string[] =>
    [...paths].flatMap((path) => (below(binaryDir, path) ? [] : (below(root, path) ?? [])));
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
