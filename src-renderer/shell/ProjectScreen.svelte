<!-- The open detail if there is one, and otherwise the open wall. -->
<script lang="ts">
  import WallsScreen from '../editor/WallsScreen.svelte';
  import { detailEditor } from '../state/detail-editor.svelte.ts';
</script>

{#if detailEditor.id}
  {#await import('../details/DetailScreen.svelte') then screen}{#key detailEditor.id}<screen.default />{/key}{/await}
{:else}
  <WallsScreen />
{/if}
