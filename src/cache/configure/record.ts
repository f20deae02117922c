import { maskSecrets } from '../../base/secrets.js';
import type { ToolDiagnostic } from '../../diagnostics/model.js';
import type { Differences } from '../files/hashes.js';
import { listTree, textOf } from '../files/listing.js';
import { below } from '../files/paths.js';
import { platformFolder, readCompilers } from '../machine/compilers.js';
import type { ConfigureRecord, Toolchain } from '../manifest.js';
import type { Setup } from '../setup.js';
import { CACHE_FILE, parseCache, type CacheEntry } from '../../run/cache-file.js';
import { Fetches } from './fetched.js';
import { Findings } from './findings.js';
import { configureOutputs } from './outputs.js';
import { ProjectReads } from './project-reads.js';
import type { Trace } from './trace.js';

const ONLY_AFTER_DETECTION = /^_CMAKE_(TOOLCHAIN|COMPILER)_/;

/** A configure from nothing, with what an entry needs to let a later one start from its findings. */
export interface Recording {
  record: ConfigureRecord;
  cacheText: string;
  /** From `binaryDir`. */
  platformFiles: string[];
  pinnedDependencies: string[][];
}

export function readCache(binaryDir: string): Map<string, CacheEntry> {
  return parseCache(textOf(`${binaryDir}/${CACHE_FILE}`) ?? '');
}

export function readToolchain({ binaryDir, configureEnv, given }: Setup): Toolchain {
  const buildTool = readCache(binaryDir).get('CMAKE_MAKE_PROGRAM')?.value ?? given.get('CMAKE_MAKE_PROGRAM') ?? '';
  return { compilers: readCompilers(binaryDir, configureEnv), buildTool };
}

export async function studyTrace(
  trace: Trace | undefined,
  setup: Setup,
): Promise<{ reads: ProjectReads; findings: Findings; fetches: Fetches }> {
  const reads = new ProjectReads();
  const findings = new Findings(setup.given, reads.variables);
  const fetches = new Fetches();
  await trace?.read(readCache(setup.binaryDir).get('CMAKE_ROOT')?.value ?? '', (call) => {
    reads.see(call);
    findings.see(call);
    fetches.see(call);
  });
  return { reads, findings, fetches };
}

export function withoutSecrets<T>(value: T, { secrets }: Setup): T {
  return JSON.parse(JSON.stringify(value), (_, field: unknown) =>
    typeof field === 'string' ? maskSecrets(field, secrets.values) : field,
  ) as T;
}

/** Without a trace, which is the case where the user asks for one, only objects can be reused. */
export async function recordConfigure(
  trace: Trace | undefined,
  diagnostics: ToolDiagnostic[],
  changes: Promise<Differences>,
  setup: Setup,
): Promise<Recording> {
  const { binaryDir } = setup;
  const [{ reads, findings, fetches }, { added, edited, removed }] = await Promise.all([
    studyTrace(trace, setup),
    changes,
  ]);
  const cacheText = textOf(`${binaryDir}/${CACHE_FILE}`) ?? '';
  const cache = parseCache(cacheText);
  const { variables, names, obstacle } = findings.conclude(cache);
  const readEarly = obstacle ?? [...reads.variables].find((name) => ONLY_AFTER_DETECTION.test(name));
  // Starting over would clone, patch or append a second time.
  const [changed] = [
    ...edited,
    ...removed,
    ...added.filter((file) => !reads.written.has(file) && !/\.pyc$/.test(file)),
    ...[...reads.appended].filter((file) => below(binaryDir, file) === undefined),
  ];
  const obstacles = [
    !trace && 'it writes a trace of its own',
    readEarly && `the project reads ${readEarly} before CMake sets it, or replaces it`,
    changed && `it changes ${below(setup.root, changed) ?? changed}`,
  ];
  const platform = platformFolder(binaryDir);
  return {
    record: {
      obstacle: obstacles.find((text) => typeof text === 'string'),
      inputs: [...reads.files].filter((file) => below(binaryDir, file) === undefined),
      environment: [...reads.environment],
      remembered: variables,
      checked: names,
      checkConditions: findings.conditionsHash,
      volatile: reads.volatile,
      outputs: configureOutputs(binaryDir, reads.volatile),
      diagnostics: withoutSecrets(diagnostics, setup),
    },
    cacheText,
    platformFiles: [...listTree(`${binaryDir}/${platform}`).keys()].map((name) => `${platform}/${name}`),
    pinnedDependencies: fetches.pinnedFolders(binaryDir, cache),
  };
}
