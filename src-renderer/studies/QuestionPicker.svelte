<script lang="ts">
  import type { StudyKind } from '../../solver/study/schema.ts';
  import ChoiceCards from '../ui/ChoiceCards.svelte';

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
</script>

<ChoiceCards label="Question" value={kind} choices={QUESTIONS} {onchange} />
