<!-- Whether a free drawing is simulated over time and, if so, for how long and from which state. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { positionText } from '../../solver/assess/verdict-text.ts';
  import { tidyLength } from '../../solver/case/detail/geometry.ts';
  import { addOutputPoint, removeOutputPoint } from '../../solver/case/detail/region-edits.ts';
  import type { Detail } from '../../solver/case/detail/schema.ts';
  import { makeSteady, takeClimateOf } from '../../solver/case/detail/time-edits.ts';
  import { isOutdoors } from '../../solver/climate/space.ts';
  import type { Wall } from '../../src-main/store/records.ts';
  import InitialFields from '../editor/InitialFields.svelte';
  import PeriodSection from '../editor/PeriodSection.svelte';
  import { api } from '../host/index.ts';
  import { catalogue } from '../state/catalogue.svelte.ts';
  import type { DetailDraft } from '../state/detail-draft.ts';
  import { detailEditor } from '../state/detail-editor.svelte.ts';
  import { detailView } from '../state/detail-view.svelte.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Menu from '../ui/Menu.svelte';
  import Section from '../ui/Section.svelte';
  import { attempt, toasts } from '../ui/toasts.svelte.ts';
  import { asWall } from './sides.ts';

  let { drawing }: { drawing: DetailDraft } = $props();

  const { id } = detailEditor;
  const { detail } = $derived(drawing);
  const overTime = $derived(detail.durationHours !== undefined);
  const walls = $derived(catalogue.walls.filter(({ projectId }) => projectId === detailEditor.stored?.projectId));
  const change = (label: string, mutate: (next: Detail) => unknown): unknown =>
    detailEditor.draw(label, (next) => mutate(next.detail));

  /** A detail's outdoor sides can take only the loads of a face that stands outdoors. */
  const hasClimate = ({ draft: { case: wall } }: Wall): boolean =>
    isOutdoors(wall.outside) && wall.isothermal === undefined;

  /** Without a wall, that of the first example. */
  async function takeClimate(wall?: Wall): Promise<void> {
    if (wall && !hasClimate(wall)) throw new Error(`“${wall.name}” has no outdoor climate to take.`);
    const from = wall?.draft.case ?? (await import('../../solver/case/templates.ts')).firstWall();
    if (detailEditor.id !== id) return;
    detailEditor.draw('Take a climate', (next) => {
      takeClimateOf(next.detail, from);
      next.files = { ...next.files, ...wall?.draft.files };
    });
    toasts.show(
      `The sides have the climate of ${wall ? `“${wall.name}”` : 'the example wall'}. You can change it under Sides.`,
    );
  }

  async function simulateOverTime(): Promise<void> {
    await takeClimate((await Promise.all(walls.map((wall) => api.walls.get({ id: wall.id })))).find(hasClimate));
  }

  function toggle(on: boolean): void {
    if (on) void attempt(simulateOverTime);
    else change('Make steady', (next) => makeSteady(next).forEach((sentence) => toasts.error(sentence)));
  }
</script>

<Section title="What is solved">
  <Checkbox
    label="Simulate moisture over time"
    hint="Otherwise only the steady flow of heat is solved, which is much quicker."
    checked={overTime}
    onchange={toggle}
  />
  {#if overTime}
    <Checkbox
      label="Freezing"
      hint="Pore water turns to ice, with its latent heat."
      checked={detail.freezing === true}
      onchange={(on) => change('Change freezing', (next) => (next.freezing = on || undefined))}
    />
    <Checkbox
      label="The real construction has leaks"
      hint="A detail does not simulate them, so it is then never called safe."
      checked={detail.leaksLeftOut === true}
      onchange={(on) => change('Change leaks', (next) => (next.leaksLeftOut = on || undefined))}
    />
    {#if walls.length > 0}
      <div>
        <Menu
          compact
          text
          label="Take the climate of a wall"
          items={walls.map((wall) => ({
            label: wall.name,
            onselect: () => api.walls.get({ id: wall.id }).then(takeClimate),
          }))}
        />
      </div>
    {/if}
  {/if}
</Section>

{#if overTime}
  <PeriodSection {...asWall(drawing)} hasPreviews={false} />
  <Section title="Starting state" collapsible>
    <InitialFields
      initial={detail.initial}
      isothermal={false}
      usualWater={0}
      onchange={(initial) => change('Change starting state', (next) => (next.initial = initial))}
    />
  </Section>
{/if}

<Section title="Exported points" collapsible open={detail.output?.points !== undefined}>
  {#each detail.output?.points ?? [] as [x, y], index (index)}
    <div class="row">
      <span class="grow">{index + 1}: {positionText({ x, y }, settings.units)}</span>
      <IconButton
        compact
        icon={X}
        label="Remove point {index + 1}"
        onclick={() => change('Remove point', (next) => removeOutputPoint(next, index))}
      />
    </div>
  {:else}
    <p class="small muted">One in each region, until you add your own.</p>
  {/each}
  {@const { spot } = detailView}
  <div>
    <Button
      compact
      disabled={!spot}
      onclick={() =>
        spot && change('Add point', (next) => addOutputPoint(next, [tidyLength(spot[0]), tidyLength(spot[1])]))}
    >
      Add the clicked point
    </Button>
  </div>
</Section>
