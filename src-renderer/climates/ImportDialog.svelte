<!-- Shows what was read from weather files, and how, before it joins the library. -->
<script lang="ts">
  import type { Place } from '../../solver/climate/weather.ts';
  import type { ClimateEntry, ImportRequest } from '../../src-main/api/climates.ts';
  import type { DateOrder } from '../../src-main/import/weather/dates.ts';
  import type { ColumnChoice } from '../../src-main/import/weather/station-table.ts';
  import { api } from '../host/index.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import ClimateFacts from './ClimateFacts.svelte';
  import ColumnMapping from './ColumnMapping.svelte';
  import DateOrderField from './DateOrderField.svelte';
  import { library } from './library.svelte.ts';

  interface Props {
    files: File[];
    indoors: boolean;
    onimport: (climate: ClimateEntry) => void;
    onclose: () => void;
  }
  let { files, indoors, onimport, onclose }: Props = $props();

  const PLACE_FIELDS = [
    { key: 'latitude', label: 'Latitude, north', unit: '°', min: -90, max: 90 },
    { key: 'longitude', label: 'Longitude, east', unit: '°', min: -180, max: 180 },
    { key: 'timeZone', label: 'Time zone, UTC +', unit: 'h', min: -12, max: 14 },
  ] as const;

  let name = $state('');
  let place = $state.raw<Partial<Place>>({});
  let dateOrder = $state<DateOrder>();
  let choices = $state.raw<Record<number, ColumnChoice[]>>({});
  let saving = $state(false);

  const request: ImportRequest = $derived({
    files: files.map((file, index) => ({ file, columns: choices[index] })),
    place,
    dateOrder,
  });
  const reading = new Latest(
    () => request,
    (asked) => api.climates.inspect(asked),
  );
  const summary = $derived(reading.value?.summary);
  const problem = $derived(reading.error ?? reading.value?.problem);
  const hasDates = $derived(reading.value?.mappings.flat().some(({ role }) => role === 'date'));

  /** A role belongs to one column, so an earlier choice of it gives way. */
  function choose(file: number, choice: ColumnChoice): void {
    const others = (choices[file] ?? []).filter(
      ({ heading, role }) => heading !== choice.heading && (role === undefined || role !== choice.role),
    );
    choices = { ...choices, [file]: [...others, choice] };
  }

  async function save(): Promise<void> {
    saving = true;
    const climate = await attempt(() => api.climates.import({ ...request, name: name.trim() || undefined }));
    if (climate) await library.refresh();
    saving = false;
    if (!climate) return;
    onimport(climate);
    onclose();
  }
</script>

<Dialog
  title="Import {files.length === 1 ? files[0].name : `${files.length} files as one climate`}"
  width={760}
  {onclose}
>
  <div class="content stack" aria-busy={reading.pending}>
    <div class="fields">
      <TextField label="Name" layout="stacked" maxlength={200} placeholder={summary?.name} bind:value={name} />
      {#each indoors ? [] : PLACE_FIELDS as { key, ...field } (key)}
        <NumberField
          {...field}
          layout="stacked"
          value={place[key]}
          fallback={summary?.place?.[key]}
          onchange={(value) => (place = { ...place, [key]: value })}
          onclear={() => (place = { ...place, [key]: undefined })}
        />
      {/each}
      {#if hasDates}<DateOrderField bind:value={dateOrder} />{/if}
    </div>
    {#if problem}
      <Notice tone="fail">{problem}</Notice>
    {:else if summary}
      <ClimateFacts {summary} warnings={indoors ? reading.value?.airWarnings : summary.warnings} />
    {:else}
      <p class="muted" role="status">Reading…</p>
    {/if}
    {#each reading.value?.mappings ?? [] as columns, file (file)}
      {#if columns.length > 0}
        <ColumnMapping
          fileName={files[file].name}
          {columns}
          roles={reading.value?.roles ?? []}
          onchange={(choice) => choose(file, choice)}
        />
      {/if}
    {/each}
  </div>
  {#snippet footer()}
    <Button onclick={() => onclose()}>Cancel</Button>
    <Button variant="primary" disabled={!summary || reading.pending || saving} onclick={save}>Import</Button>
  {/snippet}
</Dialog>

<style>
  .content {
    gap: var(--space-3);
  }
  .fields {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    grid-template-columns: minmax(0, 1.6fr);
    gap: var(--space-2);
    align-items: start;
  }
</style>
