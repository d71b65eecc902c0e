<!-- A column for each run: its section, its answer, the inputs that differ, its verdicts and its reserve. -->
<script lang="ts">
  import ArrowLeftToLine from '@lucide/svelte/icons/arrow-left-to-line';
  import X from '@lucide/svelte/icons/x';
  import { readingOf } from '../../solver/assess/reading.ts';
  import {
    ADVISORY_NOTE,
    formatLimit,
    formatValue,
    STATUS_LABELS,
    UNCONFIRMED_NOTE,
  } from '../../solver/assess/verdict-text.ts';
  import { sharedElement } from '../../solver/assess/verdict.ts';
  import { formatDuration } from '../../solver/core/units.ts';
  import { alignTrials, NOT_ASSESSED } from '../../solver/present/criteria-lists.ts';
  import { commonScale } from '../../solver/present/section-drawing.ts';
  import { alignGroups, type GroupRow } from '../../solver/present/verdict-groups.ts';
  import type { RunRecord } from '../../src-main/store/records.ts';
  import Swatch from '../charts/Swatch.svelte';
  import { accuracyState } from '../runs/accuracy.ts';
  import SectionView from '../section/SectionView.svelte';
  import { showMaterial, showText } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import GeneratedTag from '../ui/GeneratedTag.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import OutdatedNotice from '../verdicts/OutdatedNotice.svelte';
  import StatusBadge from '../verdicts/StatusBadge.svelte';
  import type { Comparison } from './comparison.ts';

  let { comparison, records }: { comparison: Comparison; records: RunRecord[] } = $props();
  const { runs, differences } = $derived(comparison);

  const COLUMN_PIXELS = { labels: 210, least: 170 };
  let sectionWidth = $state(0);
  const SECTION_HEIGHT = 124;
  const walls = $derived(runs.map(({ wall }) => wall));
  const pixelsPerMetre = $derived(commonScale(walls, { width: sectionWidth, height: SECTION_HEIGHT }));
  const criteria = $derived(
    alignGroups(
      runs.map(({ verdicts }) => verdicts),
      sharedElement(walls),
    ),
  );
  const trialRows = $derived(alignTrials(runs.map(({ reserve }) => reserve)));

  /** What the figures of a row are, unless another one decided in some run. */
  function sharedLabel(groups: GroupRow['groups']): string | undefined {
    const labels = groups.flatMap((group) => (group && group.lead.limit !== null ? readingOf(group.lead).label : []));
    return new Set(labels).size === 1 ? labels[0] : undefined;
  }

  function makeReference(id: string): void {
    view.compared = [id, ...view.compared.filter((other) => other !== id)];
  }
</script>

{#snippet heading(text: string)}
  <tr class="heading"><th scope="rowgroup" colspan={runs.length + 1}><span>{text}</span></th></tr>
{/snippet}

<table
  class="table"
  aria-label="Runs side by side"
  style:min-width="{COLUMN_PIXELS.labels + COLUMN_PIXELS.least * runs.length}px"
>
  <thead>
    <tr>
      <th scope="col" style:width="{COLUMN_PIXELS.labels}px">Run</th>
      {#each runs as { id, name, label }, index (id)}
        <th scope="col">
          <div class="name row">
            <Swatch colour={index} kind="bars" />
            <div class="label grow">
              <strong>{label}</strong>
              {#if !label.endsWith(name)}<p class="small muted">{name}</p>{/if}
            </div>
            {#if index > 0}<IconButton
                compact
                icon={ArrowLeftToLine}
                label="Make {name} the reference"
                onclick={() => makeReference(id)}
              />{/if}
            <IconButton compact icon={X} label="Leave out {name}" onclick={() => view.toggleCompared(id)} />
          </div>
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    <tr>
      <th scope="row">
        Section
        <p class="small muted">All to one scale</p>
      </th>
      {#each runs as { id, wall } (id)}
        <td>
          <div
            bind:clientWidth={sectionWidth}
            title={wall.layers.map(({ material }, layer) => `${layer + 1} ${showMaterial(material)}`).join('\n')}
          >
            <SectionView {wall} height={SECTION_HEIGHT} {pixelsPerMetre} />
          </div>
        </td>
      {/each}
    </tr>
    <tr>
      <th scope="row">Answer</th>
      {#each runs as { id, answer, reserve } (id)}
        {@const outdated = records.find((run) => run.id === id && run.outdated)}
        <td>
          <Badge tone={outdated ? 'neutral' : answer.status} icon>
            {outdated ? 'Old verdict: ' : ''}{answer.headline}
          </Badge>
          <p class="reason small">{showText(answer.reason)}</p>
          {#if outdated}
            <div class="outdated small"><OutdatedNotice run={outdated} /></div>
          {:else if answer.status === 'pass' && !reserve}
            <p class="small muted">As drawn: not yet tested with leaks and other faults.</p>
          {/if}
        </td>
      {/each}
    </tr>
  </tbody>
  <tbody aria-label="Inputs that differ">
    {@render heading('Inputs that differ')}
    {#each differences as { group, label, cells }, row (row)}
      <tr>
        <th scope="row">
          {label}
          <p class="small muted">{group}</p>
        </th>
        {#each cells as { text, changed }, index (index)}<td class:changed>{text}</td>{/each}
      </tr>
    {:else}
      <tr>
        <td class="muted" colspan={runs.length + 1}>None: these runs have the same layers, climate and settings.</td>
      </tr>
    {/each}
  </tbody>
  <tbody aria-label="Verdicts">
    {@render heading('Verdicts')}
    {#each criteria as { title, groups } (title)}
      {@const label = sharedLabel(groups)}
      <tr>
        <th scope="row">
          {title}
          {#if label && label !== title}<p class="small muted">{label}</p>{/if}
        </th>
        {#each groups as group, index (index)}
          {@const verdict = group?.lead}
          <td
            title={[
              verdict && showText(verdict.sentence),
              verdict?.advisory && ADVISORY_NOTE,
              verdict?.unconfirmed && UNCONFIRMED_NOTE,
            ]
              .filter(Boolean)
              .join('\n')}
          >
            {#if verdict}
              <StatusBadge status={verdict.status} />
              {#if verdict.value !== null}<span class="value">{formatValue(verdict, settings.units)}</span>{/if}
              {#if verdict.limit !== null}
                <p class="small muted">
                  {label ? '' : `${readingOf(verdict).label}: `}{formatLimit(
                    verdict,
                    settings.units,
                  )}{verdict.unconfirmed ? ' (guide value)' : ''}
                </p>
              {/if}
            {:else}
              <span class="small muted">{NOT_ASSESSED}</span>
            {/if}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
  {#if trialRows.length > 0}
    <tbody aria-label="Reserve">
      {@render heading('Reserve')}
      {#each trialRows as trials, row (row)}
        <tr>
          <th scope="row">{trials.find((trial) => trial)?.title}</th>
          {#each trials as trial, index (index)}
            <td>
              {#if trial}
                <StatusBadge status={trial.status} />
                <p class="reason small">{showText(trial.sentence)}</p>
              {:else}
                <span class="small muted">{runs[index].reserve ? STATUS_LABELS['not-applicable'] : 'Not tested'}</span>
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  {/if}
  <tbody>
    {@render heading('Accuracy and warnings')}
    <tr>
      <th scope="row">Time simulated</th>
      {#each runs as { id, durationHours } (id)}<td class="small">{formatDuration(durationHours)}</td>{/each}
    </tr>
    <tr>
      <th scope="row">Accuracy</th>
      {#each runs as { id, summary } (id)}
        {@const solved = { summary, settings: records.find((run) => run.id === id)?.settings ?? {}, preview: false }}
        <td class="small">
          {accuracyState(solved, { failure: 'The numerical error has not been estimated yet.', units: settings.units })
            .sentence}
        </td>
      {/each}
    </tr>
    <tr>
      <th scope="row">Warnings</th>
      {#each runs as { id, warnings, generatedWeather, reanalysis } (id)}
        <td class="small">
          {#each warnings as warning, index (index)}<p class="warning">{warning}</p>{:else}<p>None</p>{/each}
          {#if generatedWeather}<GeneratedTag />{/if}
          {#if reanalysis}<Badge title={reanalysis}>Reanalysis weather</Badge>{/if}
        </td>
      {/each}
    </tr>
  </tbody>
</table>

<style>
  table {
    table-layout: fixed;
  }

  tbody :is(th, td) {
    vertical-align: top;
    overflow-wrap: anywhere;
  }

  .table tr > th:first-child {
    position: sticky;
    left: 0;
    padding-left: var(--space-3);
    background: var(--surface);
  }

  .table thead th {
    z-index: 2;
    box-shadow: inset 0 -1px var(--border);
  }

  .table thead th:first-child {
    z-index: 3;
  }

  .name {
    gap: 2px;
    color: var(--text);
    font-size: 12px;
  }

  .label {
    margin-left: var(--space-1);
    overflow-wrap: anywhere;
  }

  strong {
    font-weight: 600;
  }

  .table .heading > th:first-child {
    background: var(--surface-sunken);
    font-weight: 600;
  }

  .heading span {
    position: sticky;
    left: var(--space-3);
  }

  .reason {
    margin-top: 2px;
  }

  .outdated {
    margin-top: var(--space-2);
  }

  .changed {
    color: var(--accent);
    font-weight: 600;
  }

  .value {
    margin-left: var(--space-1);
    font-variant-numeric: tabular-nums;
  }

  .warning {
    margin-bottom: var(--space-1);
    color: var(--watch);
  }
</style>
