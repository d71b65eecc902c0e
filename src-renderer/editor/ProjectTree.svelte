<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Download from '@lucide/svelte/icons/download';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import LayoutPanel from '@lucide/svelte/icons/layout-panel-left';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { ProjectRecord, WallRecord } from '../../src-main/store/records.ts';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { recentlyDeleted } from '../state/deleted.ts';
  import { detailEditor } from '../state/detail-editor.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { deleteProject, exportProject, pickAndOpen } from '../state/project-actions.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import type { MenuItem } from '../ui/menu.ts';
  import Panel from '../ui/Panel.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import DetailItem from './DetailItem.svelte';
  import FirstSteps from './FirstSteps.svelte';
  import TreeRow from './TreeRow.svelte';
  import WallItem from './WallItem.svelte';

  /** By project id. Without an entry, only the open wall's project and empty ones are unfolded. */
  const unfolded = $state<Record<string, boolean>>({});
  $effect(() => {
    const projectId = detailEditor.id
      ? catalogue.detail(detailEditor.id)?.projectId
      : editor.wallId && editor.projectId;
    if (projectId) unfolded[projectId] = true;
  });

  /** Each wall is followed by its variants. */
  function wallsOf({ id }: ProjectRecord): WallRecord[] {
    const walls = catalogue.walls.filter(({ projectId }) => projectId === id);
    return walls
      .filter(({ variantOf }) => !variantOf)
      .flatMap((wall) => [wall, ...walls.filter(({ variantOf }) => variantOf === wall.id)]);
  }

  const newWall = (projectId?: string): void => void (navigation.dialog = { kind: 'new-wall', projectId });

  const newDetail = (projectId?: string): void => void (navigation.dialog = { kind: 'new-detail', projectId });

  const itemsOf = (project: ProjectRecord): MenuItem[] => [
    { label: 'New wall…', icon: Plus, onselect: () => newWall(project.id) },
    { label: 'New detail…', icon: LayoutPanel, onselect: () => newDetail(project.id) },
    { label: 'Open case file…', icon: FolderOpen, onselect: () => pickAndOpen(project.id) },
    'separator',
    {
      label: 'Name, details and logo…',
      icon: Pencil,
      onselect: () => (navigation.dialog = { kind: 'project', projectId: project.id }),
    },
    { label: 'Export project…', icon: Download, onselect: () => exportProject(project.id) },
    'separator',
    { label: 'Delete', icon: Trash, danger: true, onselect: () => deleteProject(project) },
  ];
</script>

<Panel title="Projects" side="left">
  {#snippet actions()}
    <Button compact variant="ghost" icon={Plus} onclick={() => newWall()}>New wall</Button>
    <IconButton compact icon={LayoutPanel} label="New detail" onclick={() => newDetail()} />
    <IconButton
      compact
      icon={FolderPlus}
      label="New project"
      onclick={() => (navigation.dialog = { kind: 'project' })}
    />
    <IconButton compact icon={FolderOpen} label="Open a case or project file" onclick={() => attempt(pickAndOpen)} />
  {/snippet}
  <ul class="projects">
    {#each catalogue.projects as project (project.id)}
      {@const walls = wallsOf(project)}
      {@const details = catalogue.details.filter(({ projectId }) => projectId === project.id)}
      {@const open = unfolded[project.id] ?? walls.length === 0}
      <li>
        <TreeRow
          name={project.name}
          icon={open ? ChevronDown : ChevronRight}
          items={itemsOf(project)}
          aria-expanded={open}
          onclick={() => (unfolded[project.id] = !open)}
        />
        {#if open && walls.length + details.length > 0}
          <ul>
            {#each walls as wall (wall.id)}<WallItem {wall} />{/each}
            {#each details as detail (detail.id)}<DetailItem {detail} />{/each}
          </ul>
        {:else if open}
          <button type="button" class="list-item muted first" onclick={() => newWall(project.id)}>
            Add its first wall…
          </button>
        {/if}
      </li>
    {/each}
  </ul>
  <FirstSteps />
  {#if recentlyDeleted().length > 0}
    <div class="projects">
      <Button compact variant="ghost" icon={Trash} onclick={() => (navigation.dialog = { kind: 'deleted' })}>
        Recently deleted…
      </Button>
    </div>
  {/if}
</Panel>

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .projects {
    padding: var(--space-1) 6px;
  }
  .first {
    padding-left: 28px;
  }
</style>
