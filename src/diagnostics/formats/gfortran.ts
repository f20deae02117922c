import { Passage } from '../clip.js';
import type { Block, Context, Format } from '../reader.js';
import { severityOf } from './compiler-line.js';

const PLACE = /^(\S.*\.f(?:or|pp|\d\d)?:\d+:\d+)(?:-\d+)?:$/i;
const MESSAGE = /^((?:Fatal )?Error|Warning): (.*?)(?: \[(-W[^\]]+)\])?$/;

/** gfortran prints the place, then an excerpt, and the message last. */
export function gfortran({ paths, report }: Context): Format {
  function open(first: string): Block | undefined {
    const location = paths.parse(PLACE.exec(first)?.[1] ?? '');
    if (!location) return undefined;
    const detail = new Passage();
    let ended = false;
    return {
      follow(line) {
        if (ended) return false;
        const [, word, message = '', code] = MESSAGE.exec(line) ?? [];
        if (word === undefined) {
          if (line !== '') detail.add(line);
          // A message may have a second place.
          return line === '' || /^[ .\d]/.test(line) || PLACE.test(line);
        }
        report({ severity: severityOf(word), tool: 'compiler', message, code, location, detail: detail.toString() });
        return (ended = true);
      },
      close: () => undefined,
    };
  }
  return { hint: /:\d+(?:-\d+)?:$/, open };
}
