<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import Play from '@lucide/svelte/icons/play';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { COMMANDS, perform, shortcutOf } from '../state/commands.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';

  let { editor }: { editor: { undoLabel?: string; redoLabel?: string } } = $props();
</script>

<div class="row history">
  <IconButton
    icon={Undo}
    label="Undo"
    title="Undo {editor.undoLabel?.toLowerCase() ?? ''} ({shortcutOf('undo')})"
    disabled={!editor.undoLabel}
    onclick={() => perform('undo')}
  />
  <IconButton
    icon={Redo}
    label="Redo"
    title="Redo {editor.redoLabel?.toLowerCase() ?? ''} ({shortcutOf('redo')})"
    disabled={!editor.redoLabel}
    onclick={() => perform('redo')}
  />
</div>
<Button
  icon={FileText}
  title="Make a report of the results on screen ({shortcutOf('report')})"
  onclick={() => perform('report')}
>
  Report…
</Button>
<Button variant="primary" icon={Play} title="{COMMANDS.run.label} ({shortcutOf('run')})" onclick={() => perform('run')}>
  Run
</Button>

<style>
  .history {
    gap: 0;
  }
</style>
