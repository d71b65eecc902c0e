<!-- The doubts about weather. That it is generated is none of them: a tag says so. -->
<script lang="ts">
  import { GENERATED_NOTE } from '../../solver/climate/weather.ts';
  import { showText } from '../state/format.ts';
  import Notice from '../ui/Notice.svelte';

  let { warnings }: { warnings: string[] } = $props();
</script>

{#each warnings.filter((warning) => warning !== GENERATED_NOTE) as warning, index (index)}
  <Notice tone="watch">{showText(warning)}</Notice>
{/each}
