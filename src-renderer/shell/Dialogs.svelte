<!-- The dialogs that any screen, the keyboard or the native menu may open. -->
<script lang="ts">
  import type { ClimateEntry } from '../../src-main/api/climates.ts';
  import ImportDialog from '../climates/ImportDialog.svelte';
  import { library, useForOpenWall } from '../climates/library.svelte.ts';
  import ProjectDialog from '../editor/ProjectDialog.svelte';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { renameDetail } from '../state/detail-actions.ts';
  import { detailEditor } from '../state/detail-editor.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { openElement } from '../state/open-element.ts';
  import { renameWall } from '../state/wall-actions.ts';
  import RenameDialog from '../ui/RenameDialog.svelte';
  import DeletedDialog from './DeletedDialog.svelte';
  import RecoveryDialog from './RecoveryDialog.svelte';
  import ShortcutsDialog from './ShortcutsDialog.svelte';

  const { dialog, reportRunIds, reportDetailRunIds } = $derived(navigation);
  const onclose = (): void => void (navigation.dialog = undefined);

  function onimport(climate: ClimateEntry): void {
    if (navigation.screen === 'walls' && editor.draft && !detailEditor.id) useForOpenWall(climate);
    else [navigation.screen, library.selectedId] = ['climates', climate.id];
  }
</script>

{#if dialog?.kind === 'new-wall'}
  {@const { projectId } = dialog}
  {#await import('../editor/NewWallDialog.svelte') then newWall}<newWall.default {projectId} {onclose} />{/await}
{:else if dialog?.kind === 'rename-wall'}
  {@const { wallId } = dialog}
  <RenameDialog
    title={wallId === editor.wallId && !detailEditor.id ? `Rename the ${openElement()}` : 'Rename'}
    name={catalogue.wall(wallId)?.name}
    rename={(name) => renameWall(wallId, name)}
    {onclose}
  />
{:else if dialog?.kind === 'new-detail'}
  {@const { projectId, wallId } = dialog}
  {#await import('../details/NewDetailDialog.svelte') then newDetail}<newDetail.default
      {projectId}
      {wallId}
      {onclose}
    />{/await}
{:else if dialog?.kind === 'rename-detail'}
  {@const { detailId } = dialog}
  <RenameDialog
    title="Rename the detail"
    name={catalogue.detail(detailId)?.name}
    rename={(name) => renameDetail(detailId, name)}
    {onclose}
  />
{:else if dialog?.kind === 'project'}
  <ProjectDialog projectId={dialog.projectId} {onclose} />
{:else if dialog?.kind === 'import-weather'}
  <ImportDialog files={dialog.files} indoors={false} {onimport} {onclose} />
{:else if dialog?.kind === 'deleted'}
  <DeletedDialog {onclose} />
{:else if dialog?.kind === 'shortcuts'}
  <ShortcutsDialog {onclose} />
{/if}
{#if reportRunIds}
  {#await import('../reports/ReportDialog.svelte') then report}
    <report.default runIds={reportRunIds} onclose={() => (navigation.reportRunIds = undefined)} />
  {/await}
{/if}
{#if reportDetailRunIds}
  {#await import('../reports/DetailReportDialog.svelte') then report}
    <report.default runIds={reportDetailRunIds} onclose={() => (navigation.reportDetailRunIds = undefined)} />
  {/await}
{/if}
{#if library.download}
  {@const wish = library.download}
  {#await import('../climates/DownloadDialog.svelte') then download}
    <download.default {wish} onclose={() => (library.download = undefined)} />
  {/await}
{/if}
<RecoveryDialog />
