import type { Location } from '../../base/diagnostic.js';
import { BoundedText } from '../clip.js';
import type { Paths } from '../paths.js';
import type { Block, FormatContext, Format } from '../reader.js';

const HEADING = /(?:ERROR|WARNING): (\w{1,30}Sanitizer): (.*)$/;
const UNDEFINED = /^(\S.*?): runtime error: (.*)$/;
const FRAME = /^ +#\d+ /;
/** Addresses and process numbers differ from run to run, and would make one error look like many. */
const INCIDENTAL = / (?:on (?:unknown )?(?:address )?0x|at pc |\(pid=|\(pc ).*$/;
const MAX_FRAMES = 200;
const MAX_LINES = 2000;

/** In `#1 0x55 in f(int, char) /my src/a.c:5:3 (app+0x12)`, only its start tells where the path begins. */
function frameLocation(frame: string, paths: Paths): Location | undefined {
  const text = frame.replace(/ \(BuildId: \w+\)$/, '').replace(/ \([^()]*\+0x\w+\)$/, '');
  const start = text.search(/ (?:\/|\.\.?[\\/]|[A-Za-z]:[\\/])/);
  return paths.parse(text.slice((start < 0 ? text.lastIndexOf(' ') : start) + 1));
}

/** A sanitizer's report, at the first frame that is the project's. */
export function sanitizers({ paths, sources, report }: FormatContext): Format {
  function gather(tool: string, heading: string, message: string, origin?: Location): Block {
    const frames = origin ? [origin] : [];
    const detail = new BoundedText(heading);
    let [lines, ended] = [0, false];
    return {
      follow(next) {
        const isFrame = FRAME.test(next);
        if (ended || lines++ > MAX_LINES || HEADING.test(next) || (origin && !isFrame)) return false;
        ended = next.startsWith('SUMMARY: ');
        detail.add(next);
        const location = isFrame && frames.length < MAX_FRAMES ? frameLocation(next, paths) : undefined;
        if (location) frames.push(location);
        return true;
      },
      close() {
        report({
          severity: 'error',
          tool,
          message,
          detail: detail.toString(),
          location: paths.nearestToProject(frames.map((frame) => sources.complete(frame))) ?? origin,
        });
      },
    };
  }

  function open(line: string): Block | undefined {
    const [, tool, kind = ''] = HEADING.exec(line) ?? [];
    if (tool !== undefined) return gather(tool, line, `${tool}: ${kind.replace(INCIDENTAL, '')}`);
    const [, where = '', message = ''] = UNDEFINED.exec(line) ?? [];
    const origin = paths.parse(where);
    return origin && gather('UndefinedBehaviorSanitizer', line, `undefined behaviour: ${message}`, origin);
  }
  return { hint: /Sanitizer: |: runtime error: /, needsColon: true, open };
}
