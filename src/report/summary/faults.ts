import { counted, number } from '../../base/quantities.js';
import { withCode, type Fault } from '../account/faults.js';
import { spotText, type Spot } from '../account/places.js';
import { linesOf, shortened } from '../text.js';
import { faultTitle } from '../wording.js';
import { anchor, code, fence, fitting, folded, joinBlocks, paragraph, prose, table } from './markup.js';
import { SHARES, type Page } from './page.js';

const MOST_UNFOLDED_ERRORS = 4;
const MOST_IN_FULL = 50;
const MOST_RELATED = 10;
const LONGEST_EVIDENCE = 3000;
const WIDEST_CODE = 120;
const LONGEST_TITLE = 200;
/** Warnings start unfolded up to this many, and this many characters. */
const OPEN_WARNINGS = { count: 3, length: 500 };

export function placeLink(spot: Spot, { link }: Page): string {
  return anchor(code(spotText(spot)), link(spot));
}

/** Where and what, the lines that show it, and the places that explain it. */
export function faultInFull(fault: Fault, page: Page): string {
  const heading = `<b>${faultTitle(fault)}</b>${fault.spot ? ` at ${placeLink(fault.spot, page)}` : ''}<br>`;
  return faultBlocks(heading, fault, page.account.evidence(fault, LONGEST_EVIDENCE, 'omit'), page);
}

/** A message whose further lines are laid out, as a comparison of two values is, has them as code. */
export function faultBlocks(heading: string, fault: Fault, evidence: readonly string[], page: Page): string {
  const message = withCode(fault.message, fault.code);
  const [first = '', ...rest] = linesOf(shortened(message, LONGEST_EVIDENCE));
  const laidOut = rest.some((line) => /^\s/.test(line)) && rest.every((line) => line.length <= WIDEST_CODE);
  const lines = laidOut ? [...rest, ...(evidence.length > 0 ? ['', ...evidence] : [])] : evidence;
  const { related } = fault;
  const notes = related.slice(0, MOST_RELATED).map((other) => `${placeLink(other.spot, page)} ${prose(other.message)}`);
  if (related.length > MOST_RELATED) notes.push(`and ${counted(related.length - MOST_RELATED, 'more place')}`);
  return joinBlocks([
    paragraph(heading + prose(laidOut ? first : message)),
    lines.length > 0 ? fence(lines) : '',
    notes.length > 0 ? `<ul>${notes.map((note) => `<li>${note}</li>`).join('')}</ul>` : '',
  ]);
}

/** The errors that the top of the summary and the failed tests do not show. */
export function errorBlocks(errors: readonly Fault[], page: Page): string[] {
  if (errors.length === 0) return [];
  const render = (fault: Fault): string =>
    errors.length > MOST_UNFOLDED_ERRORS
      ? folded(inBrief(fault), [faultInFull(fault, page)])
      : faultInFull(fault, page);
  const inFull = fitting(errors.slice(0, MOST_IN_FULL), render, page.bytes * SHARES.faultsInFull);
  const rest = errors.slice(inFull.length);
  return [
    `### ${counted(errors.length, page.account.ok ? 'error' : 'more error')}`,
    ...inFull,
    folded(`The other ${number(rest.length)}`, [faultTable(rest, page, SHARES.errors)]),
  ];
}

function inBrief({ spot, message }: Fault): string {
  return `${spot ? `${code(spotText(spot))} ` : ''}${prose(shortened(linesOf(message)[0] ?? '', LONGEST_TITLE))}`;
}

export function warningBlocks(page: Page): string[] {
  const { faults, omittedFaults } = page.account;
  const list = (level: 'warning' | 'notice', icon: string, share: number): string => {
    const some = faults.filter(({ severity }) => severity === level);
    const length = some.reduce((sum, { message }) => sum + message.length, 0);
    const open = level === 'warning' && some.length <= OPEN_WARNINGS.count && length <= OPEN_WARNINGS.length;
    return folded(`${icon} <b>${counted(some.length, level)}</b>`, [faultTable(some, page, share)], open);
  };
  return [
    list('warning', '⚠️', SHARES.warnings),
    list('notice', 'ℹ️', SHARES.small),
    omittedFaults > 0 ? paragraph(`<i>${counted(omittedFaults, 'more diagnostic')} left out. See the log.</i>`) : '',
  ];
}

function faultTable(faults: readonly Fault[], page: Page, share: number): string {
  return table(
    faults,
    [
      { title: 'Where', cell: (fault) => (fault.spot ? placeLink(fault.spot, page) : faultTitle(fault)) },
      { title: 'What', cell: (fault) => prose(withCode(fault.message, fault.code)) },
    ],
    page.bytes * share,
  );
}
