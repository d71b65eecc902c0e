<script lang="ts">
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { type Deleted, KEPT_DAYS, recentlyDeleted } from '../state/deleted.ts';
  import { showMoment } from '../state/format.ts';
  import { restoreDeleted } from '../state/project-actions.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';

  let { onclose }: { onclose: () => void } = $props();

  const KINDS = { project: 'Project', wall: 'Wall', run: 'Run', detail: 'Detail', 'detail-run': 'Run of a detail' };
  const lacksProject = ({ projectId }: Deleted): boolean =>
    !!projectId && !catalogue.projects.some(({ id }) => id === projectId);

  async function restore(deleted: Deleted): Promise<void> {
    await restoreDeleted(deleted);
    if (recentlyDeleted().length === 0) onclose();
  }
</script>

<Dialog title="Recently deleted" width={560} {onclose}>
  <div class="stack">
    <p class="muted">Projects, walls, details and runs can be restored for {KEPT_DAYS} days.</p>
    {#each recentlyDeleted() as deleted (deleted.id)}
      <div class="row">
        <div class="grow">
          <p style:overflow-wrap="anywhere">{deleted.name}</p>
          <p class="small muted">{KINDS[deleted.kind]}, deleted on {showMoment(deleted.at)}</p>
        </div>
        {#if lacksProject(deleted)}
          <span class="small muted">Restore its project first</span>
        {:else}
          <Button compact aria-label="Restore {deleted.name}" onclick={() => attempt(() => restore(deleted))}>
            Restore
          </Button>
        {/if}
      </div>
    {/each}
  </div>
</Dialog>
