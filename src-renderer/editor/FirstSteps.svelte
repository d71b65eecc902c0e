<!-- Says what to do next, below the example of the first start, until it is dismissed or there is a second wall. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { api } from '../host/index.ts';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { runCommand } from '../state/commands.ts';
  import { detailEditor } from '../state/detail-editor.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';

  /** The first start stores the example's id under this key. */
  const SETTING = 'firstSteps';
  let exampleId = $state<unknown>();
  if (catalogue.walls.length === 1) void attempt(async () => (exampleId = (await api.settings.all())[SETTING]));

  async function dismiss(): Promise<void> {
    exampleId = undefined;
    await api.settings.set({ key: SETTING, value: null });
  }
</script>

{#if exampleId === editor.wallId && catalogue.walls.length === 1 && !detailEditor.id}
  <div class="steps" role="note">
    <div class="row">
      <strong class="grow">This wall is an example</strong>
      <IconButton compact icon={X} label="Hide this tip" onclick={() => attempt(dismiss)} />
    </div>
    <p>
      Change a thickness on the right, and the verdicts below follow. <b>Run</b> keeps a result, and <b>Report</b> prints
      it.
    </p>
    <Button compact variant="primary" onclick={() => runCommand('new-wall')}>Start your own…</Button>
  </div>
{/if}

<style>
  .steps {
    margin: var(--space-2);
    padding: var(--space-1) var(--space-1) var(--space-2) 10px;
    border: 1px solid var(--accent);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: 12px;
  }
  p {
    margin-bottom: var(--space-2);
  }
  b {
    font-weight: 600;
  }
</style>
