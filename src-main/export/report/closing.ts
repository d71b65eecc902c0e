import { listOf } from '../../../solver/core/prose.ts';
import type { Versions } from '../../store/versions.ts';
import type { Block } from './model.ts';
import type { ReportOptions } from './options.ts';
import { versionsText } from './versions.ts';

/** Of a short report on one run or one study. */
export const SHORT_REPORT_PAGES = 4;

const WALL_LIMIT =
  'The model is one-dimensional: it follows heat and moisture straight through an undisturbed part of the construction. Corners, joints, beam ends, openings and other thermal bridges need their own assessment.';
const DETAIL_LIMIT =
  'The model is two-dimensional: it follows a section that stays the same along the junction. Screws, brackets and corners where three elements meet need their own assessment. No air flows through joints.';

const MODEL_LIMITS = [
  'Layers are uniform and in full contact. Cracks, poor workmanship, rain leaks and air leaks are included only where this report names them.',
  'Materials keep their properties. Ageing, swelling, salts and hysteresis of moisture storage are not modelled, and a real product may differ from its data.',
  'Results hold for the climate, the use and the starting moisture stated here. Another year, a more exposed site or a more humid room can change the verdict.',
  'The error estimate covers the numerical solution only. The uncertainty of materials and climate is usually far larger.',
  'Verdicts compare results with published criteria and conventions. They support an engineer’s judgement. Passing does not prove compliance with a standard or a building code.',
];

/** The user's own text under a heading. An empty line starts a paragraph. */
export function typedParagraphs(heading: string, text = '', minor = false): Block[] {
  const paragraphs = text.split(/\n\s*\n/).filter((each) => each.trim() !== '');
  const blocks = paragraphs.map((each): Block => ({ kind: 'paragraph', text: each.trim(), typed: true }));
  return blocks.length > 0 ? [{ kind: 'heading', text: heading, minor }, ...blocks] : [];
}

/** The author's comments and, in a full report, the project's notes. */
export function commentBlocks({ comments, project, length }: ReportOptions): Block[] {
  const notes = length === 'short' ? [] : typedParagraphs('Notes on the project', project.details.notes);
  return [...typedParagraphs('Author’s comments', comments), ...notes];
}

/** Every report ends with these. */
export function limitBlocks(items = [WALL_LIMIT, ...MODEL_LIMITS]): Block[] {
  return [
    { kind: 'heading', text: 'Limits of the model' },
    { kind: 'list', items },
  ];
}

/** A steady detail has no use for those about moisture. */
export function detailLimitBlocks(isSteady: boolean): Block[] {
  return limitBlocks([DETAIL_LIMIT, ...(isSteady ? MODEL_LIMITS.slice(-2) : MODEL_LIMITS)]);
}

/** It ends a short report. */
export function shortReportNote(results: Versions[]): Block {
  const versions = listOf([...new Set(results.map(versionsText))]);
  const text = `This is the short report. The full one adds the material data, the climate, all results and the sources. Calculated with ${versions}.`;
  return { kind: 'paragraph', small: true, text };
}
