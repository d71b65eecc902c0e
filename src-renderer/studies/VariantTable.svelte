<!-- A study's variants, a page at a time. Each opens as a run. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { CriterionId } from '../../solver/assess/verdict.ts';
  import { ENDING_LABELS } from '../../solver/study/reading.ts';
  import { ENDINGS, type Ending } from '../../solver/study/result.ts';
  import { api } from '../host/index.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Select from '../ui/Select.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import StatusBadge from '../verdicts/StatusBadge.svelte';
  import { openVariant } from './studies.svelte.ts';

  interface Props {
    id: string;
    /** How many variants have a result. */
    done: number;
    criterion: CriterionId | null;
    /** Show this variant alone. */
    index?: number;
  }
  let { id, done, criterion, index }: Props = $props();

  const PAGE = 100;
  const FILTERS = [
    { value: 'all', label: 'All variants' },
    ...ENDINGS.map((value) => ({ value, label: ENDING_LABELS[value] })),
  ] as const;
  let filter = $state<Ending | 'all'>('all');
  let offset = $state(0);
  let opening = $state<number>();

  const page = new Latest(
    () => ({
      id,
      done,
      criterion,
      index,
      offset,
      units: settings.units,
      ending: filter === 'all' ? undefined : filter,
    }),
    (request) => api.studies.variants({ ...request, limit: PAGE }),
  );

  async function open(variant: number): Promise<void> {
    opening = variant;
    await attempt(() => openVariant(id, variant));
    opening = undefined;
  }
</script>

{#if page.error}
  <EmptyState title="The variants could not be loaded" text={page.error} />
{:else if page.value}
  {@const { head, rows, total } = page.value}
  {#if index === undefined}
    <div class="row bar">
      <Select
        label="Show"
        layout="bare"
        options={FILTERS}
        value={filter}
        onchange={(next) => ([filter, offset] = [next, 0])}
      />
      <span class="grow muted">
        {rows.length > 0 ? `${offset + 1} to ${offset + rows.length} of ${total}` : 'None'}
      </span>
      {#if total > PAGE || offset > 0}
        <IconButton icon={ChevronLeft} label="Previous page" disabled={offset === 0} onclick={() => (offset -= PAGE)} />
        <IconButton
          icon={ChevronRight}
          label="Next page"
          disabled={offset + PAGE >= total}
          onclick={() => (offset += PAGE)}
        />
      {/if}
    </div>
  {/if}
  <table class="table" aria-label="Variants">
    <thead>
      <tr>
        <th class="numeric">No.</th>
        {#each head as title, at (at)}<th class="numeric">{title}</th>{/each}
        <th>{criterion ? 'By this criterion' : 'Verdict'}</th>
        <th>{criterion ? 'By all criteria together' : 'Reason'}</th>
        <th><span class="visually-hidden">Action</span></th>
      </tr>
    </thead>
    <tbody>
      {#each rows as row (row.index)}
        <tr>
          <td class="numeric muted">{row.number}</td>
          {#each row.cells as cell, at (at)}<td class="numeric">{cell}</td>{/each}
          <td>
            {#if row.ending === 'unsolved'}
              <Badge>{ENDING_LABELS.unsolved}</Badge>
            {:else}<StatusBadge status={row.ending} />{/if}
          </td>
          <td class="small message">{row.message}</td>
          <td>
            <Button compact disabled={opening !== undefined} onclick={() => open(row.index)}>
              {opening === row.index ? 'Running…' : 'Open as run'}
            </Button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

<style>
  .bar {
    padding: var(--space-2);
  }

  .message {
    width: 40%;
    overflow-wrap: anywhere;
  }
</style>
