/** Hourly weather at one place. */
export interface Weather {
  kind: 'weather';
  name: string;
  /** Whether the hours were made from monthly figures rather than read from a file. */
  generated: boolean;
  warnings: string[];
}
