export interface XmlHandler {
  open(name: string, attributes: Map<string, string>): void;
  close(name: string): void;
  /** Comes in pieces, still escaped, and never cut inside an entity. */
  text(escaped: string): void;
}

const LONGEST_TAG = 1_000_000;
const LONGEST_ENTITY = 10;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

export function unescapeXml(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:([a-z]{2,4})|#(x[\da-fA-F]{1,4}|\d{1,5}));/g, (entity, name?: string, number?: string) =>
    name === undefined ? String.fromCodePoint(Number(`0${number}`)) : (ENTITIES.get(name) ?? entity),
  );
}

/**
 * Streams the XML that CTest writes, which escapes every `<` and `>` and has no CDATA. The libraries for the purpose
 * hold a whole text node in memory, and one test's output may have any size.
 */
export class XmlStream {
  private rest = '';

  constructor(private readonly handler: XmlHandler) {}

  write(chunk: string): void {
    const text = this.rest + chunk;
    let at = 0;
    for (;;) {
      const start = text.indexOf('<', at);
      const textEnd = start < 0 ? wholeEntitiesEnd(text, at) : start;
      if (textEnd > at) this.handler.text(text.slice(at, textEnd));
      at = textEnd;
      const end = start < 0 ? -1 : text.indexOf('>', start);
      if (end < 0) break;
      this.tag(text.slice(start + 1, end));
      at = end + 1;
    }
    this.rest = text.slice(at);
    if (this.rest.length > LONGEST_TAG) throw new Error('a tag does not end');
  }

  private tag(text: string): void {
    if (text.startsWith('/')) {
      this.handler.close(text.slice(1).trim());
      return;
    }
    const name = /^[^\s/]*/.exec(text)?.[0] ?? '';
    const attributes = new Map<string, string>();
    for (const [, key = '', value = ''] of text.matchAll(/\s([\w:-]+)="([^"]*)"/g))
      attributes.set(key, unescapeXml(value));
    this.handler.open(name, attributes);
    if (text.endsWith('/')) this.handler.close(name);
  }
}

function wholeEntitiesEnd(text: string, from: number): number {
  const start = Math.max(from, text.length - LONGEST_ENTITY);
  const open = text.slice(start).search(/&[^;&]*$/);
  return open < 0 ? text.length : start + open;
}
