import { tick } from 'svelte';
import type { MenuCommand } from '../host/index.ts';
import { attempt } from '../ui/toasts.svelte.ts';
import { finishTyping, focusedField } from '../ui/typing.ts';
import { saveDetailFile } from './detail-actions.ts';
import { detailEditor } from './detail-editor.svelte.ts';
import { detailRuns } from './detail-runs.svelte.ts';
import { detailView } from './detail-view.svelte.ts';
import { editor } from './editor.svelte.ts';
import { layerCommands } from './layer-commands.svelte.ts';
import { live } from './live.svelte.ts';
import { navigation, SCREEN_NAMES } from './navigation.svelte.ts';
import { exportProject, pickAndOpen } from './project-actions.ts';
import { regionCommands } from './region-commands.ts';
import { saveCaseFile } from './wall-actions.ts';

interface Command {
  label: string;
  /** "Ctrl" is the command key on a Mac. */
  keys: string[];
  /** Whether it makes sense only with a wall or a detail on screen. */
  onWall?: boolean;
  /** Whether it also works while a dialog is open. */
  overDialogs?: boolean;
  run: () => unknown;
}

type CommandName = MenuCommand | 'add-layer' | 'duplicate-layer' | 'layers' | 'rename' | 'help' | 'shortcuts';

const IS_MAC = navigator.userAgent.includes('Mac');

async function report(): Promise<void> {
  const id = await live.keepShown();
  if (id) navigation.reportRunIds = [id];
}

async function focusLayers(): Promise<void> {
  editor.tab = 'layer';
  await tick();
  document.querySelector<HTMLElement>('ol[data-layers] [aria-current=true]')?.focus();
}

/** The native menu, the keyboard and the help all read this list. */
export const COMMANDS: Record<CommandName, Command> = {
  run: { label: 'Run, and keep the result', keys: ['Ctrl+Enter'], onWall: true, run: () => live.run() },
  undo: { label: 'Undo', keys: ['Ctrl+Z'], onWall: true, run: () => editor.travel('undo') },
  redo: { label: 'Redo', keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], onWall: true, run: () => editor.travel('redo') },
  layers: { label: 'Go to the layers or the drawing', keys: ['Ctrl+L'], onWall: true, run: focusLayers },
  'add-layer': { label: 'Add a layer or a region', keys: ['Ctrl+K'], onWall: true, run: () => layerCommands.add() },
  'duplicate-layer': { label: 'Duplicate it', keys: ['Ctrl+D'], onWall: true, run: layerCommands.duplicate },
  rename: {
    label: 'Rename the wall or detail',
    keys: ['F2'],
    onWall: true,
    run: () => (navigation.dialog = editor.wallId ? { kind: 'rename-wall', wallId: editor.wallId } : undefined),
  },
  // Browsers keep Ctrl+N to themselves.
  'new-wall': { label: 'New wall', keys: ['Alt+N', 'Ctrl+N'], run: () => (navigation.dialog = { kind: 'new-wall' }) },
  'new-project': { label: 'New project', keys: [], run: () => (navigation.dialog = { kind: 'project' }) },
  open: { label: 'Open a file', keys: ['Ctrl+O'], run: () => pickAndOpen() },
  'save-case': {
    label: 'Save as a file',
    keys: ['Ctrl+S'],
    run: () => editor.wallId && saveCaseFile(editor.wallId),
  },
  'export-project': {
    label: 'Export the project',
    keys: [],
    run: () => editor.projectId && exportProject(editor.projectId),
  },
  report: { label: 'Report', keys: ['Ctrl+P'], onWall: true, run: report },
  help: { label: 'Help', keys: ['F1'], overDialogs: true, run: () => (navigation.helpOpen = true) },
  shortcuts: { label: 'Keyboard shortcuts', keys: ['?'], run: () => (navigation.dialog = { kind: 'shortcuts' }) },
};

async function reportDetail(): Promise<void> {
  const id = await detailRuns.keepShown();
  if (id) navigation.reportDetailRunIds = [id];
}

/** What they do while a detail is open in place of the wall. */
const ON_DETAIL: Partial<Record<CommandName, (id: string) => unknown>> = {
  run: () => detailRuns.run(),
  undo: () => detailEditor.travel('undo'),
  redo: () => detailEditor.travel('redo'),
  layers() {
    detailView.tab = 'shape';
    document.querySelector<HTMLElement>('[data-drawing]')?.focus();
  },
  'add-layer': () => regionCommands.add(),
  'duplicate-layer': regionCommands.duplicate,
  rename: (detailId) => (navigation.dialog = { kind: 'rename-detail', detailId }),
  'save-case': saveDetailFile,
  'export-project': () => detailEditor.stored && exportProject(detailEditor.stored.projectId),
  report: reportDetail,
};

/** For a button, which is there only when the command makes sense. */
export function perform(name: CommandName): void {
  const [{ id }, onDetail] = [detailEditor, ON_DETAIL[name]];
  void attempt(id && onDetail ? () => onDetail(id) : COMMANDS[name].run);
}

export function keysText(keys: string): string {
  return IS_MAC ? keys.replace('Ctrl+', '⌘').replace('Alt+', '⌥').replace('Shift+', '⇧') : keys;
}

export const shortcutOf = (name: CommandName): string => keysText(COMMANDS[name].keys[0]);

const isDialogOpen = (): boolean => document.querySelector('dialog[open]') !== null;
const isTyping = (): boolean => focusedField() !== undefined;

/** Number fields change the wall as they are typed in, so there undo means the wall's; other text keeps its own. */
function undoesText(name: CommandName): boolean {
  const onWallNumber =
    document.activeElement?.matches('input.numeric') && navigation.screen === 'walls' && !isDialogOpen();
  return (name === 'undo' || name === 'redo') && isTyping() && !onWallNumber;
}

function isAvailable(name: CommandName): boolean {
  const { onWall, overDialogs } = COMMANDS[name];
  if (isDialogOpen() && !overDialogs) return false;
  return !onWall || (navigation.screen === 'walls' && (editor.draft ?? detailEditor.draft) !== undefined);
}

export function runCommand(name: CommandName): void {
  if (undoesText(name)) return void document.execCommand(name);
  if (!isAvailable(name)) return;
  finishTyping();
  perform(name);
}

function keysOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  if (key === '?') return key;
  // With Alt, or in another script, the key gives some other character than the one in the shortcut.
  const name =
    key.length > 1 && key !== 'Dead'
      ? key
      : /[a-z]/i.test(key) && !altKey
        ? key.toUpperCase()
        : code.replace(/^(Key|Digit)/, '');
  return `${(IS_MAC ? metaKey : ctrlKey) ? 'Ctrl+' : ''}${altKey ? 'Alt+' : ''}${shiftKey ? 'Shift+' : ''}${name}`;
}

export function onShortcut(event: KeyboardEvent): void {
  // Autofill sends key events without a key.
  if (event.defaultPrevented || !event.key) return;
  const keys = keysOf(event);
  if (isTyping() && (keys === '?' || (IS_MAC && event.altKey))) return;
  const screen = SCREEN_NAMES.find((_, index) => keys === `Alt+${index + 1}`);
  const name = (Object.keys(COMMANDS) as CommandName[]).find((command) => COMMANDS[command].keys.includes(keys));
  if (screen && !isDialogOpen()) {
    event.preventDefault();
    finishTyping();
    navigation.screen = screen;
  } else if (name && !undoesText(name) && isAvailable(name)) {
    event.preventDefault();
    runCommand(name);
  }
}
