<script lang="ts">
  import EmptyState from '../ui/EmptyState.svelte';
  import Screen from '../ui/Screen.svelte';
</script>

<Screen title="Materials"><EmptyState title="Nothing here yet" /></Screen>
