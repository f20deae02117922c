import { existsSync, mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { statOf } from '../files/listing.js';
import { memoised } from '../files/maps.js';
import { absolute, below, folderOf, nameOf } from '../files/paths.js';
import {
  postOrder,
  predecessors,
  type BuildGraph,
  type EarlyRun,
  type Edge,
  type Goals,
  type Receipt,
} from './model.js';
import { escapePath, readNinjaFile, type NinjaFile, type Statement } from './ninja-file.js';
import { appendToBuildLog, appendToDepsLog, ninjaDate, readBuildLog, readDepsLog } from './ninja-logs.js';

const COMPILE_RULE = /^(C|CXX|OBJC|OBJCXX|CUDA|HIP|ASM)_COMPILER__/;
const LINK_RULE = /^(C|CXX)_(EXECUTABLE|(STATIC|SHARED|MODULE)_LIBRARY)_LINKER__/;
const NO_COMMAND = /^(:|cd \.|)$/;
const EARLY_TARGET = 'generated-files';

function kindOf({ rule, bindings }: Statement): Edge['kind'] {
  if (COMPILE_RULE.test(rule)) return 'compile';
  if (!['PRE_LINK', 'POST_BUILD'].every((name) => NO_COMMAND.test(bindings.get(name) ?? ''))) return 'other';
  if (LINK_RULE.test(rule)) return 'link';
  return rule === 'phony' || rule.startsWith('CMAKE_SYMLINK_') ? 'alias' : 'other';
}

/** Ninja and Ninja Multi-Config. */
export class NinjaGraph implements BuildGraph {
  readonly edges: Edge[];
  readonly producers = new Map<string, Edge>();

  private readonly fileName: string;
  private readonly file: NinjaFile;
  private readonly statements = new Map<Edge, Statement>();
  private readonly resolve = memoised((path: string) => absolute(this.binaryDir, path));
  private readonly options: string[];

  constructor(
    private readonly binaryDir: string,
    { configuration, targets, options }: Goals,
  ) {
    const ofConfiguration = `build-${configuration ?? ''}.ninja`;
    this.fileName = existsSync(`${binaryDir}/${ofConfiguration}`) ? ofConfiguration : 'build.ninja';
    this.file = readNinjaFile(binaryDir, this.fileName);
    for (const statement of this.file.statements) this.add(statement);

    const isTarget = (word: string): boolean => this.producers.has(this.resolve(word));
    this.options = options.filter((word) => !isTarget(word));
    const named = [...targets, ...options.filter(isTarget)];
    const goals = (named.length > 0 ? named : this.file.defaults).flatMap(
      (name) => this.producers.get(this.resolve(name)) ?? [],
    );
    this.edges = postOrder(goals, (edge) => predecessors(edge, this.producers));
    for (const [edge, statement] of this.statementsOf(this.edges)) {
      if (edge.kind !== 'compile' && edge.kind !== 'link') continue;
      edge.command = `${this.file.valueOf(statement, 'command')} ${this.file.valueOf(statement, 'rspfile_content')}`;
    }
  }

  get declaredInputs(): string[] {
    return this.edges.flatMap(({ inputs }) => inputs);
  }

  receipts(): (edge: Edge) => Receipt | undefined {
    const log = readBuildLog(this.binaryDir);
    const deps = readDepsLog(this.binaryDir);
    const entries = new Map([...log.entries].map(([output, entry]) => [this.resolve(output), entry]));
    const paths = deps.paths.map(this.resolve);
    const records = new Map([...deps.records].map(([id, record]) => [paths[id], record]));
    // Ninja drops Visual Studio's own headers, so an empty list is common. With a translated MSVC it may also mean
    // that Ninja recognised no header at all.
    const prefix = this.file.global('msvc_deps_prefix');
    const understood = /^(Note: including file:.*)?$/.test(prefix) || deps.paths.length > deps.records.size;
    return ({ outputs: [output = ''] }) => {
      const entry = entries.get(output);
      const record = records.get(output);
      if (!entry) return undefined;
      return {
        dependencies: understood ? record?.inputs().map((id) => paths[id] ?? '') : undefined,
        seconds: entry.milliseconds / 1000,
        token: `${log.version} ${entry.commandHash}`,
        altered: record !== undefined && record.date !== ninjaDate(output),
      };
    };
  }

  adopt(outputs: readonly { edge: Edge; receipt: Receipt }[]): void {
    // Ninja must know a file of its own making by the name that it has for it.
    const spell = memoised((file: string) => (this.producers.has(file) ? this.spell(file) : file));
    const dated = outputs.flatMap(({ edge, receipt }) =>
      edge.outputs.map((file) => ({ output: spell(file), date: ninjaDate(file) ?? 0n, receipt })),
    );
    const [version] = dated[0]?.receipt.token.split(' ') ?? [];
    if (version === undefined) return;
    appendToBuildLog(
      this.binaryDir,
      version,
      dated.map(({ output, date, receipt: { seconds = 0, token } }) => {
        return { output, date, milliseconds: Math.round(seconds * 1000), commandHash: token.split(' ')[1] ?? '' };
      }),
    );
    appendToDepsLog(
      this.binaryDir,
      dated.flatMap(({ receipt: { dependencies }, ...rest }) =>
        dependencies ? { ...rest, inputs: dependencies.map(spell) } : [],
      ),
    );
  }

  prepareEarlyRun(edges: readonly Edge[], tempDir: string): EarlyRun {
    const file = `${tempDir}/early.ninja`;
    const outputs = this.statementsOf(edges).map(([, statement]) => escapePath(statement.outputs[0] ?? ''));
    writeFileSync(file, `include ${escapePath(this.fileName)}\nbuild ${EARLY_TARGET}: phony ${outputs.join(' ')}\n`);
    return {
      target: EARLY_TARGET,
      options: [...this.options, '-f', file],
      settle: () => this.standInForMissingOutputs(edges),
    };
  }

  /**
   * A custom target never makes its output, so Ninja would run it a second time. An empty folder stands in
   * for the output: it satisfies Ninja, and no compiler can mistake it for a header that should have been made.
   */
  private standInForMissingOutputs(edges: readonly Edge[]): string[] {
    const log = readBuildLog(this.binaryDir);
    const newest = new Map<Edge, number>();
    const dateOf = (file: string): number => {
      const producer = this.producers.get(file);
      return Math.max(statOf(file)?.mtimeMs ?? 0, (producer && newest.get(producer)) ?? 0);
    };
    // A command that names a missing output must find it missing.
    const isUsed = (file: string, maker: Statement): boolean =>
      !folderOf(file).endsWith('/CMakeFiles') &&
      this.file.statements.some((other) => other !== maker && other.bindings.get('COMMAND')?.includes(nameOf(file)));
    const standIns: string[] = [];
    const entries: Parameters<typeof appendToBuildLog>[2] = [];
    for (const [edge, statement] of this.statementsOf(postOrder(edges, (edge) => predecessors(edge, this.producers)))) {
      // No later than need be, or what was made after it would look stale.
      const seconds = edge.inputs.reduce((latest, input) => Math.max(latest, dateOf(input) + 0.002), 1000) / 1000;
      if (statement.rule === 'phony') newest.set(edge, seconds * 1000);
      if (edge.kind !== 'other') continue;
      for (const output of edge.outputs.filter((file) => !existsSync(file) && !isUsed(file, statement))) {
        const created = mkdirSync(output, { recursive: true });
        if (created === undefined) continue;
        utimesSync(output, seconds, seconds);
        standIns.push(output);
      }
      for (const name of statement.outputs) {
        const entry = log.entries.get(name.replaceAll('\\', '/'));
        const file = this.resolve(name);
        if (entry && standIns.includes(file)) entries.push({ ...entry, date: ninjaDate(file) ?? 0n });
      }
    }
    appendToBuildLog(this.binaryDir, log.version, entries);
    return standIns;
  }

  private add(statement: Statement): void {
    const edge: Edge = {
      kind: kindOf(statement),
      outputs: [...new Set(statement.outputs.map(this.resolve))],
      inputs: statement.inputs.map(this.resolve),
      after: statement.orderOnly.map(this.resolve),
      command: '',
      cwd: this.binaryDir,
    };
    this.statements.set(edge, statement);
    for (const output of edge.outputs) {
      // A source that CMake also lists, by its full path, as a phony output must not hide the real one.
      if (statement.rule !== 'phony' || !this.producers.has(output)) this.producers.set(output, edge);
    }
  }

  private spell(file: string): string {
    const producer = this.producers.get(file);
    const names = (producer && this.statements.get(producer)?.outputs) ?? [];
    return (
      names.find((name) => this.resolve(name) === file)?.replaceAll('\\', '/') ?? below(this.binaryDir, file) ?? file
    );
  }

  private statementsOf(edges: readonly Edge[]): [Edge, Statement][] {
    return edges.flatMap((edge): [Edge, Statement][] => {
      const statement = this.statements.get(edge);
      return statement ? [[edge, statement]] : [];
    });
  }
}
