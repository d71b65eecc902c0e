/** A total may slip back by this share through rounding. */
const ROUNDING = 1e-4;
const LEAST_RISES = 6;
const NAMED_TOTAL = /cum|total|daily|count/i;

/**
 * The amounts per row, if the values are a running total, as from a rain gauge's counter or ERA5-Land. Such a column
 * rises or holds, and falls only when it is reset, at most daily. Amounts per row fall about as often as they rise.
 */
export function fromRunningTotal(hours: Float64Array, totals: Float64Array, heading = ''): Float64Array | undefined {
  const rows = [...totals.keys()]
    .filter((row) => totals[row] >= 0 && hours[row] >= 0)
    .sort((a, b) => hours[a] - hours[b]);
  const steps = rows.slice(1).map((row, index) => ({ row, before: totals[rows[index]] }));
  const running = steps.filter(({ before }) => before > 0);
  const resets = running.filter(({ row, before }) => totals[row] < before * (1 - ROUNDING));
  const rises = running.filter(({ row, before }) => totals[row] > before).length;
  const days = (hours[rows[rows.length - 1]] - hours[rows[0]]) / 24;
  const holds = days >= 1 && resets.length <= days + 1 && running.length >= 6 * Math.max(1, resets.length);
  // A day's rain that was spread evenly over its hours holds too, but falls as often as it rises.
  const leastRises = NAMED_TOTAL.test(heading)
    ? resets.length
    : resets.length > 0
      ? Math.max(LEAST_RISES, 2 * resets.length)
      : 2;
  const isTotal = holds && rises >= Math.max(1, leastRises);
  if (!isTotal) return undefined;

  // After a daily reset the total may pass the old one within a row, so that no fall shows.
  const timesOfDay = new Set(resets.map(({ row }) => hours[row] % 24));
  const daily = timesOfDay.size === 1 && resets.length > Math.max(1, days / 10);
  const amounts = totals.map((_, row) => (row === rows[0] ? 0 : NaN));
  for (const { row, before } of steps) {
    const isReset = totals[row] < before * (1 - ROUNDING) || (daily && timesOfDay.has(hours[row] % 24));
    amounts[row] = isReset ? totals[row] : Math.max(0, totals[row] - before);
  }
  return amounts;
}
