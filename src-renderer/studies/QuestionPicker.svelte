<script lang="ts">
  import type { StudyKind } from '../../solver/study/schema.ts';

  let { kind, onchange }: { kind: StudyKind; onchange: (kind: StudyKind) => void } = $props();

  const QUESTIONS = [
    { value: 'sweep', title: 'Try a range', text: 'Step through the values of one or two inputs.' },
    { value: 'limit', title: 'Find the limit', text: 'The highest or lowest value that passes, such as a thickness.' },
    {
      value: 'samples',
      title: 'Allow for uncertainty',
      text: 'The probability of failure, and which inputs matter most.',
    },
  ] as const;
  const name = $props.id();
</script>

<div class="questions" role="radiogroup" aria-label="Question">
  {#each QUESTIONS as { value, title, text } (value)}
    <label>
      <input type="radio" {name} checked={kind === value} onchange={() => onchange(value)} />
      <strong>{title}</strong>
      <span class="small muted">{text}</span>
    </label>
  {/each}
</div>

<style>
  .questions {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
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
