<!-- The frame around a wall or a detail. Its children take the grid's areas "verdicts", "results" and "status". -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { picker, type MaterialQuestion } from '../state/picker.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Boundary from '../ui/Boundary.svelte';
  import ProjectTree from './ProjectTree.svelte';
  import Splitter from './Splitter.svelte';

  interface Props {
    /** The setting that holds the drawing's share of the height. */
    setting: 'sectionShare' | 'drawingShare';
    drawing: Snippet;
    inspector: Snippet;
    children: Snippet;
  }
  let { setting, drawing, inspector, children }: Props = $props();
  let height = $state(0);
  let share = $derived(settings[setting]);

  function answer(...material: Parameters<MaterialQuestion['onpick']>): void {
    const question = picker.question;
    picker.question = undefined;
    question?.onpick(...material);
  }
</script>

<div class="workspace" style:--section="{100 * share}%" bind:clientHeight={height}>
  <div class="tree"><Boundary><ProjectTree /></Boundary></div>
  <div class="drawing">{@render drawing()}</div>
  <div class="inspector"><Boundary>{@render inspector()}</Boundary></div>
  <Splitter bind:share {height} onchange={(next) => (settings[setting] = next)} />
  {@render children()}
</div>

{#if picker.question}
  {#await import('../materials/MaterialPicker.svelte') then materials}
    <materials.default
      title={picker.question?.title ?? ''}
      onpick={answer}
      onclose={() => (picker.question = undefined)}
    />
  {/await}
{/if}

<style>
  .workspace {
    display: grid;
    grid-template:
      'tree drawing inspector' var(--section)
      'splitter splitter inspector' 1px
      'verdicts results inspector' minmax(0, 1fr)
      'status status status' 29px
      / clamp(240px, 22vw, 380px) minmax(0, 1fr) clamp(300px, 21vw, 360px);
    height: 100%;
  }
  .tree {
    grid-area: tree;
  }
  .drawing {
    display: flex;
    flex-direction: column;
    grid-area: drawing;
  }
  .inspector {
    grid-area: inspector;
    min-height: 0;
    border-left: 1px solid var(--border);
    background: var(--surface-panel);
  }
  .workspace > :global(.verdicts) {
    grid-area: verdicts;
    overflow: auto;
    border-right: 1px solid var(--border);
    background: var(--surface-panel);
  }
  .workspace > :global(.results) {
    grid-area: results;
    min-height: 0;
  }

  .drawing > :global(.notices) {
    flex: none;
    max-height: 50%;
    overflow: auto;
  }
  .drawing > :global(.notices:has(*)) {
    padding: var(--space-2) var(--space-2) 0;
  }
</style>
