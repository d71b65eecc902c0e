<!-- The manual's pages by group, and the sections of the one that is open. -->
<script lang="ts">
  import { topicOf, type ManualPage, type Passage, type Topic } from './manual.ts';

  let { pages, shown, open }: { pages: ManualPage[]; shown: Passage; open: (topic: Topic) => void } = $props();
  const groups = $derived(pages.map(({ group }) => group).filter((group, at, all) => all.indexOf(group) === at));

  const keepInView = (item: HTMLElement): void => {
    // The dialog has no size until it has opened.
    requestAnimationFrame(() => item.scrollIntoView({ block: 'nearest' }));
  };
</script>

{#each groups as group (group)}
  <p class="small muted">{group}</p>
  <ul aria-label={group}>
    {#each pages.filter((page) => page.group === group) as page (page.name)}
      {@const isOpen = page === shown.page}
      <li {@attach isOpen && keepInView}>
        <button type="button" class="list-item" aria-current={isOpen} onclick={() => open(page.name)}>
          {page.title}
        </button>
        {#if isOpen}
          <ul aria-label="Sections">
            {#each page.sections.filter(({ depth }) => depth === 2) as section (section.anchor)}
              <li>
                <button type="button" class="list-item section muted" onclick={() => open(topicOf({ page, section }))}>
                  {section.title}
                </button>
              </li>
            {/each}
          </ul>
        {/if}
      </li>
    {/each}
  </ul>
{/each}

<style>
  p {
    padding: var(--space-2) var(--space-2) var(--space-1);
    font-weight: 600;
  }

  .section {
    --control-height: 24px;
    padding-left: var(--space-5);
    font-size: 12px;
  }
</style>
