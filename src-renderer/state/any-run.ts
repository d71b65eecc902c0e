// Runs of walls and of details are listed, named, kept and deleted alike.
import type { DetailRunRecord } from '../../src-main/store/detail-records.ts';
import type { RunRecord } from '../../src-main/store/records.ts';
import { api, type Api } from '../host/index.ts';
import { detailView } from './detail-view.svelte.ts';
import { view, type RunPicks } from './view.svelte.ts';

export type AnyRun = RunRecord | DetailRunRecord;

export const isOfDetail = (run: AnyRun): run is DetailRunRecord => 'detailId' in run;

/** The wall or the detail that was run. */
export function subjectOf(run: AnyRun): { id: string | null; name: string } {
  return isOfDetail(run) ? { id: run.detailId, name: run.detailName } : { id: run.wallId, name: run.wallName };
}

export function fullNameOf(run: AnyRun): string {
  const { name } = subjectOf(run);
  return name === run.name ? name : `${name}, ${run.name}`;
}

export const routesOf = (run: AnyRun): Api['runs'] | Api['detailRuns'] => (isOfDetail(run) ? api.detailRuns : api.runs);

export const picksOf = (run: AnyRun): RunPicks => (isOfDetail(run) ? detailView : view);
