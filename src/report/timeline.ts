import { capitalised } from '../base/quantities.js';
import type { TimeSpan } from '../run/model.js';
import type { ReportedRun, ReportedStep } from './content/index.js';

/** A span without a step is work of our own. */
export type TimelineSpan = TimeSpan & { step?: ReportedStep };

/** A shorter gap would be shown as `0.00 s`. */
const MIN_GAP_SECONDS = 0.005;

/** The steps that ran and our own work, by their start. Together they cover the run's `seconds`, and they may overlap. */
export function timelineOf({ steps, overhead }: ReportedRun, seconds: number): TimelineSpan[] {
  const ran = steps.filter(({ status }) => status !== 'skipped');
  const known: TimelineSpan[] = [
    ...overhead.filter((span) => span.seconds >= MIN_GAP_SECONDS),
    ...ran.map((step) => ({ label: capitalised(step.type), start: step.start, seconds: step.seconds, step })),
  ].sort((a, b) => a.start - b.start);

  const spans: TimelineSpan[] = [];
  let covered = 0;
  const fillUpTo = (end: number, label: string): void => {
    if (end - covered >= MIN_GAP_SECONDS) spans.push({ label, start: covered, seconds: end - covered });
  };
  for (const span of known) {
    fillUpTo(span.start, ran.some(({ start }) => start < span.start) ? 'Between steps' : 'Prepare the run');
    spans.push(span);
    covered = Math.max(covered, span.start + span.seconds);
  }
  if (spans.length > 0) fillUpTo(seconds, 'Finish the run');
  return spans;
}

/** The time of the run during which no step ran. */
export function secondsOutsideSteps({ steps }: ReportedRun, seconds: number): number {
  const inSteps = steps.reduce((sum, step) => sum + (step.status === 'skipped' ? 0 : step.seconds), 0);
  return Math.max(0, seconds - inSteps);
}
