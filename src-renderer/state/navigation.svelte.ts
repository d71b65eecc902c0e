export type ScreenName = 'walls' | 'compare' | 'studies' | 'materials' | 'climates' | 'methods' | 'validation';

class Navigation {
  screen = $state<ScreenName>('walls');
  /** The runs for which the report dialog is open; several make a comparison. */
  reportRunIds = $state.raw<string[]>();
}

export const navigation = new Navigation();
