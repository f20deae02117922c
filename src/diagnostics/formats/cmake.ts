import { clip, BoundedText } from '../clip.js';
import { isCacheHook } from '../ownership.js';
import type { Paths } from '../paths.js';
import type { Block, FormatContext, Finding, Format, StackFrame } from '../reader.js';
import { severityOf } from './compiler-line.js';
import { failureLines } from './unknown-tool.js';

const HEADING =
  /^CMake (Deprecation |Internal )?(Error|Warning)(?: \(([\w -]+)\))?(?: (?:at|in) (.+?)(?::(\d+|DEFERRED))?(?: \((\w+)\))?:$|:(?: (.*))?$)/;
const FRAME = /^ {2}(.+?)(?::(\d+|DEFERRED)(?: \((\w+)\))?)?$/;
/** The location in the older form of a syntax error, which has it on a line of its own. */
const BARE_LOCATION = /^(.+):(\d+):(?:\d+:)?$/;
const MAX_FRAMES = 100;
const MAX_RELATED = 8;
const MAX_BODY_LENGTH = 16_000;
const MAX_BODY_LINE_LENGTH = 2000;
const FOLLOW_ON =
  /^CMAKE_\w+_COMPILER not set, after EnableLanguage|^Cannot determine link language|^No SOURCES given|^Found relative path [^]*-NOTFOUND"/;
/** The scripts of FetchContent's sub-build and of ExternalProject name themselves from a folder that they do not tell. */
const FROM_UNKNOWN_FOLDER = /^[^/]+-(?:subbuild|stamp|prefix)\//;
const ONLY_A_TOTAL = /^CMake Generate step failed|^Stopping after outputting logs/;
/** The list below this heading is not indented. */
const NOT_FOUND = 'The following variables are used in this project, but they are set to NOTFOUND.';
const NOT_FOUND_ITEM = /^(?:Please set them .*|[\w.+-]+(?: \(ADVANCED\))?)$/;
/** CMake fills paragraphs to this width, less the indent. */
const WIDTH = 75;

/** Undoes CMake's filling of paragraphs, so that a phrase or a path is whole again. */
function unwrapParagraphs(lines: string[]): string {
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

/** Some of CMake's messages bury their cause in a log or a list. This leaves the cause. */
function condensed(text: string): string {
  if (text.startsWith(NOT_FOUND)) {
    const items = [...text.matchAll(/^([\w.+-]+)(?: \(ADVANCED\))?\n +(.*?) in directory /gm)];
    const lines = items.map(([, name, use]) => `${name} was not found, but it is ${use}.`);
    const advice = 'Install the package that has the file, or set the variable to its path.';
    if (lines.length > 0) return [...lines, advice].join('\n');
  }
  const url = /^Each download failed!\s+error: downloading '(.*)' failed/.exec(text)?.[1];
  if (url !== undefined) {
    const status = /status_string: "(.*)"/.exec(text)?.[1];
    const answer = text.match(/\bHTTP\/[\d.]+ [45]\d\d.*/g)?.at(-1);
    const cause = [status, answer?.trim()].filter(Boolean).join(': ');
    return `Could not download ${url}: ${cause}. Check the URL, and that the runner can reach it.`;
  }
  const [, language, compiler] = /^The (\w+) compiler\s+"(.*)"\s+is not able to compile a simple test/.exec(text) ?? [];
  const causes = compiler === undefined ? [] : failureLines(text.split('\n').slice(3));
  if (causes.length === 0) return text;
  return [`The ${language} compiler ${compiler} cannot build a simple test program:`, ...causes].join('\n');
}

/** The project's nearest call, with the rest of the stack. `base` is the source folder of the CMake that printed it. */
export function locateInStack(frames: StackFrame[], base: string, paths: Paths): Pick<Finding, 'location' | 'related'> {
  const stack = frames
    .filter(({ file }) => !FROM_UNKNOWN_FOLDER.test(file) && !file.endsWith(':EVAL'))
    .map(({ file, line }) => paths.location(file, line, undefined, base));
  const location = paths.nearestToProject(stack) ?? stack[0];
  const related = stack
    .map((frame, depth) => ({ location: frame, message: depth === 0 ? 'reported here' : 'called from here' }))
    .filter((frame) => frame.location !== location && frame.location.line !== undefined)
    .slice(0, MAX_RELATED);
  return { location, related };
}

/** CMake's errors and warnings. One inside a module or a dependency is shown at the project's call. */
export function cmakeMessages({ paths, report }: FormatContext): Format {
  const { sourceDir } = paths.folders;

  function finish(finding: Finding, frames: StackFrame[]): void {
    if (ONLY_A_TOTAL.test(finding.message)) return;
    const located = { ...finding, ...locateInStack(frames, sourceDir, paths) };
    if (finding.severity === 'error') {
      report({ ...located, frames, consequence: FOLLOW_ON.test(finding.message) });
      return;
    }
    // A dependency's warning is its own affair, and must not rank as the project's.
    const { location } = locateInStack(frames.slice(0, 1), sourceDir, paths);
    report(location && paths.owner(location) === 'built' ? { ...finding, location } : located);
  }

  function open(heading: string): Block | undefined {
    const [, kind, word, category, file, line, command, inline] = HEADING.exec(heading) ?? [];
    if (word === undefined) return undefined;
    const frames: StackFrame[] = file === undefined ? [] : [{ file, line, command }];
    const body = new BoundedText(undefined, MAX_BODY_LENGTH);
    const printed = new BoundedText(heading);
    let first = inline ?? '';
    let part: 'text' | 'location' | 'syntax' | 'stack' = first === 'Error in cmake code at' ? 'location' : 'text';

    function follow(next: string): boolean {
      if (part === 'stack' || part === 'location') {
        const [, file, line, command] = (part === 'location' ? BARE_LOCATION : FRAME).exec(next) ?? [];
        if (file === undefined) return false;
        if (frames.length < MAX_FRAMES) frames.push({ file, line, command });
        if (part === 'location') [part, first] = ['syntax', ''];
      } else if (part === 'syntax') [part, first] = ['text', next];
      else if (next.startsWith('Call Stack (most recent call first)')) part = 'stack';
      else if (next === '' || next.startsWith('  ')) body.add(clip(next.slice(2), MAX_BODY_LINE_LENGTH));
      else if (first === NOT_FOUND && NOT_FOUND_ITEM.test(next)) body.add(`\n${next}`);
      else return false;
      printed.add(next);
      return true;
    }

    function close(): void {
      const text = `${first}\n${unwrapParagraphs(body.toString().split('\n'))}`.trim() || heading;
      const code = kind === 'Deprecation ' ? 'deprecated' : category;
      const calls = frames.filter(({ file }) => !isCacheHook(paths.resolve(file, sourceDir), paths.folders));
      finish(
        {
          severity: severityOf(word ?? ''),
          tool: 'cmake',
          message: condensed(text),
          code,
          printed: printed.toString(),
        },
        calls,
      );
    }
    return { follow, close };
  }
  return { hint: /^CMake /, open };
}
