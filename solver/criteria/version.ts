/** Stored with every run. It changes whenever the same solution may be judged differently. */
export const RULES_VERSION = '1.4.0';
