// The `file(line): error` form of MSVC, MSBuild and nvcc.
import { type CompilerLine, leadsThere, severityOf } from './compiler-line.js';

const MESSAGE = /^(\S.*?) ?: (?:Command line )?(fatal error|error|warning) ([A-Z]{1,5}\d{3,5}) ?: (.*)$/;
/** MSBuild prints a note as `message`, and from Visual Studio 17.8 indented and without a word. */
const NOTE = /^(\S.*?\(\d+(?:,\d+)?\)) ?: (?:note: |message : )(.*)$|^(\S.*?\(\d+(?:,\d+)?\)):$/;
/** How MSBuild repeats the messages of clang-cl, nvcc and custom commands. */
const WITHOUT_CODE = /^(\S.*?\(\d+(?:,\d+)?\)) ?: (fatal error|error|warning) : (.*)$/;

/** Under /MP. It would make a header's warning a different one in each unit. */
const UNIT_SUFFIX = ' (compiling source file ';
/** MSBuild may put a message's location and code before each of its further lines too. */
const REPEATED_HEADING = /^.*?: (?:error|warning) C\d{4}:(?= {3}| +\(compiling source file )/;

export function msvcLine(indented: string): CompilerLine | undefined {
  const line = indented.trimStart();
  const [, where, word = '', code, message = ''] = MESSAGE.exec(line) ?? [];
  if (where !== undefined) {
    const [text = ''] = message.split(UNIT_SUFFIX, 1);
    return { kind: severityOf(word), tool: 'compiler', where, message: text, code };
  }

  const [, location, level = '', text = ''] = WITHOUT_CODE.exec(line) ?? [];
  if (location !== undefined) return { kind: severityOf(level), tool: 'compiler', where: location, message: text };

  const [, noted, note = '', bare] = NOTE.exec(line) ?? [];
  if (bare !== undefined) return { kind: 'note', tool: 'compiler', where: bare, message: '' };
  if (noted === undefined) return undefined;
  return { kind: leadsThere(note) ? 'backtrace' : 'note', tool: 'compiler', where: noted, message: note };
}

/** Takes off what MSBuild puts before a line, and the project that it puts after. */
export function withoutMsbuild(line: string): string {
  const end = line.endsWith('proj]') ? line.lastIndexOf(' [') : -1;
  const text = end < 0 ? line : line.slice(0, end).replace(REPEATED_HEADING, '');
  const mark = text.charCodeAt(0) <= 0x39 ? /^ {0,8}\d{1,5}(?::\d{1,5})?>/.exec(text) : null;
  return mark ? text.slice(mark[0].length) : text;
}

// Plain `file(line): error: text` from nvcc is read as clang-cl's. These are the forms that only it has.
const NUMBERED = /^(\S.*?\(\d+\)): (catastrophic error|error|warning)(?: (#\d+(?:-D)?))?: (.*)$/;
const PROGRAM = /^(nvcc|ptxas|nvlink|fatbinary) (?:[^;]+; )?(fatal|error|warning) *: (.*)$/;
const INSTANTIATION = /^ +(?:detected during )?(?:instantiation|implicit generation) of .* at line (\d+)(?: of (.+))?$/;

/** `current` is the file of the open message, which a step of the backtrace does not repeat. */
export function nvccLine(line: string, current: string | undefined): CompilerLine | undefined {
  const [, where, word = '', code, message = ''] = NUMBERED.exec(line) ?? [];
  if (where !== undefined && (code !== undefined || word.startsWith('catastrophic'))) {
    return { kind: severityOf(word), tool: 'compiler', where, message, code };
  }
  const [, program, level = '', text = ''] = PROGRAM.exec(line) ?? [];
  if (program !== undefined) return { kind: severityOf(level), tool: 'compiler', where: program, message: text };

  const [, number, file = current] = INSTANTIATION.exec(line.trimEnd()) ?? [];
  if (number === undefined || file === undefined) return undefined;
  return { kind: 'backtrace', tool: 'compiler', where: `${file}(${number})`, message: '' };
}
