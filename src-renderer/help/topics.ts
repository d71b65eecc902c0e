import type { StudyKind } from '../../solver/study/schema.ts';
import type { InspectorTab } from '../state/editor.svelte.ts';
import type { OpenDialog, ScreenName } from '../state/navigation.svelte.ts';
import type { Topic } from './manual.ts';

/** Where the manual explains each thing on screen. */
export const TOPICS = {
  screens: {
    walls: 'first-wall',
    compare: 'results/compare',
    studies: 'studies/in-the-app',
    materials: 'materials',
    climates: 'climates',
    methods: 'methods/the-methods-screen',
    validation: 'validation',
  } satisfies Record<ScreenName, Topic>,
  dialogs: {
    'new-wall': 'editor/new-walls',
    'rename-wall': 'editor/projects-and-walls',
    'new-detail': 'details/starting-a-detail',
    'rename-detail': 'details/starting-a-detail',
    project: 'editor/projects-and-walls',
    'import-weather': 'climates/weather-files',
    deleted: 'data/projects-walls-and-runs',
    shortcuts: 'editor/keyboard',
  } satisfies Record<OpenDialog['kind'], Topic>,
  tabs: {
    layer: 'editor/layers',
    outside: 'climates',
    inside: 'climates/keys-of-inside',
    simulation: 'editor/simulation-settings',
  } satisfies Record<InspectorTab, Topic>,
  details: {
    junction: 'junctions',
    shape: 'details/drawing',
    sides: 'details/sides',
    simulation: 'details/runs',
    results: 'details/results',
    compare: 'details/comparing-and-reporting',
  },
  studies: {
    sweep: 'studies/reading-the-results',
    limit: 'studies/finding-a-limit',
    samples: 'studies/probabilities',
  } satisfies Record<StudyKind, Topic>,
  panels: { remedies: 'advice', report: 'reports', download: 'weather-download' },
};

/** Parts of the workspace that have their own topic while the focus is in them, by CSS selector. */
export const FOCUS_TOPICS: Record<string, Topic> = {
  'section[aria-label="Verdicts"]': 'verdicts',
  '[aria-label="Runs"]': 'results/runs',
  '.results': 'results/the-charts',
};
