import type { Command } from 'commander';

export function registerMaterials(program: Command): void {
  void program;
}
