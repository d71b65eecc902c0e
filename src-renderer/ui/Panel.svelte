<!-- A column with a title bar and scrolling content. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Set for one at the edge of the screen, which is tinted. */
    side?: 'left';
    /** A quiet tag after the title. */
    tag?: Snippet;
    actions?: Snippet;
    children: Snippet;
  }
  let { title, side, tag, actions, children }: Props = $props();
</script>

<section class={side} aria-label={title}>
  <div class="head row">
    <div class="grow row">
      <h2 class="truncate" {title}>{title}</h2>
      {@render tag?.()}
    </div>
    {@render actions?.()}
  </div>
  <div class="content">{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    min-height: 0;
  }
  .left {
    border-right: 1px solid var(--border);
    background: var(--surface-panel);
  }
  .head {
    flex: none;
    gap: var(--space-1);
    height: 34px;
    padding: 0 var(--space-2) 0 var(--space-3);
    border-bottom: 1px solid var(--border);
  }
  h2 {
    font-size: var(--text-body);
  }
  .content {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
</style>
