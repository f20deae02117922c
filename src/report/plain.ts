import type { Severity } from '../base/diagnostic.js';
import { number } from '../base/quantities.js';
import { withCode } from './account/faults.js';
import type { LongLine } from './account/excerpts.js';
import type { Account } from './account/index.js';
import { spotText, type Spot } from './account/places.js';
import { NO_COLOUR, type Colour, type Paint } from './colour.js';
import { linesOf, oneLine, shortened } from './text.js';

const COLOURS: Record<Severity | 'note', Colour> = { error: 'red', warning: 'yellow', notice: 'cyan', note: 'cyan' };
const LONGEST_MESSAGE = 8000;
const LONGEST_EVIDENCE = 4000;
const MOST_RELATED = 10;
const MOST_WITH_EVIDENCE = 200;
/** Of each level. The steps' own output has them all. */
const MOST_FROM_STEPS = 50;

/** Faults as a compiler would print them: `file:line:column: error: text`, then the lines that show it. */
export function plainFaults(
  { faults, evidence }: Pick<Account, 'faults' | 'evidence'>,
  longLine: LongLine,
  paint: Paint = NO_COLOUR,
): string[] {
  const seen = { error: 0, warning: 0, notice: 0 };
  const shown = faults.filter(({ step, severity }) => step === undefined || ++seen[severity] <= MOST_FROM_STEPS);
  const lines = shown.flatMap((fault, index) => {
    const { severity, logMessage, code, spot, related, step } = fault;
    const headline = located(spot, severity, withCode(logMessage, code), paint);
    // A step's warnings in full would push its errors out of sight.
    if (step !== undefined && severity !== 'error') return headline;
    const source = index >= MOST_WITH_EVIDENCE ? [] : evidence(fault, LONGEST_EVIDENCE, longLine);
    // A tool's own lines have its notes and its call stack already.
    const notes = fault.detail && source.length > 0 ? [] : related.slice(0, MOST_RELATED);
    return [
      ...headline,
      ...source.map((line) => `  ${line}`),
      ...notes.flatMap((other) => located(other.spot, 'note', other.message, paint)),
    ];
  });
  const more = faults.length - shown.length;
  return more > 0 ? [...lines, `... and ${number(more)} more, which the JSON report has.`] : lines;
}

function located(spot: Spot | undefined, level: Severity | 'note', message: string, paint: Paint): string[] {
  const [first = '', ...rest] = linesOf(shortened(message, LONGEST_MESSAGE));
  const where = spot ? `${paint('bold', `${oneLine(spotText(spot))}:`)} ` : '';
  return [`${where}${paint(COLOURS[level], `${level}:`)} ${first}`, ...rest.map((line) => `  ${line}`)];
}
