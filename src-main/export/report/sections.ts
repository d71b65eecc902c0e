export const REPORT_LENGTHS = ['full', 'short'] as const;

/** The parts that an author may leave out. The summary, the warnings and the limits of the model always stay. */
export const REPORT_SECTIONS = [
  'advice',
  'verdicts',
  'charts',
  'measurements',
  'construction',
  'u-value',
  'climate',
  'glaser',
  'accuracy',
  'sources',
] as const;
export type ReportSection = (typeof REPORT_SECTIONS)[number];
