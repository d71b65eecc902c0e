<!-- A few choices side by side, each with a line that explains it. -->
<script lang="ts" generics="Value extends string">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    value: Value | undefined;
    choices: readonly { value: Value; title: string; text: string; disabled?: boolean }[];
    /** By default all stand in one row. */
    columns?: number;
    /** Above each title. */
    picture?: Snippet<[Value]>;
    onchange: (value: Value) => void;
  }
  let { label, value: chosen, choices, columns, picture, onchange }: Props = $props();

  const name = $props.id();
</script>

<div class="cards" role="radiogroup" aria-label={label} style:--columns={columns ?? choices.length}>
  {#each choices as { value, title, text, disabled } (value)}
    <label>
      {#if picture}<div>{@render picture(value)}</div>{/if}
      <input type="radio" {name} {disabled} checked={chosen === value} onchange={() => onchange(value)} />
      <strong>{title}</strong>
      <span class="small muted">{text}</span>
    </label>
  {/each}
</div>

<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    gap: var(--space-3);
  }

  label {
    display: grid;
    grid-template-columns: auto 1fr;
    align-content: start;
    align-items: center;
    gap: 2px var(--space-2);
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius-large);
    cursor: pointer;
  }

  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  label:has(:disabled) {
    border-style: dashed;
    cursor: default;
  }

  label:has(:disabled) > div {
    opacity: 0.4;
  }

  label > div {
    grid-column: 1 / -1;
  }

  input {
    margin: 0;
  }

  strong {
    font-weight: 600;
  }

  span {
    grid-column: 2;
  }
</style>
