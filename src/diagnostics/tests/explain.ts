import type { Place } from '../../base/diagnostic.js';
import { quoteAll } from '../../base/suggest.js';
import type { ToolDiagnostic } from '../model.js';
import type { Paths } from '../paths.js';
import type { Finding } from '../reader.js';
import { Sources } from '../sources.js';
import { findDeclarations } from './declarations.js';
import { adviceFor, verdictOf } from './status.js';
import type { Trouble } from './troubles.js';

const MOST_NAMES = 10;
/** Tests past this many share one diagnostic for failures and one for retries. */
const MOST_EXPLAINED = 5000;

interface Fault {
  diagnostic: ToolDiagnostic & { tests: string[] };
  /** What follows the tests' names. */
  account: string;
}

function endsProgram({ tool, message }: Finding): boolean {
  return /^assert|^exception|Sanitizer$/.test(tool) || /\bSIG[A-Z]{3,4}\b/.test(message);
}

function accountOf({ result, reason, excerpt }: Trouble, finding: Finding | undefined): string {
  const testCase = finding?.testCase;
  const within = testCase === undefined || result.name.includes(testCase) ? '' : ` in ${testCase}`;
  const cause = finding?.message ?? reason ?? (result.status === 'not-run' ? excerpt || result.reason : undefined);
  const isEarlier =
    finding !== undefined && (result.status === 'timeout' || (result.status === 'crashed' && !endsProgram(finding)));
  const advice = finding ? undefined : adviceFor(result);
  const verdict = (isEarlier ? 'failed' : verdictOf(result)) + within;
  if (!cause) return `${verdict}.${advice === undefined ? '' : ` ${advice}`}`;
  return `${verdict}:${cause.includes('\n') ? '\n' : ' '}${cause}${advice === undefined ? '' : `\n${advice}`}`;
}

/** A crash or a timeout is news of its own, unless the message that ended the program tells why. */
function causesOf({ result, findings }: Trouble): (Finding | undefined)[] {
  const isNews = result.status === 'timeout' || (result.status === 'crashed' && !findings.some(endsProgram));
  return isNews || findings.length === 0 ? [undefined, ...findings] : findings;
}

function diagnosticFor({ result }: Trouble): Fault['diagnostic'] {
  return { severity: result.status === 'flaky' ? 'warning' : 'error', tool: 'ctest', message: '', tests: [] };
}

function faultFor(trouble: Trouble, finding: Finding | undefined, place: Place | undefined): Fault {
  const diagnostic = diagnosticFor(trouble);
  const detail = finding ? finding.detail : trouble.result.status !== 'not-run' && trouble.excerpt;
  if (place) diagnostic.place = place;
  if (detail) diagnostic.detail = detail;
  if (finding?.place && place?.line !== finding.place.line) {
    diagnostic.related = [{ place: finding.place, message: 'reported here' }];
  }
  return { diagnostic, account: accountOf(trouble, finding) };
}

/** One diagnostic for each fault. Tests that fail at the same line in the same way share one. */
export async function explainTests(all: readonly Trouble[], paths: Paths): Promise<ToolDiagnostic[]> {
  const troubles = all.slice(0, MOST_EXPLAINED);
  const sources = new Sources(paths.folders);
  const inRepository = (finding: Finding | undefined): Place | undefined =>
    finding?.place && paths.nearestToProject([sources.complete(finding.place)]);
  const unplaced = troubles.filter((trouble) => !causesOf(trouble).every(inRepository));
  const declarations = await findDeclarations(new Set(unplaced.map(({ result }) => result.name)), paths);

  const faults = new Map<unknown, Fault>();
  function count(key: unknown, { result }: Trouble, create: () => Fault): void {
    const fault = faults.get(key) ?? create();
    faults.set(key, fault);
    if (fault.diagnostic.tests.at(-1) !== result.name) fault.diagnostic.tests.push(result.name);
  }
  for (const trouble of troubles) {
    const { name, status, reason } = trouble.result;
    for (const [index, finding] of causesOf(trouble).entries()) {
      const own = inRepository(finding);
      const key = own ? `${status} ${own.file}:${own.line} ${finding?.message}` : (finding ?? trouble);
      count(key, trouble, () => {
        const fault = faultFor(trouble, finding, own ?? declarations.get(name) ?? finding?.place);
        // Each test's first fault is shown before any test's second.
        if (index > 0 || reason === 'Fixture dependency failed') fault.diagnostic.consequence = true;
        return fault;
      });
    }
  }
  for (const trouble of all.slice(MOST_EXPLAINED)) {
    const account = trouble.result.status === 'flaky' ? 'passed only on a retry (flaky).' : 'failed too.';
    count(account, trouble, () => ({ diagnostic: { ...diagnosticFor(trouble), consequence: true }, account }));
  }
  return [...faults.values()].map(({ diagnostic, account }) => {
    const names = quoteAll(diagnostic.tests, MOST_NAMES);
    return { ...diagnostic, message: `${diagnostic.tests.length > 1 ? 'Tests' : 'Test'} ${names} ${account}` };
  });
}
