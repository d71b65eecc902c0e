<!-- The runs under the open wall or detail. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import RunList from '../runs/RunList.svelte';

  let list: ComponentProps<typeof RunList> = $props();

  /** Brings the row above into view, with room for its first runs. */
  function reveal(runs: HTMLElement): void {
    runs.scrollIntoView({ block: 'nearest' });
  }
</script>

<div class="runs" {@attach reveal}><RunList {...list} /></div>

<style>
  .runs {
    margin-left: 14px;
    padding-left: 2px;
    scroll-margin: 32px 0 60px;
    border-left: 1px solid var(--border);
  }
</style>
