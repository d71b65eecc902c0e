// Reads the window as a user sees it: all its text, and the places where text is cut off.
import type { Page } from 'playwright-core';

/** Finds a metric unit in a line. */
export const METRIC = new RegExp(
  [
    /°C|\bkg\b|\b[mcµ]m\b|\bm[²³]|\b[hkM]?Pa\b|\bkWh\b|\b(k?W|k?J|m|s|g)\/[(ms]/,
    // A lone letter is a unit after a number or a comma, as in "2 m" and "Depth, m".
    /(\d ?|, )[mK](?![\p{L}\d])|\b(kilo|milli|centi)?(metres?|grams?)\b|\bkelvin\b|\bs_?d\b/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'u',
);

type Recording = Window & { drawnText?: Set<string> };

/** Charts draw their text on a canvas. From now on, `visibleText` has that too. */
export function recordDrawnText(page: Page) {
  return page.evaluate(() => {
    const drawn = ((window as Recording).drawnText = new Set());
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      drawn.add(String(text));
      fillText.call(this, text, ...place);
    };
  });
}

export function forgetDrawnText(page: Page) {
  return page.evaluate(() => (window as Recording).drawnText?.clear());
}

/** The lines of the open dialog, or else of the window, with fields, choices, tooltips and what was drawn since the last call. */
export function visibleText(page: Page) {
  return page.evaluate(() => {
    const root = [...document.querySelectorAll<HTMLElement>('dialog[open]')].at(-1) ?? document.body;
    const shown = [...root.querySelectorAll('*')].filter((element) => element.checkVisibility());
    const more = shown.flatMap((element) => [
      element.getAttribute('title'),
      element.getAttribute('placeholder'),
      element.matches('input, textarea') ? (element as HTMLInputElement).value : null,
      element.matches('svg text') ? element.textContent : null,
    ]);
    const { drawnText = new Set<string>() } = window as Recording;
    const lines = [root.innerText, ...more, ...drawnText].flatMap((text) => text?.split('\n') ?? []);
    drawnText.clear();
    return lines.map((line) => line.replace(/\s+/g, ' ').trim()).filter(Boolean);
  });
}

/** The texts that their fields and labels cut off, but for one-line summaries that open a dialog with the whole. */
export function clippedText(page: Page) {
  return page.evaluate(() => {
    const root = [...document.querySelectorAll<HTMLElement>('dialog[open]')].at(-1) ?? document.body;
    const ruler = document.createElement('canvas').getContext('2d')!;
    const ARROW_WIDTH = 16;
    return [...root.querySelectorAll<HTMLElement>('*')].flatMap((element) => {
      if (
        !element.checkVisibility({ opacityProperty: true }) ||
        element.closest('.visually-hidden, svg, [aria-haspopup=dialog]')
      )
        return [];
      const style = getComputedStyle(element);
      if (element.matches('select, input:is(:not([type]), [type=text], [type=search])')) {
        const field = element as HTMLInputElement | HTMLSelectElement;
        const isSelect = field instanceof HTMLSelectElement;
        const text = isSelect ? (field.selectedOptions[0]?.text ?? '') : field.value || field.placeholder;
        const padding = parseFloat(style.paddingLeft) + parseFloat(style.paddingRight) + (isSelect ? ARROW_WIDTH : 0);
        ruler.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
        return ruler.measureText(text).width > field.clientWidth - padding + 1 ? [text] : [];
      }
      const hides = (overflow: string) => overflow === 'hidden' || overflow === 'clip';
      const tooWide = element.scrollWidth > element.clientWidth + 1;
      const isCut =
        (tooWide && (hides(style.overflowX) || element.matches('label, button, .control, [role=tablist]'))) ||
        (style.webkitLineClamp !== 'none' && element.scrollHeight > element.clientHeight + 1);
      return isCut && element.clientWidth > 0 && element.innerText.trim() ? [element.innerText.slice(0, 100)] : [];
    });
  });
}
