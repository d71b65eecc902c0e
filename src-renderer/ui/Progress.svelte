<script lang="ts">
  /** `value` is the share done, 0 to 1; without it the bar only shows activity. */
  let { label, value }: { label: string; value?: number } = $props();
</script>

<div
  class="track"
  role="progressbar"
  aria-label={label}
  aria-valuenow={value === undefined ? undefined : Math.round(100 * value)}
>
  <div class="bar" class:busy={value === undefined} style:width="{100 * (value ?? 0.3)}%"></div>
</div>

<style>
  .track {
    width: 100%;
    height: 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--border);
  }
  .bar {
    height: 100%;
    background: var(--accent);
    transition: width 0.15s linear;
  }
  .busy {
    animation: sweep 1.2s ease-in-out infinite;
  }
  @keyframes sweep {
    from {
      translate: -100%;
    }
    to {
      translate: 340%;
    }
  }
</style>
