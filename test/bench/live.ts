import { startApp } from '../e2e/harness.ts';
import { button, resultsAre, thicknessField } from '../e2e/workspace-page.ts';

const EDITS = 15;

export interface LiveTimes {
  /** From the key until the frame with that edit's charts has been painted. */
  medianSeconds: number;
  slowestSeconds: number;
  /** The longest that the window could not answer the user meanwhile. */
  longestStallSeconds: number;
}

/** Runs in the page, so that the driver's own delays stay out of the figures. */
async function timeEdit(input: HTMLInputElement, text: string) {
  const results = document.querySelector('[data-drawn-run]')!;
  let [last, longestStall] = [performance.now(), 0];
  const beat = () => {
    longestStall = Math.max(longestStall, performance.now() - last);
    last = performance.now();
  };
  // Asking for every frame would itself take a core's time from the solver.
  const heart = setInterval(beat, 10);
  const started = last;
  await new Promise((drawn) => {
    new MutationObserver((_, observer) => drawn(observer.disconnect())).observe(results, {
      attributeFilter: ['data-drawn-run'],
    });
    input.value = text;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  });
  // A task that is queued in a frame runs once that frame has been painted.
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  beat();
  clearInterval(heart);
  if (!results.getAttribute('data-drawn-run')) throw new Error('The edit gave no preview.');
  return { seconds: (last - started) / 1000, stallSeconds: longestStall / 1000 };
}

/**
 * Edit to drawn result in the built app, with a layer (counted from 1) growing by 1 % an edit.
 * `files` are the paths of a case and of the tables that it names; the case should last one year.
 */
export async function measureLive(files: string[], layer: number): Promise<LiveTimes> {
  const app = await startApp();
  try {
    const { page } = app;
    await resultsAre(page, 'Full run');
    await page.locator('[data-drawn-run]').waitFor();
    // Nothing else may compete for the cores: neither a full run of this wall nor the example's error estimate.
    await page.getByText(/estimating/i).waitFor({ state: 'detached', timeout: 120_000 });
    await page.getByRole('tab', { name: 'Simulation' }).click();
    await page.getByLabel('Run when I pause').uncheck();
    await page.getByRole('tab', { name: 'Layers' }).click();
    await app.upload(() => button(page, 'Open a case or project file').click(), ...files);
    await page.locator('[data-drawn-run^=preview]').waitFor();

    const input = thicknessField(page, layer);
    const millimetres = Number(await input.inputValue());
    // Found once, since a search by role works through the whole page.
    const element = (await input.elementHandle())!;
    const edits = [];
    for (let edit = 1; edit <= EDITS; edit++) {
      edits.push(await element.evaluate(timeEdit, (millimetres * (1 + edit / 100)).toPrecision(6)));
    }
    const seconds = edits.map((edit) => edit.seconds).sort((a, b) => a - b);
    return {
      medianSeconds: seconds[EDITS >> 1],
      slowestSeconds: seconds[EDITS - 1],
      longestStallSeconds: Math.max(...edits.map((edit) => edit.stallSeconds)),
    };
  } finally {
    await app.close();
  }
}
