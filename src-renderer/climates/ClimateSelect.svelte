<!-- Chooses from the library. A wall may also hold weather that is not in it, which then shows under its file name. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { weatherLabel } from '../../solver/climate/weather.ts';
  import type { ClimateEntry } from '../../src-main/api/climates.ts';
  import Field from '../ui/Field.svelte';
  import { weatherName } from './climate-edits.ts';
  import { byGroup, library } from './library.svelte.ts';

  interface Props {
    label: string;
    /** The weather's name in the case, and its id. */
    name: string | undefined;
    id: string | undefined;
    /** The text of the choice of no climate. */
    none: string;
    importedOnly?: boolean;
    onchange: (climate: ClimateEntry | undefined) => void;
  }
  let { label, name, id, none, importedOnly = false, onchange }: Props = $props();

  onMount(() => void library.refresh());

  const OWN = 'own';
  const entries = $derived(library.entries.filter(({ group }) => !importedOnly || group === 'Imported'));
  const listed = $derived(entries.find((entry) => entry.id.toLowerCase() === id?.toLowerCase()));
  const value = $derived(listed?.id ?? (name === undefined ? '' : OWN));

  function choose(next: string): void {
    if (next !== OWN) onchange(entries.find((entry) => entry.id === next));
  }
</script>

<Field {label} layout="bare">
  {#snippet children(control)}
    <select {...control} class="control" bind:value={() => value, choose}>
      <option value="">{none}</option>
      {#if value === OWN}<option value={OWN}>{name && weatherName(name)}</option>{/if}
      {#each byGroup(entries) as { group, members } (group)}
        <optgroup label={group}>
          {#each members as entry (entry.id)}<option value={entry.id}>{weatherLabel(entry)}</option>{/each}
        </optgroup>
      {/each}
    </select>
  {/snippet}
</Field>
