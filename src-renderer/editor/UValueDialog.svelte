<!-- The open wall's U-value, line by line. -->
<script lang="ts">
  import type { Case } from '../../solver/case/schema.ts';
  import { uValueSheet } from '../../solver/present/u-value-sheet.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import CalculationSheet from './CalculationSheet.svelte';

  let { wall, onclose }: { wall: Case; onclose: () => void } = $props();
  const sheet = $derived(uValueSheet(wall, settings.units));
</script>

<Dialog title="Calculation of the U-value" width={760} {onclose}>
  <!-- It may scroll, so the keyboard must reach it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="stack" role="group" aria-label="The calculation" tabindex="0">
    {#if sheet}<CalculationSheet {sheet} />{/if}
  </div>
</Dialog>
