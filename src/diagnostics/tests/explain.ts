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

interface Fault {
  diagnostic: ToolDiagnostic & { tests: string[] };
  /** What follows the tests' names. */
  account: string;
}

function accountOf({ result, reason, excerpt }: Trouble, finding: Finding | undefined): string {
  const testCase = finding?.testCase;
  const within = testCase === undefined || result.name.includes(testCase) ? '' : ` in ${testCase}`;
  const cause = finding?.message ?? reason ?? (result.status === 'not-run' ? excerpt || result.reason : undefined);
  const advice = adviceFor(result);
  const verdict = verdictOf(result) + within;
  if (!cause) return `${verdict}.${advice === undefined ? '' : ` ${advice}`}`;
  return `${verdict}:${cause.includes('\n') ? '\n' : ' '}${cause}${advice === undefined ? '' : `\n${advice}`}`;
}

/** A crash or a timeout is news of its own, unless the message that ended the program tells why. */
function causesOf({ result, findings }: Trouble): (Finding | undefined)[] {
  const isTold = findings.some(
    ({ tool, message }) => /^assert|^exception|Sanitizer$/.test(tool) || /SIG[A-Z]+/.test(message),
  );
  const isNews = result.status === 'timeout' || (result.status === 'crashed' && !isTold);
  return isNews || findings.length === 0 ? [undefined, ...findings] : findings;
}

/** One diagnostic for each fault. Tests that fail at the same line in the same way share one. */
export async function explainTests(troubles: readonly Trouble[], paths: Paths): Promise<ToolDiagnostic[]> {
  const sources = new Sources(paths.folders);
  const inRepository = (place: Place | undefined): Place | undefined =>
    place && paths.nearestToProject([sources.complete(place)]);
  const unplaced = troubles.filter((trouble) => causesOf(trouble).some((cause) => !inRepository(cause?.place)));
  const declarations = await findDeclarations(new Set(unplaced.map(({ result }) => result.name)), paths);

  const faults = new Map<string | Trouble, Fault>();
  for (const trouble of troubles) {
    const { name, status, reason } = trouble.result;
    for (const [index, finding] of causesOf(trouble).entries()) {
      const own = inRepository(finding?.place);
      const shared = own ? `${status} ${own.file}:${own.line} ${finding?.message}` : `${name}\n${index}`;
      const key = finding ? shared : trouble;
      const known = faults.get(key)?.diagnostic.tests;
      if (known && known.at(-1) !== name) known.push(name);
      if (known) continue;

      const severity = status === 'flaky' ? 'warning' : 'error';
      const diagnostic: Fault['diagnostic'] = { severity, tool: 'ctest', message: '', tests: [name] };
      const place = own ?? declarations.get(name) ?? finding?.place;
      const detail = finding ? finding.detail : status !== 'not-run' && trouble.excerpt;
      if (place) diagnostic.place = place;
      if (detail) diagnostic.detail = detail;
      if (finding?.place && !own && place !== finding.place) {
        diagnostic.related = [{ place: finding.place, message: 'reported here' }];
      }
      // Each test's first fault is shown before any test's second.
      if (index > 0 || reason === 'Fixture dependency failed') diagnostic.consequence = true;
      faults.set(key, { diagnostic, account: accountOf(trouble, finding) });
    }
  }
  return [...faults.values()].map(({ diagnostic, account }) => {
    diagnostic.message = `${diagnostic.tests.length > 1 ? 'Tests' : 'Test'} ${quoteAll(diagnostic.tests, MOST_NAMES)} ${account}`;
    return diagnostic;
  });
}
