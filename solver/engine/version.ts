/** Stored with every run. It changes whenever the same case may give other numbers. */
export const ENGINE_VERSION = '1.3.0';
