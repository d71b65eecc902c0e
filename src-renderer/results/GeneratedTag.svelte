<!-- Says quietly that a run's weather is generated, if it is. -->
<script lang="ts">
  import Badge from '../ui/Badge.svelte';

  let { notice }: { notice?: string } = $props();
</script>

{#if notice}<Badge title={notice}>Generated weather</Badge>{/if}
