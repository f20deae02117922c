import { BoundedText } from '../clip.js';
import { type Block, type FormatContext, type Format, ONE_LINE } from '../reader.js';

/** Python's unittest has a rule of 70. */
const RULE = /^-{71,}$/;

/** Catch2 2 and 3, with the console and compact reporters. */
export function catch2({ paths, report }: FormatContext): Format {
  let testCase: string | undefined;

  /** A test case's name stands between two rules, above its sections. */
  function heading(): Block {
    let [name, lines, closed]: [string | undefined, number, boolean] = [undefined, 0, false];
    return {
      follow(next) {
        if (closed || lines++ > 10 || (name !== undefined && !RULE.test(next) && !next.startsWith(' '))) return false;
        closed = RULE.test(next);
        if (closed) testCase = name;
        else if (/^\S/.test(next) && /rror|ssert|FAILED|Failure/.test(next) && next.includes(': ')) return false;
        name ??= next;
        return true;
      },
      close: () => undefined,
    };
  }

  function open(line: string): Block | undefined {
    if (RULE.test(line)) return heading();
    const [, where = '', compact] = /^(\S.*?): (?:FAILED:$|failed: (.*))/.exec(line) ?? [];
    const location = paths.parse(where);
    if (!location) return undefined;
    const message = new BoundedText(compact);
    const close = (): void => {
      report({ severity: 'error', tool: 'Catch2', message: message.toString().trim(), location, testCase });
    };
    if (compact !== undefined) {
      close();
      return ONE_LINE;
    }
    return {
      follow(next) {
        if (next !== '') message.add(next);
        return next !== '';
      },
      close,
    };
  }
  return { hint: /^-{71}|: FAILED:$|: failed: /, open };
}
