<!-- Says quietly that weather is generated. -->
<script lang="ts">
  import { GENERATED_NOTE } from '../../solver/climate/weather.ts';
  import Badge from './Badge.svelte';

  let { text = 'Generated weather' }: { text?: string } = $props();
</script>

<Badge title={GENERATED_NOTE}>{text}</Badge>
