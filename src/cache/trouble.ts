import { messageOf, type Diagnostic } from '../base/diagnostic.js';

type Verb = 'restored' | 'used' | 'saved';

/** Trouble with the cache never fails a job, and costs it one warning at most. */
export class Trouble {
  warning: Diagnostic | undefined;
  /** Of the latest trouble. */
  cause = '';

  note(verb: Verb, error: unknown): void {
    this.cause = messageOf(error).replace(/\.?\s*$/, '');
    const effect = verb === 'saved' ? 'The next run may take longer' : 'This run may take longer';
    this.warning ??= {
      severity: 'warning',
      tool: 'cache',
      message: `The cache could not be ${verb}: ${this.cause}. ${effect}, and its result is the same.`,
    };
  }

  /** Undefined where `work` throws. */
  async attempt<T>(verb: Verb, work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      this.note(verb, error);
      return undefined;
    }
  }
}
