import type { ChartDataset, LineElement, Plugin } from 'chart.js';
import type { Configuration } from '../../../solver/present/chart-config.ts';

const FEWEST_POINTS = 200;

type Point = Record<'x' | 'y', number>;
type Dataset = Configuration['data']['datasets'][number];

/** Without dots or gaps, and wholly within an x axis whose ends are given. */
function isLongLine(dataset: Dataset, { min, max }: { min?: unknown; max?: unknown } = {}): boolean {
  const { type, parsing, pointRadius, borderWidth, data } = dataset as ChartDataset<'line', Point[]>;
  const plain = type === 'line' && parsing === false && pointRadius === 0 && borderWidth !== 0;
  const shown = ({ x, y }: Point): boolean => x >= Number(min) && x <= Number(max) && Number.isFinite(y);
  return plain && data.length >= FEWEST_POINTS && data.every(shown);
}

/** The ends and the extremes, which are all that an axis takes from a line. */
function outline(points: Point[]): Point[] {
  let [lowest, highest] = [0, 0];
  points.forEach(({ y }, index) => {
    if (y < points[lowest].y) lowest = index;
    if (y > points[highest].y) highest = index;
  });
  return [0, Math.min(lowest, highest), Math.max(lowest, highest), points.length - 1].map((index) => points[index]);
}

/**
 * The same picture, for a chart that is drawn only once. Chart.js keeps an element for every point of a line, to hover
 * over and to animate. So it lays the chart out for a long line's outline, and gets the points only to draw.
 */
export function withPlainLines(configuration: Configuration): Configuration {
  const whole = new Map<number, Point[]>();
  const datasets = configuration.data.datasets.map((dataset, index) => {
    if (!isLongLine(dataset, configuration.options?.scales?.x)) return dataset;
    const points = dataset.data as Point[];
    whole.set(index, points);
    return { ...dataset, data: outline(points) };
  });
  const plugin: Plugin<'line' | 'bar'> = {
    id: 'plainLines',
    beforeDatasetDraw({ ctx, chartArea }, { index, meta: { dataset, xScale, yScale } }) {
      const points = whole.get(index);
      if (!points || !xScale || !yScale) return;
      const line = dataset as LineElement;
      line.points = points.map(({ x, y }) => ({ x: xScale.getPixelForValue(x), y: yScale.getPixelForValue(y) }));
      // The controller would have it draw only as many points as the outline has.
      const draw: (...given: [typeof ctx, typeof chartArea, start: number, count: number]) => void =
        line.draw.bind(line);
      line.draw = (): void => draw(ctx, chartArea, 0, points.length);
    },
  };
  return { ...configuration, data: { datasets }, plugins: [...(configuration.plugins ?? []), plugin] };
}
