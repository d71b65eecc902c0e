<script lang="ts">
  import { COMMANDS, keysText } from '../state/commands.ts';
  import { SCREEN_NAMES } from '../state/navigation.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';

  let { onclose }: { onclose: () => void } = $props();

  type Shortcut = { label: string; keys: string[] };
  const GENERAL: Shortcut[] = [
    ...Object.values(COMMANDS).filter(({ keys }) => keys.length > 0),
    { label: 'Change screen', keys: [`Alt+1 to ${SCREEN_NAMES.length}`] },
  ];
  const ON_LAYER: Shortcut[] = [
    { label: 'Select another layer', keys: ['↑', '↓'] },
    { label: 'Move it', keys: ['Alt+↑', 'Alt+↓'] },
    { label: 'Thicker, thinner', keys: ['+', '−'] },
    { label: 'Edit its thickness (in the list)', keys: ['Tab'] },
    { label: 'Swap its material', keys: ['Enter'] },
    { label: 'Delete it', keys: ['Delete'] },
  ];
  const ON_DRAWING: Shortcut[] = [
    { label: 'Select another region', keys: ['Tab', 'Shift+Tab'] },
    { label: 'Select none', keys: ['Esc'] },
    { label: 'Move it, or else pan', keys: ['Arrows'] },
    { label: 'Move it ten steps', keys: ['Shift+arrows'] },
    { label: 'Size it', keys: ['Alt+arrows'] },
    { label: 'Swap its material', keys: ['Enter'] },
    { label: 'Delete it', keys: ['Delete'] },
    { label: 'Draw a rectangle', keys: ['R'] },
    { label: 'Zoom in, zoom out', keys: ['+', '−'] },
    { label: 'Show all', keys: ['0'] },
  ];
  const IN_NUMBER: Shortcut[] = [
    { label: 'Step up or down', keys: ['↑', '↓'] },
    { label: 'Ten steps', keys: ['Shift+↑', 'Shift+↓'] },
    { label: 'Discard what you typed', keys: ['Esc'] },
  ];
</script>

{#snippet group(title: string, shortcuts: Shortcut[])}
  <h3>{title}</h3>
  <dl>
    {#each shortcuts as { label, keys } (label)}
      <div class="row">
        <dt class="grow">{label}</dt>
        {#each keys as key (key)}<dd><kbd>{keysText(key)}</kbd></dd>{/each}
      </div>
    {/each}
  </dl>
{/snippet}

<Dialog title="Keyboard shortcuts" width={1060} {onclose}>
  <div class="columns">
    <div class="stack">{@render group('Anywhere', GENERAL)}</div>
    <div class="stack">
      {@render group('On a layer', ON_LAYER)}
      {@render group('In a number field', IN_NUMBER)}
      <p class="small muted">
        Fields accept decimal commas, fractions and units, such as {settings.units === 'ip'
          ? '7/16 in or 2 ft'
          : '12,5 mm or 1/2 in'}.
      </p>
    </div>
    <div class="stack">{@render group('On a detail’s drawing', ON_DRAWING)}</div>
  </div>
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 40px;
  }
  .row {
    gap: var(--space-1);
    height: 27px;
  }
  kbd {
    padding: 2px 6px;
    border: 1px solid var(--border);
    border-radius: 4px;
    background: var(--surface-panel);
  }
</style>
