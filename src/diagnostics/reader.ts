import type { Location } from '../base/diagnostic.js';
import type { ToolDiagnostic } from './model.js';
import type { Paths } from './paths.js';
import type { Sources } from './sources.js';
import type { SymbolUse } from './symbol-search.js';

/** A call in a stack of CMake's, as printed. */
export interface StackFrame {
  file: string;
  line?: string;
  command?: string;
}

/** What helps to find an error's cause and line once the step has failed. None of it is reported. */
export interface CauseHints {
  use?: SymbolUse;
  /** The line in a template or macro of the project's. Each use of it gives the error again. */
  origin?: Location;
  /** Innermost first. */
  frames?: StackFrame[];
  /** The lines of no known format that came before it. A general failure often has its cause there. */
  above?: string[];
}

export interface Finding extends ToolDiagnostic, CauseHints {
  /** Findings with the same text here are one error. By default, those with the same location and message are. */
  key?: string;
  /** The test framework's name for the case that failed. */
  testCase?: string;
}

/** Leads from what a tool printed to the project's files. */
export interface Checkout {
  paths: Paths;
  sources: Sources;
}

export interface FormatContext extends Checkout {
  report: (finding: Finding) => void;
}

/** A message that may go on over several lines. */
export interface Block {
  /** Whether the line belongs to the message. The first that does not ends it. */
  follow(line: string): boolean;
  close(): void;
}

export interface Format {
  /** Matches every line that may open a message. It is tried on all output, so it holds little but fixed words. */
  hint: RegExp;
  /** Every such line has a colon. Most of a build's output has none, and is spared the hint. */
  needsColon?: boolean;
  open(line: string): Block | undefined;
}

/** What `open` returns for a message that is complete. */
export const ONE_LINE: Block = { follow: () => false, close: () => undefined };

const NOTHING = '^(?!)';

const anyHintOf = (formats: readonly Format[]): RegExp =>
  new RegExp(formats.map(({ hint }) => hint.source).join('|') || NOTHING);

/** Hands each line of one stream to the first format that knows it. */
export class Reader {
  private readonly hint: RegExp;
  private readonly hintWithoutColon: RegExp;
  private block?: Block;

  /** `beforeOpening` is called at each line that may start a message. */
  constructor(
    private readonly formats: readonly Format[],
    private readonly beforeOpening?: () => void,
  ) {
    this.hint = anyHintOf(formats);
    this.hintWithoutColon = anyHintOf(formats.filter(({ needsColon }) => !needsColon));
  }

  /** Says whether a format knew the line. */
  read(line: string): boolean {
    if (this.block?.follow(line)) return true;
    this.end();
    if (!(line.includes(':') ? this.hint : this.hintWithoutColon).test(line)) return false;
    this.beforeOpening?.();
    for (const format of this.formats) {
      if (format.hint.test(line)) this.block = format.open(line);
      if (this.block) return true;
    }
    return false;
  }

  end(): void {
    this.block?.close();
    this.block = undefined;
  }
}
