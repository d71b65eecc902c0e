import type { Command } from 'commander';

export function registerWeather(program: Command): void {
  void program;
}
