<!-- Which sections go into a report. -->
<script lang="ts">
  import type { ReportSection } from '../../src-main/export/report/sections.ts';
  import Checkbox from '../ui/Checkbox.svelte';

  interface Props {
    omit?: ReportSection[];
    /** The sections that this report has, once they are known. */
    offered?: ReportSection[];
  }
  let { omit = $bindable(), offered }: Props = $props();

  const LABELS: Record<ReportSection, string> = {
    advice: 'Causes and remedies',
    verdicts: 'Verdicts in detail',
    charts: 'Charts',
    measurements: 'Measurements',
    construction: 'Layers and materials',
    'u-value': 'U-value calculation',
    climate: 'Climate data',
    glaser: 'Thermal figures, Glaser',
    accuracy: 'Numerical accuracy',
    sources: 'Appendix of sources',
  };

  function choose(section: ReportSection, wanted: boolean): void {
    const others = (omit ?? []).filter((other) => other !== section);
    omit = wanted ? others : [...others, section];
  }
</script>

<fieldset>
  <legend class="small muted">Sections after the summary</legend>
  {#each Object.keys(LABELS) as ReportSection[] as section (section)}
    {@const absent = offered !== undefined && !offered.includes(section)}
    <div class:muted={absent}>
      <Checkbox
        label={LABELS[section]}
        checked={!absent && !omit?.includes(section)}
        disabled={absent}
        onchange={(wanted) => choose(section, wanted)}
      />
    </div>
  {/each}
</fieldset>

<style>
  fieldset {
    display: grid;
    grid-template-columns: repeat(3, auto);
    column-gap: var(--space-2);
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
  }
</style>
