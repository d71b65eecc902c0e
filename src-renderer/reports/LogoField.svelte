<!-- A project's logo, with the buttons that choose and remove it. It stands in a row. -->
<script lang="ts">
  import { pickFiles } from '../host/index.ts';
  import Button from '../ui/Button.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { readLogo } from './logo.ts';

  let { logo = $bindable() }: { logo?: string | null } = $props();

  async function choose(): Promise<void> {
    const [file] = await pickFiles({ accept: ['.png', '.jpg', '.jpeg', '.webp'] });
    if (file) logo = await readLogo(file);
  }
</script>

{#if logo}<img src={logo} alt="The logo" />{/if}
<Button onclick={() => attempt(choose)}>{logo ? 'Change the logo…' : 'Add a logo…'}</Button>
{#if logo}<Button variant="ghost" onclick={() => (logo = null)}>Remove</Button>{/if}

<style>
  img {
    max-width: 110px;
    max-height: 28px;
    background: white;
  }
</style>
