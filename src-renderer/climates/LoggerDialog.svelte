<!-- Reads a logger's file and says what it holds. Its children choose the columns. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { TableColumn } from '../../solver/core/value-schema.ts';
  import type { ColumnUse, LoggerSummary } from '../../src-main/import/logger-table.ts';
  import type { DateOrder } from '../../src-main/import/weather/dates.ts';
  import { api } from '../host/index.ts';
  import { showText } from '../state/format.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import DateOrderField from './DateOrderField.svelte';
  import type { StoredLogger } from './logger-files.ts';
  import TimeZoneField from './TimeZoneField.svelte';

  interface Props {
    title: string;
    /** On the button that ends the dialog. */
    action: string;
    file: File;
    drivesFace?: boolean;
    usesOf: (summary: LoggerSummary) => ColumnUse[];
    /** The logger's columns are in the order of the uses. */
    onstored: (logger: StoredLogger, uses: ColumnUse[]) => void;
    onclose: () => void;
    children: Snippet<[LoggerSummary]>;
  }
  let { title, action, file, drivesFace, usesOf, onstored, onclose, children }: Props = $props();

  let dateOrder = $state<DateOrder>();
  let timeZone = $state<number>();
  let saving = $state(false);

  const request = $derived({ file, dateOrder });
  const reading = new Latest(
    () => request,
    (asked) => api.attachments.inspectLogger(asked),
  );
  const summary = $derived(reading.value);
  const uses = $derived(summary ? usesOf(summary) : []);

  async function save(): Promise<void> {
    const chosen = uses;
    saving = true;
    const stored = await attempt(() => api.attachments.addLogger({ ...request, uses: chosen, drivesFace }));
    saving = false;
    if (!stored) return;
    const zoned = (column: Omit<TableColumn, 'file'>): typeof column => ({
      ...column,
      timeZone: timeZone ?? column.timeZone,
    });
    onstored({ ...stored, fileName: file.name, columns: stored.columns.map(zoned) }, chosen);
    onclose();
  }
</script>

<Dialog {title} width={700} {onclose}>
  <div class="content stack" aria-busy={reading.pending}>
    {#if reading.error}
      <Notice tone="fail">{reading.error}</Notice>
    {:else if summary}
      <p>
        <strong>{file.name}</strong> has {summary.record}
        {#if !summary.dated}Its time counts from the start of the run.{/if}
      </p>
      {#each summary.notes as note, index (index)}<Notice tone="watch">{showText(note)}</Notice>{/each}
    {:else}
      <p class="muted" role="status">Reading…</p>
    {/if}
    {#if reading.error || summary?.dated}
      <div class="field-pairs">
        <DateOrderField bind:value={dateOrder} />
        {#if summary}
          <TimeZoneField value={timeZone} fallback={summary.timeZone} onchange={(zone) => (timeZone = zone)} />
        {/if}
      </div>
    {/if}
    {#if summary}{@render children(summary)}{/if}
  </div>
  {#snippet footer()}
    <Button onclick={() => onclose()}>Cancel</Button>
    <Button variant="primary" disabled={uses.length === 0 || reading.pending || saving} onclick={save}>{action}</Button>
  {/snippet}
</Dialog>

<style>
  .content {
    gap: var(--space-3);
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 600;
  }
</style>
