/** In the order of the navigation rail. */
export const SCREEN_NAMES = ['walls', 'compare', 'studies', 'materials', 'climates', 'methods', 'validation'] as const;
export type ScreenName = (typeof SCREEN_NAMES)[number];

export type OpenDialog =
  | { kind: 'new-wall'; projectId?: string }
  | { kind: 'rename-wall'; wallId: string }
  | { kind: 'new-detail'; projectId?: string; wallId?: string }
  | { kind: 'rename-detail'; detailId: string }
  /** Without an id, a new project. */
  | { kind: 'project'; projectId?: string }
  | { kind: 'import-weather'; files: File[] }
  | { kind: 'deleted' }
  | { kind: 'shortcuts' };

class Navigation {
  screen = $state<ScreenName>('walls');
  dialog = $state.raw<OpenDialog>();
  /** The runs for which the report dialog is open; several make a comparison. */
  reportRunIds = $state.raw<string[]>();
  /** The same for runs of details. */
  reportDetailRunIds = $state.raw<string[]>();
  /** Whose runs the Compare screen shows. */
  compares = $state<'walls' | 'details'>('walls');
  /** Files that wait for the Materials screen to import them. */
  materialFiles = $state.raw<File[]>();
  /** Whether the manual is open. It lies over any dialog. */
  helpOpen = $state(false);
  /** The wall or detail that was last asked for. One that was asked for earlier and loads later is not shown. */
  wantedId: string | undefined;
}

export const navigation = new Navigation();
