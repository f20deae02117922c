import type { Location } from '../../base/diagnostic.js';
import { baseName } from '../../base/files.js';
import { attribute, type CompilerMessage, sameLine } from '../attribution.js';
import { clip, BoundedText } from '../clip.js';
import { Includes } from '../includes.js';
import { looksLikeFile } from '../paths.js';
import { isStatusLine, type BuildProgress } from '../progress.js';
import type { Block, FormatContext, Format } from '../reader.js';
import { type CompilerLine, leadsThere } from './compiler-line.js';
import { gccLine, includeLine, scopeLine } from './gcc.js';
import { msvcLine, nvccLine } from './msvc.js';

const MAX_NOTES = 5;
const MAX_NOTE_LENGTH = 300;
const MAX_BACKTRACE_STEPS = 200;
const PROGRAM =
  /^(?:(?:[\w.]+-)*(?:cc|c\+\+|gcc|g\+\+|gfortran|clang|clang\+\+|cl|as|ccache)(?:-[\d.]+)?(?:\.exe)?|cc1\w*|f951|lto1|nvcc|ptxas|nvlink|fatbinary|c1(?:xx)?|<[\w -]+>[\d:]*)$/i;
/** Said after the real errors. */
const FOLLOW_ON = /^(?:linker command failed|too many errors emitted|Ptx assembly aborted|error count exceeds)/;
/** MSBuild's word that a command failed, once for each line of the command. The cause is in what that printed. */
const COMMAND_FAILED = /^MSB(?:3073|3721|6006|8066)$/;
/** Under /WX, MSVC says this of a warning, and then gives the warning as usual. */
const WARNING_IS_ERROR = 'C2220';
/** From Visual Studio 17.8 on, this announces a backtrace that starts at the outermost location. */
const OLDEST_FIRST = 'the template instantiation context (the oldest one first)';
/** These end a message even where an excerpt is due. */
const OTHER_TOOL =
  /^(?:FAILED: |ninja: |CMake |Undefined symbols)|make(?:\[\d+\])?: | LNK\d|\bl?ld(?:\.\w+|-link)?: |undefined reference to |: Assertion `|Sanitizer: /;
const GUTTER = /^ *(?:\d+|\+\+\+)? \|(?: |$)/;
const CARET = /^[ ~]*\^[ ~^]*$/;

interface OpenMessage extends Omit<CompilerMessage, 'origin'> {
  origin?: Location;
  tool: string;
  detail: BoundedText;
  oldestFirst?: boolean;
}

/** Gathers a compiler's message with the lines before and after it that say how it came about. */
export class CompilerFormat implements Format, Block {
  readonly hint = /rror|arning|fatal|note:|sorry,|:\d+[:,](?: |$)|: In |: At /;
  readonly needsColon = true;
  private readonly includes = new Includes();
  private current?: OpenMessage;
  /** GCC prints the backtrace before the message. */
  private backtrace: Location[] = [];
  private previous?: { file: string; backtrace: Location[] };
  private lastError?: Location;
  private command = 0;
  /** The line after a message: Clang's excerpt has no margin, and is known only by the caret under it. */
  private excerpt?: string;
  private linesSinceMessage = 0;

  constructor(
    private readonly context: FormatContext,
    private readonly progress: BuildProgress,
  ) {}

  open(line: string): Block | undefined {
    return this.take(line) ? this : undefined;
  }

  follow(line: string): boolean {
    const detail = this.current?.detail;
    if (detail && (GUTTER.test(line) || CARET.test(line))) {
      if (this.excerpt !== undefined) detail.add(this.excerpt);
      this.excerpt = undefined;
      detail.add(line);
      return true;
    }
    if (OTHER_TOOL.test(line)) return false;
    if (this.take(line)) return true;
    if (!detail || isStatusLine(line)) return false;
    this.linesSinceMessage++;
    if (this.finishNote(line.trim())) return true;
    this.excerpt = this.linesSinceMessage === 1 ? line : undefined;
    return this.linesSinceMessage === 1 || line.startsWith(' ');
  }

  close(): void {
    if (!this.current) return;
    const { origin, severity, tool, code, message, detail, includes, notes } = this.current;
    let backtrace = this.current.oldestFirst ? this.current.backtrace.toReversed() : this.current.backtrace;
    this.current = undefined;
    if (!origin) {
      this.context.report({ severity, tool, code, message });
      return;
    }
    // Only the first of the errors in one instantiation comes with the backtrace.
    const { paths } = this.context;
    if (backtrace.length === 0 && this.previous?.file === origin.file && paths.owner(origin) !== 'project') {
      backtrace = this.previous.backtrace;
    }
    this.previous = { file: origin.file, backtrace };
    const attributed = attribute({ severity, message, code, origin, backtrace, includes, notes }, paths);
    // GCC says why a candidate was no match in further errors, which lead back to the same call.
    const { location } = attributed;
    if (severity === 'error' && location !== origin && location && this.lastError && sameLine(location, this.lastError))
      return;
    if (severity === 'error') this.lastError = location === origin ? origin : undefined;
    this.context.report({ severity, tool, code, detail: detail.toString(), ...attributed });
  }

  private take(line: string): boolean {
    if (this.command !== this.progress.command) {
      this.close();
      this.command = this.progress.command;
      this.includes.forget();
      this.backtrace = [];
      this.previous = undefined;
    }
    const include = includeLine(line);
    if (include) {
      const location = this.parse(include.where);
      if (location) this.includes.add(location, include.direction);
      return true;
    }
    const said = nvccLine(line, this.current?.origin?.file) ?? gccLine(line) ?? msvcLine(line);
    if (said) return this.addLine(said, line);

    const scope = scopeLine(line);
    if (scope === undefined || !looksLikeFile(scope)) return false;
    this.close();
    this.includes.arrive(this.context.paths.resolve(scope, this.progress.folder()));
    this.backtrace = [];
    this.previous = undefined;
    return true;
  }

  private addLine({ kind, tool, where, message, code }: CompilerLine, line: string): boolean {
    const location = this.parse(where);
    const speaker = baseName(where);
    const isKnown = PROGRAM.test(speaker) || (/^[A-Z]+\d+$/.test(code ?? '') && /^[\w.+-]+$/.test(speaker));
    if (!location && !isKnown) return false;
    if (location) this.includes.arrive(location.file);
    this.linesSinceMessage = 0;
    this.excerpt = undefined;

    if (kind === 'backtrace' || kind === 'note') {
      // Only GCC's steps come before the message. Those of nvcc have no text either.
      if (kind === 'backtrace' && message === '' && !where.endsWith(')')) {
        this.close();
        if (location && this.backtrace.length < MAX_BACKTRACE_STEPS) this.backtrace.push(location);
      } else {
        if (location) this.addNote(kind, location, message);
        this.current?.detail.add(line);
      }
      return true;
    }

    const announced = this.current?.code === WARNING_IS_ERROR ? this.current.origin : undefined;
    const isPromoted = kind === 'warning' && location && announced && sameLine(location, announced);
    if (isPromoted) this.current = undefined;
    this.close();
    const backtrace = this.backtrace;
    this.backtrace = [];
    if (FOLLOW_ON.test(message) || COMMAND_FAILED.test(code ?? '')) return true;
    const includes = location ? this.includes.leadingTo(location.file) : [];
    const text = location ? message : `${speaker}: ${message}`;
    const detail = new BoundedText(line);
    this.current = {
      severity: isPromoted ? 'error' : kind,
      tool,
      code,
      message: text,
      origin: location,
      backtrace,
      includes,
      notes: [],
      detail,
    };
    return true;
  }

  private addNote(kind: 'note' | 'backtrace', location: Location, text: string): void {
    const { current } = this;
    if (!current) return;
    if (text.startsWith(OLDEST_FIRST)) current.oldestFirst = true;
    else if (kind === 'backtrace') {
      if (current.backtrace.length < MAX_BACKTRACE_STEPS) current.backtrace.push(location);
    } else if (current.notes.length < MAX_NOTES + Number(text === '')) {
      current.notes.push({ location, message: clip(text, MAX_NOTE_LENGTH) });
    }
  }

  /** Visual Studio 17.8 and later print a note's text on the line after its location. */
  private finishNote(text: string): boolean {
    const note = this.current?.notes.at(-1);
    if (!this.current || note?.message !== '') return false;
    this.current.notes.pop();
    this.addNote(leadsThere(text) ? 'backtrace' : 'note', note.location, text);
    this.current.detail.add(text);
    return true;
  }

  private parse(where: string): Location | undefined {
    return this.context.paths.parse(where, this.progress.folder());
  }
}
