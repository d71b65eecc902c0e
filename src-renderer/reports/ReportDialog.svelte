<!-- Open while `navigation.reportRunIds` is set. -->
<script lang="ts">
  import Dialog from '../ui/Dialog.svelte';

  let { runIds, onclose }: { runIds: string[]; onclose: () => void } = $props();
</script>

<Dialog title="Report" {onclose}>{runIds.length} runs</Dialog>
