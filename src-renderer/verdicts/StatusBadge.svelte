<script lang="ts">
  import { STATUS_LABELS } from '../../solver/assess/verdict-text.ts';
  import type { Status } from '../../solver/assess/verdict.ts';
  import Badge from '../ui/Badge.svelte';
  import { toneOf } from './status.ts';

  let { status }: { status: Status } = $props();
</script>

<Badge tone={toneOf(status)} icon>{STATUS_LABELS[status]}</Badge>
