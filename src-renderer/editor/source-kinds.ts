import CloudRain from '@lucide/svelte/icons/cloud-rain';
import Droplet from '@lucide/svelte/icons/droplet';
import Flame from '@lucide/svelte/icons/flame';
import Wind from '@lucide/svelte/icons/wind';
import type { SourceSpec } from '../../solver/case/layer-schema.ts';
import type { Icon } from '../ui/icon.ts';

interface SourceKind {
  label: string;
  icon: Icon;
  /** Leaks begin on the layer's outer face, which is its cold side in a heated building. */
  fresh: SourceSpec;
}

export const SOURCE_KINDS: Record<SourceSpec['kind'], SourceKind> = {
  'rain-leak': { label: 'Rain leak', icon: CloudRain, fresh: { kind: 'rain-leak', depth: 0 } },
  'air-leak': { label: 'Air leak', icon: Wind, fresh: { kind: 'air-leak', depth: 0 } },
  heat: { label: 'Heat source', icon: Flame, fresh: { kind: 'heat', rate: 0 } },
  moisture: { label: 'Moisture source', icon: Droplet, fresh: { kind: 'moisture', rate: 0 } },
};
