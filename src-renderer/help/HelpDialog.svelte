<!-- The manual, opened at what is on screen. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import FileWarning from '@lucide/svelte/icons/file-exclamation-point';
  import pages from 'virtual:dewline-manual';
  import { saveErrorLog } from '../host/index.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import TextField from '../ui/TextField.svelte';
  import { attempt, toasts } from '../ui/toasts.svelte.ts';
  import { currentTopic } from './current-topic.ts';
  import { findPassage, topicOf, type Passage, type Topic } from './manual.ts';
  import PageList from './PageList.svelte';
  import PageView from './PageView.svelte';
  import { searchManual } from './search.ts';
  import SearchResults from './SearchResults.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const passageOf = (topic: Topic): Passage =>
    findPassage(pages, topic) ??
    findPassage(pages, topic.split('/')[0]) ?? { page: pages[0], section: pages[0].sections[0] };

  /** The last is on show. Those before it keep how far they were scrolled, for Back. */
  let visits = $state.raw<(Passage & { scrollTop?: number })[]>([passageOf(currentTopic())]);
  let query = $state('');
  let pageView = $state<PageView>();
  const shown = $derived(visits[visits.length - 1]);
  const hits = $derived(searchManual(pages, query));
  const searching = $derived(query.trim() !== '');

  function open(topic: Topic): void {
    visits = [...visits.slice(0, -1), { ...shown, scrollTop: pageView?.scrollTop() }, passageOf(topic)];
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (hits.length > 0) open(topicOf(hits[0]));
  }

  async function saveLog(): Promise<void> {
    if (!(await saveErrorLog())) toasts.show('No error has been logged.');
  }
</script>

<Dialog title="Help" width={1160} height={900} flush {onclose}>
  <div class="columns">
    <div class="side">
      <form class="row" role="search" {onsubmit}>
        <IconButton
          icon={ArrowLeft}
          label="Back"
          disabled={visits.length < 2}
          onclick={() => (visits = visits.slice(0, -1))}
        />
        <div class="grow">
          <TextField
            label="Search the manual"
            layout="bare"
            type="search"
            placeholder="Search the manual"
            bind:value={query}
          />
        </div>
      </form>
      <nav aria-label="Manual">
        {#if searching}<SearchResults {hits} {shown} {open} />{:else}<PageList {pages} {shown} {open} />{/if}
      </nav>
      <div class="log">
        <Button icon={FileWarning} variant="ghost" onclick={() => attempt(saveLog)}>Save the error log</Button>
      </div>
    </div>
    <PageView bind:this={pageView} visit={shown} {open} />
  </div>
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template: minmax(0, 1fr) / 280px minmax(0, 1fr);
    height: 100%;
  }

  .side {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    border-right: 1px solid var(--border);
    background: var(--surface-panel);
  }

  form {
    gap: var(--space-1);
    padding: var(--space-2);
  }

  nav {
    padding: 0 var(--space-2) var(--space-2);
    overflow: auto;
  }

  .log {
    padding: var(--space-1) var(--space-2);
    border-top: 1px solid var(--border);
  }

  nav :global(ul) {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  nav :global(.list-item) {
    padding-block: var(--space-1);
  }
</style>
