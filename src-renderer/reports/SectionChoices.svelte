<!-- Which sections go into a report. -->
<script lang="ts">
  import type { ReportSection } from '../../src-main/export/report/sections.ts';
  import Checkbox from '../ui/Checkbox.svelte';

  interface Props {
    omit?: ReportSection[];
    /** The sections that this report has, once they are known. */
    offered?: ReportSection[];
    ofDetails?: boolean;
  }
  let { omit = $bindable(), offered, ofDetails = false }: Props = $props();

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

  const DETAIL_LABELS: Partial<typeof LABELS> = {
    verdicts: LABELS.verdicts,
    charts: 'Maps and charts',
    construction: 'Regions and materials',
    'u-value': 'Calculation of ψ',
    climate: LABELS.climate,
    accuracy: LABELS.accuracy,
    sources: LABELS.sources,
  };
  const labels = $derived(Object.entries(ofDetails ? DETAIL_LABELS : LABELS) as [ReportSection, string][]);

  function choose(section: ReportSection, wanted: boolean): void {
    const others = (omit ?? []).filter((other) => other !== section);
    omit = wanted ? others : [...others, section];
  }
</script>

<fieldset>
  <legend class="small muted">Sections after the summary</legend>
  {#each labels as [section, label] (section)}
    {@const absent = offered !== undefined && !offered.includes(section)}
    <div class:muted={absent}>
      <Checkbox
        {label}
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
