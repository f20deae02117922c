// Failures whose cause is in a log file: ExternalProject's with LOG_*, CPack's and vcpkg's.
import path from 'node:path';
import type { Location } from '../../base/diagnostic.js';
import { lastLines } from '../clip.js';
import type { ScannedDiagnostic } from '../findings.js';
import { LineSplitter, readChunks, readLines } from '../lines.js';
import { isLogOfThisRun, LogFiles } from '../log-files.js';
import { ProgramOutput } from '../program-output.js';
import type { Finding } from '../reader.js';
import { OutputScanner } from '../scanner.js';
import { lineAt } from '../sources.js';
import { explainDownloadScript } from './downloads.js';
import { type FailureContext, leadWith } from './model.js';
import { locateInNestedProject } from './nested.js';

const MAX_VCPKG_LINES = 1000;

/** The first error in these logs, and their last lines. Standard error is read last, to be among those. */
async function readLogs(
  files: string[],
  failure: FailureContext,
  folder?: string,
): Promise<{ cause?: Finding; end: string }> {
  const scanner = new OutputScanner(failure.paths.folders, 'build');
  const output = new ProgramOutput(failure);
  const splitter = new LineSplitter((lines) => {
    for (const line of lines) output.read(line);
  });
  const isErrors = (file: string): number => Number(file.endsWith('-err.log'));
  for (const file of files.toSorted((a, b) => isErrors(a) - isErrors(b))) {
    await readChunks(file, (chunk) => {
      scanner.write(chunk, isErrors(file) ? 'stderr' : 'stdout');
      splitter.write(chunk);
    });
    splitter.end();
  }
  const { findings, excerpt } = output.end();
  const scanned = scanner.end();
  const known = scanned.diagnostics.find(({ severity, consequence }) => severity === 'error' && !consequence);
  const cause: Finding | undefined = known ?? findings[0];
  if (cause) locateInNestedProject(cause, failure, { folder });
  if (cause?.use) cause.location ??= failure.sources.locate(cause.use);
  if (known) await explainDownloadScript(known, { ...failure, scanned });
  return { cause, end: lastLines(excerpt) };
}

function logsNamedIn(lines: readonly string[], { paths }: FailureContext): string[] {
  const logs = new LogFiles(paths);
  for (const line of lines) logs.read(line);
  return logs.all().filter((file) => isLogOfThisRun(file, paths.folders));
}

function portInManifest(port: string, { paths, sources, settings }: FailureContext): Location | undefined {
  const folder = settings.get('VCPKG_MANIFEST_DIR')?.value ?? '.';
  const file = path.resolve(paths.folders.sourceDir, folder, 'vcpkg.json');
  const text = sources.read(file);
  const offset = text.indexOf(`"${port}"`, text.indexOf('"dependencies"'));
  return offset < 0 ? undefined : { file, line: lineAt(text, offset) };
}

/** vcpkg's own log names the port that failed, and the logs of that port's build. */
async function explainVcpkg(error: ScannedDiagnostic, log: string, failure: FailureContext): Promise<void> {
  const lines: string[] = [];
  await readLines(log, (line) => {
    if (lines.push(line) > 2 * MAX_VCPKG_LINES) lines.splice(0, MAX_VCPKG_LINES);
  });
  const [, port, triplet] = /^error: building ([\w-]+)(?:\[.*\])?:(\S+) failed with/im.exec(lines.join('\n')) ?? [];
  const portLogs = logsNamedIn(lines, failure).filter((file) => file !== log);
  const { cause, end } = await readLogs(portLogs.length > 0 ? portLogs : [log], failure, path.dirname(log));
  if (end === '') return;
  const what = port === undefined ? 'install the dependencies' : `build ${port}:${triplet}`;
  const message = `vcpkg could not ${what}${cause ? `: ${cause.message}` : '.'}`;
  Object.assign(error, { message, detail: end, related: [] });
  const named = port ?? /\b([a-z\d-]+) does not exist|conflict on ([a-z\d-]+):/.exec(end)?.slice(1).join('');
  if (named !== undefined) error.location = portInManifest(named, failure) ?? error.location;
}

/** Says whether the error points to a log. `folder` is the source folder of the project that wrote the log. */
export async function explainFromLogs(
  error: ScannedDiagnostic,
  failure: FailureContext,
  folder: string | undefined,
): Promise<boolean> {
  const lines = error.message.split('\n');
  const [headline = ''] = lines;
  const isVcpkg = headline.startsWith('vcpkg install failed');
  if (!isVcpkg && error.tool !== 'cpack' && !headline.startsWith('Command failed')) return false;
  const logs = logsNamedIn(lines, failure);
  if (logs[0] === undefined) return false;
  if (isVcpkg) {
    await explainVcpkg(error, logs[0], failure);
    return true;
  }
  const { cause, end } = await readLogs(logs, failure, folder);
  const names = logs.map((file) => failure.paths.describe({ file })).join(' and ');
  const context = `${headline.replace(/: \d+$/, '')}. Its output is in ${names}.`;
  const isClear = failure.paths.isInRepository(cause?.location) || cause?.tool === 'cmake';
  if (cause) leadWith(error, { detail: isClear ? undefined : end, ...cause }, context, failure);
  else if (end !== '') leadWith(error, { message: end }, context, failure);
  return true;
}
