import type { Severity } from '../base/diagnostic.js';
import { withCode, type Fault } from './account/faults.js';
import { spotText, type Spot } from './account/places.js';
import { NO_COLOUR, type Colour, type Paint } from './colour.js';
import { number } from './quantities.js';
import { abridged, linesOf, oneLine, shortened } from './text.js';

const COLOURS: Record<Severity | 'note', Colour> = { error: 'red', warning: 'yellow', notice: 'cyan', note: 'cyan' };
const LONGEST_MESSAGE = 8000;
const LONGEST_DETAIL = 4000;
const MOST_RELATED = 10;
const MOST_FAULTS = 200;

type Excerpt = (spot: Spot) => string[];

/** Faults as a compiler would print them: `file:line:column: error: text`, then the lines that show it. */
export function plainFaults(faults: readonly Fault[], excerpt: Excerpt, paint: Paint = NO_COLOUR): string[] {
  const lines = faults.slice(0, MOST_FAULTS).flatMap((fault) => plainFault(fault, excerpt, paint));
  const more = faults.length - MOST_FAULTS;
  return more > 0 ? [...lines, `... and ${number(more)} more, which the JSON report has.`] : lines;
}

function plainFault(fault: Fault, excerpt: Excerpt, paint: Paint): string[] {
  const { severity, logMessage, code, spot, detail, related } = fault;
  const evidence = detail ? abridged(detail, LONGEST_DETAIL) : spot ? excerpt(spot) : [];
  return [
    ...located(spot, severity, withCode(logMessage, code), paint),
    ...evidence.map((line) => `  ${line}`),
    ...related.slice(0, MOST_RELATED).flatMap((other) => located(other.spot, 'note', other.message, paint)),
  ];
}

function located(spot: Spot | undefined, level: Severity | 'note', message: string, paint: Paint): string[] {
  const [first = '', ...rest] = linesOf(shortened(message, LONGEST_MESSAGE));
  const where = spot ? `${paint('bold', `${oneLine(spotText(spot))}:`)} ` : '';
  return [`${where}${paint(COLOURS[level], `${level}:`)} ${first}`, ...rest.map((line) => `  ${line}`)];
}
