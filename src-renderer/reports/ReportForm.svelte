<!-- The dialog of any report: it asks for the options, shows the pages, remembers the options, and saves the file that `make` gives. -->
<script lang="ts">
  import { onDestroy, type Snippet } from 'svelte';
  import { counted } from '../../solver/core/prose.ts';
  import type { ReportFormat, ReportOptions } from '../../src-main/export/report/options.ts';
  import type { ReportPreview } from '../../src-main/export/report/preview.ts';
  import { api, saveFile } from '../host/index.ts';
  import { Latest } from '../state/latest.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import Progress from '../ui/Progress.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import { attempt, messageOf, toasts } from '../ui/toasts.svelte.ts';
  import ProjectFields from './ProjectFields.svelte';
  import ReportPages from './ReportPages.svelte';
  import SectionChoices from './SectionChoices.svelte';

  interface Props {
    title: string;
    projectId: string | null;
    /** Stands for what the report is about, such as a wall's id. The author's texts are remembered under it. */
    topic: string;
    make: (options: ReportOptions, signal: AbortSignal) => Promise<File>;
    preview: (options: ReportOptions, signal: AbortSignal) => Promise<ReportPreview>;
    /** Work that the report has to wait for, with the share done. */
    awaited?: { label: string; share: number };
    /** A detail's report has other sections. */
    ofDetails?: boolean;
    onclose: () => void;
    /** Says what the report will hold. */
    children?: Snippet;
  }
  let { title, projectId, topic, make, preview, awaited, ofDetails, onclose, children }: Props = $props();
  const id = $props.id();

  const FORMATS: { value: ReportFormat; label: string }[] = [
    { value: 'pdf', label: 'PDF, to sign and send' },
    { value: 'docx', label: 'Word (DOCX), to edit' },
    { value: 'html', label: 'Web page (HTML), one file' },
    { value: 'xlsx', label: 'Excel (XLSX), with the data' },
    { value: 'csv', label: 'CSV, with the data' },
  ];
  const LENGTHS = [
    { value: 'full', label: 'Full report' },
    { value: 'short', label: 'Short, for the client' },
  ] as const;
  const PAPERS = [
    { value: 'a4', label: 'A4' },
    { value: 'letter', label: 'Letter' },
  ] as const;
  const UNITS = [
    { value: 'si', label: 'SI' },
    { value: 'ip', label: 'Inch-pound' },
  ] as const;

  /** The preview waits for such a pause in typing. */
  const PAUSE_MS = 400;

  let options = $state<ReportOptions & Required<Pick<ReportOptions, 'length'>>>();
  let working = $state(false);
  let failure = $state<string>();
  const closed = new AbortController();
  onDestroy(() => closed.abort());

  async function load(): Promise<void> {
    const { format = 'pdf', length = 'full', paper, ...rest } = await api.reports.options({ projectId, topic });
    const { units } = settings;
    options = { ...rest, format, length, units, paper: paper ?? (units === 'ip' ? 'letter' : 'a4') };
  }
  load().catch((error: unknown) => (failure = messageOf(error)));

  const isPaged = (format: ReportFormat): boolean => format !== 'xlsx' && format !== 'csv';

  /** As JSON, so that equal options ask for no new preview. A spreadsheet's text is shown as pages too. */
  const wanted = $derived(
    options && JSON.stringify({ ...options, format: isPaged(options.format) ? options.format : 'html' }),
  );
  let settled = $state<string>();
  $effect(() => {
    const next = wanted;
    const timer = setTimeout(() => (settled = next), PAUSE_MS);
    return () => clearTimeout(timer);
  });
  const previewOf = (json: string): Promise<ReportPreview> => preview(JSON.parse(json) as ReportOptions, closed.signal);
  const shown = new Latest(() => settled, previewOf);
  const stale = $derived(shown.loaded?.request !== wanted);

  /** Those of the options as they are now, for an author who was faster than the preview. */
  async function unseenWarnings(): Promise<string[]> {
    if (!stale || !wanted || !options || !isPaged(options.format)) return [];
    const seen = shown.value?.warnings ?? [];
    return (await previewOf(wanted)).warnings.filter((warning) => !seen.includes(warning));
  }

  async function save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!options || working) return;
    const chosen = $state.snapshot(options);
    [working, failure] = [true, undefined];
    try {
      // A database that takes no more must not keep the report from being made.
      await attempt(() => api.reports.remember({ projectId, topic, options: chosen }));
      const [file, warnings] = await Promise.all([make(chosen, closed.signal), unseenWarnings()]);
      if (!(await saveFile(file, file.name))) return;
      onclose();
      toasts.show('The report is saved.');
      for (const warning of warnings) toasts.error(warning);
    } catch (error) {
      if (!closed.signal.aborted) failure = messageOf(error);
    } finally {
      working = false;
    }
  }

  function previewStatus(): string {
    if (!shown.value || !options) return '';
    if (stale) return 'Updating the preview…';
    const pages = counted(shown.value.pages.length, 'page');
    if (options.format === 'pdf') return pages;
    return isPaged(options.format)
      ? `${pages} as a PDF. This format breaks its pages differently.`
      : 'The spreadsheet has this text and these tables, no figures, and the data.';
  }

  /** What was typed is kept, so that one can look something up and come back. */
  function close(): void {
    const chosen = $state.snapshot(options);
    if (chosen) void attempt(() => api.reports.remember({ projectId, topic, options: chosen }));
    onclose();
  }
</script>

{#if options || failure}
  <Dialog {title} width={1180} height={860} flush onclose={close}>
    <div class="halves">
      <form {id} class="stack" onsubmit={save}>
        {@render children?.()}
        {#if failure}<Notice tone="fail">{failure}</Notice>{/if}
        <div class="stack warnings" role="status">
          {#each shown.value?.warnings ?? [] as warning (warning)}<Notice tone="watch">{warning}</Notice>{/each}
        </div>
        {#if options}
          {@const paged = isPaged(options.format)}
          <div class="choices">
            <Select label="Length" layout="stacked" options={LENGTHS} bind:value={options.length} />
            <Select label="Format" layout="stacked" options={FORMATS} bind:value={options.format} />
            <Select label="Paper size" layout="stacked" options={PAPERS} disabled={!paged} bind:value={options.paper} />
            <Select label="Units" layout="stacked" options={UNITS} bind:value={options.units} />
          </div>
          <TextField
            label="Recommendation"
            layout="stacked"
            rows={3}
            maxlength={100_000}
            placeholder="What you advise the client to do. It stands on page 1, above the signatures."
            bind:value={options.recommendation}
          />
          <TextField
            label="Comments"
            layout="stacked"
            rows={2}
            maxlength={100_000}
            placeholder="Background and further remarks. They follow page 1."
            bind:value={options.comments}
          />
          <SectionChoices bind:omit={options.omit} offered={shown.value?.sections} {ofDetails} />
          <ProjectFields bind:project={options.project} stored={projectId !== null} />
        {/if}
      </form>
      <ReportPages pages={shown.value?.pages} {stale} error={shown.error} />
    </div>
    {#snippet footer()}
      <span class="grow muted" role="status">{working ? 'Making the report…' : previewStatus()}</span>
      {#if awaited}
        <span class="small muted">{awaited.label}</span>
        <div class="progress"><Progress label={awaited.label} value={awaited.share || undefined} /></div>
      {/if}
      <Button onclick={close}>{working ? 'Cancel' : 'Close'}</Button>
      <Button variant="primary" type="submit" form={id} disabled={!options || working}>Save report…</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .halves {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 640px) minmax(260px, 1fr);
    height: 100%;
  }

  form {
    padding: var(--space-3) var(--space-4);
    overflow-y: auto;
  }

  .warnings:not(:has(:global(*))) {
    position: absolute;
  }

  .progress {
    width: 120px;
    margin-right: var(--space-3);
  }

  .choices {
    display: grid;
    grid-template-columns: repeat(4, auto);
    gap: var(--space-2) var(--space-3);
  }
</style>
