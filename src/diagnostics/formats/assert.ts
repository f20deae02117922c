import { type Block, type FormatContext, type Format, ONE_LINE } from '../reader.js';

/** Those of macOS and the BSDs, of Microsoft and MinGW, and of musl, from the word `Assertion` on. */
const LOCATION_LAST = [
  /^Assertion failed: \((?<test>.*)\), function [^,]*, file (?<file>[^,]+), line (?<line>\d+)\.$/,
  /^Assertion failed: (?<test>.*), file (?<file>[^,]+), line (?<line>\d+)$/,
  /^Assertion failed: (?<test>.*) \((?<file>[^:()]+): [^:]*: (?<line>\d+)\)$/,
];
/** glibc and libstdc++ put the location first, after whatever the program printed last. */
const LOCATION_FIRST = /(?:^|: )(?<file>(?:[A-Za-z]:)?[^:]+):(?<line>\d+): /;
const UNCAUGHT =
  /terminate called after throwing an instance of '(.*)'|terminating (?:due to|with) uncaught exception of type (.*)$/;
const MISSING_LIBRARY = /(?:error while loading shared libraries|Library not loaded): (\S+?)(?:: cannot open|$)/;

function assertionIn(line: string): Partial<Record<'file' | 'line' | 'test', string>> {
  const start = line.search(/Assertion (?:[`']|failed: )/);
  if (start < 0) return {};
  const rest = line.slice(start);
  const test = /^Assertion [`'](.*)' failed\.$/.exec(rest)?.[1];
  if (test !== undefined) return { ...LOCATION_FIRST.exec(line.slice(0, start))?.groups, test };
  return LOCATION_LAST.map((form) => form.exec(rest)).find(Boolean)?.groups ?? {};
}

/** `assert`, the exception that ends a program, and the library that keeps it from starting. */
export function assertions({ paths, report }: FormatContext): Format {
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
    if (line.startsWith('[  DEATH   ]')) return undefined;
    const library = MISSING_LIBRARY.exec(line)?.[1];
    if (library !== undefined) {
      const advice = 'Install the library, or add its folder to the RPATH or to the search path of the loader.';
      report({ severity: 'error', tool: 'loader', message: `cannot load the shared library ${library}. ${advice}` });
      return ONE_LINE;
    }
    const [, gnu, llvm] = UNCAUGHT.exec(line) ?? [];
    const type = gnu ?? llvm;
    if (type !== undefined) return uncaught(type);
    const { file, line: number, test } = assertionIn(line);
    if (file === undefined) return undefined;
    report({
      severity: 'error',
      tool: 'assert',
      message: `assertion failed: ${test}`,
      location: paths.location(file, number),
    });
    return ONE_LINE;
  }
  return { hint: /Assertion |terminat(?:e called|ing )|loading shared|Library not loaded/, open };
}
