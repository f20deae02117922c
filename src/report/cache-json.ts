import { rounded } from '../base/quantities.js';
import { explainCache } from '../cache/explain.js';
import type { CacheOutcome, Reason } from '../cache/model.js';

/** The field `cache` of the JSON report. */
export function cacheJson(outcome: CacheOutcome, mask: (text: string) => string): object {
  const reasonOf = ({ kind, subject, more = 0 }: Reason<string>): object => ({
    kind,
    subject: subject && mask(subject),
    more,
  });
  const transferOf = (transfer?: { key: string; bytes: number; seconds: number }): object | undefined =>
    transfer && { key: mask(transfer.key), bytes: transfer.bytes, seconds: rounded(transfer.seconds) };
  const use = outcome.state === 'on' ? outcome : undefined;
  return {
    state: outcome.state,
    explanation: explainCache(outcome).map(mask),
    hit: use?.hit ?? false,
    reasons: (outcome.state === 'on' ? outcome.reasons : [outcome.reason]).map(reasonOf),
    store: use?.store,
    start: use?.start,
    objects: use && { reused: use.objects.reused, compiled: use.objects.compiled },
    restored: transferOf(use?.restored),
    save: use && reasonOf(use.save),
    saved: transferOf(use?.saved),
    notKept: use?.unfit?.map(reasonOf) ?? [],
    withheldFiles: use?.withheld ?? 0,
    ccache: use?.ccache && { hits: use.ccache.hits, misses: use.ccache.misses },
  };
}
