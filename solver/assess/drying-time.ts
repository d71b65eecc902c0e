import { DEFAULT_DRYING_DEPTH } from '../case/layer-schema.ts';
import { formatDate, type Calendar } from '../core/calendar.ts';
import { highestBy } from '../core/statistics.ts';
import { DryingTimeJudge } from '../criteria/drying-time.ts';
import type { Feed } from './feed.ts';
import type { Finder } from './findings.ts';
import type { JudgedRun } from './judged-run.ts';
import { placeIn } from './places/layout.ts';

/** Of the layers that ask for their drying time, the one that is ready last. */
export function dryingTime(run: JudgedRun, feed: Feed, calendar: Calendar): Finder<'drying-time'> {
  const judges = run.wall.layers.flatMap(({ dryingTime, thickness }, layer) => {
    if (!dryingTime) return [];
    const { rh, depthFromInside = DEFAULT_DRYING_DEPTH * thickness } = dryingTime;
    const place = placeIn(run, layer, run.faces[layer + 1] - depthFromInside);
    return { place, judge: feed.follow(place, new DryingTimeJudge(rh)) };
  });
  return () => {
    const findings = judges.map(({ place, judge }) => ({ ...judge.finding(), place }));
    const last = highestBy(findings, ({ value }) => value ?? Infinity);
    return last && { ...last, date: formatDate(calendar, last.atHours ?? 0) };
  };
}
