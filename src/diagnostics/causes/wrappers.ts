// Messages that only say that something else failed. Its cause is above them, or in a file that they name.
import { baseName } from '../../base/files.js';
import { lastLines } from '../clip.js';
import type { ScannedDiagnostic } from '../findings.js';
import { explainLines, isCrash } from '../program-output.js';
import type { Finding } from '../reader.js';
import { explainCheck } from './checks.js';
import { blameDependency, explainDownloadScript, fetchedDirectly, isOfDownloadScript } from './downloads.js';
import { explainFromLogs } from './logs.js';
import { childStdout, type FailureContext, leadWith } from './model.js';
import { locateInNestedProject } from './nested.js';

const SUB_BUILD_FAILED = /^(?:Build|CMake) step for (\S+) failed/;
const DISCOVERY_SCRIPT = /(?:AddTests|DiscoverTests|LaunchTest)\.cmake|_discovery\.cmake$/;
const PKG_CONFIG_FAILED =
  /^(?:A required package was not|The following required packages were not|None of the required)/;
const NO_PROGRAM = /child return code: no such file or directory/i;
/** What `cmake -E tar` says before the script that ran it fails. */
const ARCHIVE_ERROR = /^Problem (?:with archive_|extracting tar)/;

/** What a child process printed before CMake said that it failed. */
function childOutput({ above = [] }: ScannedDiagnostic, failure: FailureContext): { cause?: Finding; end: string } {
  const { findings, excerpt } = explainLines([...childStdout(failure), ...above], failure);
  return { cause: findings.at(findings[0]?.tool === 'output' ? 0 : -1), end: lastLines(excerpt) };
}

function explainPkgConfig(error: ScannedDiagnostic, { scanned }: FailureContext): void {
  const { stdout } = scanned.unknownLines;
  const said = stdout.slice(stdout.findLastIndex((line) => line.startsWith('-- Checking for ')));
  const causes = said.filter((line) => line.startsWith('--   ')).map((line) => line.slice(2).trim());
  const cause = causes.join('\n') || error.message;
  error.message = `pkg-config: ${cause}\nInstall its development package, or set PKG_CONFIG_PATH.`;
}

function explainChildProcess(error: ScannedDiagnostic, followsError: boolean, failure: FailureContext): void {
  const context = error.message.replace(/\s+/g, ' ');
  const args = (error.location && failure.code.callAt(error.location)?.args) ?? [];
  if (NO_PROGRAM.test(context) && args.filter((arg) => arg === 'COMMAND').length === 1) {
    const folder = args.includes('WORKING_DIRECTORY') ? ', or its WORKING_DIRECTORY' : '';
    error.message = `execute_process cannot start ${args[args.indexOf('COMMAND') + 1]}${folder}: not found`;
    return;
  }
  const { cause, end } = childOutput(error, failure);
  if (cause) leadWith(error, cause, context, failure);
  // The child was another CMake, whose error has been read.
  else if (followsError) Object.assign(error, { consequence: true, location: undefined });
  else if (end !== '') error.message = `${end}\n${context}`;
}

/** `gtest_discover_tests` and its like run the test program to list its cases. */
function explainDiscovery(error: ScannedDiagnostic, crash: Finding | undefined, failure: FailureContext): void {
  const { message, above = [] } = error;
  const program = /(?:Path: |executable )'(.*)'|"TEST_EXECUTABLE=([^"]*)"/.exec(message)?.slice(1).join('') ?? '';
  const result = /(?:Result|Abnormal exit): (.*)/.exec(message)?.[1];
  const printed = message.split(/\n *Output:|^discover_tests failed.*/)[1]?.split(/\nCMake Error at/)[0] ?? '';
  const cause = crash ?? explainLines([...above, ...printed.split('\n')], failure).findings[0];
  const name = baseName(program).replace(/\.exe$/, '');
  const advice = /timeout/i.test(result ?? '') ? ' Raise DISCOVERY_TIMEOUT if it only starts slowly.' : '';
  const how = result === undefined ? '' : ` (${result})`;
  if (name !== '') error.message = `The test program ${name} failed while CMake listed its tests${how}.${advice}`;
  // The target may have another name than its file, or a variable may name it.
  const named = failure.code.find({ commands: /_discover_tests$/, name, position: 'first' });
  const [location, other] = named.length > 0 ? named.slice(0, 1) : failure.code.find({ commands: /_discover_tests$/ });
  Object.assign(error, { location: other ? undefined : location, related: [] });
  if (cause) leadWith(error, cause, error.message, failure);
  else if (name !== '') error.detail = lastLines(printed.trim());
}

/** `earlier` has the errors before it. Those that are only a part of this one are taken out. */
async function unwrap(
  error: ScannedDiagnostic,
  earlier: ScannedDiagnostic[],
  failure: FailureContext,
  folder?: string,
): Promise<void> {
  const { message, frames = [] } = error;
  const { file: script = '', command } = frames[0] ?? {};
  const takeLast = (fits: (other: ScannedDiagnostic) => boolean): ScannedDiagnostic | undefined =>
    earlier.slice(-1).some(fits) ? earlier.pop() : undefined;
  const built = SUB_BUILD_FAILED.exec(message)?.[1];

  if (await explainFromLogs(error, failure, folder)) return;
  if (isOfDownloadScript(error)) {
    await explainDownloadScript(error, failure);
    const takeArchiveError = (): ScannedDiagnostic | undefined => takeLast((one) => ARCHIVE_ERROR.test(one.message));
    const [last, first = last] = [takeArchiveError(), takeArchiveError()];
    if (first) error.message += `\n${first.message}`;
    const name = fetchedDirectly(error);
    if (name !== undefined) blameDependency(error, name, error.message, failure);
  } else if (built !== undefined) {
    const { cause, end } = childOutput(error, failure);
    blameDependency(error, built, (takeLast(isOfDownloadScript) ?? cause)?.message ?? (end || message), failure);
  } else if (DISCOVERY_SCRIPT.test(script) || command === 'discover_tests') {
    explainDiscovery(error, takeLast(isCrash), failure);
  } else if (message.endsWith('Problem configuring file')) {
    const cause = takeLast(({ location }) => location === undefined);
    if (cause) error.message = `${command}: ${cause.message}`;
  } else if (PKG_CONFIG_FAILED.test(message)) explainPkgConfig(error, failure);
  else if (command === 'execute_process') explainChildProcess(error, earlier.length > 0, failure);
  else if (command === 'message' && failure.type === 'configure') {
    error.detail = (await explainCheck(error, failure)) ?? childOutput(error, failure).cause?.message;
  }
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
    if (error.tool === 'cmake' || error.tool === 'cpack') await unwrap(error, unwrapped, failure, folder);
    unwrapped.push(error);
  }
  return unwrapped;
}
