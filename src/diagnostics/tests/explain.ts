import type { Location } from '../../base/diagnostic.js';
import { counted } from '../../base/quantities.js';
import { quoteAll } from '../../base/suggest.js';
import { locateInNestedProject } from '../causes/nested.js';
import { CMakeCode } from '../cmake-code.js';
import type { ToolDiagnostic } from '../model.js';
import { isCrash } from '../program-output.js';
import type { Checkout, Finding } from '../reader.js';
import { CaseDefinitions, findDeclarations } from './declarations.js';
import type { FailedTest } from './failures.js';
import { adviceFor, verdictOf } from './status.js';

const MAX_NAMES = 10;
/** Tests past this many share one diagnostic for failures and one for retries. */
const MAX_EXPLAINED = 5000;
const MAX_END_LINES = 10;

interface SharedError {
  diagnostic: ToolDiagnostic & { tests: string[] };
  /** What follows the tests' names. */
  text: string;
  /** The tests that did not run because of it. */
  blocked: string[];
}

function describe(test: FailedTest, finding: Finding | undefined): string {
  const { result, reason, excerpt, runningCase } = test;
  const testCase = finding?.testCase ?? (!finding || isCrash(finding) ? runningCase : undefined);
  const within = testCase === undefined || result.name.includes(testCase) ? '' : ` in ${testCase}`;
  const cause = finding?.message ?? reason ?? (result.status === 'not-run' ? excerpt || result.reason : undefined);
  const isEarlier =
    finding !== undefined && (result.status === 'timeout' || (result.status === 'crashed' && !isCrash(finding)));
  const advice = adviceFor(finding ? undefined : result, cause ?? '');
  const verdict = (isEarlier ? 'failed' : verdictOf(result)) + within;
  if (!cause) return `${verdict}.${advice === undefined ? '' : ` ${advice}`}`;
  return `${verdict}:${cause.includes('\n') ? '\n' : ' '}${cause}${advice === undefined ? '' : `\n${advice}`}`;
}

/** `undefined` stands for how the test ended. A crash or a timeout is news, unless the last message tells why. */
function causesOf({ result, findings, isGuess, reason }: FailedTest): (Finding | undefined)[] {
  const endedEarly = result.status === 'timeout' || result.status === 'crashed' || result.status === 'not-run';
  if (isGuess && (endedEarly || reason !== undefined)) return [undefined];
  const isNews = result.status === 'timeout' || (result.status === 'crashed' && !findings.some(isCrash));
  return isNews || findings.length === 0 ? [undefined, ...findings] : findings;
}

function detailOf({ result, excerpt, isGuess }: FailedTest, finding: Finding | undefined): string | undefined {
  // The message already names the case that was running.
  if (!finding) return result.status === 'not-run' ? undefined : excerpt.replace(/(?:^|\n)\[ RUN {6}\] .*$/, '');
  if (!isGuess || finding.location) return finding.detail;
  const others = excerpt.split('\n').filter((line) => !finding.message.includes(line.trim()));
  return others.slice(-MAX_END_LINES).join('\n');
}

function newError({ result }: FailedTest, text: string, rest: Partial<ToolDiagnostic>): SharedError {
  const severity = result.status === 'flaky' ? 'warning' : 'error';
  return { diagnostic: { severity, tool: 'ctest', message: '', ...rest, tests: [] }, text, blocked: [] };
}

function errorFor(test: FailedTest, finding: Finding | undefined, location: Location | undefined): SharedError {
  const detail = detailOf(test, finding);
  const origin = finding?.location && location?.line !== finding.location.line ? finding.location : undefined;
  const related = origin ? [{ location: origin, message: 'reported here' }] : finding?.related;
  const rest = { ...(location && { location }), ...(detail && { detail }), ...(related?.length && { related }) };
  return newError(test, describe(test, finding), rest);
}

/** The names of the tests whose failure kept this one from running. */
function fixturesOf({ result, excerpt }: FailedTest): string | undefined {
  return result.status === 'not-run' ? /^Failed test dependencies:( .*)/.exec(excerpt)?.[1] : undefined;
}

/** One diagnostic for each cause. Tests that fail in the same way share one, and so do those behind a fixture. */
export async function explainTests(all: readonly FailedTest[], checkout: Checkout): Promise<ToolDiagnostic[]> {
  const { paths, sources } = checkout;
  const tests = all.slice(0, MAX_EXPLAINED);
  const [code, definitions] = [new CMakeCode(checkout), new CaseDefinitions(sources)];
  for (const finding of tests.flatMap(({ findings }) => findings)) locateInNestedProject(finding, { paths, code });
  const inRepository = (finding: Finding | undefined): Location | undefined =>
    finding?.location && paths.nearestToProject([sources.complete(finding.location)]);
  const unlocated = tests.filter((test) => !causesOf(test).every(inRepository));
  const declarations = await findDeclarations(new Set(unlocated.map(({ result }) => result.name)), checkout);
  for (const test of unlocated) {
    if (test.result.status === 'failed' && declarations.get(test.result.name)?.willFail) {
      test.reason ??= 'It has the property WILL_FAIL, and it succeeded.';
    }
  }
  function fallbackLocation(
    { result: { name }, runningCase }: FailedTest,
    finding: Finding | undefined,
  ): Location | undefined {
    const testCase = finding?.testCase ?? runningCase;
    const defined = testCase === undefined ? undefined : definitions.find(testCase);
    return defined ?? declarations.get(name)?.location ?? definitions.find(name) ?? finding?.location;
  }

  const errors = new Map<unknown, SharedError>();
  const firstErrors = new Map<string, SharedError>();
  function count(key: unknown, { result }: FailedTest, create: () => SharedError): void {
    const error = errors.get(key) ?? create();
    errors.set(key, error);
    if (error.diagnostic.tests.at(-1) !== result.name) error.diagnostic.tests.push(result.name);
    if (!firstErrors.has(result.name)) firstErrors.set(result.name, error);
  }
  function addBlocked(test: FailedTest, fixtures: string): boolean {
    const name = [fixtures.trim(), ...fixtures.split(' ')].find((one) => firstErrors.has(one));
    const error = firstErrors.get(name ?? '');
    if (!error) return false;
    error.blocked.push(test.result.name);
    firstErrors.set(test.result.name, error);
    test.result.reason = `Fixture dependency failed: ${fixtures.trim()}`;
    return true;
  }
  function add(test: FailedTest): void {
    for (const [index, finding] of causesOf(test).entries()) {
      const { status } = test.result;
      const own = inRepository(finding);
      const shared = finding
        ? !test.isGuess && isCrash(finding) && finding.message
        : status === 'not-run' && describe(test, finding);
      const key = own ? `${status} ${own.file}:${own.line} ${finding?.message}` : shared || (finding ?? test);
      count(key, test, () => {
        const error = errorFor(test, finding, own ?? fallbackLocation(test, finding));
        // Each test's first error is shown before any test's second.
        if (index > 0) error.diagnostic.consequence = true;
        return error;
      });
    }
  }

  for (const test of tests) if (fixturesOf(test) === undefined) add(test);
  // A fixture may need another fixture, which may be listed after it.
  let waiting = tests.filter((test) => fixturesOf(test) !== undefined);
  for (let before = Infinity; waiting.length < before;) {
    before = waiting.length;
    waiting = waiting.filter((test) => !addBlocked(test, fixturesOf(test) ?? ''));
  }
  for (const test of waiting) add(test);
  for (const test of all.slice(MAX_EXPLAINED)) {
    const text = test.result.status === 'flaky' ? 'passed only on a retry (flaky).' : 'failed too.';
    count(text, test, () => newError(test, text, { consequence: true }));
  }
  return [...errors.values()].map(({ diagnostic, text, blocked }) => {
    const heading = `${diagnostic.tests.length > 1 ? 'Tests' : 'Test'} ${quoteAll(diagnostic.tests, MAX_NAMES)} ${text}`;
    if (blocked.length === 0) return { ...diagnostic, message: heading };
    const effect = `It sets up a fixture, so ${counted(blocked.length, 'test')} did not run: ${quoteAll(blocked, MAX_NAMES)}.`;
    return { ...diagnostic, message: `${heading}\n${effect}`, tests: [...diagnostic.tests, ...blocked] };
  });
}
