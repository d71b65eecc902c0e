<!-- One page of the manual, scrolled to a section or to where the reader left it. -->
<script lang="ts">
  import type { Passage, Topic } from './manual.ts';

  let { visit, open }: { visit: Passage & { scrollTop?: number }; open: (topic: Topic) => void } = $props();
  let scroller: HTMLElement;

  export function scrollTop(): number {
    return scroller.scrollTop;
  }

  $effect(() => {
    const { page, section, scrollTop: left } = visit;
    // The dialog has no size until it has opened.
    const frame = requestAnimationFrame(() => {
      if (left !== undefined || section.depth === 1) scroller.scrollTop = left ?? 0;
      else scroller.children[page.sections.indexOf(section)].scrollIntoView();
    });
    return () => cancelAnimationFrame(frame);
  });

  /** Links must not change the window's address. */
  function followLinks(article: HTMLElement): void {
    article.onclick = article.onauxclick = (event) => {
      const href = event.target instanceof Element && event.target.closest('a')?.getAttribute('href');
      if (!href) return;
      event.preventDefault();
      // The link is about to go, and the focus would go with it.
      article.focus();
      open(href.slice('#/'.length));
    };
  }
</script>

<!-- It takes the focus so that the keyboard can scroll it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<article bind:this={scroller} {@attach followLinks} tabindex="0" aria-label={visit.page.title}>
  {#each visit.page.sections as section (section)}
    <!-- eslint-disable-next-line svelte/no-at-html-tags -- made from the project's own docs by the build -->
    <div>{@html section.html}</div>
  {/each}
</article>

<style>
  article {
    padding: 0 32px 50vh;
    overflow: auto;
    outline-offset: -2px;
    font-size: 13.5px;
    line-height: 1.55;
  }

  div {
    padding-top: var(--space-4);
  }

  article :global {
    h3 {
      font-size: 22px;
    }

    h4 {
      padding-bottom: var(--space-1);
      border-bottom: 1px solid var(--border);
      font-size: 17px;
    }

    h5,
    h6 {
      margin: 0;
      font-size: 14.5px;
      font-weight: 600;
    }

    p,
    ul,
    ol,
    pre,
    table {
      margin: 10px 0;
    }

    li {
      margin: 3px 0;
    }

    strong,
    th {
      font-weight: 600;
    }

    img {
      max-width: 100%;
      height: auto;
      border: 1px solid var(--border);
      border-radius: var(--radius);
    }

    code {
      padding: 1px 3px;
      border-radius: 3px;
      background: var(--surface-sunken);
      font-size: 0.9em;
    }

    pre {
      padding: var(--space-2) var(--space-3);
      border-radius: var(--radius);
      background: var(--surface-sunken);
      overflow-wrap: anywhere;
      white-space: pre-wrap;
    }

    pre code {
      padding: 0;
    }

    table {
      border-collapse: collapse;
      font-size: 12.5px;
    }

    th,
    td {
      padding: 5px var(--space-2);
      border: 1px solid var(--border);
      vertical-align: top;
    }

    th:not([align]) {
      text-align: left;
    }

    thead {
      background: var(--surface-panel);
    }
  }
</style>
