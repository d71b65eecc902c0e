import type { Chart, Point } from 'chart.js';
import type { Locator, Page } from 'playwright-core';

export interface DrawnChart {
  /** In the units shown; dates are hours since the start. A band gives two entries. */
  series: { label: string; x: number[]; y: number[] }[];
  x: { min: number; max: number; ticks: string[] };
  yTitle: string;
}

/** What the chart with this title has drawn. Waits until there is one. */
export async function chartValues(within: Page | Locator, title: string | RegExp): Promise<DrawnChart> {
  const canvas = within.getByRole('figure', { name: title }).first().locator('canvas');
  return canvas.evaluate(async (element: HTMLElement & { chart?: Chart<'line', Point[]> }) => {
    while (!element.chart) await new Promise(requestAnimationFrame);
    const { data, scales } = element.chart;
    return {
      series: data.datasets.map((set) => ({
        label: set.label,
        x: set.data.map((point) => point.x),
        y: set.data.map((point) => point.y),
      })),
      x: { min: scales.x.min, max: scales.x.max, ticks: scales.x.ticks.map((tick) => tick.label) },
      yTitle: scales.y.options.title.text,
    };
  });
}
