import { withCode, type Fault } from '../account/faults.js';
import { spotText, type Spot } from '../account/places.js';
import { capitalised, counted, number } from '../quantities.js';
import { abridged } from '../text.js';
import { faultTitle } from '../wording.js';
import { anchor, code, fence, fitting, folded, joinBlocks, paragraph, prose, table } from './markup.js';
import { SHARES, type Page } from './page.js';

const MOST_IN_FULL = 9;
const MOST_RELATED = 10;
const MOST_OPEN_WARNINGS = 3;
const LONGEST_DETAIL = 3000;

export function placeLink(spot: Spot, { link }: Page): string {
  return anchor(code(spotText(spot)), link(spot));
}

/** Where and what, the lines that show it, and the places that explain it. */
export function faultInFull(fault: Fault, page: Page, withEvidence = true): string {
  const { spot, detail, related } = fault;
  const heading = `<b>${faultTitle(fault)}</b>${spot ? ` at ${placeLink(spot, page)}` : ''}`;
  const evidence = detail ? abridged(detail, LONGEST_DETAIL) : spot ? page.account.excerpt(spot, 'omit') : [];
  const notes = related.slice(0, MOST_RELATED).map((other) => `${placeLink(other.spot, page)} ${prose(other.message)}`);
  if (related.length > MOST_RELATED) notes.push(`and ${counted(related.length - MOST_RELATED, 'more place')}`);
  return joinBlocks([
    paragraph(`${heading}<br>${prose(withCode(fault.message, fault.code))}`),
    withEvidence && evidence.length > 0 ? fence(evidence) : '',
    notes.length > 0 ? `<ul>${notes.map((note) => `<li>${note}</li>`).join('')}</ul>` : '',
  ]);
}

/** The errors that the top of the summary and the failed tests do not show. */
export function errorBlocks(errors: readonly Fault[], page: Page): string[] {
  if (errors.length === 0) return [];
  const first = errors.slice(0, MOST_IN_FULL);
  const inFull = fitting(first, (fault) => faultInFull(fault, page), page.bytes * SHARES.faultsInFull);
  const rest = errors.slice(inFull.length);
  return [
    `### ${counted(errors.length, page.account.ok ? 'error' : 'more error')}`,
    ...inFull,
    folded(`The other ${number(rest.length)}`, [faultTable(rest, page, SHARES.errors)]),
  ];
}

export function warningBlocks(page: Page): string[] {
  const { faults, omittedFaults } = page.account;
  const list = (level: 'warning' | 'notice', icon: string, share: number): string => {
    const some = faults.filter(({ severity }) => severity === level);
    const open = level === 'warning' && some.length <= MOST_OPEN_WARNINGS;
    return folded(`${icon} <b>${capitalised(counted(some.length, level))}</b>`, [faultTable(some, page, share)], open);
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
