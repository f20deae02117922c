import path from 'node:path';
import type { ScannedDiagnostic } from '../findings.js';
import { failureLines } from '../formats/unknown-tool.js';
import { readLines } from '../lines.js';
import type { FailureContext } from './model.js';

const FAILED_CHECK =
  /^-- (?:Performing Test|Looking for(?: C\+\+ include| include files?)?) (\S+).* - (?:Failed|not found)$/;
/** The start of an entry in the log of CMake 3.26 and later, and in that of the releases before. */
const ENTRY = /^ {4}kind: "|^(?:Performing|Determining) .* failed with the following/;
const LOGS = ['CMakeConfigureLog.yaml', 'CMakeError.log'];
const LINES_BEFORE_ERROR = 6;
const MAX_ENTRY_LINES = 300;

const asVariable = (text: string): string => text.replace(/\W/g, '_').toUpperCase();

/** The failed check that the error's text or the condition above it names, or else the one that came just before it. */
function checkBehind(
  { message, location }: ScannedDiagnostic,
  { scanned, sources }: FailureContext,
): string | undefined {
  const status = scanned.unknownLines.stdout.filter((line) => /^-- (?!Configuring incomplete)/.test(line));
  const names = status.map((line) => FAILED_CHECK.exec(line)?.[1]);
  const { file = '', line = 0 } = location ?? {};
  const code = sources
    .read(file)
    .split('\n')
    .slice(Math.max(0, line - LINES_BEFORE_ERROR), line);
  const conditions = code.filter((text) => /^\s*(?:else)?if\s*\(/i.test(text));
  const context = asVariable([message, ...conditions].join(' '));
  return names.findLast((name) => name !== undefined && context.includes(asVariable(name))) ?? names.at(-1);
}

/** Why the check behind an error failed. The compiler's words are only in CMake's own log. */
export async function explainCheck(error: ScannedDiagnostic, failure: FailureContext): Promise<string | undefined> {
  const name = checkBehind(error, failure);
  if (name === undefined) return undefined;
  let found: string[] = [];
  let entry: string[] = [];
  for (const log of LOGS) {
    await readLines(path.join(failure.paths.folders.binaryDir, 'CMakeFiles', log), (line) => {
      if (ENTRY.test(line)) entry = [];
      if (entry.length < MAX_ENTRY_LINES) entry.push(line);
      const isHeading = entry.length === 1 || /^ {6}- "(?:Performing Test|Looking for) /.test(line);
      if (isHeading && line.split(/[\s",]/).includes(name)) found = entry;
    });
  }
  const output = found.slice(found.findIndex((line) => line.includes('Run Build Command')) + 1 || Infinity);
  const ofSource = output.findIndex((line) => /^(?:Source file was:|File \S+:$)/.test(line));
  const causes = failureLines(ofSource < 0 ? output : output.slice(0, ofSource));
  const short = causes.map((line) => line.replace(/^.*[\\/](?:TryCompile-\w+|CMakeTmp)[\\/]/, ''));
  return causes.length === 0 ? undefined : [`The check for ${name} failed:`, ...short].join('\n');
}
