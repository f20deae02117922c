import type { Place } from '../../base/diagnostic.js';
import { Passage } from '../clip.js';
import type { Block, Context, Finding, Format } from '../reader.js';
import { severityOf } from './compiler-line.js';

const HEADING =
  /^CMake (Deprecation |Internal )?(Error|Warning)(?: \(([\w -]+)\))?(?: (?:at|in) (.+?)(?::(\d+|DEFERRED))?(?: \([\w]+\))?:$|:(?: (.*))?$)/;
const FRAME = /^ {2}(.+?)(?::(\d+|DEFERRED)(?: \(\w+\))?)?$/;
/** The place in the older form of a syntax error, which has it on a line of its own. */
const BARE_PLACE = /^(.+):(\d+):(?:\d+:)?$/;
const DEEPEST_STACK = 100;
const MOST_RELATED = 8;
const AFTERMATH = /^CMAKE_\w+_COMPILER not set, after EnableLanguage|^Cannot determine link language|^No SOURCES given/;
/** FetchContent's scripts name themselves from a folder that the output does not tell. */
const IN_SUB_BUILD = /^[^/]+-subbuild\//;
const ONLY_A_TOTAL = /^CMake Generate step failed/;
/** CMake fills paragraphs to this width, less the indent. */
const WIDTH = 75;

/** Undoes CMake's filling of paragraphs, so that a phrase or a path is whole again. */
function unfill(lines: string[]): string {
  let text = '';
  let previous = '';
  for (const line of lines) {
    const isProse = /^\S/.test(line) && /^\S/.test(previous);
    const filled = isProse && previous.length + 2 + (line.split(' ', 1)[0] ?? '').length >= WIDTH;
    if (line !== '') text += (filled ? ' ' : '\n') + line;
    previous = line;
  }
  return text.trim();
}

/** CMake's errors and warnings. One inside a module or a dependency is shown at the project's call. */
export function cmakeMessages({ paths, report }: Context): Format {
  const placeOf = (file: string, line?: string): Place => paths.place(file, line, undefined, paths.folders.sourceDir);

  function finish(finding: Finding, stack: Place[]): void {
    if (ONLY_A_TOTAL.test(finding.message)) return;
    const place = paths.nearestToProject(stack) ?? stack[0];
    const related = stack
      .map((frame, depth) => ({ place: frame, message: depth === 0 ? 'reported here' : 'called from here' }))
      .filter((frame) => frame.place !== place && frame.place.line !== undefined)
      .slice(0, MOST_RELATED);
    // A dependency's warning is its own affair, and must not rank as the project's.
    const foreign = finding.severity === 'warning' && stack[0] !== undefined && paths.owner(stack[0]) === 'built';
    if (foreign) report({ ...finding, place: stack[0] });
    else report({ ...finding, place, related, consequence: AFTERMATH.test(finding.message) });
  }

  function open(heading: string): Block | undefined {
    const [, kind, word, category, file, line, inline] = HEADING.exec(heading) ?? [];
    if (word === undefined) return undefined;
    const stack = file === undefined || IN_SUB_BUILD.test(file) ? [] : [placeOf(file, line)];
    const [detail, body] = [new Passage(heading), new Passage()];
    let first = inline ?? '';
    let part: 'text' | 'place' | 'syntax' | 'stack' = first === 'Error in cmake code at' ? 'place' : 'text';

    function follow(next: string): boolean {
      const [, frame, number] = (part === 'place' ? BARE_PLACE : FRAME).exec(next) ?? [];
      if (part === 'stack' || part === 'place') {
        if (frame === undefined) return false;
        if (stack.length < DEEPEST_STACK) stack.push(placeOf(frame, number));
        if (part === 'place') [part, first] = ['syntax', ''];
      } else if (part === 'syntax') [part, first] = ['text', next];
      else if (next.startsWith('Call Stack (most recent call first)')) part = 'stack';
      else if (next === '' || next.startsWith('  ')) body.add(next.slice(2));
      else return false;
      detail.add(next);
      return true;
    }

    function close(): void {
      const message = `${first}\n${unfill(body.toString().split('\n'))}`.trim() || heading;
      const code = kind === 'Deprecation ' ? 'deprecated' : category;
      finish({ severity: severityOf(word ?? ''), tool: 'cmake', message, code, detail: detail.toString() }, stack);
    }
    return { follow, close };
  }
  return { hint: /^CMake /, open };
}
