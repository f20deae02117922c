import { BoundedText } from '../clip.js';
import type { Block, FormatContext, Format } from '../reader.js';

export function boostTest({ paths, report }: FormatContext): Format {
  function open(line: string): Block | undefined {
    const [, where = '', testCase, first] = /^(\S.*?): (?:fatal )?error: in "([^"]*)": (.*)$/.exec(line) ?? [];
    if (first === undefined) return undefined;
    let location = paths.parse(where);
    const message = new BoundedText(first);
    return {
      follow(next) {
        // An exception or a signal has no location of its own.
        const checkpoint = /^(\S.*?): last checkpoint/.exec(next)?.[1];
        if (checkpoint !== undefined) location ??= paths.parse(checkpoint);
        else if (/^(?: {2}|Failure occurred in|Mismatch at|Collections? size)/.test(next)) message.add(next);
        else return false;
        return true;
      },
      close() {
        report({ severity: 'error', tool: 'Boost.Test', message: message.toString(), location, testCase });
      },
    };
  }
  return { hint: /error: in "/, open };
}
