import type { MaterialSpec } from '../../solver/materials/schema.ts';

export interface MaterialQuestion {
  title: string;
  onpick: (name: string, material: MaterialSpec, thickness?: number) => void;
}

/** What the material picker is open for. */
export const picker = $state<{ question?: MaterialQuestion }>({});
