import type { AnnotationProperties } from '@actions/core';
import type { Severity } from '../../base/diagnostic.js';
import type { Options } from '../../options.js';
import { withCode, type Fault } from '../account/faults.js';
import type { Account } from '../account/index.js';
import { spotText, type Spot } from '../account/places.js';
import { linesOf, oneLine, shortened } from '../text.js';
import { faultTitle } from '../wording.js';

export interface Annotation {
  level: Severity;
  message: string;
  properties: AnnotationProperties;
}

// The runner's limits for a step.
const MOST_OF_A_LEVEL = 10;
const LONGEST_MESSAGE = 4096;

const LEAST_ROOM_FOR_EVIDENCE = 200;
const MOST_RELATED = 10;

/** Which faults become annotations, and which are left for the log and the summary. */
export function chooseAnnotations(
  account: Account,
  wanted: Options['annotations'],
): { annotations: Annotation[]; others: Fault[] } {
  const rest = wanted === 'all' ? MOST_OF_A_LEVEL : 0;
  const room = { error: wanted === 'none' ? 0 : MOST_OF_A_LEVEL, warning: rest, notice: rest };
  const annotations: Annotation[] = [];
  const others: Fault[] = [];
  for (const fault of account.faults) {
    if (room[fault.severity]-- > 0) annotations.push(annotationOf(fault, account));
    else others.push(fault);
  }
  return { annotations, others };
}

function annotationOf(fault: Fault, account: Account): Annotation {
  // The runner masks the message but not the title, so the title has only words of ours.
  const properties = { title: faultTitle(fault), ...(fault.spot?.own ? position(fault.spot) : {}) };
  return { level: fault.severity, message: messageOf(fault, account), properties };
}

/** GitHub can show only a file of the repository. Any other place is named in the message. */
function messageOf(fault: Fault, { evidence }: Account): string {
  const { logMessage, code, spot, related } = fault;
  const said = linesOf(`${spot && !spot.own ? `${oneLine(spotText(spot))}: ` : ''}${withCode(logMessage, code)}`);
  const notes = related.slice(0, MOST_RELATED).flatMap((other) => linesOf(`${spotText(other.spot)}: ${other.message}`));
  const text = shortened([...said, ...notes].join('\n'), LONGEST_MESSAGE);
  const room = LONGEST_MESSAGE - text.length - '\n\n\n[1,000,000 lines left out]\n'.length;
  const lines = room > LEAST_ROOM_FOR_EVIDENCE ? evidence(fault, room) : [];
  return lines.length > 0 ? [text, '', ...lines].join('\n') : text;
}

/** The runner drops columns that span lines, and both ends of a range that is reversed. */
function position({ path: file, line, column, endLine, endColumn }: Spot): AnnotationProperties {
  if (!line) return { file };
  if (endLine && endLine > line) return { file, startLine: line, endLine };
  const end =
    column && endColumn && endColumn >= column && (endLine ?? line) === line ? { endLine: line, endColumn } : {};
  return { file, startLine: line, startColumn: column, ...end };
}
