import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { SaxesParser } from 'saxes';
import { decodeText } from '../../base/encoding.js';
import { detached } from '../clip.js';
import { LineSplitter } from '../lines.js';
import { isFailure, type TestResult } from '../model.js';
import { statusOf } from './status.js';

/** What CTest puts in place of the output that it drops. The second is from releases before 3.24. */
const CUT = /^\[This part of the test output was removed since|The rest of the test output was removed since/m;
/** How CTest spells what XML cannot hold: control characters, and bytes that are not UTF-8. */
const SPELT_BYTE = /\[NON-(?:XML-CHAR|UTF-8-BYTE)-0x([\dA-F]{1,2})\]/g;
const ENTITIES = Object.entries({ '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'", '&amp;': '&' });
const OUTPUT_TAG = Buffer.from('<system-out>');
const CHUNK_BYTES = 1 << 20;

export interface LineReader {
  read(line: string): void;
}

export interface CaseHandler<Output extends LineReader> {
  abnormal: ReadonlyMap<string, string>;
  /** What reads the test's output, if anything should. */
  newOutput(result: TestResult): Output | undefined;
  take(result: TestResult, output: Output | undefined, wasCut: boolean): void;
}

function restoreBytes(text: string): string {
  if (!text.includes('[NON-')) return text;
  const bytes = Buffer.from(text).toString('latin1');
  const restored = bytes.replace(SPELT_BYTE, (_spelt, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return decodeText(Buffer.from(restored, 'latin1'));
}

function unescapeOutput(escaped: string): string {
  return restoreBytes(ENTITIES.reduce((text, [entity, meaning]) => text.replaceAll(entity, meaning), escaped));
}

/**
 * Streams CTest's JUnit file. Throws where it is missing or damaged, after handing over the cases that it has.
 * saxes reads the markup. The tests' output goes around it, since it would hold each in memory whole, whatever its size.
 */
export async function readCases<Output extends LineReader>(file: string, handler: CaseHandler<Output>): Promise<void> {
  let attributes: Partial<Record<string, string>> = {};
  let message: string | undefined;
  let result: TestResult | undefined;
  let output: Output | undefined;
  const state = { inOutput: false, wasCut: false };
  const splitter = new LineSplitter(
    (lines) => {
      for (const line of lines) output?.read(line);
    },
    undefined,
    (text) => {
      state.wasCut ||= text.includes('test output was removed') && CUT.test(text);
      return unescapeOutput(text);
    },
  );

  function resultOfCase(): TestResult {
    const name = detached(restoreBytes(attributes.name ?? ''));
    const lacksReason = statusOf(attributes.status, message) === 'failed' && message !== 'Failed';
    const reason = (lacksReason ? handler.abnormal.get(name) : undefined) ?? message;
    const seconds = Number(attributes.time) || 0;
    return { name, status: statusOf(attributes.status, reason), seconds, ...(reason && { reason: detached(reason) }) };
  }

  const xml = new SaxesParser({ xmlns: false, position: false } as const);
  xml.on('opentag', (tag) => {
    if (tag.name === 'testcase')
      [attributes, message, result, output] = [tag.attributes, undefined, undefined, undefined];
    else if (tag.name === 'failure' || tag.name === 'skipped') message = tag.attributes.message;
    else if (tag.name === 'system-out' && !tag.isSelfClosing) {
      output = handler.newOutput((result = resultOfCase()));
      state.inOutput = true;
    }
  });
  xml.on('closetag', ({ name }) => {
    if (name !== 'testcase') return;
    splitter.end();
    handler.take(result ?? resultOfCase(), output, state.wasCut);
    state.wasCut = false;
  });

  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of createReadStream(file, { highWaterMark: CHUNK_BYTES })) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk as Buffer]) : (chunk as Buffer);
    let at = 0;
    while (at < bytes.length) {
      if (state.inOutput) {
        // CTest escapes every `<` of the output.
        const end = bytes.indexOf('<', at);
        if (output) splitter.write(bytes.subarray(at, end < 0 ? undefined : end));
        [at, state.inOutput] = end < 0 ? [bytes.length, true] : [end, false];
        continue;
      }
      const start = bytes.indexOf(OUTPUT_TAG, at);
      const end = start < 0 ? bytes.lastIndexOf('>') + 1 : start + OUTPUT_TAG.length;
      if (end <= at) break;
      xml.write(bytes.toString('utf8', at, end));
      at = end;
    }
    rest = bytes.subarray(at);
  }
  xml.write(rest.toString()).close();
}

function escapeXml(text: string): string {
  const escaped = ENTITIES.reduceRight((done, [entity, meaning]) => done.replaceAll(meaning, entity), text);
  return escaped.replace(/[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '?');
}

/** For runs of which CTest writes no JUnit file itself. */
export async function writeCases(file: string, results: readonly TestResult[]): Promise<void> {
  const cases = results.map(({ name, status, seconds, reason = '', skipMessage = '', output = skipMessage }) => {
    const tag = isFailure(status) ? 'failure' : (status === 'skipped' || status === 'disabled') && 'skipped';
    const body = tag ? `<${tag} message="${escapeXml(reason)}"/><system-out>${escapeXml(output)}</system-out>` : '';
    return `  <testcase name="${escapeXml(name)}" classname="${escapeXml(name)}" time="${seconds}">${body}</testcase>\n`;
  });
  const failures = results.filter(({ status }) => isFailure(status)).length;
  const suite = `<testsuite name="ctest" tests="${results.length}" failures="${failures}">\n${cases.join('')}</testsuite>`;
  await writeFile(file, `<?xml version="1.0" encoding="UTF-8"?>\n${suite}\n`);
}
