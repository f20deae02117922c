import type { Severity } from '../base/diagnostic.js';
import { number } from '../base/quantities.js';
import { NO_COLOUR, type Colour, type Paint } from './colour.js';
import { withCode } from './content/diagnostics.js';
import { relatedBeyond } from './content/excerpts.js';
import type { Report } from './content/index.js';
import { locationText, type ReportedLocation } from './content/locations.js';
import { clipped, inOneLine, linesOf, oneLine, shortened } from './text.js';

const COLOURS: Record<Severity | 'note', Colour> = { error: 'red', warning: 'yellow', notice: 'cyan', note: 'cyan' };
const MAX_MESSAGE_LENGTH = 8000;
const MAX_ONE_LINE_LENGTH = 200;
const MAX_EXCERPT_LENGTH = 4000;
const MAX_RELATED = 10;
const MAX_WITH_EXCERPT = 200;
/** For the diagnostics of steps, which their own output has too. `count` is of each level, and `inFull` of errors. */
const STEP_LIMITS = {
  log: { count: 50, inFull: 50, excerptLines: Infinity },
  terminal: { count: 10, inFull: 3, excerptLines: 12 },
};

/** Diagnostics as a compiler would print them: `file:line:column: error: text`, then the lines that show it. */
export function plainDiagnostics(
  report: Pick<Report, 'diagnostics' | 'excerpt'>,
  reader: 'log' | 'terminal',
  paint: Paint = NO_COLOUR,
): string[] {
  const limits = STEP_LIMITS[reader];
  const seen = { error: 0, warning: 0, notice: 0 };
  let omitted = 0;
  const lines = report.diagnostics.flatMap((diagnostic, index) => {
    const { severity, logMessage, code, location, step } = diagnostic;
    const message = withCode(logMessage, code);
    const ofStep = step !== undefined;
    if (ofStep && ++seen[severity] > limits.count) {
      omitted++;
      return [];
    }
    // In full, a step's warnings and later errors would push its first error out of sight.
    if (ofStep && (severity !== 'error' || seen.error > limits.inFull)) {
      const brief = reader === 'terminal' ? inOneLine(message, MAX_ONE_LINE_LENGTH) : message;
      return located(location, severity, brief, paint);
    }
    const longLine = reader === 'terminal' ? 'cut' : 'omit';
    const excerpt = index < MAX_WITH_EXCERPT ? report.excerpt(diagnostic, MAX_EXCERPT_LENGTH, longLine) : [];
    return [
      ...located(location, severity, message, paint),
      ...clipped(excerpt, ofStep ? limits.excerptLines : Infinity).map((line) => `  ${line}`),
      ...relatedBeyond(diagnostic, excerpt)
        .slice(0, MAX_RELATED)
        .flatMap((other) => located(other.location, 'note', other.message, paint)),
    ];
  });
  return omitted > 0 ? [...lines, `... and ${number(omitted)} more, which the JSON report has.`] : lines;
}

function located(
  location: ReportedLocation | undefined,
  level: Severity | 'note',
  message: string,
  paint: Paint,
): string[] {
  const [first = '', ...rest] = linesOf(shortened(message, MAX_MESSAGE_LENGTH));
  const where = location ? `${paint('bold', `${oneLine(locationText(location))}:`)} ` : '';
  return [`${where}${paint(COLOURS[level], `${level}:`)} ${first}`, ...rest.map((line) => `  ${line}`)];
}
