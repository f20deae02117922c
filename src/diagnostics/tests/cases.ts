import { createReadStream } from 'node:fs';
import { detached } from '../clip.js';
import { LineSplitter } from '../lines.js';
import { isFailure, type TestResult } from '../model.js';
import type { TestOutput } from './output.js';
import { statusOf } from './status.js';
import { unescapeXml, XmlStream } from './xml.js';

/** What CTest puts in place of the output that it drops. The second is from releases before 3.24. */
const CUT = /^\[This part of the test output was removed since|The rest of the test output was removed since/;
/** How CTest spells the characters that XML cannot hold, the start of a colour code among them. */
const ESCAPE = '[NON-XML-CHAR-0x1B]';

export interface CaseHandler {
  abnormal?: ReadonlyMap<string, string>;
  /** Starts on the output of a failed test. */
  newOutput(): TestOutput | undefined;
  take(result: TestResult, output: TestOutput | undefined, wasCut: boolean): void;
}

/** Streams CTest's JUnit file. Throws where it is missing or ends early, after handing over the cases that it has. */
export async function readCases(junitFile: string, handler: CaseHandler): Promise<void> {
  let attributes = new Map<string, string>();
  let reason: string | undefined;
  let output: TestOutput | undefined;
  const state = { inOutput: false, wasCut: false, complete: false };
  const splitter = new LineSplitter((lines) => {
    for (const line of lines) {
      state.wasCut ||= CUT.test(line);
      output?.read(line);
    }
  }, ESCAPE);

  function finishCase(): void {
    const name = detached(attributes.get('name') ?? '');
    if (statusOf(attributes.get('status'), reason) === 'failed' && reason !== 'Failed')
      reason = handler.abnormal?.get(name) ?? reason;
    const status = statusOf(attributes.get('status'), reason);
    const result: TestResult = { name, status, seconds: Number(attributes.get('time')) || 0 };
    if (reason) result.reason = detached(reason);
    splitter.end();
    handler.take(result, output, state.wasCut);
  }

  const xml = new XmlStream({
    open(name, values) {
      if (name === 'testcase') [attributes, reason, output, state.wasCut] = [values, undefined, undefined, false];
      else if (name === 'failure' || name === 'skipped') reason = values.get('message');
      else if (name === 'system-out' && isFailure(statusOf(attributes.get('status'), reason))) {
        output = handler.newOutput();
        state.inOutput = true;
      }
    },
    text(escaped) {
      if (state.inOutput) splitter.write(unescapeXml(escaped));
    },
    close(name) {
      state.inOutput = false;
      if (name === 'testcase') finishCase();
      else if (name === 'testsuite') state.complete = true;
    },
  });
  for await (const chunk of createReadStream(junitFile, 'utf8')) xml.write(chunk as string);
  if (!state.complete) throw new Error('the file ends early');
}
