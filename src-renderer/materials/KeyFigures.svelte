<!-- The datasheet figures of materials side by side, each estimate marked. -->
<script lang="ts">
  import type { Quantity } from '../../solver/core/units.ts';
  import type { MaterialEntry } from '../../solver/materials/entry.ts';
  import { show, showMaterial } from '../state/format.ts';
  import { settings } from '../state/settings.svelte.ts';
  import Symbols from '../ui/Symbols.svelte';

  let { entries }: { entries: MaterialEntry[] } = $props();

  interface Figure {
    label: string;
    text: (entry: MaterialEntry) => string;
    estimated: (entry: MaterialEntry) => boolean;
  }

  /** A figure counts as estimated if it was not given, or was itself given as an estimate. */
  const assumed =
    (...keys: (keyof MaterialEntry['figures'])[]) =>
    ({ figures, material }: MaterialEntry): boolean =>
      keys.some((key) => figures.estimated?.[key]) ||
      (keys.every((key) => figures[key] === undefined) && keys.some((key) => material.estimated?.[key]));
  const number =
    (key: keyof MaterialEntry['key'], quantity: Quantity) =>
    (entry: MaterialEntry): string =>
      entry.key[key] === undefined ? '–' : show(entry.key[key], quantity);
  /** Whether the isotherm's value at this humidity comes from a rule rather than from a reading. */
  const filled =
    (rh: number, key: 'w80' | 'freeSaturation') =>
    ({ figures, material }: MaterialEntry): boolean => {
      const given = figures.waterContent;
      const read = typeof given === 'object' ? given.points.some(([x]) => x === rh) : figures[key] !== undefined;
      const doubted = figures.estimated?.waterContent !== undefined;
      return material.estimated?.waterContent !== undefined && (!read || doubted);
    };

  const metric = $derived(settings.units === 'si');
  const shownFigures: Figure[] = $derived([
    { label: 'Density', text: number('density', 'density'), estimated: assumed('density') },
    { label: 'Heat capacity', text: number('heatCapacity', 'heatCapacity'), estimated: assumed('heatCapacity') },
    {
      label: metric ? 'Conductivity λ, dry' : 'R per inch, dry',
      text: number('conductivity', 'conductivity'),
      estimated: assumed('conductivity'),
    },
    {
      label: metric ? 'μ or sd at 25 % RH' : 'Perm rating at 25 % RH',
      text: ({ key }) => (key.sd === undefined ? show(key.vapourResistance, 'mu') : show(key.sd, 'sd')),
      estimated: assumed('vapourResistance', 'sd', 'vapourPermeability'),
    },
    { label: 'Water at 80 % RH', text: number('w80', 'waterContent'), estimated: filled(0.8, 'w80') },
    {
      label: 'Free saturation',
      text: number('freeSaturation', 'waterContent'),
      estimated: filled(1, 'freeSaturation'),
    },
    {
      label: 'Water absorption A',
      text: number('absorptionCoefficient', 'absorptionCoefficient'),
      estimated: assumed('absorptionCoefficient'),
    },
    {
      label: 'Mould class',
      text: ({ material }) => material.mouldClass?.replace('-', ' ') ?? '–',
      estimated: assumed('mouldClass'),
    },
  ]);
</script>

{#snippet value(figure: Figure, entry: MaterialEntry)}
  {figure.text(entry)}
  {#if figure.estimated(entry)}<abbr class="small" title="Estimated, not measured">est.</abbr>{/if}
{/snippet}

{#if entries.length === 1}
  <dl>
    {#each shownFigures as figure (figure.label)}
      <div>
        <dt class="small muted"><Symbols text={figure.label} /></dt>
        <dd>{@render value(figure, entries[0])}</dd>
      </div>
    {/each}
  </dl>
{:else}
  <table class="table" aria-label="Compared figures">
    <thead>
      <tr>
        <th>Property</th>
        {#each entries as entry, index (index)}<th>{showMaterial(entry.name)}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each shownFigures as figure (figure.label)}
        <tr>
          <th scope="row" class="muted"><Symbols text={figure.label} /></th>
          {#each entries as entry, index (index)}<td>{@render value(figure, entry)}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(142px, 1fr));
    gap: var(--space-2);
  }
  dd {
    font-weight: 500;
  }
  abbr {
    color: var(--watch);
    font-weight: 500;
    text-decoration: none;
  }
  .table thead th {
    position: static;
  }
</style>
