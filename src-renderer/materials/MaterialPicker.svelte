<!-- A dialog that searches the library. The editor shows it with `{#if}` and removes it on either callback. -->
<script lang="ts">
  import type { MaterialSpec } from '../../solver/materials/schema.ts';
  import type { MaterialRecord } from '../../src-main/store/materials.ts';
  import { api } from '../host/index.ts';
  import { openElement } from '../state/open-element.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import MaterialSearch from './MaterialSearch.svelte';

  interface Props {
    title: string;
    /** `thickness` is the material's usual one, m, if it has one. */
    onpick: (name: string, material: MaterialSpec, thickness?: number) => void;
    onclose: () => void;
  }
  let { title, onpick, onclose }: Props = $props();

  /** A double click must not add two layers. */
  let picking = false;

  async function pick({ id }: MaterialRecord): Promise<void> {
    if (picking) return;
    picking = true;
    const entry = await attempt(() => api.materials.get({ id }));
    if (entry) onpick(entry.name, entry.material, entry.thickness);
    else picking = false;
  }
</script>

<Dialog {title} {onclose} width={620} height={540} flush>
  <MaterialSearch onchoose={pick} advice="Try fewer words, or create it from its datasheet on the Materials screen." />
  {#snippet footer()}
    <p class="grow small muted">↑ ↓ to move, Enter to choose. The {openElement()} gets its own copy of the material.</p>
  {/snippet}
</Dialog>
