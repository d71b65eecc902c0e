<!-- A column for each run: its section, its answer, the inputs that differ and its verdicts. -->
<script lang="ts">
  import ArrowLeftToLine from '@lucide/svelte/icons/arrow-left-to-line';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import type { Answer } from '../../solver/assess/answer.ts';
  import { readingOf } from '../../solver/assess/reading.ts';
  import { ADVISORY_NOTE, formatLimit, formatValue, UNCONFIRMED_NOTE } from '../../solver/assess/verdict-text.ts';
  import type { ElementWord, Verdict } from '../../solver/assess/verdict.ts';
  import type { Difference } from '../../solver/present/case-diff.ts';
  import { NOT_ASSESSED } from '../../solver/present/criteria-lists.ts';
  import { alignGroups, type GroupRow } from '../../solver/present/verdict-groups.ts';
  import Swatch from '../charts/Swatch.svelte';
  import { showText } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import type { RunPicks } from '../state/view.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import StatusBadge from '../verdicts/StatusBadge.svelte';

  interface Props {
    runs: { id: string; name: string; label: string; answer: Answer; verdicts: Verdict[]; outdated?: boolean }[];
    differences: Difference[];
    element: ElementWord;
    picks: RunPicks;
    /** These two are for one run, counted from 0. The proviso stands under its answer. */
    picture: Snippet<[number]>;
    proviso?: Snippet<[number]>;
    /** Groups of rows after the answer, and at the end. Each gets the row of a heading to render. */
    first?: Snippet<[Snippet<[string]>]>;
    last: Snippet<[Snippet<[string]>]>;
  }
  let { runs, differences, element, picks, picture, proviso, first, last }: Props = $props();

  const COLUMN_PIXELS = { labels: 210, least: 170 };
  const criteria = $derived(
    alignGroups(
      runs.map(({ verdicts }) => verdicts),
      element,
    ),
  );

  /** What the figures of a row are, unless another one decided in some run. */
  function sharedLabel(groups: GroupRow['groups']): string | undefined {
    const labels = groups.flatMap((group) => (group && group.lead.limit !== null ? readingOf(group.lead).label : []));
    return new Set(labels).size === 1 ? labels[0] : undefined;
  }

  function makeReference(id: string): void {
    picks.compared = [id, ...picks.compared.filter((other) => other !== id)];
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
            <IconButton compact icon={X} label="Leave out {name}" onclick={() => picks.toggleCompared(id)} />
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
      {#each runs as { id }, index (id)}<td>{@render picture(index)}</td>{/each}
    </tr>
    <tr>
      <th scope="row">Answer</th>
      {#each runs as { id, answer, outdated }, index (id)}
        <td>
          <Badge tone={outdated ? 'neutral' : answer.status} icon>
            {outdated ? 'Old verdict: ' : ''}{answer.headline}
          </Badge>
          <p class="reason small">{showText(answer.reason)}</p>
          {@render proviso?.(index)}
        </td>
      {/each}
    </tr>
  </tbody>
  {@render first?.(heading)}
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
        <td class="muted" colspan={runs.length + 1}>
          None: these runs have the same {element === 'detail' ? 'drawing' : 'layers'}, climate and settings.
        </td>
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
  {@render last(heading)}
</table>

<style>
  table {
    table-layout: fixed;
  }

  table :global(tbody :is(th, td)) {
    vertical-align: top;
    overflow-wrap: anywhere;
  }

  .table :global(tr > th:first-child) {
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

  .changed {
    color: var(--accent);
    font-weight: 600;
  }

  .table :global(.warning) {
    margin-bottom: var(--space-1);
    color: var(--watch);
  }

  .value {
    margin-left: var(--space-1);
    font-variant-numeric: tabular-nums;
  }
</style>
