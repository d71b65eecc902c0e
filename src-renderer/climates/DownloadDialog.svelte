<!-- Gets real years for a site from NASA POWER. Nothing goes online before its Download button is pressed. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { BUILTIN_PREFIX } from '../../solver/climate/builtin-name.ts';
  import { PLACES } from '../../solver/climate/places.ts';
  import { availableYears, usualYears, whatIsSent } from '../../solver/climate/reanalysis.ts';
  import { nearestTo, timeZoneAt, type Site } from '../../solver/climate/site.ts';
  import { elementName } from '../../solver/climate/surface.ts';
  import { listOf } from '../../solver/core/prose.ts';
  import type { ClimateEntry } from '../../src-main/api/climates.ts';
  import { api } from '../host/index.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { show, showText } from '../state/format.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Progress from '../ui/Progress.svelte';
  import Select from '../ui/Select.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { Download, type Downloaded } from './download.svelte.ts';
  import DownloadedYears from './DownloadedYears.svelte';
  import { library, useForOpenWall, type DownloadWish } from './library.svelte.ts';
  import SitePicker from './SitePicker.svelte';

  let { wish, onclose }: { wish: DownloadWish; onclose: () => void } = $props();

  const available = availableYears();
  const YEARS = Array.from({ length: available.last - available.first + 1 }, (_, back) => ({
    value: available.last - back,
    label: String(available.last - back),
  }));
  const download = new Download();
  onDestroy(() => download.stop());

  let query = $state(untrack(() => wish.query ?? ''));
  let site = $state.raw<Site>();
  let years = $state.raw(usualYears());
  let timeZone = $state<number>();
  let take = $state<'series' | 'severe'>('series');
  let online = $state(true);

  const draft = $derived(wish.onchoose ? undefined : editor.draft);
  const { state: step, ranking, isRunning } = $derived(download);
  const request = $derived(site && { site, years, timeZone });
  // A download that has ended may have left more years behind.
  const plan = new Latest(
    () => (isRunning ? undefined : request),
    (asked) => api.downloads.plan(asked),
  );
  const kept = $derived(plan.value?.kept ?? []);
  const isKept = $derived(kept.length === years.last - years.first + 1);
  const nearest = $derived(site && nearestTo(site, PLACES));

  // A failure is about the request that it ended.
  $effect(() => {
    void request;
    untrack(() => step.kind === 'failed' && download.stop());
  });

  function use(climate: ClimateEntry, hours = 0): void {
    if (wish.onchoose) wish.onchoose(climate);
    else if (draft) useForOpenWall(climate, hours);
    library.selectedId = climate.id;
    onclose();
  }

  async function useNearest(name: string): Promise<void> {
    await library.refresh();
    const climate = library.entries.find(({ id }) => id === BUILTIN_PREFIX + name);
    if (climate) use(climate);
  }

  async function useDownloaded({ climate, summary }: Downloaded): Promise<void> {
    if (take === 'series' || ranking?.kind !== 'done' || !site) return use(climate, summary.hours);
    const { year, reason } = ranking.severe;
    const single = await api.downloads.addYear({ id: climate.id, site: site.name, year, reason });
    await library.refresh();
    use(single);
  }
</script>

<svelte:window bind:online />

<Dialog title={step.kind === 'done' ? step.climate.name : 'Download real weather'} width={720} {onclose}>
  {#if step.kind === 'done'}
    <DownloadedYears summary={step.summary} wall={draft?.case} {ranking} bind:take />
  {:else}
    <div class="stack">
      <SitePicker bind:query disabled={isRunning} onchange={(chosen) => (site = chosen)} />
      <div class="fields">
        <Select
          label="First year"
          layout="stacked"
          options={YEARS}
          disabled={isRunning}
          value={years.first}
          onchange={(first) => (years = { first, last: Math.max(first, years.last) })}
        />
        <Select
          label="Last year"
          layout="stacked"
          options={YEARS}
          disabled={isRunning}
          value={years.last}
          onchange={(last) => (years = { first: Math.min(years.first, last), last })}
        />
        <NumberField
          label="Time zone, UTC +"
          layout="stacked"
          unit="h"
          integer
          min={-12}
          max={14}
          disabled={isRunning}
          fallback={site && timeZoneAt(site.longitude)}
          bind:value={timeZone}
          onclear={() => (timeZone = undefined)}
        />
      </div>
      <div class="status stack">
        {#if step.kind === 'failed'}
          <Notice tone="fail">
            {showText(step.message)}
            {#if step.fault === 'bad-data'}Choose other years, or try again later.{/if}
          </Notice>
        {:else if plan.error}
          <Notice tone="fail">{plan.error}</Notice>
        {:else if !site || !plan.value}
          <Notice>Hourly weather with rain, wind and sun comes from NASA POWER’s reanalysis, free of charge.</Notice>
        {:else if isKept}
          <Notice>These years were downloaded before, so nothing is sent.</Notice>
        {:else}
          <Notice>{whatIsSent(site, plan.value.host)}</Notice>
        {/if}
        {#if isRunning}
          <p role="status">
            {#if step.kind !== 'progress'}Starting…
            {:else if step.waitSeconds}No data for {step.year} yet. Trying again after {step.waitSeconds} s…
            {:else}Downloading {step.year} ({step.year - years.first + 1} of {years.last - years.first + 1})…{/if}
          </p>
          <Progress label="Download" value={step.kind === 'progress' ? step.share : 0} />
        {:else if site && nearest && !isKept}
          {#if kept.length > 0}
            <p class="small muted">Finished years are kept, and not downloaded again: {listOf(kept.map(String))}.</p>
          {/if}
          {#if step.kind === 'failed' || !online}
            {@const { place, distance } = nearest}
            <Notice>
              {#if !online}This computer seems to be offline.{/if}
              The nearest built-in weather is {place.name}, {place.country}, {show(distance, 'distance')} away.
              {#snippet actions()}
                <Button compact onclick={() => useNearest(place.name)}>Use {place.name}</Button>
              {/snippet}
            </Notice>
          {/if}
        {/if}
      </div>
    </div>
  {/if}
  {#snippet footer()}
    {#if step.kind === 'done'}
      {@const done = step}
      <span class="grow small muted">It is in your climate library.</span>
      {#if draft || wish.onchoose}<Button onclick={() => onclose()}>Close</Button>{/if}
      <Button variant="primary" onclick={() => attempt(() => useDownloaded(done))}>
        {draft ? `Use for the open ${elementName(draft.case.outside)}` : wish.onchoose ? 'Use it' : 'Show it'}
      </Button>
    {:else}
      <Button onclick={() => (isRunning ? download.stop() : onclose())}>{isRunning ? 'Stop' : 'Cancel'}</Button>
      <Button
        variant="primary"
        disabled={isRunning || !request || !plan.value || plan.pending}
        onclick={() => request && download.start(request, draft)}
      >
        {step.kind === 'failed' ? 'Try again' : site && isKept ? 'Continue' : 'Download'}
      </Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-3);
  }
  /* Room for what may come, so that the buttons stay in place. */
  .status {
    min-height: 112px;
    padding-top: var(--space-1);
  }
</style>
