/** Stored with every run. It changes whenever the same case may give other numbers. */
export const ENGINE_VERSION = '1.4.0';
