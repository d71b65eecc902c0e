<!-- Names the climate on one side of the layers, and leads to its tab. -->
<script lang="ts">
  import type { Case } from '../../solver/case/schema.ts';
  import { INDOOR_MODELS } from '../../solver/climate/indoor-models.ts';
  import { SPACES } from '../../solver/climate/space.ts';
  import { compassPoint, isLevel, surfaceOf } from '../../solver/climate/surface.ts';
  import { lowerFirst } from '../../solver/core/prose.ts';
  import { weatherName } from '../climates/climate-edits.ts';
  import { editor } from '../state/editor.svelte.ts';

  let { wall, side }: { wall: Case; side: 'outside' | 'inside' } = $props();

  const GIVEN = 'given values';

  const roomText = ({ model }: Case['inside']): string => (model ? INDOOR_MODELS[model].label : GIVEN);

  function outdoors({ outside }: Case): string {
    const { space = 'outdoors', weather } = outside;
    if (space !== 'outdoors') {
      const air = space === 'room' ? roomText(outside) : weather === undefined ? GIVEN : weatherName(weather);
      return `${outside.ground?.void ? 'a void over the ground' : lowerFirst(SPACES[space].label)}, ${air}`;
    }
    if (weather === undefined) return GIVEN;
    const { azimuth, inclination } = surfaceOf(outside);
    return `${weatherName(weather)}, ${isLevel(inclination) ? 'level' : `facing ${compassPoint(azimuth)}`}`;
  }

  const text = $derived(side === 'outside' ? `Outside: ${outdoors(wall)}` : `Inside: ${roomText(wall.inside)}`);
</script>

<button type="button" class="small muted" onclick={() => (editor.tab = side)}>{text}</button>

<style>
  button {
    display: block;
    width: 100%;
    min-height: 24px;
    padding: 2px 6px;
    border: 0;
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    color: var(--accent);
    text-decoration: underline;
  }
</style>
