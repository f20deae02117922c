import { counted, number } from '../../base/quantities.js';
import { withCode, type ReportedDiagnostic } from '../content/diagnostics.js';
import { relatedBeyond } from '../content/excerpts.js';
import { locationText, type ReportedLocation } from '../content/locations.js';
import { clipped, inOneLine, linesOf, shortened } from '../text.js';
import { diagnosticTitle } from '../wording.js';
import { anchor, code, fence, fitting, folded, joinBlocks, paragraph, prose, table } from './markup.js';
import { SHARES, type Page } from './page.js';

/** With more errors than this, the first is shown and the others are rows of a table. */
const MAX_UNFOLDED_ERRORS = 3;
const MAX_UNFOLDED_ROWS = 6;
/** Lines for each error on the first screen, by how many errors share it. */
const LINES_PER_ERROR = [18, 10, 7];
const MAX_UNFOLDED_RELATED = 3;
const MAX_IN_FULL = 50;
const MAX_RELATED = 10;
const MAX_EXCERPT_LENGTH = 3000;
const MAX_CODE_WIDTH = 120;
const MAX_ROW_LENGTH = 200;
/** A green run has its warnings unfolded up to this many, and this many characters. */
const OPEN_WARNINGS = { count: 3, length: 500 };
const CMAKE_MODULE = /\/share\/cmake[^/]*\/Modules\//;
const COMPARISON =
  /^Expected equality of these values:\n {2}(\S.*)(?:\n {4}Which is: (.*))?\n {2}(\S.*)(?:\n {4}Which is: (.*))?/m;

function locationLink(location: ReportedLocation, { link }: Page): string {
  return anchor(code(locationText(location)), link(location));
}

/** The errors in two parts: what belongs on the first screen, and what is folded below it. */
export function errorBlocks(page: Page): { unfolded: string[]; folded: string[] } {
  const errors = page.report.diagnostics.filter(({ severity }) => severity === 'error');
  const isFew = errors.length <= MAX_UNFOLDED_ERRORS;
  const leading = errors.slice(0, isFew ? errors.length : 1);
  const maxLines = LINES_PER_ERROR[Math.min(errors.length, MAX_UNFOLDED_ERRORS) - 1];
  const others = errors.slice(leading.length);
  const rows = firstRows(others);
  const rest = others.filter((error) => !rows.has(error));
  const rowText = (error: ReportedDiagnostic): string => {
    const more = rows.get(error);
    return (
      prose(inOneLine(withShortComparison(textOf(error)), MAX_ROW_LENGTH)) +
      (more ? `<br><i>and ${number(more)} more at this location</i>` : '')
    );
  };

  const brief = leading.map((error) => diagnosticBlocks(error, page, maxLines));
  const cut = leading.filter((error, index) => brief[index] !== diagnosticBlocks(error, page));
  const render = (error: ReportedDiagnostic): string => diagnosticBlocks(error, page);
  const inFull = fitting([...cut, ...others].slice(0, MAX_IN_FULL), render, page.bytes * SHARES.errorsInFull);
  const isAll = inFull.length === cut.length + others.length;
  const which = isAll ? `The error${inFull.length > 1 ? 's' : ''}` : `${number(inFull.length)} of the errors`;
  return {
    unfolded: [
      ...brief,
      diagnosticTable([...rows.keys()], rowText, page, SHARES.small),
      folded(counted(rest.length, 'more error'), [diagnosticTable(rest, rowText, page, SHARES.errors)]),
    ],
    folded: [folded(`${which} in full`, inFull)],
  };
}

/**
 * The errors for the unfolded table, each with how many others it stands for. If they do not all fit, a location gets
 * one row, or else the cases of one parameterised test would hide every other failure.
 */
function firstRows(errors: readonly ReportedDiagnostic[]): Map<ReportedDiagnostic, number> {
  const groups = new Map<unknown, [first: ReportedDiagnostic, more: number]>();
  for (const error of errors) {
    const key = errors.length > MAX_UNFOLDED_ROWS && error.location?.line ? locationText(error.location) : error;
    const group = groups.get(key);
    if (group) group[1]++;
    else if (groups.size < MAX_UNFOLDED_ROWS) groups.set(key, [error, 0]);
  }
  return new Map(groups.values());
}

/** GoogleTest's comparison depends on its layout, which a row of a table does not keep. */
function withShortComparison(message: string): string {
  const operand = (expression: string, value: string | undefined): string =>
    value === undefined ? expression : `${expression} (which is ${value})`;
  return message.replace(
    COMPARISON,
    (_, left: string, leftValue: string | undefined, right: string, rightValue: string | undefined) =>
      `Expected ${operand(left, leftValue)} to equal ${operand(right, rightValue)}`,
  );
}

function textOf({ message, code }: ReportedDiagnostic): string {
  return withCode(message, code);
}

/** Where and what, the lines that show it, and the locations that explain it. In about `maxLines`, if that is given. */
function diagnosticBlocks(diagnostic: ReportedDiagnostic, page: Page, maxLines = Infinity): string {
  const { location, tests } = diagnostic;
  const [first = '', ...rest] = linesOf(shortened(textOf(diagnostic), MAX_EXCERPT_LENGTH));
  const excerpt = page.report.excerpt(diagnostic, MAX_EXCERPT_LENGTH, 'omit');
  // Lines that are laid out, as a comparison of two values is, need a fixed width.
  const isLaidOut = rest.some((line) => /^\s/.test(line)) && rest.every((line) => line.length <= MAX_CODE_WIDTH);
  const said = clipped(isLaidOut ? rest : rest.filter(Boolean), maxLines);
  const shown = clipped(excerpt, maxLines - said.length);
  const lines = isLaidOut ? [...said, ...(shown.length > 0 ? ['', ...shown] : [])] : shown;

  const isWhole = maxLines === Infinity;
  // The frames inside CMake's modules seldom help, so they are not on the first screen.
  const related = relatedBeyond(diagnostic, excerpt).filter(
    (other) => isWhole || !CMAKE_MODULE.test(other.location.path),
  );
  const notes = related
    .slice(0, isWhole ? MAX_RELATED : MAX_UNFOLDED_RELATED)
    .map((other) => `${locationLink(other.location, page)} ${prose(other.message)}`);
  if (related.length > notes.length) notes.push(`and ${counted(related.length - notes.length, 'more location')}`);

  // The message of a failed test starts with its name, which is title enough.
  const title = tests.length > 0 ? '' : `<b>${diagnosticTitle(diagnostic)}</b>`;
  const link = location ? locationLink(location, page) : '';
  const heading = title ? `${title}${link && ` at ${link}`}<br>` : link && `<b>${link}</b> `;
  return joinBlocks([
    paragraph(heading + [first, ...(isLaidOut ? [] : said)].map(prose).join('<br>')),
    lines.length > 0 ? fence(lines) : '',
    notes.length > 0 ? `<ul>${notes.map((note) => `<li>${note}</li>`).join('')}</ul>` : '',
  ]);
}

export function warningBlocks(page: Page): string[] {
  const { ok, diagnostics, omittedDiagnostics } = page.report;
  const list = (level: 'warning' | 'notice', icon: string, share: number): string => {
    const some = diagnostics.filter(({ severity }) => severity === level);
    const length = some.reduce((sum, { message }) => sum + message.length, 0);
    const open = ok && level === 'warning' && some.length <= OPEN_WARNINGS.count && length <= OPEN_WARNINGS.length;
    const html = diagnosticTable(some, (one) => prose(textOf(one)), page, share);
    return folded(`${icon} ${counted(some.length, level)}`, [html], open);
  };
  const omitted = `<i>${counted(omittedDiagnostics, 'more diagnostic')} left out. See the log.</i>`;
  return [
    list('warning', '⚠️', SHARES.warnings),
    list('notice', 'ℹ️', SHARES.small),
    omittedDiagnostics > 0 ? paragraph(omitted) : '',
  ];
}

function diagnosticTable(
  diagnostics: readonly ReportedDiagnostic[],
  what: (diagnostic: ReportedDiagnostic) => string,
  page: Page,
  share: number,
): string {
  return table(
    diagnostics,
    [
      { title: 'Where', cell: (one) => (one.location ? locationLink(one.location, page) : diagnosticTitle(one)) },
      { title: 'What', cell: what },
    ],
    page.bytes * share,
  );
}
