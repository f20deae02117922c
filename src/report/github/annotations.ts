import type { AnnotationProperties } from '@actions/core';
import type { Severity } from '../../base/diagnostic.js';
import type { Options } from '../../options.js';
import { withCode, type ReportedDiagnostic } from '../content/diagnostics.js';
import { relatedBeyond } from '../content/excerpts.js';
import type { Report } from '../content/index.js';
import { locationText, type ReportedLocation } from '../content/locations.js';
import { linesOf, oneLine, shortened } from '../text.js';
import { diagnosticTitle } from '../wording.js';

export interface Annotation {
  level: Severity;
  message: string;
  properties: AnnotationProperties;
}

// The runner's limits for a step.
const MAX_PER_LEVEL = 10;
const MAX_MESSAGE_LENGTH = 4096;

const MIN_EXCERPT_LENGTH = 200;
const MAX_RELATED = 10;

/** Which diagnostics become annotations, and which are left for the log and the summary. */
export function chooseAnnotations(
  report: Report,
  wanted: Options['annotations'],
): { annotations: Annotation[]; others: ReportedDiagnostic[] } {
  const rest = wanted === 'all' ? MAX_PER_LEVEL : 0;
  const room = { error: wanted === 'none' ? 0 : MAX_PER_LEVEL, warning: rest, notice: rest };
  const annotations: Annotation[] = [];
  const others: ReportedDiagnostic[] = [];
  for (const diagnostic of report.diagnostics) {
    if (room[diagnostic.severity]-- > 0) annotations.push(annotationOf(diagnostic, report));
    else others.push(diagnostic);
  }
  return { annotations, others };
}

function annotationOf(diagnostic: ReportedDiagnostic, report: Report): Annotation {
  // The runner masks the message but not the title, so the title has only words of ours.
  const properties = {
    title: diagnosticTitle(diagnostic),
    ...(diagnostic.location?.inRepository ? position(diagnostic.location) : {}),
  };
  return { level: diagnostic.severity, message: messageOf(diagnostic, report), properties };
}

/** GitHub can show only a file of the repository. Any other location is named in the message. */
function messageOf(diagnostic: ReportedDiagnostic, { excerpt }: Report): string {
  const { logMessage, code, location } = diagnostic;
  const where = location && !location.inRepository ? `${oneLine(locationText(location))}: ` : '';
  const said = linesOf(where + withCode(logMessage, code));
  const notes = relatedBeyond(diagnostic, excerpt(diagnostic, MAX_MESSAGE_LENGTH / 2))
    .slice(0, MAX_RELATED)
    .flatMap((other) => linesOf(`${locationText(other.location)}: ${other.message}`));
  const text = shortened([...said, ...notes].join('\n'), MAX_MESSAGE_LENGTH);
  const room = MAX_MESSAGE_LENGTH - text.length - '\n\n\n[1,000,000 lines left out]\n'.length;
  const lines = room > MIN_EXCERPT_LENGTH ? excerpt(diagnostic, room) : [];
  return lines.length > 0 ? [text, '', ...lines].join('\n') : text;
}

/** The runner drops columns that span lines, and both ends of a range that is reversed. */
function position({ path: file, line, column, endLine, endColumn }: ReportedLocation): AnnotationProperties {
  if (!line) return { file };
  if (endLine && endLine > line) return { file, startLine: line, endLine };
  const end =
    column && endColumn && endColumn >= column && (endLine ?? line) === line ? { endLine: line, endColumn } : {};
  return { file, startLine: line, startColumn: column, ...end };
}
