<!-- Says quietly that a run's weather is generated or reanalysis, if it is. -->
<script lang="ts">
  import Badge from '../ui/Badge.svelte';

  let { notice, reanalysis }: { notice?: string; reanalysis?: string } = $props();
</script>

{#if notice}<Badge title={notice}>Generated weather</Badge>{/if}
{#if reanalysis}<Badge title={reanalysis}>Reanalysis weather</Badge>{/if}
