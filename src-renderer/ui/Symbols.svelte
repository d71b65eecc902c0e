<!-- One of Dewline's own labels, with the symbols of building physics set as they are printed. -->
<script lang="ts">
  let { text }: { text: string } = $props();
  /** Plain text and subscripts in turn. */
  const parts = $derived(text.replace(/\bsd\b/g, 's_d').split(/(?<=\b[fsR])_(Rsi|si|d)\b/));
</script>

{#each parts as part, index (index)}{#if index % 2}<sub>{part}</sub>{:else}{part}{/if}{/each}
