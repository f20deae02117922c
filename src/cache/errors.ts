import { messageOf, type Diagnostic } from '../base/diagnostic.js';

/** An error of the cache never fails a job, and costs it one warning at most. */
export class CacheErrors {
  warning: Diagnostic | undefined;

  /** Gives the cause, as a part of a sentence. */
  note(verb: 'restored' | 'used' | 'saved', error: unknown): string {
    const cause = messageOf(error).replace(/\.?\s*$/, '');
    const effect = verb === 'saved' ? 'The next run may take longer' : 'This run may take longer';
    const message = `The cache could not be ${verb}: ${cause}. ${effect}, and its result is the same.`;
    this.warning ??= { severity: 'warning', tool: 'cache', message };
    return cause;
  }
}
