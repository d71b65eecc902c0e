<!-- There only while the open wall has studs, rafters or joists. -->
<script lang="ts">
  import Grid from '@lucide/svelte/icons/layout-panel-left';
  import { framingName } from '../../solver/case/studs.ts';
  import { checkStuds } from '../state/detail-actions.ts';
  import { editor } from '../state/editor.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';

  const wall = $derived(editor.draft?.case);
  /** A double click must not make two bays. */
  let busy = $state(false);

  async function check(): Promise<void> {
    busy = true;
    await attempt(() => (editor.wallId ? checkStuds(editor.wallId) : undefined));
    busy = false;
  }
</script>

{#if wall?.layers.some(({ studs }) => studs)}
  {@const member = framingName(wall.outside)}
  <div>
    <Button
      compact
      icon={Grid}
      disabled={busy}
      title="Simulate one {member} with the layers beside it, in two dimensions"
      onclick={check}
    >
      Check the {member}s
    </Button>
  </div>
{/if}
