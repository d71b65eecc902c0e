<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import LayoutPanel from '@lucide/svelte/icons/layout-panel-left';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { DetailRecord } from '../../src-main/store/detail-records.ts';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { deleteDetail, duplicateDetail, openDetail, saveDetailFile, swapDetails } from '../state/detail-actions.ts';
  import { detailEditor } from '../state/detail-editor.svelte.ts';
  import { detailRuns } from '../state/detail-runs.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import type { MenuItem } from '../ui/menu.ts';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { moveItems } from './move-items.ts';
  import TreeRow from './TreeRow.svelte';
  import TreeRuns from './TreeRuns.svelte';

  let { detail }: { detail: DetailRecord } = $props();

  const detailId = $derived(detail.id);
  const open = $derived(detailId === detailEditor.id);
  const siblings = $derived(catalogue.details.filter(({ projectId }) => projectId === detail.projectId));
  const rename = (): void => void (navigation.dialog = { kind: 'rename-detail', detailId });

  const items = $derived<MenuItem[]>([
    { label: 'Duplicate', icon: Copy, onselect: () => duplicateDetail(detailId) },
    { label: 'Rename…', icon: Pencil, onselect: rename },
    { label: 'Save as detail file…', icon: Download, onselect: () => saveDetailFile(detailId) },
    'separator',
    ...moveItems(detail, siblings, swapDetails),
    'separator',
    { label: 'Delete', icon: Trash, danger: true, onselect: () => deleteDetail(detail) },
  ]);
</script>

<li>
  <TreeRow
    name={detail.name}
    icon={LayoutPanel}
    {items}
    aria-current={open}
    onclick={() => (open ? detailRuns.pick() : attempt(() => openDetail(detailId)))}
    ondblclick={rename}
  />
  {#if open}<TreeRuns subjectId={detailId} ofDetails />{/if}
</li>

<style>
  li {
    margin-left: var(--space-2);
  }
</style>
