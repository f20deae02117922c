// Plain `file(line): error: text` from nvcc is read as clang-cl's. These are the forms that only it has.
import { type CompilerLine, severityOf } from './compiler-line.js';

const NUMBERED = /^(\S.*?\(\d+\)): (catastrophic error|error|warning)(?: (#\d+(?:-D)?))?: (.*)$/;
const PROGRAM = /^(nvcc|ptxas|nvlink|fatbinary) (?:[^;]+; )?(fatal|error|warning) *: (.*)$/;
const INSTANTIATION = /^ +(?:detected during )?(?:instantiation|implicit generation) of .* at line (\d+)(?: of (.+))?$/;

/** `current` is the file of the open message, which a step of the trail does not repeat. */
export function nvccLine(line: string, current: string | undefined): CompilerLine | undefined {
  const [, where, word = '', code, message = ''] = NUMBERED.exec(line) ?? [];
  if (where !== undefined && (code !== undefined || word.startsWith('catastrophic'))) {
    return { kind: severityOf(word), tool: 'compiler', where, message, code };
  }
  const [, program, level = '', text = ''] = PROGRAM.exec(line) ?? [];
  if (program !== undefined) return { kind: severityOf(level), tool: 'compiler', where: program, message: text };

  const [, number, file = current] = INSTANTIATION.exec(line.trimEnd()) ?? [];
  if (number === undefined || file === undefined) return undefined;
  return { kind: 'trail', tool: 'compiler', where: `${file}(${number})`, message: '' };
}
