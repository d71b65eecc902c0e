<script lang="ts">
  import BrickWall from '@lucide/svelte/icons/brick-wall';
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import GitBranch from '@lucide/svelte/icons/git-branch';
  import House from '@lucide/svelte/icons/house';
  import LayoutPanel from '@lucide/svelte/icons/layout-panel-left';
  import PanelBottom from '@lucide/svelte/icons/panel-bottom';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { elementName } from '../../solver/climate/surface.ts';
  import type { WallRecord } from '../../src-main/store/records.ts';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { detailEditor } from '../state/detail-editor.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { live } from '../state/live.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { deleteWall, duplicateWall, openWall, saveCaseFile, swapWalls } from '../state/wall-actions.ts';
  import type { MenuItem } from '../ui/menu.ts';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { moveItems } from './move-items.ts';
  import TreeRow from './TreeRow.svelte';
  import TreeRuns from './TreeRuns.svelte';

  let { wall }: { wall: WallRecord } = $props();

  const ICONS = { wall: BrickWall, roof: House, floor: PanelBottom };

  // Each saved edit replaces the record; the list of runs follows only its id.
  const wallId = $derived(wall.id);
  const open = $derived(wallId === editor.wallId && !detailEditor.id);
  const siblings = $derived(
    catalogue.walls.filter((other) => other.projectId === wall.projectId && other.variantOf === wall.variantOf),
  );
  const rename = (): void => void (navigation.dialog = { kind: 'rename-wall', wallId: wall.id });

  const items = $derived<MenuItem[]>([
    { label: 'New variant', icon: GitBranch, onselect: () => duplicateWall(wall.id, true) },
    {
      label: 'New detail…',
      icon: LayoutPanel,
      onselect: () => (navigation.dialog = { kind: 'new-detail', projectId: wall.projectId, wallId }),
    },
    { label: 'Duplicate', icon: Copy, onselect: () => duplicateWall(wall.id, false) },
    { label: 'Rename…', icon: Pencil, onselect: rename },
    { label: 'Save as case file…', icon: Download, onselect: () => saveCaseFile(wall.id) },
    'separator',
    ...moveItems(wall, siblings, swapWalls),
    'separator',
    { label: 'Delete', icon: Trash, danger: true, onselect: () => deleteWall(wall) },
  ]);
</script>

<li class:variant={wall.variantOf !== null}>
  <TreeRow
    name={wall.name}
    icon={wall.variantOf ? GitBranch : ICONS[elementName({ inclination: wall.inclination ?? undefined })]}
    {items}
    aria-current={open}
    onclick={() => (!open || live.earlier) && attempt(() => openWall(wall.id))}
    ondblclick={rename}
  />
  {#if open}<TreeRuns subjectId={wallId} />{/if}
</li>

<style>
  li {
    margin-left: var(--space-2);
  }
  .variant {
    margin-left: 20px;
  }
</style>
