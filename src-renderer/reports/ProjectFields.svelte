<!-- What the first page of a report says about its project. -->
<script lang="ts">
  import type { ReportOptions } from '../../src-main/export/report/options.ts';
  import TextField from '../ui/TextField.svelte';
  import LogoField from './LogoField.svelte';

  /** A `stored` project keeps these details, and is renamed elsewhere. */
  let { project = $bindable(), stored }: { project: ReportOptions['project']; stored: boolean } = $props();
  const line = { layout: 'stacked', maxlength: 500 } as const;
</script>

<div class="details">
  <TextField label="Project" {...line} disabled={stored} bind:value={project.name} />
  <TextField label="Project number" {...line} bind:value={project.details.number} />
  <TextField label="Client" {...line} bind:value={project.details.client} />
  <TextField label="Site address" {...line} bind:value={project.details.address} />
  <TextField label="Author" {...line} bind:value={project.details.author} />
  <TextField label="Company" {...line} bind:value={project.details.company} />
</div>
<div class="row">
  <LogoField bind:logo={project.logo} />
  {#if stored}<span class="small muted">The details and the logo are kept with the project.</span>{/if}
</div>

<style>
  .details {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-2) var(--space-3);
  }
</style>
