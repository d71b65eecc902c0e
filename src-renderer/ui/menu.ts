import type { Icon } from './icon.ts';

export interface MenuAction {
  label: string;
  onselect: () => unknown;
  icon?: Icon;
  shortcut?: string;
  disabled?: boolean;
  danger?: boolean;
}

export type MenuItem = MenuAction | 'separator';
