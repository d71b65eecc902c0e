import type { Alignment, CommonPlace, Compared } from '../../solver/present/chart-compare.ts';
import type { Field } from '../../solver/solution/solution.ts';

/** What the charts of a comparison show. It outlasts a change of tab or screen. */
class CompareChoices {
  of = $state<Compared>('wall-water');
  field = $state<Field>('rh');
  align = $state<Alignment>('layer');
  slot = $state(0);
  /** Of the way through the layer, from its outer face. */
  share = $state(0.5);
  /** m from the face that the walls line up at. */
  depth = $state(0.05);
  when = $state<'highest' | 'lowest' | 'time'>('highest');
  hours = $state(0);
  /** The starting state would hide much of what differs. */
  lastYear = $state(true);

  /** Among walls that line up in this many layers. */
  place(slots: number): CommonPlace {
    const { align, share, depth } = this;
    return align === 'layer' ? { align, slot: Math.min(this.slot, slots - 1), share } : { align, depth };
  }
}

export const choices = new CompareChoices();
