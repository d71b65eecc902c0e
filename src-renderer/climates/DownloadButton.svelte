<script lang="ts">
  import CloudDownload from '@lucide/svelte/icons/cloud-download';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { library, type DownloadWish } from './library.svelte.ts';

  interface Props extends DownloadWish {
    label?: string;
    compact?: boolean;
    /** Where there is no room for the label. */
    iconOnly?: boolean;
  }
  let { label = 'Download weather…', compact, iconOnly, query, onchoose }: Props = $props();

  const onclick = (): void => void (library.download = { query, onchoose });
</script>

{#if iconOnly}
  <IconButton icon={CloudDownload} {label} {compact} {onclick} />
{:else}
  <Button icon={CloudDownload} {compact} {onclick}>{label}</Button>
{/if}
