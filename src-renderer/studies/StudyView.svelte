<!-- One study: its answer in a sentence, then charts and tables. They fill in while it runs. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FileText from '@lucide/svelte/icons/file-text';
  import Pencil from '@lucide/svelte/icons/pencil';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { CriterionId } from '../../solver/assess/verdict.ts';
  import { criterionTitle } from '../../solver/present/criteria-lists.ts';
  import type { StudyEntry } from '../../src-main/services/studies.ts';
  import { api } from '../host/index.ts';
  import ReportForm from '../reports/ReportForm.svelte';
  import { Latest } from '../state/latest.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Menu from '../ui/Menu.svelte';
  import type { MenuItem } from '../ui/menu.ts';
  import RenameDialog from '../ui/RenameDialog.svelte';
  import Select from '../ui/Select.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { TONES } from '../ui/tone.ts';
  import { exportVariants, studies } from './studies.svelte.ts';
  import StudyCharts from './StudyCharts.svelte';
  import StudyProgress from './StudyProgress.svelte';
  import VariantTable from './VariantTable.svelte';

  let { study }: { study: StudyEntry } = $props();
  const { id, done } = $derived(study);

  /** Until it is set, the study's own. */
  let chosen = $state<CriterionId | null>();
  let tab = $state<'charts' | 'risks' | 'variants'>('charts');
  let picked = $state<number>();
  let renaming = $state(false);

  const latest = new Latest(
    () => ({ id, done, criterion: chosen, units: settings.units }),
    (request) => api.studies.findings(request),
  );
  const findings = $derived(latest.value);
  const tabs = $derived([
    { value: 'charts', label: 'Charts' } as const,
    ...(findings?.risks ? [{ value: 'risks', label: 'Probabilities' } as const] : []),
    { value: 'variants', label: 'Variants' } as const,
  ]);
  const menu: MenuItem[] = [
    { label: 'Rename…', icon: Pencil, onselect: () => (renaming = true) },
    { label: 'Run again', icon: RotateCw, onselect: () => studies.follow(api.studies.rerun({ id })) },
    { label: 'Export the variants as CSV…', icon: Download, onselect: () => exportVariants(id) },
    'separator',
    { label: 'Delete', icon: Trash, danger: true, onselect: () => studies.remove(study) },
  ];
</script>

<div class="view">
  <div class="head stack">
    <div class="row">
      <div class="grow">
        <h2>{study.name}</h2>
        <p class="small muted inputs">
          {study.wallName}{#each findings?.inputs ?? [] as { label, range }, at (at)}
            &nbsp;· {label}: {range}{/each}{#if findings?.length}
            &nbsp;· Simulated: {findings.length}{/if}
        </p>
      </div>
      <Button icon={FileText} disabled={done === 0} onclick={() => (studies.reporting = true)}>Report…</Button>
      <Menu label="Study actions" items={menu} />
    </div>
    <StudyProgress {study} />
    {#if findings?.answer}
      {@const look = TONES[findings.answer.status]}
      <div class="answer" style:background={look.background} data-testid="study-answer">
        <span style:color={look.colour}><look.icon size={20} aria-hidden="true" /></span>
        <div class="grow">
          <p class="sentence">{findings.answer.headline}</p>
          {#if findings.answer.detail}<p>{findings.answer.detail}</p>{/if}
          {#if findings.overall}<p class="overall">{findings.overall}</p>{/if}
          {#each findings.cautions as caution, at (at)}<p class="small">{caution}</p>{/each}
        </div>
      </div>
    {/if}
  </div>
  {#if latest.error}
    <EmptyState title="The results cannot be shown" text={latest.error} />
  {:else if findings?.answer}
    {@const { criterion, criteria, element, charts, risks } = findings}
    <Tabs label="Results of the study" {tabs} bind:value={tab}>
      {#snippet actions()}
        <div class="judge row">
          <span class="muted" aria-hidden="true">Judge by</span><Select
            label="Judge by"
            layout="bare"
            options={[
              { value: 'overall' as const, label: 'The overall answer' },
              ...criteria.map((value) => ({ value, label: criterionTitle(value, element) })),
            ]}
            value={criterion ?? 'overall'}
            onchange={(value) => (chosen = value === 'overall' ? null : value)}
          />
        </div>
      {/snippet}
      {#snippet children(shown)}
        {#if shown === 'variants' || (shown === 'charts' && charts.length === 0)}
          <VariantTable {id} {done} {criterion} />
        {:else if shown === 'charts'}
          <StudyCharts {charts} onpick={(index) => (picked = index)} />
        {:else if risks}
          <table class="table" aria-label="Probabilities">
            <thead>
              <tr>
                {#each risks.head as title, at (at)}<th class:numeric={at > 0}>{title}</th>{/each}
              </tr>
            </thead>
            <tbody>
              {#each risks.rows as [name, ...cells] (name)}
                <tr>
                  <th scope="row">{name}</th>
                  {#each cells as cell, at (at)}<td class="numeric">{cell}</td>{/each}
                </tr>
              {/each}
            </tbody>
          </table>
        {/if}
      {/snippet}
    </Tabs>
  {:else if study.status === 'running'}
    <EmptyState title="Solving…" text="The answer and the charts fill in as the variants finish." />
  {/if}
</div>

{#if picked !== undefined && findings}
  <Dialog title="Selected variant" width={820} onclose={() => (picked = undefined)}>
    <VariantTable {id} {done} criterion={findings.criterion} index={picked} />
  </Dialog>
{/if}
{#if renaming}
  <RenameDialog
    title="Rename the study"
    name={study.name}
    rename={(name) => api.studies.rename({ id, name })}
    onclose={() => (renaming = false)}
  />
{/if}
{#if studies.reporting}
  <ReportForm
    title="Report on the study"
    projectId={study.projectId}
    topic={id}
    make={(options, signal) => api.studies.report({ id, criterion: chosen, options }, { signal })}
    preview={(options, signal) => api.studies.reportPreview({ id, criterion: chosen, options }, { signal })}
    onclose={() => (studies.reporting = false)}
  />
{/if}

<style>
  .view {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }

  .head {
    padding: var(--space-3) var(--space-3) var(--space-1);
  }

  .judge {
    padding-right: var(--space-2);
  }

  h2,
  .inputs {
    overflow-wrap: anywhere;
  }

  .answer {
    display: flex;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius-large);
    overflow-wrap: anywhere;
  }

  .sentence {
    font-size: var(--text-large);
    font-weight: 500;
  }

  .overall {
    font-weight: 600;
  }

  .answer p + p {
    margin-top: 2px;
  }
</style>
