<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon.ts';

  interface Props extends HTMLButtonAttributes {
    variant?: 'default' | 'primary' | 'ghost' | 'danger';
    compact?: boolean;
    icon?: Icon;
  }
  let { variant = 'default', compact = false, icon: Glyph, children, ...rest }: Props = $props();
</script>

<button type="button" {...rest} class={['button', variant, { compact }, rest.class]}>
  {#if Glyph}<Glyph size={14} aria-hidden="true" />{/if}
  {@render children?.()}
</button>
