import { conclude } from './conclude.js';
import { Findings } from './findings.js';
import { appleLinker } from './formats/apple-linker.js';
import { assertions } from './formats/assert.js';
import { buildToolMessages, FailedCommands } from './formats/build-tool.js';
import { cmakeMessages } from './formats/cmake.js';
import { CompilerFormat } from './formats/compiler.js';
import { cpackMessages } from './formats/cpack.js';
import { gnuLinker } from './formats/gnu-linker.js';
import { llvmLinker } from './formats/llvm-linker.js';
import { microsoftLinker } from './formats/microsoft-linker.js';
import { withoutMsbuild } from './formats/msvc.js';
import { sanitizers } from './formats/sanitizer.js';
import { LineSplitter } from './lines.js';
import { LogFiles } from './log-files.js';
import type { Folders, ScannedOutput } from './model.js';
import { Paths } from './paths.js';
import { Progress } from './progress.js';
import { type Context, type Format, Reader } from './reader.js';
import { Tail } from './tail.js';
import { Endings } from './tests/endings.js';

type Stream = 'stdout' | 'stderr';

const MOST_PACKAGES = 10_000;

/** Reads one step's output as it comes, in bounded memory. */
export class OutputScanner {
  private readonly findings: Findings;
  private readonly logFiles: LogFiles;
  private readonly failedCommands: FailedCommands;
  private readonly progress = new Progress();
  private readonly endings = new Endings();
  private readonly tail = new Tail();
  private readonly packages = new Set<string>();
  private readonly streams: Record<Stream, { splitter: LineSplitter; reader: Reader }>;

  constructor(
    private readonly folders: Folders,
    private readonly step: string,
  ) {
    const paths = new Paths(folders);
    const report: Context['report'] = (finding) => {
      if (finding.severity === 'error') this.failedCommands.explained();
      this.findings.add(finding);
    };
    this.findings = new Findings(paths);
    this.logFiles = new LogFiles(paths);
    this.failedCommands = new FailedCommands(report, this.progress);
    const follow = (stream: Stream): (typeof this.streams)[Stream] => ({
      reader: new Reader(this.formats({ paths, report }, stream)),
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
    this.failedCommands.end();
    const { diagnostics, failedCommand } = conclude(this.findings.all(), this.folders);
    const tail = this.tail.toString();
    return {
      diagnostics,
      omitted: this.findings.omitted,
      // Commands that ran beside the failed one may have pushed it out of the last lines.
      tail: tail.includes('FAILED: ') ? tail : (failedCommand ?? tail),
      logFiles: this.logFiles.all(),
      packages: [...this.packages],
      retriedTests: this.endings.retried,
      abnormalTests: this.endings.abnormal,
    };
  }

  /** Each step is read only for what its own tools say, so that text which it merely passes on raises no alarm. */
  private formats(context: Context, stream: Stream): Format[] {
    const cmake = cmakeMessages(context);
    // CMake and CTest complain on standard error. Standard output has message(STATUS) and what tests print.
    if (this.step === 'configure' || this.step === 'test') return stream === 'stderr' ? [cmake] : [];
    const cpack = cpackMessages(context, (file) => {
      if (this.packages.size < MOST_PACKAGES) this.packages.add(file);
    });
    if (this.step === 'package') return [cmake, cpack];
    // A build also runs programs of the project's, such as generators, which may assert.
    const others = [microsoftLinker, llvmLinker, appleLinker, gnuLinker, buildToolMessages, sanitizers, assertions];
    return [cmake, ...others.map((format) => format(context)), new CompilerFormat(context, this.progress)];
  }

  private read(line: string, stream: Stream): void {
    const { reader } = this.streams[stream];
    if (this.step === 'test') {
      if (stream === 'stdout') this.endings.read(line);
      else reader.read(line);
      return;
    }
    reader.read(this.step === 'build' ? withoutMsbuild(line) : line);
    this.logFiles.read(line);
    if (this.step !== 'build' || stream !== 'stdout') return;
    this.progress.read(line);
    this.failedCommands.read(line);
  }
}
