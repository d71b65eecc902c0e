import type { DecimalSign } from './bridge.ts';

/**
 * The decimal sign of a locale as `app.getSystemLocale()` spells it, which `Intl` may refuse: "c" on Linux, or
 * "en-US@rg=dezzzz" on a Mac that speaks English and has Germany as its region.
 */
export function decimalSignOf(systemLocale: string): DecimalSign {
  const region = /[@;]rg=([a-z]{2})/i.exec(systemLocale)?.[1];
  try {
    const locale = region ? new Intl.Locale(`und-${region}`).maximize() : systemLocale.split('@')[0];
    return (0.5).toLocaleString(locale).includes(',') ? ',' : '.';
  } catch {
    return '.';
  }
}
