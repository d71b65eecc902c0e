<script lang="ts">
  import Upload from '@lucide/svelte/icons/upload';
  import type { ClimateEntry } from '../../src-main/api/climates.ts';
  import { pickFiles } from '../host/index.ts';
  import Button from '../ui/Button.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import ImportDialog from './ImportDialog.svelte';

  interface Props {
    label: string;
    compact?: boolean;
    /** The readings are of a room, for which place, sun and rain do not matter. */
    indoors?: boolean;
    onimport: (climate: ClimateEntry) => void;
  }
  let { label, compact, indoors = false, onimport }: Props = $props();

  const EXTENSIONS = ['.epw', '.wac', '.dat', '.c6b', '.ccd', '.csv', '.tsv', '.txt', '.xlsx', '.json'];
  let files = $state.raw<File[]>([]);

  async function pick(): Promise<void> {
    files = (await attempt(() => pickFiles({ accept: EXTENSIONS, multiple: true }))) ?? [];
  }
</script>

<Button icon={Upload} {compact} onclick={pick}>{label}</Button>
{#if files.length > 0}<ImportDialog {files} {indoors} {onimport} onclose={() => (files = [])} />{/if}
