import { BoundedText } from '../clip.js';
import { type Block, type FormatContext, type Format, ONE_LINE } from '../reader.js';

export function doctest({ paths, report }: FormatContext): Format {
  let testCase: string | undefined;

  function open(line: string): Block | undefined {
    if (line.startsWith('TEST CASE:  ')) {
      testCase = line.slice('TEST CASE:  '.length);
      return ONE_LINE;
    }
    const [, where = '', first] = /^(\S.*?): (?:FATAL )?ERROR: (.*)$/.exec(line) ?? [];
    const location = paths.parse(where);
    if (!location) return undefined;
    const message = new BoundedText(first);
    return {
      follow(next) {
        if (next.startsWith('  ')) message.add(next);
        return next.startsWith('  ');
      },
      close() {
        report({ severity: 'error', tool: 'doctest', message: message.toString(), location, testCase });
      },
    };
  }
  return { hint: /^TEST CASE: | ERROR: /, open };
}
