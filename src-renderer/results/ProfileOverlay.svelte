<!-- Fields drawn over the section. It fills a box that is `position: relative` and lets the pointer through; controls set `pointer-events: auto`. Below `frame.top + frame.height`, 36 px are free for the time slider, and 48 px at each side for axes. -->
<script lang="ts">
  import type { SectionFrame } from '../../solver/present/section-geometry.ts';

  let { runId, frame }: { runId: string; frame: SectionFrame } = $props();
</script>

<div data-run={runId} style:height="{frame.height}px"></div>
