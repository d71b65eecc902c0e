<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon.ts';

  interface Props extends HTMLButtonAttributes {
    icon: Icon;
    /** The tooltip and the accessible name. */
    label: string;
    compact?: boolean;
  }
  let { icon: Glyph, label, compact = false, ...rest }: Props = $props();
</script>

<button type="button" title={label} aria-label={label} {...rest} class={['button ghost icon', { compact }, rest.class]}>
  <Glyph size={compact ? 14 : 16} aria-hidden="true" />
</button>
