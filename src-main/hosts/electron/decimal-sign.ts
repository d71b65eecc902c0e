import type { DecimalSign } from './bridge.ts';

/** A Mac pairs any language with any region: "en-BR", or "en-US@rg=dezzzz". Its numbers then go by the region. */
function numberLocale(systemLocale: string): string {
  const known = new Intl.NumberFormat(systemLocale.split('@')[0]).resolvedOptions().locale;
  const region = /[@;]rg=([a-z]{2})/i.exec(systemLocale)?.[1] ?? new Intl.Locale(systemLocale.split('@')[0]).region;
  if (!region || known.endsWith(`-${region.toUpperCase()}`)) return known;
  return new Intl.Locale(`und-${region}`).maximize().toString();
}

/** The decimal sign of a locale as `app.getSystemLocale()` spells it. */
export function decimalSignOf(systemLocale: string): DecimalSign {
  try {
    return (0.5).toLocaleString(numberLocale(systemLocale)).includes(',') ? ',' : '.';
  } catch {
    // `Intl` refuses some, such as Linux's "c".
    return '.';
  }
}
