<!-- The runs of the open wall, under it in the tree, about 200 px wide. It sets `view.shown` and loads again when `view.runsRevision` rises. -->
<script lang="ts">
  let { wallId }: { wallId: string } = $props();
</script>

<div data-wall={wallId}></div>
