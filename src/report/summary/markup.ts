import { number } from '../../base/quantities.js';
import { linesOf, oneLine, shortened } from '../text.js';

// Text of the user's goes into fences, code spans and blocks of HTML, where Markdown has no meaning and needs no
// backslashes. So a secret keeps its shape, or takes the XML form, which the runner masks too.

const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;', "'": '&apos;' };
/** What GitHub turns into a mention, a reference, an emoji or a formula, even in HTML, but not in code. */
const GITHUB_ACTS_ON = /@\w|#\d|\bGH-\d|(?<!\w):[\w+-]+:|(?:^|[\s(])\$|\$\$|:\/\/|\bwww\./i;
const MAX_TEXT_LENGTH = 2000;

/** Never in part: the runner knows a secret as it is and with all five characters escaped. */
function escaped(text: string): string {
  return /[<&]/.test(text) ? text.replace(/[<>&"']/g, (character) => ENTITIES[character] ?? '') : text;
}

/** Sentences, for use in a block of HTML. */
export function prose(text: string): string {
  return linesOf(shortened(text, MAX_TEXT_LENGTH))
    .map((line) => (GITHUB_ACTS_ON.test(line) ? `<code>${escaped(line)}</code>` : escaped(line)))
    .map((html) => html.replace(/^ +/, (indent) => '&nbsp;'.repeat(indent.length)))
    .join('<br>');
}

/** A name or a path, for use in a block of HTML. */
export function code(text: string): string {
  return `<code>${escaped(oneLine(shortened(text, MAX_TEXT_LENGTH)))}</code>`;
}

export function anchor(html: string, url: string | undefined): string {
  return url === undefined ? html : `<a href="${url.replaceAll('&', '&amp;').replaceAll('"', '%22')}">${html}</a>`;
}

/** A name, for use in a heading. */
export function codeSpan(text: string): string {
  const name = oneLine(shortened(text, 200));
  const ticks = backticksFor(name, 1);
  return ticks.length > 1 ? `${ticks} ${name} ${ticks}` : `\`${name || ' '}\``;
}

/** `lines` come from `linesOf`. */
export function fence(lines: readonly string[], language = 'text'): string {
  const body = lines.join('\n');
  const ticks = backticksFor(body, 3);
  return `${ticks}${language}\n${body}\n${ticks}`;
}

function backticksFor(text: string, minLength: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), minLength));
}

export function paragraph(html: string): string {
  return `<p>${html}</p>`;
}

export function joinBlocks(blocks: readonly string[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

/** Nothing, if there is nothing to fold. */
export function folded(title: string, blocks: readonly string[], open = false): string {
  const body = joinBlocks(blocks);
  return body && `<details${open ? ' open' : ''}><summary>${title}</summary>\n\n${body}\n\n</details>`;
}

export interface Column<Item> {
  title: string;
  cell: (item: Item) => string;
  numeric?: boolean;
}

/** As many rows as fit in `bytes`, and a note of the rest. Nothing, if there are no items. */
export function table<Item>(items: readonly Item[], columns: readonly Column<Item>[], bytes: number): string {
  if (items.length === 0) return '';
  const row = (tag: string, html: (column: Column<Item>) => string): string => {
    const cells = columns.map(
      (column) => `<${tag} align="${column.numeric ? 'right' : 'left'}">${html(column)}</${tag}>`,
    );
    return `<tr>${cells.join('').replaceAll('<td align="left">', '<td>')}</tr>`;
  };
  const rows = fitting(items, (item) => row('td', ({ cell }) => cell(item)), bytes);
  const html = ['<table>', row('th', ({ title }) => title), ...rows, '</table>'].join('\n');
  return joinBlocks([rows.length > 0 ? html : '', leftOut(items.length - rows.length)]);
}

/** Renders items in order for as long as they fit in `bytes`. */
export function fitting<Item>(
  items: readonly Item[],
  render: (item: Item, index: number) => string,
  bytes: number,
): string[] {
  const rendered: string[] = [];
  let left = bytes;
  for (const [index, item] of items.entries()) {
    const html = render(item, index);
    if ((left -= Buffer.byteLength(html) + 2) < 0) break;
    rendered.push(html);
  }
  return rendered;
}

function leftOut(count: number): string {
  return count > 0 ? paragraph(`<i>${number(count)} more left out for size. The JSON report has them all.</i>`) : '';
}
