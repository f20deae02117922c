import { type FailedCommand, FailedCommands } from './failed-commands.js';
import { FindingStore, type ScannedDiagnostic } from './findings.js';
import { appleLinker } from './formats/apple-linker.js';
import { assertions } from './formats/assert.js';
import { buildToolMessages } from './formats/build-tool.js';
import { cmakeMessages } from './formats/cmake.js';
import { CompilerFormat } from './formats/compiler.js';
import { cpackMessages } from './formats/cpack.js';
import { gfortran } from './formats/gfortran.js';
import { gnuLinker } from './formats/gnu-linker.js';
import { llvmLinker } from './formats/llvm-linker.js';
import { microsoftLinker } from './formats/microsoft-linker.js';
import { withoutMsbuild } from './formats/msvc.js';
import { sanitizers } from './formats/sanitizer.js';
import { LineSplitter } from './lines.js';
import { LogFiles } from './log-files.js';
import type { Folders } from './model.js';
import { Paths } from './paths.js';
import { isStatusLine, BuildProgress } from './progress.js';
import { type Checkout, type FormatContext, type Finding, type Format, Reader } from './reader.js';
import { RecentLines, Tail } from './recent-lines.js';
import { Sources } from './sources.js';
import { CTestConsole } from './tests/console.js';

type Stream = 'stdout' | 'stderr';

const MAX_PACKAGES = 10_000;
const MAX_LINES_ABOVE = 200;

/** What was found in one step's output. */
export interface ScannedOutput {
  /** One for each different message. */
  diagnostics: ScannedDiagnostic[];
  /** How many more were dropped to keep memory bounded. */
  omitted: number;
  /** The end of the output, without colour codes. */
  tail: string;
  /** The last lines of each stream that no format knew. */
  unknownLines: Record<Stream, string[]>;
  failedCommands: FailedCommand[];
  /** Absolute paths of the log files that the output points to. */
  logFiles: string[];
  /** Absolute paths of what CPack says it made. */
  packages: string[];
  ctest: CTestConsole;
}

export function openCheckout(folders: Folders): Checkout {
  return { paths: new Paths(folders), sources: new Sources(folders) };
}

/** Reads one step's output as it comes, in bounded memory. */
export class OutputScanner {
  private readonly checkout: Checkout;
  private readonly findings: FindingStore;
  private readonly logFiles: LogFiles;
  private readonly failedCommands: FailedCommands;
  private readonly progress = new BuildProgress();
  private readonly ctest = new CTestConsole();
  private readonly tail = new Tail();
  private readonly packages = new Set<string>();
  private readonly unknown = { stdout: new RecentLines(), stderr: new RecentLines() };
  private readonly streams: Record<Stream, { splitter: LineSplitter; reader: Reader }>;

  constructor(
    folders: Folders,
    private readonly step: string,
  ) {
    this.checkout = openCheckout(folders);
    this.findings = new FindingStore(this.checkout.paths);
    this.logFiles = new LogFiles(this.checkout.paths);
    this.failedCommands = new FailedCommands(this.checkout, this.progress, this.unknown);
    const follow = (stream: Stream): (typeof this.streams)[Stream] => ({
      reader: new Reader(this.formats(stream)),
      splitter: new LineSplitter((lines) => {
        this.tail.add(lines);
        for (const line of lines) this.read(line, stream);
      }),
    });
    this.streams = { stdout: follow('stdout'), stderr: follow('stderr') };
  }

  write(chunk: Buffer, stream: Stream): void {
    this.streams[stream].splitter.write(chunk);
  }

  end(): ScannedOutput {
    for (const { splitter, reader } of Object.values(this.streams)) {
      splitter.end();
      reader.end();
    }
    return {
      failedCommands: this.failedCommands.end(),
      diagnostics: this.findings.all(),
      omitted: this.findings.omitted,
      tail: this.tail.toString(),
      unknownLines: { stdout: this.unknown.stdout.lines(), stderr: this.unknown.stderr.lines() },
      logFiles: this.logFiles.all(),
      packages: [...this.packages],
      ctest: this.ctest,
    };
  }

  private report(finding: Finding, stream: Stream): void {
    const isError = finding.severity === 'error';
    if (finding.tool === 'cmake' || finding.tool === 'cpack') {
      if (isError) finding.above = this.unknown[stream].lines(MAX_LINES_ABOVE);
      this.unknown[stream].mark();
    }
    const kept = this.findings.add(finding);
    if (kept && (isError || finding.tool === 'cppcheck')) this.failedCommands.report(kept);
  }

  /** Each step is read only for what its own tools say, so that text which it merely passes on raises no alarm. */
  private formats(stream: Stream): Format[] {
    const context: FormatContext = {
      ...this.checkout,
      report: (finding) => {
        this.report(finding, stream);
      },
    };
    const cmake = cmakeMessages(context);
    // CMake and CTest complain on standard error. Standard output has message(STATUS) and what tests print.
    if (this.step !== 'build' && this.step !== 'package') return stream === 'stderr' ? [cmake] : [];
    const cpack = cpackMessages(context, (file) => {
      if (this.packages.size < MAX_PACKAGES) this.packages.add(file);
    });
    if (this.step === 'package') return [cmake, cpack];
    // A build also runs programs of the project's, such as generators, which may assert.
    const others = [microsoftLinker, llvmLinker, appleLinker, gnuLinker, buildToolMessages, sanitizers, assertions];
    const formats = [...others, gfortran].map((format) => format(context));
    return [cmake, cpack, ...formats, new CompilerFormat(context, this.progress)];
  }

  private read(line: string, stream: Stream): void {
    const isBuild = this.step === 'build';
    if (isBuild || this.step === 'test') this.ctest.read(line, stream);
    if (this.step === 'test' && stream === 'stdout') return;
    const isKnown = this.streams[stream].reader.read(isBuild ? withoutMsbuild(line) : line);
    if (!isKnown) this.unknown[stream].add(line);
    if (this.step !== 'test') this.logFiles.read(line);
    if (!isBuild) return;
    if (stream === 'stderr') {
      this.failedCommands.readStderr(line);
      return;
    }
    this.progress.read(line);
    this.failedCommands.readStdout(line);
    if (isStatusLine(line)) this.unknown.stdout.mark();
  }
}
