import type { Location } from '../../base/diagnostic.js';
import { BoundedText } from '../clip.js';
import { type Block, type FormatContext, type Format, ONE_LINE } from '../reader.js';

const FRAME = /^ {2}File "(.+)", line (\d+)/;
const UNITTEST_CASE = /^(?:FAIL|ERROR): (\w+) \(/;
const CHAINED = /^(?:During handling of the above|The above exception was)/;
const PYTEST_CASE = /^_+ (?!_ )(?:ERROR (?:collecting|at \w+ of) )?(.+?) _+$/;
const PYTEST_END = /^(?:=+ .* =+|-+ Captured .* -+)$/;
const PYTEST_FRAME = /^(\S.*?\.py):(\d+):(?: |$)/;
const MAX_FRAMES = 200;

/** Python's tracebacks, also those of unittest, and pytest's failures. Each is at the project's innermost frame. */
export function python({ paths, sources, report }: FormatContext): Format {
  let unittestCase: string | undefined;
  let inPytestFailures = false;

  function finish(tool: string, text: BoundedText, frames: Location[], testCase: string | undefined): void {
    const message = text.toString();
    if (message === '') return;
    const own = frames.map((frame) => sources.complete(frame)).filter((frame) => paths.isInRepository(frame));
    const location = paths.nearestToProject(own.reverse());
    const callers = own.filter((frame) => frame !== location).slice(0, 5);
    const related = callers.map((frame) => ({ location: frame, message: 'called from here' }));
    report({ severity: 'error', tool, message, location, related, testCase });
  }

  function traceback(first: string): Block {
    let [frames, message]: [Location[], BoundedText] = [[], new BoundedText()];
    let part: 'frames' | 'message' | 'after' = 'frames';
    function follow(line: string): boolean {
      if (part === 'frames') {
        const [, file, number] = FRAME.exec(line) ?? [];
        if (file !== undefined && !file.startsWith('<')) frames.push(paths.location(file, number));
        if (frames.length > MAX_FRAMES) frames.shift();
        if (line === '' || line.startsWith(' ') || line.startsWith('Traceback ')) return true;
        message.add(line);
        part = 'message';
      } else if (line === '') part = 'after';
      // Only the last exception of a chain is not handled.
      else if (CHAINED.test(line)) [frames, message, part] = [[], new BoundedText(), 'frames'];
      else if (part === 'message' && unittestCase !== undefined) message.add(line);
      else return false;
      return true;
    }
    follow(first);
    return {
      follow,
      close() {
        finish('python', message, frames, unittestCase);
        unittestCase = undefined;
      },
    };
  }

  function pytestFailure(testCase: string): Block {
    const [frames, message]: [Location[], BoundedText] = [[], new BoundedText()];
    return {
      follow(line) {
        if (PYTEST_CASE.test(line) || PYTEST_END.test(line)) return false;
        const [, file, number] = PYTEST_FRAME.exec(line) ?? [];
        if (file !== undefined && frames.length < MAX_FRAMES) frames.push(paths.location(file, number));
        if (line.startsWith('E  ')) message.add(line.replace(/^E {1,7}/, ''));
        return true;
      },
      close() {
        finish('pytest', message, frames, testCase);
      },
    };
  }

  function open(line: string): Block | undefined {
    if (FRAME.test(line)) return traceback(line);
    if (line.startsWith('=')) inPytestFailures = /^=+ (?:FAILURES|ERRORS) =+$/.test(line);
    const pytestCase = inPytestFailures ? PYTEST_CASE.exec(line)?.[1] : undefined;
    if (pytestCase !== undefined) return pytestFailure(pytestCase);
    const name = UNITTEST_CASE.exec(line)?.[1];
    if (name === undefined) return undefined;
    unittestCase = name;
    return ONE_LINE;
  }
  return { hint: /^(?: {2}File "|[=_]+ |FAIL: |ERROR: )/, open };
}
