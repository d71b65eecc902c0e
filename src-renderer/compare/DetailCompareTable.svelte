<!-- Runs of details side by side, with their steady figures. -->
<script lang="ts">
  import { paint, type Box } from '../../solver/case/detail/geometry.ts';
  import { formatDuration } from '../../solver/core/units.ts';
  import type { Difference } from '../../solver/present/case-diff.ts';
  import { detailErrorSentence } from '../../solver/present/detail/accuracy-text.ts';
  import { detailDrawing } from '../../solver/present/detail/drawing.ts';
  import { extentOf } from '../../solver/present/detail/frame.ts';
  import { steadyRows } from '../../solver/present/detail/steady-sheet.ts';
  import { letterOf } from '../../solver/present/run-labels.ts';
  import Picture from '../section/Picture.svelte';
  import { detailView } from '../state/detail-view.svelte.ts';
  import { showText } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Symbols from '../ui/Symbols.svelte';
  import type { DetailComparison } from './comparison.ts';
  import SideBySide from './SideBySide.svelte';

  let { results, differences }: { results: DetailComparison; differences: Difference[] } = $props();

  const HEIGHT = 230;
  let width = $state(0);
  const { units, dark } = $derived(settings);

  const runs = $derived(
    results.map(({ run, assessment }, index) => ({
      ...run,
      ...assessment,
      label: `${letterOf(index)}: ${run.detailName}`,
    })),
  );
  const figures = $derived(
    results.map(({ assessment }) => Object.fromEntries(steadyRows(assessment.steady, units, true))),
  );
  const labels = $derived(Object.keys(Object.assign({}, ...figures)));
  const extents = $derived(results.map(({ detail }) => extentOf(paint(detail))));

  /** As large as the largest, so that all are to one scale. */
  function viewOf(index: number): Box {
    const span = (axis: 'x' | 'y'): [number, number] => {
      const [from] = extents[index][axis];
      return [from, from + Math.max(...extents.map((extent) => extent[axis][1] - extent[axis][0]))];
    };
    return { x: span('x'), y: span('y') };
  }
</script>

<SideBySide {runs} {differences} element="detail" picks={detailView}>
  {#snippet picture(index)}
    <div
      class="picture"
      role="img"
      aria-label="Drawing of {runs[index].label}"
      style:height="{HEIGHT}px"
      bind:clientWidth={width}
    >
      {#if width > 0}<Picture
          drawing={detailDrawing(results[index].detail, {
            width,
            height: HEIGHT,
            units,
            dark,
            view: viewOf(index),
          })}
        />{/if}
    </div>
  {/snippet}
  {#snippet first(heading)}
    <tbody aria-label="Steady figures">
      {@render heading('Steady figures')}
      {#each labels as label (label)}
        <tr>
          <th scope="row"><Symbols text={label} /></th>
          {#each figures as own, index (index)}<td>{own[label] ?? '–'}</td>{/each}
        </tr>
      {/each}
    </tbody>
  {/snippet}
  {#snippet last(heading)}
    <tbody class="small">
      {@render heading('Accuracy and warnings')}
      <tr>
        <th scope="row">Time simulated</th>
        {#each results as { kind, run } (run.id)}<td>
            {kind === 'steady' ? 'None: steady heat' : formatDuration(run.durationHours)}
          </td>{/each}
      </tr>
      <tr>
        <th scope="row">Accuracy</th>
        {#each results as { assessment, run } (run.id)}<td>
            {detailErrorSentence(assessment, run.settings, units)}
          </td>{/each}
      </tr>
      <tr>
        <th scope="row">Warnings</th>
        {#each results as { assessment, summary, run } (run.id)}
          <td>
            {#each new Set([...assessment.steady.warnings, ...summary.warnings]) as warning (warning)}<p
                class="warning"
              >
                {showText(warning)}
              </p>{:else}None{/each}
          </td>
        {/each}
      </tr>
    </tbody>
  {/snippet}
</SideBySide>

<style>
  .picture {
    position: relative;
  }
</style>
