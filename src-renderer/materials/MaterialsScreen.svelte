<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Upload from '@lucide/svelte/icons/upload';
  import { untrack } from 'svelte';
  import type { ImportReport } from '../../src-main/import/materials/add.ts';
  import type { LibraryMaterial, MaterialRecord } from '../../src-main/store/materials.ts';
  import { api, pickFiles } from '../host/index.ts';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { showMaterial } from '../state/format.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Screen from '../ui/Screen.svelte';
  import { attempt, messageOf, toasts } from '../ui/toasts.svelte.ts';
  import ImportSummary from './ImportSummary.svelte';
  import { library } from './library.svelte.ts';
  import MaterialDetail from './MaterialDetail.svelte';
  import MaterialEditor, { type MaterialDraft } from './MaterialEditor.svelte';
  import MaterialSearch from './MaterialSearch.svelte';

  let search: MaterialSearch | undefined;
  let selected = $state.raw<LibraryMaterial>();
  let pinned = $state.raw<LibraryMaterial[]>([]);
  let editing = $state.raw<MaterialDraft>();
  let imported = $state.raw<(ImportReport | string)[]>();
  let wanted: MaterialRecord | undefined;

  async function select(record: MaterialRecord | undefined): Promise<void> {
    wanted = record;
    const entry = record && (await attempt(() => api.materials.get({ id: record.id })));
    if (wanted !== record) return;
    selected = entry;
    if (entry) pinned = pinned.map((other) => (other.id === entry.id ? entry : other));
  }

  async function reveal(id: string | undefined): Promise<void> {
    await library.refresh();
    if (id) search?.reveal(id);
  }

  function copyOf({ name, synonyms, figures, builtin }: LibraryMaterial): MaterialDraft {
    // The publication must not be credited with whatever the user changes.
    const source = builtin ? `Based on ${showMaterial(name)}: ${figures.source}` : figures.source;
    return { name: `${showMaterial(name)} (copy)`, synonyms, figures: { ...figures, source } };
  }

  async function remove({ id, name }: LibraryMaterial): Promise<void> {
    await api.materials.remove({ id });
    pinned = pinned.filter((other) => other.id !== id);
    await library.refresh();
    toasts.show(`Deleted ${name}. Walls keep their copies.`, () =>
      api.materials.restore({ id }).then(() => reveal(id)),
    );
  }

  async function importFiles(files: File[]): Promise<void> {
    const outcomes: (ImportReport | string)[] = [];
    for (const file of files) {
      outcomes.push(await api.materials.import({ file }).catch(messageOf));
    }
    if (outcomes.length === 0) return;
    await reveal(outcomes.find((outcome) => typeof outcome !== 'string')?.materials[0].id);
    // Constructions arrive as a new project.
    await catalogue.load();
    imported = outcomes;
  }

  async function pick(): Promise<void> {
    const accept = ['.m6', '.idf', '.epjson', '.xml', '.gbxml', '.thmx', '.csv', '.tsv', '.txt', '.xlsx', '.json'];
    await importFiles(await pickFiles({ accept, multiple: true }));
  }

  $effect(() => {
    const files = navigation.materialFiles;
    if (!files) return;
    navigation.materialFiles = undefined;
    void untrack(() => attempt(() => importFiles(files)));
  });
</script>

<Screen title="Materials" subtitle="Published data and your own materials; estimates are marked">
  {#snippet actions()}
    <Button
      icon={Upload}
      title="DELPHIN, EnergyPlus, gbXML, THERM, WUFI Passive, CSV, XLSX or JSON"
      onclick={() => attempt(pick)}
    >
      Import…
    </Button>
    <Button variant="primary" icon={Plus} onclick={() => (editing = { name: '', figures: {} })}>New material</Button>
  {/snippet}
  <div class="split">
    <div class="list">
      <MaterialSearch
        bind:this={search}
        onactive={select}
        advice="Try fewer words or another kind. You can also create a material from its datasheet, or import a file."
      />
    </div>
    <div class="detail">
      {#if selected}
        {@const entry = selected}
        <MaterialDetail
          {entry}
          bind:pinned
          oncopy={() => (editing = copyOf(entry))}
          onedit={() =>
            (editing = { id: entry.id, name: entry.name, synonyms: entry.synonyms, figures: entry.figures })}
          ondelete={() => attempt(() => remove(entry))}
        />
      {/if}
    </div>
  </div>
</Screen>

{#if editing}
  <MaterialEditor
    draft={editing}
    onclose={() => (editing = undefined)}
    onsaved={(id) => {
      editing = undefined;
      void reveal(id);
    }}
  />
{/if}
{#if imported}<ImportSummary outcomes={imported} onclose={() => (imported = undefined)} />{/if}

<style>
  .split {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(420px, min(44%, 640px)) minmax(0, 1fr);
    height: 100%;
  }
  .list {
    border-right: 1px solid var(--border);
    background: var(--surface-panel);
  }
  .detail {
    overflow-y: auto;
  }
</style>
