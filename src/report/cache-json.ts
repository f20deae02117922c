import { rounded } from '../base/quantities.js';
import { summariseCache } from '../cache/explain.js';
import type { CacheOutcome, EntryTransfer, Reason } from '../cache/model.js';

/** The field `cache` of the JSON report. */
export function cacheJson(outcome: CacheOutcome, mask: (text: string) => string): object {
  const reasonOf = ({ kind, subject, more = 0 }: Reason<string>): object => ({
    kind,
    subject: subject && mask(subject),
    more,
  });
  // Entries travel at the same time.
  const transferOf = (transfers: readonly EntryTransfer[] = []): object | undefined =>
    transfers[0] && {
      key: mask(transfers[0].key),
      bytes: transfers.reduce((sum, { bytes }) => sum + bytes, 0),
      seconds: rounded(Math.max(...transfers.map(({ seconds }) => seconds))),
    };
  const use = outcome.state === 'on' ? outcome : undefined;
  const { headline, advice, details } = summariseCache(outcome);
  const withheld = use?.misses.filter(({ kind }) => kind === 'secret') ?? [];
  return {
    state: outcome.state,
    explanation: [headline, ...advice, ...details].map(mask),
    hit: use?.hit ?? false,
    reasons: (outcome.state === 'on' ? outcome.reasons : [outcome.reason]).map(reasonOf),
    store: use?.store,
    start: use?.start,
    objects: use?.objects,
    checks: use?.checks,
    downloads: use?.downloads,
    vcpkg: use?.vcpkg,
    misses: use?.misses.map(({ kind, subject, count, of }) => ({ kind, subject: mask(subject), count, of })) ?? [],
    secondsSaved: use && rounded(use.secondsSaved),
    restored: transferOf(use?.restored),
    save: use && reasonOf(use.save),
    saved: transferOf(use?.saved),
    notKept: use?.notKept.map(reasonOf) ?? [],
    withheldFiles: withheld.reduce((sum, { count }) => sum + count, 0),
    ccache: use?.ccache,
  };
}
