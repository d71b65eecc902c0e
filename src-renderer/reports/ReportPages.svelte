<!-- The pages of a report as they will be printed. -->
<script lang="ts">
  interface Props {
    /** SVG documents. */
    pages?: string[];
    /** The pages are older than the options. */
    stale: boolean;
    error?: string;
  }
  let { pages, stale, error }: Props = $props();

  /** As pictures, so that nothing in a page can act on the window. */
  let addresses = $state.raw<string[]>([]);
  $effect(() => {
    const made = (pages ?? []).map((page) => URL.createObjectURL(new Blob([page], { type: 'image/svg+xml' })));
    addresses = made;
    return () => made.forEach((address) => URL.revokeObjectURL(address));
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section aria-label="Preview" aria-busy={stale} tabindex="0">
  {#each addresses as address, index (index)}
    <img src={address} alt="Page {index + 1} of {addresses.length}" />
  {:else}
    <p class="muted">{error ? `No preview: ${error}` : 'Preparing the preview…'}</p>
  {/each}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
    padding: var(--space-4);
    overflow-y: scroll;
    border-left: 1px solid var(--border);
    outline-offset: -2px;
    background: var(--surface-sunken);
  }
  img {
    flex: none;
    width: 100%;
    background: white;
    box-shadow: 0 0 0 1px var(--border);
  }
  p {
    margin: auto;
    text-align: center;
  }
</style>
