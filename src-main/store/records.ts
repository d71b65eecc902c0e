import * as z from 'zod';
import type { Assessment } from '../../solver/assess/assess.ts';
import type { Trial } from '../../solver/assess/reserve.ts';
import type { Case } from '../../solver/case/schema.ts';
import type { RunSettings } from '../../solver/engine/run-settings.ts';
import type { Summary } from '../../solver/solution/outcome.ts';
import type { Solution } from '../../solver/solution/solution.ts';
import type { Versions } from './versions.ts';

export const nameSchema = z.string().trim().min(1).max(500);
export const noteSchema = z.string().max(100_000);
const line = z.string().max(2000);

/** What a report says about its project. */
export const projectDetailsSchema = z
  .object({ number: line, client: line, address: line, author: line, company: line, notes: noteSchema })
  .partial();
export type ProjectDetails = z.infer<typeof projectDetailsSchema>;

/** A PNG or JPEG as a data URL. */
export const logoSchema = z
  .string()
  .max(4_000_000, 'A logo may have at most 3 MB.')
  .regex(
    /^data:image\/(png;base64,iVBORw0KGg|jpeg;base64,\/9j\/)[A-Za-z0-9+/]*={0,2}$/,
    'A logo must be a PNG or JPEG image.',
  );

export interface ProjectRecord {
  id: string;
  name: string;
  details: ProjectDetails;
  createdAt: string;
}

export interface Project extends ProjectRecord {
  /** A PNG or JPEG as a data URL. */
  logo: string | null;
}

/** A wall as the editor holds it. */
export interface WallDraft {
  case: Case;
  /** File name in the case → attachment id. */
  files: Record<string, string>;
}

export interface WallRecord {
  id: string;
  projectId: string;
  /** The wall that this one is a variant of. Variants have no variants. */
  variantOf: string | null;
  /** The case's name. */
  name: string;
  /** The slope that its case states, in degrees, which tells a wall from a roof or a floor. */
  inclination?: number | null;
  /** Equal to a run's as long as that run describes this wall. */
  fingerprint: string;
  /** Counts the wall's saves, from 1. */
  revision: number;
  updatedAt: string;
}

export interface Wall extends WallRecord {
  draft: WallDraft;
}

export const RUN_STATUSES = ['running', 'finished', 'stalled', 'cancelled', 'interrupted'] as const;
export type RunStatus = (typeof RUN_STATUSES)[number];

export interface RunRecord extends Versions {
  id: string;
  /** Null for a run that a command saved. */
  projectId: string | null;
  /** The wall may have been deleted since. */
  wallId: string | null;
  /** As it was when the run started. */
  wallName: string;
  name: string;
  note: string;
  pinned: boolean;
  /** It started by itself and nobody has kept it, so a newer automatic run may replace it. */
  automatic: boolean;
  status: RunStatus;
  /** Why it stalled or was interrupted. */
  message: string | null;
  createdAt: string;
  /** Another version of the engine or of the rules made it. */
  outdated: boolean;
  fingerprint: string;
  /** Once it has finished, its real length: a run that goes on until moisture settles is longer than its case says. */
  durationHours: number;
  settings: RunSettings;
  /** Of a finished run. `estimatedError` follows a little later. */
  summary: Summary | null;
  /** A finished run's overall answer, which takes its reserve into account. */
  verdict: Assessment['answer']['status'] | null;
  /** Once it has been tried. */
  reserve: Trial[] | null;
}

/** What a finished run or preview leaves. */
export interface RunOutput {
  solution: Solution;
  summary: Summary;
  assessment: Assessment;
}
