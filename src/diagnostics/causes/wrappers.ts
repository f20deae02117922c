// Messages that only say that something else failed. Its cause is above them, or in a file that they name.
import path from 'node:path';
import type { Location } from '../../base/diagnostic.js';
import type { ScannedDiagnostic } from '../findings.js';
import { failureLines } from '../formats/unknown-tool.js';
import { LineSplitter, readChunks, readLines } from '../lines.js';
import { isLogOfThisRun, LogFiles } from '../log-files.js';
import { explainLines, ProgramOutput } from '../program-output.js';
import type { Finding } from '../reader.js';
import { OutputScanner } from '../scanner.js';
import { lineAt } from '../sources.js';
import { explainCheck } from './checks.js';
import { type FailureContext, moveTo } from './model.js';
import { locateInNestedProject } from './nested.js';

const SUB_BUILD_FAILED = /^(?:Build|CMake) step for (\S+) failed/;
/** The scripts that FetchContent runs itself from CMake 3.30 on, and those of its sub-build or of ExternalProject. */
const FETCH_SCRIPT = /\/fc-(?:tmp|stamp)\/([^/]+)\//;
const STEP_SCRIPT = /-subbuild\/|-stamp\/|-git(?:clone|update)\.cmake$/;
const DISCOVERY_SCRIPT = /(?:AddTests|DiscoverTests|LaunchTest)\.cmake$|_discovery\.cmake$/;
const HASH_MISMATCH = /(\w+) hash of\s[^]*?expected: '(\w+)'\s+actual: '(\w+)'/;
const MAX_END_LINES = 15;

const endOf = (text: string): string => text.trimEnd().split('\n').slice(-MAX_END_LINES).join('\n');

/** The cause takes the error's location if it has a line in the repository. */
function leadWith(error: ScannedDiagnostic, cause: Finding, context: string, { paths }: FailureContext): void {
  const isLocated = paths.isInRepository(cause.location);
  const where = cause.location && !isLocated ? ` (in ${paths.describe(cause.location)})` : '';
  Object.assign(error, { message: `${cause.message}${where}\n${context}`, detail: cause.detail, code: cause.code });
  error.related = [];
  if (isLocated) moveTo(error, cause.location, 'called from here');
  error.related = error.related.filter(({ location }) => paths.isInRepository(location));
}

/** The first error in these logs, or else their end. Standard error is read last, to be in that end. */
async function causeInLogs(files: string[], failure: FailureContext, folder?: string): Promise<Finding | undefined> {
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
  const known = scanner.end().diagnostics.find(({ severity, consequence }) => severity === 'error' && !consequence);
  const cause: Finding | undefined = known ?? findings[0];
  if (!cause) return excerpt === '' ? undefined : { severity: 'error', tool: 'output', message: endOf(excerpt) };
  locateInNestedProject(cause, failure, { folder });
  if (cause.use && !cause.location) cause.location = failure.sources.locate(cause.use);
  if (known) explainStep(known, failure);
  return {
    ...cause,
    detail: cause.detail ?? (failure.paths.isInRepository(cause.location) ? undefined : endOf(excerpt)),
  };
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
    if (lines.push(line) > 2000) lines.splice(0, 1000);
  });
  const [, port, triplet] = /^error: building ([\w-]+)(?:\[.*\])?:(\S+) failed with/im.exec(lines.join('\n')) ?? [];
  const portLogs = logsNamedIn(lines, failure).filter((file) => file !== log);
  const cause = await causeInLogs(portLogs.length > 0 ? portLogs : [log], failure, path.dirname(log));
  if (!cause) return;
  const what = port === undefined ? 'install the dependencies' : `build ${port}:${triplet}`;
  Object.assign(error, { message: `vcpkg could not ${what}: ${cause.message}`, detail: cause.detail, related: [] });
  const named = port ?? /\b([a-z\d-]+) does not exist|conflict on ([a-z\d-]+):/.exec(cause.message)?.slice(1).join('');
  if (named !== undefined) error.location = portInManifest(named, failure) ?? error.location;
}

/** Adds to an error of a download, update or patch script what Git, the patch tool or the hash check printed. */
function explainStep(error: ScannedDiagnostic, { scanned }: FailureContext): void {
  const script = error.frames?.[0]?.file ?? '';
  if (!FETCH_SCRIPT.test(script) && !STEP_SCRIPT.test(script)) return;
  const above = error.above ?? [];
  const isBare = error.message === 'Each download failed!';
  const printed = isBare ? [...above, ...scanned.unknownLines.stdout].join('\n') : error.message;
  const [, algorithm, expected, actual] = HASH_MISMATCH.exec(printed) ?? [];
  const advice = 'If the new file is the right one, update URL_HASH.';
  if (actual !== undefined)
    error.message = `The download has the ${algorithm} hash ${actual}, not ${expected}. ${advice}`;
  // From 3.30 on, FetchContent keeps quiet about the hash. Any other failure leaves a text in this message.
  else if (isBare) {
    error.message = `The download does not have the expected hash. ${advice} --log-level=VERBOSE in configure-args prints its hash.`;
  } else if (error.frames?.[0]?.command === 'execute_process') {
    error.message = failureLines(above).join('\n') || endOf(above.join('\n')) || error.message;
  } else error.message = [error.message, ...failureLines(above)].join('\n');
  error.related = [];
}

function explainFetch(error: ScannedDiagnostic, name: string, cause: string, { code }: FailureContext): void {
  const commands = /^(?:fetchcontent_(?:declare|populate)|cpm(?:add|find|declare)package)$/;
  const [location] = code.find({ commands, name, ignoresCase: true });
  Object.assign(error, { message: `FetchContent failed for "${name}". ${cause}`, related: [] });
  moveTo(error, location, 'fetched here');
}

/** What a child process printed before CMake said that it failed. */
function childOutput({ above = [] }: ScannedDiagnostic, failure: FailureContext): { cause?: Finding; end: string } {
  const stdout = failure.type === 'configure' ? failure.scanned.unknownLines.stdout : [];
  const last = stdout.filter((line) => !/^(?:-- Configuring incomplete|See also ")/.test(line));
  const own = last.slice(last.findLastIndex((line) => line.startsWith('-- ')) + 1);
  const { findings, excerpt } = explainLines([...own, ...above], failure);
  return { cause: findings.at(findings[0]?.tool === 'output' ? 0 : -1), end: endOf(excerpt) };
}

/** `previous` is the error before it. Says whether that one is now part of this. */
async function unwrap(
  error: ScannedDiagnostic,
  previous: ScannedDiagnostic | undefined,
  failure: FailureContext,
  folder?: string,
): Promise<boolean> {
  const { message, frames = [] } = error;
  const { file: script = '', command } = frames[0] ?? {};
  const logs = logsNamedIn(message.split('\n'), failure);
  const [headline = ''] = message.split('\n', 1);
  const built = SUB_BUILD_FAILED.exec(message)?.[1];
  const fetched = FETCH_SCRIPT.exec(script)?.[1];

  if (message.startsWith('vcpkg install failed') && logs[0] !== undefined) await explainVcpkg(error, logs[0], failure);
  else if (logs.length > 0 && (error.tool === 'cpack' || headline.startsWith('Command failed'))) {
    const cause = await causeInLogs(logs, failure, folder);
    const names = logs.map((file) => failure.paths.describe({ file })).join(' and ');
    if (cause) leadWith(error, cause, `${headline.replace(/: \d+$/, '')}. Its output is in ${names}.`, failure);
  } else explainStep(error, failure);

  if (built !== undefined) {
    const inner = STEP_SCRIPT.test(previous?.frames?.[0]?.file ?? '') ? previous : undefined;
    const output = inner ? undefined : childOutput(error, failure);
    explainFetch(error, built, inner?.message ?? output?.cause?.message ?? (output?.end || message), failure);
    return inner !== undefined;
  }
  if (fetched !== undefined) explainFetch(error, fetched, error.message, failure);
  else if (DISCOVERY_SCRIPT.test(script)) return explainDiscovery(error, previous, failure);
  else if (headline === 'A required package was not found') {
    const { stdout } = failure.scanned.unknownLines;
    const said = stdout.slice(stdout.findLastIndex((line) => line.startsWith('-- Checking for ')));
    const causes = said.filter((line) => line.startsWith('--   ')).map((line) => line.slice(2).trim());
    error.message = [
      `pkg-config: ${causes.join('\n') || message}`,
      'Install its development package, or set PKG_CONFIG_PATH.',
    ].join('\n');
  } else if (command === 'execute_process' && !STEP_SCRIPT.test(script)) {
    const { cause, end } = childOutput(error, failure);
    const context = message.replace(/\s+/g, ' ');
    if (cause) leadWith(error, cause, context, failure);
    else if (previous) error.consequence = true;
    else if (end !== '') error.message = `${end}\n${context}`;
    if (!cause && previous) error.location = undefined;
  } else if (command === 'message' && error.message === message && failure.type === 'configure') {
    error.detail = (await explainCheck(error, failure)) ?? childOutput(error, failure).cause?.message;
  }
  return false;
}

/** `gtest_discover_tests` and its like run the test program to list its cases. */
function explainDiscovery(
  error: ScannedDiagnostic,
  previous: ScannedDiagnostic | undefined,
  failure: FailureContext,
): boolean {
  const program = /(?:Path: |executable )'(.*)'/.exec(error.message)?.[1] ?? '';
  const result = /Result: (.*)/.exec(error.message)?.[1];
  const printed = error.message.split(/\n *Output:/)[1]?.split('\n') ?? [];
  const crash = previous && /^(?:assert|exception|loader)$|Sanitizer$/.test(previous.tool) ? previous : undefined;
  const cause = crash ?? explainLines([...(error.above ?? []), ...printed], failure).findings[0];
  const name = path.basename(program).replace(/\.exe$/, '');
  const advice = /timeout/i.test(result ?? '') ? ' Raise DISCOVERY_TIMEOUT if it only starts slowly.' : '';
  const context = `The test program ${name} failed while CMake listed its tests (${result}).${advice}`;
  // The target may have another name than its file, or a variable may name it.
  const named = failure.code.find({ commands: /_discover_tests$/, name, position: 'first' });
  const [location, other] = named.length > 0 ? named.slice(0, 1) : failure.code.find({ commands: /_discover_tests$/ });
  Object.assign(
    error,
    { location: other ? undefined : location, related: [] },
    result !== undefined && { message: context },
  );
  if (cause) leadWith(error, cause, error.message, failure);
  return crash !== undefined;
}

/** Gives each general failure its cause. `folders` has the source folder of each error of a nested project. */
export async function unwrapErrors(
  errors: ScannedDiagnostic[],
  failure: FailureContext,
  folders: Map<ScannedDiagnostic, string>,
): Promise<ScannedDiagnostic[]> {
  const unwrapped: ScannedDiagnostic[] = [];
  for (const error of errors) {
    const folder = folders.get(error);
    locateInNestedProject(error, failure, { folder, isConfigure: failure.type === 'configure' });
    const isOfCMake = error.tool === 'cmake' || error.tool === 'cpack';
    if (isOfCMake && (await unwrap(error, unwrapped.at(-1), failure, folder))) unwrapped.pop();
    unwrapped.push(error);
  }
  return unwrapped;
}
