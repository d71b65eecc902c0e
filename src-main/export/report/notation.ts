// How numbers and symbols are printed.

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
/** As `formatSignificant` writes a number below 0.0001 or from ten million. */
const EXPONENT_FORM = /(?<![\w.])(\d(?:\.\d+)?)e(-[5-9]|[7-9]|-?[1-9]\d+)(?![\w*/^]|\.\d)/g;
const INDEXED_SYMBOL = /(?<=\bf)(Rsi)\b|(?<=\bR)(s[ie])\b/;

/** "2.5e-8" becomes "2.5 × 10⁻⁸", and "f_Rsi" the "fRsi" that `subscriptParts` divides. */
export function inPrintNotation(text: string): string {
  const raised = (exponent: string): string => exponent.replace(/./g, (sign) => SUPERSCRIPTS[Number(sign)] ?? '⁻');
  return text
    .replace(EXPONENT_FORM, (_, digits: string, exponent: string) => `${digits}\u00a0×\u00a010${raised(exponent)}`)
    .replace(/\b(f_Rsi|R_s[ie]|s_d)\b/g, (symbol) => symbol.replace('_', ''));
}

/** Ordinary text and subscripts in turn. */
export function subscriptParts(text: string): string[] {
  return text.split(INDEXED_SYMBOL).filter((part: string | undefined) => part !== undefined);
}
