<!-- Runs of walls side by side, with their reserves. -->
<script lang="ts">
  import { STATUS_LABELS } from '../../solver/assess/verdict-text.ts';
  import { sharedElement } from '../../solver/assess/verdict.ts';
  import { formatDuration } from '../../solver/core/units.ts';
  import { alignTrials } from '../../solver/present/criteria-lists.ts';
  import { commonScale } from '../../solver/present/section-drawing.ts';
  import type { RunRecord } from '../../src-main/store/records.ts';
  import { accuracyState } from '../runs/accuracy.ts';
  import SectionView from '../section/SectionView.svelte';
  import { showMaterial, showText } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import GeneratedTag from '../ui/GeneratedTag.svelte';
  import OutdatedNotice from '../verdicts/OutdatedNotice.svelte';
  import StatusBadge from '../verdicts/StatusBadge.svelte';
  import type { Comparison } from './comparison.ts';
  import SideBySide from './SideBySide.svelte';

  let { comparison, records }: { comparison: Comparison; records: RunRecord[] } = $props();
  const outdatedRun = (id: string): RunRecord | undefined => records.find((run) => run.id === id && run.outdated);
  const runs = $derived(comparison.runs.map((run) => ({ ...run, outdated: outdatedRun(run.id) !== undefined })));

  let sectionWidth = $state(0);
  const SECTION_HEIGHT = 124;
  const walls = $derived(runs.map(({ wall }) => wall));
  const pixelsPerMetre = $derived(commonScale(walls, { width: sectionWidth, height: SECTION_HEIGHT }));
  const trialRows = $derived(alignTrials(runs.map(({ reserve }) => reserve)));
</script>

<SideBySide {runs} differences={comparison.differences} element={sharedElement(walls)} picks={view}>
  {#snippet picture(index)}
    {@const wall = walls[index]}
    <div
      bind:clientWidth={sectionWidth}
      title={wall.layers.map(({ material }, layer) => `${layer + 1} ${showMaterial(material)}`).join('\n')}
    >
      <SectionView {wall} height={SECTION_HEIGHT} {pixelsPerMetre} />
    </div>
  {/snippet}
  {#snippet proviso(index)}
    {@const { id, answer, reserve } = runs[index]}
    {@const outdated = outdatedRun(id)}
    {#if outdated}
      <div class="outdated small"><OutdatedNotice run={outdated} /></div>
    {:else if answer.status === 'pass' && !reserve}
      <p class="small muted">As drawn: not yet tested with leaks and other faults.</p>
    {/if}
  {/snippet}
  {#snippet last(heading)}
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
                  <span class="small muted">
                    {runs[index].reserve ? STATUS_LABELS['not-applicable'] : 'Not tested'}
                  </span>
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
            {accuracyState(solved, {
              failure: 'The numerical error has not been estimated yet.',
              units: settings.units,
            }).sentence}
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
  {/snippet}
</SideBySide>

<style>
  .reason {
    margin-top: 2px;
  }

  .outdated {
    margin-top: var(--space-2);
  }
</style>
