import { clip, clipStart } from '../clip.js';
import { isStatusLine, type Progress } from '../progress.js';
import { type Block, type Context, type Format, ONE_LINE } from '../reader.js';

const MAKE = /^(?:\S*[\\/])?(?:g|n|mingw32-)?make(?:\.exe)?(?:\[\d+\])?: (\*\*\* )?(.*)$/;
const IN_MAKEFILE = /^(\S.*?:\d+): \*\*\* (.*)$/;
const NO_PROGRAM = /: (?:No such file or directory|Permission denied|[Cc]ommand not found)$/;
const LONGEST_COMMAND = 1000;
const LONGEST_OUTPUT = 2000;

/** What Ninja and Make find wrong themselves. That a command failed is no news, and is left out. */
export function buildToolMessages({ paths, report }: Context): Format {
  function open(line: string): Block | undefined {
    const ninja = /^ninja: (?:error|fatal): (.*)$/.exec(line)?.[1] ?? /^ninja: build stopped: (.*)$/.exec(line)?.[1];
    if (ninja !== undefined) {
      const isNews = !/subcommand|cannot make progress|interrupted by user/.test(ninja);
      if (isNews) report({ severity: 'error', tool: 'ninja', message: ninja });
      return ONE_LINE;
    }
    const [, where = '', fault] = IN_MAKEFILE.exec(line) ?? [];
    const place = paths.parse(where);
    if (fault !== undefined) {
      report({ severity: 'error', tool: 'make', message: place ? fault : line, place });
      return ONE_LINE;
    }
    const [, stars, text] = MAKE.exec(line) ?? [];
    if (text === undefined) return undefined;
    if (stars ? !/^(?:\[|Waiting for|Deleting |wait: )/.test(text) : NO_PROGRAM.test(text)) {
      const message = stars ? text.replace(/ +Stop\.$/, '') : `A command of the build cannot start: ${text}`;
      report({ severity: 'error', tool: 'make', message });
    }
    return ONE_LINE;
  }
  return { hint: /^ninja: |make(?:\.exe)?(?:\[\d+\])?: |: \*\*\* /, open };
}

/** Reports a command that Ninja says has failed, if no format knew any error in its output. */
export class FailedCommands {
  private failed?: { outputs: string; command?: string; output: string };

  constructor(
    private readonly report: Context['report'],
    private readonly progress: Progress,
  ) {}

  /** Call it after the formats have seen the line, since only the next line ends a message. */
  read(line: string): void {
    if (line.startsWith('FAILED: ')) {
      this.end();
      const outputs = line.replace(/^FAILED: (?:\[code=-?\d+\] )?/, '').trim();
      this.progress.fail(outputs);
      this.failed = { outputs, output: '' };
    } else if (!this.failed) return;
    else if (isStatusLine(line) || line.startsWith('ninja: ')) this.end();
    else if (this.failed.command === undefined) this.failed.command = line;
    else {
      const output = `${this.failed.output}\n${line}`;
      this.failed.output = output.length > 4 * LONGEST_OUTPUT ? clipStart(output, LONGEST_OUTPUT) : output;
    }
  }

  explained(): void {
    this.failed = undefined;
  }

  end(): void {
    if (!this.failed) return;
    const { outputs, command = '', output } = this.failed;
    this.failed = undefined;
    const ending = clipStart(output.trim(), LONGEST_OUTPUT);
    this.report({
      severity: 'error',
      tool: 'ninja',
      message: `The command that makes ${clip(outputs.split(' ', 1)[0] ?? '', LONGEST_COMMAND)} failed.`,
      detail: `${clip(command, LONGEST_COMMAND)}\n${ending}`.trim(),
      consequence: true,
    });
  }
}
