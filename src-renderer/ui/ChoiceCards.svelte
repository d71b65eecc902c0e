<!-- A few choices side by side, each with a line that explains it. -->
<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    value: Value;
    choices: readonly { value: Value; title: string; text: string; disabled?: boolean }[];
    onchange: (value: Value) => void;
  }
  let { label, value: chosen, choices, onchange }: Props = $props();

  const name = $props.id();
</script>

<div class="cards" role="radiogroup" aria-label={label}>
  {#each choices as { value, title, text, disabled } (value)}
    <label>
      <input type="radio" {name} {disabled} checked={chosen === value} onchange={() => onchange(value)} />
      <strong>{title}</strong>
      <span class="small muted">{text}</span>
    </label>
  {/each}
</div>

<style>
  .cards {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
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
