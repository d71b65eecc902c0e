import type { Command } from 'commander';

export function registerAssess(program: Command): void {
  void program;
}
