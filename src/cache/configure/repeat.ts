import { mkdirSync, writeFileSync } from 'node:fs';
import type { ToolDiagnostic } from '../../diagnostics/model.js';
import { mergeDiagnostics } from '../../diagnostics/rank.js';
import { because } from '../choose-start.js';
import { changedNames } from '../files/hashes.js';
import type { ConfigureRecord } from '../manifest.js';
import type { StartReason } from '../model.js';
import type { Restored } from '../restore.js';
import type { Setup } from '../setup.js';
import { CACHE_FILE, parseCache, variableOf, type CacheEntry } from '../../run/cache-file.js';
import { configureOutputs } from './outputs.js';
import { readCache, studyTrace } from './record.js';
import { editCacheFile, type Trace } from './trace.js';

/** The machine's name, which `include(CTest)` notes. No check depends on it, and every hosted runner has another. */
const MAY_DIFFER = 'SITE';
/** CMake says this of a variable that only the detection of compilers reads, once that is skipped. */
const UNUSED_VARIABLES = /Manually-specified variables were not used/;
/** The call stack of a warning from code that a repeat skips. */
const FROM_SKIPPED_CODE = /\/Modules\/(Internal\/)?(CMakeDetermine|CMakeTest|Check)\w+\.cmake:/;

/** A configure that is given CMake's earlier findings and nothing else, so that the project's own code runs as it first did. */
export class Repeat {
  private readonly record: ConfigureRecord;
  private readonly recorded: Map<string, CacheEntry>;
  private readonly remembered: Set<string>;

  constructor(
    private readonly restored: Restored,
    private readonly setup: Setup,
  ) {
    const { entry, manifest } = restored;
    this.record = manifest.configure;
    this.recorded = parseCache(entry.read(manifest.files.configure[0]?.bytes).toString());
    this.remembered = new Set(this.record.remembered);
  }

  prepare(): void {
    const { entry, manifest } = this.restored;
    const { binaryDir } = this.setup;
    const entries = [...this.recorded].filter(([name]) => this.isRemembered(name));
    mkdirSync(binaryDir, { recursive: true });
    writeFileSync(`${binaryDir}/${CACHE_FILE}`, entries.map(([, { text }]) => text).join('\n'), { flag: 'wx' });
    entry.extract(manifest.files.configure.slice(1), binaryDir);
  }

  /** Why this configure cannot stand for one from nothing, if it cannot. */
  async objections(trace: Trace): Promise<StartReason[]> {
    const { binaryDir } = this.setup;
    const { findings } = await studyTrace(trace, this.setup);
    const values = (cache: Map<string, CacheEntry>): [string, string][] =>
      [...cache]
        .filter(([name]) => !this.isRemembered(name) && name !== MAY_DIFFER)
        .map(([name, { type, value }]) => [name, `${type}=${value}`]);
    const otherChecks =
      findings.conditionsHash === this.record.checkConditions ? [] : ['its checks had other conditions'];
    const outputs = changedNames(this.record.outputs, configureOutputs(binaryDir, this.record.volatile));
    return [
      ...because('cache-variable', changedNames(values(this.recorded), values(readCache(binaryDir)))),
      ...because('configure-output', otherChecks),
      ...because(
        'configure-output',
        outputs.map((file) => `${file} differs`),
      ),
    ];
  }

  /** Leaves the cache file, and gives the diagnostics, as a configure from nothing would. */
  conclude(diagnostics: ToolDiagnostic[]): ToolDiagnostic[] {
    editCacheFile(this.setup.binaryDir, (name, text) => {
      const first = this.isRemembered(name) ? this.recorded.get(name) : undefined;
      return first ? Buffer.from(first.text).toString('latin1') : text;
    });
    if (!this.record.volatile) return this.record.diagnostics;
    const unused = ({ message }: ToolDiagnostic): boolean => UNUSED_VARIABLES.test(message);
    const skipped = this.record.diagnostics.filter((one) => unused(one) || FROM_SKIPPED_CODE.test(one.detail ?? ''));
    return mergeDiagnostics([...skipped, ...diagnostics.filter((one) => !unused(one))]);
  }

  private isRemembered(name: string): boolean {
    return this.remembered.has(variableOf(name));
  }
}
