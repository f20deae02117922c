import { BoundedText } from '../clip.js';
import { type Block, type FormatContext, type Format, ONE_LINE } from '../reader.js';
import { severityOf } from './compiler-line.js';

const FOLLOW_ON =
  /^(?:Error when generating package|Error while execution |Problem compressing the directory|Cannot initialize the generator)/;

/** CPack's errors, and the packages that it says it made. */
export function cpackMessages({ paths, report }: FormatContext, addPackage: (file: string) => void): Format {
  let hasFailed = false;

  function open(line: string): Block | undefined {
    const made = /^CPack: - package: (.+) generated\.$/.exec(line)?.[1];
    if (made !== undefined) {
      addPackage(paths.resolve(made));
      return ONE_LINE;
    }
    const [, word, text = ''] = /^CPack (Error|Warning): (.*)$/.exec(line) ?? [];
    if (word === undefined) return undefined;
    const message = new BoundedText(text);
    return {
      follow(next) {
        if (next === '' || /^(?:(?:CPack|CMake)\b|FAILED: |ninja: |\S*make\S*: )/.test(next)) return false;
        message.add(next);
        return true;
      },
      close() {
        // CPack stops at its first error, and each caller adds one of its own.
        const consequence = word === 'Error' && (hasFailed || FOLLOW_ON.test(text));
        hasFailed ||= word === 'Error';
        report({ severity: severityOf(word), tool: 'cpack', message: message.toString(), consequence });
      },
    };
  }
  return { hint: /^CPack/, open };
}
