<!-- A kind of junction at a glance, with the outside at the left. -->
<script lang="ts">
  import type { JunctionId } from '../../solver/case/detail/junctions/recipe.ts';
  import type { Category } from '../../solver/materials/schema.ts';
  import { stripOf } from '../../solver/present/hatch-strokes.ts';
  import { hatchOf } from '../../solver/present/hatch.ts';
  import { settings } from '../state/settings.svelte.ts';

  let { kind }: { kind: JunctionId } = $props();

  type Part = [category: Category, left: number, top: number, width: number, height: number];
  const [WOOL, BRICK, CONCRETE, WOOD] = ['mineral-wool', 'masonry', 'concrete', 'timber'] as const;
  const WALL: Part[] = [
    [WOOL, 40, 0, 12, 72],
    [BRICK, 52, 0, 16, 72],
  ];
  const SKETCHES: Record<JunctionId, Part[]> = {
    'stud-bay': [
      [WOOL, 44, 0, 32, 72],
      [WOOD, 39, 0, 5, 72],
      [CONCRETE, 76, 0, 4, 72],
      [WOOD, 44, 30, 32, 12],
    ],
    'outer-corner': [
      [WOOL, 24, 0, 12, 72],
      [WOOL, 36, 60, 60, 12],
      [BRICK, 36, 0, 16, 60],
      [BRICK, 52, 44, 44, 16],
    ],
    'inner-corner': [
      [WOOL, 68, 0, 12, 56],
      [WOOL, 24, 44, 44, 12],
      [BRICK, 80, 0, 16, 72],
      [BRICK, 24, 56, 56, 16],
    ],
    'floor-slab': [...WALL, [CONCRETE, 52, 29, 56, 14]],
    balcony: [...WALL, [CONCRETE, 6, 29, 102, 14]],
    'window-reveal': [
      [WOOL, 40, 26, 12, 46],
      [BRICK, 52, 34, 24, 38],
      [WOOD, 52, 18, 12, 16],
      [CONCRETE, 56, 0, 4, 18],
    ],
    'wall-to-roof': [
      [WOOL, 24, 8, 12, 64],
      [BRICK, 36, 34, 16, 38],
      [WOOL, 36, 8, 68, 13],
      [CONCRETE, 36, 21, 68, 13],
    ],
    'beam-end': [
      [BRICK, 26, 0, 38, 72],
      [WOOL, 64, 0, 9, 72],
      [WOOD, 46, 28, 58, 16],
    ],
  };
</script>

<svg width="100%" height="74" viewBox="-1 -1 122 74" aria-hidden="true">
  {#each SKETCHES[kind] as [category, left, top, width, height], index (index)}
    {@const { fill, stroke, path } = hatchOf(
      category,
      stripOf({ left, top, width, height }, width > height),
      settings.dark,
    )}
    <rect x={left} y={top} {width} {height} {fill} stroke="var(--text-muted)" stroke-width="0.75" />
    <path d={path} {stroke} fill="none" />
  {/each}
</svg>
