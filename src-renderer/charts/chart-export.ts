import type { ChartSpec } from '../../solver/core/chart-spec.ts';
import { CHART_INK } from '../../solver/core/palette.ts';
import { chartConfiguration, type ChartLook } from '../../solver/present/chart-config.ts';
import { Chart } from '../../solver/present/chart-library.ts';
import { chartText } from '../../solver/present/chart-values.ts';
import { decimalSign, saveFile } from '../host/index.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { currentLook } from './chart-look.ts';

const PICTURE = { width: 960, height: 480, pixelRatio: 2, fontSize: 13, margin: 24 };

/** Pictures go into documents, so they are light whatever the theme, and hold their title, note and legend. */
export async function savePicture(spec: ChartSpec, ranges?: ChartLook['ranges']): Promise<void> {
  const { width, height, pixelRatio, fontSize, margin } = PICTURE;
  const look: ChartLook = { ...currentLook(), theme: 'light', title: true, note: true, legend: true, fontSize, ranges };
  const configuration = chartConfiguration(spec, look);
  const drawn = Object.assign(document.createElement('canvas'), { width, height });
  const chart = new Chart(drawn, {
    ...configuration,
    options: { ...configuration.options, devicePixelRatio: pixelRatio },
  });
  const page = new OffscreenCanvas(drawn.width + 2 * margin, drawn.height + 2 * margin);
  const context = page.getContext('2d');
  if (!context) throw new Error('The picture could not be drawn.');
  context.fillStyle = CHART_INK.light.paper;
  context.fillRect(0, 0, page.width, page.height);
  context.drawImage(drawn, margin, margin);
  chart.destroy();
  await saveFile(await page.convertToBlob(), `${fileStem(spec.title)}.png`);
}

/** Numbers take the computer's decimal sign, which is the one that its spreadsheet expects. */
export async function copyData(spec: ChartSpec): Promise<void> {
  const text = chartText(spec, currentLook().units, await decimalSign());
  await navigator.clipboard.writeText(text);
  toasts.show(`Copied the data of “${spec.title}”.`);
}

/** A name that every file system accepts. */
function fileStem(name: string): string {
  return (
    name
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()
      .slice(0, 80) || 'Dewline'
  );
}
