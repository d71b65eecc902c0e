import { library } from '../climates/library.svelte.ts';
import { detailEditor } from '../state/detail-editor.svelte.ts';
import { detailView } from '../state/detail-view.svelte.ts';
import { editor } from '../state/editor.svelte.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { picker } from '../state/picker.svelte.ts';
import { view } from '../state/view.svelte.ts';
import { studies } from '../studies/studies.svelte.ts';
import type { Topic } from './manual.ts';
import { FOCUS_TOPICS, TOPICS } from './topics.ts';

function detailTopic(): Topic {
  if (picker.question) return TOPICS.screens.materials;
  if (document.activeElement?.closest('.verdicts, .results')) return TOPICS.details.results;
  return TOPICS.details[detailView.tab === 'shape' && detailEditor.draft?.recipe ? 'junction' : detailView.tab];
}

/** The topic for what is on top: a dialog, then the part of the screen that is in use, then the screen. */
export function currentTopic(): Topic {
  const { screen, dialog } = navigation;
  if (library.download) return TOPICS.panels.download;
  if (navigation.reportRunIds || navigation.reportDetailRunIds || studies.reporting) return TOPICS.panels.report;
  if (dialog) return TOPICS.dialogs[dialog.kind];
  if (screen === 'studies' && studies.selected) return TOPICS.studies[studies.selected.kind];
  if (screen === 'compare' && navigation.compares === 'details') return TOPICS.details.compare;
  if (screen === 'walls' && detailEditor.id) return detailTopic();
  if (screen !== 'walls' || !editor.draft) return TOPICS.screens[screen];
  if (picker.question) return TOPICS.screens.materials;
  if (view.remediesOf) return TOPICS.panels.remedies;
  const focused = Object.keys(FOCUS_TOPICS).find((selector) => document.activeElement?.closest(selector));
  return focused ? FOCUS_TOPICS[focused] : TOPICS.tabs[editor.tab];
}
