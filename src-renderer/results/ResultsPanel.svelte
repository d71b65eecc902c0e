<!-- Tabs of charts below the section; fills its box, about 700 × 300 px at the least. `runId` changes with every preview: keep the old drawing until the new data is there, and once it is drawn set `data-drawn-run={runId}` on the root element. -->
<script lang="ts">
  let { runId }: { runId: string } = $props();
</script>

<div data-drawn-run={runId}></div>
