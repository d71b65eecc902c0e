<!-- Starts a wall, a roof or a floor from a template. Name, place and orientation are the template's until the user sets them. -->
<script lang="ts">
  import { blankWall } from '../../solver/case/blank-wall.ts';
  import type { Case } from '../../solver/case/schema.ts';
  import { wallTemplates } from '../../solver/case/templates.ts';
  import { isOutdoors } from '../../solver/climate/space.ts';
  import { surfaceOf } from '../../solver/climate/surface.ts';
  import type { ClimateEntry } from '../../src-main/api/climates.ts';
  import { useWeather } from '../climates/climate-edits.ts';
  import ClimateSelect from '../climates/ClimateSelect.svelte';
  import FacingSelect from '../climates/FacingSelect.svelte';
  import TemplatePicker from '../materials/TemplatePicker.svelte';
  import { settings } from '../state/settings.svelte.ts';
  import { addWall } from '../state/wall-actions.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import TextField from '../ui/TextField.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';

  let { projectId, onclose }: { projectId?: string; onclose: () => void } = $props();
  const id = $props.id();

  const templates = wallTemplates();

  let chosen = $state.raw(templates[0]);
  let name = $state<string>();
  let climate = $state.raw<ClimateEntry>();
  let azimuth = $state<number>();
  const { outside } = $derived(chosen.case);

  /** The place and the orientation on screen hold for a blank wall too. */
  function create(from: Case): void {
    const facing = isOutdoors(from.outside) && { azimuth: azimuth ?? outside.azimuth ?? from.outside.azimuth };
    const placed = { ...from.outside, weather: outside.weather, ...facing };
    const draft = { case: { ...from, name: name?.trim() || from.name, outside: placed }, files: {} };
    if (climate) useWeather(draft, climate);
    void attempt(() => addWall(draft, projectId));
    onclose();
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    create(chosen.case);
  }
</script>

<Dialog title="New wall, roof or floor" {onclose} width={940} height={680} flush>
  <div class="parts">
    <form {id} {onsubmit}>
      <TextField
        label="Name"
        layout="stacked"
        maxlength={200}
        value={name ?? chosen.name}
        oninput={(typed) => (name = typed)}
      />
      <ClimateSelect
        label="Place"
        layout="stacked"
        id={climate?.id ?? outside.weather}
        name={climate?.name ?? outside.weather}
        onchange={(entry) => (climate = entry)}
      />
      <FacingSelect
        label="Orientation"
        layout="stacked"
        disabled={!isOutdoors(outside)}
        azimuth={azimuth ?? surfaceOf(outside).azimuth}
        onchange={(chosen) => (azimuth = chosen)}
      />
    </form>
    <TemplatePicker {templates} bind:chosen onpick={() => create(chosen.case)} />
  </div>
  {#snippet footer()}
    <p class="grow small muted">A template may behave differently in another place or facing another way.</p>
    <Button onclick={() => create(blankWall(settings.units))}>Blank wall</Button>
    <Button variant="primary" type="submit" form={id}>Use template</Button>
  {/snippet}
</Dialog>

<style>
  .parts {
    display: grid;
    grid-template-rows: auto minmax(0, 1fr);
    height: 100%;
  }
  form {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr) 150px;
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4);
    border-bottom: 1px solid var(--border);
  }
</style>
