import ArrowDown from '@lucide/svelte/icons/arrow-down';
import ArrowUp from '@lucide/svelte/icons/arrow-up';
import type { MenuItem } from '../ui/menu.ts';

/** "Move up" and "Move down" for a row of the tree, among the rows that it may change places with. */
export function moveItems<Row extends { id: string }>(
  row: Row,
  siblings: Row[],
  swap: (a: Row, b: Row) => unknown,
): MenuItem[] {
  const place = siblings.findIndex(({ id }) => id === row.id);
  return [
    { label: 'Move up', icon: ArrowUp, disabled: place === 0, onselect: () => swap(row, siblings[place - 1]) },
    {
      label: 'Move down',
      icon: ArrowDown,
      disabled: place === siblings.length - 1,
      onselect: () => swap(row, siblings[place + 1]),
    },
  ];
}
