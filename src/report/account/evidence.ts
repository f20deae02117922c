import path from 'node:path';
import { abridged } from '../text.js';
import type { Fault } from './faults.js';
import type { Spot } from './places.js';

/** What the tool's own lines add to a fault's place and message, in about `most` characters. */
export function toolLines({ detail, message, spot }: Fault, root: string, most: number): string[] {
  const news = detail && beyondMessage(placesFromRoot(detail, root), placesFromRoot(message, root), spot);
  return news ? abridged(news, most) : [];
}

/** Shortens the `/checkout/src/a.c:12` in a tool's lines to `src/a.c:12`. Other paths may matter as they are. */
function placesFromRoot(detail: string, root: string): string {
  const starts = new Set([path.join(root, path.sep), path.join(root, path.sep).replaceAll(path.sep, '/')]);
  const anyStart = [...starts].map((start) => start.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|');
  return detail.replace(new RegExp(`(?<=^|\\s)(?:${anyStart})(?=[^\\s:(]+[:(]\\d)`, 'g'), '');
}

/** A tool's lines without the first ones, where these only say the place and the message again. */
function beyondMessage(detail: string, message: string, spot: Spot | undefined): string {
  const said = collapsed(message);
  const headline = collapsed(message.split('\n', 1).join(''));
  const name = spot?.line ? path.posix.basename(spot.path) : undefined;
  const namesPlace = (line: string): boolean =>
    name !== undefined && [':', '('].some((mark) => line.includes(`${name}${mark}${String(spot?.line)}`));
  const isHeading = (line: string): boolean =>
    line.includes(headline) ? namesPlace(line) : line.startsWith('CMake ') && line.endsWith(':');

  const lines = detail.split('\n');
  if (!isHeading(collapsed(lines[0] ?? ''))) return collapsed(detail) === said ? '' : detail;
  // A compiler's one-line message is followed by the source, which it may well quote.
  const wraps = lines[0]?.startsWith('CMake ');
  const news = lines.findIndex((line, index) => index > 0 && !(wraps && said.includes(collapsed(line))));
  return news < 0 ? '' : lines.slice(news).join('\n').trimEnd();
}

function collapsed(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
