import { isStatusLine } from './progress.js';

const BUILD_FAILED =
  /^FAILED: |^ninja: (?:error|fatal|build stopped)|: \*\*\* |fatal error U\d|^jom: |\*\* BUILD FAILED/;

/** Tells from CMake's and the build tool's own lines that a step went well, whatever its commands printed. */
export class Verdict {
  private wentWell = false;
  private failed = false;

  constructor(private readonly step: string) {}

  read(line: string): void {
    if (this.step === 'configure') {
      if (line.startsWith('-- Build files have been written to: ')) this.wentWell = true;
      // What a nested CMake said before, as FetchContent runs one, does not count.
      else if (line.startsWith('-- ')) this.wentWell = false;
      else if (line.startsWith('CMake Generate step failed')) this.failed = true;
    } else if (this.step === 'build') {
      this.wentWell ||= isStatusLine(line);
      this.failed ||= BUILD_FAILED.test(line) || (line.endsWith('proj]') && line.includes('error'));
    }
  }

  isGreen(): boolean {
    return this.wentWell && !this.failed;
  }
}
