<script lang="ts">
  import { ConnectionBanner, onMenuCommand, onOpenFiles } from './host/index.ts';
  import ConflictNotices from './shell/ConflictNotices.svelte';
  import Dialogs from './shell/Dialogs.svelte';
  import NavigationRail from './shell/NavigationRail.svelte';
  import { SCREENS } from './shell/screens.ts';
  import { onShortcut, runCommand } from './state/commands.ts';
  import { openDetail, rescueDetail } from './state/detail-actions.ts';
  import { detailEditor, detailSaving } from './state/detail-editor.svelte.ts';
  import { editor } from './state/editor.svelte.ts';
  import { navigation } from './state/navigation.svelte.ts';
  import { openFiles } from './state/project-actions.ts';
  import { saving } from './state/saving.svelte.ts';
  import { session, startSession } from './state/session.svelte.ts';
  import { settings } from './state/settings.svelte.ts';
  import { openWall, rescueWall } from './state/wall-actions.ts';
  import Boundary from './ui/Boundary.svelte';
  import ToastList from './ui/ToastList.svelte';
  import { attempt } from './ui/toasts.svelte.ts';
  import { finishTyping, focusedField } from './ui/typing.ts';

  const TYPING_PAUSE_MILLISECONDS = 2000;
  let lastKeyAt = 0;

  startSession();

  // Before other effects, so that charts read the new theme's colours.
  $effect.pre(() => {
    document.documentElement.dataset.theme = settings.dark ? 'dark' : 'light';
  });
  $effect(() => onMenuCommand(runCommand));
  $effect(() => (session.ready ? onOpenFiles((files) => attempt(() => openFiles(files))) : undefined));

  const title = $derived(detailEditor.draft ? detailEditor.draft.name : editor.draft?.case.name);

  function closeStep(): void {
    editor.closeStep();
    detailEditor.closeStep();
  }

  function onbeforeunload(event: BeforeUnloadEvent): void {
    finishTyping();
    if (saving.holdsEdits || detailSaving.holdsEdits) event.preventDefault();
  }

  /** A press may select another layer before the field loses the focus; its text belongs to this one. */
  function onpointerdowncapture({ target }: PointerEvent): void {
    if (target !== focusedField() && target instanceof Element && target.closest('[data-layers]')) finishTyping();
    closeStep();
  }

  /** Typing that is ended with Enter, or left for a while, is one step of undo. Escape takes back the step that is open. */
  function onkeydowncapture({ key, timeStamp }: KeyboardEvent): void {
    if (key === 'Escape') return;
    if (key === 'Enter' || timeStamp - lastKeyAt > TYPING_PAUSE_MILLISECONDS) closeStep();
    lastKeyAt = timeStamp;
  }

  function ondrop(event: DragEvent): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (event.defaultPrevented || files.length === 0) return;
    event.preventDefault();
    if (session.ready && !document.querySelector('dialog[open]')) void attempt(() => openFiles(files));
  }
</script>

<svelte:head><title>{title ? `${title} – Dewline` : 'Dewline'}</title></svelte:head>
<svelte:window
  onkeydown={onShortcut}
  {onkeydowncapture}
  {onpointerdowncapture}
  onfocusin={closeStep}
  ondragover={(event) => event.dataTransfer?.types.includes('Files') && event.preventDefault()}
  {ondrop}
  {onbeforeunload}
/>

<div class="app">
  <NavigationRail />
  <main>
    <ConnectionBanner />
    <ConflictNotices {saving} noun="wall" open={openWall} rescue={rescueWall} />
    <ConflictNotices saving={detailSaving} noun="detail" open={openDetail} rescue={rescueDetail} />
    {#if session.ready}
      {#await SCREENS[navigation.screen].load() then screen}<Boundary><screen.default /></Boundary>{/await}
      <Dialogs />
      {#if navigation.helpOpen}
        {#await import('./help/HelpDialog.svelte') then help}
          <help.default onclose={() => (navigation.helpOpen = false)} />
        {/await}
      {/if}
    {/if}
    <ToastList />
  </main>
</div>

<style>
  .app {
    display: grid;
    grid-template: minmax(0, 1fr) / 66px minmax(0, 1fr);
    height: 100%;
  }

  main {
    display: flex;
    flex-direction: column;
  }
</style>
