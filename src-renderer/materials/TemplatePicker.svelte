<!-- A list of typical walls, roofs and floors, beside the section and the layers of the chosen one. -->
<script lang="ts">
  import type { WallTemplate } from '../../solver/case/templates.ts';
  import SectionView from '../section/SectionView.svelte';
  import { show, showMaterial } from '../state/format.ts';
  import Badge from '../ui/Badge.svelte';

  interface Props {
    templates: WallTemplate[];
    chosen: WallTemplate;
    /** On Enter or a double click. */
    onpick: () => void;
  }
  let { templates, chosen = $bindable(), onpick }: Props = $props();

  const groups = $derived([
    { title: 'Walls', members: templates.filter(({ sound, element }) => sound && element === 'wall') },
    { title: 'Roofs and ceilings', members: templates.filter(({ sound, element }) => sound && element === 'roof') },
    { title: 'Floors', members: templates.filter(({ sound, element }) => sound && element === 'floor') },
    { title: 'Known faults', members: templates.filter(({ sound }) => !sound) },
  ]);
  const ordered = $derived(groups.flatMap(({ members }) => members));
  const id = $props.id();

  const place = $derived(chosen.case.outside.weather?.replace('builtin:', ''));

  function onkeydown(event: KeyboardEvent): void {
    const index = ordered.indexOf(chosen);
    if (event.key === 'Enter') onpick();
    else if (event.key === 'ArrowDown') chosen = ordered[index + 1] ?? chosen;
    else if (event.key === 'ArrowUp') chosen = ordered[index - 1] ?? chosen;
    else return;
    event.preventDefault();
    document.getElementById(`${id}-${chosen.id}`)?.scrollIntoView({ block: 'nearest' });
  }

  function onclick({ target, detail: clicks }: MouseEvent): void {
    const option = (target as Element).closest('[role=option]');
    chosen = ordered.find((template) => `${id}-${template.id}` === option?.id) ?? chosen;
    if (option && clicks === 2) onpick();
  }
</script>

<div class="split">
  <div
    class="list"
    role="listbox"
    tabindex="0"
    aria-label="Templates"
    aria-activedescendant="{id}-{chosen.id}"
    {@attach (list) => queueMicrotask(() => list.focus())}
    {onkeydown}
    {onclick}
  >
    {#each groups as { title, members } (title)}
      <div role="group" aria-label={title}>
        <p class="group small muted" aria-hidden="true">{title}</p>
        {#each members as template (template.id)}
          <div id="{id}-{template.id}" class="list-item" role="option" aria-selected={template === chosen}>
            {template.name}
          </div>
        {/each}
      </div>
    {/each}
  </div>
  <!-- It may scroll, so the keyboard must reach it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="preview stack" role="group" aria-label="The chosen template" tabindex="0">
    <div class="row">
      <h3 class="grow">{chosen.name}</h3>
      <Badge tone={chosen.sound ? 'pass' : 'fail'} icon>{chosen.sound ? 'Sound' : 'Fails'} in {place}</Badge>
    </div>
    <p>{chosen.description}</p>
    <SectionView wall={chosen.case} height={140} />
    <table class="table">
      <thead><tr><th>Layer, outside first</th><th class="numeric">Thickness</th></tr></thead>
      <tbody>
        {#each chosen.case.layers as layer, index (index)}
          <tr>
            <td><span class="muted">{index + 1}</span>&ensp;{showMaterial(layer.material)}</td>
            <td class="numeric">{show(layer.thickness, 'thickness')}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</div>

<style>
  .split {
    display: grid;
    grid-template: minmax(0, 1fr) / 360px minmax(0, 1fr);
    min-height: 0;
  }
  .list {
    padding: 0 var(--space-2) var(--space-2);
    overflow-y: auto;
    border-right: 1px solid var(--border);
    background: var(--surface-panel);
  }
  .list:focus-visible {
    outline: 0;
  }
  .list:focus-visible [aria-selected='true'] {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .group {
    padding: var(--space-3) var(--space-2) var(--space-1);
    font-weight: 600;
  }
  .preview {
    padding: var(--space-4);
    overflow-y: auto;
  }
  .preview > :global(*) {
    flex: none;
  }
  h3 {
    font-size: var(--text-large);
  }
</style>
