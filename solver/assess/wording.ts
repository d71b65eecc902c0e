/** A fraction as "18.4 %". */
export function percent(share: number, decimals = 0): string {
  return `${(100 * share).toFixed(decimals)}\u00a0%`;
}

/** "1 day", "3 days". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
