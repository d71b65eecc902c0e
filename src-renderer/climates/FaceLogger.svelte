<!-- Takes a face's temperature and humidity from a logger's file. -->
<script lang="ts">
  import Upload from '@lucide/svelte/icons/upload';
  import { driveFace, isLogged, runOverPeriod } from '../../solver/case/logger-edits.ts';
  import { isOutdoors } from '../../solver/climate/space.ts';
  import type { ColumnUse, LoggerSummary } from '../../src-main/import/logger-table.ts';
  import type { DraftProps } from '../state/draft.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Select from '../ui/Select.svelte';
  import { attachLogger, pickLoggerFile, rangeText, type StoredLogger } from './logger-files.ts';
  import LoggerDialog from './LoggerDialog.svelte';

  let { draft, edit, side }: DraftProps & { side: 'outside' | 'inside' } = $props();

  const LOADS = [
    { quantity: 'temperature', label: 'Temperature' },
    { quantity: 'rh', label: 'Relative humidity' },
  ] as const;
  type Load = (typeof LOADS)[number]['quantity'];
  const PLACES = [
    { value: 'air', label: 'In the air' },
    { value: 'surface', label: 'On the surface' },
  ] as const;

  let file = $state.raw<File>();
  let chosen = $state.raw<Partial<Record<Load, string>>>({});
  let place = $state<(typeof PLACES)[number]['value']>('air');
  let keepsWeather = $state(true);
  let setsPeriod = $state(true);

  const { outside } = $derived(draft.case);
  const hasSunAndRain = $derived(side === 'outside' && isOutdoors(outside) && outside.weather !== undefined);

  async function pick(): Promise<void> {
    file = await pickLoggerFile();
    [chosen, place, keepsWeather] = [{}, 'air', true];
    // The other face's logger has set the period already.
    setsPeriod = !isLogged(draft.case[side === 'outside' ? 'inside' : 'outside']);
  }

  /** Among several sensors, only the user knows which one was at this face. */
  function headingFor(load: Load, { columns }: LoggerSummary): string {
    const fitting = columns.filter(({ quantity }) => quantity === load);
    return chosen[load] ?? (fitting.length === 1 ? fitting[0].heading : '');
  }

  function usesOf(summary: LoggerSummary): ColumnUse[] {
    return LOADS.map(({ quantity }) => ({ quantity, heading: headingFor(quantity, summary) })).filter(
      ({ heading }) => heading !== '',
    );
  }

  function drive(logger: StoredLogger, uses: ColumnUse[]): void {
    edit(`Use a logger ${side}`, (next) => {
      const columns = attachLogger(next, logger);
      const loads = Object.fromEntries(uses.map(({ quantity }, index) => [quantity, columns[index]]));
      driveFace(next.case, side, {
        ...loads,
        onSurface: place === 'surface',
        keepsWeather: keepsWeather && place === 'air',
      });
      if (setsPeriod) runOverPeriod(next.case, logger.period);
    });
  }
</script>

<div class="row"><Button icon={Upload} compact onclick={pick}>Use a logger…</Button></div>
{#if file}
  <LoggerDialog
    title="{side === 'outside' ? 'Outside' : 'Inside'} climate from a logger"
    action="Use readings"
    drivesFace
    {file}
    {usesOf}
    onstored={drive}
    onclose={() => (file = undefined)}
  >
    {#snippet children(summary)}
      {@const isWhole = usesOf(summary).length === LOADS.length}
      <div class="field-pairs">
        {#each LOADS as { quantity, label } (quantity)}
          {@const heading = headingFor(quantity, summary)}
          {@const column = summary.columns.find((each) => each.heading === heading)}
          <Select
            {label}
            layout="stacked"
            options={[
              { value: '', label: 'Not from this file' },
              ...summary.columns.map((each) => ({ value: each.heading, label: each.heading })),
            ]}
            value={heading}
            hint={column ? rangeText(column.ranges[quantity], quantity) : 'It stays as it is now.'}
            warning={column && quantity === 'rh' && !isWhole
              ? 'Without a temperature, humidity in frost is taken to refer to ice.'
              : undefined}
            onchange={(next) => (chosen = { ...chosen, [quantity]: next })}
          />
        {/each}
        <Select
          label="Position of the sensors"
          layout="stacked"
          options={PLACES}
          hint={place === 'air' ? 'The surface resistances apply.' : 'The face is held at the readings.'}
          bind:value={place}
        />
      </div>
      {#if hasSunAndRain && place === 'air' && isWhole}
        <Checkbox
          label="Keep sun and rain from the weather"
          hint="Turn it off for a sheltered face or a laboratory test."
          bind:checked={keepsWeather}
        />
      {/if}
      <Checkbox
        label="Simulate the logged period"
        hint="Sets the start date and the duration."
        bind:checked={setsPeriod}
      />
    {/snippet}
  </LoggerDialog>
{/if}
