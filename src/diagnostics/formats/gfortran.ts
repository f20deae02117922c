import { BoundedText } from '../clip.js';
import type { Block, FormatContext, Format } from '../reader.js';
import { severityOf } from './compiler-line.js';

const LOCATION = /^(\S.*\.f(?:or|pp|\d\d)?:\d+:\d+)(?:-\d+)?:$/i;
const MESSAGE = /^((?:Fatal )?Error|Warning): (.*?)(?: \[(-W[^\]]+)\])?$/;

/** gfortran prints the location, then an excerpt, and the message last. */
export function gfortran({ paths, report }: FormatContext): Format {
  function open(first: string): Block | undefined {
    const location = paths.parse(LOCATION.exec(first)?.[1] ?? '');
    if (!location) return undefined;
    const detail = new BoundedText();
    let ended = false;
    return {
      follow(line) {
        if (ended) return false;
        const [, word, message = '', code] = MESSAGE.exec(line) ?? [];
        if (word === undefined) {
          if (line !== '') detail.add(line);
          // A message may have a second location.
          return line === '' || /^[ .\d]/.test(line) || LOCATION.test(line);
        }
        report({ severity: severityOf(word), tool: 'compiler', message, code, location, detail: detail.toString() });
        return (ended = true);
      },
      close: () => undefined,
    };
  }
  return { hint: /:\d+(?:-\d+)?:$/, needsColon: true, open };
}
