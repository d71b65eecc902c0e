<!-- A project's name, and what its reports say about it. Without an id it makes a new project. -->
<script lang="ts">
  import type { Project, ProjectDetails } from '../../src-main/store/records.ts';
  import { api } from '../host/index.ts';
  import LogoField from '../reports/LogoField.svelte';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { changedKeys } from '../state/three-way.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import TextField from '../ui/TextField.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';

  let { projectId, onclose }: { projectId?: string; onclose: () => void } = $props();
  const id = $props.id();

  const LINES: [keyof ProjectDetails, string][] = [
    ['number', 'Project number'],
    ['client', 'Client'],
    ['address', 'Site address'],
    ['author', 'Author'],
    ['company', 'Company'],
  ];

  let project = $state<Pick<Project, 'name' | 'details' | 'logo'>>();
  let opened: Project | undefined;

  /** A new project is most likely by the author of the last. */
  async function load(): Promise<void> {
    const source = projectId ?? catalogue.projects.at(-1)?.id;
    const found = source === undefined ? undefined : await api.projects.get({ id: source });
    const { author, company } = found?.details ?? {};
    opened = projectId ? found : undefined;
    project = opened ? structuredClone(opened) : { name: '', details: { author, company }, logo: found?.logo ?? null };
  }
  void attempt(load);

  async function save(): Promise<void> {
    if (!project) return;
    const fields = $state.snapshot(project);
    const saved = await (opened
      ? api.projects.update({
          ...changedKeys(opened, fields),
          details: changedKeys(opened.details, fields.details),
          id: opened.id,
        })
      : api.projects.create(fields));
    await catalogue.load();
    onclose();
    if (!opened) navigation.dialog = { kind: 'new-wall', projectId: saved.id };
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void attempt(save);
  }
</script>

{#if project}
  {@const shown = project}
  <Dialog title={projectId ? 'Project details' : 'New project'} width={500} {onclose}>
    <form {id} class="stack" {onsubmit}>
      <TextField label="Name" maxlength={200} bind:value={project.name} />
      {#each LINES as [key, label] (key)}<TextField {label} maxlength={500} bind:value={project.details[key]} />{/each}
      <TextField label="Notes" rows={3} bind:value={project.details.notes} />
      <div class="logo">
        <span>Logo</span>
        <div class="row"><LogoField bind:logo={project.logo} /></div>
      </div>
      <p class="small muted">Reports print these details. Only the name is required.</p>
    </form>
    {#snippet footer()}
      <Button onclick={onclose}>Cancel</Button>
      <Button variant="primary" type="submit" form={id} disabled={shown.name.trim() === ''}>
        {projectId ? 'Save' : 'Create'}
      </Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  form {
    --field-width: 74%;
  }
  .logo {
    display: grid;
    grid-template-columns: 1fr var(--field-width);
    align-items: center;
  }
</style>
