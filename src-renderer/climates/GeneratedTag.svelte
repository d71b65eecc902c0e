<script lang="ts">
  import { GENERATED_NOTE } from '../../solver/climate/weather.ts';
  import Badge from '../ui/Badge.svelte';
</script>

<Badge title={GENERATED_NOTE}>generated</Badge>
