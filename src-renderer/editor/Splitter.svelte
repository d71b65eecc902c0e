<!-- The movable line between the section and the results. -->
<script lang="ts">
  import { clamp } from '../../solver/core/statistics.ts';
  import { followDrag } from './drag.ts';

  /** `share` follows the drag; `onchange` is told when it ends. `height` is that of both parts, px. */
  let {
    share = $bindable(),
    height,
    onchange,
  }: { share: number; height: number; onchange: (share: number) => void } = $props();

  const [LEAST, MOST, KEY_STEP] = [0.25, 0.75, 0.05];
  const limited = (value: number): number => clamp(value, LEAST, MOST);

  function onpointerdown(press: PointerEvent): void {
    const start = share;
    followDrag(press, {
      move: ({ clientY }) => (share = limited(start + (clientY - press.clientY) / height)),
      end: () => onchange(share),
    });
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'ArrowUp' || key === 'ArrowDown') onchange(limited(share + (key === 'ArrowUp' ? -KEY_STEP : KEY_STEP)));
  }
</script>

<!-- A separator that takes the focus is a widget, which Svelte's check does not know. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  role="separator"
  tabindex="0"
  aria-label="Height of the section"
  aria-valuenow={Math.round(100 * share)}
  aria-valuemin={100 * LEAST}
  aria-valuemax={100 * MOST}
  {onpointerdown}
  {onkeydown}
></div>

<style>
  div {
    position: relative;
    z-index: 2;
    grid-area: splitter;
    background: var(--border);
    cursor: row-resize;
    touch-action: none;
  }
  div::after {
    position: absolute;
    inset: -3px 0;
    content: '';
  }
  div:hover {
    box-shadow: 0 0 0 1px var(--accent);
    background: var(--accent);
  }
</style>
