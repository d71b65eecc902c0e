<script lang="ts">
  import BrickWall from '@lucide/svelte/icons/brick-wall';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { titleOf } from '../state/draft.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { pickAndOpen } from '../state/project-actions.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Screen from '../ui/Screen.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import ProjectTree from './ProjectTree.svelte';
  import Toolbar from './Toolbar.svelte';
  import WallFigures from './WallFigures.svelte';
  import WallWorkspace from './WallWorkspace.svelte';

  const { draft } = $derived(editor);
  const project = $derived(catalogue.projects.find(({ id }) => id === editor.projectId));
</script>

<Screen title={draft ? titleOf(draft) : 'Walls'} subtitle={project?.name}>
  {#snippet actions()}{#if draft}<WallFigures wall={draft.case} /><Toolbar {editor} />{/if}{/snippet}
  {#if draft}
    <WallWorkspace {draft} />
  {:else}
    <div class="empty">
      <ProjectTree />
      <EmptyState icon={BrickWall} title="No wall yet" text="Start from a typical wall or roof, or open a case file.">
        <Button variant="primary" onclick={() => (navigation.dialog = { kind: 'new-wall' })}>Choose a template</Button>
        <Button onclick={() => attempt(pickAndOpen)}>Open a file</Button>
      </EmptyState>
    </div>
  {/if}
</Screen>

<style>
  .empty {
    display: grid;
    grid-template: minmax(0, 1fr) / clamp(240px, 22vw, 380px) 1fr;
    height: 100%;
  }
</style>
