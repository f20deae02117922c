import { BoundedText } from '../clip.js';
import { type Block, type FormatContext, type Format, ONE_LINE } from '../reader.js';

const EVENT = /\[ +(RUN|OK|FAILED|SKIPPED) +\] (.*)$/;
const FAILURE = /^(.+): Failure$/;
/** Built with MSVC, it prints as that compiler does. */
const MSVC_FAILURE = /^(.+\(\d+\)|unknown file): error: (.*)$/;
const NEXT =
  /^\[[ A-Z=-]{10}\]|: (?:Failure|Skipped)$|(?:\)|^unknown file): error: |^={18}|Sanitizer:|: runtime error: |Assertion (?:`|failed)|^terminate called/;

/** `running` gives the case that has started and not ended. */
export function googleTest({ paths, report }: FormatContext): Format & { running: () => string | undefined } {
  let running: string | undefined;

  function open(line: string): Block | undefined {
    const [, event, name] = EVENT.exec(line) ?? [];
    if (event !== undefined) {
      running = event === 'RUN' ? name : undefined;
      return ONE_LINE;
    }
    const [, where, first] = FAILURE.exec(line) ?? (running === undefined ? null : MSVC_FAILURE.exec(line)) ?? [];
    const location = paths.parse(where ?? '');
    if (!location && where !== 'unknown file') return undefined;
    const message = new BoundedText(first);
    return {
      follow(next) {
        if (NEXT.test(next)) return false;
        message.add(next);
        return true;
      },
      close() {
        report({ severity: 'error', tool: 'GoogleTest', message: message.toString(), location, testCase: running });
      },
    };
  }
  return { hint: /\[ (?:RUN {5}| {6}OK| FAILED | SKIPPED) \] |: Failure$|: error: /, open, running: () => running };
}
