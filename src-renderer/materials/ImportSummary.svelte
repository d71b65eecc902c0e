<!-- What an import added, and what to check. -->
<script lang="ts">
  import type { ImportReport } from '../../src-main/import/materials/add.ts';
  import { showMaterial, showText } from '../state/format.ts';
  import { openWall } from '../state/wall-actions.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';

  /** A text is the reason why a file was refused. */
  let { outcomes, onclose }: { outcomes: (ImportReport | string)[]; onclose: () => void } = $props();
</script>

<Dialog title="Imported materials" {onclose} width={640}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="stack" tabindex="0" role="region" aria-label="Outcome of the import">
    {#each outcomes as outcome, index (index)}
      {#if typeof outcome === 'string'}
        <Notice tone="fail">{outcome} Nothing was added from this file.</Notice>
      {:else}
        <h3>{outcome.fileName}</h3>
        <ul>
          {#each outcome.materials as { name, added, warnings }, place (place)}
            <li>
              <div class="row">
                <span class="grow">{showMaterial(name)}</span>
                {#if !added}
                  <Badge>Already in the library</Badge>
                {:else}
                  <Badge tone={warnings.length > 0 ? 'watch' : 'pass'} icon>
                    {warnings.length > 0 ? 'Added, please check' : 'Added'}
                  </Badge>
                {/if}
              </div>
              {#each added ? warnings : [] as warning, line (line)}<p class="muted">{showText(warning)}</p>{/each}
            </li>
          {/each}
        </ul>
        {#if outcome.project}
          {@const { name, walls } = outcome.project}
          <Notice tone="accent">
            The new project “{name}” contains {walls.map((wall) => wall.name).join(', ')}. Set {walls.length > 1
              ? 'their'
              : 'its'} climate and orientation.
            {#snippet actions()}
              <Button compact onclick={() => attempt(() => openWall(walls[0].id))}>Open</Button>
            {/snippet}
          </Notice>
        {/if}
        {#each outcome.warnings as warning, line (line)}<Notice tone="watch">{warning}</Notice>{/each}
      {/if}
    {/each}
  </div>
  {#snippet footer()}<Button variant="primary" onclick={onclose}>Done</Button>{/snippet}
</Dialog>

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    padding: 6px 0;
    border-top: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
</style>
