import type { Location } from '../../base/diagnostic.js';
import { BoundedText } from '../clip.js';
import type { Block, FormatContext, Format } from '../reader.js';

const LINE = /^==\d+== ?(.*)$/;
const FRAME = /^ +(?:at|by) 0x\w+: .*?(?:\(([^()]+:\d+)\))?$/;
/** Memory that is still reachable is no leak, and an indirect leak follows from a direct one. */
const NO_DEFECT = /are (?:still reachable|indirectly lost)/;
const MAX_FRAMES = 100;

/** Valgrind's reports: a heading with a stack under it, at the first frame that is the project's. */
export function valgrind({ paths, sources, report }: FormatContext): Format {
  function open(first: string): Block | undefined {
    let heading = LINE.exec(first)?.[1];
    if (!heading || /^\s|^(?:ERROR|WARNING|HINT|Hint):/.test(heading)) return undefined;
    const detail = new BoundedText();
    const frames: Location[] = [];
    let hasStack = false;
    return {
      follow(line) {
        const text = LINE.exec(line)?.[1];
        if (!text || text.startsWith('ERROR: ')) return false;
        const frame = FRAME.exec(text);
        hasStack ||= frame !== null;
        // `Thread 2:` may stand above the heading.
        if (!hasStack && /^\S/.test(text)) heading = text;
        else detail.add(text);
        const location = frames.length < MAX_FRAMES ? paths.parse(frame?.[1] ?? '') : undefined;
        if (location) frames.push(location);
        return true;
      },
      close() {
        if (!hasStack || heading === undefined || NO_DEFECT.test(heading)) return;
        report({
          severity: 'error',
          tool: 'Valgrind',
          message: `Valgrind: ${heading.replace(/ in loss record .*/, '')}`,
          detail: detail.toString(),
          location: paths.nearestToProject(frames.map((frame) => sources.complete(frame))),
        });
      },
    };
  }
  return { hint: /^==\d+== /, open };
}
