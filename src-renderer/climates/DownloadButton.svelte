<script lang="ts">
  import CloudDownload from '@lucide/svelte/icons/cloud-download';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { library } from './library.svelte.ts';

  interface Props {
    label?: string;
    compact?: boolean;
    /** Where there is no room for the label. */
    iconOnly?: boolean;
    /** What the search for a site begins with. */
    query?: string;
  }
  let { label = 'Download weather…', compact, iconOnly, query }: Props = $props();

  const onclick = (): void => void (library.download = { query });
</script>

{#if iconOnly}
  <IconButton icon={CloudDownload} {label} {compact} {onclick} />
{:else}
  <Button icon={CloudDownload} {compact} {onclick}>{label}</Button>
{/if}
