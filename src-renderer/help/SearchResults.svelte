<script lang="ts">
  import { counted } from '../../solver/core/prose.ts';
  import { topicOf, type Passage, type Topic } from './manual.ts';
  import type { Hit } from './search.ts';

  let { hits, shown, open }: { hits: Hit[]; shown: Passage; open: (topic: Topic) => void } = $props();
</script>

<p class="small muted" role="status">
  {hits.length > 0 ? `Found in ${counted(hits.length, 'section')}` : 'Nothing found. Try another word.'}
</p>
<ul aria-label="Search results">
  {#each hits as hit (hit.section)}
    {@const { page, section, excerpt } = hit}
    <li>
      <button
        type="button"
        class="list-item"
        aria-current={section === shown.section}
        onclick={() => open(topicOf(hit))}
      >
        <strong>{section.depth > 1 ? `${page.title} › ${section.title}` : page.title}</strong>
        <span class="small muted">{excerpt.before}<mark>{excerpt.match}</mark>{excerpt.after}</span>
      </button>
    </li>
  {/each}
</ul>

<style>
  p {
    padding: var(--space-1) var(--space-2);
  }

  button {
    display: grid;
    gap: 0;
    margin-bottom: var(--space-1);
    overflow-wrap: anywhere;
  }

  strong {
    font-weight: 600;
  }

  mark {
    background: var(--watch-soft);
    color: var(--text);
  }
</style>
