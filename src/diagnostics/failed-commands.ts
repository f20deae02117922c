import { detached } from './clip.js';
import type { ScannedDiagnostic } from './findings.js';
import { MAKE } from './formats/build-tool.js';
import { type ParsedOutput, explainLines, ProgramOutput } from './program-output.js';
import { isStatusLine, type BuildProgress } from './progress.js';
import type { Checkout } from './reader.js';
import type { RecentLines } from './recent-lines.js';

/** `[sub/CMakeFiles/app.dir/build.make:73: gen.c] Error 1`. Make 3 gives no makefile, and the ending varies. */
const MAKE_FAILURE = /^\[(?:(.+?):(\d+): )?(.+)\] (.*)$/;
/** Such a rule only runs another Make, which has told of the failure. */
const PASSES_ON = /^(?:all|default_target|preinstall)$|\.dir\/(?:all|rule)$/;
const MAX_COMMANDS = 200;

export interface FailedCommand {
  /** What it should have made. Relative paths start at the build folder. */
  outputs: string[];
  command?: string;
  /** Make does not print the command, but tells which line of a makefile has it. */
  recipe?: { file: string; line: number };
  /** Such as `Error 2` or `Killed`. */
  ending?: string;
  /** The errors of known formats that it printed, and the warnings of a linter, which may fail a compile too. */
  reported: ScannedDiagnostic[];
  output: ParsedOutput;
}

type CommandHeading = Omit<FailedCommand, 'output' | 'reported'>;

/** Tells which commands of a build failed, and what each of them printed. */
export class FailedCommands {
  private readonly failed: FailedCommand[] = [];
  private reported = new Set<ScannedDiagnostic>();
  /** Ninja prints a command's output after its failure. */
  private open?: { started: CommandHeading; output: ProgramOutput; hasOutput: boolean; before: string[] };
  /** The last command that wrote to the two streams itself. The other stream may not have been read yet. */
  private unsettled?: { command: FailedCommand; stdout?: string[]; stderr?: string[] };

  constructor(
    private readonly checkout: Checkout,
    private readonly progress: BuildProgress,
    private readonly unknown: Record<'stdout' | 'stderr', RecentLines>,
  ) {}

  report(kept: ScannedDiagnostic): void {
    if (this.failed.length < MAX_COMMANDS) this.reported.add(kept);
  }

  /** Call it after the formats have seen the line, since only the next line ends a message. */
  readStdout(line: string): void {
    const { open } = this;
    if (line.startsWith('FAILED: ') && (open?.started.command === undefined || /^FAILED: \S+(?: \S+)* $/.test(line))) {
      this.closeNinja();
      const outputs = line.replace(/^FAILED: (?:\[code=-?\d+\] )?/, '').trim();
      this.progress.command++;
      if (this.failed.length >= MAX_COMMANDS) return;
      const started = { outputs: outputs.split(' '), ending: /^FAILED: \[code=(-?\d+)/.exec(line)?.[1] };
      const before = this.unknown.stdout.lines().slice(0, -1);
      this.open = { started, output: new ProgramOutput(this.checkout), hasOutput: false, before };
    } else if (!open) return;
    else if (isStatusLine(line) || line.startsWith('ninja: ')) this.closeNinja();
    else if (open.started.command === undefined) open.started.command = line;
    else {
      open.hasOutput = true;
      if (this.reported.size === 0) open.output.read(line);
    }
  }

  readStderr(line: string): void {
    const [, stars, text = ''] = (line.includes(': *** ') && MAKE.exec(line)) || [];
    if (!stars) return;
    const [, file, number, output, ending] = MAKE_FAILURE.exec(text) ?? [];
    // Make waits for the other jobs, and what they print from here on is not the failed command's.
    if (output === undefined && this.unsettled) this.unsettled.stdout ??= this.unknown.stdout.lines();
    if (output === undefined || PASSES_ON.test(output) || file?.endsWith('Makefile2')) return;
    if (file?.endsWith('Makefile') && !/^(?:test|package|install)$/.test(output)) return;
    const recipe = file === undefined ? undefined : { file, line: Number(number) };
    this.addDirect({ outputs: [output], recipe, ending }, { stderr: this.unknown.stderr.lines() });
    this.unknown.stderr.mark();
  }

  end(): FailedCommand[] {
    this.closeNinja();
    this.unsettled?.command.reported.push(...this.reported);
    this.settle();
    return this.failed;
  }

  private closeNinja(): void {
    if (!this.open) return;
    const { started, output, hasOutput, before } = this.open;
    this.open = undefined;
    // A command that uses the terminal has printed before its failure is known.
    if (hasOutput) this.add(started, output.end());
    else this.addDirect(started, { stdout: before });
  }

  private add(started: CommandHeading, output: ParsedOutput): FailedCommand {
    const command = { ...detached(started), reported: [...this.reported], output };
    this.reported = new Set();
    if (this.failed.length < MAX_COMMANDS) this.failed.push(command);
    return command;
  }

  private addDirect(started: CommandHeading, lines: { stdout?: string[]; stderr?: string[] }): void {
    if (this.failed.length >= MAX_COMMANDS) return;
    this.settle();
    this.unsettled = { command: this.add(started, { findings: [], isGuess: true, excerpt: '' }), ...lines };
  }

  private settle(): void {
    if (!this.unsettled) return;
    const { command, stdout = this.unknown.stdout.lines(), stderr = this.unknown.stderr.lines() } = this.unsettled;
    this.unsettled = undefined;
    const fromStderr = explainLines(stderr, this.checkout);
    command.output = fromStderr.isGuess ? explainLines([...stdout, ...stderr], this.checkout) : fromStderr;
  }
}
