<!-- The verdicts of the shown run: a scrolling column left of the charts, about 320 px wide and 300 px high at the least. `runId` changes with every preview: keep the old verdicts until the new ones are there. -->
<script lang="ts">
  let { runId }: { runId: string } = $props();
</script>

<div data-run={runId}></div>
