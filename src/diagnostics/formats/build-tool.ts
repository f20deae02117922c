import { type Block, type FormatContext, type Format, ONE_LINE } from '../reader.js';

export const MAKE = /^(?:\S*[\\/])?(?:g|n|mingw32-)?make(?:\.exe)?(?:\[\d+\])?: (\*\*\* )?(.*)$/;
const IN_MAKEFILE = /^(\S.*?:\d+): \*\*\* (.*)$/;
const NO_PROGRAM = /: (?:No such file or directory|Permission denied|[Cc]ommand not found)$/;

/** What Ninja and Make find wrong themselves. That a command failed is no news, and is left out. */
export function buildToolMessages({ paths, report }: FormatContext): Format {
  function open(line: string): Block | undefined {
    const ninja = /^ninja: (?:error|fatal): (.*)$/.exec(line)?.[1] ?? /^ninja: build stopped: (.*)$/.exec(line)?.[1];
    if (ninja !== undefined) {
      const isNews = !/subcommand|cannot make progress|interrupted by user/.test(ninja);
      if (isNews) report({ severity: 'error', tool: 'ninja', message: ninja });
      return ONE_LINE;
    }
    const [, where = '', problem] = IN_MAKEFILE.exec(line) ?? [];
    const location = paths.parse(where);
    if (problem !== undefined) {
      report({ severity: 'error', tool: 'make', message: location ? problem : line, location });
      return ONE_LINE;
    }
    const [, stars, text] = MAKE.exec(line) ?? [];
    if (text === undefined) return undefined;
    if (stars ? !/^(?:\[|Deleting |wait: )|\.\.\.$|…$/.test(text) : NO_PROGRAM.test(text)) {
      const message = stars
        ? text.replace(/ +Stop\.$/, '')
        : `A command of the build cannot start: ${text.replace(/No such.*/, 'not found')}`;
      report({ severity: 'error', tool: 'make', message });
    }
    return ONE_LINE;
  }
  return { hint: /^ninja: |make(?:\.exe)?(?:\[\d+\])?: |: \*\*\* /, needsColon: true, open };
}
