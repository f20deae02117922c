import { type Block, type Context, type Format, ONE_LINE } from '../reader.js';

/** Each gives `file`, `line` and `test`. */
const FORMS = [
  // glibc, and libstdc++ with _GLIBCXX_ASSERTIONS. What the program printed last may stand before it.
  /(?:^|: )(?<file>(?:[A-Za-z]:)?[^:]+):(?<line>\d+): (?:.*: )?Assertion [`'](?<test>.*)' failed\.$/,
  // macOS and the BSDs, then Microsoft's and MinGW's C library, then musl.
  /Assertion failed: \((?<test>.*)\), function [^,]*, file (?<file>[^,]+), line (?<line>\d+)\.$/,
  /Assertion failed: (?<test>.*), file (?<file>[^,]+), line (?<line>\d+)$/,
  /Assertion failed: (?<test>.*) \((?<file>[^:()]+): [^:]*: (?<line>\d+)\)$/,
];
/** The forms cannot be matched in one pass, so their cost is bounded by the length. */
const LONGEST_LINE = 2000;
const UNCAUGHT =
  /terminate called after throwing an instance of '(.*)'$|terminating (?:due to|with) uncaught exception of type (.*)$/;

/** `assert`, and the exception that ends a program. */
export function assertions({ paths, report }: Context): Format {
  function uncaught(type: string): Block {
    let message = `uncaught exception ${type}`;
    return {
      follow(next) {
        if (next.startsWith('  what():')) message += `: ${next.slice('  what():'.length).trim()}`;
        return false;
      },
      close() {
        report({ severity: 'error', tool: 'exception', message });
      },
    };
  }

  function open(line: string): Block | undefined {
    // GoogleTest quotes the output of a death test after such a mark.
    if (line.startsWith('[  DEATH   ]') || line.length > LONGEST_LINE) return undefined;
    const [, gnu, llvm] = UNCAUGHT.exec(line) ?? [];
    const type = gnu ?? llvm;
    if (type !== undefined) return uncaught(type);
    for (const form of FORMS) {
      const { file, line: number, test } = form.exec(line)?.groups ?? {};
      if (file === undefined) continue;
      report({
        severity: 'error',
        tool: 'assert',
        message: `assertion failed: ${test}`,
        place: paths.place(file, number),
      });
      return ONE_LINE;
    }
    return undefined;
  }
  return { hint: /Assertion |terminat(?:e called|ing )/, open };
}
