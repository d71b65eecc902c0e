<!-- Picks the wall for a new study; by default the one that is open in the editor. -->
<script lang="ts">
  import { api } from '../host/index.ts';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { saving } from '../state/saving.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Select from '../ui/Select.svelte';
  import StudyForm from './StudyForm.svelte';

  let picked = $state<string>();
  const wallId = $derived((catalogue.wall(picked ?? editor.wallId) ?? catalogue.walls.at(0))?.id);
  const wall = new Latest(
    () => wallId,
    (id) => saving.flush().then(() => api.walls.get({ id })),
  );
  const options = $derived(
    catalogue.walls.map(({ id, name, projectId }) => {
      const project = catalogue.projects.length > 1 && catalogue.projects.find((other) => other.id === projectId);
      return { value: id, label: project ? `${name} (${project.name})` : name };
    }),
  );
</script>

{#if wallId === undefined}
  <EmptyState title="A study needs a wall" text="Create a wall or roof first, then come back to vary it.">
    <Button variant="primary" onclick={() => (navigation.dialog = { kind: 'new-wall' })}>New wall…</Button>
  </EmptyState>
{:else if wall.error}
  <EmptyState title="The wall cannot be read" text={wall.error} />
{:else if wall.value}
  <!-- The ranges that the form starts from are round in the user's units. -->
  {#key [wall.value, settings.units]}
    <StudyForm wallId={wall.value.id} draft={wall.value.draft}>
      {#snippet wallPicker()}
        <Select label="Wall or roof" layout="stacked" {options} value={wallId} onchange={(id) => (picked = id)} />
      {/snippet}
    </StudyForm>
  {/key}
{/if}
